// What fills and strokes an SVG shape.
import type { Fill, Gradient, Mark, ShapeMark, Stroke } from "../../scene/artwork.ts";
import type { Rect } from "../../scene/geometry.ts";
import { compose, IDENTITY, type Matrix, scaleOf } from "../../scene/matrix.ts";
import { faded } from "../css/colours.ts";
import { amountOf } from "../css/numbers.ts";
import { tokensOf } from "../css/tokens.ts";
import type { Element } from "../markup/elements.ts";
import { asCss } from "../markup/presentation.ts";
import { lengthOfPath } from "../outlines.ts";
import { grouped, solid } from "../paint/groups.ts";
import { stepsOf } from "../paint/places.ts";
import type { SvgNode } from "./figure.ts";
import { lengthIn, type Viewport } from "./shapes.ts";
import { fittedInto } from "./viewport.ts";

export interface Canvas {
  viewport: Viewport;
  /** The marks of a definition's content. */
  paintInside(definition: SvgNode, matrix: Matrix): Mark[];
  /** Inside a marker, the stroke of the line that it stands on. */
  contextStroke?: Fill;
}

const UNIT = { x: 0, y: 0, width: 1, height: 1 };
const onto = ({ x, y, width, height }: Rect): Matrix => [width, 0, 0, height, x, y];

const matrixIn = ({ attributes }: Element, name: string): Matrix =>
  stepsOf(asCss("transform", attributes.get(name) ?? "").toLowerCase(), UNIT);

/** The x, y, width and height of a pattern, mask or filter. `spare` is the share that it reaches past the shape by default. */
export function regionOf(element: Element, units: string, bounds: Rect, viewport: Viewport, spare?: number): Rect {
  const isOwn = element.attributes.get(units) === "userSpaceOnUse";
  const room = isOwn ? viewport : UNIT;
  const [start, size] = spare === undefined ? [0, 0] : [-spare, 1 + 2 * spare];
  const [x, y] = [
    lengthIn(element, "x", room) ?? start * room.width,
    lengthIn(element, "y", room) ?? start * room.height,
  ];
  const [width, height] = [
    lengthIn(element, "width", room) ?? size * room.width,
    lengthIn(element, "height", room) ?? size * room.height,
  ];
  if (isOwn) return { x, y, width, height };
  return {
    x: bounds.x + x * bounds.width,
    y: bounds.y + y * bounds.height,
    width: width * bounds.width,
    height: height * bounds.height,
  };
}

function gradientFrom(
  { element, children }: SvgNode,
  bounds: Rect,
  viewport: Viewport,
  opacity: number,
): Fill | undefined {
  let reached = 0;
  const stops = children.flatMap(({ element: stop, style }) => {
    reached = Math.min(1, Math.max(reached, amountOf(stop.attributes.get("offset")?.trim(), 1) ?? 0));
    return stop.tag === "stop"
      ? { offset: reached, colour: faded(style.colour("stop-color"), style.share("stop-opacity") * opacity) }
      : [];
  });
  if (stops.length < 2) return stops[0] && solid(stops[0].colour);
  const isOwn = element.attributes.get("gradientUnits") === "userSpaceOnUse";
  if (!isOwn && !(bounds.width && bounds.height)) return undefined;
  const room = isOwn ? viewport : UNIT;
  const at = (name: string, otherwise: number): number => lengthIn(element, name, room) ?? otherwise;
  const method = element.attributes.get("spreadMethod");
  const base: Pick<Gradient, "stops" | "spread" | "matrix"> = {
    stops,
    spread: method === "repeat" || method === "reflect" ? method : "pad",
    matrix: compose(isOwn ? IDENTITY : onto(bounds), matrixIn(element, "gradientTransform")),
  };
  if (element.tag === "linearGradient")
    return { ...base, kind: "linear", from: [at("x1", 0), at("y1", 0)], to: [at("x2", room.width), at("y2", 0)] };
  const [x, y] = [at("cx", room.width / 2), at("cy", room.height / 2)];
  const radius = Math.max(1e-3, at("r", Math.hypot(room.width, room.height) / Math.SQRT2 / 2));
  return { ...base, kind: "radial", centre: [x, y], focus: [at("fx", x), at("fy", y)], radius };
}

export function fillOf(
  { style, references }: SvgNode,
  property: "fill" | "stroke",
  bounds: Rect,
  canvas: Canvas,
): Fill | undefined {
  const opacity = style.share(`${property}-opacity`);
  const server = references?.get(property);
  if (style.get(property) === "context-stroke") return canvas.contextStroke;
  if (!server) return solid(faded(style.colour(property), opacity));
  if (server.element.tag !== "pattern") return gradientFrom(server, bounds, canvas.viewport, opacity);
  const tile = regionOf(server.element, "patternUnits", bounds, canvas.viewport);
  if (tile.width < 0.01 || tile.height < 0.01) return undefined;
  const marks = canvas.paintInside(server, fittedInto(server.element, { ...tile, x: 0, y: 0 }));
  return {
    kind: "pattern",
    tile,
    matrix: matrixIn(server.element, "patternTransform"),
    marks: opacity < 1 ? grouped(marks, { opacity }) : marks,
  };
}

export function strokeOf(figure: SvgNode, { d, bounds, matrix }: ShapeMark, canvas: Canvas): Stroke | undefined {
  const { style, element } = figure;
  const fill = fillOf(figure, "stroke", bounds, canvas);
  const unit = style.isSet("vector-effect") ? 1 / (scaleOf(matrix) || 1) : 1;
  const width = (style.amount("stroke-width") ?? 1) * unit;
  if (!fill || width <= 0) return undefined;
  const stroke = { fill, width, cap: style.get("stroke-linecap"), join: style.get("stroke-linejoin") } as Stroke;
  const dash = tokensOf(style.get("stroke-dasharray")).flatMap(({ source }) => amountOf(source) ?? []);
  const stated = amountOf(element.attributes.get("pathLength")) ?? 0;
  const step = dash.length && stated > 0 ? lengthOfPath(d) / stated : unit;
  // Dashes finer than this would take the engines minutes, and look like a plain line.
  if (dash.some((length) => length < 0) || !dash.some((length) => length * step * scaleOf(matrix) > 0.2)) return stroke;
  const even = dash.length % 2 ? [...dash, ...dash] : dash;
  return {
    ...stroke,
    dash: even.map((length) => length * step),
    dashOffset: (style.amount("stroke-dashoffset") ?? 0) * step,
  };
}
