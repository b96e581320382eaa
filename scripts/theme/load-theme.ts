import { basename, dirname } from "node:path";
import { type Finding, fileWarning, InputError } from "../base/finding.ts";
import { packageFile } from "../base/package-files.ts";
import { readText, type TextFile } from "../base/read-text.ts";
import { chooseFrom } from "../base/suggest.ts";
import { poleOf } from "./colour.ts";
import { findFont, substituteFor } from "./find-font.ts";
import { type FontFamily, INTER, JETBRAINS_MONO } from "./fonts.ts";
import { derivePalettes } from "./palette.ts";
import { parseTheme } from "./parse-theme.ts";
import { DESIGN_CHOICES, type Theme, type ThemeSource } from "./theme.ts";

export const BUILT_IN_FOLDER: string = packageFile("libraries", "themes");

type Design = Pick<Theme, keyof typeof DESIGN_CHOICES | "radius">;

const DESIGNS: Record<"serif" | "dark" | "plain", Design> = {
  serif: { cover: "night", grouping: "rules", motif: "rings", radius: 0 },
  dark: { cover: "flood", grouping: "cards", motif: "pulse", radius: 20 },
  plain: { cover: "panel", grouping: "panels", motif: "grid", radius: 8 },
};

/** Reads a theme.md or design-variables.json, and derives whatever it leaves out. */
export const loadTheme = (path: string): Theme => themeFrom(readText(path));

export function themeFrom(file: TextFile): Theme {
  const { path } = file;
  const findings: Finding[] = [];
  const source = parseTheme(file, findings);
  if (!Object.keys(source.colours).length && !Object.keys(source.fonts).length) {
    throw new InputError(
      "The theme names no colour and no font.",
      "List colours as - **Accent**: `#1450E0` under ## Color Palette.",
      path,
    );
  }
  const isBuiltIn = dirname(dirname(path)) === BUILT_IN_FOLDER;
  const font = (role: keyof ThemeSource["fonts"]): FontFamily | undefined =>
    chooseFont(source.fonts[role], path, isBuiltIn, findings);
  const body = font("body");
  const heading = font("headers") ?? body ?? INTER;
  const mono = font("mono") ?? JETBRAINS_MONO;
  let palettes: Theme["palettes"] | undefined;
  const design =
    DESIGNS[
      poleOf(source.colours.background ?? "#ffffff") === "#ffffff"
        ? "dark"
        : heading.generic === "serif"
          ? "serif"
          : "plain"
    ];

  const choose = <Key extends keyof typeof DESIGN_CHOICES>(key: Key): Design[Key] => {
    const wish = source.choices[key]?.toLowerCase();
    const options: readonly string[] = DESIGN_CHOICES[key];
    if (wish && options.includes(wish)) return wish as Design[Key];
    if (wish)
      findings.push(fileWarning("theme-value", path, 1, `${key} cannot be "${wish}".`, chooseFrom(wish, options)));
    return design[key];
  };
  const list = (key: string): string[] => source.choices[key]?.split(/\s*,\s*/) ?? [];
  const radius = Number.parseFloat(source.choices.radius ?? "") * (/em$/.test(source.choices.radius ?? "") ? 16 : 1);
  return {
    name:
      source.name ??
      (/^(?:theme\.md|design-variables\.json)$/i.test(basename(path))
        ? basename(dirname(path))
        : basename(path).replace(/\.\w+$/, "")),
    description: source.description ?? "",
    path,
    isBuiltIn,
    cover: choose("cover"),
    grouping: choose("grouping"),
    motif: choose("motif"),
    radius: radius >= 0 ? Math.min(32, radius) : design.radius,
    fontNames: {
      heading: source.fonts.headers?.names[0],
      body: source.fonts.body?.names[0],
      mono: source.fonts.mono?.names[0],
    },
    headingWeight: source.fonts.headers?.weight ?? (heading.generic === "serif" ? 500 : 700),
    fonts: { heading, body: body ?? INTER, mono, label: source.choices.labels === "mono" ? mono : (body ?? INTER) },
    colours: source.colours,
    // Measuring needs no colours.
    get palettes() {
      palettes ??= derivePalettes(source.colours);
      return palettes;
    },
    suits: { tone: list("tone"), industries: list("industries"), arcs: list("arcs") },
    findings,
  };
}

function chooseFont(
  wish: ThemeSource["fonts"]["body"],
  path: string,
  isBuiltIn: boolean,
  findings: Finding[],
): FontFamily | undefined {
  if (!wish) return undefined;
  const [wanted = ""] = wish.names;
  const folder = isBuiltIn ? undefined : dirname(path);
  const exact = findFont(wanted, folder);
  if (exact) return exact;
  const stand =
    wish.names.slice(1).reduce<FontFamily | undefined>((found, name) => found ?? findFont(name, folder), undefined) ??
    substituteFor(wish.names);
  const message = `The font ${wanted} was not found; ${stand.name} stands in.`;
  if (!findings.some((known) => known.message === message)) {
    findings.push(
      fileWarning("font-substitute", path, wish.line, message, "Put its .ttf, .otf or .woff2 files beside the theme."),
    );
  }
  return stand;
}
