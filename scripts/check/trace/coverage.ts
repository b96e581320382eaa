import { sum } from "../../base/lists.ts";
import type { Brief } from "../../brief/brief.ts";
import type { Passage } from "../../scene/design.ts";
import { isBackMatter } from "../../story/back-matter.ts";
import { type Chapter, proseOf, type Sentence, type Story } from "../../story/story.ts";
import { plainText } from "../../text/runs.ts";
import { bareWords, keywords, sharedCount } from "../../text/words.ts";
import { valuesOf } from "../rule.ts";
import type { Tracing } from "./evidence.ts";

const SUBSTANTIAL_WORDS = 60;

/** The headings of the chapters from which the brief has neither evidence nor words, and which its notes do not name. */
export function unusedChapters(
  story: Story,
  brief: Brief,
  passages: Passage[],
  tracing: Tracing | undefined,
): Sentence[] {
  const lines = tracing?.evidence.flatMap((one) => one.source?.line ?? []) ?? [];
  const notes = bareWords(brief.front.data.transformation_notes ?? "");
  const said = [
    ...valuesOf(brief, "text", "spoken").map(({ written }) => plainText(written)),
    ...passages.map(({ text }) => text),
  ]
    .map((text) => keywords(text))
    .filter((words) => words.size >= 3);
  const isEchoed = ({ text }: Sentence): boolean => {
    const own = keywords(text);
    return said.some((words) => sharedCount(words, own) >= Math.max(3, Math.min(5, words.size / 2)));
  };
  return areasOf(story).flatMap((area, index, areas) => {
    const [heading, end] = [area[0]?.heading, areas[index + 1]?.[0]?.line ?? Infinity];
    if (!heading || sum(area.map((chapter) => chapter.words)) < SUBSTANTIAL_WORDS || isBackMatter(heading.text))
      return [];
    if (notes.includes(bareWords(heading.text)) || lines.some((line) => line >= heading.line && line < end)) return [];
    return area.some(
      (chapter) => (chapter.heading && isEchoed(chapter.heading)) || chapter.passages.flatMap(proseOf).some(isEchoed),
    )
      ? []
      : [heading];
  });
}

/** The top-level chapters, each with the chapters inside it. */
function areasOf({ chapters }: Story): Chapter[][] {
  const areas: Chapter[][] = [];
  for (const chapter of chapters.slice(1)) {
    if (chapter.parent === undefined) areas.push([chapter]);
    else areas.at(-1)?.push(chapter);
  }
  return areas;
}
