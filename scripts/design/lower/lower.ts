// Artwork for an editor's format, which has groups, shapes, pictures and text, but no clips, masks, filters or patterns.
// What cannot be said in those becomes a picture. Words never do.
import { best } from "../../base/lists.ts";
import {
  type Artwork,
  type Fill,
  type GroupMark,
  leavesOf,
  type Mark,
  type PictureMark,
  type ShapeMark,
  type TextMark,
} from "../../scene/artwork.ts";
import { around, type Rect, touches } from "../../scene/geometry.ts";
import {
  apply,
  boundsOfPoints,
  boundsUnder,
  compose,
  cornersOf,
  IDENTITY,
  isUpright,
  type Matrix,
  scaleOf,
} from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import { newRenderer } from "../../scene/renderer.ts";
import { faded } from "../css/colours.ts";
import { svgOf } from "../draw/svg-layer.ts";
import {
  boundsOf,
  isInside,
  overlapOf,
  pathShape,
  pathUnder,
  pointText,
  polygonPath,
  polygonsOf,
  shapeOf,
  square,
} from "../outlines.ts";
import { hasWords } from "../proof/inks.ts";
import { cutAtEdges } from "./bands.ts";
import { areaOf, convexOf, cutArea, cutLine, isWithin } from "./polygons.ts";

/** How much of a blended colour is left when it is only laid over its ground. */
const BLENDED: Record<string, number> = { overlay: 0.35, "soft-light": 0.25 };
/** Pixels of a picture for each of the page's. A blur has no detail to lose. */
const [SHARP, SOFT] = [2, 0.25];

const isWords = ({ kind }: Mark): boolean => kind === "text" || kind === "block";

function fillUnder(matrix: Matrix, fill: Fill | undefined, opacity: number = 1): Fill | undefined {
  if (!fill || fill.kind === "solid") return fill && { ...fill, colour: faded(fill.colour, opacity) };
  const moved = { ...fill, matrix: compose(matrix, fill.matrix) };
  if (moved.kind === "pattern") return moved;
  return { ...moved, stops: moved.stops.map(({ offset, colour }) => ({ offset, colour: faded(colour, opacity) })) };
}

/** A shape's paints in the page's own space. */
export function lookOnPage(shape: ShapeMark): Partial<ShapeMark> {
  const { matrix, stroke, fill } = shape;
  const zoom = scaleOf(matrix);
  return {
    ...{ isEvenOdd: shape.isEvenOdd, part: shape.part, fill: fillUnder(matrix, fill) },
    shadows: shape.shadows?.map((shadow) => ({
      ...shadow,
      x: shadow.x * zoom,
      y: shadow.y * zoom,
      blur: shadow.blur * zoom,
      spread: shadow.spread * zoom,
    })),
    stroke: stroke && {
      ...{ ...stroke, fill: fillUnder(matrix, stroke.fill) ?? stroke.fill, width: stroke.width * zoom },
      ...{ dash: stroke.dash?.map((length) => length * zoom), dashOffset: (stroke.dashOffset ?? 0) * zoom },
    },
  };
}

export const onPage = (shape: ShapeMark): ShapeMark =>
  pathShape(pathUnder(shape.matrix, shape.d), IDENTITY, lookOnPage(shape));

function cut(shape: ShapeMark, convex: Point[]): ShapeMark[] {
  if (isWithin(convex, cornersOf(shape.bounds, shape.matrix))) return [shape];
  const own = onPage(shape);
  const polygons = polygonsOf(own.d);
  if (isWithin(convex, polygons.flat())) return [shape];
  const [areas, lines] = [
    own.fill ? polygons.map((points) => cutArea(points, convex)) : [],
    own.stroke ? polygons.flatMap((points) => cutLine(points, convex)) : [],
  ];
  const kept = areas.filter((points) => Math.abs(areaOf(points)) > 0.01);
  const bounds = boundsOfPoints(kept.flat());
  const isRect = kept.length === 1 && bounds.width * bounds.height - Math.abs(areaOf(kept[0] ?? [])) < 0.5;
  const look = { fill: own.fill, isEvenOdd: own.isEvenOdd, part: own.part };
  return [
    ...(kept.length
      ? [isRect ? shapeOf(square(bounds), IDENTITY, look) : pathShape(kept.map(polygonPath).join(""), IDENTITY, look)]
      : []),
    ...(lines.length
      ? [
          pathShape(lines.map((points) => `M${points.map(pointText).join("L")}`).join(""), IDENTITY, {
            stroke: own.stroke,
          }),
        ]
      : []),
  ];
}

/** A row of signs that is meant to be cut off, as far as it shows. */
function trimmed(text: TextMark, clip: string): TextMark[] {
  if (text.spans.some((span) => hasWords(span.text))) return [text];
  const pieces = text.pieces.flatMap((piece) => {
    const signs = [...piece.text];
    const step = piece.width / signs.length;
    const shows = signs.map((_, index) =>
      isInside(
        clip,
        apply(text.matrix, [piece.x + step * (index + 0.5), piece.baseline - piece.span.lettering.size * 0.5]),
      ),
    );
    const [start, end] = [shows.indexOf(true), shows.lastIndexOf(true) + 1];
    const words = signs.slice(start, end).join("");
    return start < 0
      ? []
      : {
          ...piece,
          text: words,
          span: { ...piece.span, text: words },
          x: piece.x + start * step,
          width: (end - start) * step,
        };
  });
  return pieces.length ? [{ ...text, pieces, spans: pieces.map(({ span }) => span) }] : [];
}

export class Lowering {
  private readonly page: Rect;
  private readonly drawings: Promise<void>[] = [];

  private constructor({ width, height }: Artwork) {
    this.page = { x: 0, y: 0, width, height };
  }

  static async of(artwork: Artwork): Promise<Mark[]> {
    const lowering = new Lowering(artwork);
    const marks = lowering.marks(artwork.marks, []);
    await Promise.all(lowering.drawings);
    return marks;
  }

  /** `outer` holds the groups whose opacity and clips are still to be applied. */
  private marks(marks: Mark[], outer: GroupMark[]): Mark[] {
    return marks.flatMap((mark) => (touches(boundsOf(mark), this.page) ? this.mark(mark, outer) : []));
  }

  private mark(mark: Mark, outer: GroupMark[]): Mark[] {
    if (mark.kind === "group") return this.group(mark, outer);
    if (mark.kind === "block") return [mark];
    const opacity = outer.reduce(
      (total, group) => total * (group.opacity ?? 1) * (group.blend ? (BLENDED[group.blend] ?? 0.8) : 1),
      1,
    );
    const clips = outer.flatMap(({ clip }) => clip?.d ?? []);
    if (mark.kind === "text")
      return clips.reduce((texts, clip) => texts.flatMap((text) => trimmed(text, clip)), [fadedText(mark, opacity)]);
    // The page's own edge needs no cutting.
    const outlines = clips.map(convexOf).filter((convex) => !convex || !isWithin(convex, cornersOf(this.page)));
    const convex = outlines.filter((one) => !!one);
    if (convex.length < outlines.length) return this.picture([mark], outer);
    if (mark.kind === "picture") {
      const outline = convex.length
        ? polygonPath(convex.reduce(cutArea, cornersOf(mark.frame, mark.matrix)))
        : undefined;
      return !isUpright(mark.matrix)
        ? this.picture([mark], outer)
        : outline === ""
          ? []
          : [{ ...mark, frame: boundsUnder(mark.matrix, mark.frame), matrix: IDENTITY, outline, opacity }];
    }
    const isNative = (fill: Fill | undefined): boolean =>
      !fill || fill.kind === "solid" || (fill.kind !== "pattern" && fill.spread === "pad");
    if (!isNative(mark.fill) || !isNative(mark.stroke?.fill)) return this.picture([mark], outer);
    const { fill, stroke } = mark;
    const own =
      opacity < 1
        ? {
            ...mark,
            fill: fillUnder(IDENTITY, fill, opacity),
            stroke: stroke && { ...stroke, fill: fillUnder(IDENTITY, stroke.fill, opacity) ?? stroke.fill },
          }
        : mark;
    const bands = cutAtEdges(own);
    return convex.reduce((shapes, one) => shapes.flatMap((shape) => cut(shape, one)), bands ?? [own]);
  }

  private group(group: GroupMark, outer: GroupMark[]): Mark[] {
    const { filters = [], mask, clip, name, label, isList, table } = group;
    const shadow = filters.find((filter) => filter.name === "drop-shadow")?.shadow;
    const leaves = leavesOf(group.marks);
    const inner = [...outer, group];
    let marks: Mark[];
    if (mask || filters.some((filter) => filter.name !== "drop-shadow") || (clip && !convexOf(clip.d))) {
      const wordless = (all: Mark[]): Mark[] =>
        all.flatMap((mark) =>
          isWords(mark) ? [] : mark.kind === "group" ? { ...mark, marks: wordless(mark.marks) } : mark,
        );
      marks = [
        ...this.picture([{ ...group, marks: wordless(group.marks) }], outer),
        ...this.marks(leaves.filter(isWords), inner),
      ];
    } else {
      marks = this.marks(group.marks, inner);
      const shapes = shadow ? leavesOf(marks).filter((mark) => mark.kind === "shape") : [];
      const caster = best(shapes, (shape) => boundsOf(shape).width * boundsOf(shape).height);
      const cast = (all: Mark[]): Mark[] =>
        all.map((mark) =>
          mark.kind === "group"
            ? { ...mark, marks: cast(mark.marks) }
            : mark === caster && shadow
              ? { ...onPage(caster), shadows: [shadow] }
              : mark,
        );
      if (caster) marks = cast(marks);
    }
    return name && marks.length && (marks.length > 1 || table || isList || label)
      ? [{ kind: "group", marks, name, label, isList, table }]
      : marks;
  }

  private picture(marks: Mark[], outer: GroupMark[]): PictureMark[] {
    const [whole] = outer.reduceRight(
      (held, { opacity, clip }): Mark[] => [{ kind: "group", marks: held, opacity, clip }],
      marks,
    );
    const frame = whole && leavesOf(marks).length ? overlapOf(around([boundsOf(whole)], 1), this.page) : undefined;
    if (!whole || !frame || frame.width < 1 || frame.height < 1) return [];
    const [first] = marks;
    const isSoft =
      first?.kind === "group" && first.filters?.some((filter) => filter.name === "blur" && filter.amount >= 12);
    const zoom = Math.min(isSoft ? SOFT : frame.width * frame.height > 400_000 ? 1.25 : SHARP, 4000 / frame.height);
    const size = { width: Math.ceil(frame.width * zoom), height: Math.ceil(frame.height * zoom) };
    const picture = { ...size, mime: "image/png", bytes: Buffer.alloc(0) as Buffer };
    const draw = async (): Promise<void> => {
      const style = { ...size, objectFit: "fill" } as const;
      picture.bytes = await (await newRenderer([])).render(
        { type: "image", src: svgOf([whole], frame, zoom), style },
        { ...size, format: "png" },
      );
    };
    this.drawings.push(draw());
    const blend = [...outer, first].flatMap((group) => (group?.kind === "group" && group.blend) || [])[0];
    return [
      { kind: "picture", picture, frame, matrix: IDENTITY, label: "", opacity: blend ? (BLENDED[blend] ?? 0.8) : 1 },
    ];
  }
}

function fadedText(text: TextMark, opacity: number): TextMark {
  if (opacity >= 1) return text;
  const spans = new Map(
    text.spans.map((span) => [
      span,
      { ...span, lettering: { ...span.lettering, gradient: undefined, colour: faded(span.lettering.colour, opacity) } },
    ]),
  );
  return {
    ...text,
    spans: [...spans.values()],
    pieces: text.pieces.map((piece) => ({ ...piece, span: spans.get(piece.span) ?? piece.span })),
  };
}
