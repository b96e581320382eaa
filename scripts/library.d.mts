/** A path, or the text itself. A string with a line break is text. */
export type Input = string | { text: string };

export type Kind = "web" | "slides" | "storyboard" | "big-block" | "diagram" | "carousel" | "report";
export type Format = "html" | "pdf" | "png" | "svg" | "pptx" | "docx" | "pen" | "excalidraw";
export type PaperSize = "A0" | "A1" | "A2" | "A3";
export type CardSize =
  "threads-4x5" | "instagram-square" | "linkedin-square" | "tiktok-9x16" | "story-9x16" | "wide-16x9";

/** Each option is the command line's flag of the same name. */
export interface Look {
  /** Further folders from which a brief or a story may name pictures and stories. */
  allow?: string | readonly string[];
  /** A name, or the path of a theme.md or design-variables.json. */
  theme?: string;
  aspectRatio?: "16:9" | "4:3";
  posterSize?: PaperSize;
  canvasSize?: PaperSize;
  /** Of a report. */
  paper?: "A4" | "Letter";
  size?: CardSize | readonly CardSize[];
  typeface?: "geometric" | "serif" | "neutral" | "mono" | "condensed";
  surface?: "dark" | "white" | "light" | "paper" | "gradient" | "pastel" | "neon" | "ember";
  /** A name such as coral, or any CSS colour. */
  accent?: string;
  backdrop?: "none" | "glow" | "dot-grid" | "lines" | "ruled-paper" | "blobs" | "grain" | "page-number";
}

export interface DraftOptions extends Look {
  /** web by default. */
  as?: Kind;
  /** The folder to write to. */
  out?: string;
  /** Replace a brief that was edited. */
  force?: boolean;
  title?: string;
  customerName?: string;
  providerName?: string;
  arcId?: string;
  arcType?: string;
  maxSections?: number;
  maxSlides?: number;
  maxPosters?: number;
  maxCards?: number;
  /** For a carousel. */
  handle?: string;
  url?: string;
  tag?: string;
  /** How many visuals a report gets at most: 0, 8, 15 or 22. */
  density?: "none" | "minimal" | "balanced" | "rich";
  /** The only types of visual to use, and those not to. */
  types?: string | readonly string[];
  exclude?: string | readonly string[];
  /** Such as "1-10", where a table's scores do not run from 1 to 5. */
  scoreScale?: string;
  /** Whether the story is a deck already; guessed by default. */
  outline?: boolean;
}

export interface CheckOptions extends Look {
  /** The story, instead of the brief's `source_path`. */
  source?: Input;
  /** Fail on warnings too. */
  strict?: boolean;
  /** Mend what has only one right answer: in the file, or in the result's `text`. */
  fix?: boolean;
}

export interface RenderOptions extends Look {
  /** By default the kind's first. */
  to?: Format | readonly Format[];
  out?: string;
  /** The story, instead of the brief's `source_path`. */
  source?: Input;
  /** Draw nothing if there is any error, such as a figure that the story does not have. */
  strict?: boolean;
  /** Without a deck's notes and internal slides. */
  audience?: boolean;
  scale?: number;
  bleed?: boolean;
  /** In Word, a report's inline citations become numbered references. */
  references?: boolean;
  transition?: "fade" | "slide" | "none";
  pptxFonts?: "office" | "theme" | "embed";
}

export interface Finding {
  rule: string;
  layer: "schema" | "message" | "visual" | "integrity";
  severity: "error" | "warning" | "info";
  file: string;
  line: number;
  column: number;
  message: string;
  fix: string;
}

/** A claim of the brief, and where the story bears it out. */
export interface Evidence {
  type: "number" | "quotation" | "link";
  claim: string;
  line: number;
  column: number;
  status: "traced" | "rounded" | "derived" | "given" | "doubtful" | "untraced";
  source?: { line: number; sentence: string };
}

/** What the command line prints with `--json`. Paths are absolute. */
export interface Report {
  ok: boolean;
  /** What went wrong, where `ok` is false. */
  e?: string;
  kind: string;
  brief: string;
  /** The Markdown that a document was saved as, from `draft` and `make`. */
  story?: string;
  pages: number;
  integrity: "passed" | "failed" | "not-run";
  files: { format: string; path: string }[];
  findings: Finding[];
  /** From `check`. */
  evidence?: Evidence[];
  fixed?: number;
  text?: string;
  /** Of a Big Block. */
  solutions?: number;
  tiers?: number[];
  connections?: number;
  elements?: number;
  color_mode?: "light" | "dark";
}

/** Where the input or an option cannot be used, only `ok`, `e` and `findings` are there. Neither case is thrown. */
export type Result = Report | (Partial<Report> & { ok: false; e: string; findings: Finding[] });

/** Writes a grounded brief from a story, with no model. A folder, or several paths, are one story. */
export function draft(story: Input | readonly string[], options?: DraftOptions): Promise<Result>;
/** Proves a brief against its story, and measures its fit. */
export function check(brief: Input, options?: CheckOptions): Promise<Result>;
/** Draws a brief. */
export function render(brief: Input, options?: RenderOptions): Promise<Result>;
/** Drafts, checks and renders. */
export function make(
  story: Input | readonly string[],
  options?: DraftOptions & Omit<RenderOptions, "source">,
): Promise<Result>;
