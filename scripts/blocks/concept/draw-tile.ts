// A tile in the theme's colours. Only what is stressed is solid and strong, so it stands out without its hue too.
import { box, drawing, pad } from "../../scene/build.ts";
import type { BoxNode, Shape } from "../../scene/node.ts";
import type { Paint } from "../../theme/palette.ts";
import type { Theme } from "../../theme/theme.ts";
import type { Tile } from "./figure.ts";
import { type Lettering, withStyle } from "./lettering.ts";
import { outlinePath, sketched } from "./pen.ts";

export interface Hand {
  theme: Theme;
  isSketched: boolean;
  lettering: Lettering;
}

interface Look extends Omit<Shape, "d"> {
  /** Of all its words, where the usual ones cannot be read on its fill. */
  text?: Paint;
}

/** Room on the canvas for a stroke that wobbles. */
const MARGIN = 8;

function lookOf({ role, outline, isStressed, isTinted, depth = 0 }: Tile, { isSketched }: Hand): Look {
  const fill = depth % 2 ? "ground" : "panel";
  const edge: Look = { stroke: isSketched ? "ink" : "quiet", strokeWidth: 1.5 };
  const tint: Look = { fill: "heat0", stroke: "accent", text: "onHeat0" };
  if (role === "frame")
    return isStressed ? { ...tint, strokeWidth: 3 } : { fill, stroke: isSketched ? "muted" : "quiet", strokeWidth: 1 };
  // A cylinder is known by its rim.
  if (isStressed)
    return { fill: "accent", stroke: outline === "cylinder" ? "ground" : "accent", strokeWidth: 2.5, text: "onAccent" };
  if (role === "bare") return isTinted ? { text: "accentText" } : {};
  if (role === "dot") return { fill: "ground", stroke: "ink", strokeWidth: 2 };
  if (role === "head") return { ...edge, fill: "series2", text: "onSeries2" };
  return isTinted ? { ...tint, strokeWidth: 1.5 } : { ...edge, fill };
}

export function drawTile(tile: Tile, hand: Hand): BoxNode {
  const { theme, isSketched, lettering } = hand;
  const { id, rect, role, outline = "box" } = tile;
  const { width, height } = rect;
  const { text: color, fill, ...stroke } = lookOf(tile, hand);
  const radius = Math.min(isSketched ? 16 : Math.min(theme.radius, 20), height / 4);
  const d = outlinePath(outline, rect, radius, MARGIN);
  const roughness = role === "dot" ? 0.4 : outline === "box" || outline === "diamond" ? 1.3 : 0.9;
  const shapes = isSketched
    ? [
        { d, fill },
        { d: sketched(d, id, { roughness }), ...stroke },
      ]
    : [{ d, fill, ...stroke }];
  const canvas = { width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  const edge =
    fill && drawing([canvas.width, canvas.height], shapes, { place: { left: -MARGIN, top: -MARGIN }, ...canvas });
  const words = lettering.wordsIn(tile, width).map((text) => withStyle(text, { rigid: true, ...(color && { color }) }));
  const [x, y] = lettering.insetOf(tile);
  const side = role === "frame" ? "left" : tile.align;
  return box(
    {
      ...{ place: { left: rect.x, top: rect.y }, width, height, radius, gap: lettering.lineGap },
      padding: side && pad(role === "frame" ? y : 0, Math.floor(x)),
      justify: role === "frame" ? "start" : "center",
      align: side ? (side === "left" ? "start" : "end") : "center",
    },
    [edge, ...words],
    // Words that are not a shape's one label have frames of their own, which must move with it.
    { vertex: { id, outline }, group: role !== "frame" && (words.length > 1 || side) ? id : undefined },
  );
}
