// Reads nodes and edges the way that a type means them.
import { best } from "../../base/lists.ts";
import {
  type Concept,
  type ConceptNode,
  type ConceptType,
  childrenOf,
  type Link,
  lineageOf,
} from "../../blocks/concept/concept.ts";

type Graph = Pick<Concept, "nodes" | "links">;
/** `focus` is what is stressed where the brief names nothing. */
type Shaped = Graph & { focus?: string };

const ARROW = { stroke: "solid", arrows: "end" } as const;

const isPlain = ({ label, stroke, arrows }: Link): boolean => !label && stroke === "solid" && arrows !== "both";
const depthOf = (graph: Graph, { id }: ConceptNode): number => lineageOf(graph, id).length - 1;

function asFlow({ nodes, links: given }: Graph): Shaped {
  const steps = nodes.filter(({ id }) => !childrenOf({ nodes }, id).length);
  const chain = steps.slice(1).map(({ id }, index): Link => ({ ...ARROW, from: steps[index]?.id ?? id, to: id }));
  const links = given.length ? given : chain;
  const ends = steps.filter(({ id }) => links.some(({ to }) => to === id) && !links.some(({ from }) => from === id));
  return { nodes, links, focus: (ends.length === 1 ? ends[0] : hubOf({ nodes: steps, links }))?.id };
}

/** The first of the nodes with the most links. */
const hubOf = ({ nodes, links }: Graph): ConceptNode | undefined =>
  best(nodes, ({ id }) => links.filter(({ from, to }) => from === id || to === id).length);

/** With each edge as a parent's hold on a child; nothing if the edges say more than that. */
function asTree(graph: Graph, hasOneRoot: boolean): Shaped | undefined {
  const nodes = graph.nodes.map((node) => ({ ...node }));
  for (const link of graph.links) {
    const child = nodes.find(({ id }) => id === link.to);
    const isFree = child && (child.parent ?? link.from) === link.from;
    if (!isPlain(link) || !isFree || lineageOf({ nodes }, link.from).includes(link.to)) return undefined;
    child.parent = link.from;
  }
  const [root, ...others] = childrenOf({ nodes });
  if (hasOneRoot || others.length === nodes.length - 1) for (const node of others) node.parent = root?.id;
  return { nodes, links: [], focus: childrenOf({ nodes }).length === 1 ? root?.id : undefined };
}

function asComparison(graph: Graph): Shaped | undefined {
  const sides =
    graph.nodes.some(({ parent }) => parent) || !graph.links.length ? graph : (asTree(graph, false) ?? graph);
  return sides.nodes.every((node) => depthOf(sides, node) < 2) ? { nodes: sides.nodes, links: sides.links } : undefined;
}

function asTimeline({ nodes, links }: Graph): Shaped | undefined {
  const placeOf = (id: string): number => nodes.findIndex((node) => node.id === id);
  const isInOrder = links.every((link) => isPlain(link) && placeOf(link.to) === placeOf(link.from) + 1);
  return isInOrder && !nodes.some(({ parent }) => parent) ? { nodes, links: [], focus: nodes.at(-1)?.id } : undefined;
}

function asCallOuts(graph: Graph): Shaped | undefined {
  const roots = childrenOf(graph);
  const linksOf = (id: string): Link[] => graph.links.filter(({ from, to }) => from === id || to === id);
  const subject = best(roots, ({ id }) => 100 * childrenOf(graph, id).length + (linksOf(id).length > 1 ? 1 : 0));
  if (!subject) return undefined;
  const remarks = roots.filter((root) => root !== subject);
  const targets = [subject, ...childrenOf(graph, subject.id)];
  const links = remarks.map(({ id }): Link => {
    const [link = { ...ARROW, from: id, to: subject.id }] = linksOf(id);
    return { ...link, from: id, to: link.from === id ? link.to : link.from };
  });
  const isWhole =
    remarks.length + targets.length === graph.nodes.length &&
    graph.links.length === remarks.filter(({ id }) => linksOf(id).length).length &&
    links.every(({ to, label }) => !label && targets.some(({ id }) => id === to));
  return isWhole ? { nodes: [...targets, ...remarks], links, focus: subject.id } : undefined;
}

const SHAPERS: Record<ConceptType, (graph: Graph) => Shaped | undefined> = {
  flow: asFlow,
  containment: (graph) => ({ ...graph, focus: hubOf(graph)?.id }),
  hierarchy: (graph) => asTree(graph, false),
  comparison: asComparison,
  "mind-map": (graph) => asTree(graph, true),
  timeline: asTimeline,
  "call-outs": asCallOuts,
};

/** What its type has no place for makes a diagram a flow, so that nothing is lost. */
export function shaped(type: ConceptType, graph: Graph): Shaped & { type: ConceptType } {
  const own = SHAPERS[type](graph);
  if (own) return { ...own, type };
  if (type !== "hierarchy" && type !== "mind-map") return { ...graph, type: "flow" };
  const holds = graph.nodes.flatMap(({ id, parent }): Link[] =>
    parent === undefined || graph.links.some(({ from, to }) => from === parent && to === id)
      ? []
      : [{ from: parent, to: id, stroke: "solid", arrows: "none" }],
  );
  const nodes = graph.nodes.map((node) => ({ ...node, parent: undefined }));
  return { type: "flow", nodes, links: [...holds, ...graph.links] };
}
