// Pictures and listings on a page of fixed size.
import { largest } from "../../base/lists.ts";
import { box, pad } from "../../scene/build.ts";
import { guessLines } from "../../scene/estimate-text.ts";
import type { SceneNode } from "../../scene/node.ts";
import { sliceRuns } from "../../text/runs.ts";
import { displayLength } from "../../text/words.ts";
import type { Part } from "../content.ts";
import type { PageContext } from "../frame.ts";
import { artwork } from "../motif.ts";
import { picture } from "../pieces.ts";
import { prompted } from "../prompted.ts";
import { set } from "../type.ts";

/** A part's picture, whole and as large as the room allows; the theme's motif where it has none. */
export function fitted(context: PageContext, part: Part, width: number, height: number): SceneNode {
  if (!part.picture) return prompted(part, artwork(context, height));
  const aspect = part.picture.file.width / part.picture.file.height;
  const own = Math.max(1, Math.floor(Math.min(width, (height - 1) * aspect)));
  const node = prompted(part, picture(context, part.picture));
  return box({ justify: "center", align: "center", grows: true }, [
    {
      ...node,
      style: {
        width: own,
        height: Math.max(1, Math.floor(own / aspect)),
        crop: "cover",
        radius: Math.min(16, context.theme.radius),
        rigid: true,
      },
    },
  ]);
}

export function image(context: PageContext, part: Part<"image">): SceneNode {
  const { frame, room } = context;
  const { caption } = part.block;
  const aspect = part.picture ? part.picture.file.width / part.picture.file.height : 1.25;
  const width = Math.min(frame.maxWidth * 0.7, room.height * aspect);
  if (caption && !part.aside?.length && room.height * aspect < frame.maxWidth * 1.05) {
    const words = box({ justify: "center" }, [set(context, room.isDense ? "body" : "lead", caption)], {
      role: "caption",
    });
    return box(
      { columns: [{ width }, 1], gap: frame.space.l, grows: true },
      [fitted(context, part, width, room.height), words],
      { role: "figure" },
    );
  }
  const below = caption ? guessLines(caption.text, 16, frame.maxWidth) * 24 + 10 : 0;
  const words = set(context, "small", caption, { size: 15, textAlign: "center" }, { role: "caption" });
  const drawn = fitted(context, part, frame.maxWidth, Math.max(room.height / 2, room.height - below));
  return box(
    { gap: 10, grows: true, justify: "center" },
    [{ ...drawn, style: { ...drawn.style, grows: !part.picture } }, words],
    { role: "figure" },
  );
}

export function listing(context: PageContext, part: Part<"code">): SceneNode {
  const { theme, frame, room } = context;
  const { code, language } = part.block;
  const lines = code.text.split("\n");
  const characters = largest(lines.map(displayLength));
  const filling = Math.min((room.height - 90) / lines.length / 1.45, (frame.maxWidth - 60) / characters / 0.6);
  const size = Math.max(frame.floor.body, Math.min(21, filling));
  const widest = characters * size * 0.6;
  const isSplit = lines.length * size * 1.4 > room.height - 50 && widest < frame.maxWidth / 2 - 40;
  const cut = lines.slice(0, Math.ceil(lines.length / 2)).join("\n").length;
  const parts = isSplit ? [sliceRuns(code.runs, 0, cut), sliceRuns(code.runs, cut + 1)] : [code.runs];
  const texts = parts.map((runs) =>
    set(
      context,
      "body",
      { ...code, runs },
      { font: "mono", size, leading: room.isDense ? 1.3 : 1.45, lines: "keep" },
      { role: "code" },
    ),
  );
  return box(
    {
      fill: "ground",
      radius: theme.radius,
      padding: pad(room.isDense ? 12 : 20, 24),
      gap: 8,
      grows: true,
    },
    [
      !room.isDense && set(context, "label", language, { color: "muted" }),
      box({ columns: texts.map(() => 1), gap: 28, grows: true, align: isSplit ? "start" : "center" }, texts),
    ],
    { surface: "dark" },
  );
}
