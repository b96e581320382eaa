// Path data as lines and cubic curves.
import svgpath from "svgpath";
import { sum } from "../base/lists.ts";
import type { Point } from "./paths.ts";

export type Cubic = [Point, Point, Point, Point];

export interface Contour {
  /** Each begins where the last one ended. */
  segments: ([Point, Point] | Cubic)[];
  isClosed: boolean;
}

export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

export function split([a, b, c, d]: Cubic, at: number): [Cubic, Cubic] {
  const [ab, bc, cd] = [between(a, b, at), between(b, c, at), between(c, d, at)];
  const [abc, bcd] = [between(ab, bc, at), between(bc, cd, at)];
  const middle = between(abc, bcd, at);
  return [
    [a, ab, abc, middle],
    [middle, bcd, cd, d],
  ];
}

export function contoursOf(d: string, scale: number = 1): Contour[] {
  const contours: Contour[] = [];
  svgpath(d)
    .abs()
    .unshort()
    .unarc()
    .scale(scale)
    .iterate(([letter, ...numbers], _, x, y) => {
      const values = numbers as number[];
      const point = (index: number): Point => [values[2 * index] ?? 0, values[2 * index + 1] ?? 0];
      const from: Point = [x, y];
      if (letter === "M" || contours.at(-1)?.isClosed) contours.push({ segments: [], isClosed: false });
      const contour = contours.at(-1);
      if (!contour || letter === "M") return;
      const { segments } = contour;
      if (letter === "C") segments.push([from, point(0), point(1), point(2)]);
      else if (letter === "Q")
        segments.push([from, between(from, point(0), 2 / 3), between(point(1), point(0), 2 / 3), point(1)]);
      else if (letter === "H") segments.push([from, [point(0)[0], y]]);
      else if (letter === "V") segments.push([from, [x, point(0)[0]]]);
      else if (letter === "L") segments.push([from, point(0)]);
      else contour.isClosed = true;
    });
  return contours.filter(({ segments }) => segments.length);
}

const STEPS = [1 / 6, 2 / 6, 3 / 6, 4 / 6, 5 / 6, 1];

/** A contour as straight lines, near enough to its curves for a small drawing. */
export function pointsOf({ segments, isClosed }: Contour): Point[] {
  const start = segments[0]?.[0] ?? [0, 0];
  const rest = segments.flatMap((segment) =>
    segment.length === 2 ? [segment[1]] : STEPS.map((at) => split(segment, at)[1][0]),
  );
  return [start, ...rest, ...(isClosed ? [start] : [])];
}

/** A contour as straight lines that cannot be told from its curves. */
export function finePointsOf({ segments, isClosed }: Contour): Point[] {
  const points = segments.flatMap((segment): Point[] => {
    if (segment.length === 2) return segment;
    const [a, b, c, d] = segment;
    const bend = Math.max(distance(b, between(a, c, 0.5)), distance(c, between(b, d, 0.5)));
    // So many steps stay within a tenth of a pixel of the curve.
    const steps = Math.max(1, Math.ceil(Math.sqrt(15 * bend)));
    return Array.from({ length: steps + 1 }, (_, step) => split(segment, step / steps)[1][0]);
  });
  return isClosed ? [...points, ...points.slice(0, 1)] : points;
}

/** `offset` is how far into the pattern the line starts. */
export function dashesOf(points: Point[], pattern: number[], offset: number = 0): Point[][] {
  const pieces: Point[][] = [points.slice(0, 1)];
  const lengthOf = (index: number): number => Math.max(0.01, pattern[index % pattern.length] ?? 0);
  const period = sum([...pattern, ...pattern].map((_, index) => lengthOf(index)));
  let left = lengthOf(0) - (((offset % period) + period) % period);
  while (left <= 0) {
    left += lengthOf(pieces.length);
    pieces.splice(-1, 0, []);
  }
  for (const [index, to] of points.slice(1).entries()) {
    let from = points[index] as Point;
    while (distance(from, to) > left) {
      from = between(from, to, left / distance(from, to));
      pieces.at(-1)?.push(from);
      left = lengthOf(pieces.length);
      pieces.push([from]);
    }
    left -= distance(from, to);
    pieces.at(-1)?.push(to);
  }
  return pieces.filter((piece, index) => index % 2 === 0 && piece.length > 0);
}
