// Damaged and made-up inputs for each parser of our own. A parser may refuse one, but only in words.
import { readdirSync } from "node:fs";
import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { InputError } from "../scripts/base/finding.ts";
import { packageFile } from "../scripts/base/package-files.ts";
import { readText, type TextFile } from "../scripts/base/read-text.ts";
import { readConceptMermaid } from "../scripts/brief/mermaid/concept.ts";
import { readMermaid } from "../scripts/brief/mermaid/mermaid.ts";
import { readBrief } from "../scripts/brief/read-brief.ts";
import { evaluate, FormulaError } from "../scripts/check/trace/formula.ts";
import { readFigures } from "../scripts/figures/read-figures.ts";
import { KINDS } from "../scripts/kinds/kinds.ts";
import { themeFrom } from "../scripts/theme/load-theme.ts";

const textOf = (...path: string[]): string => readText(packageFile(...path)).text;
export const fileOf = (path: string, text: string): TextFile => ({ path, text, encoding: "utf-8", hasMark: false });

const piecesOf = (pieces: string): fc.Arbitrary<string> =>
  fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...pieces.split("¦"), "__proto__", "constructor", " ", "\n") },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 3 }) },
  );

const madeOf = (pieces: string, maxLength: number): fc.Arbitrary<string> =>
  fc.array(piecesOf(pieces), { maxLength, size: "max" }).map((list) => list.join(""));

/** A sound text with up to six places cut, overwritten, or filled with a piece many times over. */
export function damaged(sound: string[], pieces: string): fc.Arbitrary<string> {
  const harm = fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(24), madeOf(pieces, 3), fc.constantFrom(1, 1, 1, 1, 2, 60));
  return fc.tuple(fc.constantFrom(...sound), fc.array(harm, { minLength: 1, maxLength: 6 })).map(([start, harms]) =>
    harms.reduce((text, [share, cut, piece, times]) => {
      const at = Math.floor((text.length * share) / 10_000);
      return text.slice(0, at) + piece.repeat(times) + text.slice(at + cut);
    }, start),
  );
}

/** Each unit of each example, under its own front matter. */
const BRIEFS = KINDS.flatMap(({ format }) => {
  const [front, ...units] = textOf("libraries", "examples", `${format.type}.md`).split(/^(?=## )/m);
  return units.map((unit) => front + unit);
});

const THEMES = [
  ...readdirSync(packageFile("libraries", "themes")).map((name) => textOf("libraries", "themes", name, "theme.md")),
  '{"theme_name":"Own","colors":{"background":"#fff","text":"#111","accent":"rgb(0, 90, 200)"},"fonts":{"headers":"Inter","body":"Inter"},"radius":"4px"}',
];

const MERMAID = [
  'flowchart LR\n  subgraph s [Lane]\n  A[One] -->|yes| B{Two?}\n  end\n  B -. no .-> C(("Three")) & D[(Four)]\n  classDef x fill:#f00',
  "gantt\n  dateFormat YYYY-MM-DD\n  section One\n  Plan :done, a, 2027-01-01, 30d\n  Build :crit, after a, 2w\n  Go :milestone, 2027-04-01, 0d",
  'pie title Shares\n  "One" : 40\n  "Two" : 60.5',
  "mindmap\n  root((Idea))\n    One\n      Two\n    Three",
  "timeline\n  title Years\n  2026 : One : Two\n  2027 : Three",
];

const FORMATS = KINDS.map((kind) => kind.format);

interface Parser {
  inputs: fc.Arbitrary<string>;
  parse: (text: string) => unknown;
}

export const PARSERS: Record<string, Parser> = {
  brief: {
    inputs: damaged(
      BRIEFS,
      ":¦: ¦- ¦  ¦\t¦[¦]¦{¦}¦\"¦'¦&a ¦*a¦<<: ¦!!set ¦? ¦|¦>¦#¦```¦```yaml\n¦---\n¦## Slide 1¦null¦1e999¦,",
    ),
    parse: (text) => readBrief(fileOf("brief.md", text), FORMATS),
  },
  numbers: {
    inputs: madeOf(
      "0¦1¦7¦000¦99¦2027¦.¦,¦'¦’¦\u00A0¦\u202F¦-¦–¦−¦+¦/¦:¦%¦€¦$¦k¦M¦bn¦ Mio.¦ million¦ lakh¦万¦亿¦三¦十¦５¦٣¦½¦²¦x¦e¦ one¦ twenty¦ hundred¦ half¦ of ¦ to ¦ in ¦drei¦und¦zig¦ May¦Q¦(¦)",
      14,
    ),
    parse: (text) => {
      for (const figure of ["en", "de", "zh"].flatMap((language) => readFigures(text, language)))
        if (Number.isNaN(figure.value)) throw new Error(`"${figure.text}" is read as NaN`);
    },
  },
  formulas: {
    inputs: madeOf("0¦1¦25¦.¦,¦%¦+¦-¦*¦×¦/¦÷¦^¦(¦)¦((((¦=¦€¦sum¦e¦process.exit()", 20),
    parse: (text) => {
      const value = evaluate(text, (written) => Number.parseFloat(written) || 0);
      if (!Number.isFinite(value)) throw new Error(`It comes to ${value}`);
    },
  },
  themes: {
    inputs: damaged(
      THEMES,
      '#¦## ¦#12¦#00000000¦rgb(¦hsl(¦)¦-1¦1e999¦%¦**¦`¦:¦- ¦|¦"¦{¦}¦[¦]¦,¦null¦px¦Accent¦Background¦Font',
    ),
    parse: (text) => themeFrom(fileOf(text.startsWith("{") ? "design-variables.json" : "theme.md", text)),
  },
  mermaid: {
    inputs: damaged(
      MERMAID,
      '-->¦---¦==>¦-.¦|¦[¦]¦(¦)¦{¦}¦"¦&¦;¦:¦,¦%%¦subgraph ¦end\n¦after a¦after ¦9999999d¦2027-13-45¦A¦-1¦<br>¦#35;¦@{',
    ),
    parse: (text) => [readMermaid(text), readConceptMermaid(text)],
  },
};

export interface Fuzzed {
  crashes: { text: string; error: string }[];
  refused: number;
  slowestMs: number;
}

const BATCH = 1000;
const HANG_MS = 10_000;

export function* samplesOf(inputs: fc.Arbitrary<string>, count: number, seed: number): Generator<string> {
  for (let done = 0; done < count; done += BATCH)
    yield* fc.sample(inputs, { numRuns: Math.min(BATCH, count - done), seed: seed + done });
}

export const crashOf = (text: string, error: unknown): Fuzzed["crashes"][number] => ({
  text,
  error: String((error as Error).stack)
    .split("\n", 3)
    .join("\n"),
});

export function fuzz({ inputs, parse }: Parser, numRuns: number, seed: number): Fuzzed {
  const result: Fuzzed = { crashes: [], refused: 0, slowestMs: 0 };
  const [context, call] = [createContext(), new Script("work()")];
  for (const text of samplesOf(inputs, numRuns, seed)) {
    const start = performance.now();
    try {
      context.work = (): unknown => parse(text);
      // Only a script's time-out can end a loop or a regular expression that never returns.
      call.runInContext(context, { timeout: HANG_MS });
    } catch (error) {
      if (error instanceof InputError || error instanceof FormulaError) result.refused++;
      else result.crashes.push(crashOf(text, error));
    }
    result.slowestMs = Math.max(result.slowestMs, performance.now() - start);
  }
  return result;
}
