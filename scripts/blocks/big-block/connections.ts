// Which blocks a path's lines join, and how a line is drawn.
import { best, sum } from "../../base/lists.ts";
import { box, drawing, pad } from "../../scene/build.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import type { BoxNode, SceneNode, Style } from "../../scene/node.ts";
import { circle, type Point, polyline } from "../../scene/paths.ts";
import { isShared, type SolutionBlock, type SolutionMap, type SolutionPath } from "./content.ts";
import { BADGE, badge, hueOf, isHollow, letterOf, type Sheet, tag } from "./marks.ts";
import type { Route } from "./route.ts";

export interface Cell {
  block: SolutionBlock;
  row: number;
  column: number;
}

export interface Pair {
  path: SolutionPath;
  from: Cell;
  to: Cell;
}

export const at = ({ x, y, width, height }: Rect): Style => ({ place: { left: x, top: y }, width, height });

/** Beyond these, lines tangle. */
const MOST = { links: 12, paths: 9 };

export function mayHaveLines({ paths }: SolutionMap): boolean {
  const links = paths.filter(isShared).map(({ blocks }) => blocks.length - 1);
  return links.length > 0 && links.length <= MOST.paths && sum(links) <= MOST.links;
}

/** The fewest and shortest links that join all the blocks of a path. */
export function pairsOf(path: SolutionPath, cells: Cell[]): Pair[] {
  const waiting = cells.filter(({ block }) => path.blocks.includes(block));
  const joined = waiting.splice(0, 1);
  const pairs: Pair[] = [];
  for (;;) {
    const options = joined.flatMap((known) => waiting.map((next) => [known, next] as const));
    const [known, next] =
      best(options, ([a, b]) => -1.5 * Math.abs(a.row - b.row) - Math.abs(a.column - b.column)) ?? [];
    if (!known || !next) return pairs;
    joined.push(...waiting.splice(waiting.indexOf(next), 1));
    pairs.push(known.row <= next.row ? { path, from: known, to: next } : { path, from: next, to: known });
  }
}

export function nameTag(sheet: Sheet, path: SolutionPath): BoxNode {
  const name = { ...path.name, runs: [{ text: `${letterOf(path)} · ` }, ...path.name.runs] };
  const border = { sides: "all", width: 2, paint: hueOf(path) } as const;
  return box(
    { height: BADGE, padding: pad(0, 8), fill: "ground", radius: 6, border, justify: "center", align: "center" },
    [tag(sheet, "small", name, { size: 13.5, weight: 500, leading: 1.1, color: "ink" })],
  );
}

export function connection(sheet: Sheet, { path, from, to }: Pair, route: Route): [line: SceneNode, label: SceneNode] {
  const id = `${path.id}-${from.block.id}-${to.block.id}`;
  const rect = around(route.segments, 8);
  const points = route.points.map(([x, y]): Point => [x - rect.x, y - rect.y]);
  const [first = [0, 0], second = first] = points;
  const [before = first, last = first] = points.slice(-2);
  const paint = hueOf(path);
  const shapes = [
    { d: polyline(points), stroke: paint, strokeWidth: 3, dash: isHollow(path) ? [7, 6] : undefined },
    { d: circle(...first, 4.5) + circle(...last, 4.5), fill: paint },
  ];
  const connector = {
    ...{ id, points, arrows: "none" as const },
    from: { id: from.block.id, side: second[1] > first[1] ? ("bottom" as const) : ("top" as const) },
    to: { id: to.block.id, side: before[1] > last[1] ? ("bottom" as const) : ("top" as const) },
  };
  const label = route.isNamed ? nameTag(sheet, path) : badge(sheet, path);
  return [
    drawing([rect.width, rect.height], shapes, at(rect), { connector }),
    { ...label, style: { ...label.style, ...at(route.label) }, labels: id },
  ];
}
