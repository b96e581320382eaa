import { sum } from "../../base/lists.ts";
import { plainText } from "../../text/runs.ts";
import { wordCount } from "../../text/words.ts";
import type { CardFields } from "./schema.ts";

export const [LEAST_CARDS, MOST_CARDS, MOST_WORDS] = [3, 10, 40];

/** Fields whose words are not read on the card, or only as small print. */
const UNREAD =
  /^(?:type|alt|source|note|confidence|arc_role|cta|derived|focus|icon|emoji|chart_type|code_language|photos|image.*|highlight.*)$/;

function wordsUnder(value: unknown): number {
  if (typeof value === "string") return wordCount(plainText(value));
  return sum(Object.entries(Object(value)).map(([key, inner]) => (UNREAD.test(key) ? 0 : wordsUnder(inner))));
}

export const wordsOnCard = (card: CardFields): number => wordsUnder(card);
