import { existsSync } from "node:fs";
import * as z from "zod";
import { InputError } from "../base/finding.ts";
import { groupBy } from "../base/lists.ts";
import { packageFile } from "../base/package-files.ts";
import { readText, splitLines } from "../base/read-text.ts";
import { chooseFrom } from "../base/suggest.ts";
import type { BriefFormat } from "../brief/brief.ts";
import { unwrap } from "../brief/fields.ts";
import { outline } from "../brief/outline.ts";
import type { Kind } from "../kinds/kind.ts";
import { requireKind } from "../kinds/kinds.ts";

export const DESIGN = "design";

/** For a kind's name, or for designed units. */
export const guideTo = async (name: string, block?: string): Promise<string> =>
  name.toLowerCase() === DESIGN
    ? (await import("./design-guide.ts")).designGuide(block)
    : fieldGuide(requireKind(name), block);

/** A kind's fields in few words, from the schemas themselves; or one block's, with an example. */
export function fieldGuide(kind: Kind, block?: string): string {
  const { front, page, units, type, version, spell } = kind.format;
  if (page.fields) return untypedGuide(kind, page.fields, block);
  const own = (schema: z.ZodObject): z.ZodRawShape =>
    Object.fromEntries(
      Object.entries(schema.shape).filter(
        ([key, field]) => key !== "type" && field !== kind.commonFields()[key] && key !== "headline",
      ),
    );
  const entry = (name: string, schema: z.ZodObject): string =>
    `- ${name}: ${schema.description}.${Object.keys(own(schema)).length ? `\n  ${fields(own(schema), spell)}` : ""}`;
  if (block) {
    const schema = Object.hasOwn(page.types, block) ? page.types[block] : undefined;
    if (!schema)
      throw new InputError(`A ${kind.name} brief has no block "${block}".`, chooseFrom(block, Object.keys(page.types)));
    return `${entry(block, schema)}\n\n${exampleOf(kind, block)}`;
  }
  const common = Object.fromEntries(
    Object.entries(kind.commonFields()).filter(([key]) => key !== "headline" || !page.titleKeys),
  );
  return [
    `# ${type} ${version} (? is optional)`,
    `Front matter: ${fields(front.shape)}`,
    `Then an H1, and for each unit an H2 with one fenced yaml block:`,
    [
      ...Object.entries(units).map(([name, schema]) => `## ${title(name)}: ${fields(schema.shape)}`),
      page.holder
        ? `## ${title(page.name)} N: <label>: ${fields(page.holder.fields.shape)}\nEach ${page.holder.holds}, indented under its key: type, ${fields(common)}`
        : `## ${title(page.name)} N: <headline>: ${spell("type")}, ${fields(common, spell)}`,
    ].join("\n"),
    `${title(spell("type"))}s:\n${Object.entries(page.types)
      .map(([name, schema]) => entry(name, schema))
      .join("\n")}`,
    `Text may hold **bold**, *italic*, \`code\`, [links](url) and citations as [1](url). For any type's example: schema ${kind.name} <type>.${page.takesMarkup ? " For HTML: schema design." : ""}`,
    exampleOf(kind, "chart" in page.types ? "chart" : (Object.keys(page.types)[0] ?? "")),
  ].join("\n\n");
}

const title = (words: string): string =>
  words.replace(/^cta|spi(?=s\))/, (word) => word.toUpperCase()).replace(/\b./g, (letter) => letter.toUpperCase());

/** For a kind whose units differ by their headings, not by a type. */
function untypedGuide({ name, format }: Kind, own: z.ZodObject, block: string | undefined): string {
  const { front, page, series = {}, units, type, version } = format;
  if (block && block !== page.name)
    throw new InputError(`A ${name} brief has no block "${block}".`, `Use ${page.name}, or none.`);
  const unit = outline(exampleLines(type), 0, (text) => page.heading.test(text)).headings.find(({ text }) =>
    page.heading.test(text),
  );
  return [
    `# ${type} ${version} (? is optional)`,
    `Front matter: ${fields(front.shape)}`,
    "Then an H1, and for each unit a heading with one fenced yaml block:",
    [
      `### ${title(page.name)} N.M: <name>: ${fields(own.shape)}`,
      ...Object.values(series).map((one) => `${one.example}: ${fields(one.fields.shape)}`),
      ...Object.entries(units).map(([heading, schema]) => `## ${title(heading)}: ${fields(schema.shape)}`),
    ].join("\n"),
    `### ${unit?.text}\n\n\`\`\`yaml\n${unit?.fences[0]?.lines.join("\n")}\n\`\`\``,
  ].join("\n\n");
}

const exampleLines = (type: string): string[] =>
  splitLines(readText(packageFile("libraries", "examples", `${type}.md`)).text);

type Speller = BriefFormat["spell"];

function fields(shape: z.ZodRawShape, spell: Speller = (key) => key): string {
  // Numbered fields of one form are listed once: Step-1 to -6.
  const formOf = ([key, field]: [string, unknown]): unknown =>
    /_(?:\d|box|column)$/.test(key) ? unwrap(field as z.ZodType) : key;
  return [...groupBy(Object.entries(shape), formOf).values()]
    .map((alike) => {
      const names = alike.map(([key, field]) => `${spell(key)}${field instanceof z.ZodOptional ? "?" : ""}`);
      const inner = unwrap(alike[0]?.[1] as z.ZodType);
      const name = /\d$/.test(names[0] ?? "") ? `${names[0]} to -${names.length}` : names.join(", ");
      return `${name}${form(inner, spell)}${inner.description ? ` (${inner.description})` : ""}`;
    })
    .join(", ");
}

function form(schema: z.ZodType, spell: Speller): string {
  if (schema instanceof z.ZodEnum) return ` ${schema.options.join("|")}`;
  if (schema instanceof z.ZodObject) return ` {${fields(schema.shape, (key) => (key === "type" ? key : spell(key)))}}`;
  return schema instanceof z.ZodArray ? ` [${form(unwrap(schema.element as z.ZodType), spell).trim()}]` : "";
}

/** The examples are the units of a brief that the tests check and draw. */
function exampleOf({ name, format }: Kind, block: string): string {
  const { holder } = format.page;
  // A poster's sections are a web page's. Where a brief holds one unit, further types have briefs of their own.
  const own = `${name}/${block}`;
  const lines = exampleLines(
    existsSync(packageFile("libraries", "examples", `${own}.md`)) ? own : holder ? "web-brief" : format.type,
  );
  const unit = outline(lines, 0, () => false).headings.find(({ fences }) =>
    fences[0]?.lines.includes(`${format.spell("type")}: ${block}`),
  );
  const yaml = unit?.fences[0]?.lines.join("\n") ?? "";
  if (holder) return `\`\`\`yaml\n${holder.holds}_1:\n${yaml.replace(/^/gm, "  ")}\n\`\`\``;
  return `## ${unit?.text}\n\n\`\`\`yaml\n${yaml}\n\`\`\``;
}

/** The JSON Schema of a brief once it is read: its front matter and its units' fields. */
export function jsonSchema({ format }: Kind): object {
  const keyOf = (name: string): string => name.replace(/ \(.*/, "").replace(" ", "_");
  const units = Object.fromEntries([
    ...Object.entries(format.units).map(([name, schema]) => [keyOf(name), schema.optional()]),
    ...Object.entries(format.series ?? {}).map(([name, one]) => [
      `${keyOf(name)}_units`,
      z.array(one.fields).optional(),
    ]),
  ]);
  const { holder, types, name } = format.page;
  const typed = format.page.fields ?? z.union(Object.values(types));
  const held = Object.keys(holder?.fields.shape ?? {}).filter((key) => /_\d$/.test(key));
  const page = holder?.fields.extend(
    Object.fromEntries(held.map((key, index) => [key, index ? typed.optional() : typed])),
  );
  const pages = z.array(page ?? typed).min(format.page.mayBeNone ? 0 : 1);
  const whole = z
    .object({ front_matter: format.front, ...units, [`${name}s`]: pages })
    .meta({ title: `${format.type} ${format.version}` });
  return z.toJSONSchema(whole, { reused: "ref" });
}
