// What the later stages know of a designed unit. The code behind it is loaded only for a brief that has one.
import type { Node } from "@takumi-rs/core";
import type { Position } from "../base/finding.ts";
import type { FontFace } from "../theme/fonts.ts";
import type { Artwork, BlockMark } from "./artwork.ts";
import type { Rect } from "./geometry.ts";
import type { View } from "./view.ts";

export type FlawRule =
  | "markup-unsafe"
  | "markup-unsupported"
  | "markup-unreadable"
  | "markup-reference"
  | "markup-limit"
  | "field-unplaced"
  | "font-missing"
  | "glyph-missing"
  | "text-hidden"
  | "text-small"
  | "text-faint"
  | "out-of-proportion";

/** Something wrong with a designed unit, at the markup's own line. */
export interface Flaw {
  rule: FlawRule;
  at: Position;
  message: string;
  fix: string;
}

/** Words that a reader sees as one: a paragraph, a cell, a label. What is ours or only numbers things is blanked out. */
export interface Passage {
  text: string;
  /** Where each stretch of the text is written, by the offset at which it starts. */
  places: { offset: number; at: Position }[];
  links: { href: string; at: Position }[];
  /** figure: it is a figure and little else. datum: a cell, or the value of a mark. */
  form: "prose" | "figure" | "datum" | "quotation";
  /** What the markup pairs it with, and in a table the head of its column. */
  label?: string;
  column?: string;
  /** The label is that of a group, and names its "before" and its "after" alike. */
  isShared?: boolean;
  /** How many items the unit's lists and rows have. */
  counts: number[];
  /** All that its unit says. */
  context?: string;
  /** Where the date of the occasion would stand: whether all its dates are the user's, or those that tell of nothing. */
  dates?: "all" | "bare";
}

/** Where on its page a line of the markup is drawn, for marking a finding there. */
export interface Spot {
  line: number;
  area: Rect;
  text: string;
}

/** What a kind draws its units on. A web page has no size. */
export interface Sheet {
  size?: { width: number; height: number };
  /** The least sizes of running text and of any text, in the page's pixels. */
  floor: { body: number; smallest: number };
}

/** A unit as it is laid out for one width of window. A page of fixed size has one. */
export interface DesignView {
  window: number;
  artwork: Artwork;
  spots: Spot[];
}

export interface DesignOf<Block> {
  /** What stands at each mark, placed on the page absolutely. A block that could not be composed is absent. */
  blocks: ReadonlyMap<BlockMark, Block>;
  /** From the narrowest to the widest. */
  views: DesignView[];
  /** The first and last line of its unit in the brief. */
  lines: [number, number];
  /** The faces that its own text needs, each with the characters that it draws. */
  faces: Map<FontFace, string>;
  /** For the engine, given a way to draw its blocks. */
  draw(view: View, block: (node: Block, view: View) => Node): Node;
  /** For a browser: its markup, given its anchor and a way to write its blocks. */
  html(anchor: string | undefined, block: (node: Block) => string): string;
  /** The styles of all designed units of its brief, after the page's own, which are kept from reaching them. */
  css(own: string): string;
}

/** The view that was laid out nearest to a window's width. */
export const viewAt = (views: DesignView[], window: number): DesignView =>
  (views.findLast((view) => view.window <= window) ?? views[0]) as DesignView;
