// From an SVG's figures to marks.
import { once } from "../../base/lists.ts";
import { type Fill, leavesOf, type Mark, type ShapeMark, type TextMark } from "../../scene/artwork.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import { boundsUnder, compose, IDENTITY, type Matrix, translation } from "../../scene/matrix.ts";
import { CLEAR } from "../css/colours.ts";
import { isTransformed } from "../layout/box.ts";
import { nameOf } from "../markup/elements.ts";
import { pathUnder, reachOf, square } from "../outlines.ts";
import { type Effects, effectsOf, hasEffects } from "../paint/effects.ts";
import { colourAlong } from "../paint/gradients.ts";
import { clipped, grouped } from "../paint/groups.ts";
import { transformOf } from "../paint/places.ts";
import { isSized, type PaintRecord } from "../paint/record.ts";
import { linesOver } from "../paint/text.ts";
import { MARKUP_LIMITS, PastLimit } from "../report.ts";
import type { SvgNode } from "./figure.ts";
import { filterFrom } from "./filters.ts";
import { type Label, linesOf } from "./label.ts";
import { markersOn } from "./markers.ts";
import { type Canvas, fillOf, regionOf, strokeOf } from "./paints.ts";
import { lengthIn, shapeFrom, type Viewport } from "./shapes.ts";
import { fittedInto, viewBoxOf } from "./viewport.ts";

interface Scope {
  viewport: Viewport;
  /** Inside a definition, whose text is not drawn. For a clip, paints do not matter either. */
  within?: "definition" | "clip";
  contextStroke?: Fill;
}

/** The marks of an outermost `svg` that is shown in `frame`. */
export function paintSvg(figure: SvgNode, frame: Rect, matrix: Matrix, record: PaintRecord): Mark[] {
  const viewport = viewBoxOf(figure.element) ?? frame;
  return new SvgPainter(record).children(figure, compose(matrix, fittedInto(figure.element, frame)), { viewport });
}

class SvgPainter {
  private count = 0;
  /** Shapes that look the same wherever their symbol is used. */
  private readonly plain = new Map<SvgNode, { shape: ShapeMark; viewport: Viewport }>();

  constructor(private readonly record: PaintRecord) {}

  children({ children }: SvgNode, matrix: Matrix, scope: Scope): Mark[] {
    return children.flatMap((child) => this.figure(child, matrix, scope));
  }

  private figure(figure: SvgNode, outer: Matrix, scope: Scope): Mark[] {
    const { element, style } = figure;
    const known = scope.within ? undefined : this.plain.get(figure);
    if (known && known.viewport.width === scope.viewport.width && ++this.count < MARKUP_LIMITS.elements * 3)
      return [{ ...known.shape, matrix: outer }];
    if (++this.count > MARKUP_LIMITS.elements * 3)
      throw new PastLimit(
        `With its markers, patterns and masks, the drawing has more than ${MARKUP_LIMITS.elements * 3} parts.`,
        element.at,
      );
    const bounds = once(() => this.boundsOf(figure, scope));
    const frame = isTransformed(style) && style.isSet("transform-box") ? bounds() : { ...scope.viewport, x: 0, y: 0 };
    const matrix = compose(outer, transformOf(style, frame, "0 0"));
    if (!matrix.every((value) => Math.abs(value) < 1e7)) return [];
    const marks = this.own(figure, matrix, scope);
    if (scope.within === "clip") return marks;
    if (isSized(element) && !scope.within) {
      const [across, down] = [Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3])];
      this.record.sized.push({ element, marks, width: bounds().width * across, height: bounds().height * down });
    }
    const [shape] = marks;
    const isPlain =
      !figure.children.length &&
      !figure.references &&
      matrix === outer &&
      !style.isSet("vector-effect") &&
      !isSized(element) &&
      !hasEffects(style);
    if (isPlain && !scope.within && shape?.kind === "shape" && marks.length === 1)
      this.plain.set(figure, { shape, viewport: scope.viewport });
    const effects = hasEffects(style) ? this.effects(figure, bounds, matrix, scope) : {};
    return grouped(marks, { name: nameOf(element), label: element.attributes.get("aria-label"), ...effects });
  }

  /** Of its geometry, in its own space. */
  private boundsOf(figure: SvgNode, scope: Scope): Rect {
    const rects = leavesOf(this.own(figure, IDENTITY, { ...scope, within: "clip" })).flatMap((mark) =>
      mark.kind === "shape" ? boundsUnder(mark.matrix, mark.bounds) : [],
    );
    const pieces = figure.label
      ? linesOf(figure.label, scope.viewport).flatMap((line) => line.pieces.map(reachOf))
      : [];
    return rects.length + pieces.length ? around([...rects, ...pieces]) : { x: 0, y: 0, width: 0, height: 0 };
  }

  private own(figure: SvgNode, matrix: Matrix, scope: Scope): Mark[] {
    const { element, label, children } = figure;
    if (label) return scope.within ? [] : this.label(figure, label, matrix, scope);
    const length = (name: string, from: SvgNode = figure): number | undefined =>
      lengthIn(from.element, name, scope.viewport);
    const [x, y] = [length("x") ?? 0, length("y") ?? 0];
    const port =
      element.tag === "svg"
        ? figure
        : element.tag === "use" && /^(?:symbol|svg)$/.test(children[0]?.element.tag ?? "")
          ? children[0]
          : undefined;
    if (port) {
      const size = (name: "width" | "height"): number => length(name) ?? length(name, port) ?? scope.viewport[name];
      const frame = { x, y, width: size("width"), height: size("height") };
      const viewport = viewBoxOf(port.element) ?? frame;
      const marks = this.children(port, compose(matrix, fittedInto(port.element, frame)), { ...scope, viewport });
      return port.style.get("overflow-x") === "visible" || scope.within === "clip"
        ? marks
        : clipped(marks, square(frame), matrix);
    }
    if (element.tag === "use") return this.children(figure, compose(matrix, translation(x, y)), scope);
    if (element.tag === "g") return this.children(figure, matrix, scope);
    const shape = figure.style.isSet("visibility")
      ? undefined
      : shapeFrom(element, figure.style, scope.viewport, matrix);
    return shape ? this.shape(figure, shape, scope) : [];
  }

  private canvas(scope: Scope): Canvas {
    return {
      ...scope,
      paintInside: (definition, matrix) => this.children(definition, matrix, { ...scope, within: "definition" }),
    };
  }

  private shape(figure: SvgNode, shape: ShapeMark, scope: Scope): Mark[] {
    const { style, element } = figure;
    if (scope.within === "clip") return [{ ...shape, isEvenOdd: style.isSet("clip-rule") }];
    const canvas = this.canvas(scope);
    const fill = element.tag === "line" ? undefined : fillOf(figure, "fill", shape.bounds, canvas);
    const stroke = strokeOf(figure, shape, canvas);
    const painted = { ...shape, fill, stroke, isEvenOdd: style.isSet("fill-rule") };
    const isBehind = fill && stroke && style.get("paint-order").startsWith("stroke");
    const marks = isBehind
      ? [
          { ...painted, fill: undefined },
          { ...painted, stroke: undefined },
        ]
      : fill || stroke
        ? [painted]
        : [];
    return [...marks, ...markersOn(figure, shape, this.canvas({ ...scope, contextStroke: stroke?.fill }).paintInside)];
  }

  private label(figure: SvgNode, label: Label, matrix: Matrix, scope: Scope): Mark[] {
    const canvas = this.canvas(scope);
    return linesOf(label, scope.viewport).flatMap(({ parts, pieces: all }): Mark[] => {
      if (!all.length) return [];
      const frame = around(all.map(reachOf));
      const shown = parts.filter(({ span, style, element }) => {
        const isShown = !style.isSet("visibility") && span.lettering.size > 0;
        if (!isShown) this.record.unseen.push({ text: span.text, at: span.at, element });
        return isShown;
      });
      for (const { span, style, element } of shown) {
        const [fill, stroke] = (["fill", "stroke"] as const).map((property) =>
          fillOf(
            {
              ...figure,
              style,
              references: style.get(property) === figure.style.get(property) ? figure.references : undefined,
            },
            property,
            frame,
            canvas,
          ),
        );
        const tone = (paint: Fill | undefined): typeof CLEAR =>
          paint?.kind === "solid"
            ? paint.colour
            : paint && paint.kind !== "pattern"
              ? colourAlong(paint.stops, 0.5)
              : CLEAR;
        const outline = stroke && {
          colour: tone(stroke),
          width: style.amount("stroke-width") ?? 1,
          isBehind: style.get("paint-order").startsWith("stroke"),
        };
        const lines = `${figure.style.get("text-decoration-line")} ${style.get("text-decoration-line")}`;
        Object.assign(span.lettering, {
          ...{ colour: tone(fill), outline, gradient: fill && "stops" in fill ? fill : undefined },
          ...{ isUnderlined: lines.includes("underline"), isStruck: lines.includes("line-through") },
        });
        if (element !== figure.element)
          span.lettering.colour = {
            ...span.lettering.colour,
            alpha: span.lettering.colour.alpha * style.share("opacity"),
          };
        this.record.owners.set(span, { element, isGiven: !!element.isGiven });
      }
      const pieces = shown.flatMap(({ span }) => all.filter((piece) => piece.span === span));
      const align =
        ({ middle: "center", end: "right" } as const)[parts[0]?.style.get("text-anchor") as "end"] ?? "left";
      const text: TextMark = {
        kind: "text",
        matrix,
        frame,
        align,
        leading: frame.height,
        spans: shown.map(({ span }) => span),
        pieces,
      };
      const lines = shown.flatMap(({ span, style }) =>
        linesOver(
          pieces.filter((piece) => piece.span === span),
          (style.isSet("text-decoration-line") ? style : figure.style).with({
            "text-decoration-color": span.lettering.colour.hex,
          }),
          matrix,
        ),
      );
      return pieces.length ? [text, ...lines] : [];
    });
  }

  private effects({ style, references }: SvgNode, bounds: () => Rect, matrix: Matrix, scope: Scope): Effects {
    const isBare = !["clip-path", "mask-image"].some((name) => style.isSet(name));
    const effects = effectsOf(
      style,
      isBare ? { x: 0, y: 0, width: 0, height: 0 } : bounds(),
      matrix,
      this.record.picture,
    );
    const [clip, mask, filter] = ["clip-path", "mask-image", "filter"].map((name) => references?.get(name));
    if (clip) {
      const within = compose(matrix, transformOf(clip.style, { ...scope.viewport, x: 0, y: 0 }, "0 0"));
      const shapes = leavesOf(this.children(clip, within, { ...scope, within: "clip" })).filter(
        (mark) => mark.kind === "shape",
      );
      // A path of its own may begin with a relative move.
      const d = shapes.map((shape) => pathUnder(shape.matrix, shape.d).replace(/^\s*(?=m)/, "M0 0")).join("");
      effects.clip = { d, isEvenOdd: shapes.some((shape) => shape.isEvenOdd) };
    }
    if (mask) {
      const region = regionOf(mask.element, "maskUnits", bounds(), scope.viewport, 0.1);
      effects.mask = {
        marks: clipped(this.canvas(scope).paintInside(mask, matrix), square(region), matrix),
        by: "luminance",
      };
    }
    if (filter) effects.filters = [filterFrom(filter, bounds(), scope.viewport, matrix), ...(effects.filters ?? [])];
    return effects;
  }
}
