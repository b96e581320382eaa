// Paths as they are drawn: exactly, or as if by hand.
import rough from "roughjs";
import { checksumOf } from "../../base/checksum.ts";
import { type Point, polyline } from "../../scene/paths.ts";
import type { Size } from "../diagram/grid.ts";
import type { ShapeContent } from "./concept.ts";

const generator = rough.generator();
const pair = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

export function towards(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/** A path gone over by hand, twice unless it is dashed. The same name gives the same wobble. */
export function sketched(d: string, name: string, { isDashed = false, roughness = 1.1 } = {}): string {
  const seed = Number.parseInt(checksumOf(name, 7), 16) + 1;
  const { sets } = generator.path(d, { seed, roughness, preserveVertices: true, disableMultiStroke: isDashed });
  return sets.map((set) => generator.opsToPath(set, 1)).join("");
}

/** Straight pieces, joined by round corners. */
export function cornered(points: Point[], radius: number, isClosed: boolean = false): string {
  const path = points.map((point, index) => {
    const [before, after] = [points.at(index - 1) ?? point, points[(index + 1) % points.length] ?? point];
    const move = index ? "L" : "M";
    if (!radius || (!isClosed && (index === 0 || index === points.length - 1))) return move + pair(point);
    const reach = Math.min(radius, distance(point, before) / 2, distance(point, after) / 2);
    return `${move}${pair(towards(point, before, reach))}Q${pair(point)} ${pair(towards(point, after, reach))}`;
  });
  return path.join("") + (isClosed ? "Z" : "");
}

/** The handle of the parabola through three points. Excalidraw's curve through them is a little tighter. */
export const handleOf = ([start = [0, 0], middle = start, end = middle]: Point[]): Point => [
  2 * middle[0] - (start[0] + end[0]) / 2,
  2 * middle[1] - (start[1] + end[1]) / 2,
];

export const curved = (points: Point[]): string =>
  `M${pair(points[0] as Point)}Q${pair(handleOf(points))} ${pair(points[2] as Point)}`;

/** A shape's outline, `margin` from the corner of its canvas. */
export function outlinePath(
  outline: ShapeContent["outline"],
  { width, height }: Size,
  radius: number,
  margin: number,
): string {
  const at = (x: number, y: number): Point => [margin + x * width, margin + y * height];
  const arc = (x: number, y: number, to: Point): string => `A${x} ${y} 0 0 1 ${pair(to)}`;
  if (outline === "diamond") return polyline([at(0.5, 0), at(1, 0.5), at(0.5, 1), at(0, 0.5)], true);
  if (outline === "ellipse")
    return `M${pair(at(0, 0.5))}${[at(1, 0.5), at(0, 0.5)].map((to) => arc(width / 2, height / 2, to)).join("")}Z`;
  if (outline === "stadium") {
    const end = Math.min(height / 2, 36);
    const [x, cap] = [end / width, (to: Point): string => arc(end, height / 2, to)];
    return `M${pair(at(x, 0))}L${pair(at(1 - x, 0))}${cap(at(1 - x, 1))}L${pair(at(x, 1))}${cap(at(x, 0))}Z`;
  }
  if (outline === "cylinder") {
    const lid = 10;
    const [y, rim] = [lid / height, (to: Point): string => arc(width / 2, lid, to)];
    const body = `M${pair(at(0, y))}${rim(at(1, y))}L${pair(at(1, 1 - y))}${rim(at(0, 1 - y))}Z`;
    return `${body}M${pair(at(1, y))}${rim(at(0, y))}`;
  }
  return cornered([at(0, 0), at(1, 0), at(1, 1), at(0, 1)], radius, true);
}
