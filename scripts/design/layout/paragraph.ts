// Inline things as one paragraph: white space collapsed, capitals applied, and each line's height known.
import type { Style } from "../css/style.ts";
import type { Fonts } from "../fonts.ts";
import { leadingOf, letteringOf } from "../lettering.ts";
import { allInlines, type Inline, type InlineText, type Paragraph, type Strut } from "./box.ts";

export const keepsSpaces = (style: Style): boolean => /^pre(?:-wrap)?$/.test(style.get("white-space"));

export function transformed(text: string, style: Style, before: string = " "): string {
  const manner = style.get("text-transform");
  if (manner === "uppercase") return text.toUpperCase();
  if (manner === "lowercase") return text.toLowerCase();
  if (manner !== "capitalize") return text;
  return (before + text).replace(/(?<![\p{L}\d'’])\p{Ll}/gu, (letter) => letter.toUpperCase()).slice(before.length);
}

/** Nothing if no line would be drawn. */
export function paragraphOf(inlines: Inline[], style: Style, fonts: Fonts): Paragraph | undefined {
  const all = allInlines(inlines);
  let before = "\n";
  let last: InlineText | undefined;
  const endLine = (): void => {
    if (last && !keepsSpaces(last.style)) last.span.text = last.span.text.replace(/ $/, "");
  };
  for (const inline of all) {
    if (inline.kind === "box" && !inline.box.style.isSet("float")) [before, last] = ["\uFFFC", undefined];
    if (inline.kind !== "text") continue;
    let { text } = inline.span;
    if (keepsSpaces(inline.style)) text = text.replaceAll("\t", "        ");
    else {
      const keepsLines = inline.style.get("white-space") === "pre-line";
      text = text.replace(/[ \t\n]+/g, (space) =>
        keepsLines && space.includes("\n") ? space.replace(/[ \t]/g, "") : " ",
      );
      if (before === " " || before === "\n") text = text.replace(/^ /, "");
    }
    if (text.startsWith("\n")) endLine();
    inline.span.text = transformed(text, inline.style, before);
    if (text) [before, last] = [text.at(-1) ?? "", inline];
  }
  endLine();
  const texts = all.filter((inline) => inline.kind === "text");
  const hasMore = all.some((inline) => inline.kind === "box" || (inline.kind === "element" && inline.anchored.length));
  if (!hasMore && !texts.some(({ span }) => span.text)) return undefined;
  // A break at the very end opens no line.
  if (last && before === "\n") last.span.text = last.span.text.slice(0, -1);
  if (last && !hasMore && !texts.some(({ span }) => span.text)) last.span.text = "\u00A0";
  for (const text of texts) text.leading = leadingOf(text.style, text.span.lettering, text.span.text, fonts);
  return { inlines, ...strutOf(style, fonts), pieces: [] };
}

export function strutOf(style: Style, fonts: Fonts): Strut {
  const lettering = letteringOf(style, fonts);
  return { lettering, leading: leadingOf(style, lettering, "", fonts) };
}
