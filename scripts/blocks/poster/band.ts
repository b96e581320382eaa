// One section as a band across a poster. Sizes are those of a poster 1000 px wide.
import { box, type Child, pad, row, stack } from "../../scene/build.ts";
import { magnify } from "../../scene/magnify.ts";
import type { BoxNode, SceneNode, Style } from "../../scene/scene.ts";
import type { Part } from "../content.ts";
import type { Context, PageContext } from "../frame.ts";
import { cornerMotif, signet } from "../motif.ts";
import { composeBody } from "../page/compose.ts";
import { headline } from "../page/cover.ts";
import { fitted } from "../page/exhibits.ts";
import { frameAt } from "../page/measures.ts";
import { lengthOf, sourceLine } from "../pieces.ts";
import { set } from "../type.ts";
import { call } from "./call.ts";

export const WIDTH = 1000;
export const MARGIN = 64;
const INNER = WIDTH - 2 * MARGIN;
/** Just over 24 pt and 14 pt on A1. */
export const FLOOR = { body: 15, smallest: 9 };

export interface Step {
  /** Blocks are composed at a web page's sizes, and magnified by this. */
  zoom: number;
  isDense: boolean;
  /** The size of a section's headline. */
  title: number;
}

export const isAllHeadline = ({ block }: Part): boolean => ["hero", "cta", "statement"].includes(block.type);

/** A few sentences, which stand with their headline as one group. */
const isTold = ({ block, picture, wantsPicture }: Part): boolean =>
  block.type === "lines" && !picture && !wantsPicture && block.lines.every(({ form }) => form === "paragraph");

export const posterContext = (
  context: Omit<Context, "frame">,
  zoom: number,
  height: number,
  isDense: boolean,
): PageContext => ({
  ...context,
  frame: frameAt(zoom, INNER, isDense, FLOOR),
  room: { height: (height - 1) / zoom, isDense, isPortrait: true },
});

/** `room` is the height that the heading and the small print leave; without it the block is left out, to measure that. */
export function band(base: Context, part: Part, step: Step, height: number, room?: number): BoxNode {
  const context = posterContext(base, 1, height, step.isDense);
  const small = stack(
    2,
    [set(context, "small", part.note, { size: 14 }), set(context, "small", sourceLine(context, part), { size: 13 })],
    { rigid: true },
  );
  const upright = step.isDense ? 28 : 46;
  const style: Style = { width: WIDTH, height, padding: pad(upright, MARGIN), fill: "ground", rigid: true };
  const traits = { surface: part.surface, role: "section", anchor: part.anchor } as const;
  const filling: Style = { grows: true, minHeight: 0, height: 0 };
  if (isAllHeadline(part)) {
    const { backdrop, content } = spread(context, part, step, height - 2 * upright - (small ? 40 : 0));
    return box({ ...style, gap: 16 }, [backdrop, box(filling, [content], { role: "content" }), small], traits);
  }
  if (part.block.type === "lines" && isTold(part) && !step.isDense) {
    const size = step.zoom * (lengthOf(...part.block.lines.map(({ copy }) => copy)) > 220 ? 23 : 26);
    const words = part.block.lines.map(({ copy }) => set(context, "lead", copy, { size, maxWidth: INNER * 0.94 }));
    const content = box({ grows: true, justify: "center", gap: 26 }, [
      head(context, part, { ...step, title: step.title * 1.2 }),
      ...words,
    ]);
    return box({ ...style, gap: 16 }, [box(filling, [content], { role: "content" }), small], traits);
  }
  const body =
    room !== undefined && magnify(composeBody(posterContext(base, step.zoom, room, step.isDense), part), step.zoom);
  return box(
    { ...style, gap: step.isDense ? 14 : 26 },
    [head(context, part, step), box(filling, [body], { role: "content" }), small],
    traits,
  );
}

function head(context: Context, part: Part, { title: size, isDense }: Step): Child {
  const title = set(context, "headline", part.headline, {}, { role: "heading" });
  const share = part.block.type === "quote" ? 0.6 : lengthOf(part.headline) > 76 ? 0.84 : 1;
  if (title) title.style.size = Math.round(((title.style.size as number) * size * share) / 44);
  return stack(
    isDense ? 6 : 12,
    [
      set(context, "label", part.label, { size: 16 }),
      title,
      set(context, "body", part.subline, { size: isDense ? 18 : 23, color: "muted" }),
    ],
    { rigid: true },
  );
}

/** The opening, a statement or the close: a headline as large as the band allows, with the theme's motif or a picture. */
function spread(
  context: PageContext,
  part: Part,
  step: Step,
  height: number,
): { content: SceneNode; backdrop?: Child } {
  const { theme } = context;
  const { type } = part.block;
  const scale = Math.min(1, step.title / 52);
  const isTall = height > 800;
  const [action] = part.actions;
  const side = step.isDense ? 130 : isTall ? 280 : 190;
  const hasCorner = type === "hero" && !part.picture && theme.motif !== "pulse" && !step.isDense;
  const corner = Math.min(isTall ? 640 : lengthOf(part.headline) > 64 ? 310 : 400, height * 0.72);
  const isBeside = !!part.picture && !isTall;
  const width = isBeside ? INNER * 0.56 : INNER;
  const narrow = isBeside ? width : hasCorner && !isTall ? WIDTH - MARGIN - corner * 0.86 : INNER - (isTall ? 0 : 230);
  const size = (lengthOf(part.subline) > 160 ? 25 : isTall ? 34 : 27) * scale;
  const subline = set(context, "lead", part.subline, { size, color: "muted", maxWidth: narrow, lines: "balance" });
  const below =
    (subline ? Math.ceil((lengthOf(part.subline) * size * 0.56) / narrow + 0.4) * size * 1.34 + 26 : 0) +
    (action ? (action.href ? side : 90) + 26 : 0);
  const most = (type === "hero" ? (isTall ? 150 : 124) : isTall ? 116 : 100) * scale;
  const tallest = Math.min(
    height * (isTall ? 0.5 : 0.7),
    height - Math.max(below, hasCorner ? 130 : 0) - (part.label ? 40 : 0),
  );
  const top = stack(18, [
    set(context, "label", part.label, { size: 18 }),
    headline(context, part, width, most, tallest * scale),
  ]);
  const mark =
    !hasCorner &&
    !part.picture &&
    !step.isDense &&
    signet(context, (theme.motif === "pulse" ? 200 : 130) * (isTall ? 1.3 : 1));
  const words = action ? call(context, action, side) : subline;
  const foot = row({ justify: "between", align: "end", gap: 30 }, [words ?? box({}), mark]);
  const isSpread = !hasCorner && !(part.picture && isTall);
  const text = box({ grows: true, justify: isSpread ? "between" : "start", gap: 26 }, [
    stack(22, [top, action && subline]),
    foot,
    part.picture && isTall && fitted(context, part, INNER, height * 0.5 - below),
  ]);
  if (isBeside) {
    const picture = fitted(context, part, INNER - width - 32, height);
    return { content: box({ columns: [{ width }, 1], gap: 32, grows: true }, [text, picture]) };
  }
  return {
    content: text,
    backdrop: hasCorner && cornerMotif(context, { place: { right: 0, bottom: 0 }, width: corner }),
  };
}
