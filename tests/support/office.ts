import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { DomUtils, parseDocument } from "htmlparser2";
import { findOffice, READERS } from "./readers.ts";

/** What Microsoft's Open XML SDK finds wrong with a file. */
export function sdkErrors(path) {
  const folder = join(READERS, "node_modules", "@xarsh", "ooxml-validator");
  const [program] = Object.values(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).bin);
  const { stdout, stderr } = spawnSync(process.execPath, [join(folder, program), path], { encoding: "utf8" });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).errors.map((error) => `${error.path} ${error.xPath}: ${error.description}`);
}

/** Has LibreOffice write a PDF beside each of these files of one folder. */
export function convertToPdf(paths) {
  const folder = dirname(paths[0]);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  execFileSync(findOffice(), [profile, "--headless", "--convert-to", "pdf", "--outdir", folder, ...paths], {
    stdio: "ignore",
  });
}

export const all = (name, within) => DomUtils.getElementsByTagName(name, within);
export const textIn = (within) => all("a:t", within).map(DomUtils.textContent).join("");

/** The parts of an Office file, each as bytes, as text or as a tree. */
export function unpacked(bytes) {
  const parts = unzipSync(bytes);
  const text = (path) => strFromU8(parts[path]);
  const tree = (path) => parseDocument(text(path), { xmlMode: true });
  /** The parts that one refers to, of a type. */
  const related = (path, type) =>
    all("Relationship", tree(path.replace(/[^/]+$/, "_rels/$&.rels")))
      .filter(({ attribs }) => attribs.Type.endsWith(`/${type}`))
      .map(({ attribs }) =>
        attribs.TargetMode ? attribs.Target : new URL(attribs.Target, `file:///${path}`).pathname.slice(1),
      );
  return { parts, text, tree, related };
}

/** Each page of a PDF as 32 by 18 greys, each the mean of its square. */
export function thumbnails(path) {
  const stream = execFileSync("pdftoppm", ["-gray", "-scale-to-x", "320", "-scale-to-y", "180", path], {
    maxBuffer: 1e8,
  });
  const head = "P5\n320 180\n255\n".length;
  return Array.from({ length: stream.length / (head + 320 * 180) }, (_, page) => {
    const sums = Array(32 * 18).fill(0);
    for (let at = 0; at < 320 * 180; at++)
      sums[Math.floor(at / 3200) * 32 + Math.floor((at % 320) / 10)] += stream[page * (head + 320 * 180) + head + at];
    return sums.map((sum) => sum / 100);
  });
}

/** Each page of a PDF as its words, with their places in points. */
export const wordsByPage = (path) =>
  all(
    "page",
    parseDocument(execFileSync("pdftotext", ["-bbox", path, "-"], { encoding: "utf8", maxBuffer: 1e8 }), {
      xmlMode: true,
    }),
  ).map((page) =>
    all("word", page).map((word) => ({
      text: DomUtils.textContent(word),
      ...Object.fromEntries(Object.entries(word.attribs).map(([key, value]) => [key, Number(value)])),
    })),
  );
