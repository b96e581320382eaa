import {
  clampChroma,
  formatHex,
  interpolate,
  modeHsl,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeRgb,
  parse,
  useMode as register,
  wcagContrast,
} from "culori/fn";

for (const mode of [modeRgb, modeLrgb, modeOklab]) register(mode as typeof modeRgb);
const hsl = register(modeHsl);
const oklch = register(modeOklch);

export const contrast = (a: string, b: string): number => wcagContrast(a, b);

/** Any CSS colour as #rrggbb. */
export function toHex(colour: string): string | undefined {
  try {
    return formatHex(parse(colour.trim().toLowerCase()));
  } catch {
    // culori throws on a unit that it does not know, as in rgb(0px 0 0).
    return undefined;
  }
}

export const mix = (from: string, to: string, share: number): string =>
  formatHex(interpolate([from, to], "oklab")(share));

/** A colour laid over another with some opacity, as a renderer blends them. */
export const over = (ground: string, paint: string, opacity: number): string =>
  formatHex(interpolate([ground, paint], "rgb")(opacity));

export function hslOf(colour: string): { h: number; s: number; l: number } {
  const { h = 0, s = 0, l = 0 } = hsl(colour) ?? {};
  return { h, s, l };
}

export const chromaOf = (colour: string): number => oklch(colour)?.c ?? 0;

/** A calm colour of like lightness from across the wheel. */
export function complement(colour: string): string {
  const { l = 0.5, h = 0 } = oklch(colour) ?? {};
  return formatHex(clampChroma({ mode: "oklch", l, c: 0.1, h: h + 130 }, "oklch"));
}

/** White wherever it can be read, as on a brand's mid blue; else black. */
export const poleOf = (ground: string): string => (contrast(ground, "#ffffff") >= 4.5 ? "#ffffff" : "#000000");

/** The nearest darker or lighter tone of a colour that reaches `ratio` on all these grounds. */
export function readable(colour: string, grounds: [string, ...string[]], ratio: number): string {
  const start = oklch(colour);
  const pole = poleOf(grounds[0]);
  const passes = (tone: string): boolean => grounds.every((ground) => contrast(tone, ground) >= ratio);
  if (passes(colour) || !start) return colour;
  const stride = pole === "#ffffff" ? 0.015 : -0.015;
  for (let l = start.l + stride; l > 0 && l < 1; l += stride) {
    const tone = formatHex(clampChroma({ ...start, l }, "oklch"));
    if (passes(tone)) return tone;
  }
  return pole;
}
