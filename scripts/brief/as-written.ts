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

/** A value's place on its line, and the key that it belongs to. */
interface Slot {
  key: string;
  form: KeyForm;
  column: number;
  /** Lines that are indented further than this go on with the value. */
  indent: number;
}

type Parent = Pick<Slot, "key" | "form" | "indent">;

export function protectText(
  source: string[],
  firstLine: number,
  forms: Map<string, KeyForm>,
  problems: ReadingProblem[],
): string | undefined {
  const lines = source.map(withPlainSpaces);
  const aliased = new Set(source.flatMap((line) => /(?::|-) +\*([\w-]+)\s*$/.exec(line)?.[1] ?? []));
  const anchors = new Set<string>();
  const parents: Parent[] = [];

  for (let index = 0; index < lines.length; index++) {
    const slot = slotOf(lines, index, parents, forms);
    if (!slot) continue;
    // `&name` and `*name` are YAML only where both are there; alone, each is text.
    const [anchor = "", name = ""] = /^&([\w-]+)(?: +|$)/.exec(lines[index]?.slice(slot.column) ?? "") ?? [];
    if (aliased.has(name)) anchors.add(name);
    const column = slot.column + (aliased.has(name) ? anchor.length : 0);
    const value = (lines[index] ?? "").slice(column).trimEnd();
    if (value.startsWith("*") && anchors.has(value.slice(1))) continue;
    if (!value || (value.startsWith("#") && slot.form !== "text")) {
      parents.push(slot);
      continue;
    }
    if (slot.form === "structure" && value.includes(", ")) lines[index] = keepNumbersWhole(lines[index] ?? "");

    const last = lastLineOf(value, lines, index, slot.indent, forms);
    const isBlock = BLOCK_SCALAR.test(value);
    if (isBlock) for (let line = index + 1; line <= last; line++) lines[line] = keepInnerTabs(source[line] ?? "");
    const whole = [value, ...lines.slice(index + 1, last + 1)].join("\n").trimEnd();
    const at = { line: firstLine + index, column: column + 1 };
    const verdict = isBlock ? "fine" : judge(whole, slot.form, slot.key, lines.slice(last + 1, last + 200).join("\n"));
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

const withPlainSpaces = (line: string): string =>
  line.replace(/^[\t\u00A0 -]+|(?<=^[\s-]*[\w-]+:)[\t\u00A0]+|\u00A0+$|(?<=,)\u00A0/g, (space) =>
    space.replace(/[\t\u00A0]/g, " "),
  );

/** Where a line's value starts, if it has one. Parents that the line has left are dropped from `parents`. */
function slotOf(lines: string[], index: number, parents: Parent[], forms: Map<string, KeyForm>): Slot | undefined {
  // Markdown's other bullets are meant as items too.
  if (parents.at(-1)?.form === "text-list") lines[index] = lines[index]?.replace(/^( *)[*+•] /, "$1- ") ?? "";
  const [, space = "", dashes = "", rest = ""] = ENTRY.exec(lines[index] ?? "") ?? [];
  if (!rest || (rest.startsWith("#") && !dashes)) return undefined;
  while ((parents.at(-1)?.indent ?? -1) >= space.length + (dashes ? 1 : 0)) parents.pop();
  const parent = parents.at(-1) ?? { key: "", form: "structure", indent: 0 };
  const column = space.length + dashes.length;
  const item = { key: parent.key, column, indent: space.length + dashes.trimEnd().length - 1 };
  const isCell = parent.key === "rows" && !rest.startsWith("[");
  if (dashes && (parent.form === "text-list" || isCell)) return { ...item, form: "text" };
  if (!dashes && forms.get(parent.key) === "text") return { ...parent, column, form: "text" };
  const entry = KEY.exec(rest);
  if (!entry) return dashes && /^[[{]/.test(rest) ? { ...item, form: "structure" } : undefined;
  const key = normalKey(entry[2] ?? "");
  // A block's name is its author's, and may be that of a field.
  const known = parent.form === "lists" ? "text-list" : parent.key === "blocks" ? "structure" : forms.get(key);
  // A key that we do not know may hold anything, and must come through `--fix` as it was.
  const structured = known ? /^(?:[{#&]|$)/ : /^(?:[[{#&]|$)/;
  const form = known && known !== "short" ? known : structured.test(rest.slice(entry[0].length)) ? "structure" : "text";
  return { key, form, column: column + entry[0].length, indent: column };
}

/** The last line of a value that may be wrapped. */
function lastLineOf(
  value: string,
  lines: string[],
  first: number,
  indent: number,
  forms: Map<string, KeyForm>,
): number {
  const takesAll = BLOCK_SCALAR.test(value) || /^["'[{]/.test(value);
  let last = first;
  for (let next = first + 1; next < lines.length; next++) {
    const words = lines[next]?.trim();
    if (!words) continue;
    const isOwnEntry = /^- |^#/.test(words) || forms.has(normalKey(KEY.exec(words)?.[2] ?? ""));
    if (indentOf(lines[next] ?? "") <= indent || (isOwnEntry && !takesAll)) break;
    last = next;
  }
  return last;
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
    const isWhole = quoted && !value.slice(quoted.length).replace(/\s#.*/g, "").trim();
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
