// Charts on two axes: line, area and scatter. Text must keep its size, so each range gets a layout of its own.
import { scaleLinear } from "d3-scale";
import { area, line } from "d3-shape";
import { largest, smallest } from "../../base/lists.ts";
import { box, type Child, drawing, percent } from "../../scene/build.ts";
import { guessWidth } from "../../scene/estimate-text.ts";
import type { SceneNode, Shape, Style } from "../../scene/node.ts";
import { circle, type Point, polyline } from "../../scene/paths.ts";
import { perRange, type Range } from "../../scene/ranges.ts";
import type { Copy } from "../copy.ts";
import { bars } from "./bars.ts";
import {
  formatter,
  keyList,
  legend,
  lineLook,
  note,
  type Plot,
  pinned,
  seriesPaint,
  spot,
  TICK_SIZE,
  tipOf,
  valuesOf,
} from "./plot.ts";

type Anchor = readonly [number, number];
const ABOVE: Anchor = [0.5, 1.55];
const AROUND: Anchor[] = [ABOVE, [0.5, -0.55], [1, 1.55], [0, 1.55], [1, -0.55], [0, -0.55]];

const tickSize = (width: number): number => TICK_SIZE + (width < 400 ? 0.5 : 2);

/** A canvas with a value axis, which keeps its labels from touching. */
class Canvas {
  readonly shapes: Shape[] = [];
  readonly height: number;
  readonly left: number;
  readonly bottom: number;
  readonly y: (value: number) => number;
  private readonly labels: SceneNode[] = [];
  private readonly taken: [number, number, number, number][] = [];

  constructor(
    private readonly plot: Plot,
    readonly width: number,
    values: number[],
    format: Plot["format"],
  ) {
    this.height = Math.floor(plot.height ? Math.max(140, plot.height) : Math.min(400, Math.max(270, width * 0.48)));
    this.bottom = this.height - 34;
    const [low, high] = [Math.min(0, smallest(values)), Math.max(0, largest(values))];
    const scale = scaleLinear([low, high === low ? 1 : high], [this.bottom, 30]).nice(4);
    this.y = scale;
    const ticks = scale.ticks(4);
    this.left = largest(ticks.map((tick) => guessWidth(format(tick), tickSize(width)))) + 12;
    for (const tick of ticks) {
      this.shapes.push({
        d: polyline([
          [this.left, scale(tick)],
          [width, scale(tick)],
        ]),
        stroke: tick ? "line" : "muted",
      });
      this.label(format(tick), [this.left - 10, scale(tick)], [[1, 0.5]]);
    }
  }

  /** Sets a label at the first anchor where it is inside the canvas and clear of the others. */
  label(words: Copy | string, [x, y]: Point, anchors: Anchor[], style: Style = {}): boolean {
    const [width, height] = [
      guessWidth(typeof words === "string" ? words : words.text, tickSize(this.width)),
      tickSize(this.width) * 1.25,
    ];
    for (const anchor of anchors) {
      const [left, top] = [x - anchor[0] * width, y - anchor[1] * height];
      const touches = this.taken.some(
        ([l, t, r, b]) => left < r + 5 && left + width > l - 5 && top < b && top + height > t,
      );
      if (touches || left < -3 || left + width > this.width + 1 || top < 0) continue;
      this.taken.push([left, top, left + width, top + height]);
      this.labels.push(pinned(this.plot, words, x / this.width, y / this.height, anchor, style));
      return true;
    }
    return false;
  }

  keepClear([x, y]: Point, radius: number): void {
    this.taken.push([x - radius + 5, y - radius, x + radius - 5, y + radius]);
  }

  node(spots: Child[] = []): SceneNode {
    return box({}, [drawing([Math.round(this.width), this.height], this.shapes), ...this.labels, ...spots]);
  }
}

const BELOW_AXIS: Anchor[] = [[0.5, -0.6]];

export function lines(plot: Plot): SceneNode {
  const lying = bars(plot);
  const compose = (range: Range): SceneNode => {
    const canvas = new Canvas(plot, plot.widthIn(range), valuesOf(plot), plot.format);
    const last = plot.categories.length - 1;
    const widest = largest(plot.categories.map((name) => guessWidth(name.text, tickSize(canvas.width))));
    if (last < 1 || widest > canvas.width * 0.36) return lying;
    const inset = Math.max(24, widest / 2);
    // Years and other numbers keep their distances; names are spaced evenly.
    const numbers = plot.categories.map((name) => Number(name.text));
    const places = numbers.every((value, index) => value > (numbers[index - 1] ?? -Infinity))
      ? numbers
      : numbers.map((_, index) => index);
    const scale = scaleLinear([places[0] ?? 0, places[last] ?? 1], [canvas.left + inset, canvas.width - inset]);
    const x = (index: number): number => scale(places[index] ?? 0);
    const stride = Math.ceil((widest + 8) / ((x(last) - x(0)) / last));
    // Dates between those that are named can be told; names that are left out cannot.
    if (stride > 1 && !plot.categories.every(({ text }) => /\d|^\p{Lu}\p{Ll}{1,2}\.?$|^.{1,2}月$/u.test(text)))
      return lying;
    for (let index = last; index >= 0; index -= stride)
      canvas.label(plot.categories[index] ?? "", [x(index), canvas.bottom], BELOW_AXIS);

    const drawn = plot.series.map(({ values }) =>
      values.map((value, index): Point => [x(index), value === null ? Number.NaN : canvas.y(value)]),
    );
    const isThere = ([, y]: Point): boolean => !Number.isNaN(y);
    drawn.forEach((points, series) => {
      const look = lineLook(series);
      if (plot.type === "area") {
        const d =
          area<Point>()
            .defined(isThere)
            .y0(canvas.y(0))
            .y1(([, y]) => y)
            .digits(1)(points) ?? "";
        canvas.shapes.push({ d, fill: look.stroke, opacity: series ? 0.08 : 0.2 });
      }
      canvas.shapes.push({ d: line<Point>().defined(isThere).digits(1)(points) ?? "", strokeWidth: 3, ...look });
      if (last < 24)
        canvas.shapes.push({
          d: points
            .filter(isThere)
            .map((point) => circle(...point, 4.5))
            .join(""),
          fill: look.stroke,
        });
      points.forEach(([fromX, fromY], index) => {
        const [toX, toY] = points[index + 1] ?? [fromX, fromY];
        for (let step = 0; step < 8; step++)
          canvas.keepClear([fromX + ((toX - fromX) * step) / 8, fromY + ((toY - fromY) * step) / 8], 2);
      });
    });
    const wanted =
      plot.series.length === 1 && last < 14 ? [last, 0, ...plot.categories.keys()] : [last, 0, ...plot.stressed];
    for (const index of new Set(wanted)) {
      drawn.forEach((points, series) => {
        const point = points[index];
        const color = series ? "ink" : "accentText";
        if (point && isThere(point))
          canvas.label(plot.format(plot.series[series]?.values[index]), point, AROUND, {
            weight: 600,
            color,
            fill: "ground",
          });
      });
    }
    const strip = {
      width: percent(Math.min((x(last) - x(0)) / last, 2 * inset) / canvas.width),
      height: "100%",
    } as const;
    return canvas.node(
      plot.categories.map((_, index) => spot(tipOf(plot, index), x(index) / canvas.width, 0.5, strip)),
    );
  };
  const variants = perRange(compose);
  return box({ gap: 16 }, [legend(plot, "line"), ...variants]);
}

/** Numeric categories are the x values. Otherwise the first of two series is x, the second y, and categories name the points. */
export function scatter(plot: Plot): SceneNode {
  const numbers = plot.categories.map((name) => Number(name.text));
  const [first, second] = plot.series;
  const isNamed = numbers.some(Number.isNaN);
  const xs = isNamed ? (first?.values ?? []) : numbers;
  const series = isNamed ? plot.series.slice(1) : plot.series;
  const bare = formatter(undefined, plot.context.language);
  const format = isNamed ? bare : plot.format;
  const known = xs.filter((value) => value !== null);
  const isYears = known.every((value) => Number.isInteger(value) && value > 1800 && value < 2200);
  const formatX: Plot["format"] = isYears ? String : bare;

  const compose = (range: Range): SceneNode => {
    const canvas = new Canvas(
      { ...plot, height: plot.height && plot.height - (isNamed ? 46 : 0) },
      plot.widthIn(range),
      valuesOf({ series }),
      format,
    );
    const x = scaleLinear(
      [isYears ? smallest(known) - 1 : Math.min(0, smallest(known)), largest(known) || 1],
      [canvas.left + 14, canvas.width - 24],
    ).nice(5);
    for (const tick of x.ticks(5))
      if (!isYears || Number.isInteger(tick)) canvas.label(formatX(tick), [x(tick), canvas.bottom], BELOW_AXIS);
    const points = series.flatMap(({ values }, order) =>
      values.flatMap((value, index) => {
        const across = xs[index];
        return value === null || across === null || across === undefined
          ? []
          : [{ order, index, value, across, at: [x(across), canvas.y(value)] as Point }];
      }),
    );
    for (const { order, index, at } of points) {
      const fill = !isNamed ? seriesPaint(order) : plot.stressed.includes(index) ? "accent" : "muted";
      canvas.shapes.push({ d: circle(...at, 7), fill });
      canvas.keepClear(at, 7);
    }
    const unlabelled = points.flatMap(({ index, value, across, at }): Parameters<typeof keyList>[1] => {
      const name = plot.categories[index];
      if (
        !name ||
        canvas.label(isNamed ? name : format(value), at, AROUND, { color: "ink", weight: 500, fill: "ground" }) ||
        !isNamed
      )
        return [];
      canvas.label(String(index + 1), at, AROUND, { color: "ink", weight: 600 });
      return [[index + 1, name, `${formatX(across)} · ${format(value)}`]];
    });
    const axisName = (name: Copy | undefined, style: Style): SceneNode | undefined =>
      isNamed && name ? note(plot, name, { weight: 600, ...style }) : undefined;
    return box({ gap: 4 }, [
      axisName(second?.name, {}),
      canvas.node(),
      axisName(first?.name, { textAlign: "right" }),
      keyList(plot, unlabelled),
    ]);
  };
  return box({ gap: 16 }, [!isNamed && legend(plot, "swatch"), ...perRange(compose)]);
}
