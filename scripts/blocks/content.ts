// What blocks draw. Each kind maps its own field names onto these.
import type { Unit } from "../brief/brief.ts";
import type { Diagram } from "../brief/mermaid/diagram.ts";
import type { PictureFile } from "../brief/pictures.ts";
import type { CHART_TYPES, CTA_TYPES } from "../brief/shared-schema.ts";
import type { TextLine } from "../brief/text-lines.ts";
import type { Page } from "../scene/scene.ts";
import type { Surface } from "../theme/palette.ts";
import type { Concept } from "./concept/concept.ts";
import type { Copy } from "./copy.ts";

export const ownWords = (text: string): Copy => ({ text, runs: [{ text }] });

export interface Stat {
  number: Copy;
  label?: Copy;
  context?: Copy;
  icon?: string;
}

export interface Feature {
  title: Copy;
  body?: Copy;
  icon?: string;
  number?: Copy;
  bullets?: Copy[];
}

export interface Step {
  /** What marks it, instead of its place in the sequence. */
  number?: Copy;
  title: Copy;
  body?: Copy;
  duration?: Copy;
}

export interface Side {
  label?: Copy;
  title?: Copy;
  bullets: Copy[];
}

export interface Chart {
  type: (typeof CHART_TYPES)[number];
  categories: Copy[];
  series: { name?: Copy; values: (number | null)[] }[];
  unit?: string;
  caption?: Copy;
  /** Indexes of the categories that make the point. */
  stressed: number[];
}

export interface Prose {
  paragraphs: Copy[];
  bullets: Copy[];
}

export interface Option {
  name: Copy;
  price?: Copy;
  badge?: Copy;
  features: Copy[];
}

export type Line = Pick<TextLine, "form" | "level" | "number"> & { copy: Copy };

export interface DiagramContent {
  diagram: Diagram;
  /** The diagram's own words as copy. */
  copyOf(words: { text: string; line: number }): Copy;
  /** The ids of the boxes that make the point. */
  stressed: string[];
  /** Bullets to set inside a box, by its id. */
  details: Map<string, Copy[]>;
  caption?: Copy;
}

export type Block =
  | { type: "hero" }
  | { type: "stat"; stat: Stat; prose: Prose; title?: Copy; impact?: Copy }
  | { type: "stats"; stats: Stat[]; stressed?: number }
  | { type: "feature"; prose: Prose; pictureSide: "left" | "right" }
  | { type: "cards"; cards: Feature[]; stressed?: number }
  | { type: "quote"; quote: Copy; name?: Copy; role?: Copy }
  | { type: "comparison"; sides: [Side, Side] }
  | { type: "steps"; steps: Step[] }
  | { type: "text"; prose: Prose }
  | { type: "bullets"; bullets: Copy[] }
  | { type: "chart"; chart: Chart; stat?: Stat; paragraphs: Copy[] }
  | { type: "table"; columns: Copy[]; rows: Copy[][]; caption?: Copy }
  | { type: "image"; caption?: Copy }
  | { type: "code"; code: Copy; language?: string }
  | ({ type: "diagram" } & DiagramContent)
  | { type: "concept"; concept: Concept }
  | { type: "columns"; sides: Side[] }
  | { type: "layers"; layers: { label: Copy; text: Copy }[] }
  | { type: "options"; options: Option[] }
  | { type: "lines"; lines: Line[] }
  | { type: "references"; references: Copy[] }
  /** It is drawn from markup, which holds these blocks. */
  | { type: "designed"; held: Part[] }
  | { type: "divider" }
  | { type: "statement" }
  | { type: "cta" };

export interface Action {
  text: Copy;
  /** Absent where there is nowhere to go: the words are then drawn as words. */
  href?: string;
  type: (typeof CTA_TYPES)[number];
}

/** One section, slide, band or card. */
export interface Part<Type extends Block["type"] = Block["type"]> {
  unit: Unit;
  anchor: string;
  surface: Surface;
  label?: Copy;
  headline?: Copy;
  subline?: Copy;
  block: Block & { type: Type };
  picture?: { file: PictureFile; alt: string };
  note?: Copy;
  sources: Copy[];
  actions: Action[];
  /** It names a picture that is not there, or only describes one. */
  wantsPicture?: boolean;
  /** Describes its picture, for an image generator. */
  imagePrompt?: string;
  /** Words that stand with a table, a picture, a listing or a diagram. */
  aside?: Line[];
  /** What to take from a slide, across its foot. */
  banner?: Copy;
  /** Who and when, on a cover. */
  byline?: Copy;
  notes?: Page["notes"];
  /** For the presenter alone. */
  isInternal?: boolean;
}

/** The parts, with the blocks of each designed one in its place. */
export const withHeld = (parts: Part[]): Part[] =>
  parts.flatMap((part) => (part.block.type === "designed" ? part.block.held : part));

/** How many parts before this one have the same block. */
export const turnOf = (part: Part, all: Part[]): number =>
  all.slice(0, all.indexOf(part)).filter(({ block }) => block.type === part.block.type).length;
