// Where a process may write. The command line has no limit; the MCP server sets one for each call.
import { lstatSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "./finding.ts";

let allowed: string[] | undefined;

/** With symbolic links resolved, as far as the path exists. */
function real(path: string): string {
  try {
    lstatSync(path);
    return realpathSync.native(path);
  } catch {
    return path === dirname(path) ? path : join(real(dirname(path)), basename(path));
  }
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(real(resolve(folder)), real(resolve(path)));
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

export function limitWrites(folders: string[]): void {
  allowed = folders;
}

export function requireAllowed(path: string, nameInErrors: string): void {
  if (!allowed || allowed.some((folder) => isWithin(folder, path))) return;
  throw new InputError(
    "The file would be written outside the folders that this server may write to.",
    `Choose an \`out\` under ${allowed.join(" or ")}.`,
    nameInErrors,
  );
}
