import { MermaidError } from "../../brief/mermaid/diagram.ts";
import { readMermaid } from "../../brief/mermaid/mermaid.ts";
import type { Passage, Sentence } from "../../story/story.ts";
import type { Idea } from "../idea.ts";
import { firstClauseOf, seriesInSentence } from "../series.ts";
import { tableMaterials } from "../tables.ts";

import { ideaAt, type Place, paragraphOf, sentencesAround } from "./place.ts";

export function passageIdeas(place: Place, passage: Passage, index: number): Idea[] {
  const about = sentencesAround(place, index);
  const { line } = passage;
  if (passage.kind === "table")
    return tableMaterials(passage).map(([material, worth]) =>
      ideaAt(place, material, worth, passage.head, about, line),
    );
  if (passage.kind === "code" && passage.language === "mermaid") {
    const isDrawable = !(readMermaid(passage.code) instanceof MermaidError);
    return isDrawable ? [ideaAt(place, { type: "diagram", diagram: passage.code }, 8, [], about, line)] : [];
  }
  if (passage.kind === "code") {
    const isListing =
      passage.code.trim() &&
      passage.code.split("\n").length <= 24 &&
      !/^(?:math|dot|plantuml)$/.test(passage.language ?? "");
    return isListing
      ? [ideaAt(place, { type: "code", code: passage.code, language: passage.language }, 5, [], about, line)]
      : [];
  }
  if (passage.kind !== "picture") return seriesIdeas(place, paragraphOf(passage));
  const series = seriesInSentence(passage.alt);
  if (series)
    return [
      ideaAt(
        place,
        { type: "chart", ...series },
        series.categories.some((name) => /^(?:yes|ja)$/i.test(name)) ? 4 : 7.5,
        [passage.alt],
        about,
        line,
      ),
    ];
  const path = place.pictureAt(passage.url);
  return path ? [ideaAt(place, { type: "image", path, alt: passage.alt.text }, 5.8, [passage.alt], about, line)] : [];
}

export function seriesIdeas(place: Place, sentences: Sentence[]): Idea[] {
  return sentences.flatMap((sentence) => {
    const series = seriesInSentence(sentence);
    return series
      ? [
          {
            ...ideaAt(place, { type: "chart", ...series }, 8, [sentence], sentences),
            firstClause: firstClauseOf(sentence, place.language),
          },
        ]
      : [];
  });
}
