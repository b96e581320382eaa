// What all chart types share.
import { formatNumber } from "../../figures/numerals.ts";
import { box, drawing, percent, row } from "../../scene/build.ts";
import type { SceneNode, Style, TextNode } from "../../scene/node.ts";
import { polyline } from "../../scene/paths.ts";
import type { Range } from "../../scene/ranges.ts";
import { type Paint, SERIES_COUNT } from "../../theme/palette.ts";
import type { Chart } from "../content.ts";
import type { Copy } from "../copy.ts";
import type { Context } from "../frame.ts";
import { set } from "../type.ts";

export interface Plot extends Chart {
  context: Context;
  /** The least width that the chart has in a range. */
  widthIn(range: Range): number;
  /** On a page of fixed size: the height that the chart fills, less its legend. */
  height?: number;
  /** A value as its label says it. */
  format(value: number | null | undefined): string;
}

export const TICK_SIZE = 14;

/** Whether a unit is short enough to stand beside every value. A longer one goes in the caption. */
export const isShortUnit = (unit: string): boolean => unit.length <= 3;

export function formatter(unit: string | undefined, language: string): Plot["format"] {
  return (value) => {
    if (value === null || value === undefined) return "–";
    const digits = formatNumber(value, language);
    if (!unit || !isShortUnit(unit)) return digits;
    const money = /^([$£¥€])([kKmMB]|bn)?$/.exec(unit);
    if (money && language !== "de") return digits.replace(/^−?/, (sign) => sign + money[1]) + (money[2] ?? "");
    const isTight =
      /^[x×]$/.test(unit) || language === "zh" || (unit === "%" && language !== "de" && language !== "fr");
    return digits + (isTight ? "" : "\u00A0") + unit;
  };
}

export const valuesOf = (plot: Pick<Chart, "series">): number[] =>
  plot.series.flatMap((one) => one.values.filter((value) => value !== null));

export const seriesPaint = (index: number): Paint => `series${index % SERIES_COUNT}`;

/** Of two periods side by side, the later is the point and the earlier its foil. */
export function paintOfSeries({ series, type }: Plot, index: number): Paint {
  const [earlier, later] = series.map(({ name }) => Number(/(?:19|20)\d\d/.exec(name?.text ?? "")?.[0]));
  const isPair = series.length === 2 && (type === "bar" || type === "column") && (earlier ?? 0) < (later ?? 0);
  return isPair ? (index ? "accent" : "quiet") : seriesPaint(index);
}

/** Lines need more contrast than areas, so they take turns with three strong paints and differ by their dashes. */
export const lineLook = (index: number): { stroke: Paint; dash: number[] } => ({
  stroke: (["accent", "ink", "muted"] as const)[index % 3] ?? "accent",
  dash: [[], [7, 7], [0.5, 6], [14, 6, 0.5, 6], [3, 7], [18, 8]][index % 6] ?? [],
});

export const note = ({ context }: Plot, words: Copy | string, style: Style = {}): TextNode =>
  set(context, "small", words, { size: TICK_SIZE, leading: 1.25, ...style });

/** A label at a point of the canvas, given as shares of its width and height. */
export const pinned = (
  plot: Plot,
  words: Copy | string,
  x: number,
  y: number,
  anchor: readonly [number, number],
  style: Style = {},
): TextNode =>
  note(plot, words, {
    lines: "none",
    size: [TICK_SIZE, TICK_SIZE + 2],
    place: { left: percent(x), top: percent(y), anchor },
    ...style,
  });

/** All that a chart says of one category, where it answers the pointer. */
export function tipOf(
  { context, categories, series, format }: Plot,
  category: number,
  only?: number,
): string | undefined {
  if (!context.isInText) return undefined;
  const values = series
    .filter((_, index) => index === (only ?? index))
    .map(({ name, values: all }) => `${series.length > 1 ? (name?.text ?? "") : ""} ${format(all[category])}`.trim());
  return `${categories[category]?.text}: ${values.join(", ")}`;
}

/** An unseen spot that bears a tip, at a point given as shares of the canvas. */
export const spot = (tip: string | undefined, x: number, y: number, size: Style = {}): SceneNode | undefined =>
  tip === undefined
    ? undefined
    : box(
        { place: { left: percent(x), top: percent(y), anchor: [0.5, 0.5] }, width: 36, height: 36, radius: 8, ...size },
        [],
        { tip },
      );

export const swatch = ({ context }: Plot, fill: Paint): SceneNode =>
  box({ width: 14, height: 14, rigid: true, fill, radius: context.theme.motif === "rings" ? 7 : 3 });

export function legend(plot: Plot, mark: "swatch" | "line"): SceneNode | false {
  const sample = (index: number): SceneNode =>
    mark === "swatch"
      ? swatch(plot, paintOfSeries(plot, index))
      : drawing(
          [36, 8],
          [
            {
              d: polyline([
                [2, 4],
                [34, 4],
              ]),
              strokeWidth: 3,
              ...lineLook(index),
            },
          ],
          { width: 36, rigid: true },
        );
  const entries = plot.series.map((one, index) =>
    row({ gap: 8, align: "center", maxWidth: "100%" }, [
      sample(index),
      note(plot, one.name ?? String(index + 1), { size: 16, color: "ink" }),
    ]),
  );
  return entries.length > 1 && row({ wraps: true, gap: 24, rowGap: 8 }, entries);
}

/** Numbered entries, for labels that have no room on the drawing itself. */
export const keyList = (plot: Plot, entries: [number: number, name: Copy, values: string][]): SceneNode | false =>
  entries.length > 0 &&
  box(
    { gap: 6 },
    entries.map(([number, name, values]) =>
      box({ columns: [{ width: 26 }, 1, "hug"], gap: 8 }, [
        note(plot, String(number), { size: 16, weight: 600, color: "accentText" }),
        note(plot, name, { size: 16, color: "ink" }),
        note(plot, values, { size: 16, tabular: true, textAlign: "right", maxWidth: 150 }),
      ]),
    ),
  );
