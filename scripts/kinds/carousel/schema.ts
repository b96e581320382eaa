import * as z from "zod";
import { once } from "../../base/lists.ts";
import type { BriefFormat } from "../../brief/brief.ts";
import { contact, keyword, note, spoken, text } from "../../brief/fields.ts";
import {
  ctaSummary,
  frontMatterFields,
  quoteFields,
  sharedBlocks,
  textList,
  unitFields,
} from "../../brief/shared-schema.ts";
import { CARD_SIZE_NAMES } from "./sizes.ts";

const focus = keyword("what a crop keeps: top, left, 30% 60%").optional();

export const cardFields = {
  headline: text(),
  eyebrow: text().optional(),
  badge: text().optional(),
  body: text().optional(),
  ...unitFields,
  highlight_style: z.enum(["colour", "box"]).optional(),
  focus,
  alt: text("for the whole card; by default its words").optional(),
};

const cardTypes = once(() => {
  const card = <Type extends string, Shape extends z.ZodRawShape>(type: Type, purpose: string, shape: Shape) =>
    z
      .object({ type: z.literal(type), ...cardFields })
      .extend(shape)
      .describe(purpose);
  const icon = keyword().optional();
  const untitled = { headline: text().optional() };
  const photo = z.object({
    image: keyword().optional(),
    image_alt: contact().optional(),
    image_prompt: note().optional(),
    focus,
  });
  const { chart_type, categories, series, unit, caption } = sharedBlocks.chart;
  return {
    hook: card("hook", "first; a | headline keeps its line breaks", {}),
    body: card("body", "one thought", {}),
    points: card("points", "for and against", { pros: textList().optional(), cons: textList().optional() }),
    list: card("list", "numbered", { items: textList() }),
    checklist: card("checklist", "ticked", { items: textList() }),
    stats: card("stats", "2 to 4 figures", { stats: z.array(z.object({ number: text(), label: text() })).min(1) }),
    number: card("number", "one figure; needs no headline", { ...untitled, stat_number: text(), stat_label: text() }),
    quote: card("quote", "needs no headline", { ...untitled, ...quoteFields }),
    process: card("process", "3 to 5 steps", {
      steps: z.array(z.object({ label: text(), description: text().optional(), duration: text().optional() })).min(1),
    }),
    comparison: card("comparison", "the right is stressed", {
      ...{ left_label: text().optional(), left_bullets: textList() },
      ...{ right_label: text().optional(), right_bullets: textList() },
    }),
    image: card("image", "one photograph", { caption: sharedBlocks.image.caption }),
    emoji: card("emoji", "one large emoji", { emoji: contact() }),
    chart: card("chart", "6 categories at most", { chart_type, categories, series, unit, caption }),
    cta: card("cta", "last; shows the handle", { cta_text: text().optional() }),
    cover: card("cover", "opens a customer story", { photos: z.array(photo).max(3).optional() }),
    feature: card("feature", "a photograph at its side", {
      chips: textList().optional(),
      points: z
        .array(z.object({ text: text(), icon }))
        .max(3)
        .optional(),
    }),
    bullets: card("bullets", "a list", sharedBlocks.bullets),
    table: card("table", "small", sharedBlocks.table),
    code: card("code", "short", sharedBlocks.code),
    diagram: card("diagram", "small", sharedBlocks.diagram),
    statement: card("statement", "the headline alone", {}),
    divider: card("divider", "the same", {}),
  };
});

const front = frontMatterFields.extend({
  cards: keyword("how many there are").optional(),
  size: z.array(z.enum(CARD_SIZE_NAMES)).optional(),
  handle: contact().optional(),
  url: contact().optional(),
  tag: contact("a series' name").optional(),
  counter: z.enum(["true", "false"]).optional(),
});

const caption = z.object({ text: spoken("the post that goes with the cards"), hashtags: z.array(note()).optional() });

type CardTypes = ReturnType<typeof cardTypes>;
export type CardFields = z.infer<CardTypes[keyof CardTypes]>;
export type CarouselFields = z.infer<typeof front>;
export type CaptionFields = z.infer<typeof caption>;

export const carouselFormat: BriefFormat = {
  type: "carousel-brief",
  version: "1.0",
  front,
  page: {
    name: "card",
    heading: /^(?:card|karte)(?:\s+(\d+)\s*[:：.–—-]?|\s*[:：]|$)/i,
    countKey: "cards",
    takesMarkup: true,
    aliases: { layout: "type", subline: "body", section_label: "eyebrow" },
    get types() {
      return cardTypes();
    },
  },
  units: { caption, "cta summary": ctaSummary },
  spell: (key) => key,
};
