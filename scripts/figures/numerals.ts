import { usesDecimalComma } from "../text/language.ts";

export interface Numeral {
  value: number;
  step: number;
  otherValue?: number;
}

/** Digits with any of the usual groupings and decimal marks. */
export const NUMERAL = String.raw`\d{1,3}(?:[\u00A0\u202F\u2009'’]\d{3})+(?:[.,]\d+)?(?!\d)|\d{1,2}(?:,\d\d)+,\d{3}(?:\.\d+)?(?!\d)|\d{1,3}(?:,\d{3})+(?:\.\d+)?(?!\d)|\d{1,3}(?:\.\d{3})+(?:,\d+)?(?!\d)|\d+(?:[.,]\d+)?`;

/** Reads digits by their form, and by the language only where the form reads two ways. */
export function readNumeral(written: string, language: string): Numeral {
  const digits = written.replace(/[\s'’]/g, "");
  const marks = digits.match(/[.,]/g) ?? [];
  const grouped = { value: Number(digits.replace(/[.,]/g, "")), step: 1 };
  const last = marks.at(-1);
  if (!last || (marks.length > 1 && marks.every((mark) => mark === last))) return grouped;

  const cut = digits.lastIndexOf(last);
  const fraction = digits.slice(cut + 1);
  const decimal = {
    value: Number(`${digits.slice(0, cut).replace(/[.,]/g, "")}.${fraction}`),
    step: 10 ** -fraction.length,
  };
  if (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return decimal;
  const isDecimal = (last === ",") === usesDecimalComma(language);
  return isDecimal ? { ...decimal, otherValue: grouped.value } : { ...grouped, otherValue: decimal.value };
}

/** A number in the language's own form. Years and other short whole numbers take no separator in Chinese. */
export function formatNumber(value: number, language: string, decimals?: number): string {
  const fixed = decimals === undefined ? String(Number(value.toPrecision(12))) : value.toFixed(decimals);
  const [whole = "", fraction] = fixed.split(".");
  const [group, point] = usesDecimalComma(language) ? [".", ","] : [",", "."];
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, language === "fr" ? "\u00A0" : group).replace("-", "−");
  return fraction ? grouped + point + fraction : grouped;
}
