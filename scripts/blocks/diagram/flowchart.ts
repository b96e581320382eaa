import { best } from "../../base/lists.ts";
import { Memory } from "../../base/remember.ts";
import type { Flowchart, Vertex } from "../../brief/mermaid/diagram.ts";
import { box } from "../../scene/build.ts";
import type { Rect } from "../../scene/geometry.ts";
import type { BoxNode, Style } from "../../scene/node.ts";
import type { Context } from "../frame.ts";
import type { Size } from "./grid.ts";
import { type Layout, layOut } from "./layout.ts";
import { type Content, Lettering } from "./lettering.ts";
import { arrow, vertexBox } from "./shapes.ts";
import { stepRows } from "./step-rows.ts";

const layouts = new Memory<Layout<Lettering> | undefined>(40);

/** A flowchart drawn in `room`; nothing if it cannot be. */
export function flowchart(context: Context, given: Content, room: Size): BoxNode | undefined {
  // Only a box has room for details.
  const vertices = given.diagram.vertices.map(
    (vertex): Vertex => (given.details.has(vertex.id) ? { ...vertex, outline: "box" } : vertex),
  );
  const content = { ...given, diagram: { ...given.diagram, vertices } };
  const { diagram: chart, copyOf } = content;
  const { body } = context.frame.floor;
  const isFew = vertices.length <= 4 && !given.details.size;
  const sizes = [...(!context.room ? [18] : isFew ? [26, 21, 18.5] : [21, 18.5]).filter((size) => size > body), body];
  const letterings = sizes.map((size) => new Lettering(context, content, size));
  const keyOf = (): string =>
    JSON.stringify([chart, [...content.details], room, sizes, context.frame.floor, context.room, context.language]);
  const layout = layouts.get(keyOf, () => layOut(chart, letterings, room));
  const stressed = content.stressed.length ? content.stressed : [focusOf(chart)?.id];
  if (context.room && content.details.size && (!layout || layout.isFolded)) {
    const rows = sizes.map((size) => stepRows(context, content, room, { size, stressed })).find(Boolean);
    if (rows) return rows;
  }
  if (!layout) return undefined;
  const { theme } = context;
  const { bounds } = layout;
  const lettering = letterings.find(({ size }) => size === layout.lettering.size) as Lettering;
  const at = ({ x, y, width, height }: Rect): Style => ({
    place: { left: x - bounds.x, top: y - bounds.y },
    width,
    height,
  });

  const lanes = layout.lanes.flatMap(({ id, rect, title }) => {
    const words = copyOf(chart.lanes.find((lane) => lane.id === id)?.label ?? { text: "", line: 0 });
    return [
      box({ ...at(rect), fill: "panel", radius: Math.min(16, theme.radius) }, [], { vertex: { id, outline: "box" } }),
      box(at(title), [lettering.words(words, { size: lettering.small, weight: 600, color: "accentText" })]),
    ];
  });
  const boxes = chart.vertices.map((vertex) => {
    const rect = layout.boxes.get(vertex.id) ?? bounds;
    return vertexBox(context, lettering, vertex, at(rect), rect, {
      isFocus: stressed.includes(vertex.id),
      hasDetails: content.details.size > 0,
    });
  });
  const labels = layout.routes.flatMap(({ edge, label, segments }) => {
    if (!edge.label || !label) return [];
    const isBeside = (side: number): boolean => segments.some((piece) => !piece.width && Math.abs(piece.x - side) < 9);
    const textAlign = isBeside(label.x) ? "left" : isBeside(label.x + label.width) ? "right" : "center";
    return box({ ...at(label), justify: "center" }, [
      lettering.words(copyOf(edge.label), { size: lettering.small, color: "muted", textAlign }),
    ]);
  });
  const arrows = layout.routes.map((route) => arrow(route, at));
  return box({ width: bounds.width, height: bounds.height, rigid: true, alignSelf: "center" }, [
    ...lanes,
    ...arrows,
    ...boxes,
    ...labels,
  ]);
}

/** The box to stress: a hub with far more arrows than any other, else the one end that the flow leads to. */
function focusOf({ vertices, edges, lanes }: Flowchart): Vertex | undefined {
  const arrows = ({ id }: Vertex): number => edges.filter(({ from, to }) => from === id || to === id).length;
  const hub = best(vertices, arrows);
  if (hub && arrows(hub) >= 4 && vertices.every((other) => other === hub || arrows(other) < arrows(hub) - 1))
    return hub;
  const ends = vertices.filter((vertex) => arrows(vertex) && !edges.some(({ from }) => from === vertex.id));
  return ends.length === 1 && !lanes.length ? ends[0] : undefined;
}
