// The tree of boxes, text, icons, images and drawings.
import type { Position } from "../base/finding.ts";
import type { Outline } from "../brief/mermaid/diagram.ts";
import type { PictureFile } from "../brief/pictures.ts";
import type { Run } from "../text/runs.ts";
import type { Paint, Surface } from "../theme/palette.ts";
import type { FontRole } from "../theme/theme.ts";
import type { DesignOf } from "./design.ts";
import type { Point } from "./paths.ts";

/** Pixels: fixed, or growing with the window from the first value on a phone to the second on a desktop. */
export type Fluid = number | readonly [number, number];

export type Length = Fluid | `${number}%`;

export type Side = "top" | "right" | "bottom" | "left";

/** A grid column: a share of the free width, as wide as its content, or a set width. */
export type Track = number | "hug" | { width: Length };

export interface Style {
  /** A box is a column unless it says otherwise. */
  direction?: "row" | "column";
  /** Lays the children out in rows of these columns. */
  columns?: Track[];
  span?: number;
  wraps?: boolean;
  gap?: Fluid;
  rowGap?: Fluid;
  padding?: Partial<Record<Side, Fluid>>;
  align?: "start" | "center" | "end" | "baseline" | "stretch";
  alignSelf?: "start" | "center" | "end" | "stretch";
  justify?: "start" | "center" | "end" | "between";
  /** Takes the room that is left, or so many shares of it. */
  grows?: boolean | number;
  /** Never gives up room. */
  rigid?: boolean;
  width?: Length;
  height?: Length;
  maxWidth?: Length;
  minHeight?: Fluid;
  aspect?: number;
  /** Lifts the node out of the flow. `anchor` is the point of the node, from 0 to 1, that sits at left and top. */
  place?: Partial<Record<Side, Length>> & { anchor?: readonly [number, number] };
  hidden?: boolean;
  fill?: Paint;
  radius?: number;
  border?: { sides: Side | "all"; width: number; paint: Paint; isDashed?: boolean };
  /** How an image fills a box of another shape. */
  crop?: "cover";
  /** The point of a cropped image that stays in view, from 0 to 1. */
  focus?: readonly [number, number];
  font?: FontRole;
  size?: Fluid;
  weight?: number;
  leading?: number;
  /** In em. */
  tracking?: number;
  caps?: boolean;
  color?: Paint;
  textAlign?: "left" | "center" | "right";
  /** balance: lines of like length. none: one line. keep: line breaks and indents as written. */
  lines?: "balance" | "none" | "keep";
  /** The direction in which its text and its rows run. */
  reads?: "ltr" | "rtl";
  /** Digits of one width, so that they line up. */
  tabular?: boolean;
}

export type Role =
  | "header"
  | "main"
  | "footer"
  | "section"
  | "navigation"
  | "menu"
  | "menu-title"
  | "title"
  | "heading"
  | "subheading"
  | "list"
  | "steps"
  | "item"
  | "figure"
  | "caption"
  | "quotation"
  | "code"
  | "table"
  | "table-head"
  | "table-body"
  | "row"
  | "column-head"
  | "row-head"
  | "cell"
  | "button"
  | "chart"
  | "diagram"
  | "content"
  | "subtitle"
  | "page-number";

/** The field of the brief that a text came from. */
export interface Origin extends Position {
  name: string;
}

export interface Traits {
  /** Changes for narrower windows. A phone has the tablet's changes too. */
  tablet?: Style;
  phone?: Style;
  role?: Role;
  anchor?: string;
  href?: string;
  /** What a screen reader says for it. */
  label?: string;
  /** Says nothing that the text does not. */
  decorative?: boolean;
  /** Describes the picture that belongs here, for an image generator. */
  prompt?: string;
  /** What a page that answers the pointer shows over it. */
  tip?: string;
  /** Of a heading in a document's outline, from 1. */
  level?: number;
}

export interface NodeBase extends Traits {
  style: Style;
}

/** A chart as it is drawn, for a format that has charts of its own. */
export interface ChartData {
  type: string;
  categories: string[];
  series: { name?: string; values: (number | null)[]; paint: Paint; dash?: boolean }[];
  /** The paint of each category, where they differ. */
  paints?: Paint[];
  /** Indexes of the categories that make the point. */
  stressed: number[];
  /** What stands before and after the digits of each value. */
  affixes: [before: string, after: string];
}

export interface BoxNode extends NodeBase {
  type: "box";
  children: SceneNode[];
  /** Paints inside it come from this surface's palette. */
  surface?: Surface;
  chart?: ChartData;
  /** A box of a diagram, or a lane, that connectors may be attached to. */
  vertex?: { id: string; outline: Outline | "ellipse" };
  /** Names what it holds as one thing, which an editor moves together. */
  group?: string;
  /** The id of the connector whose label it holds. It stands at the `middleOf` that line. */
  labels?: string;
  /** An item of a list: its last child is its text, and the others only draw its mark. */
  bullet?: { level: number; mark: string | number };
  /** It is drawn from markup. Its children are then the blocks in that markup. */
  design?: Design;
}

export interface TextNode extends NodeBase {
  type: "text";
  runs: Run[];
  origin?: Origin;
  /** The size to which fitting may bring it down. */
  floor: number;
  /** Texts that share this object shrink together. */
  peers?: object;
}

export interface IconNode extends NodeBase {
  type: "icon";
  name: string;
}

export interface ImageNode extends NodeBase {
  type: "image";
  picture: PictureFile;
}

export interface Shape {
  /** SVG path data. */
  d: string;
  fill?: Paint;
  stroke?: Paint;
  strokeWidth?: number;
  dash?: number[];
  opacity?: number;
}

/** Paths on a canvas of their own, which is scaled to the node's width and cuts off what lies outside. */
export interface DrawingNode extends NodeBase {
  type: "drawing";
  canvas: readonly [width: number, height: number];
  shapes: Shape[];
  /** What the shapes draw, where that is a line between two vertices. Its points are on the canvas. */
  connector?: Connector;
}

export interface Connector {
  id?: string;
  from: { id: string; side: Side };
  to: { id: string; side: Side };
  points: Point[];
  arrows: "none" | "end" | "both";
  /** It runs smoothly through its points. */
  isCurved?: boolean;
}

export type SceneNode = BoxNode | TextNode | IconNode | ImageNode | DrawingNode;

/** In millimetres. */
export interface Paper {
  name: string;
  width: number;
  height: number;
}

export type Design = DesignOf<BoxNode>;
