import { best, bestInOrder } from "../base/lists.ts";
import type { Sentence, Story } from "../story/story.ts";
import { bareWords } from "../text/words.ts";
import type { Idea } from "./idea.ts";
import { type Written, writeUp } from "./write-up.ts";

/** Below this an idea would be padding. */
const LEAST_WORTH = 1;
/** How many ideas are weighed, so that a book takes no longer to plan than a report. */
const MOST_IDEAS = 160;

/** Chooses the ideas that tell the story best together: every part of it, in varied forms, and nothing twice. */
export function plan(
  story: Story,
  ideas: Idea[],
  limit: number,
  taken: Set<Sentence>,
  holds: (written: Written) => boolean,
): Written[] {
  const areaOf = (chapter: number): number => {
    const parent = story.chapters[chapter]?.parent;
    return parent === undefined ? chapter : areaOf(parent);
  };
  const chosen: Written[] = [];
  const count = (isAlike: (other: Idea) => boolean): number => chosen.filter(({ idea }) => isAlike(idea)).length;
  const gain = ({ idea, weakness }: Written): number => {
    const inArea = count((other) => areaOf(other.chapter) === areaOf(idea.chapter));
    const { type } = idea.material;
    const alike = count((other) => other.material.type === type);
    // A quotation does not stand for its chapter, and the opening is on the cover already.
    const isNew =
      count((other) => areaOf(other.chapter) === areaOf(idea.chapter) && other.material.type !== "quote") === 0 &&
      type !== "quote";
    const novelty = isNew ? (idea.chapter === 0 ? 1.5 : 4) : 0;
    const crowding =
      story.chapters.length > 1 ? 0.45 * inArea + 0.5 * count((other) => other.chapter === idea.chapter) : 0;
    const distance = Math.min(...chosen.map((other) => Math.abs(other.idea.line - idea.line)), 30) / 60;
    return (
      idea.worth +
      novelty +
      distance -
      crowding -
      0.6 * weakness -
      alike * (type === "prose" ? 0.4 : type === "quote" ? 1.5 : 0.9)
    );
  };

  let open = bestInOrder(ideas, MOST_IDEAS, (idea) => idea.worth);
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
    if (!next || gain(next) < LEAST_WORTH) break;
    open = open.filter((idea) => idea !== next.idea);
    if (!holds(next)) continue;
    chosen.push(next);
    for (const sentence of next.shows) taken.add(sentence);
  }
  return chosen.sort((a, b) => a.idea.line - b.idea.line);
}
