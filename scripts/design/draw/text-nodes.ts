// Text as Takumi's nodes, each piece where it was measured, so that nothing is laid out twice.
import type { Node } from "@takumi-rs/core";
import type { Gradient, Piece, TextMark } from "../../scene/artwork.ts";
import type { Rect } from "../../scene/geometry.ts";
import {
  apply,
  compose,
  inverse,
  isUpright,
  type Matrix,
  rotation,
  scaleOf,
  scaling,
  translation,
} from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import type { View } from "../../scene/view.ts";
import { hasHan } from "../../text/language.ts";
import { hasItalic } from "../../theme/fonts.ts";
import { cssColour } from "../css/colours.ts";
import { rounded } from "../css/numbers.ts";
import { baselineIn, metricsOf } from "../font-metrics.ts";
import { type EngineStyle, fontStyle } from "../layout/engine-tree.ts";
import { isIdeographic } from "../layout/lines.ts";

/** The engine takes a matrix's own offsets for pixels of the picture, whatever its scale. */
export const transformText = ([a, b, c, d, x, y]: Matrix): string =>
  `translate(${rounded(x)}px,${rounded(y)}px) matrix(${[a, b, c, d].map((value) => value.toFixed(6))},0,0)`;

/** As Chromium slants a font that has no italic. */
const SLANT: Matrix = [1, 0, -0.25, 1, 0, 0];
const STANDS_UPRIGHT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}，。、；：！？]/u;

/** `toPage` leads from the artwork's units to the pixels of the node that holds the text. */
export function textNodes(text: TextMark, toPage: Matrix, view: View): Node[] {
  const matrix = compose(toPage, text.matrix);
  const nodes = text.pieces.flatMap((piece, index) => {
    const next = text.pieces[index + 1];
    // A reader of the PDF must not find two words joined at a line's end.
    const gap =
      next && next.line > piece.line && /[^\s-]$/.test(piece.text) && !hasHan(piece.text.slice(-1)) ? " " : "";
    const start = compose(matrix, translation(piece.x, piece.baseline));
    if (!text.isVertical || !STANDS_UPRIGHT.test(piece.text))
      return pieceNodes({ ...piece, text: piece.text + gap }, start, view);
    const characters = [...piece.text];
    const { size } = piece.span.lettering;
    const { ascent, descent } = metricsOf(piece.family);
    return characters.flatMap((character, at) => {
      const middle = translation((piece.width * at) / characters.length + size / 2, ((descent - ascent) / 2) * size);
      // Stops and commas stand in the upper right of their square.
      const corner = /[，。、]/.test(character) ? 0.6 * size : 0;
      const turned = compose(middle, rotation(-90), translation(corner - size / 2, size * 0.38 - corner));
      const own = STANDS_UPRIGHT.test(character) ? turned : translation((piece.width * at) / characters.length, 0);
      return pieceNodes({ ...piece, text: character, width: size }, compose(start, own), view);
    });
  });
  if (view.purpose !== "pdf") return nodes;
  const tagName = text.role !== "title" ? "p" : view.isPage ? "h1" : "h2";
  return [
    {
      type: "container",
      tagName,
      style: { display: "block", position: "absolute", left: 0, top: 0, margin: 0, width: 1, height: 1 },
      children: nodes,
    },
  ];
}

/** `matrix` starts where the piece does, on its baseline. */
function pieceNodes(piece: Piece, matrix: Matrix, view: View): Node[] {
  const { span, family, text, stretch = 0 } = piece;
  const { lettering, href } = span;
  const { outline, shadows, gradient } = lettering;
  const zoom = scaleOf(matrix);
  const size = lettering.size * zoom;
  if (!(size > 0.2 && size < 20_000)) return [];
  const isSlanted = lettering.isItalic && !hasItalic(family);
  const families = [family, ...lettering.families.filter((other) => other !== family)] as typeof lettering.families;
  const own = {
    ...lettering,
    families,
    isItalic: lettering.isItalic && !isSlanted,
    ...(isIdeographic(text)
      ? { tracking: lettering.tracking + stretch }
      : { wordSpacing: lettering.wordSpacing + stretch }),
  };
  const placed = compose(matrix, scaling(1 / zoom), ...(isSlanted ? [SLANT] : []));
  const isLevel = isUpright(placed) && Math.abs(placed[0] - 1) < 1e-3;
  const { density = 1 } = view;
  // The line is a pixel high, since the PDF engine drops one that crosses the page's foot. Padding gives the box its size.
  const room = gradient || href ? Math.ceil(size * 0.7) : 0;
  // That engine gives turned text to the page on which its baseline would be if its box began at the document's top.
  const above = isLevel || view.purpose !== "pdf" ? room : Math.max(room, Math.round((view.top ?? 0) + matrix[5]));
  const drop = above + baselineIn(density, size * density, family) / density;
  const corner = compose(placed, translation(0, -drop));
  const [left, top] = isLevel ? [Math.floor(corner[4]), Math.floor(corner[5])] : [0, 0];
  const style: EngineStyle = {
    ...fontStyle(own, zoom),
    ...{
      position: "absolute",
      display: "block",
      left,
      top,
      width: "max-content",
      whiteSpace: "pre",
      lineHeight: "1px",
    },
    ...{ paddingTop: above, paddingBottom: room, color: cssColour(lettering.colour), transformOrigin: "0 0" },
    transform: isLevel
      ? `translate(${rounded(corner[4] - left)}px,${rounded(corner[5] - top)}px)`
      : transformText(corner),
  };
  if (gradient) {
    const box = { x: 0, y: 0, width: piece.width * zoom, height: above + room + 1 };
    const toBox = compose(translation(0, drop), scaling(zoom), translation(-piece.x, -piece.baseline));
    Object.assign(style, {
      color: "transparent",
      backgroundImage: gradientText(gradient, toBox, box),
      backgroundClip: "text",
    });
  }
  const cast = shadows?.map(
    ({ x, y, blur, colour }) =>
      `${[x, y, blur].map((length) => `${rounded(length * zoom)}px`).join(" ")} ${cssColour(colour)}`,
  );
  if (cast && view.purpose !== "pdf") style.textShadow = cast.join();
  const stroke = outline && {
    WebkitTextStrokeWidth: `${rounded(outline.width * zoom)}px`,
    WebkitTextStrokeColor: cssColour(outline.colour),
  };
  const node = (more?: EngineStyle): Node =>
    ({ type: "text", text, style: { ...style, ...more }, ...(href && { tagName: "a", attributes: { href } }) }) as Node;
  if (!outline?.isBehind) return [node(stroke)];
  // In a PDF the outline would be a second copy of the words.
  return view.purpose === "pdf" ? [node()] : [node({ ...stroke, strokeLinejoin: "round" }), node()];
}

function gradientText(gradient: Gradient, toBox: Matrix, { width, height }: Rect): string {
  const matrix = compose(toBox, gradient.matrix);
  const stops = (at: (offset: number) => number): string =>
    gradient.stops.map(({ offset, colour }) => `${cssColour(colour)} ${rounded(at(offset) * 100)}%`).join();
  if (gradient.kind === "radial") {
    const [x, y] = apply(matrix, gradient.centre).map(rounded);
    const [across, down] = [matrix[0], matrix[3]].map((scale) => rounded(Math.abs(scale) * gradient.radius));
    return `radial-gradient(${across}px ${down}px at ${x}px ${y}px,${stops((offset) => offset)})`;
  }
  const { from, to } = gradient;
  const [back, dx, dy] = [inverse(matrix), to[0] - from[0], to[1] - from[1]];
  const offsetAt = (point: Point): number => {
    const [x, y] = apply(back, point);
    return ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy || 1);
  };
  const [across, down] = [offsetAt([1, 0]) - offsetAt([0, 0]), offsetAt([0, 1]) - offsetAt([0, 0])];
  const span = Math.abs(across) * width + Math.abs(down) * height || 1;
  const middle = offsetAt([width / 2, height / 2]);
  return `linear-gradient(${rounded((Math.atan2(across, -down) * 180) / Math.PI)}deg,${stops((offset) => 0.5 + (offset - middle) / span)})`;
}
