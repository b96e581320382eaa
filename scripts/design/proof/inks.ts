// The rectangles that letters really cover, of markup's text and of a block's alike.
import type { Position } from "../../base/finding.ts";
import type { Lettering, Piece, TextMark } from "../../scene/artwork.ts";
import type { Rect } from "../../scene/geometry.ts";
import { boundsUnder, IDENTITY, type Matrix, scaleOf } from "../../scene/matrix.ts";
import { textsIn } from "../../scene/spill.ts";
import { hasHan } from "../../text/language.ts";
import type { Element } from "../markup/elements.ts";
import type { Leaf } from "./painted.ts";
import type { Shown } from "./shown.ts";

export interface Ink {
  text: string;
  at: Position;
  element: Element;
  leaf: Leaf;
  /** In its own space, from the top of the capitals to the baseline. */
  rect: Rect;
  matrix: Matrix;
  /** On the page, as is `size`. */
  bounds: Rect;
  size: number;
  /** Absent in a block, whose colours and sizes are sound by themselves. */
  lettering?: Lettering;
  line: number;
}

export const hasWords = (text: string): boolean => /[\p{L}\d]/u.test(text);

export function inkRect({ text, x, baseline, width, family, span: { lettering } }: Piece): Rect {
  const { size, tracking, wordSpacing } = lettering;
  const space = size * (family.generic === "monospace" ? 0.6 : 0.24) + tracking + wordSpacing;
  // A Chinese stop or bracket fills only half of its square.
  const before =
    (text.length - text.trimStart().length) * space + (/^[（《「“]/.test(text) && hasHan(text) ? size / 2 : 0);
  const after =
    (text.length - text.trimEnd().length) * space +
    (/[，。、；：）》」]$/.test(text) ? size / 2 : 0) +
    Math.max(0, tracking);
  const [above, below] = hasHan(text) ? [0.8, 0.06] : [/[^acegmnopqrsuvwxyz\s.,]/.test(text) ? 0.7 : 0.52, 0];
  const side = Math.min(size * 0.05, width / 8);
  return {
    x: x + before + side,
    width: Math.max(1, width - before - after - 2 * side),
    y: baseline - above * size,
    height: (above + below) * size,
  };
}

export const sizeOf = ({ matrix }: TextMark, { span }: Piece): number => span.lettering.size * scaleOf(matrix);

export function inksOf({ painted, record, blocks }: Shown): Ink[] {
  return painted.leaves.flatMap((leaf): Ink[] => {
    const { mark } = leaf;
    if (mark.kind === "text")
      return mark.pieces.flatMap((piece) => {
        const { text, span, line } = piece;
        const { element } = record.owners.get(span) ?? {};
        const [rect, { matrix }] = [inkRect(piece), mark];
        const place = { rect, matrix, bounds: boundsUnder(matrix, rect), size: sizeOf(mark, piece) };
        return element && text.trim()
          ? { ...place, text, element, leaf, line, at: span.at, lettering: span.lettering }
          : [];
      });
    const block = blocks.find((one) => one.mark === mark);
    if (!block) return [];
    const {
      element,
      placed,
      mark: { frame },
    } = block;
    return textsIn(placed).flatMap(({ x, y, runs, node }) =>
      runs.map(({ text, ...run }) => {
        const rect = {
          x: frame.x + x + run.x,
          y: frame.y + y + run.y + run.height * 0.22,
          width: run.width,
          height: run.height * 0.58,
        };
        return {
          text,
          element,
          leaf,
          rect,
          bounds: rect,
          matrix: IDENTITY,
          at: element.at,
          size: node.style.size as number,
          line: 0,
        };
      }),
    );
  });
}
