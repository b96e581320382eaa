// Measures pieces, and cuts them where a page ends.
import type { Renderer } from "@takumi-rs/core";
import { box } from "../../scene/build.ts";
import type { SceneNode } from "../../scene/node.ts";
import { FLUID_SPAN } from "../../scene/ranges.ts";
import type { Scene } from "../../scene/scene.ts";
import { toTakumi } from "../../scene/takumi.ts";
import { type Run, sliceRuns, textOf } from "../../text/runs.ts";
import { nodeOf, type PageItem } from "./piece.ts";

const BATCH = 100;
/** More characters than a page holds. */
const PAGEFUL = 12_000;

export class Measurer {
  private readonly heights = new Map<PageItem, number>();

  constructor(
    private readonly renderer: Renderer,
    private readonly scene: Scene,
    private readonly width: number,
  ) {}

  /** Must have seen a piece before it is asked for its height. */
  async learn(pieces: PageItem[]): Promise<void> {
    const fresh = [...new Set(pieces)].filter((piece) => !this.heights.has(piece));
    for (let start = 0; start < fresh.length; start += BATCH) {
      const batch = fresh.slice(start, start + BATCH);
      const heights = await this.measure(batch.map(nodeOf));
      for (const [index, piece] of batch.entries()) this.heights.set(piece, heights[index] ?? 0);
    }
  }

  heightOf(piece: PageItem): number {
    return this.heights.get(piece) ?? 0;
  }

  /** As much of a piece as a room holds, and the rest; nothing if not a word fits. */
  async cut(piece: PageItem, room: number): Promise<[PageItem, PageItem] | undefined> {
    const ends: number[] = [];
    for (const index of piece.texts.keys()) ends.push(await this.longestStart(piece, index, room));
    if (!ends.some(Boolean)) return undefined;
    const first = {
      ...piece,
      keeps: false,
      texts: piece.texts.map((runs, index) => trimmed(sliceRuns(runs, 0, ends[index]))),
    };
    const texts = piece.texts.map((runs, index) => sliceRuns(runs, ends[index] ?? 0));
    const rest = { ...piece, texts, isRest: true, heading: undefined, opensPage: false };
    // Measuring all that is left of a very long text, for each page again, would take time by its square.
    const isLong = texts.some((runs) => textOf(runs).length > 2 * PAGEFUL);
    await this.learn(isLong ? [first] : [first, rest]);
    if (isLong) this.heights.set(rest, Infinity);
    return [first, rest];
  }

  private async longestStart(piece: PageItem, index: number, room: number): Promise<number> {
    const runs = piece.texts[index] ?? [];
    const whole = textOf(runs);
    const breaks = whole
      .slice(0, PAGEFUL)
      .matchAll(/\n|[ \t]+(?!\s)|[\u3000-\u9FFF\uFF00-\uFFEF](?![，。、；：！？）”》])|\S{60}(?=\S)/gu);
    const ends = [
      0,
      ...[...breaks].map((match) => match.index + match[0].length),
      ...(whole.length <= PAGEFUL ? [whole.length] : []),
    ];
    let [low, high] = [0, ends.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      const texts = piece.texts.map((_, other) => (other === index ? trimmed(sliceRuns(runs, 0, ends[middle])) : []));
      const [height = 0] = await this.measure([piece.build(texts, !piece.isRest)]);
      if (height <= room) low = middle;
      else high = middle - 1;
    }
    return ends[low] ?? 0;
  }

  private async measure(nodes: SceneNode[]): Promise<number[]> {
    const column = box(
      { width: this.width },
      nodes.map((node) => box({ rigid: true }, [node])),
    );
    const tree = toTakumi(column, this.scene, {
      width: FLUID_SPAN[1],
      purpose: "measure",
      isPage: true,
      breaksWords: true,
    });
    const { children } = await this.renderer.measure(tree, { width: FLUID_SPAN[1], lang: this.scene.language });
    return children.map(({ height }) => height);
  }
}

function trimmed(runs: Run[]): Run[] {
  const last = runs.at(-1);
  return last ? runs.with(-1, { ...last, text: last.text.replace(/[ \n]$/, "") }) : runs;
}
