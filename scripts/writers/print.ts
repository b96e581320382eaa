// A PDF for the print shop: pages of true size, and on request bleed and crop marks.
import type { Node } from "@takumi-rs/core";
import { box } from "../scene/build.ts";
import { bottomOf, rightOf } from "../scene/geometry.ts";
import type { Paper, SceneNode } from "../scene/node.ts";
import type { Placed } from "../scene/placed.ts";
import type { DeckScene } from "../scene/scene.ts";
import { toTakumi } from "../scene/takumi.ts";
import { Typesetter, walkPlaced } from "../scene/typesetter.ts";
import { pagesForPdf, toPdf } from "./pdf.ts";
import { withPageBoxes } from "./pdf-boxes.ts";

/** In millimetres: the bleed, and the margin that holds it and the marks. */
const [BLEED, SLUG] = [3, 12];
const MARK = { from: 4, length: 7, width: 0.1 };
const [PIXELS, POINTS] = [96 / 25.4, 72 / 25.4];

const at = (
  left: number,
  top: number,
  width: number,
  height: number,
  style: Node["style"],
  children: Node[] = [],
): Node => ({
  type: "container",
  style: { display: "block", position: "absolute", left, top, width, height, ...style },
  children,
});

export async function writePrintPdf(scene: DeckScene, paper: Paper, hasBleed: boolean): Promise<Buffer> {
  const { width, height, pages } = scene.deck;
  const [bleed, slug] = hasBleed ? [BLEED, SLUG] : [0, 0];
  const size = { width: (paper.width + 2 * slug) * PIXELS, height: (paper.height + 2 * slug) * PIXELS };
  const zoom = Math.ceil(paper.width * PIXELS) / width;
  const typesetter = hasBleed ? new Typesetter(scene.theme, scene.language) : undefined;
  const nodes = await pagesForPdf(scene);
  const sheets = pages.map(async ({ node }, index): Promise<Node> => {
    const past = Math.ceil((bleed * PIXELS) / zoom) + 2;
    const placed = node.design ? undefined : await typesetter?.place(node);
    const edges = placed ? runOver(placed, past) : [];
    const layers = [box({ place: { left: 0, top: 0 }, width, height }, edges), nodes[index] ?? node].map((one) =>
      // The engine loses text that a transform scales on any page but the first, so the layout itself is magnified.
      toTakumi(one, scene, {
        width,
        zoom,
        purpose: "pdf",
        isPage: true,
        top: index * size.height,
        bleed: hasBleed ? past : 0,
      }),
    );
    const [corner, trim] = [Math.floor((slug - bleed) * PIXELS) - Number(hasBleed), Math.floor(slug * PIXELS)];
    const page = at(trim - corner, trim - corner, width * zoom, height * zoom, {}, layers);
    const inked = at(corner, corner, size.width - 2 * corner, size.height - 2 * corner, { overflow: "hidden" }, [page]);
    const style = {
      display: "block",
      position: "relative",
      width: size.width,
      height: Math.floor(size.height),
      breakBefore: index ? "page" : "auto",
    };
    return { type: "container", style, children: [inked, ...(hasBleed ? cropMarks(paper) : [])] } as Node;
  });
  const pdf = await toPdf(scene, await Promise.all(sheets), size);
  const inset = (by: number): number[] =>
    [by, by, paper.width + 2 * slug - by, paper.height + 2 * slug - by].map((side) => side * POINTS);
  return withPageBoxes(pdf, { TrimBox: inset(slug), BleedBox: inset(slug - bleed) });
}

/** Each ground and motif that touches an edge of the page, reaching past it. */
function runOver(page: Placed, by: number): SceneNode[] {
  return walkPlaced(page).flatMap((one): SceneNode[] => {
    const { node, x, y, surface } = one;
    const past = (isAtEdge: boolean): number => (isAtEdge ? by : 0);
    const [left, top] = [past(x < 1), past(y < 1)];
    const [right, bottom] = [past(rightOf(one) > page.width - 1), past(bottomOf(one) > page.height - 1)];
    if (!(left || top || right || bottom)) return [];
    const style = {
      place: { left: x - left, top: y - top },
      width: one.width + left + right,
      height: one.height + top + bottom,
    };
    if (node.type === "box") return node.style.fill ? [box({ ...style, fill: node.style.fill }, [], { surface })] : [];
    if (node.type !== "drawing" || left || top) return [];
    const unit = node.canvas[0] / one.width;
    const canvas = [style.width * unit, style.height * unit] as const;
    return [box(style, [{ ...node, canvas, style: { width: style.width, height: style.height } }], { surface })];
  });
}

function cropMarks({ width, height }: Paper): Node[] {
  const line = (...rect: [number, number, number, number]): Node => {
    const [x = 0, y = 0, wide = 0, high = 0] = rect.map((side) => side * PIXELS);
    // Boxes are rounded to whole pixels, and a transform is not.
    const transform = `translate(${x}px,${y}px) scale(${wide / 10},${high / 10})`;
    return at(0, 0, 10, 10, { backgroundColor: "#000", transform, transformOrigin: "0 0" });
  };
  const ends = (length: number): number[] => [SLUG - MARK.from - MARK.length, SLUG + length + MARK.from];
  const cuts = (length: number): number[] => [SLUG, SLUG + length].map((cut) => cut - MARK.width / 2);
  return [
    ...cuts(width).flatMap((x) => ends(height).map((y) => line(x, y, MARK.width, MARK.length))),
    ...cuts(height).flatMap((y) => ends(width).map((x) => line(x, y, MARK.length, MARK.width))),
  ];
}
