import { type Dirent, readdirSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { InputError } from "../base/finding.ts";
import { readText, splitLines } from "../base/read-text.ts";
import { findFrontMatter } from "../text/front-matter.ts";
import { wordCount } from "../text/words.ts";
import { readMeta } from "./meta.ts";
import { headerDelimiter } from "./portfolio/csv.ts";

export interface FoundFile {
  path: string;
  type: "story" | "brief";
  title: string;
  words: number;
  /** Why it ranks where it does, if anything sets it apart. */
  reason?: string;
}

const MAX_DEPTH = 4;
const MAX_FILES = 2000;
const SKIPPED_FOLDER = /^(?:\..*|node_modules|vendor|dist|build|target|venv|__pycache__|themes)$/;
const HOUSEKEEPING =
  /^(?:readme|licen[sc]e|copying|changelog|changes|contributing|code.of.conduct|security|credits|authors|notice|todo|claude|agents|skill|requirements|robots|cmakelists)\b/i;

const DOCUMENT = /^(?!~\$|\.).*\.(?:docx|pdf|pptx|html?)$/i;

/** Whether a file of a folder is part of the story that the folder tells. */
export const isStoryName = (name: string): boolean =>
  (DOCUMENT.test(name) || /^[^.].*\.(?:md|markdown|mdx|te?xt)$/i.test(name)) &&
  !HOUSEKEEPING.test(name) &&
  !/-brief\.md$/i.test(name);

/** The stories and briefs in and below a folder, best first. */
export function findFiles(folder: string): FoundFile[] {
  const found: (FoundFile & { score: number })[] = [];
  const queue = [{ path: folder, depth: 0 }];
  for (const { path, depth } of queue) {
    for (const entry of entriesOf(path, depth === 0)) {
      const full = join(path, entry.name);
      if (entry.isDirectory()) {
        if (depth < MAX_DEPTH && !SKIPPED_FOLDER.test(entry.name)) queue.push({ path: full, depth: depth + 1 });
      } else if (
        /\.(?:md|markdown|mdx|te?xt|[ct]sv)$|value-model.*\.json$/i.test(entry.name) &&
        found.length < MAX_FILES
      ) {
        const file = describe(full, depth);
        if (file) found.push(file);
      } else if (
        DOCUMENT.test(entry.name) &&
        !/(?:^|[\\/])briefsmith(?:[\\/]|$)/.test(relative(folder, path)) &&
        found.length < MAX_FILES
      ) {
        // Reading each would take too long, so its words are not counted.
        found.push({
          path: full,
          type: "story",
          title: entry.name,
          words: 0,
          reason: "a document, not yet read",
          score: (/html?$/i.test(entry.name) ? -5 : 2) - depth,
        });
      }
    }
  }
  return found.sort((a, b) => b.score - a.score || (a.path < b.path ? -1 : 1)).map(({ score, ...file }) => file);
}

function entriesOf(folder: string, mustExist: boolean): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    if (mustExist) throw new InputError("This is no folder that can be read.", "Check the path.", folder);
    return [];
  }
}

function describe(path: string, depth: number): (FoundFile & { score: number }) | undefined {
  let lines: string[];
  try {
    lines = splitLines(readText(path).text);
  } catch {
    return undefined;
  }
  if (/\.(?:json|[ct]sv)$/i.test(path)) {
    const isModel = /\.json$/i.test(path);
    const [title, words] = [basename(path), wordCount(lines.join(" "))];
    const reason = `${isModel ? "a value model" : "a table of scores"}, for a Big Block`;
    return isModel || headerDelimiter(lines.slice(0, 12))
      ? { path, type: "story", title, words, reason, score: -depth }
      : undefined;
  }
  const front = findFrontMatter(lines);
  const meta = readMeta(front, path, []);
  const body = lines.slice(front?.bodyStart ?? 0);
  const name = basename(path);
  const words = wordCount(body.join(" "));
  const title =
    meta.title ??
    body
      .find((line) => line.trim())
      ?.replace(/^#+\s*/, "")
      .slice(0, 80) ??
    name;
  if (/-brief$/.test(meta.type ?? "")) return { path, type: "brief", title, words, score: -10 - depth };
  if (words < 20) return undefined;
  const arc = meta.arc_id ?? meta.report_arc;
  const [bonus, reason] =
    name.toLowerCase() === "insight-summary.md"
      ? [40, "an insight summary"]
      : arc
        ? [20, `has the arc ${arc}`]
        : HOUSEKEEPING.test(name)
          ? [-30, "project housekeeping"]
          : [0, undefined];
  const score = bonus + Math.min(words, 800) / 200 + (meta.title ? 1 : 0) - depth;
  return { path, type: "story", title, words, reason, score };
}
