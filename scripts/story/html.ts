import { DomHandler, Parser, type parseDocument } from "htmlparser2";
import type { PhrasingContent, RootContent, TableRow } from "mdast";
import { InputError } from "../base/finding.ts";
import { LIMITS } from "../base/limits.ts";
import { append } from "../base/lists.ts";
import { positionAt } from "./tree.ts";

export type HtmlNode = ReturnType<typeof parseDocument>["children"][number];
export type Element = Extract<HtmlNode, { attribs: unknown }>;

/** What these hold is not the story's text. */
export const EMBEDS = new Set(
  "script style iframe object embed video audio svg form noscript template nav button head".split(" "),
);
export const INLINE_TAGS = new Set(
  "a b strong i em u s del ins span sub sup small mark code kbd abbr cite q br wbr img time font".split(" "),
);
const CONTAINERS =
  "p div section article aside main header footer figure figcaption blockquote ul ol li table thead tbody tfoot tr td th caption h1 h2 h3 h4 h5 h6 pre hr center details summary dl dt dd picture source html body";
export const BLOCK_TAGS = new Set(CONTAINERS.split(" "));

export const isElement = (node: HtmlNode): node is Element => "attribs" in node;

/** Every reader of the tree recurses, so its depth has a limit. */
export function parseHtml(html: string): HtmlNode[] {
  const handler = new DomHandler(undefined, { withStartIndices: true });
  let depth = 0;
  const [open, close] = [handler.onopentag.bind(handler), handler.onclosetag.bind(handler)];
  handler.onopentag = (...tag) => {
    if (++depth > 2 * LIMITS.nesting)
      throw new InputError(
        `Its HTML is nested more than ${2 * LIMITS.nesting} deep.`,
        "Close the elements that are left open.",
      );
    open(...tag);
  };
  handler.onclosetag = () => {
    depth--;
    close();
  };
  new Parser(handler).end(html);
  return handler.root.children;
}

/** The outermost elements of these names inside one. */
export const within = (node: Element, names: string[]): Element[] =>
  node.children.filter(isElement).flatMap((child) => (names.includes(child.name) ? [child] : within(child, names)));

/** Raw HTML as the Markdown nodes that say the same. `firstLine` is where it starts in the story. */
export function htmlToMarkdown(html: string, firstLine: number): RootContent[] {
  let [offset, line] = [0, firstLine];
  const at = (node: HtmlNode): Pick<RootContent, "position"> => {
    const target = node.startIndex ?? offset;
    for (; offset < target; offset++) if (html[offset] === "\n") line++;
    for (; offset > target; offset--) if (html[offset - 1] === "\n") line--;
    return positionAt(line);
  };

  const inline = (nodes: HtmlNode[]): PhrasingContent[] =>
    nodes.flatMap((node): PhrasingContent[] => {
      if (node.type === "text") return [{ type: "text", value: node.data.replaceAll("\\*", "*") }];
      if (!isElement(node) || EMBEDS.has(node.name)) return [];
      const { name, attribs } = node;
      if (name === "br") return [{ type: "text", value: " " }];
      if (name === "img") return [{ type: "image", url: attribs.src ?? "", alt: attribs.alt, ...at(node) }];
      const children = inline(node.children);
      if (name === "a") return [{ type: "link", url: attribs.href ?? "", children }];
      if (name === "b" || name === "strong") return [{ type: "strong", children }];
      return BLOCK_TAGS.has(name) ? [...children, { type: "text", value: " " }] : children;
    });

  const tableRows = (table: Element): TableRow[] => {
    const spanning: { left: number; cell: TableRow["children"][number] }[] = [];
    return within(table, ["tr"]).map((row) => {
      const position = at(row);
      const children: TableRow["children"] = [];
      const carry = (): void => {
        for (let above = spanning[children.length]; above?.left; above = spanning[children.length]) {
          above.left--;
          children.push(above.cell);
        }
      };
      for (const source of within(row, ["td", "th"])) {
        carry();
        const cell = { type: "tableCell" as const, ...at(source), children: inline(source.children) };
        spanning[children.length] = { left: Math.max(0, Number(source.attribs.rowspan) - 1 || 0), cell };
        children.push(cell);
        const span = Math.min(30, Number(source.attribs.colspan) || 1);
        for (let extra = 1; extra < span; extra++) children.push({ type: "tableCell", children: [] });
      }
      carry();
      return { type: "tableRow", ...position, children };
    });
  };

  const block = (node: Element): RootContent[] => {
    const position = at(node);
    const depth = Number(/^h([1-6])$/.exec(node.name)?.[1]) as 1;
    if (depth) return [{ type: "heading", depth, children: inline(node.children), ...position }];
    if (node.name === "table") {
      const captions = within(node, ["caption"]).flatMap((caption) => blocks(caption.children));
      return [...captions, { type: "table", children: tableRows(node), ...position }];
    }
    if (node.name === "blockquote") return [{ type: "blockquote", children: blocks(node.children) as [], ...position }];
    if (node.name !== "ul" && node.name !== "ol") return blocks(node.children);
    const items = within(node, ["li"]).map((item) => ({
      type: "listItem" as const,
      ...at(item),
      children: blocks(item.children) as [],
    }));
    return [{ type: "list", ordered: node.name === "ol", children: items, ...position }];
  };

  const blocks = (nodes: HtmlNode[]): RootContent[] => {
    const result: RootContent[] = [];
    let loose: HtmlNode[] = [];
    const flush = (): void => {
      if (loose[0]) result.push({ type: "paragraph", ...at(loose[0]), children: inline(loose) });
      loose = [];
    };
    for (const node of nodes) {
      if (!isElement(node) || (INLINE_TAGS.has(node.name) && node.name !== "cite")) loose.push(node);
      else if (!EMBEDS.has(node.name)) {
        flush();
        append(result, block(node));
      }
    }
    flush();
    return result;
  };

  return blocks(parseHtml(html));
}
