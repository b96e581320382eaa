import type { Rect } from "../../scene/geometry.ts";
import { rounded, type Sketch } from "./document.ts";

/** hug: its content gives it the measured size. free: it takes any size. fixed: it must be told its own. */
export type Sizing = "hug" | "free" | "fixed";

/** A node with its measured place. The frame that holds it writes its size. */
export interface PlacedNode extends Rect {
  sketch: Sketch;
  sizing: { width: Sizing; height: Sizing };
  /** It takes the room that its siblings leave. */
  grows?: boolean;
  /** A line of text cut down to its words. */
  trimmed?: PlacedNode;
}

export type Padding = [top: number, right: number, bottom: number, left: number];

export const FILL = "fill_container";

/** Measured places are rounded to pixels. */
export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1.5;

export const inset = ({ x, y, width, height }: Rect, [top, right, bottom, left]: Padding): Rect => ({
  x: x + left,
  y: y + top,
  width: width - left - right,
  height: height - top - bottom,
});

/** The node with its size, filling its frame in the directions named. What hugs has no size. */
export function sized(piece: PlacedNode, fills: { width?: boolean; height?: boolean } = {}): Sketch {
  const size = (side: "width" | "height"): string | number | undefined =>
    fills[side] ? FILL : piece.sizing[side] === "hug" ? undefined : rounded(Math.max(0, piece[side]));
  const { type, name, ...rest } = piece.sketch;
  return { type, name, width: size("width"), height: size("height"), ...rest };
}

/** A text in a frame of its own. Only a vertical frame tells every reader how wide a text may run. */
export function framed(piece: PlacedNode): PlacedNode {
  if (piece.sketch.type !== "text") return piece;
  const children = [sized(piece, { width: piece.sizing.width !== "hug" })];
  return { ...piece, sketch: { type: "frame", name: piece.sketch.name, layout: "vertical", children } };
}
