// Tries the shapes that a flowchart could take, and keeps the first that fits its room.
import { largest } from "../../base/lists.ts";
import type { Flowchart } from "../../brief/mermaid/diagram.ts";
import { around, type Rect } from "../../scene/geometry.ts";
import { type Arrangement, arrange } from "./arrange.ts";
import { type Grid, gridOf, type Measures, type Shape, type Size } from "./grid.ts";
import { type Route, routeAll } from "./route.ts";

export interface Layout<Lettering> extends Grid {
  routes: Route[];
  bounds: Rect;
  lettering: Lettering;
  isFolded: boolean;
}

type Form = Omit<Shape, "airiness"> & { arrangement: Arrangement };
type Try = Form & { airiness: number; takesDetours: boolean };

/** `letterings` go from the largest type to the smallest. A plain shape in small type reads better than a folded one in large. */
export function layOut<Lettering extends Measures>(
  chart: Flowchart,
  letterings: Lettering[],
  room: Size,
): Layout<Lettering> | undefined {
  for (const takesDetours of chart.edges.some(({ label }) => label) ? [false, true] : [false]) {
    for (const form of formsOf(chart, room)) {
      for (const lettering of letterings) {
        const [tight, airy] = [1, 1.5].map((airiness) => ({ ...form, airiness, takesDetours })) as [Try, Try];
        const layout = attempt(chart, tight, lettering, room) ?? attempt(chart, airy, lettering, room);
        if (layout) return layout;
      }
    }
  }
  return undefined;
}

function attempt<Lettering extends Measures>(
  chart: Flowchart,
  form: Try,
  lettering: Lettering,
  room: Size,
  inner: Size = room,
): Layout<Lettering> | undefined {
  const fits = ({ width, height }: Rect): boolean => width <= room.width + 1 && height <= room.height + 1;
  const grid = gridOf(chart, form.arrangement, form, lettering, inner);
  const own = around([...grid.boxes.values(), ...grid.lanes.map(({ rect }) => rect)]);
  const routes =
    fits(own) &&
    routeAll(chart, grid, { ...form, ...form.arrangement }, (edge) => lettering.label(edge, grid.labelWidth));
  if (!routes) return undefined;
  const bounds = around([own, ...routes.flatMap(({ segments, label }) => (label ? [...segments, label] : segments))]);
  if (fits(bounds)) return { ...grid, routes, bounds, lettering, isFolded: form.bands > 1 };
  // Arrows that go round the outside take their room from the boxes, in a second pass.
  const less = {
    width: room.width - (bounds.width - own.width) - 2,
    height: room.height - (bounds.height - own.height) - 2,
  };
  return inner === room ? attempt(chart, form, lettering, room, less) : undefined;
}

/** The direction that the author gave comes first, except that a plain chain or a long flow runs the long way of its room. */
function* formsOf(chart: Flowchart, room: Size): Generator<Form> {
  const whole = arrange(chart, Infinity);
  const isWide = room.width > 500;
  const stated = /^[LR]/.test(chart.direction) !== whole.runsAlongLanes;
  const first = !isWide
    ? whole.runsAlongLanes
    : whole.isChain || stated || (Number.isFinite(room.height) && whole.layers.length >= 5);
  const deepest = largest(whole.layers.map(({ places }) => places.size));
  // With a limit, arrows get no channels of their own, so even one that holds every layer is worth a try.
  const limits = [6, 4, 3, 2, 1].filter((most) => most < deepest || (most === 6 && !whole.isChain));
  for (const most of [Infinity, ...limits]) {
    const arrangement = most === Infinity ? whole : arrange(chart, most);
    const isReversed = /^[RB]/.test(chart.direction) && !arrangement.runsAlongLanes;
    const form = (isAcross: boolean, bands: number): Form => ({ arrangement, isAcross, bands, isReversed });
    const folds =
      chart.lanes.length || !isWide ? [] : [2, 3, 4].filter((bands) => arrangement.layers.length >= 2 * bands);
    const folded = folds.map((bands) => form(true, bands));
    // A chain of six or more would leave its row's boxes narrow and the page empty.
    const isLong = arrangement.isChain && arrangement.layers.length > 5 && Number.isFinite(room.height);
    if (isLong) yield* folded;
    else if (arrangement.isChain && first) yield* [form(true, 1), ...folded];
    else yield* [form(first, 1), form(!first, 1), ...folded];
    if (arrangement.isChain && first) yield form(false, 1);
  }
}
