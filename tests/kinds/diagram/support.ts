import { readFileSync } from "node:fs";
import { packageFile } from "../../../scripts/base/package-files.ts";
import { curved } from "../../../scripts/blocks/concept/pen.ts";
import { contoursOf, pointsOf } from "../../../scripts/scene/contours.ts";
import { centreOf, middleOf, touches } from "../../../scripts/scene/geometry.ts";
import { inkOf, textsIn } from "../../../scripts/scene/spill.ts";
import { walkPlaced } from "../../../scripts/scene/typesetter.ts";
import { diagramOf } from "../../support/workspace.ts";

export const TYPES = ["flow", "containment", "hierarchy", "comparison", "mind-map", "timeline", "call-outs"];

export const exampleOf = (type, style = "hand-drawn") =>
  readFileSync(packageFile("libraries/examples", type === "flow" ? "diagram-brief.md" : `diagram/${type}.md`), "utf8")
    .replace("hand-drawn", style)
    .replace(/^source_path.*\n/m, "");

export const briefWith = (type, fields, style = "hand-drawn") =>
  diagramOf(
    Object.entries({ type, headline: "The ferry runs on time", ...fields })
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
      .join("\n"),
    `style: ${style}`,
  );

export const WORDS = {
  en: ["Pier", "Check the tide table", "Load", "Cast off and clear the harbour wall", "Cross the sound", "Moor"],
  de: ["Fährhafeninstandhaltungsgesellschaft", "Ablegen", "Überfahrt bei Niedrigwasser", "Kai", "Fahrgastzählung"],
  zh: ["码头", "查看潮汐表并确认航线", "装载", "离港后穿过海峡，驶向对岸的小岛", "Karmada 多集群调度"],
};

/** A diagram of so many nodes, linked as its type expects. */
export function sampleOf(type, count, language, style) {
  const words = WORDS[language];
  const parentOf = {
    containment: (index) => (index < 1 ? -1 : Math.floor((index - 1) / 4)),
    hierarchy: (index) => (index < 1 ? -1 : Math.floor((index - 1) / 3)),
    "mind-map": (index) => (index < 7 ? -1 : 1 + (index % 5)),
    comparison: (index) => (index < (count > 9 ? 3 : 2) ? -1 : index % (count > 9 ? 3 : 2)),
    "call-outs": (index) => (count > 7 && index > 0 && index < count / 3 ? 0 : -1),
  }[type];
  const nodes = Array.from({ length: count }, (_, index) => ({
    id: `n${index}`,
    label: words[index % words.length],
    detail: index % 4 === 1 ? words[(index + 1) % words.length] : undefined,
    when: type === "timeline" ? String(2001 + index) : undefined,
    parent: parentOf?.(index) >= 0 ? `n${parentOf(index)}` : undefined,
  }));
  const parts = nodes.filter(({ parent }) => parent);
  const remarks = type === "call-outs" && parts.length ? nodes.slice(parts.length + 2) : [];
  const edges = remarks.map(({ id }, index) => ({ from: id, to: parts[index % parts.length].id }));
  return briefWith(type, { headline: words[3 % words.length], nodes, edges }, style);
}

const mermaid = (type, text) => (style) => briefWith(type, { diagram: text }, style);

export const TANGLES = {
  ring: mermaid("flow", "graph LR\nPlan --> Build --> Measure --> Learn --> Decide --> Share --> Plan"),
  decisions: mermaid(
    "flow",
    "graph TB\na([Ticket arrives]) --> b{Urgent?}\nb -->|yes| c[Page the crew]\nb -->|no| d[Queue it]\nc --> e{Fixed?}\nd --> e\ne -.->|not yet| b\ne ==>|yes| f[(Log book)]\nd -->|wait| d",
  ),
  nested: mermaid(
    "containment",
    "graph LR\nu([Passenger]) -->|books| web\nsubgraph cloud[Harbour cloud]\nsubgraph front[Front]\nweb[Web shop]\napp[Phone app]\nend\nsubgraph back[Back office]\napi[Bookings] --> db[(Seats)]\nend\nend\nu --> app\nweb --> api\napp --> api\nback -->|pays| bank[Bank]",
  ),
  hub: mermaid("flow", "graph LR\nWind & Tide & Fog & Load --> m[Forecast] --> Crew & Pier & App\nApp <-->|sync| Pier"),
  large: mermaid(
    "flow",
    `graph TB\n${Array.from({ length: 24 }, (_, at) => `n${Math.floor(at / 2.4)}[Stop] -->${at % 5 ? "" : "|if free|"} n${at + 1}[${WORDS.en[at % 6]}]`).join("\n")}\nn20 --> n2\nn7 --> n22`,
  ),
};

const inset = ({ x, y, width, height }, by) => ({
  x: x + by,
  y: y + by,
  width: width - 2 * by,
  height: height - 2 * by,
});
const holds = (outer, inner) =>
  inner.x >= outer.x - 1 &&
  inner.y >= outer.y - 1 &&
  inner.x + inner.width <= outer.x + outer.width + 1 &&
  inner.y + inner.height <= outer.y + outer.height + 1;

function isIn(shape, [x, y], margin) {
  const [middleX, middleY] = centreOf(shape);
  const [dx, dy] = [
    Math.abs(x - middleX) / (shape.width / 2 - margin),
    Math.abs(y - middleY) / (shape.height / 2 - margin),
  ];
  const reach = { ellipse: Math.hypot(dx, dy), stadium: Math.hypot(dx, dy), diamond: dx + dy }[
    shape.node.vertex?.outline
  ];
  return dx >= 0 && dy >= 0 && (reach ?? Math.max(dx, dy)) < 1;
}

/** Every third pixel of a connector. */
function traceOf({ x, y, node: { connector } }) {
  const points = connector.isCurved ? pointsOf(contoursOf(curved(connector.points))[0]) : connector.points;
  return points.slice(1).flatMap(([toX, toY], index) => {
    const [fromX, fromY] = points[index];
    const steps = Math.ceil(Math.hypot(toX - fromX, toY - fromY) / 3);
    return Array.from({ length: steps }, (_, step) => [
      x + fromX + ((toX - fromX) * step) / steps,
      y + fromY + ((toY - fromY) * step) / steps,
    ]);
  });
}

/** In the page as it was measured: shapes that collide, words outside their shape, lines through a shape or others' words. */
export function sheetFaults({ deck: { sheet } }) {
  const all = [...walkPlaced(sheet)];
  const shapes = all.filter(({ node }) => node.vertex);
  const nameOf = ({ node }) => node.vertex?.id ?? node.runs.map(({ text }) => text).join("");
  const faults = [];
  for (const [index, shape] of shapes.entries()) {
    if (!holds(inset(sheet, 70), shape)) faults.push(`in the margin: ${nameOf(shape)}`);
    for (const other of shapes.slice(0, index))
      if (touches(shape, other, -3) && !holds(inset(other, 10), shape) && !/\ndate/.test(nameOf(other)))
        faults.push(`collide: ${nameOf(shape)} / ${nameOf(other)}`);
    for (const text of textsIn(shape)) if (!holds(inset(shape, 4), text)) faults.push(`spills: ${nameOf(text)}`);
  }
  const solids = shapes.filter((shape) => !shapes.some((other) => other !== shape && holds(shape, other)));
  for (const line of all.filter(({ node }) => node.connector)) {
    const { id, points } = line.node.connector;
    const label = all.find(({ node }) => node.labels === id);
    const inks = textsIn(sheet)
      .filter((text) => !label?.children.includes(text))
      .map((text) => ({ ...inkOf(text), node: text.node }));
    const trace = traceOf(line);
    for (const obstacle of [...solids, ...inks])
      if (trace.some((point) => isIn(obstacle, point, 2))) faults.push(`${id} runs through ${nameOf(obstacle)}`);
    const [x, y] = middleOf(points);
    if (label && Math.hypot(centreOf(label)[0] - line.x - x, centreOf(label)[1] - line.y - y) > 6)
      faults.push(`label off the middle: ${id}`);
  }
  return faults;
}
