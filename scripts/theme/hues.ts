import { contrast } from "./colour.ts";
import type { Palette, Surface } from "./palette.ts";
import type { Theme } from "./theme.ts";

/** From Masataka Okabe and Kei Ito's palette, whose colours stay apart in every kind of colour blindness. */
export const HUES = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

const inkOn = (hue: string): string => (contrast(hue, "#ffffff") >= 4.6 ? "#ffffff" : "#000000");

/** A theme that also has `hue0`, `onHue0` and so on, the same on every surface, for telling many things apart. */
export function withHues(theme: Theme): Theme {
  const added = Object.fromEntries(
    HUES.flatMap((hue, index) => [
      [`hue${index}`, hue],
      [`onHue${index}`, inkOn(hue)],
    ]),
  );
  const palettes = Object.entries(theme.palettes).map(([surface, palette]) => [surface, { ...palette, ...added }]);
  return { ...theme, palettes: Object.fromEntries(palettes) as Record<Surface, Palette> };
}
