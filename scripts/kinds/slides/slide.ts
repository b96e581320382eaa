// What every slide has around its block: the heading, the banner and the foot.
import type { Part } from "../../blocks/content.ts";
import type { Copy } from "../../blocks/copy.ts";
import type { Context } from "../../blocks/frame.ts";
import { HAIRLINE, logoOf, sourceLine } from "../../blocks/pieces.ts";
import { set } from "../../blocks/type.ts";
import type { PictureFile } from "../../brief/pictures.ts";
import { box, type Child, pad, row, stack } from "../../scene/build.ts";
import type { BoxNode, SceneNode, Style } from "../../scene/node.ts";

/** What all slides of a deck share. */
export interface SlideMaster {
  width: number;
  height: number;
  margin: number;
  /** Stands in the foot of a slide that names no source. */
  name?: Copy;
  logo?: PictureFile;
  /** Whether titles leave room for a label above them, so that they all start at one height. */
  hasLabels: boolean;
}

export interface SlideOptions {
  number: number;
  /** The size of the title; none for a slide whose block sets its own. */
  titleSize?: number;
  /** The title stands beside the block, in this width. */
  titleWidth?: number;
  backdrop?: Child;
  /** Room that is kept free under the block. */
  spare?: number;
}

function head(
  context: Context,
  part: Part,
  { hasLabels }: SlideMaster,
  { titleSize, titleWidth }: SlideOptions,
): Child {
  if (!titleSize) return undefined;
  const label = set(context, "label", part.label, { size: 16 });
  // The words that someone said are the biggest thing on their slide.
  if (part.block.type === "quote") {
    const isSame = part.label?.text === part.headline?.text;
    const title = set(
      context,
      part.label && !isSame ? "title" : "label",
      part.headline,
      { size: part.label && !isSame ? 28 : 16 },
      { role: "heading" },
    );
    return stack(10, [!isSame && label, title, set(context, "body", part.subline, { size: 22, color: "muted" })]);
  }
  const title = set(context, "headline", part.headline, {}, { role: "heading" });
  if (title) title.style.size = Math.round(((title.style.size as number) * titleSize) / 44);
  return stack(
    10,
    [
      label ?? (hasLabels && !titleWidth && box({ height: 22.4 })),
      title,
      set(
        context,
        "body",
        part.subline,
        { size: titleSize < 44 ? 20 : 23, color: "muted", maxWidth: 1000 },
        { role: "subtitle" },
      ),
    ],
    { rigid: true, gap: titleWidth ? 16 : 10 },
  );
}

function banner(context: Context, { banner: words, isInternal }: Part, isTight: boolean): Child {
  const text = set(context, "body", words, {
    size: isTight ? 20 : 25,
    weight: 600,
    leading: 1.25,
    color: isInternal ? "ink" : "accentText",
  });
  const style: Style = { padding: pad(isTight ? 9 : 13, 24), radius: Math.min(16, context.theme.radius), rigid: true };
  return (
    text &&
    box({ ...style, fill: isInternal ? "ground" : "panel" }, [text], { surface: isInternal ? "accent" : undefined })
  );
}

function foot(context: Context, part: Part, { name, logo }: SlideMaster, number: number): Child {
  const isBare = part.block.type === "hero" || part.block.type === "cta";
  const lines = [
    set(context, "small", part.note, { size: 15 }),
    set(context, "small", sourceLine(context, part), { size: 14 }),
  ];
  if (isBare) return stack(2, lines, { maxWidth: "60%", rigid: true });
  const border = context.theme.grouping === "cards" ? undefined : HAIRLINE;
  return row({ justify: "between", align: "end", gap: 32, padding: { top: 11 }, border, rigid: true }, [
    stack(2, lines) ?? set(context, "small", name, { size: 14 }) ?? box({}),
    row({ gap: 18, align: "center", rigid: true }, [
      logo && logoOf(logo, 20),
      set(
        context,
        "small",
        String(number),
        { size: 14, lines: "none", width: 36, textAlign: "right" },
        { role: "page-number" },
      ),
    ]),
  ]);
}

export function slide(
  context: Context,
  part: Part,
  master: SlideMaster,
  options: SlideOptions,
  body: SceneNode | undefined,
): BoxNode {
  const { width, height, margin } = master;
  const { titleSize = 44, titleWidth, spare = 0 } = options;
  const isTight = titleSize < 44;
  const isBare = part.block.type === "hero" || part.block.type === "cta";
  const heading = head(context, part, master, options);
  const side: Style = {
    place: { top: 0, bottom: 0, left: 0 },
    width: margin + (titleWidth ?? 0) + 44,
    padding: { ...pad(56, 44), left: margin },
  };
  const filling: Style = { grows: true, minHeight: 0, height: 0 };
  const room = { top: heading && !isTight && !titleWidth ? 12 : 0, bottom: spare + (part.banner && !isTight ? 6 : 0) };
  const top = isBare ? 62 : isTight ? 44 : 56;
  const padding = {
    top,
    right: margin,
    bottom: isBare ? 58 : 28,
    left: titleWidth ? margin + titleWidth + 100 : margin,
  };
  return box(
    { width, height, padding, gap: isTight ? 14 : 18, fill: "ground", rigid: true },
    [
      options.backdrop,
      titleWidth ? box({ ...side, justify: "center", fill: "ground" }, [heading], { surface: "dark" }) : heading,
      box({ ...filling, padding: room }, [box(filling, [body], { role: "content" })]),
      banner(context, part, isTight),
      foot(context, part, master, options.number),
    ],
    { surface: part.surface, role: "section", anchor: part.anchor },
  );
}
