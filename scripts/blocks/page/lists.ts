// Bullets, running text and references on a page of fixed size.
import { largest, sum } from "../../base/lists.ts";
import { box, pad } from "../../scene/build.ts";
import { guessLines } from "../../scene/estimate-text.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import type { Line, Part, Prose } from "../content.ts";
import type { PageContext } from "../frame.ts";
import { bulletItem, bulletList, group, lengthOf } from "../pieces.ts";
import { set } from "../type.ts";

/** Two columns where many short items would leave the right half empty. */
function inColumns<Item>(
  items: Item[],
  count: number,
  draw: (column: Item[], offset: number) => SceneNode | undefined,
): BoxNode {
  const half = Math.ceil(items.length / count);
  const parts = count > 1 ? [draw(items.slice(0, half), 0), draw(items.slice(half), half)] : [draw(items, 0)];
  return box({ columns: parts.map(() => 1), gap: 40, grows: true }, parts);
}

function held(context: PageContext, content: SceneNode): SceneNode {
  if (context.room.isDense || context.room.isBeside || context.theme.grouping === "rules") return content;
  return group(context, [content], { style: { grows: true, padding: pad(12, 28), justify: "center" } });
}

export function bullets(context: PageContext, part: Part<"bullets">): SceneNode {
  const all = part.block.bullets;
  const { isDense } = context.room;
  const longest = largest(all.map((bullet) => lengthOf(bullet)));
  const count = all.length > 5 && longest <= (isDense ? 60 : 44) ? 2 : 1;
  const look = isDense
    ? { gap: 9 }
    : {
        fills: Math.ceil(all.length / count),
        size: longest <= 48 && all.length <= 3 ? 23 : longest <= 90 && all.length <= 4 ? 21 : 19,
      };
  return held(
    context,
    inColumns(all, count, (column) => bulletList(context, column, look)),
  );
}

export const proseLines = ({ paragraphs, bullets }: Prose): Line[] => [
  ...paragraphs.map((copy): Line => ({ form: "paragraph", level: 0, copy })),
  ...bullets.map((copy): Line => ({ form: "item", level: 0, copy })),
];

/** Paragraphs, subheadings and nested lists, in their order. */
export function linesOf(context: PageContext, lines: Line[]): BoxNode {
  const gap = context.room.isDense ? 6 : 11;
  const nodes: SceneNode[] = [];
  for (const [index, { form, copy, level, number }] of lines.entries()) {
    const before = lines[index - 1];
    const padding = { top: before && (form === "heading" || before.form !== "heading") ? gap / 2 : 0 };
    if (form === "heading")
      nodes.push(set(context, "title", copy, { size: 22, padding, lines: undefined }, { role: "subheading" }));
    else if (form === "paragraph") nodes.push(set(context, "body", copy, { padding }));
    else {
      const words = set(context, "body", copy, level ? { size: 17, color: "muted" } : {});
      const item = bulletItem(context, words, { level, mark: number ?? (level ? "–" : "•") });
      const open = nodes.at(-1);
      if (before?.form === "item" && open?.type === "box") open.children.push(item);
      else nodes.push(box({ gap }, [item], { role: number === undefined ? "list" : "steps" }));
    }
  }
  return box({ gap }, nodes);
}

export const guessHeight = ({ frame }: PageContext, lines: Line[]): number =>
  sum(
    lines.map(
      ({ copy }) =>
        guessLines(copy.text, Math.max(20, frame.floor.body), frame.maxWidth - 30) *
          Math.max(20, frame.floor.body) *
          1.4 +
        14,
    ),
  );

export function runningText(context: PageContext, part: Part<"lines">): SceneNode {
  const { lines } = part.block;
  const { isDense } = context.room;
  const isLead =
    !isDense && lines.every(({ form }) => form === "paragraph") && lengthOf(...lines.map(({ copy }) => copy)) <= 340;
  const words = isLead
    ? box(
        { gap: 16 },
        lines.map(({ copy }, index) =>
          index
            ? set(context, "body", copy, { color: "muted" })
            : set(context, "lead", copy, { size: lengthOf(copy) > 150 ? 21 : 23 }),
        ),
      )
    : linesOf(context, lines);
  const content = box({ grows: true, justify: isDense ? "start" : "center", padding: pad(isDense ? 0 : 10, 0) }, [
    words,
  ]);
  return part.picture || part.wantsPicture ? content : held(context, content);
}

export function references(context: PageContext, part: Part<"references">): SceneNode {
  const all = part.block.references;
  const size = all.length > 6 || context.room.isDense ? 14 : 17;
  const entry = (copy: (typeof all)[number]): SceneNode => {
    const [first, ...rest] = copy.runs;
    const number = first?.cite ? Number(first.text) : undefined;
    const words = set(
      context,
      "small",
      { ...copy, runs: number === undefined ? copy.runs : rest },
      { size, color: "ink" },
    );
    return bulletItem(context, words, { level: 0, mark: number ?? "•" });
  };
  const list = inColumns(all, all.length > 8 ? 2 : 1, (column) =>
    box({ gap: context.room.isDense ? 5 : 12 }, column.map(entry), { role: "list" }),
  );
  return context.room.isBeside
    ? box({ grows: true, justify: "center" }, [{ ...list, style: { ...list.style, grows: false } }])
    : list;
}
