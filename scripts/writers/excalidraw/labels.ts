// Excalidraw has fonts of its own and wraps nothing when it opens a file, so each text is set again and wrapped here.
import { largest } from "../../base/lists.ts";
import { walk } from "../../scene/build.ts";
import type { Rect } from "../../scene/geometry.ts";
import type { TextNode } from "../../scene/node.ts";
import type { Point } from "../../scene/paths.ts";
import { type Line, Ruler } from "../../scene/ruler.ts";
import type { DeckScene } from "../../scene/scene.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import { EXCALIFONT, NUNITO } from "../../theme/fonts.ts";
import { withFont } from "../../theme/theme.ts";
import { type Element, rounded } from "./elements.ts";

/** Excalidraw keeps this far from a shape's edge. */
export const PADDING = 5;
const SHRINKING = [1, 0.97, 0.94, 0.9, 0.86, 0.82, 0.77, 0.72, 0.66, 0.6, 0.5];
const FONTS = { sketched: { id: 5, family: EXCALIFONT, weight: 400 }, clean: { id: 6, family: NUNITO, weight: 500 } };

type Size = Pick<Rect, "width" | "height">;

export interface Label extends Size {
  fields: object;
  /** Whether it has its room at about the size that it has on the page. */
  isFaithful: boolean;
}

/** The room for words in a shape, by Excalidraw's own arithmetic. */
export function roomIn({ type, width, height }: Element): Size {
  const share = type === "diamond" ? 0.5 : type === "ellipse" ? Math.SQRT1_2 : 1;
  return { width: Math.floor(width * share) - 2 * PADDING, height: Math.floor(height * share) - 2 * PADDING };
}

export const centredOn = ([x, y]: Point, { width, height }: Size): Rect => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export class Labels {
  private constructor(
    private readonly ruler: Ruler,
    private readonly plain: Map<TextNode, TextNode>,
    private readonly fontFamily: number,
    private readonly scale: number,
  ) {}

  static async of({ root, theme, language, deck }: DeckScene, scale: number): Promise<Labels> {
    const { id, family, weight } = deck.isSketched ? FONTS.sketched : FONTS.clean;
    const plain = new Map<TextNode, TextNode>();
    for (const node of walk(root)) {
      if (node.type !== "text") continue;
      const { caps, lines, leading = 1.25 } = node.style;
      const text = node.runs.map((run) => (run.cite ? `[${run.text}]` : run.text)).join("");
      const runs = [{ text: (caps ? text.toUpperCase() : text).replaceAll("\u00AD", "") }];
      plain.set(node, { ...node, runs, style: { font: "body", weight, lines, leading: Math.max(1.1, leading) } });
    }
    const ruler = await new Ruler(new Typesetter(withFont(theme, family), language)).learn([...plain.values()]);
    return new Labels(ruler, plain, id, scale);
  }

  /** A text at its own size if the room holds it, else smaller. */
  fit(node: TextNode, room: Size): Label {
    const plain = this.plain.get(node) ?? node;
    const { lines: form, leading: lineHeight = 1.25 } = plain.style;
    let [factor, fontSize, lines] = [1, 0, [] as Line[]];
    for (factor of SHRINKING) {
      fontSize = Math.floor((node.style.size as number) * this.scale * factor * 2) / 2;
      lines = this.ruler.lines({ ...plain, style: { lines: form, size: fontSize } }, room.width);
      if (lines.length * fontSize * lineHeight <= room.height && lines.every(({ width }) => width <= room.width)) break;
    }
    return {
      width: rounded(Math.max(1, largest(lines.map(({ width }) => width)))),
      height: lines.length * fontSize * lineHeight,
      isFaithful: factor >= 0.9,
      fields: {
        text: lines.map(({ text }) => text).join("\n"),
        originalText: plain.runs[0]?.text,
        fontSize,
        fontFamily: this.fontFamily,
        lineHeight,
        autoResize: true,
      },
    };
  }
}
