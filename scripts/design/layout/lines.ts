// Joins the runs that the engine measured to the spans that they came from.
import type { MeasuredNode } from "@takumi-rs/core";
import { best, groupBy, largest, sum } from "../../base/lists.ts";
import type { Piece, Span } from "../../scene/artwork.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import { baselineIn, metricsOf } from "../font-metrics.ts";
import type { Fonts } from "../fonts.ts";
import { inset } from "../outlines.ts";
import { allInlines, type InlineElement, type Paragraph, textsIn } from "./box.ts";

const UNDRAWN = /[\u00AD\u200B\n]/g;
const plain = (text: string): string => text.replaceAll("\u00A0", " ");

/** `x` and `y` are the corner that the runs are measured from. */
export function piecesOf(spans: Span[], runs: MeasuredNode["runs"], x: number, y: number, fonts: Fonts): Piece[] {
  const texts = spans.map(({ text }) => text.replace(UNDRAWN, ""));
  const owners = texts.flatMap((text, index) => Array<number>(text.length).fill(index));
  const whole = texts.join("");
  let left = plain(whole);
  let cursor = 0;
  const pieces: Piece[] = [];
  for (const run of runs) {
    const written = plain(run.text.replace(UNDRAWN, ""));
    // Text that reads from the right comes back in the order in which it is seen, and a short run may have taken another's place.
    const found = [left.indexOf(written, cursor), left.indexOf(written), plain(whole).indexOf(written)].find(
      (at) => at >= 0,
    );
    const isHyphen = /^[-\u2010]$/.test(written) && found !== cursor;
    const span = spans[owners[isHyphen ? cursor - 1 : (found ?? -1)] ?? -1];
    if (!written || (!span && !written.trim())) continue;
    if (!span) throw new Error(`The layout engine drew "${run.text}", which is in no span.`);
    const start = found ?? 0;
    const text = isHyphen ? "-" : whole.slice(start, start + written.length);
    if (!isHyphen) {
      cursor = start + written.length;
      left = left.slice(0, start) + "\0".repeat(written.length) + left.slice(cursor);
    }
    const { lettering } = span;
    const { family } = fonts.drawing(/\S/u.exec(text)?.[0] ?? " ", lettering);
    const candidates = [family, lettering.families[0]].map(metricsOf);
    const metrics = best(
      candidates,
      ({ ascent, descent }) => -Math.abs((ascent + descent) * lettering.size - run.height),
    );
    const baseline =
      y + run.y + (run.height * (metrics?.ascent ?? 1)) / ((metrics?.ascent ?? 1) + (metrics?.descent ?? 0));
    const last = pieces.at(-1);
    const isBack = last && x + run.x < last.x + last.width - lettering.size * 0.3 && baseline > last.baseline + 1;
    const isBelow = last && baseline - last.baseline > Math.max(lettering.size, last.span.lettering.size) * 0.8;
    const line = (last?.line ?? 0) + (isBack || isBelow ? 1 : 0);
    pieces.push({ span, text, family, line, x: x + run.x, baseline, width: run.width });
  }
  const lost = left.match(/[^\s\0\p{Cf}]+/gu)?.find((word) => !runs.some(({ text }) => text.includes(word)));
  if (lost && spans.every(({ lettering }) => lettering.size > 0)) throw new Error(`The layout engine lost "${lost}".`);
  return pieces;
}

/** With `line-height: normal`, a fallback font that is taller than the first sets the baseline. The engine goes by the first. */
export function lowerToTallest({ pieces, inlines }: Paragraph): void {
  for (const line of groupBy(pieces, (piece) => piece.line).values()) {
    const ascents = line.map(({ family, span }) => Math.round(metricsOf(family).ascent * span.lettering.size));
    const own = textsIn(inlines).filter(({ span }) => line.some((piece) => piece.span === span));
    const drop =
      largest(ascents) -
      largest(
        own.map(({ leading, span: { lettering } }) => baselineIn(leading, lettering.size, lettering.families[0])),
      );
    for (const piece of drop > 0 ? line : []) piece.baseline += drop;
  }
}

export const isIdeographic = (text: string): boolean =>
  /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303F\uFF00-\uFFEF]/u.test(text.trim());

/** What the engine leaves undone at the ends of lines, in place. `spaceOf` is the width of a span's space. */
export function finishLines(
  paragraph: Paragraph,
  justifyTo: number | undefined,
  spaceOf: (span: Span) => number,
): void {
  const lines = [...groupBy(paragraph.pieces, ({ line }) => line).values()];
  const inlines = allInlines(paragraph.inlines);
  const spans = textsIn(paragraph.inlines).map(({ span }) => span);
  const cloned = inlines
    .filter((inline) => inline.kind === "element")
    .filter(({ style }) => style.isSet("box-decoration-break"));
  for (const [index, pieces] of lines.entries()) {
    const [first, last, next] = [pieces[0] as Piece, pieces.at(-1) as Piece, lines[index + 1]?.[0]];
    // A space at a line's end takes no room.
    if (next && last.text.endsWith(" ")) last.width = Math.max(0, last.width - spaceOf(last.span));
    const runsOn = ({ children }: InlineElement): boolean =>
      [first, lines[index - 1]?.at(-1)].every((piece) => textsIn(children).some(({ span }) => span === piece?.span));
    let shift = sum(
      cloned.filter(runsOn).map(({ style }) => (style.amount("padding-left", 0) ?? 0) + style.lineWidth("border-left")),
    );
    const between = spans
      .slice(spans.indexOf(last.span), spans.indexOf(next?.span ?? last.span) + 1)
      .map(({ text }) => text)
      .join("");
    const isForced = between.includes(`${last.text.trimEnd()}\n`);
    const gaps = pieces.map((piece) => {
      const text = piece === last ? piece.text.trimEnd() : piece.text;
      return isIdeographic(text) ? [...text].length - Number(piece === last) : (text.match(/[ \u00A0]/g)?.length ?? 0);
    });
    const stretch =
      justifyTo && next && !isForced && sum(gaps) ? Math.max(0, justifyTo - last.x - last.width) / sum(gaps) : 0;
    for (const [at, piece] of pieces.entries()) {
      Object.assign(
        piece,
        { x: piece.x + shift, width: piece.width + stretch * (gaps[at] ?? 0) },
        stretch && { stretch },
      );
      shift += stretch * (gaps[at] ?? 0);
    }
  }
}

/** The border boxes of an inline element, one for each line that it stands on. */
export function fragmentsOf(inline: InlineElement, { pieces }: Paragraph): Rect[] {
  const spans = new Set(textsIn(inline.children).map(({ span }) => span));
  const own = pieces.filter(({ span }) => spans.has(span));
  const { ascent, descent } = metricsOf(inline.lettering.families[0]);
  const [above, below] = [Math.round(ascent * inline.lettering.size), Math.round(descent * inline.lettering.size)];
  const lines = [...new Set(own.map(({ line }) => line))].map((number) => {
    const onLine = own.filter(({ line }) => line === number);
    const baseline =
      (onLine.find(({ span }) => span.lettering.size === inline.lettering.size) ?? onLine[0])?.baseline ?? 0;
    return around(onLine.map(({ x, width }) => ({ x, width, y: baseline - above, height: above + below })));
  });
  const boxes = allInlines(inline.children).flatMap((inner) => (inner.kind === "box" ? inner.box.rect : []));
  if (boxes.length && lines.length < 2) {
    const { x, width, y, height } = around([...lines, ...boxes]);
    lines[0] = { y, height, ...lines[0], x, width };
  }
  const { style } = inline;
  const [top = 0, right = 0, bottom = 0, left = 0] = style
    .edges("padding", 0)
    .map((room, side) => room + (style.borders[side] ?? 0));
  const isCloned = style.get("box-decoration-break") === "clone";
  return lines.map((rect, index) =>
    inset(rect, [-top, isCloned || index === lines.length - 1 ? -right : 0, -bottom, isCloned || !index ? -left : 0]),
  );
}
