import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { InputError } from "../../scripts/base/finding.ts";
import type { Kind } from "../../scripts/kinds/kind.ts";
import { KINDS, requireKind } from "../../scripts/kinds/kinds.ts";
import type { Agent } from "./agent.ts";
import { commandWords } from "./run-command.ts";

export interface Options {
  kinds: Kind[];
  briefs?: string;
  agent?: Agent;
  record: boolean;
}

const USAGE = 'Usage: npm run evals -- [--kind a,b] [--briefs <dir>] [--agent "<command>"] [--timeout <s>] [--record]';
const LONGEST_TIMEOUT = 86_400;
const FLAGS = {
  kind: { type: "string" },
  briefs: { type: "string" },
  agent: { type: "string" },
  timeout: { type: "string" },
  record: { type: "boolean" },
} as const;

function flagsIn(args: string[]): {
  kind?: string;
  briefs?: string;
  agent?: string;
  timeout?: string;
  record?: boolean;
} {
  try {
    return parseArgs({ args, options: FLAGS }).values;
  } catch (error) {
    throw new InputError(`${(error as Error).message}.`, USAGE);
  }
}

export function readOptions(args: string[], userFolder: string): Options {
  const flags = flagsIn(args);
  const briefs = flags.briefs === undefined ? undefined : resolve(userFolder, flags.briefs);
  if (briefs && !(existsSync(briefs) && statSync(briefs).isDirectory()))
    throw new InputError(`There is no folder ${briefs}.`, "Give one that holds <story's stem>/<type>.md.");
  const seconds = Number(flags.timeout ?? 900);
  if (!(seconds > 0 && seconds <= LONGEST_TIMEOUT))
    throw new InputError(`--timeout cannot be "${flags.timeout}".`, `Give seconds, ${LONGEST_TIMEOUT} at most.`);
  const words = flags.agent === undefined ? undefined : commandWords(flags.agent, userFolder);
  if (words && !words[0]) throw new InputError("--agent has no command.", USAGE);
  return {
    kinds: flags.kind === undefined ? KINDS : [...new Set(flags.kind.split(",").map(requireKind))],
    briefs,
    agent: words && { words, seconds },
    record: !!flags.record,
  };
}
