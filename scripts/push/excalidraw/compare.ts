// Says how a canvas differs from what it should hold.
import { isDeepStrictEqual } from "node:util";
import type { CanvasElement } from "./canvas.ts";

/** The server sets these whenever it stores an element. */
const STAMPS = new Set(["version", "createdAt", "updatedAt"]);
const NAMED = 3;

/** Every field that was sent counts: text, geometry, bindings, groups and style. */
export function differences(wanted: CanvasElement[], found: CanvasElement[]): string[] {
  const foundById = new Map(found.map((element) => [element.id, element]));
  const wantedIds = new Set(wanted.map(({ id }) => id));
  const missing = wanted.filter(({ id }) => !foundById.has(id)).map(({ id, type }) => `${type} "${id}" is missing`);
  const faults = wanted.flatMap((element) => {
    const twin = foundById.get(element.id);
    if (!twin) return [];
    const changed = Object.keys(element).filter(
      (field) => !STAMPS.has(field) && !isDeepStrictEqual(element[field] ?? null, twin[field] ?? null),
    );
    return changed.length ? `${element.type} "${element.id}" differs in ${changed.join(" and ")}` : [];
  });
  faults.unshift(...missing);
  for (const { id, type } of found) if (!wantedIds.has(id)) faults.push(`${type} "${id}" does not belong`);
  if (!faults.length && wanted.some(({ id }, at) => found[at]?.id !== id)) faults.push("the stacking order differs");
  return faults;
}

export const firstFew = (faults: string[]): string =>
  faults.slice(0, NAMED).join(", ") + (faults.length > NAMED ? `, and ${faults.length - NAMED} more` : "");
