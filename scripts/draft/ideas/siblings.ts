import { groupBy, isPresent } from "../../base/lists.ts";
import { type Chapter, proseOf, type Story } from "../../story/story.ts";
import { displayLength } from "../../text/words.ts";
import type { Idea, Material, Point } from "../idea.ts";
import { chapterPoint, isBeforeAndAfter, isDated } from "../points.ts";
import { headingWords } from "../wording.ts";
import { bulletsOf } from "./lists.ts";
import { isContent, paragraphOf } from "./place.ts";

/** Sibling chapters side by side: as cards, as a timeline if they follow the years, or as before and after. */
export function siblingIdeas(story: Story): Idea[] {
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
