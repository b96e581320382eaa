// Turns one measured page into the shapes of a slide.
import { best } from "../../base/lists.ts";
import { around, bottomOf, type Rect, rightOf } from "../../scene/geometry.ts";
import type { BoxNode, DrawingNode, IconNode, ImageNode, TextNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import type { Page } from "../../scene/scene.ts";
import { textsIn } from "../../scene/spill.ts";
import { walkPlaced } from "../../scene/typesetter.ts";
import { textOf } from "../../text/runs.ts";
import { shorten } from "../../text/words.ts";
import { emu, preset, transform } from "../office/xml.ts";
import type { Canvas } from "./canvas.ts";
import { chart } from "./chart.ts";
import { connector, type Vertices } from "./connector.ts";
import { PLACEHOLDERS, type Slot } from "./layouts.ts";
import { geometry, group, pathShapes } from "./paths.ts";
import { pictureShape } from "./picture.ts";
import { gridAsTable, table } from "./table.ts";
import { follows, frameOf, type Paragraph, paragraphsOf, paragraphsXml, stackedIn, textParagraph } from "./text.ts";

const SLOTS: Partial<Record<string, Slot>> = {
  title: "title",
  heading: "title",
  subtitle: "subtitle",
  "page-number": "number",
};
const wordsOf = (placed: Placed): string =>
  textsIn(placed)
    .map(({ node }) => textOf(node.runs))
    .join(" ");

export class SlideShapes {
  /** The placeholders that the slide fills, each with the text that it holds. */
  readonly slots = new Map<Slot, Paragraph[]>();
  private readonly vertices: Vertices;
  private readonly mainText: Placed | undefined;
  readonly xml: string;

  constructor(
    private readonly canvas: Canvas,
    page: Placed,
    /** Absent for a block of a designed slide, which fills no placeholder. */
    private readonly purpose: Page["purpose"] | undefined,
  ) {
    const all = walkPlaced(page);
    this.vertices = new Map(
      all.flatMap((placed) => {
        const vertex = placed.node.type === "box" && placed.node.vertex;
        return vertex
          ? [
              [
                vertex.id,
                {
                  ...placed,
                  id: canvas.nextId(),
                  words: shorten(wordsOf(placed), 60) || vertex.id,
                },
              ],
            ]
          : [];
      }),
    );
    // The longest list is the slide's body, which PowerPoint's outline view shows.
    const hasDiagram = this.vertices.size > 0;
    const items = all.filter(({ node }) => node.type === "box" && node.bullet && !hasDiagram);
    this.mainText =
      purpose === "content"
        ? best(items, (item) => items.filter(({ x }) => x === item.x).length)?.children.at(-1)
        : undefined;
    this.xml = this.contentOf(page);
  }

  /** Neighbours that are all text share a box; anything else is drawn by itself. */
  private contentOf({ children }: Placed): string {
    const pieces: (string | Paragraph[])[] = [];
    for (const child of children) {
      const paragraphs = paragraphsOf(child);
      const open = pieces.at(-1);
      const [last, first] = [Array.isArray(open) ? open.at(-1) : undefined, paragraphs?.[0]];
      if (!paragraphs) pieces.push(this.draw(child));
      else if (
        Array.isArray(open) &&
        last &&
        first &&
        follows(last, first) &&
        Math.abs((open[0]?.left ?? 0) - first.left) < 2
      )
        open.push(...paragraphs);
      else if (first) pieces.push(paragraphs);
    }
    return pieces.map((piece) => (Array.isArray(piece) ? this.textBox(piece) : piece)).join("");
  }

  private draw(placed: Placed): string {
    const { canvas } = this;
    const { node } = placed;
    if (node.type === "text") return this.textBox(textParagraph(placed));
    if (node.type === "image") return pictureShape(canvas, placed as Placed<ImageNode>);
    if (node.type === "drawing" && node.connector)
      return connector(canvas, placed as Placed<DrawingNode>, node.connector, this.vertices);
    if (node.type !== "box") return pathShapes(canvas, placed as Placed<IconNode | DrawingNode>);
    if (node.chart && node.chart.type !== "heatmap") return chart(canvas, placed, node.chart);
    const grid =
      node.chart &&
      walkPlaced(placed).find(
        ({ children }) =>
          children.length ===
          (node.chart?.categories.length ?? 0) * ((node.chart?.series.length ?? 0) + 1) +
            (node.chart?.series.length ?? 0) +
            1,
      );
    if (grid) return gridAsTable(canvas, grid, node.label ?? "");
    if (node.role === "table") return this.panel(placed as Placed<BoxNode>) + table(canvas, placed);
    // A box that holds nothing but words carries them, so that they move with it.
    const words = placed.children.filter((child) => !(node.vertex && child.node.type === "drawing"));
    const held = (node.style.fill || node.vertex) && stackedIn(words);
    const carries = held && (!!node.vertex || !held.some(({ bullet }) => bullet));
    if (carries) return this.panel(placed as Placed<BoxNode>, held);
    const shapes = this.panel(placed as Placed<BoxNode>) + this.contentOf(placed);
    // A placeholder cannot be in a group.
    return node.group && !shapes.includes("<p:ph ") ? group(canvas, node.group, placed, shapes) : shapes;
  }

  private textBox(paragraphs: Paragraph[]): string {
    const { canvas } = this;
    const { node } = (paragraphs[0] as Paragraph).text;
    const isMain = paragraphs.some(({ text }) => text.node === this.mainText?.node);
    const wanted = isMain ? "body" : SLOTS[node.role ?? ""];
    const offered = this.purpose ? PLACEHOLDERS[this.purpose] : {};
    const slot = wanted && !this.slots.has(wanted) && offered[wanted] ? wanted : undefined;
    if (slot) this.slots.set(slot, paragraphs);
    const rect = frameOf(paragraphs);
    const name = slot
      ? { title: "Title", subtitle: "Subtitle", body: "Content", number: "Slide Number" }[slot]
      : shorten(textOf(node.runs), 32) || "Text";
    const kind = slot
      ? `<p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph ${offered[slot]}/></p:nvPr>`
      : '<p:cNvSpPr txBox="1"/><p:nvPr/>';
    const wraps = paragraphs.length > 1 || node.style.lines !== "none" || !!node.style.textAlign;
    const body = `<a:bodyPr wrap="${wraps ? "square" : "none"}" lIns="0" tIns="0" rIns="0" bIns="0" anchor="t">${wraps ? "<a:normAutofit/>" : "<a:noAutofit/>"}</a:bodyPr><a:lstStyle/>`;
    return `<p:sp><p:nvSpPr>${canvas.identity(name)}${kind}</p:nvSpPr><p:spPr>${transform(rect)}${slot ? "" : `${preset("rect")}<a:noFill/>`}</p:spPr><p:txBody>${body}${paragraphsXml(canvas, paragraphs, rect.x, slot === "title")}</p:txBody></p:sp>`;
  }

  /** A box's fill and border, with the words that it carries. */
  private panel(placed: Placed<BoxNode>, paragraphs: Paragraph[] = []): string {
    const { canvas } = this;
    const { node, surface, width, height } = placed;
    const { border, radius = 0 } = node.style;
    const own = node.vertex && node.children.find((child) => child.type === "drawing");
    const drawn = own?.shapes[0];
    const fill = drawn?.fill ?? node.style.fill;
    const edge = border && border.sides !== "all" ? this.rule(placed, border) : "";
    if ((!fill && border?.sides !== "all") || width <= 0 || height <= 0) return edge;
    const line = canvas.deckFile.scheme.outline(
      drawn ??
        (border?.sides === "all"
          ? { stroke: border.paint, strokeWidth: border.width, dash: border.isDashed ? [1] : [] }
          : {}),
      surface,
    );
    const corner = Math.min(radius, width / 2, height / 2);
    // The area in which Office sets a shape's text is smaller than the shape.
    const isDiamond = node.vertex?.outline === "diamond";
    const area = isDiamond
      ? { x: placed.x + width / 4, y: placed.y + height / 4, width: width / 2, height: height / 2 }
      : around([placed], -corner * 0.2929);
    const rounded = corner
      ? preset("roundRect", { adj: (100_000 * corner) / Math.min(width, height) })
      : preset("rect");
    const shape = isDiamond ? preset("diamond") : drawn && own ? geometry(drawn.d, own.canvas) : rounded;
    const name = paragraphs.length ? shorten(wordsOf(placed), 32) : "Panel";
    const identity = canvas.identity(
      name,
      paragraphs.length ? undefined : null,
      node.vertex && this.vertices.get(node.vertex.id)?.id,
    );
    const properties = `${transform(placed)}${shape}${canvas.deckFile.scheme.fill(fill, surface)}${line}`;
    return `<p:sp><p:nvSpPr>${identity}<p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>${properties}</p:spPr>${this.carried(paragraphs, area)}</p:sp>${edge}`;
  }

  private carried(paragraphs: Paragraph[], area: Rect): string {
    if (!paragraphs.length) return "";
    const rect = frameOf(paragraphs.map((one) => ({ ...one, text: { ...one.text, node: unbalanced(one.text.node) } })));
    const words = around(paragraphs.map(({ text }) => text));
    const isCentred = Math.abs(words.y - area.y - (bottomOf(area) - bottomOf(words))) < 12;
    const insets = `lIns="${emu(rect.x - area.x)}" tIns="${emu(isCentred ? 0 : rect.y - area.y)}" rIns="${emu(rightOf(area) - rightOf(rect))}" bIns="0"`;
    return `<p:txBody><a:bodyPr wrap="square" ${insets} anchor="${isCentred ? "ctr" : "t"}"><a:noAutofit/></a:bodyPr><a:lstStyle/>${paragraphsXml(this.canvas, paragraphs, rect.x)}</p:txBody>`;
  }

  private rule(placed: Placed, { sides, width, paint }: NonNullable<BoxNode["style"]["border"]>): string {
    const isLevel = sides === "top" || sides === "bottom";
    const [x, y] = [sides === "right" ? rightOf(placed) : placed.x, sides === "bottom" ? bottomOf(placed) : placed.y];
    const rect = { x, y, width: isLevel ? placed.width : 0, height: isLevel ? 0 : placed.height };
    const line = this.canvas.deckFile.scheme.outline({ stroke: paint, strokeWidth: width }, placed.surface);
    return `<p:sp><p:nvSpPr>${this.canvas.identity("Rule", null)}<p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>${transform(rect)}${preset("line")}${line}</p:spPr></p:sp>`;
  }
}

const unbalanced = (node: TextNode): TextNode => ({ ...node, style: { ...node.style, lines: undefined } });
