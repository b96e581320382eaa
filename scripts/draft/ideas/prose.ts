import { groupBy, sum } from "../../base/lists.ts";
import type { Sentence } from "../../story/story.ts";
import { wordCount } from "../../text/words.ts";
import type { Idea } from "../idea.ts";

import { ideaAt, type Place, paragraphOf } from "./place.ts";

const STRETCH_WORDS = 110;

/** The running text, in pieces of about a section's worth. */
export function proseIdeas(place: Place): Idea[] {
  const stretches: Sentence[][] = [];
  const length = (sentences: Sentence[] = []): number => sum(sentences.map((sentence) => wordCount(sentence.text)));
  const most = Math.min(STRETCH_WORDS, place.story.words / 7);
  for (const paragraph of place.passages.map(paragraphOf)) {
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
    ...ideaAt(
      place,
      { type: "prose" },
      3.6 + Math.min(1, length(about) / 100) + (index ? 0 : 0.4) + (about.some(isStressed) ? 1.2 : 0),
      [],
      about,
      about[0]?.line,
    ),
    isWholeChapter: index === 0,
  }));
}

/** A whole clause in bold is the author's own choice of what matters. */
const isStressed = ({ runs, text }: Sentence): boolean =>
  runs.some((run) => run.bold && wordCount(run.text) >= 6) && runs.some((run) => !run.bold) && !/^\d/.test(text);
