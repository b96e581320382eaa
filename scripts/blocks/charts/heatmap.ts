import { largest, smallest } from "../../base/lists.ts";
import { box, pad } from "../../scene/build.ts";
import { guessWidth, guessWordWidth } from "../../scene/estimate-text.ts";
import type { SceneNode } from "../../scene/node.ts";
import { perRange } from "../../scene/ranges.ts";
import { HEAT_STEPS } from "../../theme/palette.ts";
import type { Copy } from "../copy.ts";
import { note, type Plot, tipOf, valuesOf } from "./plot.ts";

/** A row for each series and a column for each category. Where the columns have no room, each row wraps by itself. */
export function heatmap(plot: Plot): SceneNode {
  const { categories, series } = plot;
  const [low, high] = [smallest(valuesOf(plot)), largest(valuesOf(plot))];
  const cell = (row: number, category: number, name?: Copy): SceneNode => {
    const value = series[row]?.values[category];
    const step = Math.min(HEAT_STEPS - 1, Math.floor((HEAT_STEPS * ((value ?? low) - low)) / (high - low || 1)));
    const color = `onHeat${step}` as const;
    return box(
      {
        fill: `heat${step}`,
        padding: pad(
          plot.height
            ? Math.max(1, Math.min(30, (plot.height - 50) / series.length / 2 - 14))
            : plot.context.isInText
              ? 10
              : [11, 19],
          3,
        ),
        gap: 2,
        justify: "center",
        radius: Math.min(6, plot.context.theme.radius),
      },
      [
        name && note(plot, name, { color, textAlign: "center" }),
        note(plot, plot.format(value), { color, size: [15, 17], weight: 600, textAlign: "center" }),
      ],
      { tip: tipOf(plot, category, row) },
    );
  };
  const rowName = (name: Copy | undefined): SceneNode =>
    note(plot, name ?? "", { size: 16, color: "ink", weight: 500, alignSelf: "center" });
  const cellWidth =
    10 +
    largest([
      ...valuesOf(plot).map((value) => guessWidth(plot.format(value), 17)),
      ...categories.map((name) => guessWordWidth(name.text, 14)),
    ]);
  const nameWidth =
    10 +
    largest(
      series.map(({ name }) =>
        Math.max(guessWordWidth(name?.text ?? "", 16), Math.min(170, guessWidth(name?.text ?? "", 16))),
      ),
    );

  const grid = box({ columns: [{ width: nameWidth }, ...categories.map(() => 1)], gap: 4 }, [
    box({}),
    ...categories.map((name) => note(plot, name, { textAlign: "center", alignSelf: "end", padding: { bottom: 4 } })),
    ...series.flatMap(({ name }, row) => [rowName(name), ...categories.map((_, index) => cell(row, index))]),
  ]);
  const wrapped = (width: number): SceneNode => {
    const rows = Math.ceil(categories.length / Math.max(1, Math.floor(width / cellWidth)));
    const columns = Array<number>(Math.ceil(categories.length / rows)).fill(1);
    return box(
      { gap: 18 },
      series.map(({ name }, row) =>
        box({ gap: 6 }, [
          note(plot, name ?? "", { size: 16, color: "ink", weight: 600 }),
          box(
            { columns, gap: 4 },
            categories.map((category, index) => cell(row, index, category)),
          ),
        ]),
      ),
    );
  };
  return box(
    {},
    perRange((range) =>
      nameWidth + categories.length * cellWidth <= plot.widthIn(range) ? grid : wrapped(plot.widthIn(range)),
    ),
  );
}
