// What binds an arrow to its two shapes.
import { bottomOf, rightOf } from "../../scene/geometry.ts";
import type { Connector } from "../../scene/node.ts";
import type { Point } from "../../scene/paths.ts";
import type { Element } from "./elements.ts";

const exact = (value: number): number => Math.round(value * 10_000) / 10_000;

export const isUpright = (points: Point[]): boolean =>
  points.slice(1).every(([x, y], index) => {
    const [fromX, fromY] = points[index] ?? [x, y];
    return Math.abs(x - fromX) < 0.01 || Math.abs(y - fromY) < 0.01;
  });

/** An elbow arrow holds on at `fixedPoint`; any other aims at the shape's middle, which is a `focus` of 0. */
function binding(shape: Element, [x, y]: Point): object {
  const gap = Math.max(1, shape.x - x, x - rightOf(shape), shape.y - y, y - bottomOf(shape));
  // Excalidraw cannot tell which side a share of exactly one half leaves by.
  const share = (value: number): number => (exact(value) === 0.5 ? 0.5001 : exact(value));
  const fixedPoint = [share((x - shape.x) / shape.width), share((y - shape.y) / shape.height)];
  return { elementId: shape.id, focus: 0, gap: exact(gap), fixedPoint };
}

/** An elbow arrow finds a new way of right angles when its shapes are moved. */
export function arrowFields(connector: Connector, points: Point[], ends: [Element, Element], isElbow: boolean): object {
  const head = (isThere: boolean): string | null => (isThere ? "arrow" : null);
  return {
    startBinding: binding(ends[0], points[0] ?? [0, 0]),
    endBinding: binding(ends[1], points.at(-1) ?? [0, 0]),
    startArrowhead: head(connector.arrows === "both"),
    endArrowhead: head(connector.arrows !== "none"),
    roundness: connector.isCurved ? { type: 2 } : null,
    elbowed: isElbow,
    ...(isElbow && { fixedSegments: null, startIsSpecial: null, endIsSpecial: null }),
  };
}
