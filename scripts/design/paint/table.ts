// The lines that a table's cells share, and the table as an editor has it.
import type { Cell, Colour, Mark, Table, TextMark } from "../../scene/artwork.ts";
import { bottomOf, rightOf } from "../../scene/geometry.ts";
import { apply, type Matrix } from "../../scene/matrix.ts";
import { SIDES } from "../accepted/properties.ts";
import { over } from "../css/colours.ts";
import type { Edges } from "../css/style.ts";
import { type Box, bordersOf } from "../layout/box.ts";
import { rowsOf } from "../layout/tables.ts";
import { inset, snapped, square } from "../outlines.ts";
import { borderOf, type Side, sideOf } from "./borders.ts";

const sidesOf = ({ cell, style }: Box): Side[] =>
  SIDES.map((side, index) => {
    const line = cell?.lines?.[index];
    return line
      ? sideOf(line.style, `border-${line.side}`, line.width)
      : sideOf(style, `border-${side}`, cell?.lines && 0);
  });

export function sharedLinesOf(table: Box, matrix: Matrix): Mark[] {
  const drawn = new Set<string>();
  return rowsOf(table)
    .flatMap((row) => row.children)
    .flatMap((box) => {
      if (!box.cell?.lines || box.style.isSet("visibility")) return [];
      const { row, column, rowSpan, columnSpan } = box.cell;
      const rect = snapped(inset(box.rect, bordersOf(box).map((half) => -half) as Edges));
      const keys = [
        `-${row} ${column}`,
        `|${row} ${column + columnSpan}`,
        `-${row + rowSpan} ${column}`,
        `|${row} ${column}`,
      ];
      const sides = sidesOf(box);
      return sides.flatMap((side, index) => {
        const key = `${keys[index]} ${index % 2 ? rowSpan : columnSpan}`;
        if (drawn.has(key)) return [];
        drawn.add(key);
        return borderOf(
          square(rect),
          sides.map((_, other) => (other === index ? side : { ...side, width: 0 })),
          matrix,
        );
      });
    });
}

export function tableFrom(table: Box, matrix: Matrix, textsOf: ReadonlyMap<Box, TextMark[]>): Table | undefined {
  const [columns, rows]: [number[], number[]] = [[], []];
  const cells = rowsOf(table).flatMap((line) =>
    line.children.flatMap((box): Cell[] => {
      if (!box.cell) return [];
      const { row, column, rowSpan, columnSpan } = box.cell;
      const [[left, top], [right, bottom]] = [
        apply(matrix, [box.rect.x, box.rect.y]),
        apply(matrix, [rightOf(box.rect), bottomOf(box.rect)]),
      ];
      [columns[column], rows[row]] = [left, top];
      columns[column + columnSpan] ??= right;
      rows[row + rowSpan] ??= bottom;
      const layers = [table.children.find((part) => part.children.includes(line)), line, box];
      const fill = layers
        .flatMap((part): Colour | [] => part?.style.colour("background-color") ?? [])
        .reduce((under, colour) => over(colour, under));
      const borders = sidesOf(box).map(({ width, colour, manner }) =>
        width && colour.alpha ? { width, colour, isDashed: /^d(?:ash|ott)/.test(manner) } : undefined,
      );
      return [
        {
          row,
          column,
          rowSpan,
          columnSpan,
          borders,
          isHead: box.element.tag === "th",
          fill: fill.alpha ? fill : undefined,
          texts: textsOf.get(box) ?? [],
        },
      ];
    }),
  );
  const isWhole = [columns, rows].every(
    (lines) => lines.length > 1 && Array.from(lines).every((at, index) => at > (lines[index - 1] ?? -Infinity)),
  );
  return isWhole ? { columns, rows, cells } : undefined;
}
