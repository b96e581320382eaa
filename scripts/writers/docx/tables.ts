import { sum } from "../../base/lists.ts";
import type { Wording } from "../../scene/flow.ts";
import { columnsOf, isTotalRow, lengthOf, narrowed } from "../../scene/flow-looks.ts";
import type { Table } from "../../story/whole/source-block.ts";
import type { Run } from "../../text/runs.ts";
import type { Theme } from "../../theme/theme.ts";
import type { Inline } from "./inline.ts";
import { border, paragraph, shading, twips, val } from "./xml.ts";

const KEEP = "<w:keepNext/>";
/** In pixels. The first is the style's own. */
const SIZES = [12.7, 12, 10.7, 9.4, 8.7];
const FEW_ROWS = 8;

type Look = Partial<{ hasHead: boolean; borders: string; margins: string }>;

const cell = (width: number, content: string, properties: string = ""): string =>
  `<w:tc><w:tcPr><w:tcW w:w="${twips(width)}" w:type="dxa"/>${properties}</w:tcPr>${content}</w:tc>`;

/** A table is followed by a paragraph, or it would join the next one. */
function grid(widths: number[], rows: string[], { hasHead = false, borders = "", margins = "" }: Look): string {
  const look = `<w:tblLook w:val="${hasHead ? "0620" : "0600"}" w:firstRow="${Number(hasHead)}" w:noHBand="1" w:noVBand="1"/>`;
  return `<w:tbl><w:tblPr>${val("tblStyle", "Report")}<w:tblW w:w="${twips(sum(widths))}" w:type="dxa"/>${borders && `<w:tblBorders>${borders}</w:tblBorders>`}<w:tblLayout w:type="fixed"/>${margins && `<w:tblCellMar>${margins}</w:tblCellMar>`}${look}</w:tblPr><w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${twips(width)}"/>`).join("")}</w:tblGrid>${rows.join("")}</w:tbl>${paragraph("Gap", "")}`;
}

/** Paragraphs that no page break parts. LibreOffice does not always keep a caption with a chart by itself. */
export const unbroken = (content: string, width: number): string =>
  `<w:tbl><w:tblPr><w:tblW w:w="${twips(width)}" w:type="dxa"/><w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblGrid><w:gridCol w:w="${twips(width)}"/></w:tblGrid><w:tr><w:trPr><w:cantSplit/></w:trPr>${cell(width, content)}</w:tr></w:tbl>${paragraph("Gap", "", '<w:spacing w:line="20" w:lineRule="exact"/>')}`;

export const tableXml = (table: Table, width: number, inline: Inline, theme: Theme): string =>
  narrowed(table, width, SIZES)
    .map((part) => partXml(part, width, inline, theme))
    .join("");

function partXml(table: Table, width: number, inline: Inline, { palettes: { light }, grouping }: Theme): string {
  const { size, inset, widths } = columnsOf(table, width, SIZES);
  const { head, rows, alignments } = table;
  const points = size === SIZES[0] ? undefined : Math.round(size * 1.5) / 2;
  const rowOf = (cells: Run[][], index: number): string => {
    const isHead = index < 0;
    const keeps = isHead || (index < rows.length - 1 && (rows.length <= FEW_ROWS || !index));
    const isFilled = isHead && grouping === "panels";
    const look = { bold: isHead || isTotalRow(table, index), size: points, paint: isFilled ? light.ground : undefined };
    const written = cells.map((runs, column) =>
      cell(
        widths[column] ?? 0,
        paragraph("Cell", inline.runs(runs, look), (keeps ? KEEP : "") + val("jc", alignments[column] ?? "left")),
        isHead ? (isFilled ? shading(light.ink) : "") + val("vAlign", "bottom") : "",
      ),
    );
    const isShort = cells.every((runs) => lengthOf(runs) < 600);
    return `<w:tr><w:trPr>${isShort ? "<w:cantSplit/>" : ""}${isHead ? "<w:tblHeader/>" : ""}</w:trPr>${written.join("")}</w:tr>`;
  };
  const sides = ["left", "right"].map((side) => `<w:${side} w:w="${twips(inset - 1)}" w:type="dxa"/>`).join("");
  const all = [...(head.length ? [rowOf(head, -1)] : []), ...rows.map(rowOf)];
  return grid(widths, all, { hasHead: head.length > 0, margins: sides });
}

/** Key figures side by side, or dates and steps one under the other, as words that can be edited. */
export function wordingXml(
  { form, items }: Wording,
  width: number,
  inline: Inline,
  { palettes: { light } }: Theme,
): string {
  const rowOf = (cells: string[]): string => `<w:tr><w:trPr><w:cantSplit/></w:trPr>${cells.join("")}</w:tr>`;
  const longest = Math.max(...items.map(({ lead }) => lengthOf(lead)));
  if (form === "dates") {
    const widths = [Math.min(170, 30 + 9 * longest), width - Math.min(170, 30 + 9 * longest)] as const;
    const rows = items.map(({ lead, text }, index) => {
      const keep = index < items.length - 1 ? KEEP : "";
      return rowOf([
        cell(widths[0], paragraph("Cell", inline.runs(lead, { bold: true, paint: light.accentText, size: 11 }), keep)),
        cell(widths[1], paragraph("Cell", inline.runs(text, { size: 10 }), keep)),
      ]);
    });
    return grid([...widths], rows, { borders: border("top", light.ink, 1) });
  }
  const across = items.length === 4 && longest > 5 ? 2 : items.length > 4 ? 3 : items.length;
  const size = Math.max(12, Math.min(26, Math.floor((width / across - 30) / longest)));
  const rows = Array.from({ length: Math.ceil(items.length / across) }, (_, row) =>
    rowOf(
      Array.from({ length: across }, (_, column) => {
        const { lead = [], text = [] } = items[row * across + column] ?? {};
        const content =
          paragraph("KeyFigure", inline.runs(lead, { size }), KEEP) + paragraph("Cell", inline.runs(text));
        return cell(width / across, content, shading(light.panel));
      }),
    ),
  );
  const seams = ["bottom", "insideH", "insideV"].map((side) => border(side, light.ground, 6)).join("");
  const margins = ["top", "left", "bottom", "right"].map((side) => `<w:${side} w:w="180" w:type="dxa"/>`).join("");
  return grid(Array(across).fill(width / across), rows, { borders: seams, margins });
}
