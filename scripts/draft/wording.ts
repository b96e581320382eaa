// Small operations on the story's own sentences.
import type { Sentence } from "../story/story.ts";
import { hasHan } from "../text/language.ts";
import { escapeMarkup, type Run, sliceRuns, toMarkup } from "../text/runs.ts";
import { capitalize, wordCount } from "../text/words.ts";

/** Talks about the document, or points at something that will not be on the page. */
const CHATTER = new RegExp(
  [
    String.raw`\b(?:(?:shown|explained|described|listed|see|table|chart|figure|graph) (?:below|above)|here(?:'s|’s| is| are)|let(?:'s|’s| us) (?:take|look|dive|start)`,
    `th(?:is|e following) (?:post|article|report|section|chapter|paper|diagram|chart|table|figure|graph|image|screenshot)|the (?:table|chart|graph|diagram) (?:shows|lists)|the following|as follows|as shown|as mentioned|without further ado|published a post|(?:excited|pleased|happy) to share|take a look|hover|click here|thank(?:s| you)|read on|read more|we(?:'ll|’ll| will) (?:talk|cover|discuss|look)`,
    String.raw`in diesem (?:Beitrag|Artikel|Bericht|Kapitel|Abschnitt)|folgende[nrs]?|im Folgenden|siehe|Abbildung|die Tabelle|danke|wie oben)\b`,
  ].join("|") + String.raw`|\bbelow[.:,]|本篇|本文|下图|上图|如图|如下|以下|下面|下表|这里我`,
  "i",
);
/** Leans on the sentence before it. */
const LEANS_BACK =
  /^(?:(?:this|that|these|those)\b(?! (?:year|month|week|quarter|spring|summer|autumn|fall|winter))|(?:it|its|they|their|he|she|his|her|such|both|another|others?|instead|there too|the (?:rest|remaining|same|latter|former|other)|for (?:example|instance|some)|with (?:this|that|these)|towards? that|to (?:do|test) (?:this|that|so)|in response|but|however|aber|doch|if (?:that|this|so)|dies(?:e[mnrs]?)?(?! Jahr)|das (?:ist|war|hat|heißt|bedeutet|sind|[a-zäöü]+t)|da(?:bei|für|mit|zu|durch|von|her|rum|nach|rauf|raus|neben)|deshalb|deswegen|so|hier|dort|er|sie|es (?:ist|war)|ihre?|auch|außerdem|zudem|beide|denn|praktisch bedeutet|um dies)\b|但|并且|而且|这|其|该|此|它|他们|如此|因此|为此|比如|例如|再如|上述|诸如|否则)/i;

export const isChatter = (sentence: Pick<Sentence, "text" | "hasGap">): boolean =>
  !!sentence.hasGap || CHATTER.test(sentence.text) || /^\(.*\)$/.test(sentence.text);

export const leansBack = (text: string): boolean => LEANS_BACK.test(text);

/** A whole sentence that can be shown as it is. */
export const isQuotable = (sentence: Sentence): boolean =>
  !isChatter(sentence) &&
  !/^[a-zäöü]+ /.test(sentence.text) &&
  /[.!?。！？]["”“’»«)）]*$/.test(sentence.text) &&
  wordCount(sentence.text) >= 3;

/** A sentence, or a part of it, as a brief's text, with its links. */
export const markup = (sentence: Sentence, start: number = 0, end?: number): string =>
  toMarkup(sliceRuns(sentence.runs, start, end)).trim();

/** The same without emphasis or links, for where type is large. Citations stay only if asked for. */
export const bareMarkup = (sentence: Sentence, start: number = 0, end?: number, cites: boolean = false): string =>
  toMarkup(
    sliceRuns(sentence.runs, start, end).flatMap((run): Run[] =>
      run.cite ? (cites ? [run] : []) : [{ text: run.text, code: run.code }],
    ),
  ).trim();

export const joinSentences = (texts: string[]): string => texts.join(hasHan(texts[0] ?? "") ? "" : " ");

/** The first sentences that stay within a number of words; the very first may run over by half. */
export function opening(sentences: Sentence[], words: number): Sentence[] {
  const taken: Sentence[] = [];
  let count = 0;
  for (const sentence of sentences) {
    count += wordCount(sentence.text);
    if (isChatter(sentence) || /[:：]$/.test(sentence.text) || count > words * (taken.length ? 1 : 1.5)) break;
    taken.push(sentence);
  }
  return taken;
}

const ENUMERATOR =
  /^\s*(?:(?:\d{1,2}(?:\.\d+)*|[IVX]+)[.)）、]\s*|\d{1,2}(?:\.\d+)+\s|[一二三四五六七八九十]、|(?:Step|Schritt|Part|Teil|Chapter|Kapitel) \d+[:.]\s*)(?=\D)/;

/** Where the words of a heading begin, after its number. */
export const afterEnumerator = (text: string): number => ENUMERATOR.exec(text)?.[0].length ?? 0;

/** Without the punctuation that tied it to its sentence. */
export const trimmed = (text: string): string =>
  text
    .replace(/^[\s,;:，；：、–—-]+/, "")
    .replace(/(?:,? (?:and|or|und|oder|sowie))?[\s,;:，；：、。–—-]*$/, "")
    .replace(/(?<!\b\p{L}|\.|Mio|Mrd|Inc|etc)\.$/u, "");

export const asTitle = (text: string): string => capitalize(trimmed(text));

/** © and ™ are pictographs too, but belong to a name. */
export const withoutEmoji = (text: string): string =>
  text.replace(/(?:(?![©®™])\p{Extended_Pictographic}[\uFE0F\p{Emoji_Modifier}]?\u200D?)+/gu, "").trim();

export const headingWords = (heading: Sentence): string =>
  asTitle(withoutEmoji(bareMarkup(heading, afterEnumerator(heading.text))));

/** The footnotes of these sentences. A figure must not lose its caveat on the way to a page. */
export const notesOf = (sentences: Sentence[]): string | undefined =>
  escapeMarkup([...new Set(sentences.flatMap(({ runs }) => runs.flatMap((run) => run.note ?? [])))].join(" ")) ||
  undefined;
