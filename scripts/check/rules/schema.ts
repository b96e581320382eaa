import { OUTSIDE_REMEDY } from "../../base/project.ts";
import { nearest } from "../../base/suggest.ts";
import { withHeld } from "../../blocks/content.ts";
import { positionOf, valueAt } from "../../brief/brief.ts";
import { iconBody, iconNames } from "../../scene/icons.ts";
import { languageCode } from "../../text/language.ts";
import { isScriptUrl, linkTarget } from "../../text/links.ts";
import { parseRuns } from "../../text/runs.ts";
import { shorten } from "../../text/words.ts";
import { ACCENT_REMEDY, accentOf } from "../../theme/look.ts";
import { matchesIn, type Rule, rulesOf, valuesOf } from "../rule.ts";

const PLAIN = "type: statement\nheadline: The ferry runs on time";
const CHART =
  "type: chart\nheadline: Most trips start early\nchart_type: bar\ncategories: [Morning, Evening]\nseries:\n  - values: ";
const TABLE = "type: table\nheadline: Most trips start early\ncolumns: [When, Share]\nrows:\n  - ";
const numbered = (number: number): string =>
  `---\ntype: web-brief\n---\n\n## Section ${number}: On time\n\n\`\`\`yaml\n${PLAIN}\n\`\`\`\n`;

export const schemaRules: Rule[] = rulesOf("schema", [
  {
    id: "version",
    severity: "warning",
    reason: "A brief of another version may hold fields that are not drawn.",
    example: { of: "front matter", fails: "version: 9.0", passes: "version: 1.0" },
    *check({ brief: { front, format } }) {
      const { version } = front.data;
      if (!version || Number.parseInt(version, 10) === Number.parseInt(format.version, 10)) return;
      yield {
        at: positionOf(front, "version"),
        message: `Version ${version} is read as ${format.version}.`,
        fix: "Update Briefsmith if the brief is newer.",
      };
    },
  },
  {
    id: "language-code",
    severity: "warning",
    reason: "The language decides how numbers are read.",
    example: { of: "front matter", fails: "language: Klingon please", passes: "language: en-GB" },
    *check({ brief: { front, language } }) {
      if (!front.data.language || languageCode(front.data.language)) return;
      yield {
        at: positionOf(front, "language"),
        message: `This is no language code; the text reads as "${language}".`,
        fix: "Write en, de, zh or the like.",
      };
    },
  },
  {
    id: "count-stale",
    severity: "warning",
    reason: "The count in the front matter should match the sections. `--fix` sets it.",
    example: { of: "front matter", fails: "sections: 7", passes: "sections: 1" },
    *check({ brief }) {
      const { name, countKey } = brief.format.page;
      const at = valueAt(brief.front, countKey);
      const count = String(brief.headings.filter((heading) => heading.name === name).length);
      if (!at || at.written === count) return;
      const edits = [...matchesIn(brief, at, /\d+/g)]
        .slice(0, 1)
        .map((found) => ({ ...found, length: found.text.length, text: count }));
      yield { at, message: `${countKey} says ${at.written}, but there are ${count}.`, fix: `Write ${count}.`, edits };
    },
  },
  {
    id: "numbering",
    severity: "warning",
    reason: "Sections are drawn in file order, whatever their numbers. `--fix` renumbers them.",
    example: { of: "file", fails: numbered(3), passes: numbered(1) },
    *check({ brief }) {
      const pages = brief.headings.filter((heading) => heading.name === brief.format.page.name);
      const edits = pages.flatMap(({ number, line }, index) => {
        const digits = number !== undefined && number !== index + 1 && /\d+/.exec(brief.lines[line - 1] ?? "");
        return digits ? [{ line, column: digits.index + 1, length: digits[0].length, text: String(index + 1) }] : [];
      });
      const [first] = edits;
      if (first)
        yield {
          at: first,
          message: `This is number ${first.text} in the file, and is drawn there.`,
          fix: "Renumber; `check --fix` does.",
          edits,
        };
    },
  },
  {
    id: "chart-shape",
    severity: "error",
    reason: "Each series has one value for each category, or a value would be lost or mislabelled.",
    example: { fails: `${CHART}[62]`, passes: `${CHART}[62, 38]` },
    *check({ parts }) {
      for (const { block, unit } of withHeld(parts)) {
        if (block.type !== "chart") continue;
        const { categories, series } = block.chart;
        for (const [index, { values }] of series.entries()) {
          if (values.length === categories.length) continue;
          const message = `This series has ${values.length} values for ${categories.length} categories.`;
          yield {
            at: positionOf(unit, "series", index, "values"),
            message,
            fix: "Give one each, split by a comma and a space; null leaves a gap.",
          };
        }
      }
    },
  },
  {
    id: "table-shape",
    severity: "error",
    reason: "A cell beyond the last column would be lost.",
    example: { fails: `${TABLE}[Early, before noon, 62%]`, passes: `${TABLE}["Early, before noon", 62%]` },
    *check({ parts }) {
      for (const { block, unit } of withHeld(parts)) {
        if (block.type !== "table") continue;
        for (const [index, cells] of block.rows.entries()) {
          if (cells.length <= block.columns.length) continue;
          const message = `This row has ${cells.length} cells for ${block.columns.length} columns.`;
          yield {
            at: positionOf(unit, "rows", index),
            message,
            fix: "Put a cell that holds a comma in quotes, or add a column.",
          };
        }
      }
    },
  },
  {
    id: "icon-unknown",
    severity: "warning",
    reason: "Icons are Lucide names; an unknown one is left out.",
    example: {
      fails: "type: feature-grid\nheadline: The ferry runs on time\ncards:\n  - card_headline: Quiet\n    icon: shipp",
      passes:
        "type: feature-grid\nheadline: The ferry runs on time\ncards:\n  - card_headline: Quiet\n    icon: bar-chart-2",
    },
    *check({ brief }) {
      for (const at of valuesOf(brief, "keyword")) {
        if (at.key !== "icon" || iconBody(at.written)) continue;
        const near = nearest(at.written, iconNames(), 4);
        yield {
          at,
          message: `There is no icon "${shorten(at.written, 40)}".`,
          fix: near.length ? `Try ${near.join(", ")}.` : "Choose a name from Lucide, or remove it.",
        };
      }
    },
  },
  {
    id: "unsafe-link",
    severity: "warning",
    reason: "Only http, https, mailto and tel addresses, and `#section-N`, become links. The words stay.",
    example: {
      fails: `${PLAIN}\nsubline: "[Book](javascript:alert(1))"`,
      passes: `${PLAIN}\nsubline: "[Book](https://example.org/ferry)"`,
    },
    *check({ brief, parts }) {
      const anchors = parts.map((part) => part.anchor);
      for (const at of valuesOf(brief, "text", "spoken", "contact", "keyword")) {
        const dropped: string[] = [];
        if (at.kind !== "keyword") parseRuns(at.written, (url) => dropped.push(url));
        else if (/url$/.test(at.key) && !linkTarget(at.written, anchors)) dropped.push(at.written);
        for (const url of dropped) {
          const cause = isScriptUrl(url) ? "would run code" : "leads nowhere from a page that is sent on";
          yield {
            at,
            message: `The link ${shorten(url, 50)} ${cause}, and is dropped.`,
            fix: "Use a whole https:// or mailto: address.",
          };
        }
      }
    },
  },
  {
    id: "image-missing",
    severity: "warning",
    reason:
      "A picture that is missing, remote or outside the project is replaced by the theme's motif. Nothing is fetched.",
    example: { fails: `${PLAIN}\nimage: https://example.org/ferry.png`, passes: `${PLAIN}\nimage: ferry.png` },
    *check({ pictureFaults }) {
      for (const { at, fault } of pictureFaults) {
        const name = shorten(at.written, 70);
        if (fault.fault === "remote")
          yield {
            at,
            message: `${name} is not fetched.`,
            fix: "Save the picture beside the brief, and name that file.",
          };
        if (fault.fault === "outside")
          yield { at, message: `${name} lies outside the project, and is not read.`, fix: OUTSIDE_REMEDY };
        if (fault.fault === "missing")
          yield { at, message: `There is no picture at ${name}.`, fix: "Give its path from the brief's folder." };
      }
    },
  },
  {
    id: "image-corrupt",
    severity: "error",
    reason: "A picture that is there must be whole.",
    example: { fails: `${PLAIN}\nimage: story.md`, passes: `${PLAIN}\nimage: ferry.png` },
    *check({ pictureFaults }) {
      for (const { at, fault } of pictureFaults) {
        if (fault.fault === "corrupt")
          yield {
            at,
            message: `${at.written} cannot be drawn: ${fault.cause}.`,
            fix: "Export it again as PNG or JPEG, or remove the field.",
          };
      }
    },
  },
  {
    id: "accent-unknown",
    severity: "warning",
    reason: "An accent that is no colour is ignored.",
    example: { of: "front matter", fails: "accent: sunny", passes: "accent: #FF6600" },
    *check({ brief: { front } }) {
      const { accent } = front.data;
      if (accent && !accentOf(accent))
        yield { at: positionOf(front, "accent"), message: `"${accent}" is no colour.`, fix: ACCENT_REMEDY };
    },
  },
  {
    id: "theme-unknown",
    severity: "warning",
    reason: "A theme that cannot be found is replaced by editorial.",
    example: { of: "front matter", fails: "theme: bordroom", passes: "theme: boardroom" },
    check: ({ themeProblem }) => (themeProblem ? [themeProblem] : []),
  },
]);
