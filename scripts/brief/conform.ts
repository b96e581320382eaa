import { isMap, isNode, isScalar, isSeq, type Scalar, type YAMLMap } from "yaml";
import * as z from "zod";
import type { Position } from "../base/finding.ts";
import { chooseFrom, nearest } from "../base/suggest.ts";
import { printable, shorten } from "../text/words.ts";
import { NUMBER_COMMA } from "./as-written.ts";
import { type Edit, type Path, pathName, type ReadingProblem, type ReadingRule, type Value } from "./brief.ts";
import { kindOf, normalKey, unwrap } from "./fields.ts";
import { readConceptMermaid } from "./mermaid/concept.ts";
import { MermaidError, type Words } from "./mermaid/diagram.ts";
import { readMermaid, wordsOfDiagram } from "./mermaid/mermaid.ts";
import { readTextLines } from "./text-lines.ts";
import type { YamlBlock } from "./yaml-block.ts";

const COLOUR_KEY = /^(?:background|bg|fill|(?:\w+_)?colou?r)$/;
/** What YAML readers with typed scalars turn into something else. */
const RETYPED = /^(?:[-+]?\d*\.\d*0|[-+]?0\d+|\+\d+|\d+(?::[0-5]?\d)+|\d+e\d+|yes|no|on|off|true|false|null|~)$/i;

/** Reads parsed YAML along a schema: keys in any spelling, scalars as written, each with its place. */
export class Conformer {
  readonly values: Value[] = [];
  private readonly places = new Map<string, Position>();
  private isBroken = false;

  constructor(
    private readonly block: YamlBlock,
    private readonly problems: ReadingProblem[],
  ) {}

  /** The typed data, or undefined where a problem keeps the unit from being drawn. */
  conform<T extends z.ZodObject>(schema: T, defaults: Record<string, unknown>, home: Position): z.infer<T> | undefined {
    const data = { ...defaults, ...this.object(this.block.root, schema, []) };
    const result = schema.safeParse(data, { reportInput: true, jitless: true });
    for (const issue of result.error?.issues ?? []) {
      const path = issue.path as Path;
      const name = pathName(path);
      const at = this.places.get(name) ?? this.places.get(pathName(path.slice(0, -1))) ?? home;
      if (this.problems.some((known) => known.rule === "field-invalid" && known.at.line === at.line)) continue;
      const isAbsent = issue.input === undefined || issue.code === "too_small";
      if (isAbsent)
        this.report(
          "field-missing",
          at,
          `${name} is missing or empty.`,
          `Give it a value; \`briefsmith schema\` shows the fields.`,
        );
      else
        this.report(
          "field-invalid",
          at,
          `${name} is not valid: ${issue.message}.`,
          "`briefsmith schema` shows the fields.",
        );
    }
    return this.isBroken ? undefined : result.data;
  }

  private read(written: unknown, schema: z.ZodType, path: Path): unknown {
    const node = this.block.resolve(written);
    const inner = unwrap(schema);
    const at = this.block.positionOf(node);
    this.places.set(pathName(path), at);
    const isBlank =
      !node || (isScalar(node) && node.type === "PLAIN" && /^(?:null|~|)$/i.test(String(node.value ?? "")));
    if (isBlank && inner !== schema) return schema instanceof z.ZodNullable ? null : undefined;
    if (inner instanceof z.ZodUnknown) return this.block.sourceOf(node);
    if (inner instanceof z.ZodArray) {
      const items = isSeq(node) ? node.items : isBlank ? [] : [node];
      return items.map((item, index) => this.read(item, inner.element as z.ZodType, [...path, index]));
    }
    if (inner instanceof z.ZodRecord) {
      if (!isMap(node))
        return this.report(
          "field-invalid",
          at,
          `${pathName(path)} must hold named lists.`,
          "Write `name:` above each.",
        );
      const entries = node.items.map(({ key, value }) => {
        const name = isScalar(key) ? String(key.value) : this.block.sourceOf(key);
        return [name, this.read(value, inner.valueType as z.ZodType, [...path, name])];
      });
      return Object.fromEntries(entries);
    }
    if (inner instanceof z.ZodObject) {
      if (isMap(node)) return this.object(node, inner, path);
      // `cta: Book a call` is short for its text.
      if (isScalar(node) && inner.shape.text) return { text: this.read(node, inner.shape.text, [...path, "text"]) };
      const keys = Object.keys(inner.shape).join(", ");
      return this.report("field-invalid", at, `${pathName(path)} must hold fields.`, `Write them beneath it: ${keys}.`);
    }
    if (isSeq(node) || (isMap(node) && !this.block.isInline(node))) {
      return this.report(
        "field-invalid",
        at,
        `${pathName(path)} must be one value, not a list or fields.`,
        "Write it after the colon, or as a | block.",
      );
    }
    return this.scalar(node, inner, path, inner !== schema);
  }

  private object(node: YAMLMap, schema: z.ZodObject, path: Path): Record<string, unknown> {
    const data: Record<string, unknown> = {};
    const seen = new Set<string>();
    for (const pair of node.items) {
      const written = isScalar(pair.key) ? String(pair.key.value) : this.block.sourceOf(pair.key);
      const key = this.block.alias(normalKey(written), path);
      const at = this.block.positionOf(pair.key);
      if (!Object.hasOwn(schema.shape, key)) this.unknownKey(written, key, at, Object.keys(schema.shape));
      else if (seen.has(key))
        this.report("field-invalid", at, `${written} is given twice, so one value would be lost.`, "Remove one.");
      else {
        const value = this.read(pair.value, schema.shape[key], [...path, key]);
        if (value !== undefined) data[key] = value;
      }
      seen.add(key);
    }
    return data;
  }

  private unknownKey(written: string, key: string, at: Position, known: string[]): void {
    if (COLOUR_KEY.test(key)) {
      this.report(
        "field-colour",
        at,
        `${written} is ignored: the theme owns the look.`,
        "Remove it, or choose another theme.",
      );
      return;
    }
    const [near] = nearest(key, known);
    const fix = near ? `Did you mean ${near}?` : "Remove it; `briefsmith schema` shows the fields.";
    this.report("field-unknown", at, `${shorten(written, 50)} is no field here, and is not drawn.`, fix);
  }

  private scalar(node: unknown, schema: z.ZodType, path: Path, isOptional: boolean): unknown {
    const at = this.block.positionOf(node);
    const kind = schema instanceof z.ZodNumber ? "number" : kindOf(schema);
    const parsed = isScalar(node) ? String(node.value ?? "") : this.block.sourceOf(node);
    const raw = parsed.replaceAll(NUMBER_COMMA, ",");
    const hasPieces = kind === "lines" || kind === "diagram" || kind === "concept";
    const keepsLines = kind === "code" || hasPieces;
    const written = keepsLines
      ? printable(raw).trimEnd()
      : printable(raw)
          .trim()
          .replace(/(?<! ) +\n/g, "\n");
    if (!written && isOptional) return undefined;
    const key = String(path.findLast((step) => typeof step === "string"));
    const endLine = isNode(node) ? this.block.endLineOf(node) : at.line;
    const value: Value = { ...at, endLine, path, key, kind, written };
    this.values.push(value);
    if (hasPieces) this.addPieces(value, (node as Scalar).type === "BLOCK_LITERAL");

    const replaced = (text: string): Edit[] =>
      (node as Scalar).type === "PLAIN" && this.block.isUnshifted(at, raw) ? [{ ...at, length: raw.length, text }] : [];
    if (kind === "number") return this.number(written, at, path, replaced);
    if (schema instanceof z.ZodEnum || schema instanceof z.ZodLiteral)
      return this.choice(written, schema, at, path, isOptional);
    if ((node as Scalar | null)?.type === "PLAIN" && (raw !== parsed || (kind === "text" && RETYPED.test(raw)))) {
      const message = `Other YAML readers would turn ${raw} into another value.`;
      this.report("needs-quotes", at, message, "Put it in quotes; `check --fix` does.", replaced(`"${raw}"`));
    }
    return written;
  }

  /** Each piece of a field's words becomes a text on its own line, so that it is traced and reported there. */
  private addPieces(whole: Value, isBlock: boolean): void {
    const placeOf = (line: number): Position => (isBlock ? { line: whole.line + 1 + line, column: 1 } : whole);
    const readDiagram = whole.kind === "concept" ? readConceptMermaid : readMermaid;
    const read = whole.kind === "lines" ? readTextLines(whole.written) : readDiagram(whole.written);
    if (read instanceof MermaidError) {
      this.report("diagram-syntax", placeOf(read.line), read.message, read.fix);
      return;
    }
    const pieces: Words[] = Array.isArray(read) ? read : wordsOfDiagram(read);
    for (const { text, line } of pieces) {
      const at = placeOf(line);
      this.values.push({ ...whole, ...at, endLine: at.line, path: [...whole.path, line], kind: "text", written: text });
    }
  }

  private choice(
    written: string,
    schema: z.ZodEnum | z.ZodLiteral,
    at: Position,
    path: Path,
    isOptional: boolean,
  ): unknown {
    const options = (schema instanceof z.ZodEnum ? schema.options : [...schema.values]).map(String);
    const chosen = options.find((option) => normalKey(option) === normalKey(written));
    if (chosen) return chosen;
    const message = `${pathName(path)} cannot be "${shorten(written, 40)}"${isOptional ? ", so it is ignored" : ""}.`;
    return this.report(isOptional ? "field-ignored" : "field-invalid", at, message, chooseFrom(written, options));
  }

  private number(written: string, at: Position, path: Path, replaced: (text: string) => Edit[]): number | undefined {
    const digits = written.replace("−", "-");
    // One that reads two ways is settled once the language and the story are known.
    const value = /^[-+]?(?:\d{1,15}(?:[.,]\d+)?|\.\d+)$/.test(digits) ? Number(digits.replace(",", ".")) : undefined;
    if (value === undefined) {
      const fix = "Write digits with a decimal point and no grouping, such as 1850.5; a unit goes in `unit`.";
      return this.report(
        "field-invalid",
        at,
        `${pathName(path)} must be a plain number, not "${shorten(written, 30)}".`,
        fix,
      );
    }
    if (digits.includes(",") && !/^[-+]?[1-9]\d{0,2},\d{3}$/.test(digits)) {
      this.report(
        "number-form",
        at,
        `${written} is read as ${value}.`,
        "Write it with a decimal point.",
        replaced(String(value)),
      );
    }
    return value;
  }

  private report(rule: ReadingRule, at: Position, message: string, fix: string, edits?: Edit[]): undefined {
    if (rule === "field-invalid" || rule === "diagram-syntax") this.isBroken = true;
    this.problems.push({ rule, at, message, fix, edits });
    return undefined;
  }
}
