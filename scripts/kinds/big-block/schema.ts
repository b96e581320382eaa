import * as z from "zod";
import type { BriefFormat } from "../../brief/brief.ts";
import { contact, keyword, note, text } from "../../brief/fields.ts";
import { frontMatterFields } from "../../brief/shared-schema.ts";
import { PAPER_SIZES } from "../paper.ts";

const count = z.number().optional();
const ids = (description: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(keyword()).describe(description).optional();
const path = { path_id: keyword(), path_name: text().optional() };
const named = { name: text(), name_de: text().optional() };

const block = z
  .object({
    block_id: keyword(),
    ...named,
    name_short: text("for the roadmap and the lists").optional(),
    br_score: z.number().describe("1 to 5; none: unranked").optional(),
    br_stars: count,
    category: text().optional(),
    portfolio_ref: contact("the product; null for a gap").optional(),
    portfolio_status: z.enum(["mapped", "gap"]).optional(),
    foundation_factor: z.number().describe("0 to 1").optional(),
    paths: z.array(z.object({ ...path, path_score: count })).optional(),
    wave: count,
    spis: ids("spi_ids"),
    foundations: z.array(note()).describe("names").optional(),
  })
  .describe("one solution");

const tier = z.object({
  tier_id: z.number(),
  tier_label: contact().optional(),
  tier_label_de: contact().optional(),
  color_band: keyword().optional(),
  solution_count: count,
});

const change = z.object({
  spi_id: keyword(),
  ...named,
  linked_solutions: ids("block_ids"),
  description: text().optional(),
});

const foundation = z.object({
  foundation_id: keyword(),
  ...named,
  maturity_required: text().optional(),
  dependent_solutions: ids("block_ids"),
  description: text().optional(),
});

const connections = z.object({
  connections: z.array(z.object({ ...path, blocks: ids("block_ids"), color: keyword().optional() })).optional(),
});

const roadmap = z.object({
  waves: z
    .array(
      z.object({
        wave: z.number(),
        label: contact().optional(),
        label_de: contact().optional(),
        timeline: contact().optional(),
        blocks: ids("block_ids"),
        description: text().optional(),
      }),
    )
    .optional(),
});

const front = frontMatterFields.extend({
  canvas_size: z.enum(PAPER_SIZES).describe("A1 by default").optional(),
  canvas_pixels: keyword().optional(),
  source: z.unknown().optional(),
  scoring: z
    .object({
      formula: contact("how the scores came about").optional(),
      source_scale: keyword("such as 1-10, if the source's is not 1-5").optional(),
      ...{ solutions_ranked: count, avg_ranking: count, portfolio_gaps: count },
    })
    .optional(),
});

export interface SheetUnits {
  block: z.infer<typeof block>;
  tier: z.infer<typeof tier>;
  "process change": z.infer<typeof change>;
  foundation: z.infer<typeof foundation>;
  "path connections": z.infer<typeof connections>;
  "implementation roadmap": z.infer<typeof roadmap>;
}
export type SheetFields = z.infer<typeof front>;

export const bigBlockFormat: BriefFormat = {
  type: "big-block-brief",
  version: "1.0",
  front,
  page: {
    name: "block",
    heading: /^block(?:\s+\w+(?:\.\w+)?\s*(?:[:：–—-]|$)|\s+\d+\.\d+\b|\s*[:：]|$)/i,
    countKey: "blocks",
    aliases: {},
    fields: block,
    types: {},
  },
  series: {
    tier: { heading: /^(?:tier|stufe)\s+\d/i, example: "## Tier N: <label>", fields: tier },
    "process change": { heading: /^spi[-\s]?[\w.-]*\s*(?:[:：]|$)/i, example: "### SPI-N: <name>", fields: change },
    foundation: { heading: /^(?:foundation|fundament)\s+\d/i, example: "### Foundation N: <name>", fields: foundation },
  },
  units: {
    "process changes (spis)": z.object({ spi_count: count }),
    "foundation requirements": z.object({ foundation_count: count }),
    "path connections": connections,
    "implementation roadmap": roadmap,
  },
  spell: (key) => key,
};
