// The pieces that cards are made of. Sizes are pixels of a card 1080 wide, before it is magnified to fit.
import { svgPicture } from "../../brief/pictures.ts";
import { box, type Child, icon, pad, row, stack } from "../../scene/build.ts";
import type { BoxNode, SceneNode, Style, TextNode } from "../../scene/node.ts";
import { pathsOf } from "../../scene/svg.ts";
import { hasHan } from "../../text/language.ts";
import { withUnitsTied } from "../../text/typography.ts";
import type { Paint } from "../../theme/palette.ts";
import type { Copy } from "../copy.ts";
import type { Voice } from "../frame.ts";
import { artworkShapes } from "../motif.ts";
import { lengthOf } from "../pieces.ts";
import { set } from "../type.ts";
import type { Card, CardContext, Photo } from "./card.ts";

export const RULE: Style["border"] = { sides: "top", width: 2, paint: "line" };

export const radiusOf = ({ theme }: CardContext): number => theme.radius * 1.5;

export const pill = (context: CardContext, words: Copy, isLoud: boolean): BoxNode =>
  box(
    {
      ...{ padding: pad(9, 22), radius: context.theme.radius ? 40 : 4, alignSelf: "start", maxWidth: "100%" },
      ...(isLoud ? { fill: "accent" } : { border: { sides: "all", width: 2, paint: "muted" } }),
    },
    [set(context, "small", words, { weight: 600, color: isLoud ? "onAccent" : "ink" })],
  );

/** A line that the author has ended stays whole, unless it is too long to be large. */
function headline(context: CardContext, { lines }: Card, voice: Voice): Child {
  const isKept = lines.length > 1 && lines.every((line) => lengthOf(line) <= 26);
  const isBoxed = lines.some(({ runs }) => runs.some(({ boxed }) => boxed));
  const nodes = lines.map((line, index): TextNode => {
    const node = set(context, voice, line, isKept ? { lines: "none" } : {}, { role: index ? undefined : "heading" });
    // With two or three words to a line, tying any of them leaves another alone.
    if (!isBoxed) return voice === "cover" && !hasHan(line.text) ? { ...node, runs: withUnitsTied(line.runs) } : node;
    // A box needs room between the lines, and must not be cut into words.
    return { ...node, runs: line.runs, style: { ...node.style, leading: Math.max(1.27, node.style.leading ?? 1) } };
  });
  return stack(0, nodes);
}

/** Badge, eyebrow, headline and body. */
export function heading(
  context: CardContext,
  card: Card,
  voice: Voice = "headline",
  body: Voice | false = "body",
): BoxNode | undefined {
  const top = stack(18, [
    card.badge && pill(context, card.badge, true),
    set(context, "label", card.label),
    headline(context, card, voice),
  ]);
  const paragraphs = card.block.type === "text" ? card.block.prose.paragraphs : card.subline ? [card.subline] : [];
  const color = card.form === "body" ? "ink" : "muted";
  return stack(
    voice === "headline" ? 24 : 34,
    [top, ...paragraphs.map((words) => body && set(context, body, words, { color }))],
    { rigid: true },
  );
}

/** It takes the room that is left, cropped to fill it. Where there is no photograph yet, the theme's motif stands in. */
export function photo(
  context: CardContext,
  { file, alt, focus }: Photo,
  style: Style = {},
  turn: number = context.turn,
): BoxNode {
  const { theme, surface = "light" } = context;
  const paint = (name: Paint): string => theme.palettes[surface][name] ?? "";
  const drawn = (): string =>
    `<rect width="500" height="400" fill="${paint("panel")}"/>${pathsOf(artworkShapes(theme, turn), paint)}`;
  const own: Style = {
    place: { left: 0, top: 0 },
    width: "100%",
    height: "100%",
    crop: "cover",
    focus,
    radius: radiusOf(context),
  };
  const image: SceneNode = {
    type: "image",
    picture: file ?? svgPicture(500, 400, drawn()),
    label: file && alt,
    style: own,
  };
  return box({ grows: true, minHeight: context.room.height * 0.3, ...style }, [image]);
}

/** A sign in a column of its own, level with the first line of its words. */
export function marked(context: CardContext, sign: SceneNode, words: Child[], style: Style = {}): BoxNode {
  const [first] = words as TextNode[];
  const line = Math.max(context.frame.floor.body, first?.style.size as number) * (first?.style.leading ?? 1.3);
  return row(
    { gap: 26, align: "start", ...style },
    [row({ rigid: true, height: line, align: "center" }, [sign]), box({ gap: 4, grows: true }, words)],
    { role: "item" },
  );
}

export const disc = (context: CardContext, child: SceneNode, isLoud: boolean, size: number = 52): BoxNode =>
  box(
    {
      width: size,
      height: size,
      rigid: true,
      align: "center",
      justify: "center",
      radius: context.theme.motif === "grid" ? 10 : size,
      fill: isLoud ? "accent" : "series2",
    },
    [child],
  );

export const iconDisc = (context: CardContext, name: string, isLoud: boolean = true): BoxNode =>
  disc(context, icon(name, 34, { color: isLoud ? "onAccent" : "onSeries2" }), isLoud);

/** Like things, one under the other, held together in the theme's way. */
export function rows(context: CardContext, items: BoxNode[], isTight: boolean = items.length > 5): BoxNode {
  const inset = items.length > 4 ? 18 : 26;
  const isRuled = context.theme.grouping === "rules" || isTight;
  const look: Style = isRuled
    ? { border: RULE, padding: pad(inset, 0) }
    : { fill: "panel", radius: radiusOf(context) * 0.8, padding: pad(inset, 30) };
  return box(
    { gap: isRuled ? 0 : 14 },
    items.map((item) => ({ ...item, style: { ...item.style, ...look } })),
    { role: "list" },
  );
}

/** The heading above its content, or beside it on a wide card. */
export function headed(context: CardContext, head: Child, content: BoxNode): BoxNode {
  if (context.shape !== "wide" || !head)
    return box({ grows: true, justify: "center", gap: context.shape === "tall" ? 52 : 36 }, [head, content]);
  const column = (child: Child): BoxNode => box({ justify: "center" }, [child]);
  return box({ columns: [5, 6], gap: 80, grows: true }, [column(head), column(content)]);
}
