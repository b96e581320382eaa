import { best, largest } from "../../base/lists.ts";

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

const AXES = [
  ["y", "height"],
  ["x", "width"],
] as const;

/** Cuts a page again and again along its widest empty band. What no band parts keeps its order. */
export function inReadingOrder<Item extends Area>(items: Item[]): Item[] {
  const cuts = AXES.flatMap(([start, size]) => {
    const sorted = items.toSorted((a, b) => a[start] - b[start]);
    return sorted.slice(1).map((item, index) => ({
      start,
      at: item[start],
      gap: item[start] - largest(sorted.slice(0, index + 1).map((one) => one[start] + one[size])),
    }));
  });
  const cut = best(cuts, ({ gap, start }) => gap * (start === "y" ? 1.2 : 1));
  const first = cut && cut.gap >= 0 ? items.filter((item) => item[cut.start] < cut.at) : [];
  return first.length
    ? [...inReadingOrder(first), ...inReadingOrder(items.filter((item) => !first.includes(item)))]
    : items;
}
