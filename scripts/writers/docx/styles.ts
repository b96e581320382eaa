// Word's own styles, under their own names, so that its navigation pane, contents and galleries know them.
import { readsFromRight } from "../../text/language.ts";
import type { Palette } from "../../theme/palette.ts";
import type { Office } from "../office/office.ts";
import { EAST_ASIAN } from "../office/theme.ts";
import { escapeXml } from "../office/xml.ts";
import { border, colour, shading, val, WORD } from "./xml.ts";

/** Paragraph properties, in the order that the schema wants. */
const ORDER = ["keepNext", "keepLines", "pBdr", "shd", "tabs", "bidi", "spacing", "ind", "jc", "outlineLvl"];

const space = (before: number, after: number, line?: number): string =>
  `<w:spacing w:before="${before * 20}" w:after="${after * 20}"${line ? ` w:line="${Math.round(line * 240)}" w:lineRule="auto"` : ""}/>`;
const size = (points: number): string => val("sz", points * 2) + val("szCs", points * 2);
const fontOf = (role: "major" | "minor", name: string): string =>
  `<w:rFonts w:ascii="${escapeXml(name)}" w:hAnsi="${escapeXml(name)}" w:cs="Arial" w:eastAsiaTheme="${role}EastAsia"/>`;

function paragraph(
  id: string,
  name: string,
  look: string[],
  type: string,
  base: string = "Normal",
  next?: string,
): string {
  const rank = (xml: string): number => ORDER.indexOf(/^<w:(\w+)/.exec(xml)?.[1] ?? "");
  const properties = look.toSorted((a, b) => rank(a) - rank(b)).join("");
  return `<w:style w:type="paragraph" w:styleId="${id}">${val("name", name)}${val("basedOn", base)}${next ? val("next", next) : ""}<w:qFormat/><w:pPr>${properties}</w:pPr><w:rPr>${type}</w:rPr></w:style>`;
}

const character = (id: string, name: string, type: string): string =>
  `<w:style w:type="character" w:styleId="${id}">${val("name", name)}<w:rPr>${type}</w:rPr></w:style>`;

function tableStyle(paints: Palette, isFilled: boolean): string {
  const margins = `<w:tblCellMar>${Object.entries({ top: 70, left: 100, bottom: 70, right: 100 })
    .map(([side, width]) => `<w:${side} w:w="${width}" w:type="dxa"/>`)
    .join("")}</w:tblCellMar>`;
  const head = isFilled
    ? `<w:rPr><w:b/>${colour(paints.ground)}</w:rPr><w:tcPr>${shading(paints.ink)}</w:tcPr>`
    : `<w:rPr><w:b/></w:rPr><w:tcPr><w:tcBorders>${border("bottom", paints.ink, 1)}</w:tcBorders></w:tcPr>`;
  return `<w:style w:type="table" w:default="1" w:styleId="TableNormal">${val("name", "Normal Table")}</w:style>
<w:style w:type="table" w:styleId="Report">${val("name", "Report Table")}${val("basedOn", "TableNormal")}<w:tblPr><w:tblBorders>${border("bottom", paints.line, 0.5)}${border("insideH", paints.line, 0.5)}</w:tblBorders>${margins}</w:tblPr><w:tblStylePr w:type="firstRow">${head}</w:tblStylePr></w:style>`;
}

/** `width` is the text's, in twentieths of a point. */
export function stylesXml({ scene: { theme, language }, typefaces, locale }: Office, width: number): string {
  const paints = theme.palettes.light;
  const [muted, accent] = [colour(paints.muted), colour(paints.accentText)];
  const display =
    fontOf("major", typefaces.heading) + (theme.headingWeight >= 600 || language === "zh" ? "<w:b/>" : "");
  const mono = fontOf("minor", typefaces.mono);
  const keep = ["<w:keepNext/>", "<w:keepLines/>"];
  const frame = (...sides: string[]): string => `<w:pBdr>${sides.join("")}</w:pBdr>`;
  const panel = [
    frame(...["top", "left", "bottom", "right"].map((side) => border(side, paints.panel, 0.5, 8))),
    shading(paints.panel),
    '<w:ind w:left="170" w:right="170"/>',
  ];
  // Indents follow the direction of reading by themselves; borders do not.
  const start = readsFromRight(language) ? "right" : "left";
  const quoted = [frame(border(start, paints.accent, 2.25, 12)), '<w:ind w:left="284"/>'];
  // In a paragraph that runs from the right, LibreOffice draws a chart's 250 as 052.
  const fromLeft = readsFromRight(language) ? [val("bidi", 0)] : [];
  const rightTab = (leader: string): string =>
    `<w:tabs><w:tab w:val="right" w:leader="${leader}" w:pos="${width}"/></w:tabs>`;
  const headings = [20, 14, 11.5, 11, 10.5, 10.5].map((points, level) =>
    paragraph(
      `Heading${level + 1}`,
      `heading ${level + 1}`,
      [...keep, space([26, 18][level] ?? 14, level ? 5 : 8, 1), val("outlineLvl", level)],
      (level > 1 ? `${fontOf("major", typefaces.heading)}<w:b/>` : display) + size(points),
      "Normal",
      "Normal",
    ),
  );
  const eastAsian = /^(?:zh|ja|ko)$/.test(language)
    ? ` w:eastAsia="${locale}"`
    : readsFromRight(language)
      ? ` w:bidi="${locale}"`
      : "";
  const body = fontOf("minor", typefaces.body).replace(
    'w:eastAsiaTheme="minorEastAsia"',
    `w:eastAsia="${language === "ja" ? EAST_ASIAN.Jpan : language === "ko" ? EAST_ASIAN.Hang : EAST_ASIAN.Hans}"`,
  );
  return `<w:styles ${WORD}><w:docDefaults><w:rPrDefault><w:rPr>${body}${colour(paints.ink)}${size(10.5)}<w:lang w:val="${locale}"${eastAsian}/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr>${space(0, 8, 1.25)}</w:pPr></w:pPrDefault></w:docDefaults>
${[
  `<w:style w:type="paragraph" w:default="1" w:styleId="Normal">${val("name", "Normal")}<w:qFormat/><w:pPr><w:widowControl/>${readsFromRight(language) ? "<w:bidi/>" : ""}</w:pPr></w:style>`,
  ...headings,
  paragraph("Title", "Title", [space(0, 16, readsFromRight(language) ? 1.25 : 0.95)], display + size(36)),
  paragraph("Subtitle", "Subtitle", [space(0, 16)], muted + size(13)),
  paragraph("Byline", "Byline", [], "<w:b/>"),
  paragraph("Label", "Label", [...keep, space(18, 3, 1)], `<w:b/><w:caps/>${accent}${val("spacing", 14)}${size(8)}`),
  paragraph("Caption", "caption", [...keep, space(0, 6, 1.1)], "<w:b/>"),
  paragraph("Figure", "Figure", ["<w:keepLines/>", ...fromLeft, space(4, 12, 1)], ""),
  paragraph("Small", "Small Print", [space(0, 8, 1.1)], muted + size(8.5)),
  paragraph("KeyFigure", "Key Figure", [space(0, 2, 1)], display + accent + size(26)),
  paragraph("ListParagraph", "List Paragraph", [space(0, 4)], ""),
  paragraph(
    "Quote",
    "Quote",
    ["<w:keepLines/>", ...quoted, space(10, 10, 1.15)],
    fontOf("major", typefaces.heading) + size(12.5),
  ),
  paragraph("BlockText", "Block Text", quoted, ""),
  paragraph("Speaker", "Speaker", [...quoted, space(0, 12)], muted + size(9)),
  paragraph("Aside", "Aside", [...panel, space(8, 10)], ""),
  paragraph(
    "SourceCode",
    "Source Code",
    [...panel, ...fromLeft, space(12, 16, 1.05)],
    `${mono}<w:noProof/>${size(8.5)}`,
  ),
  paragraph("Cell", "Table Text", [space(0, 0, 1.05)], size(9.5)),
  paragraph("Gap", "Gap", ['<w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="exact"/>'], size(2)),
  paragraph("Rule", "Rule", [frame(border("bottom", paints.line, 0.5))], size(4)),
  paragraph("TOCHeading", "TOC Heading", [space(0, 8)], "", "Label"),
  paragraph("TOC1", "toc 1", [rightTab("dot"), space(5, 2, 1.1)], ""),
  paragraph("TOC2", "toc 2", [rightTab("dot"), space(0, 1, 1.1), '<w:ind w:left="240"/>'], muted + size(9.5)),
  paragraph("Footer", "footer", [rightTab("none"), space(0, 0, 1)], muted + size(8)),
  paragraph("FootnoteText", "footnote text", [space(0, 3, 1.05)], muted + size(8.5)),
  paragraph("Bibliography", "Bibliography", [space(0, 4, 1.1)], size(9.5)),
  character("FootnoteReference", "footnote reference", accent + val("vertAlign", "superscript")),
  character("Hyperlink", "Hyperlink", accent + val("u", "single")),
  character("VerbatimChar", "Verbatim Char", mono),
  tableStyle(paints, theme.grouping === "panels"),
].join("\n")}</w:styles>`;
}
