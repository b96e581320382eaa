// A gradient's shape, cut where the gradient passes given offsets.
import { largest } from "../../base/lists.ts";
import type { Colour, Gradient, ShapeMark } from "../../scene/artwork.ts";
import { distance } from "../../scene/contours.ts";
import { around } from "../../scene/geometry.ts";
import { apply, boundsOfPoints, cornersOf, inverse } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import { cssColour } from "../css/colours.ts";
import { pathShape, polygonPath, polygonsOf } from "../outlines.ts";
import { colourAlong } from "../paint/gradients.ts";
import { areaOf, convexOf, cutArea } from "./polygons.ts";

/** Stands for the gradient's two ends, past which its colour stays. */
export const FAR = 1e3;
const ROUND_STEPS = 72;

/** The part of some polygons that lies between two offsets, as path data. A hole runs against its outline. */
export function bandOf(gradient: Gradient, polygons: Point[][], start: number, end: number): string {
  const { matrix } = gradient;
  const corners = cornersOf(around([boundsOfPoints(polygons.flat())], 2), inverse(matrix));
  const within = (outline: Point[]): Point[][] => {
    const convex = convexOf(polygonPath(outline.map((point) => apply(matrix, point))));
    return convex
      ? polygons.map((points) => cutArea(points, convex)).filter((points) => Math.abs(areaOf(points)) > 0.01)
      : [];
  };
  if (gradient.kind === "linear") {
    const { from, to } = gradient;
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const far = largest(corners.map((corner) => distance(corner, from))) / (Math.hypot(dx, dy) || 1);
    const at = (offset: number, aside: number): Point => {
      const along = Math.max(-far, Math.min(far, offset));
      return [from[0] + dx * along - dy * aside, from[1] + dy * along + dx * aside];
    };
    return within([at(start, -far), at(end, -far), at(end, far), at(start, far)])
      .map(polygonPath)
      .join("");
  }
  const { centre } = gradient;
  const far = largest(corners.map((corner) => distance(corner, centre))) * 1.01;
  const disc = (offset: number): Point[][] => {
    const radius = Math.min(far, offset * gradient.radius);
    const angles = Array.from(
      { length: radius > 0 ? ROUND_STEPS : 0 },
      (_, step) => (2 * Math.PI * step) / ROUND_STEPS,
    );
    return within(
      angles.map((angle): Point => [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)]),
    );
  };
  return [...disc(end), ...disc(start).map((points) => points.toReversed())].map(polygonPath).join("");
}

/** A colour that changes within this share of a gradient has an edge. */
const SHARP = 0.015;
const isSame = (a: Colour, b: Colour): boolean => cssColour(a) === cssColour(b) || (!a.alpha && !b.alpha);

/** A shape as one for each stretch between its gradient's edges, if it has any. Not every reader draws an edge. */
export function cutAtEdges(shape: ShapeMark): ShapeMark[] | undefined {
  const { fill, stroke, shadows } = shape;
  if (!fill || !("stops" in fill)) return undefined;
  const { stops } = fill;
  const edges = stops.flatMap((stop, index) => {
    const next = stops[index + 1];
    return next && next.offset - stop.offset < SHARP && !isSame(stop.colour, next.colour) ? index + 1 : [];
  });
  if (!edges.length) return undefined;
  const bands = [0, ...edges].flatMap((first, index) => {
    const own = stops.slice(first, edges[index]);
    const [start, end] = [first ? (stops[first]?.offset ?? 0) : -FAR, stops[edges[index] ?? -1]?.offset ?? FAR];
    const colour = colourAlong(own, 0);
    const isFlat = own.every((stop) => isSame(stop.colour, colour));
    const d = isFlat && !colour.alpha ? "" : bandOf(fill, polygonsOf(shape.d), start, end);
    return d
      ? pathShape(d, shape.matrix, {
          part: shape.part,
          fill: isFlat ? { kind: "solid", colour } : { ...fill, stops: own },
        })
      : [];
  });
  const base = shadows
    ? [{ ...shape, stroke: undefined, fill: { kind: "solid", colour: colourAlong(stops, 1) } as const }]
    : [];
  return [...base, ...bands, ...(stroke ? [{ ...shape, fill: undefined, shadows: undefined }] : [])];
}
