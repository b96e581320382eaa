// A CSS value as a list of words, strings and functions.
import parseValue, { type Node } from "postcss-value-parser";

export interface Token {
  kind: "word" | "string" | "function" | "comma" | "slash";
  /** A word, a string's content, or a function's name. */
  text: string;
  args: Token[];
  /** As it was written. */
  source: string;
}

const KEPT = 20_000;
const known = new Map<string, Token[]>();

export function tokensOf(value: string): Token[] {
  let tokens = known.get(value);
  if (!tokens) {
    if (known.size > KEPT) known.clear();
    tokens = converted(parseValue(value).nodes);
    known.set(value, tokens);
  }
  return tokens;
}

const converted = (nodes: Node[]): Token[] =>
  nodes.flatMap((node): Token[] => {
    if (node.type === "space" || node.type === "comment") return [];
    const source = parseValue.stringify(node).trim();
    if (node.type === "function") return [{ kind: "function", text: node.value, args: converted(node.nodes), source }];
    if (node.type === "string") return [{ kind: "string", text: withoutEscapes(node.value), args: [], source }];
    const kind = source === "," ? "comma" : source === "/" ? "slash" : "word";
    return [{ kind, text: source, args: [], source }];
  });

const withoutEscapes = (text: string): string =>
  text.replace(/\\(?:([\da-f]{1,6})\s?|\n|(.))/gi, (_, hex?: string, character?: string) => {
    const code = Number.parseInt(hex ?? "", 16);
    if (!hex) return character ?? "";
    return code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : "\uFFFD";
  });

export function splitAt(tokens: Token[], kind: "comma" | "slash"): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens)
    if (token.kind === kind) parts.push([]);
    else parts.at(-1)?.push(token);
  return parts;
}

export const sourceOf = (tokens: Token[]): string => tokens.map((token) => token.source).join(" ");

/** The items of a list such as a box's shadows or the layers of its background. */
export const layersOf = (value: string): Token[][] => splitAt(tokensOf(value), "comma");

export const allTokens = (tokens: Token[]): Token[] => tokens.flatMap((token) => [token, ...allTokens(token.args)]);

const VERBATIM = /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^)"']*\)|--[\w-]+)/i;

/** Changes a value, but not its strings, its addresses or the names of its variables. */
export const outsideStrings = (value: string, change: (part: string) => string): string =>
  value
    .split(VERBATIM)
    .map((part, index) => (index % 2 ? part : change(part)))
    .join("");

export const addressOf = (token: Token | undefined): string | undefined =>
  token?.kind === "function" && token.text.toLowerCase() === "url" ? (token.args[0]?.text.trim() ?? "") : undefined;
