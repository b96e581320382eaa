import { largest, smallest } from "../base/lists.ts";
import type { Point } from "./paths.ts";

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const rightOf = (rect: Rect): number => rect.x + rect.width;
export const bottomOf = (rect: Rect): number => rect.y + rect.height;

/** Whether two rectangles come closer than `margin`; a negative one lets them overlap by that much. */
export const touches = (a: Rect, b: Rect, margin: number = 0): boolean =>
  a.x < rightOf(b) + margin && b.x < rightOf(a) + margin && a.y < bottomOf(b) + margin && b.y < bottomOf(a) + margin;

export function around(rects: Rect[], margin: number = 0): Rect {
  const [x, y] = [smallest(rects.map((rect) => rect.x)) - margin, smallest(rects.map((rect) => rect.y)) - margin];
  return { x, y, width: largest(rects.map(rightOf)) + margin - x, height: largest(rects.map(bottomOf)) + margin - y };
}

/** The straight pieces of a line that runs level or upright, each as a rectangle with no thickness. */
export const segmentsOf = (points: readonly Point[]): Rect[] =>
  points.slice(1).map(([x, y], index) => {
    const [fromX, fromY] = points[index] ?? [x, y];
    return { x: Math.min(x, fromX), y: Math.min(y, fromY), width: Math.abs(x - fromX), height: Math.abs(y - fromY) };
  });

export const centreOf = ({ x, y, width, height }: Rect): Point => [x + width / 2, y + height / 2];

/** Where a line's label belongs: at its middle point, or halfway along its middle piece. Excalidraw allows no other place. */
export function middleOf(points: readonly Point[]): Point {
  const [a = [0, 0], b = a] = points.slice(Math.floor((points.length - 1) / 2), Math.floor(points.length / 2) + 1);
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}

/** For each alignment, the share of the spare width that lies to the left. */
export const LEFT_SHARES = { left: 0, justify: 0, center: 0.5, right: 1 };
