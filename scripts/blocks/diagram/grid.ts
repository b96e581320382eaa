// Gives an arrangement its sizes: boxes on a grid, with free gutters between them for the arrows.
import { largest, sum } from "../../base/lists.ts";
import type { Flowchart, Vertex } from "../../brief/mermaid/diagram.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import type { Arrangement } from "./arrange.ts";

export interface Size {
  width: number;
  height: number;
}

/** How much room the words of a flowchart need. */
export interface Measures {
  /** The least width of a box, and the width at which its words need not wrap much. */
  widths(vertex: Vertex): [least: number, ample: number];
  heightAt(vertex: Vertex, width: number): number;
  /** Of an arrow's label, by the index of its edge; `widest` is where it wraps. */
  label(edge: number, widest: number): Size | undefined;
  laneTitle(lane: string, widest: number): Size;
}

export interface Shape {
  /** Whether the layers follow each other from left to right. */
  isAcross: boolean;
  /** The layers are folded into so many bands, each running back under the one before. */
  bands: number;
  isReversed: boolean;
  /** Multiplies the gutters, for when arrows or labels found no room. */
  airiness: number;
}

export interface Grid {
  boxes: Map<string, Rect>;
  lanes: { id: string; rect: Rect; title: Rect }[];
  /** Where arrows may run upright and level. */
  tracks: { x: number[]; y: number[] };
  labelWidth: number;
}

const LANE_PAD = 14;

/** Cells and the gaps between them along one direction. */
class Axis {
  constructor(
    public sizes: number[],
    public gaps: number[],
  ) {}

  get length(): number {
    return sum(this.sizes) + sum(this.gaps);
  }

  /** Shares out what is left of `room`, until each size has reached its limit. */
  widen(what: "sizes" | "gaps", room: number, limit: (size: number, index: number) => number): void {
    const wants = this[what].map((size, index) => Math.max(0, limit(size, index) - size));
    const share = Math.max(0, Math.min(1, (room - this.length) / (sum(wants) || 1)));
    this[what] = this[what].map((size, index) => size + (wants[index] ?? 0) * share);
  }

  centre(place: number): number {
    const at = (index: number): number =>
      sum(this.sizes.slice(0, index)) + sum(this.gaps.slice(0, index)) + (this.sizes[index] ?? 0) / 2;
    return (at(Math.floor(place)) + at(Math.ceil(place))) / 2;
  }

  tracks(inset: number): number[] {
    const inner = this.gaps.flatMap((gap, index) => {
      const start = this.centre(index) + (this.sizes[index] ?? 0) / 2;
      const edge = Math.min(gap / 2, inset);
      return [
        start + gap / 2,
        ...(gap > 2 * inset + 12
          ? [start + edge, start + gap - edge]
          : [gap * 0.28, gap * 0.72].map((by) => start + by)),
      ];
    });
    return [...inner, -inset, this.length + inset, -inset - 14, this.length + inset + 14];
  }
}

/** The boxes in `room`. Where they need more, the grid is larger than that. */
export function gridOf(chart: Flowchart, { layers }: Arrangement, shape: Shape, measures: Measures, room: Size): Grid {
  const perBand = Math.ceil(layers.length / shape.bands);
  const depth = largest(layers.flatMap(({ places }) => [...places.values()])) + 1;
  const cells = new Map(
    layers.flatMap(({ places }, index) => {
      const band = Math.floor(index / perBand);
      const along = (band % 2 === 1) !== shape.isReversed ? perBand - 1 - (index % perBand) : index % perBand;
      return [...places].map(([id, place]): [string, [column: number, row: number]] => {
        const across = band * Math.ceil(depth) + place;
        return [id, shape.isAcross ? [along, across] : [across, along]];
      });
    }),
  );
  const cellOf = (id: string): [number, number] =>
    cells.get(id) ?? cells.get(chart.vertices.find(({ lane }) => lane === id)?.id ?? "") ?? [0, 0];
  const labelWidth = shape.isAcross && perBand > 3 ? 84 : 130;
  const hasLanes = chart.lanes.length > 0;

  const axisFor = (direction: 0 | 1, need: (vertex: Vertex) => number): Axis => {
    const count = Math.ceil(largest([...cells.values()].map((cell) => cell[direction]))) + 1;
    const isMain = (direction === 0) === shape.isAcross;
    const plain = largest(chart.vertices.filter(({ outline }) => outline !== "diamond").map(need));
    const inCell = (index: number): Vertex[] =>
      chart.vertices.filter(({ id }) => Math.abs(cellOf(id)[direction] - index) < 1);
    const sizes = Array.from({ length: count }, (_, index) =>
      largest([plain, ...(isMain ? inCell(index) : chart.vertices).map(need)]),
    );
    const gaps = sizes.slice(1).map((_, index) => {
      const crossing = [...chart.edges.entries()].filter(([, { from, to }]) => {
        const [a, b] = [cellOf(from), cellOf(to)];
        const isLevel = a[isMain === (direction === 0) ? 0 : 1] === b[isMain === (direction === 0) ? 0 : 1];
        return (
          (isMain || isLevel) &&
          Math.min(a[direction], b[direction]) < index + 1 &&
          Math.max(a[direction], b[direction]) > index
        );
      });
      const labels = crossing.flatMap(([edge, { from, to }]) => {
        const [a, b] = [cellOf(from), cellOf(to)];
        const size = Math.abs(a[direction] - b[direction]) <= 1 && measures.label(edge, labelWidth);
        return size
          ? (direction ? size.height + 18 : size.width + 22) + (a[1 - direction] === b[1 - direction] ? 0 : 20)
          : [];
      });
      const lanePads = isMain && hasLanes ? 2 * LANE_PAD : 0;
      const isBent = crossing.some(([, { from, to }]) => cellOf(from)[1 - direction] !== cellOf(to)[1 - direction]);
      const least = crossing.length ? (direction ? 32 : 38) + (isBent && hasLanes ? 14 : 0) : 14;
      return (
        largest([least + lanePads * 0.5, lanePads + 10, ...labels.map((size) => size + lanePads * 0.6)]) *
        shape.airiness
      );
    });
    return new Axis(sizes, gaps);
  };

  // The lanes' titles stand above upright lanes, and to the left of level ones where there is width to spare.
  const isTitleBeside = hasLanes && !shape.isAcross && room.width > 500;
  const titleWidth = isTitleBeside
    ? largest(chart.lanes.map(({ id }) => measures.laneTitle(id, 130).width)) + LANE_PAD
    : 0;
  const width = room.width - titleWidth - (hasLanes ? 2 * LANE_PAD : 0);
  const columns = axisFor(0, (vertex) => measures.widths(vertex)[0]);
  const ample = axisFor(0, (vertex) => measures.widths(vertex)[1]).sizes;
  columns.widen("sizes", width, (_, index) => ample[index] ?? 0);
  columns.widen("gaps", width, (gap) => Math.max(gap, shape.isAcross ? 56 : 30));
  // With room for a label on either side of its turn, an arrow can turn half way.
  columns.widen("gaps", width, (gap) => (gap > 70 ? gap * 1.5 : gap));
  columns.widen("sizes", width, () => 270);
  columns.widen("gaps", width, (gap) => gap + 60);

  const plainWidth = Math.min(...columns.sizes);
  const widthOf = ({ id, outline }: Vertex): number =>
    outline === "diamond" ? (columns.sizes[Math.round(cellOf(id)[0])] ?? 0) : plainWidth;
  const titleHeight =
    hasLanes && !isTitleBeside
      ? largest(chart.lanes.map(({ id }) => measures.laneTitle(id, plainWidth).height)) + 10
      : 0;
  const height = room.height - titleHeight - (hasLanes ? 2 * LANE_PAD : 0);
  const rows = axisFor(1, (vertex) => measures.heightAt(vertex, widthOf(vertex)));
  if (!shape.isAcross) rows.gaps = rows.gaps.map((gap) => gap + titleHeight);
  if (Number.isFinite(height)) {
    rows.widen("sizes", height, (size) => size + 16);
    rows.widen("gaps", height, (gap) => Math.max(gap, 40));
    rows.widen("sizes", height, (size) =>
      Math.max(
        size,
        rows.sizes.length > 1 ? 92 : size > 120 ? Math.min(height * 0.8, size * 1.4) : Math.min(height, 170),
      ),
    );
    rows.widen("gaps", height, (gap) => gap + 24);
  } else rows.widen("sizes", Infinity, (size) => size + 12);

  const plainHeight = Math.min(...rows.sizes);
  const boxes = new Map(
    chart.vertices.map((vertex): [string, Rect] => {
      const [column, row] = cellOf(vertex.id);
      const own = measures.heightAt(vertex, widthOf(vertex));
      // Even sizes keep the middles of the sides on whole pixels, so that level arrows are level.
      const [w, h] = [
        widthOf(vertex),
        vertex.outline === "diamond" ? Math.max(own, rows.sizes[Math.round(row)] ?? 0) : rowHeight(own),
      ].map((size) => 2 * Math.floor(size / 2)) as [number, number];
      return [
        vertex.id,
        { x: Math.round(columns.centre(column)) - w / 2, y: Math.round(rows.centre(row)) - h / 2, width: w, height: h },
      ];
    }),
  );
  function rowHeight(own: number): number {
    const plain = chart.vertices.filter(({ outline }) => outline !== "diamond");
    const needed = largest(plain.map((vertex) => measures.heightAt(vertex, plainWidth)));
    return Math.max(own, plain.length < chart.vertices.length ? Math.min(plainHeight, needed + 24) : plainHeight) + 1;
  }

  const whole = around([...boxes.values()], LANE_PAD);
  const lanes = chart.lanes.map(({ id }) => {
    const own = around(
      chart.vertices.flatMap((vertex) => (vertex.lane === id && boxes.get(vertex.id)) || []),
      LANE_PAD,
    );
    const band = shape.isAcross
      ? { ...own, y: whole.y, height: whole.height }
      : { ...own, x: whole.x, width: whole.width };
    const rect = {
      x: band.x - titleWidth,
      y: band.y - titleHeight,
      width: band.width + titleWidth,
      height: band.height + titleHeight,
    };
    const size = measures.laneTitle(id, isTitleBeside ? 130 : plainWidth);
    const y = isTitleBeside ? rect.y + (rect.height - size.height) / 2 : rect.y + LANE_PAD - 2;
    return { id, rect, title: { x: rect.x + LANE_PAD, y, ...size } };
  });
  const inset = hasLanes ? 22 : 18;
  return { boxes, lanes, labelWidth, tracks: { x: columns.tracks(inset), y: rows.tracks(inset) } };
}
