// A Big Block's units by their kind, and how they name each other.
import { isPresent } from "../../base/lists.ts";
import type { Brief, Unit } from "../../brief/brief.ts";
import { bareWords } from "../../text/words.ts";
import type { SheetUnits } from "./schema.ts";

export const unitsOf = <Name extends keyof SheetUnits>(brief: Brief, name: Name): Unit<SheetUnits[Name]>[] =>
  brief.units.filter((unit) => unit.name === name) as Unit<SheetUnits[Name]>[];

export const isSameId = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const isGap = ({ portfolio_status: status }: SheetUnits["block"]): boolean => status === "gap";

/** A block names a foundation by its id, by its name or by a part of that. */
export function foundationNamed(brief: Brief, written: string): Unit<SheetUnits["foundation"]> | undefined {
  const all = unitsOf(brief, "foundation");
  const wanted = bareWords(written);
  const names = ({ data, title }: (typeof all)[number]): string[] =>
    [data.foundation_id, data.name, data.name_de, title].filter(isPresent).map(bareWords);
  return (
    all.find((unit) => names(unit).includes(wanted)) ??
    all.find((unit) => names(unit).some((name) => wanted.split(" ").every((word) => name.includes(word))))
  );
}
