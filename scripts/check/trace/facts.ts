import { groupBy } from "../../base/lists.ts";
import type { Figure } from "../../figures/figure.ts";
import { unitsNamedIn } from "../../figures/units.ts";
import { lineAt, type Sentence, type Story } from "../../story/story.ts";
import { bareWords, keywords, sharedCount, shorten } from "../../text/words.ts";
import { ByValue } from "./by-value.ts";
import type { Evidence } from "./evidence.ts";

const REACH = 400;

/** The clause around a figure, without the figure. */
export function clauseAround(text: string, { start, end }: Figure): string {
  const before = text
    .slice(Math.max(0, start - 120), start)
    .split(/[,;，；、]\s?(?!\d{3})|\s(?:and|und)\s/)
    .at(-1);
  const after = text.slice(end, end + 120).split(/[,;，；、](?!\d)|\s(?:and|und)\s/)[0];
  return `${before} ${after}`;
}

/** The words on either side of a figure, the nearest first. */
export type Slot = [before: string[], after: string[]];

export function slotOf(text: string, { start, end }: Figure): Slot {
  const words = (part: string): string[] => bareWords(part).split(" ").filter(Boolean);
  return [
    words(text.slice(Math.max(0, start - 80), start))
      .reverse()
      .slice(0, 10),
    words(text.slice(end, end + 80)).slice(0, 10),
  ];
}

/** The words of a text that are not part of a figure. */
export const withoutFigures = (text: string, figures: Figure[]): string =>
  figures
    .map((figure, index) => text.slice(figures[index - 1]?.end ?? 0, figure.boundStart ?? figure.start))
    .join(" ") + text.slice(figures.at(-1)?.end ?? 0);

/** A figure of the story with the words around it, which are worked out only when asked for. */
export class Fact {
  private nearWords?: Set<string>;
  private neighbours?: Slot;

  constructor(
    readonly figure: Figure,
    readonly sentence: Sentence,
    private readonly facts: Facts,
  ) {}

  get source(): NonNullable<Evidence["source"]> {
    const { text, labels } = this.sentence;
    const from = text.length > REACH ? Math.max(0, this.figure.start - REACH / 2) : 0;
    return {
      line: lineAt(this.sentence, this.figure.start),
      sentence: (labels ? `${labels}: ` : from ? "…" : "") + shorten(text.slice(from), REACH),
    };
  }

  get near(): Set<string> {
    this.nearWords ??= keywords(`${clauseAround(this.sentence.text, this.figure)} ${this.sentence.labels ?? ""}`);
    return this.nearWords;
  }

  get slot(): Slot {
    this.neighbours ??= slotOf(this.sentence.text, this.figure);
    return this.neighbours;
  }

  get inSentence(): Set<string> {
    return this.facts.wordsOf(this.sentence);
  }

  /** Its paragraph, the sentence that leads into it, and its chapter's heading. */
  get surroundings(): Set<string> {
    return this.facts.wordsAround(this.sentence);
  }

  /** Whether a bare number takes this unit from words nearby: "in percent", or a table's caption. */
  borrows(unit: string): boolean {
    const { text, figures, origin, labels } = this.sentence;
    const scope =
      origin === "cell" ? `${labels} ${this.facts.leadIn(this.sentence)?.text ?? ""}` : withoutFigures(text, figures);
    // "It takes 25 minutes, where the old boat needs 40."
    const isEcho =
      /^[.,;]/.test(text.slice(this.figure.end)) &&
      figures.findLast(({ end }) => end <= this.figure.start)?.unit === unit;
    return !this.figure.noun && this.figure.kind === "quantity" && (isEcho || unitsNamedIn(scope).includes(unit));
  }
}

export class Facts {
  readonly all: Fact[];
  readonly byValue: ByValue<Fact>;
  private readonly groups: Map<number, Sentence[]>;
  private readonly leadIns = new Map<Sentence, Sentence | undefined>();
  private readonly words = new Map<Sentence, Set<string>>();
  private byWord?: Map<string, number[]>;
  private readonly around = new Map<number, Set<string>>();

  constructor(readonly story: Story) {
    this.all = story.sentences.flatMap((sentence) =>
      sentence.figures.flatMap(readingsOf).map((figure) => new Fact(figure, sentence, this)),
    );
    this.byValue = new ByValue(this.all);
    this.groups = groupBy(story.sentences, ({ group }) => group);
    let [last, before]: (Sentence | undefined)[] = [];
    for (const sentence of story.sentences) {
      if (last?.group !== sentence.group) before = last;
      this.leadIns.set(sentence, before);
      if (sentence.origin !== "cell") last = sentence;
    }
  }

  wordsOf(sentence: Sentence): Set<string> {
    const words = this.words.get(sentence) ?? keywords(`${sentence.text} ${sentence.labels ?? ""}`);
    this.words.set(sentence, words);
    return words;
  }

  /** The facts whose sentences have any of these words, in the story's order. */
  sharing(words: Set<string>): Fact[] {
    if (!this.byWord) {
      this.byWord = new Map();
      for (const [index, { inSentence }] of this.all.entries())
        for (const word of inSentence) this.byWord.get(word)?.push(index) ?? this.byWord.set(word, [index]);
    }
    const indexes = new Set([...words].flatMap((word) => this.byWord?.get(word) ?? []));
    return [...indexes].sort((a, b) => a - b).map((index) => this.all[index] as Fact);
  }

  /** Whether the story speaks of any of these things. */
  mentions(words: Set<string>): boolean {
    return this.story.sentences.some((sentence) => sharedCount(words, this.wordsOf(sentence)) > 0);
  }

  leadIn(sentence: Sentence): Sentence | undefined {
    return this.leadIns.get(sentence);
  }

  wordsAround(sentence: Sentence): Set<string> {
    const known = this.around.get(sentence.group);
    if (known) return known;
    const paragraph = this.groups.get(sentence.group) ?? [];
    const all = [...paragraph, this.leadIn(sentence), this.story.chapters[sentence.chapter]?.heading];
    const words = new Set(all.flatMap((one) => (one ? [...this.wordsOf(one)] : [])));
    this.around.set(sentence.group, words);
    return words;
  }
}

/** "Three out of four" also says three, and four. */
function readingsOf(figure: Figure): Figure[] {
  const counts = (figure.parts ?? []).map(
    (value): Figure => ({ ...figure, value, step: 1, unit: undefined, parts: undefined }),
  );
  return figure.kind === "label" ? [] : [figure, ...counts];
}
