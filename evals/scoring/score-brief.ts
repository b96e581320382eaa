import { existsSync } from "node:fs";
import { InputError, isError } from "../../scripts/base/finding.ts";
import { readText } from "../../scripts/base/read-text.ts";
import type { Scene } from "../../scripts/scene/scene.ts";
import { readStory } from "../../scripts/story/read-story.ts";
import { examine } from "../../scripts/verbs/examine.ts";
import type { Case } from "./cases.ts";
import { inWords, type Mark, type Measure, NOT_APPLICABLE } from "./measure.ts";
import { coverage } from "./measures/coverage.ts";
import { fit } from "./measures/fit.ts";
import { headlines } from "./measures/headlines.ts";
import { schema } from "./measures/schema.ts";
import { traced } from "./measures/traced.ts";
import { variety } from "./measures/variety.ts";

export const MEASURES = { schema, traced, fit, coverage, headlines, variety };
export type ScoreName = keyof typeof MEASURES;
export const SCORE_NAMES = Object.keys(MEASURES) as ScoreName[];

export interface Result extends Case {
  marks: Record<ScoreName, Mark>;
  /** What went wrong in getting or reading the brief. */
  trouble?: string;
  /** Absent where the brief is missing or unreadable. */
  scene?: Scene;
}

export const byScore = <Value>(make: (name: ScoreName) => Value): Record<ScoreName, Value> =>
  Object.fromEntries(SCORE_NAMES.map((name) => [name, make(name)])) as Record<ScoreName, Value>;

const marksOf = ({ kind }: Case, mark: (measure: Measure) => Mark): Result["marks"] =>
  byScore((name) => (MEASURES[name].appliesTo(kind) ? mark(MEASURES[name]) : NOT_APPLICABLE));

export const failed = (task: Case, trouble: string): Result => ({
  ...task,
  trouble,
  marks: marksOf(task, () => ({ value: 0, faults: [] })),
});

/** Scores against the fixture itself, whatever story the brief names. */
export async function scoreBrief(task: Case, path: string): Promise<Result> {
  if (!existsSync(path)) return failed(task, "The brief is missing.");
  const story = readStory(readText(task.source));
  try {
    const examined = await examine(readText(path), { source: story });
    if (examined.kind !== task.kind) return failed(task, `This is a ${examined.kind.name} brief.`);
    const error = examined.findings.find((finding) => finding.layer === "schema" && isError(finding));
    if (error) return failed(task, `The brief cannot be drawn. ${inWords(error)}`);
    return { ...task, scene: examined.scene, marks: marksOf(task, (measure) => measure.mark(examined, story)) };
  } catch (error) {
    if (error instanceof InputError) return failed(task, `The brief cannot be read. ${error.problem}`);
    throw error;
  }
}
