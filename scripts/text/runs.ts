import { uniqueBy } from "../base/lists.ts";
import { isSafeUrl } from "./links.ts";

/** A stretch of text in one style. */
export interface Run {
  text: string;
  bold?: boolean;
  italic?: boolean;
  code?: boolean;
  href?: string;
  /** A citation mark: `text` is its number. */
  cite?: boolean;
  /** In a story: the words of a footnote that has no link. Like a citation, it has `cite` set and no text. */
  note?: string;
  /** In a report: the number of the footnote that this citation mark stands for. */
  footnote?: number;
  struck?: boolean;
  /** Stressed where the accent colour would not show. */
  underlined?: boolean;
  /** Set small, above or below the line. */
  shift?: "up" | "down";
  /** A space at which the line may not break. */
  tie?: boolean;
  /** Set in the accent colour. */
  accent?: boolean;
  /** Set on a box of the accent colour. */
  boxed?: boolean;
  /** The paint of a token of code. */
  tone?: "accentText" | "muted" | "literal";
}

const URL_PART = String.raw`\(\s*<?((?:[^\s()<>]|\([^\s()]{0,200}\)){0,2000})>?(?:\s+"[^"]{0,200}")?\s*\)`;
const MARKUP = new RegExp(
  [
    String.raw`\\([*\[\]\x60])`,
    String.raw`\x60([^\x60]+)\x60`,
    String.raw`<sup>\[(\d{1,3})\]${URL_PART}</sup>`,
    String.raw`(?<!!)\[((?:\\.|[^\[\]\\]|\[\d{1,3}\]){1,500})\]${URL_PART}`,
    String.raw`\*\*(?=\S)(.{1,1500}?\*?)(?<=[^\s\\])\*\*`,
    // A star inside a word is a German gender mark or a product, not emphasis.
    String.raw`(?<![A-Za-zÀ-ÿ\d*])\*(?=[^\s*])((?:[^*]|\*\*[^*]+\*\*){1,1500}?)(?<=[^\s\\])\*(?![A-Za-zÀ-ÿ\d*])`,
  ].join("|"),
  "g",
);

/** Reads the little markup that a brief's text may hold. Everything else stays text; unsafe links lose their target. */
export function parseRuns(source: string, onUnsafeLink?: (url: string) => void): Run[] {
  const runs: Run[] = [];
  const inner = (text: string, style: Partial<Run>): void => {
    for (const run of parseRuns(text, onUnsafeLink)) runs.push({ ...run, ...style });
  };
  let cursor = 0;
  for (const match of source.matchAll(MARKUP)) {
    if (match.index > cursor) runs.push({ text: source.slice(cursor, match.index) });
    cursor = match.index + match[0].length;
    const [, escaped, code, mark, markUrl, label = mark, url = markUrl, bold, italic] = match;
    if (escaped) runs.push({ text: escaped });
    else if (code) runs.push({ text: code, code: true });
    else if (bold) inner(bold, { bold: true });
    else if (italic) inner(italic, { italic: true });
    else if (label !== undefined && url !== undefined) {
      const href = isSafeUrl(url) ? url : undefined;
      if (!href) onUnsafeLink?.(url);
      const number = /^\[?(\d{1,3})\]?$/.exec(label)?.[1];
      if (number) runs.push({ text: number, href, cite: true });
      else inner(label, { href });
    }
  }
  if (cursor < source.length) runs.push({ text: source.slice(cursor) });
  return runs;
}

/** The words alone, without citation marks. */
export const textOf = (runs: Run[]): string => runs.map((run) => (run.cite ? "" : run.text)).join("");

export const plainText = (source: string): string => textOf(parseRuns(source));

export const escapeMarkup = (text: string): string =>
  text.replace(/(?<![A-Za-zÀ-ÿ])\*|\*(?![A-Za-zÀ-ÿ])|`|\](?=\()/g, "\\$&");

/** The inverse of `parseRuns`. Italics, which a quoted sentence does without, stay only if asked for. */
export function toMarkup(runs: Run[], keepsItalics: boolean = false): string {
  return mergeRuns(keepsItalics ? runs : runs.map((run) => ({ ...run, italic: false })))
    .map((run) => {
      const [, before = "", words = "", after = ""] = /^(\s*)(.*?)(\s*)$/s.exec(run.text) ?? [];
      if (!words) return run.text;
      let text = run.code && !words.includes("`") ? `\`${words}\`` : escapeMarkup(words);
      if (run.bold) text = `**${text}**`;
      else if (run.italic && !/^\*|\*$/.test(text)) text = `*${text}*`;
      // A link whose words are a bare number would be read back as a citation.
      const isLinkable = run.href && (run.cite || !/^\d{1,3}$/.test(words)) && !/[[\]]/.test(words);
      return before + (isLinkable ? `[${text}](${run.href})` : text) + after;
    })
    .join("");
}

function mergeRuns(runs: Run[]): Run[] {
  const merged: Run[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    const isAlike = last && !run.cite && !last.cite && !last.bold === !run.bold && !last.code === !run.code;
    if (isAlike && last.href === run.href && !last.italic === !run.italic) last.text += run.text;
    else merged.push({ ...run });
  }
  return merged;
}

/** The runs between two offsets of their text. A citation mark belongs to the words before it. */
export function sliceRuns(runs: Run[], start: number, end: number = Infinity): Run[] {
  const slice: Run[] = [];
  let offset = 0;
  for (const run of runs) {
    if (offset > end) break;
    if (run.cite) {
      if (offset > start) slice.push(run);
      continue;
    }
    const text = run.text.slice(Math.max(0, start - offset), end - offset);
    if (text) slice.push({ ...run, text });
    offset += run.text.length;
  }
  return slice;
}

/** The citation marks among these runs, each once, by number. */
export const citationsIn = (runs: Run[]): Run[] =>
  uniqueBy(
    runs.filter((run) => run.cite && run.href),
    (run) => `${run.text} ${run.href}`,
  ).sort((a, b) => Number(a.text) - Number(b.text));

/** Marks the first place of each phrase. A letter or two, such as the id of a box, count only as a word. */
export function accented(runs: Run[], phrases: string[]): Run[] {
  const text = textOf(runs).toLowerCase();
  return phrases.reduce((marked, phrase) => {
    const wanted = phrase.toLowerCase();
    const start = /^[a-z]{1,2}$/.test(wanted) ? text.search(new RegExp(`\\b${wanted}\\b`)) : text.indexOf(wanted);
    if (start < 0) return marked;
    const end = start + phrase.length;
    const inner = sliceRuns(marked, start, end).map((run) => ({ ...run, accent: true }));
    return [...sliceRuns(marked, 0, start), ...inner, ...sliceRuns(marked, end)];
  }, runs);
}
