import {
  type Color,
  converter,
  formatHex,
  interpolateWithPremultipliedAlpha,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeRgb,
  parse,
  useMode as register,
} from "culori/fn";
import type { Colour } from "../../scene/artwork.ts";
import { amountOf } from "./numbers.ts";
import { splitAt, type Token, tokensOf } from "./tokens.ts";

for (const mode of [modeRgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch])
  register(mode as typeof modeRgb);
const toRgb = converter("rgb");

export const COLOUR_FUNCTIONS = "rgb rgba hsl hsla hwb lab lch oklab oklch color-mix".split(" ");
const SPACES = new Map(
  Object.entries({ srgb: "rgb", hsl: "hsl", lab: "lab", oklab: "oklab", oklch: "oklch" } as const),
);

export const BLACK: Colour = { hex: "#000000", alpha: 1 };
export const CLEAR: Colour = { hex: "#000000", alpha: 0 };

const known = new Map<string, Colour | undefined>();

/** `current` is what `currentcolor` comes to. */
export function colourOf(text: string, current: Colour = BLACK): Colour | undefined {
  if (text === "currentcolor") return current;
  if (text.startsWith("color-mix(")) return mixed(tokensOf(text)[0]?.args ?? [], current);
  if (!known.has(text)) {
    if (known.size > 5000) known.clear();
    known.set(text, parsed(text));
  }
  return known.get(text);
}

function parsed(text: string): Colour | undefined {
  const worked = text.replace(/calc\((?:[^()]|\([^()]*\))*\)/g, (sum) =>
    sum.includes("%") ? `${amountOf(sum, 100)}%` : `${amountOf(sum)}`,
  );
  // culori takes hex digits with no # for a colour, and throws on a unit that it does not know.
  if (/^[\da-f]+$/.test(worked)) return undefined;
  try {
    const colour = parse(worked);
    return colour && fromCulori(colour);
  } catch {
    return undefined;
  }
}

const fromCulori = (colour: Color): Colour => ({
  hex: formatHex(colour),
  alpha: Math.max(0, Math.min(1, colour.alpha ?? 1)),
});

const toCulori = ({ hex, alpha }: Colour): Color => ({ ...(toRgb(hex) ?? { mode: "rgb", r: 0, g: 0, b: 0 }), alpha });

export function between(from: Colour, to: Colour, share: number, space: string = "srgb"): Colour {
  if (!from.alpha || !to.alpha)
    return { hex: (from.alpha ? from : to).hex, alpha: from.alpha + (to.alpha - from.alpha) * share };
  const mode = (SPACES.get(space) ?? "oklab") as "rgb";
  return fromCulori(interpolateWithPremultipliedAlpha([toCulori(from), toCulori(to)], mode)(share));
}

function mixed(args: Token[], current: Colour): Colour | undefined {
  const [space, ...parts] = splitAt(args, "comma");
  const [first, second] = parts.map((part) => ({
    colour: part.map(({ source }) => colourOf(source, current)).find(Boolean),
    share: part.map(({ source }) => amountOf(source, 1)).find((share) => share !== undefined),
  }));
  if (!first?.colour || !second?.colour || !SPACES.has(space?.[1]?.text ?? "")) return undefined;
  const left = first.share ?? 1 - (second.share ?? 0.5);
  const right = second.share ?? 1 - left;
  if (left < 0 || right < 0 || left + right === 0) return undefined;
  return faded(between(first.colour, second.colour, right / (left + right), space?.[1]?.text), left + right);
}

export const faded = (colour: Colour, opacity: number): Colour =>
  opacity >= 1 ? colour : { hex: colour.hex, alpha: colour.alpha * Math.max(0, opacity) };

export const cssColour = ({ hex, alpha }: Colour): string =>
  alpha >= 1
    ? hex
    : hex +
      Math.round(alpha * 255)
        .toString(16)
        .padStart(2, "0");

/** One colour painted over another. */
export function over(top: Colour, under: Colour): Colour {
  if (top.alpha >= 1 || !under.alpha) return top;
  if (!top.alpha) return under;
  const alpha = top.alpha + under.alpha * (1 - top.alpha);
  const [a, b] = [channelsOf(top), channelsOf(under)];
  return fromChannels(
    a.map((value, index) => (value * top.alpha + (b[index] ?? 0) * under.alpha * (1 - top.alpha)) / alpha),
    alpha,
  );
}

/** Red, green and blue, from 0 to 255. */
export const channelsOf = ({ hex }: Colour): number[] =>
  [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

export const fromChannels = (channels: number[], alpha: number): Colour => ({
  hex: `#${channels
    .map((value) =>
      Math.round(Math.max(0, Math.min(255, value)))
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`,
  alpha,
});
