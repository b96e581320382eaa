// The pages that are all headline: the cover, a divider, a statement and the close. Sizes are those of a 720 px page.
import { box, type Child, row, stack } from "../../scene/build.ts";
import { guessLines, guessWordWidth } from "../../scene/estimate-text.ts";
import type { BoxNode, SceneNode, Style, TextNode } from "../../scene/node.ts";
import type { Part, Stat } from "../content.ts";
import type { PageContext } from "../frame.ts";
import { cornerMotif, signet } from "../motif.ts";
import { HAIRLINE, lengthOf, picture } from "../pieces.ts";
import { prompted } from "../prompted.ts";
import { set } from "../type.ts";

/** What a page that is all headline takes from the document around it. */
export interface Setting {
  width: number;
  margin: number;
  /** Whose document it is. */
  brand?: SceneNode;
  /** A divider's place among the dividers, from 1. */
  number: number;
  figures: Stat[];
  contents: string[];
}

export interface Spread {
  content: SceneNode;
  backdrop?: Child;
}

export function headline(
  context: PageContext,
  part: Part,
  width: number,
  most: number,
  height: number,
): TextNode | undefined {
  const node = set(
    context,
    part.block.type === "statement" ? "statement" : "cover",
    part.headline,
    { maxWidth: width },
    { role: part.block.type === "hero" ? "title" : "heading" },
  );
  if (!node) return undefined;
  const text = part.headline?.text ?? "";
  const leading = node.style.leading ?? 1;
  // A line may break where Latin letters meet Chinese.
  const words = text.replace(/\p{sc=Han}+/gu, " $& ");
  let size = most * (leading > 1.2 ? 0.84 : 1);
  while (
    size > 36 &&
    (guessLines(text, size * 0.88, width) * size * leading > height ||
      guessWordWidth(context.room.isPortrait ? words : text, size * 0.92) > width)
  )
    size -= 2;
  node.style.size = size;
  return node;
}

const subline = (
  context: PageContext,
  { subline: words }: Part,
  maxWidth: number,
  style: Style = {},
): TextNode | undefined =>
  set(
    context,
    "lead",
    words,
    {
      size: lengthOf(words) > 200 ? 23 : lengthOf(words) > 110 ? 25 : 28,
      color: "muted",
      maxWidth,
      lines: "balance",
      ...style,
    },
    { role: "subtitle" },
  );

const byline = (context: PageContext, part: Part, style: Style = {}): TextNode | undefined =>
  set(context, "small", part.byline, {
    ...(part.block.type === "cta" && lengthOf(part.byline) <= 110
      ? { size: 24, color: "ink", weight: 500 }
      : { size: 18 }),
    ...style,
  });

const between = (top: Child, middle: Child, bottom: Child, style: Style = {}): BoxNode =>
  box({ grows: true, justify: "between", gap: 20, ...style }, [top || box({}), middle, bottom || box({})]);

function sidePanel(context: PageContext, part: Part, { figures, contents, margin }: Setting, width: number): SceneNode {
  const peers = {};
  const isCover = part.block.type === "hero";
  const rows = figures.length
    ? figures.map(({ number, label }) => [
        set(context, "stat", number, { size: 56, color: "accentText" }, { peers }),
        set(context, "body", label, { size: 20 }),
      ])
    : contents.map((words) => [set(context, "body", words, { size: 24, weight: 500 })]);
  const gap = figures.length ? 26 : 18;
  const ruled = rows.map((texts, index) =>
    box({ gap: 6, ...(index > 0 && { border: HAIRLINE, padding: { top: gap } }) }, texts),
  );
  const isListed = isCover && rows.length >= 2 && !context.room.isDense;
  const style: Style = {
    place: { top: 0, right: 0, bottom: 0 },
    width,
    fill: "ground",
    gap,
    justify: "center",
    padding: { left: 56, right: isListed ? margin * 0.6 : 56 },
  };
  const content = isListed
    ? [!figures.length && set(context, "label", context.phrases.contents), ...ruled]
    : [box({ align: "center" }, [signet(context, width * 0.56)])];
  return box(style, content, { surface: part.surface === "dark" ? "accent" : "dark" });
}

/** The cover and the close, in the theme's own design. */
export function cover(context: PageContext, part: Part, setting: Setting): Spread {
  const { theme, frame, room } = context;
  const top = stack(10, [setting.brand, set(context, "label", part.label, { size: 16 })]);
  const isClose = part.block.type === "cta";
  const height = room.height * (lengthOf(part.subline) > 110 ? 0.44 : 0.58);
  if (part.picture || theme.cover === "panel") {
    const side = setting.width * (part.picture ? 0.42 : 0.345);
    const width = frame.maxWidth + setting.margin - side - 48;
    const whole = part.picture && prompted(part, picture(context, part.picture));
    const backdrop = whole
      ? box({ place: { top: 0, right: 0, bottom: 0 }, width: side }, [
          { ...whole, style: { width: "100%", height: "100%", crop: "cover" } },
        ])
      : prompted(part, sidePanel(context, part, setting, side));
    const words = stack(24, [headline(context, part, width, 76, height), subline(context, part, width)]);
    return { content: between(top, words, byline(context, part), { maxWidth: width }), backdrop };
  }
  if (theme.cover === "flood") {
    const foot = row({ justify: "between", align: "end", gap: 56 }, [
      subline(context, part, frame.maxWidth - 300, { color: "ink", weight: 500 }) ?? box({}),
      prompted(part, signet(context, theme.motif === "pulse" ? 230 : 120)),
    ]);
    const head = row({ justify: "between", gap: 56 }, [
      top ?? box({}),
      byline(context, part, { color: "ink", weight: 500, textAlign: "right" }),
    ]);
    return {
      content: between(head, headline(context, part, frame.maxWidth - 60, isClose ? 116 : 150, height * 1.16), foot),
    };
  }
  const width = frame.maxWidth * (lengthOf(part.headline) > 48 ? 0.66 : 0.7);
  const words = stack(26, [
    headline(context, part, width + 30, isClose ? 84 : 104, height),
    subline(context, part, width - 70),
  ]);
  const backdrop = prompted(
    part,
    cornerMotif(context, { place: { right: 0, bottom: 0 }, width: setting.width * 0.36 }),
  );
  return { content: between(top, words, byline(context, part), { maxWidth: width + 30 }), backdrop };
}

export function divider(context: PageContext, part: Part, setting: Setting): Spread {
  const { frame, room } = context;
  const width = frame.maxWidth * 0.68;
  const number = set(
    context,
    "figure",
    String(setting.number).padStart(2, "0"),
    { size: 132, color: "accentText" },
    { decorative: true },
  );
  const isNumbered = !room.isDense && !/\d/.test(part.headline?.text ?? "");
  const words = box({ grows: true, justify: "center", gap: 22, maxWidth: width }, [
    isNumbered && number,
    set(context, "label", part.label, { size: 16 }),
    headline(context, part, width, isNumbered ? 76 : 132, room.height * 0.42),
    subline(context, part, width),
  ]);
  return {
    content: row({ grows: true, justify: "between", gap: 40 }, [
      words,
      box({ justify: "center" }, [signet(context, frame.maxWidth * (context.theme.motif === "grid" ? 0.22 : 0.29))]),
    ]),
  };
}

export function statement(context: PageContext, part: Part): Spread {
  const { frame, room } = context;
  // A short statement shares its page with the theme's mark.
  const isMarked = !room.isDense && lengthOf(part.headline) <= 64 && lengthOf(part.subline) <= 200;
  const width = frame.maxWidth * (isMarked ? 0.74 : 0.94);
  const hasMore = lengthOf(part.subline) > 0;
  const title = headline(context, part, width, hasMore ? 76 : 92, room.height * (hasMore ? 0.44 : 0.66));
  const rule = box({ width: 72, height: 5, fill: "accent", radius: Math.min(3, context.theme.radius), rigid: true });
  const content = box({ grows: true, justify: "center", gap: 28, maxWidth: width }, [
    set(context, "label", part.label, { size: 16 }) ?? rule,
    title,
    subline(context, part, Math.min(width, frame.maxWidth * 0.84), { size: lengthOf(part.subline) > 200 ? 26 : 30 }),
  ]);
  const mark =
    isMarked &&
    box({ justify: "center" }, [signet(context, frame.maxWidth * (context.theme.motif === "grid" ? 0.15 : 0.2))]);
  return { content: row({ grows: true, justify: "between", gap: 32 }, [content, mark]) };
}
