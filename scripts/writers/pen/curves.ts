// Path data as lines and cubic curves, and the exact box around them.
import svgpath from "svgpath";
import { around, type Rect } from "../../scene/geometry.ts";
import type { Point } from "../../scene/paths.ts";
import { rounded } from "./document.ts";

type Cubic = [Point, Point, Point, Point];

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

/** A curve cut wherever it turns back along an axis. */
function atExtremes(curve: Cubic): Cubic[] {
  const turns = ([0, 1] as const).flatMap((axis) => {
    const [p, q, r, s] = curve.map((point) => point[axis]) as [number, number, number, number];
    const [a, b, c] = [s - 3 * r + 3 * q - p, 2 * (r - 2 * q + p), q - p];
    const root = Math.sqrt(b * b - 4 * a * c);
    return Math.abs(a) < 1e-9 ? [-c / b] : [(-b + root) / (2 * a), (-b - root) / (2 * a)];
  });
  const turn = turns.find((at) => at > 0.02 && at < 0.98);
  return turn === undefined ? [curve] : split(curve, turn).flatMap(atExtremes);
}

/**
 * Closed contours as path data that starts at the corner of their box. A reader stretches a path over its node, and may
 * look only at the points on it, so there is one at every extreme.
 */
export function boxed(contours: Contour[]): Rect & { geometry: string } {
  const loops = contours.map(({ segments }) =>
    segments.flatMap((segment): Point[][] => (segment.length === 4 ? atExtremes(segment) : [segment])),
  );
  const ends = loops.flat().flatMap((segment) => segment.filter((_, index) => index % (segment.length - 1) === 0));
  const rect = around(ends.map(([x, y]) => ({ x, y, width: 0, height: 0 })));
  const written = (points: Point[]): string =>
    points.map(([x, y]) => `${rounded(x - rect.x)} ${rounded(y - rect.y)}`).join(" ");
  const step = (segment: Point[], index: number): string =>
    `${index ? "" : `M${written(segment.slice(0, 1))}`}${segment.length === 4 ? "C" : "L"}${written(segment.slice(1))}`;
  return { ...rect, geometry: loops.map((loop) => `${loop.map(step).join("")}Z`).join("") };
}
