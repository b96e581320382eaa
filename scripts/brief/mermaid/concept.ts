// The Mermaid that a concept diagram takes. A mind map or a timeline is read as the flowchart that says the same.
import { type Edge, type Flowchart, MermaidError, type Vertex, type Words } from "./diagram.ts";
import { labelOf, MOST } from "./flowchart.ts";
import { readMermaid, statementsOf } from "./mermaid.ts";

const SHAPED = /^[^\s()[\]{}]*(?:\(\((.+)\)\)|\)\)(.+)\(\(|\{\{(.+)\}\}|\[(.+)\]|\((.+)\)|\)(.+)\()$/;

export function readConceptMermaid(source: string): Flowchart | MermaidError {
  const { head, body, title } = statementsOf(source);
  const isMap = head?.text === "mindmap";
  if (!head || !(isMap || /^timeline(?:\s+(?:LR|TD))?$/.test(head.text))) {
    const read = readMermaid(source);
    if (/^(?:flowchart|graph)\b/i.test(head?.text ?? "")) return read as Flowchart | MermaidError;
    const message = head?.text === "gantt" ? "A gantt chart is no concept diagram." : (read as MermaidError).message;
    return new MermaidError(
      head?.line ?? 0,
      message,
      "Open with `flowchart LR`, `flowchart TB`, `mindmap` or `timeline`.",
    );
  }
  const read = isMap ? readMindMap(body, source.split("\n")) : readTimeline(body);
  if (read instanceof MermaidError) return read;
  const surplus = read.vertices[MOST.vertices];
  if (surplus)
    return new MermaidError(surplus.label.line, `There are more than ${MOST.vertices} boxes.`, "Split the diagram.");
  if (!read.vertices.length)
    return new MermaidError(head.line, `The ${head.text} is empty.`, "Add a line for each entry.");
  return { type: "flowchart", direction: "LR", lanes: [], title, ...read };
}

type Reading = Pick<Flowchart, "form" | "vertices" | "edges" | "title">;

/** Named by its first words, so that its id outlasts a change elsewhere. */
function vertexOf(label: Words, before: Vertex[]): Vertex {
  const [name = ""] = label.text.split("\n");
  const alike = before.filter(({ id }) => id === name || id.startsWith(`${name}\n`)).length;
  return { id: alike ? `${name}\n${alike + 1}` : name, label, outline: "box" };
}

function readMindMap(body: Words[], lines: string[]): Reading | MermaidError {
  const [vertices, edges] = [[] as Vertex[], [] as Edge[]];
  const open: { id: string; indent: number }[] = [];
  for (const { text, line } of body.filter((one) => !one.text.startsWith("::"))) {
    const bare = text.replace(/\s*:::.*$/, "");
    const vertex = vertexOf(labelOf(SHAPED.exec(bare)?.slice(1).find(Boolean) ?? bare, line), vertices);
    const indent = lines[line]?.search(/\S/) ?? 0;
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const parent = open.at(-1);
    if (parent) edges.push({ from: parent.id, to: vertex.id, stroke: "solid", arrows: "none" });
    else if (vertices.length)
      return new MermaidError(line, "A mind map has one centre, and this is a second.", "Indent it further.");
    vertices.push(vertex);
    open.push({ id: vertex.id, indent });
  }
  return { form: "mind-map", vertices, edges };
}

/** A period is the first line of its box, each event a further one, and its section the last. */
function readTimeline(body: Words[]): Reading | MermaidError {
  const periods: { texts: string[]; section?: string; line: number }[] = [];
  let [title, section]: [Words?, string?] = [];
  for (const { text, line } of body) {
    const [, keyword, rest = ""] = /^(title|section)\s+(.+)/.exec(text) ?? [];
    const texts = text.split(/(?:^|\s*):(?:\s+|$)/).map((part) => labelOf(part, line).text.replaceAll("\n", " "));
    const last = periods.at(-1);
    if (keyword === "title") title = labelOf(rest, line);
    else if (keyword) section = labelOf(rest, line).text;
    else if (texts[0]) periods.push({ texts, section, line });
    else if (last) last.texts.push(...texts);
    else return new MermaidError(line, "This event has no period.", "Write one before it, as in `2027 : Launch`.");
  }
  const vertices: Vertex[] = [];
  for (const { texts, section, line } of periods)
    vertices.push(vertexOf({ text: [...texts, section].filter(Boolean).join("\n"), line }, vertices));
  const edges = vertices
    .slice(1)
    .map(({ id }, index): Edge => ({ from: vertices[index]?.id ?? id, to: id, stroke: "solid", arrows: "end" }));
  return { form: "timeline", vertices, edges, ...(title && { title }) };
}
