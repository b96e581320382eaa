import type * as z from "zod";
import { FILE_START, InputError, type Position } from "../base/finding.ts";
import { LIMITS } from "../base/limits.ts";
import { splitLines, type TextFile } from "../base/read-text.ts";
import { chooseFrom } from "../base/suggest.ts";
import { type FrontMatter, findFrontMatter } from "../text/front-matter.ts";
import { detectLanguage, languageCode } from "../text/language.ts";
import { printable, shorten } from "../text/words.ts";
import type { Brief, BriefFormat, ReadingProblem, ReadingRule, Unit } from "./brief.ts";
import { Conformer } from "./conform.ts";
import { countFields, designedFields, takesFields, untitled } from "./designed.ts";
import { type KeyForm, keyForms, normalKey } from "./fields.ts";
import { type Fence, type Heading, outline } from "./outline.ts";
import { YamlBlock } from "./yaml-block.ts";

/** Reads all that can be read of a brief. Only a file that is no brief at all throws. */
export function readBrief(file: TextFile, formats: BriefFormat[]): Brief {
  const lines = splitLines(file.text);
  const frontMatter = findFrontMatter(lines);
  const reader = new BriefReader(formatOf(file, lines, formats), lines);
  const front = reader.front(frontMatter);
  const { headings, opening } = outline(lines, frontMatter?.bodyStart ?? 0, (text) => !!reader.identify(text));
  if (headings.length > LIMITS.units)
    throw new InputError(
      `The brief has more than ${LIMITS.units} units.`,
      "Split it into several briefs.",
      file.path,
      headings[LIMITS.units]?.line,
    );
  const units = headings.flatMap((heading) => reader.unit(heading) ?? []);
  if (!reader.format.page.mayBeNone && !reader.headings.some((heading) => heading.name === reader.format.page.name)) {
    const fix = "Add one; `briefsmith schema` shows an example.";
    reader.report("unit-block", FILE_START, `The brief has no ${reader.format.page.name}.`, fix);
  }
  const words = units.flatMap((unit) =>
    unit.values.filter((value) => value.kind === "text").map((value) => value.written),
  );
  const marked = units.map(({ markup }) => markup?.lines.join(" ").replace(/<style[^<]*|<[^<>]*>/gi, " ") ?? "");
  const language = languageCode(front.data.language) ?? detectLanguage([...words, ...marked].join(" ")) ?? "en";
  return {
    file,
    lines,
    format: reader.format,
    front,
    units,
    headings: reader.headings,
    sheets: reader.format.page.takesMarkup ? [...opening, ...reader.sheets] : [],
    language,
    problems: reader.problems,
  };
}

function formatOf(file: TextFile, lines: string[], formats: BriefFormat[]): BriefFormat {
  const index = lines.findIndex((line) => /^type\s*:\s*["']?[\w-]+[-_]brief\b/i.test(line));
  const type = /[\w-]+[-_]brief/i.exec(lines[index]?.slice(4) ?? "")?.[0];
  const format = formats.find((one) =>
    type
      ? normalKey(one.type) === normalKey(type)
      : lines.some((line) => /^###? /.test(line) && one.page.heading.test(line.replace(/^#+ /, ""))) &&
        (one.page.takesMarkup ? /^(?:```|~~~)(?:ya?ml|html)/im : /^(?:```|~~~)ya?ml/im).test(file.text),
  );
  if (format) return format;
  if (type)
    throw new InputError(
      `The type "${type}" is not known.`,
      chooseFrom(
        type,
        formats.map((one) => one.type),
      ),
      file.path,
      index + 1,
    );
  throw new InputError(
    "This is not a brief: its front matter has no brief `type`.",
    "If it is a story, run `briefsmith make` on it.",
    file.path,
  );
}

class BriefReader {
  readonly problems: ReadingProblem[] = [];
  readonly headings: Brief["headings"] = [];
  /** The `css` and `svg` fences that stand inside designed units. */
  readonly sheets: Fence[] = [];
  private readonly forms: Map<string, KeyForm>;

  constructor(
    readonly format: BriefFormat,
    private readonly lines: string[],
  ) {
    const { holder, fields, types } = format.page;
    this.forms = keyForms([
      ...Object.values(format.units),
      ...Object.values(types),
      ...[holder, { fields }, ...Object.values(format.series ?? {})].flatMap((unit) => unit?.fields ?? []),
    ]);
    for (const [alias, key] of Object.entries(format.page.aliases))
      this.forms.set(alias, this.forms.get(key) ?? "text");
  }

  front(block: FrontMatter | undefined): Brief["front"] {
    const { type, front } = this.format;
    const empty = { name: "front matter", line: block?.start ?? 1, data: { type }, values: [] };
    const fault = !block
      ? "The brief has no front matter."
      : !block.closed
        ? "The front matter is never closed."
        : block.format !== "yaml"
          ? `Front matter in "${block.format}" is not read, and never run.`
          : undefined;
    const home = { line: empty.line, column: 1 };
    if (fault)
      this.report(
        "front-matter",
        home,
        fault,
        `Open the file with YAML between two --- lines, holding \`type: ${type}\`.`,
      );
    if (!block || fault) return empty;
    const yaml = YamlBlock.parse(block.lines, block.start + 1, {
      forms: keyForms([front]),
      aliases: {},
      problems: this.problems,
    });
    return { ...empty, ...(yaml && this.conform(yaml, front, {}, home)) } as Brief["front"];
  }

  identify(text: string): Omit<Unit, "data" | "values" | "line"> | undefined {
    const { page, series, units } = this.format;
    for (const [name, { heading }] of Object.entries({ [page.name]: page, ...series })) {
      const match = heading.exec(text);
      const title = match && printable(text.slice(match[0].length)).replace(/^:/, "").trim();
      if (match) return { name, number: match[1] ? Number(match[1]) : undefined, title: title || undefined };
    }
    return Object.hasOwn(units, text.toLowerCase()) ? { name: text.toLowerCase() } : undefined;
  }

  unit({ text, line, fences }: Heading): Unit | Unit[] | undefined {
    const [fence, extra] = fences.filter(({ language }) => language === "yaml");
    const home = { line, column: 1 };
    const identity = this.identify(text);
    const { page, series, units } = this.format;
    if (!identity) {
      if (
        fence?.lines.some((one) =>
          /^(?:headline|layout|chart_type|after|block_id|spi_id|foundation_id|connections|waves)\s*:/i.test(one),
        )
      ) {
        this.report(
          "unit-stray",
          home,
          `"${shorten(text, 50)}" is commentary, so its block is not drawn.`,
          series
            ? "`briefsmith schema big-block` shows the headings."
            : `To draw it, start the heading with "${page.name} N:".`,
        );
      }
      return undefined;
    }
    const isRepeat = identity.name in units && this.headings.some((heading) => heading.name === identity.name);
    if (isRepeat) return this.report("unit-stray", home, `Only the first ${identity.name} is drawn.`, "Remove one.");
    this.headings.push({ ...identity, line });
    const markup =
      page.takesMarkup && identity.name === page.name ? fences.find(({ language }) => language === "html") : undefined;
    if (!fence && !markup) {
      const rule = identity.name === page.name ? "unit-block" : "unit-stray";
      return this.report(
        rule,
        home,
        `This ${identity.name} has no YAML block.`,
        "Put its fields between ```yaml and ```.",
      );
    }
    if (!this.isSound(fence, extra)) return undefined;

    const yaml = YamlBlock.parse(fence?.lines ?? [], fence?.firstLine ?? line, {
      forms: this.forms,
      aliases: page.aliases,
      problems: this.problems,
    });
    const isTyped =
      !!yaml && (page.holder ? yaml.held(new RegExp(`^${page.holder.holds}_\\d+$`)).length > 0 : !!yaml.field("type"));
    if (yaml && markup && (!isTyped || takesFields(markup)))
      return this.designed(yaml, { ...identity, line, markup }, fences, isTyped);
    if (yaml && page.holder && identity.name === page.name)
      return this.withHeld(yaml, { ...identity, line }, page.holder);
    const schema =
      yaml &&
      (identity.name === page.name
        ? (page.fields ?? this.schemaOf(yaml, home))
        : (series?.[identity.name]?.fields ?? units[identity.name]));
    if (!yaml || !schema) return undefined;
    const titleKeys = identity.name === page.name ? page.titleKeys : undefined;
    const lacksHeadline = titleKeys
      ? !titleKeys.some((key) => key in schema.shape && yaml.field(key))
      : schema.shape.headline?.safeParse(undefined).success === false && !yaml.field("headline");
    const borrowed = lacksHeadline ? identity.title : undefined;
    const read = this.conform(yaml, schema, borrowed ? { headline: borrowed } : {}, home);
    if (read && borrowed) {
      if (!titleKeys)
        this.report(
          "headline-missing",
          home,
          "There is no headline, so the heading's words are drawn.",
          "Add `headline`.",
        );
      read.values.push({
        ...home,
        column: (this.lines[line - 1] ?? "").lastIndexOf(borrowed) + 1 || 1,
        endLine: line,
        path: ["headline"],
        key: "headline",
        kind: "text",
        written: borrowed,
      });
    }
    return read && { ...identity, line, ...read };
  }

  private isSound(fence: Fence | undefined, extra: Fence | undefined): boolean {
    const at = ({ firstLine }: Fence): Position => ({ line: firstLine - 1, column: 1 });
    if (fence && !fence.isClosed)
      this.report("unit-block", at(fence), "This block is never closed.", "End it with ```.");
    else if (extra)
      this.report(
        "unit-stray",
        at(extra),
        "A second block under one heading is not drawn.",
        "Give it a heading of its own.",
      );
    return fence?.isClosed ?? true;
  }

  /** A unit that is drawn from its markup, and the sections and blocks that it holds. */
  private designed(
    yaml: YamlBlock,
    identity: Brief["headings"][number] & { markup: Fence },
    fences: Fence[],
    isTyped: boolean,
  ): Unit[] {
    const { holder, types } = this.format.page;
    const home = { line: identity.line, column: 1 };
    const [, extra] = fences.filter(({ language }) => language === "html");
    const type = isTyped && !holder ? this.schemaOf(yaml, home) : undefined;
    if (!this.isSound(identity.markup, extra) || (isTyped && !holder && !type)) return [];
    this.sheets.push(...fences.filter(({ language }) => language === "css" || language === "svg"));
    const fields = designedFields(this.format, type, yaml, identity.markup);
    const defaults = { type: "statement" };
    const read = isTyped && holder ? undefined : this.conform(yaml, fields, defaults, home);
    const own =
      isTyped && holder
        ? this.withHeld(yaml, identity, { ...holder, fields }, defaults)
        : read
          ? [{ ...identity, ...read }]
          : [];
    const [given] = yaml.held(/^blocks$/);
    const fix = `Write its name, and under that its ${this.format.spell("type")} and fields.`;
    if (given && !given.block) this.report("field-invalid", given.at, "This must hold named blocks.", fix);
    const blocks = (given?.block?.held(/./) ?? []).flatMap(({ key, at, block }): Unit[] => {
      const schema = block
        ? this.schemaOf(block, at, "block", { ...types, count: countFields })
        : this.report("field-invalid", at, `${key} must hold fields.`, fix);
      const data = block && schema && this.conform(block, untitled(schema), {}, at);
      return data ? [{ name: "block", title: key, line: at.line, holder: identity.line, ...data }] : [];
    });
    return own[0]?.markup ? [...own, ...blocks] : [];
  }

  /** A unit and those that it holds, in the order of their numbers. Where one cannot be read, only the others are given. */
  private withHeld(
    yaml: YamlBlock,
    identity: Brief["headings"][number],
    { fields, holds }: NonNullable<BriefFormat["page"]["holder"]>,
    defaults: Record<string, unknown> = {},
  ): Unit[] {
    const home = { line: identity.line, column: 1 };
    const own = this.conform(yaml, fields, defaults, home);
    const entries = yaml.held(new RegExp(`^${holds}_\\d+$`)).sort((a, b) => a.key.localeCompare(b.key));
    if (!entries.length)
      this.report(
        "field-missing",
        home,
        `This ${identity.name} has no ${holds}.`,
        `Add \`${holds}_1:\`, with its fields indented beneath.`,
      );
    const held = entries.flatMap(({ key, at, block }): Unit[] => {
      if (!Object.hasOwn(fields.shape, key))
        this.report(
          "field-invalid",
          at,
          `There is no ${key}, so its content would be lost.`,
          `Move it to another ${identity.name}.`,
        );
      else if (!block) this.report("field-invalid", at, `${key} must hold fields.`, "Indent them beneath it.");
      else {
        const schema = this.schemaOf(block, at, holds);
        const read = schema && this.conform(block, schema, {}, at);
        if (read) return [{ name: holds, line: at.line, holder: identity.line, ...read }];
      }
      return [];
    });
    return own && held.length && held.length === entries.length ? [{ ...identity, ...own }, ...held] : held;
  }

  report(rule: ReadingRule, at: Position, message: string, fix: string): undefined {
    this.problems.push({ rule, at, message, fix });
    return undefined;
  }

  private schemaOf(
    yaml: YamlBlock,
    home: Position,
    name: string = this.format.page.name,
    types: Record<string, z.ZodObject> = this.format.page.types,
  ): z.ZodObject | undefined {
    const type = yaml.field("type");
    const names = Object.keys(types);
    const key = this.format.spell("type");
    if (!type)
      return this.report(
        "unit-type",
        home,
        `This ${name} has no ${key}.`,
        `Add \`${key}\`, one of: ${names.join(", ")}.`,
      );
    const known = names.find((one) => normalKey(one) === normalKey(type.text));
    return known
      ? types[known]
      : this.report(
          "unit-type",
          type.at,
          `"${shorten(type.text, 40)}" is no ${name} type.`,
          chooseFrom(type.text, names),
        );
  }

  private conform(
    yaml: YamlBlock,
    schema: z.ZodObject,
    defaults: Record<string, unknown>,
    home: Position,
  ): Pick<Unit, "data" | "values"> | undefined {
    const conformer = new Conformer(yaml, this.problems);
    const data = conformer.conform(schema, defaults, home);
    return data && { data, values: conformer.values };
  }
}
