import { groupBy } from "../../base/lists.ts";
import { type Brief, type Value, valueAt } from "../../brief/brief.ts";
import { type Figure, isSameValue } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/numerals.ts";
import { readFigures } from "../../figures/read-figures.ts";
import { bareWords, shorten } from "../../text/words.ts";
import { likeness } from "./compare.ts";
import type { Verdict } from "./evidence.ts";
import type { Fact, Facts } from "./facts.ts";
import { evaluate, FormulaError } from "./formula.ts";

/** 1, 100, 1000, and the calendar's. */
const CONSTANTS = [1, 100, 1000, 4, 7, 12, 24, 30, 52, 60, 365, 366, 3600];

export interface Derivation {
  at: Value;
  figure?: Figure;
  verdict: Verdict;
}

/** Works out each `derived` entry again. A later one may use the result of an earlier one. */
export function checkDerivations(brief: Brief, facts: Facts, given: Figure[]): Derivation[] {
  const known = [...given];
  return brief.units.flatMap((unit) =>
    unit.values
      .filter((value) => value.path[0] === "derived" && value.key === "value")
      .map((at) => {
        const formula = valueAt(unit, ...at.path.slice(0, -1), "from")?.written ?? "";
        const [figure] = readFigures(at.written, brief.language);
        const verdict = figure
          ? derive(figure, formula, brief.language, facts, known)
          : wrong(`"${at.written}" holds no number.`, "Give the figure as the text has it.");
        if (figure && !verdict.problem) known.push(figure);
        return { at, figure, verdict };
      }),
  );
}

const wrong = (message: string, fix: string): Verdict => ({
  status: "untraced",
  problem: { rule: "derived-wrong", message, fix },
});

/** `count(Bonn, Ulm)`: things that the story names in one paragraph. */
function counted(figure: Figure, list: string, facts: Facts): Verdict {
  const names = [
    ...new Set(
      list
        .split(/[,，、]/)
        .map(bareWords)
        .filter(Boolean),
    ),
  ];
  if (names.length !== figure.value) return wrong(`These are ${names.length}, not ${figure.text}.`, "Name each once.");
  const [first] =
    [...groupBy(facts.story.sentences, ({ group }) => group).values()].find((paragraph) => {
      const said = ` ${paragraph.map(({ text }) => bareWords(text)).join(" ")} `;
      return names.every((name) => said.includes(` ${name} `));
    }) ?? [];
  return first
    ? { status: "derived", source: { line: first.line, sentence: shorten(first.text, 400) } }
    : wrong(`No paragraph of the story names all ${names.length}.`, "Spell each as the story does.");
}

function derive(figure: Figure, formula: string, language: string, facts: Facts, known: Figure[]): Verdict {
  const list = /^\s*count\((.*)\)\s*$/s.exec(formula)?.[1];
  if (list) return counted(figure, list, facts);
  const inputs: (Fact | undefined)[] = [];
  const scales = new Set([1, figure.unit === "%" ? 100 : 1]);
  const operand = (written: string): number => {
    const [input, extra] = readFigures(written, language);
    if (!input || extra || input.start > 0 || /[^\p{L}\s]/u.test(written.slice(input.end)))
      throw new FormulaError(`"${written}" is not a number`);
    for (const value of [input.value, input.otherValue ?? input.value]) {
      // 0.23 may stand for 23%, and 11.4 for 11.4 million.
      const agrees = (other: Figure): boolean =>
        [1, other.magnitude ?? 1, other.unit === "%" ? 100 : 1].some((scale) =>
          isSameValue(value * scale, other.value),
        );
      const fact = facts.all.find((one) => agrees(one.figure));
      if (!fact && !known.some(agrees) && !CONSTANTS.includes(value)) continue;
      if (fact || known.some(agrees)) inputs.push(fact);
      if (fact?.figure.magnitude && !isSameValue(value, fact.figure.value)) scales.add(fact.figure.magnitude);
      return input.unit === "%" ? value / 100 : value;
    }
    throw new FormulaError(`${written} is not in the story`);
  };

  try {
    const result = Math.abs(evaluate(formula, operand));
    if (!inputs.length) throw new FormulaError("it uses no figure of the story");
    const results = [...scales].map((scale) => result * scale);
    const holds = (value: number): boolean =>
      Math.abs(value - figure.value) <= (figure.step / 2) * 1.0001 || !!likeness(figure, value, { step: 0 });
    if (results.some(holds))
      return {
        status: "derived",
        source: (inputs.find((fact) => !CONSTANTS.includes(fact?.figure.value ?? 1)) ?? inputs[0])?.source,
      };
    const isShare = figure.unit === "%" && !/\* ?100\b/.test(formula) && (result < 1 || formula.includes("/"));
    const truth =
      formatNumber(Number((isShare ? result * 100 : result).toPrecision(result > 1000 ? 12 : 4)), language) +
      (figure.unit === "%" ? "%" : "");
    return wrong(
      `${formula} is ${truth}, not ${figure.text}.`,
      `Write ${truth}, rounded if you like, here and in the text.`,
    );
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return wrong(
      `${figure.text} cannot be derived: ${error.message}.`,
      'Use + - * / and brackets on figures of the story, 1, 100, 1000 and calendar constants; or count what it names: "count(Bonn, Ulm)".',
    );
  }
}
