// The header and the footer of a page.
import { sum, uniqueBy } from "../../base/lists.ts";
import { band } from "../../blocks/band.ts";
import { type Action, ownWords, type Part } from "../../blocks/content.ts";
import type { Copy } from "../../blocks/copy.ts";
import { type Context, roomIn } from "../../blocks/frame.ts";
import { action, HAIRLINE } from "../../blocks/pieces.ts";
import { set } from "../../blocks/type.ts";
import type { PictureFile } from "../../brief/pictures.ts";
import { box, icon, pad, row, stack, walk } from "../../scene/build.ts";
import { guessWidth } from "../../scene/estimate-text.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import { shortUrl } from "../../text/links.ts";
import { citationsIn } from "../../text/runs.ts";

export interface Link {
  words: Copy;
  href: string;
}

/** The sections that a reader may want to jump to: one for each label, or else by headline. */
export function contentsOf(parts: Part[]): Link[] {
  const inner = parts.filter((part) => part.block.type !== "hero" && part.block.type !== "cta");
  const isLabelled = new Set(inner.map((part) => part.label?.text).filter(Boolean)).size >= Math.min(3, inner.length);
  const links = inner.flatMap((part) => {
    const words = isLabelled ? part.label : (part.headline ?? part.label);
    return words ? [{ words: ownWords(words.text), href: `#${part.anchor}` }] : [];
  });
  return uniqueBy(links, (link) => link.words.text);
}

export function header(
  context: Context,
  first: Part | undefined,
  items: { name?: Copy; logo?: PictureFile; links: Link[]; call?: Action },
): BoxNode {
  const { theme, frame, phrases } = context;
  const { name, logo, links, call } = items;
  const logoHeight = logo && Math.min(34, (150 * logo.height) / logo.width);
  const brand = row({ gap: 12, align: "center" }, [
    logo && {
      type: "image",
      picture: logo,
      label: "",
      style: { height: logoHeight, width: ((logoHeight ?? 0) * logo.width) / logo.height, rigid: true },
    },
    set(context, "title", name, { size: [18, 21], lines: undefined }),
  ]);
  const room =
    roomIn(context, "desktop") -
    Math.min(300, guessWidth(name?.text ?? "", 21)) -
    (logo ? 160 : 0) -
    (call ? guessWidth(call.text.text, 14) + 60 : 0);
  const widthOf = (shown: Link[]): number => sum(shown.map((one) => guessWidth(one.words.text, 14.5) + 24));
  const isInline = widthOf(links) <= room;
  // Where not all links fit, the first few stand beside the menu that has them all.
  const leading = links.filter((_, index) => widthOf(links.slice(0, index + 1)) <= room - 130);
  const shown = isInline ? links : leading.length >= 3 ? leading : [];
  const link = ({ words, href }: Link, style: SceneNode["style"]): SceneNode =>
    set(context, "small", words, { size: 15, weight: 500, color: "ink", ...style }, { href });
  const navigation = { role: "navigation", label: phrases.navigation } as const;

  const inline =
    shown.length > 0 &&
    row(
      { gap: 24, rigid: true },
      shown.map((one) => link(one, { lines: "none", padding: pad(6, 0) })),
      { ...navigation, tablet: { hidden: true } },
    );
  const sheet = box(
    {
      place: { right: 0, top: 44 },
      width: 300,
      fill: "ground",
      radius: Math.min(12, theme.radius),
      padding: pad(8, 18),
      border: { sides: "all", width: 1, paint: "line" },
    },
    links.map((one, index) => link(one, { padding: pad(11, 0), border: index ? HAIRLINE : undefined })),
    { role: "navigation", label: phrases.contents, surface: "light" },
  );
  // On a phone the name needs the room more than the menu's word does.
  const isTight =
    guessWidth(name?.text ?? "", 18) + (logo ? ((logoHeight ?? 0) * logo.width) / logo.height + 12 : 0) > 190;
  const title = row(
    { gap: 8, align: "center", padding: pad(8, 0) },
    [
      set(
        context,
        "small",
        phrases.contents,
        { size: 15, weight: 500, color: "ink", lines: "none" },
        { phone: { hidden: isTight } },
      ),
      icon("menu", 20, { color: "ink" }),
    ],
    { role: "menu-title", label: isTight ? phrases.contents : undefined },
  );
  const menu = box({ rigid: true, hidden: isInline }, [title, sheet], { role: "menu", tablet: { hidden: false } });
  const button = call && { ...action(context, call, "small"), phone: { hidden: true } };
  const controls = row({ gap: 26, align: "center", rigid: true }, [
    links.length > 1 && inline,
    links.length > 1 && menu,
    button,
  ]);
  return band(
    context,
    [row({ justify: "between", align: "center", gap: frame.space.m, minHeight: 40 }, [brand, controls])],
    {
      role: "header",
      surface: first?.block.type === "hero" ? first.surface : "light",
      room: [14, 22],
      style: theme.cover === "panel" ? { border: { sides: "bottom", width: 1, paint: "line" } } : {},
    },
  );
}

/** The imprint, under the list of what the page's citation marks lead to. */
export function footer(context: Context, main: SceneNode, name: Copy | undefined, notes: Copy[]): BoxNode | undefined {
  const { frame, phrases } = context;
  const citations = citationsIn(walk(main).flatMap((node) => (node.type === "text" ? node.runs : [])));
  const sources =
    citations.length > 0 &&
    stack(frame.space.xs, [
      set(context, "label", phrases.sources, { color: "muted" }),
      box(
        { gap: 6 },
        citations.map(({ text, href }) =>
          set(
            context,
            "small",
            {
              text,
              runs: [{ text: `[${text}] ` }, { text: shortUrl(href ?? ""), href }],
            },
            {},
            { role: "item" },
          ),
        ),
        { role: "list" },
      ),
    ]);
  const imprint =
    (name || notes.length > 0) &&
    row({ justify: "between", align: "baseline", wraps: true, gap: frame.space.l, rowGap: frame.space.xs }, [
      set(context, "title", name, { size: [18, 20], lines: undefined, maxWidth: "100%" }),
      row(
        { wraps: true, gap: frame.space.m, rowGap: 4, maxWidth: "100%" },
        notes.map((note) => set(context, "small", note, { maxWidth: "100%" })),
      ),
    ]);
  return sources || imprint
    ? band(context, [sources, imprint], { role: "footer", surface: "dark", room: [32, 44] })
    : undefined;
}
