// What says which tier a band is, and the band's ground.
import { box, pad, row } from "../../scene/build.ts";
import type { BoxNode, Style } from "../../scene/node.ts";
import type { Paint } from "../../theme/palette.ts";
import { isNight } from "../../theme/theme.ts";
import type { Band } from "./content.ts";
import { type Sheet, tag, words } from "./marks.ts";
import { counted, filled } from "./words.ts";

/** A ground and the ink on it, from the loudest (0) to the quietest. Tints of an accent turn muddy on a dark page. */
export function toneOf({ theme }: Sheet, step: number): [ground: Paint, ink: Paint] {
  if (!step) return ["accent", "onAccent"];
  if (isNight(theme)) return step === 1 ? ["series2", "onSeries2"] : ["panel", "ink"];
  const heat = Math.max(0, 3 - step);
  return [`heat${heat}`, `onHeat${heat}`];
}

export const bandRadius = ({ theme }: Sheet): number => Math.min(18, theme.radius);

export function bandHead(sheet: Sheet, { tier, label, blocks }: Band, isDense: boolean): BoxNode {
  const { theme, words: own } = sheet;
  const facts = [tier && own.ranges[tier - 1], counted(own.solutions, blocks.length)].filter(Boolean).join("\n");
  const [voice, size] = isDense ? (["small", 19] as const) : (["body", 23] as const);
  if (theme.grouping === "rules")
    return box({ gap: 4, padding: { top: 14, bottom: 14 } }, [
      tier && tag(sheet, "figure", String(tier), { size: 2.3 * size, color: tier === 1 ? "accentText" : "ink" }),
      words(sheet, "title", label, { size, color: tier === 1 ? "accentText" : "ink" }),
      words(sheet, voice, facts, { color: "muted", lines: "keep" }),
    ]);
  const [fill, color] = toneOf(sheet, (tier ?? 4) - 1);
  return box({ gap: 4, padding: pad(16, 18), fill, radius: bandRadius(sheet) }, [
    tier && tag(sheet, "label", filled(own.tier, tier), { color }),
    words(sheet, "title", label, { color, size }),
    words(sheet, voice, facts, { color, lines: "keep" }),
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
