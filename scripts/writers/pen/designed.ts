// A designed unit as a free frame of shapes and texts. A gradient is bands of plain colour, which every reader draws.
import { largest, smallest } from "../../base/lists.ts";
import { cssColour } from "../../design/css/colours.ts";
import { baselineIn } from "../../design/font-metrics.ts";
import { bandOf, FAR } from "../../design/lower/bands.ts";
import { Lowering, onPage } from "../../design/lower/lower.ts";
import { areaOf } from "../../design/lower/polygons.ts";
import { boundsOf, isInside, polygonPath, polygonsOf } from "../../design/outlines.ts";
import { colourAlong } from "../../design/paint/gradients.ts";
import {
  type Colour,
  type Fill,
  type Gradient,
  leavesOf,
  type Mark,
  type Piece,
  type ShapeMark,
  type TextMark,
} from "../../scene/artwork.ts";
import { type Contour, contoursOf, dashesOf } from "../../scene/contours.ts";
import { LEFT_SHARES, type Rect } from "../../scene/geometry.ts";
import { apply, boundsOfPoints, boundsUnder, isUpright, scaleOf } from "../../scene/matrix.ts";
import type { BoxNode, Design } from "../../scene/node.ts";
import { type Point, polyline } from "../../scene/paths.ts";
import type { Typesetter } from "../../scene/typesetter.ts";
import { shorten } from "../../text/words.ts";
import { boxed } from "./curves.ts";
import { rounded, type Sketch } from "./document.ts";
import { pieceOf, type Supplies } from "./frames.ts";
import { imageOf, type PenImage } from "./images.ts";
import { outlined } from "./outline.ts";
import { sized } from "./piece.ts";
import { type Variables, weightName } from "./variables.ts";

const BANDS = 24;

const placeOf = ({ x, y, width, height }: Rect): Rect => ({
  x: rounded(x),
  y: rounded(y),
  width: rounded(width),
  height: rounded(height),
});

/** Sketches are made in the page's space, and then moved into the frame that holds them. */
const frameOf = (name: string, rect: Rect, children: Sketch[], more: object = {}): Sketch => ({
  ...{ type: "frame", name, layout: "none", ...placeOf(rect), ...more },
  children: children.map((child) => ({
    ...child,
    x: rounded(Number(child.x) - rect.x),
    y: rounded(Number(child.y) - rect.y),
  })),
});

export async function designedFrames(
  units: BoxNode[],
  supplies: Supplies,
  images: Map<string, PenImage>,
  typesetter: Typesetter,
): Promise<Map<Design, Sketch>> {
  const { variables, urls } = supplies;
  const frames = new Map<Design, Sketch>();
  for (const { design } of units) {
    const artwork = design?.views.at(-1)?.artwork;
    if (!design || !artwork) continue;
    const marks = await Lowering.of(artwork);
    const blocks = new Map<Mark, Sketch>();
    for (const mark of leavesOf(marks)) {
      const held = mark.kind === "block" && design.blocks.get(mark);
      if (mark.kind === "block" && held) {
        const placed = await typesetter.place({ ...held, style: { ...held.style, place: undefined } });
        blocks.set(mark, { ...sized(pieceOf(placed, supplies)), ...placeOf(mark.frame) });
      } else if (mark.kind === "picture" && !urls.has(mark.picture)) {
        const image = await imageOf(mark.picture);
        urls.set(mark.picture, image.url);
        images.set(image.url, image);
      }
    }
    const sketches = (all: Mark[]): Sketch[] =>
      all.flatMap((mark): Sketch[] => {
        if (mark.kind === "shape") return shapeSketches(mark, variables);
        if (mark.kind === "text") return textSketches(mark, variables);
        if (mark.kind === "group") return [frameOf(mark.name ?? "Group", boundsOf(mark), sketches(mark.marks))];
        if (mark.kind === "block") return [blocks.get(mark) ?? []].flat();
        const shown = mark.outline ? boundsOfPoints(polygonsOf(mark.outline).flat()) : mark.frame;
        const image = frameOf("Image", mark.frame, [], {
          fill: { type: "image", url: urls.get(mark.picture), mode: "fill" },
          opacity: mark.opacity,
        });
        return [frameOf(shorten(mark.label, 40) || "Image", shown, [image], { clip: true })];
      });
    const title = leavesOf(marks).find((mark): mark is TextMark => mark.kind === "text" && mark.role === "title");
    const name = `Section${title ? `: ${nameOf(title.pieces)}` : ""}`;
    frames.set(design, {
      type: "frame",
      name,
      layout: "none",
      clip: true,
      fill: variables.named("color", artwork.ground),
      children: sketches(marks),
    });
  }
  return frames;
}

const toneOf = (fill: Fill): Colour =>
  fill.kind === "solid" ? fill.colour : colourAlong("stops" in fill ? fill.stops : [], 0.5);

function shapeSketches(shape: ShapeMark, variables: Variables): Sketch[] {
  const { d, fill, stroke, shadows, isEvenOdd, bounds } = onPage(shape);
  const paint = (colour: Colour): string => variables.named("color", cssColour(colour));
  const path = (name: string, contours: Contour[], colour: Colour): Sketch[] => {
    const box = contours.length && colour.alpha > 0.002 ? boxed(contours) : undefined;
    if (!box || !rounded(box.width) || !rounded(box.height)) return [];
    return [
      {
        type: "path",
        name,
        ...placeOf(box),
        fill: paint({ ...colour, alpha: 1 }),
        opacity: colour.alpha < 1 ? Number(colour.alpha.toFixed(3)) : undefined,
        geometry: box.geometry,
      },
    ];
  };
  const polygons = polygonsOf(d);
  // The format fills by the non-zero rule, so a hole must run against its outline.
  const depthOf = (points: Point[]): number =>
    polygons.filter(
      (other) => Math.abs(areaOf(other)) > Math.abs(areaOf(points)) && isInside(polygonPath(other), middleOf(points)),
    ).length;
  const wound =
    isEvenOdd && polygons.length < 50
      ? polygons.map((points) => (areaOf(points) > 0 === (depthOf(points) % 2 === 0) ? points : points.toReversed()))
      : polygons;
  const effect = shadows?.map(({ x, y, blur, spread, colour }) => ({
    type: "shadow",
    shadowType: "outer",
    color: cssColour(colour),
    offset: { x: rounded(x), y: rounded(y) },
    blur: rounded(blur),
    spread: rounded(spread),
  }));
  const { corner, matrix } = shape;
  const isRectangle =
    corner !== undefined && isUpright(matrix) && (corner !== "ellipse" || Math.abs(bounds.width - bounds.height) < 0.1);
  const radius = corner === "ellipse" ? bounds.width / 2 : (corner ?? 0) * scaleOf(matrix);
  const bands =
    fill && "stops" in fill
      ? bandsOf(fill, wound).flatMap((band) => path("Band", contoursOf(band.d), band.colour))
      : [];
  const filled: Sketch[] = !fill
    ? []
    : bands.length
      ? [frameOf("Gradient", bounds, bands)]
      : isRectangle
        ? [
            {
              type: "rectangle",
              name: "Shape",
              ...placeOf(boundsUnder(matrix, shape.bounds)),
              fill: paint(toneOf(fill)),
              cornerRadius: rounded(radius) || undefined,
              effect,
            },
          ]
        : path("Shape", contoursOf(isEvenOdd ? wound.map(polygonPath).join("") : d), toneOf(fill));
  if (!stroke) return filled;
  const lines = stroke.dash
    ? polygons.flatMap((points) => dashesOf(points, stroke.dash ?? [], stroke.dashOffset))
    : polygons;
  return [
    ...filled,
    ...path(
      "Line",
      outlined(contoursOf(lines.map((points) => polyline(points)).join("")), stroke.width, [], stroke.cap !== "round"),
      toneOf(stroke.fill),
    ),
  ];
}

function middleOf(points: Point[]): Point {
  const { x, y, width, height } = boundsOfPoints(points);
  return [x + width / 2, y + height / 2];
}

function bandsOf(gradient: Gradient, polygons: Point[][]): { d: string; colour: Colour }[] {
  const { stops } = gradient;
  const isOpaque = stops.every(({ colour }) => colour.alpha === 1);
  const starts = [-FAR, ...Array.from({ length: BANDS + 1 }, (_, step) => step / BANDS)];
  const bands = starts.map((start) => ({ start, colour: colourAlong(stops, start + 0.5 / BANDS) }));
  // Neighbours of one colour are one band. An opaque one runs on beneath the later ones, so that no seam shows.
  const merged = bands.filter(
    ({ colour }, index) => !index || cssColour(colour) !== cssColour(bands[index - 1]?.colour ?? colour),
  );
  return merged.map(({ start, colour }, index) => ({
    colour,
    d: bandOf(gradient, polygons, start, isOpaque ? FAR : (merged[index + 1]?.start ?? FAR)),
  }));
}

const nameOf = (pieces: Piece[]): string =>
  shorten(
    pieces
      .map(({ text }) => text)
      .join("")
      .replace(/\s+/g, " ")
      .trim(),
    40,
  ) || "Text";

/** A text has one style in this format. A paragraph of several is cut into them, line by line. */
function textSketches({ pieces, spans, matrix, frame, leading, align }: TextMark, variables: Variables): Sketch[] {
  const looks = new Set(
    spans
      .filter(({ text }) => text.trim())
      .map(({ lettering: { families, size, weight, isItalic, colour } }) =>
        [families[0].name, size, weight, isItalic, cssColour(colour)].join(),
      ),
  );
  const [first] = pieces;
  const isWhole =
    looks.size === 1 &&
    first &&
    (pieces.at(-1)?.line ?? 0) > 0 &&
    (align !== "left" || Math.abs(first.x - frame.x) < 1);
  const zoom = scaleOf(matrix);
  // Lines that were balanced break alike only in a frame that is as narrow as they are.
  const longest = largest(pieces.map(({ x, width }) => x + width)) - smallest(pieces.map(({ x }) => x));
  const spare = Math.max(0, frame.width - longest * 1.04);
  const left = frame.x + spare * LEFT_SHARES[align];
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last?.span === piece.span && last.line === piece.line) last.text += piece.text;
    else joined.push({ ...piece });
  }
  return (isWhole ? [{ ...first, x: left, text: spans.map(({ text }) => text).join("") }] : joined).flatMap(
    (piece): Sketch[] => {
      const { lettering, href } = piece.span;
      const { size, families, weight, colour, outline } = lettering;
      const pitch = isWhole ? leading : size * 1.25;
      const [x, y] = apply(matrix, [piece.x, piece.baseline - baselineIn(pitch, size, families[0])]);
      const text: Sketch = {
        ...{
          type: "text",
          name: nameOf([piece]),
          x: rounded(x),
          y: rounded(y),
          content: piece.text.replace(/^\$/, "\u200B$").replaceAll("\u00AD", ""),
        },
        ...{
          fill: variables.named("color", cssColour(colour.alpha || !outline ? colour : outline.colour)),
          fontFamily: variables.named("font", families[0].name),
        },
        ...{
          fontSize: rounded(size * zoom) || 1,
          fontWeight: weightName(Math.max(100, weight)),
          fontStyle: lettering.isItalic ? "italic" : undefined,
        },
        ...{
          lineHeight: rounded(pitch / size) || 1,
          letterSpacing:
            rounded(
              (lettering.tracking - (weight >= 600 && weight < 700 ? ((700 - weight) * size) / 8000 : 0)) * zoom,
            ) || undefined,
        },
        ...{
          rotation: rounded((-Math.atan2(matrix[1], matrix[0]) * 180) / Math.PI) || undefined,
          href: href?.startsWith("#") ? undefined : href,
        },
      };
      if (!isWhole) return piece.text.trim() ? [text] : [];
      // Only a vertical frame tells every reader how wide a text may run.
      const { x: _, y: __, ...flowing } = text;
      const children = [
        {
          ...flowing,
          width: "fill_container",
          textGrowth: "fixed-width",
          textAlign: align === "center" || align === "right" ? align : undefined,
        } as Sketch,
      ];
      return [
        {
          type: "frame",
          name: text.name,
          layout: "vertical",
          x: text.x,
          y: text.y,
          width: rounded((frame.width - spare) * zoom + 2),
          children,
        },
      ];
    },
  );
}
