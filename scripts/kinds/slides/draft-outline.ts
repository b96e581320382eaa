// A story that is a deck already keeps its slides, their order, their words and their notes.
import { largest } from "../../base/lists.ts";
import { MermaidError } from "../../brief/mermaid/diagram.ts";
import { readMermaid } from "../../brief/mermaid/mermaid.ts";
import { wordsIn } from "../../draft/brevity.ts";
import type { SourceSlide } from "../../story/deck-source.ts";
import { contentOf, type Exhibit, type SlideContent, type Words } from "../../story/slide-content.ts";
import type { Story } from "../../story/story.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { escapeMarkup, plainText } from "../../text/runs.ts";
import type { DraftOptions } from "../kind.ts";
import type { Slide } from "./schema.ts";
import { continued, type Drafted } from "./split.ts";

type SlideItem = SlideContent["pieces"][number];

const isWords = (piece: SlideItem): piece is Words => "text" in piece;
const oneLine = (text: string): string => text.replace(/\n/g, " ");
const isUndrawable = (piece: SlideItem): piece is Extract<Exhibit, { form: "code" }> =>
  piece.form === "code" && piece.language === "mermaid" && readMermaid(piece.code) instanceof MermaidError;

export function keptSlides(source: SourceSlide[], story: Story, { pictureAt }: DraftOptions): Drafted[] {
  const contents = source.map(({ text }) => contentOf(text));
  const deepest = largest(contents.map(({ depth }) => depth));
  let lastTitle = escapeMarkup(story.title ?? "…");
  return contents.flatMap(({ title: stated, depth, pieces: all }, index): Drafted[] => {
    const omitted = all.filter(isUndrawable);
    const pieces = all.filter((piece) => !isUndrawable(piece));
    const spoken = [
      ...(source[index]?.notes ?? []).map(({ text }) => text.replace(/^[ \t]+(?![-*+\d\s])/gm, "")),
      ...omitted.map(({ code }) => code),
    ];
    const [first] = pieces;
    const opensWithWords =
      !stated && first?.form === "paragraph" && wordsIn(first.text) <= 16 && !first.text.includes("\n");
    if (opensWithWords) pieces.shift();
    const title =
      stated?.replace(/^(?:Slide|Folie)\s*\d+\s*[:.–—-]\s*(?=\S)/i, "") ?? (opensWithWords ? first.text : lastTitle);
    lastTitle = title;
    const { voices } = phrasesIn(story.language);

    const place =
      index === 0 ? "first" : index === contents.length - 1 ? "last" : stated && depth < deepest ? "part" : "inner";
    const [own = { type: "statement" }, ...more] = slidesOf(pieces, place, (url) => pictureAt(url) ?? url);
    const slide: Drafted = {
      title: own.type === "quote" && !stated && !opensWithWords ? voices : title,
      fields: { ...own, speaker_notes: spoken.join("\n\n") || undefined },
    };
    if (omitted.length) {
      const fix = "Redraw it as a Mermaid flowchart or gantt, or export it as a picture.";
      slide.warning = {
        rule: "draft-omitted",
        message: "A Mermaid diagram that cannot be drawn was moved to this slide's notes.",
        fix,
      };
    }
    return [slide, ...more.map((fields) => continued(slide, fields, phrasesIn(story.language)))];
  });
}

/** One slide, or one for each table, picture and listing where there are several. */
function slidesOf(
  pieces: SlideItem[],
  place: "first" | "last" | "part" | "inner",
  pathOf: (url: string) => string,
): Slide[] {
  const words = pieces.filter(isWords);
  const exhibits = pieces.filter((piece): piece is Exhibit => !isWords(piece));
  const [only] = exhibits;
  const isFew =
    words.every(({ form }) => form === "paragraph" || form === "heading") &&
    wordsIn(words.map(({ text }) => text).join(" ")) <= 36;
  const isFrame = place === "first" || place === "last";
  if (isFew && isFrame && exhibits.length <= Number(only?.form === "picture" && (place === "first" || !only.alt))) {
    const [subtitle, ...others] = words.map(({ text }) => text);
    const picture = only?.form === "picture" ? { image: pathOf(only.url), image_alt: only.alt || undefined } : {};
    const metadata = others.join("\n").replaceAll("\n", " | ") || undefined;
    return [
      {
        type: place === "first" ? "title-slide" : "closing-slide",
        subtitle: subtitle && oneLine(subtitle),
        metadata,
        ...picture,
      },
    ];
  }
  if (!only) {
    const isAlone = isFew && words.length <= 1;
    const type = place === "part" ? "divider" : "statement";
    return [isAlone ? { type, subline: words[0] && oneLine(words[0].text) } : wordySlide(words)];
  }
  return exhibits.map((exhibit, index) => {
    const [from, to] = [index ? pieces.indexOf(exhibits[index - 1] as Exhibit) : -1, pieces.indexOf(exhibit)];
    const before = pieces.slice(from + 1, to).filter(isWords);
    const after = index === exhibits.length - 1 ? pieces.slice(to + 1).filter(isWords) : [];
    const [remark] = after;
    const isRemark = after.length === 1 && remark?.form !== "item" && wordsIn(remark?.text) <= 30;
    const text = textOf(isRemark ? before : [...before, ...after]) || undefined;
    const last = isRemark && remark ? oneLine(remark.text) : undefined;
    if (exhibit.form === "table")
      return {
        type: "table",
        text,
        columns: exhibit.columns,
        rows: exhibit.rows,
        bottom_banner: last ? { text: last } : undefined,
      };
    if (exhibit.form === "picture")
      return { type: "image", text, image: pathOf(exhibit.url), image_alt: exhibit.alt || undefined, caption: last };
    const bottom_banner = last ? { text: last } : undefined;
    if (exhibit.language === "mermaid") return { type: "diagram", text, diagram: exhibit.code, bottom_banner };
    return { type: "code", text, code: exhibit.code, code_language: exhibit.language, bottom_banner };
  });
}

function wordySlide(words: Words[]): Slide {
  const isBullet = (piece: Words | undefined): boolean =>
    piece?.form === "item" && !piece.level && piece.number === undefined;
  const texts = (pieces: Words[]): string[] => pieces.map(({ text }) => text);
  if (words.every(isBullet)) return { type: "bullets", bullets: texts(words) };
  const [said = "", speaker] = texts(words)
    .join("\n")
    .split(/\s*\n\s*(?:[—–―]|--?)\s*(?=[^\n]+$)/);
  if (
    words[0]?.form === "quotation" &&
    words.slice(0, speaker ? -1 : undefined).every(({ form }) => form === "quotation")
  )
    return { type: "quote", quote: oneLine(said), author_name: speaker };
  const isHead = ({ form, text }: Words): boolean => form === "heading" || (form === "paragraph" && wordsIn(text) <= 5);
  const second = words.findIndex((piece, index) => index > 1 && isHead(piece));
  const sides = [words.slice(0, second), words.slice(second)];
  if (second > 0 && sides.every(([head, ...items]) => head && isHead(head) && items.length && items.every(isBullet))) {
    const [left_column = {}, right_column] = sides.map(([head, ...items]) => ({
      headline: plainText(head?.text ?? ""),
      bullets: texts(items),
    }));
    return { type: "two-columns-equal", left_column, right_column };
  }
  return { type: "text", text: textOf(words) };
}

function textOf(words: Words[]): string {
  const lines = words.map((piece, index) => {
    const gap = index && (piece.form !== "item" || words[index - 1]?.form !== "item") ? "\n" : "";
    if (piece.form === "item")
      return `${gap}${"   ".repeat(piece.level)}${piece.number === undefined ? "-" : `${piece.number}.`} ${piece.text}`;
    const text = oneLine(piece.text);
    return gap + (piece.form === "heading" ? `### ${text}` : text.replace(/^(?=(?:[-+#•]+|\d+[.)]) )/, "\\"));
  });
  return lines.join("\n");
}
