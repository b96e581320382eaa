import { type Finding, fileWarning, inFile } from "../../base/finding.ts";
import { decodedUrl } from "../../text/links.ts";
import { type Run, sliceRuns, textOf } from "../../text/runs.ts";
import { bareWords, shorten, slug } from "../../text/words.ts";
import { parseHtml } from "../html.ts";
import type { Story } from "../story.ts";
import { BlockReader } from "./blocks.ts";
import { InlineReader } from "./inline.ts";
import { flatten, type SourceBlock, textsOf, type WholeStory } from "./source-block.ts";
import { toHtml, type Warn } from "./to-html.ts";

const read = new WeakMap<Story, WholeStory>();

/** All that a story says, block by block. Its title, where that is a heading, is one of level 0. */
export function wholeOf(story: Story): WholeStory {
  const whole = read.get(story) ?? inFile(story.path, () => readWhole(story));
  read.set(story, whole);
  return whole;
}

function readWhole(story: Story): WholeStory {
  const findings: Finding[] = [];
  const warn: Warn = (rule, line, message, fix) =>
    void findings.push(fileWarning(rule, story.path, line, message, fix));
  const inline = new InlineReader(story.language, warn);
  const reader = new BlockReader(inline);
  const html = toHtml(story.body, /\.te?xt$/i.test(story.path), warn);
  const blocks = withOutline(reader.blocks(parseHtml(html)), story);
  // A footnote that nothing refers to is still the author's words.
  const names = [...new Set([...inline.marks.keys(), ...reader.notes.keys()])];
  const notes = names.map((name) => reader.notes.get(name) ?? []);
  aimLinks([...blocks, ...notes.flat()], warn);
  return { blocks, notes: notes.map(asOneText), findings };
}

const asOneText = (blocks: SourceBlock[]): Run[] =>
  flatten(blocks)
    .flatMap(textsOf)
    .filter((runs) => textOf(runs))
    .flatMap((runs, index) => (index ? [{ text: "\n" }, ...runs] : runs));

/** With the headings that the story's own outline has, plain lines among them, nested with no level skipped. */
function withOutline(found: SourceBlock[], story: Story): SourceBlock[] {
  const chapters = new Map(story.chapters.slice(1).map((chapter) => [chapter.line, chapter]));
  const open: number[] = [];
  let isAtTop = true;
  return found.flatMap((block): SourceBlock[] => {
    if (block.type !== "heading" && block.type !== "paragraph") return [block];
    const [chapter, text] = [chapters.get(block.line), textOf(block.runs)];
    if (!text.trim() && block.type === "heading") return [];
    isAtTop &&= !chapter;
    const name = chapter?.heading?.text ?? (isAtTop ? story.title : undefined) ?? "";
    const length = block.type === "heading" ? text.length : name.length;
    const isNamed = !!name && bareWords(text.slice(0, length)) === bareWords(name);
    const isTitle = isAtTop && isNamed && (block.type === "heading" || !story.meta.title);
    if (block.type === "paragraph" && !isTitle && !(chapter && isNamed)) return [block];
    isAtTop = false;
    const depth = chapter?.depth ?? (block.type === "heading" ? block.level : 1);
    while ((open.at(-1) ?? 0) >= depth) open.pop();
    const level = isTitle ? 0 : open.push(depth);
    if (block.type === "heading") return [{ ...block, level }];
    const rest = sliceRuns(block.runs, length + 1);
    const runs = sliceRuns(block.runs, 0, length).map((run) => ({ ...run, bold: false }));
    return [
      { type: "heading", level, anchor: "", runs, line: block.line },
      ...(rest.length ? [{ ...block, runs: rest }] : []),
    ];
  });
}

/** Gives each heading an anchor of its own, and points the links within the story at them. */
function aimLinks(blocks: SourceBlock[], warn: Warn): void {
  const keyOf = (name: string): string => bareWords(name).replaceAll(" ", "");
  const [anchors, counts] = [new Map<string, string>(), new Map<string, number>()];
  const all = flatten(blocks);
  for (const block of all) {
    if (block.type !== "heading") continue;
    const name = slug(textOf(block.runs)) || "section";
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    const anchor = count ? `${name}--${count}` : name;
    for (const key of [block.anchor, textOf(block.runs) + (count || "")].map(keyOf))
      if (key && !anchors.has(key)) anchors.set(key, anchor);
    block.anchor = anchor;
  }
  for (const block of all) {
    for (const run of textsOf(block).flat()) {
      if (!run.href?.startsWith("#")) continue;
      const written = run.href;
      const anchor = anchors.get(keyOf(decodedUrl(written)));
      run.href = anchor && `#${anchor}`;
      if (!anchor)
        warn(
          "source-link",
          block.line,
          `No heading answers to ${shorten(written, 60)}, so the link is shown as its text.`,
          "Name a heading of the report.",
        );
    }
  }
}
