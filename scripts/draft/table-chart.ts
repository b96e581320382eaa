// The chart that a table holds, if it holds one: like values only, and no total among its parts.
import { best, groupBy, largest, smallest, sum } from "../base/lists.ts";
import type { Figure } from "../figures/figure.ts";
import type { Sentence, Table } from "../story/story.ts";
import { isTotal, keywords, sharedCount } from "../text/words.ts";
import type { Series } from "./idea.ts";
import { isBeforeAndAfter } from "./points.ts";
import { chartOf, isTimeLabel, unitWords } from "./series.ts";
import { asTitle, bareMarkup } from "./wording.ts";

export const GENERIC = /^(?:amount|value|share|count|number|betrag|wert|anteil|anzahl|金额|占比|数量)$/i;
/** Numbers that name or date a thing, and measure nothing. */
const NAMING =
  /^(?:#|no\.?|nr\.?|rank|rang|platz|序号|year|jahr|page|seite|version|priority|priorität)$|\b(?:id|code|zip|postcode|plz|phone|sku|isbn|built|founded|opened)\b|\w (?:no\.?|nr\.?|number|#)$|nummer$|[a-z]-nr\.?$|baujahr|编号/i;
/** Columns that are worked out from their neighbours. */
const WORKED_OUT =
  /\b(?:variance|change|difference|delta|growth|cagr|yoy|veränderung|abweichung|differenz|wachstum)\b|Δ|±|\+\/[-−]|同比|变化/i;
/** Rows that are measures of their own (revenue, staff, margin) must not share an axis. */
const MEASURES =
  /^(?:key |financial )?(?:metric|measure|indicator|kpi|figure|statistic|parameter|kennzahl|indikator|messgröße|指标)/i;
const CRITERIA = /criteri|dimension|capabilit|kriteri|factor|faktor|aspect|维度/i;
const UNIT_IN_NAME = /[(（][^)）]{1,12}[)）]|%|\b(?:in|per|je|pro) (?:[€$£]|EUR|USD|Mio|Tsd|\d)/;
const BRACKETED = /^(.*?)\s*(?:[(（]([^)）]+)[)）]|(%)|\bin ((?:Mio\.|Tsd\.|Mrd\.)? ?(?:€|EUR|%)))?$/;
const YEAR = /(?:FY ?)?(?:19|20)\d\d/;

interface Column {
  name: string;
  unit?: string;
  values: number[];
}

/** The words around a table. */
export interface Setting {
  /** They say which of several columns matters. */
  topic?: string;
  /** It may give the unit of all its cells. */
  caption?: string;
}

/** A cell that is one number and nothing more. */
function amountIn(cell: Sentence | undefined): { figure: Figure; value: number } | undefined {
  const [figure] = cell?.figures ?? [];
  if (!cell || !figure || figure.parts || figure.spelled || (figure.kind !== "quantity" && figure.kind !== "year"))
    return undefined;
  const rest = (cell.text.slice(0, figure.start) + cell.text.slice(figure.end)).trim();
  // Accountants put a loss in brackets.
  if (!/^(?:[+−–-]|\(\))?$/.test(rest)) return undefined;
  return {
    figure,
    value: (/[−–(-]/.test(rest) ? -1 : 1) * Number((figure.value / (figure.magnitude ?? 1)).toPrecision(12)),
  };
}

const unitIn = (text: string): string | undefined => {
  const [, , bracketed, sign, stated] = BRACKETED.exec(text) ?? [];
  return (bracketed ?? sign ?? stated)?.replace(/^in /, "").trim();
};

function columnOf(
  heading: Sentence,
  cells: (Sentence | undefined)[],
  fallback: string | undefined,
): Column | undefined {
  const amounts = cells.map(amountIn).filter((amount) => !!amount);
  const units = new Set(amounts.map(({ figure }) => unitWords(figure)));
  const isYears = amounts.every(({ figure }) => figure.kind === "year");
  const isSerial =
    amounts.length > 3 && amounts.every(({ value }, index) => value === (amounts[0]?.value ?? 0) + index);
  const isName =
    NAMING.test(heading.text) ||
    isYears ||
    ((isSerial || cells.some((cell) => /^0\d/.test(cell?.text ?? ""))) && ![...units][0]);
  if (amounts.length < cells.length || units.size !== 1 || isName || isTotal(heading.text)) return undefined;
  const title = BRACKETED.exec(heading.text)?.[1] ?? heading.text;
  return {
    name: asTitle(title) || heading.text,
    unit: [...units][0] ?? unitIn(heading.text) ?? fallback,
    values: amounts.map(({ value }) => value),
  };
}

/** The rows above the first that adds them up, whatever it is called. One that opens the table as its sum goes too. */
function partsOf(rows: Sentence[][], label: number): Sentence[][] {
  const named = rows.filter((cells) => !isTotal(cells[label]?.text ?? ""));
  const isBold = (cells: Sentence[] | undefined): boolean => !!cells?.[label]?.runs.every(({ bold }) => bold);
  const adds = (total: Sentence[], parts: Sentence[][]): boolean => {
    const columns = total.flatMap((cell, column) => {
      const [own, others] = [amountIn(cell), parts.map((cells) => amountIn(cells[column])?.value ?? Number.NaN)];
      return column > label && own
        ? [Math.abs(sum(others) - own.value) <= own.figure.step / (own.figure.magnitude ?? 1) / 2]
        : [];
    });
    // 30, 20 and 50 may be three parts. It takes a second column, or type, to tell.
    const agreeing = columns.filter(Boolean).length;
    return (
      parts.length >= 2 && agreeing >= (isBold(total) || parts.length > 3 ? 1 : 2) && agreeing * 2 >= columns.length
    );
  };
  const subtotal = rows.findIndex(
    (cells, index) => index > 1 && index < rows.length - 1 && isTotal(cells[label]?.text ?? ""),
  );
  const upper = subtotal < 0 ? named : named.filter((cells) => rows.indexOf(cells) < subtotal);
  const end = upper.findIndex((cells, index) => adds(cells, upper.slice(0, index)));
  return end >= 0 ? upper.slice(0, end) : upper[0] && adds(upper[0], upper.slice(1)) ? upper.slice(1) : upper;
}

/** Two or three options, each scored on the same few criteria. */
function radarOf(names: string[], columns: Column[], heading: string): Series | undefined {
  const values = columns.flatMap((column) => column.values);
  const isScored = smallest(values) >= 0 && largest(values) <= 10 && columns.every(({ unit }) => !unit);
  const fits =
    CRITERIA.test(heading) && names.length >= 5 && names.length <= 8 && columns.length >= 2 && columns.length <= 3;
  return isScored && fits
    ? { chartType: "radar", categories: names, series: columns.map(({ name, values: own }) => ({ name, values: own })) }
    : undefined;
}

/** `subject` is the heading of the column that names the rows. */
export function chartFromTable(
  { head, rows: allRows }: Table,
  { topic = "", caption = "" }: Setting = {},
): (Series & { subject: string }) | undefined {
  const label =
    NAMING.test(head[0]?.text ?? "") &&
    !allRows.every(([first]) => isTimeLabel(first?.text ?? "") || isTotal(first?.text ?? ""))
      ? 1
      : 0;
  const heading = head[label]?.text ?? "";
  if (allRows.length > 60 || MEASURES.test(heading)) return undefined;
  const rows = partsOf(allRows, label);
  const names = rows.map((cells) => (cells[label] ? bareMarkup(cells[label]) : ""));
  const shared = unitIn(heading) ?? unitIn(caption);
  const all = head.flatMap(
    (cell, index) =>
      (index > label &&
        columnOf(
          cell,
          rows.map((cells) => cells[index]),
          shared,
        )) ||
      [],
  );
  const measured = all.filter(({ name }) => !WORKED_OUT.test(name));
  const columns = measured.length ? measured : all;
  const [first] = columns;
  if (!first || names.some((name) => UNIT_IN_NAME.test(name))) return undefined;
  const subject = BRACKETED.exec(heading)?.[1] ?? heading;
  const found = (chart: Series | undefined): ReturnType<typeof chartFromTable> => chart && { ...chart, subject };

  const isAlike = columns.every(({ unit }) => unit === first.unit);
  const byPeriod = columns.length > 1 && isAlike && columns.every(({ name }) => isTimeLabel(name));
  // Bare numbers of very different sizes, period by period, are most likely of different things.
  const sizes = first.values.map(Math.abs).filter(Boolean);
  if (byPeriod && !first.unit && largest(sizes) > 60 * smallest(sizes)) return undefined;
  if (byPeriod && columns.length >= 3 && (rows.length <= 4 || (columns.length >= 5 && rows.length <= 12))) {
    const series = names.map((name, row) => ({ name, values: columns.map(({ values }) => values[row] ?? 0) }));
    return found(
      chartOf(
        columns.map(({ name }) => name),
        series,
        first.unit,
      ),
    );
  }
  const radar = radarOf(names, columns, heading);
  if (radar) return found(radar);
  const isPaired = columns.length === 2 && isAlike && isBeforeAndAfter(first.name, columns[1]?.name ?? "");
  const keyOf = (column: Column): unknown =>
    column.unit ?? (YEAR.test(column.name) ? column.name.replace(YEAR, "") : column);
  const groups = byPeriod || isPaired ? [columns] : [...groupBy(columns, keyOf).values()];
  const words = keywords(topic);
  const worthOf = (group: Column[]): number =>
    group.length -
    // A line that barely moves shows nothing.
    Number(!!topic && group.every(({ values }) => smallest(values) > 0.88 * largest(values))) +
    (topic
      ? Math.min(0.9, 0.6 * sharedCount(keywords(group[0]?.name ?? ""), words))
      : group[0]?.unit === "%"
        ? 0.5
        : 0);
  const chosen = best(groups, worthOf);
  if (!chosen || rows.length < (chosen.length > 1 ? 2 : 3)) return undefined;
  // Under a heading such as "Amount", it is the first column's heading that says what is measured.
  const isGeneric = chosen.length === 1 && GENERIC.test(chosen[0]?.name ?? "");
  const series = chosen.map(({ name, values }) => ({
    name: isGeneric && subject ? `${subject}: ${name}` : name,
    values,
  }));
  return found(chartOf(names, series, chosen[0]?.unit));
}
