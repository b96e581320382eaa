import { Memory } from "../base/remember.ts";

/** Each unit with its spellings in English, German and Chinese. Spellings of three letters or fewer keep their case. */
const SPELLINGS: Record<string, string> = {
  pp: "percentage points|percentage point|Prozentpunkten|Prozentpunkte|Prozentpunkt|个百分点|pp",
  "%": "%|％|percent|per cent|pct|Prozent|prozentige|prozentigen",
  "‰": "‰|Promille|per mille",
  x: "x|×|times|fold|fach|fache|fachen|mal|倍",
  USD: "US$|$|USD|US dollars|dollars|dollar|US-Dollar|美元",
  EUR: "€|EUR|euros|euro|欧元",
  GBP: "£|GBP|Pfund|pounds|英镑",
  CNY: "¥|￥|CNY|RMB|yuan|元",
  JPY: "JPY|yen|日元",
  CHF: "CHF|francs|Franken",
  INR: "₹|INR|rupees",
  cent: "cents|cent|ct",
  ms: "ms|milliseconds|Millisekunden|毫秒",
  second: "s|sec|secs|seconds|second|Sekunden|Sekunde|秒",
  minute: "min|mins|minutes|minute|Minuten|minütige|minütigen|minütiges|分钟",
  hour: "h|hr|hrs|hours|hour|person-hours|Stunden|Stunde|Std|stündige|stündigen|个小时|小时",
  day: "days|day|working days|business days|Tagen|Tage|Tag|Werktagen|Werktage|Arbeitstagen|Arbeitstage|tägige|tägigen|个工作日|天",
  week: "weeks|week|Wochen|Woche|wöchige|wöchigen|个星期|星期|周",
  month: "months|month|Monaten|Monate|Monat|monatige|monatigen|个月",
  year: "years|year|yr|yrs|Jahren|Jahre|Jahres|Jahr|jährige|jährigen|年|岁",
  mm: "mm|millimetres|millimeters|Millimeter|毫米",
  cm: "cm|centimetres|centimeters|Zentimeter|厘米",
  m: "m|metres|meters|metre|meter|Metern|米",
  km: "km|kilometres|kilometers|kilometre|kilometer|Kilometern|公里|千米",
  mile: "miles|mile|Meilen|英里",
  "km/h": "km/h|kph",
  "m²": "m²|m2|square metres|square meters|Quadratmetern|Quadratmeter|qm|平方米",
  "km²": "km²|km2|square kilometres|square kilometers|Quadratkilometer|平方公里",
  ha: "ha|hectares|hectare|Hektar|公顷",
  "m³": "m³|m3|cubic metres|cubic meters|Kubikmetern|Kubikmeter|立方米",
  litre: "l|litres|liters|litre|liter|Litern|升",
  g: "g|grams|Gramm|克",
  kg: "kg|kilograms|kilos|Kilogramm|Kilo|公斤|千克",
  tonne: "t|tonnes|tonne|tons|ton|Tonnen|吨",
  kW: "kW|kilowatts|Kilowatt|千瓦",
  MW: "MW|megawatts|Megawatt|兆瓦",
  GW: "GW|gigawatts|Gigawatt",
  kWh: "kWh|kilowatt-hours|kilowatt hours|Kilowattstunden|千瓦时",
  MWh: "MWh|megawatt-hours|megawatt hours|Megawattstunden",
  GWh: "GWh|gigawatt-hours|gigawatt hours|Gigawattstunden",
  TWh: "TWh|terawatt-hours|Terawattstunden",
  KB: "KB|kB|kilobytes",
  MB: "MB|megabytes|Megabyte",
  GB: "GB|gigabytes|Gigabyte",
  TB: "TB|terabytes|Terabyte",
  PB: "PB|petabytes|Petabyte",
  "°C": "°C|℃|degrees Celsius|Grad Celsius|degrees|Grad|摄氏度",
  "°F": "°F|degrees Fahrenheit",
};

/** Units that convert exactly, each with its size. */
const SCALES: Record<string, number>[] = [
  { ms: 0.001, second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 },
  { month: 1, year: 12 },
  { mm: 0.001, cm: 0.01, m: 1, km: 1000 },
  { litre: 1, "m³": 1000 },
  { g: 1, kg: 1000, tonne: 1e6 },
  { kW: 1, MW: 1000, GW: 1e6 },
  { kWh: 1, MWh: 1000, GWh: 1e6, TWh: 1e9 },
];

const CURRENCIES = new Set(["USD", "EUR", "GBP", "CNY", "JPY", "CHF", "INR"]);
export const isCurrency = (unit: string | undefined): boolean => CURRENCIES.has(unit ?? "");

const keyOf = (spelling: string): string => (spelling.length > 3 ? spelling.toLowerCase() : spelling);
const UNITS = new Map(
  Object.entries(SPELLINGS).flatMap(([unit, list]) => list.split("|").map((word) => [keyOf(word), unit] as const)),
);
const LONGEST = 19;
const OPENINGS = new Set([...UNITS.keys()].map((word) => word.slice(0, 2).toLowerCase()));

/** The unit that `text` opens with, and how many characters it takes. */
export function unitAt(text: string): { unit: string; length: number } | undefined {
  if (!OPENINGS.has(text.slice(0, 2).toLowerCase()) && !UNITS.has(text.charAt(0))) return undefined;
  for (let length = Math.min(LONGEST, text.length); length > 0; length--) {
    const unit = UNITS.get(keyOf(text.slice(0, length)));
    if (unit && !/[A-Za-zÀ-ÖØ-ÿ\d²³]{2}/.test(text.slice(length - 1, length + 1))) return { unit, length };
  }
  return undefined;
}

// Every cell of a table asks about its headings.
const named = new Memory<string[]>(500, true);

/** The units that a column heading or a caption names, as in "Cost (€)". */
export const unitsNamedIn = (text: string): string[] =>
  named.get(
    () => (text.length < 400 ? text : undefined),
    () => findUnits(text),
  );

function findUnits(text: string): string[] {
  const found: string[] = [];
  for (const match of text.matchAll(/(?<![A-Za-zÀ-ÿ'’])[A-Za-zÀ-ÿ]|[%％$€£¥°\u4E00-\u9FFF]/g)) {
    const unit = unitAt(text.slice(match.index, match.index + LONGEST + 1))?.unit;
    if (unit) found.push(unit);
  }
  return found;
}

/** `value` in another unit, where the two convert exactly. */
export function convert(value: number, from: string, to: string): number | undefined {
  const scale = SCALES.find((sizes) => from in sizes && to in sizes);
  return scale && (value * (scale[from] ?? 1)) / (scale[to] ?? 1);
}

const MAGNITUDES: [pattern: RegExp, factor: number][] = [
  [/^\s?万亿/, 1e12],
  [/^\s?千万/, 1e7],
  [/^\s?百万/, 1e6],
  [/^\s?多?亿/, 1e8],
  [/^\s?多?万/, 1e4],
  [/^\s?千(?![米克瓦])/, 1e3],
  [/^[\s-]?(?:trillions?|Billionen|Bio\.|tn\b)/i, 1e12],
  [/^[\s-]?(?:billions?|Milliarden?|Mrd\b\.?|bn\b)/i, 1e9],
  [/^[\s-]?(?:million(?:en|s)?|Mio\b\.?|mn\b)/i, 1e6],
  [/^[\s-]?(?:thousands?|tausend|Tsd\b\.?)/i, 1e3],
  [/^\s?(?:crores?\b|करोड़)/i, 1e7],
  [/^\s?(?:lakhs?\b|लाख)/i, 1e5],
  [/^\s?Dutzend\b/, 12],
  [/^B(?![\w-])/, 1e9],
  [/^\s?M(?![\wÀ-ÿ-])/, 1e6],
  [/^[kK](?![\wÀ-ÿ/])/, 1e3],
];

/** The magnitude that `text` opens with. After a currency sign a small "m" is a million, not a metre. */
export function magnitudeAt(
  text: string,
  language: string,
  isMoney: boolean,
): { factor: number; length: number } | undefined {
  if (isMoney && /^m(?![\w²³])/.test(text)) return { factor: 1e6, length: 1 };
  if (language === "de" && /^\sBillion\b/.test(text)) return { factor: 1e12, length: 8 };
  for (const [pattern, factor] of MAGNITUDES) {
    const match = pattern.exec(text);
    if (match) return { factor, length: match[0].length };
  }
  return undefined;
}

/** The unit and magnitude that a heading gives to the bare numbers under it: "Revenue (€ million)". */
export function scaleNamedIn(text: string, language: string): { unit?: string; factor: number } {
  const bracketed = /[(（[]([^)）\]]+)[)）\]]/.exec(text)?.[1];
  const units = unitsNamedIn(bracketed ?? text);
  const unit = units.find(isCurrency) ?? units[0];
  const scope = ` ${bracketed ?? text}`;
  for (let index = 0; index < scope.length; index++) {
    const opens = /[\s$€£¥]/.test(scope.charAt(index)) || /[千百万亿]/.test(scope.charAt(index));
    const rest = scope.slice(/[$€£¥]/.test(scope.charAt(index)) ? index + 1 : index);
    const magnitude = opens ? magnitudeAt(rest, language, isCurrency(unit)) : undefined;
    if (magnitude) return { unit, factor: magnitude.factor };
  }
  return { unit, factor: 1 };
}
