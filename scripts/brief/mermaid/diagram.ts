// What a Mermaid text says, without its styling. Lines count from 0 at the text's first.

/** Words that are drawn, with the line that gives them. */
export interface Words {
  text: string;
  line: number;
}

export type Outline = "box" | "stadium" | "diamond" | "cylinder";

export interface Vertex {
  id: string;
  /** Each line after the first is set as a remark beneath it. */
  label: Words;
  outline: Outline;
  lane?: string;
}

export interface Edge {
  /** The id of a vertex or of a lane. */
  from: string;
  to: string;
  label?: Words;
  stroke: "solid" | "dashed" | "thick";
  arrows: "none" | "end" | "both";
}

export interface Flowchart {
  type: "flowchart";
  title?: Words;
  direction: "LR" | "RL" | "TB" | "BT";
  vertices: Vertex[];
  edges: Edge[];
  lanes: { id: string; label: Words }[];
  /** Every subgraph under its own name, with the one that holds it. Lanes are these, made flat. */
  subgraphs?: Omit<Vertex, "outline">[];
  /** Where it was written as one of these. */
  form?: "mind-map" | "timeline";
}

export interface Task {
  label: Words;
  section?: Words;
  /** Milliseconds since 1970, in UTC. */
  start: number;
  end: number;
  tags: ("done" | "active" | "crit" | "milestone")[];
}

export interface Gantt {
  type: "gantt";
  title?: Words;
  tasks: Task[];
  /** Whether its times are of one unnamed day. */
  isClock: boolean;
}

export type Diagram = Flowchart | Gantt;

export class MermaidError extends Error {
  constructor(
    readonly line: number,
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
}
