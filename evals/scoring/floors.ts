import { readFileSync } from "node:fs";
import { packageFile } from "../../scripts/base/package-files.ts";
import { writeWhole } from "../../scripts/base/write-whole.ts";
import { byScore, SCORE_NAMES } from "./score-brief.ts";
import { type BriefSet, meansByKind, type Refusal, type Scores } from "./sets.ts";
import { shown } from "./table.ts";

/** By set, then by kind: the least that the mean of each score may be. */
export type Floors = Record<string, Record<string, Scores>>;

const FILE = packageFile("evals", "floors.json");
const FLOAT_NOISE = 1e-9;

export const readFloors = (): Floors => JSON.parse(readFileSync(FILE, "utf8"));

/** A score without a floor is a failure too, so that a new kind cannot go unwatched. */
export function shortfalls(set: BriefSet, floors: Floors[string] = {}): string[] {
  return meansByKind(set).flatMap(([kind, means]) => {
    const own = floors[kind];
    if (!own) return `${set.name}, ${kind}: there is no floor. Record one with --record.`;
    return SCORE_NAMES.flatMap((name) => {
      const [mean, floor] = [means[name], own[name] ?? null];
      const what = `${set.name}, ${kind}: ${name} is ${shown(mean)}`;
      if (floor === null) return mean === null ? [] : `${what}, and has no floor.`;
      return mean === null || mean < floor - FLOAT_NOISE ? `${what}, below its floor of ${shown(floor)}.` : [];
    });
  });
}

/** Briefs from elsewhere have no floors of their own: they should do as well as no model does. */
export const failuresOf = (sets: BriefSet[], refusals: Refusal[], floors: Floors): string[] => [
  ...sets.flatMap((set) => shortfalls(set, floors[set.name] ?? floorsWhereScored(set, floors.draft))),
  ...refusals
    .filter(({ reason }) => !reason)
    .map(({ kind, stem }) => `draft, ${kind.name}: ${stem} is prose, and was not refused.`),
];

/** A diagram may have figures to trace where the drafted one has none, and the other way round. */
function floorsWhereScored(set: BriefSet, floors: Floors[string] = {}): Floors[string] {
  return Object.fromEntries(
    meansByKind(set).map(([kind, means]) => [
      kind,
      byScore((name) => (means[name] === null ? null : (floors[kind]?.[name] ?? 0))),
    ]),
  );
}

export const floorsAt = (set: BriefSet): Floors[string] =>
  Object.fromEntries(
    meansByKind(set).map(([kind, means]) => [
      kind,
      byScore((name) => {
        const mean = means[name];
        return mean === null ? null : Math.floor(mean * 100 + FLOAT_NOISE) / 100;
      }),
    ]),
  );

export function recordFloors(sets: BriefSet[]): void {
  const floors = readFloors();
  for (const set of sets) floors[set.name] = { ...floors[set.name], ...floorsAt(set) };
  // A kind on one line, so that a diff reads as a table.
  const text = JSON.stringify(floors, null, 2).replace(/\{[^{}]*\}/g, (row) => row.replace(/\s+/g, " "));
  writeWhole(FILE, `${text}\n`);
}
