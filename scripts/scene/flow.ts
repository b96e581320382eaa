// A document whose text runs on over as many pages as it needs.
import type { PictureFile } from "../brief/pictures.ts";
import { type Common, flatten, type Heading, type List, type Quote } from "../story/whole/source-block.ts";
import type { Run } from "../text/runs.ts";
import { box } from "./build.ts";
import type { BoxNode, Paper, Scene, SceneNode, TextNode } from "./scene.ts";

/** The width that the text and the figures have on a wide screen. Paper takes them smaller. */
export const COLUMN = 700;

/** What a figure says, for a format that keeps words editable. */
export interface Wording {
  form: "figures" | "dates" | "points";
  items: { lead: Run[]; text: Run[] }[];
}

export interface FlowVisual {
  type: "figure";
  node: SceneNode;
  /** Such as "Figure 3". */
  label?: string;
  caption: Run[];
  /** What a chart's values are, where the caption does not say. */
  measure?: string;
  note: Run[];
  alt: string;
  /** A chart's values as they are written, under a row of names. */
  data?: string[][];
  wording?: Wording;
  /** It is no part of the source, so it may move a little to fill a page. */
  isAdded?: boolean;
}

export type FlowBlock =
  | Common
  | List<FlowBlock>
  | Quote<FlowBlock>
  | FlowVisual
  | { type: "code"; runs: Run[] }
  | { type: "picture"; file: PictureFile; alt: string; caption: Run[] };

export interface Cover {
  label?: string;
  title: Run[];
  subtitle: Run[];
  byline?: string;
  logo?: PictureFile;
  /** The anchor of the title, where the source has it as a heading. */
  anchor?: string;
  screen: BoxNode;
  page: BoxNode;
  /** Its colours and motif with no words. */
  band: BoxNode;
}

export interface Flow {
  cover: Cover;
  blocks: FlowBlock[];
  notes: Run[][];
  paper: Paper;
  words: Record<"contents" | "notes" | "references" | "data" | "table" | "code" | "back", string>;
}

export type FlowScene = Scene & { flow: Flow };

export const pixelsOf = ({ width, height }: Paper): { width: number; height: number } => ({
  width: (width * 96) / 25.4,
  height: (height * 96) / 25.4,
});

/** The texts that a block shows itself, without those of a figure or of the blocks inside it. */
export function ownTexts(block: FlowBlock): Run[][] {
  if (block.type === "table") return [...block.head, ...block.rows.flat()];
  if (block.type === "picture") return [block.caption];
  return "runs" in block ? [block.runs] : [];
}

const MOST_ENTRIES = 60;

/** The headings for a list of contents: as many levels as keep it short, and none where there is nothing to find. */
export function contentsOf({ blocks }: Flow): Heading[] {
  const headings = blocks.filter((block) => block.type === "heading");
  const upper = headings.filter(({ level }) => level <= 2);
  const listed = upper.length > MOST_ENTRIES ? upper.filter(({ level }) => level === 1) : upper;
  return listed.length >= 3 ? listed : [];
}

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
