import type { Fluid, SceneNode, Style, Traits } from "./node.ts";

export const RANGES = ["phone", "tablet", "desktop"] as const;
export type Range = (typeof RANGES)[number];

/** The narrowest window of each range. What fits there fits in the whole range, as type grows slower than the window. */
export const NARROWEST: Record<Range, number> = { phone: 360, tablet: 720, desktop: 1080 };

/** The window widths between which fluid sizes grow. */
export const FLUID_SPAN = [360, 1280] as const;

export const rangeOf = (width: number): Range => RANGES.findLast((range) => width >= NARROWEST[range]) ?? "phone";

export function sizeAt(size: Fluid, width: number): number {
  if (typeof size === "number") return size;
  const share = Math.min(1, Math.max(0, (width - FLUID_SPAN[0]) / (FLUID_SPAN[1] - FLUID_SPAN[0])));
  return size[0] + (size[1] - size[0]) * share;
}

export const scaled = (size: Fluid, factor: number, floor: number = 0): Fluid =>
  typeof size === "number"
    ? Math.max(floor, size * factor)
    : [Math.max(floor, size[0] * factor), Math.max(floor, size[1] * factor)];

export const styleIn = (node: SceneNode, range: Range): Style => ({
  ...node.style,
  ...(range !== "desktop" && node.tablet),
  ...(range === "phone" && node.phone),
});

/** A style for each range, as a node's base style and its changes. */
export function byRange(styleFor: (range: Range) => Style): { style: Style } & Pick<Traits, "tablet" | "phone"> {
  const [phone = {}, tablet = {}, style = {}] = RANGES.map(styleFor);
  const unset = (wider: Style): Style => Object.fromEntries(Object.keys(wider).map((key) => [key, undefined]));
  return { style, tablet: { ...unset(style), ...tablet }, phone: { ...unset(style), ...unset(tablet), ...phone } };
}

/** Shows a node only in some ranges. */
export function onlyIn<Node extends SceneNode>(ranges: readonly Range[], node: Node): Node {
  return { ...node, ...byRange((range) => ({ ...styleIn(node, range), hidden: !ranges.includes(range) })) };
}

/** One composition for each range. Ranges that come to the same one share it. */
export function perRange(compose: (range: Range) => SceneNode): SceneNode[] {
  const variants = RANGES.toReversed().map((range) => ({ range, node: compose(range) }));
  return [...new Set(variants.map((variant) => variant.node))].map((node) =>
    onlyIn(
      variants.filter((variant) => variant.node === node).map((variant) => variant.range),
      node,
    ),
  );
}
