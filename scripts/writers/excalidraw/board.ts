// Turns one measured page into elements. Every text is bound to a shape: its own box, or a frame that is not drawn.
import { checksumOf } from "../../base/checksum.ts";
import { contoursOf, pointsOf } from "../../scene/contours.ts";
import { around, bottomOf, centreOf, LEFT_SHARES, middleOf, type Rect, rightOf } from "../../scene/geometry.ts";
import { iconPath } from "../../scene/icon-path.ts";
import type { BoxNode, DrawingNode, IconNode, ImageNode, Shape, TextNode } from "../../scene/node.ts";
import type { Point } from "../../scene/paths.ts";
import type { Placed } from "../../scene/placed.ts";
import type { DeckScene } from "../../scene/scene.ts";
import { textsIn } from "../../scene/spill.ts";
import type { Paint } from "../../theme/palette.ts";
import { arrowFields, isUpright } from "./arrows.ts";
import { attach, type Element, Elements, NONE, type Owner, rounded } from "./elements.ts";
import { centredOn, type Label, type Labels, PADDING, roomIn } from "./labels.ts";

const TYPES: Record<string, Element["type"]> = { diamond: "diamond", ellipse: "ellipse" };

export class Board {
  readonly elements: Elements;
  readonly files: Record<string, object> = {};
  private readonly vertices = new Map<string, Element>();
  private readonly connectors: Placed<DrawingNode>[] = [];
  private readonly arrowLabels = new Map<string, Placed<TextNode>>();

  constructor(
    private readonly scene: DeckScene,
    private readonly labels: Labels,
    private readonly scale: number,
    page: Placed,
  ) {
    this.elements = new Elements(scene.deck.isSketched ? 1 : 0);
    const owner = { name: "page", groups: [] };
    // A canvas that takes only the elements gets the page's colour too. Locked, it is never dragged by mistake.
    this.elements.add("rectangle", this.elements.freeId("page"), owner, this.rectOf(page), {
      backgroundColor: this.colour("ground", page),
      roughness: 0,
      locked: true,
    });
    for (const child of page.children) this.draw(child, owner);
    // Last, when the shapes at both ends are known; and so they stay on top wherever they are dragged.
    for (const connector of this.connectors) this.arrow(connector);
  }

  private draw(placed: Placed, owner: Owner): void {
    const { node } = placed;
    if (node.type === "box") this.box(placed as Placed<BoxNode>, owner);
    else if (node.type === "text") this.framed(placed as Placed<TextNode>, owner);
    else if (node.type === "image") this.image(placed as Placed<ImageNode>, owner);
    else if (node.type === "drawing" && node.connector) this.connectors.push(placed as Placed<DrawingNode>);
    else this.lines(placed as Placed<IconNode | DrawingNode>, owner);
  }

  private box(placed: Placed<BoxNode>, outer: Owner): void {
    const { node } = placed;
    const [text, second] = node.labels || node.vertex || node.style.fill || node.style.border ? textsIn(placed) : [];
    if (node.labels && text) {
      this.arrowLabels.set(node.labels, text);
      return;
    }
    const name = node.group ?? node.vertex?.id ?? outer.name;
    const groups = node.group ? [this.elements.freeId(`group-${name}`), ...outer.groups] : outer.groups;
    const owner = { name, groups };
    // A vertex's first drawing is its outline, which Excalidraw draws for itself.
    const [first] = node.children;
    const outline = node.vertex && first?.type === "drawing" && first.style.place ? first : undefined;
    const shape = this.shape(placed, owner, outline?.shapes);
    const held = shape && text && !second && this.bindCentred(text, shape, owner) ? text.node : undefined;
    const rest = (one: Placed): Placed => ({
      ...one,
      children: one.children.filter((child) => child.node !== held && child.node !== outline).map(rest),
    });
    for (const child of (held || outline ? rest(placed) : placed).children) this.draw(child, owner);
  }

  private shape(placed: Placed<BoxNode>, owner: Owner, drawn: Omit<Shape, "d">[] = []): Element | undefined {
    const { style, vertex } = placed.node;
    const { border, radius } = style;
    const rect = this.rectOf(placed);
    const edge = border && { stroke: border.paint, strokeWidth: border.width, dash: border.isDashed ? [1] : [] };
    const stroke = drawn.find((one) => one.stroke) ?? (border?.sides === "all" ? edge : undefined);
    const fill = drawn.find((one) => one.fill)?.fill ?? style.fill;
    const type = TYPES[vertex?.outline ?? ""] ?? "rectangle";
    const corner = vertex?.outline === "stadium" ? rect.height : (radius ?? 0) * this.scale;
    const shape =
      fill || stroke || vertex
        ? this.elements.add(type, this.elements.freeId(vertex?.id ?? `${owner.name}-shape`), owner, rect, {
            ...this.paints({ ...stroke, fill }, placed, this.scale),
            roundness: corner && type === "rectangle" ? { type: 3, value: rounded(corner) } : null,
          })
        : undefined;
    if (vertex && shape) this.vertices.set(vertex.id, shape);
    if (edge && border.sides !== "all") {
      const { sides } = border;
      const [x, y] = [sides === "right" ? rightOf(rect) : rect.x, sides === "bottom" ? bottomOf(rect) : rect.y];
      const end: Point = sides === "top" || sides === "bottom" ? [rightOf(rect), y] : [x, bottomOf(rect)];
      const id = this.elements.freeId(`${owner.name}-rule`);
      this.elements.addLine("line", id, owner, [[x, y], end], this.paints(edge, placed, this.scale));
    }
    return shape;
  }

  /** Excalidraw can centre a label or put it in a corner, so only one in the middle keeps its place. */
  private bindCentred(text: Placed<TextNode>, shape: Element, owner: Owner): boolean {
    const rect = this.rectOf(text);
    const [[x, y], centre] = [centreOf(rect), centreOf(shape)];
    const isMiddle = Math.hypot(x - centre[0], y - centre[1]) < 4 * this.scale;
    const isCentred = text.node.style.textAlign === "center" || text.node.style.lines === "none";
    const room = roomIn(shape);
    const width = text.node.style.lines === "none" ? room.width : Math.min(room.width, rect.width * 1.03);
    const label = isMiddle && isCentred ? this.labels.fit(text.node, { ...room, width }) : undefined;
    if (label?.isFaithful) this.bind(text, label, shape, owner, centredOn(centre, label), "center", "middle");
    return !!label?.isFaithful;
  }

  private framed(text: Placed<TextNode>, owner: Owner): void {
    const rect = this.rectOf(text);
    const { textAlign = "left", size } = text.node.style;
    // A box that hugs its words has no room for a wider font, but the gap beside it has a little.
    const give = (size as number) * this.scale * 0.25;
    const label = this.labels.fit(text.node, { width: rect.width + give, height: rect.height + give });
    const share = LEFT_SHARES[textAlign];
    const width = Math.max(rect.width, label.width + 1);
    const inner = { ...rect, x: rect.x - (width - rect.width) * share, width, height: Math.ceil(label.height) };
    const id = this.elements.freeId(`${owner.name}-frame`);
    const frame = this.elements.add("rectangle", id, owner, around([inner], PADDING));
    // It keeps its frame's whole width, or an editor that centres bound labels would move it.
    const fields = { ...label.fields, autoResize: false };
    this.bind(text, { ...label, fields }, frame, owner, { ...inner, height: label.height }, textAlign, "top");
  }

  private bind(
    text: Placed<TextNode>,
    { fields }: Label,
    host: Element,
    owner: Owner,
    rect: Rect,
    textAlign: string,
    verticalAlign: string,
  ): void {
    const { runs, style } = text.node;
    const strokeColor = this.colour(runs.every((run) => run.accent) ? "accentText" : (style.color ?? "ink"), text);
    const own = { ...fields, strokeColor, textAlign, verticalAlign, containerId: host.id };
    attach(host, this.elements.add("text", this.elements.freeId(`${host.id}-label`), owner, rect, own));
    host.link = runs.find(({ href }) => href && !href.startsWith("#"))?.href ?? null;
  }

  private arrow(placed: Placed<DrawingNode>): void {
    const { connector, shapes } = placed.node;
    const [from, to] = [connector?.from, connector?.to].map((end) => this.vertices.get(end?.id ?? ""));
    if (!connector || !from || !to) return;
    const { onCanvas, scale } = this.canvasOf(placed);
    const points = connector.points.map(onCanvas);
    // In no group: an arrow that is dragged without both its shapes lets go of them.
    const owner = { name: "", groups: [] };
    const line = shapes.find(({ stroke }) => stroke);
    const id = this.elements.freeId(connector.id ?? `${from.id}-to-${to.id}`);
    const isElbow = !connector.isCurved && isUpright(points) && (points.length > 2 || !this.scene.deck.isSketched);
    const arrow = this.elements.addLine("arrow", id, owner, points, {
      ...this.paints({ ...line, fill: undefined }, placed, scale),
      ...arrowFields(connector, points, [from, to], isElbow),
    });
    for (const end of new Set([from, to])) attach(end, arrow);
    const text = this.arrowLabels.get(connector.id ?? "");
    if (!text) return;
    const { width, height } = this.rectOf(text);
    // Excalidraw wraps an arrow's label to this, when it is edited.
    const widest = Math.max(0.7 * arrow.width, 11 * (text.node.style.size as number) * this.scale);
    const room = {
      width: text.node.style.lines === "none" ? Infinity : Math.min(widest, width * 1.06),
      height: height * 1.2,
    };
    const label = this.labels.fit(text.node, room);
    // An arrow's label has no ground of its own.
    const onPage = { ...text, surface: placed.surface, node: { ...text.node, style: { color: "ink" as const } } };
    this.bind(onPage, label, arrow, owner, centredOn(middleOf(points), label), "center", "middle");
  }

  private lines(placed: Placed<IconNode | DrawingNode>, owner: Owner): void {
    const { node } = placed;
    const { onCanvas, scale } = this.canvasOf(placed);
    const stroke = node.style.color ?? "accentText";
    const shapes = node.type === "drawing" ? node.shapes : [{ d: iconPath(node.name), stroke, strokeWidth: 1.7 }];
    for (const shape of shapes) {
      for (const contour of contoursOf(shape.d)) {
        const id = this.elements.freeId(`${owner.name}-line`);
        const fields = { ...this.paints(shape, placed, scale), roughness: 0 };
        this.elements.addLine("line", id, owner, pointsOf(contour).map(onCanvas), fields);
      }
    }
  }

  private image(placed: Placed<ImageNode>, owner: Owner): void {
    const { bytes, mime } = placed.node.picture;
    const fileId = checksumOf(bytes, 40);
    const dataURL = `data:${mime};base64,${bytes.toString("base64")}`;
    this.files[fileId] = { id: fileId, mimeType: mime, dataURL, created: 1 };
    const fields = { fileId, status: "saved", scale: [1, 1], crop: null, locked: !!placed.node.decorative };
    this.elements.add("image", this.elements.freeId(`${owner.name}-image`), owner, this.rectOf(placed), fields);
  }

  private paints(
    { fill, stroke, strokeWidth = 1, dash, opacity = 1 }: Omit<Shape, "d">,
    at: Placed,
    scale: number,
  ): object {
    return {
      backgroundColor: this.colour(fill, at),
      strokeColor: this.colour(stroke, at),
      strokeWidth: rounded(strokeWidth * scale),
      strokeStyle: dash?.length ? "dashed" : "solid",
      opacity: Math.round(100 * opacity),
    };
  }

  private canvasOf(placed: Placed<IconNode | DrawingNode>): { onCanvas(point: Point): Point; scale: number } {
    const rect = this.rectOf(placed);
    const scale = rect.width / (placed.node.type === "drawing" ? placed.node.canvas[0] : 24);
    return { onCanvas: ([x, y]) => [rect.x + x * scale, rect.y + y * scale], scale };
  }

  private rectOf({ x, y, width, height }: Rect): Rect {
    const { scale } = this;
    return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
  }

  private colour(paint: Paint | undefined, { surface }: Placed): string {
    return (paint && this.scene.theme.palettes[surface][paint]) ?? NONE;
  }
}
