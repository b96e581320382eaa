// What reading a brief must know of designed units. Their markup is parsed in a later stage.
import * as z from "zod";
import type { Brief, BriefFormat } from "./brief.ts";
import { keyword, normalKey, note, text } from "./fields.ts";
import type { Fence } from "./outline.ts";
import { textList } from "./shared-schema.ts";
import type { YamlBlock } from "./yaml-block.ts";

/** A unit's block of this type is drawn with one of the brief's own symbols. */
export const countFields = z
  .object({
    type: z.literal("count"),
    number: text("a whole number up to 1000, or a percentage"),
    of: text("the whole, whose rest is drawn pale").optional(),
    label: text("what is counted; it is traced and read aloud, but not drawn").optional(),
    symbol: keyword("the id of a symbol; a dot by default").optional(),
    derived: z.array(z.object({ value: note(), from: note() })).optional(),
  })
  .describe("so many of a symbol");

/** With a type of its own, a unit is designed only if its markup asks for its fields. */
export const takesFields = ({ lines }: Fence): boolean => lines.some((line) => /\bdata-(?:field|block)\b/.test(line));

/** Whether any of the code for designed units is needed. */
export const hasDesign = ({ units, sheets }: Brief): boolean =>
  units.some(({ markup }) => markup) ||
  sheets.some(
    ({ language, lines }) =>
      language === "css" && /--(?:ground|ink|accent|font-(?:heading|body|mono))\s*:/.test(lines.join()),
  );

/** Markup supplies the headline. */
export const untitled = (schema: z.ZodObject): z.ZodObject =>
  schema.shape.headline ? schema.extend({ headline: text().optional() }) : schema;

/** The fields of a designed unit: those of its type, or else the common ones, and any that its markup asks for. */
export function designedFields(
  { page }: BriefFormat,
  own: z.ZodObject | undefined,
  yaml: YamlBlock,
  markup: Fence,
): z.ZodObject {
  const common = page.types.statement as z.ZodObject;
  const base = untitled(page.holder ? common.extend(page.holder.fields.shape) : (own ?? common));
  const asked = [...markup.lines.join("\n").matchAll(/\bdata-field\s*=\s*["']?([\w -]+)/g)]
    .map(([, name = ""]) => yaml.alias(normalKey(name), []))
    .filter((key) => !(key in base.shape) && !(key in Object.prototype));
  const further = asked.map((key) => [key, (yaml.isList(key) ? textList() : text()).optional()]);
  return base.extend({ ...Object.fromEntries(further), blocks: z.unknown().optional() });
}
