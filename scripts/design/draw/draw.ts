// Artwork as Takumi's nodes: shapes in as few SVG layers as their order allows, and text as text between them.
import type { Node } from "@takumi-rs/core";
import { append } from "../../base/lists.ts";
import {
  type Artwork,
  type BlockMark,
  type Filter,
  type GroupMark,
  leavesOf,
  type Mark,
  type PictureMark,
} from "../../scene/artwork.ts";
import { around, bottomOf, type Rect, rightOf, touches } from "../../scene/geometry.ts";
import { boundsUnder, compose, isUpright, type Matrix, scaling, translation } from "../../scene/matrix.ts";
import type { View } from "../../scene/view.ts";
import { cssColour } from "../css/colours.ts";
import { rounded } from "../css/numbers.ts";
import type { EngineStyle } from "../layout/engine-tree.ts";
import { boundsOf, overlapOf, pathUnder } from "../outlines.ts";
import { svgOf } from "./svg-layer.ts";
import { textNodes, transformText } from "./text-nodes.ts";

const container = (style: EngineStyle, children: Node[]): Node =>
  ({ type: "container", style: { display: "block", ...style }, children }) as Node;

export function drawArtwork(artwork: Artwork, view: View, block: (mark: BlockMark) => Node[]): Node {
  const zoom = view.zoom ?? 1;
  const size = { width: artwork.width * zoom, height: artwork.height * zoom };
  const style = { ...size, position: "relative", flexShrink: 0 };
  if (view.purpose === "measure") return container(style, []);
  const { bleed = 0 } = view;
  const page = around([{ x: 0, y: 0, width: artwork.width, height: artwork.height }], bleed);
  const children = new Drawer(page, view, block).nodes(artwork.marks, [0, 0]);
  // In a flowing PDF, hidden overflow would lose turned text.
  const clip: EngineStyle = view.purpose === "pdf" && !view.isPage ? { clipPath: "inset(0)" } : { overflow: "hidden" };
  return container({ ...style, backgroundColor: artwork.ground, ...(!bleed && clip) }, children);
}

/** The corner of the node that holds others, in pixels. */
type Corner = [x: number, y: number];

/** Those that an SVG layer draws, at any depth. */
const isWordless = (mark: Mark): boolean =>
  mark.kind === "group"
    ? !mark.blend &&
      (!!mark.mask || !leavesOf(mark.marks).some(({ kind }) => kind === "picture")) &&
      leavesOf(mark.marks).every(({ kind }) => kind !== "text" && kind !== "block") &&
      !hasBlend(mark)
    : mark.kind === "shape";

const hasBlend = (mark: Mark): boolean => mark.kind === "group" && (!!mark.blend || mark.marks.some(hasBlend));

class Drawer {
  private readonly zoom: number;

  constructor(
    private readonly page: Rect,
    private readonly view: View,
    private readonly block: (mark: BlockMark) => Node[],
  ) {
    this.zoom = view.zoom ?? 1;
  }

  nodes(marks: Mark[], corner: Corner): Node[] {
    const nodes: Node[] = [];
    let shapes: Mark[] = [];
    let above: { bounds: Rect; nodes: Node[] }[] = [];
    const flush = (): void => {
      append(nodes, [...this.layer(shapes, corner), ...above.flatMap((one) => one.nodes)]);
      [shapes, above] = [[], []];
    };
    const add = (mark: Mark): void => {
      const bounds = boundsOf(mark);
      if (!touches(bounds, this.page)) return;
      const isBare =
        mark.kind === "group" && !(mark.opacity !== undefined || mark.clip || mark.mask || mark.filters || mark.blend);
      if (isBare) mark.marks.forEach(add);
      else if (!isWordless(mark)) above.push({ bounds, nodes: this.own(mark, corner) });
      else {
        if (above.some((one) => touches(one.bounds, bounds))) flush();
        shapes.push(mark);
      }
    };
    marks.forEach(add);
    flush();
    return nodes;
  }

  /** In whole pixels, to which the engine rounds every box. */
  private pixelsOf(bounds: Rect): Rect {
    const area = boundsUnder(scaling(this.zoom), overlapOf(bounds, this.page));
    const [x, y] = [Math.floor(area.x), Math.floor(area.y)];
    return { x, y, width: Math.ceil(rightOf(area)) - x, height: Math.ceil(bottomOf(area)) - y };
  }

  private layer(shapes: Mark[], [left, top]: Corner): Node[] {
    if (!shapes.length) return [];
    const { x, y, width, height } = this.pixelsOf(around(shapes.map(boundsOf), 1));
    if (!width || !height) return [];
    const src = svgOf(
      shapes,
      boundsUnder(scaling(1 / this.zoom), { x, y, width, height }),
      this.zoom,
      this.view.density,
    );
    return [{ type: "image", src, style: { position: "absolute", left: x - left, top: y - top, width, height } }];
  }

  private own(mark: Mark, corner: Corner): Node[] {
    const toPage = compose(translation(-corner[0], -corner[1]), scaling(this.zoom));
    if (mark.kind === "text") return textNodes(mark, toPage, { ...this.view, top: (this.view.top ?? 0) + corner[1] });
    if (mark.kind === "picture") return [pictureNode(mark, toPage)];
    if (mark.kind === "group") return [this.group(mark, corner)];
    return mark.kind === "block"
      ? [container({ position: "absolute", left: -corner[0], top: -corner[1] }, this.block(mark))]
      : [];
  }

  private group(group: GroupMark, [left, top]: Corner): Node {
    const { opacity, clip, mask, filters = [], blend } = group;
    const { x, y, width, height } = this.pixelsOf(around([boundsOf(group)], 20));
    const toBox = compose(translation(-x, -y), scaling(this.zoom));
    const style: EngineStyle = { position: "absolute", left: x - left, top: y - top, width, height };
    if (opacity !== undefined) style.opacity = opacity;
    if (blend) style.mixBlendMode = blend;
    if (clip) style.clipPath = `path(${clip.isEvenOdd ? "evenodd," : ""}"${pathUnder(toBox, clip.d) || "M0 0"}")`;
    // Words are never masked or filtered, so that they stay text in a PDF.
    const treated = (marks: Mark[]): Mark[] =>
      marks.map((mark) => {
        if (mark.kind === "text" || mark.kind === "block") return mark;
        if (mark.kind === "group" && !isWordless({ ...mark, mask })) return { ...mark, marks: treated(mark.marks) };
        return { kind: "group", marks: [mark], filters, mask };
      });
    const isPlain = !mask && filters.every(({ name }) => name !== "primitives");
    const isWhole = isPlain && this.view.purpose !== "pdf";
    if (filters.length && isWhole) style.filter = filters.map((filter) => filterText(filter, this.zoom)).join(" ");
    if (filters.length && !isWhole && leavesOf(group.marks).every(({ kind }) => kind === "picture" || kind === "shape"))
      return container(style, this.layer([{ kind: "group", marks: group.marks, filters, mask }], [x, y]));
    const marks = isWhole || (!mask && !filters.length) ? group.marks : treated(group.marks);
    return container(style, this.nodes(marks, [x, y]));
  }
}

function filterText(filter: Filter, zoom: number): string {
  const pixels = (length: number): string => `${rounded(length * zoom)}px`;
  if (filter.name === "primitives") return "";
  if (filter.name !== "drop-shadow")
    return `${filter.name}(${filter.name === "blur" ? pixels(filter.amount) : filter.amount})`;
  const { x, y, blur, colour } = filter.shadow;
  return `drop-shadow(${pixels(x)} ${pixels(y)} ${pixels(blur / 2)} ${cssColour(colour)})`;
}

function pictureNode({ picture, frame, matrix: own, label }: PictureMark, toPage: Matrix): Node {
  const matrix = compose(toPage, own);
  const { x, y, width, height } = isUpright(matrix) ? boundsUnder(matrix, frame) : frame;
  const turned = !isUpright(matrix) && {
    left: 0,
    top: 0,
    transformOrigin: "0 0",
    transform: transformText(compose(matrix, translation(x, y))),
  };
  const style = { position: "absolute", left: x, top: y, width, height, objectFit: "fill", ...turned };
  return { type: "image", src: picture.bytes, style, tagName: "img", attributes: { alt: label } } as Node;
}
