// Damaged and made-up designed units, taken from their fences through to every writer.
import fc from "fast-check";
import { InputError } from "../scripts/base/finding.ts";
import { packageFile } from "../scripts/base/package-files.ts";
import { readText } from "../scripts/base/read-text.ts";
import { stopsDrawing } from "../scripts/check/run-rules.ts";
import { HTML_ELEMENTS, SVG_ELEMENTS } from "../scripts/design/accepted/elements.ts";
import { FUNCTIONS, PROPERTIES } from "../scripts/design/accepted/properties.ts";
import { SHORTHANDS } from "../scripts/design/css/shorthands.ts";
import { examine } from "../scripts/verbs/examine.ts";
import { write } from "../scripts/writers/writers.ts";
import { crashOf, damaged, type Fuzzed, fileOf, samplesOf } from "./fuzzing.ts";

const EXAMPLE = packageFile("libraries", "examples", "designed-brief.md");
const [FRONT = "", ...SLIDES] = readText(EXAMPLE).text.split(/^(?=## )/m);

const one = (choices: string): fc.Arbitrary<string> => fc.constantFrom(...choices.split("¦"));
const few = (item: fc.Arbitrary<string>, most: number, gap: string = " "): fc.Arbitrary<string> =>
  fc.array(item, { maxLength: most }).map((all) => all.join(gap));

const length = one("0¦1px¦12px¦40px¦300px¦-8px¦.01px¦1e6px¦2em¦50%¦100%¦-20%¦calc(100% - 9px)¦min(5vw,9%)");
const number = one("0¦1¦2¦.5¦-1¦7¦40¦300¦1e9¦1e-9");
const colour = one("red¦#1238¦transparent¦currentcolor¦var(--accent)");
const call = (names: string[]): fc.Arbitrary<string> =>
  fc
    .tuple(
      fc.constantFrom(...names),
      few(few(fc.oneof(length, number, colour, one("45deg¦to left¦at¦circle¦round¦n")), 2), 4, ","),
    )
    .map(([name, inner]) => `${name}(${inner})`);

const valueOfKind = (kind: string): fc.Arbitrary<string> =>
  kind in FUNCTIONS
    ? fc.oneof(
        call(FUNCTIONS[kind as "<shape>"]),
        kind === "<track>"
          ? one("1fr¦0fr¦repeat(999,1px)¦repeat(auto-fit,minmax(0,1fr))¦repeat(auto-fill,0)")
          : call(FUNCTIONS[kind as "<shape>"]),
      )
    : ({ "<length>": length, "<percentage>": length, "<number>": number, "<colour>": colour }[kind] ??
      one(
        {
          "<reference>": "url(#a)¦url(#b)",
          "<string>": "'a b'¦'7%'¦''",
          "<name>": "a¦n¦Jost",
          "<angle>": "30deg¦90deg",
        }[kind] ?? kind,
      ));

const declaration = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .constantFrom(...PROPERTIES)
      .chain(([name, { accepts, isList }]) =>
        fc
          .array(fc.constantFrom(...accepts).chain(valueOfKind), { minLength: 1, maxLength: isList ? 3 : 1 })
          .map((values) => `${name}:${values.join(" ")}`),
      ),
  },
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.constantFrom(...SHORTHANDS.keys()), few(fc.oneof(length, colour, one("solid¦dashed¦/¦auto¦span 2")), 3))
      .map((pair) => pair.join(":")),
  },
  {
    weight: 3,
    arbitrary: one(
      "display:flex¦display:grid¦display:inline-block¦position:absolute¦position:relative¦overflow:hidden¦background:#cde¦border:3px dotted",
    ),
  },
);

const words = one(
  "Frost took 23%¦7¦3%¦渡轮，港口。¦a&shy;b &amp; c¦ ¦\n¦“For the first April”¦שלום 12¦🌸¦x\u200By¦https://example.org/a",
);
const attributeValue = fc.oneof(
  number,
  length,
  one("#a¦#b¦a¦b¦0 0 10 10¦M0 0L9 9a5 5 0 1 1 4 0z¦m1 1h0¦0,0 5,9 9,0¦userSpaceOnUse¦auto¦rotate(30)¦scale(0)"),
);

function elementsOf(
  table: ReadonlyMap<string, string[]>,
  common: string,
  depth: number,
  inner: (depth: number) => fc.Arbitrary<string>,
): fc.Arbitrary<string> {
  return fc.constantFrom(...table.keys(), ...common.split(" ")).chain((tag) => {
    const names = [...(table.get(tag) ?? []), "id", "class", "data-value", "data-scale"];
    const attributes = few(
      fc.tuple(fc.constantFrom(...names), attributeValue).map(([name, value]) => `${name}="${value}"`),
      5,
    );
    return fc
      .tuple(attributes, few(declaration, 4, ";"), depth ? few(inner(depth - 1), 4, "") : words)
      .map(([own, style, content]) => `<${tag} ${own} style="${style}">${content}</${tag}>`);
  });
}

const drawn = (depth: number): fc.Arbitrary<string> => elementsOf(SVG_ELEMENTS, "g g use rect path text", depth, drawn);
const marked = (depth: number): fc.Arbitrary<string> =>
  fc.oneof(
    words,
    elementsOf(HTML_ELEMENTS, "div div div p span span table ul li", depth, marked),
    elementsOf(HTML_ELEMENTS, "div span", depth, marked),
    few(drawn(Math.min(2, depth)), 4, "").map((art) => `<svg viewBox="0 0 90 60">${art}</svg>`),
  );

const rule = fc
  .tuple(one(".a¦.b::before¦div::after¦p::first-letter¦li::marker¦*¦section¦body"), few(declaration, 4, ";"))
  .map(([selector, body]) => `${selector}{content:"7";${body}}`);

const invented = fc
  .tuple(one("presentation¦presentation¦web"), few(rule, 3, "\n"), few(marked(3), 3, "\n"))
  .map(
    ([type, css, html]) =>
      `---\ntype: ${type}-brief\nsource_path: orchard-story.md\n---\n\`\`\`css\n${css}\n\`\`\`\n## ${type === "web" ? "Section" : "Slide"} 1\n\`\`\`html\n${html}\n\`\`\`\n`,
  );

export const DESIGNS = fc.oneof(
  { weight: 3, arbitrary: invented },
  {
    weight: 1,
    arbitrary: damaged(
      SLIDES.map((slide) => FRONT + slide),
      '<¦>¦</¦<svg>¦<table>¦<td>¦"¦{¦}¦(¦)¦;¦:¦var(--a)¦--a:var(--a);¦url(¦@media¦\\¦/*¦-¦1e999¦%¦ data-block¦ data-field="a.b"¦&#0;',
    ),
  },
);

/** A unit that cannot be laid out is a finding for a user, and a crash here. Each input goes to one of its kind's formats. */
export async function fuzzDesigns(count: number, seed: number): Promise<Fuzzed> {
  const result: Fuzzed = { crashes: [], refused: 0, slowestMs: 0 };
  let index = 0;
  for (const text of samplesOf(DESIGNS, count, seed)) {
    const start = performance.now();
    try {
      const { findings, scene, kind } = await examine(fileOf(EXAMPLE, text), {});
      const failure = findings.find(({ message }) => message.includes("cannot be laid out"));
      if (failure) throw new Error(failure.message);
      if (findings.some(stopsDrawing)) result.refused++;
      else await write(scene, kind.formats[index++ % kind.formats.length] ?? "", { scale: 0.5 });
    } catch (error) {
      if (error instanceof InputError) result.refused++;
      else result.crashes.push(crashOf(text, error));
    }
    result.slowestMs = Math.max(result.slowestMs, performance.now() - start);
  }
  return result;
}
