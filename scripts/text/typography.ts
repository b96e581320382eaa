import { type Run, sliceRuns, textOf } from "./runs.ts";

const quoteMarks = (language: string): [open: string, close: string] =>
  language === "de" ? ["„", "“"] : language === "fr" || language === "ru" ? ["«", "»"] : ["“", "”"];

/** Real quotation marks, apostrophes and dashes. Text that looks like code or markup is left as it is. */
export function typeset(text: string, language: string): string {
  if (/[<>={}\\]/.test(text) || !/["']| --? /.test(text)) return text;
  const [open, close] = quoteMarks(language);
  return text
    .replace(/(?<=\p{L})'(?=\p{L})|(?<=\p{L}s)'(?=\s)/gu, "’")
    .replace(/(?<![\p{L}\d])"(?=\S)([^"]+)"/gu, `${open}$1${close}`)
    .replace(/(?<=\p{L},?) --? (?=\p{L})/gu, " – ");
}

/** Keeps a headline's last word from standing alone on a line, and a dash from opening one. */
export function withTies(runs: Run[]): Run[] {
  const text = textOf(runs);
  const tail = /(?<=\S+ \S+ )\S+ \S+$/.exec(text)?.[0];
  const places = [...text.matchAll(/ (?=[–—] )/g)].map((match) => match.index);
  // The words on either side of a colon stay with their own half.
  const [, before = "", colon, after = ""] = /(\S+ \S+)(: )(\S+ \S+)/.exec(text) ?? [];
  const start = text.indexOf(`${before}: ${after}`);
  if (colon && before.length <= 12) places.push(start + before.indexOf(" "));
  if (colon && after.length <= 12 && text.length - start - before.length > 16)
    places.push(start + before.length + 2 + after.indexOf(" "));
  if (tail && tail.length <= 13) places.push(text.lastIndexOf(" "));
  return tiedAt(runs, places);
}

/** Keeps a short last word from standing alone on a line. */
export function withLastWordTied(runs: Run[]): Run[] {
  const text = textOf(runs);
  const tail = /(?<=\S \S+ \S+ )\S+ \S+$/.exec(text.slice(-90))?.[0];
  return tail && tail.length <= 15 ? tiedAt(runs, [text.lastIndexOf(" ")]) : runs;
}

/** Keeps a number and the sign of its unit on one line. */
export const withUnitsTied = (runs: Run[]): Run[] =>
  tiedAt(
    runs,
    [...textOf(runs).matchAll(/(?<=\d) (?=[%€$£]|M(?:io|rd)\.|(?:km|kg|[kMG]Wh?)\b)/g)]
      .slice(0, 50)
      .map((match) => match.index),
  );

function tiedAt(runs: Run[], places: number[]): Run[] {
  return [...new Set(places)].reduce(
    (tied, place) => [
      ...sliceRuns(tied, 0, place),
      ...sliceRuns(tied, place, place + 1).map((run) => ({ ...run, tie: true })),
      ...sliceRuns(tied, place + 1),
    ],
    runs,
  );
}

const SMALL_DIGITS = /([₀-₉]+|[⁰⁴-⁹][⁰¹²³⁴-⁹]*)/;

/** The 2 of CO₂ as a plain digit that is set lower: our fonts have no such characters. */
export const withDigitsShifted = (runs: Run[]): Run[] =>
  runs.flatMap((run) =>
    SMALL_DIGITS.test(run.text)
      ? run.text
          .split(SMALL_DIGITS)
          .map(
            (text, index): Run =>
              index % 2
                ? { ...run, text: text.normalize("NFKC"), shift: /[₀-₉]/.test(text) ? "down" : "up" }
                : { ...run, text },
          )
          .filter(({ text }) => text)
      : run,
  );
