// Gives the links between placed tiles to the flowcharts' router.
import { sum, uniqueBy } from "../../base/lists.ts";
import type { Flowchart } from "../../brief/mermaid/diagram.ts";
import { bottomOf, type Rect, rightOf, segmentsOf, touches } from "../../scene/geometry.ts";
import type { Point } from "../../scene/paths.ts";
import type { Size } from "../diagram/grid.ts";
import { routeAll } from "../diagram/route.ts";
import type { Link } from "./concept.ts";
import type { ConceptLayout, Line, Tile } from "./figure.ts";
import { type Lettering, largestOf } from "./lettering.ts";

/** The router's clearances suit a slide's small type, so it works on a figure of half the size. */
const ZOOM = 2;
const TRACK_GAP = 18;

const times = ({ x, y, width, height }: Rect, factor: number): Rect => ({
  ...{ x: x * factor, y: y * factor },
  ...{ width: width * factor, height: height * factor },
});

/** The room between two tiles that a link's label needs on its line. */
export function labelRoom(links: Link[], lettering: Lettering): Size {
  const { width, height } = largestOf(links.flatMap(({ label }) => (label ? lettering.linkLabel(label) : [])));
  return { width: width && width + 64, height: height && height + 64 };
}

/** Where lines may run along one axis: between the tiles, and around them, also far enough out for a label. */
function tracksBetween(edges: number[], labelRoom: number): number[] {
  const sorted = [...new Set(edges)].sort((a, b) => a - b);
  const [first = 0, last = 0] = [sorted[0], sorted.at(-1)];
  const inner = sorted.slice(1).flatMap((end, index) => {
    const start = sorted[index] ?? end;
    const middle = (start + end) / 2;
    const beside = end - start > 80 ? [middle - TRACK_GAP, middle + TRACK_GAP, start + 22, end - 22] : [];
    return end - start > 25 ? [middle, ...beside] : [];
  });
  const far = Math.max(72, labelRoom / 2);
  const outer = [36, 54, far, far + TRACK_GAP].flatMap((offset) => [first - offset, last + offset]);
  return uniqueBy([...inner, ...outer], (track) => Math.round(track / 12)).map((track) => track / ZOOM);
}

export function routed(
  tiles: Tile[],
  links: Link[],
  lettering: Lettering,
  isAcross: boolean,
): ConceptLayout | undefined {
  const frames = tiles.filter(({ role }) => role === "frame");
  const shapes = tiles.filter(({ role }) => role !== "frame");
  const lanes = frames.map((frame) => {
    const [x, y] = lettering.insetOf(frame);
    const title = { x: frame.rect.x + x, y: frame.rect.y + y, ...lettering.extentOf(frame, frame.rect.width - 2 * x) };
    return { id: frame.id, rect: times(frame.rect, 1 / ZOOM), title: times(title, 1 / ZOOM) };
  });
  const room = labelRoom(links, lettering);
  const grid = {
    boxes: new Map(shapes.map(({ id, rect }) => [id, times(rect, 1 / ZOOM)])),
    lanes,
    tracks: {
      x: tracksBetween(
        tiles.flatMap(({ rect }) => [rect.x, rightOf(rect)]),
        room.width,
      ),
      y: tracksBetween(
        tiles.flatMap(({ rect }) => [rect.y, bottomOf(rect)]),
        room.height,
      ),
    },
    labelWidth: Infinity,
  };
  const words = { text: "", line: 0 };
  const chart: Flowchart = {
    ...{ type: "flowchart", direction: "LR", lanes: [] },
    vertices: shapes.map(({ id, outline, groups }) => ({
      ...{ id, label: words, lane: groups?.at(-1) },
      outline: outline === "diamond" ? outline : "box",
    })),
    edges: links.map((link) => ({ ...link, label: link.label && words })),
  };
  const labelSize = (index: number): Size | undefined => {
    const label = links[index]?.label;
    return label && times({ x: 0, y: 0, ...lettering.linkLabel(label) }, 1 / ZOOM);
  };
  const flow = { isAcross, runsAlongLanes: false, takesDetours: true, labelsOnLine: true };
  const lines = routeAll(chart, grid, flow, labelSize)?.map(
    ({ sides, points, label }, index): Line => ({
      ...(links[index] as Link),
      sides,
      points: points.map(([x, y]): Point => [x * ZOOM, y * ZOOM]),
      labelRect: label && times(label, ZOOM),
    }),
  );
  return lines && { tiles, lines, tangle: tangleOf(lines) };
}

function tangleOf(lines: Line[]): number {
  const pieces = lines.map(({ points }) => segmentsOf(points));
  const crosses = (level: Rect, upright: Rect): boolean =>
    !level.height && !upright.width && touches(level, upright, -4);
  const all = pieces.flat();
  const crossings = all.flatMap((level) => all.filter((upright) => crosses(level, upright))).length;
  // One step aside is what any fan of arrows takes.
  const bends = sum(pieces.map(({ length }) => (length > 3 ? length - 1 : (length - 1) / 2)));
  return (bends + 3 * crossings) / Math.max(1, lines.length);
}
