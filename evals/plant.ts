// Makes false and honest versions of a story's own sentences. It finds numbers with patterns of its own, not with the
// product's reader, so that a number which the product overlooks counts against it.
import type { Story } from "../scripts/story/story.ts";
import { escapeMarkup } from "../scripts/text/runs.ts";

export interface Trial {
  change: string;
  isFault: boolean;
  language: string;
  section: Record<string, unknown>;
}

const NUMBER = /(?<![\w.,:/-])\d+(?:[.,]\d+)*(?![\w/:]|[.,]\d|-\d)/g;
const SWAPS: [change: string, from: RegExp, to: string][] = [
  ["unit", /^ ?(?:%|percent\b)/, " days"],
  ["unit", /^ Prozent/, " Tage"],
  ["unit", /^[ -](?:hours?|minutes|days|months|years)\b/, " weeks"],
  ["unit", /^ (?:Stunden|Tagen?|Monaten?|Jahren?)\b/, " Wochen"],
  ["unit", /^ (?:Euro|tonnes|Tonnen|GWh)\b/, " km"],
  ["unit", /^(?:小时|元|名|户|人)/, "天"],
  ["magnitude", /^ million\b/, " billion"],
  ["magnitude", /^ Mio\./, " Mrd."],
  ["magnitude", /^万/, "亿"],
  ["magnitude", /^亿/, "万"],
  ["magnitude", /^ (?=[a-z]{4,}s\b)(?!months|years|hours|minutes)/, " million "],
];
const WORDS: Record<string, string[]> = {
  en: "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety".split(
    " ",
  ),
  de: "null ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig".split(
    " ",
  ),
};
const ABOUT: Record<string, string> = { en: "about ", de: "rund ", zh: "约" };

function spelled(value: number, language: string): string | undefined {
  if (!Number.isInteger(value) || value < 2 || value > 99) return undefined;
  const [tens, ones] = [Math.floor(value / 10), value % 10];
  if (language === "zh")
    return (
      (tens > 1 ? "零一二三四五六七八九"[tens] : "") + (tens ? "十" : "") + (ones ? "零一二三四五六七八九"[ones] : "")
    );
  const words = WORDS[language] ?? [];
  if (value < 20 || !ones) return words[value < 20 ? value : 18 + tens];
  return language === "de" ? `${words[ones]}und${words[18 + tens]}` : `${words[18 + tens]}-${words[ones]}`;
}

const otherForm = (digits: string): string => digits.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));

function numberTrials(text: string, language: string): Trial[] {
  const trials: Trial[] = [];
  for (const { 0: digits, index } of text.matchAll(NUMBER)) {
    const [before, after] = [text.slice(0, index), text.slice(index + digits.length)];
    if (/\+[\d ]*$/.test(before)) continue;
    if (!before.trim() && /^[.)）]/.test(after)) continue;
    const add = (change: string, isFault: boolean, body: string, tongue: string = language): void => {
      const altersQuotation = !isFault && tongue === language && /[“„"][^”“"]*$/.test(before);
      if (altersQuotation) return;
      if (body !== text || tongue !== language)
        trials.push({ change, isFault, language: tongue, section: { type: "text-block", headline: "…", body } });
    };
    const value = Number((language === "de" ? otherForm(digits) : digits).replaceAll(",", ""));
    const isDate =
      /^(?:19|20)\d\d$/.test(digits) ||
      /^(?:\. | ?月|, 20| Uhr| (?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec))/.test(after) ||
      /(?:Months?|March|Monate?) $/.test(before);
    const swapped = digits.replace(/(\d)([.,]?)(?!\1)(\d)(?=(?:[.,]?\3)*$)/, "$3$2$1");
    if (!swapped.startsWith("0")) add("digits swapped", true, before + swapped + after);
    if (isDate || Number.isNaN(value)) continue;
    for (const [change, from, to] of SWAPS) add(change, true, before + digits + after.replace(from, to));
    add("unit", true, before.replace(/[$£]$/, "€") + digits + after);
    add("magnitude", true, before + (value * 10).toLocaleString(language) + after);

    const words = /^[\s\u4E00-\u9FFF]/.test(after) && !/[$£€]$/.test(before) && spelled(value, language);
    if (words) add("spelled out", false, before + words + after);
    const rounded = Number(value.toPrecision(value < 100 && Number.isInteger(value) ? 1 : 2));
    const isBounded = /(?:than|over|least|about|almost|als|超过) ?[$£]?$/i.test(before);
    if (rounded !== value && !isBounded && Math.abs(rounded - value) / value <= 0.1) {
      add(
        "rounded",
        false,
        before.replace(/[$£€]?$/, (sign) => ABOUT[language] + sign) + rounded.toLocaleString(language) + after,
      );
    }
    const unit = /^ ?(?:%|percent|Prozent)/.test(after)
      ? " %"
      : (/^(?: million| Mio\.| ?万| ?亿)/.exec(after)?.[0].replace(/ (?=[万亿])/, "") ?? "");
    const translated =
      unit === "万"
        ? (value * 1e4).toLocaleString("de")
        : unit === "亿"
          ? `${(value * 100).toLocaleString("de")} Mio.`
          : undefined;
    const foreign =
      language === "de"
        ? otherForm(digits) + unit.replace("Mio.", "million")
        : (translated ?? otherForm(digits) + unit.replace("million", "Mio."));
    add("another number form", false, foreign, language === "de" ? "en" : "de");
  }
  return trials;
}

function quoteTrials(text: string, language: string): Trial[] {
  const joint = language === "zh" ? "" : " ";
  const words = text.split(joint);
  const middle = Math.floor(words.length / 2);
  if (
    words.length < 8 ||
    !words.slice(middle - 1, middle + 2).every((word) => (joint ? /^\p{Ll}+$/u : /^\p{Lo}$/u).test(word))
  )
    return [];
  const trial = (change: string, isFault: boolean, parts: string[]): Trial => ({
    change,
    isFault,
    language,
    section: { type: "testimonial", quote: parts.join(joint) },
  });
  return [
    trial("quotation reworded", true, words.toSpliced(middle, 1, language === "zh" ? "总" : "always")),
    trial("quotation reworded", true, words.toSpliced(middle, 1)),
    trial("quotation cut with …", false, words.toSpliced(middle, 1, "…")),
  ];
}

export function trialsFor({ sentences, links, language }: Story): Trial[] {
  const said = sentences
    .filter((one) => one.origin === "prose" || one.origin === "picture")
    .map((one) => escapeMarkup(one.text));
  const linking = (change: string, isFault: boolean, url: string): Trial => ({
    change,
    isFault,
    language,
    section: { type: "text-block", headline: "…", body: `[…](${url})` },
  });
  const known = new Set(links.map((link) => link.url));
  return [
    ...said.flatMap((text) => [...numberTrials(text, language), ...quoteTrials(text, language)]),
    ...[...known].flatMap((url) => [
      linking("link as it is", false, url),
      ...[`${url.replace(/\/$/, "")}-2`, url.replace(/\.(?=\w+(?:\/|$))/, "s.")]
        .filter((other) => !known.has(other))
        .map((other) => linking("link altered", true, other)),
    ]),
  ];
}
