// One section as a band across a poster. Sizes are those of a poster 1000 px wide.
import { box, type Child, pad, stack, walk } from "../../scene/build.ts";
import { magnify } from "../../scene/magnify.ts";
import type { BoxNode, Style } from "../../scene/node.ts";
import type { Part } from "../content.ts";
import type { Context, PageContext } from "../frame.ts";
import { composeBody } from "../page/compose.ts";
import { frameAt } from "../page/measures.ts";
import { lengthOf, sourceLine } from "../pieces.ts";
import { set } from "../type.ts";
import { spread } from "./spread.ts";
import { composeTall } from "./tall.ts";

export const WIDTH = 1000;
export const MARGIN = 64;
const INNER = WIDTH - 2 * MARGIN;
const TALL = 900;
/** Just over 24 pt and 14 pt on A1. */
const FLOOR = { body: 15, smallest: 9 };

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
    [
      set(context, "small", part.note, { size: step.isDense ? 15 : 18 }),
      set(context, "small", sourceLine(context, part), { size: 13 }),
    ],
    { rigid: true },
  );
  const upright = step.isDense ? 28 : 46;
  const style: Style = { width: WIDTH, height, padding: pad(upright, MARGIN), fill: "ground", rigid: true };
  const traits = { surface: part.surface, role: "section", anchor: part.anchor } as const;
  const filling: Style = { grows: true, minHeight: 0, height: 0 };
  if (isAllHeadline(part)) {
    const { backdrop, content } = spread(context, part, step.title, height - 2 * upright - (small ? 40 : 0));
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
  const hasWidePicture = !!part.picture && part.picture.file.width > 1.5 * part.picture.file.height;
  const compose =
    height > TALL || (hasWidePicture && part.block.type === "lines" && (room ?? 0) > 240) ? composeTall : composeBody;
  const body =
    room !== undefined && magnify(compose(posterContext(base, step.zoom, room, step.isDense), part), step.zoom);
  // A hairline would be lost at two metres.
  for (const { style: own } of body ? walk(body) : [])
    if (own.border?.width === 1) own.border = { ...own.border, width: 2 };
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
