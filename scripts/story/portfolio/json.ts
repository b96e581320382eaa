// JSON whose values know their lines.
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { InputError } from "../../base/finding.ts";
import { printable } from "../../text/words.ts";

export const isJson = (path: string, text: string): boolean => /\.json$/i.test(path) || /^\s*\{\s*"/.test(text);

const MAX_DEPTH = 200;

export class Json {
  private constructor(
    private readonly node: Node,
    /** Where each line begins. */
    private readonly starts: number[],
  ) {}

  static parse(text: string, path: string): Json {
    const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
    if (new RegExp(`(?:[[{]\\s*(?:"[^"]*"\\s*:\\s*)?){${MAX_DEPTH}}`).test(text))
      throw new InputError(`The JSON is nested more than ${MAX_DEPTH} deep.`, "Flatten it.", path);
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (root && !error) return new Json(root, starts);
    const line = starts.findLastIndex((start) => start <= (error?.offset ?? 0));
    const cause = error ? printParseErrorCode(error.error).replace(/(?<=[a-z])(?=[A-Z])/g, " ") : "no value";
    const column = (error?.offset ?? 0) - (starts[line] ?? 0) + 1;
    const problem = `The JSON is broken in column ${column}: ${cause.toLowerCase()}.`;
    throw new InputError(problem, "Mend it there, or export the file again.", path, line + 1);
  }

  get line(): number {
    let [low, high] = [0, this.starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.starts[middle] ?? 0) <= this.node.offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  get value(): unknown {
    return getNodeValue(this.node);
  }

  get type(): Node["type"] {
    return this.node.type;
  }

  /** A string that is not blank, or a number as it would be written. */
  get text(): string | undefined {
    const { type, value } = this.node;
    return (type === "string" || type === "number" ? printable(String(value)).trim() : "") || undefined;
  }

  get items(): Json[] {
    return this.type === "array" ? (this.node.children ?? []).map((child) => new Json(child, this.starts)) : [];
  }

  get entries(): [string, Json][] {
    return (this.type === "object" ? (this.node.children ?? []) : []).flatMap(({ children: [key, value] = [] }) =>
      key && value ? [[String(key.value), new Json(value, this.starts)]] : [],
    );
  }

  /** The first of these keys that is there, in any case; one that holds null only if there is no other. */
  get(...keys: string[]): Json | undefined {
    const { entries } = this;
    const found = keys.flatMap((key) => entries.find(([name]) => name.toLowerCase() === key)?.[1] ?? []);
    return found.find(({ type }) => type !== "null") ?? found[0];
  }

  *leaves(): Generator<Json> {
    if (this.type !== "array" && this.type !== "object") yield this;
    for (const child of [...this.items, ...this.entries.map(([, value]) => value)]) yield* child.leaves();
  }
}
