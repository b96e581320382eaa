import type { Position } from "../base/finding.ts";
import type { FlawRule } from "../scene/design.ts";

export type Report = (rule: FlawRule, at: Position, message: string, fix: string) => void;

/** Each is well above what a designer writes; docs/limits.md lists them. */
export const MARKUP_LIMITS = {
  /** In one fence or SVG file. */
  characters: 1_000_000,
  nesting: 60,
  /** In one unit, with each use of a symbol counted anew. */
  elements: 20_000,
  /** Of a web section, in pixels. */
  height: 30_000,
  rules: 5000,
  valueLength: 10_000,
  brackets: 20,
};

/** Markup is past a limit, and the work on its unit ends. */
export class PastLimit extends Error {
  constructor(
    message: string,
    readonly at: Position,
  ) {
    super(message);
  }
}
