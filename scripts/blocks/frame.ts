import { sum } from "../base/lists.ts";
import { NARROWEST, type Range, sizeAt } from "../scene/ranges.ts";
import type { Fluid } from "../scene/scene.ts";
import type { Phrases } from "../text/phrases.ts";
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
}

/** The least width that content has in a range. */
export function roomIn({ frame }: Context, range: Range): number {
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
