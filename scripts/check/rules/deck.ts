// The rules about slides and their diagrams.
import { uniqueBy } from "../../base/lists.ts";
import { nearest } from "../../base/suggest.ts";
import { withHeld } from "../../blocks/content.ts";
import { positionOf } from "../../brief/brief.ts";
import { vertexNamed } from "../../brief/mermaid/mermaid.ts";
import { isReferences } from "../../story/back-matter.ts";
import { parseRuns } from "../../text/runs.ts";
import { wordCount } from "../../text/words.ts";
import { placeOf, type Rule, valuesOf } from "../rule.ts";

const BANNER_WORDS = 12;

const slide = (layout: string, rest: string = ""): string =>
  `Layout: ${layout}\nSlide-Title: The ferry runs on time${rest}`;
const several = (...layouts: string[]): string => layouts.map((layout) => slide(layout)).join("\n~\n");
const flow = (id: string): string =>
  slide("process-flow", `\nDiagram: |\n  graph LR\n  pier --> island\nDetail-Grid:\n  ${id}:\n    - Cast off`);
const cited = slide("statement", "\nSubline: It sails daily.[1](https://example.org/ferry)");
const schedule = (year: number): string =>
  `---\ntype: web-brief\nsource_path: story.md\ngiven: [Refit in 2031]\n---\n## Section 1\n\`\`\`yaml\ntype: diagram\nheadline: The ferry runs on time\ndiagram: |\n  gantt\n  Refit :${year}-03-01, 2w\n\`\`\``;

export const deckRules: Rule[] = [
  {
    id: "detail-unknown",
    layer: "schema",
    severity: "error",
    kind: "slides",
    reason: "`Detail-Grid` names boxes of the diagram by id or by their words; any other entry would be lost.",
    example: { fails: flow("peer"), passes: flow("pier") },
    *check({ parts }) {
      for (const { block, unit } of withHeld(parts)) {
        if (block.type !== "diagram") continue;
        const ids = block.diagram.type === "flowchart" ? block.diagram.vertices.map(({ id }) => id) : [];
        for (const id of block.details.keys()) {
          if (vertexNamed(block.diagram, id)) continue;
          const [near] = nearest(id, ids);
          const fix = `${near ? `Did you mean ${near}? ` : ""}Use one of: ${ids.join(", ") || "a flowchart's ids"}.`;
          yield { at: positionOf(unit, "detail_grid", id), message: `The diagram has no box "${id}".`, fix };
        }
      }
    },
  },
  {
    id: "banner-length",
    layer: "message",
    severity: "warning",
    kind: "slides",
    reason: `A banner has at most ${BANNER_WORDS} words.`,
    example: {
      fails: slide("statement", "\nBottom-Banner: It sails in rain and in fog and in snow and all the year round"),
      passes: slide("statement", "\nBottom-Banner: It sails in any weather"),
    },
    *check({ parts }) {
      for (const part of parts) {
        const words = wordCount(part.banner?.text ?? "");
        if (!part.banner || part.isInternal || words <= BANNER_WORDS) continue;
        yield {
          at: placeOf(part.banner, part),
          message: `The banner has ${words} words.`,
          fix: `Cut ${words - BANNER_WORDS}.`,
        };
      }
    },
  },
  {
    id: "slide-order",
    layer: "visual",
    severity: "warning",
    kind: "slides",
    reason: "The title slide comes first, and references last.",
    example: { fails: several("references", "title-slide"), passes: several("title-slide", "references") },
    *check({ parts }) {
      const shown = parts.filter(({ isInternal }) => !isInternal);
      for (const [index, { block, unit }] of shown.entries()) {
        const at = { line: unit.line, column: 1 };
        if (block.type === "hero" && shown[0]?.block.type !== "hero")
          yield { at, message: "The title slide is not the first.", fix: "Move it up." };
        if (
          block.type === "references" &&
          shown.slice(index).some(({ block: later }) => later.type === "hero" || later.type === "cta")
        )
          yield { at, message: "The references come before the deck ends.", fix: "Move them to the end." };
      }
    },
  },
  {
    id: "references-missing",
    layer: "message",
    severity: "warning",
    kind: "slides",
    reason: "On a screen across the room, and on paper, a citation mark needs a slide that says what it stands for.",
    example: { fails: cited, passes: `${cited}\n~\nLayout: references` },
    *check({ parts, brief }) {
      if (parts.some(({ block, headline }) => block.type === "references" || isReferences(headline?.text ?? "")))
        return;
      const at = valuesOf(brief, "text").find(
        ({ key, written }) => key !== "source" && parseRuns(written).some((run) => run.cite),
      );
      if (at)
        yield {
          at,
          message: "No slide lists what this citation leads to.",
          fix: "End with a slide of `Layout: references`; it fills itself.",
        };
    },
  },
  {
    id: "gantt-dates",
    layer: "integrity",
    severity: "warning",
    reason: "A gantt chart's words are traced, but of its dates only the years are.",
    example: { of: "file", fails: schedule(2044), passes: schedule(2031) },
    *check({ parts, story, brief }) {
      const known = story && `${story.body} ${Object.values(story.meta)} ${brief.front.data.given}`;
      for (const { block, unit } of withHeld(parts)) {
        if (!known || block.type !== "diagram" || block.diagram.type !== "gantt" || block.diagram.isClock) continue;
        const years = block.diagram.tasks.map(({ start, label }) => ({
          year: String(new Date(start).getUTCFullYear()),
          label,
        }));
        const written = String(Object(unit.data).diagram);
        for (const { year, label } of uniqueBy(years, (one) => one.year).filter(
          (one) => written.includes(one.year) && !known.includes(one.year),
        ))
          yield {
            at: positionOf(unit, "diagram", label.line),
            message: `The story has no date in ${year}.`,
            fix: "Use the story's dates, or list the user's under `given`; for lengths alone, use steps.",
          };
      }
    },
  },
];
