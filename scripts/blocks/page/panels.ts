// Parallel points, columns, layers and options on a page of fixed size.
import { largest, sum } from "../../base/lists.ts";
import { box, icon, pad, row, stack } from "../../scene/build.ts";
import { guessLines, guessWidth } from "../../scene/estimate-text.ts";
import type { SceneNode, Style, TextNode } from "../../scene/node.ts";
import { markOf } from "../cards.ts";
import type { Feature, Part } from "../content.ts";
import type { Copy } from "../copy.ts";
import type { PageContext } from "../frame.ts";
import { bulletList, lengthOf } from "../pieces.ts";
import { set } from "../type.ts";
import { cells, cellWidth, levelled, levelRows } from "./cells.ts";

/** Titles of one size, which is larger where they stand `alone`. */
function titler(
  context: PageContext,
  titles: (Copy | undefined)[],
  alone: boolean = false,
): (title: Copy | undefined) => TextNode | undefined {
  const peers = {};
  const longest = largest(titles.map((title) => lengthOf(title)));
  // A poster's rows are wide and tall, and its neighbours hang beside it.
  const isRoomy = alone && context.room.isPortrait;
  const size = context.room.isDense
    ? 20
    : (isRoomy ? 25 : longest > 60 ? 20 : longest > 28 ? 22 : 25) + (alone ? 2 : 0);
  // Whole sentences read badly in heading type.
  if (alone && longest > 64)
    return (title) => set(context, "body", title, { size: context.room.isDense ? 18 : 20, weight: 500 });
  return (title) => set(context, "title", title, { size, leading: 1.2 }, { role: "subheading", peers });
}

export function points(context: PageContext, part: Part<"cards">): SceneNode {
  const { theme, frame, room, turn } = context;
  const all = part.block.cards;
  const title = titler(
    context,
    all.map((card) => card.title),
    all.every((card) => !card.body && !card.bullets?.length),
  );
  const body = (card: Feature): TextNode | undefined =>
    set(context, "body", card.body, {
      color: all.indexOf(card) === part.block.stressed ? "ink" : "muted",
      ...(room.isPortrait ? { size: 19, lines: "balance" } : { size: 18 }),
    });
  const stressed = (index: number): boolean => index === (part.block.stressed ?? (theme.grouping === "cards" ? 0 : -1));
  const mark = (card: Feature, index: number, size: number): SceneNode =>
    card.number
      ? set(context, "stat", card.number, { size: size + 8, color: "accentText", rigid: true, maxWidth: "60%" })
      : markOf(context, card, index, size);
  const hasLists = all.some((card) => card.bullets?.length);
  const longest = largest(all.map((card) => lengthOf(card.body)));

  if (
    !hasLists &&
    all.length > 1 &&
    (room.isDense ||
      (longest > 190 && all.length !== 4) ||
      all.length === 5 ||
      (room.isPortrait && (room.height > frame.maxWidth || !longest) && all.length < 6) ||
      ((room.isPortrait || turn % 2 === 1) && all.length < 4))
  ) {
    const numeral = room.isDense ? 22 : Math.min(40, (room.height / all.length) * 0.42);
    const width =
      largest(all.map((card) => guessWidth(card.number?.text ?? "00", numeral + (card.number ? 8 : 0)))) + 6;
    const style: Style = {
      columns: [{ width }, ...(longest ? [longest > 120 ? 3.4 : 4.6, 7] : [1])],
      gap: frame.space.m,
      align: "center",
    };
    return cells(
      context,
      all.map((card, index) => ({
        children: [mark(card, index, numeral), title(card.title), body(card)],
        style,
        stressed: index === part.block.stressed,
      })),
      1,
    );
  }
  if (!hasLists && all.length < 4) {
    const feet = levelled(
      all.map((card) => [title(card.title), body(card)]),
      cellWidth(context, all.length),
      8,
    );
    const style: Style = { justify: theme.grouping === "rules" ? "center" : "between", gap: 18 };
    return cells(
      context,
      all.map((card, index) => ({ children: [mark(card, index, 56), feet[index]], style, stressed: stressed(index) })),
      all.length,
    );
  }
  const across = all.length === 4 || (all.length > 4 && !hasLists) || room.isPortrait ? 2 : Math.min(3, all.length);
  const heads = levelled(
    all.map((card) => [title(card.title), body(card)]),
    cellWidth(context, across) - 48,
    4,
  );
  const linesOf = ({ title, body, bullets = [] }: Feature): number =>
    sum(
      [title, body, ...bullets].map((copy) => (copy ? guessLines(copy.text, 18, cellWidth(context, across) - 48) : 0)),
    );
  // Lists of one length can be centred and still start level.
  const isEven = new Set(all.map(linesOf)).size === 1;
  const items = all.map((card, index) => {
    const list = bulletList(context, card.bullets ?? [], { size: 18, gap: room.isDense ? 2 : 6 });
    const words = hasLists
      ? stack(4, [title(card.title), body(card), list && box({ padding: { top: 4 } }, [list])])
      : heads[index];
    return {
      children: [
        row({ gap: 16, align: "start" }, [(card.icon || card.number || !hasLists) && mark(card, index, 24), words]),
      ],
      style: { justify: hasLists && !isEven ? "start" : "center" } as const,
      stressed: stressed(index),
    };
  });
  return cells(context, items, across);
}

export function columns(context: PageContext, part: Part<"columns">): SceneNode {
  const { sides } = part.block;
  const { isDense } = context.room;
  const title = titler(
    context,
    sides.map((side) => side.title),
  );
  const most = largest(sides.map((side) => side.bullets.length));
  const longest = largest(sides.flatMap((side) => side.bullets.map((bullet) => lengthOf(bullet))));
  const rows = levelRows(
    context,
    sides.map((side) => side.bullets),
    most <= 3 && longest <= 28 && !isDense ? 23 : 19,
    cellWidth(context, sides.length),
  );
  const heads = levelled(
    sides.map((side) => [set(context, "label", side.label), title(side.title)]),
    cellWidth(context, sides.length),
    6,
  );
  const items = sides.map((side, index) => ({
    children: [sides.some((one) => one.title ?? one.label) && heads[index], bulletList(context, side.bullets, rows)],
    style: { gap: isDense ? 8 : 12 },
    stressed: index === 1,
  }));
  return cells(context, items, sides.length);
}

export function layers(context: PageContext, part: Part<"layers">): SceneNode {
  const all = part.block.layers;
  const peers = {};
  const size = context.room.isDense ? 22 : 32;
  const width = Math.min(
    context.frame.maxWidth * 0.3,
    largest(all.map(({ label }) => guessWidth(label.text, size))) + 10,
  );
  const isTerse = all.every(({ text }) => lengthOf(text) <= 110);
  const items = all.map(({ label, text }, index) => ({
    children: [
      set(context, "title", label, { size, color: "accentText" }, { role: "subheading", peers }),
      icon("arrow-right", 22, { color: "muted" }),
      set(context, "body", text, { size: isTerse ? 21 : 19, weight: index === all.length - 1 ? 500 : 400 }),
    ],
    style: { columns: [{ width }, "hug", 1], gap: context.frame.space.m, align: "center" } satisfies Style,
    stressed: index === all.length - 1,
  }));
  return cells(context, items, 1);
}

export function options(context: PageContext, part: Part<"options">): SceneNode {
  const all = part.block.options;
  const { room, theme } = context;
  const title = titler(
    context,
    all.map((option) => option.name),
  );
  const peers = {};
  const width = cellWidth(context, all.length);
  const priceSize = Math.max(
    22,
    Math.min(
      room.isDense ? 30 : 44,
      (width * 100) / largest(all.map(({ price }) => guessWidth(price?.text ?? "0", 95))),
    ),
  );
  const names = levelled(
    all.map(({ name, price }) => [
      title(name),
      set(context, "stat", price, { size: priceSize, color: "accentText", lines: "balance", leading: 1.15 }, { peers }),
    ]),
    width,
    4,
  );
  const rows = levelRows(
    context,
    all.map(({ features }) => features),
    18,
    width,
  );
  const chosen = all.findIndex((option) => option.badge);
  const items = all.map(({ badge, features }, index) => {
    const words = set(context, "label", badge, { color: "onAccent", size: 11 });
    const pill = box(
      {
        alignSelf: "start",
        maxWidth: "100%",
        minHeight: 22,
        justify: "center",
        padding: pad(2, 9),
        radius: Math.min(11, theme.radius),
        fill: words && "accent",
      },
      [words],
    );
    return {
      children: [chosen >= 0 && pill, names[index], bulletList(context, features, { mark: "check", ...rows })],
      stressed: index === chosen,
    };
  });
  return cells(context, items, all.length);
}
