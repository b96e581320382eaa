import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Font } from "fontkit";
import { once } from "../base/lists.ts";
import { dependencyFile, packageFile } from "../base/package-files.ts";

export interface FontFace {
  family: string;
  file: string;
  italic: boolean;
  weight: [lightest: number, boldest: number];
  /** A CSS unicode-range. A face without one is a user's whole font file. */
  range?: string;
  covers(codePoint: number): boolean;
}

export interface FontFamily {
  name: string;
  generic: "serif" | "sans-serif" | "monospace";
  faces(): FontFace[];
  /** For scripts that none of our own fonts has. */
  fallbacks?: FontFamily[];
}

// Loaded on demand: only rare characters and users' own fonts need a look inside a file.
export const openFont = (file: string): Font => createRequire(import.meta.url)("fontkit").openSync(file);

// Every slice that claims these has them.
const isCommon = (code: number): boolean =>
  code < 0x100 ||
  (code >= 0x3000 && code <= 0x9fff) ||
  (code >= 0xff00 && code <= 0xff5e) ||
  "–—‘’‚“”„•…€−→".includes(String.fromCodePoint(code));

function bundled(
  name: string,
  generic: FontFamily["generic"],
  weight: [number, number],
  hasItalic: boolean,
  /** For a font that no package supplies: its folder in libraries/fonts. */
  own?: string,
): FontFamily {
  const id = name.toLowerCase().replaceAll(" ", "-");
  let faces: FontFace[] | undefined;
  const load = (): FontFace[] => {
    const folder = own
      ? packageFile("libraries", "fonts", own)
      : dirname(dependencyFile(`@fontsource-variable/${id}/package.json`));
    const slices: Record<string, string> = JSON.parse(readFileSync(join(folder, "unicode.json"), "utf8"));
    // Latin is listed last, and must win the characters that several slices share.
    return Object.entries(slices)
      .reverse()
      .flatMap(([slice, range]) => {
        const spans = range.split(",").map((span) =>
          span
            .replace("U+", "")
            .split("-")
            .map((hex) => Number.parseInt(hex, 16)),
        );
        return (hasItalic ? [false, true] : [false]).map((italic) => {
          const file = own
            ? join(folder, `${slice}.woff2`)
            : join(folder, "files", `${id}-${slice.replace(/[[\]]/g, "")}-wght-${italic ? "italic" : "normal"}.woff2`);
          let font: Font | undefined;
          const covers = (code: number): boolean => {
            if (!spans.some(([low = 0, high = low]) => code >= low && code <= high)) return false;
            if (isCommon(code)) return true;
            font ??= openFont(file);
            return font.hasGlyphForCodePoint(code);
          };
          return { family: name, file, italic, weight, range, covers };
        });
      });
  };
  return { name, generic, faces: () => (faces ??= load()) };
}

export const INTER = bundled("Inter", "sans-serif", [100, 900], true);
export const FRAUNCES = bundled("Fraunces", "serif", [100, 900], true);
export const JETBRAINS_MONO = bundled("JetBrains Mono", "monospace", [100, 800], false);
const NOTO_SANS = bundled("Noto Sans SC", "sans-serif", [100, 900], false);
const NOTO_SERIF = bundled("Noto Serif SC", "serif", [200, 900], false);

/** Drawn to the widths of Arial and Georgia, for measuring what PowerPoint will show. */
export const ARIMO = bundled("Arimo", "sans-serif", [400, 700], true);
export const GELASIO = bundled("Gelasio", "serif", [400, 700], true);

export const JOST = bundled("Jost", "sans-serif", [100, 900], true);
export const OSWALD = bundled("Oswald", "sans-serif", [200, 700], false);

const isEmoji = (code: number): boolean =>
  code === 0x20e3 ||
  (code > 0x2000 &&
    /\p{Extended_Pictographic}|\p{Regional_Indicator}|\p{Emoji_Modifier}/u.test(String.fromCodePoint(code)));

const emojiFaces = once((): FontFace[] => {
  const file = dependencyFile("twemoji-colr-font/twemoji.woff2");
  const font = once(() => openFont(file));
  return [
    {
      family: "Twemoji",
      file,
      italic: false,
      weight: [400, 400],
      covers: (code) => isEmoji(code) && font().hasGlyphForCodePoint(code),
    },
  ];
});
/** Its colours are layers of outlines, which PNG, SVG and PDF can all hold. */
const EMOJI: FontFamily = { name: "Twemoji", generic: "sans-serif", faces: emojiFaces };

/** Excalidraw's own. */
export const EXCALIFONT = bundled("Excalifont", "sans-serif", [400, 400], false, "excalifont");
export const NUNITO = bundled("Nunito", "sans-serif", [200, 1000], false);

export const BUNDLED_FONTS: FontFamily[] = [
  INTER,
  FRAUNCES,
  JETBRAINS_MONO,
  bundled("Bricolage Grotesque", "sans-serif", [200, 800], false),
  bundled("IBM Plex Sans", "sans-serif", [100, 700], true),
  JOST,
  OSWALD,
  NOTO_SANS,
  NOTO_SERIF,
];

/** A family, then those that supply what it lacks: Greek and Cyrillic, emoji, Chinese and symbols. */
export const fallbackChain = (family: FontFamily): FontFamily[] => [
  ...new Set([
    family,
    INTER,
    EMOJI,
    ...(family.fallbacks ?? []),
    ...(family.generic === "serif" ? [NOTO_SERIF] : []),
    NOTO_SANS,
  ]),
];

export const fontStack = (family: FontFamily): string =>
  fallbackChain(family)
    .map((one) => `"${one.name}"`)
    .join(",");

/** The engine takes the first slice of a family that has a character, whatever its slant, so italics are a family apart. */
export const italicName = (family: string): string => `${family} Italic`;

export const italicStack = (family: FontFamily): string =>
  fallbackChain(family)
    .map(({ name }) => `"${italicName(name)}","${name}"`)
    .join(",");

export const hasItalic = (family: FontFamily): boolean => family.faces().some((face) => face.italic);

/** The faces that draw one character, from a family and its fallbacks or from a list; none if no font has it. */
export function facesForCharacter(from: FontFamily | FontFamily[], codePoint: number, italic: boolean): FontFace[] {
  for (const candidate of Array.isArray(from) ? from : fallbackChain(from)) {
    const slanted = italic && hasItalic(candidate);
    const fits = (face: FontFace): boolean => face.italic === slanted && face.covers(codePoint);
    const first = candidate.faces().find(fits);
    // A user's family is one file a weight; ours are one file a slice.
    if (first) return first.range ? [first] : candidate.faces().filter(fits);
  }
  return [];
}
