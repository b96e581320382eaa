// Names and writes what is rendered, so that no brief's files replace another's, or the user's own.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { writeWhole } from "../base/write-whole.ts";
import { slug } from "../text/words.ts";
import type { Examination } from "./examine.ts";
import { STANDARD_INPUT } from "./input.ts";
import type { BriefResult } from "./result.ts";

export const stemOf = (path: string): string => basename(path).replace(/\.\w+$/, "");

/** A name to send on as it is: the story's or the brief's own, then the kind. */
function documentName({ brief, kind, scene }: Examination): string {
  const own =
    brief.file.path === STANDARD_INPUT
      ? ""
      : stemOf(brief.file.path).replace(new RegExp(`-?(?:${brief.format.type}|brief)$`, "i"), "");
  const story = stemOf(brief.front.data.source_path?.replaceAll("\\", "/") ?? "");
  const isTelling = !/^(?:index|story|readme|insight-summary|)$/i.test(story);
  return `${slug(own || (isTelling ? story : scene.title)) || "story"}-${kind.name}`;
}

interface Manifest {
  brief: string;
  files: string[];
}

function readManifest(path: string): Manifest | undefined {
  try {
    const { brief, files } = JSON.parse(readFileSync(path, "utf8"));
    return typeof brief === "string" && Array.isArray(files) ? { brief, files } : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a brief's documents. Each `ending` follows the document's name: ".html", "-preview.png". */
export function writeOutputs(
  examined: Examination,
  out: string | undefined,
  outputs: { format: string; ending: string; bytes: Buffer }[],
): BriefResult["files"] {
  const { path } = examined.brief.file;
  const folder = out ?? (path === STANDARD_INPUT ? process.cwd() : dirname(path));
  const owner = path === STANDARD_INPUT ? path : relative(folder, path).replaceAll("\\", "/");
  for (let attempt = 1; ; attempt++) {
    const name = documentName(examined) + (attempt > 1 ? `-${attempt}` : "");
    const manifestPath = join(folder, `.${name}.manifest.json`);
    const manifest = readManifest(manifestPath);
    if (manifest && manifest.brief !== owner) continue;
    const files = outputs.map((output) => ({
      ...output,
      name: name + output.ending,
      path: join(folder, name + output.ending),
    }));
    if (files.some((file) => existsSync(file.path) && !manifest?.files.includes(file.name))) continue;
    const names = [...new Set([...(manifest?.files ?? []), ...files.map((file) => file.name)])].sort();
    // The manifest goes first: a run that is cut short then still owns what it wrote.
    writeWhole(manifestPath, `${JSON.stringify({ brief: owner, files: names }, null, 2)}\n`, files[0]?.path);
    for (const file of files) writeWhole(file.path, file.bytes);
    return files.map((file) => ({ format: file.format, path: file.path }));
  }
}
