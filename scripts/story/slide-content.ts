// What one slide of a ready-made deck holds, in a brief's markup.
import type { Image, List, PhrasingContent, RootContent } from "mdast";
import { toMarkup } from "../text/runs.ts";
import { cleanSource, GAP } from "./clean-source.ts";
import { toRuns } from "./inline.ts";
import { withoutHtml } from "./markdown.ts";
import { parseTree } from "./tree.ts";

export type Words =
  | { form: "paragraph" | "heading" | "quotation"; text: string }
  | { form: "item"; text: string; level: number; number?: number };

export type Exhibit =
  | { form: "table"; columns: string[]; rows: string[][] }
  | { form: "code"; code: string; language?: string }
  | { form: "picture"; url: string; alt: string };

export interface SlideContent {
  title?: string;
  /** Of the title's heading. */
  depth: number;
  pieces: (Words | Exhibit)[];
}

/** Marp reads these words of an image's alt text as its placing and its filters. */
const IMAGE_KEYWORDS =
  /(?<=^|\s)(?:bg|fit|contain|cover|auto|vertical|left|right|\d+%|(?:left|right|w|h|width|height|blur|opacity|brightness|sepia|grayscale):\S+)(?=\s|$)/g;

export function contentOf(markdown: string): SlideContent {
  const content: SlideContent = { depth: 0, pieces: [] };
  const { pieces } = content;
  const picture = ({ url, alt }: Image): void =>
    void pieces.push({ form: "picture", url, alt: (alt ?? "").replace(IMAGE_KEYWORDS, "").trim() });
  const inline = (nodes: PhrasingContent[], lineBreak: string = " "): string => {
    const runs = toRuns(nodes, { footnotes: new Map(), onPicture: picture, onLink: () => {} });
    return toMarkup(runs, true)
      .replaceAll(GAP, "…")
      .replace(/[ \t]*\n\s*/g, lineBreak)
      .trim();
  };
  const list = ({ children, ordered, start }: List, level: number): void => {
    for (const [index, item] of children.entries()) {
      const own = withoutHtml(item.children);
      const text = own
        .flatMap((node) => (node.type === "paragraph" || node.type === "heading" ? inline(node.children) : []))
        .join(" ");
      if (text) pieces.push({ form: "item", text, level, number: ordered ? (start ?? 1) + index : undefined });
      for (const node of own) {
        if (node.type === "list") list(node, level + 1);
        else if (node.type !== "paragraph" && node.type !== "heading") read(node);
      }
    }
  };
  const read = (node: RootContent, isQuoted: boolean = false): void => {
    if (node.type === "heading" || node.type === "paragraph") {
      const text = inline(node.children, node.type === "heading" ? " " : "\n");
      if (text && node.type === "heading" && !content.title) Object.assign(content, { title: text, depth: node.depth });
      else if (text) pieces.push({ form: isQuoted ? "quotation" : node.type, text });
    } else if (node.type === "list") list(node, 0);
    else if (node.type === "code" && node.value.trim())
      pieces.push({ form: "code", code: node.value, language: node.lang ?? undefined });
    else if (node.type === "blockquote" || node.type === "footnoteDefinition")
      for (const child of withoutHtml(node.children)) read(child, node.type === "blockquote");
    else if (node.type === "table") {
      const [columns = [], ...rows] = node.children.map((row) => row.children.map((cell) => inline(cell.children)));
      pieces.push(
        rows.length
          ? { form: "table", columns, rows: rows.map((row) => row.slice(0, columns.length)) }
          : { form: "paragraph", text: columns.join(" · ") },
      );
    }
  };
  // Layout wrappers would hide the Markdown inside them from the parser.
  const unwrapped = markdown.replace(
    /^[ \t]*(`{3,}|~{3,})[\s\S]*?^[ \t]*\1|^[ \t]*<\/?(?:div|center|section|template|v-[\w-]+)\b[^>]*>[ \t]*$/gm,
    (found, fence) => (fence ? found : ""),
  );
  for (const node of withoutHtml(parseTree(cleanSource(unwrapped), false))) read(node);
  return content;
}
