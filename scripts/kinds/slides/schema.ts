import * as z from "zod";
import { once } from "../../base/lists.ts";
import type { BriefFormat } from "../../brief/brief.ts";
import { contact, keyword, mermaid, spoken, text, textLines } from "../../brief/fields.ts";
import {
  ctaSummary,
  frontMatterFields,
  quoteFields,
  sharedBlocks,
  textList,
  unitFields,
} from "../../brief/shared-schema.ts";
import { TRANSITIONS } from "../../scene/scene.ts";

export const ASPECTS = ["16:9", "4:3"] as const;

export const slideFields = once(() => ({
  slide_title: text("drawn instead of the heading's words").optional(),
  headline: text().optional(),
  section_label: text("a word or two above the title").optional(),
  subline: text().optional(),
  bottom_banner: z.object({ text: text() }).describe("or plain text; INTERNAL … marks a preparation slide").optional(),
  speaker_notes: spoken("a | block").optional(),
  ...unitFields,
  cta: unitFields.cta.unwrap().describe("the presenter's prompt; it goes to the notes").optional(),
}));

const numbered = <Name extends string, const Numbers extends readonly number[], Item extends z.ZodType>(
  name: Name,
  numbers: Numbers,
  item: Item,
): Record<`${Name}_${Numbers[number]}`, Item> =>
  Object.fromEntries(numbers.map((number) => [`${name}_${number}`, item])) as Record<string, Item>;

// Built on demand, so that other kinds of brief do not wait for it.
const layouts = once(() => {
  const slide = <Type extends string, Shape extends z.ZodRawShape>(type: Type, purpose: string, shape: Shape) =>
    z
      .object({ type: z.literal(type), ...slideFields() })
      .extend(shape)
      .describe(purpose);
  const icon = keyword("a Lucide name").optional();
  const frame = { title: text().optional(), subtitle: text().optional(), metadata: contact().optional() };
  const list = z.object({ headline: text().optional(), bullets: textList().optional() });
  const sublabel = text().optional();
  const quadrant = z.object({
    label: text(),
    sublabel,
    icon,
    number: text().optional(),
    bullets: textList().optional(),
  });
  const layer = z.object({ label: text().optional(), text: text() });
  const option = z.object({
    name: text(),
    price: text().optional(),
    badge: text().optional(),
    features: textList().optional(),
  });
  const step = z.object({
    number: text().optional(),
    label: text(),
    description: text().optional(),
    duration: text().optional(),
  });
  const aside = { text: textLines().optional() };
  const diagram = { diagram: mermaid(), caption: text().optional() };
  return {
    "title-slide": slide("title-slide", "first", frame),
    "stat-card-with-context": slide("stat-card-with-context", "one figure; a share, a count or 19 → 4 is drawn", {
      hero_stat_box: z.object({ number: text(), label: text(), sublabel, icon }),
      context_box: list.optional(),
      impact_box: z.object({ text: text() }).optional(),
    }),
    "four-quadrants": slide("four-quadrants", "2 to 6 figures or parallel points", {
      quadrant_1: quadrant,
      ...numbered("quadrant", [2, 3, 4, 5, 6], quadrant.optional()),
    }),
    "two-columns-equal": slide("two-columns-equal", "two lists", { left_column: list, right_column: list.optional() }),
    "is-does-means": slide("is-does-means", "what it is, does and means; give each box a Label in the reader's words", {
      is_box: layer,
      does_box: layer,
      means_box: layer,
    }),
    "three-options": slide("three-options", "a choice; the one with a badge is stressed", {
      option_1: option,
      ...numbered("option", [2, 3], option.optional()),
    }),
    "timeline-steps": slide("timeline-steps", "durations such as Months 1–3 become time bars", {
      step_1: step,
      ...numbered("step", [2, 3, 4, 5, 6], step.optional()),
    }),
    "process-flow": slide("process-flow", "a Mermaid flowchart", {
      ...diagram,
      detail_grid: z.record(z.string(), textList()).describe("bullets under each node's id").optional(),
    }),
    "layered-architecture": slide("layered-architecture", "a Mermaid flowchart whose subgraphs are lanes", diagram),
    "gantt-chart": slide("gantt-chart", "a Mermaid gantt", diagram),
    "closing-slide": slide("closing-slide", "the title asks for the one thing to do next; Metadata says where", frame),
    chart: slide("chart", "a series", sharedBlocks.chart),
    table: slide("table", "exact values", { ...sharedBlocks.table, ...aside }),
    quote: slide("quote", "someone's words; the title is set small", quoteFields),
    bullets: slide("bullets", "a short list", sharedBlocks.bullets),
    text: slide("text", "paragraphs and nested lists", {
      text: textLines("a | block; -, 1. and ### open items and subheadings"),
    }),
    image: slide("image", "one picture", { ...sharedBlocks.image, ...aside }),
    code: slide("code", "a listing", { ...sharedBlocks.code, ...aside }),
    diagram: slide("diagram", "any Mermaid flowchart or gantt", { ...diagram, ...aside }),
    statement: slide("statement", "the title alone, large", sharedBlocks.statement),
    divider: slide("divider", "opens a part", sharedBlocks.divider),
    references: slide("references", "last; lists the deck's citations", {
      references: textList("further ones").optional(),
    }),
  };
});

type Layouts = ReturnType<typeof layouts>;
export type Slide = z.infer<Layouts[keyof Layouts]>;

const front = once(() =>
  frontMatterFields.extend({
    slides: keyword("how many there are").optional(),
    aspect_ratio: z.enum(ASPECTS).optional(),
    transition: z.enum(TRANSITIONS).optional(),
  }),
);

export type DeckFields = z.infer<ReturnType<typeof front>>;

export const slidesFormat: BriefFormat = {
  type: "presentation-brief",
  version: "4.0",
  get front() {
    return front();
  },
  page: {
    name: "slide",
    heading: /^(?:slide|folie)(?:\s+(\d+)[a-z]?\s*[:：.–—-]?|\s*[:：]|$)/i,
    countKey: "slides",
    takesMarkup: true,
    aliases: { layout: "type", q1: "quadrant_1", q2: "quadrant_2", q3: "quadrant_3", q4: "quadrant_4" },
    titleKeys: ["title", "slide_title", "headline"],
    get types() {
      return layouts();
    },
  },
  units: { "cta summary": ctaSummary },
  spell: (key) =>
    key === "type"
      ? "Layout"
      : key
          .replaceAll("_", "-")
          .replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
          .replace(/^(?:Is|Does|Means)(?=-Box)/, (word) => word.toUpperCase()),
};
