import { box, pad, stack } from "../../scene/build.ts";
import type { SceneNode, Style } from "../../scene/scene.ts";
import type { Chart, Part } from "../content.ts";
import { type Context, roomIn } from "../frame.ts";
import { beside, group, lengthOf, stacked } from "../pieces.ts";
import { set } from "../type.ts";
import { lines, scatter } from "./axes.ts";
import { bars, columns, stackedBars } from "./bars.ts";
import { heatmap } from "./heatmap.ts";
import { formatter, isShortUnit, type Plot, valuesOf } from "./plot.ts";
import { doughnut, radar } from "./round.ts";

const DRAWERS: Record<Chart["type"], (plot: Plot) => SceneNode> = {
  ...{ bar: bars, column: columns, stacked: stackedBars, line: lines, area: lines },
  ...{ doughnut, scatter, radar, heatmap },
};

/** A chart under its caption, with what to take from it at its side. */
export function chart(context: Context, part: Part<"chart">): SceneNode {
  const { theme, frame, phrases } = context;
  const { chart: data, stat, paragraphs } = part.block;
  // A remark of a line or two would be lost in a column of its own.
  if (!stat && !part.subline && paragraphs.length === 1 && lengthOf(paragraphs[0]) <= 240) {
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
  const plot: Plot = {
    ...data,
    context,
    format: formatter(data.unit, context.language),
    widthIn: (range) =>
      hasAside && range === "desktop" ? (roomIn(context, range) - 56) * 0.68 : roomIn(context, range),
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

  const spoken = data.categories.map(
    (name, index) =>
      `${name.text}: ${data.series.map(({ values }, order) => `${lone ? "" : (names[order] ?? "")} ${plot.format(values[index])}`.trim()).join(", ")}`,
  );
  const drawn = box({}, [(valuesOf(data).length ? DRAWERS[data.type] : bars)(plot)], {
    role: "chart",
    label: `${phrases.chart}. ${spoken.join("; ")}`,
    chart: {
      type: data.type,
      unit: data.unit,
      categories: data.categories.map((name) => name.text),
      series: data.series.map(({ values }, order) => ({ name: names[order], values })),
    },
  });
  const figure = box({ gap: frame.space.m }, [caption, drawn], { role: "figure" });
  if (!hasAside) return stacked(context, part, figure);

  const style: Style = { justify: "center", alignSelf: "stretch", gap: frame.space.s };
  const ruled = box(
    { ...style, border: { sides: "left", width: 1, paint: "line" }, padding: { left: frame.space.l } },
    remarks,
    {
      tablet: { border: { sides: "top", width: 1, paint: "line" }, padding: { top: frame.space.m } },
    },
  );
  const aside =
    theme.grouping === "rules" ? ruled : group(context, remarks, { style: { ...style, padding: pad([20, 30]) } });
  return stacked(context, part, beside(context, [68, 32], [stack(0, [figure]), aside], { gap: 56, align: "center" }));
}
