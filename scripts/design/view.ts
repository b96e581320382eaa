// One unit in one window: from its element to its artwork.
import type { Artwork, Mark } from "../scene/artwork.ts";
import { compose, IDENTITY, isUpright, type Matrix, scaling, translation } from "../scene/matrix.ts";
import { SIDES } from "./accepted/properties.ts";
import type { Viewport } from "./css/cascade.ts";
import { Style } from "./css/style.ts";
import { type Box, newBox, type Unseen } from "./layout/box.ts";
import { BoxBuilder } from "./layout/build-boxes.ts";
import type { Setting } from "./layout/setting.ts";
import type { Element } from "./markup/elements.ts";
import { boundsOf, holds } from "./outlines.ts";
import { colourAlong } from "./paint/gradients.ts";
import { isOpaque } from "./paint/shadows.ts";

/** How a unit stands on a page of fixed size. */
export interface Fitting {
  /** What it is laid out in. */
  size: Viewport;
  /** From there to the page. */
  matrix: Matrix;
}

export interface Boxed {
  /** Of `html`, around `body`, around the unit. */
  root: Box;
  unseen: Unseen[];
  fitting?: Fitting;
}

const only = (style: Style, names: RegExp, more: Record<string, string> = {}): Style =>
  new Style(new Map([...style.own].filter(([name]) => names.test(name))), style.inherited).with({
    display: "flow-root",
    ...more,
  });

/** A unit that states a size of its own is laid out in it, and scaled to the page. */
function fittingOf(element: Element, style: Style, page: Viewport, { report }: Setting): Fitting {
  const [width, height] = [style.amount("width", page.width), style.amount("height", page.height)];
  if (!width || !height || width < 50 || height < 50 || (width === page.width && height === page.height))
    return { size: page, matrix: IDENTITY };
  const shares = [page.width / width, page.height / height];
  const isAlike = Math.max(...shares) / Math.min(...shares) < 1.01;
  if (!isAlike)
    report(
      "markup-unsupported",
      element.at,
      `The section is ${Math.round(width)} × ${Math.round(height)} px and its page ${page.width} × ${page.height}, so it is scaled to fit.`,
      "Remove its width and height: it is given the page's.",
    );
  const zoom = isAlike ? Math.max(...shares) : Math.min(...shares);
  return {
    size: { width, height },
    matrix: compose(translation((page.width - width * zoom) / 2, (page.height - height * zoom) / 2), scaling(zoom)),
  };
}

/** What a page of fixed size makes of its unit's own element, whatever the styles say. */
export const pageRules = ({ width, height }: Viewport): Record<string, string> => ({
  ...{ width: `${width}px`, height: `${height}px`, "box-sizing": "border-box", position: "relative", float: "none" },
  ...{ "min-width": "auto", "min-height": "auto", "max-width": "none", "max-height": "none" },
  ...Object.fromEntries(
    SIDES.flatMap((side) => [
      [`margin-${side}`, "0"],
      [side, "auto"],
    ]),
  ),
});

/** `page` is absent for a section of a web page. */
export function boxesOf(element: Element, body: Box, html: Box, page: Viewport | undefined, setting: Setting): Boxed {
  const own = setting.cascade.styleOf(element, body.style);
  const fitting = page && fittingOf(element, own, page, setting);
  const builder = new BoxBuilder(setting);
  const unit = builder.root(element, fitting ? own.with(pageRules(fitting.size)) : own);
  const kept = page ? /^background/ : /^(?:background|box-sizing|(?:max-)?width|(?:margin|padding)-(?:left|right))/;
  const inner = newBox(body.element, only(body.style, kept), { children: [unit], isAnonymous: true });
  const root = newBox(html.element, only(html.style, /^background/, { position: "relative" }), {
    children: [inner],
    isAnonymous: true,
  });
  return { root, unseen: builder.unseen, fitting };
}

/** What covers the whole page in one colour becomes its ground, and the groups that hold everything are opened. */
export function artworkOf(painted: Mark[], { width, height }: Viewport, wrappers: number): Artwork {
  let [ground, marks, left] = ["#ffffff", painted, wrappers];
  for (let [first, ...rest] = marks; first; [first, ...rest] = marks) {
    const covers = holds(boundsOf(first), { x: 0, y: 0, width, height }, 0.6);
    const isPlain =
      first.kind === "group" &&
      !(first.clip || first.mask || first.filters || first.blend || first.table) &&
      first.opacity === undefined;
    if (first.kind === "group" && isPlain && left-- > 0 && (covers || !rest.length)) marks = [...first.marks, ...rest];
    else if (
      first.kind === "shape" &&
      covers &&
      first.corner === 0 &&
      isUpright(first.matrix) &&
      !first.stroke &&
      first.fill?.kind === "solid" &&
      first.fill.colour.alpha === 1
    )
      [ground, marks] = [first.fill.colour.hex, rest];
    else break;
  }
  // It shows where a format adds room around the unit.
  const [base] = marks;
  if (
    base?.kind === "shape" &&
    base.corner === 0 &&
    base.fill &&
    "stops" in base.fill &&
    isOpaque(base) &&
    holds(boundsOf(base), { x: 0, y: 0, width, height }, 0.6)
  )
    ground = colourAlong(base.fill.stops, 0.5).hex;
  return { width, height, ground, marks };
}
