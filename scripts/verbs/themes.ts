import { dirname } from "node:path";
import { type Finding, fileWarning, InputError } from "../base/finding.ts";
import type { TextFile } from "../base/read-text.ts";
import { themeFiles } from "../theme/find-theme.ts";
import { loadTheme } from "../theme/load-theme.ts";
import { rankThemes } from "../theme/rank-themes.ts";
import { storyFrom } from "./analyze.ts";

export interface ThemeList {
  ok: true;
  themes: { name: string; description: string; path: string; score?: number; reasons?: string[] }[];
  findings: Finding[];
}

/** The themes within reach; for a story, the best first. */
export function themes(storyFile: TextFile | undefined): ThemeList {
  const findings: Finding[] = [];
  const loaded = [...themeFiles(...(storyFile ? [dirname(storyFile.path)] : []))].flatMap(([name, path]) => {
    try {
      return [{ ...loadTheme(path), name }];
    } catch (error) {
      // One broken theme must not hide the others.
      if (!(error instanceof InputError)) throw error;
      findings.push(fileWarning("theme-value", path, error.line, error.problem, error.remedy));
      return [];
    }
  });
  const ranked = storyFile ? rankThemes(loaded, storyFrom(storyFile, {})) : loaded.map((theme) => ({ theme }));
  return {
    ok: true,
    themes: ranked.map(({ theme: { name, description, path }, ...rank }) => ({ name, description, path, ...rank })),
    findings,
  };
}
