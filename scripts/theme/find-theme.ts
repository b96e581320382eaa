import { existsSync, readdirSync, statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { InputError } from "../base/finding.ts";
import { chooseFrom } from "../base/suggest.ts";
import { BUILT_IN_FOLDER, loadTheme } from "./load-theme.ts";
import type { Theme } from "./theme.ts";

export const DEFAULT_THEME = "editorial";

/** The theme file at a path, which may be the file or its folder. */
export function themeFileAt(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  if (statSync(path).isFile()) return path;
  return ["theme.md", "design-variables.json"].map((name) => join(path, name)).find(existsSync);
}

/** Every theme within reach, by name. A user's own hides ours of the same name. */
export function themeFiles(...folders: string[]): Map<string, string> {
  const homes: string[] = [];
  for (const start of [process.cwd(), ...folders]) {
    for (let folder = resolve(start); ; folder = dirname(folder)) {
      homes.push(join(folder, "themes"));
      if (folder === dirname(folder)) break;
    }
  }
  for (const folder of process.env.BRIEFSMITH_THEMES?.split(delimiter).filter(Boolean) ?? []) {
    homes.push(resolve(folder), resolve(folder, "themes"));
  }
  const files = new Map<string, string>();
  for (const home of new Set([...homes, BUILT_IN_FOLDER])) {
    for (const name of namesIn(home)) {
      const file =
        statSync(join(home, name), { throwIfNoEntry: false })?.isDirectory() && themeFileAt(join(home, name));
      if (file && !files.has(name.toLowerCase())) files.set(name.toLowerCase(), file);
    }
  }
  return files;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The theme that a user asked for on the command line, by name or by path. */
export function requireTheme(wish: string, ...folders: string[]): Theme {
  const known = themeFiles(...folders);
  const file = known.get(wish.toLowerCase()) ?? themeFileAt(resolve(wish));
  if (!file) throw new InputError(`There is no theme "${wish}".`, chooseFrom(wish, [...known.keys()]));
  return loadTheme(file);
}
