// What the proofs are given.
import type { Artwork, BlockMark } from "../../scene/artwork.ts";
import type { Sheet } from "../../scene/design.ts";
import type { BoxNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import type { Element } from "../markup/elements.ts";
import type { PaintRecord } from "../paint/record.ts";
import type { Report } from "../report.ts";
import type { PaintedPage } from "./painted.ts";

/** A unit as one window shows it. */
export interface Shown {
  window: number;
  artwork: Artwork;
  painted: PaintedPage;
  record: PaintRecord;
  blocks: { element: Element; mark: BlockMark; node: BoxNode; placed: Placed }[];
  /** What a reader can scroll sideways, so that nothing in it is out of reach. */
  scrolling: Set<Element>;
}

export interface UnitFacts {
  root: Element;
  number: number;
  pages: number;
  sheet: Sheet;
  language: string;
  /** For each designed unit, the numbers that its texts open with; and which of them it is. */
  series: { all: Set<string>[]; own: number };
  report: Report;
}
