// The banner across the top, and the legend and the footer at the foot.
import { box, pad, row } from "../../scene/build.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import { logoOf } from "../pieces.ts";
import { isShared, totalsOf } from "./content.ts";
import { badge, gapChip, isHollow, MARGIN, productMark, type Sheet, signAndWords, stars, tag, words } from "./marks.ts";
import { counted, filled } from "./words.ts";

/** Says what the sheet shows where the brief has no subtitle. It is worked out, so it stays true. */
function finding({ map, words: own }: Sheet): string | undefined {
  if (map.blocks.every(({ tier }) => !tier)) return undefined;
  const critical = map.blocks.filter(({ tier }) => tier === 1).length;
  const first = map.blocks.filter(({ wave }) => wave === 1).length;
  return (
    (critical ? counted(own.critical, critical) : own.noneCritical) + (first ? counted(own.first, first) : own.stop)
  );
}

export function banner(sheet: Sheet, isLow: boolean): BoxNode {
  const { map, theme, words: own } = sheet;
  const { ranked, average, gaps } = totalsOf(map.blocks);
  const stat = (number: string, label: string): BoxNode =>
    box({ gap: 4, rigid: true, padding: { left: 22 }, border: { sides: "left", width: 1, paint: "line" } }, [
      tag(sheet, "figure", number, { color: "accentText", size: isLow ? 38 : 54 }),
      tag(sheet, "body", label),
    ]);
  const subtitle = map.subtitle ?? finding(sheet);
  const title = words(sheet, "cover", map.title, {
    size:
      (map.title.text.length > (map.blocks.length > 6 ? 90 : 60) ? 42 : map.title.text.length > 36 ? 52 : 60) *
      (isLow ? 0.7 : 1),
  });
  return row(
    { gap: 36, align: "center", padding: pad(isLow ? 14 : 28, MARGIN), fill: "ground" },
    [
      box({ grows: true, gap: isLow ? 3 : 8 }, [
        words(sheet, "label", ["Big Block", map.customer?.text].filter(Boolean).join(" · "), { size: 14 }),
        { ...title, role: "title" },
        subtitle && words(sheet, isLow ? "body" : "lead", subtitle),
        map.formula && words(sheet, "small", filled(own.scoring, map.formula.text)),
      ]),
      stat(String(ranked), own.ranked[ranked === 1 ? 0 : 1]),
      average !== undefined && stat(sheet.score(average), own.average),
      map.knowsPortfolio && stat(String(gaps), own.gaps[gaps === 1 ? 0 : 1]),
    ],
    { surface: theme.cover === "flood" ? "accent" : "dark", group: "banner" },
  );
}

export function footer(sheet: Sheet): BoxNode {
  const { map, words: own } = sheet;
  const key = (sign: SceneNode, meaning: string): BoxNode => signAndWords(sign, tag(sheet, "small", meaning));
  const converted = map.convertedFrom && filled(own.converted, map.convertedFrom.join("–"));
  const [shared, single] = [map.paths.find(isShared), map.paths.find((path) => !isShared(path))];
  const hollow = map.paths.find((path) => isShared(path) && isHollow(path));
  const legend = row(
    { gap: 28, rowGap: 6, wraps: true, align: "center" },
    [
      key(stars(4, 14, "ink"), [own.relevance, converted].filter(Boolean).join(", ")),
      map.blocks.some(({ tier }) => tier) && key(tag(sheet, "small", "#1", { weight: 700, color: "ink" }), own.keyMark),
      map.blocks.some(({ product }) => product) && key(productMark(), own.keyProduct),
      map.blocks.some(({ isGap }) => isGap) && key(gapChip(sheet), own.keyGap),
      shared && key(row({ gap: 4 }, [badge(sheet, shared), hollow && badge(sheet, hollow)]), own.keyPath),
      single && key(badge(sheet, single), own.keyOwnPath),
    ],
    { group: "legend" },
  );
  const { logo } = map;
  const imprint = row(
    { gap: 20, align: "center" },
    [
      words(sheet, "small", map.imprint.map(({ text }) => text).join(" · ") || map.title.text, {
        grows: true,
        size: 13,
      }),
      logo && logoOf(logo, 30),
    ],
    { group: "footer" },
  );
  return box({ gap: 8, padding: { top: 12 }, border: { sides: "top", width: 1, paint: "quiet" } }, [legend, imprint]);
}
