// A chart's value may be in the story and still stand under the wrong name. Its labels say which row or sentence it must be in.
import { best, groupBy } from "../../base/lists.ts";
import type { Problem } from "../../brief/brief.ts";
import type { Story } from "../../story/story.ts";
import { bareWords, isStopWord, keywords, sharedCount, shorten, stem } from "../../text/words.ts";
import type { Claim } from "./claims.ts";
import { clauseAround, type Fact, type Facts } from "./facts.ts";
import { compareFigures } from "./numbers.ts";

export interface Labels {
  category: string;
  series: string;
  caption: string;
  value: number;
  /** The category names several figures, such as a before and an after. */
  isShared?: boolean;
  /** The line of the source at which the chart stands. */
  line: number;
}

export interface Objection extends Omit<Problem, "at"> {
  /** False where the label may only say the same in other words. */
  isSure: boolean;
  /** The source has another value under this very label. */
  hasRival?: boolean;
}

/** The lines within which figures of prose may be mistaken for each other. */
const NEIGHBOURHOOD = 12;

const isCell = ({ sentence }: Fact): boolean => sentence.origin === "cell";

/** Unlike keywords, these keep numbers and small words, which are all that some labels have. */
function tokensOf(text: string): Set<string> {
  const all = bareWords(text).split(" ").filter(Boolean);
  const telling = all.filter((word) => !isStopWord(word));
  return new Set(
    (telling.length && all.length > 2 ? telling : all).map((word) => (/\d/.test(word) ? word : stem(word))),
  );
}

const allTokensOf = (text: string): Set<string> =>
  new Set(
    bareWords(text)
      .split(" ")
      .map((word) => (/\d/.test(word) ? word : stem(word))),
  );

const shareIn = (words: Set<string>, within: Set<string>): number => sharedCount(words, within) / (words.size || 1);

/** What follows the next figure of its unit names that one. */
function upToNext({ figure, sentence: { text, figures } }: Fact): string {
  const next = figures.find(({ start, unit }) => start > figure.start && !!unit && unit === figure.unit);
  return next && !figure.isRangeEnd ? text.slice(0, next.start) : text;
}

export class LabelTracer {
  private readonly byChapter: Map<number, Fact[]>;
  private readonly words = new Map<Fact, { own: Set<string>; wide: Set<string> }>();

  constructor(
    private readonly story: Story,
    private readonly facts: Facts,
  ) {
    this.byChapter = groupBy(this.facts.all, ({ sentence }) => sentence.chapter);
  }

  /** Nothing where the value is under its labels, or is not in the story at all, which another rule reports. */
  objection(claim: Claim, labels: Labels): Objection | undefined {
    const matches = this.facts.byValue
      .around(claim.figure)
      .filter((fact) => fact.sentence.origin !== "meta" && compareFigures(claim, fact.figure, fact));
    const home = this.story.chapters.findLastIndex(({ line }) => line <= labels.line);
    const [category, series, caption] = [labels.category, labels.series, labels.caption].map(tokensOf) as [
      Set<string>,
      Set<string>,
      Set<string>,
    ];
    const written = allTokensOf(`${labels.category} ${labels.series}`);
    const naming = (words: Set<string>, fact: Fact): number =>
      Math.max(shareIn(words, this.wordsOf(fact).own), 0.8 * shareIn(words, this.wordsOf(fact).wide));
    // Rows that are named alike, in tables that are built alike, are told apart by the caption and by where the chart stands.
    const closeness = (fact: Fact): number => {
      const { own, wide } = this.wordsOf(fact);
      const inTable =
        0.6 * shareIn(own, written) + 0.9 * shareIn(caption, wide) + 0.15 * Number(fact.sentence.chapter === home);
      return 4 * naming(category, fact) + 2 * naming(series, fact) + (isCell(fact) ? inTable : 0);
    };
    const own = best(matches, closeness);
    if (!own) return undefined;
    const toBeat = closeness(own) + 0.1;
    // Prose is loose, so there a rival must bear the whole name, and the value's own clause hardly any of it.
    const isRival = (fact: Fact): boolean =>
      isCell(own)
        ? isCell(fact) && fact.sentence !== own.sentence && closeness(fact) > toBeat
        : !isCell(fact) &&
          fact.figure.unit === own.figure.unit &&
          Math.abs(fact.sentence.line - own.sentence.line) < NEIGHBOURHOOD &&
          naming(category, fact) === 1 &&
          matches.every((match) => shareIn(category, this.wordsOf(match).own) <= 0.5);
    const nearby = [...new Set([home, own.sentence.chapter])].flatMap((chapter) => this.byChapter.get(chapter) ?? []);
    const rival = best(
      nearby.filter(
        (fact) =>
          fact.figure.kind === "quantity" &&
          fact.figure.value !== own.figure.value &&
          !matches.includes(fact) &&
          // "5,368 responses, 2,000 more than before" names both.
          !labels.category.includes(fact.figure.text) &&
          // "It took 40 minutes and now takes 25" says both of one thing.
          !(labels.isShared && matches.some(({ sentence }) => sentence.group === fact.sentence.group)) &&
          isRival(fact),
      ),
      closeness,
    );
    const name = `"${shorten([labels.category, isCell(own) && labels.series].filter(Boolean).join(", "), 60)}"`;
    const said = `"${shorten(own.source.sentence, 90)}"`;
    if (rival) {
      const message = `For ${name} the source has ${rival.figure.text} (line ${rival.source.line}), not ${claim.figure.text}.`;
      // A sentence may name its subject a clause away from its figure.
      const isNamedNearby = matches.some(
        ({ sentence }) => sentence !== rival.sentence && shareIn(category, allTokensOf(sentence.text)) === 1,
      );
      return {
        isSure: true,
        hasRival: isCell(own) || !isNamedNearby,
        message,
        fix: `Correct the value, or name what line ${own.source.line} counts: ${said}`,
      };
    }
    if (isCell(own) && labels.value !== 0 && /^\s*(?:[−–-]|\(.*\)$)/.test(own.sentence.text) !== labels.value < 0) {
      const message = `For ${name} the source has ${own.sentence.text} (line ${own.source.line}), with the other sign.`;
      return { isSure: true, message, fix: `Write ${-labels.value}.` };
    }
    // In prose, what is counted may be named a sentence earlier.
    const isNamed = isCell(own)
      ? naming(category, own) > 0
      : sharedCount(category, allTokensOf(own.sentence.text)) +
          sharedCount(keywords(labels.category), own.surroundings) >
        0;
    if (isNamed) return undefined;
    const message = `${claim.figure.text} is in line ${own.source.line} of the source, but nothing there is called "${shorten(labels.category, 60)}".`;
    return {
      isSure: isCell(own),
      message,
      fix: `See that the label is true of it, or use the source's words: ${said}`,
    };
  }

  /** The words that name a figure, and those with its chapter's headings. */
  private wordsOf(fact: Fact): { own: Set<string>; wide: Set<string> } {
    const known = this.words.get(fact);
    if (known) return known;
    const { text, labels, figures, chapter } = fact.sentence;
    const isAlone = figures.filter(({ kind }) => kind === "quantity").length === 1;
    const own = labels ?? (isAlone ? text : clauseAround(upToNext(fact), fact.figure));
    const { heading, parent } = this.story.chapters[chapter] ?? {};
    const above = `${heading?.text ?? ""} ${this.story.chapters[parent ?? 0]?.heading?.text ?? ""}`;
    const words = { own: allTokensOf(own), wide: allTokensOf(`${own} ${above} ${fact.sentence.row ?? ""}`) };
    this.words.set(fact, words);
    return words;
  }
}
