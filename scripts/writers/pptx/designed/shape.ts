// A designed slide's shapes and pictures as Office's own.
import { best, largest, smallest, sum } from "../../../base/lists.ts";
import { lookOnPage, onPage } from "../../../design/lower/lower.ts";
import { areaOf } from "../../../design/lower/polygons.ts";
import { lengthOfPath, pathUnder, pointText, polygonsOf } from "../../../design/outlines.ts";
import { colourAlong } from "../../../design/paint/gradients.ts";
import type { Fill, Gradient, PictureMark, Shadow, ShapeMark, Stroke } from "../../../scene/artwork.ts";
import { contoursOf, dashesOf, distance } from "../../../scene/contours.ts";
import { bottomOf, centreOf, type Rect, rightOf } from "../../../scene/geometry.ts";
import {
  apply,
  boundsOfPoints,
  boundsUnder,
  cornersOf,
  inverse,
  type Matrix,
  scaleOf,
  translation,
} from "../../../scene/matrix.ts";
import type { Point } from "../../../scene/paths.ts";
import type { Scheme } from "../../office/colours.ts";
import { bounds, emu, preset } from "../../office/xml.ts";
import type { Canvas } from "../canvas.ts";
import { geometry } from "../paths.ts";

const share = (value: number): number => Math.round(value * 100_000);
const angleOf = (x: number, y: number): number =>
  (Math.round((Math.atan2(y, x) * 180 * 60_000) / Math.PI) + 21_600_000) % 21_600_000;

/** A rectangle of a space that is turned and scaled. Office turns a shape about its middle. */
export function turnedTransform(rect: Rect, matrix: Matrix): string {
  const [width, height] = [
    rect.width * Math.hypot(matrix[0], matrix[1]),
    rect.height * Math.hypot(matrix[2], matrix[3]),
  ];
  const [[x, y], turn] = [apply(matrix, centreOf(rect)), angleOf(matrix[0], matrix[1])];
  return `<a:xfrm${turn ? ` rot="${turn}"` : ""}>${bounds({ x: x - width / 2, y: y - height / 2, width, height })}</a:xfrm>`;
}

/** Office's gradients run from edge to edge of their shape, so the stops are those of that stretch. */
function gradientXml(scheme: Scheme, gradient: Gradient, box: Rect): string {
  const list = (start: number, end: number): string => {
    const inner = gradient.stops.filter(({ offset }) => offset > start && offset < end);
    const stops = [
      { offset: start, colour: colourAlong(gradient.stops, start) },
      ...inner,
      { offset: end, colour: colourAlong(gradient.stops, end - 1e-9) },
    ];
    return `<a:gsLst>${stops.map(({ offset, colour }) => `<a:gs pos="${share((offset - start) / (end - start || 1))}">${scheme.colour(colour)}</a:gs>`).join("")}</a:gsLst>`;
  };
  if (gradient.kind === "linear") {
    const { from, to } = gradient;
    const [back, dx, dy] = [inverse(gradient.matrix), to[0] - from[0], to[1] - from[1]];
    const offsetAt = (point: Point): number => {
      const [x, y] = apply(back, point);
      return ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy || 1);
    };
    const offsets = cornersOf(box).map(offsetAt);
    const angle = angleOf(offsetAt([1, 0]) - offsetAt([0, 0]), offsetAt([0, 1]) - offsetAt([0, 0]));
    return `<a:gradFill rotWithShape="1">${list(smallest(offsets), largest(offsets))}<a:lin ang="${angle}" scaled="0"/></a:gradFill>`;
  }
  const centre = apply(gradient.matrix, gradient.centre);
  const [x = 0, y = 0] = [(centre[0] - box.x) / (box.width || 1), (centre[1] - box.y) / (box.height || 1)].map((at) =>
    Math.max(0, Math.min(1, at)),
  );
  const focus: Point = [box.x + x * box.width, box.y + y * box.height];
  const [radius, outside] = [gradient.radius * scaleOf(gradient.matrix), distance(centre, focus)];
  const reach = largest(cornersOf(box).map((corner) => distance(focus, corner)));
  // The tile is centred on the focus, as PowerPoint has it for a gradient from a corner.
  const tile = [2 * x - 1, 2 * y - 1, 1 - 2 * x, 1 - 2 * y].map(
    (side, index) => `${"ltrb"[index]}="${share(Math.min(0, side))}"`,
  );
  const inner = `<a:fillToRect l="${share(x)}" t="${share(y)}" r="${share(1 - x)}" b="${share(1 - y)}"/>`;
  return `<a:gradFill flip="none" rotWithShape="1">${list(outside / radius, (outside + reach) / radius)}<a:path path="circle">${inner}</a:path><a:tileRect ${tile.join(" ")}/></a:gradFill>`;
}

export function fillXml(scheme: Scheme, fill: Fill | undefined, box: Rect): string {
  if (!fill || fill.kind === "pattern") return "<a:noFill/>";
  return fill.kind === "solid"
    ? `<a:solidFill>${scheme.colour(fill.colour)}</a:solidFill>`
    : gradientXml(scheme, fill, box);
}

function lineXml(scheme: Scheme, stroke: Stroke | undefined, box: Rect): string {
  if (!stroke) return "<a:ln><a:noFill/></a:ln>";
  const { width, cap, join, dash = [] } = stroke;
  // Office counts a cap as part of its dash.
  const capped = cap === "butt" ? 0 : 1;
  const steps = dash.flatMap((length, index) =>
    index % 2
      ? []
      : `<a:ds d="${share(Math.min(1e4, Math.max(0.01, length / width + capped)))}" sp="${share(Math.min(1e4, Math.max(0.01, (dash[index + 1] ?? 0) / width - capped)))}"/>`,
  );
  const joint = { miter: '<a:miter lim="400000"/>', round: "<a:round/>", bevel: "<a:bevel/>" }[join];
  const ends = { butt: "flat", round: "rnd", square: "sq" }[cap];
  return `<a:ln w="${Math.min(20_116_800, emu(width))}" cap="${ends}">${fillXml(scheme, stroke.fill, box)}${steps.length ? `<a:custDash>${steps.join("")}</a:custDash>` : ""}${joint}</a:ln>`;
}

/** Office has one shadow for a shape, so the strongest is taken. */
export function shadowXml(scheme: Scheme, shadows: Shadow[] = [], box?: Rect): string {
  const shadow = best(shadows, ({ blur, colour }) => (blur + 1) * colour.alpha);
  if (!shadow) return "";
  const { x, y, blur, spread, colour } = shadow;
  const grown = (side: number = Infinity): number =>
    share(Math.max(0.01, Math.min(10, 1 + (2 * spread) / (side || Infinity))));
  return `<a:effectLst><a:outerShdw blurRad="${emu(blur)}" dist="${emu(Math.hypot(x, y))}" dir="${angleOf(x, y)}" sx="${grown(box?.width)}" sy="${grown(box?.height)}" algn="ctr" rotWithShape="0">${scheme.colour(colour)}</a:outerShdw></a:effectLst>`;
}

/** The path's own units may be small, so it is written on a grid of at least this size. */
const GRID = 200;

function pathXml(d: string, box: Rect, isEvenOdd: boolean | undefined, isFilled: boolean): string {
  const zoom = Math.max(1, GRID / Math.max(box.width, box.height, 0.01));
  const contours = contoursOf(pathUnder(translation(-box.x, -box.y), d), zoom).map(({ segments, isClosed }) => {
    const [start = [0, 0]] = segments[0] ?? [];
    // A line of no length is a dot in SVG, and nothing in Office.
    const isDot = segments.flat().every((point) => distance(point, start) < 0.02);
    const steps = isDot
      ? `L${pointText([start[0] + 0.05, start[1]])}`
      : segments.map(([, ...rest]) => `${rest.length > 1 ? "C" : "L"}${rest.map(pointText).join(" ")}`).join("");
    return `M${pointText(start)}${steps}${isClosed && !isDot ? "Z" : ""}`;
  });
  // Within one path Office leaves out what is covered twice, so outlines that run the same way each get their own.
  const turns = new Set(polygonsOf(d).map((points) => Math.sign(areaOf(points))));
  const isUnion = isFilled && !isEvenOdd && !(turns.has(1) && turns.has(-1));
  return geometry(isUnion ? contours : contours.join(""), [
    Math.max(0.01, box.width * zoom),
    Math.max(0.01, box.height * zoom),
  ]);
}

/** The few long dashes of a ring chart are arcs of their own. */
function arcsOf(shape: ShapeMark): ShapeMark | undefined {
  const { d, stroke } = shape;
  if (!stroke?.dash || lengthOfPath(d) / sum(stroke.dash) >= 6) return undefined;
  const own = onPage(shape);
  const arcs = polygonsOf(own.d).flatMap((points) => dashesOf(points, own.stroke?.dash ?? [], own.stroke?.dashOffset));
  const line = arcs.map((points) => (points.length > 1 ? `M${points.map(pointText).join("L")}` : "")).join("");
  return {
    ...own,
    d: line,
    bounds: boundsOfPoints(arcs.flat()),
    fill: undefined,
    stroke: own.stroke && line ? { ...own.stroke, dash: undefined } : undefined,
  };
}

export function shapeXml(canvas: Canvas, shape: ShapeMark, name: string): string {
  if (!shape.fill && !shape.stroke) return "";
  const arcs = arcsOf(shape);
  if (arcs) return shapeXml(canvas, { ...shape, stroke: undefined }, name) + shapeXml(canvas, arcs, name);
  const [a, b, c, d] = shape.matrix;
  const isSkewed = Math.abs(a * c + b * d) > 1e-4 || a * d < b * c;
  const isTurned = Math.abs(b) > 1e-6 || a < 0;
  // Office can turn and scale a shape, and turns its gradient with it.
  const own =
    isSkewed || (isTurned && [shape.fill, shape.stroke?.fill].some((paint) => paint && paint.kind !== "solid"))
      ? onPage(shape)
      : shape;
  const { corner, matrix, bounds: box } = own;
  const adj = Math.min(50_000, (100_000 * Number(corner)) / Math.min(box.width, box.height));
  const form =
    corner === undefined
      ? pathXml(own.d, box, own.isEvenOdd, !!own.fill)
      : corner === "ellipse"
        ? preset("ellipse")
        : corner
          ? preset("roundRect", { adj })
          : preset("rect");
  const [{ scheme }, { fill, stroke, shadows }, area] = [canvas.deckFile, lookOnPage(own), boundsUnder(matrix, box)];
  const look = fillXml(scheme, fill, area) + lineXml(scheme, stroke, area) + shadowXml(scheme, shadows, area);
  return `<p:sp><p:nvSpPr>${canvas.identity(name, null)}<p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>${turnedTransform(box, matrix)}${form}${look}</p:spPr></p:sp>`;
}

export function pictureXml(
  canvas: Canvas,
  { picture, frame, matrix, label, outline, opacity = 1 }: PictureMark,
): string {
  const points = outline ? polygonsOf(outline).flat() : cornersOf(frame);
  const box = boundsOfPoints(points);
  const isRect = box.width * box.height - Math.abs(areaOf(points)) < 1;
  const crop = [
    (box.x - frame.x) / frame.width,
    (box.y - frame.y) / frame.height,
    (rightOf(frame) - rightOf(box)) / frame.width,
    (bottomOf(frame) - bottomOf(box)) / frame.height,
  ];
  const id = canvas.relate("image", canvas.deckFile.pictures.get(picture) ?? "");
  const blip = `<a:blip r:embed="${id}">${opacity < 1 ? `<a:alphaModFix amt="${share(opacity)}"/>` : ""}</a:blip><a:srcRect ${crop.map((side, index) => `${"ltrb"[index]}="${share(side || 0)}"`).join(" ")}/><a:stretch><a:fillRect/></a:stretch>`;
  const form = isRect || !outline ? preset("rect") : pathXml(outline, box, false, true);
  return `<p:pic><p:nvPicPr>${canvas.identity("Picture", label || null)}<p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr><p:nvPr/></p:nvPicPr><p:blipFill>${blip}</p:blipFill><p:spPr>${turnedTransform(box, matrix)}${form}</p:spPr></p:pic>`;
}
