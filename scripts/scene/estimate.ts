// The size that rows and columns will have, worked out from a ruler. It chooses a layout; only measuring proves one.
import { largest, sum } from "../base/lists.ts";
import type { BoxNode, SceneNode } from "./node.ts";
import type { Ruler } from "./ruler.ts";

const pixels = (size: unknown): number => (typeof size === "number" ? size : 0);

function insetsOf({ style: { padding, border } }: SceneNode): { across: number; down: number } {
  const edges = (...sides: string[]): number =>
    border ? border.width * (border.sides === "all" ? 2 : Number(sides.includes(border.sides))) : 0;
  return {
    across: pixels(padding?.left) + pixels(padding?.right) + edges("left", "right"),
    down: pixels(padding?.top) + pixels(padding?.bottom) + edges("top", "bottom"),
  };
}

const gapsIn = ({ style, children }: BoxNode): number => pixels(style.gap) * Math.max(0, children.length - 1);

export class Estimator {
  private readonly widths = new WeakMap<SceneNode, number>();
  private readonly leastHeights = new WeakMap<SceneNode, number>();

  constructor(private readonly ruler: Ruler) {}

  /** With nothing wrapped. */
  width(node: SceneNode): number {
    const width = this.widths.get(node) ?? Math.ceil(this.unwrapped(node));
    this.widths.set(node, width);
    return width;
  }

  /** Infinity where a word or a row is wider than its room. In a row, only a child that grows gives way. */
  height(node: SceneNode, outer: number): number {
    // With room to spare, nothing wraps, however much there is.
    if (outer < this.width(node)) return this.heightIn(node, outer);
    const height = this.leastHeights.get(node) ?? this.heightIn(node, outer);
    this.leastHeights.set(node, height);
    return height;
  }

  private heightIn(node: SceneNode, outer: number): number {
    const { style } = node;
    if (typeof style.height === "number") return style.height;
    if (node.type === "text") {
      const size = this.width(node) <= outer ? undefined : this.ruler.size(node, outer);
      if (size && size.width > outer) return Infinity;
      return Math.ceil(size?.height ?? (style.size as number) * (style.leading ?? 1.2));
    }
    if (node.type !== "box") return 0;
    const { across, down } = insetsOf(node);
    const width = outer - across;
    const inner =
      style.direction !== "row"
        ? sum(node.children.map((child) => this.height(child, pixels(child.style.width) || width))) + gapsIn(node)
        : style.wraps
          ? this.wrapped(node, width)
          : this.row(node, width);
    return Math.max(pixels(style.minHeight), inner + down);
  }

  private unwrapped(node: SceneNode): number {
    if (typeof node.style.width === "number") return node.style.width;
    if (node.type !== "box") return node.type === "text" ? this.ruler.size(node).width : 0;
    const widths = node.children.map((child) => this.width(child));
    return (
      insetsOf(node).across + (node.style.direction === "row" ? sum(widths) + gapsIn(node) : largest([0, ...widths]))
    );
  }

  private row(node: BoxNode, width: number): number {
    const { children } = node;
    const left = width - gapsIn(node) - sum(children.map((child) => (child.style.grows ? 0 : this.width(child))));
    if (left < 0) return Infinity;
    return largest([0, ...children.map((child) => this.height(child, child.style.grows ? left : this.width(child)))]);
  }

  private wrapped({ children, style }: BoxNode, width: number): number {
    const gap = pixels(style.gap);
    let [lines, used] = [1, -gap];
    for (const child of children) {
      if (used > 0 && used + gap + this.width(child) > width) [lines, used] = [lines + 1, -gap];
      used += gap + this.width(child);
    }
    const tallest = largest([0, ...children.map((child) => this.height(child, Math.min(width, this.width(child))))]);
    return lines * tallest + (lines - 1) * pixels(style.rowGap ?? gap);
  }
}
