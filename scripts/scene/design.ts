// What the later stages know of a designed unit. The code behind it is loaded only for a brief that has one.
import type { Node } from "@takumi-rs/core";
import type { Position } from "../base/finding.ts";
import type { FontFace } from "../theme/fonts.ts";
import type { Artwork } from "./artwork.ts";
import type { Rect } from "./geometry.ts";
import type { BoxNode } from "./scene.ts";
import type { View } from "./takumi.ts";

export type FlawRule =
  | "markup-unsafe"
  | "markup-unsupported"
  | "markup-unreadable"
  | "markup-reference"
  | "markup-limit"
  | "field-unplaced"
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

/** Where on its page a line of the markup is drawn, for marking a finding there. */
export interface Spot {
  line: number;
  area: Rect;
}

/** A unit as it is laid out for one width of window. A page of fixed size has one. */
export interface DesignView {
  window: number;
  artwork: Artwork;
  spots: Spot[];
}

export interface Design {
  /** From the narrowest to the widest. */
  views: DesignView[];
  /** The faces that its own text needs, each with the characters that it draws. */
  faces: Map<FontFace, string>;
  /** For the engine, given a way to draw its blocks. */
  draw(view: View, block: (node: BoxNode) => Node): Node;
  /** For a browser: its markup, given a way to write its blocks. */
  html(block: (node: BoxNode) => string): string;
  /** The styles of all designed units of its brief. */
  css(): string;
}

/** The view that was laid out nearest to a window's width. */
export const viewAt = ({ views }: Design, window: number): DesignView =>
  (views.findLast((view) => view.window <= window) ?? views[0]) as DesignView;
