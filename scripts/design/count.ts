// So many of a symbol, in the rows that fill a box best.
import { best } from "../base/lists.ts";
import type { Rect } from "../scene/geometry.ts";
import { rounded } from "./css/numbers.ts";
import { type Element, element } from "./markup/elements.ts";
import { viewBoxOf } from "./svg/viewport.ts";

export const MOST_COUNTED = 1000;

export interface Count {
  number: number;
  of: number;
  symbol?: string;
  label: string;
}

export function countDrawing(
  { number, of, symbol, label }: Count,
  host: Element,
  { width, height }: Rect,
  /** Of the width that is left over, how much lies to its left. */
  share: number,
  ids: ReadonlyMap<string, Element>,
): Element {
  const drawn = ids.get(symbol ?? "");
  const own = drawn && viewBoxOf(drawn);
  const aspect = own ? own.width / own.height : 1;
  const widthAt = (columns: number): number => Math.min(width / columns, (height / Math.ceil(of / columns)) * aspect);
  // Whole rows, and rows of ten, are easier to count.
  const ease = (columns: number): number => (of % columns ? 0.88 : 1) * (columns % 5 ? 1 : 1.04);
  const columns =
    best(
      Array.from({ length: of }, (_, index) => index + 1),
      (count) => widthAt(count) * ease(count),
    ) ?? 1;
  const [across, down] = [widthAt(columns), widthAt(columns) / aspect];
  const [left, top] = [(width - columns * across) * share, (height - Math.ceil(of / columns) * down) / 2];
  const svg = (tag: string, attributes: Record<string, string | number>, children: Element[] = []): Element => {
    const written = Object.entries(attributes).map(([name, value]) => [
      name,
      String(typeof value === "number" ? rounded(value) : value),
    ]);
    return Object.assign(element(tag, host.at, children, Object.fromEntries(written)), { isSvg: true });
  };
  const marks = Array.from({ length: of }, (_, index) => {
    const [x, y] = [left + (index % columns) * across, top + Math.floor(index / columns) * down];
    return symbol
      ? svg("use", {
          href: `#${symbol}`,
          x: x + across * 0.06,
          y: y + down * 0.06,
          width: across * 0.88,
          height: down * 0.88,
        })
      : svg("circle", { cx: x + across / 2, cy: y + down / 2, r: across * 0.4 });
  });
  const groups = [svg("g", {}, marks.slice(0, number)), svg("g", { opacity: 0.2 }, marks.slice(number))];
  const drawing = svg(
    "svg",
    {
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "aria-label": label,
      color: "var(--accent)",
      fill: "currentcolor",
    },
    groups,
  );
  return Object.assign(drawing, { parent: host });
}
