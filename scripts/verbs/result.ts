import { type Finding, InputError } from "../base/finding.ts";
import type { Evidence } from "../check/trace/evidence.ts";
import type { SheetFacts } from "../kinds/kind.ts";

/** What a verb reports about one brief. With `--json` this is the line that is printed. */
export interface BriefResult extends Partial<SheetFacts> {
  ok: boolean;
  /** What went wrong, where `ok` is false. */
  e?: string;
  kind: string;
  brief: string;
  /** The Markdown that a document was saved as, from `draft` and `make`. */
  story?: string;
  pages: number;
  integrity: "passed" | "failed" | "not-run";
  /** How many elements a Big Block has in Excalidraw. */
  elements?: number;
  files: { format: string; path: string }[];
  findings: Finding[];
  evidence?: Evidence[];
  /** How many problems `--fix` mended. */
  fixed?: number;
  /** The mended brief, where it was given as text. */
  text?: string;
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The outcome of a verb that these findings stop, if there are any. */
export function outcome(stopping: Finding[]): Pick<BriefResult, "ok" | "e"> {
  const [first] = stopping;
  if (!first) return { ok: true };
  const more = stopping.length > 1 ? ` (and ${stopping.length - 1} more)` : "";
  return { ok: false, e: `${first.file}:${first.line}: ${first.message}${more}` };
}

/** The result of a verb that could not start its work, or finish it. */
export interface Failure {
  ok: false;
  e: string;
  findings: Finding[];
}

export function failureOf(error: unknown): Failure {
  const isKnown = error instanceof InputError;
  const e = isKnown
    ? error.message
    : `Something unexpected went wrong: ${String((error as Error)?.message ?? error).split("\n")[0]}. Please report it, with the input.`;
  const findings: Finding[] =
    isKnown && error.file
      ? [
          {
            rule: "file",
            layer: "schema",
            severity: "error",
            file: error.file,
            line: error.line,
            column: 1,
            message: error.problem,
            fix: error.remedy,
          },
        ]
      : [];
  return { ok: false, e, findings };
}
