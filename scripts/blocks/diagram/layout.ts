// Tries the shapes that a flowchart could take, and keeps the first that fits its room.
import { largest } from "../../base/lists.ts";
import type { Flowchart } from "../../brief/mermaid/diagram.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import { type Arrangement, arrange } from "./arrange.ts";
import { type Grid, gridOf, type Measures, type Shape, type Size } from "./grid.ts";
import { type Route, routeAll } from "./route.ts";

export interface Layout extends Grid {
  routes: Route[];
  bounds: Rect;
}

export function layOut(chart: Flowchart, measures: Measures, room: Size): Layout | undefined {
  const fits = ({ width, height }: Rect): boolean => width <= room.width + 1 && height <= room.height + 1;
  const rectsOf = ({ boxes, lanes }: Grid): Rect[] => [...boxes.values(), ...lanes.map(({ rect }) => rect)];
  const shapes = shapesOf(chart, room);
  for (const airiness of [1, 1.5]) {
    for (const { arrangement, ...rest } of shapes) {
      const shape = { ...rest, airiness };
      let inner = room;
      // Arrows that go round the outside take their room from the boxes, in a second pass.
      for (let pass = 0; pass < 2; pass++) {
        const grid = gridOf(chart, arrangement, shape, measures, inner);
        const routes =
          fits(around(rectsOf(grid))) &&
          routeAll(chart.edges, grid, shape.isAcross, (edge) => measures.label(edge, grid.labelWidth));
        if (!routes) break;
        const own = around(rectsOf(grid));
        const bounds = around([
          own,
          ...routes.flatMap(({ segments, label }) => (label ? [...segments, label] : segments)),
        ]);
        if (fits(bounds)) return { ...grid, routes, bounds };
        inner = {
          width: room.width - (bounds.width - own.width) - 2,
          height: room.height - (bounds.height - own.height) - 2,
        };
      }
    }
  }
  return undefined;
}

/** The direction that the author gave comes first, except that a plain chain runs the long way of its room. */
function shapesOf(chart: Flowchart, room: Size): (Omit<Shape, "airiness"> & { arrangement: Arrangement })[] {
  const whole = arrange(chart, Infinity);
  const isWide = room.width > 500;
  const stated = /^[LR]/.test(chart.direction) !== whole.runsAlongLanes;
  const first = !isWide ? whole.runsAlongLanes : whole.isChain || stated;
  const deepest = largest(whole.layers.map(({ places }) => places.size));
  const limits = [6, 4, 3, 2, 1].filter((most) => most < deepest || (most === 6 && whole.runsAlongLanes));
  return [whole, ...limits.map((most) => arrange(chart, most))].flatMap((arrangement) => {
    const isReversed = /^[RB]/.test(chart.direction) && !arrangement.runsAlongLanes;
    const shape = (isAcross: boolean, bands: number) => ({ arrangement, isAcross, bands, isReversed });
    const folds =
      chart.lanes.length || !isWide ? [] : [2, 3, 4].filter((bands) => arrangement.layers.length >= 2 * bands);
    const folded = folds.map((bands) => shape(true, bands));
    return first ? [shape(true, 1), ...folded, shape(false, 1)] : [shape(false, 1), shape(true, 1), ...folded];
  });
}
