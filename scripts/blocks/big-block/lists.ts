// The paths, the process changes and the foundations, each a list that flows into columns.
import { largest, sum } from "../../base/lists.ts";
import { box, type Child, row } from "../../scene/build.ts";
import type { Estimator } from "../../scene/estimate.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import { textOf } from "../../text/runs.ts";
import type { Copy } from "../copy.ts";
import { HAIRLINE } from "../pieces.ts";
import type { Enabler, SolutionBlock, SolutionPath } from "./content.ts";
import { badge, type Sheet, tag, words } from "./marks.ts";
import { filled } from "./words.ts";

export const COLUMN_GAP = 28;

/** What is said beside the names. Without its name, a solution is referred to by its mark. */
export interface Detail {
  descriptions: boolean;
  namesInLists: boolean;
  namesInRoadmap: boolean;
}

export interface List {
  name: string;
  head: SceneNode;
  items: SceneNode[];
}

/** A node with the height that it will have. */
export interface Sized {
  node: BoxNode;
  height: number;
}

export function sectionHead(sheet: Sheet, title: string, count?: number, remark?: string): BoxNode {
  const border = { sides: "top", width: 2, paint: "ink" } as const;
  return row({ gap: 10, align: "baseline", padding: { top: 8, bottom: 8 }, border }, [
    tag(sheet, "headline", title),
    count !== undefined && tag(sheet, "lead", String(count), { color: "muted" }),
    remark && words(sheet, "small", remark, { grows: true, textAlign: "right" }),
  ]);
}

/** A few blocks by name, many by their marks alone. */
function references(phrase: string, blocks: SolutionBlock[], mayName: boolean, isLoud: boolean): Copy {
  const isNamed = mayName && sum(blocks.map(({ shortName }) => shortName.text.length + 4)) <= 64;
  const runs = blocks
    .flatMap(({ mark, shortName }, index) => [
      { text: index ? ", " : phrase.replace("{}", "") },
      isLoud ? { text: mark, bold: true, accent: true } : { text: mark, tone: "muted" as const },
      { text: isNamed ? `\u00A0${shortName.text}` : "" },
    ])
    .filter(({ text }) => text);
  return { runs, text: textOf(runs) };
}

export function listsOf(sheet: Sheet, detail: Detail): List[] {
  const { map, words: own } = sheet;
  const inset = detail.namesInLists ? 7 : 4;
  const item = (group: string, children: Child[]): BoxNode =>
    row({ gap: 10, align: "start", padding: { top: inset, bottom: inset }, border: HAIRLINE }, children, { group });
  /** Where no solution is named, the marks follow on in the same line. */
  const entry = ({ name, blocks }: Pick<Enabler, "name" | "blocks">, between: Child[], phrase?: string): BoxNode => {
    const marks = references(
      detail.namesInLists ? (phrase ?? "") : " ",
      blocks,
      detail.namesInLists && !!phrase,
      !!phrase,
    );
    const title = detail.namesInLists ? name : { ...name, runs: [...name.runs, ...marks.runs] };
    return box({ grows: true, gap: 2 }, [
      words(sheet, "body", title, { weight: 600, leading: 1.3 }),
      ...between,
      detail.namesInLists && blocks.length > 0 && words(sheet, "small", marks),
    ]);
  };
  const path = (one: SolutionPath): BoxNode =>
    item(`path-${one.id}`, [
      badge(sheet, one),
      entry(one, []),
      one.score !== undefined && tag(sheet, "body", sheet.score(one.score), { color: "muted", tabular: true }),
    ]);
  const enabler =
    (phrase: string) =>
    (one: Enabler): BoxNode => {
      const description =
        detail.descriptions &&
        one.description &&
        words(sheet, "body", one.description, { color: "muted", leading: 1.3 });
      const maturity = one.maturity && words(sheet, "small", filled(own.maturity, one.maturity.text));
      return item(`needs-${one.id}`, [entry(one, [description, maturity], phrase)]);
    };
  const isScored = map.paths.some(({ score }) => score !== undefined);
  const lists: [string, string, SceneNode[]][] = [
    ["paths", own.pathsTitle, map.paths.map(path)],
    ["process-changes", own.changes, map.changes.map(enabler(own.serves))],
    ["foundations", own.foundations, map.foundations.map(enabler(own.neededBy))],
  ];
  return lists.flatMap(([name, title, items]) =>
    items.length
      ? {
          name,
          head: sectionHead(sheet, title, items.length, name === "paths" && isScored ? own.pathScore : undefined),
          items,
        }
      : [],
  );
}

/** Items in order, down columns that are as even as they can be. */
export function flow(estimate: Estimator, items: SceneNode[], width: number, count: number, gap: number = 0): Sized {
  const columnWidth = Math.floor((width + COLUMN_GAP) / count - COLUMN_GAP);
  const heights = items.map((one) => estimate.height(one, columnWidth) + gap);
  const split = (limit: number): number[][] => {
    const columns: number[][] = [];
    let used = Infinity;
    for (const [index, height] of heights.entries()) {
      if (used + height > limit || !columns.length) [used] = [0, columns.push([])];
      used += height;
      columns.at(-1)?.push(index);
    }
    return columns;
  };
  let limit = Math.max(sum(heights) / count, largest(heights));
  while (limit < Infinity && split(limit).length > count) limit += 6;
  const columns = split(limit);
  const node = row(
    { gap: COLUMN_GAP, align: "start" },
    columns.map((column) =>
      box(
        { width: columnWidth, rigid: true, gap },
        column.map((index) => items[index]),
      ),
    ),
  );
  return {
    node,
    height: largest([gap, ...columns.map((column) => sum(column.map((index) => heights[index] ?? 0)))]) - gap,
  };
}

export function listIn(estimate: Estimator, { name, head, items }: List, width: number, columns: number): Sized {
  const body = flow(estimate, items, width, columns);
  return {
    node: box({ width, rigid: true }, [head, body.node], { group: name }),
    height: estimate.height(head, width) + body.height,
  };
}

/** The lists side by side; each further column goes to the tallest. */
export function listsAcross(estimate: Estimator, lists: List[], width: number, narrowest: number): Sized {
  const count = Math.max(
    lists.length,
    Math.min(Math.floor(width / narrowest), sum(lists.map(({ items }) => items.length))),
  );
  const pitch = (width + COLUMN_GAP) / count;
  const sized = (list: List, columns: number): Sized & { list: List; columns: number } => ({
    ...{ list, columns },
    ...listIn(estimate, list, Math.floor(columns * pitch - COLUMN_GAP), columns),
  });
  const all = lists.map((list) => sized(list, 1));
  for (let given = lists.length; given < count; given++) {
    const open = all.filter(({ list, columns }) => columns < list.items.length);
    const tallest = open.find(({ height }) => height === largest(open.map((one) => one.height)));
    if (tallest) all[all.indexOf(tallest)] = sized(tallest.list, tallest.columns + 1);
  }
  return {
    node: row(
      { gap: COLUMN_GAP, align: "start" },
      all.map(({ node }) => node),
    ),
    height: largest(all.map(({ height }) => height)),
  };
}
