import type { Position } from "../../base/finding.ts";
import type { Problem } from "../../brief/brief.ts";

/** One claim of the brief, at its place there, and where the story bears it out. */
export interface Evidence extends Position {
  type: "number" | "quotation" | "link";
  claim: string;
  status: "traced" | "rounded" | "derived" | "given" | "doubtful" | "untraced";
  source?: { line: number; sentence: string };
}

export type TraceRule =
  | "figure-untraced"
  | "figure-doubtful"
  | "figure-given"
  | "figure-mislabelled"
  | "derived-wrong"
  | "quote-untraced"
  | "quote-doubtful"
  | "link-untraced"
  | "score-untraced"
  | "entry-untraced"
  | "entry-missing"
  | "wave-differs";

export interface Tracing {
  evidence: Evidence[];
  problems: (Problem & { rule: TraceRule })[];
}

/** What became of one claim. */
export interface Verdict extends Pick<Evidence, "status" | "source"> {
  problem?: Pick<Problem, "message" | "fix"> & { rule: TraceRule };
}

export const givenByUser = (claim: string): Verdict => ({
  status: "given",
  problem: {
    rule: "figure-given",
    message: `${claim} is from the user, not from the story.`,
    fix: "Nothing to do, if the user did give it.",
  },
});
