// Events along an axis: beneath it, on both sides by turns, or beside one that runs down the page.
import type { Side } from "../../scene/node.ts";
import type { Point } from "../../scene/paths.ts";
import type { Concept, ShapeContent } from "./concept.ts";
import { cardOf, type Form, type Line, PLAIN_LINE, type Plan, portOf, type Tile, tileAt } from "./figure.ts";
import { type Lettering, largestOf } from "./lettering.ts";

/** An event's shapes. The ids of ours hold a line break, which those of a brief do not. */
type Event<Shape> = Record<"card" | "dot" | "date", Shape>;

const OPPOSITE: Record<Side, Side> = { left: "right", right: "left", top: "bottom", bottom: "top" };
const TIP = { width: 2, height: 2 };

export function timelineForms(concept: Concept): Form[] {
  const events = concept.nodes.map((node): Event<ShapeContent> => {
    const card = cardOf(concept, node, { when: undefined, groups: [node.id], outline: "box" });
    const { groups, isStressed } = card;
    return {
      card,
      dot: { id: `${node.id}\ndot`, role: "dot", outline: "ellipse", groups, isStressed },
      date: { id: `${node.id}\ndate`, role: "bare", label: node.when, scale: 1.15, groups, isTinted: isStressed },
    };
  });
  return [
    { merit: 1, plan: (lettering) => across(events, lettering, false) },
    ...(events.length > 4 ? [{ merit: 0.82, plan: (lettering: Lettering) => across(events, lettering, true) }] : []),
    { merit: 0.66, plan: (lettering) => down(events, lettering) },
  ];
}

const joint = (from: Tile, to: Tile, side: Side): Line => ({
  ...{ ...PLAIN_LINE, from: from.id, to: to.id, sides: [side, OPPOSITE[side]] },
  points: [portOf(from.rect, side), portOf(to.rect, OPPOSITE[side])],
});

const dotAt = (dot: ShapeContent, middle: Point, em: number): Tile => {
  const width = em * (dot.isStressed ? 1.15 : 0.75);
  return tileAt(dot, middle, { width, height: width });
};

/** The axis is bound from dot to dot, and at its ends to shapes that are not drawn. */
function figureOf(events: (Event<Tile> & { stem: Side })[], [start, end]: [Point, Point], side: Side) {
  const tip = (id: string, at: Point): Tile => tileAt({ id: `\n${id}`, role: "bare" }, at, TIP);
  const [first, last] = [tip("start", start), tip("end", end)];
  const stops = [first, ...events.map(({ dot }) => dot), last];
  const axis = stops
    .slice(1)
    .map(
      (stop, index): Line => ({ ...joint(stops[index] as Tile, stop, side), arrows: stop === last ? "end" : "none" }),
    );
  return {
    tiles: [first, last, ...events.flatMap(({ card, dot, date }) => (date.label ? [date, dot, card] : [dot, card]))],
    lines: [...axis, ...events.map(({ dot, card, stem }) => joint(dot, card, stem))],
  };
}

function across(events: Event<ShapeContent>[], lettering: Lettering, alternates: boolean): Plan {
  const { em, measure } = lettering;
  const card = largestOf(events.map((event) => lettering.sizeOf(event.card)));
  const date = largestOf(events.map((event) => lettering.sizeOf(event.date, measure * 0.8)));
  const [gap, stem] = [0.9 * em, 1.9 * em];
  const column = Math.max(card.width, date.width);
  // By turns, a date stands between the stems of its neighbours, and nearer to the axis than their cards.
  const pitch = alternates ? Math.max((column + gap) / 2, date.width / 2 + gap) : column + gap;
  const reach = alternates ? Math.max(stem, date.height + 1.2 * em) : stem;
  const width = pitch * (events.length - 1) + column;
  return {
    width,
    height: reach + card.height + (alternates ? reach + card.height : date.height + 0.6 * em),
    figureIn(whole) {
      const stretch = whole / width;
      const placed = events.map((event, index) => {
        const x = (column / 2 + index * pitch) * stretch;
        const sign = alternates && index % 2 === 0 ? -1 : 1;
        const own = lettering.sizeOf(event.date, measure * 0.8);
        return {
          card: tileAt(event.card, [x, sign * (reach + card.height / 2)], { ...card, width: column * stretch }),
          dot: dotAt(event.dot, [x, 0], em),
          date: tileAt(event.date, [x, -sign * (0.65 * em + own.height / 2)], own),
          stem: sign > 0 ? ("bottom" as const) : ("top" as const),
        };
      });
      return figureOf(
        placed,
        [
          [1, 0],
          [whole - 1, 0],
        ],
        "right",
      );
    },
  };
}

function down(events: Event<ShapeContent>[], lettering: Lettering): Plan {
  const { em, measure } = lettering;
  const rows = events.map(({ card, date }) => ({
    card: lettering.sizeOf(card, measure * 2),
    date: lettering.sizeOf(date),
  }));
  const dateWidth = largestOf(rows.map(({ date }) => date)).width;
  const [axis, gap] = [dateWidth + 0.8 * em, 0.6 * em];
  const left = axis + 1.8 * em;
  const heights = rows.map(({ card, date }) => Math.max(card.height, date.height));
  const topOf = (index: number): number => heights.slice(0, index).reduce((top, height) => top + height + gap, 0);
  const height = topOf(events.length) + gap;
  return {
    width: left + largestOf(rows.map(({ card }) => card)).width,
    height,
    figureIn(whole) {
      const placed = events.map((event, index) => {
        const { card, date } = rows[index] as (typeof rows)[number];
        const y = topOf(index) + (heights[index] ?? 0) / 2;
        return {
          card: tileAt({ ...event.card, align: "left" }, [(left + whole) / 2, y], { ...card, width: whole - left }),
          dot: dotAt(event.dot, [axis, y], em),
          date: tileAt({ ...event.date, align: "right" }, [dateWidth - date.width / 2, y], date),
          stem: "right" as const,
        };
      });
      return figureOf(
        placed,
        [
          [axis, 1],
          [axis, height],
        ],
        "bottom",
      );
    },
  };
}
