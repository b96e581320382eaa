import { centreOf, type Rect } from "../../scene/geometry.ts";
import type { Connector, DrawingNode, Side } from "../../scene/node.ts";
import { type Point, polyline } from "../../scene/paths.ts";
import type { Placed } from "../../scene/placed.ts";
import { bounds, preset, SCHEMAS, transform } from "../office/xml.ts";
import type { Canvas } from "./canvas.ts";
import { geometry } from "./paths.ts";

export type Vertices = Map<string, Rect & { id: number; words: string }>;

/** Office numbers a shape's connection sites against the clock from the top. */
const SITES: Side[] = ["top", "left", "bottom", "right"];

/** An arrow that is attached at both ends, and so follows its boxes when they are moved. */
export function connector(
  canvas: Canvas,
  placed: Placed<DrawingNode>,
  { from, to, points: own, arrows }: Connector,
  vertices: Vertices,
): string {
  const scale = placed.width / placed.node.canvas[0];
  const points = own.map(([x, y]): Point => [placed.x + x * scale, placed.y + y * scale]);
  const [[startX, startY] = [0, 0], [endX, endY] = [0, 0]] = [points[0], points.at(-1)];
  // A bent connector sets out to the right; one that sets out up or down is the same shape turned by a quarter.
  const isTurned = points.length > 2 && (from.side === "top" || from.side === "bottom");
  const local = points.map(([x, y]): Point => (isTurned ? [y - startY, startX - x] : [x - startX, y - startY]));
  const [dx, dy] = (local.at(-1) ?? [0, 0]).map((side) => (points.length > 2 && Math.abs(side) < 0.5 ? 1 : side)) as [
    number,
    number,
  ];
  const guides = Object.fromEntries(
    local
      .slice(1, -2)
      .map((point, index) => [
        `adj${index + 1}`,
        (100_000 * (index % 2 ? point[1] : point[0])) / (index % 2 ? dy : dx),
      ]),
  );
  const [width, height] = [Math.abs(dx), Math.abs(dy)];
  const rect = { x: (startX + endX - width) / 2, y: (startY + endY - height) / 2, width, height };
  const turns = `${isTurned ? ' rot="5400000"' : ""}${dx < 0 ? ' flipH="1"' : ""}${dy < 0 ? ' flipV="1"' : ""}`;
  const shape = points.length > 2 ? preset(`bentConnector${points.length - 1}`, guides) : preset("straightConnector1");

  const joint = (element: string, { id, side }: Connector["from"]): string => {
    const vertex = vertices.get(id);
    return vertex ? `<a:${element} id="${vertex.id}" idx="${SITES.indexOf(side)}"/>` : "";
  };
  const heads = `${arrows === "both" ? '<a:headEnd type="triangle"/>' : ""}${arrows === "none" ? "" : '<a:tailEnd type="triangle"/>'}`;
  const [line = {}] = placed.node.shapes.map((one) => ({ ...one, strokeWidth: (one.strokeWidth ?? 1) * scale }));
  const words = `${vertices.get(from.id)?.words} → ${vertices.get(to.id)?.words}`;
  const stroke = canvas.deckFile.scheme.outline(line, placed.surface, heads);
  const identity = canvas.identity("Connector", words);
  const attached = `<p:cxnSp><p:nvCxnSpPr>${identity}<p:cNvCxnSpPr>${joint("stCxn", from)}${joint("endCxn", to)}</p:cNvCxnSpPr><p:nvPr/></p:nvCxnSpPr><p:spPr><a:xfrm${turns}>${bounds(rect)}</a:xfrm>${shape}${stroke}</p:spPr></p:cxnSp>`;
  const isCentred = ({ id }: Connector["from"], [x, y]: Point): boolean => {
    const [middleX, middleY] = centreOf(vertices.get(id) ?? rect);
    return Math.min(Math.abs(x - middleX), Math.abs(y - middleY)) < 2;
  };
  if (
    isCentred(from, [startX, startY]) &&
    isCentred(to, [endX, endY]) &&
    Object.values(guides).length < 2 &&
    Object.values(guides).every((share) => Math.abs(share - 50_000) < 4000)
  )
    return attached;
  // LibreOffice finds a connector a way of its own, through whatever is there, so it gets a detour as a plain line.
  const plain = `<p:sp><p:nvSpPr>${identity}<p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>${transform(placed)}${geometry(polyline(own), placed.node.canvas)}<a:noFill/>${stroke}</p:spPr></p:sp>`;
  return `<mc:AlternateContent xmlns:mc="${SCHEMAS}/markup-compatibility/2006"><mc:Choice xmlns:a16="http://schemas.microsoft.com/office/drawing/2014/main" Requires="a16">${attached}</mc:Choice><mc:Fallback>${plain}</mc:Fallback></mc:AlternateContent>`;
}
