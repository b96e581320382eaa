import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "./finding.ts";
import { requireAllowed } from "./write-limits.ts";

const CAUSES: Record<string, string> = {
  EACCES: "the folder is not writable",
  EPERM: "the folder is not writable",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is a file, not a folder",
  EEXIST: "a part of its path is a file, not a folder",
  EISDIR: "a folder has that name",
  ENOENT: "its folder cannot be created",
};

/** Writes beside the target and renames, so that a reader sees the old file or the new one, never half. */
export function writeWhole(path: string, content: string | Uint8Array, nameInErrors: string = path): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  requireAllowed(target, nameInErrors);
  const scratch = join(dirname(target), `.${basename(target).slice(0, 40)}.briefsmith-${process.pid}.tmp`);
  try {
    makeFolder(dirname(target));
    sweep(dirname(target));
    writeFileSync(scratch, content, exists ? { mode: statSync(target).mode } : {});
    renameSync(scratch, target);
  } catch (error) {
    if (existsSync(scratch)) rmSync(scratch);
    const code = (error as NodeJS.ErrnoException).code ?? "";
    const cause = CAUSES[code] ?? code;
    throw new InputError(`The file cannot be written: ${cause}.`, "Choose another folder with --out.", nameInErrors);
  }
}

const swept = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Removes the half-written files of runs that were killed. */
function sweep(folder: string): void {
  if (swept.has(folder)) return;
  swept.add(folder);
  for (const name of readdirSync(folder)) {
    const pid = Number(/^\..*\.briefsmith-(\d+)\.tmp$/.exec(name)?.[1]);
    if (pid && !isRunning(pid)) rmSync(join(folder, name), { force: true });
  }
}

// Node's recursive mkdir never returns on some virtual file systems.
function makeFolder(folder: string): void {
  if (existsSync(folder) || folder === dirname(folder)) return;
  makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
}
