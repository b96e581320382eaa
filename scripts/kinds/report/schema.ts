import * as z from "zod";
import { once } from "../../base/lists.ts";
import type { BriefFormat } from "../../brief/brief.ts";
import { contact, keyword, mermaid, note, text } from "../../brief/fields.ts";
import { frontMatterFields, sharedBlocks, textList, unitFields } from "../../brief/shared-schema.ts";

/** The most visuals that a draft adds. */
export const DENSITIES = { none: 0, minimal: 8, balanced: 15, rich: 22 };
export type Density = keyof typeof DENSITIES;
export const DENSITY_NAMES = Object.keys(DENSITIES) as [Density, ...Density[]];

/** What a draft can be told to use or to leave out. `chart` stands for every type of chart. */
export const VISUAL_NAMES = [
  ...["key-figures", "chart", "bar", "column", "stacked", "line", "doughnut", "radar", "heatmap"],
  ...["timeline", "process", "map", "summary"],
] as const;

export const REPORT_PAPERS = { A4: [210, 297], Letter: [215.9, 279.4] } as const;
export type ReportPaper = keyof typeof REPORT_PAPERS;
export const REPORT_PAPER_NAMES = ["A4", "Letter"] as const;

export const visualFields = {
  caption: text("what it shows, at best as a claim").optional(),
  section: note('the heading that it stands under; "North > Results" where several are alike').optional(),
  after: note(
    "a few words of the paragraph, list or table that it follows; without them it opens its section",
  ).optional(),
  note: text("set small beneath it").optional(),
  source: unitFields.source,
  highlight: z.array(note()).describe("categories or boxes to accent").optional(),
  derived: unitFields.derived,
};

const visualTypes = once(() => {
  const visual = <Type extends string, Shape extends z.ZodRawShape>(type: Type, purpose: string, shape: Shape) =>
    z
      .object({ type: z.literal(type), ...visualFields })
      .extend(shape)
      .describe(purpose);
  const { chart_type, categories, series, unit } = sharedBlocks.chart;
  return {
    "key-figures": visual("key-figures", "2 to 4 figures", {
      stats: z.array(z.object({ number: text(), label: text() })).min(1),
    }),
    chart: visual("chart", "values of one unit", { chart_type, categories, series, unit }),
    timeline: visual("timeline", "three or more dates", {
      events: z.array(z.object({ when: text(), label: text(), description: text().optional() })).min(1),
    }),
    process: visual("process", "steps, or a value chain", {
      steps: z
        .array(z.object({ label: text("a few words"), description: text().optional() }))
        .min(2)
        .max(12),
    }),
    map: visual("map", "who or what relates to what", { diagram: mermaid("a Mermaid flowchart, as a | block") }),
    summary: visual("summary", "opens a long section", { bullets: textList("2 to 5") }),
  };
});

const front = frontMatterFields.extend({
  visuals: keyword("how many there are").optional(),
  paper: z.enum(REPORT_PAPER_NAMES).optional(),
  author: contact().optional(),
  date: contact().optional(),
});

type VisualTypes = ReturnType<typeof visualTypes>;
export type VisualFields = z.infer<VisualTypes[keyof VisualTypes]>;
export type ReportFields = z.infer<typeof front>;

export const reportFormat: BriefFormat = {
  type: "report-brief",
  version: "1.0",
  front,
  page: {
    name: "visual",
    heading: /^(?:visual|grafik)(?:\s+(\d+)\s*[:：.–—-]?|\s*[:：]|$)/i,
    countKey: "visuals",
    mayBeNone: true,
    aliases: { layout: "type", headline: "caption", mermaid: "diagram" },
    get types() {
      return visualTypes();
    },
  },
  units: {},
  spell: (key) => key,
};
