// What blocks draw. Each kind maps its own field names onto these.
import type { Unit } from "../brief/brief.ts";
import type { PictureFile } from "../brief/pictures.ts";
import type { CHART_TYPES, CTA_TYPES } from "../brief/shared-schema.ts";
import type { Origin } from "../scene/scene.ts";
import type { Run } from "../text/runs.ts";
import type { Surface } from "../theme/palette.ts";

/** Words from the brief, or the page's own. */
export interface Copy {
  runs: Run[];
  text: string;
  origin?: Origin;
}

export const ownWords = (text: string): Copy => ({ text, runs: [{ text }] });

export interface Stat {
  number: Copy;
  label?: Copy;
  context?: Copy;
  icon?: string;
}

export interface Card {
  title: Copy;
  body?: Copy;
  icon?: string;
}

export interface Step {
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

export type Block =
  | { type: "hero" }
  | { type: "stat"; stat: Stat; prose: Prose }
  | { type: "stats"; stats: Stat[] }
  | { type: "feature"; prose: Prose; pictureSide: "left" | "right" }
  | { type: "cards"; cards: Card[] }
  | { type: "quote"; quote: Copy; name?: Copy; role?: Copy }
  | { type: "comparison"; sides: [Side, Side] }
  | { type: "steps"; steps: Step[] }
  | { type: "text"; prose: Prose }
  | { type: "bullets"; bullets: Copy[] }
  | { type: "chart"; chart: Chart; stat?: Stat; paragraphs: Copy[] }
  | { type: "table"; columns: Copy[]; rows: Copy[][]; caption?: Copy }
  | { type: "image"; caption?: Copy }
  | { type: "code"; code: Copy; language?: string }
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
}
