// An SVG filter as one of the few that every format knows, or else as its own markup.
import type { Filter } from "../../scene/artwork.ts";
import type { Rect } from "../../scene/geometry.ts";
import { type Matrix, scaleOf } from "../../scene/matrix.ts";
import { SVG_ELEMENTS } from "../accepted/elements.ts";
import { faded } from "../css/colours.ts";
import { numbersIn } from "../css/numbers.ts";
import type { SvgNode } from "./figure.ts";
import { regionOf } from "./paints.ts";
import type { Viewport } from "./shapes.ts";

function markupOf({ element: { tag, attributes }, style, children }: SvgNode): string {
  if (!tag.startsWith("fe")) return "";
  const own = (SVG_ELEMENTS.get(tag) ?? []).flatMap((name) => {
    const value = attributes.get(name)?.replace(/[^\w.,+-]/g, " ");
    return value === undefined ? [] : ` ${name}="${name === "numOctaves" ? Math.min(5, Number(value) || 1) : value}"`;
  });
  const { hex, alpha } = faded(style.colour("flood-color"), style.share("flood-opacity"));
  const flood = tag === "feFlood" || tag === "feDropShadow" ? ` flood-color="${hex}" flood-opacity="${alpha}"` : "";
  return `<${tag}${own.join("")}${flood}>${children.map(markupOf).join("")}</${tag}>`;
}

export function filterFrom({ element, children }: SvgNode, bounds: Rect, viewport: Viewport, matrix: Matrix): Filter {
  const [only] = children.length === 1 ? children : [];
  const length = (name: string, otherwise: number): number =>
    (numbersIn(only?.element.attributes.get(name))[0] ?? otherwise) * scaleOf(matrix);
  if (only?.element.tag === "feDropShadow") {
    const colour = faded(only.style.colour("flood-color"), only.style.share("flood-opacity"));
    return {
      name: "drop-shadow",
      shadow: {
        x: length("dx", 2),
        y: length("dy", 2),
        blur: 2 * Math.abs(length("stdDeviation", 2)),
        spread: 0,
        colour,
      },
    };
  }
  const space = element.attributes.get("color-interpolation-filters") === "sRGB" ? "sRGB" : "linearRGB";
  const markup = children
    .map(markupOf)
    .join("")
    .replace(/<fe(?!MergeNode)\w+/g, `$& color-interpolation-filters="${space}"`);
  return { name: "primitives", markup, region: regionOf(element, "filterUnits", bounds, viewport, 0.1), matrix };
}
