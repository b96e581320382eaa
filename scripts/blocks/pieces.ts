// Small pieces that several blocks are made of.
import { sum } from "../base/lists.ts";
import type { PictureFile } from "../brief/pictures.ts";
import { box, type Child, icon, pad, row, stack } from "../scene/build.ts";
import type { BoxNode, Fluid, ImageNode, SceneNode, Style, TextNode, Track, Traits } from "../scene/node.ts";
import { scaled, sizeAt } from "../scene/ranges.ts";
import { displayLength } from "../text/words.ts";
import type { Action, Part, Prose } from "./content.ts";
import type { Copy } from "./copy.ts";
import type { Context } from "./frame.ts";
import { set } from "./type.ts";

const MAX_PICTURE_HEIGHT = 680;

export const HAIRLINE: Style["border"] = { sides: "top", width: 1, paint: "line" };

export const lengthOf = (...copies: (Copy | undefined)[]): number =>
  displayLength(copies.map((copy) => copy?.text ?? "").join(""));

/** Label, headline and subline. `narrow` is for a heading that shares its row. */
export function heading(context: Context, part: Part, narrow: boolean = false): BoxNode | undefined {
  const { space, type } = context.frame;
  const length = lengthOf(part.headline);
  const factor = (length > 120 ? 0.75 : length > 90 ? 0.9 : 1) * (narrow && length > 36 ? 0.88 : 1);
  const headline = set(context, "headline", part.headline, { maxWidth: length > 70 ? 1060 : 940 }, { role: "heading" });
  if (headline)
    headline.style.size = scaled(
      headline.style.size ?? type.headline,
      factor,
      sizeAt(type.headline, 0) - (length > 90 ? 3 : 0),
    );
  return stack(space.s, [
    set(context, "label", part.label),
    headline,
    set(context, lengthOf(part.subline) > 220 ? "body" : "lead", part.subline, { color: "muted", maxWidth: 780 }),
  ]);
}

/** The heading above its content. */
export const stacked = (context: Context, part: Part, ...content: Child[]): BoxNode =>
  box({ gap: context.frame.space.xl, grows: !!context.room }, [heading(context, part), ...content]);

/** Two columns that become one below a desktop's width, or below a tablet's. */
export function beside(
  context: Context,
  columns: Track[],
  children: Child[],
  style: Style = {},
  until: "tablet" | "phone" = "tablet",
): BoxNode {
  const { space } = context.frame;
  return box({ columns, gap: space.xxl, rowGap: space.l, align: "start", ...style }, children, {
    [until]: { columns: [1] },
  });
}

/** One of several like things, held together in the theme's way. */
export function group(
  context: Context,
  children: Child[],
  options: { stressed?: boolean; style?: Style } & Traits = {},
): BoxNode {
  const { theme, frame } = context;
  const { stressed, style, ...traits } = options;
  const { s, m, l } = frame.space;
  if (theme.grouping === "rules") {
    const border = { sides: "top", width: 1, paint: stressed ? "accent" : "muted" } as const;
    return box({ gap: s, padding: { top: m }, border, ...style }, children, traits);
  }
  const padding = context.room
    ? context.room.isDense
      ? pad(14, 22)
      : pad(24)
    : pad(theme.grouping === "cards" ? [22, sizeAt(l, Infinity) * 0.8] : [20, 28]);
  const surface = stressed ? (theme.grouping === "cards" || context.surface === "dark" ? "accent" : "dark") : undefined;
  return box({ gap: s, padding, radius: theme.radius, fill: surface ? "ground" : "panel", ...style }, children, {
    ...traits,
    surface,
  });
}

/** Like things in full rows of at most `most`: five become three and two, never four and one. */
export function tiles(
  context: Context,
  items: BoxNode[],
  most: number,
  { role = "list", onPhone = 1 }: { role?: "list" | "steps"; onPhone?: number } = {},
): BoxNode {
  const { space } = context.frame;
  const spans = (limit: number): number[] => {
    const rows = Math.ceil(items.length / limit);
    const counts = Array.from(
      { length: rows },
      (_, index) => Math.floor(items.length / rows) + Number(index < items.length % rows),
    );
    return counts.flatMap((count) => Array<number>(count).fill(12 / count));
  };
  const [wide, medium] = [spans(most), spans(Math.min(most, 2))];
  const isRuled = context.theme.grouping === "rules";
  const children = items.map((item, index) => ({
    ...item,
    role: "item" as const,
    style: { ...item.style, span: wide[index] },
    tablet: { ...item.tablet, span: medium[index] },
    phone: { ...item.phone, span: 1 },
  }));
  const style = {
    columns: Array<number>(12).fill(1),
    gap: isRuled ? space.l : space.s,
    rowGap: isRuled ? space.xl : space.s,
  };
  return box(style, children, {
    role,
    phone: { columns: Array<number>(onPhone).fill(1), gap: space.s, rowGap: isRuled ? space.l : space.s },
  });
}

const ICON_MARKS: Record<string, string> = { check: "✓", minus: "–", "arrow-right": "→" };

/** An item of a list: its text after the theme's mark, a dash, an icon or its number. */
export function bulletItem(
  context: Context,
  words: TextNode,
  bullet: NonNullable<BoxNode["bullet"]>,
  style: Style = {},
): BoxNode {
  const { theme, frame, room } = context;
  const { level, mark } = bullet;
  const size = room ? Math.max(words.floor, sizeAt(words.style.size ?? 0, Infinity)) : (words.style.size ?? 0);
  const name = level ? undefined : Object.keys(ICON_MARKS).find((one) => ICON_MARKS[one] === mark);
  const side = room ? 7 : 9;
  const drawn =
    typeof mark === "number"
      ? set(context, "small", `${mark}.`, {
          size,
          leading: words.style.leading,
          weight: 600,
          color: "accentText",
          lines: "none",
          width: scaled(size, 1.7),
        })
      : name
        ? icon(name, room ? 17 : 22)
        : level
          ? box({ width: 8, height: 1.5, fill: "muted" })
          : box({ width: side, height: side, fill: "accent", radius: theme.motif === "grid" ? 1 : 9 });
  const marker = row({ rigid: true, align: "center", height: scaled(size, words.style.leading ?? 1) }, [drawn]);
  const gap = typeof mark === "number" ? 2 : room ? 12 : frame.space.s;
  return row({ gap, align: "start", padding: level ? { left: level * 24 } : undefined, ...style }, [marker, words], {
    role: "item",
    bullet,
  });
}

interface ListLook extends Pick<Style, "size" | "gap" | "leading"> {
  /** An icon in place of the theme's mark. */
  mark?: string;
  ruled?: boolean;
  voice?: "body" | "lead";
  /** The list takes the height that is left, in ruled rows, as if it had so many. */
  fills?: number;
  /** The least height of each of those rows. */
  heights?: number[];
}

export function bulletList(context: Context, bullets: Copy[], options: ListLook = {}): BoxNode | undefined {
  if (!bullets.length) return undefined;
  const { space } = context.frame;
  const { mark = "", ruled, voice = "body", fills, heights, gap = ruled ? space.s : [10, 14], ...type } = options;
  const items = bullets.map((bullet, index) => {
    const rule = ruled && index > 0 ? { border: HAIRLINE, padding: { top: space.s } } : {};
    return bulletItem(context, set(context, voice, bullet, type), { level: 0, mark: ICON_MARKS[mark] ?? "•" }, rule);
  });
  if (!fills) return box({ gap }, items, { role: "list" });
  const rows = items.map(({ role, ...item }, index) =>
    box(
      {
        grows: true,
        justify: "center",
        minHeight: heights?.[index],
        padding: pad(context.room?.isDense ? 2 : 6, 0),
        border: index ? HAIRLINE : undefined,
      },
      [item],
      { role },
    ),
  );
  // Rows line up with those of a longer list beside it.
  return box({ grows: true }, [
    box({ grows: items.length }, rows, { role: "list" }),
    fills > items.length &&
      box({ grows: fills - items.length, height: heights ? sum(heights.slice(items.length)) : 0 }),
  ]);
}

/** Paragraphs and bullets. A short opening paragraph is set larger. */
export function prose(context: Context, { paragraphs, bullets }: Prose, leads: boolean = true): BoxNode | undefined {
  const isLead = leads && lengthOf(paragraphs[0]) <= (paragraphs.length + bullets.length > 1 ? 240 : 320);
  return stack(context.frame.space.m, [
    ...paragraphs.map((paragraph, index) =>
      set(context, isLead && index === 0 ? "lead" : "body", paragraph, {
        color: isLead && index > 0 ? "muted" : "ink",
        maxWidth: 760,
      }),
    ),
    bulletList(context, bullets, { ruled: true }),
  ]);
}

/** A picture, whole. A tall one takes less than its column's width. */
export function picture(context: Context, { file, alt }: NonNullable<Part["picture"]>): ImageNode {
  const aspect = file.width / file.height;
  const style: Style = {
    width: "100%",
    maxWidth: Math.round(MAX_PICTURE_HEIGHT * aspect),
    aspect,
    crop: "cover",
    radius: context.theme.radius,
  };
  return { type: "image", picture: file, label: alt, style };
}

export function logoOf(picture: PictureFile, tallest: number): ImageNode {
  const height = Math.min(tallest, (tallest * 5 * picture.height) / picture.width);
  return {
    type: "image",
    picture,
    label: "",
    style: { height, width: (height * picture.width) / picture.height, rigid: true },
  };
}

/** A call to action. With nowhere to go it is words, not a button. */
export function action(context: Context, { text, href, type }: Action, size: "small" | "body" = "body"): SceneNode {
  const words = { ...text, runs: text.runs.filter((run) => !run.cite).map((run) => ({ ...run, href: undefined })) };
  if (!href) {
    const style: Style = {
      padding: { left: context.frame.space.s },
      border: { sides: "left", width: 3, paint: "accent" },
    };
    return box(style, [set(context, "title", words)]);
  }
  const color = type === "commit" ? "onAccent" : type === "evaluate" ? "ink" : "accentText";
  const padding: [Fluid, Fluid] =
    size === "small"
      ? [9, 16]
      : [
          [13, 15],
          [20, 26],
        ];
  const radius = context.theme.grouping === "cards" ? 32 : Math.max(2, context.theme.radius);
  const look: Style =
    type === "commit"
      ? { fill: "accent", padding: pad(...padding), radius }
      : type === "evaluate"
        ? { border: { sides: "all", width: 1.5, paint: "ink" }, padding: pad(...padding), radius }
        : { padding: pad(8, 0) };
  const arrow = size === "body" && icon(href.startsWith("#") ? "arrow-right" : "arrow-up-right", 20, { color });
  return row(
    { gap: 10, align: "center", maxWidth: "100%", color, ...look },
    [set(context, size, words, { color, weight: 600, leading: 1.3 }), arrow],
    { role: "button", href },
  );
}

export const actionRow = (context: Context, actions: Action[]): BoxNode | false =>
  actions.length > 0 &&
  row(
    { wraps: true, gap: context.frame.space.m, align: "center" },
    actions.map((one) => action(context, one)),
  );

export function sourceLine(
  { phrases, language }: Pick<Context, "phrases" | "language">,
  { sources }: Part,
): Copy | undefined {
  const lead = `${sources.length > 1 ? phrases.sources : phrases.source}${language === "zh" ? "：" : ": "}`;
  const runs = sources.flatMap((one, index) => [
    { text: index ? " · " : lead },
    ...one.runs.map((run) => ({ ...run, cite: false })),
  ]);
  return sources[0] && { ...sources[0], runs };
}

/** A part's caveat and its "Source: …" line. */
export function smallPrint(context: Context, part: Part): SceneNode | undefined {
  const lines = [
    set(context, "small", part.note, { size: [15, 16], maxWidth: 860 }),
    set(context, "small", sourceLine(context, part)),
  ];
  return stack(4, lines, { border: HAIRLINE, padding: { top: context.frame.space.s } });
}
