// Names and writes what is rendered, so that no brief's files replace another's, or the user's own.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join, posix, relative } from "node:path";
import { checksumOf } from "../base/checksum.ts";
import { writeWhole } from "../base/write-whole.ts";
import { slug } from "../text/words.ts";
import type { Output } from "../writers/output.ts";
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
  /** Of the files that people go on working in: what each may hold if nobody has. */
  checksums: Record<string, string[]>;
}

const EDITABLE = /\.(?:pen|pptx|docx|excalidraw)$/;

const DIGITS = 16;

const isUntouched = (manifest: Manifest | undefined, { name, path }: { name: string; path: string }): boolean =>
  !!manifest?.files.includes(name) &&
  (!EDITABLE.test(name) || [manifest.checksums[name]].flat().includes(checksumOf(readFileSync(path), DIGITS)));

function readManifest(path: string): Manifest | undefined {
  try {
    const { brief, files, checksums } = JSON.parse(readFileSync(path, "utf8"));
    return typeof brief === "string" && Array.isArray(files)
      ? { brief, files: files.map(String), checksums: { ...checksums } }
      : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a brief's documents. Pictures that an earlier run put in the same folder, of slides that are gone, are removed. */
export function writeOutputs(examined: Examination, out: string | undefined, outputs: Output[]): BriefResult["files"] {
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
      name: output.sharedPath ?? name + output.ending,
      path: join(folder, output.sharedPath ?? name + output.ending),
    }));
    if (files.some((file) => !file.sharedPath && existsSync(file.path) && !isUntouched(manifest, file))) continue;
    const own = files.map((file) => file.name);
    const names = [...new Set([...(manifest?.files ?? []), ...own])].sort();
    const checksums = { ...manifest?.checksums };
    for (const file of files.filter((one) => EDITABLE.test(one.name))) {
      const contents = [...(existsSync(file.path) ? [readFileSync(file.path)] : []), file.bytes];
      checksums[file.name] = [...new Set(contents.map((bytes) => checksumOf(bytes, DIGITS)))];
    }
    const record = (kept: string[]): void =>
      writeWhole(
        manifestPath,
        `${JSON.stringify({ brief: owner, files: kept, checksums }, null, 2)}\n`,
        files[0]?.path,
      );
    // The manifest goes first: a run that is cut short then still owns what it wrote.
    record(names);
    for (const file of files) writeWhole(file.path, file.bytes);
    const folders = own.map((one) => posix.dirname(one)).filter((one) => one !== ".");
    const stale = names.filter(
      (one) => !own.includes(one) && folders.includes(posix.dirname(one)) && /\/\d+[^/\\]*\.(?:png|svg)$/.test(one),
    );
    for (const one of stale) rmSync(join(folder, one), { force: true });
    if (stale.length) record(names.filter((one) => !stale.includes(one)));
    return files.map((file) => ({ format: file.format, path: file.path }));
  }
}
