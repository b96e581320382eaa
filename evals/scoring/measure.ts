import type { Finding } from "../../scripts/base/finding.ts";
import type { Kind } from "../../scripts/kinds/kind.ts";
import type { Story } from "../../scripts/story/story.ts";
import type { Examination } from "../../scripts/verbs/examine.ts";

export interface Mark {
  /** From 0 to 1; null where there is nothing to measure. */
  value: number | null;
  /** Why it is less than 1. */
  faults: string[];
}

export interface Measure {
  /** One sentence for the gallery. */
  meaning: string;
  appliesTo(kind: Kind): boolean;
  mark(examined: Examination, story: Story): Mark;
}

export const NOT_APPLICABLE: Mark = { value: null, faults: [] };

export const inWords = ({ line, message }: Finding): string => `Line ${line}: ${message}`;

/** The share of the units, given by their first lines, in which none of these findings lies. */
export function cleanShare(starts: number[], findings: Finding[]): Mark {
  const lines = [...new Set(starts)].sort((a, b) => a - b);
  const faulty = new Set(findings.map(({ line }) => lines.findLast((start) => start <= line) ?? lines[0]));
  return { value: lines.length ? 1 - faulty.size / lines.length : 0, faults: findings.map(inWords) };
}
