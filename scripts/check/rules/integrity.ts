import { sum } from "../../base/lists.ts";
import { positionOf } from "../../brief/brief.ts";
import { isBackMatter } from "../../story/back-matter.ts";
import { type Chapter, proseOf, type Story } from "../../story/story.ts";
import { detectLanguage } from "../../text/language.ts";
import { plainText } from "../../text/runs.ts";
import { bareWords, keywords, sharedCount } from "../../text/words.ts";
import { type Rule, rulesOf, valuesOf } from "../rule.ts";
import type { TraceRule } from "../trace/evidence.ts";

const SUBSTANTIAL_WORDS = 60;

const saying = (words: string, rest: string = ""): string =>
  `type: statement\nheadline: The ferry runs on time\nsubline: ${words}${rest}`;
const quoting = (words: string, speaker: string = "The skipper"): string =>
  `type: testimonial\nquote: ${words}\nauthor_name: ${speaker}`;
const SAID = "I can hear the gulls again";
const derived = (value: string): string =>
  saying(`A crossing is ${value} shorter`, `\nderived: [{value: ${value}, from: (40 - 25) / 40}]`);

const traced = (
  id: TraceRule,
  severity: Rule["severity"],
  reason: string,
  example: Rule["example"],
): Omit<Rule, "layer"> => ({
  id,
  severity,
  reason,
  example,
  check: ({ tracing }) => tracing?.problems.filter((problem) => problem.rule === id) ?? [],
});

/** The top-level chapters, each with the chapters inside it. */
function areasOf({ chapters }: Story): Chapter[][] {
  const areas: Chapter[][] = [];
  for (const chapter of chapters.slice(1)) {
    if (chapter.parent === undefined) areas.push([chapter]);
    else areas.at(-1)?.push(chapter);
  }
  return areas;
}

export const integrityRules: Rule[] = rulesOf("integrity", [
  traced(
    "figure-untraced",
    "error",
    "Every number is in the story, with its unit, or is honestly rounded from one that is.",
    {
      fails: saying("It makes 4,830 crossings a year"),
      passes: saying("It makes nearly 4,400 crossings a year"),
    },
  ),
  traced(
    "figure-doubtful",
    "warning",
    "The number is in the story, but seems to be about something else, or is said more strongly.",
    {
      fails: saying("62% of nurses resigned"),
      passes: saying("62% of trips start before noon"),
    },
  ),
  traced("figure-given", "info", "The number or words come from the user, by `given` in the front matter.", {
    of: "file",
    fails: `---\ntype: web-brief\nsource_path: story.md\ngiven: [15-minute call]\n---\n## Section 1\n\`\`\`yaml\n${saying("Book a 15-minute call")}\n\`\`\``,
    passes: `---\ntype: web-brief\nsource_path: story.md\n---\n## Section 1\n\`\`\`yaml\n${saying("A crossing takes 25 minutes")}\n\`\`\``,
  }),
  traced(
    "derived-wrong",
    "error",
    "A derived figure's inputs are in the story, and its arithmetic holds at the precision written.",
    {
      fails: derived("45%"),
      passes: derived("38%"),
    },
  ),
  traced(
    "quote-untraced",
    "error",
    "A quotation is word for word. Other quotation marks and a marked cut (…) are fine.",
    {
      fails: quoting("I always hear the gulls now"),
      passes: quoting("“I can hear … again”"),
    },
  ),
  traced(
    "quote-doubtful",
    "warning",
    "A quotation is translated, or cut across a denial, or its speaker is not the story's.",
    {
      fails: quoting(SAID, "The harbour mayor"),
      passes: quoting(SAID),
    },
  ),
  traced("link-untraced", "error", "Every link is in the story. A call to action's address counts as given.", {
    fails: saying("See https://example.org/ferry-2"),
    passes: saying("See https://example.org/ferry"),
  }),
  {
    id: "source-missing",
    severity: "warning",
    reason: "With no story at hand nothing is traced, and integrity is reported as not-run.",
    example: { of: "front matter", fails: "source_path: gone.md", passes: "source_path: story.md" },
    *check({ story, brief: { front } }) {
      if (story) return;
      const cause = front.data.source_path
        ? `There is no story at ${front.data.source_path}`
        : "The brief names no story";
      yield {
        at: positionOf(front, "source_path"),
        message: `${cause}, so no figure, quotation or link was traced.`,
        fix: "Set source_path (relative to the brief), or pass --source.",
      };
    },
  },
  {
    id: "chapter-unused",
    severity: "warning",
    reason:
      "A chapter that no section draws on may have been forgotten. Naming it in `transformation_notes` says that it was not.",
    example: {
      of: "front matter",
      fails: "title: Ferry",
      passes: "transformation_notes: Winter moorings left out on purpose",
    },
    *check({ story, brief, tracing }) {
      if (!story || story.language !== brief.language) return;
      const said = valuesOf(brief, "text").map((value) => keywords(plainText(value.written)));
      const lines = tracing?.evidence.flatMap((one) => one.source?.line ?? []) ?? [];
      const notes = bareWords(brief.front.data.transformation_notes ?? "");
      const areas = areasOf(story);
      for (const [index, area] of areas.entries()) {
        const [heading, end] = [area[0]?.heading, areas[index + 1]?.[0]?.line ?? Infinity];
        if (!heading || sum(area.map((chapter) => chapter.words)) < SUBSTANTIAL_WORDS || isBackMatter(heading.text))
          continue;
        if (notes.includes(bareWords(heading.text)) || lines.some((line) => line >= heading.line && line < end))
          continue;
        const sentences = area
          .flatMap((chapter) => [chapter.heading, ...chapter.passages.flatMap(proseOf)])
          .map((one) => keywords(one?.text ?? ""));
        if (
          said.some((words) =>
            sentences.some((sentence) => sharedCount(words, sentence) >= Math.max(3, Math.min(5, words.size / 2))),
          )
        )
          continue;
        const message = `No section seems to draw on "${heading.text}" (line ${heading.line} of the story).`;
        yield {
          at: positionOf(brief.front, "source_path"),
          message,
          fix: "Use it, or name it in transformation_notes as left out.",
        };
      }
    },
  },
  {
    id: "mixed-languages",
    severity: "warning",
    reason: "A brief keeps to its language, quotations aside.",
    example: {
      fails: `${saying("It is on time and it is the best of the fleet")}\nsection_label: Die Fähre ist nicht mit dem Bus zu vergleichen`,
      passes: saying("It sails"),
    },
    *check({ brief }) {
      for (const at of valuesOf(brief, "text")) {
        const found = /^(?:quote|source|author_)/.test(at.key) ? undefined : detectLanguage(plainText(at.written), 3);
        if (found && found !== brief.language)
          yield {
            at,
            message: `This reads as "${found}" in a brief in "${brief.language}".`,
            fix: "Translate it, or correct `language`.",
          };
      }
    },
  },
]);
