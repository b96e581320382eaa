// Measures each word once, so that a layout can try many widths and sizes by arithmetic alone.
import { groupBy, largest, sum, uniqueBy } from "../base/lists.ts";
import type { Run } from "../text/runs.ts";
import { box, walk } from "./build.ts";
import type { SceneNode, TextNode } from "./node.ts";
import type { Typesetter } from "./typesetter.ts";

export interface Line {
  text: string;
  width: number;
}

/** What never breaks, and the space after it; widths are in em. */
interface Word extends Line {
  space: number;
  endsLine: boolean;
}

interface Fragment {
  text: string;
  /** Fragments of one look are set alike. */
  look: string;
  run: Run;
  node: TextNode;
}

const SIZE = 100;
const PITCH = 2 * SIZE;
/** Words side by side are kerned, and another engine may hint them. */
const SLACK = 1.012;
/** Around spaces, after a hyphen within a word, and between Chinese characters but for their punctuation. */
const BREAKS = /([ \n\t]+)|(?<=\p{L}-)(?=\p{L})|(?<=[⺀-鿿＀-￯])(?<![（《「“])(?=[⺀-⿿ぁ-鿿（《「])/u;
const [TIGHT, SPACED] = ["nn", "n n"];

const isSpace = (text: string): boolean => /^[ \n\t]/.test(text);

function fragmentsOf(node: TextNode): (Fragment | undefined)[] {
  const { font, weight, tracking, caps, tabular } = node.style;
  return node.runs.flatMap((run) => {
    const look = [font, weight, tracking, tabular, run.bold, run.italic, run.code].join();
    const shown = run.cite ? `[${run.text}]` : run.tie ? "\u00A0" : run.text.replaceAll("\u00AD", "");
    // A gap in the list is a break with no space.
    return (caps ? shown.toUpperCase() : shown)
      .split(BREAKS)
      .filter((text) => text !== "")
      .map((text) => (text === undefined ? undefined : { text, look, run, node }));
  });
}

export class Ruler {
  private readonly ems = new Map<string, number>();
  private readonly words = new WeakMap<Run[], Word[]>();

  constructor(private readonly typesetter: Typesetter) {}

  /** Must have seen a text before it is asked about it. A copy at another size needs no second look. */
  async learn(nodes: SceneNode[]): Promise<this> {
    const texts = nodes
      .flatMap((node) => walk(node))
      .filter((node): node is TextNode => node.type === "text" && !this.words.has(node.runs))
      .map((node) => ({ node, fragments: fragmentsOf(node) }));
    const all = texts.flatMap(({ fragments }) => fragments.filter((one) => one !== undefined));
    const samples = [...groupBy(all, ({ look }) => look)].flatMap(([look, alike]) => {
      const lines = uniqueBy([TIGHT, SPACED, ...alike.map(({ text }) => text)], (text) => text).filter(
        (text) => !isSpace(text) && !this.ems.has(look + text),
      );
      return lines.length ? { look, lines, node: specimen(alike[0] as Fragment, lines) } : [];
    });
    if (samples.length) {
      const nodes = samples.map(({ node }) => node);
      const width = 2 * SIZE * largest(samples.flatMap(({ lines }) => lines.map(({ length }) => length)));
      const { children } = await this.typesetter.place(box({ width, rigid: true }, nodes));
      for (const [index, { look, lines }] of samples.entries()) {
        const runs = groupBy(children[index]?.runs ?? [], ({ y, height }) => Math.floor((y + height / 2) / PITCH));
        for (const [line, text] of lines.entries())
          this.ems.set(look + text, sum((runs.get(line) ?? []).map(({ width }) => width)) / SIZE);
      }
    }
    for (const { node, fragments } of texts) this.words.set(node.runs, this.joined(fragments));
    return this;
  }

  /** The lines of a text in a width. A word that is wider stands alone, and sticks out. */
  lines(node: TextNode, width: number = Infinity): Line[] {
    const size = (node.style.size as number) * SLACK;
    const room = node.style.lines === "none" ? Infinity : width / size + 1e-6;
    const lines: Line[] = [];
    let before: Word | undefined;
    for (const word of this.words.get(node.runs) ?? []) {
      const open = lines.at(-1);
      if (open && before && !before.endsLine && open.width + before.space + word.width <= room) {
        open.text += (before.space ? " " : "") + word.text;
        open.width += before.space + word.width;
      } else lines.push({ text: word.text, width: word.width });
      before = word;
    }
    for (const line of lines) line.width *= size;
    return lines;
  }

  /** The room that a text takes when it is wrapped to a width. */
  size(node: TextNode, width: number = Infinity): { width: number; height: number } {
    const lines = this.lines(node, width);
    return {
      width: Math.max(0, largest(lines.map((line) => line.width))),
      height: lines.length * (node.style.size as number) * (node.style.leading ?? 1.2),
    };
  }

  private joined(fragments: (Fragment | undefined)[]): Word[] {
    const words: Word[] = [];
    let open: Word | undefined;
    for (const fragment of fragments) {
      const em = (text: string): number => this.ems.get(fragment?.look + text) ?? 0;
      const last = words.at(-1);
      if (!fragment || isSpace(fragment.text)) {
        if (fragment && last) {
          last.space = em(SPACED) - em(TIGHT);
          last.endsLine = fragment.text.includes("\n") && fragment.node.style.lines === "keep";
        }
        open = undefined;
        continue;
      }
      if (!open) words.push({ text: "", width: 0, space: 0, endsLine: false });
      open = words.at(-1) as Word;
      open.text += fragment.text;
      open.width += em(fragment.text);
    }
    return words;
  }
}

function specimen({ node, run }: Fragment, lines: string[]): TextNode {
  const { font, weight, tracking, tabular } = node.style;
  const { bold, italic, code } = run;
  return {
    type: "text",
    runs: [{ text: lines.join("\n"), bold, italic, code }],
    floor: 0,
    style: { font, weight, tracking, tabular, size: SIZE, leading: PITCH / SIZE, lines: "keep" },
  };
}
