import { sum } from "../base/lists.ts";
import { NARROWEST, type Range, sizeAt } from "../scene/ranges.ts";
import type { Fluid } from "../scene/scene.ts";
import type { Phrases } from "../text/phrases.ts";
import type { Surface } from "../theme/palette.ts";
import type { Theme } from "../theme/theme.ts";

export type Voice =
  "cover" | "statement" | "headline" | "title" | "lead" | "body" | "small" | "label" | "figure" | "stat";

/** The room and the measures that a medium gives its blocks. */
export interface Frame {
  type: Record<Voice, Fluid>;
  floor: { body: number; smallest: number };
  space: Record<"xs" | "s" | "m" | "l" | "xl" | "xxl", Fluid>;
  margin: Fluid;
  maxWidth: number;
}

export interface Context {
  theme: Theme;
  frame: Frame;
  language: string;
  phrases: Phrases;
  /** How many parts before this one have the same block, so that a repeat can look different. */
  turn: number;
  /** On a page of fixed size: the height that the block is to fill, whether it must save room, and whether its title is at its side. */
  room?: { height: number; isDense: boolean; isBeside?: boolean; isPortrait?: boolean };
  /** On a page of fixed size: the surface that the block stands on. */
  surface?: Surface;
}

export type PageContext = Context & Required<Pick<Context, "room">>;

/** The least width that content has in a range. */
export function roomIn({ frame, room }: Context, range: Range): number {
  if (room) return frame.maxWidth;
  return Math.min(frame.maxWidth, NARROWEST[range] - 2 * sizeAt(frame.margin, NARROWEST[range]));
}

/** A generous guess at a text's width, for choosing a composition. Fitting measures the real one afterwards. */
export function guessWidth(text: string, size: number): number {
  const em = (char: string): number =>
    /[\u2E80-\uFFFF]/.test(char)
      ? 1.02
      : /[ilj.,:;'’|!I ]/.test(char)
        ? 0.32
        : /[mwMW%@]/.test(char)
          ? 0.95
          : /[A-Z\d$€£+−]/.test(char)
            ? 0.68
            : 0.59;
  return size * sum([...text].map(em));
}

/** The width of the longest piece that cannot wrap. */
export const guessWordWidth = (text: string, size: number): number =>
  text
    .split(/\s|(?<=[\u2E80-\uFFFF]{3})|(?<=\p{L}-)/u)
    .reduce((widest, word) => Math.max(widest, guessWidth(word, size)), 0);

/** How many lines a text takes in a width. */
export function guessLines(text: string, size: number, width: number): number {
  let [lines, used] = [1, 0];
  for (const piece of text.split(/(?<=\s|[\u2E80-\uFFFF])/)) {
    if (used && used + guessWidth(piece.trimEnd(), size) > width + 0.5) [lines, used] = [lines + 1, 0];
    used += guessWidth(piece, size);
  }
  return lines;
}
