import type { Image, PhrasingContent } from "mdast";
import { isSafeUrl } from "../text/links.ts";
import type { Run } from "../text/runs.ts";
import { BLOCK_TAGS, EMBEDS, htmlToMarkdown, INLINE_TAGS } from "./html.ts";

/** What a paragraph may refer to, and where its pictures and links are reported. */
export interface InlineContext {
  /** Each footnote as a citation, or as a note if it has no link. */
  footnotes: Map<string, Run>;
  onPicture(picture: Image): void;
  onLink(url: string, text: string, linesBefore: number): void;
}

/** A paragraph's content as runs. Line breaks of the source stay in the text, so that lines can be counted. */
export function toRuns(nodes: PhrasingContent[], context: InlineContext): Run[] {
  const runs: Run[] = [];
  let lines = 0;
  let tagStyle: Partial<Run> = {};
  let embed: string | undefined;

  const add = (text: string, style: Partial<Run>): void => {
    if (embed) return;
    runs.push({ ...tagStyle, ...style, text });
    lines += text.split("\n").length - 1;
  };
  const link = (url: string, children: PhrasingContent[], style: Partial<Run>): void => {
    const [from, linesBefore] = [runs.length, lines];
    walk(children, isSafeUrl(url) && !url.startsWith("#") ? { ...style, href: url } : style);
    const text = runs
      .slice(from)
      .map((run) => run.text)
      .join("");
    const mark = /^\[?(\d{1,3})\]?$/.exec(text)?.[1];
    const isCitation =
      mark && (tagStyle.cite || text.startsWith("[") || /[.,;)。]$|\S$/.test(runs[from - 1]?.text ?? ""));
    if (isCitation) runs.splice(from, Infinity, { text: mark, href: runs[from]?.href, cite: true });
    context.onLink(url, text, linesBefore);
  };
  const tag = (source: string, style: Partial<Run>, line: number): void => {
    const [, closes, written = ""] = /^<(\/?)([\w-]+)/.exec(source) ?? [];
    const name = written.toLowerCase();
    if (embed) embed = closes && name === embed ? undefined : embed;
    else if (EMBEDS.has(name)) embed = closes || name === "embed" || source.endsWith("/>") ? undefined : name;
    else if (name === "br") add(" ", style);
    else if (name === "b" || name === "strong") tagStyle = { ...tagStyle, bold: !closes };
    else if (name === "sup") tagStyle = { ...tagStyle, cite: !closes };
    else if (name === "a" || name === "img") {
      const [paragraph] = htmlToMarkdown(source, line);
      const node = paragraph?.type === "paragraph" ? paragraph.children[0] : undefined;
      if (node?.type === "image") context.onPicture(node);
      if (node?.type === "link") context.onLink(node.url, "", lines);
      if (name === "a")
        tagStyle = { ...tagStyle, href: node?.type === "link" && isSafeUrl(node.url) ? node.url : undefined };
    } else if (name && !INLINE_TAGS.has(name) && !BLOCK_TAGS.has(name)) add(source, style);
  };
  const walk = (children: PhrasingContent[], style: Partial<Run>): void => {
    for (const node of children) {
      if (node.type === "text") add(node.value, style);
      else if (node.type === "inlineCode") add(node.value, { ...style, code: true });
      else if (node.type === "strong") walk(node.children, { ...style, bold: true });
      else if (node.type === "emphasis") walk(node.children, { ...style, italic: true });
      else if (node.type === "link") link(node.url, node.children, style);
      else if (node.type === "image") context.onPicture(node);
      else if (node.type === "html") tag(node.value, style, node.position?.start.line ?? 1);
      else if (node.type === "footnoteReference") {
        const mark = context.footnotes.get(node.identifier);
        if (mark) runs.push(mark);
      }
    }
  };
  walk(nodes, {});
  // Raised text is a citation only where it is a linked number; the 2 of m<sup>2</sup> is not.
  return runs.flatMap((run) => {
    if (!run.cite || run.note || (run.href && /^\d+$/.test(run.text))) return [run];
    const text = /^[23]$/.test(run.text) ? "²³".charAt(Number(run.text) - 2) : run.text;
    return /^\[?\d*\]?$/.test(text) ? [] : [{ ...run, text, cite: false }];
  });
}
