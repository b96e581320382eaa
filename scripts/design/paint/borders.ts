// Borders and outlines.
import { best } from "../../base/lists.ts";
import type { Colour, Mark, ShapeMark, Stroke } from "../../scene/artwork.ts";
import { between, distance } from "../../scene/contours.ts";
import { centreOf } from "../../scene/geometry.ts";
import { cornersOf, type Matrix } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import type { Edges, Style } from "../css/style.ts";
import {
  evenly,
  isSquare,
  pathOf,
  pathShape,
  pathUnder,
  pointText,
  polygonPath,
  type Rounded,
  shapeOf,
  shrunk,
  square,
} from "../outlines.ts";
import { grouped, solid } from "./groups.ts";

export interface Side {
  width: number;
  manner: string;
  colour: Colour;
}

/** Of `outline`, or a side such as `border-top`. */
export const sideOf = (style: Style, line: string, width: number = style.lineWidth(line)): Side => ({
  width,
  manner: style.get(`${line}-style`),
  colour: style.colour(`${line}-color`),
});

function strokeOf({ width, manner, colour }: Side): Stroke {
  const isThin = width < 3;
  const dash =
    manner === "dashed"
      ? [width * (isThin ? 3 : 2), width * (isThin ? 2 : 1)]
      : width <= 3
        ? [width, width]
        : [0, 2 * width];
  const isBroken = manner === "dashed" || manner === "dotted";
  return {
    fill: { kind: "solid", colour },
    width,
    join: "miter",
    cap: isBroken && !dash[0] ? "round" : "butt",
    ...(isBroken && { dash }),
  };
}

const isLike = (a: Side, b: Side): boolean =>
  a.manner === b.manner && a.colour.hex === b.colour.hex && a.colour.alpha === b.colour.alpha;

/** `sides` run clockwise from the top. */
export function borderOf(edge: Rounded, sides: Side[], matrix: Matrix): Mark[] {
  const drawn = sides.filter(({ width }) => width);
  const [first] = drawn;
  if (!first || drawn.every(({ colour }) => !colour.alpha)) return [];
  const widths = (share: number): Edges => sides.map(({ width }) => width * share) as Edges;
  if (drawn.some(({ manner, width }) => manner === "double" && width >= 3)) {
    const thin = sides.map((side) =>
      side.manner === "double" ? { ...side, manner: "solid", width: Math.round(side.width / 3) } : side,
    );
    const gaps = sides.map((side, index) => side.width - (thin[index]?.width ?? 0)) as Edges;
    return [...borderOf(edge, thin, matrix), ...borderOf(shrunk(edge, gaps), thin, matrix)];
  }
  const isAlike = drawn.every((side) => isLike(side, first));
  const isStroked = isSquare(edge) || edge.radii.every(([x]) => x >= first.width / 2);
  // Thick dashes are fitted to each side, so that they meet in the corners.
  const isFitted = isSquare(edge) && first.manner !== "solid" && first.width > 2;
  if (isAlike && isStroked && !isFitted && sides.every(({ width }) => width === first.width))
    return [shapeOf(shrunk(edge, evenly(first.width / 2)), matrix, { stroke: strokeOf(first) })];
  const inner = shrunk(edge, widths(1));
  const ring = ({ colour }: Side): ShapeMark => ({
    ...shapeOf(edge, matrix, { fill: solid(colour), isEvenOdd: true, corner: undefined }),
    d: pathOf(edge) + pathOf(inner),
  });
  if (isAlike && !isSquare(edge) && first.manner === "solid") return [ring(first)];
  const [outside, inside, middle] = [edge, inner, shrunk(edge, widths(0.5))].map(({ rect }) =>
    cornersOf(rect),
  ) as Point[][];
  return sides.flatMap((side, index): Mark[] => {
    if (!side.width || !side.colour.alpha) return [];
    const ends = (corners: Point[] = []): [Point, Point] => [
      corners[index] ?? [0, 0],
      corners[(index + 1) % 4] ?? [0, 0],
    ];
    const [[a, b], [d, c]] = [ends(outside), ends(inside)];
    const isBroken = side.manner === "dashed" || side.manner === "dotted";
    if (!isSquare(edge)) {
      const half = Math.min(edge.rect.width, edge.rect.height) / 2;
      const far = (from: Point, to: Point): Point =>
        between(from, to, half / Math.max(1, Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])));
      const clip = { d: pathUnder(matrix, polygonPath([a, b, far(b, c), centreOf(edge.rect), far(a, d)])) };
      return grouped([isBroken ? shapeOf(shrunk(edge, widths(0.5)), matrix, { stroke: strokeOf(side) }) : ring(side)], {
        clip,
      });
    }
    if (isBroken) {
      const stroke = strokeOf(side);
      const [[dash = 0, gap = 0] = [], [start]] = [stroke.dash, ends(middle)];
      const [from, to] = [a, b].map(([x, y]): Point => (index % 2 ? [start[0], y] : [x, start[1]])) as [Point, Point];
      const [whole, rim] = [distance(from, to), dash ? 0 : side.width / 2];
      const gapAt = (steps: number): number => (whole - 2 * rim - dash) / steps - dash;
      const fewer = Math.max(1, Math.floor((whole - 2 * rim - dash) / (dash + gap)));
      const fitted = best([gapAt(fewer + 1), gapAt(fewer)], (one) => -Math.abs(one - gap)) ?? gap;
      const line = [between(from, to, rim / whole), between(to, from, (rim - 0.01) / whole)];
      stroke.dash = [dash, Math.max(0.5, fitted)];
      return whole ? [pathShape(`M${line.map(pointText).join("L")}`, matrix, { stroke })] : [];
    }
    const shape = pathShape(polygonPath([a, b, c, d]), matrix, { fill: solid(side.colour) });
    const isPlain = [3, 1].every((step) => {
      const next = sides[(index + step) % 4];
      return !next?.width || (next.colour.hex === side.colour.hex && next.colour.alpha + side.colour.alpha === 2);
    });
    return [isPlain ? shapeOf(square(shape.bounds), matrix, { fill: shape.fill }) : shape];
  });
}

export function outlineMarks(style: Style, edge: Rounded, matrix: Matrix): Mark[] {
  if (!style.lineWidth("outline")) return [];
  const side = sideOf(style, "outline");
  return borderOf(
    shrunk(edge, evenly(-side.width - (style.amount("outline-offset") ?? 0))),
    [side, side, side, side],
    matrix,
  );
}
