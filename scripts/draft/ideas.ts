// Everything in a story that could become a unit. The plan chooses among these.
import { bestInOrder, groupBy, isPresent, sum, uniqueBy } from "../base/lists.ts";
import { isBackMatter } from "../story/back-matter.ts";
import {
  type Chapter,
  type List,
  type Passage,
  proseOf,
  type Quotation,
  type Sentence,
  type Story,
} from "../story/story.ts";
import { hasHan } from "../text/language.ts";
import { escapeMarkup } from "../text/runs.ts";
import { splitSentences, unquote } from "../text/sentences.ts";
import { capitalize, displayLength, wordCount } from "../text/words.ts";
import type { Idea, Material, Point } from "./idea.ts";
import {
  chapterPoint,
  datedSentences,
  isBeforeAndAfter,
  isDated,
  orderedSentences,
  pointOf,
  stepOf,
  tellsOfOrder,
} from "./points.ts";
import { firstClauseOf, seriesInList, seriesInSentence } from "./series.ts";
import { changeAcross, type FoundStat, statsIn, strongestStat } from "./stats.ts";
import { tableMaterials } from "./tables.ts";
import { asTitle, bareMarkup, headingWords, isChatter, joinSentences, markup, opening, trimmed } from "./wording.ts";

const STRETCH_WORDS = 110;

/** The chapters that carry the argument. */
export const isContent = (story: Story, { heading, parent }: Chapter): boolean =>
  !isBackMatter(heading?.text ?? "") && (parent === undefined || isContent(story, story.chapters[parent] as Chapter));

/** A paragraph's sentences. One that is all in italics is a credit or an editor's note. */
export function paragraphOf(passage: Passage | undefined): Sentence[] {
  if (passage?.kind !== "paragraph") return [];
  return passage.sentences.every(({ runs }) => runs.every((run) => run.italic || !run.text.trim()))
    ? []
    : passage.sentences;
}

export function gatherIdeas(story: Story, pictureAt: (url: string) => string | undefined): Idea[] {
  const ideas = story.chapters.flatMap((chapter, index) =>
    isContent(story, chapter) ? new ChapterIdeas(story, index, pictureAt).all() : [],
  );
  return [...ideas, ...story.quotations.flatMap(quotationIdea), ...siblingIdeas(story), ...keyFigures(story)];
}

class ChapterIdeas {
  private readonly passages: Passage[];
  private readonly language: string;

  constructor(
    private readonly story: Story,
    private readonly chapter: number,
    private readonly pictureAt: (url: string) => string | undefined,
  ) {
    this.passages = story.chapters[chapter]?.passages ?? [];
    this.language = story.language;
  }

  all(): Idea[] {
    const ofPassages = this.passages.flatMap((passage, index) => this.ofPassage(passage, index));
    return [...ofPassages, ...this.ledParagraphs(), ...this.sequences(), ...this.figures(), ...this.stretches()];
  }

  private idea(
    material: Material,
    worth: number,
    uses: Sentence[],
    about: Sentence[],
    line: number = uses[0]?.line ?? 0,
  ): Idea {
    return { material, worth, uses, about, line, chapter: this.chapter };
  }

  /** The paragraphs next to a passage. A picture is discussed after it; a list or table is introduced before it. */
  private around(index: number): Sentence[] {
    const before =
      this.passages
        .slice(Math.max(0, index - 2), index)
        .map(paragraphOf)
        .findLast((one) => one.length) ?? [];
    const after =
      this.passages
        .slice(index + 1, index + 3)
        .map(paragraphOf)
        .find((one) => one.some((sentence) => !isChatter(sentence))) ?? [];
    if (this.passages[index]?.kind === "picture") return after.length ? after : before;
    const introducesNext = /[:：]$/.test(after.at(-1)?.text ?? "") || (!!this.leadIn(index) && before.length > 1);
    return [...(this.passages[index - 1]?.kind === "paragraph" ? before : []), ...(introducesNext ? [] : after)];
  }

  private leadIn(index: number): Sentence | undefined {
    const last = paragraphOf(this.passages[index - 1]).at(-1);
    return last && !/[.!?。！？”"]$/.test(last.text) ? last : undefined;
  }

  private ofPassage(passage: Passage, index: number): Idea[] {
    const about = this.around(index);
    const { line } = passage;
    if (passage.kind === "list") return this.ofList(passage, index, about);
    if (passage.kind === "table")
      return tableMaterials(passage).map(([material, worth]) => this.idea(material, worth, passage.head, about, line));
    if (passage.kind === "code") {
      const isListing =
        passage.code.trim() &&
        passage.code.split("\n").length <= 24 &&
        !/^(?:mermaid|math|dot|plantuml)$/.test(passage.language ?? "");
      return isListing
        ? [this.idea({ type: "code", code: passage.code, language: passage.language }, 5, [], about, line)]
        : [];
    }
    if (passage.kind !== "picture") return this.seriesIn(paragraphOf(passage));
    const series = seriesInSentence(passage.alt);
    if (series)
      return [
        this.idea(
          { type: "chart", ...series },
          series.categories.some((name) => /^(?:yes|ja)$/i.test(name)) ? 4 : 7.5,
          [passage.alt],
          about,
          line,
        ),
      ];
    const path = this.pictureAt(passage.url);
    return path ? [this.idea({ type: "image", path, alt: passage.alt.text }, 5.8, [passage.alt], about, line)] : [];
  }

  private seriesIn(sentences: Sentence[]): Idea[] {
    return sentences.flatMap((sentence) => {
      const series = seriesInSentence(sentence);
      return series
        ? [
            {
              ...this.idea({ type: "chart", ...series }, 8, [sentence], sentences),
              firstClause: firstClauseOf(sentence, this.language),
            },
          ]
        : [];
    });
  }

  private ofList(list: List, index: number, about: Sentence[]): Idea[] {
    const items = list.items.map((item) => item.sentences);
    const uses = items.flat();
    const leadIn = this.leadIn(index);
    // A list of what people said gives quotations, and its figures are theirs.
    if (items.every(([first]) => first && unquote(first.text) !== first.text)) return [];
    const found: [Material, number][] = [];
    const series = seriesInList(list);
    const caption =
      leadIn && !isChatter(leadIn) && wordCount(leadIn.text) <= 10 ? asTitle(bareMarkup(leadIn)) : undefined;
    if (series) found.push([{ type: "chart", ...series, caption }, 8.4]);

    const points = items.map((item) => pointOf(item));
    const isLed = points.every(isPresent) && points.filter((point) => point.body).length >= points.length - 1;
    const completesLeadIn = items.every(([first]) => /^\p{Ll}/u.test(first?.text ?? ""));
    const isSequence =
      (list.ordered && tellsOfOrder(`${leadIn?.text} ${this.story.chapters[this.chapter]?.heading?.text}`)) ||
      (isLed && points.every(isDated));
    const steps = items.map((item) => stepOf(item, this.language));
    if (
      (isSequence || (list.ordered && !isLed && !completesLeadIn)) &&
      items.length >= 3 &&
      items.length <= 9 &&
      steps.every(isPresent)
    )
      found.push([{ type: "steps", points: steps }, isSequence ? 8.2 : 6.2]);
    else if (
      isLed &&
      items.length >= 2 &&
      items.length <= 9 &&
      points.filter((point) => /^\d/.test(point.title)).length < 3
    )
      found.push([{ type: "cards", points }, items.length > 2 ? 7.2 : 5.5]);
    const bullets = bulletsOf(list);
    const isCounted = items.every(([first]) => first?.figures.length);
    if (bullets.length >= 2 && bullets.length <= 14)
      found.push([{ type: "bullets", bullets }, bullets.length > 2 && !isCounted ? 5.4 : 3.6]);
    const ideas: Idea[] = found.map(([material, worth]) => ({
      ...this.idea(
        material,
        worth,
        uses,
        material.type === "steps" ? about.filter((one) => one.line < (uses[0]?.line ?? 0)) : about,
      ),
      leadIn,
    }));

    const stats = [leadIn ? [leadIn] : [], ...items].flatMap(
      (item) =>
        strongestStat(
          item.slice(0, 2).filter((one) => !seriesInSentence(one)),
          this.language,
        ) ?? [],
    );
    if (!isSequence && stats.length >= 3 && stats.length >= items.length * 0.4)
      ideas.push({
        ...this.statRow(stats, series ? 5 : 7.8, about),
        leadIn,
        uses: uses.filter((one) => !seriesInSentence(one)),
      });
    const other = this.passages[index + 2];
    const otherLead = this.leadIn(index + 2);
    if (
      leadIn &&
      otherLead &&
      other?.kind === "list" &&
      isBeforeAndAfter(leadIn.text, otherLead.text) &&
      displayLength(leadIn.text + otherLead.text) <= 110
    ) {
      const sides = [
        { label: asTitle(bareMarkup(leadIn)), bullets },
        { label: asTitle(bareMarkup(otherLead)), bullets: bulletsOf(other) },
      ];
      const earlier = this.passages
        .slice(0, index)
        .flatMap(paragraphOf)
        .filter((sentence) => sentence !== leadIn);
      ideas.push(
        this.idea(
          { type: "comparison", sides },
          8.5,
          [...uses, ...proseOf(other), leadIn, otherLead],
          earlier.slice(-4),
        ),
      );
    }
    return [...ideas, ...items.flatMap((item) => this.seriesIn(item))];
  }

  private statRow(stats: FoundStat[], worth: number, about: Sentence[]): Idea {
    const chosen = strongest(stats);
    return this.idea(
      rowOf(chosen),
      worth,
      chosen.map((stat) => stat.sentence),
      about,
    );
  }

  /** Paragraphs that each open in bold. */
  private ledParagraphs(): Idea[] {
    const led = this.passages.map(paragraphOf).flatMap((sentences) => {
      const point = pointOf(sentences, true);
      return point?.body ? [{ point, sentences }] : [];
    });
    if (led.length < 2 || led.length > 8) return [];
    const uses = led.flatMap(({ sentences }) => sentences);
    const points = led.map(({ point }) => point);
    const about = this.passages.flatMap(paragraphOf).filter((sentence) => sentence.line < (uses[0]?.line ?? 0));
    const material: Material = { type: points.every(isDated) ? "steps" : "cards", points };
    return [{ ...this.idea(material, led.length > 2 ? 7.6 : 4.6, uses, about), isWholeChapter: true }];
  }

  private sequences(): Idea[] {
    const sentences = this.passages.flatMap((passage) =>
      passage.kind === "list" ? proseOf(passage) : paragraphOf(passage),
    );
    return [datedSentences(sentences), orderedSentences(sentences, this.language)]
      .filter(isPresent)
      .map(({ points, uses }) => ({
        ...this.idea(
          { type: "steps", points },
          7.4,
          uses,
          sentences
            .slice(0, sentences.indexOf(uses[0] as Sentence))
            .slice(-2)
            .reverse(),
        ),
        isWholeChapter: true,
      }));
  }

  /** The figures of the running text: a row where there are several, and the strongest each by itself. */
  private figures(): Idea[] {
    const paragraphs = this.passages.map(paragraphOf);
    const leadIns = this.passages.flatMap((passage, index) => (passage.kind === "list" && this.leadIn(index)) || []);
    const stats = paragraphs
      .flat()
      .filter((sentence) => !seriesInSentence(sentence) && !leadIns.includes(sentence))
      .flatMap((sentence) => statsIn(sentence, this.language));
    const prose = paragraphs.flat();
    const changes = prose
      .slice(1)
      .flatMap((next, index) => changeAcross(prose[index] as Sentence, next, this.language) ?? []);
    const strong = stats.filter(
      (stat) => isFitForRow(stat) && !changes.some((change) => change.sentence === stat.sentence),
    );
    const alone = uniqueBy([...changes, ...stats.toSorted((a, b) => b.strength - a.strength)], (stat) => stat.sentence);
    const singles = alone
      .filter((stat) => stat.strength >= 0.6 && !stat.isVague)
      .slice(0, 3)
      .map(({ number, label, sentence, strength, saysAll }) => {
        const place = prose.indexOf(sentence);
        const isLone = !prose.some((other) => other !== sentence && other.group === sentence.group);
        const about = prose
          .slice(Math.max(0, place - (isLone ? 3 : 1)), place + 3)
          .filter((other) => (isLone ? other.line <= sentence.line : other.group === sentence.group));
        return this.idea(
          { type: "stat", stat: { number, label }, saysAll },
          4.4 + Math.min(3, strength * 0.6),
          [sentence],
          about,
        );
      });
    const near = paragraphs.filter((sentences) => strong.some((stat) => sentences.includes(stat.sentence))).flat();
    return strongest(strong).length >= 3 ? [this.statRow(strong, 7.3, near), ...singles] : singles;
  }

  /** The running text, in pieces of about a section's worth. */
  private stretches(): Idea[] {
    const stretches: Sentence[][] = [];
    const length = (sentences: Sentence[] = []): number => sum(sentences.map((sentence) => wordCount(sentence.text)));
    const most = Math.min(STRETCH_WORDS, this.story.words / 7);
    for (const paragraph of this.passages.map(paragraphOf)) {
      // A text with no blank lines is one long paragraph.
      const pieces =
        length(paragraph) > 2 * STRETCH_WORDS
          ? [...groupBy(paragraph.entries(), ([index]) => Math.floor(index / 5)).values()].map((piece) =>
              piece.map(([, one]) => one),
            )
          : [paragraph];
      for (const piece of pieces) {
        const last = stretches.at(-1);
        if (last && length(last) < most) last.push(...piece);
        else if (piece.length) stretches.push([...piece]);
      }
    }
    return stretches.map((about, index) => ({
      ...this.idea(
        { type: "prose" },
        3.6 + Math.min(1, length(about) / 100) + (index ? 0 : 0.4),
        [],
        about,
        about[0]?.line,
      ),
      isWholeChapter: index === 0,
    }));
  }
}

function bulletsOf({ items }: List): string[] {
  return items.flatMap(({ sentences }) => {
    const [first] = sentences;
    const said = opening(sentences, 20);
    if (!first || first.hasGap) return [];
    return capitalize(said.length > 1 ? joinSentences(said.map((one) => markup(one))) : trimmed(markup(first)));
  });
}

const isFitForRow = ({ strength, isVague, context = "" }: FoundStat): boolean =>
  strength >= 1.2 && wordCount(context) <= (isVague ? 18 : 26);

/** The best four, no two of the same number, and no sentence twice as a context. */
const strongest = (stats: FoundStat[]): FoundStat[] =>
  bestInOrder(
    uniqueBy(
      uniqueBy(
        stats.toSorted((a, b) => b.strength - a.strength),
        (stat) => stat.number,
      ),
      (stat) => stat.context ?? stat.label,
    ).sort((a, b) => stats.indexOf(a) - stats.indexOf(b)),
    4,
    (stat) => stat.strength,
  );

const rowOf = (stats: FoundStat[]): Material => ({
  type: "stats",
  stats: stats.map(({ number, label, context }) => ({ number, label, context })),
});

/** The strongest figures of the whole story, for where no one chapter has enough. */
function keyFigures(story: Story): Idea[] {
  const sentences = story.chapters
    .filter((chapter) => isContent(story, chapter))
    .flatMap(({ passages }) => passages.flatMap(paragraphOf));
  const all = sentences
    .filter((sentence) => !seriesInSentence(sentence))
    .flatMap((sentence) => strongestStat([sentence], story.language) ?? []);
  const stats = strongest(
    bestInOrder(
      all.filter((stat) => isFitForRow(stat) && stat.strength >= 1.8),
      40,
      (stat) => stat.strength,
    ),
  );
  if (stats.length < 3 || new Set(stats.map((stat) => stat.sentence.chapter)).size < 2) return [];
  const uses = stats.map((stat) => stat.sentence);
  return [{ material: rowOf(stats), chapter: 0, line: 0, worth: 6.2, uses, about: uses }];
}

function quotationIdea({ text, speaker, role, line, chapter, sentences, standsAlone }: Quotation): Idea[] {
  const kept: string[] = [];
  for (const sentence of splitSentences(text)) {
    if (kept.length && wordCount([...kept, sentence].join(" ")) > 58) break;
    kept.push(sentence);
  }
  const words = joinSentences(kept).replace(/[,，]$|(?<=\p{L})$/u, (end) =>
    !end && !speaker && !standsAlone ? "" : hasHan(text) ? "。" : ".",
  );
  const count = wordCount(words);
  if (
    count < 5 ||
    count > 80 ||
    /^\p{Ll}/u.test(words) ||
    sentences.some((one) => one.hasGap) ||
    (!speaker && isChatter({ text })) ||
    (!standsAlone && !speaker && !/[.!?。！]$/.test(words))
  )
    return [];
  const worth =
    5.2 +
    (speaker ? 1.2 : 0) +
    (standsAlone ? 0.5 : 0) +
    (/\d/.test(words) ? 0.8 : 0) -
    Math.abs(count - 24) / 40 -
    (words.includes("[") ? 1 : 0);
  const quote = escapeMarkup(words) + (kept.length < splitSentences(text).length ? " …" : "");
  return [
    {
      material: { type: "quote", quote, speaker: speaker && escapeMarkup(speaker), role: role && escapeMarkup(role) },
      chapter,
      line,
      worth,
      uses: sentences,
      about: [],
    },
  ];
}

/** Sibling chapters side by side: as cards, as a timeline if they follow the years, or as before and after. */
function siblingIdeas(story: Story): Idea[] {
  const families = groupBy(
    story.chapters.filter((chapter) => chapter.heading && isContent(story, chapter)),
    (chapter) => chapter.parent,
  );
  return [...families].flatMap(([parent, children]) => {
    const comparisons = children.flatMap((first, index) => comparedChapters(story, first, children[index + 1], parent));
    const cards = children.map(chapterPoint);
    const home = parent === undefined ? undefined : story.chapters[parent];
    if (!home || parent === undefined || children.length < 3 || children.length > 8 || !cards.every(isPresent))
      return comparisons;
    const years = cards.map((card) => card.year ?? Number.NaN);
    const isYearly = years.every((year, index) => year > (years[index - 1] ?? 0));
    const points = cards.map(
      ({ point, year }): Point => (isYearly && !isDated(point) ? { ...point, when: String(year) } : point),
    );
    const isSequence =
      isYearly ||
      points.every(isDated) ||
      children.every(({ heading }) => /^(?:Step|Phase|Stage|Schritt|Stufe) \d/.test(heading?.text ?? ""));
    const material: Material = { type: isSequence ? "steps" : "cards", points };
    const uses = cards.flatMap((card) => card.uses);
    return [
      ...comparisons,
      {
        material,
        chapter: parent,
        line: children[0]?.line ?? home.line,
        worth: isSequence ? 8 : 6.9,
        uses,
        about: home.passages.flatMap(paragraphOf),
        isWholeChapter: true,
      },
    ];
  });
}

function comparedChapters(
  story: Story,
  first: Chapter,
  second: Chapter | undefined,
  parent: number | undefined,
): Idea[] {
  const pair = [first, second].flatMap((chapter) => {
    const list = chapter?.passages.find((passage) => passage.kind === "list");
    return chapter?.heading && list && list.items.length <= 6 && displayLength(chapter.heading.text) <= 40
      ? [{ heading: chapter.heading, list }]
      : [];
  });
  if (pair.length < 2 || !isBeforeAndAfter(pair[0]?.heading.text ?? "", pair[1]?.heading.text ?? "")) return [];
  const sides = pair.map(({ heading, list }) => ({ label: headingWords(heading), bullets: bulletsOf(list) }));
  const about = [parent === undefined ? undefined : story.chapters[parent], second, first].flatMap(
    (chapter) => chapter?.passages.flatMap(paragraphOf) ?? [],
  );
  const uses = pair.flatMap(({ list }) => proseOf(list));
  return [
    {
      material: { type: "comparison", sides },
      chapter: parent ?? story.chapters.indexOf(first),
      line: first.line,
      worth: 8.5,
      uses,
      about,
      isWholeChapter: true,
    },
  ];
}
