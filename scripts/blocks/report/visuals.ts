// The visuals of a report, in the width of its text.
import { box, pad } from "../../scene/build.ts";
import { COLUMN } from "../../scene/flow.ts";
import type { SceneNode } from "../../scene/node.ts";
import { chart } from "../charts/chart.ts";
import { isShortUnit } from "../charts/plot.ts";
import type { Chart, Part, Stat } from "../content.ts";
import { diagram } from "../diagram/diagram.ts";
import type { Context, Frame } from "../frame.ts";
import { bulletList, group, lengthOf, tiles } from "../pieces.ts";
import { set } from "../type.ts";
import { rail } from "./rail.ts";

export const COLUMN_FRAME: Frame = {
  type: {
    ...{ cover: [44, 92], statement: [28, 36], headline: [26, 32], title: [19, 21], lead: [18, 22] },
    ...{ body: 17, small: 14, label: [13, 14], figure: [72, 96], stat: [38, 48] },
  },
  floor: { body: 17, smallest: 13 },
  space: { xs: 6, s: [10, 12], m: [14, 18], l: [20, 28], xl: [24, 28], xxl: [28, 40] },
  margin: 22,
  maxWidth: COLUMN,
};

function keyFigures(context: Context, stats: Stat[]): SceneNode {
  const peers = {};
  const items = stats.map(({ number, label }) =>
    group(
      context,
      [
        set(context, "stat", number, { color: "accentText", ...(stats.length > 3 && { size: [38, 42] }) }, { peers }),
        set(context, "body", label, { leading: 1.35 }),
      ],
      { style: { gap: 6, ...(context.theme.grouping !== "rules" && { padding: pad(20) }) } },
    ),
  );
  const isTerse = stats.every(({ number, label }) => lengthOf(number) <= 7 && lengthOf(label) <= 32);
  const tiled = tiles(context, items, isTerse || stats.length !== 4 ? Math.min(4, stats.length > 4 ? 3 : 4) : 2);
  return { ...tiled, style: { ...tiled.style, gap: context.theme.grouping === "rules" ? 20 : 12 } };
}

/** Whether each value has its unit beside it. A heatmap's cells have no room for one. */
export const showsUnit = ({ type, unit = "" }: Chart): boolean =>
  isShortUnit(unit) && (type !== "heatmap" || unit === "%");

/** A chart or a diagram, without the caption and the figure that a page puts around it. */
function bare(node: SceneNode): SceneNode {
  const isCore = node.role === "chart" || node.role === "diagram";
  const last = node.type === "box" ? node.children.at(-1) : undefined;
  return isCore || !last ? node : bare(last);
}

export function composeVisual(context: Context, part: Part): SceneNode {
  const { block } = part;
  if (block.type === "chart") {
    const unit = showsUnit(block.chart) ? block.chart.unit : undefined;
    return bare(chart(context, { ...part, block: { ...block, chart: { ...block.chart, unit } } }));
  }
  if (block.type === "diagram") return bare(diagram(context, { ...part, block }));
  if (block.type === "stats") return keyFigures(context, block.stats);
  if (block.type === "steps") return rail(context, block.steps);
  const points = bulletList(context, block.type === "bullets" ? block.bullets : []);
  return box({ fill: "panel", radius: context.theme.radius, padding: pad([18, 26], [18, 30]) }, [points]);
}
