import * as z from "zod";
import { once } from "../../base/lists.ts";
import type { BriefFormat } from "../../brief/brief.ts";
import { keyword, text } from "../../brief/fields.ts";
import { ctaSummary, frontMatterFields } from "../../brief/shared-schema.ts";
import { PAPER_SIZES } from "../paper.ts";
import { type Section, sectionFields, webFormat } from "../web/schema.ts";

export const bandFields = { ...sectionFields, height_percent: keyword("a wish; fit comes first").optional() };

const bandTypes = once(() =>
  Object.fromEntries(
    Object.entries(webFormat.page.types).map(([name, schema]) => [
      name,
      schema.extend({ height_percent: bandFields.height_percent }).describe(schema.description ?? ""),
    ]),
  ),
);

const held = z.unknown().optional();
const poster = z.object({
  poster_label: text("its station of the arc, in one to three words").optional(),
  sequence: keyword('such as "2/4"').optional(),
  sections: keyword("how many it has").optional(),
  height_allocation: z.array(keyword()).describe("wishes, such as [60, 40]").optional(),
  ...{ section_1: held, section_2: held, section_3: held },
});

// Other tools write these measures; here they follow from the size.
const measure = keyword().optional();
const front = frontMatterFields.extend({
  poster_size: z.enum(PAPER_SIZES).describe("A1 by default").optional(),
  poster_count: keyword("how many there are").optional(),
  ...{ poster_gap: measure, base_width: measure, base_height: measure },
  ...{ print_width: measure, print_height: measure, scale_factor: measure },
});

export type Band = Section & { height_percent?: string };
export type Poster = z.infer<typeof poster>;
export type SeriesFields = z.infer<typeof front>;

export const storyboardFormat: BriefFormat = {
  type: "storyboard-brief",
  version: "2.0",
  front,
  page: {
    name: "poster",
    heading: /^(?:poster|plakat)(?:\s+(\d+)\s*[:：.–—-]?|\s*[:：]|$)/i,
    countKey: "poster_count",
    takesMarkup: true,
    aliases: { layout: "type" },
    holder: { fields: poster, holds: "section" },
    get types() {
      return bandTypes();
    },
  },
  units: { "cta summary": ctaSummary },
  spell: (key) => key,
};
