// A set is one writer's briefs for all the cases.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../scripts/base/finding.ts";
import { sum } from "../../scripts/base/lists.ts";
import { packageFile } from "../../scripts/base/package-files.ts";
import { readText } from "../../scripts/base/read-text.ts";
import { draft } from "../../scripts/verbs/draft.ts";
import { briefIn, type Case } from "./cases.ts";
import { byScore, failed, type Result, type ScoreName, scoreBrief } from "./score-brief.ts";

export interface BriefSet {
  name: string;
  results: Result[];
}

export interface Refusal extends Case {
  /** Absent where a brief was drafted after all. */
  reason?: string;
}

export type Scores = Record<ScoreName, number | null>;

export async function inTurn<Item, Made>(items: Item[], make: (item: Item) => Promise<Made>): Promise<Made[]> {
  const made: Made[] = [];
  for (const item of items) made.push(await make(item));
  return made;
}

/** The brief's path, or why `draft` refused. */
async function draftInto(folder: string, task: Case): Promise<string | InputError> {
  try {
    const out = dirname(briefIn(folder, task));
    return (await draft(readText(task.source), { as: task.kind.name, out, force: true })).brief;
  } catch (error) {
    // Only a complaint about the story is a refusal; a full disk is not.
    if (error instanceof InputError && error.file === task.source) return error;
    throw error;
  }
}

export async function draftSet(cases: Case[], folder: string): Promise<BriefSet> {
  const results = await inTurn(cases, async (task) => {
    const drafted = await draftInto(folder, task);
    return drafted instanceof InputError ? failed(task, drafted.problem) : scoreBrief(task, drafted);
  });
  return { name: "draft", results };
}

export const refusalsOf = (cases: Case[], folder: string): Promise<Refusal[]> =>
  inTurn(cases, async (task) => {
    const drafted = await draftInto(folder, task);
    return { ...task, reason: drafted instanceof InputError ? drafted.problem : undefined };
  });

/** `folder` is a `briefsmith/` folder as the skills write it, or holds one. */
export async function folderSet(name: string, cases: Case[], folder: string): Promise<BriefSet> {
  const results = await inTurn(cases, (task) => {
    const direct = briefIn(folder, task);
    return scoreBrief(task, existsSync(direct) ? direct : briefIn(join(folder, "briefsmith"), task));
  });
  return { name, results };
}

export const modelWrittenSet = (cases: Case[]): Promise<BriefSet> =>
  folderSet("model-written", cases, packageFile("evals", "model-written"));

export const meansOf = (results: Result[]): Scores =>
  byScore((name) => {
    const values = results.flatMap(({ marks }) => marks[name].value ?? []);
    return values.length ? sum(values) / values.length : null;
  });

export const meansByKind = ({ results }: BriefSet): [kind: string, means: Scores][] =>
  [...new Set(results.map(({ kind }) => kind))].map((kind) => [
    kind.name,
    meansOf(results.filter((result) => result.kind === kind)),
  ]);
