// Has the user's own agent follow the skills, one case at a time.
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { packageFile } from "../../scripts/base/package-files.ts";
import { briefIn, type Case } from "./cases.ts";
import { runCommand } from "./run-command.ts";
import { type Result, scoreBrief } from "./score-brief.ts";
import { type BriefSet, inTurn } from "./sets.ts";

export interface Agent {
  words: string[];
  /** For one brief. */
  seconds: number;
  onStart?(task: Case): void;
}

const promptFor = ({ kind, source, stem }: Case): string =>
  `Read the skill in this file and follow it: ${packageFile("skills", kind.skill ?? `story-to-${kind.name}`, "SKILL.md")}

source_path=${basename(source)}
output_path=briefsmith/${stem}/${kind.format.type}.md
interactive=false

Both paths are relative to the current folder. Nobody can answer questions.
`;

/** `folder` gets the stories, the briefs and the logs, laid out so that each brief still finds its story. */
export const agentSet = async (agent: Agent, cases: Case[], folder: string): Promise<BriefSet> => ({
  name: "agent",
  results: await inTurn(cases, (task) => runCase(agent, task, folder)),
});

async function runCase({ words, seconds, onStart }: Agent, task: Case, folder: string): Promise<Result> {
  onStart?.(task);
  const kept = briefIn(join(folder, "briefsmith"), task);
  mkdirSync(dirname(kept), { recursive: true });
  // An earlier run's brief must not be scored as this one's.
  rmSync(kept, { force: true });
  // Outside the repository, and new for each case, so that no other brief lies about to be copied.
  const scratch = mkdtempSync(join(tmpdir(), "briefsmith-eval-"));
  try {
    for (const into of [scratch, folder]) copyFileSync(task.source, join(into, basename(task.source)));
    const log = kept.replace(/\.md$/, ".log");
    const trouble = await runCommand({ words, seconds, log, folder: scratch, input: promptFor(task) });
    const written = briefIn(join(scratch, "briefsmith"), task);
    if (existsSync(written) && statSync(written).isFile()) copyFileSync(written, kept);
    const result = await scoreBrief(task, kept);
    return trouble ? { ...result, trouble: `The agent ${trouble}. ${result.trouble ?? ""}`.trim() } : result;
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
