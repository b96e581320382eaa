// The waves from left to right, each as wide as its solutions need.
import { largest, sum } from "../../base/lists.ts";
import { box, pad, row } from "../../scene/build.ts";
import type { Estimator } from "../../scene/estimate.ts";
import type { SceneNode } from "../../scene/node.ts";
import { isNight } from "../../theme/theme.ts";
import { bandRadius, toneOf } from "./band.ts";
import type { Wave } from "./content.ts";
import { COLUMN_GAP, type Detail, flow, type Sized, sectionHead } from "./lists.ts";
import { type Sheet, tag, words } from "./marks.ts";
import { filled } from "./words.ts";

const [GAP, INSET, NARROWEST] = [8, 16, 300];

interface Stage {
  number: number;
  bar: SceneNode;
  remark?: SceneNode;
  items: SceneNode[];
}

export class Roadmap {
  private readonly head: SceneNode;
  private readonly stages: Stage[];

  constructor(
    sheet: Sheet,
    private readonly estimate: Estimator,
    detail: Detail,
  ) {
    this.head = sectionHead(sheet, sheet.words.roadmap);
    this.stages = sheet.map.waves.map((wave, index) => stageOf(sheet, wave, index, detail));
  }

  get pieces(): SceneNode[] {
    return [
      this.head,
      ...this.stages.flatMap(({ bar, remark, items }) => [bar, ...(remark ? [remark] : []), ...items]),
    ];
  }

  /** Each further column goes to the wave with the longest ones. */
  in(width: number): Sized | undefined {
    const { estimate, stages } = this;
    if (!stages.length) return undefined;
    const wanted = Math.max(stages.length, Math.floor(width / NARROWEST));
    const columns = stages.map(() => 1);
    const rowsIn = (index: number): number => (stages[index]?.items.length ?? 0) / (columns[index] ?? 1);
    while (sum(columns) < wanted) {
      const longest = columns.findIndex((_, index) => rowsIn(index) === largest(columns.map((__, one) => rowsIn(one))));
      if (rowsIn(longest) <= 3) break;
      columns[longest] = (columns[longest] ?? 0) + 1;
    }
    // A wave whose share would not hold its bar on one line gets what that needs, and the others share the rest.
    const least = stages.map(({ bar }) => estimate.width(bar) + GAP + 2);
    const isTight = least.map((need, index) => need > ((columns[index] ?? 1) * width) / sum(columns));
    const column =
      (width + GAP - sum(least.filter((_, index) => isTight[index]))) /
      sum(columns.filter((_, index) => !isTight[index]));
    const needs = least.map((need, index) => (isTight[index] ? need : Math.max(need, (columns[index] ?? 1) * column)));
    const sized = stages.map(({ number, bar, remark, items }, index) => {
      const own = Math.floor(((width + GAP) * (needs[index] ?? 1)) / sum(needs) - GAP);
      const inner = own - INSET - COLUMN_GAP / 2;
      const list = items.length ? flow(estimate, items, inner, columns[index] ?? 1, 4) : undefined;
      const body = box({ gap: 6, padding: { top: 10, left: INSET, right: COLUMN_GAP / 2 } }, [remark, list?.node]);
      const height =
        estimate.height(bar, own) + 10 + (remark ? estimate.height(remark, inner) + 6 : 0) + (list?.height ?? 0);
      return { node: box({ width: own, rigid: true }, [bar, body], { group: `wave-${number}` }), height };
    });
    return {
      node: box(
        {},
        [
          this.head,
          row(
            { gap: GAP, align: "start" },
            sized.map(({ node }) => node),
          ),
        ],
        { group: "roadmap" },
      ),
      height: estimate.height(this.head, width) + largest(sized.map(({ height }) => height)),
    };
  }
}

function stageOf(
  sheet: Sheet,
  { number, label, timeline, description, blocks }: Wave,
  index: number,
  detail: Detail,
): Stage {
  const [fill, color] = toneOf(sheet, index && index + Number(!isNight(sheet.theme)));
  const bar = row({ gap: 12, align: "center", padding: pad(9, INSET), fill, radius: Math.min(12, bandRadius(sheet)) }, [
    tag(sheet, "label", filled(sheet.words.wave, number), { color }),
    label ? words(sheet, "title", label, { size: 20, color, grows: true }) : box({ grows: true }),
    timeline && tag(sheet, "body", timeline, { color, weight: 500 }),
  ]);
  const remark = blocks.length ? (detail.descriptions ? description : undefined) : sheet.words.emptyWave;
  const markWidth = sheet.map.blocks.length > 9 ? 34 : 25;
  const items =
    !detail.namesInRoadmap && blocks.length
      ? [words(sheet, "body", blocks.map(({ mark }) => mark).join(", "), { weight: 600 })]
      : blocks.map(({ mark, shortName }) =>
          row({ gap: 6, align: "start" }, [
            tag(sheet, "body", mark, { width: markWidth, weight: 700, leading: 1.3 }),
            words(sheet, "body", shortName, { grows: true, leading: 1.3 }),
          ]),
        );
  return {
    number,
    bar,
    remark: remark ? words(sheet, "body", remark, { color: "muted", leading: 1.3 }) : undefined,
    items,
  };
}
