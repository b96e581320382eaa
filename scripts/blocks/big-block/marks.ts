// The type and the small signs that the whole sheet shares. Sizes are pixels at the smallest print: 16 is 12 pt.
import { box, drawing, pad, row } from "../../scene/build.ts";
import type { BoxNode, SceneNode, Style, TextNode } from "../../scene/node.ts";
import { type Point, polyline } from "../../scene/paths.ts";
import { toHundredths } from "../../story/portfolio/scoring.ts";
import { usesDecimalComma } from "../../text/language.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { HUES } from "../../theme/hues.ts";
import type { Paint } from "../../theme/palette.ts";
import type { Theme } from "../../theme/theme.ts";
import type { Copy } from "../copy.ts";
import type { Context, Voice } from "../frame.ts";
import { set } from "../type.ts";
import { isShared, type SolutionMap, type SolutionPath } from "./content.ts";
import { type SheetWords, sheetWordsIn } from "./words.ts";

export const MARGIN = 48;
export const BADGE = 24;

export interface Sheet extends Context {
  map: SolutionMap;
  words: SheetWords;
  /** A score in the sheet's language, with as many decimals as any score has. */
  score(value: number): string;
}

export function sheetOf(map: SolutionMap, theme: Theme, language: string): Sheet {
  const hasHundredths = map.blocks.some(({ score = 0 }) => Math.abs(score * 10 - Math.round(score * 10)) > 1e-6);
  const type = {
    cover: 54,
    statement: 40,
    headline: 26,
    title: 22,
    lead: 20,
    body: 16,
    small: 14,
    label: 12.5,
    figure: 54,
    stat: 30,
  };
  const space = { xs: 4, s: 8, m: 12, l: 20, xl: 28, xxl: 40 };
  return {
    ...{ map, theme, language, words: sheetWordsIn(language), phrases: phrasesIn(language), turn: 0 },
    frame: { type, space, floor: { body: 16, smallest: 12 }, margin: MARGIN, maxWidth: Infinity },
    room: { height: Infinity, isDense: true },
    score(value) {
      const isRound = !hasHundredths && Math.abs(value * 10 - Math.round(value * 10)) < 1e-6;
      return toHundredths(value)
        .toFixed(isRound ? 1 : 2)
        .replace(".", usesDecimalComma(language) ? "," : ".");
    },
  };
}

/** Words that wrap where a ruler says, not balanced. */
export function words(sheet: Sheet, voice: Voice, copy: Copy | string, style: Style = {}): TextNode {
  return set(sheet, voice, copy, { lines: undefined, ...style });
}

/** Words on one line, which keep their room. */
export const tag = (sheet: Sheet, voice: Voice, copy: Copy | string, style: Style = {}): TextNode =>
  set(sheet, voice, copy, { lines: "none", rigid: true, ...style });

export const letterOf = ({ index }: Pick<SolutionPath, "index">): string =>
  (index >= 26 ? letterOf({ index: Math.floor(index / 26) - 1 }) : "") + String.fromCharCode(65 + (index % 26));

export const hueOf = ({ index }: Pick<SolutionPath, "index">): Paint => `hue${index % HUES.length}`;

/** Every second round of the hues is hollow, and its line dashed. */
export const isHollow = ({ index }: Pick<SolutionPath, "index">): boolean => Math.floor(index / HUES.length) % 2 === 1;

function lookOf(path: SolutionPath): [Style, ink: Paint] {
  if (!isShared(path)) return [{ fill: "series2" }, "onSeries2"];
  if (isHollow(path))
    return [{ fill: "ground", radius: BADGE / 2, border: { sides: "all", width: 3, paint: hueOf(path) } }, "ink"];
  return [{ fill: hueOf(path) }, `onHue${path.index % HUES.length}`];
}

export function badge(sheet: Sheet, path: SolutionPath): BoxNode {
  const [letter, [look, color]] = [letterOf(path), lookOf(path)];
  const width = BADGE + 10 * (letter.length - 1);
  return box({ width, height: BADGE, rigid: true, radius: 6, align: "center", justify: "center", ...look }, [
    tag(sheet, "small", letter, { size: 13, weight: 700, leading: 1.1, color, textAlign: "center" }),
  ]);
}

export function stars(count: number, size: number, paint: Paint): SceneNode {
  const star = (index: number): string =>
    polyline(
      Array.from({ length: 10 }, (_, corner): Point => {
        const [reach, angle] = [corner % 2 ? 4.5 : 10, (corner * Math.PI) / 5];
        return [10 + 22 * index + reach * Math.sin(angle), 11 - reach * Math.cos(angle)];
      }),
      true,
    );
  const all = [0, 1, 2, 3, 4].map(star);
  const shapes = [
    { d: all.slice(0, count).join(""), fill: paint },
    { d: all.slice(count).join(""), fill: "quiet" as const },
  ];
  return drawing(
    [108, 20],
    shapes,
    { width: Math.round(size * 5.4), height: size, rigid: true },
    { label: `${count}/5` },
  );
}

export const gapChip = (sheet: Sheet): BoxNode =>
  box({ padding: pad(0, 9), height: BADGE, rigid: true, justify: "center", radius: 6, fill: "accent" }, [
    tag(sheet, "small", sheet.words.gap, { size: 13.5, weight: 600, leading: 1.1, color: "onAccent" }),
  ]);

export const productMark = (): SceneNode =>
  drawing([14, 14], [{ d: "M1.5 7.5L5.5 11.5L12.5 3", stroke: "muted", strokeWidth: 2 }], {
    width: 13,
    height: 13,
    rigid: true,
  });

export const signAndWords = (sign: SceneNode, text: SceneNode, gap: number = 8): BoxNode =>
  row({ gap, align: "center" }, [sign, text]);
