// The blocks of a tree of HTML.
import { DomUtils } from "htmlparser2";
import { hostOf } from "../../text/links.ts";
import { type Run, sliceRuns, textOf } from "../../text/runs.ts";
import { capitalize, printable, wordCount } from "../../text/words.ts";
import { BLOCK_TAGS, type Element, EMBEDS, type HtmlNode, isElement, within } from "../html.ts";
import type { InlineReader } from "./inline.ts";
import type { List, SourceBlock } from "./source-block.ts";
import { readTable } from "./table.ts";

const CALL_OUT = /^\[!(\w+)\][+-]?\s?/;
const LABELLED = /^(?:note|tip|warning|update|important|key \w+|tl;dr|hinweis|achtung|tipp|注意|提示)\s*[:：]/i;
const REMARK = /^(?:notes?|sources?|quellen?|anmerkung(?:en)?|注|来源|数据来源)\s*[:：]/i;
const TASK = /^\[([ xX])\] /;

const isBlock = (node: HtmlNode): node is Element =>
  isElement(node) &&
  (/^(?:note-text)$/.test(node.name) ||
    (BLOCK_TAGS.has(node.name) && !/^(?:picture|source)$/.test(node.name)) ||
    // An inline element that was never closed holds all that follows it.
    (!EMBEDS.has(node.name) && node.children.some(isBlock)));

const listingIn = (node: HtmlNode): string =>
  !isElement(node) ? DomUtils.textContent(node) : node.name === "br" ? "\n" : node.children.map(listingIn).join("");

export class BlockReader {
  /** The footnotes, by their names. */
  readonly notes = new Map<string, SourceBlock[]>();

  constructor(private readonly inline: InlineReader) {}

  blocks(nodes: HtmlNode[]): SourceBlock[] {
    const blocks: SourceBlock[] = [];
    let loose: HtmlNode[] = [];
    const add = (found: SourceBlock[]): void => {
      for (const block of found) {
        const last = blocks.at(-1);
        // Who said it stands under a quotation, in small type.
        if (block.type === "paragraph" && block.isSmall && last?.type === "quote") last.blocks.push(block);
        else if (block.type === "paragraph" && last?.type === "table" && REMARK.test(textOf(block.runs)))
          blocks.push({ ...block, isSmall: true });
        else blocks.push(block);
      }
    };
    for (const node of nodes) {
      if (!isBlock(node)) loose.push(node);
      else {
        add(this.paragraphs(loose));
        loose = [];
        add(this.block(node));
      }
    }
    add(this.paragraphs(loose));
    return blocks;
  }

  private paragraphs(nodes: HtmlNode[]): SourceBlock[] {
    const blocks: SourceBlock[] = [];
    const start = nodes.findIndex((node) => isElement(node) || (node.type === "text" && node.data.trim()));
    for (const node of start < 0 ? nodes : nodes.slice(0, start)) this.inline.pass(node);
    if (start < 0) return [];
    const { line } = this.inline;
    const add = (runs: Run[]): void => {
      const isCaption = blocks.at(-1)?.type === "picture" && runs.every((run) => run.italic || !run.text.trim());
      if (runs.length) blocks.push({ type: "paragraph", runs, line, isSmall: isCaption });
    };
    add(
      this.inline.runs(nodes.slice(start), ({ attribs: { src: url = "", alt = "", title = "" } }, before, href) => {
        add(before);
        const words = alt.includes(title) ? "" : title;
        const caption = href ? [{ text: words || hostOf(href), href }] : words ? [{ text: words }] : [];
        blocks.push({ type: "picture", url, alt: printable(alt).replace(/\s+/g, " "), caption, line });
      }),
    );
    return blocks;
  }

  private block(node: Element): SourceBlock[] {
    const { name, attribs, children } = node;
    const { line } = this.inline;
    const level = Number(/^h([1-6])$/.exec(name)?.[1]);
    if (level) return [{ type: "heading", level, anchor: attribs.id ?? "", runs: this.inline.runs(children), line }];
    if (name === "hr") return [{ type: "rule", line }];
    if (name === "ul" || name === "ol") return [{ ...this.list(node), line }];
    if (name === "pre") {
      const code = printable(listingIn(node))
        .replaceAll("\t", "    ")
        .replace(/^\n|\s+$/g, "");
      const language =
        /language-([\w+#-]+)/.exec(within(node, ["code"])[0]?.attribs.class ?? "")?.[1]?.toLowerCase() ??
        (/\bmermaid\b/.test(node.attribs.class ?? "") || /^flowchart (?:T[BD]|LR)\n/.test(code)
          ? "mermaid"
          : undefined);
      return code ? [{ type: "code", code, language, line }] : [];
    }
    if (name === "table") {
      const captions = within(node, ["caption"]).flatMap((caption) => this.block(caption));
      const table = readTable(node, this.inline);
      return [...captions, ...(table.alignments.length ? [{ ...table, line }] : [])];
    }
    const blocks = this.blocks(children);
    if (name === "note-text") {
      this.notes.set(attribs.name ?? "", [...(this.notes.get(attribs.name ?? "") ?? []), ...blocks]);
      return [];
    }
    if (name === "blockquote" || /quote/.test(attribs.class ?? "")) return [quoteOf(blocks, line)];
    if (name === "details" || name === "aside") return [{ type: "quote", isNote: true, blocks, line }];
    const isBold = /^(?:summary|dt|caption)$/.test(name);
    const isSmall = /^(?:figcaption|footer)$/.test(name) || /text-align:\s*right/.test(attribs.style ?? "");
    if (!isBold && !isSmall) return blocks;
    return blocks.map((block) =>
      block.type !== "paragraph"
        ? block
        : { ...block, isSmall, runs: block.runs.map((run) => (isBold ? { ...run, bold: true } : run)) },
    );
  }

  private list({ name, attribs, children }: Element): List<SourceBlock> {
    const items: List<SourceBlock>["items"] = [];
    for (const child of children) {
      const blocks = this.blocks([child]);
      if (isElement(child) && child.name === "li") items.push(taskOf(blocks));
      else if (blocks.length) (items.at(-1) ?? items[items.push({ blocks: [] }) - 1])?.blocks.push(...blocks);
    }
    const start = /^\d{1,9}$/.test(attribs.start ?? "") ? Number(attribs.start) : 1;
    return { type: "list", start: name === "ol" ? start : undefined, items };
  }
}

function taskOf(blocks: SourceBlock[]): List<SourceBlock>["items"][number] {
  const [first] = blocks;
  const task = first?.type === "paragraph" && TASK.exec(textOf(first.runs));
  if (!task) return { blocks };
  return { isDone: task[1] !== " ", blocks: blocks.with(0, { ...first, runs: sliceRuns(first.runs, task[0].length) }) };
}

function quoteOf(blocks: SourceBlock[], line: number): SourceBlock {
  const [first, last] = [blocks[0], blocks.at(-1)];
  const opening = first?.type === "paragraph" ? textOf(first.runs) : "";
  const callOut = CALL_OUT.exec(opening);
  if (callOut && first?.type === "paragraph") {
    const label = { text: `${capitalize(callOut[1]?.toLowerCase() ?? "")}: `, bold: true };
    first.runs = [label, ...sliceRuns(first.runs, callOut[0].length)];
  }
  const isNote = !!callOut || LABELLED.test(opening) || blocks.some(({ type }) => type !== "paragraph");
  if (isNote || last?.type !== "paragraph") return { type: "quote", isNote, blocks, line };
  const text = textOf(last.runs);
  const at = /(?<=^|[.!?”“"»«。]\s)(?:[—–]|--)\s?[^—–]+$/.exec(text)?.index;
  if (at === undefined || wordCount(text.slice(at)) > 20 || (!at && last === first))
    return { type: "quote", isNote, blocks, line };
  const said = at ? [{ ...last, runs: sliceRuns(last.runs, 0, at - 1) }] : [];
  const speaker = { ...last, runs: sliceRuns(last.runs, at), isSmall: true };
  return { type: "quote", isNote, line, blocks: [...blocks.slice(0, -1), ...said, speaker] };
}
