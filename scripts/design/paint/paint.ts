// From placed boxes to marks, in the order in which CSS paints them.
import { append } from "../../base/lists.ts";
import { type BlockMark, type Mark, type TextMark, textsOf } from "../../scene/artwork.ts";
import { boundsUnder, compose, isUpright, type Matrix } from "../../scene/matrix.ts";
import { SIDES } from "../accepted/properties.ts";
import type { Style } from "../css/style.ts";
import { tokensOf } from "../css/tokens.ts";
import { type Box, boxesIn, isLifted, isTransformed } from "../layout/box.ts";
import { isRowGroup, isTable } from "../layout/tables.ts";
import { nameOf } from "../markup/elements.ts";
import { type Rounded, square } from "../outlines.ts";
import { paintSvg } from "../svg/paint-svg.ts";
import { type Boxes, sizeIn } from "./backgrounds.ts";
import { outlineMarks } from "./borders.ts";
import { boxesOf, decorationOf } from "./decoration.ts";
import { effectsOf, hasEffects } from "./effects.ts";
import { clipped, grouped } from "./groups.ts";
import { placeOf, transformOf } from "./places.ts";
import { isSized, type PaintRecord } from "./record.ts";
import { sharedLinesOf, tableFrom } from "./table.ts";
import { bulletMarks, paragraphMarks, type TextPaint, textPaintIn } from "./text.ts";

/** Marks that are painted apart from the flow, by their `z-index`. */
interface Layer {
  z: number;
  marks: Mark[];
  /** It is placed from a box further out, so the boxes in between do not clip it. */
  escapes: boolean;
}

interface Painted {
  flow: Mark[];
  layers: Layer[];
}

interface Around {
  matrix: Matrix;
  text: TextPaint;
  /** Of the list that it is in, from 0. */
  level: number;
  /** It is an item of a flex box or a grid. */
  isItem: boolean;
}

const NO_BORDERS = Object.fromEntries(SIDES.map((side) => [`border-${side}-style`, "none"]));
const FAR = 1e5;

function stacked(own: Mark[], { flow, layers }: Painted): Mark[] {
  const sorted = layers.toSorted((a, b) => a.z - b.z);
  const at = (isBeneath: boolean): Mark[] => sorted.flatMap(({ z, marks }) => (z < 0 === isBeneath ? marks : []));
  return [...own, ...at(true), ...flow, ...at(false)];
}

/** `matrix` puts the root on its page. */
export const paint = (root: Box, matrix: Matrix, record: PaintRecord): Mark[] =>
  stacked([], new Painter(record).box(root, { matrix, text: { lines: [] }, level: -1, isItem: false }));

class Painter {
  private readonly cellTexts = new Map<Box, TextMark[]>();

  constructor(private readonly record: PaintRecord) {}

  box(box: Box, around: Around): Painted {
    const { element, rect } = box;
    const isRow = isRowGroup(box) || box.style.get("display") === "table-row";
    const style = isRow || box.cell?.lines ? box.style.with(NO_BORDERS) : box.style;
    const matrix = compose(around.matrix, transformOf(style, rect, "50% 50%"));
    const boxes = boxesOf(style, rect, box.basis);
    const isList = !box.isAnonymous && /^[ou]l$/.test(element.tag);
    const isApart = isLifted(style) || style.get("display").startsWith("inline");
    const inner = this.inside(box, boxes, {
      matrix,
      text: textPaintIn(style, rect, isApart ? { ...around.text, lines: [] } : around.text),
      level: around.level + Number(isList),
      isItem: /flex|grid/.test(style.get("display")),
    });
    const own = decorationOf(style, boxes, matrix, this.record.picture);
    const isPlain = !style.isSet("background-image") && !style.isSet("box-shadow");
    if ((isRow || box.cell) && isPlain) asCell(own);
    if (box.cell) this.cellTexts.set(box, textsOf(inner.flow));
    if (isTable(box)) append(inner.flow, asCell(sharedLinesOf(box, matrix)));
    const holdsLifted = style.isSet("position") || isTransformed(style) || style.isSet("filter");
    const edge = box.content ? undefined : clipEdgeOf(style, boxes);
    if (edge) inner.flow = clipped(inner.flow, edge, matrix);
    for (const layer of inner.layers) {
      layer.escapes &&= !holdsLifted;
      if (edge && !layer.escapes) layer.marks = clipped(layer.marks, edge, matrix);
    }
    if (box.bullet && !style.isSet("visibility"))
      append(
        own,
        bulletMarks(box, box.bullet, textsOf(inner.flow)[0], Math.max(0, around.level), matrix, this.record, element),
      );
    const outline = outlineMarks(style, boxes["border-box"], matrix);
    const traits = {
      name: nameOf(element),
      label: box.isAnonymous ? undefined : element.attributes.get("aria-label"),
      isList: isList || undefined,
      table: isTable(box) && isUpright(matrix) ? tableFrom(box, matrix, this.cellTexts) : undefined,
    };
    const whole = (marks: Mark[]): Mark[] => {
      const [across, down] = [Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3])];
      if (!box.isAnonymous && isSized(element))
        this.record.sized.push({ element, marks, width: rect.width * across, height: rect.height * down });
      return box.paragraph || (isRow && !hasEffects(style))
        ? marks
        : grouped(marks, { ...traits, ...effectsOf(style, rect, matrix, this.record.picture) });
    };

    const z = style.isSet("position") || around.isItem ? style.amount("z-index") : undefined;
    const escapes = isLifted(style);
    if (z !== undefined || hasEffects(style) || isTransformed(style) || style.isSet("isolation"))
      return { flow: [], layers: [{ z: z ?? 0, marks: whole([...stacked(own, inner), ...outline]), escapes }] };
    if (!style.isSet("position")) return { flow: whole([...own, ...inner.flow, ...outline]), layers: inner.layers };
    const level = { flow: inner.flow, layers: inner.layers.filter((layer) => !layer.z) };
    const marks = whole([...stacked(own, level), ...outline]);
    return { flow: [], layers: [{ z: 0, marks, escapes }, ...inner.layers.filter((layer) => layer.z)] };
  }

  private inside(box: Box, boxes: Boxes, around: Around): Painted {
    const { paragraph, content } = box;
    if (content) return { flow: this.content(box, content, boxes["content-box"], around.matrix), layers: [] };
    const order = ({ style }: Box): number => (around.isItem ? (style.amount("order") ?? 0) : 0);
    const text = paragraph && paragraphMarks(box, paragraph, around.matrix, around.text, this.record);
    const children = boxesIn(box)
      .toSorted((a, b) => order(a) - order(b))
      .map((child) => this.box(child, around));
    return {
      flow: [...(text?.under ?? []), ...(text?.over ?? []), ...children.flatMap(({ flow }) => flow)],
      layers: children.flatMap(({ layers }) => layers),
    };
  }

  private content(
    { element, style }: Box,
    content: NonNullable<Box["content"]>,
    edge: Rounded,
    matrix: Matrix,
  ): Mark[] {
    const { rect } = edge;
    if ("figure" in content) {
      const marks = paintSvg(content.figure, rect, matrix, this.record);
      return style.get("overflow-x") === "visible" ? marks : clipped(marks, edge, matrix);
    }
    if ("picture" in content) {
      const fit = style.get("object-fit");
      const [width, height] = sizeIn(rect, [fit], fit === "fill" ? undefined : content.picture);
      const [x, y] = placeOf(tokensOf(style.get("object-position")), rect.width - width, rect.height - height);
      const frame = { x: rect.x + x, y: rect.y + y, width, height };
      const label = element.attributes.get("alt") ?? "";
      return style.isSet("visibility")
        ? []
        : clipped([{ kind: "picture", picture: content.picture, frame, matrix, label }], edge, matrix);
    }
    if (!isUpright(matrix))
      this.record.report(
        "markup-unsupported",
        element.at,
        "A block is drawn upright, though its element is turned.",
        "Remove the transform.",
      );
    const mark: BlockMark = { kind: "block", frame: boundsUnder(matrix, rect) };
    this.record.blocks.push({ name: content.block, element, mark });
    return [mark];
  }
}

function asCell(marks: Mark[]): Mark[] {
  for (const mark of marks) if (mark.kind === "shape" && !mark.corner) mark.part = "cell";
  return marks;
}

function clipEdgeOf(style: Style, boxes: Boxes): Rounded | undefined {
  const [across, down] = [style.get("overflow-x"), style.get("overflow-y")];
  const edge = boxes["padding-box"];
  if (across === "visible" && down === "visible") return undefined;
  if (across === "clip" && down === "visible") return square({ ...edge.rect, y: -FAR, height: 2 * FAR });
  return down === "clip" && across === "visible" ? square({ ...edge.rect, x: -FAR, width: 2 * FAR }) : edge;
}
