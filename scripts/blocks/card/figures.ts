// Cards that show figures.
import { box, percent, row } from "../../scene/build.ts";
import { guessLines } from "../../scene/estimate-text.ts";
import { magnify } from "../../scene/magnify.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import type { Stat } from "../content.ts";
import { composeBody } from "../page/compose.ts";
import { marksIn, sizeFor } from "../page/figure.ts";
import { frameAt } from "../page/measures.ts";
import { lengthOf } from "../pieces.ts";
import { changeOf, shareOf } from "../stats.ts";
import { set } from "../type.ts";
import type { Card, CardContext } from "./card.ts";
import { headed, heading, rows } from "./pieces.ts";

/** Charts and tables are composed at a web page's sizes, and this makes their labels a card's. */
const EXHIBIT_ZOOM = 2.15;

const bar = (share: number, height: number, isLoud: boolean = true): BoxNode =>
  box({ width: percent(Math.max(0.006, share)), height, radius: 4, rigid: true, fill: isLoud ? "accent" : "quiet" });

function shareBar(context: CardContext, stat: Stat): SceneNode | undefined {
  const share = shareOf(stat, context.language);
  return share && box({ fill: "quiet", radius: 4, rigid: true }, [bar(share[0] / share[1], 14)], { decorative: true });
}

export function stats(context: CardContext, card: Card): BoxNode {
  const all = card.block.type === "stats" ? card.block.stats : [];
  const width = context.frame.maxWidth * (context.shape === "wide" ? 0.5 : 0.92);
  const isBeside = all.length > 2 && all.every(({ number }) => lengthOf(number) <= (all.length > 3 ? 7 : 5));
  const column = width * (all.every(({ number }) => lengthOf(number) <= 3) ? 0.34 : 0.44);
  const size = sizeFor(
    all,
    isBeside ? column * 0.94 : width,
    all.length < 3 ? 150 : isBeside && context.shape !== "square" ? 132 : 108,
  );
  // Chinese is set heavier, and the plain figures beside it must follow.
  const { weight, leading } = set(context, "stat", all.map(({ number }) => number.text).join("")).style;
  const like = { weight, leading };
  const areShares = all.every((stat) => shareOf(stat, context.language));
  const items = all.map((stat, index) => {
    const number = set(
      context,
      "stat",
      stat.number,
      { ...like, size, color: index ? "ink" : "accentText", ...(isBeside && { width: column, rigid: true }) },
      { peers: all },
    );
    const told = [number, set(context, "body", stat.label, { grows: isBeside, leading: 1.22 })];
    return box(
      { gap: 14 },
      [
        isBeside ? row({ gap: 32, align: "center" }, told) : box({ gap: 6 }, told),
        areShares && shareBar(context, stat),
      ],
      { role: "item" },
    );
  });
  return headed(context, heading(context, card), rows(context, items, !isBeside && all.length > 2));
}

/** A change as two bars; a share or a small count as marks. */
function drawingOf(context: CardContext, stat: Stat, width: number, height: number): SceneNode | undefined {
  const change = changeOf(stat, context.language);
  if (!change) return marksIn(context, stat, width, height);
  const top = Math.max(change[0].value, change[1].value) || 1;
  return box(
    { gap: 14 },
    change.map(({ value, text }, index) =>
      row(
        { gap: 20, align: "center", padding: { right: 40 + 26 * Math.max(...change.map((one) => one.text.length)) } },
        [
          bar(value / top, 64, index > 0),
          set(context, "body", text, { weight: 600, lines: "none", rigid: true, color: index ? "ink" : "muted" }),
        ],
      ),
    ),
    { decorative: true },
  );
}

export function number(context: CardContext, card: Card): BoxNode {
  if (card.block.type !== "stat") return box({});
  const { stat } = card.block;
  const { shape, frame, room } = context;
  const isWide = shape === "wide";
  const width = frame.maxWidth * (isWide ? 0.5 : 1);
  const figure = box({ gap: 6, rigid: true }, [
    set(context, "figure", stat.number, {
      size: sizeFor([stat], width * 0.94, shape === "square" ? 280 : 360),
      color: "accentText",
    }),
    set(
      context,
      lengthOf(stat.label) > 60 ? "lead" : "title",
      stat.label,
      lengthOf(stat.label) > 60 ? {} : { size: 54 },
    ),
  ]);
  const drawn = drawingOf(context, stat, isWide ? frame.maxWidth * 0.42 : width, room.height * (isWide ? 0.7 : 0.22));
  const told = [
    heading(context, card, "title", false),
    figure,
    !isWide && drawn,
    set(context, "body", card.subline, { color: "muted" }),
  ];
  const column = box({ grows: true, justify: "center", gap: 36 }, told);
  return isWide && drawn
    ? box({ columns: [6, 5], gap: 60, grows: true }, [column, box({ justify: "center" }, [drawn])])
    : column;
}

/** A drawing fills its room; a table or a listing takes what it needs. */
export const isDrawn = ({ block }: Card): boolean => block.type === "chart" || block.type === "diagram";

/** A chart, a table, a listing or a diagram, as a slide would have it, in the room that the heading leaves. */
export function exhibit(context: CardContext, card: Card): BoxNode {
  const { frame, room, shape } = context;
  const isWide = shape === "wide";
  const linesOf = (text: string | undefined, size: number): number =>
    text ? guessLines(text, size, frame.maxWidth) * size * 1.25 + 24 : 0;
  const above =
    linesOf(card.headline?.text, 76) + linesOf(card.subline?.text, 42) + (card.label ? 60 : 0) + (card.badge ? 80 : 0);
  const [width, height] = isWide
    ? [(frame.maxWidth - 80) * (6 / 11), room.height]
    : [frame.maxWidth, Math.min(room.height - above - 52, 900)];
  const isSized = isDrawn(card);
  const inner = {
    ...context,
    frame: frameAt(EXHIBIT_ZOOM, width, true, frame.floor),
    room: { height: (height - 2) / EXHIBIT_ZOOM, isDense: isSized, isPortrait: true },
  };
  const drawn = magnify(composeBody(inner, { ...card, picture: undefined, wantsPicture: false }), EXHIBIT_ZOOM);
  return headed(
    context,
    heading(context, card),
    box({ height: isSized ? Math.max(0, height) : undefined, rigid: true }, [drawn]),
  );
}
