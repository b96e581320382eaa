import { box, pad, row } from "../../scene/build.ts";
import { columnsOf, isTotalRow, narrowed } from "../../scene/flow-looks.ts";
import type { Style } from "../../scene/node.ts";
import type { Table } from "../../story/whole/source-block.ts";
import type { Run } from "../../text/runs.ts";
import type { Theme } from "../../theme/theme.ts";
import { type PageItem, words } from "./piece.ts";

const SIZES = [12.5, 11.5, 10.5, 9.5, 8.5];
/** A table of so few rows stays on one page. */
const FEW_ROWS = 8;

/** A piece for each row. */
export const tablePieces = (table: Table, width: number, theme: Theme): PageItem[] =>
  narrowed(table, width, SIZES).flatMap((part) => rowPieces(part, width, theme));

function rowPieces(table: Table, width: number, { grouping }: Theme): PageItem[] {
  const { size, inset, widths } = columnsOf(table, width, SIZES);
  const { head, rows, alignments } = table;
  const pieceOf = (texts: Run[][], look: Style, type: Style, isDark: boolean = false): PageItem => ({
    texts,
    before: 0,
    build: (cells) =>
      row(
        { ...look, align: texts === head ? "end" : "start" },
        cells.map((runs, column) => {
          const textAlign = alignments[column];
          // Between rules, the table's edges are the text's.
          const flush = grouping === "rules" && {
            ...(!column && { left: 0 }),
            ...(column === cells.length - 1 && { right: 0 }),
          };
          return box({ width: widths[column], rigid: true, padding: { ...pad(5.5, inset), ...flush } }, [
            runs.length > 0 &&
              words(runs, {
                size,
                leading: 1.35,
                textAlign,
                tabular: textAlign === "right",
                weight: column ? 400 : 500,
                ...type,
              }),
          ]);
        }),
        { surface: isDark ? "dark" : undefined },
      ),
  });
  const rule = (paint: "ink" | "line"): Style => ({ border: { sides: "bottom", width: 1, paint } });
  const isDark = grouping === "panels";
  const color = isDark ? "ink" : grouping === "cards" ? "accentText" : "muted";
  const header = head.length
    ? pieceOf(
        head,
        isDark ? { fill: "ground" } : grouping === "cards" ? { fill: "panel" } : rule("ink"),
        { weight: 600, size: size - 0.5, color },
        isDark,
      )
    : undefined;
  const body = rows.map((cells, index): PageItem => {
    const fill = isDark && index % 2 ? "panel" : undefined;
    const piece = pieceOf(
      cells,
      { fill, ...rule(isTotalRow(table, index + 1) ? "ink" : "line") },
      isTotalRow(table, index) ? { weight: 650 } : {},
    );
    const keeps = index < rows.length - 1 && (rows.length <= FEW_ROWS || !index || index === rows.length - 2);
    return { ...piece, head: header, keeps };
  });
  const all = header ? [{ ...header, keeps: body.length > 0 }, ...body] : body;
  return all.map((piece, index) => (index ? piece : { ...piece, before: 16 }));
}
