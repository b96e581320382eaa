// Joins the runs that the engine measured to the spans that they came from.
import type { MeasuredNode } from "@takumi-rs/core";
import { best } from "../../base/lists.ts";
import type { Piece, Span } from "../../scene/artwork.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import { metricsOf } from "../font-metrics.ts";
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
    // Text that reads from the right comes back in the order in which it is seen.
    const found = [left.indexOf(written, cursor), left.indexOf(written)].find((at) => at >= 0);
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
  const lost = /[^\s\0\p{Cf}]+/u.exec(left)?.[0];
  if (lost && spans.every(({ lettering }) => lettering.size > 0)) throw new Error(`The layout engine lost "${lost}".`);
  return pieces;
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
