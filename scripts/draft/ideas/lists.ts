// Ideas from lists, and from paragraphs that work like one.
import { isPresent } from "../../base/lists.ts";
import { type List, proseOf, type Sentence } from "../../story/story.ts";
import { unquote } from "../../text/sentences.ts";
import { capitalize, displayLength, wordCount } from "../../text/words.ts";
import type { Idea, Material, Point } from "../idea.ts";
import {
  datedSentences,
  isBeforeAndAfter,
  isDated,
  orderedSentences,
  pointOf,
  stepOf,
  tellsOfOrder,
} from "../points.ts";
import { seriesInList, seriesInSentence } from "../series.ts";
import { strongestStat } from "../stats.ts";
import { asTitle, bareMarkup, isChatter, joinSentences, markup, opening, trimmed } from "../wording.ts";
import { seriesIdeas } from "./exhibits.ts";
import { statRow } from "./figures.ts";
import { ideaAt, leadInOf, type Place, paragraphOf, sentencesAround } from "./place.ts";

const MOST_POINTS = 9;

/** Each thing that a list could be shown as. */
export function listIdeas(place: Place, list: List, index: number): Idea[] {
  const items = list.items.map((item) => item.sentences);
  // A list of what people said gives quotations, and its figures are theirs.
  if (items.every(([first]) => first && unquote(first.text) !== first.text)) return [];
  const [uses, about, leadIn] = [items.flat(), sentencesAround(place, index), leadInOf(place, index)];
  const ideas: Idea[] = [];
  const offer = (material: Material, worth: number, near: Sentence[] = about): void =>
    void ideas.push({ ...ideaAt(place, material, worth, uses, near), leadIn });

  const series = seriesInList(list);
  const isCaption = leadIn && !isChatter(leadIn) && wordCount(leadIn.text) <= 10;
  if (series) offer({ type: "chart", ...series, caption: isCaption ? asTitle(bareMarkup(leadIn)) : undefined }, 8.4);

  const cards = cardsOf(items);
  const heading = place.story.chapters[place.chapter]?.heading;
  const isSequence = (list.ordered && tellsOfOrder(`${leadIn?.text} ${heading?.text}`)) || !!cards?.every(isDated);
  const completesLeadIn = items.every(([first]) => /^\p{Ll}/u.test(first?.text ?? ""));
  const steps = isSequence || (list.ordered && !cards && !completesLeadIn) ? stepsOf(items, place.language) : undefined;
  if (steps)
    offer(
      { type: "steps", points: steps },
      isSequence ? 8.2 : 6.2,
      about.filter((one) => one.line < (uses[0]?.line ?? 0)),
    );
  else if (cards && cards.filter((card) => /^\d/.test(card.title)).length < 3)
    offer({ type: "cards", points: cards }, cards.length > 2 ? 7.2 : 5.5);

  const bullets = bulletsOf(list);
  const isCounted = items.every(([first]) => first?.figures.length);
  if (bullets.length >= 2 && bullets.length <= 14)
    offer({ type: "bullets", bullets }, bullets.length > 2 && !isCounted ? 5.4 : 3.6);

  const isSingle = (sentence: Sentence): boolean => !seriesInSentence(sentence);
  const stats = [leadIn ? [leadIn] : [], ...items].flatMap(
    (item) => strongestStat(item.slice(0, 2).filter(isSingle), place.language) ?? [],
  );
  if (!isSequence && stats.length >= Math.max(3, items.length * 0.4)) {
    ideas.push({ ...statRow(place, stats, series ? 5 : 7.8, about), leadIn, uses: uses.filter(isSingle) });
  }
  return [...ideas, ...comparedLists(place, list, index), ...items.flatMap((item) => seriesIdeas(place, item))];
}

/** The items as points, if each opens with words of its own. */
function cardsOf(items: Sentence[][]): Point[] | undefined {
  const points = items.map((item) => pointOf(item));
  if (items.length < 2 || items.length > MOST_POINTS || !points.every(isPresent)) return undefined;
  return points.filter((point) => !point.body).length <= 1 ? points : undefined;
}

function stepsOf(items: Sentence[][], language: string): Point[] | undefined {
  const steps = items.map((item) => stepOf(item, language));
  return items.length >= 3 && items.length <= MOST_POINTS && steps.every(isPresent) ? steps : undefined;
}

/** "Today:" and a list, then "Tomorrow:" and another. */
function comparedLists(place: Place, list: List, index: number): Idea[] {
  const [first, second, other] = [leadInOf(place, index), leadInOf(place, index + 2), place.passages[index + 2]];
  if (!first || !second || other?.kind !== "list") return [];
  if (!isBeforeAndAfter(first.text, second.text) || displayLength(first.text + second.text) > 110) return [];
  const sides = [
    { label: asTitle(bareMarkup(first)), bullets: bulletsOf(list) },
    { label: asTitle(bareMarkup(second)), bullets: bulletsOf(other) },
  ];
  const uses = [...list.items.flatMap((item) => item.sentences), ...proseOf(other), first, second];
  const earlier = place.passages
    .slice(0, index)
    .flatMap(paragraphOf)
    .filter((sentence) => sentence !== first);
  return [ideaAt(place, { type: "comparison", sides }, 8.5, uses, earlier.slice(-4))];
}

/** Paragraphs that each open in bold. */
export function ledParagraphIdeas(place: Place): Idea[] {
  const led = place.passages.map(paragraphOf).flatMap((sentences) => {
    const point = pointOf(sentences, true);
    return point?.body ? [{ point, sentences }] : [];
  });
  if (led.length < 2 || led.length > 8) return [];
  const uses = led.flatMap(({ sentences }) => sentences);
  const points = led.map(({ point }) => point);
  const about = place.passages.flatMap(paragraphOf).filter((sentence) => sentence.line < (uses[0]?.line ?? 0));
  const material: Material = { type: points.every(isDated) ? "steps" : "cards", points };
  return [{ ...ideaAt(place, material, led.length > 2 ? 7.6 : 4.6, uses, about), isWholeChapter: true }];
}

export function sequenceIdeas(place: Place): Idea[] {
  const sentences = place.passages.flatMap((passage) =>
    passage.kind === "list" ? proseOf(passage) : paragraphOf(passage),
  );
  return [datedSentences(sentences), orderedSentences(sentences, place.language)]
    .filter(isPresent)
    .map(({ points, uses }) => ({
      ...ideaAt(
        place,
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

export function bulletsOf({ items }: List): string[] {
  return items.flatMap(({ sentences }) => {
    const [first] = sentences;
    const said = opening(sentences, 20);
    if (!first || first.hasGap) return [];
    return capitalize(said.length > 1 ? joinSentences(said.map((one) => markup(one))) : trimmed(markup(first)));
  });
}
