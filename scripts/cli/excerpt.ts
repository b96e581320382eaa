// The line that a finding is about, with a caret under its column.
import type { Finding } from "../base/finding.ts";
import { readText, splitLines } from "../base/read-text.ts";
import { displayLength } from "../text/words.ts";

const WIDTH = 100;

function linesOf(path: string): string[] {
  try {
    return splitLines(readText(path).text);
  } catch {
    return [];
  }
}

/** Reads each file once, so it serves one result. */
export function excerpts(): (finding: Finding) => string[] {
  const files = new Map<string, string[]>();
  return ({ file, line, column: start, rule, message }) => {
    // A theme may lie outside the project, and the lines of a document are those of the Markdown made from it.
    if (rule.startsWith("theme") || !/\.(?:md|markdown|txt|csv|json)$/i.test(file)) return [];
    if (line === 1 && start === 1) return [];
    if (!files.has(file)) files.set(file, linesOf(file));
    const text = files.get(file)?.[line - 1]?.replaceAll("\t", " ");
    if (!text?.trim()) return [];
    // A finding stands where its value starts; one about a figure opens with that figure.
    const figure = /^\S*\d\S*/.exec(message)?.[0];
    const column = (figure && text.indexOf(figure, start - 1) + 1) || start;
    const from = column > WIDTH - 20 ? column - WIDTH / 2 : 0;
    const cut = from ? "…" : "";
    const shown = cut + text.slice(from, from + WIDTH) + (text.length > from + WIDTH ? "…" : "");
    const indent = displayLength(cut + text.slice(from, column - 1));
    return [`${line} | ${shown}`, `${" ".repeat(`${line}`.length)} | ${" ".repeat(indent)}^`];
  };
}
