// The shadows of a box. A soft one is drawn as bands, which stay shapes in a PDF and take no time.
import type { Mark, Shadow, ShapeMark } from "../../scene/artwork.ts";
import { around } from "../../scene/geometry.ts";
import type { Matrix } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import {
  evenly,
  isSquare,
  moved,
  overlapOf,
  pathOf,
  pathUnder,
  type Rounded,
  shapeOf,
  shrunk,
  square,
  withRadii,
} from "../outlines.ts";
import { grouped, outlineOf, solid } from "./groups.ts";

/** From the outside in: how far each band reaches past the sharp edge, and its alpha over the bands beneath it. */
function bandsOf({ blur, colour }: Shadow): { reach: number; alpha: number }[] {
  const count = blur ? Math.round(Math.max(3, Math.min(28, blur * 1.5, colour.alpha * 110))) : 1;
  let covered = 0;
  return Array.from({ length: count }, (_, index) => {
    const share = (index + 0.5) / count;
    const wanted = (colour.alpha * (index + 1)) / count;
    const alpha = (wanted - covered) / (1 - covered);
    covered = wanted;
    // The logistic curve is near enough to the bell's integral.
    return { reach: (blur / 2) * (Math.log((1 - share) / share) / 1.75), alpha };
  });
}

/** `isCovered`: an opaque box lies over it. */
export function castBy(edge: Rounded, shadow: Shadow, matrix: Matrix, isCovered: boolean): Mark[] {
  const sharp = shrunk(moved(edge, shadow.x, shadow.y), evenly(-shadow.spread));
  const bands = bandsOf(shadow).map(({ reach, alpha }) => {
    const { rect, radii } = shrunk(sharp, evenly(-reach));
    const least = shadow.blur ? Math.max(0, reach + shadow.blur * 0.45) : 0;
    const [a, b, c, d] = radii.map(([x, y]): Point => [Math.max(x, least), Math.max(y, least)]) as [
      Point,
      Point,
      Point,
      Point,
    ];
    return shapeOf(withRadii(rect, [a, b, c, d]), matrix, { fill: solid({ hex: shadow.colour.hex, alpha }) });
  });
  if (isCovered) return bands;
  const all = square(around([edge.rect, ...bands.map(({ bounds }) => bounds)], 1));
  return grouped(bands, { clip: { d: pathUnder(matrix, pathOf(all) + pathOf(edge)), isEvenOdd: true } });
}

export function insetShadow(edge: Rounded, shadow: Shadow, matrix: Matrix): Mark[] {
  const hole = shrunk(moved(edge, shadow.x, shadow.y), evenly(shadow.spread));
  const isContained = isSquare(edge) || (!shadow.x && !shadow.y && !shadow.blur);
  const bands = bandsOf(shadow).map(({ reach, alpha }): ShapeMark => {
    const own = shrunk(hole, evenly(reach));
    const [outer, inner] = isContained
      ? [edge, { ...own, rect: overlapOf(own.rect, edge.rect) }]
      : [square(around([edge.rect, own.rect])), own];
    const fill = solid({ hex: shadow.colour.hex, alpha });
    return shapeOf(outer, matrix, { fill, isEvenOdd: true, corner: undefined, d: pathOf(outer) + pathOf(inner) });
  });
  return isContained ? bands : grouped(bands, { clip: outlineOf(edge, matrix) });
}

export const isOpaque = ({ fill }: ShapeMark): boolean =>
  fill?.kind === "solid"
    ? fill.colour.alpha === 1
    : !!fill && fill.kind !== "pattern" && fill.stops.every(({ colour }) => colour.alpha === 1);

/** The soft shadows of a shape as marks to draw before it. */
export function softShadowsOf(shape: ShapeMark): Mark[] {
  const own = shape.radii ? { rect: shape.bounds, radii: shape.radii } : square(shape.bounds);
  const edge = shrunk(own, evenly(-(shape.stroke?.width ?? 0) / 2));
  return (shape.shadows ?? []).toReversed().flatMap((shadow) => castBy(edge, shadow, shape.matrix, isOpaque(shape)));
}
