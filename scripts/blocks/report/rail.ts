// Dates or steps down a rail. Dates that can be read are also drawn to scale, which no list can show.
import { MONTH, monthNumber } from "../../figures/patterns.ts";
import { readFigures } from "../../figures/read-figures.ts";
import { box, percent, row, stack } from "../../scene/build.ts";
import type { BoxNode, SceneNode, Style } from "../../scene/node.ts";
import type { Step } from "../content.ts";
import type { Context } from "../frame.ts";
import { lengthOf } from "../pieces.ts";
import { set } from "../type.ts";

const SIDE = 28;
/** Marks nearer than this share of the axis would cover each other. */
const NEAREST = 0.044;

/** When each starts, in years; nothing unless each is later than the one before. */
function timesOf(steps: Step[], language: string): number[] | undefined {
  let year = Number.NaN;
  const times = steps.map(({ duration: { text = "" } = {} }) => {
    const { date } = readFigures(text, language).find((figure) => figure.date) ?? {};
    year = Number(/(?:19|20)\d\d/.exec(text)?.[0] ?? year);
    const quarter = Number(/Q([1-4])/.exec(text)?.[1] ?? 1);
    const month =
      date?.month ||
      monthNumber(new RegExp(MONTH).exec(text)?.[0] ?? "") ||
      Number(/(\d+) ?月/.exec(text)?.[1] ?? 3 * quarter - 2);
    return year + (month - 1 + (date?.day ?? 1) / 32) / 12;
  });
  return times.every((time, index) => time > (times[index - 1] ?? 0)) ? times : undefined;
}

const disc = (context: Context, index: number, style: Style = {}): BoxNode =>
  box(
    {
      width: SIDE,
      height: SIDE,
      radius: context.theme.motif === "grid" ? 4 : SIDE,
      fill: "accent",
      rigid: true,
      align: "center",
      justify: "center",
      ...style,
    },
    [set(context, "small", String(index + 1), { weight: 700, color: "onAccent", lines: "none" })],
  );

/** Nothing where the marks would crowd, or are evenly spaced and so say nothing new. */
function axis(context: Context, steps: Step[]): SceneNode | undefined {
  const times = timesOf(steps, context.language) ?? [];
  const [first = 0, last = 0] = [times[0], times.at(-1)];
  const places = times.map((time) => (time - first) / (last - first));
  const gaps = places.slice(1).map((place, index) => place - (places[index] ?? 0));
  if (!gaps.length || Math.min(...gaps) < NEAREST || Math.max(...gaps) < 1.1 * Math.min(...gaps)) return undefined;
  const marks = places.map((place, index) =>
    disc(context, index, { place: { left: percent(place), top: 2, anchor: [0.5, 0.5] } }),
  );
  return box(
    { gap: 20, padding: { top: 14, bottom: 24 } },
    [
      box({ padding: { left: SIDE / 2, right: SIDE / 2 } }, [box({ height: 4, fill: "quiet" }, marks)]),
      row(
        { justify: "between", gap: 20 },
        [steps[0], steps.at(-1)].map((step) => set(context, "small", step?.duration?.text)),
      ),
    ],
    { decorative: true, phone: { hidden: true } },
  );
}

export function rail(context: Context, steps: Step[]): SceneNode {
  const scale = axis(context, steps);
  const longest = Math.max(...steps.map((step) => lengthOf(step.duration)));
  const items = steps.map(({ duration, title, body }, index) => {
    const isLast = index === steps.length - 1;
    const isDot = duration && !scale;
    const line = box({ align: "center", rigid: true, padding: { top: isDot ? 5 : 0 }, gap: 5 }, [
      isDot ? { ...disc(context, index, { width: 14, height: 14 }), children: [] } : disc(context, index),
      !isLast && !scale && box({ width: 2, grows: true, fill: "quiet" }),
    ]);
    const words = stack(2, [
      set(context, "body", title, { weight: !duration || body ? 600 : 400, leading: 1.4 }),
      set(context, "body", body, { color: "muted", leading: 1.45 }),
    ]);
    const when = set(context, "title", duration, { color: "accentText", leading: 1.15, lines: undefined });
    const content = box(
      {
        ...{
          grows: true,
          width: 0,
          gap: 18,
          rowGap: 4,
          padding: { top: isDot ? 0 : 2, bottom: isLast ? 0 : scale ? 14 : 20 },
        },
        columns: duration ? [{ width: Math.min(200, 14 + 12 * longest) }, 1] : [1],
      },
      [when, words],
      { phone: { columns: [1] } },
    );
    return row({ gap: 16 }, [{ ...line, decorative: true }, content], { role: "item" });
  });
  return box({}, [scale, box({}, items, { role: "steps" })]);
}
