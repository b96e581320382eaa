// All that a box paints beneath its content: shadows, background and border.
import type { Mark, Radii } from "../../scene/artwork.ts";
import type { Rect } from "../../scene/geometry.ts";
import type { Matrix } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import { CORNERS, SIDES } from "../accepted/properties.ts";
import { amountOf } from "../css/numbers.ts";
import type { Style } from "../css/style.ts";
import { tokensOf } from "../css/tokens.ts";
import { shadowsIn } from "../lettering.ts";
import { evenly, type Rounded, shapeOf, shrunk, snapped, withRadii } from "../outlines.ts";
import { type Boxes, type FindPicture, layerMarks } from "./backgrounds.ts";
import { borderOf, sideOf } from "./borders.ts";
import { castBy, insetShadow, isOpaque } from "./shadows.ts";

export function edgeOf(style: Style, rect: Rect): Rounded {
  const radii = CORNERS.map((corner): Point => {
    const [across, down = across] = tokensOf(style.get(`border-${corner}-radius`));
    return [
      Math.max(0, amountOf(across?.source, rect.width) ?? 0),
      Math.max(0, amountOf(down?.source, rect.height) ?? 0),
    ];
  });
  return withRadii(rect, radii as unknown as Radii);
}

/** `basis` is what a percentage of padding is taken of. */
export function boxesOf(style: Style, rect: Rect, basis: number): Boxes {
  const edge = edgeOf(style, snapped(rect));
  const padded = shrunk(edge, style.borders);
  return { "border-box": edge, "padding-box": padded, "content-box": shrunk(padded, style.edges("padding", basis)) };
}

export const isDecorated = (style: Style): boolean =>
  ["background-color", "background-image", "box-shadow"].some((name) => style.isSet(name)) ||
  style.borders.some(Boolean);

export function decorationOf(style: Style, boxes: Boxes, matrix: Matrix, findPicture: FindPicture): Mark[] {
  const edge = boxes["border-box"];
  if (!isDecorated(style) || style.isSet("visibility")) return [];
  const hasArea = edge.rect.width > 0 && edge.rect.height > 0;
  const ground = hasArea ? layerMarks("background", style, boxes, matrix, findPicture) : [];
  const shadows = style.isSet("box-shadow") ? shadowsIn(style.get("box-shadow"), style) : [];
  const insets = shadows
    .filter(({ isInset }) => isInset)
    .reverse()
    .flatMap((shadow) => insetShadow(boxes["padding-box"], shadow, matrix));
  const border = borderOf(
    edge,
    SIDES.map((side) => sideOf(style, `border-${side}`)),
    matrix,
  );
  const [base] = ground;
  const body =
    base?.kind === "shape" && (base.bounds === edge.rect || base.bounds === boxes["padding-box"].rect)
      ? base
      : undefined;
  const [line] = border;
  const stroke = border.length === 1 && line?.kind === "shape" && line.corner !== undefined ? line.stroke : undefined;
  // One shape with a fill and a line is what a person would have drawn.
  const isOne =
    body &&
    stroke?.fill.kind === "solid" &&
    stroke.fill.colour.alpha === 1 &&
    !stroke.dash &&
    ground.length === 1 &&
    !insets.length;
  const marks = isOne
    ? [shapeOf(shrunk(edge, evenly(stroke.width / 2)), matrix, { fill: body.fill, stroke })]
    : [...ground, ...insets, ...border];

  const outer = shadows.filter(({ isInset }) => !isInset);
  const [soft, sharp] = [outer.filter(({ blur }) => blur), outer.filter(({ blur }) => !blur)];
  const rings = sharp.reverse().flatMap((shadow) => castBy(edge, shadow, matrix, !!body && isOpaque(body)));
  if (!soft.length) return [...rings, ...marks];
  const [first] = marks;
  if (body && first?.kind === "shape" && !rings.length) {
    const { radii } = isOne ? shrunk(edge, evenly(stroke.width / 2)) : edge;
    return [{ ...first, shadows: soft, radii }, ...marks.slice(1)];
  }
  return [shapeOf(edge, matrix, { shadows: soft, radii: edge.radii }), ...rings, ...marks];
}
