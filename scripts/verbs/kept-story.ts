// The Markdown that a story was read as, saved beside its brief.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { checksumOf } from "../base/checksum.ts";
import type { TextFile } from "../base/read-text.ts";
import { writeWhole } from "../base/write-whole.ts";

/** The first of name, name-2, name-3 … that is free, or is ours already. */
export function freePath(folder: string, name: string, ending: string, isOurs: (path: string) => boolean): string {
  for (let attempt = 1; ; attempt++) {
    const path = join(folder, `${name}${attempt > 1 ? `-${attempt}` : ""}${ending}`);
    if (!existsSync(path) || isOurs(path)) return path;
  }
}

/** Holds the checksum of what was saved, so that an edit can be told from an older reading. */
const sealOf = (path: string): string => join(dirname(path), `.${basename(path)}.seal`);

const originOf = (text: string): string | undefined => /^read_from: .*/m.exec(text)?.[0];

/** An earlier reading of the same files is replaced, unless someone has edited it. */
export const keptPath = ({ text, path: own }: TextFile, folder: string, stem: string): string =>
  freePath(folder, stem, ".md", (path) => {
    const there = readFileSync(path, "utf8");
    const isUnedited = existsSync(sealOf(path)) && readFileSync(sealOf(path), "utf8") === checksumOf(there, 16);
    return there === text || (path !== own && isUnedited && originOf(there) === originOf(text));
  });

export function keepStory({ text, imported }: TextFile, path: string): void {
  for (const [name, bytes] of imported?.pictures ?? []) writeWhole(join(dirname(path), name), bytes);
  writeWhole(path, text);
  if (imported) writeWhole(sealOf(path), checksumOf(text, 16));
}
