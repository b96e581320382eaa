// A section that has a poster to itself, or a wide picture: what would stand side by side stands one above the other.
import { box, stack } from "../../scene/build.ts";
import { guessLines } from "../../scene/estimate-text.ts";
import type { SceneNode } from "../../scene/node.ts";
import type { Part } from "../content.ts";
import type { PageContext } from "../frame.ts";
import { composeBody } from "../page/compose.ts";
import { fitted } from "../page/exhibits.ts";
import { drawnBeside, marksIn, sizeFor } from "../page/figure.ts";
import { guessHeight, linesOf, proseLines } from "../page/lists.ts";
import { changeOf } from "../stats.ts";
import { set } from "../type.ts";

const GAP = 20;

export function composeTall(context: PageContext, part: Part): SceneNode {
  const { block } = part;
  const { frame, room } = context;
  const hasPicture = part.picture || part.wantsPicture;
  if (block.type === "stat" && !hasPicture) return figure(context, { ...part, block });
  if (!hasPicture || block.type === "image") return composeBody(context, part);
  const words = block.type === "lines" ? guessHeight(context, block.lines) : room.height * 0.55;
  const height = Math.max(80, room.height - words - GAP);
  const rest = { ...part, picture: undefined, wantsPicture: false };
  return box({ gap: GAP, grows: true }, [
    box({ height, rigid: true }, [fitted(context, part, frame.maxWidth, height)]),
    block.type === "lines"
      ? linesOf(context, block.lines)
      : composeBody({ ...context, room: { ...room, height: words } }, rest),
  ]);
}

function figure(context: PageContext, { block: { stat, prose } }: Part<"stat">): SceneNode {
  const { frame, room } = context;
  const lines = proseLines({ ...prose, paragraphs: [...(stat.context ? [stat.context] : []), ...prose.paragraphs] });
  const label = guessLines(stat.label?.text ?? "", 26, frame.maxWidth) * 34;
  const left = room.height - guessHeight(context, lines) - label - 3 * GAP;
  const size = sizeFor([stat], frame.maxWidth, Math.max(48, Math.min(190, left * 0.4)));
  const draw = changeOf(stat, context.language) ? drawnBeside : marksIn;
  const drawn = left - size > 120 && draw(context, stat, frame.maxWidth, left - size * 1.1 - 12);
  return box({ grows: true, justify: drawn ? "between" : "center", gap: GAP }, [
    stack(6, [
      set(context, "figure", stat.number, { size, color: "accentText", leading: 1.1 }),
      set(context, "lead", stat.label, { size: 26, weight: 600, leading: 1.22 }),
    ]),
    drawn && { ...drawn, style: { ...drawn.style, justify: "start" } },
    lines.length > 0 && linesOf(context, lines),
  ]);
}
