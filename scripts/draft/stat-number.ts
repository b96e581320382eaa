import type { Figure } from "../figures/figure.ts";
import { formatNumber } from "../figures/numerals.ts";
import { capitalize } from "../text/words.ts";

/** The figure in its shortest honest form: 43%, 700+, $4.2M. */
export function numberOf(figure: Figure, text: string, language: string): string {
  let written = figure.text;
  if (figure.parts) return capitalize(written.replace(/(?:r?ds?|ths?)$(?<=\d\D+)/, ""));
  if (figure.spelled)
    written = formatNumber(figure.value, language) + (figure.unit ? ` ${/\S+$/.exec(written)?.[0]}` : "");
  if (figure.spelled && language === "zh") written = figure.unit === "%" ? `${figure.value}%` : figure.text;
  written = written
    .replace(/\s?(?:percent|per cent|Prozent)$/i, language === "de" ? " %" : "%")
    .replace(/ Million(?:en)?\b/, " Mio.")
    .replace(/ Milliarden?\b/, " Mrd.")
    .replace(/ million\b/, "M")
    .replace(/ billion\b/, "bn")
    .replace(/ Euro$/, " €")
    .replace(/[多余]/, "");
  const measure =
    language === "zh" && !figure.unit
      ? (/^[多余]?([个名位人家台次项条座所份节种款套辆户件])/.exec(text.slice(figure.end))?.[1] ?? "")
      : "";
  const sign = /(?:^|\s)([+−-])$/.exec(text.slice(0, figure.start))?.[1] ?? "";
  const said = text.slice(figure.boundStart ?? figure.start, figure.start);
  const isSpan =
    /^(?:over|über|within|binnen) $/i.test(said) && /^(?:hour|day|week|month|year)$/.test(figure.unit ?? "");
  if (!figure.bound || isSpan || written.includes("+")) return sign + written + measure;
  if (figure.bound === "more") return /[\d%万亿M]$/.test(written) ? `${written}+` : `>${written}`;
  return (
    (figure.bound === "less"
      ? /up to|at most|bis zu|höchstens|maximal|more than|最多/i.test(said)
        ? "≤"
        : "<"
      : "~") +
    written +
    measure
  );
}
