// Solutions with their scores and what hangs on them, as a value model or a table states them.
import { type Finding, InputError } from "../../base/finding.ts";
import { groupBy } from "../../base/lists.ts";
import { onFivePoints, type Scale } from "./scoring.ts";

export interface Entry {
  id: string;
  name: string;
  line: number;
}

export interface Solution extends Entry {
  shortName?: string;
  /** From 1 to 5; absent where it is unranked. */
  score?: number;
  scoreLine?: number;
  category?: string;
  product?: string;
  /** Absent where the source says nothing of a portfolio. */
  status?: "mapped" | "gap";
  factor?: number;
  /** Only where the source has waves of its own. */
  wave?: number;
  paths: { id: string; name: string; score?: number }[];
}

/** A process change or a foundation. */
export interface Prerequisite extends Entry {
  description?: string;
  solutions: string[];
}

export interface Portfolio {
  solutions: Solution[];
  changes: Prerequisite[];
  foundations: Prerequisite[];
  /** What the scores were converted from. */
  scale?: Scale;
  findings: Finding[];
}

/** Collects what is wrong with a source, so that one run names it all. */
export class Faults {
  private readonly found: { line: number; problem: string; remedy: string }[] = [];

  constructor(private readonly path: string) {}

  add(line: number, problem: string, remedy: string): undefined {
    this.found.push({ line, problem, remedy });
    return undefined;
  }

  /** A stated score on the scale of 1 to 5. */
  score(value: number, scale: Scale | undefined, owner: string, line: number): number | undefined {
    const [low, high] = scale ?? [1, 5];
    if (value >= low && value <= high) return onFivePoints(value, scale);
    const other = value > 10 ? "0-100" : value > 5 ? "1-10" : "0-5";
    const remedy = scale
      ? "Correct it, or the scale."
      : `Correct it, or state its scale, as in --score-scale ${other}.`;
    return this.add(line, `The score of ${owner} is ${value}, outside the scale of ${low} to ${high}.`, remedy);
  }

  duplicates(entries: Entry[], what: string): void {
    for (const [first, ...others] of groupBy(entries, ({ id }) => id.toLowerCase()).values())
      for (const { id, name, line } of others)
        this.add(
          line,
          `"${name}" has the ${what} ${id}, which "${first?.name}" in line ${first?.line} has already.`,
          `Give each its own ${what}.`,
        );
  }

  raise(): void {
    const [first, ...others] = this.found.toSorted((a, b) => a.line - b.line);
    if (!first) return;
    const more = others.slice(0, 3).map(({ line, problem }) => ` Line ${line}: ${problem}`);
    const rest = others.length > more.length ? ` And ${others.length - more.length} more.` : "";
    throw new InputError(first.problem + more.join("") + rest, first.remedy, this.path, first.line);
  }
}
