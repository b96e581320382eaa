// A measured text as paragraphs of runs, with the room that it may take in another font.
import { groupBy, largest, smallest } from "../../../base/lists.ts";
import { boundsOf, reachOf } from "../../../design/outlines.ts";
import { hasWords, inkRect } from "../../../design/proof/inks.ts";
import type { Mark, Piece, Span, TextMark } from "../../../scene/artwork.ts";
import { around, bottomOf, type Rect, rightOf, touches } from "../../../scene/geometry.ts";
import { boundsUnder, inverse, isUpright } from "../../../scene/matrix.ts";

export interface Run {
  span: Span;
  /** "\n" is a line break. */
  text: string;
  /** As it was measured. */
  width: number;
  /** It only keeps room free, for a box or for padding in the line. */
  isGap?: boolean;
  /** What is added to each letter, in pixels, so that the run keeps its width. */
  spacing?: number;
}

/** Lines that Office can set as one paragraph. All lengths are in the text's own space. */
export interface Prose {
  mark: TextMark;
  runs: Run[];
  align: TextMark["align"];
  /** The room that its lines may fill. */
  left: number;
  right: number;
  indent: number;
  /** Of each line. */
  baselines: number[];
  size: number;
  /** The width of its longest line. */
  longest: number;
  bullet?: TextMark["bullet"];
  /** Something is drawn behind or under certain words, so they must stay where they are. */
  isPinned: boolean;
  /** How much smaller and tighter it is set, the latter in em. */
  shrink: number;
  tighten: number;
}

const sizeOf = (line: Piece[]): number => largest(line.map(({ span }) => span.lettering.size));
const baselineOf = (line: Piece[]): number =>
  (line.find(({ span }) => !span.lettering.shift && span.lettering.size === sizeOf(line)) ?? line[0])?.baseline ?? 0;

function runsOf(mark: TextMark, lines: Piece[][]): Run[] {
  const runs: Run[] = [];
  const pieces = lines.flat();
  for (const [index, piece] of pieces.entries()) {
    const [{ span }, before] = [piece, pieces[index - 1]];
    const gap = before?.line === piece.line ? piece.x - before.x - before.width : 0;
    if (before && before.line !== piece.line) {
      const written = mark.spans
        .slice(mark.spans.indexOf(before.span), mark.spans.indexOf(span) + 1)
        .map(({ text }) => text)
        .join("");
      const [end, last] = [before.text.trimEnd(), runs.at(-1) as Run];
      const breaks = written.includes(`${end}\n`)
        ? (/^\n+/.exec(written.slice(written.indexOf(`${end}\n`) + end.length))?.[0] ?? "")
        : "";
      if (breaks) last.text = last.text.trimEnd() + breaks;
      else if (before.text === "-" && written.includes("\u00AD")) last.text = last.text.slice(0, -1);
      else if (!before.text.endsWith(" ") && written.includes(`${end} `)) last.text += " ";
    }
    if (gap > span.lettering.size * 0.12) runs.push({ span, text: " ", width: gap, isGap: true });
    const last = runs.at(-1);
    if (last?.span === span && !last.isGap)
      Object.assign(last, { text: last.text + piece.text, width: last.width + piece.width });
    else runs.push({ span, text: piece.text, width: piece.width });
  }
  return runs;
}

/** `others` are all the slide's marks. */
export function proseOf(mark: TextMark, others: Mark[], page: Rect): Prose[] {
  const { frame, align, matrix } = mark;
  const stretches: Piece[][][] = [];
  // A new paragraph begins where the size changes, or where a float ends.
  for (const line of groupBy(mark.pieces, (piece) => piece.line).values()) {
    const open = stretches.at(-1);
    const last = open?.at(-1);
    const hasMoved =
      /left|justify/.test(align) &&
      open &&
      open.length > 1 &&
      Math.abs((line[0]?.x ?? 0) - (last?.[0]?.x ?? 0)) > sizeOf(line);
    if (open && last && Math.abs(sizeOf(line) / sizeOf(last) - 1) < 0.08 && !hasMoved) open.push(line);
    else stretches.push([line]);
  }
  const back = inverse(matrix);
  const near = (isUpright(matrix) ? others : [])
    .filter((other) => other !== mark)
    .map((other) => ({ other, rect: boundsUnder(back, boundsOf(other)) }));
  return stretches.map((lines, index) => {
    const [pieces, size] = [lines.flat(), sizeOf(lines.flat())];
    const ink = around(pieces.map((piece) => ({ ...inkRect(piece), x: piece.x, width: piece.width })));
    const level = near.filter(({ rect }) => rect.y < bottomOf(ink) && bottomOf(rect) > ink.y);
    const holders = [
      ...level.flatMap(({ other, rect }) =>
        other.kind === "shape" && rect.x <= ink.x && rightOf(rect) >= rightOf(ink) ? rect : [],
      ),
      ...(isUpright(matrix) ? [boundsUnder(back, page)] : []),
    ];
    const isSingle = lines.length === 1;
    // A line that has the width of its words may grow a little, where nothing is in its way.
    const give = isSingle ? Math.max(size * 0.25, ink.width * 0.08) : 0;
    const rights = [
      Math.max(rightOf(frame), rightOf(ink) + give),
      ...holders.map((rect) => rightOf(rect) - size * 0.3),
    ];
    const lefts = [Math.min(frame.x, ink.x - give), ...holders.map((rect) => rect.x + size * 0.3)];
    for (const { other, rect } of level) {
      // Two texts share the room between them.
      const part = other.kind === "text" ? 0.45 : 0.7;
      if (rect.x >= rightOf(ink) - 1) rights.push(rightOf(ink) + (rect.x - rightOf(ink)) * part);
      else if (rightOf(rect) <= ink.x + 1) lefts.push(ink.x - (ink.x - rightOf(rect)) * part);
    }
    const [left, right] = [Math.min(ink.x, largest(lefts)), Math.max(rightOf(ink), smallest(rights))];
    const isMiddle = (rect: Rect): boolean =>
      Math.abs(ink.x - rect.x - (rightOf(rect) - rightOf(ink))) < 2.5 && rect.width < ink.width + 8 * size;
    const isCentred =
      align === "center" || (isSingle && frame.width - ink.width < 2 && !mark.bullet && holders.some(isMiddle));
    const both = Math.min(ink.x - left, right - rightOf(ink));
    const start = lines.at(-1)?.[0]?.x ?? ink.x;
    const reach = around(pieces.map(reachOf));
    return {
      ...{
        mark,
        size,
        runs: runsOf(mark, lines),
        baselines: lines.map(baselineOf),
        shrink: 1,
        tighten: 0,
        bullet: index ? undefined : mark.bullet,
      },
      ...(isCentred
        ? { align: "center", left: ink.x - both, right: rightOf(ink) + both, indent: 0 }
        : align === "right"
          ? { align, left, right: rightOf(ink), indent: 0 }
          : { align, left: start, right, indent: (pieces[0]?.x ?? start) - start }),
      longest: ink.width,
      isPinned:
        near.some(
          ({ other, rect }) =>
            touches(rect, reach, other.kind === "text" ? size * 0.3 : 0) &&
            (other.kind === "shape"
              ? other.part === "highlight"
              : other.kind === "text" &&
                !other.role &&
                rect.x >= ink.x - 2 &&
                rect.x < rightOf(ink) &&
                !other.spans.some(({ text }) => hasWords(text))),
        ) || runsOf(mark, lines).some(({ isGap, width }) => isGap && width > size * 0.8),
    };
  });
}
