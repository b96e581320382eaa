import type { Fluid } from "../scene/node.ts";
import { NARROWEST, type Range, sizeAt } from "../scene/ranges.ts";
import type { Phrases } from "../text/phrases.ts";
import type { Surface } from "../theme/palette.ts";
import type { Theme } from "../theme/theme.ts";

export type Voice =
  "cover" | "statement" | "headline" | "title" | "lead" | "body" | "small" | "label" | "figure" | "stat";

/** The room and the measures that a medium gives its blocks. */
export interface Frame {
  type: Record<Voice, Fluid>;
  floor: { body: number; smallest: number };
  space: Record<"xs" | "s" | "m" | "l" | "xl" | "xxl", Fluid>;
  margin: Fluid;
  maxWidth: number;
}

export interface Context {
  theme: Theme;
  frame: Frame;
  language: string;
  phrases: Phrases;
  /** How many parts before this one have the same block, so that a repeat can look different. */
  turn: number;
  /** On a page of fixed size: the height that the block is to fill, whether it must save room, and whether its title is at its side. */
  room?: { height: number; isDense: boolean; isBeside?: boolean; isPortrait?: boolean };
  /** On a page of fixed size: the surface that the block stands on. */
  surface?: Surface;
  /** Within running text, charts take less room and answer the pointer. */
  isInText?: boolean;
}

export type PageContext = Context & Required<Pick<Context, "room">>;

/** The least width that content has in a range. */
export function roomIn({ frame, room }: Context, range: Range): number {
  if (room) return frame.maxWidth;
  return Math.min(frame.maxWidth, NARROWEST[range] - 2 * sizeAt(frame.margin, NARROWEST[range]));
}
