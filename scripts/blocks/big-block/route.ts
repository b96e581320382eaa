// Finds lines of right angles between blocks that stand in rows, through the channels and gutters between them.
import { sum } from "../../base/lists.ts";
import { around, bottomOf, middleOf, type Rect, rightOf, segmentsOf, touches } from "../../scene/geometry.ts";
import type { Point } from "../../scene/paths.ts";

type Size = Pick<Rect, "width" | "height">;

export interface Stop extends Rect {
  row: number;
}

/** `from` is not below `to`. */
export interface Link {
  path: number;
  from: Stop;
  to: Stop;
  /** The room for the path's letter, and for its whole name. */
  letter: Size;
  name: Size;
}

export interface Ways {
  /** The heights at which lines may run above each row, and last below them all. */
  tracks: number[][];
  gutters: number[];
  obstacles: Rect[];
}

export interface Route {
  link: Link;
  points: Point[];
  segments: Rect[];
  label: Rect;
  isNamed: boolean;
  cost: number;
}

const PORTS = [0.5, 0.3, 0.7, 0.12, 0.88];
const COST = { bend: 40, crossing: 700, unnamed: 450 };
const CLEAR = { line: 9, label: 4, block: 6 };
const PASSES = 5;
const GUTTER = 50;

function* waysOf({ from, to }: Link, { tracks, gutters }: Ways): Generator<Point[]> {
  const near = gutters.filter(
    (x) => x > Math.min(from.x, to.x) - GUTTER && x < Math.max(rightOf(from), rightOf(to)) + GUTTER,
  );
  const [below = [], above = []] = [tracks[from.row + 1], tracks[to.row]];
  for (const start of PORTS.map((share) => Math.round(from.x + share * from.width))) {
    for (const end of PORTS.map((share) => Math.round(to.x + share * to.width))) {
      const through = (first: number, y: number, last: number): Point[] => [
        [start, first],
        [start, y],
        [end, y],
        [end, last],
      ];
      if (from.row === to.row) {
        for (const y of above) yield through(from.y, y, to.y);
        for (const y of below) yield through(bottomOf(from), y, bottomOf(to));
        continue;
      }
      if (start === end)
        yield [
          [start, bottomOf(from)],
          [end, to.y],
        ];
      else for (const y of tracks.slice(from.row + 1, to.row + 1).flat()) yield through(bottomOf(from), y, to.y);
      if (to.row === from.row + 1) continue;
      for (const x of near)
        for (const upper of below)
          for (const lower of above)
            yield [
              [start, bottomOf(from)],
              [start, upper],
              [x, upper],
              [x, lower],
              [end, lower],
              [end, to.y],
            ];
    }
  }
}

/** Every way that is clear of the blocks, the cheapest first. */
function candidatesOf(link: Link, ways: Ways): Route[] {
  const reach = around([link.from, link.to], 70);
  const obstacles = ways.obstacles.filter((rect) => touches(rect, reach));
  const others = obstacles.filter((rect) => rect !== link.from && rect !== link.to);
  return [...waysOf(link, ways)]
    .flatMap((points) => {
      const segments = segmentsOf(points);
      if (segments.some((piece) => others.some((rect) => touches(piece, rect, CLEAR.block)))) return [];
      const middle = segments[(segments.length - 1) / 2] as Rect;
      const [x, y] = middleOf(points);
      const cost = sum(segments.map(({ width, height }) => width + height)) + COST.bend * segments.length;
      return [true, false].flatMap((isNamed) => {
        const { width, height } = isNamed ? link.name : link.letter;
        const label = { x: x - width / 2, y: y - height / 2, width, height };
        const hasRoom = middle.width ? middle.width >= width + 28 : !isNamed && middle.height >= height + 8;
        return hasRoom && !obstacles.some((rect) => touches(label, rect, 3))
          ? { link, points, segments, label, isNamed, cost }
          : [];
      });
    })
    .sort((a, b) => a.cost - b.cost);
}

/** Infinity where two lines would run together, or one would touch the other's label. */
function crossingsOf(route: Route, other: Route): number {
  const meets = (a: Route, b: Route): boolean => a.segments.some((piece) => touches(piece, b.label, CLEAR.label));
  if (touches(route.label, other.label, CLEAR.label) || meets(route, other) || meets(other, route)) return Infinity;
  let count = 0;
  for (const piece of route.segments)
    for (const theirs of other.segments)
      if (touches(piece, theirs, CLEAR.line)) count += !piece.width === !theirs.width ? Infinity : 1;
  return count;
}

/** Undefined where a link finds no way. Each pass lays every line again, knowing where the others went. */
export function routeLinks(links: Link[], ways: Ways): { routes: Route[]; crossings: number } | undefined {
  let choices = links.map((link) => candidatesOf(link, ways)).sort((a, b) => (a[0]?.cost ?? 0) - (b[0]?.cost ?? 0));
  const laid: (Route | undefined)[] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    // One that found no way goes first next time, with the others out of its road.
    const stuck = pass ? choices.filter((_, index) => !laid[index]) : [];
    if (stuck.length) {
      choices = [...stuck, ...choices.filter((one) => !stuck.includes(one))];
      laid.length = 0;
    }
    for (const [index, candidates] of choices.entries()) {
      const others = laid.filter((route, place): route is Route => !!route && place !== index);
      const isNamed = others.some((route) => route.isNamed && route.link.path === candidates[0]?.link.path);
      let [winner, least] = [undefined as Route | undefined, Infinity];
      for (const route of candidates) {
        if (route.cost >= least) break;
        if (route.isNamed && isNamed) continue;
        let cost = route.cost + (route.isNamed || isNamed ? 0 : COST.unnamed);
        for (const other of others) if (cost < least) cost += COST.crossing * crossingsOf(route, other);
        if (cost < least) [winner, least] = [route, cost];
      }
      laid[index] = winner;
    }
  }
  const routes = laid.filter((route) => !!route);
  if (routes.length < links.length) return undefined;
  return {
    routes,
    crossings: sum(routes.flatMap((route, index) => routes.slice(0, index).map((other) => crossingsOf(route, other)))),
  };
}
