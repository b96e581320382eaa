// The scores as Markdown tables, which read in a terminal too.
import { largest } from "../../scripts/base/lists.ts";
import { SCORE_NAMES } from "./score-brief.ts";
import { type BriefSet, meansByKind, meansOf, type Refusal, type Scores } from "./sets.ts";

/** Rounded down, so that 1.00 means that nothing is wrong. */
export const shown = (score: number | null): string =>
  score === null ? "n/a" : (Math.floor(score * 100 + 1e-9) / 100).toFixed(2);

export interface MeanRow {
  kind: string;
  set: string;
  means: Scores;
}

/** Each kind with its sets side by side, and then all kinds together. */
export function meanRows(sets: BriefSet[]): MeanRow[] {
  const rows = sets.flatMap((set) => meansByKind(set).map(([kind, means]) => ({ kind, set: set.name, means })));
  const kinds = rows.map(({ kind }) => kind);
  return [
    ...rows.toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind)),
    ...sets.map(({ name, results }) => ({ kind: "all", set: name, means: meansOf(results) })),
  ];
}

function markdown(head: string[], rows: string[][]): string {
  const widths = head.map((_, column) => largest([head, ...rows].map((row) => row[column]?.length ?? 0)));
  return [head, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${widths.map((width, column) => (row[column] ?? "").padEnd(width)).join(" | ")} |\n`)
    .join("");
}

export const meansTable = (sets: BriefSet[]): string =>
  markdown(
    ["kind", "briefs", ...SCORE_NAMES],
    meanRows(sets).map(({ kind, set, means }) => [kind, set, ...SCORE_NAMES.map((name) => shown(means[name]))]),
  );

export function briefsTable(sets: BriefSet[], refusals: Refusal[]): string {
  const scored = (sets[0]?.results ?? []).flatMap((_, index) =>
    sets.flatMap(({ name: set, results }) =>
      results
        .slice(index, index + 1)
        .map(({ kind, stem, marks, scene }) => [
          ...[kind.name, stem, set],
          ...SCORE_NAMES.map((name) => shown(marks[name].value)),
          scene ? "" : "missing or unreadable",
        ]),
    ),
  );
  const refused = refusals.map(({ kind, stem, reason }) => [
    ...[kind.name, stem, "draft"],
    ...SCORE_NAMES.map(() => ""),
    reason ? "refused, as it must be" : "NOT REFUSED",
  ]);
  return markdown(["kind", "story", "briefs", ...SCORE_NAMES, "note"], [...scored, ...refused]);
}
