import { largest } from "../../base/lists.ts";
import { type Run, textOf } from "../../text/runs.ts";
import { type Element, within } from "../html.ts";
import type { InlineReader } from "./inline.ts";
import type { Alignment, Table } from "./source-block.ts";

const MOST_SPANNED = 30;
const AMOUNT = /^[~≈<>(+−–-]{0,2}\s?[$€£¥]?\s?\d[\d.,'’\s]*(?:[-–][$€£]?[\d.,]+)?\s?\S{0,6}(?: \S{1,4})?$/;
const BLANK = /^(?:[–—-]|n\/?a|k\. ?A\.)?$/i;

/** A cell that spans several places has its words in the first of them. */
export function readTable(table: Element, reader: InlineReader): Table {
  const spanned: number[] = [];
  const stated: (Alignment | undefined)[] = [];
  const lines = within(table, ["tr"]);
  const all = lines.map((row) => {
    const cells: Run[][] = [];
    const skip = (): void => {
      while (spanned[cells.length]) spanned[cells.push([]) - 1] = (spanned[cells.length - 1] ?? 1) - 1;
    };
    if (row.prev) reader.pass(row.prev);
    for (const { attribs, children } of within(row, ["td", "th"])) {
      skip();
      stated[cells.length] ??= /left|center|right/.exec(attribs.align ?? attribs.style ?? "")?.[0] as Alignment;
      for (let span = 0; span < Math.min(MOST_SPANNED, Number(attribs.colspan) || 1); span++) {
        spanned[cells.length] = Math.max(0, Math.floor(Number(attribs.rowspan)) - 1 || 0);
        cells.push(span ? [] : reader.runs(children));
      }
    }
    skip();
    return cells;
  });
  const width = largest(all.map((cells) => cells.length));
  for (const cells of all) while (cells.length < width) cells.push([]);
  const head = lines[0] && !within(lines[0], ["td"]).length ? (all.shift() ?? []) : [];
  const alignments = Array.from({ length: Math.max(0, width) }, (_, column): Alignment => {
    const texts = all.map((cells) => textOf(cells[column] ?? [])).filter((text) => !BLANK.test(text));
    const isNumeric = texts.length > 0 && texts.filter((text) => AMOUNT.test(text)).length >= texts.length * 0.8;
    return stated[column] ?? (column && isNumeric ? "right" : "left");
  });
  return { type: "table", head: head.some((cell) => cell.length) ? head : [], rows: all, alignments };
}
