import { arc, pie } from "d3-shape";
import { largest } from "../../base/lists.ts";
import { box, drawing, pad, percent } from "../../scene/build.ts";
import { guessWidth, guessWordWidth } from "../../scene/estimate-text.ts";
import type { SceneNode, Shape } from "../../scene/node.ts";
import { circle, type Point, polyline } from "../../scene/paths.ts";
import { perRange, type Range } from "../../scene/ranges.ts";
import type { Paint } from "../../theme/palette.ts";
import { HAIRLINE } from "../pieces.ts";
import { set } from "../type.ts";
import {
  keyList,
  legend,
  lineLook,
  note,
  type Plot,
  pinned,
  seriesPaint,
  spot,
  swatch,
  tipOf,
  valuesOf,
} from "./plot.ts";

/** Moves path data of absolute moves, lines and arcs from the origin to a centre. */
const centred = (d: string, by: number): string =>
  d.replace(
    /(-?[\d.e-]+),(-?[\d.e-]+)(?=[A-Z]|$)/g,
    (_, x, y) => `${(Number(x) + by).toFixed(1)},${(Number(y) + by).toFixed(1)}`,
  );

export const slicePaint = ({ stressed: [main = 0] }: Plot, index: number): Paint =>
  seriesPaint(index === main ? 0 : index < main ? index + 1 : index);

/** Parts of one whole. */
export function doughnut(plot: Plot): SceneNode {
  const { context, categories, stressed } = plot;
  const values = plot.series[0]?.values.map((value) => value ?? 0) ?? [];
  const [main = 0] = stressed;
  const paintOf = (index: number): Paint => slicePaint(plot, index);
  const slice = arc().digits(1);
  const slices = pie().sort(null).sortValues(null).padAngle(0.018)(values);
  const spots = slices.map((angles, index) => {
    const [x, y] = slice.centroid({ ...angles, innerRadius: 126, outerRadius: 198 });
    return spot(tipOf(plot, index), 0.5 + x / 400, 0.5 + y / 400, { width: "22%", height: "22%" });
  });
  const shapes = slices.map(
    (angles, index): Shape => ({
      d: angles.value ? centred(slice({ ...angles, innerRadius: 126, outerRadius: 198 }) ?? "", 200) : "",
      fill: paintOf(index),
    }),
  );
  const figure = plot.format(values[main]);
  const across = context.isInText
    ? 230
    : plot.height && Math.floor(Math.min(plot.height, plot.widthIn("desktop") * 0.42));
  const size = Math.min(1, 150 / guessWidth(figure, 48)) * Math.min(1, (across ?? 380) / 340);
  const middle = set(context, "stat", figure, {
    size: [48 * size, 60 * size],
    color: "accentText",
    place: { left: "50%", top: "50%", anchor: [0.5, 0.5] },
  });
  const ring = box({ align: "start" }, [
    box({ width: "100%", maxWidth: across ?? [270, 380] }, [drawing([400, 400], shapes), middle, ...spots]),
  ]);
  const entries = categories.map((name, index) =>
    box(
      {
        columns: ["hug", 1, "hug"],
        gap: 14,
        align: "center",
        padding: pad(
          plot.height
            ? Math.max(2, Math.min(15, plot.height / categories.length / 2 - 15))
            : context.isInText
              ? 8
              : [10, 15],
          0,
        ),
        border: index ? HAIRLINE : undefined,
      },
      [
        swatch(plot, paintOf(index)),
        set(context, "body", name, { leading: 1.3, weight: index === main ? 600 : 400 }),
        set(context, "body", plot.format(plot.series[0]?.values[index]), {
          weight: 600,
          lines: "none",
          color: index === main ? "accentText" : "ink",
        }),
      ],
    ),
  );
  return box(
    { columns: context.isInText ? [3, 5] : [5, 6], gap: context.frame.space.l, align: "center" },
    [ring, box({}, entries)],
    {
      phone: { columns: [1] },
    },
  );
}

export function radar(plot: Plot): SceneNode {
  const { categories, series } = plot;
  const top = largest(valuesOf(plot)) || 1;
  const valuesAt = (index: number): string => series.map(({ values }) => plot.format(values[index])).join(" · ");

  const compose = (range: Range): SceneNode => {
    const width = Math.floor(Math.min(880, plot.widthIn(range)));
    const reach = plot.height ? Math.max(50, Math.floor(plot.height / 2 - 54)) : width > 800 ? 240 : 160;
    const labelWidth = width / 2 - reach - 15;
    const isNamed =
      categories.length <= 8 &&
      categories.every(
        (name, index) =>
          Math.max(guessWordWidth(name.text, 15), guessWidth(name.text, 15) / 1.7, guessWidth(valuesAt(index), 14)) <=
          labelWidth,
      );
    const radius = isNamed || plot.height ? reach : Math.min(170, width / 2 - 30);
    const height = 2 * radius + (plot.height ? 106 : isNamed ? 136 : 60);
    const direction = (index: number): Point => [
      Math.sin((2 * Math.PI * index) / categories.length),
      -Math.cos((2 * Math.PI * index) / categories.length),
    ];
    const at = (index: number, out: number): Point => [
      width / 2 + direction(index)[0] * out,
      height / 2 + direction(index)[1] * out,
    ];
    const outline = (reachOf: (index: number) => number): Point[] =>
      categories.map((_, index) => at(index, reachOf(index)));
    const shapes: Shape[] = [
      {
        d: [1, 2, 3, 4]
          .map((ring) =>
            polyline(
              outline(() => (radius * ring) / 4),
              true,
            ),
          )
          .join(""),
        stroke: "line",
      },
      { d: categories.map((_, index) => polyline([at(index, 0), at(index, radius)])).join(""), stroke: "line" },
      ...series.flatMap(({ values }, order): Shape[] => {
        const points = outline((index) => (radius * (values[index] ?? 0)) / top);
        const look = lineLook(order);
        return [
          { d: polyline(points, true), fill: look.stroke, opacity: order ? 0.07 : 0.2 },
          { d: polyline(points, true), strokeWidth: 2.5, ...look },
          { d: points.map((point) => circle(...point, 4)).join(""), fill: look.stroke },
        ];
      }),
    ];
    const labels = categories.map((name, index): SceneNode => {
      const [x, y] = at(index, radius + (isNamed ? 12 : 16));
      if (!isNamed)
        return pinned(plot, String(index + 1), x / width, y / height, [0.5, 0.5], { weight: 600, color: "accentText" });
      const [dx, dy] = direction(index);
      const side = Math.abs(dx) < 0.1 ? 0.5 : Number(dx < 0);
      const textAlign = side === 0.5 ? "center" : side ? "right" : "left";
      const place = {
        left: percent(x / width),
        top: percent(y / height),
        anchor: [side, side === 0.5 ? Number(dy < 0) : 0.5 - dy * 0.4],
      } as const;
      return box({ place, width: labelWidth }, [
        note(plot, name, { size: 15, weight: 600, color: "ink", textAlign }),
        note(plot, valuesAt(index), { textAlign }),
      ]);
    });
    const web = box({ width: "100%", maxWidth: width, alignSelf: "center" }, [
      drawing([Math.round(width), Math.round(height)], shapes),
      ...labels,
      ...outline(() => radius * 0.75).map(([x, y], index) =>
        spot(tipOf(plot, index), x / width, y / height, { width: 64, height: 64 }),
      ),
    ]);
    return box({ gap: 12 }, [
      web,
      !isNamed &&
        keyList(
          plot,
          categories.map((name, index) => [index + 1, name, valuesAt(index)]),
        ),
    ]);
  };
  return box({ gap: 12 }, [legend(plot, "line"), ...perRange(compose)]);
}
