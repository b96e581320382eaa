// One solution's block.
import { isPresent, largest } from "../../base/lists.ts";
import { box, pad, row } from "../../scene/build.ts";
import type { BoxNode, Style, TextNode } from "../../scene/node.ts";
import { starsOf } from "../../story/portfolio/scoring.ts";
import { capitalize, displayLength } from "../../text/words.ts";
import { isNight } from "../../theme/theme.ts";
import { set } from "../type.ts";
import { mayHaveLines } from "./connections.ts";
import type { SolutionBlock } from "./content.ts";
import { BADGE, badge, gapChip, productMark, type Sheet, stars, tag, words } from "./marks.ts";
import { counted, filled } from "./words.ts";

const DENSE = { name: 17.5, mark: 14, score: 22, stars: 12, inset: 12, gap: 5 };
const ROOMY = { name: 23, mark: 16, score: 30, stars: 16, inset: 18, gap: 8 };

const MOST_SLOTS = 14;

type Measures = typeof DENSE;

export function solutionBlock(sheet: Sheet, block: SolutionBlock, isDense: boolean): BoxNode {
  const size = isDense ? DENSE : ROOMY;
  // Few names or short ones can afford larger type, which all then share.
  const longest = largest(sheet.map.blocks.map(({ name }) => displayLength(name.text)));
  const growth = sheet.map.blocks.length <= 2 ? 1.6 : longest <= 28 ? 1.25 : longest <= 42 ? 1.13 : 1;
  const nameSize = size.name * (isDense ? 1 : growth);
  const name = set(sheet, "title", block.name, { size: nameSize, leading: 1.2 });
  const hasSlots = !isDense && !mayHaveLines(sheet.map) && sheet.map.paths.length <= MOST_SLOTS;
  const foot = [offer(sheet, block, hasSlots), paths(sheet, block, hasSlots)].filter(isPresent);
  return box(
    { ...lookOf(sheet, block), padding: pad(size.inset - 4, size.inset - 2), gap: size.gap + 2, justify: "between" },
    [box({ gap: size.gap - 2 }, [head(sheet, block, size), name]), foot.length > 0 && box({ gap: size.gap }, foot)],
    {
      surface: block.tier === 1 ? (isNight(sheet.theme) ? "accent" : "dark") : undefined,
      group: block.id,
      vertex: { id: block.id, outline: "box" },
    },
  );
}

function lookOf({ theme }: Sheet, { tier, isGap }: SolutionBlock): Style {
  const isPlain = theme.grouping === "panels" && tier !== 1;
  const fill = tier === 1 || isPlain ? "ground" : "panel";
  // Dashes around a solid block would look like perforation; its chip says enough.
  const isDashed = isGap && tier !== 1;
  const paint = isDashed ? (isNight(theme) ? "muted" : "accent") : isPlain ? "line" : fill;
  const border = { sides: "all", width: 2, paint, isDashed } as const;
  return { fill, border, radius: Math.min(14, theme.radius) };
}

function head(sheet: Sheet, { mark, category, score, tier }: SolutionBlock, size: Measures): BoxNode {
  const color = tier === 1 ? "accentText" : "ink";
  const shown = score === undefined ? "" : sheet.score(score);
  // Scores of one width keep the stars in line. It holds them in a font of fixed pitch too.
  const width = Math.ceil(size.score * 0.6 * shown.length);
  const kind = category && {
    ...category,
    runs: category.runs.map((run, index) => (index ? run : { ...run, text: capitalize(run.text) })),
  };
  return row({ gap: 8, align: "center" }, [
    tag(sheet, "small", mark, { weight: 700, size: size.mark, color: "ink" }),
    kind ? words(sheet, "small", kind, { grows: true, size: size.mark - 1, leading: 1.15 }) : box({ grows: true }),
    score === undefined ? tag(sheet, "small", sheet.words.noScore) : stars(starsOf(score), size.stars, color),
    shown && tag(sheet, "stat", shown, { size: size.score, width, textAlign: "right", color }),
  ]);
}

const pathCount = (sheet: Sheet, { paths }: SolutionBlock): TextNode | false =>
  paths.length > 0 && tag(sheet, "small", counted(sheet.words.paths, paths.length));

/** The product or the gap, and the wave. */
function offer(sheet: Sheet, block: SolutionBlock, hasCount: boolean): BoxNode | undefined {
  const { isGap, product, wave } = block;
  const color = wave === 1 ? "accentText" : "ink";
  const when = wave !== undefined && tag(sheet, "small", filled(sheet.words.wave, wave), { weight: 600, color });
  const count = hasCount && pathCount(sheet, block);
  if (!sheet.map.knowsPortfolio) return when || count ? row({ gap: 10 }, [when, count]) : undefined;
  const what = product
    ? [productMark(), words(sheet, "small", product, { grows: true, leading: 1.2 })]
    : [isGap && gapChip(sheet), box({ grows: true })];
  return row({ gap: 7, align: "center", minHeight: BADGE }, [...what, count, when]);
}

/** With slots, a path has the same place on every block, so that the eye can run along it. */
function paths(sheet: Sheet, block: SolutionBlock, hasSlots: boolean): BoxNode | undefined {
  if (!sheet.map.paths.length) return undefined;
  const vacant = (): BoxNode =>
    box({ width: BADGE, height: BADGE, rigid: true, align: "center", justify: "center" }, [
      box({ width: 8, height: 2, fill: "quiet" }),
    ]);
  if (hasSlots)
    return row(
      { gap: 2, justify: "between", maxWidth: 36 * sheet.map.paths.length },
      sheet.map.paths.map((path) => (block.paths.includes(path) ? badge(sheet, path) : vacant())),
    );
  return row({ gap: 8, align: "center", minHeight: BADGE }, [
    row(
      { gap: 5, wraps: true, grows: true },
      block.paths.map((path) => badge(sheet, path)),
    ),
    pathCount(sheet, block),
  ]);
}
