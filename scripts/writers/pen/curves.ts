// The exact box around a path.
import { type Contour, type Cubic, split } from "../../scene/contours.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import type { Point } from "../../scene/paths.ts";
import { rounded } from "./document.ts";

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
