// Turns the measured tree into frames: grids become rows, borders become shapes, and overlays get a free frame.
import type { PictureFile } from "../../brief/pictures.ts";
import { around, type Rect, rightOf } from "../../scene/geometry.ts";
import type { BoxNode, Design, DrawingNode, IconNode, Side, Style, TextNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import { FLUID_SPAN, sizeAt } from "../../scene/ranges.ts";
import { autoLayout } from "./auto-layout.ts";
import { rounded, type Sketch } from "./document.ts";
import { boxName, titled } from "./names.ts";
import { framed, inset, isNear, type Padding, type PlacedNode, type Sizing, sized } from "./piece.ts";
import { textPiece } from "./text.ts";
import type { Variables } from "./variables.ts";
import { vectors } from "./vectors.ts";

export interface Supplies {
  variables: Variables;
  urls: Map<PictureFile, string>;
  /** The frame of each designed unit. */
  designs?: Map<Design, Sketch>;
  /** The colour behind the node. */
  behind: string;
}

const SIDES: Side[] = ["top", "right", "bottom", "left"];

const paddingOf = ({ padding }: Style): Padding =>
  SIDES.map((side) => sizeAt(padding?.[side] ?? 0, FLUID_SPAN[1])) as Padding;

const bordersOf = ({ border }: Style): Padding =>
  SIDES.map((side) => (border && [side, "all"].includes(border.sides) ? border.width : 0)) as Padding;

const leaf = ({ x, y, width, height }: Rect, sketch: Sketch, sizing: PlacedNode["sizing"]): PlacedNode => ({
  ...{ x, y, width, height },
  sketch,
  sizing,
});
const FIXED: PlacedNode["sizing"] = { width: "fixed", height: "fixed" };

export function pieceOf(placed: Placed, outer: Supplies): PlacedNode {
  const { node, surface } = placed;
  const { style } = node;
  const designed = node.type === "box" && node.design && outer.designs?.get(node.design);
  if (designed) return leaf(placed, designed, FIXED);
  const fill = style.fill && outer.variables.colour(style.fill, surface);
  const supplies = { ...outer, behind: fill ?? outer.behind };
  const content = contentOf(placed, inset(placed, bordersOf(style)), supplies);
  if (fill) content.sketch.fill ??= fill;
  const piece = style.border ? bordered(content, placed, style.border, supplies) : content;
  const radius = Math.min(style.radius ?? 0, placed.width / 2, placed.height / 2);
  if (radius && piece.sketch.type !== "text") piece.sketch.cornerRadius = rounded(radius);
  if (node.prompt) piece.sketch.metadata = { type: "image-prompt", prompt: node.prompt };
  return { ...piece, grows: !!style.grows };
}

function contentOf(placed: Placed, rect: Rect, supplies: Supplies): PlacedNode {
  const { node } = placed;
  const { style } = node;
  if (node.type === "box") return boxPiece(placed as Placed<BoxNode>, rect, supplies);
  if (node.type === "image") {
    const fill = { type: "image", url: supplies.urls.get(node.picture), mode: "fill" };
    return leaf(rect, { type: "frame", name: titled(node, node.label ?? "", "Image"), layout: "none", fill }, FIXED);
  }
  if (node.type !== "text")
    return leaf(rect, vectors(placed as Placed<IconNode | DrawingNode>, supplies.variables), FIXED);
  const padding = paddingOf(style);
  const text = textPiece(placed as Placed<TextNode>, inset(rect, padding), supplies.variables);
  if (!style.fill && !style.border && !padding.some(Boolean)) return text;
  return autoLayout([text], { name: text.sketch.name, rect, isRow: false, padding });
}

function boxPiece({ node, children }: Placed<BoxNode>, rect: Rect, supplies: Supplies): PlacedNode {
  const { style } = node;
  const name = boxName(node);
  if (!children.length) {
    const sizing = (side: "width" | "height"): Sizing => (style[side] === undefined ? "free" : "fixed");
    const sketch: Sketch =
      style.fill && !node.prompt
        ? { type: "rectangle", name }
        : { type: "frame", name: style.fill || style.border ? name : "Spacer", layout: "none" };
    return leaf(rect, sketch, style.fill ? { width: sizing("width"), height: sizing("height") } : FIXED);
  }
  const inFlow = children.filter((child) => !child.node.style.place);
  const [only] = inFlow;
  // A box that adds nothing to its one child would only be one more layer to click through.
  const isBare = !node.role && !style.fill && !style.border && !style.radius && children.length === 1;
  if (isBare && only?.node.type === "box" && isNear(only.width, rect.width) && isNear(only.height, rect.height))
    return pieceOf(only, supplies);
  if (inFlow.length === children.length) return flow(name, style, inFlow, rect, supplies);
  // Not every reader lets a child step out of an auto-layout, so the flow is one layer among the overlays.
  const layers = children.flatMap((child): PlacedNode[] => {
    if (child.node.style.place) return [framed(pieceOf(child, supplies))];
    return child === inFlow[0] ? [flow("Content", style, inFlow, rect, supplies)] : [];
  });
  const sketches = layers.map((layer) => ({
    ...sized(layer),
    x: rounded(layer.x - rect.x),
    y: rounded(layer.y - rect.y),
  }));
  return leaf(rect, { type: "frame", name, layout: "none", children: sketches }, FIXED);
}

function flow(name: string, style: Style, children: Placed[], rect: Rect, supplies: Supplies): PlacedNode {
  const padding = paddingOf(style);
  const isRow = !!style.columns || style.direction === "row";
  const rows = style.columns || (isRow && style.wraps) ? rowsOf(children) : [children];
  const piecesOf = (row: Placed[]): PlacedNode[] => row.map((child) => pieceOf(child, supplies));
  const { justify } = style;
  if (rows.length === 1) return autoLayout(piecesOf(children), { name, rect, isRow, padding, justify });
  const { x, width } = inset(rect, padding);
  const lines = rows.map((row, index) =>
    autoLayout(piecesOf(row), { name: `Row ${index + 1}`, rect: { ...around(row), x, width }, isRow, justify }),
  );
  return autoLayout(lines, { name, rect, isRow: false, padding });
}

function rowsOf(children: Placed[]): Placed[][] {
  const rows: Placed[][] = [];
  for (const child of children) {
    const last = rows.at(-1)?.at(-1);
    if (last && child.x >= rightOf(last) - 1.5) rows.at(-1)?.push(child);
    else rows.push([child]);
  }
  return rows;
}

/** A border is a rule beside the content, or a frame of its colour that shows around it. */
function bordered(
  content: PlacedNode,
  placed: Placed,
  border: NonNullable<Style["border"]>,
  supplies: Supplies,
): PlacedNode {
  const { style } = placed.node;
  const { name } = content.sketch;
  const fill = supplies.variables.colour(border.paint, placed.surface);
  const inner: PlacedNode = { ...content, sketch: { ...content.sketch, name: "Content" } };
  if (border.sides === "all") {
    const radius = Math.min(style.radius ?? 0, placed.width / 2, placed.height / 2) - border.width;
    inner.sketch.fill ??= supplies.behind;
    if (radius > 0) inner.sketch.cornerRadius = rounded(radius);
    const piece = autoLayout([inner], { name, rect: placed, isRow: false, padding: bordersOf(style) });
    return { ...piece, sketch: { ...piece.sketch, fill }, sizing: content.sizing };
  }
  const isRow = border.sides === "left" || border.sides === "right";
  const isFirst = border.sides === "left" || border.sides === "top";
  const [at, size] = isRow ? (["x", "width"] as const) : (["y", "height"] as const);
  const rect = { ...placed, [at]: isFirst ? placed[at] : content[at] + content[size], [size]: border.width };
  const rule = leaf(
    rect,
    { type: "rectangle", name: "Rule", fill },
    { width: "free", height: "free", [size]: "fixed" },
  );
  inner.grows = true;
  const piece = autoLayout(isFirst ? [rule, inner] : [inner, rule], { name, rect: placed, isRow });
  if (style.radius) piece.sketch.clip = true;
  return piece;
}
