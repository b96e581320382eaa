// Finds the auto-layout that puts a row or a column of pieces where they were measured.
import { best, smallest } from "../../base/lists.ts";
import type { Rect } from "../../scene/geometry.ts";
import type { Style } from "../../scene/node.ts";
import { rounded, type Sketch } from "./document.ts";
import { FILL, framed, inset, isNear, type Padding, type PlacedNode, type Sizing, sized } from "./piece.ts";

interface Axis {
  at: "x" | "y";
  size: "width" | "height";
  /** The index of its first side in a padding. */
  side: number;
}

const ACROSS: Axis = { at: "x", size: "width", side: 3 };
const DOWN: Axis = { at: "y", size: "height", side: 0 };
const ALIGNMENTS = ["start", "center", "end"] as const;
type Alignment = (typeof ALIGNMENTS)[number];

export interface Line {
  name: string;
  rect: Rect;
  isRow: boolean;
  padding?: Padding;
  justify?: Style["justify"];
}

const endOf = (rect: Rect, { at, size }: Axis): number => rect[at] + rect[size];

function isAligned(rect: Rect, room: Rect, axis: Axis, alignment: Alignment): boolean {
  const share = ALIGNMENTS.indexOf(alignment) / 2;
  return isNear(rect[axis.at], room[axis.at] + (room[axis.size] - rect[axis.size]) * share);
}

/** Stands in for a margin or an alignment of one's own: a frame that reaches from `start` to `end` around a piece. */
function slot(piece: PlacedNode, axis: Axis, start: number, end: number): PlacedNode {
  const rect = { x: piece.x, y: piece.y, width: piece.width, height: piece.height };
  Object.assign(rect, { [axis.at]: start, [axis.size]: end - start });
  const slotted = autoLayout([piece], { name: piece.sketch.name, rect, isRow: axis === ACROSS });
  return { ...slotted, grows: piece.grows };
}

/** The pieces that share what the others leave of the main axis. All that fill get the same size. */
function growersOf(pieces: PlacedNode[], { size }: Axis): PlacedNode[] {
  const free = pieces.filter((piece) => piece.sizing[size] === "free");
  const growing = free.filter((piece) => piece.grows);
  const wanted = growing.length || size === "height" ? growing : free;
  const widest = best(wanted, (piece) => piece[size]);
  return wanted.filter((piece) => widest && isNear(piece[size], widest[size]));
}

/** A column that is as wide as its longest line of text hugs it, so that a wider font does not break that line. */
function trimmedIn(pieces: PlacedNode[], room: Rect): PlacedNode[] {
  const isSnug =
    pieces.some((piece) => piece.sizing.width === "hug" && isNear(piece.width, room.width)) &&
    pieces.every((piece) => piece.trimmed || piece.sizing.width !== "free");
  return isSnug ? pieces.map((piece) => piece.trimmed ?? piece) : pieces;
}

export function autoLayout(given: PlacedNode[], { name, rect, isRow, justify, ...line }: Line): PlacedNode {
  const [main, cross] = isRow ? [ACROSS, DOWN] : [DOWN, ACROSS];
  const padding: Padding = [...(line.padding ?? [0, 0, 0, 0])];
  const room = inset(rect, padding);
  const own = isRow ? given : trimmedIn(given, room);
  const gaps = own.slice(1).map((piece, index) => piece[main.at] - endOf(own[index] as PlacedNode, main));
  const gap = gaps.length ? Math.max(0, smallest(gaps)) : 0;
  const isSpread = justify === "between" && gap > 1 && gaps.every((one) => isNear(one, gap));
  const alignItems = best(ALIGNMENTS, (one) => own.filter((piece) => isAligned(piece, room, cross, one)).length);

  const pieces = own.map((piece, index) => {
    const extra = (gaps[index] ?? gap) - gap;
    const spaced = isNear(extra, 0) ? piece : slot(piece, main, piece[main.at], endOf(piece, main) + extra);
    if (isAligned(spaced, room, cross, alignItems ?? "start")) return spaced;
    return slot(spaced, cross, room[cross.at], endOf(room, cross));
  });
  const [start, end] = [(pieces[0] ?? room)[main.at], endOf(pieces.at(-1) ?? room, main)];
  const run = { ...room, [main.at]: start, [main.size]: end - start };
  const isFull = isNear(run[main.size], room[main.size]);
  const justifyContent = [justify, ...ALIGNMENTS].find(
    (one) => one && one !== "between" && isAligned(run, room, main, one),
  );
  if (!justifyContent) padding[main.side] = Math.max(0, (padding[main.side] ?? 0) + start - room[main.at]);

  const growers = isFull && !isSpread ? growersOf(pieces, main) : [];
  const spanning = pieces.filter((piece) => isNear(piece[cross.size], room[cross.size]));
  const stretched = spanning.filter((piece) => piece.sizing[cross.size] === "free");
  // A frame that hugs needs a child that does not fill it.
  const isHeld = spanning.length > stretched.length;
  const holdsWidth =
    isHeld &&
    spanning.some(({ sizing }) => sizing.width === "hug") &&
    !pieces.some((one) => one.sizing.width === "free");
  const sizing = {
    [main.size]: isFull && !isSpread && !growers.length ? "hug" : "free",
    [cross.size]: (isRow ? isHeld : holdsWidth) ? "hug" : "free",
  } as Record<Axis["size"], Sizing>;

  const children = pieces.flatMap((piece, index): Sketch[] => {
    const fills = { [main.size]: growers.includes(piece), [cross.size]: stretched.includes(piece) };
    const child = sized(isRow && fills.width ? framed(piece) : piece, fills);
    // Not every reader knows space_between.
    const spacer: Sketch = { type: "frame", name: "Spacer", layout: "none", [main.size]: FILL, [cross.size]: 1 };
    return isSpread && index ? [spacer, child] : [child];
  });
  const sketch: Sketch = {
    type: "frame",
    name,
    layout: isRow ? "horizontal" : "vertical",
    gap: (!isSpread && rounded(gap)) || undefined,
    padding: padding.some(Boolean) ? padding.map(rounded) : undefined,
    justifyContent: justifyContent === "start" ? undefined : justifyContent,
    alignItems: alignItems === "start" ? undefined : alignItems,
    children,
  };
  return { x: rect.x, y: rect.y, width: rect.width, height: rect.height, sketch, sizing };
}
