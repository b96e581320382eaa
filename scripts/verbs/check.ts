import { InputError, isError } from "../base/finding.ts";
import { encodeLike, type TextFile } from "../base/read-text.ts";
import { writeWhole } from "../base/write-whole.ts";
import { applyEdits } from "../brief/edits.ts";
import type { Story } from "../story/story.ts";
import { examine, summarize } from "./examine.ts";
import { STANDARD_INPUT } from "./input.ts";
import { type BriefResult, outcome } from "./result.ts";

export interface CheckOptions {
  source?: string | Story;
  theme?: string;
  aspectRatio?: string;
  strict?: boolean;
  fix?: boolean;
  /** A brief that is no file comes back mended as `text`. */
  returnsText?: boolean;
}

// Two mends of one value take a round each.
const MAX_ROUNDS = 4;

export async function check(file: TextFile, options: CheckOptions): Promise<BriefResult> {
  const isText = file.path === STANDARD_INPUT;
  if (options.fix && isText && !options.returnsText)
    throw new InputError("--fix needs a file to write to.", "Name the brief instead of -.");
  let examined = await examine(file, options);
  let fixed = 0;
  for (let round = 0; options.fix && round < MAX_ROUNDS; round++) {
    const { text, applied } = applyEdits(examined.brief.file.text, examined.problems);
    if (!applied) break;
    examined = await examine({ ...file, text }, { ...options, source: examined.story });
    fixed += applied;
  }
  if (fixed && !isText) writeWhole(file.path, encodeLike(file, examined.brief.file.text));
  const stopping = examined.findings.filter(
    (finding) => isError(finding) || (options.strict && finding.severity === "warning"),
  );
  return {
    ...outcome(stopping),
    ...(await summarize(examined)),
    evidence: examined.tracing?.evidence ?? [],
    ...(options.fix && { fixed }),
    ...(fixed && isText && { text: examined.brief.file.text }),
  };
}
