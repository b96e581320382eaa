// Parts of a figure that know their least size, and fill a larger room when they are given one.
import { groupBy, largest, smallest, sum } from "../../base/lists.ts";
import { centreOf, type Rect } from "../../scene/geometry.ts";
import type { Size } from "../diagram/grid.ts";
import type { ShapeContent } from "./concept.ts";
import { type Tile, tileAt } from "./figure.ts";
import { FRAME_INSET, type Lettering, largestOf } from "./lettering.ts";

export interface Cluster extends Size {
  isFrame?: boolean;
  tilesIn(room: Rect): Tile[];
}

export const isBoxy = ({ outline }: ShapeContent): boolean => outline !== "diamond" && outline !== "ellipse";

export const single = (card: ShapeContent, size: Size): Cluster => ({
  ...size,
  tilesIn: (room) => [tileAt(card, centreOf(room), isBoxy(card) ? room : size)],
});

export function framed(card: ShapeContent, inner: Cluster, lettering: Lettering): Cluster {
  const title = lettering.extentOf(card, Math.max(inner.width, lettering.measure * lettering.em));
  const top = title.height + 2 * lettering.insetOf(card)[1];
  return {
    width: Math.max(inner.width, title.width) + 2 * FRAME_INSET,
    height: top + inner.height + FRAME_INSET,
    isFrame: true,
    tilesIn: (room) => [
      tileAt(card, centreOf(room), room),
      ...inner.tilesIn({
        ...{ x: room.x + FRAME_INSET, y: room.y + top },
        ...{ width: room.width - 2 * FRAME_INSET, height: room.height - top - FRAME_INSET },
      }),
    ],
  };
}

/** Lists of like length, of `most` items at most. */
export function dealt<T>(items: T[], most: number): T[][] {
  const each = Math.ceil(items.length / Math.ceil(items.length / most));
  return [...groupBy(items.entries(), ([index]) => Math.floor(index / each)).values()].map((row) =>
    row.map(([, item]) => item),
  );
}

/** Rows that each fill the whole width, like a wall of bricks. */
export function bricks(rows: Cluster[][], gap: Size): Cluster {
  const widthOf = (row: Cluster[]): number => sum(row.map(({ width }) => width));
  const heights = rows.map((row) => largestOf(row).height);
  const height = sum(heights) + gap.height * (rows.length - 1);
  return {
    width: largest(rows.map((row) => widthOf(row) + gap.width * (row.length - 1))),
    height,
    tilesIn(room) {
      let y = room.y;
      return rows.flatMap((row, index) => {
        const own = heights[index] ?? 0;
        // One short list beside a long one stays at the top, rather than swell.
        const tall = Math.min(own * 1.35, own + (room.height - height) / rows.length);
        const free = room.width - gap.width * (row.length - 1);
        const isEven = largestOf(row).width * row.length <= free;
        let x = room.x;
        const tiles = row.flatMap((piece) => {
          const width = isEven ? free / row.length : (free * piece.width) / widthOf(row);
          x += width + gap.width;
          return piece.tilesIn({ x: x - width - gap.width, y, width, height: tall });
        });
        y += tall + gap.height;
        return tiles;
      });
    },
  };
}

export interface Run {
  isAcross: boolean;
  isReversed: boolean;
  /** Into how many rows it is folded, each running against the one before. */
  bands: number;
  /** Between layers, and between the pieces of one. */
  gap: { along: number; across: number };
}

/** Layers one after another. In each, a piece has its place, counted in pieces. */
export function layered(layers: [Cluster, number][][], { isAcross, isReversed, bands, gap }: Run): Cluster {
  const [along, across] = isAcross ? (["width", "height"] as const) : (["height", "width"] as const);
  const all = layers.flat().map(([piece]) => piece);
  const hasFrames = all.some(({ isFrame }) => isFrame);
  const rows = dealt(layers, Math.ceil(layers.length / bands));
  const count = rows[0]?.length ?? 0;
  const columnOf = (band: number, index: number): number =>
    band % 2 === Number(isReversed) ? index : count - 1 - index;
  const depths = Array.from({ length: count }, (_, column) =>
    largest(rows.flatMap((row, band) => row[columnOf(band, column)] ?? []).map(([piece]) => piece[along])),
  );
  const cells: { piece: Cluster; middle: [along: number, across: number]; size: [along: number, across: number] }[] =
    [];
  let start = 0;
  for (const [band, row] of rows.entries()) {
    const pitch = largest(row.flat().map(([piece]) => piece[across])) + gap.across;
    const places = row.flat().map(([, place]) => place);
    // Frames differ too much in size to share a pitch, so each layer is then centred by itself.
    const packed = (layer: [Cluster, number][]): number => sum(layer.map(([piece]) => piece[across] + gap.across));
    const breadth = hasFrames ? largest(row.map(packed)) : (largest(places) - smallest(places) + 1) * pitch;
    for (const [index, layer] of row.entries()) {
      const column = columnOf(band, index);
      const depth = depths[column] ?? 0;
      const at = sum(depths.slice(0, column)) + column * gap.along + depth / 2;
      for (const [order, [piece, place]] of layer.entries()) {
        const offset = hasFrames
          ? (breadth - packed(layer)) / 2 + packed(layer.slice(0, order)) + piece[across] / 2
          : (place - smallest(places)) * pitch + (pitch - gap.across) / 2;
        const wide = piece.isFrame && layer.length === 1 ? breadth - gap.across : piece[across];
        cells.push({ piece, middle: [at, start + offset], size: [piece.isFrame ? depth : piece[along], wide] });
      }
    }
    start += breadth - gap.across + gap.along;
  }
  const upright = ([a, b]: [number, number]): [number, number] => (isAcross ? [a, b] : [b, a]);
  const [width, height] = upright([sum(depths) + (count - 1) * gap.along, start - gap.along]);
  return {
    width,
    height,
    tilesIn: (room) =>
      cells.flatMap(({ piece, middle, size }) => {
        const [[x, y], [wide, tall]] = [upright(middle), upright(size)];
        const stretch = room.width / width;
        return piece.tilesIn({
          ...{ x: room.x + (x - wide / 2) * stretch, y: room.y + (room.height - height) / 2 + y - tall / 2 },
          ...{ width: wide * stretch, height: tall },
        });
      }),
  };
}
