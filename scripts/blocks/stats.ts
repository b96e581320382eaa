import { largest } from "../base/lists.ts";
import { readFigures } from "../figures/read-figures.ts";
import { box, drawing, icon, pad, percent, row, stack } from "../scene/build.ts";
import { circle, rectangle } from "../scene/paths.ts";
import { scaled } from "../scene/ranges.ts";
import type { SceneNode, TextNode } from "../scene/scene.ts";
import type { Part, Stat } from "./content.ts";
import type { Context } from "./frame.ts";
import { beside, group, HAIRLINE, heading, lengthOf, prose, stacked, tiles } from "./pieces.ts";
import { set } from "./type.ts";

const CHANGE =
  /^[+−-]|\b(?:more|less|fewer|faster|slower|higher|lower|increase|growth|rise|drop|cut|reduction|mehr|weniger|schneller|höher|Wachstum|Anstieg|Rückgang)\b|[增降提减]/i;

/** A figure as so many out of a whole, where it is a share. A rise or a fall is none. */
function shareOf({ number, label }: Stat, language: string): [part: number, whole: number] | undefined {
  const [figure, second] = readFigures(number.text, language);
  const isChange =
    CHANGE.test(number.text) || (CHANGE.test(label?.text ?? "") && !/^(?:of|der|des|aller) /.test(label?.text ?? ""));
  if (figure?.unit !== "%" || second || figure.value > 100 || isChange) return undefined;
  return figure.parts && figure.parts[1] <= 10 ? figure.parts : [figure.value, 100];
}

function unitChart({ theme }: Context, [part, whole]: [number, number]): SceneNode {
  const columns = whole === 100 ? 10 : whole <= 5 ? whole : Math.ceil(whole / 2);
  const mark = (index: number): string => {
    const [x, y] = [(index % columns) * 44, Math.floor(index / columns) * 44];
    return theme.motif === "rings"
      ? circle(x + 18, y + 18, 18)
      : rectangle(x, y, 36, 36, theme.motif === "pulse" ? 10 : 3);
  };
  const lit = Math.max(Number(part > 0), Math.min(whole - Number(part < whole), Math.round(part)));
  const marks = Array.from({ length: whole }, (_, index) => mark(index));
  const shapes = [
    { d: marks.slice(0, lit).join(""), fill: "accent" },
    { d: marks.slice(lit).join(""), fill: "quiet" },
  ] as const;
  return drawing([columns * 44 - 8, Math.ceil(whole / columns) * 44 - 8], [...shapes], { maxWidth: 440 });
}

function bigNumber(context: Context, stat: Stat): TextNode {
  const node = set(context, "figure", stat.number, { color: "accentText" });
  node.style.size = scaled(node.style.size ?? 0, Math.min(1, Math.max(0.42, 5 / lengthOf(stat.number))));
  return node;
}

/** One figure with its story. */
export function stat(context: Context, part: Part<"stat">): SceneNode {
  const { space } = context.frame;
  const { stat: figure, prose: words } = part.block;
  const share = shareOf(figure, context.language);
  const lines = [
    bigNumber(context, figure),
    set(context, "lead", figure.label, { weight: 600, leading: 1.3 }),
    set(context, "body", figure.context, { color: "muted" }),
  ];
  const story = prose(context, words, false);
  if (share) {
    const left = stack(space.l, [stack(space.xs, lines), story]);
    return stacked(
      context,
      part,
      beside(
        context,
        [7, 5],
        [left, box({ align: "end" }, [unitChart(context, share)], { phone: { align: "start" } })],
        { align: "center" },
        "phone",
      ),
    );
  }
  const isRuled = context.theme.grouping === "rules";
  const panel = group(context, lines, {
    style: { gap: space.xs, ...(!isRuled && { justify: "center", alignSelf: "stretch", minHeight: [0, 320] }) },
  });
  const told = stack(space.m, [heading(context, part, true), story]);
  return beside(context, [1, 1], [told, panel], { align: "center" });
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
  if (context.turn % 2 === 1 && all.length <= 5) return statList(context, part);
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
  return stacked(context, part, tiles(context, items, most));
}
