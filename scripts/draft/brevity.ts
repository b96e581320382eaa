// Fewer words for a medium that is read at a glance. Nothing is cut off: what is left is a sentence or a clause of its own.
import { best, bestInOrder } from "../base/lists.ts";
import type { Sentence } from "../story/story.ts";
import { parseRuns, plainText, sliceRuns, textOf, toMarkup } from "../text/runs.ts";
import { sentenceSpans } from "../text/sentences.ts";
import { wordCount } from "../text/words.ts";
import { type Claim, claimsIn } from "./claims.ts";
import { isQuotable, joinSentences, trimmed } from "./wording.ts";

export const wordsIn = (markup: string | undefined): number => wordCount(plainText(markup ?? ""));

/** Links are of no use across a room, and stay in the notes. Citations stay. */
export const unlinked = (markup: string): string =>
  toMarkup(parseRuns(markup).map((run) => (run.cite ? run : { ...run, href: undefined })));

export function sentencesOf(markup: string): string[] {
  const runs = parseRuns(markup);
  return sentenceSpans(textOf(runs)).map((span) => toMarkup(sliceRuns(runs, ...span), true).trim());
}

/** The first sentences that stay within a number of words; nothing if the first is longer. */
export function firstSentences(markup: string | undefined, words: number): string | undefined {
  const all = sentencesOf(unlinked(markup ?? ""));
  return joinSentences(all.filter((_, index) => wordsIn(all.slice(0, index + 1).join(" ")) <= words)) || undefined;
}

/** A text in at most so many words: its first sentences, or else the main clause of the first. */
export function briefly(markup: string | undefined, words: number, language: string): string | undefined {
  const [first] = sentencesOf(markup ?? "");
  if (!first) return undefined;
  const runs = parseRuns(first);
  const sentence = { text: textOf(runs), runs, figures: [] } as unknown as Sentence;
  const clauses = claimsIn(sentence, language).filter(({ text }) => wordsIn(text) <= words);
  return firstSentences(markup, words) ?? best(clauses, ({ text, score }) => score + wordsIn(text) / 4)?.text;
}

/** A list as bullets of at most so many words, if every item has such a form. */
export function asBullets(items: string[], words: number, language: string): string[] | undefined {
  const short = items.map((item) => briefly(item, words, language));
  return short.every((item) => item !== undefined) ? short.map(trimmed) : undefined;
}

/** The strongest claims of these sentences that stand by themselves, in their order, one from each at most. */
export function keyPoints(sentences: Sentence[], count: number, words: number, language: string): Claim[] {
  const claims = sentences.filter(isQuotable).flatMap((sentence) => {
    const fitting = claimsIn(sentence, language).filter(
      ({ text, score }) => score >= 3 && wordsIn(text) <= words && wordsIn(text) >= 5 && !/[?？]$/.test(text),
    );
    return best(fitting, ({ score, text }) => score + wordsIn(text) / 10) ?? [];
  });
  return bestInOrder(claims, count, ({ score }) => score);
}
