import type { Position } from "../../base/finding.ts";

/** Markup or CSS, and the line of the brief on which it starts. */
export interface Source {
  text: string;
  line: number;
  /** It comes from a file of its own, so all of it counts as that one line. */
  isElsewhere?: boolean;
}

export const placeIn = ({ line, isElsewhere }: Source, within?: Position): Position =>
  isElsewhere || !within ? { line, column: 1 } : { line: line + within.line - 1, column: within.column };
