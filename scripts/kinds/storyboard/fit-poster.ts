// Shares a poster's height between its sections, in the largest type at which all of them hold their content.
import { best, sum } from "../../base/lists.ts";
import type { Block, Part } from "../../blocks/content.ts";
import type { Context } from "../../blocks/frame.ts";
import { band, isAllHeadline, type Step } from "../../blocks/poster/band.ts";
import type { BoxNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import { type Spill, settle } from "../../scene/spill.ts";
import { type Typesetter, walkPlaced } from "../../scene/typesetter.ts";

const STEPS: Step[] = [
  { zoom: 1.6, isDense: false, title: 64 },
  { zoom: 1.42, isDense: false, title: 52 },
  { zoom: 1.24, isDense: false, title: 52 },
  { zoom: 1.08, isDense: false, title: 52 },
  { zoom: 0.96, isDense: false, title: 44 },
  { zoom: 1.14, isDense: true, title: 44 },
  { zoom: 0.96, isDense: true, title: 40 },
  { zoom: 0.79, isDense: true, title: 32 },
];
/** These fill their room at any size, so larger type would only crowd them. */
const SELF_FILLING: Block["type"][] = ["chart", "diagram", "stat", "stats", "image"];
const LEAST_HEIGHT = 170;
const MOST_MOVES = 4;

/** How much of a poster a block asks for, where the brief has no wish. */
const APPETITE: Partial<Record<Block["type"], number>> = {
  hero: 1.2,
  cta: 0.9,
  statement: 0.65,
  quote: 0.8,
  lines: 0.85,
  bullets: 0.9,
  stat: 0.95,
};

export interface FittedBand {
  node: BoxNode;
  placed: Placed;
  spills: Spill[];
}

interface Task {
  sections: { part: Part; context: Context; wish?: number }[];
  height: number;
  typesetter: Typesetter;
}

function sharesOf({ sections, height }: Task): number[] {
  const isWished = sections.every(({ wish }) => wish);
  const overrides = sections.map(({ part, wish = 0 }) => (isWished ? wish : (APPETITE[part.block.type] ?? 1.15)));
  const weights = overrides.map((wish) => Math.max(wish, sum(overrides) * 0.17));
  const shares = weights.map((weight) => Math.floor((height * weight) / sum(weights)));
  return shares.map((share, index) => (index ? share : share + height - sum(shares)));
}

/** How much more height might mend a band. Where none is missing, its words are too wide and only smaller type helps. */
const lackOf = ({ spills }: FittedBand): number =>
  Math.max(0, ...spills.map((spill) => (spill.fault === "overflow" && !spill.isSideways ? spill.over : 0)));

export async function fitPoster(task: Task): Promise<FittedBand[]> {
  const isSparse =
    task.sections.length === 2 && !task.sections.some(({ part }) => SELF_FILLING.includes(part.block.type));
  const steps = STEPS.slice(task.sections.length === 1 ? 0 : isSparse ? 1 : 2);
  let bands: FittedBand[] = [];
  for (const step of steps) {
    const heights = sharesOf(task);
    const isLast = step === steps.at(-1);
    const fitted = fitter(task, step, isLast ? 1 : 0.2);
    // The largest type is only for content that has room for it anyway.
    const mostMoves = step.zoom > 1.3 ? 0 : isLast ? 2 * MOST_MOVES : MOST_MOVES;
    // A band that has had to take height has none to give.
    const takers = new Set<number>();
    for (let moves = 0; ; moves++) {
      bands = await Promise.all(heights.map((height, index) => fitted(index, height)));
      const needy = bands.findIndex(({ spills }) => spills.length);
      if (needy < 0) return bands;
      takers.add(needy);
      const lack = lackOf(bands[needy] as FittedBand);
      const giver = best(
        [...heights.keys()].filter((index) => !takers.has(index)),
        (index) => heights[index] ?? 0,
      );
      const isOpening = !step.isDense && task.sections[giver ?? 0]?.part.block.type === "hero";
      const spare = (heights[giver ?? 0] ?? 0) - LEAST_HEIGHT * (isLast ? 1 : isOpening ? 2.8 : 2);
      const move = Math.min(spare, 240, Math.ceil(lack * 1.3) + 20);
      if (giver === undefined || !lack || move <= 0 || moves === mostMoves) break;
      heights[giver] = (heights[giver] ?? 0) - move;
      heights[needy] = (heights[needy] ?? 0) + move;
    }
  }
  return bands;
}

function fitter(
  { sections, typesetter }: Task,
  step: Step,
  give: number,
): (index: number, height: number) => Promise<FittedBand> {
  const taken = new Map<Part, number>();
  return async (index, height) => {
    const { part, context } = sections[index] as Task["sections"][number];
    if (!taken.has(part) && !isAllHeadline(part)) {
      const empty = await typesetter.place(band(context, part, step, 2000));
      taken.set(part, 2000 - (walkPlaced(empty).find(({ node }) => node.role === "content")?.height ?? 0));
    }
    const node = band(context, part, step, height, Math.max(60, height - (taken.get(part) ?? 0)));
    return { node, ...(await settle(node, typesetter, give)) };
  };
}
