import type { Cell, Table } from "../../../scene/artwork.ts";
import { rightOf } from "../../../scene/geometry.ts";
import { boundsUnder } from "../../../scene/matrix.ts";
import { emu } from "../../office/xml.ts";
import { graphicFrame } from "../table.ts";
import type { Prose } from "./prose.ts";
import { bodyOf, type Desk } from "./text.ts";

/** In the order in which Office wants them, each with its place among a cell's borders. */
const LINES = Object.entries({ lnL: 3, lnR: 1, lnT: 0, lnB: 2 });

export function tableXml(
  desk: Desk,
  { columns, rows, cells }: Table,
  proseIn: (cell: Cell) => Prose[],
  description: string,
): string {
  const { scheme, locale } = desk.canvas.deckFile;
  const cellXml = (row: number, column: number): string => {
    const cell = cells.find(
      (one) =>
        row >= one.row && row < one.row + one.rowSpan && column >= one.column && column < one.column + one.columnSpan,
    );
    const all = cell?.row === row && cell.column === column ? proseIn(cell) : [];
    const spans = [
      cell && cell.row === row && cell.rowSpan > 1 && ` rowSpan="${cell.rowSpan}"`,
      cell && cell.column === column && cell.columnSpan > 1 && ` gridSpan="${cell.columnSpan}"`,
      cell && cell.column < column && ' hMerge="1"',
      cell && cell.row < row && ' vMerge="1"',
    ];
    const [first] = all;
    const body = first && bodyOf(desk, all);
    const [left = 0, right = 0, top = 0] = [columns[column], columns[column + (cell?.columnSpan ?? 1)], rows[row]];
    const rect =
      first && body ? boundsUnder(first.mark.matrix, body.rect) : { x: left, y: top, width: right - left, height: 0 };
    // The side that the text is not set against is left open, so that no line wraps sooner than it did.
    const align = first?.align ?? "left";
    const [before, after] = [rect.x - left, right - rightOf(rect)].map((room) => Math.max(0, room)) as [number, number];
    const spare = Math.min(4, align === "center" ? Math.min(before, after) : 4);
    const [marginLeft, marginRight] = [
      align === "center" || align === "right" ? before - spare : before,
      align === "right" ? after : after - spare,
    ];
    const margins = `marL="${emu(Math.max(0, marginLeft))}" marR="${emu(Math.max(0, marginRight))}" marT="${emu(Math.max(0, rect.y - top))}" marB="0"`;
    const lines = LINES.map(([tag, side]) => {
      const border = cell?.borders[side];
      const look = border
        ? `<a:solidFill>${scheme.colour(border.colour)}</a:solidFill>${border.isDashed ? '<a:prstDash val="sysDash"/>' : ""}`
        : "<a:noFill/>";
      return `<a:${tag} w="${Math.min(20_116_800, emu(border?.width ?? 0))}">${look}</a:${tag}>`;
    });
    const fill = cell?.fill ? `<a:solidFill>${scheme.colour(cell.fill)}</a:solidFill>` : "<a:noFill/>";
    const words = body?.xml ?? `<a:p><a:endParaRPr lang="${locale}" sz="600"/></a:p>`;
    return `<a:tc${spans.filter(Boolean).join("")}><a:txBody><a:bodyPr/><a:lstStyle/>${words}</a:txBody><a:tcPr ${margins} anchor="t">${lines.join("")}${fill}</a:tcPr></a:tc>`;
  };
  const steps = (lines: number[]): number[] => lines.slice(1).map((at, index) => emu(at - (lines[index] ?? 0)));
  const grid = steps(columns).map((width) => `<a:gridCol w="${width}"/>`);
  const body = steps(rows).map(
    (height, row) => `<a:tr h="${height}">${grid.map((_, column) => cellXml(row, column)).join("")}</a:tr>`,
  );
  const isHeaded = cells.every(({ row, isHead, texts }) => row > 0 || isHead || !texts.length);
  const [x = 0, y = 0] = [columns[0], rows[0]];
  const frame = { x, y, width: (columns.at(-1) ?? 0) - x, height: (rows.at(-1) ?? 0) - y };
  const content = `<a:tbl><a:tblPr firstRow="${Number(isHeaded)}"/><a:tblGrid>${grid.join("")}</a:tblGrid>${body.join("")}</a:tbl>`;
  return graphicFrame(desk.canvas.identity("Table", description), frame, "table", content);
}
