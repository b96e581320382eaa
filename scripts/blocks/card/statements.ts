// Cards that say one thing in large type.
import { box, type Child, icon, pad, row, stack } from "../../scene/build.ts";
import type { BoxNode } from "../../scene/node.ts";
import { lengthOf } from "../pieces.ts";
import { set } from "../type.ts";
import type { Card, CardContext } from "./card.ts";
import { heading } from "./pieces.ts";

/** Lines of a wide card would be too long to read across its whole width. */
const centred = ({ shape }: CardContext, gap: number, children: Child[]): BoxNode =>
  box({ grows: true, justify: "center", gap, width: shape === "wide" ? "76%" : "100%" }, children);

export const hook = (context: CardContext, card: Card): BoxNode =>
  centred(context, 0, [heading(context, card, "cover", "lead")]);

export const body = (context: CardContext, card: Card): BoxNode =>
  centred(context, 44, [
    !card.badge && box({ width: 96, height: 12, radius: context.theme.radius, fill: "accent", rigid: true }),
    heading(
      context,
      card,
      lengthOf(card.headline, card.subline) <= 40
        ? "cover"
        : lengthOf(card.headline) <= 60 || card.block.type !== "text"
          ? "statement"
          : "headline",
      "lead",
    ),
  ]);

export function emoji(context: CardContext, card: Card): BoxNode {
  const sign = set(context, "body", card.emoji, {
    size: lengthOf(card.emoji) > 12 ? 170 : 260,
    leading: 1.12,
    rigid: true,
  });
  const words = heading(context, card, "statement", "lead");
  return context.shape === "wide"
    ? row({ grows: true, align: "center", gap: 80 }, [sign, box({ grows: true }, [words])])
    : centred(context, 36, [sign, words]);
}

export function quote(context: CardContext, card: Card): BoxNode {
  if (card.block.type !== "quote") return box({});
  const { quote: said, name, role } = card.block;
  const length = lengthOf(said);
  const speaker = stack(
    2,
    [set(context, "body", name, { weight: 600 }), set(context, "body", role, { color: "muted", size: 36 })],
    {
      border: { sides: "left", width: 6, paint: "accent" },
      padding: { left: 28 },
    },
  );
  return centred(context, 40, [
    heading(context, card, "title"),
    icon("quote", 96),
    set(
      context,
      "headline",
      said,
      { size: length <= 70 ? 88 : length <= 150 ? 70 : 58, leading: 1.18, ...(length > 70 && { lines: undefined }) },
      { role: "quotation" },
    ),
    speaker,
  ]);
}

export function call(context: CardContext, card: Card): BoxNode {
  const [action] = card.actions;
  const [handle, ...others] = card.contacts;
  const radius = context.theme.grouping === "cards" ? 80 : context.theme.radius;
  const button =
    action &&
    row(
      {
        gap: 20,
        align: "center",
        alignSelf: "start",
        maxWidth: "100%",
        padding: pad(26, 44),
        radius,
        fill: "accent",
        rigid: true,
      },
      [
        set(context, "body", action.text, {
          weight: 600,
          color: "onAccent",
          leading: 1.2,
          ...(lengthOf(action.text) <= 30 && { lines: "none" }),
        }),
        icon("arrow-right", 44, { color: "onAccent" }),
      ],
    );
  return centred(context, 52, [
    heading(context, card, "statement", "lead"),
    button,
    stack(6, [
      set(context, "title", handle, { size: 56, lines: undefined }),
      ...others.map((one) => set(context, "body", one, { size: 36 })),
    ]),
  ]);
}
