// A table as rows of cells that know their places, and the borders that neighbours share.
import { best, largest, sum } from "../../base/lists.ts";
import { SIDES } from "../accepted/properties.ts";
import type { Cascade } from "../css/cascade.ts";
import type { Style } from "../css/style.ts";
import { type Element, isElement } from "../markup/elements.ts";
import { type Box, bordersOf, isLifted, type Line, newBox } from "./box.ts";

const displayOf = (box: Box): string => box.style.get("display");
const spanOf = ({ attributes }: Element, name: string): number =>
  Math.max(1, Math.min(100, Number.parseInt(attributes.get(name) ?? "", 10) || 1));

/** Children that are not what their parent needs are wrapped in one that is. */
function wrapped(parent: Box, display: string, belongs: RegExp): Box[] {
  const boxes: Box[] = [];
  let open: Box | undefined;
  for (const child of parent.children) {
    if (belongs.test(displayOf(child)) && !isLifted(child.style) && !child.content) {
      boxes.push(child);
      open = undefined;
      continue;
    }
    if (!open) {
      open = newBox(parent.element, parent.style.forAnonymous(display), { isAnonymous: true });
      boxes.push(open);
    }
    open.children.push(child);
  }
  return boxes;
}

const isTablePart = (box: Box): boolean => displayOf(box).startsWith("table-") && !isLifted(box.style) && !box.content;

/** Rows and cells that stand in no table are given one. */
export function withTables(parent: Box, cascade: Cascade): Box[] {
  const boxes: Box[] = [];
  const made: Box[] = [];
  for (const child of parent.children) {
    if (isTablePart(child) && (!made.length || boxes.at(-1) !== made.at(-1))) {
      made.push(newBox(parent.element, parent.style.forAnonymous("table"), { isAnonymous: true }));
      boxes.push(...made.slice(-1));
    }
    (isTablePart(child) ? (made.at(-1)?.children ?? boxes) : boxes).push(child);
  }
  return boxes.map((box) => (made.includes(box) ? tableOf(box, cascade) : box));
}

export const isRowGroup = (box: Box): boolean => displayOf(box).endsWith("-group");
export const rowsOf = (table: Box): Box[] =>
  table.children.flatMap((part) => (isRowGroup(part) ? part.children : part));
export const isTable = (box: Box): boolean => displayOf(box) === "table" && !box.content;

const isBody = (part: Box): boolean => !/header|footer/.test(displayOf(part));

/** Whether it has a head or a foot, and its height may be more than its rows need. */
export const mayStretch = (box: Box): boolean =>
  isTable(box) &&
  !box.children.every(isBody) &&
  ["height", "min-height", "flex-grow", "bottom"].some((name) => box.style.isSet(name));

/** The engine shares spare height among all rows, and Chromium among the body's. `natural` has each cell unstretched. */
export function stretchBody(table: Box, natural: { height: number }[]): void {
  const cells = rowsOf(table).flatMap((row) => row.children);
  const single = (row: Box): Box[] => row.children.filter(({ cell }) => cell?.rowSpan === 1);
  const needOf = (row: Box): number =>
    largest([0, ...single(row).map((cell) => natural[cells.indexOf(cell)]?.height ?? 0)]);
  const body = rowsOf({ ...table, children: table.children.filter(isBody) });
  const spare = sum(rowsOf(table).map((row) => row.rect.height - needOf(row)));
  const share = 1 + spare / sum(body.map(needOf));
  for (const row of spare > 1 ? body : [])
    for (const cell of single(row)) {
      const [top = 0, , bottom = 0] = cell.style
        .edges("padding", cell.basis)
        .map((room, side) => room + (bordersOf(cell)[side] ?? 0));
      const rim = cell.style.get("box-sizing") === "border-box" ? 0 : top + bottom;
      cell.style = cell.style.with({ height: `${Math.max(0, Math.floor(needOf(row) * share - rim))}px` });
    }
}

const OUTER =
  /^(?:margin-|grid-(?:row|column)-|flex-|(?:align|justify)-self|position|top|right|bottom|left|width|order|z-index)/;

/** The table, or a box that holds it and its caption. */
export function tableOf(table: Box, cascade: Cascade): Box {
  const captions = table.children.filter((child) => displayOf(child) === "table-caption");
  table.children = table.children.filter((child) => !captions.includes(child));
  const rank = (part: Box): number =>
    ["table-header-group", "", "table-footer-group"].indexOf(
      /header|footer/.test(displayOf(part)) ? displayOf(part) : "",
    );
  table.children = wrapped(table, "table-row", /^table-row|-group$/).sort((a, b) => rank(a) - rank(b));
  for (const group of table.children.filter(isRowGroup)) group.children = wrapped(group, "table-row", /^table-row$/);
  const rows = rowsOf(table);
  for (const row of rows) row.children = wrapped(row, "table-cell", /^table-cell$/);
  const grid = placeCells(rows, columnStyles(table, cascade));
  if (table.style.get("border-collapse") === "collapse") shareBorders(table, rows, grid);
  if (!captions.length) return table;

  const own = [...table.style.own];
  const outer = table.style
    .forAnonymous("block")
    .with({ width: "fit-content", ...Object.fromEntries(own.filter(([name]) => OUTER.test(name))) });
  table.style = table.style.forAnonymous("table").with({
    ...Object.fromEntries(own.filter(([name]) => !OUTER.test(name))),
    ...(table.style.isSet("width") && { width: "100%" }),
  });
  const at = (side: string): Box[] => captions.filter(({ style }) => style.get("caption-side") === side);
  return newBox(table.element, outer, { isAnonymous: true, children: [...at("top"), table, ...at("bottom")] });
}

function columnStyles({ element, style }: Box, cascade: Cascade): Style[] {
  const groups = element.children.filter(isElement).filter(({ tag }) => tag === "colgroup");
  return groups
    .flatMap((group) => group.children.filter(isElement))
    .flatMap((column) => Array<Style>(spanOf(column, "span")).fill(cascade.styleOf(column, style)));
}

function placeCells(rows: Box[], columns: Style[]): Box[][] {
  const grid: Box[][] = rows.map(() => []);
  for (const [row, { children, style }] of rows.entries()) {
    let column = 0;
    for (const cell of children) {
      while (grid[row]?.[column]) column++;
      const [rowSpan = 1, columnSpan = 1] = cell.isAnonymous
        ? []
        : ["rowspan", "colspan"].map((name) => spanOf(cell.element, name));
      cell.cell = { row, column, rowSpan: Math.min(rowSpan, rows.length - row), columnSpan };
      for (const line of grid.slice(row, row + rowSpan))
        for (let step = 0; step < columnSpan; step++) line[column + step] = cell;
      const width = columnSpan === 1 && columns[column]?.isSet("width") ? columns[column]?.get("width") : undefined;
      if (width)
        cell.style = cell.style.with({ width, ...(!cell.style.isSet("height") && { "box-sizing": "border-box" }) });
      if (style.isSet("height") && !cell.style.isSet("height") && rowSpan === 1)
        cell.style = cell.style.with({
          height: style.get("height"),
          ...(!cell.style.isSet("width") && { "box-sizing": "border-box" }),
        });
    }
  }
  return grid;
}

/** Of all the borders that meet on an edge, the widest is drawn. */
function shareBorders(table: Box, rows: Box[], grid: Box[][]): void {
  const groupOf = (row: Box | undefined): Box | undefined =>
    table.children.find((part) => row && part.children.includes(row));
  for (const box of rows.flatMap((row) => row.children)) {
    if (!box.cell) continue;
    const { row, column, rowSpan, columnSpan } = box.cell;
    box.cell.lines = SIDES.map((side, index) => {
      const facing = SIDES[(index + 2) % 4] ?? side;
      const own = side === "bottom" ? row + rowSpan - 1 : row;
      const beyond = own + ([-1, 0, 1, 0][index] ?? 0);
      const neighbour = grid[beyond]?.[column + ([0, columnSpan, 0, -1][index] ?? 0)];
      const [inner, outer] = [rows[own], rows[beyond]];
      const pairs: [Box | undefined, Box | undefined][] = [[box, neighbour]];
      if (index % 2 === 0 || !neighbour) pairs.push([inner, neighbour && outer]);
      if (!neighbour || groupOf(inner) !== groupOf(outer)) pairs.push([groupOf(inner), neighbour && groupOf(outer)]);
      if (!neighbour) pairs.push([table, undefined]);
      const lines = pairs.flatMap(([near, far]): Line[] => {
        const both = [near && lineOf(near, side), far && lineOf(far, facing)].filter((line) => !!line);
        return side === "top" || side === "left" ? both.reverse() : both;
      });
      return best(
        lines.filter(({ width }) => width),
        ({ width }) => width,
      );
    });
  }
  // The outer halves of the outer lines are the table's own.
  const rims = [grid[0], [grid[0]?.at(-1)], grid.at(-1), [grid[0]?.[0]]].map((cells = [], side) =>
    largest([0, ...cells.map((box) => (box?.cell?.lines?.[side]?.width ?? 0) / 2)]),
  );
  const bare = Object.fromEntries(
    SIDES.flatMap((side, index) => [
      [`border-${side}-style`, "none"],
      [`padding-${side}`, `${rims[index]}px`],
    ]),
  );
  table.style = table.style.with(bare);
}

const lineOf = ({ style }: Box, side: string): Line => ({ style, side, width: style.lineWidth(`border-${side}`) });
