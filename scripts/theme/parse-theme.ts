import { type Finding, fileWarning, InputError } from "../base/finding.ts";
import { splitLines, type TextFile } from "../base/read-text.ts";
import { readMeta } from "../story/meta.ts";
import { findFrontMatter } from "../text/front-matter.ts";
import { toHex } from "./colour.ts";
import type { ThemeSource } from "./theme.ts";

const COLOUR_NAMES: [string, RegExp][] = [
  ["accent_muted", /accent.*(?:muted|light|soft)|(?:muted|light|soft).*accent/],
  ["accent_dark", /accent.*(?:dark|deep)|(?:dark|deep).*accent/],
  ["surface_dark", /(?:surface|background).*dark|dark.*(?:surface|background)/],
  ["surface_2", /surface.?2/],
  ["text_light", /text.*(?:light|inverse)|light.*text/],
  ["text_muted", /text.*(?:muted|secondary)|muted/],
  ["status", /success|warning|danger|error|info/],
  ["surface", /surface|background.*alt/],
  ["background", /background|^bg$|paper|hintergrund/],
  ["text", /text|foreground|^ink$/],
  ["accent", /accent|akzent|highlight/],
  ["primary", /primary|primär|brand/],
  ["secondary", /secondary|sekundär/],
  ["border", /border/],
  ["quiet", /quiet/],
];
const FONT_ROLES: [keyof ThemeSource["fonts"], RegExp][] = [
  ["headers", /head|display|title|überschrift/],
  ["body", /body|^text|fließtext/],
  ["mono", /mono|code/],
];
const WEIGHTS = {
  thin: 100,
  extralight: 200,
  light: 300,
  regular: 400,
  medium: 500,
  semibold: 600,
  bold: 700,
  extrabold: 800,
  black: 900,
};
const WEIGHT_WORD = /\s(thin|extra.?light|light|regular|medium|semi.?bold|extra.?bold|bold|black)\b/i;

export const parseTheme = (file: TextFile, findings: Finding[]): ThemeSource =>
  /\.json$/i.test(file.path) ? fromVariables(file) : fromMarkdown(file, findings);

/** A colour with a name of its own ("Cream") may have its job in the remark after it. */
function addColour(source: ThemeSource, label: string, hex: string, remark: string = ""): void {
  const jobIn = (text: string): string | undefined =>
    COLOUR_NAMES.find(([, words]) => words.test(text.toLowerCase()))?.[0];
  const name = jobIn(label) ?? jobIn(remark) ?? label;
  if (name !== "status") source.colours[name] ??= hex;
}

function addFont(source: ThemeSource, label: string, value: string, line: number): void {
  const role = FONT_ROLES.find(([, words]) => words.test(label.toLowerCase()))?.[0];
  const names = value
    .replace(/\([^)]*\)|\s[—–-]\s.*/g, "")
    .split(/[,/;|]|fallbacks?:?/i)
    .map((name) =>
      name
        .replace(/["'`*]/g, "")
        .replace(new RegExp(`${WEIGHT_WORD.source}.*|\\s\\d{3}\\b.*|\\s[\\d.]+(?:px|pt|r?em)\\b.*`, "i"), "")
        .trim(),
    )
    .filter((name) => /^\p{L}[\p{L}\d -]*$/u.test(name) && !WEIGHT_WORD.test(` ${name}`));
  const word = WEIGHT_WORD.exec(value)?.[1]?.toLowerCase().replace(/[\s-]/, "");
  const weight = Number(/\b[1-9][05]0\b(?!\s?px)/.exec(value)?.[0]) || WEIGHTS[word as keyof typeof WEIGHTS];
  // A type scale further down uses the same labels for sizes; the first entry that names a font stands.
  if (role && names.length && !/^[\s`]*\d/.test(value)) source.fonts[role] ??= { names, weight, line };
}

function fromMarkdown(file: TextFile, findings: Finding[]): ThemeSource {
  const lines = splitLines(file.text.replaceAll("\u00A0", " "));
  const front = findFrontMatter(lines);
  const choices = readMeta(front, file.path, findings);
  const source: ThemeSource = { description: choices.description, colours: {}, fonts: {}, choices };
  let topic = "";
  let isSecondMode = false;
  for (const [index, line] of lines.entries()) {
    if (index < (front?.bodyStart ?? 0)) continue;
    if (/^#{1,2}\s/.test(line)) topic = line.startsWith("##") ? line.toLowerCase() : "";
    else if (!topic && /^\p{L}/u.test(line)) source.description ??= line.trim();
    const entry = /^\s*(?:[-*+]\s+|\|\s*)?\**([\p{L}][^:|*]{0,60}?)\**\s*(?:\([^)]*\)\s*)?[:|]\**\s*(.+)$/u.exec(line);
    const [, label = "", value = ""] = entry ?? [];
    if (/^#{2,6}\s/.test(line))
      isSecondMode = /dark (?:mode|theme)|dunkel/i.test(line) && Object.keys(source.colours).length > 0;
    if (!entry || isSecondMode) continue;

    const written = /#\w+|(?:rgb|hsl|oklch)a?\([^)]*\)|^`\w+`/i.exec(value)?.[0].replaceAll("`", "");
    const hex = written && toHex(written);
    if (/typo|font|schrift/.test(topic)) addFont(source, label, value, index + 1);
    else if (hex) addColour(source, label, hex, value);
    else if (written && /colou?r|farb|palette/.test(topic)) {
      findings.push(
        fileWarning(
          "theme-value",
          file.path,
          index + 1,
          `${written} is no colour, so ${label} is derived.`,
          "Write it as #RRGGBB.",
        ),
      );
    } else if (/font|schrift/i.test(label)) addFont(source, label, value, index + 1);
  }
  return source;
}

function fromVariables(file: TextFile): ThemeSource {
  let data: Record<string, unknown>;
  try {
    data = Object(JSON.parse(file.text));
  } catch (error) {
    const { message } = error as Error;
    const line = splitLines(file.text.slice(0, Number(/position (\d+)/.exec(message)?.[1] ?? 0))).length;
    throw new InputError(`The theme is not valid JSON: ${message.split("\n")[0]}.`, "Mend this line.", file.path, line);
  }
  const texts = (group: unknown): [string, string][] =>
    Object.entries(Object(group)).map(([key, value]) => [key, String(value)]);
  const radius = typeof data.radius === "object" ? texts(data.radius)[0]?.[1] : data.radius;
  const source: ThemeSource = {
    name: typeof data.theme_name === "string" ? data.theme_name : undefined,
    colours: {},
    fonts: {},
    choices: radius === undefined ? {} : { radius: String(radius) },
  };
  for (const [label, value] of texts(data.colors)) {
    const hex = toHex(value);
    if (hex) addColour(source, label, hex);
  }
  const lineOf = (text: string): number => splitLines(file.text).findIndex((line) => line.includes(text)) + 1 || 1;
  for (const [label, value] of texts(data.fonts)) addFont(source, label, value, lineOf(`"${label}"`));
  return source;
}
