// Icons and drawings as shapes of Office's own, which scale and take the theme's colours.
import svgpath from "svgpath";
import { around, type Rect } from "../../scene/geometry.ts";
import { iconPath } from "../../scene/icon-path.ts";
import type { DrawingNode, IconNode, Shape } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import { bounds, transform } from "../office/xml.ts";
import type { Canvas } from "./canvas.ts";

const COMMANDS: Record<string, string> = { M: "moveTo", L: "lnTo", C: "cubicBezTo", Q: "quadBezTo" };

/** The middle of each side, in the order in which Office's own rectangle has them. */
const SITES = [
  ["3cd4", "hc", "t"],
  ["cd2", "l", "vc"],
  ["cd4", "hc", "b"],
  ["0", "r", "vc"],
]
  .map(([angle, x, y]) => `<a:cxn ang="${angle}"><a:pos x="${x}" y="${y}"/></a:cxn>`)
  .join("");

function stepsOf(d: string): string {
  const steps: string[] = [];
  svgpath(d)
    .abs()
    .unshort()
    .unarc()
    .iterate(([letter, ...numbers], _, x, y) => {
      const [command, values] =
        letter === "H" ? ["L", [numbers[0], y]] : letter === "V" ? ["L", [x, numbers[0]]] : [letter, numbers];
      const points = (values as number[]).flatMap((value, index, all) =>
        index % 2 ? [] : `<a:pt x="${Math.round(value * 100)}" y="${Math.round((all[index + 1] ?? 0) * 100)}"/>`,
      );
      const name = COMMANDS[command];
      steps.push(name ? `<a:${name}>${points.join("")}</a:${name}>` : "<a:close/>");
    });
  return steps.join("");
}

/** One path, or several that are each filled by itself. */
export function geometry(d: string | string[], [width, height]: readonly [number, number]): string {
  const paths = [d]
    .flat()
    .map((one) => `<a:path w="${Math.round(width * 100)}" h="${Math.round(height * 100)}">${stepsOf(one)}</a:path>`);
  return `<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst>${SITES}</a:cxnLst><a:rect l="0" t="0" r="r" b="b"/><a:pathLst>${paths.join("")}</a:pathLst></a:custGeom>`;
}

export function pathShapes(canvas: Canvas, placed: Placed<IconNode | DrawingNode>): string {
  const { node, surface } = placed;
  const size = node.type === "icon" ? ([24, 24] as const) : node.canvas;
  const shapes: Shape[] =
    node.type === "icon"
      ? [{ d: iconPath(node.name), stroke: node.style.color ?? "accentText", strokeWidth: 1.7 }]
      : node.shapes.filter(({ d }) => d);
  const name = node.type === "icon" ? `Icon ${node.name}` : "Drawing";
  const all = shapes.map((shape) => {
    const line = canvas.deckFile.scheme.outline(
      { ...shape, strokeWidth: ((shape.strokeWidth ?? 1) * placed.width) / size[0] },
      surface,
    );
    return `<p:sp><p:nvSpPr>${canvas.identity(name, null)}<p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>${transform(placed)}${geometry(shape.d, size)}${canvas.deckFile.scheme.fill(shape.fill, surface, shape.opacity)}${line}</p:spPr></p:sp>`;
  });
  return all.length > 1 ? group(canvas, name, around([placed]), all.join("")) : all.join("");
}

export function group(canvas: Canvas, name: string, rect: Rect, shapes: string, label: string | null = null): string {
  const own = bounds(rect);
  return `<p:grpSp><p:nvGrpSpPr>${canvas.identity(name, label)}<p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr><a:xfrm>${own}${own.replace("a:off", "a:chOff").replace("a:ext", "a:chExt")}</a:xfrm></p:grpSpPr>${shapes}</p:grpSp>`;
}
