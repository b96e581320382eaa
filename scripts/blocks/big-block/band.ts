// What says which tier a band is, and the band's ground.
import { box, pad, row } from "../../scene/build.ts";
import type { BoxNode, Style } from "../../scene/scene.ts";
import type { Paint } from "../../theme/palette.ts";
import type { Band } from "./content.ts";
import { type Sheet, tag, words } from "./marks.ts";
import { counted, filled } from "./words.ts";

/** The ground of a tier's head and the ink on it, from the loudest to the quietest. */
const TONES: [Paint, Paint][] = [
  ["accent", "onAccent"],
  ["series1", "onSeries1"],
  ["series2", "onSeries2"],
];

export const bandRadius = ({ theme }: Sheet): number => Math.min(18, theme.radius);

export function bandHead(sheet: Sheet, { tier, label, blocks }: Band): BoxNode {
  const { theme, words: own } = sheet;
  const range = tier ? (own.ranges[tier - 1] ?? "") : own.noScore;
  const count = counted(own.solutions, blocks.length);
  if (theme.grouping === "rules")
    return box({ gap: 4, padding: { top: 14, bottom: 14 } }, [
      tier && tag(sheet, "figure", String(tier), { size: 52, color: tier === 1 ? "accentText" : "ink" }),
      words(sheet, "title", label, { color: tier === 1 ? "accentText" : "ink" }),
      words(sheet, "small", `${range}\n${count}`, { lines: "keep" }),
    ]);
  const [fill, color] = TONES[(tier ?? 9) - 1] ?? (["heat0", "onHeat0"] as const);
  return box({ gap: 4, padding: pad(16, 18), fill, radius: bandRadius(sheet) }, [
    tier && tag(sheet, "label", filled(own.tier, tier), { color }),
    words(sheet, "title", label, { color }),
    words(sheet, "small", `${range}\n${count}`, { color, lines: "keep" }),
  ]);
}

/** All that an empty tier has. */
export function bandStrip(sheet: Sheet, { tier = 4, label }: Band): BoxNode {
  const { theme, words: own } = sheet;
  return row({ gap: 14, align: "center", padding: pad(7, theme.grouping === "rules" ? 0 : 18) }, [
    tag(sheet, "label", filled(own.tier, tier), { color: "muted" }),
    tag(sheet, "body", label, { weight: 600, color: "muted" }),
    tag(sheet, "small", `${own.ranges[tier - 1]} · ${own.noSolutions}`),
  ]);
}

export function bandGround(sheet: Sheet, isEmpty: boolean, isFirst: boolean): Style {
  const { grouping } = sheet.theme;
  if (grouping === "rules")
    return { border: { sides: "top", width: isFirst ? 2 : 1, paint: isFirst ? "ink" : "quiet" } };
  if (grouping === "panels") return { fill: "panel", radius: bandRadius(sheet) };
  return { border: { sides: "all", width: 1, paint: "line" }, radius: isEmpty ? 12 : bandRadius(sheet) };
}
