// Path data as lines and cubic curves.
import svgpath from "svgpath";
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
