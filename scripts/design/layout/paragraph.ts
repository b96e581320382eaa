// Inline things as one paragraph: white space collapsed, capitals applied, and each line's height known.
import type { Style } from "../css/style.ts";
import { baselineIn } from "../font-metrics.ts";
import type { Fonts } from "../fonts.ts";
import { leadingOf, letteringOf, transformed } from "../lettering.ts";
import { allInlines, type Box, type Inline, type InlineText, newBox, type Paragraph, type Strut } from "./box.ts";

export const keepsSpaces = (style: Style): boolean => /^pre(?:-wrap)?$/.test(style.get("white-space"));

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

/**
 * In a line, the engine cannot size a box by its parent. One that has the line to itself becomes a block, above the room
 * that the line keeps under its baseline.
 */
export function aloneInLine({ inlines, lettering, leading }: Paragraph, parent: Box): Box[] | undefined {
  const [only, other] = inlines.filter((inline) => inline.kind !== "text" || inline.span.text);
  if (only?.kind !== "box" || other || only.box.style.isSet("float")) return undefined;
  const { style, content } = only.box;
  const isFixed = (name: string): boolean => style.isSet(name) && !style.get(name).includes("%");
  const needsParent = content ? !isFixed("width") && !(isFixed("height") && !style.isSet("width")) : false;
  if (!needsParent && !style.get("height").includes("%")) return undefined;
  const align = parent.style.get("text-align");
  const margins = {
    ...(/center|right|end/.test(align) && { "margin-left": "auto" }),
    ...(align === "center" && { "margin-right": "auto" }),
  };
  const hugs = !content && !style.isSet("width") && { width: "fit-content" };
  const below = style.isSet("vertical-align")
    ? 0
    : Math.max(0, leading - baselineIn(leading, lettering.size, lettering.families[0]));
  only.box.style = style.with({ ...margins, ...hugs });
  return [
    only.box,
    newBox(parent.element, parent.style.forAnonymous("block").with({ height: `${below}px` }), { isAnonymous: true }),
  ];
}

export function strutOf(style: Style, fonts: Fonts): Strut {
  const lettering = letteringOf(style, fonts);
  return { lettering, leading: leadingOf(style, lettering, "", fonts) };
}
