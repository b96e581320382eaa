import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// A bundle may lie outside the package, so the launcher tells it where that is.
const root = (import.meta as { packageRoot?: string }).packageRoot ?? fileURLToPath(new URL("../..", import.meta.url));

export const packageFile = (...parts: string[]): string => join(root, ...parts);

export const dependencyFile = (specifier: string): string => createRequire(import.meta.url).resolve(specifier);

export function packageFacts(): { name: string; version: string } {
  const { name, version } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  return { name, version };
}
