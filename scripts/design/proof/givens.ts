// Figures that claim nothing: page numbers, the numbers of steps and sections, and the ticks of an axis.
import { groupBy } from "../../base/lists.ts";
import { readFigures } from "../../figures/read-figures.ts";
import { bottomOf, centreOf, rightOf } from "../../scene/geometry.ts";
import { classesOf, closest } from "../markup/elements.ts";
import type { UnitFacts } from "./prove.ts";
import type { Reading } from "./readings.ts";

const blank = (found: string): string => " ".repeat(found.length);

const NAMED = String.raw`(?:(?:step|part|phase|chapter|section|stage|lesson|no\.?|nr\.?|fig(?:ure|\.)?|exhibit|schritt|teil|kapitel|stufe|abb\.?|第|步骤|阶段|图|#)\s*)`;
const ORDINAL = new RegExp(
  String.raw`^\s*${NAMED}?(\d\d?)(?:\s*$|[.):、]\s*(?!\d)|\s*[·|—–/]\s+(?!\d)|\s*[步章]|\n)`,
  "i",
);
const PHONE = /(?<![\d.,])(?:\+\d{1,3}|\(\d{2,5}\)|(?<=\b(?:tel|phone|fon|电话)\.?[:：]?\s*)\d)[\d ()/.-]{6,18}\d/gi;

/** Blanks them out, in place. `isPaired` tells whether the markup gives a reading a label. */
export function blankGivens(readings: Reading[], isPaired: (reading: Reading) => boolean, facts: UnitFacts): void {
  const { number, pages, sheet, ordinals, language } = facts;
  for (const tick of ticksAmong(
    readings.filter((reading) => !isPaired(reading)),
    language,
  ))
    tick.text = blank(tick.text);
  const page = new RegExp(
    String.raw`(?<=^\s*|[·|—–•]\s*|\s{2})(?:(?:p\.|page|slide|seite|folie|s\.|第)\s*)?0*${number}(?:\s*页|\s*(?:/|\||of|von|—|–)\s*0*${pages})?(?=\s*$|\s*[·|—–•]\s)`,
    "gi",
  );
  const styles = groupBy(readings, ({ element, size }) => `${element.tag} ${classesOf(element)[0]} ${size}`);
  const numberOf = ({ text }: Reading): number => Number(ORDINAL.exec(text)?.[1]);
  for (const [style, alike] of styles) {
    const numbers = alike.map(numberOf);
    const counted = numbers.filter((value) => !Number.isNaN(value));
    // They count up by ones: from 1, or from where an earlier unit left off.
    const [start = 0] = counted;
    const isRun =
      counted.every((value, index) => value === start + index) &&
      (start === 1
        ? counted.length > 1 || alike.some(({ text }) => /\p{L}/u.test(text))
        : ordinals.has(`${style} ${start - 1}`));
    for (const [index, reading] of alike.entries()) {
      if (isRun || start === 1) ordinals.add(`${style} ${numbers[index]}`);
      if (isRun) reading.text = reading.text.replace(ORDINAL, (found) => found.replace(/\d/g, " "));
    }
  }
  const ordinalsHere = readings.filter(({ text }) => /^\s*\d\d?\s*$/.test(text));
  const sequence = ordinalsHere.map(({ text }) => Number(text));
  if (sequence.length > 2 && sequence.every((value, index) => value === index + 1))
    for (const one of ordinalsHere) one.text = blank(one.text);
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
