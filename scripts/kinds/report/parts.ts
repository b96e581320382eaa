// From a report's visuals to what blocks draw.
import type { Block, Part } from "../../blocks/content.ts";
import { CopyReader } from "../../blocks/from-brief.ts";
import type { Brief, Unit } from "../../brief/brief.ts";
import type { Flowchart } from "../../brief/mermaid/diagram.ts";
import type { VisualFields } from "./schema.ts";

export function visualParts({ units, language }: Brief): Part[] {
  return (units as Unit<VisualFields>[]).map((unit, index) => {
    const reader = new CopyReader(unit, language);
    return {
      ...{ unit, anchor: `visual-${index + 1}`, surface: "light", actions: [] },
      block: blockOf(unit.data, reader),
      note: reader.copy(unit.data.note, "note"),
      sources: reader.sources(unit.data.source),
    };
  });
}

/** The caption is the figure's, so no block is given it. */
function blockOf(fields: VisualFields, reader: CopyReader): Block {
  switch (fields.type) {
    case "key-figures":
      return { type: "stats", stats: reader.stats(fields.stats) };
    case "chart":
      return reader.shared({ ...fields, caption: undefined });
    case "map":
      return reader.diagram({ ...fields, caption: undefined });
    case "summary":
      return { type: "bullets", bullets: reader.list(fields.bullets, "bullets") };
    case "timeline": {
      const steps = fields.events.map(({ when, label, description }, index) => ({
        duration: reader.copy(when, "events", index, "when"),
        title: reader.copy(label, "events", index, "label"),
        body: reader.copy(description, "events", index, "description"),
      }));
      return { type: "steps", steps };
    }
    case "process":
      return chainOf(fields, reader);
  }
}

/** Steps that are only named are boxes with arrows between them; with more words they are rows. */
function chainOf({ steps: written, highlight = [] }: VisualFields & { type: "process" }, reader: CopyReader): Block {
  const steps = reader.steps(written);
  if (steps.some(({ body, title }) => body || title.text.length > 40)) return { type: "steps", steps };
  const diagram: Flowchart = {
    ...{ type: "flowchart", direction: "LR", lanes: [] },
    vertices: steps.map(({ title }, line) => ({ id: `s${line}`, label: { text: title.text, line }, outline: "box" })),
    edges: steps
      .slice(1)
      .map((_, index) => ({ from: `s${index}`, to: `s${index + 1}`, stroke: "solid", arrows: "end" })),
  };
  return {
    ...{ type: "diagram", diagram, details: new Map() },
    copyOf: ({ text, line }) => ({ text, runs: [{ text }], origin: steps[line]?.title.origin }),
    stressed: diagram.vertices.filter(({ label }) => highlight.includes(label.text)).map(({ id }) => id),
  };
}
