import { largest, sum } from "../../base/lists.ts";
import type { Flowchart, Vertex } from "../../brief/mermaid/diagram.ts";
import { guessLines, guessWidth, guessWordWidth } from "../../scene/estimate-text.ts";
import type { SceneNode, Style } from "../../scene/node.ts";
import type { DiagramContent } from "../content.ts";
import type { Copy } from "../copy.ts";
import type { Context } from "../frame.ts";
import { set } from "../type.ts";
import type { Measures, Size } from "./grid.ts";

export type Content = DiagramContent & { diagram: Flowchart };

export const LEADING = 1.25;
const INSET = { x: 14, y: 9 };
/** The share of a diamond's width that its words may take. */
export const DIAMOND_SHARE = 0.6;
export const LID = 8;

/** Sets a flowchart's words, and says how much room they need. */
export class Lettering implements Measures {
  readonly small: number;
  readonly titleSize: number;

  constructor(
    private readonly context: Context,
    private readonly content: Content,
    readonly size: number,
  ) {
    const { floor } = context.frame;
    this.titleSize = content.details.size && !context.room?.isDense ? size * 1.4 : size;
    this.small = Math.max(floor.smallest, size * 0.8);
  }

  linesOf({ label }: Vertex): Copy[] {
    return label.text.split("\n").flatMap((text) => (text ? [this.content.copyOf({ ...label, text })] : []));
  }

  detailsOf({ id }: Vertex): Copy[] {
    return this.content.details.get(id) ?? [];
  }

  insetOf(vertex: Vertex): number {
    return vertex.outline === "stadium" || this.content.details.size ? INSET.x + 6 : INSET.x;
  }

  widths(vertex: Vertex): [number, number] {
    const texts = [...this.linesOf(vertex), ...this.detailsOf(vertex)].map(({ text }) => text);
    const indent = this.detailsOf(vertex).length ? 22 : 0;
    const word = largest([
      guessWordWidth(texts[0] ?? "", this.titleSize),
      ...texts.map((text) => guessWordWidth(text, this.size) + indent),
    ]);
    const whole = largest(texts.map((text) => guessWidth(text, this.size) + indent));
    const outer = (inner: number): number =>
      vertex.outline === "diamond" ? inner / DIAMOND_SHARE : inner + 2 * this.insetOf(vertex);
    return [
      outer(Math.max(word, Math.min(150, whole / 3.2), 50)),
      outer(Math.max(word, Math.min(vertex.outline === "diamond" ? 110 : 210, whole))),
    ];
  }

  heightAt(vertex: Vertex, width: number): number {
    const isDiamond = vertex.outline === "diamond";
    const inner = isDiamond ? width * DIAMOND_SHARE : width - 2 * this.insetOf(vertex);
    const own = sum(
      this.linesOf(vertex).map(
        ({ text }, index) => this.block(text, index ? this.small : this.titleSize, inner).height,
      ),
    );
    if (isDiamond) return own / (1.12 - DIAMOND_SHARE) + 8;
    const details = this.detailsOf(vertex).map(({ text }) => this.block(text, this.size, inner - 22).height + 8);
    return (
      own +
      sum(details) +
      2 * INSET.y +
      (vertex.outline === "cylinder" ? 2 * LID : 0) +
      (this.content.details.size ? 20 : 0)
    );
  }

  /** The height that the words of the fullest box take. */
  fullest(width: number): number {
    const boxes = this.content.diagram.vertices.filter(({ outline }) => outline !== "diamond");
    return largest(boxes.map((vertex) => this.heightAt(vertex, width))) - 2 * INSET.y - 14;
  }

  label(edge: number, widest: number): Size | undefined {
    const words = this.content.diagram.edges[edge]?.label;
    return words && this.block(this.content.copyOf(words).text, this.small, widest);
  }

  laneTitle(lane: string, widest: number): Size {
    const words = this.content.diagram.lanes.find(({ id }) => id === lane)?.label.text ?? "";
    return this.block(words, this.small * 1.08, widest);
  }

  private block(text: string, size: number, widest: number): Size {
    const width = Math.ceil(Math.max(guessWordWidth(text, size), Math.min(widest, guessWidth(text, size))));
    return { width: width + 3, height: Math.ceil(guessLines(text, size, width) * size * LEADING) };
  }

  words(copy: Copy, style: Style): SceneNode {
    return set(this.context, (style.size ?? this.size) !== this.small ? "body" : "small", copy, {
      size: this.size,
      leading: LEADING,
      ...style,
    });
  }
}
