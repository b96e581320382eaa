// HTML as the Markdown that says the same, one paragraph a line. It is the report's own reader backwards, so the two agree.
import { groupBy } from "../../base/lists.ts";
import type { Run } from "../../text/runs.ts";
import { parseHtml } from "../html.ts";
import { BlockReader } from "../whole/blocks.ts";
import { InlineReader } from "../whole/inline.ts";
import { flatten, type SourceBlock, textsOf } from "../whole/source-block.ts";

const MARKS: [style: (run: Run) => unknown, open: string, close: string][] = [
  [({ bold }) => bold, "**", "**"],
  [({ italic }) => italic, "*", "*"],
  [({ struck }) => struck, "~~", "~~"],
  [({ shift }) => shift === "up", "<sup>", "</sup>"],
  [({ shift }) => shift === "down", "<sub>", "</sub>"],
];

const address = (url: string): string =>
  url.replace(/[\s()<>\\{}]/g, (char) =>
    /[()]/.test(char) ? `%${char.charCodeAt(0).toString(16)}` : encodeURIComponent(char),
  );

/** So that no word of the source is taken for markup, or for a site's template. */
const literal = (text: string): string =>
  text
    .replace(/[\\`[\]|]|(?<![\p{L}\d])[*_]|[*_](?![\p{L}\d])|<(?=[\w/!%?])|~(?=~)|&(?=#?\w+;)/gu, "\\$&")
    .replace(/\{(?=[{%#:])/g, "&#123;");

const ticksFor = (code: string, least: number): string =>
  "`".repeat((code.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), least));

function stretches<Key>(runs: Run[], keyOf: (run: Run) => Key): [Key, Run[]][] {
  let stretch = 0;
  const groups = groupBy(runs.keys(), (index) =>
    index && keyOf(runs[index] as Run) !== keyOf(runs[index - 1] as Run) ? ++stretch : stretch,
  );
  return [...groups.values()].map((indexes) => [
    keyOf(runs[indexes[0] ?? 0] as Run),
    indexes.map((index) => runs[index] as Run),
  ]);
}

class Writer {
  constructor(
    private readonly prefix: string,
    private readonly locate: (url: string) => string,
  ) {}

  blocks(blocks: SourceBlock[]): string {
    return blocks
      .map((block) => this.block(block))
      .filter(Boolean)
      .join("\n\n");
  }

  inline(runs: Run[], lineBreak: string = "<br>"): string {
    const pieces = stretches(runs, ({ href, cite, footnote }) => (cite ? (footnote ?? `${href} `) : href)).map(
      ([, own]) => {
        const [{ href, cite, footnote, text }] = own as [Run];
        if (footnote) return `[^${this.prefix}${footnote}]`;
        const words = cite ? text : this.styled(own, 0);
        return href && !href.startsWith("#") ? `[${words}](${address(href)})` : words;
      },
    );
    return pieces.join("").replaceAll("\n", lineBreak);
  }

  private styled(runs: Run[], depth: number): string {
    const [has, open, close] = MARKS[depth] ?? [];
    if (!has)
      return stretches(runs, ({ code }) => !!code)
        .map(([isCode, own]) => {
          const text = own.map((run) => run.text).join("");
          return isCode
            ? [ticksFor(text, 1), text, ticksFor(text, 1)].join(text.includes("`") ? " " : "")
            : literal(text);
        })
        .join("");
    return stretches(runs, (run) => !!has(run))
      .map(([isOn, own]) => {
        const [, before = "", words = "", after = ""] =
          /^(\s*)([\s\S]*\S)?(\s*)$/.exec(this.styled(own, depth + 1)) ?? [];
        return isOn && /[\p{L}\d]/u.test(words) ? before + open + words + close + after : before + words + after;
      })
      .join("");
  }

  private block(block: SourceBlock): string {
    switch (block.type) {
      case "heading":
        return block.runs.length
          ? `${"#".repeat(block.level)} ${this.inline(
              block.runs.map((run) => ({ ...run, bold: false })),
              " ",
            )}`
          : "";
      case "paragraph":
        return this.inline(block.runs, "\\\n")
          .replace(/^(?:#{1,6} |>|[-+] |[-=]{2,}|:::|!!!)/gm, "\\$&")
          .replace(/^(\d{1,9})([.)]) /gm, "$1\\$2 ");
      case "quote":
        return this.blocks(block.blocks).replace(/^/gm, "> ");
      case "code":
        return `${ticksFor(block.code, 3)}${block.language ?? ""}\n${block.code}\n${ticksFor(block.code, 3)}`;
      case "picture": {
        const url = this.locate(block.url);
        return url ? `![${literal(block.alt)}](${address(url)})` : literal(block.alt);
      }
      case "list":
        return block.items
          .filter(({ blocks }) => blocks.length)
          .map(({ isDone, blocks }, index) => {
            const mark = block.start === undefined ? "- " : `${block.start + index}. `;
            const words = this.blocks(blocks).replace(/\n\n(?=- )/g, "\n");
            return (
              mark +
              (isDone === undefined ? "" : isDone ? "[x] " : "[ ] ") +
              words.replace(/\n(?=.)/g, `\n${" ".repeat(mark.length)}`)
            );
          })
          .join("\n");
      case "table": {
        const [head = [], ...rows] = block.head.length ? [block.head, ...block.rows] : block.rows;
        const line = (cells: Run[][]): string =>
          `| ${cells.map((runs) => this.inline(runs).replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
        return [
          line(head.map((runs) => runs.map((run) => ({ ...run, bold: false })))),
          `|${" --- |".repeat(head.length)}`,
          ...rows.map(line),
        ].join("\n");
      }
      case "rule":
        return "";
    }
  }
}

/** `prefix` keeps the footnotes of several files apart. `locate` gives the path under which a picture is to be named. */
export function toMarkdown(html: string, prefix: string, locate: (url: string) => string): string {
  const inline = new InlineReader(undefined, () => {});
  const reader = new BlockReader(inline);
  const writer = new Writer(prefix, locate);
  const text = writer.blocks(reader.blocks(parseHtml(html)));
  const notes = [...inline.marks].map(([name, number]) => {
    const texts = flatten(reader.notes.get(name) ?? []).flatMap(textsOf);
    return `[^${prefix}${number}]: ${texts.map((runs) => writer.inline(runs, " ")).join(" ")}`;
  });
  return [text, ...notes].join("\n\n");
}
