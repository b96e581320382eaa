// Reads a table of solutions, in which only name and score are needed.
import { type Finding, fileWarning } from "../../base/finding.ts";
import { groupBy } from "../../base/lists.ts";
import { slug } from "../../text/words.ts";
import type { Sentence, Story } from "../story.ts";
import { type Column, columnsOf, isHeader } from "./columns.ts";
import { Faults, type Portfolio, type Prerequisite, type Solution } from "./portfolio.ts";
import { type Scale, scaleIn } from "./scoring.ts";

const NOTHING =
  /^(?:[-–—?/]*|n\/?a|n\.\s?a\.?|k\.\s?a\.?|tbd|null|none|keine?s?|open|offen|unranked|not ranked|(?:un|nicht )bewertet)$/i;
const TOTAL = /^(?:total|sum|average|mean|summe|gesamt|durchschnitt|mittelwert|ø):?$/i;
const GAP = /^(?:portfolio[- ]?)?(?:gap|lücke)$/i;
const YES = /^(?:yes|y|ja|j|x|true|wahr|1|✓)$/i;
const WAVES = [/quick|schnell/i, /strateg/i, /future|zukunft/i];

interface Row {
  line: number;
  /** Undefined where the table has no such column, empty where the cell says nothing. */
  cell(column: Column): string | undefined;
  scale?: Scale;
}

export const tablesOf = ({ chapters }: Story): Sentence[][][] =>
  chapters.flatMap(({ passages }) =>
    passages.flatMap((one) => (one.kind === "table" ? [[one.head, ...one.rows]] : [])),
  );

function rowsOf(table: Sentence[][], faults: Faults): Row[] {
  const texts = table.map((cells) => cells.map(({ text }) => text.trim()));
  const start = texts.findIndex(isHeader);
  const headings = texts[start] ?? [];
  const columns = columnsOf(headings);
  const scale = scaleIn(headings[columns.score ?? 0] ?? "");
  return (start < 0 ? [] : texts.slice(start + 1)).flatMap((cells, index) => {
    const line = table[start + 1 + index]?.[0]?.line ?? 1;
    if (cells.slice(headings.length).some(Boolean)) {
      const problem = `This row has ${cells.length} cells for ${headings.length} columns.`;
      return faults.add(line, problem, "Put a cell that holds a comma in quotes, or write a decimal point.") ?? [];
    }
    const cell = (column: Column): string | undefined =>
      columns[column] === undefined
        ? undefined
        : (cells[columns[column]] ?? "").replace(column === "name" ? /^$/ : NOTHING, "");
    const isFiller =
      cells.every((one) => /^[-–—]*$/.test(one)) ||
      TOTAL.test(cell("name") || cells.find(Boolean) || "") ||
      isHeader(cells);
    return isFiller ? [] : { line, cell, scale };
  });
}

/** A comma parts names only where nothing else does. */
const namesIn = (cell: string = ""): string[] =>
  [...new Set(cell.split(/[;|]/.test(cell) ? /[;|]/ : /,(?!\d)/).map((name) => name.trim()))].filter(Boolean);

const idFrom = (name: string): string => slug(name.normalize("NFKC")) || name;

const decimalOf = (cell: string): number =>
  /^[-+]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i.test(cell.normalize("NFKC"))
    ? Number(cell.normalize("NFKC").replace(",", "."))
    : Number.NaN;

/** Undefined where the story has no such table. */
export function readSolutionTable(story: Story, wanted: Scale | undefined): Portfolio | undefined {
  const faults = new Faults(story.path);
  const rows = tablesOf(story).flatMap((table) => rowsOf(table, faults));
  const stated = wanted ?? rows[0]?.scale ?? scaleOfCells(rows);
  const scale = String(stated) === "1,5" ? undefined : stated;
  const solutions = rows.map((row) => solutionOf(row, scale, faults));
  faults.duplicates(solutions, rows[0]?.cell("id") === undefined ? "name" : "id");
  faults.raise();
  if (!solutions.length) return undefined;
  const listed = (column: Column): Prerequisite[] => {
    const mentions = rows.flatMap((row, index) =>
      namesIn(row.cell(column)).map((name) => ({ name, line: row.line, solution: solutions[index]?.id ?? "" })),
    );
    return [...groupBy(mentions, ({ name }) => idFrom(name))].map(([id, alike]) => ({
      ...{ id, name: alike[0]?.name ?? id, line: alike[0]?.line ?? 1 },
      solutions: alike.map(({ solution }) => solution),
    }));
  };
  return {
    solutions,
    changes: listed("changes"),
    foundations: listed("foundations"),
    scale,
    findings: unusedColumns(story),
  };
}

const unusedColumns = (story: Story): Finding[] =>
  tablesOf(story).flatMap((table) => {
    const head = table.find((cells) => isHeader(cells.map(({ text }) => text.trim()))) ?? [];
    const used = Object.values(columnsOf(head.map(({ text }) => text)));
    const names = head.flatMap(({ text }, index) => (used.includes(index) || !/\p{L}/u.test(text) ? [] : `"${text}"`));
    const message = `A Big Block has no place for the column ${names.join(", ")}, so it is left out.`;
    const fix = "If it holds categories, waves, paths or foundations, head it so.";
    return names.length ? fileWarning("draft-omitted", story.path, head[0]?.line ?? 1, message, fix) : [];
  });

/** 8/10 and 80% say their own scale. */
function scaleOfCells(rows: Row[]): Scale | undefined {
  const top = rows.map((row) => /\/\s*(\d+)$|(%)$/.exec(row.cell("score") ?? "")).find(Boolean);
  return top ? (top[2] || top[1] === "100" ? [0, 100] : [1, Number(top[1])]) : undefined;
}

function solutionOf({ line, cell }: Row, scale: Scale | undefined, faults: Faults): Solution {
  const name = cell("name") ?? "";
  if (!name) faults.add(line, "This row has no name.", "Give the solution one, or remove the row.");
  const number = (column: Column, value: number, isValid: boolean, remedy: string): number | undefined => {
    if (!cell(column)) return undefined;
    return isValid ? value : faults.add(line, `The ${column} of "${name}" cannot be "${cell(column)}".`, remedy);
  };
  const written = (cell("score") ?? "").replace(/\s*(?:\/\s*\d+|%)$/, "");
  const value = /^(?:[★⭐☆]\uFE0F?)+$/u.test(written) ? (written.match(/[★⭐]/gu)?.length ?? 0) : decimalOf(written);
  const score = number("score", value, !Number.isNaN(value), "Write a number, or leave it empty if there is none.");
  const factor = decimalOf(cell("factor") ?? "");
  const wave = Number(
    /^\D*(\d+)\D*$/.exec(cell("wave") ?? "")?.[1] ?? WAVES.findIndex((words) => words.test(cell("wave") ?? "")) + 1,
  );
  const product = cell("product")?.replace(GAP, "");
  const isGap =
    product === "" || GAP.test(cell("status") ?? "") || YES.test(cell("isGap") ?? "") || GAP.test(cell("isGap") ?? "");
  const knowsPortfolio = (["product", "status", "isGap"] as const).some((column) => cell(column) !== undefined);
  return {
    ...{ id: cell("id") || idFrom(name), name, line },
    shortName: cell("shortName") || undefined,
    score: score === undefined ? undefined : faults.score(score, scale, `"${name}"`, line),
    category: cell("category") || undefined,
    product: isGap ? undefined : product,
    status: knowsPortfolio ? (isGap ? "gap" : "mapped") : undefined,
    factor: number("factor", factor, factor >= 0 && factor <= 1, "Give one from 0 to 1."),
    wave: number("wave", wave, wave >= 1 && wave <= 9, "Write 1, 2 or 3."),
    paths: namesIn(cell("paths")).map((path) => ({ id: idFrom(path), name: path })),
  };
}
