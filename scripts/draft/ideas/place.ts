import { isBackMatter } from "../../story/back-matter.ts";
import type { Chapter, Passage, Sentence, Story } from "../../story/story.ts";
import type { Idea, Material } from "../idea.ts";
import { inOrderOfDates } from "../points.ts";
import { isChatter } from "../wording.ts";

/** A chapter in which ideas are looked for. */
export interface Place {
  story: Story;
  chapter: number;
  passages: Passage[];
  language: string;
  pictureAt(url: string): string | undefined;
}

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

export function ideaAt(
  place: Place,
  material: Material,
  worth: number,
  uses: Sentence[],
  about: Sentence[],
  line: number = uses[0]?.line ?? 0,
): Idea {
  const ordered = material.type === "steps" ? { ...material, points: inOrderOfDates(material.points) } : material;
  return { material: ordered, worth, uses, about, line, chapter: place.chapter };
}

/** The paragraphs next to a passage. A picture is discussed after it; a list or table is introduced before it. */
export function sentencesAround(place: Place, index: number): Sentence[] {
  const before =
    place.passages
      .slice(Math.max(0, index - 2), index)
      .map(paragraphOf)
      .findLast((one) => one.length) ?? [];
  const after =
    place.passages
      .slice(index + 1, index + 3)
      .map(paragraphOf)
      .find((one) => one.some((sentence) => !isChatter(sentence))) ?? [];
  if (place.passages[index]?.kind === "picture") return after.length ? after : before;
  const introducesNext = /[:：]$/.test(after.at(-1)?.text ?? "") || (!!leadInOf(place, index) && before.length > 1);
  return [...(place.passages[index - 1]?.kind === "paragraph" ? before : []), ...(introducesNext ? [] : after)];
}

export function leadInOf(place: Place, index: number): Sentence | undefined {
  const last = paragraphOf(place.passages[index - 1]).at(-1);
  return last && !/[.!?。！？”"]$/.test(last.text) ? last : undefined;
}
