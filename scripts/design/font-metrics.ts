// The measures of a font that CSS lays lines out by, in em.
import { type FontFamily, openFont } from "../theme/fonts.ts";

export interface FontMetrics {
  ascent: number;
  descent: number;
  lineGap: number;
  xHeight: number;
  /** The width of "0", regular and bold. */
  zero: [number, number];
}

/** Of our own fonts, so that no file need be opened. A test holds them to the files. */
export const BUNDLED_METRICS: ReadonlyMap<string, FontMetrics> = new Map(
  Object.entries({
    Arimo: [0.9053, 0.2119, 0.0327, 0.5283, 0.5562, 0.5562],
    "Bricolage Grotesque": [0.93, 0.27, 0, 0.528, 0.651, 0.665],
    Fraunces: [0.978, 0.255, 0, 0.482, 0.6485, 0.702],
    Gelasio: [0.9277, 0.3418, 0, 0.4814, 0.6138, 0.7012],
    "IBM Plex Sans": [1.025, 0.275, 0, 0.516, 0.6, 0.6],
    Inter: [0.9688, 0.2412, 0, 0.5459, 0.6309, 0.6743],
    "JetBrains Mono": [1.02, 0.3, 0, 0.55, 0.6, 0.6],
    Jost: [1.07, 0.375, 0, 0.46, 0.6, 0.662],
    "Noto Sans SC": [1.16, 0.288, 0, 0.543, 0.555, 0.59],
    "Noto Serif SC": [1.151, 0.286, 0, 0.514, 0.557, 0.593],
    Twemoji: [0.875, 0.125, 0, 0.5, 0.5, 0.5],
    Nunito: [1.011, 0.353, 0, 0.484, 0.6, 0.6],
    Oswald: [1.193, 0.289, 0, 0.578, 0.517, 0.55],
  }).map(([name, [ascent = 0, descent = 0, lineGap = 0, xHeight = 0, regular = 0, bold = 0]]) => [
    name,
    { ascent, descent, lineGap, xHeight, zero: [regular, bold] },
  ]),
);

/** How far below a line's top its baseline is. Chromium and Takumi round alike. */
export function baselineIn(leading: number, size: number, family: FontFamily): number {
  const { ascent, descent } = metricsOf(family);
  const [above, below] = [Math.round(ascent * size), Math.round(descent * size)];
  return Math.floor((leading - above - below) / 2) + above;
}

const read = new Map<string, FontMetrics>();

export function metricsOf(family: FontFamily): FontMetrics {
  const face = family.faces()[0];
  const known =
    ((face?.range || family.name === "Twemoji") && BUNDLED_METRICS.get(family.name)) || read.get(face?.file ?? "");
  if (known) return known;
  const font = openFont(face?.file ?? "");
  const em = (units: number): number => Math.abs(units) / font.unitsPerEm;
  const zero = em(font.glyphForCodePoint(0x30).advanceWidth);
  const metrics: FontMetrics = {
    ...{ ascent: em(font.ascent), descent: em(font.descent), lineGap: em(font.lineGap) },
    ...{ xHeight: em(font.xHeight) || 0.5, zero: [zero, zero] },
  };
  read.set(face?.file ?? "", metrics);
  return metrics;
}
