import type { Part } from "../../blocks/content.ts";
import { CopyReader, highlighted } from "../../blocks/from-brief.ts";
import type { Brief, Unit } from "../../brief/brief.ts";
import { readConceptMermaid } from "../../brief/mermaid/concept.ts";
import { MermaidError } from "../../brief/mermaid/diagram.ts";
import { graphOf, nodesNamed } from "./graph.ts";
import type { DiagramFields } from "./schema.ts";
import { shaped } from "./shaping.ts";

export function diagramParts({ units, language }: Brief): Part[] {
  return (units as Unit<DiagramFields>[]).map((unit, index) => {
    const { type, headline, subline, note, source, diagram, highlight = [] } = unit.data;
    const words = new CopyReader(unit, language);
    const { direction, nodes, links } = graphOf(unit, words);
    const { focus, ...graph } = shaped(type, { nodes, links });
    const named = highlight.flatMap((name) => nodesNamed(nodes, name).map(({ id }) => id));
    const phrases = highlight.filter((name) => !nodesNamed(nodes, name).length);
    const chart = diagram ? readConceptMermaid(diagram) : undefined;
    const title = chart instanceof MermaidError || chart?.title?.text === headline ? undefined : chart?.title;
    return {
      unit,
      anchor: `diagram-${index + 1}`,
      surface: "light",
      headline: highlighted(words.copy(headline, "headline"), phrases, language),
      subline: words.copy(subline, "subline") ?? (title && words.copy(title.text, "diagram", title.line)),
      block: { type: "concept", concept: { ...graph, direction, stressed: named.length || !focus ? named : [focus] } },
      note: words.copy(note, "note"),
      sources: words.sources(source),
      actions: [],
    };
  });
}
