// Puts the parts of a Big Block on a page: the lists beside the tiers or below them, whichever leaves more room.
import { isPresent, once, sum } from "../../base/lists.ts";
import { box, row } from "../../scene/build.ts";
import { Estimator } from "../../scene/estimate.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import type { Ruler } from "../../scene/ruler.ts";
import { banner, footer } from "./banner.ts";
import { type Detail, type List, listIn, listsAcross, listsOf, type Sized } from "./lists.ts";
import { MARGIN, type Sheet } from "./marks.ts";
import { Roadmap } from "./roadmap.ts";
import { type Grid, Tiers } from "./tiers.ts";

const [RAIL_GAP, FOOT] = [44, 28];
/** Each share of the width that the lists may take at the side, with their columns. */
const RAILS = [
  [0.21, 1],
  [0.255, 1],
  [0.3, 1],
  [0.28, 2],
  [0.36, 2],
  [0.44, 3],
] as const;
const NARROWEST_LIST = 300;

export interface Form extends Detail {
  isDense: boolean;
  /** With a low banner and less air, for small paper. */
  isLow?: boolean;
}

export interface Plan {
  /** The share of the page that would look empty. */
  waste: number;
  /** Undefined where its lines would tangle. */
  compose(): BoxNode | undefined;
}

export class Composer {
  private readonly estimate: Estimator;
  /** Between the sections. */
  private readonly gap: number;
  private readonly banner: BoxNode;
  private readonly footer: BoxNode;
  private readonly lists: List[];
  private readonly roadmap: Roadmap;
  private readonly tiers: Tiers;

  constructor(sheet: Sheet, ruler: Ruler, { isDense, isLow = false, ...detail }: Form) {
    this.gap = isLow ? 12 : 26;
    this.estimate = new Estimator(ruler);
    [this.banner, this.footer, this.lists] = [banner(sheet, isLow), footer(sheet), listsOf(sheet, detail)];
    this.roadmap = new Roadmap(sheet, this.estimate, detail);
    this.tiers = new Tiers(sheet, this.estimate, isDense);
  }

  /** All that the ruler must have seen. */
  get pieces(): SceneNode[] {
    const lists = this.lists.flatMap(({ head, items }) => [head, ...items]);
    return [this.banner, this.footer, ...this.tiers.pieces, ...lists, ...this.roadmap.pieces];
  }

  /** Every arrangement that a page holds. */
  *plans(width: number, height: number, hasLines: boolean): Generator<Plan> {
    const { estimate, lists, tiers, gap } = this;
    const heightOf = (parts: (Sized | undefined)[]): number => sum(parts.map((part) => (part ? part.height + gap : 0)));
    const inner = width - 2 * MARGIN;
    const room = height - estimate.height(this.banner, width) - estimate.height(this.footer, inner) - FOOT - 2 * gap;
    const roadmap = once(() => this.roadmap.in(inner));
    const page = { width, height };
    for (const [share, columns] of lists.length ? RAILS : []) {
      const railWidth = Math.round(inner * share);
      const own = inner - railWidth - RAIL_GAP;
      const rail =
        railWidth / columns >= NARROWEST_LIST ? lists.map((list) => listIn(estimate, list, railWidth, columns)) : [];
      const railHeight = heightOf(rail) - gap;
      const grids =
        rail.length && railHeight <= room ? tiers.grids(own, hasLines).filter((grid) => grid.height <= room) : [];
      // A tall rail runs on beside the roadmap.
      for (const isTall of grids.length ? [false, true] : []) {
        const below = isTall ? this.roadmap.in(own) : roadmap();
        const free = room - heightOf([below]);
        const railSpare = (isTall ? room : free) - railHeight;
        const sections = (bands: BoxNode): (BoxNode | undefined)[] => {
          const side = box(
            { gap: gap + Math.min(gap, railSpare / rail.length) },
            rail.map(({ node }) => node),
          );
          const main = box({ gap }, [bands, isTall && below?.node]);
          return [row({ gap: RAIL_GAP, align: "start" }, [main, side]), isTall ? undefined : below?.node];
        };
        for (const grid of grids.filter(({ height }) => height <= free && railSpare >= 0)) {
          // A wide rail takes the eye from the solutions.
          const waste =
            (1.6 * share * railSpare + (1 - share) * wasteOf(grid, free)) / room + 0.5 * Math.max(0, share - 0.3);
          yield { waste, compose: () => this.page(page, tiers.compose(grid, Math.floor(free)), sections) };
        }
      }
    }
    const across = lists.length ? listsAcross(estimate, lists, inner, NARROWEST_LIST + 80) : undefined;
    const free = room - heightOf([across, roadmap()]);
    for (const grid of free > 0 ? tiers.grids(inner, hasLines) : []) {
      if (!(grid.height <= free)) continue;
      // Bands grow by half at most; what is still left goes between the sections.
      const bands = (): BoxNode | undefined => tiers.compose(grid, Math.floor(Math.min(free, grid.height * 1.5)));
      const compose = (): BoxNode | undefined =>
        this.page(page, bands(), (node) => [node, across?.node, roadmap()?.node]);
      yield { waste: (wasteOf(grid, free) + 0.25 * (across?.height ?? 0)) / room, compose };
    }
  }

  private page(
    { width, height }: Record<"width" | "height", number>,
    bands: BoxNode | undefined,
    sections: (bands: BoxNode) => (BoxNode | undefined)[],
  ): BoxNode | undefined {
    const { gap } = this;
    if (!bands) return undefined;
    const rigid = (node: BoxNode): BoxNode => ({ ...node, style: { ...node.style, rigid: true } });
    const padding = { top: gap, right: MARGIN, bottom: FOOT, left: MARGIN };
    const body = box(
      { grows: true, justify: "between", gap: gap - 6, padding },
      [...sections(bands), this.footer].filter(isPresent).map(rigid),
    );
    return box({ width, height, fill: "ground", rigid: true }, [rigid(this.banner), body], { surface: "light" });
  }
}

/** As a height: the places without a block, and the room that only stretches the blocks. */
const wasteOf = (grid: Grid, room: number): number => grid.holes * room + 0.8 * (room - grid.height);
