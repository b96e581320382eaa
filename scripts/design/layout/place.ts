// Gives every box its rectangle and every line its pieces, in as few calls to the engine as it can.
import type { MeasuredNode, Node } from "@takumi-rs/core";
import { largest } from "../../base/lists.ts";
import type { Lettering, Span } from "../../scene/artwork.ts";
import { around, LEFT_SHARES, type Rect, rightOf } from "../../scene/geometry.ts";
import type { Typesetter } from "../../scene/typesetter.ts";
import type { FontFace } from "../../theme/fonts.ts";
import type { Fonts } from "../fonts.ts";
import { inset } from "../outlines.ts";
import { labelsIn } from "../svg/figure.ts";
import { allBoxes, allInlines, type Box, contentOf, textsIn } from "./box.ts";
import {
  alignOf,
  type EngineStyle,
  engineNode,
  fontStyle,
  insideCell,
  needsBasis,
  paragraphNode,
} from "./engine-tree.ts";
import { finishLines, fragmentsOf, lowerToTallest, piecesOf } from "./lines.ts";
import { moveIntoLines, needsLine } from "./static-place.ts";
import { isRowGroup, isTable, mayStretch, rowsOf, stretchBody } from "./tables.ts";

/** Something to lay out by itself, and what to do with the result. */
interface Job {
  node: Node;
  done(measured: MeasuredNode): void;
}

const BALANCE_STEPS = 12;

const at = ({ x, y, width, height }: Rect, node: Node): Node => ({
  type: "container",
  style: { position: "absolute", display: "block", left: x, top: y, width, height },
  children: [node],
});

const fontKey = ({ families, size, weight, isItalic, tracking, wordSpacing }: Lettering): string =>
  [families[0].name, size, weight, isItalic, tracking, wordSpacing].join();

const lineCount = (runs: MeasuredNode["runs"]): number =>
  runs.filter((run, index) => run.x < (runs[index - 1]?.x ?? Infinity) + 0.01).length;

export class Placer {
  /** The faces that the unit needs, each with the characters that it draws. */
  readonly faces = new Map<FontFace, string>();
  readonly missing: { character: string; span: Span }[] = [];
  private readonly spaces = new Map<string, number>();
  private jobs: Job[] = [];

  constructor(
    private readonly typesetter: Typesetter,
    private readonly fonts: Fonts,
  ) {}

  /** With no height, the root is as tall as its content. Returns the height that it takes with its margins. */
  async place(root: Box, width: number, height: number | undefined): Promise<number> {
    const boxes = allBoxes(root);
    this.noteFaces(boxes);
    for (const box of boxes) {
      box.basis = width;
      this.measureAlone(box, height ?? width);
    }
    let total = 0;
    // Each pass settles one more level of lengths that are taken from a parent's.
    const passes = boxes.some(({ style }) => needsBasis(style))
      ? 3
      : boxes.some((box) => needsLine(box) || mayStretch(box))
        ? 2
        : 1;
    await this.run();
    for (let pass = 1; pass <= passes; pass++) {
      const style: EngineStyle = {
        display: "flow-root",
        position: "absolute",
        left: 0,
        top: 0,
        width,
        ...(height && { height }),
      };
      const done = (measured: MeasuredNode): void => {
        total = measured.height;
        this.joinAll([root], measured.children, width);
      };
      this.jobs = [{ node: { type: "container", style, children: [engineNode(root)] } as Node, done }];
      await this.run();
      if (pass !== passes - 1) continue;
      for (const box of boxes) moveIntoLines(box);
      for (const table of boxes.filter(mayStretch)) {
        const style = table.style.with({
          width: `${table.rect.width}px`,
          "box-sizing": "border-box",
          height: "auto",
          "min-height": "auto",
          position: "static",
        });
        const node = at({ ...table.rect, height: 1e5 }, engineNode({ ...table, style }));
        this.jobs.push({ node, done: ({ children }) => stretchBody(table, children[0]?.children ?? []) });
      }
      await this.run();
    }
    return total;
  }

  private async run(): Promise<void> {
    while (this.jobs.length) {
      const jobs = this.jobs;
      this.jobs = [];
      const tree: Node = {
        type: "container",
        style: { display: "block", position: "relative" },
        children: jobs.map(({ node }) => node),
      };
      const { children } = await this.typesetter.measure(tree, [...this.faces.keys()]);
      for (const [index, { done }] of jobs.entries()) if (children[index]) done(children[index]);
    }
  }

  private noteFaces(boxes: Box[]): void {
    const spans = boxes.flatMap(({ paragraph, bullet, content, element }): Span[] => [
      ...(paragraph ? [{ text: "", at: element.at, lettering: paragraph.lettering }] : []),
      ...textsIn(paragraph?.inlines ?? []).map(({ span }) => span),
      ...(bullet ? [bullet.span] : []),
      ...(content && "figure" in content
        ? labelsIn(content.figure).flatMap(({ parts }) => parts.map(({ span }) => span))
        : []),
    ]);
    for (const span of spans)
      for (const character of new Set(` \u00A0-${span.text}`)) {
        const { faces } = this.fonts.drawing(character, span.lettering);
        for (const face of faces) {
          const known = this.faces.get(face) ?? "";
          if (!known.includes(character)) this.faces.set(face, known + character);
        }
        if (!faces.length && !/[\s\p{Cf}\p{Variation_Selector}]/u.test(character))
          this.missing.push({ character, span });
      }
  }

  /** What does not depend on the layout around it: spaces, bullets, the labels of drawings, and vertical text. */
  private measureAlone(box: Box, longest: number): void {
    const { bullet, content } = box;
    const line = (span: Span, done: Job["done"]): void => {
      const style = { ...fontStyle(span.lettering), position: "absolute", width: "max-content", whiteSpace: "pre" };
      this.jobs.push({ node: { type: "text", text: span.text, style } as Node, done });
    };
    const widthOf = ({ runs }: MeasuredNode): number => Math.max(0, largest(runs.map((run) => run.x + run.width)));
    for (const { span } of textsIn(box.paragraph?.inlines ?? []).filter((one) => one.span.text.includes(" "))) {
      const key = fontKey(span.lettering);
      if (!this.spaces.has(key))
        line({ ...span, text: "\u00A0" }, (measured) => this.spaces.set(key, widthOf(measured)));
      this.spaces.set(key, 0);
    }
    if (bullet?.span.text)
      line({ ...bullet.span, text: bullet.span.text.replaceAll(" ", "\u00A0") }, (measured) => {
        bullet.width = widthOf(measured);
      });
    for (const part of content && "figure" in content ? labelsIn(content.figure).flatMap(({ parts }) => parts) : [])
      line({ ...part.span, text: part.span.text.replaceAll(" ", "\u00A0") }, (measured) => {
        part.pieces = piecesOf([part.span], measured.runs, 0, 0, this.fonts);
        part.width = widthOf(measured);
      });
    for (const child of box.children) {
      const { paragraph } = child;
      if (!paragraph || !child.style.isSet("writing-mode")) continue;
      const maxWidth = box.style.amount("height", longest) ?? longest;
      const done = (measured: MeasuredNode): void => {
        paragraph.size = { along: measured.width, across: measured.height };
        this.joinLines(child, measured, 0, 0);
      };
      this.jobs.push({
        node: paragraphNode(child, { position: "absolute", left: 0, top: 0, width: "max-content", maxWidth }),
        done,
      });
    }
  }

  private joinAll(boxes: Box[], measured: MeasuredNode[], basis: number): void {
    if (boxes.length !== measured.length)
      throw new Error(
        `The layout engine placed ${measured.length} boxes for ${boxes.length} at line ${boxes[0]?.element.at.line}.`,
      );
    for (const [index, box] of boxes.entries()) if (measured[index]) this.join(box, measured[index], basis);
  }

  private join(box: Box, measured: MeasuredNode, basis: number): void {
    const { width, height, transform } = measured;
    box.rect = { x: transform[4], y: transform[5], width, height };
    box.basis = basis;
    if (box.paragraph && !box.paragraph.size) {
      const count = lineCount(measured.runs);
      if (box.style.get("text-wrap") === "balance" && count > 1 && count <= 6) this.balance(box, measured);
      else this.joinLines(box, measured, box.rect.x, box.rect.y);
    } else if (isTable(box)) {
      const rows = rowsOf(box);
      this.joinAll(
        rows.flatMap((row) => row.children),
        measured.children,
        width,
      );
      for (const part of [...rows, ...box.children.filter(isRowGroup)]) {
        const own = part.children.filter(({ cell }) => (cell?.rowSpan ?? 1) === 1).map(({ rect }) => rect);
        if (own.length) part.rect = around(own);
      }
    } else if (!box.content && !box.paragraph)
      this.joinAll(box.children, box.cell ? insideCell(measured) : measured.children, contentOf(box).width);
  }

  private joinLines(box: Box, measured: MeasuredNode, x: number, y: number): void {
    const { paragraph } = box;
    if (!paragraph) return;
    const inlines = allInlines(paragraph.inlines);
    paragraph.pieces = piecesOf(
      textsIn(paragraph.inlines).map(({ span }) => span),
      measured.runs,
      x,
      y,
      this.fonts,
    );
    if (!box.style.isSet("line-height")) lowerToTallest(paragraph);
    const isJustified =
      alignOf(box) === "justify" && !inlines.some((one) => one.kind === "box" && one.box.style.get("float") !== "left");
    finishLines(
      paragraph,
      isJustified ? x + measured.width : undefined,
      ({ lettering }) => this.spaces.get(fontKey(lettering)) ?? 0,
    );
    // The engine lists floats last.
    const inner = inlines
      .flatMap((inline) => (inline.kind === "box" ? inline.box : []))
      .sort((a, b) => Number(a.style.isSet("float")) - Number(b.style.isSet("float")));
    if (inner.length !== measured.children.length) this.joinAll(inner, measured.children, 0);
    // The engine does not tell what is inside a box that stands in a line.
    for (const [index, atom] of inner.entries()) {
      const { width = 0, height = 0, transform = [] } = measured.children[index] ?? {};
      // What it gives for such a box has the margins in it.
      const outer = { x: transform[4] ?? 0, y: transform[5] ?? 0, width, height };
      atom.rect = inset(outer, atom.style.edges("margin", box.rect.width));
      atom.basis = box.rect.width;
      if (!atom.children.length) continue;
      const node = engineNode(atom);
      const fixed = {
        width: atom.rect.width + 0.02,
        height: atom.rect.height,
        boxSizing: "border-box",
        maxWidth: "none",
        float: "none",
      };
      const bare = Object.entries(node.style ?? {}).filter(([name]) => !/^(?:margin|top|left|right|bottom)/.test(name));
      const alone = { ...node, style: { ...Object.fromEntries(bare), ...fixed } } as Node;
      this.jobs.push({
        node: at(atom.rect, alone),
        done: ({ children }) => this.joinAll([atom], children, box.rect.width),
      });
    }
    for (const inline of inlines) {
      if (inline.kind !== "element" || !inline.anchored.length) continue;
      const fragments = fragmentsOf(inline, paragraph);
      const [first = { ...box.rect, width: 0 }, last = first] = [fragments[0], fragments.at(-1)];
      const frame = { ...around([first, last]), x: first.x, width: Math.max(0, rightOf(last) - first.x) };
      for (const lifted of inline.anchored)
        this.jobs.push({
          node: at(frame, engineNode(lifted)),
          done: ({ children }) => this.joinAll([lifted], children, frame.width),
        });
    }
  }

  /** Lines of like length: the narrowest measure that needs no more of them. The box keeps its size. */
  private balance(box: Box, measured: MeasuredNode): void {
    const { x, y, width } = box.rect;
    const count = lineCount(measured.runs);
    const share = LEFT_SHARES[alignOf(box)];
    const least = measured.runs.reduce((total, run) => total + run.width, 0) / count - box.style.fontSize;
    const tries = Array.from({ length: BALANCE_STEPS }, (_, step) => least + ((width - least) * step) / BALANCE_STEPS);
    const children = tries.map((narrow) =>
      paragraphNode(box, {
        position: "absolute",
        left: x + (width - narrow) * share,
        top: y,
        width: Math.max(1, narrow),
      }),
    );
    const done = (all: MeasuredNode): void => {
      const fits = (one: MeasuredNode): boolean =>
        one.height < measured.height + 0.5 &&
        one.runs.every((run) => run.x + run.width < one.width + box.style.fontSize / 2);
      const chosen = all.children.find(fits) ?? measured;
      this.joinLines(box, chosen, chosen.transform[4], y);
    };
    this.jobs.push({ node: { type: "container", style: { position: "absolute", left: 0, top: 0 }, children }, done });
  }
}
