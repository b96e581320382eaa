// The rules whose problems are met while the file is read.
import type { Severity } from "../../base/finding.ts";
import type { ReadingRule } from "../../brief/brief.ts";
import { type Rule, rulesOf } from "../rule.ts";

const met = (id: ReadingRule, severity: Severity, reason: string, example: Rule["example"]): Omit<Rule, "layer"> => ({
  id,
  severity,
  reason,
  example,
  check: ({ brief }) => brief.problems.filter((problem) => problem.rule === id),
});

const PLAIN = "type: statement\nheadline: The ferry runs on time";
const file = (front: string, heading: string, fence: string): string =>
  `${front}\n\n## ${heading}\n\n\`\`\`yaml\n${PLAIN}\n${fence}\n`;
const FRONT = "---\ntype: web-brief\n---";
const GOOD_FILE = file(FRONT, "Section 1: On time", "```");
const chart = (value: string): string =>
  `type: chart\nheadline: Most trips start early\nchart_type: bar\ncategories: [Morning]\nseries:\n  - values:\n      - ${value}`;

const diagram = (opening: string): string =>
  `type: diagram\nheadline: The ferry runs on time\ndiagram: |\n  ${opening}\n  Pier --> Island`;

export const readingRules: Rule[] = rulesOf("schema", [
  met("front-matter", "error", "A brief opens with YAML front matter. Other kinds are never run.", {
    of: "file",
    fails: file("---js\n{ type: 'web-brief' }\n---", "Section 1: On time", "```"),
    passes: GOOD_FILE,
  }),
  met("yaml-syntax", "error", "A block that is not YAML cannot be drawn.", {
    fails: 'type: statement\nheadline: "Never closed',
    passes: PLAIN,
  }),
  met("unit-block", "error", "Each section has one closed YAML block.", {
    of: "file",
    fails: file(FRONT, "Section 1: On time", ""),
    passes: GOOD_FILE,
  }),
  met("unit-stray", "warning", "A block that looks like content stands where nothing is drawn.", {
    of: "file",
    fails: GOOD_FILE + file("", "On time", "```"),
    passes: GOOD_FILE,
  }),
  met("unit-type", "error", "A section's type says how to draw it.", {
    fails: "type: statment\nheadline: The ferry runs on time",
    passes: PLAIN,
  }),
  met("field-missing", "error", "A block needs its required fields.", {
    fails: "type: bullets\nheadline: The ferry runs on time",
    passes: `${PLAIN}`,
  }),
  met("field-invalid", "error", "A value has the wrong shape, or is given twice.", {
    fails: chart("many"),
    passes: chart("62"),
  }),
  met("field-ignored", "warning", "An optional keyword is not one that we know.", {
    fails: `${PLAIN}\nsection_theme: darkish`,
    passes: `${PLAIN}\nsection_theme: dark`,
  }),
  met("field-unknown", "warning", "An unknown key is not drawn; it is usually a slip.", {
    fails: `${PLAIN}\nsublin: Daily`,
    passes: `${PLAIN}\nSubline: Daily`,
  }),
  met("field-colour", "warning", "The theme owns the look.", { fails: `${PLAIN}\nBackground: red`, passes: PLAIN }),
  met("needs-quotes", "warning", "We keep text as written; other YAML readers would not. `--fix` adds the quotes.", {
    fails: "type: statement\nheadline: Good news: the ferry runs on time",
    passes: 'type: statement\nheadline: "Good news: the ferry runs on time"',
  }),
  met("number-form", "warning", "Chart values have a decimal point and no grouping. `--fix` rewrites them.", {
    fails: chart("1,8"),
    passes: chart("1.8"),
  }),
  met("number-ambiguous", "error", "A chart value reads two ways, and the story does not settle it.", {
    fails: chart("7,125"),
    passes: chart("4,380"),
  }),
  met(
    "diagram-syntax",
    "error",
    "Mermaid that cannot be drawn is never shown as text. Flowcharts and gantt charts can.",
    {
      fails: diagram("sequenceDiagram"),
      passes: diagram("flowchart LR"),
    },
  ),
  met("headline-missing", "warning", "Without a headline, the words of the section's heading are drawn.", {
    fails: "type: statement",
    passes: PLAIN,
  }),
]);
