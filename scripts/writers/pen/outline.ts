// Strokes as filled outlines: the format has changed how it writes a stroke, and it has no dashes.

import { type Contour, contoursOf, dashesOf, distance, finePointsOf } from "../../scene/contours.ts";
import type { Point } from "../../scene/paths.ts";

/** A turn of less than this, in radians, needs no rounding. */
const SLIGHT = 0.4;

const distinct = (points: Point[]): Point[] =>
  points.filter((point, index) => !index || distance(point, points[index - 1] as Point) > 1e-4);

/** The line that runs at `reach` to the left of a ring of points, rounded at its outer corners. */
function offset(ring: Point[], reach: number, isBlunt: boolean): string {
  const steps = ring.map((point, index) => {
    const [before, after] = [ring.at(index - 1), ring[(index + 1) % ring.length]] as [Point, Point];
    const arriving = Math.atan2(point[1] - before[1], point[0] - before[0]);
    const leaving = Math.atan2(after[1] - point[1], after[0] - point[0]);
    const turn = Math.atan2(Math.sin(leaving - arriving), Math.cos(leaving - arriving));
    const beside = (heading: number, far: number = reach): string =>
      `${(point[0] + far * Math.sin(heading)).toFixed(3)} ${(point[1] - far * Math.cos(heading)).toFixed(3)}`;
    const hasRoom = turn > 0 || -turn * reach < Math.min(distance(before, point), distance(point, after));
    if (Math.abs(turn) < SLIGHT && hasRoom) return beside(arriving + turn / 2, reach / Math.cos(turn / 2));
    if (isBlunt && Math.abs(turn) > 3.14) return `${beside(arriving)}L${beside(leaving)}`;
    if (isBlunt && turn > 0 && turn < 2.2) return beside(arriving + turn / 2, reach / Math.cos(turn / 2));
    if (turn > 0 || turn < -3.14) return `${beside(arriving)}A${reach} ${reach} 0 0 1 ${beside(leaving)}`;
    // An inner corner goes by way of its point, so that the overlap stays filled.
    return `${beside(arriving)}L${beside(0, 0)}L${beside(leaving)}`;
  });
  return `M${steps.join("L")}Z`;
}

/** What a round pen of this width covers along the contours. A blunt one leaves square ends and sharp corners. */
export function outlined(contours: Contour[], width: number, dash: number[] = [], isBlunt: boolean = false): Contour[] {
  const lines = contours.map(finePointsOf).flatMap((points) => (dash.length ? dashesOf(points, dash) : [points]));
  const rings = lines.map(distinct).flatMap((points): Point[][] => {
    const [first, last] = [points[0], points.at(-1)] as [Point, Point];
    if (points.length === 1) return [[first, [first[0] + 0.01, first[1]]]];
    if (points.length > 3 && distance(first, last) < 1e-4) return [points.slice(1), points.slice(1).reverse()];
    // An open line is a ring that goes there and back.
    return [[...points, ...points.slice(1, -1).reverse()]];
  });
  return contoursOf(rings.map((ring) => offset(ring, width / 2, isBlunt)).join(""));
}
