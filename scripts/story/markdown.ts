import type { Nodes, Paragraph, RootContent } from "mdast";
import { displayLength } from "../text/words.ts";
import { cleanSource } from "./clean-source.ts";
import { htmlToMarkdown } from "./html.ts";
import { parseTree } from "./tree.ts";

/** The story's blocks, with raw HTML turned into Markdown nodes and informal headings made real. */
export function parseBlocks(source: string, isPlainText: boolean): RootContent[] {
  const tree = parseTree(cleanSource(source), isPlainText);
  const blocks = withoutHtml(tree).filter((node) => node.type !== "paragraph" || hasContent(node));
  const headings = blocks.filter((node) => node.type === "heading").length;
  return headings > 1 || (headings === 1 && blocks.findIndex((node) => node.type === "heading") === 1)
    ? blocks
    : blocks.flatMap((node, index) => promoteHeading(node, index, blocks[index + 1]));
}

export const withoutHtml = (nodes: RootContent[]): RootContent[] =>
  nodes.flatMap((node) => (node.type === "html" ? htmlToMarkdown(node.value, lineOf(node)) : [node]));

export const lineOf = (node: Nodes): number => node.position?.start.line ?? 1;

export function wordsOf(node: Nodes): string {
  if ("children" in node) return node.children.map(wordsOf).join("");
  return node.type === "text" || node.type === "inlineCode" ? node.value : "";
}

const hasContent = (node: Paragraph): boolean =>
  node.children.some((child) => child.type !== "text" || child.value.trim());

const looksLikeHeading = (line: string): boolean =>
  displayLength(line) <= 80 && /^[\p{Lu}\p{Lo}\d]/u.test(line) && !/[.,;!。，；！”“"]$|https?:|@/.test(line);

/** In a text without headings, a short line with no full stop above a paragraph is one. */
function promoteHeading(node: RootContent, index: number, next: RootContent | undefined): RootContent[] {
  if (node.type !== "paragraph" || node.children.some((child) => child.type === "image")) return [node];
  const [first = "", ...rest] = wordsOf(node).trim().split("\n");
  const depth = index === 0 ? 1 : 2;
  if (!looksLikeHeading(first) || /^(?:By|Von) /.test(first)) return [node];
  if (rest.length === 0) {
    const introduces = /[:：]$/.test(first) && first.split(" ").length > 3;
    return next && !introduces ? [{ ...node, type: "heading", depth }] : [node];
  }
  // A line in capitals, or a short first line of the file, may sit right on top of its paragraph.
  const [text, ...others] = node.children;
  const isShouted = first === first.toUpperCase() && /\p{Lu}{4}/u.test(first);
  const isTitle = index === 0 && first.length < (rest[0]?.length ?? 0) * 0.7 && /^[\p{Lu}\p{Lo}]/u.test(rest[0] ?? "");
  if (!(isShouted || isTitle) || text?.type !== "text" || !text.value.includes("\n")) return [node];
  const remainder = text.value.slice(text.value.indexOf("\n"));
  return [
    { type: "heading", depth, position: node.position, children: [{ type: "text", value: first }] },
    { ...node, children: [{ type: "text", value: remainder }, ...others] },
  ];
}
