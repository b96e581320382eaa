// A document whose text runs on over as many pages as it needs.
import type { PictureFile } from "../brief/pictures.ts";
import type { Common, Heading, List, Quote } from "../story/whole/source-block.ts";
import type { Run } from "../text/runs.ts";
import type { BoxNode, Paper, SceneNode } from "./node.ts";

/** The width that the text and the figures have on a wide screen. Paper takes them smaller. */
export const COLUMN = 700;

/** What a figure says, for a format that keeps words editable. */
export interface Wording {
  form: "figures" | "dates" | "points";
  items: { lead: Run[]; text: Run[] }[];
}

export interface FlowVisual {
  type: "figure";
  node: SceneNode;
  /** Such as "Figure 3". */
  label?: string;
  caption: Run[];
  /** What a chart's values are, where the caption does not say. */
  measure?: string;
  note: Run[];
  alt: string;
  /** A chart's values as they are written, under a row of names. */
  data?: string[][];
  wording?: Wording;
  /** It is no part of the source, so it may move a little to fill a page. */
  isAdded?: boolean;
}

export type FlowBlock =
  | Common
  | List<FlowBlock>
  | Quote<FlowBlock>
  | FlowVisual
  | { type: "code"; runs: Run[] }
  | { type: "picture"; file: PictureFile; alt: string; caption: Run[] };

export interface Cover {
  label?: string;
  title: Run[];
  subtitle: Run[];
  byline?: string;
  logo?: PictureFile;
  /** The anchor of the title, where the source has it as a heading. */
  anchor?: string;
  screen: BoxNode;
  page: BoxNode;
  /** Its colours and motif with no words. */
  band: BoxNode;
}

export interface Flow {
  cover: Cover;
  blocks: FlowBlock[];
  notes: Run[][];
  paper: Paper;
  words: Record<"contents" | "notes" | "references" | "data" | "table" | "code" | "back", string>;
}

export const pixelsOf = ({ width, height }: Paper): { width: number; height: number } => ({
  width: (width * 96) / 25.4,
  height: (height * 96) / 25.4,
});

/** The texts that a block shows itself, without those of a figure or of the blocks inside it. */
export function ownTexts(block: FlowBlock): Run[][] {
  if (block.type === "table") return [...block.head, ...block.rows.flat()];
  if (block.type === "picture") return [block.caption];
  return "runs" in block ? [block.runs] : [];
}

const MOST_ENTRIES = 60;

/** The headings for a list of contents: as many levels as keep it short, and none where there is nothing to find. */
export function contentsOf({ blocks }: Flow): Heading[] {
  const headings = blocks.filter((block) => block.type === "heading");
  const upper = headings.filter(({ level }) => level <= 2);
  const listed = upper.length > MOST_ENTRIES ? upper.filter(({ level }) => level === 1) : upper;
  return listed.length >= 3 ? listed : [];
}
