// Which candidates a report gets: the best, spread through its text, and like sections treated alike.
import { best, groupBy, smallest, sum } from "../../base/lists.ts";
import type { Story } from "../../story/story.ts";
import { type Candidate, nameOf } from "./candidate.ts";
import { DENSITIES, type Density } from "./schema.ts";

/** What a visual must add to be worth its room. */
const LEAST_WORTH: Record<Density, number> = { none: Infinity, minimal: 7.9, balanced: 6.7, rich: 5 };

/** Candidates from sibling sections that are built alike, which are taken or left together. */
function families(candidates: Candidate[], { chapters }: Story): Candidate[][] {
  const keyOf = ({ chapter, build, fields }: Candidate): string => {
    const { parent, depth, passages = [] } = chapters[chapter] ?? {};
    // The same table, or the same names, tell by themselves; other visuals need the whole section to be alike.
    return [parent, depth, build, fields.type === "chart" ? "" : passages.map(({ kind }) => kind)].join("\n");
  };
  return [...groupBy(candidates, keyOf).values()].flatMap((alike) =>
    new Set(alike.map(({ chapter }) => chapter)).size === alike.length ? [inOneForm(alike)] : alike.map((one) => [one]),
  );
}

/** Where like data has come to unlike charts, all are bars, which suit any. */
function inOneForm(family: Candidate[]): Candidate[] {
  if (new Set(family.map(nameOf)).size === 1) return family;
  return family.map((one) =>
    one.fields.type === "chart" ? { ...one, fields: { ...one.fields, chart_type: "bar" } } : one,
  );
}

/** `holds` says whether a candidate has a place and passes `check`; it is slow, so only those that would be taken are asked. */
export function choose(
  candidates: Candidate[],
  story: Story,
  density: Density,
  holds: (candidate: Candidate) => boolean,
): Candidate[] {
  const most = DENSITIES[density];
  const lines = story.body.split("\n");
  const offsets = [0];
  for (const { length } of lines) offsets.push((offsets.at(-1) ?? 0) + Math.max(length && 60, length));
  const stride = (offsets.at(-1) ?? 1) / (most || 1);
  const chosen: Candidate[] = [];
  const meritOf = (candidate: Candidate): number => {
    const gap = smallest(chosen.map(({ line }) => Math.abs((offsets[line] ?? 0) - (offsets[candidate.line] ?? 0))));
    const repeats = chosen.filter((one) => nameOf(one) === nameOf(candidate)).length;
    return candidate.worth - 2.5 * Math.max(0, 1 - gap / stride) - Math.min(0.8, 0.15 * repeats);
  };
  const mean = (family: Candidate[], score: (one: Candidate) => number): number =>
    sum(family.map(score)) / family.length;
  const left = new Set(
    families(candidates, story).filter((family) => mean(family, ({ worth }) => worth) >= LEAST_WORTH[density]),
  );
  while (left.size && chosen.length < most) {
    const family = best(left, (one) => mean(one, meritOf)) ?? [];
    left.delete(family);
    // More like sections than there is room for cannot all have one. The strongest of a multitude still may.
    if (family.length > most && family.length > DENSITIES.rich) for (const one of family) left.add([one]);
    const isFree = family.every(({ line }) => chosen.every((one) => one.line !== line));
    if (isFree && chosen.length + family.length <= most && family.every(holds)) chosen.push(...family);
  }
  return chosen.sort((a, b) => a.line - b.line);
}
