import { strFromU8, strToU8, zipSync } from "fflate";
import { DomUtils } from "htmlparser2";
import { parseHtml } from "../html.ts";
import { type Converted, escaped, type ImportExtras } from "./converted.ts";
import { all, type OfficeFile, textIn } from "./office.ts";

const MAIN = "word/document.xml";
/** Stands in the text where a chart stood, which the library would pass over. */
const CHART_MARK = "\uE003";

const STYLES = [
  "p[style-name='Title'] => h1.title:fresh",
  "p[style-name='Subtitle'] => p.subtitle:fresh",
  "p[style-name='Author'] => p.author:fresh",
  "p[style-name='Date'] => p.date:fresh",
  "p[style-name='Quote'] => blockquote > p:fresh",
  "p[style-name='Intense Quote'] => blockquote > p:fresh",
  "p[style-name='Block Text'] => blockquote > p:fresh",
  "p[style-name='Source Code'] => pre:separator('\\n')",
  "p[style-name='HTML Preformatted'] => pre:separator('\\n')",
  "r[style-name='Verbatim Char'] => code",
  "p[style-name^='toc '] => !",
  "p[style-name='TOC Heading'] => !",
];

const lowered = (html: string): string =>
  html.replace(
    /<h([1-5])>([\s\S]*?)<\/h\1>/g,
    (_, level, words) => `<h${Number(level) + 1}>${words}</h${Number(level) + 1}>`,
  );

export async function fromDocx(file: OfficeFile, extras: ImportExtras): Promise<Converted> {
  const relations = file.relations(MAIN);
  const charts: string[] = [];
  const document = strFromU8(file.parts[MAIN] ?? new Uint8Array()).replace(
    /<w:drawing\b[\s\S]*?<\/w:drawing>/g,
    (drawing) => {
      const id = /<c:chart\b[^>]*r:id="([^"]+)"/.exec(drawing)?.[1];
      return id
        ? `<w:t>${CHART_MARK}${charts.push(file.chart(relations.get(id)?.target)) - 1}${CHART_MARK}</w:t>`
        : drawing;
    },
  );
  if (document.includes("<m:oMath")) extras.omit("An equation", "Type it as text.");
  if (document.includes("<dgm:relIds")) extras.omit("A SmartArt diagram", "Give its words as a list.");
  const { default: mammoth } = await import("mammoth");
  const convertImage = mammoth.images.imgElement(async (image) => ({
    src: extras.keep(await image.readAsBuffer()),
  }));
  const buffer = Buffer.from(zipSync({ ...file.parts, [MAIN]: strToU8(document) }, { level: 0 }));
  const { value } = await mammoth.convertToHtml(
    { buffer },
    { styleMap: STYLES, includeEmbeddedStyleMap: false, convertImage },
  );

  const hasTitle = value.includes('<h1 class="title">');
  const cover: Record<string, string> = {};
  const html = value
    // What stands under the title is the cover's.
    .replace(/(?<=^<h1 class="title">.{1,400}?<\/h1>)(?:<p class="\w+">[^<]*<\/p>)+/, (lines) =>
      lines.replace(/<p class="(\w+)">([^<]*)<\/p>/g, (line, key, words) => {
        if (cover[key]) return line;
        cover[key] = DomUtils.textContent(parseHtml(words));
        return "";
      }),
    )
    .replace(/^(<h1 class="title">(.{1,400}?)<\/h1>)(?:<a id="[^"]*"><\/a>)*<h1>(?:<a id="[^"]*"><\/a>)*\2<\/h1>/, "$1")
    // A table of one cell is a frame, not data.
    .replace(/<table><tr><td>((?:(?!<\/td>|<table)[\s\S])*)<\/td><\/tr><\/table>/g, "$1")
    .replace(/\uE003(\d+)\uE003/g, (_, index) => `</p>${charts[Number(index)] ?? ""}<p>`)
    .replace(
      /<a href="#((?:foot|end)note-\d+)"[^>]*>\[\d+\]<\/a>/g,
      (_, name) => `<note-mark name="${escaped(name)}"></note-mark>`,
    )
    .replace(
      /<li id="((?:foot|end)note-\d+)">([\s\S]*?)<a href="#(?:foot|end)note-ref-\d+">↑<\/a>([\s\S]*?)<\/li>/g,
      '<note-text name="$1">$2$3</note-text>',
    );
  const title = textIn(all("dc:title", file.tree("docProps/core.xml"))[0]).trim();
  // A title among the properties is often a template's, so it counts only where the text has none of its own.
  return {
    html: hasTitle && html.includes("<h1>") ? lowered(html) : html,
    meta: { ...cover, title: /^(?:<p>.{0,200}?<\/p>){0,2}<h1/.test(html) || hasTitle ? undefined : title },
  };
}
