// Reads CSV as spreadsheets save it: with commas, semicolons or tabs.
import { parse } from "csv-parse/sync";
import { InputError } from "../../base/finding.ts";
import { best, sum } from "../../base/lists.ts";
import { isHeader } from "./columns.ts";

const DELIMITERS = [",", ";", "\t"];

/** Undefined where none of these lines heads a table of solutions. */
export const headerDelimiter = (lines: string[]): string | undefined =>
  DELIMITERS.find((mark) =>
    lines.some((line) => line.includes(mark) && !line.includes("|") && isHeader(line.split(mark))),
  );

/** A file of another name counts if its first line heads a table of solutions. */
export const isCsv = (path: string, text: string): boolean =>
  /\.[ct]sv$/i.test(path) || !!headerDelimiter(text.slice(0, 400).trimStart().split("\n", 1));

/** The rows that are not blank, each with the line on which it begins. */
export function csvRows(text: string, path: string): { cells: string[]; line: number }[] {
  const top = text.slice(0, 4000).split("\n", 12);
  const delimiter = headerDelimiter(top) ?? best(DELIMITERS, (mark) => sum(top.map((line) => line.split(mark).length)));
  try {
    const options = { delimiter, info: true, relax_column_count: true, relax_quotes: true, trim: true };
    const rows = parse(text, options) as unknown as { record: string[]; info: { lines: number } }[];
    return rows
      .filter(({ record }) => record.some(Boolean) && !/^sep=/i.test(record[0] ?? ""))
      .map(({ record, info }) => ({
        cells: record.map((cell) => cell.replace(/\s+/g, " ").trim()),
        line: info.lines - (record.join("").match(/\n/g)?.length ?? 0),
      }));
  } catch (error) {
    const { code, lines } = error as { code?: string; lines?: number };
    const unpaired = text.split("\n").findIndex((line) => line.split('"').length % 2 === 0) + 1;
    const problem =
      code === "CSV_QUOTE_NOT_CLOSED" ? "A quotation mark is never closed." : "A quotation mark stands within a cell.";
    throw new InputError(
      problem,
      'Put the whole cell in quotes, and double each " inside it.',
      path,
      unpaired || lines,
    );
  }
}
