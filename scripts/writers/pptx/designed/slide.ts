// A designed slide as Office's own shapes, text boxes, lists, tables and charts, grouped as in its markup.
import { checksumOf } from "../../../base/checksum.ts";
import { over } from "../../../design/css/colours.ts";
import { Lowering } from "../../../design/lower/lower.ts";
import { boundsOf, shapeOf, square } from "../../../design/outlines.ts";
import { PaintedPage, paintedAt } from "../../../design/proof/painted.ts";
import {
  type Artwork,
  type Cell,
  type GroupMark,
  leavesOf,
  type Mark,
  type Table,
  type TextMark,
  textsOf,
} from "../../../scene/artwork.ts";
import { box } from "../../../scene/build.ts";
import { around, centreOf, type Rect, touches } from "../../../scene/geometry.ts";
import { IDENTITY } from "../../../scene/matrix.ts";
import type { BoxNode } from "../../../scene/node.ts";
import type { Placed } from "../../../scene/placed.ts";
import { storePicture } from "../../office/office.ts";
import { shapeTree } from "../../office/xml.ts";
import type { Canvas, DeckFile } from "../canvas.ts";
import { type FontChoice, placeForOffice } from "../fonts.ts";
import { group } from "../paths.ts";
import { SlideShapes } from "../shapes.ts";
import { withBullets } from "./lists.ts";
import { type Prose, proseOf } from "./prose.ts";
import { refit } from "./refit.ts";
import { pictureXml, shapeXml } from "./shape.ts";
import { tableXml } from "./table.ts";
import { type Desk, isStacked, textBox } from "./text.ts";

/** For each designed page, what writes its background and its shapes. */
export async function designedSlides(
  deckFile: DeckFile,
  fonts: FontChoice,
): Promise<Map<BoxNode, (canvas: Canvas, number: number) => string>> {
  const { scene, file, typefaces, pictures, scheme } = deckFile;
  const pending = scene.deck.pages.flatMap(({ node }) =>
    (node.design?.views ?? []).map(async ({ artwork }) => ({
      node,
      artwork,
      marks: withBullets(await Lowering.of(artwork)),
      painted: await PaintedPage.of(artwork),
    })),
  );
  const slides = await Promise.all(pending);
  const leaves = slides.flatMap(({ marks }) => leavesOf(marks));
  const stored = new Map<string, string>();
  for (const { picture } of leaves.filter((mark) => mark.kind === "picture")) {
    const key = checksumOf(picture.bytes, 32);
    stored.set(key, stored.get(key) ?? pictures.get(picture) ?? (await storePicture(file, "ppt", picture)));
    pictures.set(picture, stored.get(key) ?? "");
  }
  const prose = slides.map(({ marks, artwork }) => {
    const own = leavesOf(marks).filter((mark) => mark.kind !== "shape" || mark.part !== "decoration");
    return new Map(textsOf(marks).map((text) => [text, proseOf(text, own, pageOf(artwork))]));
  });
  const held = scene.deck.pages.flatMap(({ node }) => [...(node.design?.blocks ?? [])]);
  const { width, height } = scene.deck;
  const [placed] = await Promise.all([
    placeForOffice(
      scene,
      typefaces,
      held.map(([, node]) => box({ width, height }, [node])),
    ),
    refit(
      prose.map((texts) => [...texts.values()].flat()),
      scene,
      fonts !== "office",
    ),
  ]);
  const blocks = new Map<Mark, Placed | undefined>(held.map(([mark], index) => [mark, placed[index]]));
  return new Map(
    slides.map(({ node, artwork, marks, painted }, index) => [
      node,
      (canvas, number) => {
        const shapes = new MarkWriter(
          { canvas, number, keepsOwn: fonts !== "office" },
          prose[index] ?? new Map(),
          blocks,
          painted,
        ).marks(marks, "Shape");
        return `<p:bg><p:bgPr><a:solidFill>${scheme.colour({ hex: artwork.ground, alpha: 1 })}</a:solidFill><a:effectLst/></p:bgPr></p:bg>${shapeTree(shapes)}`;
      },
    ]),
  );
}

const pageOf = ({ width, height }: Artwork): Rect => ({ x: 0, y: 0, width, height });

class MarkWriter {
  constructor(
    private readonly desk: Desk,
    private readonly prose: ReadonlyMap<TextMark, Prose[]>,
    private readonly blocks: ReadonlyMap<Mark, Placed | undefined>,
    private readonly painted: PaintedPage,
  ) {}

  marks(marks: Mark[], name: string): string {
    return marks.map((mark) => this.mark(mark, name)).join("");
  }

  private proseIn(texts: TextMark[]): Prose[] {
    return texts.flatMap((text) => this.prose.get(text) ?? []);
  }

  private mark(mark: Mark, name: string): string {
    const { canvas } = this.desk;
    if (mark.kind === "shape") return mark.part === "decoration" ? "" : shapeXml(canvas, mark, name);
    if (mark.kind === "picture") return pictureXml(canvas, mark);
    if (mark.kind === "text") return textBox(this.desk, this.proseIn([mark]));
    if (mark.kind === "group") return this.group(mark);
    const placed = this.blocks.get(mark);
    return placed ? new SlideShapes(canvas, placed, undefined).xml : "";
  }

  private group(mark: GroupMark): string {
    const { marks, name = "Group", label, table, isList } = mark;
    if (table) return this.table(mark, table);
    const leaves = leavesOf(marks).filter((leaf) => leaf.kind !== "shape" || leaf.part !== "decoration");
    const items = isList ? this.proseIn(textsOf(marks)) : [];
    const text = items.length ? around(textsOf(marks).map(boundsOf)) : undefined;
    // Whatever else a list draws must lie behind all of it, or its items could not flow.
    const behind = leaves.filter((leaf) => leaf.kind !== "text");
    const flows =
      text &&
      isStacked(items) &&
      items.every(({ mark: own }) => own.role !== "title") &&
      behind.every((leaf) => boundsOf(leaf).height >= text.height - 4);
    const shapes = flows ? this.marks(behind, name) + textBox(this.desk, items) : this.marks(marks, name);
    // Neither a placeholder nor a table can be in a group.
    const isLoose = /<p:ph |<p:graphicFrame>/.test(shapes) || (flows && !behind.length) || leaves.length < 2 || !shapes;
    return isLoose
      ? shapes
      : group(
          this.desk.canvas,
          name,
          around(leaves.map(boundsOf)),
          shapes,
          label ?? (textsOf(marks).length ? "" : null),
        );
  }

  /** What the cells hold besides text lies beneath the table, whose cells are then left clear. */
  private table({ marks, label }: GroupMark, table: Table): string {
    const { columns, rows } = table;
    const rectOf = ({ row, column, rowSpan, columnSpan }: Cell): Rect => {
      const [x = 0, y = 0] = [columns[column], rows[row]];
      return { x, y, width: (columns[column + columnSpan] ?? x) - x, height: (rows[row + rowSpan] ?? y) - y };
    };
    const leaves = leavesOf(marks).filter(
      (leaf) => leaf.kind !== "shape" || (leaf.part !== "cell" && leaf.part !== "decoration"),
    );
    const whole = around(table.cells.map(rectOf));
    const grounds = leaves.filter(
      (leaf) =>
        leaf.kind === "shape" && boundsOf(leaf).width >= whole.width - 2 && boundsOf(leaf).height >= whole.height - 2,
    );
    const art = leaves.filter((leaf) => leaf.kind !== "text" && !grounds.includes(leaf));
    const held = new Map<Cell, TextMark[]>();
    const fills: Mark[] = [];
    const cells = table.cells.map((cell) => {
      const rect = rectOf(cell);
      const isHere = (text: TextMark): boolean => {
        const [x, y] = centreOf(boundsOf(text));
        return touches(rect, { x, y, width: 0, height: 0 }) && text.role !== "title" && Math.abs(text.matrix[1]) < 1e-6;
      };
      const isClear = cell.fill && art.some((leaf) => touches(boundsOf(leaf), rect, -1));
      if (isClear && cell.fill)
        fills.push(shapeOf(square(rect), IDENTITY, { fill: { kind: "solid", colour: cell.fill } }));
      // Not every reader draws a translucent line.
      const ground = paintedAt(
        this.painted.leaves.filter(({ mark }) => mark.kind === "shape" && mark.part !== "cell"),
        [rect.x + 2, rect.y + 2],
        this.painted.ground,
      );
      const borders = cell.borders.map(
        (line) => line && { ...line, colour: over(line.colour, over(cell.fill ?? ground, ground)) },
      );
      const own = { ...cell, borders, fill: isClear ? undefined : cell.fill };
      const texts: TextMark[] = [];
      for (const text of textsOf(marks).filter(isHere)) if (isStacked(this.proseIn([...texts, text]))) texts.push(text);
      held.set(own, texts);
      return own;
    });
    const inCells = new Set([...held.values()].flat());
    const heads = cells.flatMap((cell) =>
      cell.row ? [] : (held.get(cell) ?? []).map(({ spans }) => spans.map(({ text }) => text).join("")),
    );
    return (
      this.marks([...grounds, ...fills, ...art], "Shape") +
      tableXml(
        this.desk,
        { columns, rows, cells },
        (cell) => this.proseIn(held.get(cell) ?? []),
        label ?? heads.join(", "),
      ) +
      this.marks(
        textsOf(marks).filter((text) => !inCells.has(text)),
        "Text",
      )
    );
  }
}
