import { OUTSIDE_REMEDY } from "../../base/project.ts";
import { positionOf } from "../../brief/brief.ts";
import { detectLanguage } from "../../text/language.ts";
import { plainText } from "../../text/runs.ts";
import { type Rule, rulesOf, valuesOf } from "../rule.ts";
import { unusedChapters } from "../trace/coverage.ts";
import type { TraceRule } from "../trace/evidence.ts";

const saying = (words: string, rest: string = ""): string =>
  `type: statement\nheadline: The ferry runs on time\nsubline: ${words}${rest}`;
const quoting = (words: string, speaker: string = "The skipper"): string =>
  `type: testimonial\nquote: ${words}\nauthor_name: ${speaker}`;
const SAID = "I can hear the gulls again";
const derived = (value: string): string =>
  saying(`A crossing is ${value} shorter`, `\nderived: [{value: ${value}, from: (40 - 25) / 40}]`);

export const traced = (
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
    *check({ story, scene, isStoryOutside, brief: { front } }) {
      if (story || scene.flow) return;
      const cause = isStoryOutside
        ? "The story that the brief names lies outside the project, and is not read"
        : front.data.source_path
          ? `There is no story at ${front.data.source_path}`
          : "The brief names no story";
      yield {
        at: positionOf(front, "source_path"),
        message: `${cause}, so no figure, quotation or link was traced.`,
        fix: isStoryOutside ? OUTSIDE_REMEDY : "Set source_path (relative to the brief), or pass --source.",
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
    *check({ story, brief, passages, tracing, scene }) {
      // One sheet, or a few cards, are not meant to tell the whole story, and a report has it all.
      const isWhole = !scene.deck?.sheet && !scene.deck?.pictures && !scene.flow;
      const unused =
        story?.language === brief.language && isWhole ? unusedChapters(story, brief, passages, tracing) : [];
      if (!unused.length) return;
      const names = unused.slice(0, 6).map(({ text, line }) => `"${text}" (line ${line})`);
      const message = `No ${brief.format.page.name} seems to draw on the story's ${names.join(", ")}${unused.length > 6 ? ` and ${unused.length - 6} more` : ""}.`;
      yield {
        at: positionOf(brief.front, "source_path"),
        message,
        fix: "Use each, or name it in transformation_notes as left out.",
      };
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
