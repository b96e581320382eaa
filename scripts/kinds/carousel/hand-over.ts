// The texts that go with the pictures: the caption, the alt texts, and what is still to do.
import type { Card } from "../../blocks/card/card.ts";
import type { Brief } from "../../brief/brief.ts";
import { leavesOf } from "../../scene/artwork.ts";
import { walk } from "../../scene/build.ts";
import type { SceneNode } from "../../scene/node.ts";
import type { Page } from "../../scene/scene.ts";
import { hasHan } from "../../text/language.ts";
import { parseRuns, plainText, textOf } from "../../text/runs.ts";
import { shorten } from "../../text/words.ts";
import type { Attachment } from "../kind.ts";
import type { CaptionFields, CardFields, CarouselFields } from "./schema.ts";

/** The lowest limit among the apps. */
const ALT_LENGTH = 1000;

/** A post has no markup, so a link's address follows its words. */
const asPost = (written: string): string =>
  parseRuns(written)
    .map(({ text, href, cite }) => (cite ? "" : href && href !== text ? `${text} (${href})` : text))
    .join("");

function captionOf(brief: Brief, cards: Card[]): string {
  const stated = brief.units.find(({ name }) => name === "caption")?.data as CaptionFields | undefined;
  const [first] = cards;
  const tags = stated?.hashtags
    ?.flatMap((one) => one.split(/[\s,]+/))
    .filter(Boolean)
    .map((one) => `#${one.replace(/^#/, "")}`);
  const { url } = brief.front.data as CarouselFields;
  const words = stated
    ? asPost(stated.text)
    : [first?.headline?.text, first?.subline?.text].filter(Boolean).join("\n\n");
  return [words, url && !words.includes(url) && url, tags?.join(" ")].filter(Boolean).join("\n\n");
}

function spoken(node: SceneNode): string[] {
  if (node.label) return [node.label];
  if (node.type === "box" && node.design)
    return leavesOf(node.design.views[0]?.artwork.marks ?? []).flatMap((mark) =>
      mark.kind === "block"
        ? [node.design?.blocks.get(mark) ?? []].flat().flatMap(spoken)
        : mark.kind === "text" && !mark.role?.match(/bullet|number/)
          ? mark.spans.map(({ text }) => text).join("")
          : [],
    );
  if (node.type === "text") return node.origin ? [textOf(node.runs)] : [];
  return node.type === "box" && !node.decorative ? node.children.flatMap(spoken) : [];
}

function altOf(card: Card, page: Page | undefined): string {
  const { alt } = card.unit.data as CardFields;
  const content = page && (page.node.design ? page.node : walk(page.node).find(({ role }) => role === "content"));
  const [first, ...further] = card.lines.map(({ text }) => text);
  const pieces = (content ? spoken(content) : [])
    .filter((text) => !further.includes(text))
    .map((text) => (text === first ? (card.headline?.text ?? text) : text));
  const { block, note } = card;
  const stats = block.type === "stats" ? block.stats : block.type === "stat" ? [block.stat] : [];
  const plain = (text: string): string => text.replace(/\s+/g, " ").replaceAll("\u2060", "");
  // A figure runs on into its label.
  const isOpen = (text: string): boolean =>
    /[.!?:…。！？]$|^\P{L}*$/u.test(text) || stats.some(({ number }) => plain(number.text) === text);
  const said = [...pieces, ...(note ? [note.text] : [])]
    .map(plain)
    .map((text) => (isOpen(text) ? text : `${text}${hasHan(text) ? "。" : "."}`))
    .join(" ");
  return shorten((alt ? plainText(alt) : said).replace(/\s+/g, " "), ALT_LENGTH);
}

export function attachmentsOf(brief: Brief, cards: Card[], pages: Page[]): Attachment[] {
  const nameOf = (index: number): string => `${String(index + 1).padStart(2, "0")}-${pages[index]?.name}`;
  const missing = cards.flatMap((card, index) =>
    card.photos.flatMap(({ file, named, prompt, alt }, place) => {
      const which = `${nameOf(index)}${card.photos.length > 1 ? `, photograph ${place + 1}` : ""} (line ${card.unit.line})`;
      const subject = (prompt ?? alt ?? `something that goes with “${card.headline?.text ?? ""}”`).replace(/\s+/g, " ");
      return file ? [] : `- ${which}: ${subject}${named ? `\n  The brief names ${named}, which is not there.` : ""}`;
    }),
  );
  const notes = [
    `Upload the ${cards.length} pictures in the order of their numbers; LinkedIn takes the PDF as a document. Paste the caption, and give each picture its alt text.`,
    missing.length
      ? `Photographs still missing, and what each should show:\n\n${missing.join("\n")}\n\nThe theme's motif stands in for them. Save each beside the brief, name it in \`image\`, and render again.`
      : "No photograph is missing.",
  ];
  return [
    { format: "caption", ending: "-caption.txt", text: captionOf(brief, cards) },
    {
      format: "alt-text",
      ending: "-alt-text.txt",
      text: cards.map((card, index) => `${nameOf(index)}\n${altOf(card, pages[index])}`).join("\n\n"),
    },
    { format: "notes", ending: "-notes.txt", text: notes.join("\n\n") },
  ];
}
