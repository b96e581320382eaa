import { append } from "../base/lists.ts";
import { hasHan } from "../text/language.ts";
import { isStopWord } from "../text/words.ts";
import type { Bound, Figure } from "./figure.ts";
import { NUMERAL, type Numeral, readNumeral } from "./numerals.ts";
import { monthOfYear, patternsFor } from "./patterns.ts";
import { SPELLED, spelledValue } from "./spelled.ts";
import { isCurrency, magnitudeAt, unitAt } from "./units.ts";

const BLANK = "\uE000";
const DIGITS = new RegExp(NUMERAL, "g");
const SPACED_DIGITS = new RegExp(String.raw`(?<![\d.,])\d{1,3}(?: \d{3})+(?:,\d+)?(?![\d.%])|${NUMERAL}`, "g");
const WORDS = new Map(Object.entries(SPELLED).map(([language, pattern]) => [language, new RegExp(pattern, "gi")]));
const CURRENCY_BEFORE = /(US\$|[$€£¥￥₹]|\b(?:USD|EUR|CHF|GBP|RMB|CNY|JPY))\s?$/;
const MEASURE_WORD = /^[多余]?[个名位人家台次项条座所份节种类款套张辆户件篇场批组支只]/;

const BOUNDS: [Bound, RegExp][] = [
  ["less", /(?:\b(?:no|not) more than|\bnicht mehr als|不超过)\s?$/i],
  ["more", /(?:\b(?:no|not) (?:less|fewer) than|不少于|不低于)\s?$/i],
  [
    "less",
    /(?:\b(?:(?:just |well )?under|below|(?:less|fewer|lower|younger|shorter) than(?: an?)?|up to|at most|within|(?:knapp )?unter|weniger als|bis zu|höchstens|maximal|binnen)|不到|不足|(?:低|少|小)于(?:或?等于)?|最多|[<≤⩽＜]=?)\s?$/i,
  ],
  [
    "more",
    /(?:\b(?:(?:just |well )?over|above|(?:more|greater|higher|older|longer|larger) than(?: an?)?|at least|exceed(?:s|ed|ing)?|upwards of|(?:mehr|älter|höher|länger) als|mindestens|gut)|(?:(?:knapp|weit) )?über|超过了?|超|逾|至少|(?:高|多|大)于(?:或?等于)?|突破|(?<![-=])[>≥⩾＞]=?)\s?$/i,
  ],
  [
    "nearly",
    /(?:\b(?:nearly(?: an?)?|almost(?: an?)?|close to|fast|knapp|nahezu|beinahe|annähernd)|将近|接近|(?<![最附])近)\s?$/i,
  ],
  [
    "about",
    /(?:\b(?:(?:just )?about|around|roughly|approximately|approx\.|some|an estimated|circa|ca\.|rund|etwa|ungefähr)|大约|(?<![签节预合])约为?|[~≈])\s?$/i,
  ],
];
const BOUND_AFTER: [Bound, RegExp][] = [
  ["more", /^(?:\+|\s?(?:or (?:more|older|above)|and (?:over|above)|oder mehr)|[个名位人家台次]?以上|[多余])/i],
  ["less", /^\s?(?:or (?:less|fewer)|oder weniger|以下|以内)/i],
  ["about", /^(?:左右| or so)/],
];
const PERIOD =
  /^(?: [^\s\d.,;]+){0,2}?(?: (?:an?|per|each|every|pro|je|im|am|jede[nms]?) |\s?\/\s?)(year|quarter|month|week|day|hour|Jahr|Quartal|Monat|Woche|Tag|Stunde|年|月|天)(?![a-z]| (?:\d{4}|ago|earlier|later|before|after))/;

/** Character for character, so that places in the text stay the same. A wide comma groups only wide digits. */
const withPlainDigits = (text: string): string =>
  /[０-９٠-٩۰-۹०-९๐-๙٪]/.test(text)
    ? text
        .replace(/(?<=[０-９])，(?=[０-９]{3}(?![０-９]))|٬/g, ",")
        .replace(/(?<=[０-９])．(?=[０-９])|٫/g, ".")
        .replaceAll("٪", "%")
        .replace(/[०-९]/g, (digit) => String(digit.charCodeAt(0) - 0x966))
        .replace(/[０-９٠-٩۰-۹๐-๙]/g, (digit) => String(digit.charCodeAt(0) % 16))
    : text;

/** Every figure of a text, in order. */
export function readFigures(written: string, language: string): Figure[] {
  const text = withPlainDigits(written);
  const tongue = hasHan(text) ? "zh" : language;
  const figures: Figure[] = [];
  let rest = text;
  for (const { match, read } of patternsFor(text, tongue)) {
    rest = rest.replace(match, (...groups) => {
      const found: string = groups[0];
      const start: number = groups.at(-2);
      const end = start + found.length;
      const reading = read(groups.slice(0, -2), language, text.slice(end, end + 24));
      if (!reading) return found;
      if (reading !== "skip") figures.push({ ...reading, text: found, start, end });
      return BLANK.repeat(found.length);
    });
  }
  append(figures, plainNumbers(rest, language, tongue));
  figures.sort((a, b) => a.start - b.start);
  for (const figure of figures) {
    if (figure.kind === "quantity") addSurroundings(figure, text);
    if (figure.kind === "year") figure.month = monthOfYear(text, figure);
  }
  shareUnitsInRanges(figures, text);
  return figures;
}

function plainNumbers(text: string, language: string, tongue: string): Figure[] {
  const figures: Figure[] = [];
  let reach = 0;
  for (const match of text.matchAll(language === "de" || language === "fr" ? SPACED_DIGITS : DIGITS)) {
    // A digit on a key cap is an emoji.
    if (match.index < reach || /^\d\uFE0F?\u20E3/.test(text.slice(match.index, match.index + 3))) continue;
    const figure = measure(text, match, readNumeral(match[0], language), language);
    const isYear = /^(?:1[89]|20)\d\d(?:\s?年|s)?$/.test(figure.text);
    figures.push(isYear ? { ...figure, kind: "year", unit: undefined } : figure);
    reach = figure.end;
  }
  const words = WORDS.get(tongue);
  for (const match of words ? text.matchAll(words) : []) {
    const value = spelledValue(match[0]);
    const figure = measure(text, match, { value, step: Number.isInteger(value) ? 1 : 0.1 }, language);
    if (countsSomething(figure, text, tongue)) figures.push({ ...figure, spelled: true });
  }
  return figures;
}

/** Number words are also articles, idioms and parts of other words. */
function countsSomething(figure: Figure, text: string, language: string): boolean {
  const after = text.slice(figure.end, figure.end + 2);
  if (figure.value <= 1) return !!figure.unit && figure.unit !== "x";
  if (language === "zh") return !!figure.unit || MEASURE_WORD.test(after) || figure.value > 99;
  return (
    !/^[A-Za-zÀ-ÿ]/.test(after) && !(figure.text === "Acht" && /\bau(?:ß|ss)er $/.test(text.slice(0, figure.start)))
  );
}

/** Widens a bare number over its currency, magnitude and unit. */
function measure(text: string, match: RegExpExecArray, numeral: Numeral, language: string): Figure {
  const currency = CURRENCY_BEFORE.exec(text.slice(Math.max(0, match.index - 5), match.index));
  const start = match.index - (currency?.[0].length ?? 0);
  let end = match.index + match[0].length;
  let unit = currency ? unitAt(currency[1] ?? "")?.unit : undefined;
  const magnitude = magnitudeAt(text.slice(end, end + 16), language, !!unit);
  end += magnitude?.length ?? 0;
  if (!unit) {
    const gap = /^(?:\+?[\s-]?|[多余])(?![多余])/.exec(text.slice(end, end + 3))?.[0].length ?? 0;
    const named = unitAt(text.slice(end + gap, end + gap + 24));
    const isPrefixOfNext = named && isCurrency(named.unit) && /^\d/.test(text.charAt(end + gap + named.length));
    if (named && !isPrefixOfNext) [unit, end] = [named.unit, end + gap + named.length];
  }
  const factor = magnitude?.factor ?? 1;
  return {
    kind: "quantity",
    text: text.slice(start, end),
    start,
    end,
    value: Number((numeral.value * factor).toPrecision(14)),
    otherValue: numeral.otherValue && numeral.otherValue * factor,
    step: numeral.step * factor,
    magnitude: magnitude?.factor,
    unit,
  };
}

function addSurroundings(figure: Figure, text: string): void {
  const before = text.slice(Math.max(0, figure.start - 24), figure.start);
  const after = text.slice(figure.end, figure.end + 48);
  for (const [bound, pattern] of before ? BOUNDS : []) {
    const words = pattern.exec(before);
    if (!words) continue;
    Object.assign(figure, { bound, boundStart: figure.start - words[0].length });
    break;
  }
  figure.bound ??= /[+多余]/.test(figure.text) ? "more" : BOUND_AFTER.find(([, pattern]) => pattern.test(after))?.[0];
  const period = PERIOD.exec(after)?.[1] ?? /每([年月天])[^，。\d]{0,3}$/.exec(before)?.[1];
  if (period) figure.per = /^Quar/i.test(period) ? "quarter" : period === "月" ? "month" : unitAt(period)?.unit;
  if (figure.unit) return;
  const noun = MEASURE_WORD.exec(after)?.[0] ?? /^\+?[ -]((?:new |neuen? )?)([A-Za-zÀ-ÿ]{3,})/.exec(after)?.[2];
  if (noun && !isStopWord(noun)) figure.noun = noun;
}

const RANGE =
  /^\s?(?:[-–—~]|to|bis|auf|and|und|or|oder|vs\.?|→|[降升增减缩短少加长高低]{0,2}[到至])\s?(?:just |only |nur (?:noch )?)?$/;

/** In "from 19 days to 4" and "3–5 million", one end lends its unit to the other. */
function shareUnitsInRanges(figures: Figure[], text: string): void {
  figures.forEach((second, index) => {
    const first = figures[index - 1];
    if (first?.kind !== "quantity" || second.kind !== "quantity" || first.parts || second.parts) return;
    const link = text.slice(first.end, second.boundStart ?? second.start);
    if (!RANGE.test(link)) return;
    if (/[-–—~到至]|to|bis/.test(link)) first.isRangeEnd = second.isRangeEnd = true;
    const isBare = !first.unit || isCurrency(first.unit);
    const ratio = (first.value * (second.magnitude ?? 1)) / second.value;
    if (second.magnitude && !first.magnitude && isBare && ratio < 20) {
      Object.assign(first, { value: first.value * second.magnitude, step: first.step * second.magnitude });
    }
    if (!first.unit) Object.assign(first, { unit: second.unit, noun: second.noun });
    else if (!second.unit && !second.noun && !/and|und|or|oder/.test(link)) second.unit = first.unit;
  });
}
