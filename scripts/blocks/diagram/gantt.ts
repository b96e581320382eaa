import { groupBy, largest, smallest } from "../../base/lists.ts";
import type { Gantt, Task } from "../../brief/mermaid/diagram.ts";
import { box, drawing, pad, percent, row } from "../../scene/build.ts";
import { guessWidth, guessWordWidth } from "../../scene/estimate-text.ts";
import type { BoxNode, SceneNode, Style } from "../../scene/node.ts";
import { polyline } from "../../scene/paths.ts";
import type { DiagramContent } from "../content.ts";
import type { Context } from "../frame.ts";
import { HAIRLINE } from "../pieces.ts";
import { set } from "../type.ts";
import { timeAxis } from "./time-axis.ts";

type Content = DiagramContent & { diagram: Gantt };

/** Tasks as bars on one time axis. Each state is also said in words. */
export function gantt(context: Context, { diagram, copyOf }: Content, width: number): BoxNode {
  const { theme, frame, phrases, room } = context;
  const { tasks } = diagram;
  const [size, small] = [Math.max(17, frame.floor.body), Math.max(room?.isDense ? 13 : 14, frame.floor.smallest)];
  const isNarrow = width < 500;
  const sections = [...groupBy(tasks, (task) => task.section)];
  const widthFor = (texts: string[], at: number, most: number): number =>
    largest([0, ...texts.map((text) => Math.max(guessWordWidth(text, at), Math.min(most, guessWidth(text, at))) + 16)]);
  const sectionWidth = isNarrow
    ? 0
    : widthFor(
        sections.flatMap(([words]) => words?.text ?? []),
        small * 1.1,
        width * 0.15,
      );
  const nameWidth = isNarrow
    ? 0
    : widthFor(
        tasks.map(({ label }) => label.text),
        size,
        width * (room?.isDense ? 0.42 : 0.3),
      );
  const trackWidth = width - sectionWidth - nameWidth;
  const axis = timeAxis(
    smallest(tasks.map(({ start }) => start)),
    largest(tasks.map(({ end }) => end)),
    diagram.isClock,
    context.language,
    trackWidth,
    small,
  );
  const thickness = room ? Math.max(12, Math.min(34, (room.height / (tasks.length + 1)) * 0.56)) : 22;
  const hasStates = tasks.some(({ tags }) => tags.includes("active") || tags.includes("crit"));

  const track = ({ start, end, tags }: Task): SceneNode => {
    const isPoint = tags.includes("milestone") || start === end;
    const [from, to] = (isPoint ? [(start + end) / 2, (start + end) / 2] : [start, end]).map(axis.shareOf) as [
      number,
      number,
    ];
    const isDone = tags.includes("done");
    const fill = isDone
      ? "quiet"
      : tags.includes("crit") || isPoint || !hasStates
        ? "accent"
        : tags.includes("active")
          ? "ink"
          : "muted";
    const place: Style["place"] = { left: percent(from), top: "50%", anchor: [isPoint ? 0.5 : 0, 0.5] };
    const side = Math.min(24, thickness + 4);
    const mark = isPoint
      ? drawing(
          [24, 24],
          [
            {
              d: polyline(
                [
                  [12, 0],
                  [24, 12],
                  [12, 24],
                  [0, 12],
                ],
                true,
              ),
              fill,
            },
          ],
          { place, width: side, height: side },
        )
      : box({
          place,
          width: percent(Math.max(0.005, to - from)),
          height: thickness,
          fill,
          radius: Math.min(theme.radius, 5),
        });
    const states = tags.flatMap((tag) => (tag === "milestone" ? [] : phrases[tag]));
    const remark = [...(isPoint ? [axis.day(start)] : []), ...states].join(" · ");
    const reach = (isPoint ? side / 2 + 6 : 8) / trackWidth;
    const needed = guessWidth(remark, small) / trackWidth + reach;
    const [x, anchor] = to + needed <= 1 ? [to + reach, 0] : from >= needed ? [from - reach, 1] : [to - reach, 1];
    const isOnBar = x > from && x < to;
    const words =
      remark &&
      set(context, "small", remark, {
        size: small,
        lines: "none",
        fill: isOnBar ? undefined : "ground",
        color: !isOnBar ? "muted" : isDone ? "ink" : "ground",
        place: { left: percent(x), top: "50%", anchor: [anchor, 0.5] },
      });
    return box({ minHeight: thickness, alignSelf: "stretch" }, [mark, words]);
  };
  const taskRow = (task: Task): SceneNode =>
    box(
      {
        columns: isNarrow ? [1] : [{ width: nameWidth }, 1],
        align: "center",
        rowGap: 4,
        grows: true,
        padding: pad(room?.isDense ? 1 : room ? 3 : 7, 0),
      },
      [
        set(context, "body", copyOf(task.label), {
          size,
          leading: 1.2,
          weight: task.tags.includes("milestone") ? 600 : 400,
          padding: { right: 12 },
        }),
        track(task),
      ],
    );
  const groups = sections.map(([words, own]) =>
    box(
      {
        columns: sectionWidth ? [{ width: sectionWidth }, 1] : [1],
        border: HAIRLINE,
        grows: own.length,
        padding: pad(room?.isDense ? 2 : 5, 0),
      },
      [
        (sectionWidth > 0 || !!words) &&
          box({ justify: "center", padding: { right: 10 } }, [
            words &&
              set(context, "small", copyOf(words), { size: small, weight: 600, leading: 1.2, color: "accentText" }),
          ]),
        box({}, own.map(taskRow)),
      ],
    ),
  );
  const left = width - trackWidth;
  const rules = axis.ticks.map(({ share }) =>
    box({ place: { left: percent((left + share * trackWidth) / width), top: 0, bottom: 0 }, width: 1, fill: "line" }),
  );
  const labels = axis.ticks.map(
    ({ share, text }) =>
      share * trackWidth + guessWidth(text, small) <= trackWidth &&
      set(context, "small", text, {
        size: small,
        lines: "none",
        place: { left: percent((left + share * trackWidth) / width), top: 0 },
        padding: { left: 6 },
      }),
  );
  return box({ grows: true, border: { sides: "bottom", width: 1, paint: "line" } }, [
    ...rules,
    row({ height: small * 1.9, rigid: true }, labels),
    ...groups,
  ]);
}
