import { largest, smallest } from "../base/lists.ts";
import { box, pad, percent, row, stack } from "../scene/build.ts";
import type { SceneNode, Style, Traits } from "../scene/node.ts";
import { scaled } from "../scene/ranges.ts";
import type { Part, Step } from "./content.ts";
import type { Copy } from "./copy.ts";
import type { Context } from "./frame.ts";
import { group, HAIRLINE, lengthOf, stacked, tiles } from "./pieces.ts";
import { set } from "./type.ts";

export type Span = [start: number, end: number];

/** Where each step lies in time, if all say so in one way: "Months 1–3", "Q2", or lengths such as "6 weeks". */
export function timeSpans(durations: (string | undefined)[]): Span[] | undefined {
  const read = durations.map((text) =>
    /^(\D*?)\s*(\d+)(?:\s*(?:[-–—]|to|bis|至|到)\s*Q?(\d+))?\s*(\D*)$/.exec(text ?? ""),
  );
  const unitOf = (match: RegExpExecArray | null): string =>
    `${match?.[1]?.slice(0, 3)}|${match?.[4]?.slice(0, 3)}`.toLowerCase();
  if (read.length < 2 || read.some((match) => !match || unitOf(match) !== unitOf(read[0] ?? null))) return undefined;
  const numbers = read.map((match): Span => [Number(match?.[2]), Number(match?.[3] ?? match?.[2])]);
  if (numbers.some(([from, to]) => to < from)) return undefined;
  const hasRange = numbers.some(([from, to]) => to > from);
  if (read[0]?.[1] || !read[0]?.[4])
    return hasRange || read[0]?.[1] === "Q" ? numbers.map(([from, to]) => [from, to + 1]) : undefined;
  if (hasRange || !/^(?:day|week|month|year|tag|woche|monat|jahr|天|周|个月)/i.test(read[0][4])) return undefined;
  let clock = 0;
  return numbers.map(([length]) => {
    clock += length;
    return [clock - length, clock];
  });
}

/** Steps that each have a year or a time of day are marked by it, and need no number. */
export function datesOf(steps: Step[]): { marks: Copy[]; steps: Step[] } | undefined {
  const isMark = (copy: Copy | undefined): copy is Copy => /^(?:(?:19|20)\d\d年?|\d\d?:\d\d)$/.test(copy?.text ?? "");
  const durations = steps.map((step) => step.duration);
  if (durations.every(isMark))
    return { marks: durations, steps: steps.map((step) => ({ ...step, duration: undefined })) };
  if (!steps.every((step) => isMark(step.title) && step.body && !step.duration)) return undefined;
  return { marks: steps.map((step) => step.title), steps: steps.map(({ title, body }) => ({ title: body ?? title })) };
}

/** Dates down the side, each with what happened. */
function chronicle(context: Context, { marks, steps }: NonNullable<ReturnType<typeof datesOf>>): SceneNode {
  const { theme, frame } = context;
  const peers = {};
  const isRuled = theme.grouping === "rules";
  const rows = steps.map((step, index) => {
    const words = step.body
      ? box(
          { columns: [4, 6], gap: frame.space.l, rowGap: frame.space.xs, align: "baseline" },
          [
            set(context, "title", step.title, {}, { role: "subheading" }),
            set(context, "body", step.body, { color: "muted" }),
          ],
          { tablet: { columns: [1] } },
        )
      : set(context, "lead", step.title);
    const mark = set(
      context,
      "stat",
      marks[index] ?? "",
      { color: "accentText", size: steps.length > 5 ? [28, 40] : [32, 52], tabular: true },
      { peers },
    );
    const layout: Style = { columns: [{ width: [90, 160] }, 1], gap: frame.space.m, rowGap: 6, align: "baseline" };
    const traits = { role: "item", phone: { columns: [1] } } satisfies Traits;
    if (isRuled)
      return box(
        {
          ...layout,
          padding: pad(frame.space.m, 0),
          border: index ? HAIRLINE : { sides: "top", width: 1, paint: "ink" },
        },
        [mark, words],
        traits,
      );
    return group(context, [mark, words], {
      ...traits,
      stressed: index === steps.length - 1,
      style: { ...layout, padding: pad([18, 26], [20, 36]) },
    });
  });
  return box({ gap: isRuled ? 0 : [8, 10] }, rows, { role: "steps" });
}

export function timeBar({ theme }: Context, spans: Span[], index: number, height: number): SceneNode {
  const start = smallest(spans.map(([from]) => from));
  const whole = largest(spans.map(([, to]) => to)) - start || 1;
  const [from = 0, to = 0] = spans[index] ?? [];
  const radius = Math.min(theme.radius, height / 2);
  return row(
    { height, fill: height > 12 ? "panel" : "line", radius },
    [
      box({ width: percent((from - start) / whole) }),
      box({ width: percent((to - from) / whole), fill: index && height > 12 ? "ink" : "accent", radius }),
    ],
    { decorative: true },
  );
}

function ruledRows(context: Context, steps: Step[], spans: Span[] | undefined): SceneNode {
  const { space } = context.frame;
  const hasDurations = steps.some((step) => step.duration);
  const hasBodies = steps.some((step) => step.body);
  const peers = {};
  const rows = steps.map((step, index) => {
    const when = stack(8, [
      set(context, "body", step.duration, { color: "muted", size: 17, leading: 1.3 }),
      spans && timeBar(context, spans, index, 4),
    ]);
    const words = box(
      {
        columns: [...(hasBodies ? [4, 7] : [11]), ...(hasDurations ? [2.6] : [])],
        gap: space.l,
        rowGap: space.xs,
        align: "center",
      },
      [
        set(context, "title", step.title, steps.every((one) => lengthOf(one.title) <= 30) ? { size: [23, 32] } : {}, {
          role: "subheading",
          peers,
        }),
        hasBodies && (set(context, "body", step.body) ?? box({})),
        when,
      ],
      { tablet: { columns: [1] } },
    );
    const number = set(
      context,
      "stat",
      String(index + 1),
      { color: "accentText", size: [38, 60] },
      { decorative: true },
    );
    const border = index ? HAIRLINE : ({ sides: "top", width: 1, paint: "ink" } as const);
    const columns = [{ width: steps.length > 9 ? ([50, 84] as const) : ([32, 64] as const) }, 1];
    return box({ columns, gap: space.s, align: "center", padding: pad(space.m, 0), border }, [number, words], {
      role: "item",
      tablet: { align: "start" },
    });
  });
  return box({}, rows, { role: "steps" });
}

/** A step's duration. Where it has none and those beside it do, a blank keeps them in line. */
function durationOf(context: Context, step: Step, beside: Step[], style: Style = {}): SceneNode | undefined {
  if (step.duration || !beside.some((other) => other.duration)) return set(context, "label", step.duration, style);
  return box({ height: scaled(context.frame.type.label, 1.4) }, [], { phone: { hidden: true } });
}

function stepCards(context: Context, steps: Step[], spans: Span[] | undefined): SceneNode {
  const peers = {};
  const isTerse = steps.every((step) => lengthOf(step.title) <= 16);
  const items = steps.map((step, index) =>
    group(
      context,
      [
        durationOf(context, step, steps, { color: index ? "muted" : "ink" }),
        set(
          context,
          "stat",
          String(index + 1).padStart(2, "0"),
          { color: index ? "muted" : "ink", padding: { bottom: [0, 36] } },
          { decorative: true },
        ),
        set(context, "title", step.title, isTerse ? { size: [25, 34] } : {}, { role: "subheading", peers }),
        set(context, "body", step.body, { color: "muted", size: [17, 18], leading: 1.5, grows: true }),
        spans && timeBar(context, spans, index, 6),
      ],
      { stressed: index === 0, style: { gap: [8, 12] } },
    ),
  );
  const isWordy = largest(steps.map((step) => lengthOf(step.body))) > 130;
  return tiles(context, items, steps.length % 4 === 0 ? (isWordy ? 2 : 4) : 3, { role: "steps" });
}

function schedule(context: Context, steps: Step[], spans: Span[]): SceneNode {
  const { space } = context.frame;
  const rows = steps.map((step, index) =>
    box(
      { columns: [5, 7], gap: space.xl, rowGap: space.s, align: "center", padding: pad(space.m, 0), border: HAIRLINE },
      [
        stack(6, [
          set(context, "title", step.title, {}, { role: "subheading" }),
          set(context, "body", step.body, { color: "muted", leading: 1.45 }),
        ]),
        stack(8, [
          set(context, "small", step.duration, { weight: 600, color: "ink", size: 16 }),
          timeBar(context, spans, index, 34),
        ]),
      ],
      { role: "item", phone: { columns: [1] } },
    ),
  );
  return box({}, rows, { role: "steps" });
}

/** Stations on a line: across the page where there is room, else down it. */
function track(context: Context, steps: Step[]): SceneNode {
  const { theme, frame } = context;
  const isAcross = steps.length <= 4 && largest(steps.map((step) => lengthOf(step.body))) <= 220;
  const peers = {};
  const items = steps.map((step, index) => {
    const number = set(context, "small", String(index + 1), {
      weight: 600,
      size: 17,
      color: index ? "ground" : "onAccent",
      lines: "none",
    });
    const badge = box(
      {
        width: 40,
        height: 40,
        rigid: true,
        align: "center",
        justify: "center",
        fill: index ? "ink" : "accent",
        radius: theme.radius,
      },
      [number],
    );
    const line =
      index < steps.length - 1 &&
      box({ grows: true, fill: "quiet", ...(isAcross ? { height: 2 } : { width: 2 }) }, [], {
        tablet: { width: 2, height: undefined },
      });
    const rail = box({ direction: isAcross ? "row" : "column", align: "center", rigid: true }, [badge, line], {
      decorative: true,
      tablet: { direction: "column" },
    });
    const below = { top: 4, bottom: index < steps.length - 1 ? frame.space.l : 0 };
    const words = box(
      { gap: 8, maxWidth: 800, padding: isAcross ? { right: frame.space.l } : below },
      [
        durationOf(context, step, isAcross ? steps : []),
        set(
          context,
          "title",
          step.title,
          isAcross && steps.every((one) => lengthOf(one.title) <= 16) ? { size: [23, 32] } : {},
          { role: "subheading", peers },
        ),
        set(context, "body", step.body, { color: "muted", leading: 1.5 }),
      ],
      { tablet: { padding: below } },
    );
    return box({ direction: isAcross ? "column" : "row", gap: frame.space.m }, [rail, words], {
      role: "item",
      tablet: { direction: "row" },
    });
  });
  return box({ columns: isAcross ? steps.map(() => 1) : [1] }, items, { role: "steps", tablet: { columns: [1] } });
}

/** A sequence, in the theme's way of grouping. */
export function steps(context: Context, part: Part<"steps">): SceneNode {
  const all = part.block.steps;
  const dated = datesOf(all);
  if (dated) return stacked(context, part, chronicle(context, dated));
  const spans = timeSpans(all.map((step) => step.duration?.text));
  const { grouping } = context.theme;
  const drawn =
    grouping === "rules"
      ? ruledRows(context, all, spans)
      : grouping === "cards"
        ? stepCards(context, all, spans)
        : spans
          ? schedule(context, all, spans)
          : track(context, all);
  return stacked(context, part, drawn);
}
