import { best } from "../base/lists.ts";
import { chromaOf, complement, contrast, mix, poleOf, readable } from "./colour.ts";

export type Surface = "light" | "light-alt" | "dark" | "accent";

export const SERIES_COUNT = 6;
export const HEAT_STEPS = 5;

/**
 * A colour by its job. `ink`, `muted` and `accentText` can be read on `ground` and on `panel`; each `on…` can be read
 * on its namesake. `brand` is the accent as the theme gives it, `accent` the same where it shows on this ground.
 * `literal` is a second hue, for the strings and numbers of code.
 */
export type Paint =
  | "ground"
  | "panel"
  | "ink"
  | "muted"
  | "line"
  | "quiet"
  | "brand"
  | "accent"
  | "accentText"
  | "onAccent"
  | "literal"
  | `series${number}`
  | `onSeries${number}`
  | `heat${number}`
  | `onHeat${number}`
  | `hue${number}`
  | `onHue${number}`;

export type Palette = Record<Paint, string>;

// A little above 4.5, so that rounding in a browser cannot tip it.
const TEXT_RATIO = 4.6;

/** All four surfaces from whatever colours a theme names. */
export function derivePalettes(named: Record<string, string>): Record<Surface, Palette> {
  const background = named.background ?? "#ffffff";
  const isNight = poleOf(background) === "#ffffff";
  const liveliest = best(Object.values(named), chromaOf);
  const colourful = [named.primary, named.secondary, liveliest].find(
    (colour) => colour && chromaOf(colour) > Math.max(0.06, chromaOf(liveliest ?? colour) / 2),
  );
  const brand = named.accent ?? colourful ?? named.primary ?? poleOf(background);
  const text = named.text ?? mix(poleOf(background), brand, 0.16);
  const deep = [named.surface_dark, isNight ? undefined : named.primary, isNight ? undefined : text].find(
    (colour) => colour && contrast(colour, "#ffffff") > 7,
  );
  const dark = deep ?? (isNight ? mix(background, text, 0.1) : mix("#000000", brand, 0.32));
  const isSameSide =
    named.surface && poleOf(named.surface) === poleOf(background) && contrast(named.surface, background) > 1.02;
  const alternate = isSameSide && named.surface ? named.surface : mix(background, text, 0.045);
  const pale = named.text_light ?? (isNight ? text : background);
  const onLight = { ink: text, muted: named.text_muted, quiet: named.quiet, line: named.border, brand };
  const accentText = isNight ? undefined : named.accent_dark;
  return {
    light: palette(background, { ...onLight, accentText, panel: isNight ? undefined : alternate }),
    "light-alt": palette(alternate, { ...onLight, accentText, panel: isNight ? undefined : background }),
    dark: palette(dark, {
      ink: pale,
      brand,
      accentText: named.accent_muted,
      muted: isNight ? named.text_muted : undefined,
    }),
    accent: palette(brand, { ink: inkOn(brand, [background, text, pale, dark]), brand }),
  };
}

function inkOn(ground: string, candidates: string[]): string {
  const ink = best(candidates, (colour) => contrast(colour, ground)) ?? poleOf(ground);
  const isDarkForWhite = poleOf(ground) === "#ffffff" && poleOf(ink) === "#ffffff";
  return readable(isDarkForWhite ? "#ffffff" : ink, [ground], TEXT_RATIO);
}

interface StatedColours extends Partial<Record<"muted" | "quiet" | "line" | "panel" | "accentText", string>> {
  ink: string;
  brand: string;
}

function palette(ground: string, stated: StatedColours): Palette {
  const pole = poleOf(ground);
  const tinted = stated.panel ?? mix(ground, pole, pole === "#ffffff" ? 0.085 : 0.05);
  // On a mid-tone ground no text could be read on both, so the panel moves the other way.
  const panel = contrast(tinted, pole) >= 6 ? tinted : mix(ground, poleOf(pole), 0.1);
  const grounds: [string, string] = [ground, panel];
  const ink = readable(stated.ink, grounds, 7);
  const isFlood = stated.brand === ground;
  const isLegible = grounds.every((one) => contrast(stated.brand, one) >= TEXT_RATIO);
  const accentText = isFlood
    ? ink
    : readable(isLegible ? stated.brand : (stated.accentText ?? stated.brand), grounds, TEXT_RATIO);
  const accent =
    !isFlood && contrast(stated.brand, ground) >= 3
      ? stated.brand
      : isFlood || stated.accentText
        ? accentText
        : readable(stated.brand, grounds, 3);
  const quiet = stated.quiet && contrast(stated.quiet, ground) > 1.3 ? stated.quiet : mix(ground, ink, 0.22);
  const on = (fill: string): string => inkOn(fill, [ground, ink]);
  const second = contrast(ink, accent) > 1.6 ? ink : mix(ground, ink, 0.58);
  const series = [
    accent,
    second,
    quiet,
    mix(ground, accent, 0.6),
    mix(ground, ink, second === ink ? 0.5 : 0.82),
    mix(ground, accent, 0.3),
  ];
  const heat = [0.1, 0.28, 0.48, 0.8, 1].map((share) => mix(ground, accent, share));
  const numbered = (name: string, colours: string[]): [string, string][] =>
    colours.map((colour, index) => [name + index, colour]);
  return {
    ground,
    panel,
    ink,
    muted: readable(stated.muted ?? mix(ground, ink, isFlood ? 0.86 : 0.72), grounds, TEXT_RATIO),
    line: stated.line ?? mix(ground, ink, isFlood ? 0.35 : 0.17),
    quiet,
    brand: isFlood || contrast(stated.brand, ground) < 1.25 ? accent : stated.brand,
    accent,
    accentText,
    onAccent: on(accent),
    literal: readable(complement(accentText), grounds, TEXT_RATIO),
    ...Object.fromEntries([
      ...numbered("series", series),
      ...numbered("onSeries", series.map(on)),
      ...numbered("heat", heat),
      ...numbered("onHeat", heat.map(on)),
    ]),
  };
}
