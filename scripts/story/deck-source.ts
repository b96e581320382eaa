// A story that is a deck already: Marp, Slidev, reveal.js, or a plain outline with one heading a slide.
import { sum } from "../base/lists.ts";
import { wordCount } from "../text/words.ts";

export interface SourceSlide {
  line: number;
  /** Its Markdown, without notes and directives. */
  text: string;
  notes: { text: string; line: number }[];
}

interface Row {
  text: string;
  line: number;
  isCode: boolean;
}

const DIRECTIVE =
  /^\s*(?:_?(?:theme|style|class|paginate|header|footer|color|background\w*|headingDivider|size|math|lang|marp|transition|layout)\s*:|\.(?:slide|element)\s*:|fit\s*$|prettier-|markdownlint|(?:column|reset)_?\w*(?::|\s*$)|pause\s*$)/;
const NOTES_START =
  /^(?:(?:\*\*)?(?:(?:speaker |presenter )?notes?|(?:sprecher)?notizen|备注)(?:\*\*)?[:：](?:\*\*)?\s*|\?\?\?\s*$|:{3,}\s*\{?\.?notes\}?\s*$)/i;
const HEADING = /^(#{1,6})\s/;
const NUMBERED = /^#{1,6}\s+(?:slide|folie)\s*\d+/i;
const STRUCTURE = /^\s*(?:[-*+•]\s|\d+[.)]\s|\||!\[|>)/;
const DECK_KEYS = ["marp", "headingdivider", "paginate", "transition", "highlighter", "drawings", "mdc"];

function rowsOf(body: string): Row[] {
  let fence: string | undefined;
  return body.split("\n").map((text, index) => {
    const marks = /^\s*(`{3,}|~{3,})/.exec(text)?.[1];
    const isCode = !!(fence ?? marks);
    if (marks && (!fence || marks.startsWith(fence))) fence = fence ? undefined : marks;
    return { text, line: index + 1, isCode };
  });
}

function splitAtRules(rows: Row[]): Row[][] {
  const isRule = (row: Row | undefined): boolean =>
    !!row && !row.isCode && /^(?:-{3,}|\*{3,}|_{3,})\s*$/.test(row.text);
  const chunks: Row[][] = [[]];
  for (let index = 0; index < rows.length; index++) {
    const [row, above] = [rows[index] as Row, rows[index - 1]];
    // Right under a lone line of words, dashes underline a heading.
    const underlines =
      !!above?.text.trim() &&
      !above.isCode &&
      !/^\s*(?:[#<]|[-*+>|!]|\d+[.)])|-->/.test(above.text) &&
      !rows[index - 2]?.text.trim() &&
      !/[.:!?]$/.test(above.text);
    if (!isRule(row) || underlines) {
      chunks.at(-1)?.push(row);
      continue;
    }
    chunks.push([]);
    // Slidev gives a slide settings of its own between two rules.
    const end = rows.findIndex(
      (later, at) => at > index && (isRule(later) || !/^(?:[a-z][\w-]*:(?:\s|$)|\s+\S)/.test(later.text)),
    );
    if (end > index + 1 && isRule(rows[end])) index = end;
  }
  return chunks;
}

/** Each heading opens a slide, down to the level that most of the text stands under. */
function splitAtHeadings(rows: Row[], stated: number | undefined): Row[][] {
  const depthOf = (row: Row): number => (row.isCode ? 0 : (HEADING.exec(row.text)?.[1]?.length ?? 0));
  const count = (depth: number): number => rows.filter((row) => depthOf(row) === depth).length;
  const numbered = rows.find((row) => !row.isCode && NUMBERED.test(row.text));
  const deepest = stated ?? (numbered ? depthOf(numbered) : count(3) > 2 * count(2) ? 3 : count(2) >= count(1) ? 2 : 1);
  const chunks: Row[][] = [[]];
  for (const row of rows) {
    if (depthOf(row) && depthOf(row) <= deepest) chunks.push([]);
    chunks.at(-1)?.push(row);
  }
  return chunks;
}

function slideOf(rows: Row[]): SourceSlide {
  const notes: SourceSlide["notes"] = [];
  const line = rows[0]?.line ?? 1;
  const start = rows.findIndex((row) => !row.isCode && NOTES_START.test(row.text));
  const shown = start < 0 ? rows : rows.slice(0, start);
  const source = shown.map(({ text }) => text).join("\n");
  const text = source.replace(
    /^[ \t]*(`{3,}|~{3,})[\s\S]*?^[ \t]*\1|`[^`\n]+`|<!--([\s\S]*?)-->|<style\b[\s\S]*?<\/style>|^::\w+::[ \t]*$/gm,
    (found, _, comment, offset) => {
      if (/^\s*[`~]/.test(found)) return found;
      if (comment?.trim() && !DIRECTIVE.test(comment))
        notes.push({
          text: comment.trim().replace(NOTES_START, ""),
          line: line + source.slice(0, offset).split("\n").length - 1,
        });
      return found.replace(/[^\n]/g, "");
    },
  );
  const spoken =
    start < 0
      ? ""
      : rows
          .slice(start)
          .map((row) => row.text)
          .join("\n");
  if (spoken)
    notes.push({
      text: spoken
        .replace(new RegExp(NOTES_START.source, "im"), "")
        .replace(/^:{3,}\s*$|<!--|-->/gm, "")
        .trim(),
      line: line + start,
    });
  return { line, text, notes };
}

/** The slides of a story, if it is a deck or `isKnown` says so. `body` has blank lines in place of the front matter. */
export function slidesIn(
  body: string,
  meta: Record<string, string>,
  isKnown: boolean = false,
): SourceSlide[] | undefined {
  const rows = rowsOf(body);
  const filled = (chunks: Row[][]): SourceSlide[] =>
    chunks.map(slideOf).filter(({ text, notes }) => text.trim() || notes.length);
  const divider = Number.parseInt(meta.headingdivider ?? "", 10) || undefined;
  const isDeclared = isKnown || DECK_KEYS.some((key) => meta[key] && meta[key] !== "false");
  const chunks = splitAtRules(rows);
  const ruled = filled(divider ? chunks.flatMap((chunk) => splitAtHeadings(chunk, divider)) : chunks);
  const headed = filled(splitAtHeadings(rows, undefined));
  const wordsIn = (text: string): number => wordCount(text.replace(/^\s*(```|~~~)[\s\S]*?\1|\]\([^)]*\)/gm, ""));
  const proseIn = (text: string): number =>
    wordsIn(
      rowsOf(text)
        .flatMap((row) =>
          row.isCode || STRUCTURE.test(row.text) || HEADING.test(row.text) || /^\s{2}/.test(row.text) ? [] : row.text,
        )
        .join("\n"),
    );
  const share = (slides: SourceSlide[], test: (text: string) => boolean): number =>
    slides.filter(({ text }) => test(text)).length / slides.length;

  // A report may have rules between its chapters, but its chapters are prose.
  const isRuled = ruled.length * 2 > headed.length && ruled.length >= (isDeclared ? 2 : 3);
  if (isRuled && (isDeclared || share(ruled, (text) => proseIn(text) <= 45) >= 0.75)) return ruled;
  if (isDeclared) return meta.marp && ruled.length > 1 ? ruled : headed;
  const isNumbered = share(headed, (text) => NUMBERED.test(text)) > 0.5;
  const isTerse =
    share(headed, (text) => proseIn(text) <= 30) >= 0.8 &&
    sum(headed.map(({ text }) => proseIn(text))) < wordsIn(body) * 0.4;
  const items = rows.filter(({ text, isCode }) => !isCode && STRUCTURE.test(text));
  const hasShortItems = sum(items.map(({ text }) => wordsIn(text))) <= items.length * 16;
  return headed.length >= 3 && (isNumbered || (isTerse && hasShortItems)) ? headed : undefined;
}
