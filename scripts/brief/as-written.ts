// People and models write text after a key without thinking of YAML: `Part 1: Safety`, `Rank #1`, `**Bold** start`.
// Such values are put in quotes before the parser sees them. Lines, and the columns where values start, stay put.
import { shorten } from "../text/words.ts";
import type { Edit, ReadingProblem } from "./brief.ts";
import { type KeyForm, normalKey } from "./fields.ts";

const ENTRY = /^( *)((?:-(?: +|$))*)(.*)$/;
const KEY = /^(["']?)([A-Za-z_][\w -]{0,40})\1 ?:(?: +|$)/;
const BLOCK_SCALAR = /^[|>][-+\d]{0,2}\s*(?:#.*)?$/;
const UNSAFE = /^[[\]{}&*!|>%@`#,"']|^[-?:](?: |$)|: | #|:$/;
const QUOTED = /^(?:"(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*')/;
const BAD_ESCAPE = /(?<!\\)(?:\\\\)*\\(?!["\\/nt \n]|u[\da-fA-F]{4})/;

const indentOf = (line: string): number => line.length - line.trimStart().length;

export function protectText(
  source: string[],
  firstLine: number,
  forms: Map<string, KeyForm>,
  problems: ReadingProblem[],
): string | undefined {
  const lines = source.map((line) =>
    line.replace(/^[\t\u00A0 -]+|(?<=^[\s-]*[\w-]+:)[\t\u00A0]+|\u00A0+$|(?<=,)\u00A0/g, (space) =>
      space.replace(/[\t\u00A0]/g, " "),
    ),
  );
  const parents: { indent: number; key: string }[] = [];

  for (let index = 0; index < lines.length; index++) {
    const [, space = "", dashes = "", rest = ""] = ENTRY.exec(lines[index] ?? "") ?? [];
    if (!rest || (rest.startsWith("#") && !dashes)) continue;
    while ((parents.at(-1)?.indent ?? -1) >= space.length + (dashes ? 1 : 0)) parents.pop();
    const parentKey = parents.at(-1)?.key ?? "";
    const isCell = parentKey === "rows" && !rest.startsWith("[");
    const isTextItem = !!dashes && (forms.get(parentKey) === "text-list" || isCell);
    const entry = isTextItem ? null : KEY.exec(rest);
    if (
      /^(?:[\w-]+: +)?[[{]/.test(rest) &&
      !isTextItem &&
      forms.get(normalKey(entry?.[2] ?? "")) !== "text" &&
      rest.includes(", ")
    ) {
      lines[index] = keepNumbersWhole(lines[index] ?? "");
    }
    if (!entry && !isTextItem) continue;

    const key = entry ? normalKey(entry[2] ?? "") : parentKey;
    const column = space.length + dashes.length + (entry?.[0].length ?? 0);
    const indent = entry ? space.length + dashes.length : space.length + dashes.trimEnd().length - 1;
    const form = isTextItem ? "text" : (forms.get(key) ?? "text");
    const value = (lines[index] ?? "").slice(column).trimEnd();
    const isComment =
      value.startsWith("#") && (form !== "text" || (/^# /.test(value) && !isTextItem && !forms.has(key)));
    if (!value || isComment) {
      parents.push({ indent, key });
      continue;
    }

    let last = index;
    const isBlock = BLOCK_SCALAR.test(value);
    for (let next = index + 1; next < lines.length; next++) {
      const line = lines[next] ?? "";
      if (!line.trim()) continue;
      const isOwnEntry = /^- |^#/.test(line.trim()) || forms.has(normalKey(KEY.exec(line.trim())?.[2] ?? ""));
      if (indentOf(line) <= indent || (!isBlock && isOwnEntry && !/^["']/.test(value))) break;
      last = next;
    }
    if (isBlock) for (let line = index + 1; line <= last; line++) lines[line] = keepInnerTabs(source[line] ?? "");
    const whole = [value, ...lines.slice(index + 1, last + 1)].join("\n").trimEnd();
    const at = { line: firstLine + index, column: column + 1 };
    const verdict = isBlock ? "fine" : judge(whole, form, key, lines.slice(last + 1).join("\n"));
    if (verdict === "unclosed") {
      const message = `The ${value.charAt(0)} that opens this value is never closed.`;
      problems.push({ rule: "yaml-syntax", at, message, fix: "Close it, or put the whole value in quotes." });
      return undefined;
    }
    if (verdict !== "fine") {
      const edits = quoteLines(lines, index, last, column, verdict).map((edit) => ({
        ...edit,
        line: edit.line + firstLine,
      }));
      const message = `Other YAML readers would misread ${shorten(value, 50)} without quotes.`;
      problems.push({ rule: "needs-quotes", at, message, fix: "Put it in quotes; `check --fix` does.", edits });
    }
    index = last;
  }
  return lines.join("\n");
}

/** Stands for the comma of 4,9 or 1,850 between brackets, where the other values are split by a comma and a space. */
export const NUMBER_COMMA = "\uE003";

const keepNumbersWhole = (line: string): string =>
  line.replace(/"[^"]*"|(?<=\d),(?=\d)/g, (found) => (found === "," ? NUMBER_COMMA : found));

const keepInnerTabs = (line: string): string => line.replace(/^\t+/, (tabs) => " ".repeat(tabs.length));

/** Whether a value can go to the parser as it is; if not, how many of its last characters are a comment. */
function judge(
  value: string,
  form: KeyForm,
  key: string,
  following: string,
): "fine" | "unclosed" | { comment: number } {
  if (/^["']/.test(value)) {
    const quoted = QUOTED.exec(value)?.[0];
    const isWhole = quoted && /^(?:\s+#[^\n]*|\s*)*$/.test(value.slice(quoted.length));
    if (isWhole) return quoted.startsWith('"') && BAD_ESCAPE.test(quoted) ? { comment: -1 } : "fine";
    // 'It's here' and "He said "no" twice" were meant as quoted; "Yes," she said, was not.
    const isWrapped = value.length > 1 && value.endsWith(value.charAt(0)) && !/^"[^"]*"\s.*\s"[^"]*"$/.test(value);
    return quoted ? { comment: isWrapped ? -1 : 0 } : "unclosed";
  }
  if (/^[[{]/.test(value)) {
    const closer = value.startsWith("[") ? "]" : "}";
    if (!(form === "text" ? value : value + following).includes(closer)) return "unclosed";
    if (form !== "text" && !/^\[[^\]"']*\]\(/.test(value)) return "fine";
  }
  const takesComment = form === "keyword" || /number$/.test(key);
  const comment = takesComment ? (/\s+#(?:\s.*|(?<=\S\s+#)\D.*)?$/.exec(value)?.[0].length ?? 0) : 0;
  const words = value.slice(0, value.length - comment).replace(/\s+/g, " ");
  return UNSAFE.test(words) && form !== "structure" ? { comment } : "fine";
}

/** Quotes a value in place, and returns the same change as edits. A `comment` of -1 means: it has its outer quotes. */
function quoteLines(
  lines: string[],
  first: number,
  last: number,
  column: number,
  { comment }: { comment: number },
): Edit[] {
  const edits: Edit[] = [];
  for (let index = first; index <= last; index++) {
    const line = lines[index] ?? "";
    const start = index === first ? column : indentOf(line);
    const end = line.trimEnd().length - (index === last ? Math.max(0, comment) : 0);
    if (end <= start) continue;
    const [opens, closes] = [index === first, index === last];
    const inner = line.slice(start + Number(comment < 0 && opens), end - Number(comment < 0 && closes));
    const text = (opens ? '"' : "") + inner.replace(/["\\]/g, "\\$&") + (closes ? '"' : "");
    lines[index] = line.slice(0, start) + text + line.slice(end);
    edits.push({ line: index, column: start + 1, length: end - start, text });
  }
  return edits;
}
