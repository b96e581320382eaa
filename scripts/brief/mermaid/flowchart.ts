import { shorten } from "../../text/words.ts";
import { type Edge, type Flowchart, MermaidError, type Outline, type Vertex, type Words } from "./diagram.ts";

export const MOST = { vertices: 40, edges: 80 };

const ID = /^[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*/u;
/** The longest opening comes first. Shapes that a theme has no use for are drawn as boxes. */
const BRACKETS: [open: string, close: RegExp, outline: Outline][] = [
  ["(((", /\)\)\)/, "stadium"],
  ["((", /\)\)/, "stadium"],
  ["([", /\]\)/, "stadium"],
  ["[(", /\)\]/, "cylinder"],
  ["[[", /\]\]/, "box"],
  ["{{", /\}\}/, "box"],
  ["[/", /[/\\]\]/, "box"],
  ["[\\", /[/\\]\]/, "box"],
  ["[", /\]/, "box"],
  ["(", /\)/, "box"],
  ["{", /\}/, "diamond"],
  [">", /\]/, "box"],
];
const NAMED_OUTLINES: [RegExp, Outline][] = [
  [/^(?:diam|decision|question)/, "diamond"],
  [/^(?:cyl|db|database)/, "cylinder"],
  [/^(?:stadium|pill|terminal|circ)/, "stadium"],
];
const PLAIN_LINK = /^(<|[ox](?=[-=]))?(?:(-{2,}|={2,})(>|[ox](?=[\s|]))|(-{3,}|={3,}|~{3,})|(-\.+-)(>|[ox](?=[\s|]))?)/;
const WORDED_LINK = /^(<)?(--|==|-\.)\s*("[^"]*"|.+?)\s*(?:--+>|---+|==+>|===+|\.+->?)/;
/** The theme owns the look, and nothing is ever run on a click. */
const STYLING = /^(?:classDef|class|style|linkStyle|click|direction)\s[^;]*/;
const ENTITIES: Record<string, string> = { quot: '"', amp: "&", lt: "<", gt: ">", nbsp: " ", apos: "'" };

export function labelOf(written: string, line: number): Words {
  const text = written
    .trim()
    .replace(/^"([^"]*)"$/, "$1")
    .replace(/^`(.*)`$/, "$1")
    .replace(/\s*(?:<br\s*\/?>|\\n)\s*/gi, "\n")
    .replace(/<\/?(?:b|i|em|strong|small)>|\bfa[bsr]?:fa-[\w-]+/g, "")
    .replace(/[#&](quot|amp|lt|gt|nbsp|apos);/g, (_, name) => ENTITIES[name] ?? "")
    .replace(/&?#(\d{2,5});/g, (found, code) => (Number(code) < 32 ? found : String.fromCodePoint(Number(code))));
  return { text: text.trim(), line };
}

export function readFlowchart(lines: Words[], direction: string): Flowchart {
  const reader = new FlowchartReader();
  for (const line of lines) reader.read(line);
  return { type: "flowchart", direction: direction.toUpperCase().replace("TD", "TB") as "TB", ...reader.finish() };
}

class FlowchartReader {
  private readonly vertices = new Map<string, Vertex>();
  private readonly edges: Edge[] = [];
  private readonly lanes: Flowchart["lanes"] = [];
  private readonly open: Flowchart["lanes"] = [];
  private readonly subgraphs: NonNullable<Flowchart["subgraphs"]> = [];
  private rest = "";
  private line = 0;

  read({ text, line }: Words): void {
    [this.rest, this.line] = [text, line];
    for (this.take(/^[\s;]*/); this.rest && !this.take(/^%%.*/); this.take(/^[\s;]*/)) {
      if (this.take(STYLING)) continue;
      if (this.take(/^subgraph\b/)) this.openLane();
      else if (this.take(/^end\s*(?=$|;|%%)/)) {
        if (!this.open.pop()) this.fail("This `end` closes no subgraph.", "Remove it.");
      } else this.chain();
    }
  }

  finish(): Pick<Flowchart, "vertices" | "edges" | "lanes" | "subgraphs"> {
    const [unclosed] = this.open;
    if (unclosed) throw new MermaidError(unclosed.label.line, "This subgraph is never closed.", "Add `end` after it.");
    const members = [...this.vertices.values()].filter(({ id }) => !this.lanes.some((lane) => lane.id === id));
    const lanes = this.lanes.filter((lane) => members.some((vertex) => vertex.lane === lane.id));
    // A subgraph with nothing of its own in it is a box, unless it only holds other subgraphs.
    const isLinked = (id: string): boolean => this.edges.some(({ from, to }) => from === id || to === id);
    const isNamedElsewhere = ({ text }: Words): boolean => lanes.some(({ label }) => label.text.startsWith(text));
    const empty = this.lanes.filter(
      (lane) => !lanes.includes(lane) && (isLinked(lane.id) || !isNamedElsewhere(lane.label)),
    );
    const vertices = [...members, ...empty.map((lane): Vertex => ({ ...lane, outline: "box" }))];
    if (!vertices.length) this.fail("The flowchart has no boxes.", "Add some, as in `A[Ask] --> B[Answer]`.");
    return { vertices, edges: this.edges, lanes, subgraphs: this.subgraphs };
  }

  private openLane(): void {
    const written = this.take(/^[^;]*/)?.[0] ?? "";
    const [, id = written.trim(), title = id] = /^(\S+?)\s*\[(.*)\]\s*$/.exec(written) ?? [];
    const own = labelOf(title, this.line);
    const text = [this.open.at(-1)?.label.text, own.text.replaceAll("\n", " ")].filter(Boolean).join(" · ");
    const lane = { id: id || `lane ${this.line}`, label: { ...own, text } };
    if (!this.lanes.some((other) => other.id === lane.id)) {
      this.lanes.push(lane);
      this.subgraphs.push({ id: lane.id, label: own, lane: this.open.at(-1)?.id });
    }
    this.open.push(lane);
  }

  private chain(): void {
    for (let sources = this.group(); !/^(?:$|;|%%)/.test(this.rest); ) {
      const link = this.link();
      const targets = this.group();
      for (const from of link ? sources : [])
        for (const to of targets) this.edges.push({ ...(link as Edge), from, to });
      if (this.edges.length > MOST.edges) this.fail(`There are more than ${MOST.edges} arrows.`, "Split the diagram.");
      sources = targets;
    }
  }

  /** Nothing for an invisible link. */
  private link(): Omit<Edge, "from" | "to"> | undefined {
    const plain = this.take(PLAIN_LINK);
    const found = plain ?? this.take(WORDED_LINK);
    if (!found) this.unreadable();
    const words = plain ? this.take(/^\|("[^"]*"|[^|]*)\|/)?.[1] : found[3];
    const marks = plain ? found[0] : found[0].replace(words ?? "", "");
    const label = labelOf(words ?? "", this.line);
    if (marks.startsWith("~")) return undefined;
    return {
      label: label.text ? { ...label, text: label.text.replaceAll("\n", " ") } : undefined,
      stroke: marks.includes(".") ? "dashed" : marks.includes("=") ? "thick" : "solid",
      arrows: found[1] ? "both" : /[>ox]$/.test(marks) ? "end" : "none",
    };
  }

  private group(): string[] {
    const ids = [this.vertex()];
    while (this.take(/^&/)) ids.push(this.vertex());
    return ids;
  }

  private vertex(): string {
    const id = this.take(ID)?.[0] ?? this.unreadable();
    const vertex = this.vertices.get(id) ?? { id, label: { text: id, line: this.line }, outline: "box" };
    Object.assign(vertex, this.shape(), { lane: vertex.lane ?? this.open.at(-1)?.id });
    if (!vertex.label.text) vertex.label.text = id;
    this.take(/^:::[\w-]+/);
    this.vertices.set(id, vertex);
    if (this.vertices.size > MOST.vertices)
      this.fail(`There are more than ${MOST.vertices} boxes.`, "Split the diagram.");
    return id;
  }

  private shape(): Partial<Vertex> {
    const settings = this.take(/^@\{((?:"[^"]*"|[^"}])*)\}/)?.[1];
    if (settings !== undefined) {
      const [shape = "", label] = ["shape", "label"].map(
        (key) => new RegExp(`${key}\\s*:\\s*("[^"]*"|[^,]*)`).exec(settings)?.[1],
      );
      const outline = NAMED_OUTLINES.find(([names]) => names.test(shape))?.[1] ?? "box";
      return { outline, ...(label && { label: labelOf(label, this.line) }) };
    }
    const opened = BRACKETS.filter(([open]) => this.rest.startsWith(open));
    for (const [open, close, outline] of opened) {
      const inside = this.rest.slice(open.length);
      const words = new RegExp(`^(\\s*"[^"]*"\\s*|[^\\]}]*?)${close.source}`).exec(inside);
      if (!words) continue;
      this.rest = inside.slice(words[0].length).trimStart();
      return { outline, label: labelOf(words[1] ?? "", this.line) };
    }
    if (opened[0]) this.fail(`The ${opened[0][0]} of this box is never closed.`, "Close it on the same line.");
    return {};
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    const match = pattern.exec(this.rest) ?? undefined;
    if (match) this.rest = this.rest.slice(match[0].length).trimStart();
    return match;
  }

  private unreadable(): never {
    const problem = this.rest ? `"${shorten(this.rest, 30)}" cannot be read here.` : "This arrow leads nowhere.";
    this.fail(problem, 'Write boxes and arrows as in `A["Ask"] -->|yes| B["Answer"]`.');
  }

  private fail(message: string, fix: string): never {
    throw new MermaidError(this.line, message, fix);
  }
}
