// Icons, charts and artwork as frames of filled paths.
import { type Contour, contoursOf } from "../../scene/contours.ts";
import { iconPath } from "../../scene/icon-path.ts";
import type { DrawingNode, IconNode, Shape } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import type { Paint } from "../../theme/palette.ts";
import { boxed } from "./curves.ts";
import { rounded, type Sketch } from "./document.ts";
import { outlined } from "./outline.ts";
import type { Variables } from "./variables.ts";

export function vectors(
  { node, surface, width, height }: Placed<IconNode | DrawingNode>,
  variables: Variables,
): Sketch {
  const [across, down] = node.type === "icon" ? [24, 24] : node.canvas;
  const shapes: Shape[] =
    node.type === "icon"
      ? [{ d: iconPath(node.name), stroke: node.style.color ?? "accentText", strokeWidth: 1.7 }]
      : node.shapes;
  // As in SVG, a canvas of another shape than its box is fitted and centred.
  const scale = Math.min(width / across, height / down);
  const path = (name: string, contours: Contour[], paint: Paint, opacity: number | undefined): Sketch[] => {
    const box = contours.length ? boxed(contours) : undefined;
    if (!box || !rounded(box.width) || !rounded(box.height)) return [];
    const x = rounded(box.x + (width - across * scale) / 2);
    const y = rounded(box.y + (height - down * scale) / 2);
    const size = { width: rounded(box.width), height: rounded(box.height) };
    const look = { fill: variables.colour(paint, surface), opacity: opacity || undefined };
    return [{ type: "path", name, x, y, ...size, ...look, geometry: box.geometry }];
  };
  const children = shapes.flatMap(({ d, fill, stroke, strokeWidth = 1, dash, opacity }) => {
    const contours = contoursOf(d, scale);
    const dashes = dash?.map((length) => length * scale);
    return [
      ...(fill ? path("Shape", contours, fill, opacity) : []),
      ...(stroke ? path("Line", outlined(contours, strokeWidth * scale, dashes), stroke, opacity) : []),
    ];
  });
  const name = node.type === "icon" ? `Icon: ${node.name}` : node.connector ? "Connector" : "Drawing";
  return { type: "frame", name, layout: "none", clip: node.type === "drawing" || undefined, children };
}
