// PowerPoint draws text with the fonts of the machine that opens it, so slides are measured again with those.
import { sum } from "../../base/lists.ts";
import { balance } from "../../scene/balance.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import type { DeckScene } from "../../scene/scene.ts";
import { settle, textsIn } from "../../scene/spill.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import { ARIMO, type FontFamily, GELASIO, JETBRAINS_MONO } from "../../theme/fonts.ts";
import type { Theme } from "../../theme/theme.ts";
import type { Typefaces } from "../office/office.ts";

/** office: fonts that come with Windows and macOS. theme: the theme's own, for machines that have them. embed: those, inside the file. */
export type FontChoice = "office" | "theme" | "embed";

/** Each with a font of ours whose letters are as wide. */
export const STAND_INS: Record<FontFamily["generic"], [name: string, twin: FontFamily]> = {
  serif: ["Georgia", GELASIO],
  "sans-serif": ["Arial", ARIMO],
  monospace: ["Courier New", JETBRAINS_MONO],
};
const SHRINKING = [1, 0.96, 0.92, 0.87, 0.8, 0.7];

export const usualChoice = ({ isBuiltIn }: Theme): FontChoice => (isBuiltIn ? "office" : "theme");

export function typefacesOf({ fonts, fontNames }: Theme, choice: FontChoice): Typefaces {
  const nameOf = (role: keyof Typefaces): string =>
    choice !== "office" ? (fontNames[role] ?? fonts[role].name) : STAND_INS[fonts[role].generic][0];
  return { heading: nameOf("heading"), body: nameOf("body"), mono: nameOf("mono") };
}

/** Each page as Office's fonts set it, with its type made smaller where they need more room than ours. */
export async function placeForOffice(scene: DeckScene, typefaces: Typefaces, pages: BoxNode[]): Promise<Placed[]> {
  const { theme, language } = scene;
  const twin = (role: keyof Typefaces): FontFamily => ({
    ...STAND_INS[theme.fonts[role].generic][1],
    fallbacks: theme.fonts[role].fallbacks,
  });
  const withLabels = (fonts: Theme["fonts"]): Theme => ({ ...theme, fonts: { ...fonts, label: fonts.body } });
  const office = new Typesetter(
    withLabels({ ...theme.fonts, heading: twin("heading"), body: twin("body"), mono: JETBRAINS_MONO }),
    language,
  );
  // A deck that names the theme's fonts must fit with them, and without.
  const isOwn =
    typefaces.body !== STAND_INS[theme.fonts.body.generic][0] ||
    typefaces.heading !== STAND_INS[theme.fonts.heading.generic][0];
  const typesetters = isOwn ? [office, new Typesetter(withLabels(theme.fonts), language)] : [office];
  const place = async (page: BoxNode, [factor = 1, ...smaller]: number[] = SHRINKING): Promise<Placed> => {
    const node = resized(page, factor);
    const tries = [];
    for (const typesetter of typesetters) tries.push({ typesetter, ...(await settle(node, typesetter, 1)) });
    if (smaller.length && tries.some(({ spills }) => spills.length)) return place(page, smaller);
    // The layout whose texts take the most lines has room for the other's.
    const [{ placed, typesetter }] = tries.sort((a, b) => textHeight(b.placed) - textHeight(a.placed)) as [
      (typeof tries)[number],
    ];
    // Where it is not known which font will set them, boxes keep their whole width.
    return isOwn ? placed : balance(placed, typesetter);
  };
  return Promise.all(pages.map((page) => place(page)));
}

const textHeight = (page: Placed): number => sum(textsIn(page).map(({ height }) => height));

/** A copy in the two weights that Office has, and with plain spaces, so that its words can be searched for. */
function resized<Node extends SceneNode>(node: Node, factor: number): Node {
  if (node.type === "box") return { ...node, children: node.children.map((child) => resized(child, factor)) };
  if (node.type !== "text") return node;
  const size = node.style.size as number;
  // Whole and half points, as PowerPoint's own menu has them.
  const points = Math.floor(Math.max(Math.min(size, 13.4), size * factor) * 1.5 + 0.01) / 2;
  return {
    ...node,
    runs: node.runs.map(({ tie, ...run }) => run),
    floor: Math.min(node.floor, 16),
    style: { ...node.style, size: points / 0.75, weight: (node.style.weight ?? 400) >= 600 ? 700 : 400 },
  };
}
