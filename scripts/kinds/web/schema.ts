import * as z from "zod";
import { once } from "../../base/lists.ts";
import type { BriefFormat } from "../../brief/brief.ts";
import { contact, keyword, text } from "../../brief/fields.ts";
import {
  ctaSummary,
  frontMatterFields,
  quoteFields,
  sharedBlocks,
  statFields,
  textList,
  unitFields,
} from "../../brief/shared-schema.ts";

export const sectionFields = {
  section_theme: z.enum(["dark", "light", "light-alt", "accent"]).describe("worked out when absent").optional(),
  section_label: text("a word or two above the headline, and in the navigation").optional(),
  headline: text("a claim of 70 characters at most"),
  subline: text().optional(),
  ...unitFields,
};

const action = { cta_text: text("opens with a verb").optional(), cta_url: keyword().optional() };

// Built on demand, so that other kinds of brief do not wait for it.
const sectionTypes = once(() => {
  const section = <Type extends string, Shape extends z.ZodRawShape>(type: Type, purpose: string, shape: Shape) =>
    z
      .object({ type: z.literal(type), ...sectionFields })
      .extend(shape)
      .describe(purpose);

  const icon = keyword("a Lucide name").optional();
  const quotation = { ...quoteFields, headline: text().optional() };
  const prose = { body: text().optional(), bullets: textList().optional() };

  return {
    hero: section("hero", "first; the governing thought in 10 words at most", action),
    "problem-statement": section("problem-statement", "one figure with its story; a share is drawn as a unit chart", {
      ...prose,
      ...statFields,
    }),
    "stat-row": section("stat-row", "3 or 4 figures", {
      stats: z
        .array(z.object({ number: text(), label: text("what was counted"), context: text().optional(), icon }))
        .min(1),
    }),
    "feature-alternating": section("feature-alternating", "text beside a picture", {
      body: text(),
      position: z.enum(["odd", "even"]).describe("odd: picture left").optional(),
    }),
    "feature-grid": section("feature-grid", "4 to 6 parallel points", {
      cards: z.array(z.object({ card_headline: text(), card_body: text().optional(), icon })).min(1),
    }),
    testimonial: section("testimonial", "a quotation and its speaker; needs no headline", quotation),
    comparison: section("comparison", "before and after; the right side is stressed", {
      left_label: text().optional(),
      left_headline: text().optional(),
      left_bullets: textList(),
      right_label: text().optional(),
      right_headline: text().optional(),
      right_bullets: textList(),
    }),
    timeline: section("timeline", "3 to 5 steps; durations such as Months 1–3 can become time bars", {
      steps: z.array(z.object({ label: text(), description: text().optional(), duration: text().optional() })).min(1),
    }),
    cta: section("cta", "last; the one thing to do next", action),
    "text-block": section("text-block", "prose", prose),
    chart: section("chart", "a series; `highlight` names the categories that make the point", sharedBlocks.chart),
    table: section("table", "exact values side by side", sharedBlocks.table),
    quote: section("quote", "as testimonial", quotation),
    bullets: section("bullets", "a short list", sharedBlocks.bullets),
    image: section("image", "one picture", sharedBlocks.image),
    code: section("code", "a listing, as a | block", sharedBlocks.code),
    diagram: section("diagram", "a flow, an architecture or a schedule", sharedBlocks.diagram),
    statement: section("statement", "the headline alone, large", sharedBlocks.statement),
    divider: section("divider", "opens a new part", sharedBlocks.divider),
  };
});

export const header = z.object({ logo_text: contact().optional(), ...action });
export const footer = z.object({
  company_name: contact().optional(),
  copyright: contact().optional(),
  provider: contact().optional(),
  date: contact().optional(),
});

type SectionTypes = ReturnType<typeof sectionTypes>;
export type Section = z.infer<SectionTypes[keyof SectionTypes]>;
export type Header = z.infer<typeof header>;
export type Footer = z.infer<typeof footer>;

export const webFormat: BriefFormat = {
  type: "web-brief",
  version: "1.0",
  front: frontMatterFields.extend({ sections: keyword("how many there are").optional() }),
  page: {
    name: "section",
    heading: /^(?:section|abschnitt|sektion)(?:\s+(\d+)\s*[:：.–—-]?|\s*[:：]|$)/i,
    countKey: "sections",
    takesMarkup: true,
    aliases: { layout: "type" },
    get types() {
      return sectionTypes();
    },
  },
  units: { header, footer, "cta summary": ctaSummary },
  spell: (key) => key,
};
