// A paragraph's marks: what lies behind its words, the words, and the lines drawn through and under them.
import { groupBy } from "../../base/lists.ts";
import type { Colour, Gradient, Mark, Piece, ShapeMark, TextMark } from "../../scene/artwork.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import { compose, type Matrix, rotation, translation } from "../../scene/matrix.ts";
import { faded } from "../css/colours.ts";
import type { Style } from "../css/style.ts";
import { tokensOf } from "../css/tokens.ts";
import { metricsOf } from "../font-metrics.ts";
import {
  allBoxes,
  type Box,
  type Bullet,
  type Inline,
  type InlineElement,
  type InlineText,
  type Paragraph,
  textsIn,
} from "../layout/box.ts";
import { SIGNS } from "../layout/build-boxes.ts";
import { alignOf } from "../layout/engine-tree.ts";
import { fragmentsOf } from "../layout/lines.ts";
import { closest } from "../markup/elements.ts";
import { ellipseIn, shapeOf, square } from "../outlines.ts";
import { isClippedToText } from "./backgrounds.ts";
import { outlineMarks } from "./borders.ts";
import { boxesOf, decorationOf, isDecorated } from "./decoration.ts";
import { colourAlong, gradientOf } from "./gradients.ts";
import { grouped, solid } from "./groups.ts";
import type { PaintRecord } from "./record.ts";

/** What an element's text has from it, though CSS does not inherit it. */
export interface TextPaint {
  /** The styles of the elements that draw a line under or through it. */
  lines: Style[];
  ground?: Gradient | Colour;
  opacity?: number;
  shift?: "up" | "down";
}

export function textPaintIn(style: Style, rect: Rect, outer: TextPaint): TextPaint {
  const lines = style.isSet("text-decoration-line") ? [...outer.lines, style] : outer.lines;
  if (!isClippedToText(style)) return { ...outer, lines };
  const image = tokensOf(style.get("background-image")).find(({ text }) => /(?:linear|radial)-gradient$/.test(text));
  return {
    ...outer,
    lines,
    ground: image ? gradientOf(image, rect, style.colour("color")) : style.colour("background-color"),
  };
}

export function linesOver(pieces: Piece[], style: Style, matrix: Matrix): ShapeMark[] {
  const size = style.fontSize;
  const height = Math.max(1, Math.floor(style.amount("text-decoration-thickness") ?? size / 10));
  const drops: Record<string, number> = {
    underline: style.amount("text-underline-offset") ?? Math.ceil(height / 2),
    "line-through": -size * 0.32 - height / 2,
  };
  const fill = solid(style.colour("text-decoration-color"));
  return style
    .get("text-decoration-line")
    .split(" ")
    .flatMap((line) =>
      pieces.flatMap(({ x, width, baseline }) => {
        const drop = drops[line];
        return drop === undefined || !fill
          ? []
          : shapeOf(square({ x, width, y: baseline + drop, height }), matrix, { fill, part: "decoration" });
      }),
    );
}

/** The marks beneath and above the boxes that stand in its lines, which the caller paints. */
export function paragraphMarks(
  box: Box,
  paragraph: Paragraph,
  outer: Matrix,
  paint: TextPaint,
  record: PaintRecord,
): { under: Mark[]; over: Mark[] } {
  const { rect } = box;
  const { size } = paragraph;
  const matrix = size ? compose(outer, translation(rect.x + rect.width, rect.y), rotation(90)) : outer;
  const piecesOf = groupBy(paragraph.pieces, ({ span }) => span);
  const [under, lines]: [Mark[], Mark[]] = [[], []];
  const shown: InlineText[] = [];

  const paintText = (inline: InlineText, { lines: decorations, ground, opacity = 1, shift }: TextPaint): void => {
    const { span, element, style, isGiven } = inline;
    const { lettering } = span;
    if (style.isSet("visibility") || !lettering.size)
      return void record.unseen.push({ text: isGiven ? "" : span.text, at: span.at, element });
    if (ground && !lettering.colour.alpha)
      Object.assign(
        lettering,
        "hex" in ground ? { colour: ground } : { gradient: ground, colour: colourAlong(ground.stops, 0.5) },
      );
    const has = (line: string): boolean => decorations.some((one) => one.get("text-decoration-line").includes(line));
    Object.assign(lettering, {
      colour: faded(lettering.colour, opacity),
      shift,
      isUnderlined: has("underline"),
      isStruck: has("line-through"),
    });
    for (const decoration of decorations) lines.push(...linesOver(piecesOf.get(span) ?? [], decoration, matrix));
    record.owners.set(span, { element, isGiven });
    shown.push(inline);
  };
  const paintInline = (inline: Inline, within: TextPaint): void => {
    if (inline.kind === "text") paintText(inline, within);
    if (inline.kind !== "element") return;
    const { style } = inline;
    if (style.get("position") === "relative") nudge(inline, piecesOf);
    const isPainted = isDecorated(style) || style.lineWidth("outline");
    const fragments = isPainted ? fragmentsOf(inline, paragraph) : [];
    const opacity = (within.opacity ?? 1) * style.share("opacity");
    const marks = fragments.flatMap((fragment, index) => {
      const own = sliced(style, index, fragments.length);
      const boxes = boxesOf(own, fragment, 0);
      return [...decorationOf(own, boxes, matrix, record.picture), ...outlineMarks(own, boxes["border-box"], matrix)];
    });
    for (const mark of marks) if (mark.kind === "shape") mark.part = "highlight";
    under.push(...(opacity < 1 ? grouped(marks, { opacity }) : marks));
    const shift = ({ sub: "down", super: "up" } as const)[style.get("vertical-align") as "sub"] ?? within.shift;
    for (const child of inline.children)
      paintInline(child, {
        ...textPaintIn(style, fragments.length ? around(fragments) : rect, within),
        opacity,
        shift,
      });
  };
  for (const inline of paragraph.inlines) paintInline(inline, paint);

  const spans = shown.map(({ span }) => span).filter(({ text }) => text);
  const isShown = new Set(spans);
  const pieces = paragraph.pieces.filter(({ span }) => isShown.has(span));
  if (!pieces.some(({ text }) => text.trim())) return { under, over: lines };
  const isNumber = shown.every(
    ({ span, element }) =>
      !span.text.trim() || closest(element, ({ attributes }) => attributes.get("data-field")?.toLowerCase() === "page"),
  );
  const text: TextMark = {
    ...{ kind: "text", matrix, spans, pieces, align: alignOf(box), isVertical: !!size },
    frame: size ? { x: 0, y: 0, width: size.along, height: size.across } : rect,
    leading: pitchOf(pieces) ?? Math.max(paragraph.leading, ...shown.map(({ leading }) => leading)),
    role: isNumber ? "page-number" : undefined,
  };
  return { under, over: [text, ...lines] };
}

function pitchOf(pieces: Piece[]): number | undefined {
  const level = pieces.filter(({ span }) => !span.lettering.shift);
  const [first, last] = [level[0], level.at(-1)];
  return first && last && last.line > first.line
    ? (last.baseline - first.baseline) / (last.line - first.line)
    : undefined;
}

function nudge({ style, children, anchored }: InlineElement, piecesOf: Map<Piece["span"], Piece[]>): void {
  const by = (near: string, far: string): number => style.amount(near, 0) ?? -(style.amount(far, 0) ?? 0);
  const [x, y] = [by("left", "right"), by("top", "bottom")];
  if (!x && !y) return;
  const move = (piece: Piece): Piece => Object.assign(piece, { x: piece.x + x, baseline: piece.baseline + y });
  for (const { span } of textsIn(children)) piecesOf.get(span)?.forEach(move);
  for (const inner of anchored.flatMap((box) => allBoxes(box))) {
    inner.rect = { ...inner.rect, x: inner.rect.x + x, y: inner.rect.y + y };
    inner.paragraph?.pieces.forEach(move);
  }
}

/** Where an element runs over several lines, only its two ends have borders and corners. */
function sliced(style: Style, index: number, count: number): Style {
  if (count === 1 || style.get("box-decoration-break") === "clone") return style;
  const open = [...(index > 0 ? ["left"] : []), ...(index < count - 1 ? ["right"] : [])];
  const changes = open.flatMap((side) => [
    [`border-${side}-style`, "none"],
    [`border-top-${side}-radius`, "0"],
    [`border-bottom-${side}-radius`, "0"],
  ]);
  return style.with(Object.fromEntries(changes));
}

/** The mark of a list's item, where Chromium puts it. `first` is the item's first paragraph, which learns of it. */
export function bulletMarks(
  { rect }: Box,
  bullet: Bullet,
  first: TextMark | undefined,
  level: number,
  matrix: Matrix,
  record: PaintRecord,
  element: Box["element"],
): Mark[] {
  const { span, type, width, number, family } = bullet;
  const { lettering } = span;
  const ascent = Math.round(metricsOf(family).ascent * lettering.size);
  const baseline = first?.pieces[0]?.baseline ?? rect.y + ascent;
  const offset = Math.floor((ascent * 2) / 3);
  const x = span.text ? rect.x - width : bullet.isInside ? (first?.frame.x ?? rect.x) : rect.x - offset - 7;
  const isCounted = !!span.text && type !== "string";
  const mark = isCounted ? number : span.text.trim() || (SIGNS.get(type) ?? "");
  if (first)
    first.bullet = {
      mark,
      numbering: isCounted ? type : undefined,
      level,
      indent: first.frame.x - x,
      colour: lettering.colour,
    };
  if (span.text) {
    record.owners.set(span, { element, isGiven: isCounted });
    const pieces = [{ span, text: span.text, family, line: 0, x, baseline, width }];
    const frame = { x, y: baseline - ascent, width, height: lettering.size * 1.2 };
    return [
      { kind: "text", matrix, frame, align: "left", leading: frame.height, spans: [span], pieces, role: "bullet" },
    ];
  }
  const side = Math.floor((offset + 1) / 2);
  const dot = { x, y: baseline - ascent + Math.floor((3 * (ascent - offset)) / 2), width: side, height: side };
  const fill = { kind: "solid", colour: lettering.colour } as const;
  const look = type === "circle" ? { stroke: { fill, width: 1, cap: "butt", join: "miter" } as const } : { fill };
  return [shapeOf(type === "square" ? square(dot) : ellipseIn(dot), matrix, { ...look, part: "bullet" })];
}
