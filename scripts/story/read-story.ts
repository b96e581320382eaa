import type { RootContent } from "mdast";
import { type Finding, InputError, inFile } from "../base/finding.ts";
import { append, sum } from "../base/lists.ts";
import { splitLines, type TextFile } from "../base/read-text.ts";
import { findFrontMatter } from "../text/front-matter.ts";
import { detectLanguage, languageCode } from "../text/language.ts";
import { bareWords, wordCount } from "../text/words.ts";
import { type ArcWishes, decideArc } from "./arc.ts";
import { readDataStory } from "./data-story.ts";
import { slidesIn } from "./deck-source.ts";
import { lineOf, parseBlocks, wordsOf } from "./markdown.ts";
import { readMeta } from "./meta.ts";
import { PassageReader } from "./passages.ts";
import { findQuotations, foldQuoteBlocks } from "./quotations.ts";
import { type Chapter, proseOf, type Story } from "./story.ts";
import { parseTree } from "./tree.ts";

/** Front matter that a reader of the published story sees. */
const SHOWN_META = ["title", "subtitle", "description", "excerpt", "summary", "date", "author", "authors"];

export function readStory(file: Pick<TextFile, "path" | "text" | "imported">, wishes: ArcWishes = {}): Story {
  return inFile(file.path, () => storyIn(file, wishes));
}

function storyIn(file: Parameters<typeof readStory>[0], wishes: ArcWishes): Story {
  const findings: Finding[] = [...(file.imported?.findings ?? [])];
  const lines = splitLines(withoutNoise(file.text.normalize("NFC")));
  const data = readDataStory(file.path, lines.join("\n"), wishes);
  if (data) return data;
  const front = findFrontMatter(lines);
  const meta = readMeta(front, file.path, findings);
  const body = lines.map((line, index) => (index < (front?.bodyStart ?? 0) ? "" : line)).join("\n");
  const blocks = parseBlocks(body, /\.te?xt$/i.test(file.path));
  const language = languageCode(meta.language ?? meta.lang) ?? detectLanguage(blocks.map(wordsOf).join(" ")) ?? "en";

  const reader = new PassageReader(blocks, language, file.path, findings);
  for (const key of SHOWN_META) {
    const line = lines.findIndex((text) => text.toLowerCase().startsWith(key)) + 1;
    if (meta[key]) reader.words(meta[key], line || 1, "meta");
  }
  const { title, chapters } = readChapters(blocks, reader, meta.title);
  // A comment is no part of a story, except in a deck, where it holds the speaker's notes.
  const slides = body.includes("<!--") ? slidesIn(body, meta) : undefined;
  for (const { text, line } of slides?.flatMap(({ notes }) => notes) ?? [])
    reader.aside(parseTree("\n".repeat(line - 1) + text, true));
  const words = sum(reader.sentences.map((sentence) => (sentence.origin === "meta" ? 0 : wordCount(sentence.text))));
  if (words === 0) {
    throw new InputError("The story has no text, only front matter or markup.", "Add its words first.", file.path);
  }
  const figures = sum(reader.sentences.map(({ figures }) => figures.filter((one) => one.kind === "quantity").length));
  return {
    path: file.path,
    title,
    meta,
    body,
    language,
    arc: decideArc(chapters, meta, language, figures / words, wishes),
    words,
    chapters,
    sentences: reader.sentences,
    quotations: findQuotations(chapters),
    links: reader.links,
    findings,
    pictures: file.imported?.pictures,
  };
}

function readChapters(
  blocks: RootContent[],
  reader: PassageReader,
  statedTitle?: string,
): Pick<Story, "title" | "chapters"> {
  const chapters: Chapter[] = [{ depth: 0, line: 1, passages: [], words: 0 }];
  const titleNode = findTitle(blocks, statedTitle);
  let title = statedTitle;
  for (const node of blocks) {
    if (node.type !== "heading") append(chapters.at(-1)?.passages ?? [], reader.read(node));
    else if (node === titleNode) {
      const { text } = reader.phrase(node, "heading");
      title ??= text || undefined;
    } else {
      reader.chapter = chapters.length;
      const parent = chapters.findLastIndex((chapter) => chapter.depth < node.depth);
      const heading = reader.phrase(node, "heading");
      chapters.push({
        heading,
        depth: node.depth,
        line: lineOf(node),
        parent: parent || undefined,
        passages: [],
        words: 0,
      });
    }
  }
  for (const chapter of chapters) {
    chapter.passages = foldQuoteBlocks(chapter.passages);
    chapter.words = sum(chapter.passages.flatMap(proseOf).map((sentence) => wordCount(sentence.text)));
  }
  renestNumbered(chapters);
  return { title, chapters };
}

/** The heading at the top is the title, unless the front matter has one and this is just the first chapter. */
function findTitle(blocks: RootContent[], statedTitle: string | undefined): RootContent | undefined {
  const [top, second] = blocks.filter((node) => wordsOf(node).trim());
  // A line such as "Press release" may stand above the title.
  const first =
    top &&
    second?.type === "heading" &&
    second.depth === 1 &&
    wordCount(wordsOf(top)) <= 5 &&
    !(top.type === "heading" && top.depth === 1)
      ? second
      : top;
  if (first?.type !== "heading") return undefined;
  const peers = blocks.filter((node) => node.type === "heading" && node.depth <= first.depth).length;
  if (!statedTitle) return first.depth === 1 || peers === 1 ? first : undefined;
  return bareWords(wordsOf(first)) === bareWords(statedTitle) || (first.depth === 1 && peers === 1) ? first : undefined;
}

/** Headings numbered 1, 2, 3 are siblings, even where the author's heading levels slip. */
function renestNumbered(chapters: Chapter[]): void {
  const numberOf = (chapter?: Chapter): number => Number(/^(\d+)[.)）]\s/.exec(chapter?.heading?.text ?? "")?.[1]);
  chapters.forEach((chapter, index) => {
    const before = chapters[index - 1];
    if (before && numberOf(chapter) === numberOf(before) + 1)
      Object.assign(chapter, { depth: before.depth, parent: before.parent });
  });
}

/** Without a terminal's colour codes, and with no-break spaces only where they group digits. */
const withoutNoise = (text: string): string =>
  text
    .replace(/\p{Cc}\[[\d;]*m|\0/gu, (found) => (/^[\t\n\r]/.test(found) ? found : ""))
    .replace(/(?<!\d)\u00A0|\u00A0(?!\d{3})/g, " ");
