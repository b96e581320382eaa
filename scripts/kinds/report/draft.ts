import { InputError } from "../../base/finding.ts";
import { chooseFrom } from "../../base/suggest.ts";
import type { DraftedBrief } from "../../brief/write-brief.ts";
import { isContent } from "../../draft/ideas/place.ts";
import type { Story } from "../../story/story.ts";
import { wholeOf } from "../../story/whole/read-whole.ts";
import { plainText } from "../../text/runs.ts";
import { shorten } from "../../text/words.ts";
import type { DraftOptions } from "../kind.ts";
import { type Candidate, nameOf } from "./candidate.ts";
import { choose } from "./choose.ts";
import { numbersIn } from "./find-charts.ts";
import { sequencesIn } from "./find-sequences.ts";
import { Places } from "./places.ts";
import { reportFormat, VISUAL_NAMES } from "./schema.ts";

export function draftReport(story: Story, options: DraftOptions): DraftedBrief {
  const { language } = story;
  const { density = "balanced", types = [], exclude = [] } = options;
  const unknown = [...types, ...exclude].find((name) => !VISUAL_NAMES.some((known) => known === name));
  if (unknown) throw new InputError(`There is no type of visual "${unknown}".`, chooseFrom(unknown, [...VISUAL_NAMES]));
  const isAmong = (names: string[], one: Candidate): boolean =>
    names.includes(nameOf(one)) || names.includes(one.fields.type);
  const isAllowed = (one: Candidate): boolean => (!types.length || isAmong(types, one)) && !isAmong(exclude, one);
  // Bars can show what any other chart of a few series can.
  const allowed = (one: Candidate): Candidate[] =>
    [
      one,
      ...(one.fields.type === "chart" && one.fields.series.length <= 3
        ? [{ ...one, fields: { ...one.fields, chart_type: "bar" as const } }]
        : []),
    ]
      .filter(isAllowed)
      .slice(0, 1);

  // Prose without data stays prose, unless more is asked for.
  const sumsUp = density === "rich" || types.includes("summary");
  const candidates = story.chapters.flatMap((chapter, index) => {
    if (density === "none" || !isContent(story, chapter)) return [];
    const place = { story, chapter: index, passages: chapter.passages, language, pictureAt: options.pictureAt };
    return [...numbersIn(place), ...sequencesIn(place, sumsUp)].flatMap(allowed);
  });
  const places = new Places(wholeOf(story).blocks);
  const unitOf = (candidate: Candidate, index: number): DraftedBrief["units"][number] => {
    const { type, caption, ...content } = candidate.fields;
    const name = shorten(plainText(caption ?? story.chapters[candidate.chapter]?.heading?.text ?? type), 80);
    return {
      heading: `Visual ${index + 1}: ${name}`,
      data: { type, caption, ...places.wordsFor(candidate.line), ...content },
    };
  };
  const units = choose(
    candidates,
    story,
    density,
    (one) => !!places.wordsFor(one.line) && options.holds(unitOf(one, 0)),
  ).map(unitOf);
  const { type, version } = reportFormat;
  return {
    front: { type, version, language, ...options.front, visuals: units.length },
    title: `Report Brief: ${options.front.title ?? story.title ?? ""}`.trim(),
    units,
  };
}
