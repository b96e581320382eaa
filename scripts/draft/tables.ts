import { best, groupBy } from "../base/lists.ts";
import type { Figure } from "../figures/figure.ts";
import type { Sentence, Table } from "../story/story.ts";
import { wordCount } from "../text/words.ts";
import type { Material, Series } from "./idea.ts";
import { isBeforeAndAfter, WHEN } from "./points.ts";
import { chartOf, isTimeLabel, isTotal, unitWords } from "./series.ts";
import { asTitle, bareMarkup, markup } from "./wording.ts";

const MOST_ROWS = 24;
const GENERIC = /^(?:amount|value|share|count|number|betrag|wert|anteil|anzahl|金额|占比|数量)$/i;
const NUMBERING = /^(?:#|no\.?|nr\.?|id|rank|rang|platz|序号)$/i;

/** What a table could be shown as, each with its worth. */
export function tableMaterials(table: Table): [Material, worth: number][] {
  const { head, rows } = table;
  const found: [Material, number][] = [];
  const words = (cell: Sentence | undefined): string => (cell ? markup(cell) : "");
  const chart = chartFromTable(table);
  const plotted = chart ? chart.series.length * chart.categories.length : 0;
  // A chart of one column among many would drop most of what the table says.
  if (chart) found.push([{ type: "chart", ...chart }, plotted * 4 < rows.length * (head.length - 1) ? 6.4 : 8.5]);

  const [first, second] = head.slice(-2).map((cell) => cell.text);
  if (head.length === 2 && rows.length <= 6 && isBeforeAndAfter(first ?? "", second ?? "")) {
    const sides = head.map((cell, column) => ({
      label: bareMarkup(cell),
      bullets: rows.map((cells) => words(cells[column])).filter(Boolean),
    }));
    found.push([{ type: "comparison", sides }, 8]);
  }
  const dated = head.findIndex((_, column) =>
    rows.every((cells) => WHEN.exec(cells[column]?.text ?? "")?.[0].length === cells[column]?.text.length),
  );
  const others = head.map((_, column) => column).filter((column) => column !== dated);
  if (!chart && dated >= 0 && others.length <= 2 && rows.length >= 3 && rows.length <= 7) {
    const points = rows.map((cells) => {
      const [when, title, body] = [dated, ...others].map((column) => words(cells[column]));
      return body || wordCount(title ?? "") <= 8
        ? { title: title ?? "", body: body || undefined, when }
        : { title: when ?? "", body: title };
    });
    if (points.every((point) => point.title)) found.push([{ type: "steps", points }, 8]);
  }
  if (rows.length <= MOST_ROWS && head.length <= 8) {
    found.push([
      { type: "table", columns: head.map((cell) => bareMarkup(cell)), rows: rows.map((cells) => cells.map(words)) },
      rows.length > 12 ? 5 : 6.8,
    ]);
  }
  return found;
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

function chartFromTable({ head, rows: allRows }: Table): Series | undefined {
  const skipped = NUMBERING.test(head[0]?.text ?? "") ? 1 : 0;
  const rows = allRows.filter((cells) => !isTotal(cells[skipped]?.text ?? ""));
  const names = rows.map((cells) => (cells[skipped] ? bareMarkup(cells[skipped]) : ""));
  const columns = head.flatMap((heading, column) => {
    const amounts = rows.map((cells) => amountIn(cells[column])).filter((amount) => !!amount);
    const units = new Set(amounts.map(({ figure }) => unitWords(figure)));
    const isData =
      column > skipped &&
      amounts.length === rows.length &&
      units.size === 1 &&
      !NUMBERING.test(heading.text) &&
      !isTotal(heading.text);
    if (!isData || amounts.every(({ figure }) => figure.kind === "year")) return [];
    const [, title = heading.text, bracketed] = /^(.*?)\s*(?:[(（]([^)）]+)[)）]|(%))?$/.exec(heading.text) ?? [];
    const unit = [...units][0] ?? (heading.text.endsWith("%") ? "%" : bracketed?.replace(/^in /, ""));
    return [{ name: asTitle(title) || heading.text, unit, values: amounts.map(({ value }) => value) }];
  });
  // Rows that are measures of their own (revenue, staff, margin) must not share an axis.
  const isMixed =
    names.some((name) => /[(（].*[)）]|%/.test(name)) ||
    /^(?:metric|measure|indicator|kpi|kennzahl|指标)/i.test(head[skipped]?.text ?? "");
  if (isMixed || !columns.length) return undefined;

  const byPeriod =
    columns.length > 1 &&
    columns.every(({ name }) => isTimeLabel(name)) &&
    new Set(columns.map(({ unit }) => unit)).size === 1;
  if (byPeriod && columns.length >= 3 && rows.length <= 4) {
    const series = names.map((name, row) => ({ name, values: columns.map(({ values }) => values[row] ?? 0) }));
    return chartOf(
      columns.map(({ name }) => name),
      series,
      columns[0]?.unit,
    );
  }
  const isPaired =
    columns.length === 2 &&
    columns[0]?.unit === columns[1]?.unit &&
    isBeforeAndAfter(columns[0]?.name ?? "", columns[1]?.name ?? "");
  const groups = byPeriod || isPaired ? [columns] : [...groupBy(columns, (column) => column.unit ?? column).values()];
  const chosen = best(groups, (group) => group.length + (group[0]?.unit === "%" ? 0.5 : 0));
  if (!chosen || rows.length < (chosen.length > 1 ? 2 : 3)) return undefined;
  // Under a heading such as "Amount", it is the first column's heading that says what is measured.
  const subject = chosen.length === 1 && GENERIC.test(chosen[0]?.name ?? "") ? head[skipped]?.text : undefined;
  return chartOf(
    names,
    chosen.map(({ name, values }) => ({ name: subject ? `${subject}: ${name}` : name, values })),
    chosen[0]?.unit,
  );
}
