// A chain whose details are too many for one row of boxes: the boxes run down the left, each beside its details.
import { largest, sum } from "../../base/lists.ts";
import type { Edge, Flowchart, Vertex } from "../../brief/mermaid/diagram.ts";
import { box } from "../../scene/build.ts";
import { guessLines, guessWordWidth } from "../../scene/estimate-text.ts";
import { type Rect, segmentsOf } from "../../scene/geometry.ts";
import type { BoxNode, Style } from "../../scene/node.ts";
import type { Point } from "../../scene/paths.ts";
import type { Copy } from "../copy.ts";
import type { Context } from "../frame.ts";
import { bulletList } from "../pieces.ts";
import type { Size } from "./grid.ts";
import { type Content, LEADING, Lettering } from "./lettering.ts";
import { arrow, vertexBox } from "./shapes.ts";

const GUTTER = { least: 16, most: 26 };
const INDENT = 22;
const BESIDE = 24;

/** The boxes in order, each with the arrow that leaves it, if they are one line of arrows without labels. */
function chainOf({ vertices, edges, lanes }: Flowchart): { vertex: Vertex; edge?: Edge }[] | undefined {
  if (lanes.length || edges.length !== vertices.length - 1 || edges.some(({ label }) => label)) return undefined;
  const chain: { vertex: Vertex; edge?: Edge }[] = [];
  let vertex = vertices.find(({ id }) => !edges.some(({ to }) => to === id));
  while (vertex && !chain.some((step) => step.vertex === vertex)) {
    const edge = edges.find(({ from }) => from === vertex?.id);
    chain.push({ vertex, edge });
    vertex = vertices.find(({ id }) => id === edge?.to);
  }
  return chain.length === vertices.length ? chain : undefined;
}

export function stepRows(
  context: Context,
  content: Content,
  room: Size,
  { size, stressed }: { size: number; stressed: (string | undefined)[] },
): BoxNode | undefined {
  const chain = chainOf(content.diagram);
  if (!chain) return undefined;
  const lettering = new Lettering(context, { ...content, details: new Map() }, size);
  const boxes = chain.map(({ vertex }): Vertex => ({ ...vertex, outline: "box" }));
  const width = largest(boxes.map((vertex) => lettering.widths(vertex)[1]));
  const details = boxes.map(({ id }) => content.details.get(id) ?? []);
  const perColumn = Math.ceil(largest(details.map((list) => list.length)) / 2);
  const count = details.some((list) => list.length > 1) ? 2 : 1;
  const columnWidth = (room.width - width - BESIDE) / count;
  const inner = columnWidth - INDENT - 12;
  const columnsOf = (list: Copy[]): Copy[][] => [list.slice(0, perColumn), list.slice(perColumn)];
  const heightOf = (list: Copy[]): number =>
    sum(list.map(({ text }) => guessLines(text, size, inner) * size * LEADING + 2)) + 6;
  const needed = largest([
    ...boxes.map((vertex) => lettering.heightAt(vertex, width)),
    ...details.flatMap(columnsOf).map(heightOf),
  ]);
  const spare = room.height - needed * chain.length - GUTTER.least * (chain.length - 1);
  if (spare < 0 || details.flat().some(({ text }) => guessWordWidth(text, size) > inner)) return undefined;

  const gutter = Math.min(GUTTER.most, GUTTER.least + spare / chain.length / 2);
  const height = Math.min(needed + 40, (room.height + gutter) / chain.length - gutter);
  const at = ({ x, y, ...rest }: Rect): Style => ({ place: { left: x, top: y }, ...rest });
  const rows = boxes.flatMap((vertex, index) => {
    const y = index * (height + gutter);
    const edge = chain[index]?.edge;
    const points: Point[] = [
      [width / 2, y + height],
      [width / 2, y + height + gutter],
    ];
    const columns = columnsOf(details[index] ?? []);
    const top = (height - largest(columns.map(heightOf)) + 8) / 2;
    return [
      box({ ...at({ x: 0, y, width: room.width, height }), fill: "panel", radius: Math.min(14, context.theme.radius) }),
      edge && arrow({ edge, sides: ["bottom", "top"], points, segments: segmentsOf(points) }, at),
      vertexBox(
        context,
        lettering,
        vertex,
        at({ x: 0, y, width, height }),
        { width, height },
        { isFocus: stressed.includes(vertex.id), hasDetails: false },
      ),
      ...columns.map(
        (list, column) =>
          list.length > 0 &&
          box(
            at({ x: width + BESIDE + column * columnWidth, y: y + top, width: columnWidth - 12, height: height - top }),
            [bulletList(context, list, { size, gap: 2, leading: LEADING })],
          ),
      ),
    ];
  });
  return box({ width: room.width, height: chain.length * (height + gutter) - gutter, rigid: true }, rows);
}
