// Rounded boxes as paths, and what a path covers.
import svgpath from "svgpath";
import { sum } from "../base/lists.ts";
import type { Mark, Piece, Radii, ShapeMark } from "../scene/artwork.ts";
import { contoursOf, distance, finePointsOf } from "../scene/contours.ts";
import { around, bottomOf, type Rect, rightOf } from "../scene/geometry.ts";
import { boundsOfPoints, boundsUnder, IDENTITY, type Matrix } from "../scene/matrix.ts";
import type { Point } from "../scene/paths.ts";
import { rounded } from "./css/numbers.ts";
import type { Edges } from "./css/style.ts";

export interface Rounded {
  rect: Rect;
  radii: Radii;
}

const SQUARE: Point = [0, 0];
export const square = (rect: Rect): Rounded => ({ rect, radii: [SQUARE, SQUARE, SQUARE, SQUARE] });
export const isSquare = ({ radii }: Rounded): boolean => radii.every(([x, y]) => !x || !y);

/** Radii that would overlap all shrink alike. */
export function withRadii(rect: Rect, [a, b, c, d]: Radii): Rounded {
  const shares = [
    rect.width / (a[0] + b[0]),
    rect.width / (d[0] + c[0]),
    rect.height / (a[1] + d[1]),
    rect.height / (b[1] + c[1]),
  ];
  const share = Math.min(1, ...shares.filter((one) => !Number.isNaN(one)));
  const shrunk = ([x, y]: Point): Point => [x * share, y * share];
  return { rect, radii: [shrunk(a), shrunk(b), shrunk(c), shrunk(d)] };
}

export const inset = ({ x, y, width, height }: Rect, [top, right, bottom, left]: Edges): Rect => ({
  ...{ x: x + left, y: y + top },
  ...{ width: Math.max(0, width - left - right), height: Math.max(0, height - top - bottom) },
});

/** Chromium paints a box on whole pixels. One that is thinner than a pixel keeps its size. */
export function snapped(rect: Rect): Rect {
  const [x, y] = [Math.round(rect.x), Math.round(rect.y)];
  const [width, height] = [Math.round(rightOf(rect)) - x, Math.round(bottomOf(rect)) - y];
  return { x, y, width: rect.width < 1 ? rect.width : width, height: rect.height < 1 ? rect.height : height };
}

export const evenly = (by: number): Edges => [by, by, by, by];

/** Negative edges grow it. A square corner stays square. */
export function shrunk({ rect, radii: [a, b, c, d] }: Rounded, edges: Edges): Rounded {
  const [top, right, bottom, left] = edges;
  const less = ([x, y]: Point, across: number, down: number): Point =>
    x && y ? [Math.max(0, x - across), Math.max(0, y - down)] : SQUARE;
  return withRadii(inset(rect, edges), [
    less(a, left, top),
    less(b, right, top),
    less(c, right, bottom),
    less(d, left, bottom),
  ]);
}

export const moved = ({ rect, radii }: Rounded, x: number, y: number): Rounded => ({
  rect: { ...rect, x: rect.x + x, y: rect.y + y },
  radii,
});

export const pointText = (point: Point): string => `${rounded(point[0])} ${rounded(point[1])}`;
export const polygonPath = (points: readonly Point[]): string =>
  points.length ? `M${points.map(pointText).join("L")}Z` : "";

export function pathOf({ rect, radii: [a, b, c, d] }: Rounded): string {
  const [left, top, right, bottom] = [rect.x, rect.y, rightOf(rect), bottomOf(rect)];
  const corner = (radius: Point, from: Point, to: Point): string =>
    `L${pointText(from)}${radius[0] && radius[1] ? `A${pointText(radius)} 0 0 1 ${pointText(to)}` : radius[0] || radius[1] ? `L${pointText(to)}` : ""}`;
  return `M${pointText([left + a[0], top])}${[
    corner(b, [right - b[0], top], [right, top + b[1]]),
    corner(c, [right, bottom - c[1]], [right - c[0], bottom]),
    corner(d, [left + d[0], bottom], [left, bottom - d[1]]),
    corner(a, [left, top + a[1]], [left + a[0], top]),
  ].join("")}Z`;
}

export function ellipseIn(rect: Rect): Rounded {
  const radius: Point = [rect.width / 2, rect.height / 2];
  return { rect, radii: [radius, radius, radius, radius] };
}

export function shapeOf(outline: Rounded, matrix: Matrix, more: Partial<ShapeMark>): ShapeMark {
  const { rect, radii } = outline;
  const [x, y] = radii[0];
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 0.01;
  const isEven = radii.every((radius) => isNear(radius[0], x) && isNear(radius[1], y));
  const isEllipse = x > 0 && isNear(2 * x, rect.width) && isNear(2 * y, rect.height);
  const corner = !isEven ? undefined : isEllipse ? "ellipse" : isNear(x, y) ? x : undefined;
  return { kind: "shape", d: pathOf(outline), matrix, bounds: rect, corner, ...more };
}

export const pathShape = (d: string, matrix: Matrix, more: Partial<ShapeMark>): ShapeMark => ({
  ...{ kind: "shape", d, matrix, bounds: boundsOfPoints(polygonsOf(d).flat()) },
  ...more,
});

export const pathUnder = (matrix: Matrix, d: string): string =>
  matrix === IDENTITY
    ? d
    : svgpath(d)
        .matrix([...matrix])
        .round(3)
        .toString();

const flattened = new Map<string, Point[][]>();

export function polygonsOf(d: string): Point[][] {
  let polygons = flattened.get(d);
  if (!polygons) {
    if (flattened.size > 4000) flattened.clear();
    polygons = contoursOf(d).map(finePointsOf);
    flattened.set(d, polygons);
  }
  return polygons;
}

export const lengthOfPath = (d: string): number =>
  sum(polygonsOf(d).map((points) => sum(points.map((point, index) => distance(points[index - 1] ?? point, point)))));

export function isInside(d: string, [x, y]: Point, isEvenOdd: boolean = false): boolean {
  let turns = 0;
  for (const points of polygonsOf(d))
    for (let index = 0, from = points.at(-1) as Point; index < points.length; from = points[index++] as Point) {
      const to = points[index] as Point;
      if (from[1] <= y !== to[1] <= y && x < from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]))
        turns += to[1] > from[1] ? 1 : -1;
    }
  return isEvenOdd ? turns % 2 !== 0 : turns !== 0;
}

export function overlapOf(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [width, height] = [Math.min(rightOf(a), rightOf(b)) - x, Math.min(bottomOf(a), bottomOf(b)) - y];
  return { x, y, width: Math.max(0, width), height: Math.max(0, height) };
}

export const holds = (outer: Rect, inner: Rect, slack: number = 0.01): boolean =>
  inner.x >= outer.x - slack &&
  inner.y >= outer.y - slack &&
  rightOf(inner) <= rightOf(outer) + slack &&
  bottomOf(inner) <= bottomOf(outer) + slack;

/** All that a piece's letters can reach, in its text's space. */
export const reachOf = ({ x, baseline, width, span: { lettering } }: Piece): Rect => ({
  ...{ x, width },
  ...{ y: baseline - lettering.size * 0.9, height: lettering.size * 1.15 },
});

const known = new WeakMap<Mark, Rect>();

/** The part of the page that a mark may paint on. */
export function boundsOf(mark: Mark): Rect {
  const bounds = known.get(mark) ?? boundsAnew(mark);
  known.set(mark, bounds);
  return bounds;
}

function boundsAnew(mark: Mark): Rect {
  const NOTHING = { x: 0, y: 0, width: 0, height: 0 };
  if (mark.kind === "block") return mark.frame;
  if (mark.kind === "picture") return boundsUnder(mark.matrix, mark.frame);
  if (mark.kind === "text")
    return mark.pieces.length ? boundsUnder(mark.matrix, around(mark.pieces.map(reachOf))) : NOTHING;
  if (mark.kind === "shape") {
    const { bounds, stroke, shadows = [], corner } = mark;
    if (!stroke && !shadows.length) return boundsUnder(mark.matrix, bounds);
    const cast = shadows.map(({ x, y, blur, spread }) =>
      around([{ ...bounds, x: bounds.x + x, y: bounds.y + y }], blur + spread),
    );
    // A mitre reaches up to twice the stroke's width.
    const reach =
      (stroke?.width ?? 0) * (corner === undefined && stroke?.join === "miter" ? 2 : corner === undefined ? 0.75 : 0.5);
    return boundsUnder(mark.matrix, around([around([bounds], reach), ...cast]));
  }
  let bounds = mark.marks.length ? around(mark.marks.map(boundsOf)) : NOTHING;
  for (const filter of mark.filters ?? []) {
    if (filter.name === "primitives") bounds = boundsUnder(filter.matrix, filter.region);
    else if (filter.name === "blur") bounds = around([bounds], filter.amount * 3);
    else if (filter.name === "drop-shadow")
      bounds = around(
        [bounds],
        filter.shadow.blur * 1.5 + Math.max(Math.abs(filter.shadow.x), Math.abs(filter.shadow.y)),
      );
  }
  return mark.clip ? overlapOf(bounds, boundsOfPoints(polygonsOf(mark.clip.d).flat())) : bounds;
}
