import { largest } from "../base/lists.ts";
import type { Figure } from "../figures/figure.ts";
import { readFigures } from "../figures/read-figures.ts";
import { box, drawing, icon, pad, percent, row, stack } from "../scene/build.ts";
import { guessWordWidth } from "../scene/estimate-text.ts";
import type { SceneNode, Shape, Style, TextNode } from "../scene/node.ts";
import { circle, rectangle } from "../scene/paths.ts";
import { scaled } from "../scene/ranges.ts";
import type { Paint } from "../theme/palette.ts";
import type { Part, Stat } from "./content.ts";
import type { Context } from "./frame.ts";
import { beside, group, HAIRLINE, heading, lengthOf, prose, stacked, tiles } from "./pieces.ts";
import { set } from "./type.ts";

const CHANGE =
  /^[+−-]|\b(?:more|less|fewer|faster|slower|higher|lower|increase|growth|rise|drop|cut|reduction|mehr|weniger|schneller|höher|Wachstum|Anstieg|Rückgang)\b|[增降提减]/i;

/** A figure as so many out of a whole, where it is a share. A rise or a fall is none. */
export function shareOf({ number, label }: Stat, language: string): [part: number, whole: number] | undefined {
  const [figure, second] = readFigures(number.text, language);
  const isChange =
    CHANGE.test(number.text) || (CHANGE.test(label?.text ?? "") && !/^(?:of|der|des|aller) /.test(label?.text ?? ""));
  if (figure?.unit !== "%" || second || figure.value > 100 || isChange) return undefined;
  return figure.parts && figure.parts[1] <= 10 ? figure.parts : [figure.value, 100];
}

/** So many marks in rows, the first `lit` of them in the accent. */
export function marks({ theme }: Context, count: number, lit: number, columns: number, maxWidth: number): SceneNode {
  const outlines = Array.from({ length: count }, (_, index) => {
    const [x, y] = [(index % columns) * 44, Math.floor(index / columns) * 44];
    return theme.motif === "rings"
      ? circle(x + 18, y + 18, 18)
      : rectangle(x, y, 36, 36, theme.motif === "pulse" ? 10 : 3);
  });
  const shapes: Shape[] = [
    { d: outlines.slice(0, lit).join(""), fill: "accent" },
    { d: outlines.slice(lit).join(""), fill: "quiet" },
  ];
  return drawing([columns * 44 - 8, Math.ceil(count / columns) * 44 - 8], shapes, { maxWidth });
}

export function unitChart(
  context: Context,
  [part, whole]: [number, number],
  columns: number = whole === 100 ? 10 : whole <= 5 ? whole : Math.ceil(whole / 2),
  maxWidth: number = 440,
): SceneNode {
  const lit = Math.max(Number(part > 0), Math.min(whole - Number(part < whole), Math.round(part)));
  return marks(context, whole, lit, columns, maxWidth);
}

/** A plain count that is small enough to draw one by one. */
export function countOf({ number }: Stat): number | undefined {
  const count = /^\d{1,3}$/.test(number.text) ? Number(number.text) : 0;
  return count >= 3 && count <= 240 ? count : undefined;
}

/** The two values of a figure such as "19 → 4". */
export function changeOf({ number }: Stat, language: string): [from: Figure, to: Figure] | undefined {
  const [from, to, third] = readFigures(number.text, language);
  return from && to && !third && number.text.includes("→") && from.unit === to.unit ? [from, to] : undefined;
}

/** A plain count as that many marks; a change as two bars from zero. */
export function drawnNumber(context: Context, stat: Stat): SceneNode | undefined {
  const count = countOf(stat);
  if (count) return marks(context, count, count, count <= 39 ? 13 : count <= 120 ? 22 : 30, 520);
  const [from, to] = changeOf(stat, context.language) ?? [];
  if (!from || !to) return undefined;
  const bar = (value: number, fill: Paint): SceneNode =>
    box({
      width: percent(Math.max(0.005, value / (Math.max(from.value, to.value) || 1))),
      height: [24, 36],
      fill,
      radius: Math.min(6, context.theme.radius),
    });
  return box({ gap: 8 }, [bar(from.value, "quiet"), bar(to.value, "accent")], { decorative: true });
}

function bigNumber(context: Context, stat: Stat): TextNode {
  const node = set(context, "figure", stat.number, { color: "accentText", padding: { bottom: [4, 12] } });
  node.style.size = scaled(node.style.size ?? 0, Math.min(1, Math.max(0.5, 5 / lengthOf(stat.number))));
  return node;
}

/** One figure with its story. */
export function stat(context: Context, part: Part<"stat">): SceneNode {
  const { space } = context.frame;
  const { stat: figure, prose: words } = part.block;
  const share = shareOf(figure, context.language);
  const told = stack(space.xs, [
    bigNumber(context, figure),
    set(context, "lead", figure.label, {
      weight: 600,
      leading: 1.3,
      size: lengthOf(figure.label) <= 24 ? [22, 30] : [19, 23],
    }),
    set(context, "body", figure.context, { color: "muted" }),
  ]);
  const story = prose(context, words, false);
  if (share) {
    const chart = box({ align: "end" }, [unitChart(context, share)], { phone: { align: "start" } });
    return stacked(
      context,
      part,
      beside(context, [7, 5], [stack(space.l, [told, story]), chart], { align: "center" }, "phone"),
    );
  }
  const isRuled = context.theme.grouping === "rules";
  const content = [told, drawnNumber(context, figure)];
  const style: Style = { gap: space.m, justify: "center", alignSelf: "stretch" };
  const panel = isRuled
    ? box({ ...style, border: { sides: "left", width: 1, paint: "line" }, padding: { left: space.xl } }, content, {
        tablet: { border: HAIRLINE, padding: { top: space.m } },
      })
    : group(context, content, { style: { ...style, padding: pad([22, 44]), minHeight: [0, 320] } });
  if (story && lengthOf(part.headline) > 70)
    return stacked(context, part, beside(context, [4, 6], [story, panel], { align: "center", gap: space.xl }));
  const columns = lengthOf(figure.number) > 7 ? [4, 6] : [1, 1];
  return beside(context, columns, [stack(space.m, [heading(context, part, true), story]), panel], {
    align: "center",
    gap: space.xl,
  });
}

/** Figures one beneath the other, beside their heading. */
function statList(context: Context, part: Part<"stats">): SceneNode {
  const { theme, frame } = context;
  const all = part.block.stats;
  const peers = {};
  const numberShare = Math.min(6, Math.max(2.4, largest(all.map((one) => lengthOf(one.number))) * 0.95));
  const rows = all.map((one, index) =>
    box(
      {
        columns: [numberShare, 7],
        gap: frame.space.m,
        rowGap: 4,
        align: "center",
        padding: pad([14, 22], 0),
        border: index ? HAIRLINE : undefined,
      },
      [
        set(context, "stat", one.number, { color: "accentText", size: [42, 60] }, { peers }),
        stack(4, [
          row({ gap: 10, align: "center" }, [
            one.icon && icon(one.icon, 24, { color: "muted" }),
            set(context, "body", one.label, { weight: 500, leading: 1.38 }),
          ]),
          set(context, "body", one.context, { color: "muted", size: frame.floor.body, leading: 1.5 }),
        ]),
      ],
      { role: "item", phone: numberShare > 4 ? { columns: [1] } : {} },
    ),
  );
  const list = box({}, rows, { role: "list" });
  const held =
    theme.grouping === "rules" ? list : group(context, [list], { style: { padding: pad([8, 16], [20, 36]) } });
  return beside(context, [4, 6], [heading(context, part, true), held], { align: "center" });
}

/** Several figures side by side; on every other turn, as a list. */
export function stats(context: Context, part: Part<"stats">): SceneNode {
  const { theme, frame } = context;
  const all = part.block.stats;
  // Tiles of which only some have a sentence would stand half empty.
  const isUneven = all.some((one) => one.context) && !all.every((one) => one.context);
  if ((context.turn % 2 === 1 || isUneven) && all.length <= 5) return statList(context, part);
  const peers = {};
  const shares = all.map((one) => shareOf(one, context.language));
  const isWordy = largest(all.map((one) => lengthOf(one.label, one.context))) > 110;
  const most = all.length === 4 && isWordy ? 2 : all.length > 4 && all.length < 7 ? 3 : 4;
  const items = all.map((one, index) => {
    const share = shares[index];
    const stressed = theme.grouping === "cards" && index === 0 && part.surface !== "accent";
    const meter =
      share &&
      row({ height: 8, fill: "quiet", radius: theme.radius && 4 }, [
        box({ width: percent(share[0] / share[1]), fill: "accent", radius: theme.radius && 4 }),
      ]);
    return group(
      context,
      [
        one.icon && icon(one.icon, 30, { color: "muted" }),
        set(
          context,
          "stat",
          one.number,
          { color: "accentText", ...(all.length < 4 && { size: scaled(frame.type.stat, 1.15) }) },
          { peers },
        ),
        shares.every(Boolean) && meter,
        set(context, "body", one.label, { weight: one.context ? 600 : 500, leading: 1.38 }),
        set(context, "body", one.context, { color: "muted", size: frame.floor.body, leading: 1.5 }),
      ],
      { stressed, style: { gap: [8, 12] } },
    );
  });
  const isTerse =
    all.length % 2 === 0 &&
    all.every(
      (one) =>
        !one.context &&
        lengthOf(one.number) <= 4 &&
        guessWordWidth(one.label?.text ?? "", 17) < 104 &&
        lengthOf(one.label) <= 45,
    );
  return stacked(context, part, tiles(context, items, most, { onPhone: isTerse ? 2 : 1 }));
}
