// The boxes that elements make, as CSS describes them.
import type { Position } from "../../base/finding.ts";
import type { PictureFile } from "../../brief/pictures.ts";
import type { Lettering, Piece, Span } from "../../scene/artwork.ts";
import type { Rect } from "../../scene/geometry.ts";
import type { FontFamily } from "../../theme/fonts.ts";
import type { Edges, Style } from "../css/style.ts";
import type { Element } from "../markup/elements.ts";
import { inset } from "../outlines.ts";
import type { SvgNode } from "../svg/figure.ts";

export interface Box {
  /** Of a lifted box that would have stood in a line: the text before it. */
  follows?: Span[];
  element: Element;
  style: Style;
  /** The markup does not name it: it holds lines of text, or is a `::before` or `::after`. */
  isAnonymous?: boolean;
  children: Box[];
  /** A box has these or children, never both. */
  paragraph?: Paragraph;
  content?: { figure: SvgNode } | { picture: PictureFile } | { block: string };
  bullet?: Bullet;
  cell?: { row: number; column: number; rowSpan: number; columnSpan: number; lines?: (Line | undefined)[] };
  /** Its border box on the page, before any transform. */
  rect: Rect;
  /** What a percentage of padding or width is taken of. */
  basis: number;
}

/** A border that two cells share. */
export interface Line {
  style: Style;
  side: string;
  width: number;
}

export interface Bullet {
  type: string;
  number: number;
  /** Empty for a disc, circle or square, which is a shape. */
  span: Span;
  width: number;
  family: FontFamily;
  isInside?: boolean;
}

/** The font of a paragraph or an inline element itself, which sets the least height of its lines. */
export interface Strut {
  lettering: Lettering;
  leading: number;
}

export interface Paragraph extends Strut {
  inlines: Inline[];
  /** Set once it is measured, as is `size`. */
  pieces: Piece[];
  /** Of vertical text: how long its lines are, and how much room they take side by side. */
  size?: { along: number; across: number };
}

export interface InlineText {
  kind: "text";
  span: Span;
  style: Style;
  element: Element;
  /** A page's number, a counter: ours, and no claim of the author's. */
  isGiven: boolean;
  leading: number;
}

export interface InlineElement extends Strut {
  kind: "element";
  element: Element;
  style: Style;
  children: Inline[];
  /** Boxes that are placed absolutely from its corner. */
  anchored: Box[];
}

/** An inline block, a picture or a float. */
export interface InlineBox {
  kind: "box";
  box: Box;
}

export type Inline = InlineText | InlineElement | InlineBox;

export const newBox = (element: Element, style: Style, more: Partial<Box> = {}): Box => ({
  ...{ element, style, children: [], basis: 0, rect: { x: 0, y: 0, width: 0, height: 0 } },
  ...more,
});

export const allInlines = (inlines: Inline[]): Inline[] =>
  inlines.flatMap((inline) => (inline.kind === "element" ? [inline, ...allInlines(inline.children)] : inline));

export const textsIn = (inlines: Inline[]): InlineText[] => allInlines(inlines).filter((one) => one.kind === "text");

/** Its children, and the boxes that stand in its lines. */
export const boxesIn = ({ children, paragraph }: Box): Box[] =>
  paragraph
    ? allInlines(paragraph.inlines).flatMap((one) =>
        one.kind === "box" ? one.box : one.kind === "element" ? one.anchored : [],
      )
    : children;

export function allBoxes(box: Box, all: Box[] = []): Box[] {
  all.push(box);
  for (const inner of boxesIn(box)) allBoxes(inner, all);
  return all;
}

export const isLifted = (style: Style): boolean => /^(?:absolute|fixed)$/.test(style.get("position"));

export const isTransformed = (style: Style): boolean =>
  ["transform", "translate", "rotate", "scale"].some((name) => style.isSet(name));

/** A cell's shared borders lie half inside it. */
export const bordersOf = ({ cell, style }: Box): Edges =>
  cell?.lines ? (cell.lines.map((line) => (line?.width ?? 0) / 2) as Edges) : style.borders;

export const contentOf = (box: Box): Rect =>
  inset(inset(box.rect, bordersOf(box)), box.style.edges("padding", box.basis));

export interface Unseen {
  text: string;
  at: Position;
  element: Element;
}
