// A concept once it is laid out: tiles and lines at their places, not yet in a style.
import { guessWordWidth } from "../../scene/estimate-text.ts";
import type { Rect } from "../../scene/geometry.ts";
import type { Side } from "../../scene/node.ts";
import type { Point } from "../../scene/paths.ts";
import { displayLength } from "../../text/words.ts";
import type { Size } from "../diagram/grid.ts";
import type { Concept, ConceptNode, Link, ShapeContent } from "./concept.ts";
import type { Lettering } from "./lettering.ts";

export interface Tile extends ShapeContent {
  rect: Rect;
}

export interface Line extends Link {
  sides: [from: Side, to: Side];
  points: Point[];
  /** Through three points. */
  isCurved?: boolean;
  /** It lies on one straight piece of the line. */
  labelRect?: Rect;
}

export interface ConceptLayout {
  tiles: Tile[];
  lines: Line[];
  /** Bends and crossings for each line, where lines had to find their way. */
  tangle?: number;
}

/** A figure's least size, and the figure in a width of at least that; nothing if its lines find no way. */
export interface Plan extends Size {
  figureIn(width: number): ConceptLayout | undefined;
  /** How many times its least width it may be made, where that is less than usual. */
  give?: number;
}

/** One shape that a concept could take. */
export interface Form {
  /** How well it suits the concept, up to 1. */
  merit: number;
  plan(lettering: Lettering): Plan;
}

export const cardOf = ({ stressed }: Concept, node: ConceptNode, look: Partial<ShapeContent> = {}): ShapeContent => ({
  ...node,
  role: "plain",
  isStressed: stressed.includes(node.id),
  ...look,
});

/** An ellipse around a long word or a long text would take over the page. */
export const roundOutlineOf = ({ label, detail }: ConceptNode): ShapeContent["outline"] =>
  guessWordWidth(label.text, 1) > 9 || displayLength(label.text + (detail?.text ?? "")) > 50 ? "box" : "ellipse";

export const PLAIN_LINE = { stroke: "solid", arrows: "none" } as const;

/** On whole pixels, and so that tiles which share a middle line share it exactly. */
export function tileAt(card: ShapeContent, [x, y]: Point, { width, height }: Size): Tile {
  const [halfWidth, halfHeight] = [Math.ceil(width / 2 - 0.01), Math.ceil(height / 2 - 0.01)];
  const corner = { x: Math.round(x + 0.01) - halfWidth, y: Math.round(y + 0.01) - halfHeight };
  return { ...card, rect: { ...corner, width: 2 * halfWidth, height: 2 * halfHeight } };
}

/** The middle of a side. */
export const portOf = ({ x, y, width, height }: Rect, side: Side): Point => [
  x + width * { left: 0, right: 1, top: 0.5, bottom: 0.5 }[side],
  y + height * { left: 0.5, right: 0.5, top: 0, bottom: 1 }[side],
];

/** Where a line from one side meets a tile, `share` of the way from its middle (0) to its top (-1) or foot (1). */
export function edgeAt({ rect, outline }: Tile, side: "left" | "right", share: number): Point {
  const isRound = outline === "ellipse" || outline === "stadium";
  const radius = outline === "stadium" ? rect.height / 2 : rect.width / 2;
  const inset = isRound
    ? radius * (1 - Math.sqrt(1 - share ** 2))
    : outline === "diamond"
      ? radius * Math.abs(share)
      : 0;
  const [x, y] = portOf(rect, side);
  return [x + (side === "left" ? inset : -inset), y + (share * rect.height) / 2];
}

/** A bow that runs level at `level`. Three points are enough, and follow a dragged shape well. */
export function bow(steep: Point, level: Point): Point[] {
  const [across, down] = [level[0] - steep[0], level[1] - steep[1]];
  return [steep, [steep[0] + across * 0.46, steep[1] + down * 0.74], level];
}
