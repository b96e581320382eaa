import { isPresent } from "../base/lists.ts";
import { hasHan } from "../text/language.ts";
import type { BoxNode, DrawingNode, Fluid, IconNode, SceneNode, Shape, Style, Traits } from "./node.ts";

export type Child = SceneNode | undefined | false | "";
type BoxTraits = Traits & Pick<BoxNode, "surface" | "chart" | "vertex" | "bullet" | "group" | "labels">;

export const box = (style: Style, children: Child[] = [], traits: BoxTraits = {}): BoxNode => ({
  type: "box",
  style,
  children: children.filter(isPresent),
  ...traits,
});

export const row = (style: Style, children: Child[], traits?: BoxTraits): BoxNode =>
  box({ direction: "row", ...style }, children, traits);

/** A column, or nothing if it would be empty. */
export const stack = (gap: Fluid, children: Child[], style: Style = {}): BoxNode | undefined =>
  children.some(isPresent) ? box({ gap, ...style }, children) : undefined;

export const icon = (name: string, size: Fluid, style: Style = {}): IconNode => ({
  type: "icon",
  name,
  style: { width: size, height: size, rigid: true, ...style },
});

export const drawing = (
  canvas: DrawingNode["canvas"],
  shapes: Shape[],
  style: Style = {},
  traits: Traits & Pick<DrawingNode, "connector"> = {},
): DrawingNode => ({
  type: "drawing",
  canvas,
  shapes,
  style: { width: "100%", aspect: canvas[0] / canvas[1], ...style },
  ...traits,
});

export const pad = (vertical: Fluid, horizontal: Fluid = vertical): Style["padding"] => ({
  top: vertical,
  right: horizontal,
  bottom: vertical,
  left: horizontal,
});

export const percent = (share: number): `${number}%` => `${Math.round(share * 10_000) / 100}%`;

export function walk(node: SceneNode, all: SceneNode[] = []): SceneNode[] {
  all.push(node);
  if (node.type === "box") for (const child of node.children) walk(child, all);
  return all;
}

/** A page's header, sections and footer, top to bottom. */
export const bandsOf = (root: BoxNode): SceneNode[] =>
  root.children.flatMap((child) => (child.role === "main" && child.type === "box" ? child.children : [child]));

export const isHanDisplay = (node: SceneNode): boolean =>
  node.type === "text" && node.style.lines === "balance" && node.runs.some((run) => hasHan(run.text));
