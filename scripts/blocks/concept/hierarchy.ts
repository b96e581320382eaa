// A tree from the top down; where that is too wide, with its last level hung in lists, or from the left.
import { groupBy, largest, sum } from "../../base/lists.ts";
import type { Point } from "../../scene/paths.ts";
import type { Size } from "../diagram/grid.ts";
import { type Concept, childrenOf } from "./concept.ts";
import { cardOf, type Form, type Line, PLAIN_LINE, type Plan, portOf, type Tile, tileAt } from "./figure.ts";
import { type Lettering, largestOf } from "./lettering.ts";
import { type Branch, branchOf, flattened, spread } from "./tree.ts";

type Way = "down" | "hung" | "across";

export function hierarchyForms(concept: Concept): Form[] {
  const roots = childrenOf(concept).map((root) =>
    branchOf(concept, root, (node, depth) => {
      const role = childrenOf(concept, node.id).length ? "head" : "plain";
      return cardOf(concept, node, { role, scale: [1.2, 1][depth] ?? 0.88 });
    }),
  );
  const isAcross = /^[LR]/.test(concept.direction ?? "");
  const merits: [Way, number][] = [
    ["down", isAcross ? 0.4 : 1],
    ["hung", isAcross ? 0.4 : 0.8],
    ["across", isAcross ? 1 : concept.direction ? 0.4 : 0.62],
  ];
  return merits.map(([way, merit]) => ({ merit, plan: (lettering) => planOf(roots, way, lettering) }));
}

function elbow(parent: Tile, child: Tile, isAcross: boolean): Line {
  const sides: Line["sides"] = isAcross ? ["right", "left"] : ["bottom", "top"];
  const [start, end] = [portOf(parent.rect, sides[0]), portOf(child.rect, sides[1])];
  const [x, y] = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
  const corners = [start, end].map((port): Point => (isAcross ? [x, port[1]] : [port[0], y]));
  const isStraight = start[Number(isAcross)] === end[Number(isAcross)];
  return { ...PLAIN_LINE, from: parent.id, to: child.id, sides, points: [start, ...(isStraight ? [] : corners), end] };
}

function hook(parent: Tile, child: Tile): Line {
  const [x, end] = [(parent.rect.x + child.rect.x) / 2, portOf(child.rect, "left")];
  const points: Point[] = [[x, portOf(parent.rect, "bottom")[1]], [x, end[1]], end];
  return { ...PLAIN_LINE, from: parent.id, to: child.id, sides: ["bottom", "left"], points };
}

function planOf(given: Branch[], way: Way, lettering: Lettering): Plan {
  const { em } = lettering;
  const isAcross = way === "across";
  const [indent, listGap, levelGap] = [1.8 * em, 0.55 * em, (isAcross ? 3 : 2.6) * em];
  const lists = new Map<string, Branch[]>();
  const pruned = (branch: Branch): Branch => {
    const { card, depth, children } = branch;
    const isList = way === "hung" && depth > 0 && !card.outline && children.every((child) => !child.children.length);
    if (isList) lists.set(card.id, children);
    return { ...branch, children: isList ? [] : children.map(pruned) };
  };
  const roots = given.map(pruned);
  const all = flattened(roots);
  const listOf = ({ card }: Branch): Branch[] => lists.get(card.id) ?? [];
  const item = largestOf(all.flatMap(listOf).map(({ card }) => lettering.sizeOf(card)));
  const levels = [...groupBy(all, ({ depth }) => depth).values()].map((peers): Size => {
    const own = largestOf(peers.map(({ card }) => lettering.sizeOf(card)));
    return { ...own, width: Math.max(own.width, peers.some((peer) => listOf(peer).length) ? item.width + indent : 0) };
  });
  const sizeOf = ({ depth }: Branch): Size => levels[depth] as Size;
  const [along, across] = isAcross ? (["width", "height"] as const) : (["height", "width"] as const);
  const { breadth, middles } = spread(roots, (branch) => sizeOf(branch)[across], (isAcross ? 0.55 : 0.9) * em);
  const endOf = (branch: Branch): number =>
    sum(levels.slice(0, branch.depth + 1).map((level) => level[along] + levelGap)) - levelGap;
  const length = largest(all.map((branch) => endOf(branch) + listOf(branch).length * (item.height + listGap)));
  const [width, height] = isAcross ? [length, breadth] : [breadth, length];
  return {
    width,
    height,
    figureIn(whole) {
      const stretch = whole / width;
      const tiles: Tile[] = [];
      const lines: Line[] = [];
      const place = (branch: Branch): Tile => {
        const size = { ...sizeOf(branch), width: sizeOf(branch).width * stretch };
        const [deep, aside] = [endOf(branch) - sizeOf(branch)[along] / 2, middles.get(branch) ?? 0];
        const [x, y] = isAcross ? [deep * stretch, aside] : [aside * stretch, deep];
        const tile = tileAt(branch.card, [x, y], size);
        tiles.push(tile);
        for (const child of branch.children) lines.push(elbow(tile, place(child), isAcross));
        for (const [index, { card }] of listOf(branch).entries()) {
          const middle = endOf(branch) + (index + 1) * (item.height + listGap) - item.height / 2;
          const hung = tileAt(card, [x + indent / 2, middle], { ...item, width: size.width - indent });
          tiles.push(hung);
          lines.push(hook(tile, hung));
        }
        return tile;
      };
      roots.forEach(place);
      return { tiles, lines };
    },
  };
}
