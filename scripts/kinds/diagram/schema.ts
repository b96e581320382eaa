import * as z from "zod";
import { once } from "../../base/lists.ts";
import type { ConceptType } from "../../blocks/concept/concept.ts";
import type { BriefFormat } from "../../brief/brief.ts";
import { conceptMermaid, keyword, note, text } from "../../brief/fields.ts";
import { MOST } from "../../brief/mermaid/flowchart.ts";
import { frontMatterFields, unitFields } from "../../brief/shared-schema.ts";

/** What can be taken in at a glance. */
export const GLANCE = { ideas: 9, words: 50 };

const PURPOSES: Record<ConceptType, string> = {
  flow: "steps, decisions or a cycle; with no edges, the nodes follow each other",
  containment: "what is inside what, by parent; edges may join any two",
  hierarchy: "a tree, by parent",
  comparison: "each node with no parent heads a side; the n-th points of all sides stand level",
  "mind-map": "the first node is the centre; the others hang from it, or from their parent",
  timeline: "events in order, each with when",
  "call-outs":
    "the first node is the subject, and its children its parts; the others point at it, or by an edge at a part",
};

export const diagramFields = once(() => {
  const node = z.object({
    id: keyword("its label by default").optional(),
    label: text("one to four words"),
    detail: text("a smaller line").optional(),
    when: text().optional(),
    parent: keyword("an id").optional(),
    shape: z.enum(["box", "stadium", "diamond", "cylinder", "ellipse"]).optional(),
  });
  const edge = z.object({
    from: keyword(),
    to: keyword(),
    label: text().optional(),
    line: z.enum(["solid", "dashed", "thick"]).optional(),
    arrows: z.enum(["end", "both", "none"]).optional(),
  });
  const tooMany = (most: number): string => `a diagram has ${most} at most, so split it`;
  return {
    headline: text("a claim of 70 characters at most"),
    subline: text().optional(),
    ...{ source: unitFields.source, note: unitFields.note, derived: unitFields.derived },
    highlight: z
      .array(note())
      .describe("the id or label of the node that makes the point, or words of the headline")
      .optional(),
    direction: z.enum(["right", "down"]).describe("a wish, for a flow, a containment or a hierarchy").optional(),
    nodes: z.array(node).max(MOST.vertices, tooMany(MOST.vertices)).optional(),
    edges: z.array(edge).max(MOST.edges, tooMany(MOST.edges)).optional(),
    diagram: conceptMermaid(
      "instead of nodes and edges: a Mermaid flowchart, mindmap or timeline, as a | block",
    ).optional(),
  };
});

const diagramTypes = once(() =>
  Object.fromEntries(
    Object.entries(PURPOSES).map(([type, purpose]) => [
      type,
      z.object({ type: z.literal(type), ...diagramFields() }).describe(purpose),
    ]),
  ),
);

const front = frontMatterFields.extend({
  style: z.enum(["hand-drawn", "clean"]).describe("hand-drawn by default").optional(),
});

export type DiagramFields = z.infer<z.ZodObject<ReturnType<typeof diagramFields>>> & { type: ConceptType };
export type DiagramFront = z.infer<typeof front>;

export const diagramFormat: BriefFormat = {
  type: "diagram-brief",
  version: "1.0",
  front,
  page: {
    name: "diagram",
    heading: /^diagramm?(?:\s+(\d+)\s*[:：.–—-]?|\s*[:：]|$)/i,
    countKey: "diagrams",
    aliases: { layout: "type", mermaid: "diagram" },
    titleKeys: ["headline"],
    get types() {
      return diagramTypes();
    },
  },
  units: {},
  // Advice that is shared with other kinds sends a topic to the label, which a diagram does not have.
  spell: (key) => (key === "section_label" ? "subline" : key),
};
