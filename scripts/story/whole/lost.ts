// Whether all of a story is in a file that was made from it, and in its order.
import { SHAPED } from "../../text/language.ts";
import { canonicalUrl, decodedUrl } from "../../text/links.ts";
import type { Run } from "../../text/runs.ts";
import { withDigitsShifted } from "../../text/typography.ts";
import { isPlainLatin } from "../../text/words.ts";
import { flatten, type SourceBlock, textsOf, type WholeStory } from "./source-block.ts";

/** What a file shows: its text page by page, and where its links lead. */
export interface Reading {
  pages: string[];
  links: string[];
}

export interface Loss {
  /** "paragraph", "table cell", "link" and so on. */
  what: string;
  words: string;
  line: number;
}

/** Letters and digits alone: formats differ in their spaces, hyphens and ligatures. */
const lettersOf = (text: string): string =>
  isPlainLatin(text)
    ? text.toLowerCase().replace(/[^a-z\däöüß]+/g, "")
    : text
        .normalize("NFKC")
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, "")
        .replaceAll("ς", "σ");

const addressOf = (href: string): string => decodedUrl(canonicalUrl(href));

/** A format may number its marks anew, and draws raised text out of turn, so the stretches between them are looked for. */
function stretchesOf(runs: Run[]): string[] {
  const stretches = [""];
  for (const { cite, shift, text } of withDigitsShifted(runs)) {
    if (cite || shift) stretches.push("");
    else stretches[stretches.length - 1] += text;
  }
  return stretches;
}

class Finder {
  private readonly text: string;
  private readonly pageEnds: number[] = [];

  constructor(pages: string[]) {
    const letters = pages.map(lettersOf);
    this.text = letters.join("");
    for (const { length } of letters) this.pageEnds.push((this.pageEnds.at(-1) ?? 0) + length);
  }

  /** Where these letters end, at their earliest from a place on; -1 if they are not there. A page break may part them. */
  endOf(letters: string, from: number): number {
    const whole = this.text.indexOf(letters, from);
    const end = whole < 0 ? -1 : whole + letters.length;
    if (this.pageEnds.length < 2 || (whole >= 0 && end <= (this.pageEnds.find((one) => one > from) ?? 0))) return end;
    // The same words may stand again, unparted, further on.
    const parted = this.partedEnd(letters, from);
    return parted >= 0 && (end < 0 || parted < end) ? parted : end;
  }

  /** Takes the longest start that one of the next pages has, and the rest from the pages that follow it. */
  private partedEnd(letters: string, from: number): number {
    const first = this.pageEnds.findIndex((end) => end > from);
    for (const start of [first, first + 1, first + 2]) {
      let [page, rest] = [start, letters];
      for (; page < this.pageEnds.length; page++) {
        const offset = Math.max(from, this.pageEnds[page - 1] ?? 0);
        const own = this.text.slice(offset, this.pageEnds[page]);
        let [low, high] = [0, Math.min(rest.length, own.length)];
        while (low < high) {
          const middle = (low + high + 1) >> 1;
          if (own.includes(rest.slice(0, middle))) low = middle;
          else high = middle - 1;
        }
        if (low === rest.length) return offset + own.indexOf(rest) + low;
        if (!low || (page > start && low < 40)) break;
        rest = rest.slice(low);
      }
    }
    return -1;
  }
}

/** Mermaid is drawn, and a picture's alt text is not text where the picture is there. */
function shownTexts(block: SourceBlock): Run[][] {
  if (block.type === "picture") return [block.caption];
  return block.type === "code" && block.language === "mermaid" ? [] : textsOf(block);
}

export function lossesIn({ pages, links }: Reading, { blocks, notes }: WholeStory): Loss[] {
  const [finder, addresses] = [new Finder(pages), links.map(addressOf)];
  const known = new Set(addresses);
  const losses: Loss[] = [];
  let [place, linkPlace] = [0, 0];
  const look = (runs: Run[], what: string, line: number, from: number, isInOrder: boolean): number => {
    let at = from;
    for (const words of stretchesOf(runs)) {
      // A PDF holds these scripts as shapes in the order of drawing, from which the letters cannot be told for sure.
      const letters = pages.length > 1 && SHAPED.test(words) ? "" : lettersOf(words);
      const end = letters ? finder.endOf(letters, at) : at;
      if (end < 0) losses.push({ what, words, line });
      else at = end;
    }
    for (const { href, cite } of runs) {
      if (!href || href.startsWith("#")) continue;
      const found =
        cite || !isInOrder
          ? known.has(addressOf(href))
            ? linkPlace
            : -1
          : addresses.indexOf(addressOf(href), linkPlace);
      if (found < 0) losses.push({ what: "link", words: href, line });
      else linkPlace = found;
    }
    return at;
  };
  const all = flatten(blocks);
  for (const block of all) {
    if (block.type !== "table")
      for (const runs of shownTexts(block)) place = look(runs, block.type, block.line, place, true);
    if (block.type !== "table") continue;
    // On paper a wide table is cut into several, and the cells of a row that a page break parts take turns.
    const isByColumn = pages.length > 1 || block.alignments.length > 6;
    const places = block.alignments.map(() => place);
    for (const cells of [block.head, ...block.rows])
      for (const [column, runs] of cells.entries()) {
        places[column] = look(runs, "table cell", block.line, isByColumn ? (places[column] ?? 0) : place, !isByColumn);
        place = Math.max(place, places[column]);
      }
  }
  place = 0;
  for (const runs of notes) place = look(runs, "footnote", all.at(-1)?.line ?? 1, pages.length > 1 ? place : 0, false);
  return losses;
}
