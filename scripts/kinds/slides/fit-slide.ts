// Finds the roomiest way in which a slide holds its content: large type, then a denser composition, then small type.
import type { Block, Line, Part } from "../../blocks/content.ts";
import type { Copy } from "../../blocks/copy.ts";
import type { Context, PageContext } from "../../blocks/frame.ts";
import { composeBody } from "../../blocks/page/compose.ts";
import { cover, divider, type Setting, type Spread, statement } from "../../blocks/page/cover.ts";
import { frameAt } from "../../blocks/page/measures.ts";
import { lengthOf } from "../../blocks/pieces.ts";
import { guessLines } from "../../scene/estimate-text.ts";
import { magnify } from "../../scene/magnify.ts";
import type { BoxNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import { type Spill, settle, textsIn } from "../../scene/spill.ts";
import { type Typesetter, walkPlaced } from "../../scene/typesetter.ts";
import { type SlideMaster, type SlideOptions, slide } from "./slide.ts";

interface Step {
  /** Blocks are composed at a web page's sizes, and magnified by this. */
  zoom: number;
  isDense: boolean;
  /** The largest size of the title. */
  title: number;
  /** The title stands beside the block, in this width. */
  titleWidth?: number;
}

const STANDARD = 1.25;
/** The share of the width that a title takes where it stands beside its block. */
const TITLE_SHARE = 0.37;
const STEPS: Step[] = [
  { zoom: 1.42, isDense: false, title: 44 },
  { zoom: STANDARD, isDense: false, title: 44 },
  { zoom: 1.16, isDense: false, title: 44 },
  { zoom: 1.16, isDense: true, title: 44 },
  { zoom: 1.04, isDense: true, title: 38 },
  { zoom: 0.9, isDense: true, title: 32 },
];
/** For the slides that are all headline, whose sizes are stated as they are drawn. */
const SPREAD_STEPS: Step[] = [1, 0.9, 0.8, 0.68].map((zoom) => ({ zoom, isDense: zoom < 0.85, title: 0 }));
const SPREADS: Partial<Record<Block["type"], (context: PageContext, part: Part, setting: Setting) => Spread>> = {
  hero: cover,
  cta: cover,
  divider,
  statement,
};
/** These fill their room at any size, so larger type would only crowd them. */
const SELF_FILLING: Block["type"][] = ["chart", "diagram", "stat", "stats", "image", "steps", "options"];

export interface Task {
  context: Context;
  part: Part;
  number: number;
  master: SlideMaster;
  setting: Setting;
  typesetter: Typesetter;
}

export interface Fitted {
  node: BoxNode;
  placed: Placed;
  /** Empty where it fits. */
  spills: Spill[];
}

export async function fitSlide(task: Task): Promise<Fitted> {
  let last: Fitted | undefined;
  for await (const { node, roomy, isLast } of attempts(task)) {
    // Large type is only for content that leaves room to spare.
    last = { node, ...(await settle(roomy ?? node, task.typesetter, isLast ? 1 : roomy ? 0 : 0.2)) };
    if (!last.spills.length) break;
  }
  return last as Fitted;
}

async function* attempts(task: Task): AsyncGenerator<{ node: BoxNode; roomy?: BoxNode; isLast: boolean }> {
  const { context, part, number, master, setting } = task;
  const width = master.width - 2 * master.margin;
  const at = ({ zoom, isDense, titleWidth }: Step, room: { width: number; height: number }): PageContext => ({
    ...context,
    frame: frameAt(zoom, room.width, isDense),
    room: { height: (room.height - 1) / zoom, isDense, isBeside: !!titleWidth },
  });
  const spread = SPREADS[part.block.type];
  for (const step of spread ? SPREAD_STEPS : []) {
    const room = { width, height: master.height - 120 - (part.banner ? 70 : 0) };
    const own = { ...setting, width: setting.width / step.zoom, margin: setting.margin / step.zoom };
    const { content, backdrop } = (spread ?? cover)(at(step, room), part, own);
    const options = { number, backdrop: backdrop && magnify(backdrop, step.zoom) };
    yield {
      node: slide(context, part, master, options, magnify(content, step.zoom)),
      isLast: step === SPREAD_STEPS.at(-1),
    };
  }
  if (spread) return;

  const steps = STEPS.filter(({ zoom }) => zoom <= STANDARD || !SELF_FILLING.includes(part.block.type));
  const beside = standsBeside(task)
    ? steps.slice(0, 2).map((step) => ({
        ...step,
        title: lengthOf(part.headline) <= 48 ? 54 : lengthOf(part.headline) <= 70 ? 46 : 40,
        titleWidth: width * TITLE_SHARE,
      }))
    : [];
  const rooms = new Map<string, Room>();
  for (const step of [...beside, ...steps]) {
    const { titleWidth } = step;
    const key = `${step.title} ${titleWidth}`;
    const room = rooms.get(key) ?? (await roomUnder(task, { number, titleSize: step.title, titleWidth }));
    rooms.set(key, room);
    const body = magnify(composeBody(at(step, room), part), step.zoom);
    const roomy =
      step.zoom > STANDARD
        ? slide(context, part, master, { ...room.options, spare: room.height * 0.12 }, body)
        : undefined;
    yield { node: slide(context, part, master, room.options, body), roomy, isLast: step === steps.at(-1) };
  }
}

/** A few short points would leave the right of the slide empty, so their title stands to their left. */
function standsBeside({ part, master, context }: Task): boolean {
  const { block, headline, subline } = part;
  const {
    bullets = [],
    references = [],
    lines: own = [],
  } = block as { bullets?: Copy[]; references?: Copy[]; lines?: Line[] };
  const items = [...bullets, ...references, ...own.map(({ copy }) => copy)];
  const isSparse =
    items.length > 0 &&
    items.length <= 8 &&
    lengthOf(...items) <= (context.turn % 2 && block.type === "bullets" ? 190 : 340);
  const lines = guessLines(headline?.text ?? "", 41, (master.width - 2 * master.margin) * TITLE_SHARE);
  return isSparse && !part.picture && !part.wantsPicture && lines <= 7 && lengthOf(subline) <= 160;
}

interface Room {
  width: number;
  height: number;
  options: SlideOptions;
}

/** The room that the heading and the foot leave. A title that would take three lines is set smaller. */
async function roomUnder(task: Task, options: SlideOptions): Promise<Room> {
  const { context, part, master, typesetter } = task;
  const placed = await typesetter.place(slide(context, part, master, options, undefined));
  const title = textsIn(placed).find(({ node }) => node.role === "heading");
  const { titleSize = 0, titleWidth } = options;
  const lines = title ? title.height / (title.node.style.size as number) / (title.node.style.leading ?? 1) : 0;
  if (lines > 2.5 && !titleWidth && titleSize > 32) return roomUnder(task, { ...options, titleSize: titleSize - 6 });
  const content = walkPlaced(placed).find(({ node }) => node.role === "content");
  return { width: content?.width ?? 0, height: Math.max(80, content?.height ?? 0), options };
}
