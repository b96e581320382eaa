// The fields that every kind of brief shares.
import * as z from "zod";
import { ARC_TYPES, ROLES } from "../story/story.ts";
import { cell, code, contact, keyword, mermaid, note, text } from "./fields.ts";

/** What a user can choose on top of any theme, beside the accent. */
export const LOOK_CHOICES = {
  typeface: ["geometric", "serif", "neutral", "mono", "condensed"],
  surface: ["dark", "white", "light", "paper", "gradient", "pastel", "neon", "ember"],
  backdrop: ["none", "glow", "dot-grid", "lines", "ruled-paper", "blobs", "grain", "page-number"],
} as const;

export const CTA_TYPES = ["explore", "evaluate", "commit", "share"] as const;
const CONVERSION_GOALS = ["consultation", "demo", "download", "trial", "contact", "calculate"] as const;
export const CHART_TYPES = [
  "bar",
  "column",
  "stacked",
  "line",
  "area",
  "doughnut",
  "scatter",
  "radar",
  "heatmap",
] as const;

export const frontMatterFields = z.object({
  type: keyword(),
  version: keyword().optional(),
  theme: keyword("a name from `briefsmith themes`").optional(),
  theme_path: keyword("a theme.md or design-variables.json").optional(),
  typeface: z.enum(LOOK_CHOICES.typeface).optional(),
  surface: z.enum(LOOK_CHOICES.surface).optional(),
  accent: note("any colour").optional(),
  backdrop: z.enum(LOOK_CHOICES.backdrop).optional(),
  language: keyword("en, de, zh and so on").optional(),
  title: contact().optional(),
  subtitle: contact().optional(),
  customer: contact().optional(),
  provider: contact().optional(),
  industry: note().optional(),
  generated: keyword().optional(),
  arc_type: z.enum(ARC_TYPES).optional(),
  arc_id: keyword().optional(),
  governing_thought: note("the whole argument in one sentence").optional(),
  confidence_score: keyword().optional(),
  style_guide: note().optional(),
  conversion_goal: z.enum(CONVERSION_GOALS).optional(),
  transformation_notes: note().optional(),
  source_path: keyword("the story, relative to the brief").optional(),
  given: z.array(note()).describe("facts from the user that are not in the story").optional(),
  logo: keyword("a local picture").optional(),
});
export type FrontMatterFields = z.infer<typeof frontMatterFields>;

const callToAction = {
  text: text("50 characters at most"),
  type: z.enum(CTA_TYPES).optional(),
  urgency: z.enum(["low", "medium", "high"]).optional(),
  url: keyword().optional(),
};

/** What any unit may carry. */
export const unitFields = {
  arc_role: z.enum(ROLES).optional(),
  source: text("Markdown links, split by |").optional(),
  note: text("a caveat, set small beneath the unit").optional(),
  confidence: keyword().optional(),
  cta: z.object(callToAction).optional(),
  image: keyword("a local file, relative to the brief").optional(),
  image_alt: contact().optional(),
  image_prompt: note("without an image, the theme's motif is drawn").optional(),
  highlight: z
    .array(note())
    .describe("words of the headline, or categories, boxes or a quadrant, to accent")
    .optional(),
  derived: z
    .array(z.object({ value: note(), from: note() }))
    .describe("a figure that you worked out, and its arithmetic")
    .optional(),
};

export const textList = (description?: string): z.ZodArray<z.ZodString> =>
  description ? z.array(text()).min(1).describe(description) : z.array(text()).min(1);

export const quoteFields = {
  quote: text("word for word; mark a cut with …"),
  author_name: text().optional(),
  author_title: text().optional(),
  author_company: text().optional(),
};

export const statFields = {
  stat_number: text().optional(),
  stat_label: text("what was counted").optional(),
  stat_context: text().optional(),
};

/** The blocks that every kind with pages or sections takes. */
export const sharedBlocks = {
  chart: {
    chart_type: z.enum(CHART_TYPES),
    categories: textList(),
    series: z
      .array(z.object({ name: text().optional(), values: z.array(z.number().nullable()).min(1) }))
      .min(1)
      .describe("one plain number for each category"),
    unit: contact().optional(),
    caption: text("what the chart measures").optional(),
    body: text("what to take from it").optional(),
    ...statFields,
  },
  table: { columns: z.array(cell()).min(1), rows: z.array(z.array(cell())).min(1), caption: text().optional() },
  bullets: { bullets: textList() },
  image: { image: keyword("a local file, relative to the brief"), caption: text().optional() },
  code: { code: code(), code_language: keyword().optional() },
  diagram: { diagram: mermaid("a Mermaid flowchart or gantt, as a | block"), caption: text().optional() },
  statement: {},
  divider: {},
};

export const ctaSummary = z.object({
  cta_proposals: z.unknown().optional(),
  primary_cta: z.unknown().optional(),
  conversion_goal: z.enum(CONVERSION_GOALS).optional(),
});
