import { best, bestInOrder, groupBy } from "../base/lists.ts";
import type { Sentence, Story } from "../story/story.ts";
import { bareWords } from "../text/words.ts";
import type { Idea } from "./idea.ts";
import { type Written, writeUp } from "./write-up.ts";

/** Below this an idea would be padding. The bar rises once there are enough units for a page. */
const LEAST_WORTH = 1;
/** How many ideas of a type are weighed, so that a book takes no longer to plan than a report. */
const MOST_IDEAS = 50;

const REPEAT_COST: Partial<Record<Idea["material"]["type"], number>> = {
  prose: 0.4,
  chart: 0.35,
  stats: 0.4,
  quote: 1.2,
  stat: 1.2,
};

/** The top-level chapter that a chapter belongs to. */
export function areaOf(story: Story, chapter: number): number {
  const parent = story.chapters[chapter]?.parent;
  return parent === undefined ? chapter : areaOf(story, parent);
}

/** Chooses the ideas that tell the story best together: every part of it, in varied forms, and nothing twice. */
export function plan(
  story: Story,
  ideas: Idea[],
  limit: number,
  taken: Set<Sentence>,
  holds: (written: Written) => boolean,
  /** How much it counts against an idea that others are like it, or near it. A deck can bear more of that than a page. */
  fussiness: number = 1,
): Written[] {
  const chosen: Written[] = [];
  const count = (isAlike: (other: Idea) => boolean): number => chosen.filter(({ idea }) => isAlike(idea)).length;
  // The cover and the close speak for their chapters already.
  const framed = new Set(
    [...taken].filter((sentence) => sentence.origin === "prose").map((sentence) => areaOf(story, sentence.chapter)),
  );
  const gain = ({ idea, weakness }: Written): number => {
    const { type } = idea.material;
    const area = areaOf(story, idea.chapter);
    // A quotation does not stand for its chapter.
    const isNew =
      type !== "quote" &&
      count((other) => areaOf(story, other.chapter) === area && other.material.type !== "quote") === 0;
    const novelty = !isNew ? 0 : area === 0 || framed.has(area) ? 1.5 : 4;
    const crowding =
      story.chapters.length > 1
        ? 0.4 * count((other) => areaOf(story, other.chapter) === area) +
          0.4 * count((other) => other.chapter === idea.chapter)
        : 0;
    const order = [...chosen.map((one) => one.idea), idea].sort((a, b) => a.line - b.line);
    const neighbours = [-1, 1].filter((side) => order[order.indexOf(idea) + side]?.material.type === type).length;
    const distance = Math.min(...chosen.map((other) => Math.abs(other.idea.line - idea.line)), 30) / 60;
    const sameness =
      count((other) => other.material.type === type) * (REPEAT_COST[type] ?? 0.7) +
      neighbours * (type === "quote" ? 2.5 : 0.5);
    // A chapter that is a card already needs no prose of its own.
    const heading = story.chapters[idea.chapter]?.heading;
    const isCard = type === "prose" && heading && chosen.some((other) => other.idea.uses.includes(heading));
    return (
      idea.worth -
      (type === "quote" ? 1 : fussiness) * ((isCard ? 1.2 : 0) + crowding + sameness) +
      novelty +
      distance -
      weakness * (type === "prose" ? 0.8 : 0.3)
    );
  };

  let open = [...groupBy(ideas, (idea) => idea.material.type).values()].flatMap((alike) =>
    bestInOrder(alike, MOST_IDEAS, (idea) => idea.worth),
  );
  const drafts = new Map<Idea, Written | undefined>();
  while (chosen.length < limit) {
    const candidates = open.flatMap((idea) => {
      // A write-up stands until another unit takes one of its sentences.
      if (!drafts.has(idea) || drafts.get(idea)?.shows.some((sentence) => taken.has(sentence)))
        drafts.set(idea, writeUp(idea, story, taken));
      const written = drafts.get(idea);
      const isRepeat =
        written?.headline &&
        chosen.some((other) => bareWords(other.headline ?? "") === bareWords(written.headline ?? ""));
      return written && !isRepeat && !idea.uses.some((sentence) => taken.has(sentence)) ? [written] : [];
    });
    const next = best(candidates, gain);
    if (!next || gain(next) < LEAST_WORTH * (chosen.length < 4 ? 1 : 2.6)) break;
    open = open.filter((idea) => idea !== next.idea);
    if (!holds(next)) continue;
    chosen.push(next);
    for (const sentence of next.shows) taken.add(sentence);
  }
  chosen.sort((a, b) => a.idea.line - b.idea.line);
  // The units of one chapter go under one label, so that the navigation has it once.
  return chosen.map((written) => {
    const label =
      written.label && chosen.find((other) => other.label && other.idea.chapter === written.idea.chapter)?.label;
    return { ...written, label: label === written.headline ? written.label : label };
  });
}
