import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { packageFile } from "../../scripts/base/package-files.ts";

export const READERS: string = packageFile("tests", "readers");

/** Loads one of the heavy outside readers, which have a package of their own. */
export const reader: NodeJS.Require = createRequire(join(READERS, "package.json"));

function onPath(...names: string[]): string | undefined {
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

export const findOffice = (): string | undefined =>
  onPath("soffice") ??
  [
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    join(process.env.ProgramFiles ?? "", "LibreOffice/program/soffice.exe"),
  ].find(existsSync);

const run = async (command: string, cwd?: string): Promise<boolean> =>
  (await once(spawn(command, { cwd, shell: true, stdio: ["ignore", 2, 2] }), "exit"))[0] === 0;

async function installPackages(): Promise<void> {
  const { dependencies } = reader("./package.json");
  if (Object.keys(dependencies).every((name) => existsSync(join(READERS, "node_modules", name)))) return;
  // `npm ci` would refuse the lock file, which has the validator's program for one platform only.
  if (!(await run("npm install --no-save --ignore-scripts --no-audit --no-fund", READERS)))
    throw new Error(`Run \`npm install\` in ${READERS} to see why it fails.`);
}

const PROGRAMS = [
  {
    isThere: findChromium,
    apt: "chromium",
    elsewhere: "Chrome, Chromium or Edge (set CHROMIUM_PATH if it is somewhere unusual)",
  },
  {
    isThere: () => onPath("pdftotext"),
    apt: "poppler-utils",
    elsewhere: "poppler (`brew install poppler`, or `scoop install poppler`)",
  },
  { isThere: () => onPath("pandoc"), apt: "pandoc", elsewhere: "pandoc" },
  {
    // Without Impress there is a soffice too, but it opens no slides; Writer likewise.
    isThere: () =>
      findOffice() &&
      (!onPath("dpkg") || (onPath("loimpress") && onPath("lowriter")) || !findOffice()?.startsWith("/usr/bin")),
    apt: "libreoffice-impress libreoffice-writer fonts-liberation",
    elsewhere: "LibreOffice",
  },
];

/** Installs what npm cannot supply where we may, which is as root with apt; else says what to install. */
async function installPrograms(): Promise<void> {
  const missing = (): typeof PROGRAMS => PROGRAMS.filter((program) => !program.isThere());
  const install = `apt-get install -y --no-install-recommends ${missing()
    .map((program) => program.apt)
    .join(" ")}`;
  if (missing().length && process.getuid?.() === 0 && onPath("apt-get"))
    await run(`apt-get update -qq; DEBIAN_FRONTEND=noninteractive ${install} -qq`);
  if (!missing().length) return;
  throw new Error(
    `The tests need ${missing()
      .map((program) => program.elsewhere)
      .join(" and ")}.\nOn Debian or Ubuntu: sudo ${install}`,
  );
}

export const installReaders = (): Promise<unknown> => Promise.all([installPackages(), installPrograms()]);
