import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { packageFile } from "../../scripts/base/package-files.ts";

export const READERS: string = packageFile("tests", "readers");

/** Loads one of the heavy outside readers, which have a package of their own. */
export const reader: NodeJS.Require = createRequire(join(READERS, "package.json"));

export function onPath(...names: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return names
    .flatMap((name) => folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]))
    .find(existsSync);
}

const INSTALLED_BROWSERS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  join(process.env.ProgramFiles ?? "", "Google/Chrome/Application/chrome.exe"),
  join(process.env["ProgramFiles(x86)"] ?? "", "Microsoft/Edge/Application/msedge.exe"),
];

export const findChromium = (): string | undefined =>
  process.env.CHROMIUM_PATH ??
  onPath("chromium", "chromium-browser", "google-chrome") ??
  INSTALLED_BROWSERS.find(existsSync);
