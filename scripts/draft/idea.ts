import type { CHART_TYPES } from "../brief/shared-schema.ts";
import type { Sentence } from "../story/story.ts";

export interface DraftStat {
  number: string;
  label: string;
  /** The whole sentence, where the label alone would leave a reader guessing. */
  context?: string;
}

export interface Series {
  chartType: (typeof CHART_TYPES)[number];
  categories: string[];
  series: { name?: string; values: number[] }[];
  unit?: string;
  caption?: string;
}

export interface Point {
  title: string;
  body?: string;
  when?: string;
}

/** Content for one unit, whatever the kind. Its texts are in a brief's markup. */
export type Material =
  | ({ type: "chart" } & Series)
  | { type: "table"; columns: string[]; rows: string[][] }
  | { type: "stats"; stats: DraftStat[] }
  | { type: "stat"; stat: DraftStat; saysAll: boolean }
  | { type: "cards" | "steps"; points: Point[] }
  | { type: "bullets"; bullets: string[] }
  | { type: "comparison"; sides: { label: string; bullets: string[] }[] }
  | { type: "quote"; quote: string; speaker?: string; role?: string }
  | { type: "image"; path: string; alt: string }
  | { type: "code"; code: string; language?: string }
  | { type: "diagram"; diagram: string }
  | { type: "prose" };

/** Something in the story that could become a unit. */
export interface Idea {
  material: Material;
  chapter: number;
  line: number;
  /** How much it would add to a page, from about 2 to 10. */
  worth: number;
  /** The sentences that it shows, which no other unit may then repeat. */
  uses: Sentence[];
  /** The sentences that talk about it, where its headline and body come from; the likeliest first. */
  about: Sentence[];
  /** The unfinished sentence that a list completes. */
  leadIn?: Sentence;
  /** What a series says of its first member, where that is a claim by itself. */
  firstClause?: string;
  /** It stands for its chapter as a whole, so the chapter's heading suits it. */
  isWholeChapter?: boolean;
}
