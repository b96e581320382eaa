// The arrowheads and dots on a line.
import type { Mark, ShapeMark } from "../../scene/artwork.ts";
import { contoursOf, distance } from "../../scene/contours.ts";
import { apply, compose, type Matrix, rotation, scaling, translation } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import { amountOf } from "../css/numbers.ts";
import { square } from "../outlines.ts";
import { clipped } from "../paint/groups.ts";
import type { SvgNode } from "./figure.ts";
import { fittedInto } from "./viewport.ts";

const MOST_MARKERS = 500;

/** In degrees, where a line or curve leaves its first point. */
function headingOf([start = [0, 0], ...rest]: readonly Point[]): number {
  const [x, y] = rest.find((point) => distance(start, point) > 1e-6) ?? start;
  return (Math.atan2(y - start[1], x - start[0]) * 180) / Math.PI;
}

function verticesOf(d: string): { point: Point; angle: number }[] {
  return contoursOf(d).flatMap(({ segments: own, isClosed }) => {
    const [start, end] = [own[0]?.[0], own.at(-1)?.at(-1)];
    const segments = isClosed && start && end && distance(start, end) > 1e-6 ? [...own, [end, start]] : own;
    return [...segments, undefined].map((next, index) => {
      const last = segments[index - 1]?.toReversed();
      const [into, out] = [last && headingOf(last) + 180, next && headingOf(next)];
      const turn = into === undefined || out === undefined ? 0 : ((out - into + 900) % 360) - 180;
      return { point: next?.[0] ?? last?.[0] ?? [0, 0], angle: (into ?? out ?? 0) + turn / 2 };
    });
  });
}

export function markersOn(
  { references, style }: SvgNode,
  shape: ShapeMark,
  paintInside: (marker: SvgNode, matrix: Matrix) => Mark[],
): Mark[] {
  if (shape.corner !== undefined || !["start", "mid", "end"].some((end) => references?.has(`marker-${end}`))) return [];
  const vertices = verticesOf(shape.d);
  return vertices.flatMap(({ point, angle }, index) => {
    const marker = references?.get(`marker-${index === 0 ? "start" : index === vertices.length - 1 ? "end" : "mid"}`);
    if (!marker || (index > MOST_MARKERS && index < vertices.length - 1)) return [];
    const { attributes } = marker.element;
    const number = (name: string, otherwise: number): number => amountOf(attributes.get(name)) ?? otherwise;
    const frame = { x: 0, y: 0, width: number("markerWidth", 3), height: number("markerHeight", 3) };
    const fitted = fittedInto(marker.element, frame);
    const [x, y] = apply(fitted, [number("refX", 0), number("refY", 0)]);
    const orient = attributes.get("orient") ?? "";
    const turn = orient.startsWith("auto")
      ? angle + (orient.endsWith("reverse") && !index ? 180 : 0)
      : number("orient", 0);
    const size = attributes.get("markerUnits") === "userSpaceOnUse" ? 1 : (style.amount("stroke-width") ?? 1);
    const matrix = compose(shape.matrix, translation(...point), rotation(turn), scaling(size), translation(-x, -y));
    const marks = paintInside(marker, compose(matrix, fitted));
    return marker.style.get("overflow-x") === "visible" ? marks : clipped(marks, square(frame), matrix);
  });
}
