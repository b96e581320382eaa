// A visual with its caption, and with its content in the forms that other readers need.
import { formatter } from "../../blocks/charts/plot.ts";
import type { Chart, Part } from "../../blocks/content.ts";
import type { Copy } from "../../blocks/copy.ts";
import type { Context } from "../../blocks/frame.ts";
import { sourceLine } from "../../blocks/pieces.ts";
import { composeVisual, showsUnit } from "../../blocks/report/visuals.ts";
import type { FlowVisual, Wording } from "../../scene/flow.ts";
import { type Run, textOf } from "../../text/runs.ts";

/** Summaries and key figures are named for what they are; the others get a number later. */
export function figureOf(context: Context, part: Part, stated: Copy | undefined): FlowVisual {
  const { block } = part;
  const { phrases, language } = context;
  const node = composeVisual(context, part);
  const caption = block.type === "diagram" ? (stated ?? block.caption)?.runs : stated?.runs;
  const notes = [part.note, sourceLine(context, part)].flatMap((copy) => (copy ? [copy.runs] : []));
  const figure: FlowVisual = {
    ...{ type: "figure", node, caption: caption ?? [], wording: wordingOf(part) },
    label: block.type === "stats" ? phrases.keyFigures : block.type === "bullets" ? phrases.hook : undefined,
    note: notes.flatMap((runs, index) => (index ? [{ text: " " }, ...runs] : runs)),
    alt: [textOf(caption ?? []), node.label].filter(Boolean).join(". "),
  };
  if (block.type !== "chart") return figure;
  const { categories, series, unit } = block.chart;
  const format = formatter(unit, language);
  const data = [
    ["", ...series.map(({ name }) => name?.text ?? unit ?? phrases.chart)],
    ...categories.map(({ text }, index) => [text, ...series.map(({ values }) => format(values[index]))]),
  ];
  return { ...figure, data, measure: measureOf(block.chart, textOf(figure.caption)) };
}

/** What the values are, as far as neither the caption nor their labels say it. */
function measureOf(chart: Chart, caption: string): string | undefined {
  const { series, unit } = chart;
  const lone = series.length === 1 ? series[0]?.name?.text : undefined;
  const unsaid = [lone, unit && !showsUnit(chart) && !lone?.includes(unit) ? unit : undefined];
  return (
    unsaid.filter((words) => words && !caption.toLowerCase().includes(words.toLowerCase())).join(", ") || undefined
  );
}

function wordingOf({ block }: Part): Wording | undefined {
  if (block.type === "stats")
    return {
      form: "figures",
      items: block.stats.map(({ number, label }) => ({ lead: number.runs, text: label?.runs ?? [] })),
    };
  if (block.type === "bullets")
    return { form: "points", items: block.bullets.map(({ runs }) => ({ lead: [], text: runs })) };
  if (block.type !== "steps") return undefined;
  const items = block.steps.map(({ duration, title, body }, index) => {
    const text: Run[] = body
      ? [...title.runs.map((run) => ({ ...run, bold: true })), { text: "\n" }, ...body.runs]
      : title.runs;
    return { lead: duration?.runs ?? [{ text: String(index + 1) }], text };
  });
  return { form: "dates", items };
}
