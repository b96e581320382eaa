import type { Rect } from "../../scene/geometry.ts";
import type { Matrix } from "../../scene/matrix.ts";
import { numbersIn } from "../css/numbers.ts";
import type { Element } from "../markup/elements.ts";

export function viewBoxOf({ attributes }: Element): Rect | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(attributes.get("viewBox"));
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** From an element's own units to the rectangle that it is shown in. */
export function fittedInto(element: Element, frame: Rect): Matrix {
  const view = viewBoxOf(element);
  if (!view) return [1, 0, 0, 1, frame.x, frame.y];
  const manner = element.attributes.get("preserveAspectRatio") ?? "";
  const [across, down] = [frame.width / view.width, frame.height / view.height];
  const even = (manner.includes("slice") ? Math.max : Math.min)(across, down);
  const [sx, sy] = manner.includes("none") ? [across, down] : [even, even];
  const share = (axis: string): number => (manner.includes(`${axis}Min`) ? 0 : manner.includes(`${axis}Max`) ? 1 : 0.5);
  const x = frame.x + (frame.width - view.width * sx) * share("x") - view.x * sx;
  return [sx, 0, 0, sy, x, frame.y + (frame.height - view.height * sy) * share("Y") - view.y * sy];
}
