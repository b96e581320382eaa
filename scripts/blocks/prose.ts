// The blocks that are mostly words: text, feature, bullets, quote, statement and the closing call.
import { largest } from "../base/lists.ts";
import { box, drawing, pad, row, stack } from "../scene/build.ts";
import type { SceneNode, TextNode } from "../scene/node.ts";
import { scaled } from "../scene/ranges.ts";
import type { Part } from "./content.ts";
import type { Context } from "./frame.ts";
import { artwork, signet } from "./motif.ts";
import { actionRow, beside, bulletList, group, heading, lengthOf, picture, prose, stacked, tiles } from "./pieces.ts";
import { prompted } from "./prompted.ts";
import { set } from "./type.ts";

export function text(context: Context, part: Part<"text">): SceneNode {
  const { paragraphs, bullets } = part.block.prose;
  const words = prose(context, part.block.prose);
  if (!words) return statement(context, part);
  if (context.turn % 2 === 1 && paragraphs.length === 2 && !bullets.length) {
    return stacked(
      context,
      part,
      tiles(
        context,
        paragraphs.map((one) => group(context, [set(context, "body", one)])),
        2,
      ),
    );
  }
  const isRuled = context.theme.grouping === "rules";
  const column =
    isRuled || lengthOf(...paragraphs, ...bullets) > 360
      ? box({ padding: { top: part.label ? [0, 40] : 0 } }, [words], { tablet: { padding: {} } })
      : group(context, [words], { style: { padding: pad([22, 40]) } });
  return beside(context, [5, 6], [heading(context, part, true), column], {
    align: column.style.fill ? "center" : "start",
  });
}

export function feature(context: Context, part: Part<"feature">): SceneNode {
  const words = stack(context.frame.space.m, [
    heading(context, part, true),
    prose(context, part.block.prose, false),
    actionRow(context, part.actions),
  ]);
  const image = prompted(part, part.picture ? picture(context, part.picture) : artwork(context));
  const isLeft = part.block.pictureSide === "left";
  return beside(
    context,
    isLeft ? [5, 6] : [6, 5],
    isLeft ? [image, words] : [words, image],
    { align: "center" },
    "phone",
  );
}

export function bullets(context: Context, part: Part<"bullets">): SceneNode {
  const all = part.block.bullets;
  const longest = largest(all.map((bullet) => lengthOf(bullet)));
  if (all.length > 7 && longest <= 60) {
    const half = Math.ceil(all.length / 2);
    const lists = [all.slice(0, half), all.slice(half)].map((column) => bulletList(context, column, { ruled: true }));
    return stacked(context, part, beside(context, [1, 1], lists, { rowGap: context.frame.space.s }, "phone"));
  }
  const list = bulletList(context, all, { ruled: true, voice: longest <= 130 ? "lead" : "body" });
  const column =
    context.theme.grouping === "rules" ? list : group(context, [list], { style: { padding: pad([22, 40]) } });
  return beside(context, [5, 6], [heading(context, part, true), column], { align: "center" });
}

const QUOTE_MARK =
  "M0 52C0 26 13 7 36 0l4 9C27 15 21 24 20 35a21 21 0 1 1-20 17zm52 0C52 26 65 7 88 0l4 9C79 15 73 24 72 35a21 21 0 1 1-20 17z";

export function quote(context: Context, part: Part<"quote">): SceneNode {
  const { frame } = context;
  const { quote: said, name, role } = part.block;
  const length = lengthOf(said);
  const words = set(context, "statement", said, { lines: length > 140 && !context.room ? undefined : "balance" });
  const isTall = !!context.room?.isPortrait && context.room.height > frame.maxWidth;
  const factor = (length <= 70 ? 0.95 : length <= 160 ? 0.74 : length <= 300 ? 0.6 : 0.48) * (isTall ? 1.35 : 1);
  Object.assign(words.style, {
    size: scaled(words.style.size ?? 0, factor, length > 200 ? 20 : 23),
    leading: (words.style.leading ?? 1) + 0.14,
    weight: Math.max(400, (words.style.weight ?? 0) - 150),
    tracking: words.style.tracking && -0.012,
  });
  const mark = drawing([96, 78], [{ d: QUOTE_MARK, fill: "accent" }], { width: [44, 84], rigid: true });
  const speaker = stack(2, [
    set(context, "body", name, { weight: 600 }),
    set(context, "body", role, { color: "muted" }),
  ]);
  const rule = box({ width: 40, height: 2, fill: "accent", rigid: true });
  const figure = box(
    { gap: frame.space.l },
    [
      box({}, [words], { role: "quotation" }),
      speaker && row({ gap: frame.space.s, align: "center" }, [rule, speaker], { role: "caption" }),
    ],
    { role: "figure" },
  );
  const body = box(
    { columns: isTall ? [1] : [{ width: [44, 120] }, 1], gap: frame.space.m, align: "start" },
    [mark, figure],
    {
      phone: { columns: [1] },
    },
  );
  return box({ gap: part.headline ? frame.space.xl : frame.space.m }, [heading(context, part), body]);
}

function largeHeadline(context: Context, part: Part): TextNode | undefined {
  const node = set(context, "statement", part.headline, {}, { role: "heading" });
  const length = lengthOf(part.headline);
  if (node)
    node.style.size = scaled(
      node.style.size ?? 0,
      length <= 40 ? 1.15 : length <= 80 ? 1 : length <= 130 ? 0.8 : 0.66,
      25,
    );
  return node;
}

/** A headline alone, or with the call that closes the document. */
export function statement(context: Context, part: Part): SceneNode {
  const { theme, frame } = context;
  const words = box({ gap: frame.space.l, maxWidth: 860 }, [
    stack(frame.space.m, [
      set(context, "label", part.label),
      largeHeadline(context, part),
      set(context, lengthOf(part.subline) > 260 ? "body" : "lead", part.subline, { color: "muted", maxWidth: 720 }),
    ]),
    actionRow(context, part.actions),
  ]);
  const mark = { ...signet(context, theme.motif === "grid" ? [110, 170] : [130, 220]), phone: { hidden: true } };
  return row({ justify: "between", align: "center", gap: frame.space.xl }, [words, mark]);
}
