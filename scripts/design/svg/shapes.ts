// SVG's basic shapes as paths.
import svgpath from "svgpath";
import type { ShapeMark } from "../../scene/artwork.ts";
import type { Rect } from "../../scene/geometry.ts";
import type { Matrix } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import { amountOf, numbersIn } from "../css/numbers.ts";
import type { Style } from "../css/style.ts";
import type { Element } from "../markup/elements.ts";
import { ellipseIn, pathShape, pointText, shapeOf, withRadii } from "../outlines.ts";

/** What percentages are taken of. */
export type Viewport = Pick<Rect, "width" | "height">;

export function lengthIn({ attributes }: Element, name: string, { width, height }: Viewport): number | undefined {
  const basis = /^(?:[cfr]?x\d?|width)$/.test(name)
    ? width
    : /^(?:[cfr]?y\d?|height)$/.test(name)
      ? height
      : Math.hypot(width, height) / Math.SQRT2;
  return amountOf(attributes.get(name)?.trim(), basis);
}

/** Path data as far as it can be read, which is how far a browser draws it. */
export function soundPath(d: string): string {
  const { err = "" } = svgpath(d) as { err?: string };
  if (!err)
    return /\d{8}|e\+?\d\d|e\+?[7-9]/i.test(d.replace(/\.\d+/g, "").replace(/a[^a-z]*/gi, ""))
      ? ""
      : d.replace(/[^\w.,+-]/g, " ");
  const at = Number(/pos (\d+)/.exec(err)?.[1] ?? 0);
  const start = d.slice(0, at).replace(/[a-df-z][^a-df-z]*$/i, "");
  return start.length < d.length && !(svgpath(start) as { err?: string }).err ? soundPath(start) : "";
}

export function shapeFrom(own: Element, style: Style, viewport: Viewport, matrix: Matrix): ShapeMark | undefined {
  const stated = ["r", "cx", "cy"].flatMap((name): [string, string][] =>
    style.own.has(name) ? [[name, style.get(name)]] : [],
  );
  const element = stated.length ? { ...own, attributes: new Map([...own.attributes, ...stated]) } : own;
  const { tag, attributes } = element;
  const length = (name: string): number => lengthIn(element, name, viewport) ?? 0;
  const [givenX, givenY] = [
    lengthIn(element, tag === "circle" ? "r" : "rx", viewport),
    lengthIn(element, "ry", viewport),
  ];
  const [rx, ry] = [Math.max(0, givenX ?? givenY ?? 0), Math.max(0, givenY ?? givenX ?? 0)];
  if (tag === "rect") {
    const rect = { x: length("x"), y: length("y"), width: length("width"), height: length("height") };
    const radius: Point = [Math.min(rx, rect.width / 2), Math.min(ry, rect.height / 2)];
    return rect.width > 0 && rect.height > 0
      ? shapeOf(withRadii(rect, [radius, radius, radius, radius]), matrix, {})
      : undefined;
  }
  if (tag === "circle" || tag === "ellipse") {
    const [x, y] = [length("cx"), length("cy")];
    // Dashes start at three o'clock.
    const arcs = [
      [x, y + ry],
      [x - rx, y],
      [x, y - ry],
      [x + rx, y],
    ].map(([a = 0, b = 0]) => `A${pointText([rx, ry])} 0 0 1 ${pointText([a, b])}`);
    const d = `M${pointText([x + rx, y])}${arcs.join("")}Z`;
    return rx && ry
      ? shapeOf(ellipseIn({ x: x - rx, y: y - ry, width: 2 * rx, height: 2 * ry }), matrix, { d })
      : undefined;
  }
  const numbers = tag === "line" ? ["x1", "y1", "x2", "y2"].map(length) : numbersIn(attributes.get("points"));
  const points = numbers.flatMap((y, index) => (index % 2 ? pointText([numbers[index - 1] ?? 0, y]) : []));
  const d =
    tag === "path"
      ? soundPath(attributes.get("d") ?? "")
      : points.length > 1
        ? `M${points.join("L")}${tag === "polygon" ? "Z" : ""}`
        : "";
  // A line of no length is drawn as a dot by a browser, but not by every reader of a PDF.
  const dotted = d.replace(/(?:[hv] ?0|l ?0[ ,]+0)(?= *(?:[Mm]|$))/g, "h.01").replace(/^(M(.+))L\2$/, "$1h.01");
  return d ? pathShape(dotted, matrix, {}) : undefined;
}
