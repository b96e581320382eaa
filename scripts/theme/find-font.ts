import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import {
  ARIMO,
  BUNDLED_FONTS,
  type FontFace,
  type FontFamily,
  FRAUNCES,
  GELASIO,
  INTER,
  JETBRAINS_MONO,
  NUNITO,
  openFont,
} from "./fonts.ts";

export const SYSTEM_FOLDERS = [
  "/usr/share/fonts",
  "/usr/local/share/fonts",
  "/Library/Fonts",
  "/System/Library/Fonts",
  ...[".fonts", ".local/share/fonts", "Library/Fonts", "AppData/Local/Microsoft/Windows/Fonts"].map((path) =>
    join(homedir(), path),
  ),
  ...(process.env.WINDIR ? [join(process.env.WINDIR, "Fonts")] : []),
];
const SERIF =
  /(?<!sans[ -]?)serif|georgia|garamond|times|playfair|merriweather|lora|baskerville|caslon|cambria|palatino|slab|bodoni|didot/i;

const squeezed = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]|variable$/gu, "");

const genericOf = (names: string): FontFamily["generic"] =>
  /mono|code|courier|consolas/i.test(names) ? "monospace" : SERIF.test(names) ? "serif" : "sans-serif";

/** Looks beside the theme, then among ours, then on the system. */
export function findFont(name: string, themeFolder: string | undefined): FontFamily | undefined {
  return (
    (themeFolder && familyIn([themeFolder], name, 2)) ||
    BUNDLED_FONTS.find((family) => squeezed(family.name) === squeezed(name)) ||
    familyIn(SYSTEM_FOLDERS, name, 4) ||
    [NUNITO, ARIMO, GELASIO].find((family) => squeezed(family.name) === squeezed(name))
  );
}

/** One of ours in the same manner. */
export const substituteFor = (names: string[]): FontFamily =>
  ({ serif: FRAUNCES, monospace: JETBRAINS_MONO, "sans-serif": INTER })[genericOf(names.join(","))];

export function fontFiles(folder: string, depth: number): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory())
        return depth > 1 && !/^\.|node_modules/.test(entry.name) ? fontFiles(path, depth - 1) : [];
      return /\.(?:ttf|otf|ttc|woff2)$/i.test(entry.name) ? [path] : [];
    });
  } catch {
    return [];
  }
}

function familyIn(folders: string[], name: string, depth: number): FontFamily | undefined {
  const candidates = folders.flatMap((folder) => fontFiles(folder, depth)).sort();
  const faces = candidates
    .filter((file) => squeezed(basename(file)).startsWith(squeezed(name)))
    .flatMap((file) => faceOf(file, name) ?? []);
  return faces.some((face) => !face.italic) ? { name, generic: genericOf(name), faces: () => faces } : undefined;
}

function faceOf(file: string, family: string): FontFace | undefined {
  try {
    const font = openFont(file);
    const own = squeezed(font.familyName ?? "").replace(
      /(?:\d+pt)?(?:thin|(?:extra|semi)?(?:light|bold)|medium|regular|black)?$/,
      "",
    );
    if (own !== squeezed(family)) return undefined;
    const axis = font.variationAxes.wght;
    const fixed = font["OS/2"].usWeightClass;
    const weight: [number, number] = axis ? [axis.min, axis.max] : [fixed, fixed];
    return { family, file, italic: font.italicAngle !== 0, weight, covers: (code) => font.hasGlyphForCodePoint(code) };
  } catch {
    return undefined;
  }
}
