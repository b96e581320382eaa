// Where the files that a brief or a story names may be read from, so that a stranger's brief cannot fetch private ones.
import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { isWithin } from "./write-limits.ts";

let clientRoots: string[] = [];

/** The folders that an MCP client has named. */
export function setClientRoots(roots: string[]): void {
  clientRoots = roots;
}

function above(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...above(dirname(folder))];
}

/** A file's folder, the one that holds its `briefsmith/` if it is a draft's, and its git repository. */
function homesOf(path: string): string[] {
  const folders = above(dirname(path));
  const ours = folders.slice(0, 2).find((folder) => basename(folder) === "briefsmith");
  const repository = folders.find((folder) => existsSync(join(folder, ".git")));
  return [dirname(path), ours && dirname(ours), repository].filter((folder) => folder !== undefined);
}

export class Project {
  private folders?: string[];

  /** `given` are the files that the user named, and `allowed` the folders. */
  constructor(
    private readonly given: (string | undefined)[],
    private readonly allowed: string[] = [],
  ) {}

  /** Symbolic links and `..` are resolved first. */
  has(path: string): boolean {
    this.folders ??= [
      ...[process.cwd(), ...clientRoots, ...this.allowed.map((folder) => resolve(folder))],
      ...this.given.flatMap((file) => (file && isAbsolute(file) ? homesOf(file) : [])),
    ];
    return this.folders.some((folder) => isWithin(folder, path));
  }
}

export const OUTSIDE_REMEDY = "If it is yours, run this from a folder that holds both, or pass its folder as --allow.";
