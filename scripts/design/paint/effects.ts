// What changes an element and all inside it at once: opacity, clips, masks, filters and blending.
import type { Filter, GroupMark, Outline, Radii } from "../../scene/artwork.ts";
import type { Rect } from "../../scene/geometry.ts";
import { compose, type Matrix, scaleOf, translation } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import { amountOf } from "../css/numbers.ts";
import type { Edges, Style } from "../css/style.ts";
import { addressOf, sourceOf, splitAt, type Token, tokensOf } from "../css/tokens.ts";
import { shadowsIn } from "../lettering.ts";
import { ellipseIn, inset, pathUnder, polygonPath, square, withRadii } from "../outlines.ts";
import { soundPath } from "../svg/shapes.ts";
import { type FindPicture, layerMarks } from "./backgrounds.ts";
import { outlineOf } from "./groups.ts";
import { placeOf } from "./places.ts";

export type Effects = Pick<GroupMark, "opacity" | "clip" | "mask" | "filters" | "blend">;

const EFFECTS = ["clip-path", "mask-image", "filter", "mix-blend-mode"];
export const hasEffects = (style: Style): boolean =>
  style.share("opacity") < 1 || EFFECTS.some((name) => style.isSet(name));

function clipOf({ text, args }: Token, frame: Rect, matrix: Matrix): Outline | undefined {
  const { x, y, width, height } = frame;
  const cut = (word: string): [Token[], Token[]] => {
    const at = args.findIndex((token) => token.text === word);
    return at < 0 ? [args, []] : [args.slice(0, at), args.slice(at + 1)];
  };
  const isEvenOdd = args[0]?.text === "evenodd";
  const fromCorner = compose(matrix, translation(x, y));
  if (text === "path") return { d: pathUnder(fromCorner, soundPath(args.at(-1)?.text ?? "")), isEvenOdd };
  if (text === "polygon") {
    const pairs = splitAt(args, "comma").filter((pair) => pair.length === 2);
    const points = pairs.map(
      ([across, down]): Point => [amountOf(across?.source, width) ?? 0, amountOf(down?.source, height) ?? 0],
    );
    return { d: pathUnder(fromCorner, polygonPath(points)), isEvenOdd };
  }
  if (text === "inset") {
    const [sides, corners] = cut("round");
    const four = ([a, b = a, c = a, d = b]: Token[]): (string | undefined)[] =>
      [a, b, c, d].map((token) => token?.source);
    const edges = four(sides).map((side, index) => amountOf(side, index % 2 ? width : height) ?? 0) as Edges;
    const radii = four(corners).map((radius): Point => [amountOf(radius, width) ?? 0, amountOf(radius, height) ?? 0]);
    return outlineOf(withRadii(inset(frame, edges), radii as unknown as Radii), matrix);
  }
  if (text !== "circle" && text !== "ellipse") return undefined;
  const [[first, second], place] = cut("at");
  const [left, top] = placeOf(place, width, height);
  const [across, down] = [Math.min(left, width - left), Math.min(top, height - top)];
  const radius = amountOf(first?.source, Math.hypot(width, height) / Math.SQRT2) ?? Math.min(across, down);
  const [rx, ry] =
    text === "circle"
      ? [radius, radius]
      : [amountOf(first?.source, width) ?? across, amountOf(second?.source, height) ?? down];
  return outlineOf(
    ellipseIn({ x: x + left - rx, y: y + top - ry, width: 2 * Math.abs(rx), height: 2 * Math.abs(ry) }),
    matrix,
  );
}

function filterOf({ text, args }: Token, style: Style, zoom: number): Filter[] {
  if (text === "drop-shadow")
    return shadowsIn(sourceOf(args), style).map(({ x, y, blur, colour }) => ({
      name: "drop-shadow",
      // Here CSS means the standard deviation itself.
      shadow: { x: x * zoom, y: y * zoom, blur: 2 * blur * zoom, spread: 0, colour },
    }));
  const amount = Math.max(0, amountOf(args[0]?.source, 1) ?? 1);
  if (text === "blur") return amount ? [{ name: text, amount: Math.min(300, amount * zoom) }] : [];
  return text === "brightness" || text === "contrast" || text === "grayscale" || text === "saturate"
    ? [{ name: text, amount }]
    : [];
}

/** Those that the styles state themselves. What they name with url(#…) is SVG's. */
export function effectsOf(style: Style, frame: Rect, matrix: Matrix, findPicture: FindPicture): Effects {
  if (!hasEffects(style)) return {};
  const [shape] = tokensOf(style.get("clip-path"));
  const isMasked = tokensOf(style.get("mask-image")).some(
    (token) => token.kind === "function" && !addressOf(token)?.startsWith("#"),
  );
  const edge = square(frame);
  const boxes = { "border-box": edge, "padding-box": edge, "content-box": edge };
  const filters = tokensOf(style.get("filter")).flatMap((token) => filterOf(token, style, scaleOf(matrix)));
  return {
    opacity: style.share("opacity") < 1 ? style.share("opacity") : undefined,
    clip: shape && clipOf(shape, frame, matrix),
    mask: isMasked ? { marks: layerMarks("mask", style, boxes, matrix, findPicture), by: "alpha" } : undefined,
    filters: filters.length ? filters : undefined,
    blend: style.isSet("mix-blend-mode") ? style.get("mix-blend-mode") : undefined,
  };
}
