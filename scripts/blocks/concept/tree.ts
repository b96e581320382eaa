// Gives each branch of a tree a band of its own, so that no line can meet another branch.
import { sum } from "../../base/lists.ts";
import { type Concept, type ConceptNode, childrenOf, type ShapeContent } from "./concept.ts";

export interface Branch {
  card: ShapeContent;
  depth: number;
  children: Branch[];
}

export function branchOf(
  concept: Concept,
  node: ConceptNode,
  cardAt: (node: ConceptNode, depth: number) => ShapeContent,
  depth: number = 0,
): Branch {
  const children = childrenOf(concept, node.id).map((child) => branchOf(concept, child, cardAt, depth + 1));
  return { card: cardAt(node, depth), depth, children };
}

export const flattened = (branches: Branch[]): Branch[] =>
  branches.flatMap((branch) => [branch, ...flattened(branch.children)]);

export interface Spread {
  breadth: number;
  /** Each branch's middle, from the start of the whole. */
  middles: Map<Branch, number>;
}

/** Branches side by side. Those with children keep further apart, so that families can be told apart. */
export function spread(branches: Branch[], breadthOf: (branch: Branch) => number, gap: number): Spread {
  const middles = new Map<Branch, number>();
  const between = branches.some(({ children }) => children.length) ? gap * 1.6 : gap;
  let start = 0;
  for (const branch of branches) {
    const own = breadthOf(branch);
    const inner = spread(branch.children, breadthOf, gap);
    const places = branch.children.map((child) => inner.middles.get(child) ?? 0);
    // Over its middle child, or between the two in the middle, which keeps lines free of small steps.
    const central = places.slice(Math.floor((places.length - 1) / 2), Math.floor(places.length / 2) + 1);
    const middle = central.length ? sum(central) / central.length : 0;
    const shift = start + Math.max(0, own / 2 - middle);
    middles.set(branch, shift + middle);
    for (const [child, place] of inner.middles) middles.set(child, shift + place);
    start = shift + Math.max(inner.breadth, middle + own / 2) + between;
  }
  return { breadth: Math.max(0, start - between), middles };
}
