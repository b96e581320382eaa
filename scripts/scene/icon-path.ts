import svgpath from "svgpath";
import { iconBody } from "./icons.ts";
import { circle, polyline, rectangle } from "./paths.ts";

/** All the strokes of an icon as one path on a 24 by 24 canvas. */
export function iconPath(name: string): string {
  return [...(iconBody(name) ?? "").matchAll(/<(path|circle|rect|ellipse|line|polyline|polygon)\b([^>]*)>/g)]
    .map(([, element, attributes = ""]) => {
      const text = (key: string): string => new RegExp(` ${key}="([^"]*)"`).exec(attributes)?.[1] ?? "";
      const [x = 0, y = 0, cx = 0, cy = 0, rx = 0, ry = 0] = ["x", "y", "cx", "cy", "rx", "ry"].map((key) =>
        Number(text(key)),
      );
      if (element === "circle") return circle(cx, cy, Number(text("r")));
      if (element === "rect") return rectangle(x, y, Number(text("width")), Number(text("height")), rx || ry);
      if (element === "ellipse")
        return `M${cx - rx} ${cy}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0z`;
      if (element === "line")
        return polyline([
          [Number(text("x1")), Number(text("y1"))],
          [Number(text("x2")), Number(text("y2"))],
        ]);
      // Each path starts from the origin, which a leading m would not once they are joined.
      return element === "path"
        ? svgpath(text("d")).abs().toString()
        : `M${text("points")}${element === "polygon" ? "z" : ""}`;
    })
    .join("");
}
