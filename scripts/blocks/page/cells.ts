// Like things that share a page's room between them.
import { largest, sum } from "../../base/lists.ts";
import { box, type Child, pad } from "../../scene/build.ts";
import { guessLines } from "../../scene/estimate-text.ts";
import type { BoxNode, SceneNode, Style, TextNode } from "../../scene/node.ts";
import { sizeAt } from "../../scene/ranges.ts";
import { hasHan } from "../../text/language.ts";
import { textOf } from "../../text/runs.ts";
import type { Copy } from "../copy.ts";
import type { PageContext } from "../frame.ts";
import { group, HAIRLINE } from "../pieces.ts";

export interface Cell {
  children: Child[];
  style?: Style;
  stressed?: boolean;
}

const gapOf = ({ theme, room }: PageContext): number => (theme.grouping === "rules" ? 0 : room.isDense ? 10 : 14);
const insetOf = ({ theme, room }: PageContext): number => (room.isDense ? 20 : theme.grouping === "rules" ? 28 : 24);

/** The width that the content of one of so many cells has. */
export const cellWidth = (context: PageContext, columns: number): number =>
  (context.frame.maxWidth - gapOf(context) * (columns - 1)) / columns - 2 * insetOf(context);

/** Cells in rows of `columns`, parted in the theme's way. Together they fill the room. */
export function cells(context: PageContext, all: Cell[], columns: number, role: "list" | "steps" = "list"): BoxNode {
  const isRuled = context.theme.grouping === "rules";
  const inset = insetOf(context);
  const [inRows, inGrid, inOneRow] = context.room.isDense ? [6, 10, 16] : [12, 16, 24];
  const upright = columns === 1 ? inRows : columns < all.length ? inGrid : inOneRow;
  const items = all.map(({ children, style, stressed }, index): BoxNode => {
    const column = index % columns;
    const span = index === all.length - 1 ? columns - column : undefined;
    const own: Style = { gap: context.room.isDense ? 5 : 9, span, padding: pad(upright, inset), ...style };
    if (!isRuled) return group(context, children, { stressed, style: own, role: "item" });
    if (stressed) return box({ ...own, fill: "ground" }, children, { surface: "dark", role: "item" });
    const isFlush = !all.some((cell) => cell.stressed) || columns > 1;
    const padding = {
      ...own.padding,
      left: column || !isFlush ? inset : 0,
      right: column < columns - 1 || !isFlush ? inset : 0,
    };
    // A box has one border, so where there are rows the rule between columns is a box of its own.
    const rule =
      column > 0 &&
      !all[index - 1]?.stressed &&
      box({ place: { left: 0, top: upright, bottom: upright }, width: 0.8, fill: "line" });
    return box({ ...own, padding, border: index >= columns ? HAIRLINE : undefined }, [rule, ...children], {
      role: "item",
    });
  });
  const border =
    isRuled && !all.slice(0, columns).some(({ stressed }) => stressed)
      ? ({ sides: "top", width: 1, paint: "ink" } as const)
      : undefined;
  return box({ columns: Array<number>(columns).fill(1), gap: gapOf(context), grows: true, border }, items, { role });
}

/** Each column of texts in a box as tall as the tallest, so that their first lines are level wherever the boxes end. */
export function levelled(columns: (TextNode | undefined)[][], width: number, gap: number): SceneNode[] {
  const heightOf = ({ runs, style, floor }: TextNode): number => {
    const size = Math.max(floor, sizeAt(style.size ?? 0, Infinity));
    return (
      guessLines(textOf(runs), size * (style.font === "heading" ? 0.9 : 0.93), width) * size * (style.leading ?? 1) +
      gap
    );
  };
  const minHeight = largest(columns.map((texts) => sum(texts.map((text) => (text ? heightOf(text) : 0))))) - gap;
  return columns.map((texts) => box({ gap, minHeight }, texts));
}

/** For lists side by side: the look in which their items stand level, row by row. */
export function levelRows(
  { room }: PageContext,
  lists: Copy[][],
  size: number,
  width: number,
): { fills: number; size: number; heights: number[] } {
  const fills = largest(lists.map((list) => list.length));
  const linesIn = (row: number): number =>
    largest(lists.map((list) => guessLines(list[row]?.text ?? "", size * 0.94, width - 30)));
  const leading = lists.flat().some(({ text }) => hasHan(text)) ? 1.5 : 1.32;
  return {
    fills,
    size,
    heights: Array.from({ length: fills }, (_, row) => linesIn(row) * size * leading + (room.isDense ? 6 : 14)),
  };
}
