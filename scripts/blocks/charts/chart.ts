import { box, pad, stack } from "../../scene/build.ts";
import { guessLines } from "../../scene/estimate-text.ts";
import type { ChartData, SceneNode, Style } from "../../scene/node.ts";
import { textOf } from "../../text/runs.ts";
import { SERIES_COUNT } from "../../theme/palette.ts";
import type { Chart, Part } from "../content.ts";
import { type Context, roomIn } from "../frame.ts";
import { beside, group, lengthOf, stacked } from "../pieces.ts";
import { set } from "../type.ts";
import { lines, scatter } from "./axes.ts";
import { barPaint, bars, columns, stackedBars, standsUpright } from "./bars.ts";
import { heatmap } from "./heatmap.ts";
import { formatter, isShortUnit, lineLook, type Plot, paintOfSeries, valuesOf } from "./plot.ts";
import { doughnut, radar, slicePaint } from "./round.ts";

const DRAWERS: Record<Chart["type"], (plot: Plot) => SceneNode> = {
  ...{ bar: bars, column: columns, stacked: stackedBars, line: lines, area: lines },
  ...{ doughnut, scatter, radar, heatmap },
};

/** The type that can show these values: what a ring, a web or a scatter plot cannot is drawn as bars. */
function typeFor(data: Chart): Chart["type"] {
  const { type, series, categories } = data;
  const values = valuesOf(data);
  const isSigned = values.some((value) => value < 0);
  if (type === "doughnut" && series.length > 1) return typeFor({ ...data, type: "stacked" });
  const cannot = {
    stacked: isSigned,
    doughnut: isSigned || categories.length > SERIES_COUNT || !values.some(Boolean),
    radar: isSigned || categories.length < 3 || categories.length > 16,
    scatter: series.length !== 2 && categories.some((name) => Number.isNaN(Number(name.text))),
  };
  return !values.length || cannot[type as keyof typeof cannot] ? "bar" : type;
}

function dataOf(plot: Plot): ChartData {
  const type = plot.type === "column" && !standsUpright(plot, "desktop") ? "bar" : plot.type;
  const isLined = type === "line" || type === "area" || type === "radar";
  const isLone = plot.series.length === 1 && (type === "bar" || type === "column");
  const [before = "", after = ""] = plot.format(1).split("1");
  return {
    type,
    affixes: [before, after],
    stressed: plot.stressed,
    categories: plot.categories.map((name) => name.text),
    series: plot.series.map(({ name, values }, index) => ({
      name: name?.text,
      values,
      paint: isLined ? lineLook(index).stroke : paintOfSeries(plot, index),
      dash: isLined && index > 0,
    })),
    paints:
      isLone || type === "doughnut"
        ? plot.categories.map((_, index) => (isLone ? barPaint(plot, index, 0) : slicePaint(plot, index)))
        : undefined,
  };
}

/** A chart under its caption, with what to take from it at its side. */
export function chart(context: Context, part: Part<"chart">): SceneNode {
  const { theme, frame, phrases, room } = context;
  const { chart: data, stat, paragraphs } = part.block;
  // A remark of a line or two would be lost in a column of its own.
  if (!room && !stat && !part.subline && paragraphs.length === 1 && lengthOf(paragraphs[0]) <= 240) {
    return chart(context, { ...part, subline: paragraphs[0], block: { ...part.block, paragraphs: [] } });
  }
  const remarks = [
    set(context, "stat", stat?.number),
    set(context, "body", stat?.label, { weight: 600, leading: 1.35 }),
    ...[stat?.context, ...paragraphs].map((words) =>
      set(context, "body", words, stat ? { color: "muted", size: [17, 18] } : {}),
    ),
  ];
  const hasAside = remarks.some(Boolean);
  const [gap, share] = room ? [32, room.isDense ? 0.66 : 0.72] : [56, 0.68];
  const plot: Plot = {
    ...data,
    type: typeFor(data),
    context,
    format: formatter(data.unit, context.language),
    widthIn: (range) =>
      hasAside && range === "desktop" ? (roomIn(context, range) - gap) * share : roomIn(context, range),
  };

  const names = data.series.map((one) => one.name?.text);
  const lone = data.series.length === 1 ? data.series[0]?.name : undefined;
  const about = data.caption ?? lone;
  const isBare = data.unit && (!isShortUnit(data.unit) || data.type === "scatter") && !about?.text.includes(data.unit);
  const unit = isBare ? [{ text: about ? ` (${data.unit})` : (data.unit ?? "") }] : [];
  const runs = [
    ...(about?.runs ?? []),
    ...(data.caption && lone && !data.caption.text.toLowerCase().includes(lone.text.toLowerCase())
      ? [{ text: " · " }, ...lone.runs]
      : []),
    ...unit,
  ];
  const caption =
    runs.length > 0 && set(context, "small", { text: "", ...about, runs }, { size: [15, 17] }, { role: "caption" });

  if (room) {
    const above = caption ? guessLines(textOf(runs), 17, plot.widthIn("desktop")) * 25 + 10 : 0;
    const hasLegend = data.series.length > 1 && plot.type !== "heatmap";
    const key = hasLegend
      ? guessLines(names.map((name) => `——— ${name}`).join(" "), 16, plot.widthIn("desktop")) * 28 + 20
      : 0;
    plot.height = Math.max(60, room.height - above - key - 2);
  }

  const spoken = data.categories.map(
    (name, index) =>
      `${name.text}: ${data.series.map(({ values }, order) => `${lone ? "" : (names[order] ?? "")} ${plot.format(values[index])}`.trim()).join(", ")}`,
  );
  const drawn = box(room ? { grows: true, justify: "center" } : {}, [DRAWERS[plot.type](plot)], {
    role: "chart",
    label: `${phrases.chart}. ${spoken.join("; ")}`,
    chart: dataOf(plot),
  });
  const figure = box({ gap: room ? 10 : frame.space.m, grows: !!room }, [caption, drawn], { role: "figure" });
  if (!hasAside) return stacked(context, part, figure);

  const style: Style = { justify: "center", alignSelf: "stretch", gap: frame.space.s };
  const ruled = box(
    { ...style, border: { sides: "left", width: 1, paint: "line" }, padding: { left: room ? 26 : frame.space.l } },
    remarks,
    {
      tablet: { border: { sides: "top", width: 1, paint: "line" }, padding: { top: frame.space.m } },
    },
  );
  const aside =
    theme.grouping === "rules"
      ? ruled
      : group(context, remarks, { style: { ...style, padding: pad(room ? 20 : [20, 30]) } });
  const layout: Style = { gap, align: room ? "stretch" : "center", grows: !!room };
  return stacked(context, part, beside(context, [share * 100, 100 - share * 100], [stack(0, [figure]), aside], layout));
}
