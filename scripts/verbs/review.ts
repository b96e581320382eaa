import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError, isError } from "../base/finding.ts";
import { readText, splitLines, type TextFile } from "../base/read-text.ts";
import { writeWhole } from "../base/write-whole.ts";
import { type Path, pathName } from "../brief/brief.ts";
import type { Kind } from "../kinds/kind.ts";
import { Json } from "../story/portfolio/json.ts";
import { examine, summarize } from "./examine.ts";
import { STANDARD_INPUT } from "./input.ts";
import { stemOf } from "./outputs.ts";
import { type BriefResult, outcome } from "./result.ts";
import { criteria, type Marks, marksSchema, PEOPLE, type Verdict, verdictOf } from "./verdict.ts";

export type ReviewResult = BriefResult & Verdict;

const SHAPE = "`briefsmith review --criteria <kind>` shows the shape.";

/** What to mark for one medium, and how to write it down. */
export function reviewGuide({ name, format }: Kind): string {
  const { weights, people, kinds } = criteria();
  const lists = PEOPLE.map((person) => {
    const { who = "", criteria: own = [] } = kinds[name]?.[person] ?? {};
    return [
      `${person} (${people[person]}), ${who}:`,
      ...own.map((one, index) => `${index + 1}. ${one} (${weights[index]})`),
    ].join("\n");
  });
  const perspectives = PEOPLE.map((person, index) => ({
    name: person,
    marks: ["pass", index ? "pass" : "warn", "pass", "pass", "pass"],
    fixes: index ? [] : [{ rank: "HIGH", section: 3, fix: "What to change, and how" }],
  }));
  return [
    "Mark each criterion pass, warn or fail, in this order. Each warn or fail needs a fix: CRITICAL, HIGH or OPTIONAL.",
    ...lists,
    JSON.stringify({ brief: `${format.type}.md`, round: 1, perspectives }),
  ].join("\n\n");
}

/** A verdict names its brief from its own folder, or is named after it. */
export function reviewFile(file: TextFile, named: string | undefined): Promise<ReviewResult> {
  const json = Json.parse(splitLines(file.text).join("\n"), file.path);
  const parsed = marksSchema.safeParse(json.value);
  const lineAt = (path: Path): number =>
    path.reduce(
      (holder: Json, step) => (typeof step === "number" ? holder.items[step] : holder.get(step)) ?? holder,
      json,
    ).line;
  if (!parsed.success) {
    const [first, ...others] = parsed.error.issues.map(({ path, message }) => ({
      line: lineAt(path as Path),
      text: `${pathName(path as Path) || "The verdict"}: ${message}.`,
    }));
    const more = others.slice(0, 5).map(({ line, text }) => ` Line ${line}: ${text}`);
    throw new InputError(first?.text + more.join(""), SHAPE, file.path, first?.line);
  }
  const folder = file.path === STANDARD_INPUT ? "." : dirname(file.path);
  const stated = json.get("brief")?.text;
  const places = named
    ? [named]
    : stated
      ? [resolve(folder, stated), stated]
      : [file.path.replace(/\.\w+\.json$/, ".md")];
  const brief = places.find((path) => path !== file.path && existsSync(path));
  if (!brief)
    throw new InputError(
      named || stated ? `There is no brief at ${named ?? stated}.` : "The verdict names no brief.",
      'Give its path as "brief", or pass --brief.',
      file.path,
      lineAt(["brief"]),
    );
  return review(readText(resolve(brief)), parsed.data);
}

/** Writes the review beside the brief. Whatever the marks, a brief with an error is not `ok`. */
export async function review(brief: TextFile, marks: Marks): Promise<ReviewResult> {
  const examined = await examine(brief, {});
  const [summary, verdict] = [await summarize(examined), verdictOf(marks)];
  const own = criteria().kinds[summary.kind];
  const record = {
    brief: basename(brief.path),
    integrity: summary.integrity,
    ...verdict,
    perspectives: verdict.perspectives.map((one) => ({ ...one, criteria: own?.[one.name].criteria })),
  };
  const path = join(dirname(brief.path), `${stemOf(brief.path)}.review.json`);
  writeWhole(path, `${JSON.stringify(record, null, 2)}\n`);
  return { ...outcome(examined.findings.filter(isError)), ...summary, ...verdict, files: [{ format: "review", path }] };
}
