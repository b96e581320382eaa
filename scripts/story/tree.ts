// markdown-it reads a story in a third of remark's time. Its flat tokens are nested here into an mdast tree.

import MarkdownIt, { type Token } from "markdown-it";
import cjkFriendly from "markdown-it-cjk-friendly";
import footnotes from "markdown-it-footnote";
import type { Nodes, PhrasingContent, RootContent } from "mdast";
import { InputError } from "../base/finding.ts";
import { LIMITS } from "../base/limits.ts";
import { append } from "../base/lists.ts";
import { urlsIn } from "../text/links.ts";

export const positionAt = (line: number): Pick<Nodes, "position"> => ({
  position: { start: { line, column: 1 }, end: { line, column: 1 } },
});

export function newParser(isPlainText: boolean): InstanceType<typeof MarkdownIt> {
  // The plugins' types are those of an earlier markdown-it.
  const parser = new MarkdownIt({ html: true }).use(footnotes as never).use(cjkFriendly as never);
  parser.disable(["footnote_tail", "footnote_inline", ...(isPlainText ? ["code"] : [])]);
  // Past its own limit, which is the same, markdown-it would drop the text without a word.
  parser.core.ruler.after("block", "nesting", ({ tokens }) => {
    const deep = tokens.find((token) => token.level >= LIMITS.nesting - 1);
    if (!deep) return;
    const problem = `Its lists or quotations are nested more than ${LIMITS.nesting} deep.`;
    throw new InputError(problem, "Flatten them.", undefined, (deep.map?.[0] ?? 0) + 1);
  });
  // Addresses stay as written; which of them become links is decided later.
  return Object.assign(parser, { validateLink: () => true, normalizeLink: (url: string) => url });
}

export const parseTree = (source: string, isPlainText: boolean): RootContent[] =>
  nest(newParser(isPlainText).parse(source, {}), 1) as RootContent[];

const PARENTS: Record<string, (token: Token) => object> = {
  paragraph: () => ({ type: "paragraph" }),
  heading: ({ tag }) => ({ type: "heading", depth: Number(tag.slice(1)) }),
  blockquote: () => ({ type: "blockquote" }),
  bullet_list: () => ({ type: "list", ordered: false }),
  ordered_list: (token) => ({ type: "list", ordered: true, start: Number(token.attrGet("start") ?? 1) }),
  list_item: () => ({ type: "listItem" }),
  table: () => ({ type: "table" }),
  tr: () => ({ type: "tableRow" }),
  th: () => ({ type: "tableCell" }),
  td: () => ({ type: "tableCell" }),
  footnote_reference: ({ meta }) => ({ type: "footnoteDefinition", identifier: meta?.label }),
  strong: () => ({ type: "strong" }),
  em: () => ({ type: "emphasis" }),
  s: () => ({ type: "delete" }),
  link: (token) => ({ type: "link", url: token.attrGet("href") }),
};

const LEAVES: Record<string, (token: Token) => object> = {
  text: ({ content }) => ({ type: "text", value: content }),
  softbreak: () => ({ type: "text", value: "\n" }),
  hardbreak: () => ({ type: "text", value: "\n" }),
  code_inline: ({ content }) => ({ type: "inlineCode", value: content }),
  html_inline: ({ content }) => ({ type: "html", value: content }),
  html_block: ({ content }) => ({ type: "html", value: content }),
  fence: ({ content, info }) => ({ type: "code", value: content.trimEnd(), lang: /^[\w+#-]+/.exec(info.trim())?.[0] }),
  code_block: ({ content }) => ({ type: "code", value: content.trimEnd() }),
  footnote_ref: ({ meta }) => ({ type: "footnoteReference", identifier: meta?.label }),
  image: (token) => ({
    type: "image",
    url: token.attrGet("src"),
    title: token.attrGet("title"),
    alt: token.children?.map((child) => child.content || (child.type === "softbreak" ? " " : "")).join(""),
  }),
};

function nest(tokens: Token[], firstLine: number): Nodes[] {
  const open: Nodes[][] = [[]];
  let [line, linkDepth] = [firstLine, 0];
  for (const token of tokens) {
    if (token.map) line = token.map[0] + 1;
    const siblings = open.at(-1) ?? [];
    const name = token.type.replace(/_(?:open|close)$/, "");
    const last = siblings.at(-1);
    if (name === "link") linkDepth += token.nesting;
    if (token.type === "inline") append(siblings, nest(token.children ?? [], line));
    else if (token.nesting < 0 && PARENTS[name]) open.pop();
    else if (token.nesting > 0 && PARENTS[name]) {
      const children: Nodes[] = [];
      siblings.push({ ...PARENTS[name](token), children, ...positionAt(line) } as Nodes);
      open.push(children);
    } else if (LEAVES[name]) {
      const node = { ...LEAVES[name](token), ...positionAt(line) } as Nodes;
      if (node.type !== "text") siblings.push(node);
      else if (!linkDepth && /:\/\/|www\.|@/.test(node.value)) append(siblings, withLinks(node.value));
      else if (last?.type === "text") last.value += node.value;
      else if (node.value) siblings.push(node);
      if (name.endsWith("break")) line++;
    }
  }
  return open[0] ?? [];
}

/** Makes links of the web and mail addresses that a text spells out. */
export function withLinks(text: string): PhrasingContent[] {
  const addresses = [...urlsIn(text), ...(text.match(/(?<![\w./:+-])[\w.+-]+@[\w-]+(?:\.[a-z][\w-]+)+/gi) ?? [])];
  const nodes: PhrasingContent[] = [];
  let from = 0;
  for (const value of addresses.sort((a, b) => text.indexOf(a) - text.indexOf(b))) {
    const at = text.indexOf(value, from);
    if (at < 0) continue;
    const url = /^http/i.test(value) ? value : /^www/i.test(value) ? `http://${value}` : `mailto:${value}`;
    nodes.push(
      { type: "text", value: text.slice(from, at) },
      { type: "link", url, children: [{ type: "text", value }] },
    );
    from = at + value.length;
  }
  return [...nodes, { type: "text", value: text.slice(from) }];
}
