import { bottomOf, type Rect, rightOf } from "../../scene/geometry.ts";
import type { Placed } from "../../scene/placed.ts";
import { textsIn } from "../../scene/spill.ts";
import { walkPlaced } from "../../scene/typesetter.ts";
import { bounds, emu, SCHEMAS } from "../office/xml.ts";
import type { Canvas } from "./canvas.ts";
import { paragraphsXml, textParagraph } from "./text.ts";

export const graphicFrame = (identity: string, rect: Rect, kind: "table" | "chart", content: string): string =>
  `<p:graphicFrame><p:nvGraphicFramePr>${identity}<p:cNvGraphicFramePr><a:graphicFrameLocks noGrp="1"/></p:cNvGraphicFramePr><p:nvPr/></p:nvGraphicFramePr><p:xfrm>${bounds(rect)}</p:xfrm><a:graphic><a:graphicData uri="${SCHEMAS}/drawingml/2006/${kind}">${content}</a:graphicData></a:graphic></p:graphicFrame>`;

interface Row {
  /** The box that gives the row its fill and rules, if it has one. */
  band?: Placed;
  cells: Placed[];
}

export function table(canvas: Canvas, placed: Placed): string {
  const rows = walkPlaced(placed)
    .filter(({ node }) => node.role === "row")
    .map((band) => ({ band, cells: band.children }));
  const heads = rows[0]?.cells.flatMap(textsIn).map(({ node }) => node.runs.map((run) => run.text).join(""));
  return tableOf(canvas, rows, heads?.join(", ") ?? "");
}

/** Office has no heat map, so a grid of tinted boxes becomes a table of tinted cells. */
export function gridAsTable(canvas: Canvas, grid: Placed, description: string): string {
  const width = grid.node.style.columns?.length ?? 1;
  const rows = Array.from({ length: Math.ceil(grid.children.length / width) }, (_, row) => ({
    cells: grid.children.slice(row * width, (row + 1) * width),
  }));
  return tableOf(canvas, rows, description);
}

function tableOf(canvas: Canvas, asRead: Row[], description: string): string {
  // A table that is read from the right is written as it stands on the slide.
  const rows = asRead.map((row) => ({ ...row, cells: row.cells.toSorted((a, b) => a.x - b.x) }));
  const { scheme, locale } = canvas.deckFile;
  const extent = ({ band, cells }: Row): Rect =>
    band ?? {
      ...(cells.at(-1) as Placed),
      x: cells[0]?.x ?? 0,
      width: rightOf(cells.at(-1) as Placed) - (cells[0]?.x ?? 0),
    };
  const [first, last] = [rows[0] as Row, rows.at(-1) as Row];
  const whole = extent(first);
  // A column reaches half way across the gap to its neighbour.
  const edges = [
    whole.x,
    ...last.cells.slice(1).map((cell, index) => (rightOf(last.cells[index] ?? cell) + cell.x) / 2),
    rightOf(whole),
  ];
  const tops = [...rows.map((row) => extent(row).y), bottomOf(extent(last))];
  const ruleOn = (row: Row | undefined, side: string): string | undefined => {
    const border = row?.band?.node.style.border;
    return row?.band && border?.sides === side
      ? `w="${emu(border.width)}">${scheme.fill(border.paint, row.band.surface)}`
      : undefined;
  };
  const body = rows.map((row, index) => {
    const cells = row.cells.map((cell, column) => {
      const tinted = cell.node.style.fill ? cell : row.band;
      const seam = row.band ? undefined : `w="${emu(4)}">${scheme.fill("ground", cell.surface)}`;
      const rules = {
        lnL: seam,
        lnR: seam,
        lnT: ruleOn(row, "top") ?? ruleOn(rows[index - 1], "bottom") ?? seam,
        lnB: ruleOn(row, "bottom") ?? ruleOn(rows[index + 1], "top") ?? seam,
      };
      const lines = Object.entries(rules).map(
        ([side, rule]) => `<a:${side} ${rule ?? 'w="0"><a:noFill/>'}</a:${side}>`,
      );
      const paragraphs = textsIn(cell).flatMap(textParagraph);
      const words =
        paragraphsXml(canvas, paragraphs, cell.x) || `<a:p><a:endParaRPr lang="${locale}" sz="1000"/></a:p>`;
      const [left, right] = [cell.x - (edges[column] ?? 0), (edges[column + 1] ?? 0) - rightOf(cell)];
      const isRight = paragraphs[0]?.text.node.style.textAlign === "right";
      const margins = `marL="${emu(Math.max(0, left - (isRight ? 4 : 0)))}" marR="${emu(Math.max(0, right - (isRight ? 0 : 4)))}" marT="0" marB="0"`;
      return `<a:tc><a:txBody><a:bodyPr/><a:lstStyle/>${words}</a:txBody><a:tcPr ${margins} anchor="ctr">${lines.join("")}${scheme.fill(tinted?.node.style.fill, tinted?.surface ?? cell.surface)}</a:tcPr></a:tc>`;
    });
    return `<a:tr h="${emu((tops[index + 1] ?? 0) - (tops[index] ?? 0))}">${cells.join("")}</a:tr>`;
  });
  const columns = edges.slice(1).map((edge, index) => `<a:gridCol w="${emu(edge - (edges[index] ?? 0))}"/>`);
  const content = `<a:tbl><a:tblPr firstRow="1"/><a:tblGrid>${columns.join("")}</a:tblGrid>${body.join("")}</a:tbl>`;
  return graphicFrame(
    canvas.identity("Table", description),
    { ...whole, height: (tops.at(-1) ?? 0) - whole.y },
    "table",
    content,
  );
}
