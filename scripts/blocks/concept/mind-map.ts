// A centre, with half its branches to the left and the others to the right.
import { best, largest, sum } from "../../base/lists.ts";
import { centreOf } from "../../scene/geometry.ts";
import type { Size } from "../diagram/grid.ts";
import { type Concept, type ConceptNode, childrenOf, type ShapeContent } from "./concept.ts";
import {
  bow,
  type ConceptLayout,
  cardOf,
  edgeAt,
  type Form,
  PLAIN_LINE,
  type Plan,
  portOf,
  roundOutlineOf,
  type Tile,
  tileAt,
} from "./figure.ts";
import { type Lettering, largestOf } from "./lettering.ts";
import { type Branch, branchOf, flattened, spread } from "./tree.ts";

export function mindMapForms(concept: Concept): Form[] {
  const cardAt = (node: ConceptNode, depth: number): ShapeContent =>
    cardOf(
      concept,
      node,
      depth > 1
        ? { role: "bare", scale: 0.88, outline: "box" }
        : depth
          ? {}
          : { role: "head", scale: 1.3, outline: node.outline ?? roundOutlineOf(node) },
    );
  const root = branchOf(concept, childrenOf(concept)[0] as ConceptNode, cardAt);
  return [
    { merit: 1, plan: (lettering) => planOf(root, lettering, [...root.children.keys()]) },
    // Long words leave no room for two sides.
    { merit: 0.58, plan: (lettering) => planOf(root, lettering, [0]) },
  ];
}

/** `cuts` are the numbers of branches that may go to the left. */
function planOf(root: Branch, lettering: Lettering, cuts: number[]): Plan {
  const { em } = lettering;
  const centre = lettering.sizeOf(root.card);
  centre.width = Math.max(centre.width, 7.5 * em);
  centre.height = Math.max(centre.height, root.card.outline === "ellipse" ? centre.width * 0.68 : 4 * em);
  // Few branches stand further apart, so that they surround the centre.
  const air = Math.max(1.1, 4.4 - 0.22 * flattened(root.children).length) * em;
  const limb = largestOf(root.children.map(({ card }) => lettering.sizeOf(card)));
  const sizeOf = ({ card, depth }: Branch): Size => (depth > 1 ? lettering.sizeOf(card) : limb);
  const spreadOf = (branches: Branch[]) =>
    spread(branches, (branch) => sizeOf(branch).height + (branch.depth > 1 ? 0 : air), 0.4 * em);
  const halves = (cut: number): Branch[][] => [root.children.slice(0, cut), root.children.slice(cut)];
  const cut = best(cuts, (at) => -largest(halves(at).map((half) => spreadOf(half).breadth)) + at / 100);
  const wings = halves(cut ?? 0).map((branches) => ({ branches, ...spreadOf(branches) }));
  const height = largest([centre.height, ...wings.map(({ breadth }) => breadth - air)]);
  // A line that climbs far needs room to turn.
  const [firstGap, nextGap] = [
    Math.max(2 * em, height * 0.11),
    Math.max(1.8, 0.6 * largest(flattened(root.children).map(({ children }) => children.length))) * em,
  ];
  const reachOf = (branches: Branch[], gap: number): number =>
    largest([0, ...branches.map((branch) => gap + sizeOf(branch).width + reachOf(branch.children, nextGap))]);
  const width = centre.width + sum(wings.map(({ branches }) => reachOf(branches, firstGap)));
  return {
    width,
    height,
    figureIn(whole) {
      const spare = (whole - width) / Math.max(1, wings.filter(({ branches }) => branches.length).length);
      const hub = tileAt(root.card, [0, 0], centre);
      const figure: ConceptLayout = { tiles: [hub], lines: [] };
      for (const [index, { branches, breadth, middles }] of wings.entries()) {
        const [outward, inward] = index ? (["right", "left"] as const) : (["left", "right"] as const);
        const grow = (parent: Tile, branch: Branch, group: string): void => {
          const size = sizeOf(branch);
          const gap = parent === hub ? firstGap + spare : nextGap;
          const x = portOf(parent.rect, outward)[0] + (index ? 1 : -1) * (gap + size.width / 2);
          const y = (middles.get(branch) ?? 0) - breadth / 2;
          const align = branch.depth > 1 ? inward : undefined;
          const groups = flattened([branch]).length > 1 || parent !== hub ? [group] : [];
          const tile = tileAt({ ...branch.card, align, groups }, [x, y], size);
          const rise = (centreOf(tile.rect)[1] - centreOf(parent.rect)[1]) / (parent === hub ? height / 2 : height);
          const points = bow(edgeAt(parent, outward, 0.85 * rise), portOf(tile.rect, inward));
          figure.tiles.push(tile);
          figure.lines.push({
            ...PLAIN_LINE,
            from: parent.id,
            to: tile.id,
            sides: [outward, inward],
            points,
            isCurved: true,
          });
          for (const child of branch.children) grow(tile, child, group);
        };
        for (const branch of branches) grow(hub, branch, branch.card.id);
      }
      return figure;
    },
  };
}
