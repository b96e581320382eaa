import type { MeasuredNode } from "@takumi-rs/core";
import type { Position } from "../base/finding.ts";
import { best, groupBy, smallest, sum } from "../base/lists.ts";
import { hyphenator } from "../text/hyphenate.ts";
import { walk } from "./build.ts";
import type { Origin, SceneNode, TextNode } from "./node.ts";
import type { Placed } from "./placed.ts";
import { byRange, NARROWEST, RANGES, type Range, rangeOf, scaled, sizeAt, styleIn } from "./ranges.ts";
import { measure, rendererFor } from "./renderer.ts";
import type { Scene } from "./scene.ts";
import { shownChildren } from "./takumi.ts";

/** A text with a line that is wider than its box, even at its smallest size. */
export interface Overflow {
  node: TextNode;
  words: string;
  windowWidth: number;
  /** The share of the line that fits. */
  fits: number;
  isHyphenated?: boolean;
}

export interface Fit {
  overflows: Overflow[];
  /** How many lines each text takes on a desktop. */
  lines: Map<TextNode, number>;
  /** One for each page of fixed size that does not hold its content. */
  cuts: Cut[];
  /** The sections of posters, as they were measured. */
  placed?: Placed[];
  /** The descriptions that a sheet has no room for, and the paper that would have. */
  condensed?: { at: Position; count: number; size: string; would?: string };
}

// Browsers hint and kern a little differently.
const MARGIN = 0.97;

/** Band by band, so that an edit in one leaves the others' measurements good. Their places on the page are not needed. */
async function measureBands(node: SceneNode, scene: Scene, width: number): Promise<MeasuredNode> {
  if (node !== scene.root && node.role !== "main") return measure(node, scene, width);
  const children = await Promise.all(shownChildren(node, width).map((child) => measureBands(child, scene, width)));
  return {
    width,
    height: sum(children.map(({ height }) => height)),
    transform: [1, 0, 0, 1, 0, 0],
    runs: [],
    children,
  };
}

/** Resolves once the scene is handed over for a layout in each range, so that the caller can work meanwhile. */
export async function startMeasuring(scene: Scene): Promise<{ layouts: Promise<MeasuredNode[]> }> {
  await rendererFor(scene);
  const layouts = Promise.all(RANGES.map((range) => measureBands(scene.root, scene, NARROWEST[range])));
  await new Promise(setImmediate);
  return { layouts };
}

/** Makes type smaller, in place, where a word is wider than its box. */
export async function fitText(scene: Scene, measured: MeasuredNode[]): Promise<Fit> {
  const peers = groupBy(
    walk(scene.root).filter((node) => node.type === "text"),
    (node) => node.peers ?? node,
  );
  const left: Overflow[] = [];
  for (const [index, range] of RANGES.entries()) {
    const found = overflows(scene.root, measured[index], NARROWEST[range], NARROWEST[range]);
    // Pictures and PDFs have a desktop's width, and their engine draws no hyphens.
    for (const overflow of range === "desktop" ? [] : found) await hyphenateIfTight(overflow, range, scene.language);
    for (const [key, group] of groupBy(found, ({ node }) => node.peers ?? node)) {
      for (const overflow of group) {
        const size = sizeAt(styleIn(overflow.node, range).size ?? 0, overflow.windowWidth);
        const fits = (overflow.fits * size) / Math.min(size, overflow.node.floor);
        if (fits < 1 && !overflow.isHyphenated) left.push({ ...overflow, fits });
      }
      const factor = smallest(group.map((overflow) => overflow.fits)) * MARGIN;
      for (const node of peers.get(key) ?? []) shrink(node, range, factor);
    }
    // What is left must wrap, or the page would scroll sideways.
    for (const { node } of left)
      restyle(node, range, (style) => (style.lines === "none" ? { lines: undefined, rigid: false } : {}));
  }
  return { overflows: left, lines: new Map(lineCounts(scene.root, measured.at(-1))), cuts: [] };
}

/** Where shrinking would make a text much smaller than its neighbours, its long words may break at their syllables. */
async function hyphenateIfTight(overflow: Overflow, range: Range, language: string): Promise<void> {
  const { node } = overflow;
  const least = Math.min(1, Math.max(0.8, node.floor / sizeAt(styleIn(node, range).size ?? 1, overflow.windowWidth)));
  if (overflow.fits * MARGIN >= least || node.style.lines === "none") return;
  const hyphenate = await hyphenator(language);
  if (hyphenate(overflow.words) === overflow.words) return;
  node.runs = node.runs.map((run) => (run.code ? run : { ...run, text: hyphenate(run.text) }));
  overflow.fits = least / MARGIN;
  overflow.isHyphenated = true;
}

function lineCounts(node: SceneNode, box: MeasuredNode | undefined): [TextNode, number][] {
  const width = NARROWEST.desktop;
  if (node.type !== "text")
    return shownChildren(node, width).flatMap((child, index) => lineCounts(child, box?.children[index]));
  return [[node, Math.round((box?.height ?? 0) / sizeAt(node.style.size ?? 1, width) / (node.style.leading ?? 1))]];
}

function restyle(node: TextNode, range: Range, change: (style: TextNode["style"]) => TextNode["style"]): void {
  const before = { ...node };
  Object.assign(
    node,
    byRange((one) => ({ ...styleIn(before, one), ...(one === range && change(styleIn(before, one))) })),
  );
}

const shrink = (node: TextNode, range: Range, factor: number): void =>
  restyle(node, range, ({ size = 0 }) => ({ size: scaled(size, factor, Math.min(node.floor, sizeAt(size, 0))) }));

function overflows(node: SceneNode, box: MeasuredNode | undefined, windowWidth: number, room: number): Overflow[] {
  if (!box) return [];
  if (node.type !== "text") {
    return shownChildren(node, windowWidth).flatMap((child, index) =>
      overflows(child, box.children[index], windowWidth, Math.min(room, box.width)),
    );
  }
  const found = tooWide(node, box, windowWidth, room);
  return found ? [found] : [];
}

export function tooWide(
  node: TextNode,
  box: Pick<MeasuredNode, "runs" | "width">,
  windowWidth: number,
  room: number,
): Overflow | undefined {
  if (node.style.lines === "keep" || node.style.place) return undefined;
  // Only a line that cannot wrap can be too wide. A run's width includes its trailing space, which may hang over.
  const stuck = box.runs.filter((run) => node.style.lines === "none" || !/\S \S/.test(run.text));
  const space =
    sizeAt(styleIn(node, rangeOf(windowWidth)).size ?? 0, windowWidth) * (node.style.font === "body" ? 0.3 : 0.16);
  const reach = (run: MeasuredNode["runs"][number]): number =>
    Math.max(0, run.x) + run.width - (/\s$/.test(run.text) ? space : 0);
  const widest = best(stuck, reach);
  const available = Math.min(box.width, room);
  if (!widest || reach(widest) <= available + 0.5) return undefined;
  return { node, words: widest.text.trim(), windowWidth, fits: available / reach(widest) };
}

export interface Cut {
  /** The line of the page's heading in the brief. */
  page: number;
  /** The shape in which it does not fit, where a brief has several. */
  edition?: string;
  /** Absent where no one field is to blame. */
  field?: Origin;
  at: Position;
  need:
    | { of: "characters"; count: number; words: string }
    | { of: "words" | "items" | "lines"; count: number; whole: number; over: number }
    | { of: "paper"; size: string; would?: string }
    | { of: "room" };
}
