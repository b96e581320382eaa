import type * as z from "zod";
import type { Finding } from "../base/finding.ts";
import type { Project } from "../base/project.ts";
import type { Part } from "../blocks/content.ts";
import type { Pictures } from "../blocks/from-brief.ts";
import type { Brief, BriefFormat, Unit } from "../brief/brief.ts";
import type { DraftedBrief } from "../brief/write-brief.ts";
import type { Sheet } from "../scene/design.ts";
import type { Fit } from "../scene/fit.ts";
import type { BoxNode } from "../scene/node.ts";
import type { Deck, Scene } from "../scene/scene.ts";
import type { Typesetter } from "../scene/typesetter.ts";
import type { Scale } from "../story/portfolio/scoring.ts";
import type { Story } from "../story/story.ts";
import type { SourceBlock } from "../story/whole/source-block.ts";
import type { Look } from "../theme/look.ts";
import type { Theme } from "../theme/theme.ts";
import type { CardSizeName } from "./carousel/sizes.ts";
import type { PaperSize } from "./paper.ts";
import type { Doubt } from "./report/places.ts";
import type { Density, ReportPaper } from "./report/schema.ts";

export interface DraftOptions {
  /** Front matter that the caller has settled: theme, source_path, customer and so on. */
  front: Record<string, string | undefined>;
  maxUnits?: number;
  /** The path from the brief to one of the story's pictures, if it is there and whole. */
  pictureAt(url: string): string | undefined;
  /** Whether a unit would pass `check`; one that would not is passed over. */
  holds(unit: DraftedBrief["units"][number]): boolean;
  /** The indexes of the units that do not fit their page. */
  overfull(drafted: DraftedBrief): Promise<number[]>;
  /** Whether the story is an outline whose slides are to be kept; guessed where absent. */
  isOutline?: boolean;
  /** The scale of a table's scores, where the user has stated one. */
  scoreScale?: Scale;
  size?: CardSizeName[];
  /** Of a report: how many visuals at most, and of which types. */
  density?: Density;
  types?: string[];
  exclude?: string[];
}

/** What a caller may ask for over the brief's own word. */
export interface Overrides extends Look {
  /** Further folders from which pictures and stories may be read. */
  allow?: string[];
  /** Of a carousel's cards. */
  size?: CardSizeName[];
  /** Without internal slides and notes. */
  audience?: boolean;
  aspectRatio?: string;
  posterSize?: PaperSize;
  canvasSize?: PaperSize;
  /** Of a report. */
  paper?: ReportPaper;
  transition?: Deck["transition"];
}

export interface LayOutTask {
  brief: Brief;
  parts: Part[];
  theme: Theme;
  pictures: Pictures;
  overrides: Overrides;
  project: Project;
  /** Read when it is first asked for. */
  story(): Story | undefined;
  /** Where the brief has designed units: lays out those among the units that are shown, which are given in their order. */
  designed?(units: Unit[], sheet: Sheet, typesetter: Typesetter): Promise<Map<Unit, BoxNode>>;
  /** Other work, to be done while the layout is measured on other threads. */
  meanwhile(): void;
}

/** What a Big Block adds to its result. */
export interface SheetFacts {
  solutions: number;
  tiers: number[];
  connections: number;
  color_mode: "light" | "dark";
}

/** A text file that goes with whatever is rendered. Its `ending` follows the document's name. */
export interface Attachment {
  format: string;
  ending: string;
  text: string;
}

export interface Laid {
  scene: Scene;
  /** Where the brief is drawn in shapes that have names; the first is `scene`. */
  editions?: { name: string; scene: Scene }[];
  attachments?: Attachment[];
  fit: Fit;
  facts?: SheetFacts;
  /** Of a report: the block of its source that each visual follows. */
  places?: { part: Part; block?: SourceBlock; doubt?: Doubt }[];
  /** What of the source itself could not be drawn as it is. */
  sourceFindings?: Finding[];
}

/** All that sets one kind of document apart from the others. */
export interface Kind {
  name: string;
  /** The skill that writes its brief, where that is not story-to-<name>. */
  skill?: string;
  format: BriefFormat;
  /** Whether it shows its story's own text. */
  showsSource?: boolean;
  /** The formats that it renders to, the default first. */
  formats: readonly [string, ...string[]];
  advisedCount: [least: number, most: number];
  /** The fields that every unit takes, which the field guide lists once. */
  commonFields(): z.ZodRawShape;
  draft(story: Story, options: DraftOptions): DraftedBrief | Promise<DraftedBrief>;
  parts(brief: Brief, theme: Theme, pictures: Pictures): Part[];
  layOut(task: LayOutTask): Promise<Laid>;
}
