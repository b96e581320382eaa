// Finds each arrow a way between the boxes, and its label a place beside it.
// A way has at most five straight pieces and joins the middles of two sides, which is what PowerPoint's connectors can do.
import { sum, uniqueBy } from "../../base/lists.ts";
import type { Edge, Flowchart } from "../../brief/mermaid/diagram.ts";
import { around, bottomOf, type Rect, rightOf, segmentsOf, touches } from "../../scene/geometry.ts";
import type { Side } from "../../scene/node.ts";
import type { Point } from "../../scene/paths.ts";
import type { Grid, Size } from "./grid.ts";

interface Flow {
  isAcross: boolean;
  runsAlongLanes: boolean;
  /** Whether an arrow may go out of its way to find its label a place. */
  takesDetours: boolean;
  /** Whether a label stands in a gap of its line, not beside it. */
  labelsOnLine?: boolean;
}

export interface Route {
  edge: Edge;
  sides: [from: Side, to: Side];
  points: Point[];
  segments: Rect[];
  label?: Rect;
}

const OUTWARD: Record<Side, Point> = { right: [1, 0], bottom: [0, 1], left: [-1, 0], top: [0, -1] };
const SIDES = Object.keys(OUTWARD) as Side[];
const CLEARANCE = 6;
/** The least that a line runs straight from a box, which leaves room for its head. */
const STUB = 10;
const COST = {
  bend: 36,
  crossing: 260,
  sidePort: 25,
  corner: 100,
  outside: 30,
  mixedPort: 500,
  mixedStroke: 220,
  strangeLane: 420,
};

const portOf = (rect: Rect, side: Side): Point => [
  rect.x + (rect.width * (1 + OUTWARD[side][0])) / 2,
  rect.y + (rect.height * (1 + OUTWARD[side][1])) / 2,
];

const passesThrough = (level: Rect, upright: Rect): boolean =>
  upright.x > level.x + 2 &&
  upright.x < rightOf(level) - 2 &&
  !upright.width &&
  level.y > upright.y + 2 &&
  level.y < bottomOf(upright) - 2;

/** A way for every edge, in their order; nothing if an arrow or a label finds no room. */
export function routeAll(
  chart: Flowchart,
  grid: Grid,
  flow: Flow,
  labelSize: (edge: number) => Size | undefined,
): Route[] | undefined {
  const { edges } = chart;
  const router = new Router(grid, flow, chart);
  const mostWays = flow.labelsOnLine ? 160 : 40;
  const order = [...edges.entries()].sort(([, a], [, b]) => router.span(a) - router.span(b));
  for (const [index, edge] of order) {
    const [route] = router.options(edge);
    if (!route) return undefined;
    router.routes.set(index, route);
  }
  for (const [index, edge] of order) {
    const size = labelSize(index);
    const first = router.routes.get(index);
    if (!size || !first) continue;
    router.routes.delete(index);
    const isNear = ({ segments }: Route): boolean => flow.takesDetours || segments.length <= first.segments.length + 1;
    const route =
      router.labelled([first], size) ??
      router.labelled(router.options(edge, flow.takesDetours).filter(isNear).slice(0, mostWays), size);
    if (!route) return undefined;
    router.routes.set(index, route);
  }
  return edges.flatMap((_, index) => router.routes.get(index) ?? []);
}

class Router {
  readonly routes = new Map<number, Route>();
  private readonly walls: Rect[];
  private readonly bounds: Rect;

  constructor(
    private readonly grid: Grid,
    private readonly flow: Flow,
    private readonly chart: Flowchart,
  ) {
    this.walls = [...grid.boxes.values(), ...grid.lanes.map(({ title }) => title)];
    this.bounds = around([...grid.boxes.values(), ...grid.lanes.map(({ rect }) => rect)]);
  }

  span({ from, to }: Edge): number {
    const [a, b] = [this.rectOf(from), this.rectOf(to)];
    return from === to ? Infinity : Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
  }

  /** The free ways, cheapest first. Roundabout ones are only looked for if `isThorough`, or if no simple one is good. */
  options(edge: Edge, isThorough: boolean = false): Route[] {
    const found: { route: Route; cost: number }[] = [];
    for (const isRoundabout of [false, true]) {
      for (const sides of SIDES.flatMap((from) => SIDES.map((to): Route["sides"] => [from, to]))) {
        for (const points of this.ways(edge, sides, isRoundabout)) {
          const route = { edge, sides, points, segments: segmentsOf(points) };
          const cost = this.costOf(route);
          if (cost < Infinity) found.push({ route, cost });
        }
      }
      if (!isThorough && found.some(({ cost }) => cost < this.span(edge) + 5 * COST.bend)) break;
    }
    return found.sort((a, b) => a.cost - b.cost).map(({ route }) => route);
  }

  /** The first of these ways that has room for a label beside a piece that is its alone. */
  labelled(ways: Route[], { width, height }: Size): Route | undefined {
    const others = [...this.routes.values()];
    const [lines, labels] = [others.flatMap(({ segments }) => segments), others.flatMap(({ label }) => label ?? [])];
    for (const route of ways) {
      // An answer stands by its question; any other label by the longest piece.
      const spots = route.segments
        .toSorted((a, b) => (this.isBranch(route.edge) ? 0 : b.width * 1.5 + b.height - a.width * 1.5 - a.height))
        .flatMap((piece) =>
          [0.5, 0.42, 0.6, 0.3, 0.72, 0.15, 0.86].flatMap((share): Rect[] => {
            const [x, y] = [piece.x + piece.width * share, piece.y + piece.height * share];
            if (lines.some((line) => touches(line, { x, y, width: 0, height: 0 }, 3))) return [];
            if (this.flow.labelsOnLine) {
              const spot = { x: x - width / 2, y: y - height / 2, width, height };
              return this.interrupts(spot, piece, route) ? [spot] : [];
            }
            return piece.width
              ? [y - height - 5, y + 5].map((top) => ({ x: x - width / 2, y: top, width, height }))
              : [x + 8, x - width - 8].map((left) => ({ x: left, y: y - height / 2, width, height }));
          }),
        );
      const obstacles = [...this.walls, ...labels, ...lines, ...(this.flow.labelsOnLine ? [] : route.segments)];
      const free = spots.filter((spot) => !obstacles.some((obstacle) => touches(spot, obstacle, 4)));
      const label = free.find((spot) => this.isInside(spot)) ?? free[0];
      if (label) return { ...route, label };
    }
    return undefined;
  }

  /** Whether a label covers only this piece, leaves both its ends in sight, and lies on no lane's edge. */
  private interrupts(spot: Rect, piece: Rect, { segments }: Route): boolean {
    const ends = piece.width
      ? [spot.x - piece.x, rightOf(piece) - rightOf(spot)]
      : [spot.y - piece.y, bottomOf(piece) - bottomOf(spot)];
    const isAstride = (lane: Rect): boolean => {
      const both = around([lane, spot]);
      return touches(spot, lane) && (both.width > lane.width || both.height > lane.height);
    };
    return (
      ends.every((length) => length >= STUB) &&
      !segments.some((other) => other !== piece && touches(spot, other, 4)) &&
      !this.grid.lanes.some(({ rect }) => isAstride(rect))
    );
  }

  private isBranch({ from }: Edge): boolean {
    return this.chart.vertices.some(({ id, outline }) => id === from && outline === "diamond");
  }

  private rectOf(id: string): Rect {
    return this.grid.boxes.get(id) ?? this.grid.lanes.find((lane) => lane.id === id)?.rect ?? this.bounds;
  }

  private isInside(rect: Rect): boolean {
    const { bounds } = this;
    return (
      rect.x >= bounds.x && rect.y >= bounds.y && rightOf(rect) <= rightOf(bounds) && bottomOf(rect) <= bottomOf(bounds)
    );
  }

  private ways({ from, to }: Edge, [out, into]: Route["sides"], isRoundabout: boolean): Point[][] {
    if (from === to && out === into) return [];
    const [start, end] = [portOf(this.rectOf(from), out), portOf(this.rectOf(to), into)];
    // `first` is the coordinate that the first piece changes.
    const first = OUTWARD[out][0] ? 0 : 1;
    const second = first ? 0 : 1;
    const isParallel = OUTWARD[into][first] !== 0;
    const tracks = [this.grid.tracks.x, this.grid.tracks.y] as const;
    const beyond = (port: Point, side: Side, most: number): number[] => {
      const axis = OUTWARD[side][0] ? 0 : 1;
      const distance = (track: number): number => (track - port[axis]) * OUTWARD[side][axis];
      const own = port[axis] + 18 * OUTWARD[side][axis];
      const ahead = [...tracks[axis], own].filter((track) => distance(track) >= STUB).map(Math.round);
      return uniqueBy(ahead, (track) => Math.round(track / 6))
        .sort((a, b) => distance(a) - distance(b))
        .slice(0, most);
    };
    const turns: number[][] = [];
    if (!isRoundabout && !isParallel) turns.push([]);
    if (!isRoundabout && isParallel)
      turns.push(
        ...(start[second] === end[second] && out !== into ? [[]] : beyond(start, out, 99).map((track) => [track])),
      );
    // A loop that returns past a wider layer must first get clear of all boxes.
    const [low, high] = first ? [this.bounds.y, bottomOf(this.bounds)] : [this.bounds.x, rightOf(this.bounds)];
    const ahead = isRoundabout ? beyond(start, out, 99) : [];
    const clear = this.flow.labelsOnLine
      ? ahead.slice(3).filter((track) => track < low - STUB || track > high + STUB)
      : [];
    for (const near of [...ahead.slice(0, 3), ...clear.slice(0, 1)]) {
      for (const far of beyond(end, into, 3)) {
        if (isParallel) turns.push(...tracks[second].map((track) => [near, Math.round(track), far]));
        else turns.push([near, far]);
      }
    }
    return turns.flatMap((stops) => {
      const points: Point[] = [start];
      for (const [index, stop] of [
        ...stops,
        end[(first + stops.length) % 2] ?? 0,
        end[(first + stops.length + 1) % 2] ?? 0,
      ].entries()) {
        const [x, y] = points.at(-1) ?? start;
        const next: Point = (first + index) % 2 ? [x, stop] : [stop, y];
        if (next[0] !== x || next[1] !== y) points.push(next);
        else if (index <= stops.length) return [];
      }
      const reach = (port: Point, next: Point = port, side: Side): number =>
        (next[0] - port[0]) * OUTWARD[side][0] + (next[1] - port[1]) * OUTWARD[side][1];
      return reach(start, points[1], out) >= STUB && reach(end, points.at(-2), into) >= STUB ? [points] : [];
    });
  }

  private costOf({ edge, sides, segments }: Route): number {
    const ends = [this.rectOf(edge.from), this.rectOf(edge.to)];
    const others = [...this.routes.values()];
    for (const [index, piece] of segments.entries()) {
      const isOwn = (wall: Rect): boolean =>
        (index === 0 && wall === ends[0]) || (index === segments.length - 1 && wall === ends[1]);
      if (this.walls.some((wall) => !isOwn(wall) && touches(piece, wall, CLEARANCE))) return Infinity;
      if (others.some(({ label }) => label && touches(piece, label, 4))) return Infinity;
    }
    let cost = sum(segments.map((piece) => piece.width + piece.height + (this.isInside(piece) ? 0 : COST.outside)));
    const sidePorts = sides.filter((side) => (OUTWARD[side][0] !== 0) !== this.flow.isAcross).length;
    // Except at a question or along lanes, arrows that run with the flow and fan out from one point read better than each with one corner.
    const isCorner = segments.length === 2 && !this.isBranch(edge) && !this.flow.runsAlongLanes;
    cost +=
      COST.bend * (segments.length - 1) +
      (segments.length === 1 ? 0 : sidePorts * (isCorner ? COST.corner : COST.sidePort));
    // Answers that part at once, by the question's tips, each have a piece of their own for a label.
    const leavesAhead = sides[0] === (this.flow.isAcross ? "right" : "bottom");
    if (this.flow.labelsOnLine && this.isBranch(edge) && segments.length > (leavesAhead ? 1 : 2)) cost += COST.corner;
    // An arrow through a lane that it has no business in would seem to pass its boxes.
    const own = this.chart.vertices.flatMap(({ id, lane }) => (id === edge.from || id === edge.to ? [lane] : []));
    const strange = this.grid.lanes.filter(
      ({ id }) => ![...own, edge.from, edge.to].includes(id) && !this.flow.runsAlongLanes,
    );
    cost += COST.strangeLane * strange.filter(({ rect }) => segments.some((piece) => touches(piece, rect))).length;
    for (const other of others) {
      const shares = (own: 0 | 1, theirs: 0 | 1): boolean =>
        [edge.from, edge.to][own] === [other.edge.from, other.edge.to][theirs] && sides[own] === other.sides[theirs];
      // Arrows that fan out from one point, or into one, may run together. Any others would seem to be joined.
      const isFan = (shares(0, 0) || shares(1, 1)) && edge.arrows === other.edge.arrows;
      const isMixed = shares(0, 1) || shares(1, 0) || (!isFan && (shares(0, 0) || shares(1, 1)));
      if (isMixed) cost += COST.mixedPort;
      if (isFan) {
        cost += edge.stroke === other.edge.stroke ? 0 : COST.mixedStroke;
        // Two answers that part only later leave no piece for the label of the straight one.
        if (shares(0, 0) && edge.label && (segments.length === 1 || other.segments.length === 1))
          cost += COST.mixedStroke;
        const cuts = (a: Rect, b: Rect): boolean => passesThrough(a, b) || passesThrough(b, a);
        cost += COST.crossing * segments.filter((piece) => other.segments.some((theirs) => cuts(piece, theirs))).length;
        continue;
      }
      for (const piece of segments) {
        for (const theirs of other.segments) {
          if (!touches(piece, theirs, 5)) continue;
          const runsAlong = !piece.width === !theirs.width;
          if (runsAlong && !isMixed && !this.isJoint(edge, other.edge)) return Infinity;
          cost += COST.crossing;
        }
      }
    }
    // An arrow turns half way, where it can.
    const [first, , last] = segments.map((piece) => piece.width + piece.height);
    return cost + Math.abs((first ?? 0) - (last ?? first ?? 0)) / 20;
  }

  /** Two arrows may share a line if all that it seems to join is joined anyway. */
  private isJoint(a: Edge, b: Edge): boolean {
    const has = (from: string, to: string): boolean =>
      this.chart.edges.some((edge) => edge.from === from && edge.to === to);
    return has(a.from, b.to) && has(b.from, a.to);
  }
}
