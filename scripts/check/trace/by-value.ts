// Finds the few facts that a figure could restate, so that a long story need not be compared with it fact by fact.
import { groupBy } from "../../base/lists.ts";
import type { Figure } from "../../figures/figure.ts";
import { convert } from "../../figures/units.ts";
import { reachOf } from "./compare.ts";

export class ByValue<Holder extends { figure: Figure }> {
  private readonly order: Map<Holder, number>;
  private readonly spelled: Holder[];
  /** Those of one unit and magnitude, by their values. */
  private readonly shelves: Holder[][];

  constructor(private readonly all: Holder[]) {
    this.order = new Map(all.map((holder, index) => [holder, index]));
    this.spelled = all.filter(({ figure }) => figure.kind === "name");
    const valued = all.filter(({ figure }) => figure.kind !== "name");
    this.shelves = [...groupBy(valued, ({ figure }) => `${figure.unit} ${figure.magnitude}`).values()];
    for (const shelf of this.shelves) shelf.sort((a, b) => a.figure.value - b.figure.value || 0);
  }

  /** In the story's order. */
  around(figure: Figure): Holder[] {
    if (figure.kind === "name" || figure.kind === "date") return this.all;
    const [value, reach] = [figure.value, reachOf(figure)];
    const found = this.shelves.flatMap((shelf) => {
      const { unit, magnitude } = shelf[0]?.figure ?? {};
      const factor = figure.unit && unit && figure.unit !== unit ? convert(1, figure.unit, unit) : 1;
      if (factor === undefined) return [];
      // A table may leave its magnitude to a heading.
      return [factor, ...(magnitude && !figure.unit ? [magnitude] : [])].flatMap((scale) =>
        shelf.slice(firstFrom(shelf, (value - reach) * scale), firstFrom(shelf, (value + reach) * scale)),
      );
    });
    return [...new Set([...found, ...this.spelled])].sort(
      (a, b) => (this.order.get(a) ?? 0) - (this.order.get(b) ?? 0),
    );
  }
}

function firstFrom(shelf: { figure: Figure }[], value: number): number {
  let [low, high] = [0, shelf.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((shelf[middle]?.figure.value ?? 0) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
