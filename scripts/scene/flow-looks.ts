// What every format must decide alike about running text.
import { sum } from "../base/lists.ts";
import type { List, Quote, Table } from "../story/whole/source-block.ts";
import { type Run, textOf } from "../text/runs.ts";
import { displayLength, isTotal } from "../text/words.ts";
import { guessWidth, guessWordWidth } from "./estimate-text.ts";
import { type FlowBlock, ownTexts } from "./flow.ts";

export const lengthOf = (runs: Run[]): number => displayLength(textOf(runs));

/** A short quotation is set large. */
export const isPulled = ({ isNote, blocks }: Quote<FlowBlock>): boolean =>
  !isNote && sum(blocks.flatMap(ownTexts).map(lengthOf)) <= 440;

/** Many items of a word or two, which stand better in columns. */
export const isShortList = ({ start, items }: List<FlowBlock>): boolean =>
  start === undefined &&
  items.length >= 10 &&
  items.every(
    ({ isDone, blocks: [only, other] }) =>
      isDone === undefined && only?.type === "paragraph" && !other && lengthOf(only.runs) <= 22,
  );

/** A line that announces what follows it, and so must not end a page. */
export const leadsOn = (runs: Run[]): boolean =>
  lengthOf(runs) <= 200 && (/[:：]$/.test(textOf(runs)) || runs.every(({ bold, text }) => bold || !text.trim()));

export const isTotalRow = ({ rows }: Table, index: number): boolean =>
  index > 1 && index === rows.length - 1 && isTotal(textOf(rows[index]?.[0] ?? []));

/** The largest of some type sizes at which no word of a table breaks, and the widths of its columns then. */
export function columnsOf(
  { head, rows }: Table,
  width: number,
  sizes: number[],
): { size: number; inset: number; widths: number[]; isCramped: boolean } {
  const columns = (head.length ? head : (rows[0] ?? [])).map((_, column) => {
    const [name, cells] = [textOf(head[column] ?? []), rows.map((row) => textOf(row[column] ?? []))];
    const widest = (measure: (text: string) => number): number =>
      cells.reduce((most, text) => Math.max(most, measure(text)), 1);
    const least = Math.max(
      guessWordWidth(name, 1),
      widest((text) => Math.min(14, (text.length <= 11 ? guessWidth : guessWordWidth)(text, 1))),
    );
    return {
      least,
      wanted: Math.max(
        least,
        Math.min(9, guessWidth(name, 1)),
        widest((text) => Math.min(26, guessWidth(text, 1))),
      ),
    };
  });
  const inset = columns.length > 6 ? 4 : 8;
  const room = width - 2 * inset * columns.length;
  const [least, wanted] = [sum(columns.map((one) => one.least)), sum(columns.map((one) => one.wanted))];
  const size = sizes.find((one) => least * one <= room) ?? sizes.at(-1) ?? 10;
  const share = Math.min(1, Math.max(0, (room / size - least) / (wanted - least || 1)));
  const ems = columns.map((one) => one.least + share * (one.wanted - one.least));
  return {
    size,
    inset,
    isCramped: least * size > room * 1.08,
    widths: ems.map((em) => (room * em) / sum(ems) + 2 * inset),
  };
}

/** A table whose numbers would break even in the smallest type, as several that each repeat its first column. */
export function narrowed(table: Table, width: number, sizes: number[]): Table[] {
  const count = table.alignments.length;
  if (count <= 6 || !columnsOf(table, width, sizes).isCramped) return [table];
  const middle = Math.ceil((count + 1) / 2);
  return [
    [1, middle],
    [middle, count],
  ].flatMap(([from, to]) => {
    const part = <Cell>(cells: Cell[]): Cell[] => [...cells.slice(0, 1), ...cells.slice(from, to)];
    return narrowed(
      { ...table, head: part(table.head), rows: table.rows.map(part), alignments: part(table.alignments) },
      width,
      sizes,
    );
  });
}
