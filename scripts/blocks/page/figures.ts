// Several figures on a page of fixed size: side by side, in four quadrants, or one beneath the other.
import { largest } from "../../base/lists.ts";
import { box, type Child, icon, percent, row, stack } from "../../scene/build.ts";
import { guessWidth } from "../../scene/estimate-text.ts";
import type { SceneNode, Style, TextNode, Track } from "../../scene/node.ts";
import type { Part, Stat } from "../content.ts";
import type { PageContext } from "../frame.ts";
import { lengthOf } from "../pieces.ts";
import { countOf, shareOf } from "../stats.ts";
import { set } from "../type.ts";
import { cells, cellWidth, levelled } from "./cells.ts";
import { marksIn, sizeFor } from "./figure.ts";

export function figures(context: PageContext, part: Part<"stats">): SceneNode {
  const { theme, frame, room, turn } = context;
  const all = part.block.stats;
  const peers = {};
  const shares = all.map((stat) => shareOf(stat, context.language));
  const longest = largest(all.map((stat) => lengthOf(stat.label, stat.context)));
  const number = (stat: Stat, size: number): TextNode =>
    set(context, "stat", stat.number, { size, color: "accentText" }, { peers });
  const words = (stat: Stat): (TextNode | undefined)[] => [
    set(context, "body", stat.label, {
      weight: stat.context ? 600 : 500,
      leading: 1.26,
      size: room.isDense || longest > 44 ? 19 : longest > 24 || all.length > 3 ? 22 : 27,
    }),
    set(context, "body", stat.context, { color: "muted", size: room.isPortrait ? 19 : 17 }),
  ];
  const mark = (stat: Stat): Child => stat.icon && icon(stat.icon, 30, { color: "muted" });
  const meter = (index: number): SceneNode | false => {
    const [own = 0, whole = 1] = shares[index] ?? [];
    const radius = theme.radius && 5;
    const filled = box({ width: percent(own / whole), fill: "accent", radius });
    return shares.every(Boolean) && row({ height: 10, fill: "quiet", radius, rigid: true }, [filled]);
  };
  // The figure that the headline names is the point.
  const named = all.findIndex(({ number }) => ` ${part.headline?.text} `.includes(` ${number.text} `));
  const point = part.block.stressed ?? (theme.grouping === "rules" ? -1 : Math.max(0, named));
  const laidOut = (columns: number, style: Style, childrenOf: (stat: Stat, index: number) => Child[]): SceneNode =>
    cells(
      context,
      all.map((stat, index) => ({ children: childrenOf(stat, index), style, stressed: index === point })),
      columns,
    );

  const isUneven = all.some((stat) => stat.context) && !all.every((stat) => stat.context);
  const isDrawn = shares.every(Boolean) || all.every((stat) => countOf(stat) && !stat.icon);
  const isRuled = theme.grouping === "rules";
  // Tall cards with only a number and its label would stand half empty.
  const isBare = all.length < 4 && !isDrawn && !isRuled && !all.every((stat) => stat.icon);
  const prefersRows = room.isPortrait || longest > 120 || isUneven || isBare || all.length > 4 || turn % 2 === 1;
  if (all.length > 1 && (room.isDense || (prefersRows && all.length !== 4))) {
    const size = sizeFor(all, frame.maxWidth * 0.3, Math.min(76, (room.height / all.length) * 0.62));
    const width = largest(all.map((stat) => guessWidth(stat.number.text, size * 0.95))) + 12;
    const isMetered = shares.every(Boolean) && !room.isDense;
    const last: Track[] = isMetered ? [{ width: "26%" }] : all.some((stat) => stat.icon) ? ["hug"] : [];
    const style: Style = { columns: [{ width }, 1, ...last], gap: frame.space.m, align: "center" };
    return laidOut(1, style, (stat, index) => [
      number(stat, size),
      stack(2, words(stat)),
      isMetered ? meter(index) : mark(stat),
    ]);
  }
  const width = cellWidth(context, all.length === 4 ? 2 : all.length);
  const feet = levelled(all.map(words), width, 4);
  if (all.length === 4) {
    const size = sizeFor(all, width - 50, room.height * (all.some((stat) => stat.context) ? 0.15 : 0.19));
    return laidOut(2, { justify: "center", gap: 6 }, (stat, index) => [
      row({ justify: "between", align: "center", gap: 12 }, [number(stat, size), mark(stat)]),
      meter(index),
      feet[index],
    ]);
  }
  const size = sizeFor(all, width, all.length < 3 ? 120 : 88);
  return laidOut(
    all.length,
    { justify: isRuled || all.length === 1 ? "center" : "between", gap: isRuled ? 14 : 20 },
    (stat, index) => {
      const top = isDrawn
        ? box({ height: room.height * 0.3, rigid: true }, [marksIn(context, stat, width, room.height * 0.3)])
        : mark(stat);
      return top ? [top, box({ gap: 8 }, [number(stat, size), feet[index]])] : [number(stat, size), feet[index]];
    },
  );
}
