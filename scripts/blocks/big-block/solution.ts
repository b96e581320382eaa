// One solution's block.
import { box, pad, row } from "../../scene/build.ts";
import type { BoxNode, Style } from "../../scene/scene.ts";
import { starsOf } from "../../story/portfolio/scoring.ts";
import type { SolutionBlock } from "./content.ts";
import { BADGE, badge, gapChip, productMark, type Sheet, stars, tag, words } from "./marks.ts";
import { counted, filled } from "./words.ts";

export function solutionBlock(sheet: Sheet, block: SolutionBlock, isDense: boolean): BoxNode {
  const { theme, map } = sheet;
  const { score, tier, paths } = block;
  const size = isDense
    ? { name: 17.5, score: 22, stars: 13, inset: 12 }
    : { name: 23, score: 30, stars: 16, inset: 18 };
  const top = row({ gap: 8, align: "center" }, [
    tag(sheet, "small", block.mark, { weight: 700, size: isDense ? 14 : 16, color: "ink" }),
    block.category
      ? words(sheet, "label", block.category, { grows: true, color: "muted", size: 12, tracking: 0.05, leading: 1.15 })
      : box({ grows: true }),
    score === undefined
      ? tag(sheet, "small", sheet.words.noScore)
      : stars(starsOf(score), size.stars, tier === 1 ? "accentText" : "ink"),
    score !== undefined &&
      tag(sheet, "stat", sheet.score(score), {
        ...{
          size: size.score,
          width: Math.ceil(size.score * (0.56 * sheet.score(score).length - 0.1)),
          textAlign: "right",
        },
        color: tier === 1 ? "accentText" : "ink",
      }),
  ]);
  const wave =
    block.wave !== undefined &&
    tag(sheet, "small", filled(sheet.words.wave, block.wave), { weight: 600, color: "ink" });
  const product = block.isGap
    ? [gapChip(sheet), box({ grows: true })]
    : block.product
      ? [productMark(), words(sheet, "small", block.product, { grows: true, leading: 1.2 })]
      : [];
  const marks = paths.length > 0 && [
    row(
      { gap: 5, wraps: true, grows: true },
      paths.map((path) => badge(sheet, path)),
    ),
    tag(sheet, "small", counted(sheet.words.paths, paths.length)),
  ];
  const foot = box({ gap: isDense ? 5 : 8 }, [
    (wave || product.length > 0) &&
      row({ gap: 6, align: "center", minHeight: map.knowsPortfolio ? BADGE : 0 }, [
        ...product,
        ...(product.length || !map.paths.length ? [] : [box({ grows: true })]),
        wave,
      ]),
    map.paths.length > 0 &&
      row(
        { gap: 8, align: "center", minHeight: BADGE },
        marks || [box({ grows: true }), tag(sheet, "small", counted(sheet.words.paths, 0))],
      ),
  ]);
  const isLead = tier === 1;
  const isPlain = theme.grouping === "panels" && !isLead;
  const edge: Style["border"] = block.isGap
    ? { sides: "all", width: 2, paint: "accent", isDashed: true }
    : {
        sides: "all",
        width: 2,
        paint: isLead ? (theme.grouping === "cards" ? "quiet" : "ground") : isPlain ? "line" : "panel",
      };
  return box(
    {
      ...{ padding: pad(size.inset - 4, size.inset - 2), gap: isDense ? 6 : 10, justify: "between", border: edge },
      ...{ fill: isLead || isPlain ? "ground" : "panel", radius: Math.min(isDense ? 12 : 18, theme.radius) },
    },
    [
      box({ gap: isDense ? 3 : 6 }, [top, words(sheet, "title", block.name, { size: size.name, leading: 1.2 })]),
      foot.children.length > 0 && foot,
    ],
    { surface: isLead ? "dark" : undefined, group: block.id, vertex: { id: block.id, outline: "box" } },
  );
}
