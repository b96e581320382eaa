// Steps on a page of fixed size, in the theme's way of grouping.
import { largest, smallest } from "../../base/lists.ts";
import { box, pad, percent, row, stack } from "../../scene/build.ts";
import { guessWidth, guessWordWidth } from "../../scene/estimate-text.ts";
import type { SceneNode, Style, TextNode } from "../../scene/node.ts";
import type { Part, Step } from "../content.ts";
import type { Copy } from "../copy.ts";
import type { PageContext } from "../frame.ts";
import { HAIRLINE, lengthOf } from "../pieces.ts";
import { datesOf, type Span, timeBar, timeSpans } from "../steps.ts";
import { set } from "../type.ts";
import { cells, cellWidth, levelled } from "./cells.ts";

/** Steps with what marks each: its date, its own number, or its place. */
interface Sequence {
  steps: Step[];
  marks: (Copy | string)[];
  isDated: boolean;
  spans?: Span[];
  title(step: Step, size: number): TextNode;
}

const textOfMark = (mark: Copy | string | undefined = ""): string => (typeof mark === "string" ? mark : mark.text);

export function sequence(context: PageContext, part: Part<"steps">): SceneNode {
  const { theme, room } = context;
  const dated = datesOf(part.block.steps);
  const steps = dated?.steps ?? part.block.steps;
  const peers = {};
  const longest = largest(steps.map((step) => lengthOf(step.title)));
  const all: Sequence = {
    steps,
    marks: dated?.marks ?? steps.map((step, index) => step.number ?? String(index + 1)),
    isDated: !!dated,
    spans: timeSpans(steps.map((step) => step.duration?.text)),
    title: (step, size) =>
      longest > 70
        ? set(context, "body", step.title)
        : set(
            context,
            "title",
            step.title,
            { size: longest > 24 || room.isDense ? Math.min(21, size) : size, leading: 1.18 },
            { role: "subheading", peers },
          ),
  };
  const width = cellWidth(context, steps.length);
  const isNarrow = steps.some(
    ({ title, body }) =>
      lengthOf(title, body) > width * 0.62 || guessWordWidth(`${title.text} ${body?.text ?? ""}`, 18) > width,
  );
  if (room.isDense || room.isPortrait || theme.grouping === "rules" || steps.length < 2) return rows(context, all);
  if (theme.grouping === "panels" && all.spans) return schedule(context, all, all.spans);
  if (isNarrow) return rows(context, all);
  return theme.grouping === "cards" ? cards(context, all) : track(context, all);
}

function rows(context: PageContext, { steps, marks, spans, title, isDated }: Sequence): SceneNode {
  const { frame, room } = context;
  const size = Math.min(
    isDated ? 36 : 52,
    (room.height / steps.length) * 0.5,
    (frame.maxWidth * 18) / largest(marks.map((mark) => guessWidth(textOfMark(mark), 100))),
  );
  const peers = {};
  const widest = (texts: string[], at: number, most: number): number =>
    Math.min(frame.maxWidth * most, largest(texts.map((text) => guessWidth(text, at))) + 8);
  const hasBodies = steps.some((step) => step.body);
  const durations = steps.flatMap((step) => step.duration?.text ?? []);
  const columns = [
    { width: widest(marks.map(textOfMark), Math.max(size, frame.floor.body), 0.3) },
    ...(hasBodies
      ? [
          {
            width: Math.max(
              frame.maxWidth * 0.16,
              widest(
                steps.map((step) => step.title.text),
                26,
                0.3,
              ),
            ),
          },
        ]
      : []),
    1,
    ...(durations.length ? [{ width: Math.max(spans ? 130 : 0, widest(durations, 16, 0.2)) }] : []),
  ];
  const style: Style = { columns, gap: frame.space.m, align: "center" };
  const items = steps.map((step, index) => ({
    children: [
      set(
        context,
        "stat",
        marks[index] ?? "",
        { size, color: "accentText" },
        { peers, decorative: typeof marks[index] === "string" },
      ),
      title(step, steps.length > 4 ? 23 : 28),
      hasBodies && (set(context, "body", step.body, { size: 18 }) ?? box({})),
      stack(6, [
        set(context, "small", step.duration, { size: 15, textAlign: spans ? "left" : "right" }),
        spans && timeBar(context, spans, index, 4),
      ]),
    ],
    style,
  }));
  return cells(context, items, 1, "steps");
}

function cards(context: PageContext, { steps, marks, spans, title, isDated }: Sequence): SceneNode {
  const width = cellWidth(context, steps.length);
  const feet = levelled(
    steps.map((step) => [
      title(step, steps.length > 3 ? 24 : 31),
      set(context, "body", step.body, { color: "muted", size: 18 }),
    ]),
    width,
    8,
  );
  const whens = levelled(
    steps.map((step, index) => [set(context, "label", step.duration, { color: index ? "muted" : "ink" })]),
    width * 0.8,
    0,
  );
  const peers = {};
  const items = steps.map((_, index) => {
    const mark = marks[index] ?? "";
    const number = set(
      context,
      "stat",
      /^\d$/.test(textOfMark(mark)) ? `0${textOfMark(mark)}` : mark,
      { color: index ? "muted" : "ink", size: isDated || steps.length > 4 ? 52 : 76 },
      { peers },
    );
    return {
      children: [
        stack(8, [steps.some((step) => step.duration) && whens[index], number]),
        stack(12, [feet[index], spans && timeBar(context, spans, index, 5)]),
      ],
      style: { justify: "between" } as const,
      stressed: index === 0,
    };
  });
  return cells(context, items, steps.length, "steps");
}

/** Each step as a bar that carries its duration, on one time scale. */
function schedule(context: PageContext, { steps, title }: Sequence, spans: Span[]): SceneNode {
  const { theme, frame, room } = context;
  const start = smallest(spans.map(([from]) => from));
  const whole = largest(spans.map(([, to]) => to)) - start || 1;
  const width = frame.maxWidth * 0.6;
  const items = steps.map((step, index) => {
    const [from = 0, to = 0] = spans[index]?.map((time) => (time - start) / whole) ?? [];
    const needed = guessWidth(step.duration?.text ?? "", 15) + 10;
    const isInside = needed <= (to - from) * width;
    const words = set(context, "small", step.duration, {
      size: 15,
      weight: 600,
      lines: "none",
      color: !isInside ? "ink" : index ? "ground" : "onAccent",
      textAlign: "center",
    });
    const bar = box(
      {
        width: percent(to - from),
        height: Math.min(48, (room.height / steps.length) * 0.5),
        rigid: true,
        justify: "center",
        fill: index ? "ink" : "accent",
        radius: theme.radius,
      },
      [isInside && words],
    );
    const isBefore = !isInside && (1 - to) * width < needed;
    const track = row({ align: "center", fill: "panel", radius: theme.radius }, [
      row({ width: percent(from), rigid: true, justify: "end", padding: { right: isBefore ? 8 : 0 } }, [
        isBefore && words,
      ]),
      bar,
      !isInside && !isBefore && box({ padding: { left: 8 } }, [words]),
    ]);
    const told = stack(3, [title(step, 23), set(context, "body", step.body, { color: "muted", size: 17 })]);
    return box(
      {
        columns: [1, { width }],
        gap: frame.space.m,
        align: "center",
        grows: true,
        border: HAIRLINE,
        padding: pad(6, 0),
      },
      [told, track],
      { role: "item" },
    );
  });
  return box({ grows: true }, items, { role: "steps" });
}

/** Stations on a line, each above its panel. */
function track(context: PageContext, { steps, marks, title }: Sequence): SceneNode {
  const { theme } = context;
  const stations = marks.map((mark, index) => {
    const words = set(context, "body", mark, {
      weight: 600,
      size: 22,
      lines: "none",
      color: index ? "ground" : "onAccent",
      textAlign: "center",
    });
    const badge = box(
      {
        height: 46,
        width: Math.max(46, guessWidth(textOfMark(mark), 22) + 22),
        maxWidth: "100%",
        justify: "center",
        rigid: true,
        fill: index ? "ink" : "accent",
        radius: theme.radius,
      },
      [words],
    );
    return row({ align: "center", gap: 10 }, [badge, box({ grows: true, height: 2, fill: "quiet" })]);
  });
  const texts = steps.map((step) => [
    set(context, "label", step.duration),
    title(step, 26),
    set(context, "body", step.body, { color: "muted", size: 18 }),
  ]);
  const panels = levelled(texts, cellWidth(context, steps.length), 8).map((words) => ({
    children: [words],
    style: { justify: "center" } as const,
  }));
  return box({ gap: 14, grows: true }, [
    box({ columns: steps.map(() => 1), gap: 14 }, stations),
    cells(context, panels, steps.length, "steps"),
  ]);
}
