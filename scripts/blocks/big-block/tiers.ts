// The tier bands, with their blocks on one grid and, where that stays clear, the paths as lines between them.
import { largest, sum } from "../../base/lists.ts";
import { box } from "../../scene/build.ts";
import type { Estimator } from "../../scene/estimate.ts";
import type { Rect } from "../../scene/geometry.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import { bandGround, bandHead, bandStrip } from "./band.ts";
import { at, type Cell, connection, mayHaveLines, nameTag, type Pair, pairsOf } from "./connections.ts";
import { type Band, isShared, type SolutionBlock, type SolutionPath } from "./content.ts";
import { BADGE, type Sheet } from "./marks.ts";
import { routeLinks, type Stop } from "./route.ts";
import { solutionBlock } from "./solution.ts";

const HEAD_WIDTHS = [170, 185, 200, 220, 240, 260, 300];
const [BAND_GAP, TRACK] = [8, 30];
/** Between columns there is room for two lines and their letters; before the first, for one. */
const [GUTTER, LANE] = [62, 26];
const MOST_CROSSINGS_A_LINK = 0.6;

export interface Grid {
  width: number;
  height: number;
  columns: number;
  blockWidth: number;
  gap: number;
  /** Each row of blocks with the number of lines that run side by side below it; `above` is that for the first. */
  rows: { band: Band; cells: Cell[]; height: number; tracks: number }[];
  above: number;
  /** The share of its places that no block takes. */
  holes: number;
  pairs: Pair[];
}

export class Tiers {
  private readonly blocks: Map<SolutionBlock, BoxNode>;
  private readonly heads: Map<Band, BoxNode>;
  private readonly names: Map<SolutionPath, BoxNode>;
  private readonly heights = new Map<number, Map<SolutionBlock, number>>();
  private readonly inset: number;
  private headWidth?: number;

  constructor(
    private readonly sheet: Sheet,
    private readonly estimate: Estimator,
    private readonly isDense: boolean,
  ) {
    const { blocks, bands, paths } = sheet.map;
    this.inset = isDense ? 8 : 14;
    this.blocks = new Map(blocks.map((block) => [block, solutionBlock(sheet, block, isDense)]));
    this.heads = new Map(
      bands.map((band) => [band, band.blocks.length ? bandHead(sheet, band, isDense) : bandStrip(sheet, band)]),
    );
    this.names = new Map(
      (mayHaveLines(sheet.map) ? paths.filter(isShared) : []).map((path) => [path, nameTag(sheet, path)]),
    );
  }

  get pieces(): SceneNode[] {
    return [...this.blocks.values(), ...this.heads.values(), ...this.names.values()];
  }

  /** The grids that a width allows, from the one with the most columns. */
  grids(width: number, hasLines: boolean): Grid[] {
    const gap = hasLines ? GUTTER : this.isDense ? 10 : 14;
    const room =
      width - this.left - (hasLines ? LANE : 0) - (this.sheet.theme.grouping === "rules" ? 0 : this.inset) + gap;
    const fullest = largest(this.sheet.map.bands.map(({ blocks }) => blocks.length));
    const most = Math.min(fullest, Math.floor(room / ((this.isDense ? 270 : 320) + gap)));
    const grids: Grid[] = [];
    for (let columns = most; columns > 0 && grids.length < 3; columns--) {
      const grid = this.gridOf(width, columns, Math.floor(room / columns - gap), gap, hasLines);
      if (grid.height < Infinity) grids.push(grid);
    }
    return grids;
  }

  /** Undefined where the grid's lines would tangle. */
  compose(grid: Grid, height: number): BoxNode | undefined {
    const { sheet } = this;
    const spare = height - grid.height;
    const rowShare =
      Math.min(spare * (grid.pairs.length ? 0.5 : 0.8), 0.5 * sum(grid.rows.map((row) => row.height))) /
      grid.rows.length;
    const air =
      (spare - rowShare * grid.rows.length) / (grid.rows.length + new Set(grid.rows.map(({ band }) => band)).size);
    const [stops, tracks, obstacles] = [new Map<SolutionBlock, Stop>(), [] as number[][], [] as Rect[]];
    let y = 0;
    const channel = (count: number): void => {
      const pitch = TRACK + air / (count + 1);
      tracks.push(Array.from({ length: count }, (_, track) => Math.round(y + 10 + (track + 0.5) * pitch)));
    };
    const bands = sheet.map.bands.map((band, index): BoxNode => {
      const top = y;
      const head = this.heads.get(band) as BoxNode;
      const rows = grid.rows.filter((row) => row.band === band);
      for (const row of rows) {
        if (row === grid.rows[0]) channel(grid.above);
        y += this.roomAbove(grid, row) + air;
        const own = Math.round(row.height + rowShare);
        for (const { block, column, row: place } of row.cells) {
          const x = this.left + (grid.pairs.length ? LANE : 0) + column * (grid.blockWidth + grid.gap);
          stops.set(block, { x, y: Math.round(y), width: grid.blockWidth, height: own, row: place });
        }
        y += row.height + rowShare;
        channel(row.tracks);
        y += row.tracks * TRACK;
      }
      y = rows.length ? Math.max(y + this.inset + air, top + this.headHeight(band)) : y + this.headHeight(band);
      const rect = { x: 0, y: Math.round(top), width: grid.width, height: Math.round(y) - Math.round(top) };
      const headWidth = rows.length ? this.left - this.inset : this.estimate.width(head);
      obstacles.push({ ...rect, width: headWidth });
      y += BAND_GAP;
      const name = band.tier ? `tier-${band.tier}` : "unranked";
      const inner = { ...rect, y: 0 };
      return box(
        at(rect),
        [
          box({ ...at(inner), ...bandGround(sheet, !rows.length, index === 0) }, [], {
            vertex: { id: name, outline: "box" },
          }),
          { ...head, style: { ...head.style, ...at({ ...inner, width: headWidth }) } },
        ],
        { group: name },
      );
    });
    const lines = this.lines(grid, stops, tracks, obstacles);
    const blocks = [...stops].map(([block, stop]): BoxNode => {
      const node = this.blocks.get(block) as BoxNode;
      return { ...node, style: { ...node.style, ...at(stop) } };
    });
    return lines && box({ width: grid.width, height, rigid: true }, [...bands, ...blocks, ...lines]);
  }

  private lines(
    grid: Grid,
    stops: Map<SolutionBlock, Stop>,
    tracks: number[][],
    heads: Rect[],
  ): SceneNode[] | undefined {
    const links = grid.pairs.map(({ path, from, to }) => ({
      ...{ path: path.index, from: stops.get(from.block) as Stop, to: stops.get(to.block) as Stop },
      letter: { width: BADGE, height: BADGE },
      name: { width: this.estimate.width(this.names.get(path) as BoxNode), height: BADGE },
    }));
    const pitch = grid.blockWidth + grid.gap;
    const gutters = Array.from({ length: grid.columns }, (_, index) => this.left + LANE + index * pitch).flatMap(
      (x, index) => (index ? [x - 20, x - GUTTER + 20] : x - 20),
    );
    const routed = routeLinks(links, { tracks, gutters, obstacles: [...stops.values(), ...heads] });
    if (!routed || routed.crossings > Math.max(2, MOST_CROSSINGS_A_LINK * links.length)) return undefined;
    const drawn = routed.routes.map((route) =>
      connection(this.sheet, grid.pairs[links.indexOf(route.link)] as Pair, route),
    );
    return [...drawn.map(([line]) => line), ...drawn.map(([, label]) => label)];
  }

  /** Where the blocks begin. */
  private get left(): number {
    const heads = [...this.heads].filter(([band]) => band.blocks.length).map(([, head]) => head);
    this.headWidth ??= HEAD_WIDTHS.find(
      (width) => (this.isDense || width > 200) && heads.every((head) => this.estimate.height(head, width) < Infinity),
    );
    return (this.headWidth ?? largest(HEAD_WIDTHS)) + this.inset;
  }

  private headHeight(band: Band): number {
    return this.estimate.height(
      this.heads.get(band) as BoxNode,
      band.blocks.length ? this.left - this.inset : Infinity,
    );
  }

  private roomAbove(
    { rows, above, pairs, gap }: Pick<Grid, "rows" | "above" | "pairs" | "gap">,
    row: Grid["rows"][number],
  ): number {
    const before = rows[rows.indexOf(row) - 1];
    if (!before) return above ? 14 + above * TRACK : this.inset;
    return pairs.length ? 14 : before.band === row.band ? gap : this.inset;
  }

  private gridOf(width: number, columns: number, blockWidth: number, gap: number, hasLines: boolean): Grid {
    const heights =
      this.heights.get(blockWidth) ??
      new Map([...this.blocks].map(([block, node]) => [block, this.estimate.height(node, blockWidth)]));
    this.heights.set(blockWidth, heights);
    const rows: Grid["rows"] = [];
    for (const band of this.sheet.map.bands) {
      const height = largest(band.blocks.map((block) => heights.get(block) ?? 0));
      const count = Math.ceil(band.blocks.length / columns);
      for (let start = 0; start < band.blocks.length; start += columns) {
        const cells = band.blocks
          .slice(start, start + columns)
          .map((block, column) => ({ block, column, row: rows.length }));
        rows.push({
          band,
          cells,
          height: Math.max(height, (this.headHeight(band) - 2 * this.inset) / count),
          tracks: 0,
        });
      }
    }
    const cells = rows.flatMap((row) => row.cells);
    const pairs = hasLines ? [...this.names.keys()].flatMap((path) => pairsOf(path, cells)) : [];
    for (const [index, row] of rows.entries()) row.tracks = tracksFor(pairs, index, columns);
    const grid = { width, columns, blockWidth, gap, rows, pairs, above: tracksFor(pairs, -1, columns) };
    const own = sum(rows.map((row) => this.roomAbove(grid, row) + row.height + row.tracks * TRACK));
    const bands = sum(
      this.sheet.map.bands.map((band) => BAND_GAP + (band.blocks.length ? this.inset : this.headHeight(band))),
    );
    return { ...grid, holes: 1 - cells.length / (rows.length * columns), height: own + bands - BAND_GAP };
  }
}

/** How many lines pass one column below a row, at most. Those within the first row run above it, below row -1. */
function tracksFor(pairs: Pair[], row: number, columns: number): number {
  const spans = pairs.flatMap(({ from, to }) => {
    const first = from.row === 0 && to.row === 0 ? -1 : from.row;
    if (row === first) return [[from.column, to.column]];
    return row === to.row - 1 && to.row > from.row ? [[to.column, to.column]] : [];
  });
  const passing = (column: number): number =>
    spans.filter((span) => Math.min(...span) <= column && column <= Math.max(...span)).length;
  return Math.min(5, largest(Array.from({ length: columns }, (_, column) => passing(column))));
}
