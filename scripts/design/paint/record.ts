// What painting notes down beside the marks, for the proof and for the blocks.
import type { BlockMark, Mark, Span } from "../../scene/artwork.ts";
import type { Unseen } from "../layout/box.ts";
import type { Element } from "../markup/elements.ts";
import type { Report } from "../report.ts";
import type { FindPicture } from "./backgrounds.ts";

/** An element with a `data-value` or a `data-scale`, as it is drawn. */
export interface Sized {
  element: Element;
  marks: Mark[];
  /** On the page, whatever it is turned by. */
  width: number;
  height: number;
}

export interface PaintRecord {
  picture: FindPicture;
  report: Report;
  owners: Map<Span, { element: Element; isGiven: boolean }>;
  unseen: Unseen[];
  sized: Sized[];
  blocks: { name: string; element: Element; mark: BlockMark }[];
}

export const isSized = ({ attributes }: Element): boolean =>
  attributes.has("data-value") || attributes.has("data-scale");
