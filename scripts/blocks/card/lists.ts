// Cards that hold several like things.
import { box, icon, pad, row } from "../../scene/build.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import type { Side } from "../content.ts";
import type { Copy } from "../copy.ts";
import { lengthOf } from "../pieces.ts";
import { set } from "../type.ts";
import type { Card, CardContext } from "./card.ts";
import { disc, headed, heading, iconDisc, marked, RULE, radiusOf, rows } from "./pieces.ts";

const dot = (isLoud: boolean): SceneNode =>
  box({ width: 16, height: 16, radius: 16, fill: isLoud ? "accent" : "muted" });

export function list(context: CardContext, card: Card): BoxNode {
  const items = card.block.type === "bullets" ? card.block.bullets : [];
  const voice = items.every((item) => lengthOf(item) <= 34) ? "lead" : "body";
  const signOf = (index: number): SceneNode =>
    card.form === "checklist"
      ? iconDisc(context, "check")
      : card.form === "bullets"
        ? dot(true)
        : set(context, "stat", String(index + 1), {
            size: 60,
            // No taller than the line beside it, or the card would be shrunk to hold it.
            leading: 0.88,
            color: "accentText",
            width: items.length > 9 ? 110 : 50,
          });
  return headed(
    context,
    heading(context, card),
    rows(
      context,
      items.map((item, index) => marked(context, signOf(index), [set(context, voice, item)])),
    ),
  );
}

/** Ticks for, crosses against: the signs differ in shape, not only in colour. */
export function points(context: CardContext, card: Card): BoxNode {
  const sides = card.block.type === "comparison" ? card.block.sides : [];
  const groups = sides.flatMap(({ bullets }, index) =>
    bullets.length
      ? box(
          { gap: 24, padding: pad(30, 0), border: RULE },
          bullets.map((item) =>
            marked(context, iconDisc(context, index ? "x" : "check", !index), [
              set(context, "body", item, index ? { color: "muted" } : { weight: 500 }),
            ]),
          ),
          { role: "list" },
        )
      : [],
  );
  return headed(context, heading(context, card), box({}, groups));
}

export function process(context: CardContext, card: Card): BoxNode {
  const steps = card.block.type === "steps" ? card.block.steps : [];
  const voice = steps.some(({ title }) => lengthOf(title) > 40) ? "body" : "title";
  const items = steps.map(({ title, body, duration }, index) => {
    const isLast = index === steps.length - 1;
    const number = set(context, "small", String(index + 1), {
      size: 34,
      weight: 700,
      leading: 1,
      color: "onAccent",
      lines: "none",
    });
    const rail = box({ align: "center", rigid: true }, [
      disc(context, number, true, 64),
      !isLast && box({ width: 4, grows: true, fill: "quiet" }),
    ]);
    const words = box(
      { gap: 4, grows: true, padding: { top: duration ? 0 : 2, bottom: isLast ? 0 : steps.length > 4 ? 26 : 44 } },
      [
        set(context, "label", duration),
        set(context, voice, title, { lines: undefined }),
        set(context, "body", body, { color: "muted", size: 38 }),
      ],
    );
    return row({ gap: 32 }, [rail, words], { role: "item" });
  });
  return headed(context, heading(context, card), box({}, items, { role: "steps" }));
}

export function comparison(context: CardContext, card: Card): BoxNode {
  const sides: Side[] = card.block.type === "comparison" ? card.block.sides : [];
  const isShort = sides.every(({ bullets }) => bullets.every((item) => lengthOf(item) <= 26));
  const isBeside = context.shape === "wide" || (context.shape === "square" && isShort);
  const panels = sides.map(({ label, bullets }, index) => {
    const item = (words: Copy): BoxNode =>
      marked(
        context,
        index ? icon("arrow-right", 36) : icon("minus", 36, { color: "muted" }),
        [set(context, "body", words)],
        { gap: 18 },
      );
    const surface = index ? (context.theme.grouping === "cards" ? "accent" : "dark") : undefined;
    return box(
      { gap: 14, padding: pad(32, 36), radius: radiusOf(context), fill: surface ? "ground" : "panel" },
      [set(context, "title", label, { color: index ? "accentText" : "muted" }), ...bullets.map(item)],
      { surface },
    );
  });
  return box({ grows: true, justify: "center", gap: 40 }, [
    heading(context, card),
    box({ columns: isBeside ? [1, 1] : [1], gap: 18 }, panels),
  ]);
}
