// The text of a page as an eye joins it: by where its pieces stand, whatever tags they are in.
import type { Position } from "../../base/finding.ts";
import { largest } from "../../base/lists.ts";
import { type Piece, type TextMark, textsOf } from "../../scene/artwork.ts";
import { around, bottomOf, type Rect, rightOf } from "../../scene/geometry.ts";
import { boundsUnder, isUpright } from "../../scene/matrix.ts";
import { hasHan } from "../../text/language.ts";
import { closest, type Element } from "../markup/elements.ts";
import { reachOf } from "../outlines.ts";
import { sizeOf } from "./inks.ts";
import type { Shown } from "./shown.ts";

export interface Reading {
  text: string;
  places: { offset: number; at: Position }[];
  links: { href: string; at: Position }[];
  /** The nearest element around all its words. */
  element: Element;
  /** Where its size changes, or a line is broken on purpose: the stretches that may be a figure and its label. */
  parts: { text: string; size: number }[];
  bounds: Rect;
  size: number;
}

interface Bit {
  piece: Piece;
  mark: TextMark;
  bounds: Rect;
  size: number;
}

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const isLevel = (a: Rect, b: Rect): boolean =>
  Math.min(bottomOf(a), bottomOf(b)) - Math.max(a.y, b.y) > Math.min(a.height, b.height) * 0.5;

function commonAncestor(elements: Element[]): Element | undefined {
  const all = [...new Set(elements)];
  return closest(all[0], (candidate) => all.every((one) => closest(one, (outer) => outer === candidate)));
}

export function readingsOf({ artwork, record }: Shown): Reading[] {
  const ownerOf = ({ piece }: Bit): Element | undefined => record.owners.get(piece.span)?.element;
  const runs: Bit[][] = [];
  for (const mark of textsOf(artwork.marks)) {
    const bits = mark.pieces.map((piece) => ({
      piece,
      mark,
      bounds: boundsUnder(mark.matrix, reachOf(piece)),
      size: sizeOf(mark, piece),
    }));
    const [first, last] = [bits[0], runs.at(-1)?.at(-1)];
    if (!first || !bits.some(({ piece }) => /\S/.test(piece.text))) continue;
    const label = (bit: Bit): Element | undefined => closest(ownerOf(bit), ({ tag }) => tag === "text");
    if (last && label(first) && label(first) === label(last)) runs.at(-1)?.push(...bits);
    else runs.push(bits);
  }
  // A one-line box that touches another text on its line, or stands in a gap of it, is read with it.
  const cellOf = (bit: Bit): Element | undefined => closest(ownerOf(bit), ({ tag }) => tag === "td" || tag === "th");
  const isShort = (bits: Bit[]): boolean =>
    bits.every(({ piece, mark }) => !piece.line && isUpright(mark.matrix) && mark.role !== "bullet");
  for (const [index, bits] of runs.length > 600 ? [] : runs.entries()) {
    const [first, last] = [bits[0], bits.at(-1)];
    if (!first || !last || !isShort(bits)) continue;
    const follows = (before: Bit, after: Bit): boolean => {
      const gap = after.bounds.x - rightOf(before.bounds);
      const isUnit = /\d$/.test(before.piece.text) && /^(?:%|[kKMB×x€万亿倍]|Mio\.?|bn)\s*$/.test(after.piece.text);
      const reach = isUnit ? 0.5 * before.size : 0.2 * Math.min(before.size, after.size);
      return (
        gap > -0.3 * after.size &&
        gap < reach &&
        isLevel(before.bounds, after.bounds) &&
        cellOf(before) === cellOf(after) &&
        before.mark.role !== "bullet"
      );
    };
    for (const other of runs) {
      if (other === bits) continue;
      const [after, before] = [
        other.findIndex((bit) => follows(bit, first)),
        other.findIndex((bit) => follows(last, bit)),
      ];
      if (after < 0 && before < 0) continue;
      other.splice(after >= 0 ? after + 1 : before, 0, ...bits);
      runs[index] = [];
      break;
    }
  }
  return runs.flatMap((bits) => {
    const element = commonAncestor(bits.flatMap((bit) => ownerOf(bit) ?? []));
    if (!element) return [];
    const reading: Reading = {
      text: "",
      places: [],
      links: [],
      parts: [],
      element,
      bounds: around(bits.map(({ bounds }) => bounds)),
      size: largest(bits.map(({ size }) => size)),
    };
    for (const [index, bit] of bits.entries()) {
      const { span } = bit.piece;
      const words = wordsOf(bit, reading.text, !!record.owners.get(span)?.isGiven);
      const gap = gapBefore(bit, bits[index - 1]);
      reading.text += gap;
      reading.places.push({ offset: reading.text.length, at: span.at });
      reading.text += words;
      const part = reading.parts.at(-1);
      if (part && (part.size === bit.size || words.trim().length < 3) && gap !== "\n") part.text += gap + words;
      else reading.parts.push({ text: words, size: bit.size });
      if (span.href && !closest(ownerOf(bit), ({ tag }) => tag === "address"))
        reading.links.push({ href: span.href, at: span.at });
    }
    return reading;
  });
}

function wordsOf({ piece: { text, span } }: Bit, before: string, isGiven: boolean): string {
  if (isGiven) return " ";
  if (!span.lettering.shift) return text.replace(/(?<=^|\s)['’‘](?=[0-4]\d\b)/g, "20");
  if (span.lettering.shift !== "up" || !/^\[?\d\d?\]?\s*$/.test(text)) return text;
  // Raised digits are a power after a figure or a unit of length, and otherwise a citation's mark.
  return /(?:\b10|\b[ck]?m)$/.test(before) ? text.replace(/\d/g, (digit) => RAISED[Number(digit)] ?? "") : " ";
}

function gapBefore({ piece, mark, bounds, size }: Bit, last: Bit | undefined): string {
  if (!last) return "";
  if (mark === last.mark && piece.line === last.piece.line)
    return piece.x - last.piece.x - last.piece.width > piece.span.lettering.size * 0.2 ? " " : "";
  if (mark !== last.mark)
    return isLevel(last.bounds, bounds) ? (bounds.x - rightOf(last.bounds) > size * 0.15 ? " " : "") : "\n";
  const between = mark.spans.slice(mark.spans.indexOf(last.piece.span), mark.spans.indexOf(piece.span) + 1);
  if (between.some(({ text }) => text.includes("\n")))
    return hasHan(last.piece.text.slice(-1)) && hasHan(piece.text) && size === last.size ? "" : "\n";
  // Where a line wrapped, the engine may have dropped the space.
  const joined = last.piece.text.slice(-12) + piece.text.slice(0, 12);
  return between
    .map(({ text }) => text)
    .join("")
    .includes(joined)
    ? ""
    : " ";
}
