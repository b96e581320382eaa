import type { Position } from "../../base/finding.ts";
import { shorten } from "../../text/words.ts";
import { MEDIA_FEATURES } from "../accepted/properties.ts";
import type { Report } from "../report.ts";
import { amountOf } from "./numbers.ts";

/** The widths of window at which a rule holds, both ends included. */
export type Widths = readonly [narrowest: number, widest: number];

export const ALL_WIDTHS: Widths = [0, Infinity];

export const within = (a: Widths, b: Widths): Widths => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
export const holdsAt = ([narrowest, widest]: Widths, width: number): boolean => width >= narrowest && width <= widest;

const FEATURE = /^\(\s*(?:(min|max)-width\s*:|width\s*([<>]=?))\s*([\d.]+(?:px|r?em))\s*\)$/;
/** No picture that we make is one of these, so their rules are dropped without a word. */
const NEVER = /^print$|prefers-reduced-motion|hover|pointer/;

/** One range for each query of the list that can hold. */
export function readMedia(list: string, at: Position, report: Report): Widths[] {
  return list
    .toLowerCase()
    .split(",")
    .flatMap((query) => {
      let widths = ALL_WIDTHS;
      for (const term of query.trim().split(/\s+and\s*|(?<=\))and\s*/)) {
        if (/^(?:only )?(?:screen|all)$/.test(term)) continue;
        const [, end, sign, length] = FEATURE.exec(term) ?? [];
        const pixels = amountOf(length);
        if (pixels === undefined) {
          const message = `The media query "${shorten(term, 60)}" cannot be measured, so its rules are left out.`;
          if (!NEVER.test(term)) report("markup-unsupported", at, message, `Use ${MEDIA_FEATURES.join(", ")}.`);
          return [];
        }
        const step = sign?.length === 1 ? 0.02 : 0;
        widths = within(widths, end === "min" || sign?.[0] === ">" ? [pixels + step, Infinity] : [0, pixels - step]);
      }
      return [widths];
    });
}
