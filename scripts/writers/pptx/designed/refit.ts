// Sets each paragraph so that, in the fonts of a machine that has none of ours, it takes no more room than it was given.
import type { MeasuredNode, Node } from "@takumi-rs/core";
import { groupBy, largest, smallest, sum } from "../../../base/lists.ts";
import { Fonts } from "../../../design/fonts.ts";
import { fontStyle } from "../../../design/layout/engine-tree.ts";
import type { Lettering } from "../../../scene/artwork.ts";
import type { Scene } from "../../../scene/scene.ts";
import { Typesetter } from "../../../scene/typesetter.ts";
import { hasHan } from "../../../text/language.ts";
import type { FontFace } from "../../../theme/fonts.ts";
import { STAND_INS } from "../fonts.ts";
import type { Prose, Run } from "./prose.ts";

/** In em: how much tighter letters are set before they are made smaller, and how far they are moved to keep their place. */
const [TIGHTEST, PINNED] = [0.02, 0.08];
const MOST_ROUNDS = 8;
/** Readers kern a little differently. */
const MARGIN = 0.992;

export const isBold = ({ weight }: Lettering): boolean => weight >= 560;

/** The spacing of a run's letters in pixels. */
export const spacingOf = ({ span: { lettering }, spacing = 0 }: Run, { shrink, tighten }: Prose): number =>
  (lettering.tracking - tighten * lettering.size) * shrink + spacing;

/** `keepsOwn`: the file names our fonts, so the text must fit with them too. */
export async function refit(slides: Prose[][], { theme, language }: Scene, keepsOwn: boolean): Promise<void> {
  const [typesetter, fonts, faces] = [new Typesetter(theme, language), new Fonts(theme, () => {}), new Set<FontFace>()];
  const runNode = (run: Run, prose: Prose, isOwn: boolean): Node => {
    const { lettering } = run.span;
    const families = isOwn
      ? lettering.families
      : fonts.familiesOf(`"${STAND_INS[lettering.families[0].generic][1].name}"`);
    const own = {
      ...lettering,
      families,
      features: '"liga" 0, "calt" 0',
      wordSpacing: 0,
      weight: isBold(lettering) ? 700 : 400,
      size: lettering.size * prose.shrink,
      tracking: spacingOf(run, prose),
    };
    for (const character of new Set(`${run.text} \u00A0`))
      for (const face of fonts.drawing(character, own).faces) faces.add(face);
    return {
      type: "text",
      text: run.text,
      style: { ...fontStyle(own), display: "inline", lineHeight: "100px" },
    } as Node;
  };
  const measure = async (nodes: Node[]): Promise<MeasuredNode[]> =>
    (await typesetter.measure({ type: "container", style: { position: "relative" }, children: nodes }, [...faces]))
      .children;
  const block = (children: Node[], style: object): Node => ({
    type: "container",
    style: { position: "absolute", display: "block", fontSize: 0, lineHeight: "100px", ...style },
    children,
  });

  const all = slides.flat();
  const placed = all.flatMap((prose) =>
    prose.runs.filter((run) => prose.isPinned || run.isGap).map((run) => ({ prose, run })),
  );
  const alone = placed.map(({ prose, run }) =>
    block([runNode({ ...run, text: run.text.replaceAll(" ", "\u00A0").replaceAll("\n", "") }, prose, keepsOwn)], {
      width: "max-content",
      whiteSpace: "pre",
    }),
  );
  for (const [index, { runs }] of (await measure(alone)).entries()) {
    const { run } = placed[index] as (typeof placed)[number];
    const [spacing, most] = [
      (run.width - sum(runs.map(({ width }) => width))) / [...run.text].length,
      PINNED * run.span.lettering.size,
    ];
    run.spacing = run.isGap ? spacing : Math.max(-most, Math.min(most, spacing));
  }

  let open = all;
  for (let round = 0; open.length && round < MOST_ROUNDS; round++) {
    const tries = open.flatMap((prose) => (keepsOwn ? [false, true] : [false]).map((isOwn) => ({ prose, isOwn })));
    const nodes = tries.map(({ prose, isOwn }) => {
      const room = wraps(prose)
        ? { width: (prose.right - prose.left) * MARGIN, whiteSpace: "pre-wrap", textIndent: `${prose.indent}px` }
        : { width: "max-content", whiteSpace: "pre" };
      return block(
        prose.runs.map((run) => runNode(run, prose, isOwn)),
        room,
      );
    });
    const excess = new Map<Prose, number>();
    for (const [index, { runs }] of (await measure(nodes)).entries()) {
      const { prose } = tries[index] as (typeof tries)[number];
      const [room, lines] = [
        prose.right - prose.left,
        new Set(runs.map((run) => Math.floor((run.y + run.height / 2) / 100))).size,
      ];
      const widest = largest(
        runs.map(({ x, width, text }) => x + width - (text.endsWith(" ") && wraps(prose) ? prose.size * 0.6 : 0)),
      );
      const over = Math.max(
        widest / (room + 0.5),
        lines > prose.baselines.length
          ? Math.max(1.025, sum(runs.map(({ width }) => width)) / (room * prose.baselines.length * 0.96))
          : 0,
      );
      if (over > 1) excess.set(prose, Math.max(over, excess.get(prose) ?? 0));
    }
    for (const [prose, over] of excess) {
      // A letter is about half an em wide, and a Chinese character one.
      const letter = prose.runs.some(({ text }) => hasHan(text)) ? 1 : 0.52;
      const tighter = Math.min(TIGHTEST - prose.tighten, (1 - 1 / over) * letter + 0.002);
      prose.tighten += tighter;
      prose.shrink *= Math.min(1, 1 / (over * (1 - tighter / letter)) - (round ? 0.005 : 0));
    }
    open = [...excess.keys()];
  }
  // Texts of one style stay of one size.
  for (const slide of slides)
    for (const peers of groupBy(
      slide,
      ({ size, runs: [first] }) => `${size} ${first?.span.lettering.families[0].name} ${first?.span.lettering.weight}`,
    ).values()) {
      const least = smallest(peers.map(({ shrink }) => (shrink > 0.88 ? shrink : 1)));
      for (const prose of peers.filter(({ isPinned }) => !isPinned)) prose.shrink = Math.min(prose.shrink, least);
    }
}

/** Whether any of its lines ended only because it was full. */
export const wraps = ({ runs, baselines }: Prose): boolean =>
  baselines.length > 1 + sum(runs.map(({ text }) => text.match(/\n+/g)?.length ?? 0));
