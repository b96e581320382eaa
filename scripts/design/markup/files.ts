// The pictures that markup and styles name. An SVG in an `img` becomes inline SVG, so that its words are proven.
import type { Position } from "../../base/finding.ts";
import { type PictureFault, type PictureFile, pictureOf } from "../../brief/pictures.ts";
import { upright } from "../../scene/upright.ts";
import { shorten } from "../../text/words.ts";
import type { Declaration } from "../css/declarations.ts";
import { addressOf, allTokens, tokensOf } from "../css/tokens.ts";
import type { Report } from "../report.ts";
import { type Element, elementsIn, isElement, withChildren } from "./elements.ts";
import { readMarkup } from "./read-markup.ts";
import type { Source } from "./source.ts";

export interface FileReader {
  load(path: string, keepsSvg: boolean): PictureFile | PictureFault;
  onFault(at: Position, address: string, fault: PictureFault): void;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export class Files {
  readonly pictures = new Map<string, PictureFile>();
  /** The styles of the SVG files, each kept to its own drawing. */
  readonly sheets: Source[] = [];
  private count = 0;

  constructor(
    private readonly reader: FileReader,
    private readonly report: Report,
  ) {}

  private open(address: string, at: Position, keepsSvg: boolean): PictureFile | undefined {
    const [, head, data = ""] = /^data:([^,]*),(.*)$/s.exec(address) ?? [];
    const found =
      head === undefined
        ? this.reader.load(decoded(address), keepsSvg)
        : pictureOf(head.endsWith("base64") ? Buffer.from(data, "base64") : Buffer.from(decoded(data)), keepsSvg);
    return "fault" in found ? void this.reader.onFault(at, shorten(address, 80), found) : found;
  }

  async readImages(root: Element): Promise<void> {
    for (const image of elementsIn(root)) {
      const address = image.tag === "img" ? image.attributes.get("src") : undefined;
      const picture =
        address === undefined ? undefined : (this.pictures.get(address) ?? this.open(address, image.at, true));
      if (picture?.mime.includes("svg")) this.inline(image, picture);
      else if (picture) this.pictures.set(address ?? "", await upright(picture));
    }
  }

  async readBackgrounds(declarations: Declaration[]): Promise<void> {
    for (const declaration of declarations.filter(({ value }) => /url\(/i.test(value)))
      for (const address of allTokens(tokensOf(declaration.value)).map(addressOf)) {
        if (!address || address.startsWith("#") || this.pictures.has(address)) continue;
        const picture = this.open(address, declaration.at, false);
        if (picture?.mime.includes("svg") && /<(?:\w+:)?(?:text|foreignObject|image)\b/i.test(picture.bytes.toString()))
          this.report(
            "markup-unsupported",
            declaration.at,
            "Text in a background cannot be proven, so this picture is left out.",
            "Show it with <img>.",
          );
        else if (picture) this.pictures.set(address, await upright(picture));
      }
  }

  private inline(image: Element, { bytes, width, height }: PictureFile): void {
    const name = `file${++this.count}`;
    // Two files may well use the same ids.
    const written = bytes.toString();
    const ids = new Set([...written.matchAll(/\sid\s*=\s*["']([^"']+)/g)].map(([, id]) => id));
    const text = written
      .replace(/(\sid\s*=\s*["']|url\(\s*["']?#|href\s*=\s*["']#)([^"')]+)/g, (whole, start, id) =>
        ids.has(id) ? `${start}${name}-${id}` : whole,
      )
      .replace(/(?<!\(["']?|=["'])#([\w-]+)(?=[^<;{}]{0,200}\{)/g, (whole, id) =>
        ids.has(id) ? `#${name}-${id}` : whole,
      );
    const { children, sheets } = readMarkup({ text, line: image.at.line, isElsewhere: true }, this.report);
    const root = children.filter(isElement).find(({ tag }) => tag === "svg");
    if (!root) return;
    const own = [...image.attributes].flatMap(([key, value]): [string, string][] =>
      key === "src" ? [] : [[key === "alt" ? "aria-label" : key, value]],
    );
    const inner = [...root.attributes].filter(([key]) => !/^(?:width|height|class|id)$/.test(key));
    image.attributes = new Map([["viewBox", `0 0 ${width} ${height}`], ...inner, ...own, ["data-file", name]]);
    Object.assign(image, { tag: "svg", isSvg: true, isFile: true });
    withChildren(image, root.children);
    for (const sheet of sheets)
      this.sheets.push({ ...sheet, text: `[data-file=${name}]{${sheet.text.replace(/<!\[CDATA\[|\]\]>/g, "")}}` });
  }
}
