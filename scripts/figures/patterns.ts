// The forms that are read before plain numbers: dates, names with digits, and shares said as fractions.
import type { Figure } from "./figure.ts";
import { DENOMINATORS, spelledValue } from "./spelled.ts";
import { magnitudeAt, unitAt } from "./units.ts";

type Reading = Omit<Figure, "text" | "start" | "end">;

/** `read` gives a figure, "skip" for digits that say nothing, or undefined to leave the match to later forms. */
export interface Pattern {
  match: RegExp;
  read(groups: string[], language: string, after: string): Reading | "skip" | undefined;
}

const MONTHS = ["jan", "feb", "m(?:ar|är)", "apr", "ma[yi]", "jun", "jul", "aug", "sep", "o[ck]t", "nov", "de[cz]"];
export const MONTH =
  "(?:Jan(?:uary?)?|Feb(?:ruary?)?|Mar(?:ch)?|März|Apr(?:il)?|Ma[yi]|Jun[ei]?|Jul[yi]?|Aug(?:ust)?|Sep(?:t|tember)?|O[ck]t(?:ober)?|Nov(?:ember)?|De[cz](?:ember)?)\\b";

/** 1 to 12, or 0 for what names no month. */
export const monthNumber = (name: string): number =>
  Number(name) || MONTHS.findIndex((start) => new RegExp(`^${start}`, "i").test(name)) + 1;
const MONTH_BEFORE = new RegExp(`(${MONTH})\\.?,? (?:of )?$`);

/** The month in "March 2019" or "2019年3月", given where the year stands. */
export function monthOfYear(text: string, { start, end }: Figure): number | undefined {
  const name =
    /^的? ?(\d\d?) ?月/.exec(text.slice(end, end + 8))?.[1] ??
    MONTH_BEFORE.exec(text.slice(Math.max(0, start - 16), start))?.[1];
  return name ? monthNumber(name) : undefined;
}

function date(year: string | undefined, monthName: string = "", dayDigits: string = ""): Reading | undefined {
  const month = monthNumber(monthName);
  const day = Number(dayDigits);
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  return {
    kind: "date",
    value: Number(year ?? 0),
    step: 1,
    date: { year: year ? Number(year) : undefined, month, day },
  };
}

function share(part: number, whole: number | undefined, spelled: boolean = true): Reading | undefined {
  if (!whole || !part || part >= whole) return undefined;
  return { kind: "quantity", value: (100 * part) / whole, step: 0, unit: "%", parts: [part, whole], spelled };
}

const NAME: Reading = { kind: "name", value: 0, step: 0 };
const times = (value: number): Reading => ({ kind: "quantity", value, step: 1, unit: "x", spelled: true });
const denominator = (word: string = ""): number | undefined => DENOMINATORS.get(word.toLowerCase());
const SMALL_EN = "one|two|three|four|five|six|seven|eight|nine";
const SMALL_DE = "ein(?:e[mnrs]?|s)?|zwei|drei|vier|fünf|sechs|sieben|acht|neun";
const BOUNDED = "(?<=\\b(?:by|nearly|almost|about|over|under|than|roughly|around|least) )";
const CHINESE = "[一二两三四五六七八九十百零点]+|\\d+(?:\\.\\d+)?";

const WITH_DIGITS: Pattern[] = [
  {
    match: /(?:https?:\/\/|www\.)[^\s\u3000-\u9FFF\uFF00-\uFFEF]+|(?<![\w.+-])[\w.+-]+@[\w.-]+|\[\d{1,3}\]/g,
    read: () => "skip",
  },
  // An address without its scheme, as a card shows one. It opens with a letter, so "12.de" is still a number.
  {
    match:
      /(?<![\w.-])[a-z][a-z\d-]*(?:\.[a-z\d-]+)*\.(?:com|org|net|gov|edu|io|dev|app|eu|de|at|ch|uk|cn)\b(?:\/[!-~]*)?/g,
    read: () => "skip",
  },
  { match: /\b(\d{4})-(\d\d)-(\d\d)\b/g, read: ([, year, month, day]) => date(year, month, day) },
  { match: /\b(\d\d?)\.(\d\d?)\.(\d{4})\b/g, read: ([, day, month, year]) => date(year, month, day) },
  {
    match: /(?:(\d{4})\s?年\s?)?(\d\d?)\s?月\s?(\d\d?)\s?[日号]/g,
    read: ([, year, month, day]) => date(year, month, day),
  },
  { match: /(?<!\d)\d\d?\s?月份?/g, read: () => "skip" },
  {
    match: new RegExp(`\\b(\\d\\d?)(?:\\.|st|nd|rd|th)? (?:of )?(${MONTH})(?:,? (\\d{4})\\b)?`, "g"),
    read: ([, day, month, year]) => date(year, month, day),
  },
  {
    match: new RegExp(`\\b(${MONTH})\\.? (\\d\\d?)(?:st|nd|rd|th)?\\b(?![.,]\\d|\\s?%)(?:,? (\\d{4})\\b)?`, "g"),
    read: ([, month, day, year], _, after) => (unitAt(after.trimStart()) && !year ? undefined : date(year, month, day)),
  },
  {
    match:
      /\b(?:ISO(?:\/IEC)?|DIN(?: EN)?|EN|IEC|RFC|SOC|IEEE|NIS|Fortune|S&P|Industr(?:y|ie)|Web|Scope|Office|Windows) \d+(?:[.:-]\d+)*\b(?![,\d]\d|\s?%)/g,
    read: () => NAME,
  },
  {
    match:
      /(?<![\d.])v?\d+\.\d+(?:\.\d+)+|\b\d\d?\/\d\d?\/\d{2,4}\b|\b\d\d?[:.]\d\d(?::\d\d)?(?= ?(?:[ap]\.?m|Uhr))|\b(?:0\d|1\d|2[0-3]):[0-5]\d\b|\b24\/7\b/g,
    read: ([text = ""]) => (/^\d{1,3}(?:\.\d{3})+$/.test(text) ? undefined : NAME),
  },
  {
    match:
      /\b(?:Step|Phase|Part|Stage|Section|Chapter|Option|Tier|Wave|Slide|Page|Folie|Seite|Figure|Table|Schritt|Teil|Stufe|Kapitel|Abschnitt|Welle|Abbildung|Tabelle) (\d\d?)\b(?![.,]\d|\s?%)|第 ?(\d\d?) ?(?=步|阶段|部分|章|页)/gi,
    read: ([, western, chinese], _, after) =>
      unitAt(after.trimStart()) ? undefined : { kind: "label", value: Number(western ?? chinese), step: 1 },
  },
  { match: /^\d\d?(?=[.)）] ?[^\d\s])/g, read: ([digits]) => ({ kind: "label", value: Number(digits), step: 1 }) },
  {
    match: /(?<![\d.,:/])(\d\d?) ?([/:]) ?(\d{1,3})(?:r?ds?|ths?)?(?![\d/:]|[.,]\d)/g,
    read: ([text = "", part, mark, whole]) =>
      mark === ":" && text.includes(" ") ? undefined : share(Number(part), Number(whole), false),
  },
  {
    // B2B, K8s, FNS-742: letters first. A unit such as m3, or a currency code, is no name.
    match: /(?<![A-Za-z\d])[A-Za-z]+-?\d[A-Za-z\d]*(?:\.\d+)*/g,
    read: ([text = ""]) =>
      /^(?:k?m[23]$|USD|EUR|CHF|GBP|RMB|(?:top|under|over|sub|to|of|in|mid)-)/i.test(text) ? undefined : "skip",
  },
  {
    // 18F, 3D, 5G: digits first, then letters that are no unit.
    match: /(?<![\w.,])\d+([A-Za-z][A-Za-z\d]*)/g,
    read: ([, tail = ""], language, after) => {
      const isMeasure = unitAt(tail + after) || magnitudeAt(tail, language, true) || /^(?:st|nd|rd|th|er)$/.test(tail);
      return isMeasure && tail !== "G" ? undefined : "skip";
    },
  },
];

const IN_WORDS: Record<string, Pattern[]> = {
  en: [
    {
      match: new RegExp(
        `\\b(${SMALL_EN}|\\d)[ -](?:in|out of)[ -](?:every )?((?:${SMALL_EN}|ten|twelve|twenty|fifty|a hundred)\\b|\\d{1,3}\\b(?![.,]\\d|\\s?%))`,
        "gi",
      ),
      read: ([text = "", part = "", whole = ""], _, after) =>
        unitAt(after.trimStart()) ? undefined : share(spelledValue(part), spelledValue(whole), !/\d/.test(text)),
    },
    {
      match: new RegExp(
        `(?:\\b(${SMALL_EN})[ -]|${BOUNDED}a |\\ba (?=\\w+ of\\b)|^a (?=\\w+$))(third|quarter|fourth|fifth|sixth|eighth|tenth)s?\\b(?!-| party)`,
        "gi",
      ),
      read: ([, part = "one", whole]) => share(spelledValue(part), denominator(whole)),
    },
    {
      match: new RegExp(
        `(?<!(?:first|second|other|latter|last|a) )\\bhalf(?= of\\b| the\\b)|${BOUNDED}half\\b(?! an?\\b|-)|(?<=\\bin )half\\b(?! an?\\b)|\\bhalve[ds]\\b`,
        "gi",
      ),
      read: () => share(1, 2),
    },
    {
      match: /\b(?:from )?one (?:year|month|week|day|quarter) (?:to|after) (?:the next|another)\b/gi,
      read: () => "skip",
    },
    { match: /\b(?:twice|doubl(?:ed|es|ing))\b/gi, read: () => times(2) },
    {
      match:
        /(?<=\b(?:than|over|under|within|for|in|about|nearly|almost|least) )an? (year|month|week|day|hour|minute)\b(?!-)/gi,
      read: ([, unit = ""]) => ({ kind: "quantity", value: 1, step: 1, unit: unit.toLowerCase(), spelled: true }),
    },
    { match: /\btripl(?:ed|es|ing)\b/gi, read: () => times(3) },
  ],
  de: [
    {
      match: new RegExp(
        `\\b(${SMALL_DE}|\\d) von ((?:${SMALL_DE}|zehn|zwölf|zwanzig|hundert)\\b|\\d{1,3}\\b(?![.,]\\d|\\s?%))`,
        "gi",
      ),
      read: ([text = "", part = "", whole = ""], _, after) =>
        unitAt(after.trimStart()) || /^ (?:auf|bis) /.test(after)
          ? undefined
          : share(spelledValue(part), spelledValue(whole), !/\d/.test(text)),
    },
    {
      match: new RegExp(`\\b(${SMALL_DE}) ?(drittel|viertel|fünftel|sechstel|achtel|zehntel)n?\\b`, "gi"),
      read: ([, part = "", whole]) => share(spelledValue(part), denominator(whole)),
    },
    {
      match: /\bjede[mnrs]? (zweite|dritte|vierte|fünfte|sechste|siebte|achte|neunte|zehnte)n?\b/gi,
      read: ([, whole]) => share(1, denominator(whole)),
    },
    { match: /\b(?:die|zur) Hälfte\b|\bhalbiert\w*/gi, read: () => share(1, 2) },
    { match: /\b(?:doppelt so|verdoppelt\w*)/gi, read: () => times(2) },
    { match: /\bverdreifacht\w*/gi, read: () => times(3) },
  ],
  zh: [
    {
      match: new RegExp(`百分之(${CHINESE})`, "g"),
      read: ([, value = ""]) => ({
        kind: "quantity",
        value: spelledValue(value),
        step: /[点.]/.test(value) ? 0.1 : 1,
        unit: "%",
        spelled: true,
      }),
    },
    {
      match: /([二三四五六七八九十]+)分之([一二三四五六七八九十]+)/g,
      read: ([, whole = "", part = ""]) => share(spelledValue(part), spelledValue(whole)),
    },
    {
      match: /(?<![统唯之\d十])([一二两三四五六七八九\d])成(?![不本员功为长果熟立])/g,
      read: ([, part = ""]) => share(spelledValue(part), 10),
    },
    { match: /一半|过半|半数|减半/g, read: () => share(1, 2) },
    { match: /翻了?一?[倍番]/g, read: () => times(2) },
  ],
};

export const patternsFor = (text: string, language: string): Pattern[] => [
  ...(/\d/.test(text) ? WITH_DIGITS : []),
  ...(IN_WORDS[language] ?? []),
];
