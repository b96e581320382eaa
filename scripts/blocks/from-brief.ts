// From the fields that every kind shares to what blocks draw.
import type * as z from "zod";
import { best } from "../base/lists.ts";
import { type BriefFormat, type Path, pathName, positionOf, type Unit } from "../brief/brief.ts";
import { MermaidError } from "../brief/mermaid/diagram.ts";
import { readMermaid, vertexNamed } from "../brief/mermaid/mermaid.ts";
import type { PictureFile } from "../brief/pictures.ts";
import type { quoteFields, sharedBlocks, statFields } from "../brief/shared-schema.ts";
import { readTextLines } from "../brief/text-lines.ts";
import { iconBody } from "../scene/icons.ts";
import { highlight } from "../text/highlight.ts";
import { hasHan } from "../text/language.ts";
import { accented, parseRuns, textOf } from "../text/runs.ts";
import { unquote } from "../text/sentences.ts";
import { typeset } from "../text/typography.ts";
import type { Surface } from "../theme/palette.ts";
import type { Block, DiagramContent, Line, Prose, Stat, Step } from "./content.ts";
import type { Copy } from "./copy.ts";

type Fields<Shape extends z.ZodRawShape> = z.infer<z.ZodObject<Shape>>;

type Shapes = Omit<typeof sharedBlocks, "statement" | "divider"> & { quote: typeof quoteFields };
type SharedBlock = {
  [Type in keyof Shapes]: { type: Type; highlight?: string[] } & Fields<Shapes[Type]>;
}[keyof Shapes];

/** The pictures of a brief that could be read, by the path that names them. */
export type Pictures = Map<string, PictureFile>;

export const knownIcon = (name: string | undefined): string | undefined => (name && iconBody(name) ? name : undefined);

const ITEM = /^\s*[-*] +/;

/** One line alone that opens with a dash is no list. */
function piecesOf(written: string | undefined): string[] {
  const isListed = (written?.match(/^\s*[-*] +\S/gm)?.length ?? 0) > 1;
  if (isListed) return written?.split(/\n\s*\n|\n(?= *[-*] +\S)/) ?? [];
  return written?.split(/\n\s*\n/).map((piece) => piece.replace(/^(\s*[-*]) (?=\S)/, "$1\u00A0")) ?? [];
}

/** Reads one unit's text fields as copy that remembers where it came from. */
export class CopyReader {
  constructor(
    private readonly unit: Unit,
    private readonly language: string,
    private readonly spell: BriefFormat["spell"] = (key) => key,
  ) {}

  copy(written: string, ...path: Path): Copy;
  copy(written: string | undefined, ...path: Path): Copy | undefined;
  copy(written: string | undefined, ...path: Path): Copy | undefined {
    if (written === undefined) return undefined;
    const joined = written.replace(/(?<=[\u3000-\u9FFF\uFF00-\uFFEF])\s*\n\s*/g, "").replace(/\s*\n\s*/g, " ");
    const runs = parseRuns(joined).map((run) => (run.code ? run : { ...run, text: typeset(run.text, this.language) }));
    const { line, column } = positionOf(this.unit, ...path);
    return {
      runs,
      text: textOf(runs),
      origin: {
        name: pathName(path.map((step) => (typeof step === "string" ? this.spell(step) : step))),
        line,
        column,
      },
    };
  }

  list(written: string[] | undefined, ...path: Path): Copy[] {
    return (written ?? []).map((item, index) => this.copy(item, ...path, index));
  }

  /** A blank line starts a paragraph; a single line break is only a wrapped line. */
  paragraphs(written: string | undefined, ...path: Path): Copy[] {
    return piecesOf(written).map((piece) => this.copy(piece.replace(ITEM, "•\u00A0"), ...path));
  }

  /** The same, with the items at its end as a list. */
  prose(written: string | undefined, ...path: Path): Prose {
    const pieces = piecesOf(written);
    const start = pieces.findLastIndex((piece) => !ITEM.test(piece)) + 1;
    return {
      paragraphs: this.paragraphs(written, ...path).slice(0, start),
      bullets: pieces.slice(start).map((piece) => this.copy(piece.replace(ITEM, ""), ...path)),
    };
  }

  stat(fields: Fields<typeof statFields>): Stat | undefined {
    const number = this.copy(fields.stat_number, "stat_number");
    return (
      number && {
        number,
        label: this.copy(fields.stat_label, "stat_label"),
        context: this.copy(fields.stat_context, "stat_context"),
      }
    );
  }

  stats(all: { number: string; label: string; context?: string; icon?: string }[]): Stat[] {
    return all.map((stat, index) => ({
      number: this.copy(stat.number, "stats", index, "number"),
      label: this.copy(stat.label, "stats", index, "label"),
      context: this.copy(stat.context, "stats", index, "context"),
      icon: knownIcon(stat.icon),
    }));
  }

  steps(all: { label: string; description?: string; duration?: string }[]): Step[] {
    return all.map((step, index) => ({
      title: this.copy(step.label, "steps", index, "label"),
      body: this.copy(step.description, "steps", index, "description"),
      duration: this.copy(step.duration, "steps", index, "duration"),
    }));
  }

  /** The words of a stat that has no number to stand under. */
  statWords(fields: Fields<typeof statFields>): Copy[] {
    return fields.stat_number
      ? []
      : [...this.paragraphs(fields.stat_label, "stat_label"), ...this.paragraphs(fields.stat_context, "stat_context")];
  }

  quote(fields: Fields<typeof quoteFields>): Block {
    const role = [fields.author_title, fields.author_company].filter(Boolean).join(hasHan(fields.quote) ? "，" : ", ");
    return {
      type: "quote",
      quote: this.copy(unquote(fields.quote), "quote"),
      name: this.copy(fields.author_name, "author_name"),
      role: this.copy(role || undefined, fields.author_title ? "author_title" : "author_company"),
    };
  }

  private chart(fields: Fields<typeof sharedBlocks.chart>, accents: string[]): Block {
    const categories = this.list(fields.categories, "categories");
    const named = categories.flatMap((name, index) =>
      accents.some((words) => words.toLowerCase() === name.text.toLowerCase()) ? [index] : [],
    );
    const values = fields.series[0]?.values ?? [];
    const isOverTime =
      fields.chart_type === "line" ||
      fields.chart_type === "area" ||
      categories.every((name) => /(?:19|20)\d\d/.test(name.text));
    const top = isOverTime ? categories.length - 1 : (best(values.keys(), (index) => values[index] ?? -Infinity) ?? 0);
    const isCompared = fields.series.length > 1 && fields.chart_type !== "scatter";
    const chart = {
      type: fields.chart_type,
      categories,
      series: fields.series.map((one, index) => ({
        name: this.copy(one.name, "series", index, "name"),
        values: one.values,
      })),
      unit: fields.unit,
      caption: this.copy(fields.caption, "caption"),
      stressed: named.length ? named : isCompared ? [] : [top],
    };
    return {
      type: "chart",
      chart,
      stat: this.stat(fields),
      paragraphs: [...this.statWords(fields), ...this.paragraphs(fields.body, "body")],
    };
  }

  private table(fields: Fields<typeof sharedBlocks.table>): Block {
    const rows = fields.rows.map((cells, index) => this.list(cells, "rows", index));
    return {
      type: "table",
      columns: this.list(fields.columns, "columns"),
      rows,
      caption: this.copy(fields.caption, "caption"),
    };
  }

  private code(fields: Fields<typeof sharedBlocks.code>): Block {
    const text = fields.code.replaceAll("\t", "    ");
    const language = fields.code_language;
    return { type: "code", code: { ...this.copy("", "code"), text, runs: highlight(text, language) }, language };
  }

  diagram(
    fields: Fields<typeof sharedBlocks.diagram> & { detail_grid?: Record<string, string[]>; highlight?: string[] },
  ): Block {
    const diagram = readMermaid(fields.diagram);
    // Reading the brief has reported it, and left the unit out.
    if (diagram instanceof MermaidError) throw diagram;
    const copyOf: DiagramContent["copyOf"] = ({ text, line }) => this.piece(text, "diagram", line);
    const details = Object.entries(fields.detail_grid ?? {}).map(([id, bullets]): [string, Copy[]] => [
      vertexNamed(diagram, id)?.id ?? id,
      this.list(bullets, "detail_grid", id),
    ]);
    const caption = this.copy(fields.caption, "caption") ?? (diagram.title && copyOf(diagram.title));
    const stressed = (fields.highlight ?? []).flatMap((name) => vertexNamed(diagram, name)?.id ?? []);
    return { type: "diagram", stressed, diagram, copyOf, details: new Map(details), caption };
  }

  /** One of the blocks that every kind takes under the same fields. */
  shared(fields: SharedBlock): Block {
    switch (fields.type) {
      case "quote":
        return this.quote(fields);
      case "chart":
        return this.chart(fields, fields.highlight ?? []);
      case "table":
        return this.table(fields);
      case "bullets":
        return { type: "bullets", bullets: this.list(fields.bullets, "bullets") };
      case "image":
        return { type: "image", caption: this.copy(fields.caption, "caption") };
      case "code":
        return this.code(fields);
      case "diagram":
        return this.diagram(fields);
    }
  }

  lines(written: string | undefined, key: string): Line[] {
    return readTextLines(written ?? "").map(({ text, line, ...form }) => ({
      ...form,
      copy: this.piece(text, key, line),
    }));
  }

  /** Words from one line of a field that holds many. */
  private piece(written: string, key: string, line: number): Copy {
    const copy = this.copy(written, key, line);
    return { ...copy, origin: copy.origin && { ...copy.origin, name: this.spell(key) } };
  }

  sources(written: string | undefined): Copy[] {
    const parts = written?.split(/\|(?![^[]*\]\()/).map((part) => part.trim()) ?? [];
    return parts.filter(Boolean).map((part) => this.copy(part, "source"));
  }
}

/** Sets the first place of each phrase in the accent colour, or underlines it on a ground of that colour. */
export function highlighted(
  copy: Copy | undefined,
  phrases: string[],
  language: string,
  surface?: Surface,
): Copy | undefined {
  if (!copy) return undefined;
  const runs = accented(
    copy.runs,
    phrases.map((phrase) => typeset(phrase, language)),
  );
  return {
    ...copy,
    runs: surface === "accent" ? runs.map((run) => (run.accent ? { ...run, underlined: true } : run)) : runs,
  };
}
