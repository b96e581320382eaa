import type { Style, TextNode, Traits } from "../scene/node.ts";
import { scaled } from "../scene/ranges.ts";
import { hasHan, SHAPED } from "../text/language.ts";
import { withLastWordTied, withTies, withUnitsTied } from "../text/typography.ts";
import { ownWords } from "./content.ts";
import type { Copy } from "./copy.ts";
import type { Context, Voice } from "./frame.ts";

const DISPLAY_LEADING: Partial<Record<Voice, number>> = {
  cover: 1.04,
  statement: 1.12,
  headline: 1.14,
  title: 1.24,
  figure: 1,
  stat: 1.05,
};

function styleOf({ theme, frame, room }: Context, voice: Voice, isHan: boolean): Style {
  const size = frame.type[voice];
  const leading = DISPLAY_LEADING[voice];
  const isNumber = voice === "figure" || voice === "stat";
  if (leading) {
    const display = {
      font: "heading",
      weight: theme.headingWeight,
      color: "ink",
      lines: isNumber ? "none" : "balance",
    } as const;
    // Chinese characters fill their square, so they need less size and more room between lines.
    if (isHan)
      return {
        ...display,
        size: scaled(size, voice === "title" ? 0.96 : 0.86),
        leading: isNumber ? 1.15 : leading + 0.2,
        weight: Math.min(700, theme.headingWeight + 200),
      };
    const tracking = (voice === "title" ? -0.01 : -0.02) * (theme.headingWeight >= 700 ? 1.4 : 1);
    return { ...display, size, leading, tracking };
  }
  if (voice === "label") {
    return {
      font: "label",
      size: scaled(size, isHan ? 1.1 : 1),
      weight: 600,
      leading: 1.4,
      tracking: 0.08,
      caps: !isHan,
      color: "accentText",
    };
  }
  return {
    font: "body",
    size,
    weight: 400,
    // A page that is seen at a glance has short lines, which need less room between them.
    leading: (room ? 1.32 : voice === "body" ? 1.6 : 1.45) + (isHan ? 0.18 : 0),
    color: voice === "small" ? "muted" : "ink",
  };
}

type TextTraits = Traits & Pick<TextNode, "peers">;

/** Words set in one of the frame's voices. No words give no node. */
export function set(context: Context, voice: Voice, copy: Copy | string, style?: Style, traits?: TextTraits): TextNode;
export function set(
  context: Context,
  voice: Voice,
  copy: Copy | string | undefined,
  style?: Style,
  traits?: TextTraits,
): TextNode | undefined;
export function set(
  context: Context,
  voice: Voice,
  copy: Copy | string | undefined,
  style: Style = {},
  traits: TextTraits = {},
): TextNode | undefined {
  if (copy === undefined) return undefined;
  const { runs, text, origin } = typeof copy === "string" ? ownWords(copy) : copy;
  const { body, smallest } = context.frame.floor;
  const floor = voice === "small" || voice === "label" ? smallest : body;
  const tied =
    style.lines === "keep" || style.lines === "none" || voice === "stat" || voice === "figure"
      ? runs
      : withUnitsTied(runs);
  const isShortLead = voice === "lead" && text.length <= 110 && !!style.maxWidth && !hasHan(text);
  // Chinese has no spaces to tie, so a short text keeps a lone character off its last line by even lines.
  const isShortHan = context.room?.isDense === false && voice === "body" && hasHan(text) && text.length <= 30;
  const look: Style = {
    ...styleOf(context, voice, hasHan(text)),
    ...((isShortLead || isShortHan) && { lines: "balance" }),
    ...style,
  };
  if (SHAPED.test(text)) Object.assign(look, { tracking: undefined, leading: Math.max(1.36, look.leading ?? 1) });
  const isTidied =
    context.room?.isDense === false && !look.lines && (voice === "body" || voice === "lead") && text.length > 36;
  return {
    type: "text",
    runs: look.lines === "balance" && text.length < 200 ? withTies(tied) : isTidied ? withLastWordTied(tied) : tied,
    origin,
    floor,
    style: look,
    ...traits,
  };
}
