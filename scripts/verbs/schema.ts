import * as z from "zod";
import { InputError } from "../base/finding.ts";
import { packageFile } from "../base/package-files.ts";
import { readText, splitLines } from "../base/read-text.ts";
import { chooseFrom } from "../base/suggest.ts";
import { unwrap } from "../brief/fields.ts";
import { outline } from "../brief/outline.ts";
import type { Kind } from "../kinds/kind.ts";

/** A kind's fields in few words, from the schemas themselves; or one block's, with an example. */
export function fieldGuide(kind: Kind, block?: string): string {
  const { front, page, units, type, version } = kind.format;
  const own = (schema: z.ZodObject): z.ZodRawShape =>
    Object.fromEntries(
      Object.entries(schema.shape).filter(
        ([key, field]) => key !== "type" && field !== kind.commonFields()[key] && key !== "headline",
      ),
    );
  const entry = (name: string, schema: z.ZodObject): string =>
    `- ${name}: ${schema.description}.${Object.keys(own(schema)).length ? `\n  ${fields(own(schema))}` : ""}`;
  if (block) {
    const schema = Object.hasOwn(page.types, block) ? page.types[block] : undefined;
    if (!schema)
      throw new InputError(`A ${kind.name} brief has no block "${block}".`, chooseFrom(block, Object.keys(page.types)));
    return `${entry(block, schema)}\n\n${exampleOf(kind, block)}`;
  }
  const title = (words: string): string =>
    words.replace(/^cta/, "CTA").replace(/\b./g, (letter) => letter.toUpperCase());
  return [
    `# ${type} ${version} (? is optional)`,
    `Front matter: ${fields(front.shape)}`,
    `Then an H1, and for each unit an H2 with one fenced yaml block:`,
    [
      ...Object.entries(units).map(([name, schema]) => `## ${title(name)}: ${fields(schema.shape)}`),
      `## ${title(page.name)} N: <headline>: type, ${fields(kind.commonFields())}`,
    ].join("\n"),
    `Types:\n${Object.entries(page.types)
      .map(([name, schema]) => entry(name, schema))
      .join("\n")}`,
    `Text may hold **bold**, *italic*, \`code\`, [links](url) and citations as [1](url). For any type's example: schema ${kind.name} <type>.`,
    exampleOf(kind, "chart"),
  ].join("\n\n");
}

function fields(shape: z.ZodRawShape): string {
  return Object.entries(shape)
    .map(([key, field]) => {
      const inner = unwrap(field as z.ZodType);
      return `${key}${field instanceof z.ZodOptional ? "?" : ""}${form(inner)}${inner.description ? ` (${inner.description})` : ""}`;
    })
    .join(", ");
}

function form(schema: z.ZodType): string {
  if (schema instanceof z.ZodEnum) return ` ${schema.options.join("|")}`;
  if (schema instanceof z.ZodObject) return ` {${fields(schema.shape)}}`;
  return schema instanceof z.ZodArray ? ` [${form(unwrap(schema.element as z.ZodType)).trim()}]` : "";
}

/** The examples are the sections of a brief that the tests check and draw. */
function exampleOf({ format }: Kind, block: string): string {
  const lines = splitLines(readText(packageFile("libraries", "examples", `${format.type}.md`)).text);
  const unit = outline(lines, 0, () => false).find(({ fences }) => fences[0]?.lines.includes(`type: ${block}`));
  return `## ${unit?.text}\n\n\`\`\`yaml\n${unit?.fences[0]?.lines.join("\n")}\n\`\`\``;
}

/** The JSON Schema of a brief once it is read: its front matter and its units' fields. */
export function jsonSchema({ format }: Kind): object {
  const units = Object.fromEntries(
    Object.entries(format.units).map(([name, schema]) => [name.replace(" ", "_"), schema.optional()]),
  );
  const pages = z.array(z.union(Object.values(format.page.types))).min(1);
  const whole = z
    .object({ front_matter: format.front, ...units, [format.page.countKey]: pages })
    .meta({ title: `${format.type} ${format.version}` });
  return z.toJSONSchema(whole, { reused: "ref" });
}
