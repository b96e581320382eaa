// Whether a page of fixed size holds its content.
import { best, groupBy, largest, smallest } from "../base/lists.ts";
import { walk } from "./build.ts";
import { tooWide } from "./fit.ts";
import { bottomOf, type Rect, rightOf, touches } from "./geometry.ts";
import type { BoxNode, TextNode } from "./node.ts";
import type { Placed } from "./placed.ts";
import { type Typesetter, walkPlaced } from "./typesetter.ts";

export type Spill =
  | { fault: "wide"; text: Placed<TextNode>; words: string; fits: number }
  | { fault: "overflow"; box: Placed; over: number; isSideways: boolean }
  | { fault: "overlap"; text: Placed<TextNode> };

// Layouts are rounded to whole pixels.
const SLACK = 1.1;

export const textsIn = (placed: Placed): Placed<TextNode>[] =>
  walkPlaced(placed).filter((one): one is Placed<TextNode> => one.node.type === "text");

/** All that keeps a page from being sent: words wider than their box, content outside its box, texts on top of each other. */
export function spillsOf(page: Placed): Spill[] {
  const texts = textsIn(page);
  const wide = texts.flatMap((text): Spill[] => {
    const found = tooWide(text.node, text, page.width, page.width);
    return found ? [{ fault: "wide", text, words: found.words, fits: found.fits }] : [];
  });
  const overflows = walkPlaced(page).flatMap((box): Spill[] => {
    const held = box.children.filter(({ node }) => !node.style.place);
    const over =
      largest(held.map((one) => bottomOf(one) - bottomOf(box))) + largest(held.map((one) => box.y - one.y).concat(0));
    // A bar's label may reach into the room that its row keeps free for it.
    const aside = largest(held.flatMap((one) => [rightOf(one) - rightOf(box), box.x - one.x]));
    if (over > SLACK) return [{ fault: "overflow", box, over, isSideways: false }];
    return aside > SLACK ? [{ fault: "overflow", box, over: aside, isSideways: true }] : [];
  });
  if (wide.length || overflows.length) return [...wide, ...overflows];
  const inks = texts.map(inkOf);
  const isOffPage = (ink: Rect): boolean => ink.x < 0 || rightOf(ink) > page.width || ink.y < 0;
  const clashes = inks.flatMap((ink, index) => (isOffPage(ink) ? index : []));
  const downward = [...inks.entries()].sort(([, a], [, b]) => a.y - b.y);
  for (const [place, [index, ink]] of downward.entries()) {
    for (let next = place + 1; (downward[next]?.[1].y ?? Infinity) < bottomOf(ink); next++) {
      const [other, theirs] = downward[next] as [number, Rect];
      if (touches(ink, theirs, -1.5)) clashes.push(Math.max(index, other));
    }
  }
  const text = texts[smallest(clashes)];
  return text ? [{ fault: "overlap", text }] : [];
}

/** The part of a text's box that its lines cover. */
export function inkOf({ x, y, height, runs }: Placed): Rect {
  const left = runs.length ? smallest(runs.map((run) => run.x)) : 0;
  return { x: x + left, y, width: largest(runs.map((run) => run.x + run.width).concat(left)) - left, height };
}

/**
 * Lays a page out. A text with a word that is too wide is first set smaller, in place and with its peers: a figure as
 * far as its floor, other words by `give` at most.
 */
export async function settle(
  page: BoxNode,
  typesetter: Typesetter,
  give: number,
): Promise<{ placed: Placed; spills: Spill[] }> {
  for (let round = 0; ; round++) {
    const placed = await typesetter.place(page);
    const spills = spillsOf(placed);
    const wide = spills.filter((spill) => spill.fault === "wide");
    const shrinks = ({ text: { node }, fits }: (typeof wide)[number]): boolean =>
      fits * (node.style.size as number) >= node.floor &&
      fits >= 1 - (node.style.lines === "none" ? Math.max(0.5, give) : give);
    if (!wide.length || round === 2 || !wide.every(shrinks)) return { placed, spills };
    const groups = groupBy(wide, ({ text }) => text.node.peers ?? text.node);
    for (const node of walk(page)) {
      const worst = node.type === "text" && best(groups.get(node.peers ?? node) ?? [], (spill) => -spill.fits);
      if (worst) node.style.size = Math.max(node.floor, Math.floor((node.style.size as number) * worst.fits * 0.98));
    }
  }
}
