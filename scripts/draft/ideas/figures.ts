// Ideas from figures: one alone, or several in a row.
import { bestInOrder, uniqueBy } from "../../base/lists.ts";
import type { Sentence, Story } from "../../story/story.ts";
import { wordCount } from "../../text/words.ts";
import type { Idea, Material } from "../idea.ts";
import { seriesInSentence } from "../series.ts";
import { changeAcross, type FoundStat, statsIn, strongestStat } from "../stats.ts";

import { ideaAt, isContent, leadInOf, type Place, paragraphOf } from "./place.ts";

/** The figures of the running text: a row where there are several, and the strongest each by itself. */
export function figureIdeas(place: Place): Idea[] {
  const paragraphs = place.passages.map(paragraphOf);
  const leadIns = place.passages.flatMap((passage, index) => (passage.kind === "list" && leadInOf(place, index)) || []);
  const prose = paragraphs.flat();
  const stats = prose
    .filter((sentence) => !seriesInSentence(sentence) && !leadIns.includes(sentence))
    .flatMap((sentence) => statsIn(sentence, place.language));
  const changes = prose
    .slice(1)
    .flatMap((next, index) => changeAcross(prose[index] as Sentence, next, place.language) ?? []);
  const strong = stats.filter(
    (stat) => isFitForRow(stat) && !changes.some((change) => change.sentence === stat.sentence),
  );
  const alone = uniqueBy([...changes, ...stats.toSorted((a, b) => b.strength - a.strength)], (stat) => stat.sentence);
  const singles = alone
    .filter((stat) => stat.strength >= 0.6 && !stat.isVague)
    .slice(0, 3)
    .map(({ number, label, sentence, strength, saysAll }) => {
      const at = prose.indexOf(sentence);
      const isLone = !prose.some((other) => other !== sentence && other.group === sentence.group);
      const about = prose
        .slice(Math.max(0, at - (isLone ? 3 : 1)), at + 3)
        .filter((other) => (isLone ? other.line <= sentence.line : other.group === sentence.group));
      return ideaAt(
        place,
        { type: "stat", stat: { number, label }, saysAll },
        4.4 + Math.min(3, strength * 0.6),
        [sentence],
        about,
      );
    });
  const near = paragraphs.filter((sentences) => strong.some((stat) => sentences.includes(stat.sentence))).flat();
  return strongest(strong).length >= 3 ? [statRow(place, strong, 7.3, near), ...singles] : singles;
}

export function statRow(place: Place, stats: FoundStat[], worth: number, about: Sentence[]): Idea {
  const chosen = strongest(stats);
  return ideaAt(
    place,
    rowOf(chosen),
    worth,
    chosen.map((stat) => stat.sentence),
    about,
  );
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
export function keyFigures(story: Story): Idea[] {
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
