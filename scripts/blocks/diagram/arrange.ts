// Puts a flowchart's boxes into layers, and each at a place along its layer. Nothing here has a size yet.
import { groupBy, largest, smallest, sum } from "../../base/lists.ts";
import type { Edge, Flowchart } from "../../brief/mermaid/diagram.ts";

export interface Layer {
  lane?: string;
  /** Boxes are at least 1 apart. */
  places: Map<string, number>;
}

export interface Arrangement {
  layers: Layer[];
  /** Whether the flow runs along the lanes, from one to another and back, rather than through them. */
  runsAlongLanes: boolean;
  isChain: boolean;
}

type Link = Pick<Edge, "from" | "to">;

/** The links without those that close a loop. */
function forwardLinks(ids: string[], links: Link[]): Link[] {
  const [forward, seen, path] = [[] as Link[], new Set<string>(), new Set<string>()];
  const visit = (id: string): void => {
    if (seen.has(id)) return;
    seen.add(id);
    path.add(id);
    for (const link of links.filter(({ from, to }) => from === id && !path.has(to))) {
      forward.push(link);
      visit(link.to);
    }
    path.delete(id);
  };
  for (const id of [...ids.filter((one) => !links.some(({ to }) => to === one)), ...ids]) visit(id);
  return forward;
}

/** How many steps lead to each box. One that nothing leads to stands right before its first successor. */
function ranksOf(ids: string[], links: Link[]): Map<string, number> {
  const forward = forwardLinks(ids, links);
  const ranks = new Map<string, number>();
  const rankOf = (id: string): number => {
    const rank =
      ranks.get(id) ?? largest([0, ...forward.filter(({ to }) => to === id).map(({ from }) => rankOf(from) + 1)]);
    ranks.set(id, rank);
    return rank;
  };
  for (const id of ids.filter((one) => rankOf(one) === 0)) {
    const next = forward.filter(({ from }) => from === id).map(({ to }) => rankOf(to));
    if (next.length) ranks.set(id, smallest(next) - 1);
  }
  return ranks;
}

const byRank = (ids: string[], ranks: Map<string, number>): string[][] => [
  ...groupBy(
    ids.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0)),
    (id) => ranks.get(id),
  ).values(),
];

/** `most` is how many boxes a layer may hold; the others go on in a further layer. */
export function arrange({ vertices, edges, lanes }: Flowchart, most: number): Arrangement {
  const ids = vertices.map(({ id }) => id);
  const laneOf = (id: string): string | undefined => vertices.find((vertex) => vertex.id === id)?.lane;
  const links = edges.filter(({ from, to }) => from !== to && ids.includes(from) && ids.includes(to));
  const ranks = ranksOf(ids, links);
  const rank = (id: string): number => ranks.get(id) ?? 0;

  // A lane is one unit of the flow, and so is each box outside the lanes.
  const unitOf = (id: string): string => laneOf(id) ?? id;
  const units = [...new Set(ids.map(unitOf))];
  const between = edges
    .map(({ from, to }) => ({ from: unitOf(from), to: unitOf(to) }))
    .filter(({ from, to }) => from !== to);
  const goesBack = forwardLinks(units, between).length < between.length;
  const groups = byRank(units, ranksOf(units, between)).flatMap((peers) =>
    [...groupBy(peers, (unit) => lanes.find(({ id }) => id === unit)?.id)].map(([lane, loose]) => ({
      lane,
      ids: lane ? ids.filter((id) => laneOf(id) === lane).sort((a, b) => rank(a) - rank(b)) : loose,
    })),
  );
  const steps = new Set(ranks.values()).size;
  const runsAlongLanes =
    lanes.length > 1 && goesBack && steps >= ids.length - 1 && steps > lanes.length && ids.length <= most;
  if (runsAlongLanes) {
    const layers = groups.map(({ lane, ids: members }) => ({ lane, places: spread(members, rank) }));
    return { layers, runsAlongLanes, isChain: false };
  }
  const rows = groups.flatMap(({ lane, ids: members }) => {
    const size = Math.ceil(members.length / Math.ceil(members.length / most));
    return [...groupBy(members, (id) => Math.floor(members.indexOf(id) / size)).values()].map((part) => ({
      lane,
      ids: part,
    }));
  });
  const isChain = !lanes.length && groups.length === ids.length;
  const hasChannels = most === Infinity && !lanes.length && !isChain;
  const layers = align(rows, hasChannels ? withChannels(rows, links) : links);
  for (const { places } of layers) for (const id of places.keys()) if (!ids.includes(id)) places.delete(id);
  return { layers, runsAlongLanes, isChain };
}

/** Gives an arrow that skips layers a place of its own in each, which it adds to `rows`, so that it need not go round. */
function withChannels(rows: { ids: string[] }[], links: Link[]): Link[] {
  const layerOf = (id: string): number => rows.findIndex(({ ids }) => ids.includes(id));
  return links.flatMap(({ from, to }, link) => {
    const stops = rows.slice(layerOf(from) + 1, Math.max(0, layerOf(to))).map(({ ids }, step) => {
      ids.unshift(`\n${link} ${step}`);
      return `\n${link} ${step}`;
    });
    return [from, ...stops].map((start, step) => ({ from: start, to: stops[step] ?? to }));
  });
}

/** Moves each box as near as it can get to those that it is linked with. */
function align(rows: { lane?: string; ids: string[] }[], links: Link[]): Layer[] {
  const last = largest(rows.map(({ ids }) => ids.length)) - 1;
  const places = new Map(rows.flatMap(({ ids }) => ids.map((id, index) => [id, index + (last + 1 - ids.length) / 2])));
  const layerOf = (id: string): number => rows.findIndex(({ ids }) => ids.includes(id));
  const settle = (index: number, side: number): void => {
    const ids = rows[index]?.ids ?? [];
    const wish = (id: string): number => {
      const linked = links.flatMap(({ from, to }) => (from === id ? [to] : to === id ? [from] : []));
      const near = linked.filter((other) => layerOf(other) === index + side).map((other) => places.get(other) ?? 0);
      return near.length ? sum(near) / near.length : (places.get(id) ?? 0);
    };
    // A sequence within one lane keeps its order.
    const isSequence = links.some(({ from, to }) => ids.includes(from) && ids.includes(to));
    const order = isSequence ? ids : ids.toSorted((a, b) => wish(a) - wish(b));
    for (const [id, place] of spread(order, wish, last)) places.set(id, place);
  };
  for (let index = 1; index < rows.length; index++) settle(index, -1);
  for (let index = rows.length - 2; index >= 0; index--) settle(index, 1);
  for (let index = 1; index < rows.length; index++) settle(index, -1);
  return rows.map(({ lane, ids }) => ({ lane, places: new Map(ids.map((id) => [id, places.get(id) ?? 0])) }));
}

/** Places in this order, at least 1 apart, between 0 and `last`, and as near to their wishes as that allows. */
function spread(ids: string[], wish: (id: string) => number, last?: number): Map<string, number> {
  // Less its index, each place must not fall below the one before; neighbours that would are pooled at their mean.
  const pools: number[][] = [];
  const mean = (pool: number[] = []): number => (last === undefined ? largest(pool) : sum(pool) / pool.length);
  for (const [index, id] of ids.entries()) {
    let pool = [wish(id) - index];
    while (pools.length && mean(pools.at(-1)) > mean(pool)) pool = [...(pools.pop() ?? []), ...pool];
    pools.push(pool);
  }
  const shifts = pools.flatMap((pool) =>
    pool.map(() => Math.max(0, Math.min((last ?? Infinity) + 1 - ids.length, Math.round(mean(pool) * 2) / 2))),
  );
  return new Map(ids.map((id, index) => [id, index + (shifts[index] ?? 0)]));
}
