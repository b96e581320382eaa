import { largest, smallest, sum } from "../../base/lists.ts";
import { box, percent, row } from "../../scene/build.ts";
import { guessLines, guessWidth, guessWordWidth } from "../../scene/estimate-text.ts";
import type { SceneNode, TextNode } from "../../scene/node.ts";
import { byRange, onlyIn, perRange, RANGES, type Range, scaled } from "../../scene/ranges.ts";
import { type Paint, SERIES_COUNT } from "../../theme/palette.ts";
import { set } from "../type.ts";
import { legend, note, type Plot, paintOfSeries, seriesPaint, tipOf, valuesOf } from "./plot.ts";

const VALUE_SIZE = 17;

/** Bars start at zero, which lies inside the scale where a value is negative. */
function scaleOf(values: number[]): { low: number; high: number; span: number } {
  const [low, high] = [Math.min(0, smallest(values)), Math.max(0, largest(values))];
  return { low, high, span: high - low || 1 };
}

export const barPaint = (plot: Plot, category: number, series: number): Paint =>
  plot.series.length > 1 ? paintOfSeries(plot, series) : plot.stressed.includes(category) ? "accent" : "quiet";

const valueLabel = (
  plot: Plot,
  value: number | null | undefined,
  isStressed: boolean,
  size: number = VALUE_SIZE,
): TextNode =>
  note(plot, plot.format(value), {
    size: plot.context.isInText ? Math.min(size, plot.series.length > 1 ? 15 : 17) : [size, size + 2],
    weight: 600,
    lines: "none",
    rigid: true,
    color: isStressed ? "accentText" : "muted",
  });

const widestValue = (plot: Plot, size: number): number =>
  largest(valuesOf(plot).map((value) => guessWidth(plot.format(value), size)));

/** The height that each category has on a page. */
const pitchOf = ({ height = 0, categories }: Plot): number => Math.min(96, Math.floor(height / categories.length));

/** Each category's name with its track: beside it where there is room, else above. */
function namedRows(plot: Plot, trackOf: (category: number) => SceneNode): SceneNode {
  const needed = largest(
    plot.categories.map((name) => guessWidth(name.text, Math.max(18, plot.context.frame.floor.body))),
  );
  const rows = plot.categories.map((name, category) => ({
    ...box(
      {},
      [
        set(plot.context, "body", name, {
          size: plot.context.isInText ? 17 : [17, 18],
          leading: plot.height ? 1.12 : 1.25,
          weight: plot.stressed.includes(category) ? 600 : 400,
        }),
        trackOf(category),
      ],
      { tip: tipOf(plot, category) },
    ),
    ...byRange((range) =>
      range === "phone" && needed > 90
        ? { gap: 5 }
        : {
            columns: [
              {
                width: percent(
                  Math.min(
                    plot.height && plot.height / plot.categories.length < 58 ? 0.56 : 0.4,
                    needed / plot.widthIn(range),
                  ),
                ),
              },
              1,
            ],
            gap: [10, 20],
            align: "center",
            minHeight: plot.height && pitchOf(plot) - 2,
          },
    ),
  }));
  return box(
    plot.height
      ? { gap: 2, justify: "center" }
      : { gap: plot.context.isInText ? 10 : plot.series.length > 1 ? [16, 22] : [12, 14] },
    rows,
  );
}

export function bars(plot: Plot): SceneNode {
  const { low, span } = scaleOf(valuesOf(plot));
  const count = plot.categories.length * plot.series.length;
  const height = plot.height
    ? Math.min(54, (pitchOf(plot) * 0.68) / plot.series.length)
    : plot.context.isInText
      ? plot.series.length > 1
        ? 17
        : 24
      : plot.series.length > 1
        ? ([18, 22] as const)
        : count > 8
          ? ([20, 28] as const)
          : count > 4
            ? ([24, 40] as const)
            : ([28, 46] as const);
  const room = [widestValue(plot, VALUE_SIZE) + 12, widestValue(plot, VALUE_SIZE + 2) + 12] as const;
  const radius = Math.min(6, plot.context.theme.radius + 2);
  const track = (category: number): SceneNode =>
    box(
      { gap: 3 },
      plot.series.map(({ values }, series) => {
        const value = values[category] ?? 0;
        const label = valueLabel(plot, values[category], plot.series.length === 1 && plot.stressed.includes(category));
        return row({ align: "center", padding: { right: room } }, [
          low < 0 && box({ width: percent((Math.min(0, value) - low) / span), rigid: true }),
          box({
            width: percent(value ? Math.max(0.004, Math.abs(value) / span) : 0),
            height,
            rigid: true,
            radius,
            fill: barPaint(plot, category, series),
          }),
          row({ rigid: true, padding: { left: 10 } }, [label]),
        ]);
      }),
    );
  return box({ gap: 24 }, [legend(plot, "swatch"), namedRows(plot, track)]);
}

/** Upright bars; in a range where their labels would touch, they lie down. */
export function columns(plot: Plot): SceneNode {
  const { low, high, span } = scaleOf(valuesOf(plot));
  const cell = plot.widthIn("desktop") / plot.categories.length - 20;
  const lines = largest(plot.categories.map((name) => guessLines(name.text, 15, cell)));
  const tall = plot.height
    ? Math.max(40, plot.height - 42 - lines * 19)
    : plot.context.isInText
      ? 180
      : ([190, 300] as const);
  const size = plot.series.length > 1 ? 14 : 16;
  const cells = plot.categories.map((name, category) => {
    const uprights = plot.series.map(({ values }, series) => {
      const value = values[category] ?? 0;
      return box(
        {
          align: "center",
          padding: {
            top: scaled(tall, (high - Math.max(0, value)) / span),
            bottom: scaled(tall, (Math.min(0, value) - low) / span),
          },
          gap: 6,
        },
        [
          valueLabel(plot, values[category], plot.series.length === 1 && plot.stressed.includes(category), size),
          box({
            width: "100%",
            maxWidth: 130,
            height: scaled(tall, Math.abs(value) / span, value ? 1 : 0),
            radius: Math.min(6, plot.context.theme.radius),
            fill: barPaint(plot, category, series),
          }),
        ],
      );
    });
    const label = note(plot, name, {
      size: 15,
      textAlign: "center",
      color: "ink",
      weight: plot.stressed.includes(category) ? 600 : 400,
    });
    return box({ gap: 10 }, [box({ columns: uprights.map(() => 1), gap: 3 }, uprights), label], {
      tip: tipOf(plot, category),
    });
  });
  const upright = box({ gap: 24 }, [legend(plot, "swatch"), box({ columns: cells.map(() => 1), gap: [8, 20] }, cells)]);
  const lying = bars(plot);
  return box(
    {},
    perRange((range) => (standsUpright(plot, range) ? upright : lying)),
  );
}

export function standsUpright(plot: Plot, range: Range): boolean {
  const needed = Math.max(
    plot.series.length * (widestValue(plot, plot.series.length > 1 ? 15 : 17) + 3),
    ...plot.categories.map((name) => Math.max(guessWordWidth(name.text, 15), guessWidth(name.text, 15) / 3)),
  );
  return plot.categories.length * (needed + (range === "phone" ? 8 : 18)) <= plot.widthIn(range);
}

/** One bar a category, cut into its series. Values that a piece has no room for are listed beneath. */
export function stackedBars(plot: Plot): SceneNode {
  const piecesOf = (category: number): number[] => plot.series.map(({ values }) => values[category] ?? 0);
  const longest = largest(plot.categories.map((_, category) => sum(piecesOf(category)))) || 1;
  const track = (category: number): SceneNode => {
    const pieces = piecesOf(category);
    const roomy = (value: number): (typeof RANGES)[number][] =>
      RANGES.filter(
        (range) => (value / longest) * (plot.widthIn(range) * 0.6 - 20) >= guessWidth(plot.format(value), 15) + 6,
      );
    const cramped = RANGES.filter((range) => pieces.some((value) => value > 0 && !roomy(value).includes(range)));
    const segments = pieces.map(
      (value, series) =>
        value > 0 &&
        row(
          {
            width: percent(value / longest),
            align: "center",
            justify: "center",
            fill: seriesPaint(series),
            border: { sides: "right", width: 2, paint: "ground" },
          },
          [
            onlyIn(
              roomy(value),
              note(plot, plot.format(value), {
                size: 15,
                weight: 600,
                lines: "none",
                color: `onSeries${series % SERIES_COUNT}`,
              }),
            ),
          ],
        ),
    );
    const listed = plot.series
      .map(({ name, values }) => `${name?.text ?? ""} ${plot.format(values[category])}`.trim())
      .join(" · ");
    return box({ gap: 5 }, [
      row({ height: plot.height ? Math.max(22, Math.min(54, pitchOf(plot) * 0.55)) : [32, 46] }, segments),
      cramped.length > 0 && onlyIn(cramped, note(plot, listed)),
    ]);
  };
  return box({ gap: 24 }, [legend(plot, "swatch"), namedRows({ ...plot, stressed: [] }, track)]);
}
