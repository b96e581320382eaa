// One idea in a few shapes: what it says, before any of it has a place.
import type { Edge, Flowchart, Outline } from "../../brief/mermaid/diagram.ts";
import type { Copy } from "../copy.ts";

export type ConceptType = "flow" | "containment" | "hierarchy" | "comparison" | "mind-map" | "timeline" | "call-outs";

export interface ConceptNode {
  id: string;
  label: Copy;
  detail?: Copy;
  when?: Copy;
  outline?: Outline | "ellipse";
  /** The node that holds it, or that it hangs from. */
  parent?: string;
}

export interface Link extends Omit<Edge, "label"> {
  label?: Copy;
}

/** Its ids are unique, its links and parents name nodes, and no node is its own ancestor. */
export interface Concept {
  type: ConceptType;
  nodes: ConceptNode[];
  links: Link[];
  /** The ids of the nodes that make the point. */
  stressed: string[];
  direction?: Flowchart["direction"];
}

/** Without a parent, the nodes that have none. */
export const childrenOf = ({ nodes }: Pick<Concept, "nodes">, parent?: string): ConceptNode[] =>
  nodes.filter((node) => node.parent === parent);

/** The ids from the outermost node down to this one. */
export function lineageOf(concept: Pick<Concept, "nodes">, id: string): string[] {
  const parent = concept.nodes.find((node) => node.id === id)?.parent;
  return parent === undefined ? [id] : [...lineageOf(concept, parent), id];
}

export const copiesOf = ({ nodes, links }: Concept): Copy[] =>
  [...nodes.flatMap(({ when, label, detail }) => [when, label, detail]), ...links.map(({ label }) => label)].filter(
    (copy) => copy !== undefined,
  );

/** What a shape shows, and how loudly. */
export interface ShapeContent extends Partial<Omit<ConceptNode, "id" | "parent">> {
  id: string;
  /** head: leads others. frame: holds others. bare: words alone. dot: a mark with no words. */
  role: "plain" | "head" | "frame" | "bare" | "dot";
  isStressed?: boolean;
  /** It belongs to what is stressed. */
  isTinted?: boolean;
  /** Its label's size, as a multiple of the usual. Above 1, it is set in the heading's font. */
  scale?: number;
  align?: "left" | "right";
  /** How many frames are around it. Fills take turns by it. */
  depth?: number;
  /** What it moves with in an editor, from the outermost inward. */
  groups?: string[];
}
