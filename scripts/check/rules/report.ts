// The rules about reports.
import { OUTSIDE_REMEDY } from "../../base/project.ts";
import { type Problem, positionOf } from "../../brief/brief.ts";
import type { VisualFields } from "../../kinds/report/schema.ts";
import { plainText } from "../../text/runs.ts";
import { type Rule, rulesOf, type Subject } from "../rule.ts";
import { claimsOf } from "../trace/claims.ts";
import type { Objection } from "../trace/labels.ts";
import { tracerOf } from "../trace/trace.ts";

const summary = (place: string): string => `type: summary\nbullets: [It sails]\n${place}`;
const bars = (values: string): string =>
  `type: chart\nchart_type: bar\ncategories: [Before noon, After noon]\nunit: "%"\nseries:\n  - values: ${values}\nafter: of trips start`;
const sourced = (path: string): string => `---\ntype: report-brief\nsource_path: ${path}\n---\n`;

function* doubts({ places = [], story }: Subject, isGone: boolean): ReturnType<Rule["check"]> {
  for (const { part, block, doubt } of story ? places : [])
    if (doubt && !block === isGone)
      yield { at: positionOf(part.unit, doubt.key), message: doubt.message, fix: doubt.fix };
}

type Placed = Objection & Pick<Problem, "at">;

const found = new WeakMap<Subject, Placed[]>();

/** Two rules share one tracing of the labels. */
function objections(subject: Subject, isSure: boolean): Problem[] {
  const all = found.get(subject) ?? [...traceLabels(subject)];
  found.set(subject, all);
  return all.filter((one) => one.isSure === isSure);
}

function* traceLabels({ places = [], story, brief, tracing }: Subject): Generator<Placed> {
  if (story?.language !== brief.language) return;
  const tracer = tracerOf(story).labels;
  const traced = tracing?.evidence.filter(({ status }) => /^(?:traced|rounded|doubtful)$/.test(status)) ?? [];
  const proved = new Set(traced.map(({ line, column }) => `${line}:${column}`));
  for (const { part, block } of places) {
    const fields = part.unit.data as VisualFields;
    if (fields.type !== "chart") continue;
    for (const claim of claimsOf(part.unit, brief)) {
      const { at } = claim;
      const [series, index] = [fields.series[Number(at.path[1])], Number(at.path[3])];
      if (at.kind !== "number" || !proved.has(`${at.line}:${at.column}`)) continue;
      const [category = "", name = "", caption = ""] = [fields.categories[index], series?.name, fields.caption].map(
        (words) => plainText(words ?? ""),
      );
      const labels = {
        category,
        series: name,
        caption,
        value: series?.values[index] ?? 0,
        line: block?.line ?? 0,
      };
      const objection = tracer.objection(claim, labels);
      if (objection) yield { at, ...objection };
    }
  }
}

const rules: Rule[] = [
  ...rulesOf("schema", [
    {
      id: "report-source",
      severity: "error",
      reason: "A report is its source, and cannot be drawn without it.",
      example: { of: "file", fails: sourced("gone.md"), passes: sourced("story.md") },
      *check({ story, isStoryOutside, brief: { front } }) {
        if (story) return;
        const { source_path: path } = front.data;
        yield {
          at: positionOf(front, "source_path"),
          message: `${isStoryOutside ? `The report at ${path} lies outside the project` : path ? `There is no report at ${path}` : "The brief names no report"}, so there is no text to show.`,
          fix: isStoryOutside ? OUTSIDE_REMEDY : "Set source_path (relative to the brief), or pass --source.",
        };
      },
    },
    {
      id: "place-gone",
      severity: "error",
      reason: "A visual's `section` and `after` are words of the source. Where they are gone, it would vanish.",
      example: { fails: summary("after: the night bus"), passes: summary("after: of trips start") },
      check: (subject) => doubts(subject, true),
    },
    {
      id: "place-ambiguous",
      severity: "warning",
      reason: "Where a visual's words fit several places, it stands at the first.",
      example: { fails: summary("after: the"), passes: summary("after: of trips start") },
      check: (subject) => doubts(subject, false),
    },
    {
      id: "place-missing",
      severity: "warning",
      reason: "A visual that names no place opens the report, which suits only key figures and a summary.",
      example: { fails: bars("[62, 38]").replace(/\nafter.*/, ""), passes: bars("[62, 38]") },
      *check({ places = [] }) {
        for (const { part, block, doubt } of places)
          if (!block && !doubt && part.block.type !== "stats" && part.block.type !== "bullets")
            yield {
              at: positionOf(part.unit),
              message: "This visual names no place, so it stands before all the text.",
              fix: "Add `after`, with a few words of the paragraph that it belongs to.",
            };
      },
    },
  ]),
  ...rulesOf("integrity", [
    {
      id: "chart-mislabelled",
      severity: "error",
      reason: "Each value of a chart is in the row or the sentence that its labels name.",
      example: { fails: bars("[38, 62]"), passes: bars("[62, 38]") },
      check: (subject) => objections(subject, true),
    },
    {
      id: "chart-label",
      severity: "warning",
      reason: "A label shares no word with the sentence that has its value.",
      example: { fails: bars("[62, 38]").replace("Before noon", "Cargo"), passes: bars("[62, 38]") },
      check: (subject) => objections(subject, false),
    },
  ]),
];

export const reportRules: Rule[] = rules.map((rule) => ({ ...rule, kind: "report" }));
