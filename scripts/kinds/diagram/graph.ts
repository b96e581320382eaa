// A diagram's nodes and edges, from its lists or its Mermaid. What names nothing is reported and left out.
import { chooseFrom } from "../../base/suggest.ts";
import { type Concept, type ConceptNode, type Link, lineageOf } from "../../blocks/concept/concept.ts";
import type { CopyReader } from "../../blocks/from-brief.ts";
import { type Path, type Problem, positionOf, type Unit } from "../../brief/brief.ts";
import { readConceptMermaid } from "../../brief/mermaid/concept.ts";
import { MermaidError, type Words } from "../../brief/mermaid/diagram.ts";
import { shorten } from "../../text/words.ts";
import type { DiagramFields } from "./schema.ts";

export interface GraphProblem extends Problem {
  rule: "id-duplicate" | "id-unknown" | "parent-loop";
}

export type Graph = Pick<Concept, "nodes" | "links" | "direction"> & { problems: GraphProblem[] };

export const graphOf = (unit: Unit<DiagramFields>, words: CopyReader): Graph =>
  unit.data.diagram ? fromMermaid(unit.data.diagram, unit.data, words) : fromLists(unit, words);

const directionOf = ({ direction }: DiagramFields): Graph["direction"] =>
  direction && (direction === "right" ? "LR" : "TB");

/** The nodes with this id or, failing that, these words. */
export function nodesNamed(nodes: ConceptNode[], name: string): ConceptNode[] {
  const plain = (text: string): string => text.toLowerCase().replaceAll("’", "'");
  const labelled = nodes.filter(({ id, label }) => [id, label.text].some((one) => plain(one) === plain(name)));
  const exact = nodes.filter(({ id }) => id === name);
  return exact.length && !nodes.some(({ id }) => id.startsWith(`${name}\n`)) ? exact : labelled;
}

function fromMermaid(source: string, fields: DiagramFields, words: CopyReader): Graph {
  const chart = readConceptMermaid(source);
  // Reading the brief has reported it, and left the unit out.
  if (chart instanceof MermaidError) throw chart;
  const copyOf = ({ text, line }: Words) => words.copy(text, "diagram", line);
  const subgraphs = chart.subgraphs ?? [];
  const boxes = chart.vertices.filter(({ id }) => !subgraphs.some((subgraph) => subgraph.id === id));
  const nodes = [...subgraphs.map((subgraph) => ({ ...subgraph, outline: "box" as const })), ...boxes]
    .sort((a, b) => a.label.line - b.label.line)
    .map(({ id, label, outline, lane }): ConceptNode => {
      const lines = label.text.split("\n").filter(Boolean);
      const when = chart.form === "timeline" && lines.length > 1 ? lines.shift() : undefined;
      const [first = id, ...rest] = lines;
      return {
        ...{ id, parent: lane, outline: outline === "box" ? undefined : outline },
        when: when === undefined ? undefined : copyOf({ ...label, text: when }),
        label: copyOf({ ...label, text: first }),
        detail: rest.length
          ? copyOf({ ...label, text: rest.join(chart.form === "timeline" ? " · " : " ") })
          : undefined,
      };
    });
  const links = chart.edges.map((edge): Link => ({ ...edge, label: edge.label && copyOf(edge.label) }));
  return { nodes, links, direction: directionOf(fields) ?? (chart.form ? undefined : chart.direction), problems: [] };
}

function fromLists(unit: Unit<DiagramFields>, words: CopyReader): Graph {
  const { nodes: written = [], edges = [] } = unit.data;
  const problems: GraphProblem[] = [];
  const report = (rule: GraphProblem["rule"], path: Path, message: string, fix: string): undefined => {
    problems.push({ rule, at: positionOf(unit, ...path), message, fix });
  };
  const nodes = written.map(({ id, label, detail, when, shape }, index): ConceptNode => {
    const name = id ?? label;
    const isRival = (other: (typeof written)[number], at: number): boolean =>
      other.id === undefined
        ? id === undefined && other.label === name && at < index
        : other.id === name && (at < index || !id);
    const rivals = written.filter(isRival);
    if (id && rivals[0]) {
      const { line } = positionOf(unit, "nodes", written.indexOf(rivals[0]), "id");
      const message = `The id "${shorten(id, 40)}" is already that of the node at line ${line}.`;
      report("id-duplicate", ["nodes", index, "id"], message, "Give each node an id of its own.");
    }
    return {
      // Two nodes may say the same, as long as nothing needs to tell them apart.
      id: rivals.length ? `${name}\n${rivals.length + 1}${id ? " again" : ""}` : name,
      label: words.copy(label, "nodes", index, "label"),
      detail: words.copy(detail, "nodes", index, "detail"),
      when: words.copy(when, "nodes", index, "when"),
      outline: shape,
    };
  });
  const idOf = (name: string, ...path: Path): string | undefined => {
    if (written.some(({ id }) => id === name)) return name;
    const [found, second] = nodesNamed(nodes, name);
    const shown = shorten(name, 40);
    if (second) {
      const lines = [found, second].map((node) => node?.label.origin?.line).join(" and ");
      return report(
        "id-duplicate",
        path,
        `"${shown}" could be the nodes at lines ${lines}.`,
        "Give them ids, and name one.",
      );
    }
    const names = [...new Set(written.map(({ id, label }) => id ?? label))];
    const fix = names.length ? chooseFrom(name, names) : "List it under `nodes`.";
    return found?.id ?? report("id-unknown", path, `There is no node with the id "${shown}".`, fix);
  };
  for (const [index, node] of nodes.entries()) {
    const name = written[index]?.parent;
    const parent = name === undefined ? undefined : idOf(name, "nodes", index, "parent");
    if (parent !== undefined && lineageOf({ nodes }, parent).includes(node.id)) {
      const message = `"${shorten(node.label.text, 40)}" would be its own ancestor.`;
      report("parent-loop", ["nodes", index, "parent"], message, "Remove this parent; a cycle is a flow with edges.");
    } else node.parent = parent;
  }
  const links = edges.flatMap(({ label, line = "solid", arrows = "end", ...ends }, index): Link[] => {
    const [from, to] = (["from", "to"] as const).map((end) => idOf(ends[end], "edges", index, end));
    return from && to ? [{ from, to, stroke: line, arrows, label: words.copy(label, "edges", index, "label") }] : [];
  });
  return { nodes, links, direction: directionOf(unit.data), problems };
}
