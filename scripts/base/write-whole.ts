import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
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
  const scratch = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
  try {
    makeFolder(dirname(target));
    writeFileSync(scratch, content, exists ? { mode: statSync(target).mode } : {});
    renameSync(scratch, target);
  } catch (error) {
    if (existsSync(scratch)) rmSync(scratch);
    const code = (error as NodeJS.ErrnoException).code ?? "";
    const cause = CAUSES[code] ?? code;
    throw new InputError(`The file cannot be written: ${cause}.`, "Choose another folder with --out.", nameInErrors);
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
