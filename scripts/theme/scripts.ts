// Fonts for the scripts that we bundle none for. They are looked for beside the theme, then on the system.
import { basename, dirname } from "node:path";
import { best, once } from "../base/lists.ts";
import { fontFiles, SYSTEM_FOLDERS } from "./find-font.ts";
import { type FontFace, type FontFamily, openFont } from "./fonts.ts";
import type { Theme } from "./theme.ts";

interface Script {
  name: string;
  letters: RegExp;
  /** A letter that any font for it has. */
  sample: string;
  /** A free font to suggest. */
  advice: string;
  /** How the files of the usual systems' fonts start, the best first. */
  files: RegExp[];
}

const EVERYDAY = /^(?:segoeui|tahoma|arial|dejavusans)(?:[-_ ]?(?:b|bd|bold|unicode))?\./;
const CJK = /^notosanscjk-/;

const SCRIPTS: Script[] = [
  {
    name: "Japanese",
    letters: /[\u3040-\u30FF]/,
    sample: "あ",
    advice: "Noto Sans JP",
    files: [/^notosans(?:cjk)?jp/, CJK, /^(?:yugoth|meiryo|ヒラキ|ヒラギ|hiragino)/],
  },
  {
    name: "Korean",
    letters: /[\u1100-\u11FF\uAC00-\uD7AF]/,
    sample: "한",
    advice: "Noto Sans KR",
    files: [/^notosans(?:cjk)?kr/, CJK, /^(?:malgun|applesdgothic|nanumgothic)/],
  },
  {
    name: "Arabic",
    letters: /[\u0600-\u06FF]/,
    sample: "ع",
    advice: "Noto Sans Arabic",
    files: [/^notosansarabic[-[]/, /^geezapro/, EVERYDAY],
  },
  {
    name: "Hebrew",
    letters: /[\u0590-\u05FF]/,
    sample: "ש",
    advice: "Noto Sans Hebrew",
    files: [/^notosanshebrew[-[]/, /^arialhb/, EVERYDAY],
  },
  {
    name: "Thai",
    letters: /[\u0E00-\u0E7F]/,
    sample: "ก",
    advice: "Noto Sans Thai",
    files: [/^notosansthai[-[]/, /^(?:leelaw|thonburi|loma)/, EVERYDAY],
  },
  {
    name: "Devanagari",
    letters: /[\u0900-\u097F]/,
    sample: "क",
    advice: "Noto Sans Devanagari",
    files: [/^notosansdevanagari[-[]/, /^(?:nirmala|mangal|kohinoor\.|lohit-deva)/],
  },
];

const systemFiles = once(() => SYSTEM_FOLDERS.flatMap((folder) => fontFiles(folder, 4)).sort());

function faceFor({ sample }: Script, family: string, file: string): FontFace[] {
  try {
    const opened = openFont(file);
    const font = "fonts" in opened ? (opened.fonts as (typeof opened)[])[0] : opened;
    if (!font?.hasGlyphForCodePoint(sample.charCodeAt(0)) || font.italicAngle) return [];
    const { min = font["OS/2"].usWeightClass, max = min } = font.variationAxes.wght ?? {};
    return [{ family, file, italic: false, weight: [min, max], covers: (code) => font.hasGlyphForCodePoint(code) }];
  } catch {
    return [];
  }
}

function familyFor(script: Script, folder: string | undefined): FontFamily {
  const name = `Briefsmith ${script.name}`;
  const faces = once(() => {
    const named = (pattern: RegExp): string[] =>
      systemFiles().filter((file) => pattern.test(basename(file).toLowerCase()) && !/condensed/i.test(file));
    for (const files of [
      () => (folder ? fontFiles(folder, 2).sort() : []),
      ...script.files.map((pattern) => () => named(pattern)),
    ]) {
      const found = files().flatMap((file) => faceFor(script, name, file));
      const nearest = (weight: number): FontFace | undefined =>
        best(found, ({ weight: [min, max] }) => -Math.max(0, min - weight, weight - max));
      if (found.length) return [...new Set([nearest(400), nearest(700)])] as FontFace[];
    }
    return [];
  });
  return { name, generic: "sans-serif", faces };
}

/** A theme whose fonts fall back on one for each script that a text has. */
export function withScriptsOf(theme: Theme, text: string): Theme {
  const folder = theme.isBuiltIn ? undefined : dirname(theme.path);
  const fallbacks = SCRIPTS.filter(({ letters }) => letters.test(text)).map((script) => familyFor(script, folder));
  if (!fallbacks.length) return theme;
  const fonts = Object.fromEntries(
    Object.entries(theme.fonts).map(([role, family]) => [role, { ...family, fallbacks }]),
  );
  return { ...theme, fonts: fonts as Theme["fonts"] };
}

/** What to do about characters that no font has. */
export function fontAdvice(characters: string): string {
  const names = SCRIPTS.filter(({ letters }) => letters.test(characters)).map(({ advice }) => advice);
  return names.length
    ? `Install ${names.join(" and ")}, or put the files (.ttf, .otf or .woff2) beside your theme.`
    : "Remove it, or use a theme with a font that has it.";
}
