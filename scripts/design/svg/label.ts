// The words of an SVG `text`, and where each stands once it is measured.
import type { Piece, Span } from "../../scene/artwork.ts";
import { amountOf, inPixels } from "../css/numbers.ts";
import type { Style } from "../css/style.ts";
import { metricsOf } from "../font-metrics.ts";
import type { Setting } from "../layout/setting.ts";
import { letteringOf, transformed } from "../lettering.ts";
import { type Element, isElement } from "../markup/elements.ts";

type Moves = Partial<Record<"x" | "y" | "dx" | "dy", string>>;

export interface LabelPart {
  span: Span;
  style: Style;
  element: Element;
  moves: Moves;
  /** Both are set once it is measured. */
  pieces: Piece[];
  width: number;
}

export interface Label {
  element: Element;
  parts: LabelPart[];
}

export function labelOf(text: Element, outer: Style, setting: Setting, onHidden: (element: Element) => void): Label {
  const parts: LabelPart[] = [];
  let moves: Moves = {};
  const read = (element: Element, style: Style): void => {
    for (const name of ["x", "y", "dx", "dy"] as const) {
      const [first, more] =
        element.attributes
          .get(name)
          ?.trim()
          .split(/[\s,]+/) ?? [];
      const em = style.fontSize;
      if (first) moves[name] = inPixels(first, { em, rem: 16, ch: em / 2, ex: em / 2, vw: 0, vh: 0 });
      if (more)
        setting.report(
          "markup-unsupported",
          element.at,
          `Only the first value of ${name} is drawn.`,
          "Use a <tspan> for each place.",
        );
    }
    if (style.isSet("writing-mode"))
      setting.report(
        "markup-unsupported",
        element.at,
        "writing-mode is not drawn in SVG.",
        "Use a <tspan> for each line, or a transform.",
      );
    for (const child of element.children) {
      if (isElement(child)) {
        const own = setting.cascade.styleOf(child, style);
        if (own.get("display") === "none") onHidden(child);
        else read(child, own);
        continue;
      }
      const before = parts.at(-1)?.span.text.at(-1) ?? " ";
      const words = child.text.replace(/[ \t\n]+/g, " ").replace(before === " " ? /^ / : /^$/, "");
      if (!words) continue;
      const line = child.at.line + (/^\s*/.exec(child.text)?.[0].split("\n").length ?? 1) - 1;
      const span = {
        text: transformed(words, style, before),
        at: { ...child.at, line },
        lettering: letteringOf(style, setting.fonts),
      };
      parts.push({ span, style, element, moves, pieces: [], width: 0 });
      moves = {};
    }
  };
  read(text, outer);
  const last = parts.at(-1);
  if (last) last.span.text = last.span.text.trimEnd();
  return { element: text, parts: parts.filter(({ span }) => span.text) };
}

/** How far below the stated y the letters stand. */
function dropOf({ style, span: { lettering } }: LabelPart): number {
  const { ascent, descent, xHeight } = metricsOf(lettering.families[0]);
  const drops: Record<string, number> = {
    ...{ middle: xHeight / 2, central: (ascent - descent) / 2, hanging: ascent * 0.8 },
    ...{ "text-before-edge": ascent, "text-after-edge": -descent },
  };
  return (drops[style.get("dominant-baseline")] ?? 0) * lettering.size;
}

/** The label's lines: each starts where the markup states a place. */
export function linesOf(
  { parts }: Label,
  viewport: { width: number; height: number },
): { parts: LabelPart[]; pieces: Piece[] }[] {
  const lines: { parts: LabelPart[]; pieces: Piece[]; start: number; end: number }[] = [];
  let [x, y] = [0, 0];
  for (const part of parts) {
    const { moves } = part;
    x = (amountOf(moves.x, viewport.width) ?? x) + (amountOf(moves.dx, viewport.width) ?? 0);
    y = (amountOf(moves.y, viewport.height) ?? y) + (amountOf(moves.dy, viewport.height) ?? 0);
    if (!lines.length || moves.x || moves.y) lines.push({ parts: [], pieces: [], start: x, end: x });
    const line = lines.at(-1);
    if (!line) continue;
    line.parts.push(part);
    line.pieces.push(
      ...part.pieces.map((piece) => ({ ...piece, line: 0, x: x + piece.x, baseline: y + dropOf(part) })),
    );
    x += part.width;
    line.end = x;
  }
  for (const { parts: own, pieces, start, end } of lines) {
    const share = ["start", "middle", "end"].indexOf(own[0]?.style.get("text-anchor") ?? "start") / 2;
    for (const piece of pieces) piece.x -= (end - start) * share;
  }
  return lines;
}
