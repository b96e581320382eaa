// What a designed unit comes to once it is styled and measured: marks, in the order in which they are painted.
import type { Position } from "../base/finding.ts";
import type { PictureFile } from "../brief/pictures.ts";
import type { FontFamily } from "../theme/fonts.ts";
import type { Rect } from "./geometry.ts";
import type { Matrix } from "./matrix.ts";
import type { Point } from "./paths.ts";

export interface Colour {
  /** #rrggbb */
  hex: string;
  alpha: number;
}

export interface Stop {
  offset: number;
  colour: Colour;
}

interface GradientBase {
  stops: Stop[];
  spread: "pad" | "repeat" | "reflect";
  /** From the gradient's space to its shape's. */
  matrix: Matrix;
}

export type Gradient =
  | (GradientBase & { kind: "linear"; from: Point; to: Point })
  | (GradientBase & { kind: "radial"; centre: Point; focus: Point; radius: number });

export type Fill =
  | { kind: "solid"; colour: Colour }
  | Gradient
  /** The marks are placed from the tile's corner. */
  | { kind: "pattern"; tile: Rect; matrix: Matrix; marks: Mark[] };

export interface Stroke {
  fill: Fill;
  width: number;
  cap: "butt" | "round" | "square";
  join: "miter" | "round" | "bevel";
  dash?: number[];
  dashOffset?: number;
}

export interface Shadow {
  x: number;
  y: number;
  /** As CSS counts it: twice the standard deviation. */
  blur: number;
  spread: number;
  colour: Colour;
}

/** Across and down, clockwise from the top left corner. */
export type Radii = readonly [Point, Point, Point, Point];

export interface ShapeMark {
  kind: "shape";
  /** SVG path data, in the shape's own space. */
  d: string;
  /** From its own space to the page. */
  matrix: Matrix;
  /** Of the path, in its own space. */
  bounds: Rect;
  fill?: Fill;
  isEvenOdd?: boolean;
  stroke?: Stroke;
  /** Set where the path is its bounds with these corners, which an editor has a shape for. */
  corner?: number | "ellipse";
  /** Soft shadows of a box, the topmost first. They show only outside it, and follow `radii`. */
  shadows?: Shadow[];
  radii?: Radii;
  /** It draws something that a format with tables, lists and underlines has its own means for. */
  part?: "cell" | "bullet" | "decoration" | "highlight";
}

export interface PictureMark {
  kind: "picture";
  picture: PictureFile;
  /** Where the whole picture lies. A group around it crops it. */
  frame: Rect;
  matrix: Matrix;
  label: string;
  /** For a format that has no clips: the part of the page in which it shows, and how strongly. */
  outline?: string;
  opacity?: number;
}

export interface Lettering {
  /** The first draws it; the others supply what that lacks. */
  families: [FontFamily, ...FontFamily[]];
  size: number;
  weight: number;
  isItalic: boolean;
  /** In pixels, as is `wordSpacing`. */
  tracking: number;
  wordSpacing: number;
  /** OpenType features, as CSS writes them. */
  features: string;
  colour: Colour;
  /** Paints the letters in place of `colour`, which is then its middle tone. It is in the text's space. */
  gradient?: Gradient;
  outline?: { colour: Colour; width: number; isBehind: boolean };
  shadows?: Shadow[];
  isUnderlined?: boolean;
  isStruck?: boolean;
  shift?: "up" | "down";
}

/** Text in one style. "\n" is a line break that the author asked for. */
export interface Span {
  text: string;
  lettering: Lettering;
  href?: string;
  at: Position;
}

/** The part of a span that stands on one line, in one font. */
export interface Piece {
  span: Span;
  text: string;
  family: FontFamily;
  /** Counted from 0. */
  line: number;
  x: number;
  baseline: number;
  width: number;
  /** What justifying adds to each of its spaces, or in Chinese to each character. */
  stretch?: number;
}

/** One paragraph, or one label of a drawing. */
export interface TextMark {
  kind: "text";
  matrix: Matrix;
  /** The box in which its lines were broken. */
  frame: Rect;
  align: "left" | "center" | "right" | "justify";
  /** From one baseline to the next. */
  leading: number;
  spans: Span[];
  pieces: Piece[];
  /** Its lines run downwards: `matrix` turns them, and Chinese characters are turned back. */
  isVertical?: boolean;
  /** bullet: the number or sign before an item of a list. */
  role?: "title" | "page-number" | "bullet";
  /** On the first paragraph of an item. `indent` is how far to the left of the frame its mark starts. */
  bullet?: { mark: string | number; numbering?: string; level: number; indent: number; colour: Colour };
}

/** The place of one of our blocks. */
export interface BlockMark {
  kind: "block";
  frame: Rect;
}

export interface Cell {
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
  isHead: boolean;
  fill?: Colour;
  /** Top, right, bottom and left. */
  borders: ({ width: number; colour: Colour; isDashed: boolean } | undefined)[];
  /** These are among the group's marks too. */
  texts: TextMark[];
}

/** A table's lines on the page, from left to right and from top to bottom. */
export interface Table {
  columns: number[];
  rows: number[];
  cells: Cell[];
}

export interface Outline {
  /** On the page. */
  d: string;
  isEvenOdd?: boolean;
}

export type Filter =
  | { name: "blur" | "brightness" | "contrast" | "grayscale" | "saturate"; amount: number }
  | { name: "drop-shadow"; shadow: Shadow }
  /** SVG's filter primitives, which work inside `region` in the space that `matrix` puts on the page. */
  | { name: "primitives"; markup: string; region: Rect; matrix: Matrix };

export interface GroupMark {
  kind: "group";
  marks: Mark[];
  /** Of the element that it stands for. A group with no name only carries an effect. */
  name?: string;
  /** What a screen reader says for it. */
  label?: string;
  opacity?: number;
  clip?: Outline;
  mask?: { marks: Mark[]; by: "alpha" | "luminance" };
  /** Lengths are the page's. */
  filters?: Filter[];
  blend?: string;
  table?: Table;
  isList?: boolean;
}

export type Mark = ShapeMark | PictureMark | TextMark | BlockMark | GroupMark;

export interface Artwork {
  width: number;
  height: number;
  /** What the page is where no mark covers it, as #rrggbb. */
  ground: string;
  marks: Mark[];
}

export function leavesOf(marks: Mark[], all: Exclude<Mark, GroupMark>[] = []): Exclude<Mark, GroupMark>[] {
  for (const mark of marks)
    if (mark.kind === "group") leavesOf(mark.marks, all);
    else all.push(mark);
  return all;
}

export const textsOf = (marks: Mark[]): TextMark[] => leavesOf(marks).filter((mark) => mark.kind === "text");
