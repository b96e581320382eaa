// Figures that claim nothing: page numbers, the numbers of steps and sections, and the ticks of an axis.
import { groupBy } from "../../base/lists.ts";
import { readFigures } from "../../figures/read-figures.ts";
import { bottomOf, centreOf, rightOf } from "../../scene/geometry.ts";
import { classesOf, closest, type Element, elementsIn, textOf } from "../markup/elements.ts";
import type { Reading } from "./readings.ts";
import type { UnitFacts } from "./shown.ts";

const blank = (found: string): string => " ".repeat(found.length);

const STEPS =
  /^\s*(?:step|part|phase|chapter|section|stage|lesson|fig|exhibit|schritt|teil|kapitel|stufe|abb|第|步骤|阶段|图|1[.)、])/i;
/** A number that opens a text, after one word at most. */
const ORDINAL =
  /^\s*(?:\p{L}{1,14}\.?\s*|#)?(\d\d?)(?:(?:\s+(?:of|von)\s+\d\d?)?\s*$|[.):、]\s*(?!\d)|\s*[·|—–/]\s+(?!\d)|\s*[步章]|\n)/u;
const PHONE = /(?<![\d.,])(?:\+\d{1,3}|\(\d{2,5}\)|(?<=\b(?:tel|phone|fon|电话)\.?[:：]?\s*)\d)[\d ()/.-]{6,18}\d/gi;

const lookOf = (element: Element): string => `${element.tag} ${classesOf(element)[0]}`;
const numberIn = (text: string): number => Number(ORDINAL.exec(text)?.[1]);

export const leadingNumbersIn = (root: Element): Set<string> =>
  new Set(
    elementsIn(root).flatMap((element) =>
      element.children.length < 8 ? `${lookOf(element)} ${numberIn(textOf(element))}` : [],
    ),
  );

/** Whether these go up by ones, from 1 or in a series that runs through the units. */
function countsUp(run: Reading[], { all, own }: UnitFacts["series"]): boolean {
  const numbers = run.map(({ text }) => numberIn(text));
  const [[first], [start = 0]] = [run, numbers];
  if (!first || !start || !numbers.every((value, index) => value === start + index)) return false;
  if (start === 1 && (run.length > 1 || STEPS.test(first.text))) return true;
  const has = (units: Set<string>[], value: number): boolean =>
    units.some((unit) => unit.has(`${lookOf(first.element)} ${value}`));
  return start === 1
    ? has(all.slice(own + 1), 2)
    : Array.from({ length: start - 1 }, (_, index) => index + 1).every((value) => has(all.slice(0, own), value));
}

/** Blanks them out, in place. `isPaired` tells whether the markup gives a reading a label. */
export function blankGivens(readings: Reading[], isPaired: (reading: Reading) => boolean, facts: UnitFacts): void {
  const { number, pages, sheet, series, language } = facts;
  for (const tick of ticksAmong(
    readings.filter((reading) => reading.size <= sheet.floor.body * 1.5 && !isPaired(reading)),
    language,
  ))
    tick.text = blank(tick.text);
  const page = new RegExp(
    String.raw`(?<=^\s*|[·|—–•]\s*|\s{2})(?:(?:p\.|page|slide|seite|folie|s\.|第)\s*)?0*${number}(?:\s*页|\s*(?:/|\||of|von|—|–)\s*0*${pages})?(?=\s*$|\s*[·|—–•]\s)`,
    "gi",
  );
  const numbered = readings.filter(({ text }) => ORDINAL.test(text));
  const alike = [
    groupBy(numbered, ({ element, size }) => `${lookOf(element)} ${size}`),
    groupBy(numbered, ({ size }) => size),
    groupBy(numbered, ({ element }) => lookOf(element)),
  ];
  for (const run of alike.flatMap((groups) => [...groups.values()]).filter((some) => countsUp(some, series)))
    for (const reading of run) reading.text = reading.text.replace(ORDINAL, (found) => found.replace(/\d/g, " "));
  for (const reading of readings) {
    if (reading.size <= sheet.floor.body * 1.5 && !closest(reading.element, ({ tag }) => tag === "td" || tag === "dd"))
      reading.text = reading.text.replace(page, blank);
    reading.text = reading.text
      .replace(/(?<![\d.,:/-])0[1-9](?![.,:/-]?\d|\s*%)(?:\s*\/\s*[01]\d(?!\d))?/g, blank)
      .replace(PHONE, blank);
    // An address is the user's own, but for a share or a sum.
    if (closest(reading.element, ({ tag }) => tag === "address"))
      reading.text = reading.text.replace(/\S*(?:https?:|www\.)\S+|(?<![$€£¥\d.,])\b\d+\b(?![.,]\d|\s*[%€])/g, blank);
  }
}

/** Round figures of one size, in a line, as far apart as their values are. */
function ticksAmong(readings: Reading[], language: string): Reading[] {
  const figures = readings.flatMap((reading) => {
    const text = reading.text.trim();
    const [figure, other] = text.length <= 12 && /\d/.test(text) ? readFigures(text, language) : [];
    return figure && !other && text.length - figure.text.length <= 3
      ? { reading, value: figure.value * (/^[-−–]/.test(text) ? -1 : 1) }
      : [];
  });
  const edges = [
    [0, ({ bounds }: Reading) => bottomOf(bounds)],
    ...[
      ({ bounds }: Reading) => bounds.x,
      ({ bounds }: Reading) => rightOf(bounds),
      ({ bounds }: Reading) => centreOf(bounds)[0],
    ].map((edge) => [1, edge] as const),
  ] as const;
  return edges.flatMap(([axis, edge]) =>
    [
      ...groupBy(figures, ({ reading }) => `${Math.round(reading.size)} ${Math.round(edge(reading) / 3)}`).values(),
    ].flatMap((line) => {
      const placeOf = ({ reading }: (typeof line)[number]): number => centreOf(reading.bounds)[axis];
      line.sort((a, b) => placeOf(a) - placeOf(b));
      const ticks: Reading[] = [];
      // One line may hold the axes of several charts.
      for (let start = 0, end = 1; end < line.length; start = end++) {
        const [first, second] = [line[start], line[end]];
        if (!first || !second) break;
        const [step, pitch] = [second.value - first.value, placeOf(second) - placeOf(first)];
        const isNext = (at: number): boolean => {
          const [before, next] = [line[at - 1], line[at]];
          return (
            !!before &&
            !!next &&
            Math.abs(next.value - before.value - step) < Math.abs(step) * 1e-6 &&
            Math.abs(placeOf(next) - placeOf(before) - pitch) <= pitch * 0.1 + next.reading.bounds.width / 2
          );
        };
        while (isNext(end + 1)) end++;
        const isRound = /^(?:1|15|2|25|3|4|5|6)e/.test(Math.abs(step).toExponential(1).replace(/\.0?/, ""));
        const isOnGrid =
          Math.abs(first.value / step - Math.round(first.value / step)) < 1e-6 ||
          /^(?:19|20)\d\d$/.test(first.reading.text.trim());
        const run = line.slice(start, end + 1);
        if (isRound && isOnGrid && (run.length > 2 || run.some(({ value }) => !value)))
          ticks.push(...run.map(({ reading }) => reading));
      }
      return ticks;
    }),
  );
}
