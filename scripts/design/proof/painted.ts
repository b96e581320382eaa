// What colour a page has at a point, worked out from its marks, so that nothing need be drawn to prove it.
import type { PictureFile } from "../../brief/pictures.ts";
import {
  type Artwork,
  type Colour,
  type Fill,
  type GroupMark,
  leavesOf,
  type Mark,
  type ShapeMark,
} from "../../scene/artwork.ts";
import { centreOf, type Rect, touches } from "../../scene/geometry.ts";
import { apply, inverse } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import { newRenderer } from "../../scene/renderer.ts";
import { CLEAR, channelsOf, faded, fromChannels, over } from "../css/colours.ts";
import { boundsOf, isInside, polygonsOf } from "../outlines.ts";
import { colourAlong } from "../paint/gradients.ts";

export interface Leaf {
  mark: Exclude<Mark, GroupMark>;
  /** From the outermost. Only those with an effect. */
  groups: GroupMark[];
  bounds: Rect;
}

/** A picture is judged by so many cells on a side. */
const CELLS = 64;
const pixels = new WeakMap<PictureFile, Buffer>();

const picturesIn = (marks: Mark[]): PictureFile[] =>
  leavesOf(marks).flatMap((mark) =>
    mark.kind === "picture"
      ? mark.picture
      : mark.kind === "shape" && mark.fill?.kind === "pattern"
        ? picturesIn(mark.fill.marks)
        : [],
  );

function leavesIn(marks: Mark[], groups: GroupMark[] = [], all: Leaf[] = []): Leaf[] {
  for (const mark of marks)
    if (mark.kind !== "group") all.push({ mark, groups, bounds: boundsOf(mark) });
    else
      leavesIn(
        mark.marks,
        mark.opacity !== undefined || mark.clip || mark.mask || mark.filters || mark.blend ? [...groups, mark] : groups,
        all,
      );
  return all;
}

export class PaintedPage {
  readonly leaves: Leaf[];
  readonly ground: Colour;

  private constructor({ marks, ground }: Artwork) {
    this.leaves = leavesIn(marks);
    this.ground = { hex: ground, alpha: 1 };
  }

  static async of(artwork: Artwork): Promise<PaintedPage> {
    const size = { width: CELLS, height: CELLS };
    for (const picture of picturesIn(artwork.marks))
      if (!pixels.has(picture))
        pixels.set(
          picture,
          await (await newRenderer([])).render(
            { type: "image", src: picture.bytes, style: { ...size, objectFit: "fill" } },
            { ...size, format: "raw" },
          ),
        );
    return new PaintedPage(artwork);
  }

  /** The shapes and pictures that reach into an area, before and after a mark. */
  around(mark: Mark, area: Rect): { beneath: Leaf[]; above: Leaf[] } {
    const at = this.leaves.findIndex((leaf) => leaf.mark === mark);
    const near = (leaves: Leaf[]): Leaf[] =>
      leaves.filter(
        (leaf) =>
          touches(leaf.bounds, area) &&
          (leaf.mark.kind === "picture" || (leaf.mark.kind === "shape" && leaf.mark.part !== "decoration")),
      );
    return { beneath: near(this.leaves.slice(0, at)), above: near(this.leaves.slice(at + 1)) };
  }

  groundOf(mark: Mark): string {
    const bounds = boundsOf(mark);
    return paintedAt(this.around(mark, bounds).beneath, centreOf(bounds), this.ground).hex;
  }
}

export const isClipped = (groups: GroupMark[], point: Point): boolean =>
  groups.some(({ clip }) => clip && !isInside(clip.d, point, clip.isEvenOdd));

/** A colour as its groups' opacities, masks and filters leave it. */
export function treated(colour: Colour, groups: GroupMark[], point: Point): Colour {
  return groups.reduceRight((own, { opacity = 1, mask, filters = [] }) => {
    const shade = mask && paintedAt(leavesIn(mask.marks), point, CLEAR);
    const through = shade ? shade.alpha * (mask.by === "alpha" ? 1 : greyOf(channelsOf(shade)) / 255) : 1;
    const filtered = filters.reduce((before, filter) => {
      // What a blur or a filter of SVG's leaves at a point is not worked out. It is taken for half.
      if (filter.name === "blur") return faded(before, filter.amount > 4 ? 0.5 : 1);
      if (filter.name === "primitives")
        return faded(
          before,
          /feTurbulence|feGaussianBlur/.test(filter.markup) && !/feMerge/.test(filter.markup) ? 0.5 : 1,
        );
      if (filter.name === "drop-shadow") return before;
      const [{ name, amount }, channels] = [filter, channelsOf(before)];
      const centre = name === "brightness" ? 0 : name === "contrast" ? 127.5 : greyOf(channels);
      const factor = name === "grayscale" ? Math.max(0, 1 - amount) : amount;
      return fromChannels(
        channels.map((value) => centre + (value - centre) * factor),
        before.alpha,
      );
    }, own);
    return faded(filtered, opacity * through);
  }, colour);
}

const greyOf = ([red = 0, green = 0, blue = 0]: number[]): number => 0.2126 * red + 0.7152 * green + 0.0722 * blue;

const BLENDS: Record<string, (top: number, under: number) => number> = {
  multiply: (top, under) => top * under,
  screen: (top, under) => top + under - top * under,
  darken: Math.min,
  lighten: Math.max,
  overlay: (top, under) => (under < 0.5 ? 2 * top * under : 1 - 2 * (1 - top) * (1 - under)),
  "soft-light": (top, under) => (1 - 2 * top) * under * under + 2 * top * under,
};

export function blended(top: Colour, under: Colour, groups: GroupMark[]): Colour {
  const blend = BLENDS[groups.find((group) => group.blend)?.blend ?? ""];
  if (!blend || !under.alpha) return over(top, under);
  const beneath = channelsOf(under);
  return over(
    fromChannels(
      channelsOf(top).map((value, index) => 255 * blend(value / 255, (beneath[index] ?? 0) / 255)),
      top.alpha,
    ),
    under,
  );
}

export function paintedAt(leaves: Leaf[], point: Point, ground: Colour): Colour {
  let colour = ground;
  const [x, y] = point;
  for (const { mark, groups, bounds } of leaves) {
    if (x < bounds.x || y < bounds.y || x > bounds.x + bounds.width || y > bounds.y + bounds.height) continue;
    const own = colourOfMark(mark, point);
    if (own.alpha && !isClipped(groups, point)) colour = blended(treated(own, groups, point), colour, groups);
  }
  return colour;
}

function colourOfMark(mark: Leaf["mark"], onPage: Point): Colour {
  if (mark.kind !== "shape" && mark.kind !== "picture") return CLEAR;
  const point = apply(inverse(mark.matrix), onPage);
  if (mark.kind === "shape") {
    const fill = mark.fill && isInside(mark.d, point, mark.isEvenOdd) ? colourOfFill(mark.fill, point) : CLEAR;
    return mark.stroke && isOnStroke(mark, point) ? over(colourOfFill(mark.stroke.fill, point), fill) : fill;
  }
  const { x, y, width, height } = mark.frame;
  const [column = 0, row = 0] = [(point[0] - x) / width, (point[1] - y) / height].map((share) =>
    Math.floor(share * CELLS),
  );
  const start = 4 * (row * CELLS + column);
  const [red = 0, green = 0, blue = 0, alpha = 0] =
    column >= 0 && column < CELLS && row >= 0 ? (pixels.get(mark.picture)?.subarray(start, start + 4) ?? []) : [];
  return fromChannels([red, green, blue], alpha / 255);
}

const wrapped = (value: number, period: number): number => ((value % period) + period) % period;

export function colourOfFill(fill: Fill, inShape: Point): Colour {
  if (fill.kind === "solid") return fill.colour;
  const [x, y] = apply(inverse(fill.matrix), inShape);
  if (fill.kind === "pattern")
    return paintedAt(
      leavesIn(fill.marks),
      [wrapped(x - fill.tile.x, fill.tile.width), wrapped(y - fill.tile.y, fill.tile.height)],
      CLEAR,
    );
  const [dx, dy] = fill.kind === "linear" ? [fill.to[0] - fill.from[0], fill.to[1] - fill.from[1]] : [0, 0];
  const offset =
    fill.kind === "linear"
      ? ((x - fill.from[0]) * dx + (y - fill.from[1]) * dy) / (dx * dx + dy * dy || 1)
      : Math.hypot(x - fill.centre[0], y - fill.centre[1]) / fill.radius;
  return colourAlong(
    fill.stops,
    fill.spread === "pad"
      ? offset
      : fill.spread === "repeat"
        ? wrapped(offset, 1)
        : 1 - Math.abs(1 - wrapped(offset, 2)),
  );
}

function isOnStroke({ d, stroke }: ShapeMark, [x, y]: Point): boolean {
  const reach = (stroke?.width ?? 0) / 2;
  const dash = stroke?.dash ?? [];
  const period = dash.reduce((total, length) => total + length, 0);
  for (const points of polygonsOf(d)) {
    let walked = stroke?.dashOffset ?? 0;
    for (let index = 1; index < points.length; index++) {
      const [[ax, ay], [bx, by]] = [points[index - 1] as Point, points[index] as Point];
      const length = Math.hypot(bx - ax, by - ay);
      const along = length ? Math.max(0, Math.min(length, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / length)) : 0;
      const share = length ? along / length : 0;
      if (Math.hypot(x - ax - (bx - ax) * share, y - ay - (by - ay) * share) <= reach) {
        let left = period ? wrapped(walked + along, period) : 0;
        const step = dash.findIndex((part) => {
          left -= part;
          return left < 0;
        });
        if (!period || step % 2 === 0) return true;
      }
      walked += length;
    }
  }
  return false;
}
