// One figure, or several, on a page of fixed size.
import { largest } from "../../base/lists.ts";
import { box, icon, pad, percent, row, stack } from "../../scene/build.ts";
import type { SceneNode, Style, TextNode } from "../../scene/scene.ts";
import type { Part, Stat } from "../content.ts";
import { guessWidth, type PageContext } from "../frame.ts";
import { artwork } from "../motif.ts";
import { bulletList, group, HAIRLINE, lengthOf } from "../pieces.ts";
import { drawnNumber, marks, shareOf, unitChart } from "../stats.ts";
import { set } from "../type.ts";
import { cells, cellWidth, levelled } from "./cells.ts";

/** The largest size, up to `most`, at which all these numbers fit a width. */
const sizeFor = (stats: Stat[], width: number, most: number): number =>
  Math.min(most, (width * 100) / largest(stats.map(({ number }) => guessWidth(number.text, 92))));

export function figure(context: PageContext, part: Part<"stat">): SceneNode {
  const { theme, frame, room } = context;
  const { stat, prose, title, impact } = part.block;
  const share = shareOf(stat, context.language);
  const hasContext = !!title || prose.bullets.length > 0;
  const width = frame.maxWidth * (hasContext ? (room.isDense ? 0.33 : 0.44) : 0.54);
  const size = sizeFor(
    [stat],
    width,
    Math.min(room.height * (impact || room.isDense ? 0.34 : 0.46), hasContext ? 136 : 168),
  );
  const lit = share && Math.max(1, Math.round((100 * share[0]) / share[1]));
  const told = box({ gap: frame.space.xs, justify: "center" }, [
    stat.icon && !share && !room.isDense && icon(stat.icon, 34),
    set(context, "figure", stat.number, { size, color: "accentText", padding: { bottom: 4 } }),
    set(context, "lead", stat.label, {
      weight: 600,
      leading: 1.22,
      size: lengthOf(stat.label) > 60 || room.isDense ? frame.type.body : frame.type.lead,
    }),
    set(context, "body", stat.context, { color: "muted", size: 18 }),
    hasContext &&
      !!lit &&
      !room.isDense &&
      box({ padding: { top: frame.space.xs } }, [
        share?.[1] === 100 ? marks(context, 100, lit, 25, width) : box({ width: 170 }, [unitChart(context, share)]),
      ]),
  ]);
  const verdict =
    impact &&
    box({ border: { sides: "left", width: 3, paint: "accent" }, padding: { ...pad(2, 0), left: 14 } }, [
      set(context, "body", impact, { weight: 600 }),
    ]);

  const list = bulletList(context, prose.bullets, { gap: room.isDense ? 6 : 12 });
  const style: Style = { justify: "center", gap: room.isDense ? 8 : 14 };
  const story = [set(context, "title", title, {}, { role: "subheading" }), list];
  const beside = !hasContext
    ? drawnBeside(context, stat, room.height - (impact ? 60 : 0))
    : theme.grouping === "rules"
      ? box({ ...style, border: { sides: "left", width: 1, paint: "line" }, padding: { left: frame.space.l } }, story)
      : group(context, story, { style });
  const columns = box({ columns: [{ width }, 1], gap: frame.space.l, grows: true }, [told, beside]);
  return box({ gap: room.isDense ? 12 : 20, grows: true }, [columns, verdict]);
}

function drawnBeside(context: PageContext, stat: Stat, height: number): SceneNode {
  const share = shareOf(stat, context.language);
  const drawn = share ? unitChart(context, share) : drawnNumber(context, stat);
  if (!drawn) return artwork(context, height);
  const aspect = drawn.type === "drawing" ? drawn.canvas[0] / drawn.canvas[1] : 9;
  return box({ justify: "center", align: "end" }, [
    { ...drawn, style: { ...drawn.style, width: "100%", maxWidth: Math.floor((height - 2) * aspect) } },
  ]);
}

export function figures(context: PageContext, part: Part<"stats">): SceneNode {
  const { theme, frame, room, turn } = context;
  const all = part.block.stats;
  const peers = {};
  const shares = all.map((stat) => shareOf(stat, context.language));
  const number = (stat: Stat, size: number): TextNode =>
    set(context, "stat", stat.number, { size, color: "accentText" }, { peers });
  const words = (stat: Stat): (TextNode | undefined)[] => [
    set(context, "body", stat.label, { weight: stat.context ? 600 : 500, leading: 1.26 }),
    set(context, "body", stat.context, { color: "muted", size: 17 }),
  ];
  const meter = (index: number): SceneNode | false => {
    const [own = 0, whole = 1] = shares[index] ?? [];
    const radius = theme.radius && 5;
    return (
      shares.every(Boolean) &&
      row({ height: 10, fill: "quiet", radius, rigid: true }, [
        box({ width: percent(own / whole), fill: "accent", radius }),
      ])
    );
  };
  const stressed = (index: number): boolean => index === 0 && theme.grouping !== "rules";
  const isWordy = largest(all.map((stat) => lengthOf(stat.label, stat.context))) > (all.length === 4 ? 120 : 130);

  if (all.length > 1 && (room.isDense || isWordy || all.length > 4 || turn % 2 === 1)) {
    const size = sizeFor(all, frame.maxWidth * 0.3, Math.min(76, (room.height / all.length) * 0.62));
    const width = largest(all.map((stat) => guessWidth(stat.number.text, size * 0.95))) + 12;
    const isDrawn = shares.every(Boolean) && !room.isDense;
    const style: Style = {
      columns: [
        { width },
        1,
        ...(isDrawn ? [{ width: "26%" } as const] : all.some((stat) => stat.icon) ? ["hug" as const] : []),
      ],
      gap: frame.space.m,
      align: "center",
    };
    return cells(
      context,
      all.map((stat, index) => ({
        children: [
          number(stat, size),
          stack(2, words(stat)),
          isDrawn ? meter(index) : stat.icon && icon(stat.icon, 30, { color: "muted" }),
        ],
        style,
        stressed: stressed(index),
      })),
      1,
    );
  }
  if (all.length === 4) {
    const size = sizeFor(
      all,
      cellWidth(context, 2) - 50,
      room.height * (all.some((stat) => stat.context) ? 0.15 : 0.19),
    );
    return cells(
      context,
      all.map((stat, index) => ({
        children: [
          row({ justify: "between", align: "center", gap: 12 }, [
            number(stat, size),
            stat.icon && icon(stat.icon, 30, { color: "muted" }),
          ]),
          meter(index),
          stack(2, words(stat)),
        ],
        style: { justify: "center", gap: 7 },
        stressed: stressed(index),
      })),
      2,
    );
  }
  const width = cellWidth(context, all.length);
  const feet = levelled(all.map(words), width, 6);
  const size = sizeFor(all, width, all.length < 3 ? 120 : 88);
  return cells(
    context,
    all.map((stat, index) => {
      const share = shares.every(Boolean) && shares[index];
      const top = share
        ? marks(context, 100, Math.max(1, Math.round((100 * share[0]) / share[1])), 20, width)
        : stat.icon && icon(stat.icon, 36, { color: "muted" });
      const rule = !top && theme.grouping !== "rules" && box({ border: HAIRLINE });
      return {
        children: [top, box({ gap: 14 }, [number(stat, size), rule, feet[index]])],
        style: { justify: top && theme.grouping !== "rules" ? "between" : "center", gap: 24 },
        stressed: stressed(index),
      };
    }),
    all.length,
  );
}
