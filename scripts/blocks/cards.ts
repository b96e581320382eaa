import { largest } from "../base/lists.ts";
import { box, icon, pad, row } from "../scene/build.ts";
import type { Fluid, SceneNode } from "../scene/node.ts";
import { sizeAt } from "../scene/ranges.ts";
import type { Feature, Part, Side } from "./content.ts";
import type { Context } from "./frame.ts";
import { bulletList, group, HAIRLINE, lengthOf, stacked, tiles } from "./pieces.ts";
import { set } from "./type.ts";

const ordinal = (context: Context, index: number, size: Fluid): SceneNode =>
  set(
    context,
    "stat",
    String(index + 1).padStart(2, "0"),
    { size, color: "accentText", tabular: true, rigid: true },
    { decorative: true },
  );

export const markOf = (context: Context, card: Feature, index: number, size: Fluid = [28, 40]): SceneNode =>
  card.icon
    ? icon(card.icon, context.room ? Math.min(46, sizeAt(size, Infinity) + 6) : [30, 36])
    : ordinal(context, index, size);

function cardRows(context: Context, cards: Feature[]): SceneNode {
  const { space } = context.frame;
  const peers = {};
  const rows = cards.map((card, index) =>
    box(
      { columns: [5, 7], gap: space.xl, rowGap: space.xs, padding: pad(space.m, 0), border: HAIRLINE, align: "start" },
      [
        row({ gap: space.m, align: card.icon ? "start" : "baseline" }, [
          markOf(context, card, index, [21, 25]),
          set(context, "title", card.title, {}, { role: "subheading", peers }),
        ]),
        set(context, "body", card.body, { color: "muted" }),
      ],
      { role: "item", phone: { columns: [1] } },
    ),
  );
  return box({}, rows, { role: "list" });
}

/** Parallel points: in tiles, or in ruled rows where they are long or tiles came just before. */
export function cards(context: Context, part: Part<"cards">): SceneNode {
  const all = part.block.cards;
  const lengths = all.map((card) => lengthOf(card.body));
  const longest = largest(lengths);
  if (lengths.every(Boolean) && (longest > 330 || context.turn % 2 === 1))
    return stacked(context, part, cardRows(context, all));
  const peers = {};
  const isBrief = longest <= 90 && largest(all.map((card) => lengthOf(card.title))) <= 26;
  const items = all.map((card, index) =>
    group(
      context,
      [
        markOf(context, card, index),
        set(context, "title", card.title, isBrief ? { size: [22, 28] } : {}, { role: "subheading", peers }),
        set(context, "body", card.body, {
          color: "muted",
          size: [17, 18],
          leading: context.language === "zh" ? 1.75 : 1.55,
        }),
      ],
      { stressed: context.theme.grouping === "cards" && index === 0 && part.surface !== "accent" },
    ),
  );
  return stacked(context, part, tiles(context, items, all.length % 4 === 0 ? (isBrief ? 4 : 2) : 3));
}

/** Two sides, the second stressed. */
export function comparison(context: Context, part: Part<"comparison">): SceneNode {
  const { theme, frame } = context;
  const isRuled = theme.grouping === "rules";
  const side = ({ label, title, bullets }: Side, stressed: boolean): SceneNode => {
    const children = [
      set(context, "label", label, stressed ? {} : { color: "muted" }),
      set(context, "title", title, { size: [23, 32] }, { role: "subheading" }),
      bulletList(context, bullets, { mark: stressed ? "arrow-right" : "minus", ruled: true }),
    ];
    const style = { gap: frame.space.m, padding: pad([22, 40]) };
    if (!isRuled) return group(context, children, { stressed, style });
    return box(
      { ...style, ...(stressed ? { fill: "ground" } : { border: { sides: "all", width: 1, paint: "line" } }) },
      children,
      stressed ? { surface: part.surface === "dark" ? "light" : "dark" } : {},
    );
  };
  const [left, right] = part.block.sides;
  return stacked(
    context,
    part,
    box({ columns: [1, 1], gap: isRuled ? 0 : frame.space.s }, [side(left, false), side(right, true)], {
      phone: { columns: [1] },
    }),
  );
}
