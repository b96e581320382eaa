import type { Fluid, Length, SceneNode, Style } from "./node.ts";
import { FLUID_SPAN, sizeAt } from "./ranges.ts";

const SIZES = ["gap", "rowGap", "width", "height", "maxWidth", "minHeight", "radius", "size"] as const;

/**
 * A composition for a page of fixed size: its desktop form alone, with every size multiplied by `zoom`.
 * No text gets smaller than its floor. `isExact` magnifies borders too, and never rounds type up, so that no line breaks anew.
 */
export function magnify<Node extends SceneNode>(node: Node, zoom: number, isExact: boolean = false): Node {
  const fixed = (size: Fluid): number => Math.round(sizeAt(size, FLUID_SPAN[1]) * zoom * 10) / 10;
  const length = (size: Length): Length => (typeof size === "string" ? size : fixed(size));
  const sides = <Sides extends object>(all: Sides): Sides =>
    Object.fromEntries(
      Object.entries(all).map(([side, size]) => [side, side === "anchor" || size === undefined ? size : length(size)]),
    ) as Sides;

  const style: Style = { ...node.style };
  for (const key of SIZES) if (style[key] !== undefined) Object.assign(style, { [key]: length(style[key]) });
  style.padding &&= sides(style.padding);
  style.place &&= sides(style.place);
  style.columns &&= style.columns.map((track) => (typeof track === "object" ? { width: length(track.width) } : track));
  if (node.type === "text") {
    const size = Math.max(node.floor * zoom, style.size as number);
    // Half pixels keep PowerPoint's sizes close to what its own menu offers.
    style.size = (isExact ? Math.floor : Math.round)(size * 2) / 2;
  }
  if (isExact) style.border &&= { ...style.border, width: Math.floor(style.border.width * zoom + 0.3) };
  return {
    ...node,
    style,
    tablet: undefined,
    phone: undefined,
    ...(node.type === "text" && { floor: Math.round(node.floor * zoom) }),
    ...(node.type === "box" && {
      children: node.children.filter((child) => !child.style.hidden).map((child) => magnify(child, zoom, isExact)),
    }),
  };
}
