import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  YAMLMap,
} from "yaml";
import type { Position } from "../base/finding.ts";
import { LIMITS } from "../base/limits.ts";
import { Memory } from "../base/remember.ts";
import { protectText } from "./as-written.ts";
import type { Path, ReadingProblem } from "./brief.ts";
import { type KeyForm, normalKey } from "./fields.ts";
import { type Excess, excessOf, excessOfText } from "./yaml-limits.ts";

const REMEDIES: Record<string, string> = {
  BAD_INDENT: "Line it up with the fields beside it.",
  BLOCK_AS_IMPLICIT_KEY: "Line the next field up with this one, or put this value in quotes.",
  MISSING_CHAR: "Write each field as `key: value` and each item as `- item`, lined up with its neighbours.",
  MULTILINE_IMPLICIT_KEY: "Write each field as `key: value`; indent a line that goes on from the one above.",
};

function parse(text: string): { document: Document; counter: LineCounter; excess?: Excess } {
  const counter = new LineCounter();
  // The failsafe schema keeps every scalar a string, so 64.000 stays 64.000.
  const options = { schema: "failsafe", lineCounter: counter, uniqueKeys: false, prettyErrors: false } as const;
  const early = excessOfText(text);
  const document = parseDocument(text.slice(0, early?.offset), options);
  return { document, counter, excess: early ?? excessOf(document) };
}

const parsed = new Memory<ReturnType<typeof parse>>(300);

/** One parsed YAML block that knows where in the brief its nodes stand. */
export class YamlBlock {
  private aliases = 0;

  private constructor(
    readonly root: YAMLMap,
    private readonly document: Document,
    private readonly text: string,
    private readonly counter: LineCounter,
    private readonly lines: string[],
    private readonly firstLine: number,
    private readonly otherNames: Record<string, string>,
  ) {}

  static parse(
    lines: string[],
    firstLine: number,
    reading: { forms: Map<string, KeyForm>; aliases: Record<string, string>; problems: ReadingProblem[] },
  ): YamlBlock | undefined {
    const text = protectText(lines, firstLine, reading.forms, reading.problems);
    if (text === undefined) return undefined;
    const { document, counter, excess } = parsed.get(
      () => text,
      () => parse(text),
    );
    const { contents, errors } = document;
    const block = new YamlBlock(
      isMap(contents) ? contents : new YAMLMap(),
      document,
      text,
      counter,
      lines,
      firstLine,
      reading.aliases,
    );
    if (excess) {
      const { offset, ...words } = excess;
      reading.problems.push({ rule: "yaml-syntax", at: block.positionAt(offset), ...words });
      return undefined;
    }
    const [error] = errors;
    if (!error && (!contents || isMap(contents))) return block;
    reading.problems.push({
      rule: "yaml-syntax",
      at: block.positionAt(Math.min(error?.pos[0] ?? 0, text.trimEnd().length)),
      message: error ? `The YAML is broken: ${error.message}.` : "The YAML block holds no fields.",
      fix: REMEDIES[error?.code ?? "MISSING_CHAR"] ?? "Mend this line, or put its value in quotes.",
    });
    return undefined;
  }

  /** The text of a top-level field, with its place. */
  field(key: string): { text: string; at: Position } | undefined {
    const pair = this.root.items.find(
      (item) => isScalar(item.key) && this.alias(normalKey(String(item.key.value)), []) === key,
    );
    const text = isScalar(pair?.value) ? String(pair.value.value ?? "").trim() : "";
    return pair && text ? { text, at: this.positionOf(pair.value) } : undefined;
  }

  isList(key: string): boolean {
    return this.root.items.some(
      (item) => isScalar(item.key) && normalKey(String(item.key.value)) === key && isSeq(item.value),
    );
  }

  /** The top-level fields whose keys match, each as a block of its own; `block` is absent where it holds no fields. */
  held(keys: RegExp): { key: string; at: Position; block?: YamlBlock }[] {
    const { document, text, counter, lines, firstLine, otherNames } = this;
    return this.root.items.flatMap((pair) => {
      const key = normalKey(isScalar(pair.key) ? String(pair.key.value) : "");
      const root = this.resolve(pair.value);
      const block = isMap(root)
        ? new YamlBlock(root, document, text, counter, lines, firstLine, otherNames)
        : undefined;
      return keys.test(key) ? [{ key, at: this.positionOf(pair.key), block }] : [];
    });
  }

  /** A unit's field may have another name, as `type` has in `Layout`. */
  alias(key: string, path: Path): string {
    return path.length === 0 && Object.hasOwn(this.otherNames, key) ? (this.otherNames[key] ?? key) : key;
  }

  /** What an alias stands for. One that is reached through too many others is left as text. */
  resolve(node: unknown): unknown {
    return isAlias(node) && this.aliases++ < LIMITS.aliases ? (node.resolve(this.document) ?? node) : node;
  }

  positionOf(node: unknown): Position {
    return this.positionAt(isNode(node) ? (node.range?.[0] ?? 0) : 0);
  }

  endLineOf(node: Node): number {
    return this.positionAt(Math.max(node.range?.[0] ?? 0, (node.range?.[1] ?? 0) - 1)).line;
  }

  sourceOf(node: unknown): string {
    return isNode(node) && node.range ? this.text.slice(node.range[0], node.range[1]) : "";
  }

  /** True for `a: b` between the brackets of a list, which was meant as text. */
  isInline(node: YAMLMap): boolean {
    return !!node.flow && !this.sourceOf(node).startsWith("{");
  }

  /** Whether the brief itself has `text` at this place. */
  isUnshifted(at: Position, text: string): boolean {
    return !!this.lines[at.line - this.firstLine]?.startsWith(text, at.column - 1);
  }

  private positionAt(offset: number): Position {
    const { line, col } = this.counter.linePos(offset);
    return { line: this.firstLine + Math.max(1, line) - 1, column: Math.max(1, col) };
  }
}
