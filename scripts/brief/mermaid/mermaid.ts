// Mermaid's own parser needs a DOM and takes longer to load than a deck takes to build, so the two kinds are read here.
import { isPresent, uniqueBy } from "../../base/lists.ts";
import { shorten } from "../../text/words.ts";
import { type Diagram, MermaidError, type Vertex, type Words } from "./diagram.ts";
import { readFlowchart } from "./flowchart.ts";
import { readGantt } from "./gantt.ts";

/** The lines that say something, and the title from the settings above them. */
export function statementsOf(source: string): { head?: Words; body: Words[]; title?: Words } {
  const keepLines = (text: string): string => text.replace(/[^\n]/g, "");
  const bare = source.replace(/^\s*(?:```|~~~).*$|%%\{[\s\S]*?\}%%|^[ \t]*%%.*$|accDescr\s*\{[^}]*\}/gm, keepLines);
  const settings = /^\s*---\n[\s\S]*?\n\s*---[ \t]*$/m.exec(bare)?.[0] ?? "";
  const [head, ...body] = bare
    .replace(settings, keepLines)
    .split("\n")
    .map((text, line) => ({ text: text.trim(), line }))
    .filter(({ text }) => text && !/^acc(?:Title|Descr)\s*:/.test(text));
  const stated = /^title:\s*["']?(.+?)["']?$/m.exec(settings)?.[1];
  return { head, body, title: stated ? { text: stated, line: 1 } : undefined };
}

/** The diagram, or why it cannot be drawn. */
export function readMermaid(source: string): Diagram | MermaidError {
  const { head, body, title } = statementsOf(source);
  try {
    const [opening, direction = "TB"] =
      /^(?:flowchart|graph)\b(?:\s+(LR|RL|TB|TD|BT)\b)?/i.exec(head?.text ?? "") ?? [];
    if (head && opening)
      return { ...readFlowchart([{ ...head, text: head.text.slice(opening.length) }, ...body], direction), title };
    if (head?.text === "gantt") return { title, ...readGantt(body, head.line) };
    throw new MermaidError(
      head?.line ?? 0,
      `"${shorten(head?.text ?? "", 30)}" opens no diagram that can be drawn.`,
      "Open with `flowchart LR`, `flowchart TB` or `gantt`; show anything else as a table or a picture.",
    );
  } catch (error) {
    if (error instanceof MermaidError) return error;
    throw error;
  }
}

export function wordsOfDiagram(diagram: Diagram): Words[] {
  const labels =
    diagram.type === "gantt"
      ? diagram.tasks.flatMap((task) => [task.section, task.label])
      : [...diagram.lanes, ...diagram.vertices, ...diagram.edges].map((one) => one.label);
  return uniqueBy([diagram.title, ...labels].filter(isPresent), (words) => words);
}

/** The box with this id or, failing that, these words. */
export function vertexNamed(diagram: Diagram, name: string): Vertex | undefined {
  const vertices = diagram.type === "flowchart" ? diagram.vertices : [];
  const isAlike = ({ id, label }: Vertex): boolean =>
    [id, label.text].some((one) => one.toLowerCase() === name.toLowerCase());
  return vertices.find(({ id }) => id === name) ?? vertices.find(isAlike);
}

/** A diagram as a list, for those who cannot see it and for where it has no room. */
export function arrowsOf(diagram: Diagram): string[] {
  if (diagram.type === "gantt") {
    const when = (time: number): string =>
      new Date(time).toISOString().slice(...(diagram.isClock ? [11, 16] : [0, 10]));
    return diagram.tasks.map(
      ({ label, start, end }) => `${label.text}: ${[...new Set([when(start), when(end)])].join(" – ")}`,
    );
  }
  const { vertices, lanes, edges } = diagram;
  const nameOf = (id: string): string =>
    [...vertices, ...lanes].find((one) => one.id === id)?.label.text.replaceAll("\n", ", ") ?? id;
  const membersOf = (lane: string): string[] =>
    vertices.filter((vertex) => vertex.lane === lane).map(({ id }) => nameOf(id));
  const alone = vertices.filter(({ id, lane }) => !lane && !edges.some(({ from, to }) => from === id || to === id));
  const sign = { end: "→", both: "↔", none: "–" };
  return [
    ...lanes.map(({ id }) => `${nameOf(id)}: ${membersOf(id).join(", ")}`),
    ...edges.map(
      ({ from, to, label, arrows }) =>
        `${nameOf(from)} ${sign[arrows]} ${nameOf(to)}${label ? ` (${label.text})` : ""}`,
    ),
    ...alone.map(({ id }) => nameOf(id)),
  ];
}
