import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// The code runs from scripts/ under test and from a bundle otherwise, so the root is searched for.
function findRoot(folder: string): string {
  const isRoot = existsSync(join(folder, "scripts", "briefsmith.mjs"));
  return isRoot || folder === dirname(folder) ? folder : findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

export const packageFile = (...parts: string[]): string => join(root, ...parts);

export const dependencyFile = (specifier: string): string =>
  createRequire(packageFile("package.json")).resolve(specifier);
