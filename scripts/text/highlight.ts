import { createRequire } from "node:module";
import type * as Prism from "prismjs";
import type { Run } from "./runs.ts";

const TONES: [tokens: RegExp, tone: Run["tone"]][] = [
  [/^(?:comment|prolog|doctype|punctuation)$/, "muted"],
  [/^(?:keyword|key|tag|property|selector|atrule|important|builtin|function|attr-name|inserted|title)$/, "accentText"],
  [/^(?:string|char|number|boolean|constant|regex|attr-value|scalar|datetime|url|deleted|null)$/, "literal"],
];
const OTHER_NAMES: Record<string, string> = {
  rs: "rust",
  "c++": "cpp",
  "c#": "csharp",
  golang: "go",
  zsh: "bash",
  console: "bash",
  tf: "hcl",
  jsonc: "json",
};
// Some grammars are slow on long input, and no page holds more.
const LONGEST = 8000;

/** Code as runs in a few tones. A language that Prism does not know stays plain. */
export function highlight(code: string, language: string | undefined): Run[] {
  if (!language || code.length > LONGEST) return [{ text: code }];
  const require = createRequire(import.meta.url);
  const prism: typeof Prism = require("prismjs/components/prism-core.js");
  const known: Record<string, { alias?: string | string[] }> = require("prismjs/components.json").languages;
  const lower = language.toLowerCase();
  const wanted = Object.hasOwn(OTHER_NAMES, lower) ? OTHER_NAMES[lower] : lower;
  const id = Object.keys(known).find((name) => name !== "meta" && [name, known[name]?.alias].flat().includes(wanted));
  if (id) require("prismjs/components/index.js")([id]);
  const grammar = id && prism.languages[id];
  return grammar ? runsOf(prism.tokenize(code, grammar)) : [{ text: code }];
}

function runsOf(stream: Prism.TokenStream, tone?: Run["tone"]): Run[] {
  if (typeof stream === "string") return [tone ? { text: stream, tone } : { text: stream }];
  if (Array.isArray(stream)) return stream.flatMap((token) => runsOf(token, tone));
  const names = [stream.type, stream.alias ?? []].flat();
  return runsOf(stream.content, TONES.find(([tokens]) => names.some((name) => tokens.test(name)))?.[1] ?? tone);
}
