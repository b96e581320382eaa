import { flatten } from "../story/whole/source-block.ts";
import type { Run } from "../text/runs.ts";
import type { Theme } from "../theme/theme.ts";
import { box } from "./build.ts";
import { type Flow, ownTexts } from "./flow.ts";
import type { BoxNode, Paper, TextNode } from "./node.ts";
import type { Placed } from "./placed.ts";

export const TRANSITIONS = ["fade", "slide", "none"] as const;

export interface Page {
  node: BoxNode;
  title: string;
  /** For its file, instead of its title. */
  name?: string;
  /** As the brief names it. */
  layout: string;
  purpose: "cover" | "section" | "content" | "closing";
  /** What the presenter says and knows, which is not drawn. */
  notes: { form: "paragraph" | "heading" | "item"; runs: Run[] }[];
}

/** Pages of one fixed size. */
export interface Deck {
  /** What they are printed on, if they are for print and not for a screen. */
  paper?: Paper;
  width: number;
  height: number;
  transition: (typeof TRANSITIONS)[number];
  pages: Page[];
  /** For PNG: the usual pixels for each of the page's, and what the manifest calls the pages. */
  pictures: { scale: number; of: string };
  /** Set where the document is one page by its nature: that page, as it was measured. */
  sheet?: Placed;
  /** Drawn as if by hand. */
  isSketched?: boolean;
}

export interface Scene {
  title: string;
  description?: string;
  author?: string;
  language: string;
  theme: Theme;
  root: BoxNode;
  /** Where the root's children are pages, not the bands of one long page. */
  deck?: Deck;
  /** Where it is running text. The root then holds its cover and its figures, for measuring. */
  flow?: Flow;
}

export type DeckScene = Scene & { deck: Deck };

export type FlowScene = Scene & { flow: Flow };

/** The scene with all its flowing text as nodes, from which the fonts that it needs can be told. */
export function withFlowText(scene: FlowScene): Scene {
  const { blocks, notes, words, cover } = scene.flow;
  const characters = new Map<string, Set<string>>();
  const add = (runs: Run[], font: string): void => {
    for (const { text, code, italic } of runs) {
      const key = `${code ? "mono" : font} ${italic && /^[^\u2100-\uFFFF]*$/.test(text) ? "italic" : ""}`;
      const known = characters.get(key) ?? new Set();
      for (const character of text) known.add(character);
      characters.set(key, known);
    }
  };
  for (const font of ["heading", "body", "label"])
    add([{ text: `${Object.values(words).join("")}0123456789[].•–·` }], font);
  add(cover.title, "body");
  add(notes.flat(), "body");
  for (const block of flatten(blocks)) {
    const runs = ownTexts(block).flat();
    add(runs, block.type === "code" ? "mono" : "body");
    if (block.type === "heading") add(runs, "heading");
    if (block.type === "quote") add(flatten(block.blocks).flatMap(ownTexts).flat(), "heading");
    if (block.type !== "figure") continue;
    add([...block.caption, ...block.note, { text: [block.measure, block.data].join() }], "body");
    add([{ text: block.label ?? "" }], "label");
  }
  const texts = [...characters].map(([key, all]): TextNode => {
    const [font, slant] = key.split(" ") as [TextNode["style"]["font"], string];
    const runs = [{ text: [...all].join(""), italic: !!slant }];
    return { type: "text", runs, floor: 0, style: { font, caps: font === "label" } };
  });
  return { ...scene, root: box({}, [scene.root, ...texts]) };
}
