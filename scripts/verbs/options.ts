// The options of the verbs for callers that are programs. Each is the command line's flag of the same name.
import * as z from "zod";
import { LOOK_CHOICES } from "../brief/shared-schema.ts";
import { CARD_SIZE_NAMES } from "../kinds/carousel/sizes.ts";
import { KINDS } from "../kinds/kinds.ts";
import { PAPER_SIZES } from "../kinds/paper.ts";
import { DENSITY_NAMES, REPORT_PAPER_NAMES } from "../kinds/report/schema.ts";
import { ASPECTS } from "../kinds/slides/schema.ts";
import { TRANSITIONS } from "../scene/scene.ts";
import { scaleIn } from "../story/portfolio/scoring.ts";

const words = z.string().min(1);
const flag = z.boolean();
const count = z.int().min(3).max(1000);
const pageNumber = z.int().min(1).max(1000);
const listOf = <Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> =>
  z.preprocess(
    (given) => (typeof given === "string" ? given.split(",").map((one) => one.trim()) : given),
    z.array(item),
  );
const list = listOf(words);
const paper = z.preprocess((given) => (typeof given === "string" ? given.toUpperCase() : given), z.enum(PAPER_SIZES));

export const kindName = z.enum(KINDS.map(({ name }) => name));

const theme = words.describe("A theme's name or path");
const out = words.describe("The folder to write to");
const allow = list.describe("More folders to read pictures and stories from");
const look = {
  allow,
  aspectRatio: z.enum(ASPECTS),
  posterSize: paper,
  canvasSize: paper,
  paper: z.enum(REPORT_PAPER_NAMES),
  size: listOf(z.enum(CARD_SIZE_NAMES)),
  typeface: z.enum(LOOK_CHOICES.typeface),
  surface: z.enum(LOOK_CHOICES.surface),
  accent: words,
  backdrop: z.enum(LOOK_CHOICES.backdrop),
};

export const ARC = { arcId: words, arcType: words };

export const DRAFT = {
  as: kindName.describe("web by default"),
  ...{ theme, out, title: words, customerName: words, providerName: words, ...ARC },
  ...{
    maxSections: count,
    maxSlides: count,
    maxPosters: count,
    maxCards: count,
    handle: words,
    url: words,
    tag: words,
    ...look,
  },
  ...{ density: z.enum(DENSITY_NAMES), types: list, exclude: list },
  scoreScale: words
    .refine(scaleIn, "give its lowest and highest score, such as 1-10")
    .transform(scaleIn)
    .describe("Such as 1-10, for a table of scores"),
  outline: flag.describe("The story is a deck already"),
  force: flag.describe("Replace a brief that was edited"),
};

export const CHECK = {
  theme,
  ...look,
  strict: flag.describe("Fail on warnings too"),
  fix: flag.describe("Mend what has one right answer"),
};

export const RENDER = {
  to: list.describe("Formats, such as html, pdf, pptx, docx, png, svg, pen, excalidraw"),
  ...{ theme, out, ...look },
  strict: flag.describe("Draw nothing if there is any error"),
  audience: flag.describe("Without notes and internal slides"),
  scale: z.number().min(0.25).max(4),
  ...{
    bleed: flag,
    references: flag,
    transition: z.enum(TRANSITIONS),
    pptxFonts: z.enum(["office", "theme", "embed"]),
  },
};

export const PREVIEW = {
  themes: list.describe("Themes to compare, or all"),
  ...{ typefaces: list, surfaces: list, accents: list, backdrops: list },
  slide: z.union([pageNumber, z.array(pageNumber).max(12)]),
  out,
  ...look,
};

export const PUSH = {
  allow,
  theme,
  out,
  strict: RENDER.strict,
  replace: flag.describe("Excalidraw: replace a canvas that has content"),
};
