import type { Paint } from "../theme/palette.ts";
import { iconBody } from "./icons.ts";
import type { DrawingNode, IconNode, Shape } from "./node.ts";

/** An icon or a drawing as an SVG element, with further attributes for its opening tag. */
export function toSvg(node: IconNode | DrawingNode, paint: (name: Paint) => string, attributes: string): string {
  if (node.type === "drawing") {
    return `<svg ${attributes} viewBox="0 0 ${node.canvas.join(" ")}">${pathsOf(node.shapes, paint)}</svg>`;
  }
  const body = (iconBody(node.name) ?? "").replaceAll("currentColor", paint(node.style.color ?? "accentText"));
  return `<svg ${attributes} viewBox="0 0 24 24">${body.replaceAll('stroke-width="2"', 'stroke-width="1.7"')}</svg>`;
}

export const pathsOf = (shapes: Shape[], paint: (name: Paint) => string): string =>
  shapes.map((shape) => path(shape, paint)).join("");

function path({ d, fill, stroke, strokeWidth = 1, dash, opacity }: Shape, paint: (name: Paint) => string): string {
  const outline = stroke
    ? ` stroke="${paint(stroke)}" stroke-width="${strokeWidth}" stroke-linejoin="round" stroke-linecap="round"`
    : "";
  const extras =
    (dash?.length ? ` stroke-dasharray="${dash.join(" ")}"` : "") + (opacity ? ` opacity="${opacity}"` : "");
  return d ? `<path d="${d}" fill="${fill ? paint(fill) : "none"}"${outline}${extras}/>` : "";
}
