import type { Story } from "../../story/story.ts";
import type { Idea } from "../idea.ts";
import { passageIdeas } from "./exhibits.ts";
import { figureIdeas, keyFigures } from "./figures.ts";
import { ledParagraphIdeas, listIdeas, sequenceIdeas } from "./lists.ts";
import { isContent, type Place } from "./place.ts";
import { proseIdeas } from "./prose.ts";
import { quotationIdea } from "./quotations.ts";
import { siblingIdeas } from "./siblings.ts";

/** Everything in a story that could become a unit. The plan chooses among these. */
export function gatherIdeas(story: Story, pictureAt: Place["pictureAt"]): Idea[] {
  const ideas = story.chapters.flatMap((chapter, index) => {
    if (!isContent(story, chapter)) return [];
    const place: Place = { story, chapter: index, passages: chapter.passages, language: story.language, pictureAt };
    return [
      ...chapter.passages.flatMap((passage, at) =>
        passage.kind === "list" ? listIdeas(place, passage, at) : passageIdeas(place, passage, at),
      ),
      ...[ledParagraphIdeas, sequenceIdeas, figureIdeas, proseIdeas].flatMap((find) => find(place)),
    ];
  });
  return [...ideas, ...story.quotations.flatMap(quotationIdea), ...siblingIdeas(story), ...keyFigures(story)];
}
