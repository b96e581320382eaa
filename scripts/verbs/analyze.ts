import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Finding, InputError } from "../base/finding.ts";
import { groupBy } from "../base/lists.ts";
import type { TextFile } from "../base/read-text.ts";
import { chooseFrom } from "../base/suggest.ts";
import { ARC_IDS, elementOfHeading, roleOfHeading } from "../story/arc.ts";
import { readStory } from "../story/read-story.ts";
import {
  ARC_TYPES,
  type Arc,
  type ArcType,
  lineAt,
  type Passage,
  type Role,
  type Sentence,
  type Story,
} from "../story/story.ts";
import { isRemote } from "../text/links.ts";
import { shorten } from "../text/words.ts";

export interface StoryOptions {
  arcId?: string;
  arcType?: string;
}

export interface Analysis {
  ok: true;
  story: string;
  title?: string;
  language: string;
  words: number;
  arc: Arc;
  outline: {
    line: number;
    depth: number;
    heading: string;
    words: number;
    role?: Role;
    element?: string;
    holds?: string[];
  }[];
  /** Each sentence that has figures, once. A table's row counts as a sentence. */
  facts: { line: number; sentence: string; figures: { text: string; value: number; unit?: string; line: number }[] }[];
  quotations: { line: number; text: string; speaker?: string; role?: string }[];
  links: { line: number; url: string }[];
  images: { line: number; url: string; alt: string; found: boolean }[];
  findings: Finding[];
}

export function storyFrom(file: TextFile, { arcId, arcType }: StoryOptions): Story {
  if (arcId && !ARC_IDS.includes(arcId))
    throw new InputError(`There is no arc "${arcId}".`, chooseFrom(arcId, ARC_IDS));
  if (arcType && !ARC_TYPES.includes(arcType as ArcType))
    throw new InputError(`There is no arc type "${arcType}".`, chooseFrom(arcType, ARC_TYPES));
  const story = readStory(file, { arcId, arcType: arcType as ArcType | undefined });
  if (/-brief$/.test(story.meta.type ?? ""))
    throw new InputError("This is a brief, not a story.", "Run `briefsmith render` on it.", file.path);
  return story;
}

export function analyze(file: TextFile, options: StoryOptions): Analysis {
  const story = storyFrom(file, options);
  const { path, title, language, words, arc, findings } = story;
  return {
    ok: true,
    story: path,
    title,
    language,
    words,
    arc,
    outline: story.chapters
      .filter((chapter) => chapter.heading || chapter.passages.length)
      .map((chapter) => {
        const heading = chapter.heading?.text ?? "";
        const element = elementOfHeading(heading, arc);
        const holds = chapter.passages.flatMap(describe);
        const role = element?.role ?? roleOfHeading(heading);
        return {
          line: chapter.line,
          depth: chapter.depth,
          heading,
          words: chapter.words,
          role,
          element: element?.name,
          holds: holds.length ? holds : undefined,
        };
      }),
    facts: factsOf(story),
    quotations: story.quotations.map(({ line, text, speaker, role }) => ({
      line,
      text: shorten(text, 160),
      speaker,
      role,
    })),
    links: story.links.map(({ line, url }) => ({ line, url })),
    images: story.chapters
      .flatMap((chapter) => chapter.passages)
      .flatMap((one) =>
        one.kind === "picture"
          ? [
              {
                line: one.line,
                url: shorten(one.url, 80),
                alt: shorten(one.alt.text, 60),
                found: !isRemote(one.url) && existsSync(resolve(dirname(path), one.url)),
              },
            ]
          : [],
      ),
    findings,
  };
}

function describe(passage: Passage): string[] {
  if (passage.kind === "list")
    return [`${passage.ordered ? "numbered " : ""}list of ${passage.items.length} at ${passage.line}`];
  if (passage.kind === "table")
    return [`table at ${passage.line} (${passage.head.map((cell) => cell.text).join(" | ")})`];
  return passage.kind === "code" ? [`code at ${passage.line}`] : [];
}

function factsOf(story: Story): Analysis["facts"] {
  const shown = story.sentences.filter((sentence) => sentence.origin !== "code" && sentence.origin !== "meta");
  const isTelling = ({ kind, spelled, unit, value }: Sentence["figures"][number]): boolean =>
    kind !== "label" && kind !== "name" && !(spelled && !unit && value < 3);
  return [...groupBy(shown, (sentence) => (sentence.origin === "cell" ? sentence.group : sentence)).values()].flatMap(
    (sentences) => {
      const figures = sentences.flatMap((sentence) =>
        // A cell's bare number is followed by its reading with the column's unit, which says more.
        sentence.figures
          .filter(
            (figure, index, all) =>
              isTelling(figure) && !all.slice(index + 1).some((later) => later.start === figure.start),
          )
          .map((figure) => ({
            text: figure.text,
            value: figure.value,
            unit:
              figure.unit ??
              (figure.kind === "quantity" ? figure.noun : figure.kind === "year" ? "calendar year" : figure.kind),
            line: lineAt(sentence, figure.start),
          })),
      );
      return figures.length
        ? [
            {
              line: sentences[0]?.line ?? 1,
              sentence: shorten(sentences.map((sentence) => sentence.text).join(" | "), 400),
              figures,
            },
          ]
        : [];
    },
  );
}
