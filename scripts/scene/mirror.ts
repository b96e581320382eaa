// Turns a finished scene round for a language that is read from the right. A mirror image fits wherever its original does.
import svgpath from "svgpath";
import type { SceneNode, Style } from "./node.ts";
import type { Scene } from "./scene.ts";

const OTHER = { left: "right", right: "left" } as const;
const other = <Name>(name: Name): Name => (OTHER[name as "left"] as Name) ?? name;

const swapped = <Sides extends object>(sides: Sides): Sides =>
  Object.fromEntries(Object.entries(sides).map(([side, size]) => [other(side), size])) as Sides;

function mirrored(style: Style, isText: boolean): Style {
  const { padding, place, border, textAlign = isText ? "left" : undefined } = style;
  const anchor = place?.anchor && ([-place.anchor[0], place.anchor[1]] as const);
  return {
    ...style,
    ...(padding && { padding: swapped(padding) }),
    ...(place && { place: { ...swapped(place), anchor } }),
    ...(border && { border: { ...border, sides: other(border.sides) } }),
    ...(textAlign && { textAlign: other(textAlign) }),
  };
}

/** In place. Charts, diagrams and listings stay as they are: axes and code run from the left in any language. */
export function mirror(node: SceneNode): void {
  if (node.style.reads || (node.type === "box" && node.design)) return;
  if (
    /^(?:chart|diagram|code)$/.test(node.role ?? "") ||
    (node.type === "box" && node.children.some((child) => child.type === "drawing" && child.connector))
  ) {
    node.style = { ...node.style, reads: "ltr" };
    return;
  }
  node.style = { ...mirrored(node.style, node.type === "text"), reads: "rtl" };
  node.tablet &&= mirrored(node.tablet, false);
  node.phone &&= mirrored(node.phone, false);
  if (node.type === "icon") node.name = node.name.replace(/(?<=^(?:arrow|move|chevron)-)(?:left|right)$/, other);
  if (node.type === "drawing")
    node.shapes = node.shapes.map((shape) => ({
      ...shape,
      d: svgpath(shape.d).matrix([-1, 0, 0, 1, node.canvas[0], 0]).round(1).toString(),
    }));
  if (node.type === "box") for (const child of node.children) mirror(child);
}

/** A sheet is placed by arithmetic, and keeps its direction. */
export function mirrorScene({ root, deck, flow }: Scene): void {
  if (deck?.sheet) return;
  for (const node of [root, ...(flow ? [flow.cover.page, flow.cover.band] : [])]) mirror(node);
}
