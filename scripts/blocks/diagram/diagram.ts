import { arrowsOf } from "../../brief/mermaid/mermaid.ts";
import { box } from "../../scene/build.ts";
import { guessLines } from "../../scene/estimate-text.ts";
import type { SceneNode } from "../../scene/node.ts";
import { perRange, type Range, sizeAt } from "../../scene/ranges.ts";
import type { Part } from "../content.ts";
import { type Context, roomIn } from "../frame.ts";
import { bulletList, stacked } from "../pieces.ts";
import { set } from "../type.ts";
import { flowchart } from "./flowchart.ts";
import { gantt } from "./gantt.ts";

export function diagram(context: Context, part: Part<"diagram">): SceneNode {
  const { frame, room, phrases } = context;
  const { block } = part;
  const chart = block.diagram;
  const captionSize = sizeAt(frame.type.small, Infinity) + 2;
  const caption = set(context, "small", block.caption, { size: captionSize }, { role: "caption" });
  const above = block.caption
    ? guessLines(block.caption.text, captionSize, frame.maxWidth) * captionSize * 1.5 + 12
    : 0;
  const inWords = arrowsOf(chart).map((text) => block.copyOf({ text, line: 0 }));
  const compose = (range: Range): SceneNode => {
    const width = roomIn(context, range);
    if (chart.type === "gantt") return gantt(context, { ...block, diagram: chart }, width);
    const drawn = flowchart(
      context,
      { ...block, diagram: chart },
      { width, height: room ? room.height - above : Infinity },
    );
    if (drawn) return drawn;
    // A page must find more room or fail; a window that is too narrow gets the arrows as a list.
    if (room) return box({ height: room.height * 2, rigid: true });
    return box({}, [bulletList(context, inWords)]);
  };
  const drawn = box({ grows: true, justify: "center" }, room ? [compose("desktop")] : perRange(compose), {
    role: "diagram",
    label: `${phrases.diagram}. ${inWords.map(({ text }) => text).join("; ")}`,
  });
  return stacked(context, part, box({ gap: 12, grows: true }, [caption, drawn], { role: "figure" }));
}
