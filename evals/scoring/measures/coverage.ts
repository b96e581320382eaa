// Stricter than the rule `chapter-unused`, which passes over short chapters and those that the brief's notes name.
import type { Brief } from "../../../scripts/brief/brief.ts";
import type { Evidence } from "../../../scripts/check/trace/evidence.ts";
import { isBackMatter } from "../../../scripts/story/back-matter.ts";
import { readPortfolio } from "../../../scripts/story/portfolio/read-portfolio.ts";
import { proseOf, type Story } from "../../../scripts/story/story.ts";
import { plainText } from "../../../scripts/text/runs.ts";
import { bareWords, keywords, sharedCount, wordCount } from "../../../scripts/text/words.ts";
import { keepsAll, showsOneIdea, takesPortfolio } from "../cases.ts";
import { type Mark, type Measure, NOT_APPLICABLE } from "../measure.ts";

/** Any of these tells a chapter: a share of the words that only it has, some claims, or one whole sentence. */
const TOLD = { ownWords: 0.25, claims: 2, sentenceWords: 6 };

interface Topic {
  name: string;
  isTold: boolean;
}

export const coverage: Measure = {
  meaning: "The share of the story's chapters, or of a portfolio's solutions, that the audience gets to see.",
  appliesTo: (kind) => !showsOneIdea(kind) && !keepsAll(kind),
  mark: ({ kind, brief, tracing }, story) =>
    toldShare(takesPortfolio(kind) ? solutionsOf(story, brief) : chaptersOf(story, brief, tracing?.evidence ?? [])),
};

function toldShare(topics: Topic[]): Mark {
  if (!topics.length) return NOT_APPLICABLE;
  const untold = topics.filter(({ isTold }) => !isTold);
  return { value: 1 - untold.length / topics.length, faults: untold.map(({ name }) => `Not shown: ${name}`) };
}

function solutionsOf(story: Story, brief: Brief): Topic[] {
  const named = new Set(
    brief.units
      .filter(({ name }) => name === brief.format.page.name)
      .flatMap(({ values }) => values.filter(({ key }) => key === "name" || key === "block_id"))
      .map(({ written }) => bareWords(plainText(written))),
  );
  return (readPortfolio(story)?.solutions ?? []).map(({ id, name }) => ({
    name,
    isTold: named.has(bareWords(name)) || named.has(bareWords(id)),
  }));
}

function chaptersOf(story: Story, brief: Brief, evidence: Evidence[]): Topic[] {
  // Speaker's notes are left out: the whole story can be pasted there.
  const shown = brief.units.flatMap(({ values }) => values.filter(({ kind }) => kind === "text" || kind === "number"));
  const shownText = shown.map(({ written }) => plainText(written)).join("\n");
  const [shownWords, shownBare] = [keywords(shownText), bareWords(shownText)];
  // A small number in words, such as "three", is found in some chapter by chance.
  const shownClaims = evidence.filter(
    ({ type, claim, line }) => (type !== "number" || /\d/.test(claim)) && shown.some((value) => value.line === line),
  );
  const wordsOf = story.chapters.map((_, index) =>
    keywords(
      story.sentences
        .filter(({ chapter, origin }) => chapter === index && origin !== "heading" && origin !== "footnote")
        .map(({ text }) => text)
        .join("\n"),
    ),
  );
  return story.chapters.flatMap(({ heading, line, passages }, index) => {
    if (!heading || !passages.length || isBackMatter(heading.text)) return [];
    const own = new Set(
      [...(wordsOf[index] ?? [])].filter((word) =>
        wordsOf.every((words, other) => other === index || !words.has(word)),
      ),
    );
    const end = story.chapters[index + 1]?.line ?? Infinity;
    const claims = new Set(
      shownClaims.filter(({ source }) => source && source.line >= line && source.line < end).map(({ claim }) => claim),
    );
    const isEchoed = sharedCount(own, shownWords) >= Math.max(1, own.size * TOLD.ownWords);
    const figures = story.sentences
      .filter(({ chapter, origin }) => chapter === index && origin !== "footnote")
      .flatMap((sentence) => sentence.figures.filter(({ text }) => /\d/.test(text)));
    const enough = figures.length > TOLD.claims ? TOLD.claims : 1;
    const isQuoted = passages
      .flatMap(proseOf)
      .some(({ text }) => wordCount(text) >= TOLD.sentenceWords && shownBare.includes(bareWords(text)));
    return { name: heading.text, isTold: isEchoed || isQuoted || claims.size >= enough };
  });
}
