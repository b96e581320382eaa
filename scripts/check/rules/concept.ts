// The rules about concept diagrams.
import { sum } from "../../base/lists.ts";
import { copiesOf } from "../../blocks/concept/concept.ts";
import type { Part } from "../../blocks/content.ts";
import { CopyReader } from "../../blocks/from-brief.ts";
import { positionOf, type Unit } from "../../brief/brief.ts";
import { type GraphProblem, graphOf } from "../../kinds/diagram/graph.ts";
import { type DiagramFields, GLANCE } from "../../kinds/diagram/schema.ts";
import { wordCount } from "../../text/words.ts";
import type { Rule, Subject } from "../rule.ts";

const diagram = (nodes: string, rest: string = "", type: string = "flow"): string =>
  `type: ${type}\nheadline: The ferry runs on time\nnodes: [${nodes}]\n${rest}`;
const STOPS = "{id: pier, label: Pier}, {id: island, label: Island}";
const stops = (count: number, label: string = "Stop"): string =>
  diagram(Array(count).fill(`{label: ${label}}`).join(", "));

const diagramsOf = ({ parts }: Subject): (Part<"concept"> & { unit: Unit<DiagramFields> })[] =>
  parts as ReturnType<typeof diagramsOf>;
const top = ({ line }: Pick<Unit, "line">): { line: number; column: number } => ({ line, column: 1 });

const aboutIds = (id: GraphProblem["rule"], reason: string, example: Rule["example"]): Omit<Rule, "kind"> => ({
  ...{ id, reason, example, layer: "schema", severity: "error" },
  check: (subject) =>
    diagramsOf(subject)
      .flatMap(({ unit }) => graphOf(unit, new CopyReader(unit, subject.brief.language)).problems)
      .filter(({ rule }) => rule === id),
});

const NEEDS: Record<string, string> = {
  hierarchy: "each node has one parent, and edges have no label or line of their own",
  "mind-map": "each node has one parent, and edges have no label or line of their own",
  comparison: "a point has no points of its own",
  timeline: "nodes have no parent, and need no edges",
  "call-outs": "only the subject has parts, and each remark has at most one edge, with no label, to it or to a part",
};

const rules: Omit<Rule, "kind">[] = [
  {
    id: "diagram-count",
    layer: "schema",
    severity: "error",
    reason: "A brief holds one diagram; a second would be lost.",
    example: { fails: `${stops(2)}\n~\n${stops(3)}`, passes: stops(2) },
    check: ({ brief: { headings } }) =>
      headings.slice(1).map((heading) => ({
        at: top(heading),
        message: `A brief holds one diagram, and that is at line ${headings[0]?.line}.`,
        fix: "Move this one to a brief of its own.",
      })),
  },
  {
    id: "diagram-content",
    layer: "schema",
    severity: "error",
    reason: "A diagram has either `nodes`, with any `edges`, or Mermaid in `diagram`.",
    example: { fails: diagram(STOPS, "diagram: |\n  graph LR\n  Pier --> Island"), passes: diagram(STOPS) },
    *check(subject) {
      for (const { unit } of diagramsOf(subject)) {
        const { nodes, edges, diagram: mermaid } = unit.data;
        if (mermaid && (nodes?.length || edges?.length))
          yield {
            at: positionOf(unit, "diagram"),
            message: "There is Mermaid as well as nodes or edges, and one of the two would be lost.",
            fix: "Remove one.",
          };
        else if (!mermaid && !nodes?.length)
          yield {
            at: top(unit),
            message: "This diagram has no nodes.",
            fix: "List them under `nodes`, or give Mermaid in `diagram`.",
          };
      }
    },
  },
  aboutIds("id-duplicate", "An id names one node.", {
    fails: diagram(`${STOPS}, {id: pier, label: Quay}`),
    passes: stops(2),
  }),
  aboutIds("id-unknown", "An edge's ends, and a parent, are nodes of the diagram.", {
    fails: diagram(STOPS, "edges: [{from: pier, to: iland}]"),
    passes: diagram(STOPS, "edges: [{from: pier, to: island}]"),
  }),
  aboutIds("parent-loop", "No node is inside itself.", {
    fails: diagram("{label: Pier, parent: Quay}, {label: Quay, parent: Pier}"),
    passes: diagram("{label: Pier, parent: Quay}, {label: Quay}"),
  }),
  {
    id: "diagram-form",
    layer: "visual",
    severity: "warning",
    reason: "Edges or parents that a type has no place for make the diagram a flow, so that none is lost.",
    example: {
      fails: diagram(STOPS, "edges: [{from: island, to: pier}]", "timeline"),
      passes: diagram(STOPS, "", "timeline"),
    },
    *check(subject) {
      for (const { unit, block } of diagramsOf(subject)) {
        const { type } = unit.data;
        if (block.concept.type === type || !block.concept.nodes.length) continue;
        yield {
          at: positionOf(unit, "type"),
          message: `This is drawn as a flow: in the type ${type}, ${NEEDS[type]}.`,
          fix: "Remove what does not belong, or write `type: flow`.",
        };
      }
    },
  },
  {
    id: "idea-count",
    layer: "message",
    severity: "warning",
    reason: `A diagram shows at most ${GLANCE.ideas} ideas. Each node is one, also one that holds others.`,
    example: { fails: stops(GLANCE.ideas + 1), passes: stops(GLANCE.ideas) },
    *check(subject) {
      for (const { unit, block } of diagramsOf(subject)) {
        const count = block.concept.nodes.length;
        if (count > GLANCE.ideas)
          yield {
            at: top(unit),
            message: `The diagram has ${count} ideas; ${GLANCE.ideas} can be taken in at a glance.`,
            fix: `Merge or drop ${count - GLANCE.ideas}, or make two diagrams.`,
          };
      }
    },
  },
  {
    id: "word-count",
    layer: "message",
    severity: "warning",
    reason: `A diagram has at most ${GLANCE.words} words, with its headline and subline but without its note and source.`,
    example: { fails: stops(2, "far ".repeat(23)), passes: stops(5, "far ".repeat(9)) },
    *check(subject) {
      for (const { unit, headline, subline, block } of diagramsOf(subject)) {
        const count = sum([headline, subline, ...copiesOf(block.concept)].map((copy) => wordCount(copy?.text ?? "")));
        if (count > GLANCE.words)
          yield {
            at: top(unit),
            message: `The diagram has ${count} words; ${GLANCE.words} can be taken in at a glance.`,
            fix: `Cut ${count - GLANCE.words}, details first.`,
          };
      }
    },
  },
];

export const conceptRules: Rule[] = rules.map((rule) => ({ ...rule, kind: "diagram" }));
