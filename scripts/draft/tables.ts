import type { Sentence, Table } from "../story/story.ts";
import { wordCount } from "../text/words.ts";
import type { Material } from "./idea.ts";
import { isBeforeAndAfter, tellsOfOrder, WHEN } from "./points.ts";
import { chartFromTable } from "./table-chart.ts";
import { bareMarkup, markup } from "./wording.ts";

const EVENT =
  /\b(?:event|what|action|task|activity|deliverable|release|item|Ereignis|Was|Maßnahme|Aufgabe|Meilenstein)|事件|事项|任务|里程碑/i;
const NO_EVENT = /\b(?:risks?|issues?|threats?|owners?|names?|Risik\w+|Probleme?)\b|风险|问题|负责人/i;
const MOST_ROWS = 24;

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
  // A risk or a product may have a date too, but does not happen on it.
  const subject = head[others[0] ?? 0]?.text ?? "";
  const isOfEvents = dated === 0 ? !NO_EVENT.test(subject) : tellsOfOrder(subject) || EVENT.test(subject);
  if (!chart && dated >= 0 && isOfEvents && others.length <= 2 && rows.length >= 3 && rows.length <= 7) {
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
