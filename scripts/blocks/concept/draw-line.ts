// A line between two tiles, with its heads and its label.
import { box, drawing } from "../../scene/build.ts";
import { around, centreOf, middleOf, type Rect, segmentsOf, touches } from "../../scene/geometry.ts";
import type { SceneNode, Shape } from "../../scene/node.ts";
import { type Point, polyline } from "../../scene/paths.ts";
import type { Hand } from "./draw-tile.ts";
import type { Line } from "./figure.ts";
import { cornered, curved, distance, handleOf, sketched, towards } from "./pen.ts";

const HEAD = { length: 13, spread: 0.48, gap: 5 };
const MARGIN = 14;

const dotAt = ([x, y]: Point): Rect => ({ x, y, width: 0, height: 0 });

/** The points up to a place on the line, and those after it. */
function splitAt(points: Point[], place: Point): [Point[], Point[]] {
  const piece = segmentsOf(points).findIndex((segment) => touches(segment, dotAt(place), 0.5));
  return [points.slice(0, piece + 1), points.slice(piece + 1)];
}

/** The same line, with as many points before a place as after it, which is what puts Excalidraw's label there. */
function withMiddleAt(points: Point[], place: Point): Point[] {
  if (distance(middleOf(points), place) < 4) return points;
  const [before, after] = splitAt(points, place);
  const fillers = (neighbour: Point = place, count: number): Point[] =>
    Array.from({ length: Math.max(0, count) }, (_, step) => towards(place, neighbour, 2 * (step + 1)));
  const surplus = after.length - before.length;
  return [...before, ...fillers(before.at(-1), surplus).reverse(), place, ...fillers(after[0], -surplus), ...after];
}

/** The line's two parts on either side of its label. */
function brokenAround(points: Point[], label: Rect): Point[][] {
  const middle = centreOf(label);
  const [before, after] = splitAt(points, middle);
  const [last = middle, next = middle] = [before.at(-1), after[0]];
  const reach = (Math.abs(last[1] - next[1]) < 0.5 ? label.width : label.height) / 2;
  return [
    [...before, towards(middle, last, reach)],
    [towards(middle, next, reach), ...after],
  ];
}

function headAt([before = [0, 0], tip = before]: Point[]): Point[] {
  const [x, y] = towards(tip, before, HEAD.length);
  const [dx, dy] = [(tip[1] - y) * HEAD.spread, (x - tip[0]) * HEAD.spread];
  return [[x + dx, y + dy], tip, [x - dx, y - dy]];
}

export function drawLine(line: Line, id: string, { isSketched, lettering }: Hand): SceneNode[] {
  const { arrows, stroke, isCurved, labelRect } = line;
  const points = [...line.points];
  const [first, second] = points as [Point, Point];
  const [last, lastButOne] = points.toReversed() as [Point, Point];
  if (arrows === "both") points[0] = towards(first, second, HEAD.gap);
  if (arrows !== "none") points[points.length - 1] = towards(last, lastButOne, HEAD.gap);
  const rect = around(points.map(dotAt), MARGIN);
  const onCanvas = (all: Point[]): Point[] => all.map(([x, y]) => [x - rect.x, y - rect.y]);

  const isDashed = stroke === "dashed";
  const parts = (labelRect ? brokenAround(points, labelRect) : [points]).map(onCanvas);
  const exact = parts.map((part) => (isCurved ? curved(part) : cornered(part, 14))).join("");
  const guides = isCurved ? points.with(1, handleOf(points)) : points;
  const ends = [arrows !== "none" && guides.slice(-2), arrows === "both" && guides.slice(0, 2).reverse()];
  const heads = ends.map((end) => (end ? polyline(headAt(onCanvas(end)), !isSketched) : "")).join("");
  const paint = isSketched || stroke === "thick" ? "ink" : "muted";
  const pen = { stroke: paint, strokeWidth: stroke === "thick" ? 3.5 : isSketched ? 1.5 : 2 } as const;
  const shapes: Shape[] = [
    { d: isSketched ? sketched(exact, id, { isDashed, roughness: 0.7 }) : exact, ...pen, dash: isDashed ? [6, 7] : [] },
    { d: heads, ...pen, ...(isSketched ? { strokeWidth: pen.strokeWidth + 0.6 } : { fill: paint }) },
  ];
  const connector = {
    ...{ id, arrows, isCurved },
    ...{ from: { id: line.from, side: line.sides[0] }, to: { id: line.to, side: line.sides[1] } },
    points: onCanvas(labelRect ? withMiddleAt(points, centreOf(labelRect)) : points),
  };
  const at = ({ x, y, width, height }: Rect) => ({ place: { left: x, top: y }, width, height });
  const drawn = drawing([rect.width, rect.height], shapes, at(rect), { connector });
  if (!labelRect || !line.label) return [drawn];
  const { text } = lettering.linkLabel(line.label);
  return [drawn, box({ ...at(labelRect), justify: "center", align: "center" }, [text], { labels: id })];
}
