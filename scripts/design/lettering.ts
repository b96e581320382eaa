// From an element's style to the look of its letters.
import type { Lettering, Shadow } from "../scene/artwork.ts";
import { colourOf } from "./css/colours.ts";
import { amountOf, quantityOf } from "./css/numbers.ts";
import type { Style } from "./css/style.ts";
import { layersOf } from "./css/tokens.ts";
import { metricsOf } from "./font-metrics.ts";
import type { Fonts } from "./fonts.ts";

const FEATURES = new Map(
  Object.entries({
    "tabular-nums": "tnum",
    "proportional-nums": "pnum",
    "lining-nums": "lnum",
    "oldstyle-nums": "onum",
  }),
);

function featuresOf(style: Style, tracking: number): string {
  const numeric = style
    .get("font-variant-numeric")
    .split(" ")
    .flatMap((word) => FEATURES.get(word) ?? []);
  const hasNone = style.get("font-variant-ligatures") === "none";
  const stated = layersOf(style.get("font-feature-settings")).flatMap(([tag, value]) =>
    tag?.kind === "string" && /^[a-z\d]{4}$/i.test(tag.text)
      ? `"${tag.text}" ${/^(?:off|0)$/.test(value?.text ?? "") ? 0 : 1}`
      : [],
  );
  // Spaced letters are not joined.
  const off = hasNone || tracking ? ['"liga" 0', '"clig" 0', '"calt" 0'] : [];
  return [...numeric.map((tag) => `"${tag}" 1`), ...off, ...stated].join(", ");
}

/** Of `box-shadow`, `text-shadow` or the inside of drop-shadow(). */
export function shadowsIn(value: string, style: Style): (Shadow & { isInset: boolean })[] {
  return layersOf(value).flatMap((tokens) => {
    const [x, y, blur = 0, spread = 0] = tokens.flatMap(({ source }) => quantityOf(source)?.value ?? []);
    const current = style.colour("color");
    const colour = tokens.map(({ source }) => colourOf(source, current)).find(Boolean) ?? current;
    if (x === undefined || y === undefined || !colour.alpha) return [];
    return {
      x,
      y,
      blur: Math.max(0, Math.min(blur, 500)),
      spread,
      colour,
      isInset: tokens.some(({ text }) => text === "inset"),
    };
  });
}

export function letteringOf(style: Style, fonts: Fonts): Lettering {
  const tracking = style.amount("letter-spacing") ?? 0;
  const outline = style.amount("-webkit-text-stroke-width") ?? 0;
  const shadows = style.isSet("text-shadow") ? shadowsIn(style.get("text-shadow"), style) : [];
  const isBehind = style.get("paint-order").startsWith("stroke");
  return {
    families: fonts.familiesOf(style.get("font-family")),
    size: style.fontSize,
    weight: style.amount("font-weight") ?? 400,
    isItalic: style.get("font-style") !== "normal",
    tracking,
    wordSpacing: style.amount("word-spacing") ?? 0,
    features: featuresOf(style, tracking),
    colour: style.colour("-webkit-text-fill-color"),
    ...(outline > 0 && { outline: { colour: style.colour("-webkit-text-stroke-color"), width: outline, isBehind } }),
    ...(shadows.length > 0 && { shadows }),
  };
}

/** The height of a line in pixels. With `normal`, the tallest of the fonts that draw `text` decides. */
export function leadingOf(style: Style, lettering: Lettering, text: string, fonts: Fonts): number {
  const stated = style.get("line-height");
  if (stated !== "normal")
    return Math.max(0, (amountOf(stated) ?? 1) * (quantityOf(stated)?.kind === "number" ? lettering.size : 1));
  const others = [...new Set(text.match(/[^\0-\u024F]/gu))].map(
    (character) => fonts.drawing(character, lettering).family,
  );
  const heights = [...new Set([lettering.families[0], ...others])].map((family) => {
    const { ascent, descent, lineGap } = metricsOf(family);
    return [ascent, descent, lineGap].reduce((total, part) => total + Math.round(part * lettering.size), 0);
  });
  return Math.max(...heights);
}

export function transformed(text: string, style: Style, before: string = " "): string {
  const manner = style.get("text-transform");
  if (manner === "uppercase") return text.toUpperCase();
  if (manner === "lowercase") return text.toLowerCase();
  if (manner !== "capitalize") return text;
  return (before + text).replace(/(?<![\p{L}\d'’])\p{Ll}/gu, (letter) => letter.toUpperCase()).slice(before.length);
}
