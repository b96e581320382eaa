// The Markdown that a story was read as, saved beside its brief.
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { checksumOf } from "../base/checksum.ts";
import { type Finding, fileWarning } from "../base/finding.ts";
import { LIMITS } from "../base/limits.ts";
import type { Project } from "../base/project.ts";
import { readBytes, readText, type TextFile } from "../base/read-text.ts";
import { writeWhole } from "../base/write-whole.ts";
import { isRemote } from "../text/links.ts";

/** The first of name, name-2, name-3 … that is free, or is ours already. */
export function freePath(folder: string, name: string, ending: string, isOurs: (path: string) => boolean): string {
  for (let attempt = 1; ; attempt++) {
    const path = join(folder, `${name}${attempt > 1 ? `-${attempt}` : ""}${ending}`);
    if (!existsSync(path) || isOurs(path)) return path;
  }
}

/** Checksums, by which an edit of the copy can be told, and one of the documents that it was read from. */
interface Seal {
  copy?: string;
  /** By their paths from the copy. */
  originals?: Record<string, string>;
}

const sealOf = (path: string): string => join(dirname(path), `.${basename(path)}.seal`);

function readSeal(path: string): Seal {
  try {
    return Object(JSON.parse(readText(sealOf(path)).text));
  } catch {
    return {};
  }
}

const originOf = (text: string): string | undefined => /^read_from: .*/m.exec(text)?.[0];

/** An earlier reading of the same files is replaced, unless someone has edited it. */
export const keptPath = ({ text, path: own }: TextFile, folder: string, stem: string): string =>
  freePath(folder, stem, ".md", (path) => {
    const there = readFileSync(path, "utf8");
    const isUnedited = readSeal(path).copy === checksumOf(there, 16);
    return there === text || (path !== own && isUnedited && originOf(there) === originOf(text));
  });

export function keepStory({ text, imported }: TextFile, path: string): void {
  for (const [name, bytes] of imported?.pictures ?? []) writeWhole(join(dirname(path), name), bytes);
  writeWhole(path, text);
  if (!imported) return;
  const originals = [...imported.originals].map(([own, sum]) => [
    relative(dirname(path), own).replaceAll("\\", "/"),
    sum,
  ]);
  writeWhole(sealOf(path), JSON.stringify({ copy: checksumOf(text, 16), originals: Object.fromEntries(originals) }));
}

/** A warning for each document that is no longer what this story was read from. */
export function changedOriginals(path: string, project: Project): Finding[] {
  if (!existsSync(sealOf(path))) return [];
  return Object.entries(readSeal(path).originals ?? {}).flatMap(([name, sum]) => {
    const own = resolve(dirname(path), name);
    if (isRemote(name) || !project.has(own) || !statSync(own, { throwIfNoEntry: false })?.isFile()) return [];
    if (checksumOf(readBytes(own, LIMITS.documentBytes), 16) === sum) return [];
    const message = `${basename(own)} has changed since this copy was read from it, and the brief was traced against the copy.`;
    const fix =
      "Run `briefsmith draft` on the document again. That renews the copy, and leaves an edited brief as it is.";
    return fileWarning("story-changed", path, 1, message, fix);
  });
}
