import { parse } from "node:path";
import { readFigures } from "../figures/read-figures.ts";
import type { Sentence, Story } from "../story/story.ts";
import { hasHan } from "../text/language.ts";
import { escapeMarkup } from "../text/runs.ts";
import { splitSentences } from "../text/sentences.ts";
import { displayLength, isStopWord, keywords, sharedCount, wordCount } from "../text/words.ts";
import { bestClaim } from "./claims.ts";
import { paragraphOf } from "./ideas/place.ts";
import { statsIn } from "./stats.ts";
import {
  bareMarkup,
  headingWords,
  isQuotable,
  joinSentences,
  leansBack,
  markup,
  opening,
  withoutEmoji,
} from "./wording.ts";

export interface Opening {
  headline: string;
  subline?: string;
  /** The words of the headline to accent. */
  highlight?: string;
  /** Whose story it is, for a header. */
  name?: string;
  shows: Sentence[];
}

const SUBLINE_WORDS = 36;
const GENRE = /^(?:post-?mortem|case study|report|update|press release|guide|fallstudie|bericht|用户案例|案例)$/i;
const ABSTRACT =
  /^(?:(?:In )?this (?:post|article|report|paper)|(?:In )?diese[mr] (?:Beitrag|Artikel|Bericht)|本篇|本文)/i;

/** The cover: the story's title, or its first claim, and the sentence that sums it up. */
export function openingOf(story: Story): Opening {
  const lead = story.chapters
    .flatMap(({ passages }) => passages.map(paragraphOf))
    .filter((one) => one.length)
    .slice(0, 4)
    .flat()
    .filter(
      ({ text }) =>
        !/^(?:Prepared|Written|Posted|Published) by |^(?:By|Von) \p{Lu}|^For the meeting|^\w+: .*\|/u.test(text),
    );
  const claim = story.title
    ? undefined
    : bestClaim(lead.slice(0, 4), story.language, "", ({ sentence }) => (sentence === lead[0] ? 2.5 : 0));
  const firstHeading = story.chapters.find((chapter) => chapter.heading)?.heading;
  const anyWords = story.sentences.find(
    (sentence) => sentence.origin !== "meta" && displayLength(sentence.text) <= 160,
  );
  const fallback = firstHeading ? headingWords(firstHeading) : escapeMarkup(anyWords?.text ?? parse(story.path).name);
  const headline = story.title ? escapeMarkup(withoutEmoji(story.title) || story.title) : (claim?.text ?? fallback);
  const shows = claim ? [claim.sentence] : !story.title && !firstHeading && anyWords ? [anyWords] : [];

  const summary = summaryOf(story);
  // A sentence full of figures does more as a row of stats.
  const free = lead.filter((sentence) => !shows.includes(sentence) && statsIn(sentence, story.language).length < 3);
  const abstract = free.find(
    (sentence, index) =>
      index < 2 &&
      wordCount(sentence.text) <= SUBLINE_WORDS * 1.5 &&
      (ABSTRACT.test(sentence.text) || sentence.runs.every((run) => run.bold)),
  );
  const start = free.findIndex(
    (sentence) =>
      isQuotable(sentence) &&
      wordCount(sentence.text) >= 6 &&
      (sentence === free[0] || !leansBack(sentence.text)) &&
      wordCount(sentence.text) <= SUBLINE_WORDS * 1.5,
  );
  const first = summary
    ? []
    : abstract
      ? [abstract]
      : start < 0
        ? []
        : opening(
            free.slice(start).filter((one) => one.group === free[start]?.group),
            SUBLINE_WORDS,
          );
  const said = first.filter(
    (sentence, index) => index === 0 || (isQuotable(sentence) && wordCount(first[0]?.text ?? "") < 16),
  );
  const echoes = summary
    ? lead.filter(
        (sentence) => sharedCount(keywords(sentence.text), keywords(summary)) >= keywords(sentence.text).size * 0.75,
      )
    : [];
  return {
    headline,
    subline: summary
      ? escapeMarkup(summary)
      : joinSentences(said.map((sentence) => (sentence === abstract ? bareMarkup(sentence) : markup(sentence)))) ||
        undefined,
    highlight: headline.includes("\\") ? undefined : highlightOf(headline),
    name: nameOf(story),
    shows: [...shows, ...said, ...echoes],
  };
}

/** The author's own summary, or the sentences of it that fit. */
function summaryOf({ meta, title, language }: Story): string | undefined {
  const stated = [meta.subtitle, meta.description, meta.excerpt, meta.summary].find(
    (text) => text && text !== title && !/<\/?[a-z][^>]*>|\]\(|(?:\.{3}|…)$/.test(text),
  );
  const sentences = splitSentences(stated?.replaceAll("\\*", "*") ?? "");
  const kept = sentences.filter(
    (_, index) => wordCount(sentences.slice(0, index + 1).join(" ")) <= SUBLINE_WORDS * (index ? 1 : 1.4),
  );
  return kept.length && readFigures(kept.join(" "), language).length < 6 ? joinSentences(kept) : undefined;
}

/** The second half of a title in two parts; else its last words. */
export function highlightOf(headline: string): string | undefined {
  const second = /(?:[:,] |[：，｜])(.{4,})$/.exec(headline)?.[1];
  if (second || hasHan(headline)) return second;
  const words = headline.split(" ");
  if (words.length < 4 || /\.$/.test(headline)) return undefined;
  const lastSmall = words.findLastIndex((word, index) => isStopWord(word) && index < words.length - 1);
  return words.slice(lastSmall >= words.length / 3 ? lastSmall + 1 : -2).join(" ");
}

function nameOf({ meta, title, sentences, language }: Story): string | undefined {
  const stated = meta.customer ?? meta.company ?? meta.organization ?? meta.organisation ?? meta.provider;
  if (stated || !title) return stated;
  const [part = ""] = title.split(/[:,] |[：，｜]| [–—|-] /);
  if (displayLength(part) <= 34 && !GENRE.test(part)) return part;
  // The first name in the title that the story itself uses as one.
  const text = sentences
    .filter((sentence) => sentence.origin === "prose")
    .map((sentence) => sentence.text)
    .join(" ");
  const names = title.match(language === "de" ? /\b[A-Z][A-Z\d]+\b/g : /[A-Z\d][\w.]*(?: (?:& )?[A-Z][\w.]*)*/g) ?? [];
  const uses = (name: string): number =>
    text.split(new RegExp(`(?<![.!?] |^)${name.split(" ").slice(0, 2).join(" ").replaceAll(".", "\\.")}`)).length - 1;
  return names.find(
    (name) =>
      name.length > 2 &&
      name.length <= 44 &&
      name !== title &&
      !GENRE.test(name) &&
      !isStopWord(name) &&
      uses(name) > 1,
  );
}

export const authorOf = ({ meta }: Story): string | undefined =>
  [meta.author, meta.authors].find((names) => names && /\p{Lu}|\p{Lo}/u.test(names));

export function dateOf({ meta, language }: Story): string | undefined {
  const day = new Date(`${/^\d{4}-\d\d-\d\d/.exec(meta.date ?? "")?.[0]}T00:00:00Z`);
  return Number.isNaN(day.getTime())
    ? undefined
    : day.toLocaleDateString(language, { dateStyle: "long", timeZone: "UTC" });
}
