// The pieces that pages are filled with, and the type that they share. Sizes are pixels of the paper, 96 to the inch.
import type { SceneNode, Style, TextNode, Traits } from "../../scene/node.ts";
import type { Heading } from "../../story/whole/source-block.ts";
import { SHAPED } from "../../text/language.ts";
import type { Run } from "../../text/runs.ts";

export interface PageItem {
  /** Those that a page break may cut. */
  texts: Run[][];
  /** `isFirst` is false for what runs on from another page. */
  build(texts: Run[][], isFirst: boolean): SceneNode;
  /** The room above it, unless it opens a page. */
  before: number;
  /** The height of a line, where it may be cut wherever a page ends. Others are cut only if no page holds them. */
  line?: number;
  /** It must share its page with the start of the next. */
  keeps?: boolean;
  opensPage?: boolean;
  /** The header to repeat where this row opens a page. */
  head?: PageItem;
  heading?: Heading;
  /** Text may move up past it, to fill a page. */
  floats?: boolean;
  /** It may move up past one that floats. */
  passes?: boolean;
  /** The same at a share of its size. */
  shrunk?(share: number): PageItem;
  isRest?: boolean;
}

export const BODY = { size: 14.2, leading: 1.58, gap: 10 };

/** The room between two pieces. What a figure has floated in before needs more than it had. */
export const gapBetween = (above: PageItem | undefined, piece: PageItem): number =>
  above ? Math.max(piece.before, above.floats ? 20 : 0) : 0;

export const nodeOf = (piece: PageItem): SceneNode => piece.build(piece.texts, !piece.isRest);

export const words = (runs: Run[] | string, style: Style = {}, traits: Traits = {}): TextNode => {
  const all = typeof runs === "string" ? [{ text: runs }] : runs;
  const lines = all.some(({ text }) => text.includes("\n")) ? "keep" : undefined;
  const isShaped = all.some(({ text }) => SHAPED.test(text));
  return {
    ...{ type: "text", runs: all, floor: 0, ...traits },
    style: {
      font: "body",
      size: BODY.size,
      leading: BODY.leading,
      weight: 400,
      color: "ink",
      lines,
      ...style,
      ...(isShaped && { tracking: undefined }),
    },
  };
};

export const LABEL: Style = {
  font: "label",
  size: 11,
  weight: 600,
  tracking: 0.08,
  caps: true,
  color: "accentText",
  leading: 1.4,
};
export const SMALL: Style = { size: 11.5, leading: 1.45, color: "muted" };

/** A piece inside something else. */
export function wrapped(piece: PageItem, wrap: (node: SceneNode, isFirst: boolean) => SceneNode): PageItem {
  const { build, shrunk, head } = piece;
  return {
    ...piece,
    passes: false,
    build: (texts, isFirst) => wrap(build(texts, isFirst), isFirst),
    shrunk: shrunk && ((share) => wrapped(shrunk(share), wrap)),
    head: head && wrapped(head, (node) => wrap(node, false)),
  };
}
