// Markdown and the raw HTML in it may nest either way round, so both become HTML first, which is then read as one tree.
import type { Token } from "markdown-it";
import { capitalize } from "../../text/words.ts";
import {
  cleanSource,
  DIALECT_STEPS,
  type Step,
  TAG_LINE_STEP,
  TEMPLATE_LINK_STEPS,
  TEMPLATE_STEPS,
} from "../clean-source.ts";
import { BLOCK_TAGS, EMBEDS, INLINE_TAGS } from "../html.ts";
import { newParser } from "../tree.ts";

export type Warn = (rule: string, line: number, message: string, fix: string) => void;

const calledOut = (kind: string, title: string, body: string): string =>
  `> [!${kind}] ${title.replace(/^[\s"[]+|[\s"\]]+$/g, "")}\n${body.replace(/^(?: {4}|\t)?/gm, "> ")}`;

const CALL_OUT_STEPS: Step[] = [
  [
    /^:::+ ?(\w+)(.*)\n([^\uE001]*?)\n:::+[ \t]*$/gm,
    (_, kind = "", title = "", body = "") => `${calledOut(kind, title, body)}\n`,
  ],
  [
    /^!!! (\w+)(.*)\n((?:\n*(?: {4}|\t)[^\n\uE001]*)+)$/gm,
    (_, kind = "", title = "", body = "") => calledOut(kind, title, body),
  ],
  [/^(?::::+|!!!) ?(\w*)(.*)$/gm, (_, kind = "", title = "") => kind && `**${title.trim() || capitalize(kind)}**  `],
];

const PIPE = /(?<!\\)\|/g;

/** Markdown drops the cells that a row has beyond its header; here they stay in its last cell. */
const SURPLUS_CELLS: Step = [
  /^( *\|? *:?-+:? *(?:\| *:?-+:? *)+\|? *)((?:\n.*\|.*)+)/gm,
  (_, rule = "", rows = "") => {
    const count = rule.match(/-+/g)?.length ?? 0;
    const joined = rows.split("\n").map((row) => {
      let seen = /^\s*\|/.test(row) ? -1 : 0;
      return row.replace(PIPE, (pipe, at) => (++seen >= count && /[^\s|]/.test(row.slice(at)) ? "\\|" : pipe));
    });
    return rule + joined.join("\n");
  },
];

const OBSIDIAN_PICTURE: Step = [/!\[\[([^\]|\n]+)(?:\|[^\]\n]*)?\]\]/g, (_, name) => `![${name}](<${name}>)`];

const STEPS = [
  ...TEMPLATE_STEPS,
  ...TEMPLATE_LINK_STEPS,
  TAG_LINE_STEP,
  ...CALL_OUT_STEPS,
  OBSIDIAN_PICTURE,
  SURPLUS_CELLS,
  ...DIALECT_STEPS,
];

function cleaned(source: string, warn: Warn): string {
  return cleanSource(source, STEPS, (step, before, after) => {
    const isLink = TEMPLATE_LINK_STEPS.includes(step);
    if (!isLink && step !== TAG_LINE_STEP) return;
    const lines = after.split("\n");
    for (const [index, line] of before.split("\n").entries()) {
      if (line === lines[index] || !/\{[{%]|<%/.test(line)) continue;
      if (isLink)
        warn(
          "source-link",
          index + 1,
          "A link made of template tags is shown as its text.",
          "Write its whole address.",
        );
      else warn("source-markup", index + 1, "A template tag is left out.", "Write what it stands for.");
    }
  });
}

const isKnown = (name: string): boolean =>
  INLINE_TAGS.has(name) ||
  BLOCK_TAGS.has(name) ||
  /^(?:input|col|colgroup|strike|tt|var|samp|big|meta|link)$/.test(name);

/** Angle brackets that only look like a tag are text. So is an element that would swallow all after it, as it never ends. */
function withTextEscaped(html: string, source: string): string {
  return html.replace(/<!--(?:[\s\S]*?-->)?|<\/?([a-z][\w-]*)/gi, (tag, written?: string) => {
    const name = written?.toLowerCase();
    const isMarkup = name
      ? isKnown(name) || (EMBEDS.has(name) && (name === "embed" || source.includes(`</${name}`)))
      : tag.endsWith("-->");
    return isMarkup ? tag : `&lt;${tag.slice(1)}`;
  });
}

/** Authors mean a new line before "2) " and before a bold label, though Markdown would run on. */
function keepMeantBreaks(children: Token[]): void {
  const tokens = children.filter(({ type, content }) => type !== "text" || content);
  for (const [index, token] of tokens.entries()) {
    if (token.type !== "softbreak") continue;
    const [next, label, , after] = tokens.slice(index + 1, index + 5);
    const isLabel =
      next?.type === "strong_open" && (/[:：]$/.test(label?.content ?? "") || /^[:：]/.test(after?.content ?? ""));
    const isTitled =
      index === 3 &&
      tokens[0]?.type === "strong_open" &&
      tokens[2]?.type === "strong_close" &&
      /^[\p{Lu}\p{Lo}]/u.test(next?.content ?? "");
    if (isLabel || isTitled || /^\d\d?(?:）|\) )/.test(next?.content ?? "")) token.type = "hardbreak";
  }
}

/** A comment such as `<!--@12-->` before each block says in which line it starts. */
export function toHtml(source: string, isPlainText: boolean, warn: Warn): string {
  const parser = newParser(isPlainText);
  const { rules } = parser.renderer;
  const label = (token: Token | undefined): string => parser.utils.escapeHtml(String(token?.meta?.label));
  rules.footnote_ref = (tokens, index) => `<note-mark name="${label(tokens[index])}"></note-mark>`;
  rules.footnote_reference_open = (tokens, index) => `<note-text name="${label(tokens[index])}">`;
  rules.footnote_reference_close = () => "</note-text>";
  const text = cleaned(source, warn);
  const tokens = parser.parse(text, {});
  for (const token of tokens) {
    const around = token.content.toLowerCase();
    keepMeantBreaks(token.children ?? []);
    for (const one of token.children ?? [token])
      if (one.type.startsWith("html_")) one.content = withTextEscaped(one.content, around);
  }
  const marked = tokens.flatMap((token) => {
    if (!token.map || token.type === "inline") return token;
    const mark = Object.assign(Object.create(token), { type: "html_block", content: `<!--@${token.map[0] + 1}-->` });
    return [mark, token];
  });
  return parser.renderer.render(marked, parser.options, {});
}
