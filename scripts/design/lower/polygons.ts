// Cutting paths with a convex outline, for formats that have no clips.
import { sum } from "../../base/lists.ts";
import { between } from "../../scene/contours.ts";
import type { Point } from "../../scene/paths.ts";
import { polygonsOf } from "../outlines.ts";

const turnOf = (a: Point, b: Point, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** Positive for one that runs clockwise on the page. */
export const areaOf = (points: Point[]): number =>
  sum(points.map(([x, y], index) => (points.at(index - 1)?.[0] ?? x) * y - x * (points.at(index - 1)?.[1] ?? y))) / 2;

/** A path's corners, clockwise, if it is one convex outline. */
export function convexOf(d: string): Point[] | undefined {
  const [only, other] = polygonsOf(d);
  if (!only || other) return undefined;
  const distinct = only.filter(
    ([x, y], index) => Math.hypot(x - (only.at(index - 1)?.[0] ?? x), y - (only.at(index - 1)?.[1] ?? y)) > 0.01,
  );
  const points = areaOf(distinct) < 0 ? distinct.reverse() : distinct;
  const isConvex = points.every(
    (point, index) => turnOf(points.at(index - 2) ?? point, points.at(index - 1) ?? point, point) > -0.5,
  );
  return isConvex && points.length > 2 ? points : undefined;
}

const edgesOf = (convex: Point[]): [Point, Point][] =>
  convex.map((point, index) => [convex.at(index - 1) ?? point, point]);

export const isWithin = (convex: Point[], points: Point[]): boolean =>
  edgesOf(convex).every(([a, b]) =>
    points.every((point) => turnOf(a, b, point) >= -0.3 * Math.hypot(b[0] - a[0], b[1] - a[1])),
  );

/** Sutherland and Hodgman's method. */
export function cutArea(polygon: Point[], convex: Point[]): Point[] {
  return edgesOf(convex).reduce(
    (points, [a, b]) =>
      points.flatMap((point, index) => {
        const before = points.at(index - 1) ?? point;
        const [from, to] = [turnOf(a, b, before), turnOf(a, b, point)];
        return [
          ...(from < 0 !== to < 0 ? [between(before, point, from / (from - to))] : []),
          ...(to >= 0 ? [point] : []),
        ];
      }),
    polygon,
  );
}

export function cutLine(line: Point[], convex: Point[]): Point[][] {
  const pieces: Point[][] = [];
  const edges = edgesOf(convex);
  let isOpen = false;
  for (const [index, point] of line.slice(1).entries()) {
    const before = line[index] ?? point;
    let [start, end] = [0, 1];
    for (const [a, b] of edges) {
      const [from, to] = [turnOf(a, b, before), turnOf(a, b, point)];
      if (from < 0) start = to < 0 ? 2 : Math.max(start, from / (from - to));
      else if (to < 0) end = Math.min(end, from / (from - to));
    }
    if (start <= end && !(isOpen && !start)) pieces.push([between(before, point, start)]);
    if (start <= end) pieces.at(-1)?.push(between(before, point, end));
    isOpen = start <= end && end === 1;
  }
  return pieces;
}
