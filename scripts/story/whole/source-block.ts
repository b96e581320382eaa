// A story with nothing left out, as a report shows it.
import type { Finding } from "../../base/finding.ts";
import type { Run } from "../../text/runs.ts";

export type Alignment = "left" | "center" | "right";

export interface Heading {
  type: "heading";
  /** From 1, with none skipped. */
  level: number;
  anchor: string;
  runs: Run[];
}

export interface Paragraph {
  type: "paragraph";
  runs: Run[];
  isSmall?: boolean;
  /** It stands for a picture that is not there, which its first two runs say. */
  isStandIn?: boolean;
}

export interface Table {
  type: "table";
  /** Empty where the table has no header. */
  head: Run[][];
  rows: Run[][][];
  alignments: Alignment[];
}

export interface List<Inner> {
  type: "list";
  /** Absent where it is not numbered. */
  start?: number;
  items: { isDone?: boolean; blocks: Inner[] }[];
}

export interface Quote<Inner> {
  type: "quote";
  /** An aside of the author's own, not someone's words. */
  isNote: boolean;
  blocks: Inner[];
}

/** The blocks that are alike in a source and in what is drawn from it. A line break in a text is one that its author meant. */
export type Common = Heading | Table | Paragraph | { type: "rule" };

type Own =
  { type: "code"; code: string; language?: string } | { type: "picture"; url: string; alt: string; caption: Run[] };

export type SourceBlock = (Common | List<SourceBlock> | Quote<SourceBlock> | Own) & { line: number };

export interface WholeStory {
  blocks: SourceBlock[];
  /** In the order of their numbers. */
  notes: Run[][];
  findings: Finding[];
}

type Nested<Block> = Block & { type: string; blocks?: Block[]; items?: { blocks: Block[] }[] };

/** These blocks and all inside them, in reading order. */
export function flatten<Block>(blocks: Nested<Block>[], all: Block[] = []): Block[] {
  for (const block of blocks) {
    all.push(block);
    for (const holder of block.items ?? [block]) flatten((holder.blocks ?? []) as Nested<Block>[], all);
  }
  return all;
}

/** A block's own texts, without those of the blocks inside it. */
export function textsOf(block: SourceBlock): Run[][] {
  if (block.type === "table") return [...block.head, ...block.rows.flat()];
  if (block.type === "code") return [[{ text: block.code, code: true }]];
  if (block.type === "picture") return [[{ text: block.alt }], block.caption];
  return "runs" in block ? [block.runs] : [];
}
