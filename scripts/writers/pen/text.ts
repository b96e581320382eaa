// A text has one style in this format, so that it can wrap; emphasis within it is given up.
import { largest } from "../../base/lists.ts";
import { LEFT_SHARES, type Rect } from "../../scene/geometry.ts";
import type { TextNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import type { Run } from "../../text/runs.ts";
import { rounded, type Sketch } from "./document.ts";
import { titled } from "./names.ts";
import { isNear, type PlacedNode } from "./piece.ts";
import { type Variables, weightName } from "./variables.ts";

function wordsOf({ runs, style }: TextNode): string {
  // At the size of a headline a citation mark would shout; its link stays.
  const mark = (digits: string): string => (style.font === "heading" ? "" : `[${digits}]`);
  const words = runs.map((run) => (run.cite ? mark(run.text) : run.tie ? "\u00A0" : run.text)).join("");
  return (style.lines === "keep" ? words : words.replace(/[ \t\n]+/g, " ")).replaceAll("\u00AD", "");
}

function lineWidths({ runs }: Placed, lineHeight: number): number[] {
  const widths: number[] = [];
  let [line, foot] = [0, Number.NaN];
  for (const run of runs) {
    // Raised and smaller runs end a little above the others of their line.
    const step = Math.round((run.y + run.height - foot) / lineHeight);
    const isNew = step > 0 && run.x < (runs[runs.indexOf(run) - 1]?.x ?? 0) + (widths[line] ?? 0);
    if (isNew) line += step;
    if (isNew || Number.isNaN(foot) || step > 0) foot = run.y + run.height;
    widths[line] = (widths[line] ?? 0) + run.width;
  }
  return Array.from(widths, (width) => width ?? 0);
}

/** The text in `room`, which is its box without padding. */
export function textPiece(placed: Placed<TextNode>, room: Rect, variables: Variables): PlacedNode {
  const { node, surface } = placed;
  const { style } = node;
  const { leading = 1.2, textAlign = "left" } = style;
  const size = (style.size ?? 16) as number;
  const worded = node.runs.filter((run) => !run.cite && run.text.trim());
  const isAll = (test: (run: Run) => unknown): boolean => worded.length > 0 && worded.every(test);
  const weight = Math.max(style.weight ?? 400, isAll((run) => run.bold) ? 650 : 0);
  // A semibold that is set bold must not grow wider.
  const tracking = (style.tracking ?? 0) - (weight >= 600 && weight < 700 ? (700 - weight) / 8000 : 0);
  const words = wordsOf(node);
  const content = style.caps ? words.toUpperCase() : words;
  const links = new Set(node.runs.flatMap((run) => run.href ?? []));
  const href = node.href ?? (links.size === 1 ? [...links][0] : undefined);
  const sketch: Sketch = {
    type: "text",
    name: titled(node, words),
    // A leading dollar would name a variable.
    content: content.replace(/^\$/, "\u200B$"),
    fill: variables.colour(isAll((run) => run.accent) ? "accentText" : (style.color ?? "ink"), surface),
    fontFamily: variables.font(isAll((run) => run.code) ? "mono" : (style.font ?? "body")),
    fontSize: rounded(size),
    fontWeight: weight === 400 && (style.font ?? "body") === "body" ? "$--font-body-weight" : weightName(weight),
    fontStyle: isAll((run) => run.italic) ? "italic" : undefined,
    lineHeight: rounded(leading),
    letterSpacing: rounded(tracking * size) || undefined,
    textAlign: textAlign === "left" ? undefined : textAlign,
    href: href?.startsWith("#") ? undefined : href,
  };

  const widths = lineWidths(placed, leading * size);
  const longest = widths.length ? largest(widths) : 0;
  const natural = Math.max(1, widths.length) * leading * size;
  const height = room.height - natural > 0.4 * leading * size ? natural : room.height;
  const narrowed = (width: number): Rect => ({
    x: room.x + (room.width - width) * LEFT_SHARES[textAlign],
    y: room.y,
    width,
    height,
  });
  const isTight = widths.length <= 1 && (isNear(longest, room.width) || longest > room.width);
  const trimmed: PlacedNode = {
    ...narrowed(isTight ? room.width : longest),
    sketch,
    sizing: { width: "hug", height: "hug" },
  };
  if (isTight || style.lines === "none" || (widths.length <= 1 && room.width < 3 * size)) return trimmed;
  // Lines of like length come from a box that is just wide enough for them.
  const isBalanced = style.lines === "balance" && widths.length > 1;
  return {
    ...narrowed(isBalanced ? Math.min(room.width, Math.ceil(longest * 1.01 + size / 8)) : room.width),
    sketch: { ...sketch, textGrowth: "fixed-width" },
    sizing: { width: "free", height: "hug" },
    trimmed: widths.length <= 1 ? trimmed : undefined,
  };
}
