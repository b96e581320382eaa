// The blocks that show one thing whole: table, image and code.
import { largest, sum } from "../base/lists.ts";
import { box, pad } from "../scene/build.ts";
import { guessWidth, guessWordWidth } from "../scene/estimate-text.ts";
import type { BoxNode, SceneNode, Style } from "../scene/node.ts";
import { byRange, NARROWEST, onlyIn, RANGES, type Range, sizeAt } from "../scene/ranges.ts";
import { ownWords, type Part } from "./content.ts";
import type { Copy } from "./copy.ts";
import { type Context, roomIn } from "./frame.ts";
import { beside, HAIRLINE, heading, picture, stacked } from "./pieces.ts";
import { prompted } from "./prompted.ts";
import { feature } from "./prose.ts";
import { set } from "./type.ts";

const CELL_SIZE = [17, 18] as const;
const CELL_GAP = [14, 28] as const;
const isNumeric = (text: string): boolean =>
  /^[~≈<>+−–-]?\s?[$€£¥]?\s?\d[\d.,\s]*\s?\S{0,6}(?: \S{1,4})?$|^(?:[–—-]|n\/a)?$/.test(text);

const figureWith = (context: Context, content: SceneNode, caption: Copy | undefined): BoxNode =>
  box(
    { gap: context.frame.space.s, grows: !!context.room },
    [content, set(context, "small", caption, { size: 16 }, { role: "caption" })],
    {
      role: "figure",
    },
  );

/** A table. Where its columns have no room, each row becomes a short list under its first cell. */
export function table(context: Context, part: Part<"table">): SceneNode {
  const { theme, room } = context;
  const { columns, rows, caption } = part.block;
  const cellsOf = (column: number): string[] => rows.map((cells) => cells[column]?.text ?? "");
  const numeric = columns.map((_, column) => column > 0 && cellsOf(column).every(isNumeric));
  const least = columns.map((head, column) =>
    largest([
      guessWordWidth(head.text, 15),
      ...cellsOf(column).map((text) =>
        numeric[column]
          ? guessWidth(text, 18)
          : Math.max(guessWordWidth(text, 18), Math.min(150, guessWidth(text, 18) / 3)),
      ),
    ]),
  );
  const wanted = columns.map((_, column) =>
    Math.max(least[column] ?? 0, 60, Math.min(380, largest(cellsOf(column).map((text) => guessWidth(text, 18))))),
  );
  const inset = theme.grouping === "rules" ? 0 : room?.isDense ? 12 : ([12, 24] as const);
  const gap = room?.isDense ? 16 : CELL_GAP;

  const isSparse = room?.isDense === false && rows.length <= 4 && sum(wanted) < context.frame.maxWidth * 0.5;

  const tracksIn = (range: Range): number[] | undefined => {
    const spare =
      roomIn(context, range) -
      sum(least) -
      (columns.length - 1) * sizeAt(gap, NARROWEST[range]) -
      2 * sizeAt(inset, NARROWEST[range]);
    // A page has no narrower form; what does not fit it is found when it is measured.
    return spare < 0 && !room
      ? undefined
      : least.map((width, column) => Math.round(width + (spare * (wanted[column] ?? 0)) / sum(wanted)) || 1);
  };
  const listed = RANGES.filter((range) => !tracksIn(range));
  const rowLayout = (style: Style): Pick<BoxNode, "style" | "tablet" | "phone"> =>
    byRange((range) => ({
      columns: tracksIn(range) ?? [1],
      gap,
      rowGap: 6,
      padding: pad(room ? (room.isDense ? 4 : 8) : [12, 17], inset),
      align: room ? "center" : "baseline",
      ...style,
    }));
  const alignment = (column: number): Style => ({
    textAlign: numeric[column] ? "right" : "left",
    // Words that follow a column of numbers would stand right against it.
    padding: room?.isDense === false && numeric[column - 1] && !numeric[column] ? { left: 24 } : undefined,
  });

  const head = box(
    {},
    columns.map((words, column) =>
      box(
        {},
        [
          set(context, "small", words, {
            weight: 600,
            size: isSparse ? 17 : 15,
            color: theme.grouping === "panels" ? "ink" : "muted",
            ...alignment(column),
          }),
        ],
        { role: words.text ? "column-head" : "cell" },
      ),
    ),
    { role: "row", surface: theme.grouping === "panels" && part.surface !== "dark" ? "dark" : undefined },
  );
  const headStyle: Style =
    theme.grouping === "panels" ? { fill: head.surface ? "ground" : "panel", radius: theme.radius } : {};

  const cell = (words: Copy, column: number): SceneNode => {
    const value = set(context, "body", words, {
      size: isSparse ? 23 : CELL_SIZE,
      leading: room ? 1.25 : 1.4,
      weight: column ? 400 : 600,
      tabular: numeric[column],
      ...alignment(column),
    });
    if (column === 0) return box({}, [value], { role: words.text ? "row-head" : "cell" });
    const name = listed.length > 0 && onlyIn(listed, set(context, "small", columns[column] ?? "", { size: 15 }));
    return {
      ...box(
        {},
        [
          name,
          {
            ...value,
            ...byRange((range) => ({ ...value.style, ...(listed.includes(range) && { textAlign: "left" }) })),
          },
        ],
        { role: "cell" },
      ),
      ...byRange((range) => (listed.includes(range) ? { columns: [2, 3], align: "baseline", gap: 12 } : {})),
    };
  };
  const body = rows.map((cells, index) => {
    const style: Style =
      theme.grouping === "panels"
        ? { fill: index % 2 ? "panel" : undefined, border: { sides: "bottom", width: 1, paint: "line" } }
        : { border: index || theme.grouping === "cards" ? HAIRLINE : { sides: "top", width: 1, paint: "ink" } };
    return {
      ...box(
        {},
        columns.map((_, column) => cell(cells[column] ?? ownWords(""), column)),
        { role: "row" },
      ),
      ...rowLayout({ ...style, grows: !!room }),
    };
  });
  const frame: Style = theme.grouping === "cards" ? { fill: "panel", radius: theme.radius, padding: pad([4, 12]) } : {};
  const drawn = box(
    { ...frame, grows: !!room },
    [
      onlyIn(RANGES.filter(tracksIn), box({}, [{ ...head, ...rowLayout(headStyle) }], { role: "table-head" })),
      box({ grows: !!room }, body, { role: "table-body" }),
    ],
    { role: "table" },
  );
  return stacked(context, part, figureWith(context, drawn, caption));
}

export function image(context: Context, part: Part<"image">): SceneNode {
  const { caption } = part.block;
  const isWide =
    part.picture && part.picture.file.width / part.picture.file.height >= 1.25 && part.picture.file.width >= 700;
  if (part.picture && isWide)
    return stacked(context, part, figureWith(context, prompted(part, picture(context, part.picture)), caption));
  return feature(context, {
    ...part,
    block: { type: "feature", pictureSide: "right", prose: { paragraphs: caption ? [caption] : [], bullets: [] } },
  });
}

export function code(context: Context, part: Part<"code">): SceneNode {
  const { theme, frame } = context;
  const listing = set(
    context,
    "small",
    part.block.code,
    { font: "mono", size: [14, 17], leading: 1.6, color: "ink", lines: "keep" },
    { role: "code" },
  );
  const isOnDark = part.surface === "dark";
  const style: Style = {
    fill: isOnDark ? "panel" : "ground",
    radius: theme.radius,
    padding: pad([18, 36]),
    gap: frame.space.s,
  };
  const panel = box(style, [set(context, "label", part.block.language), listing], { surface: "dark" });
  const isNarrow = part.block.code.text.split("\n").every((line) => line.length <= 42);
  return isNarrow
    ? beside(context, [5, 6], [heading(context, part, true), panel], { align: "center" })
    : stacked(context, part, panel);
}
