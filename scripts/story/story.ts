import type { Finding } from "../base/finding.ts";
import type { Figure } from "../figures/figure.ts";
import type { Run } from "../text/runs.ts";

export interface Sentence {
  text: string;
  runs: Run[];
  line: number;
  /** Offsets in `text` at which the source goes on in its next line. */
  wraps: number[];
  figures: Figure[];
  origin: "prose" | "heading" | "cell" | "picture" | "code" | "meta" | "footnote";
  /** Index into the story's chapters. */
  chapter: number;
  /** Sentences of one paragraph, item or row share this number. */
  group: number;
  /** For a table cell: the labels of its row and column. */
  labels?: string;
  /** For a table cell: the cells of its row that are words, any of which may name it. */
  row?: string;
  /** A template variable stood here, so the words do not make a whole sentence. */
  hasGap?: boolean;
}

export interface Paragraph {
  kind: "paragraph";
  sentences: Sentence[];
}

export interface List {
  kind: "list";
  ordered: boolean;
  items: { sentences: Sentence[]; nested: Sentence[] }[];
}

export interface Table {
  kind: "table";
  caption?: Sentence;
  head: Sentence[];
  rows: Sentence[][];
}

/** A quotation that stands by itself. */
export interface QuoteBlock {
  kind: "quote";
  sentences: Sentence[];
  attribution?: string;
}

export interface Picture {
  kind: "picture";
  url: string;
  alt: Sentence;
}

export interface Code {
  kind: "code";
  code: string;
  language?: string;
}

export type Passage = (Paragraph | List | Table | QuoteBlock | Picture | Code) & { line: number };

export interface Chapter {
  /** Absent for the text before the first heading. */
  heading?: Sentence;
  depth: number;
  line: number;
  /** Index of the chapter that holds this one. */
  parent?: number;
  passages: Passage[];
  words: number;
}

export interface Quotation {
  text: string;
  speaker?: string;
  role?: string;
  line: number;
  chapter: number;
  /** The sentences that hold it. */
  sentences: Sentence[];
  standsAlone: boolean;
}

export interface Story {
  path: string;
  /** Absent where the story has neither a title nor a heading at its top. */
  title?: string;
  /** The front matter's text values, under lower-case keys. */
  meta: Record<string, string>;
  /** The source, with blank lines in place of its front matter. */
  body: string;
  language: string;
  arc: Arc;
  words: number;
  chapters: Chapter[];
  /** Everything that the story says, wherever it says it. */
  sentences: Sentence[];
  quotations: Quotation[];
  links: { url: string; line: number; text: string }[];
  findings: Finding[];
  /** The pictures that came out of the file that it was read from, by the paths that it gives them. */
  pictures?: Map<string, Buffer>;
}

/** The line of the source on which a place in a sentence stands. */
export const lineAt = (sentence: Sentence, offset: number): number =>
  sentence.line + sentence.wraps.filter((wrap) => wrap <= offset).length;

/** The running text of a passage. */
export function proseOf(passage: Passage): Sentence[] {
  if (passage.kind === "list") return passage.items.flatMap((item) => item.sentences);
  return passage.kind === "paragraph" || passage.kind === "quote" ? passage.sentences : [];
}

export interface Arc {
  type: ArcType;
  id?: string;
  decidedBy: "argument" | "front matter" | "content";
  /** The roles that such a story usually passes through. */
  roles: Role[];
  /** The named arc's elements, in the story's language. */
  elements?: string[];
}

export const ARC_TYPES = ["why-change", "problem-solution", "journey", "argument", "report"] as const;

export const ROLES = [
  "hook",
  "problem",
  "urgency",
  "evidence",
  "solution",
  "proof",
  "options",
  "roadmap",
  "investment",
  "call-to-action",
] as const;

export type ArcType = (typeof ARC_TYPES)[number];

export type Role = (typeof ROLES)[number];
