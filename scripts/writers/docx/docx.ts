// A Word document of real styles, lists, tables, footnotes and charts.
import { contentsOf, type Flow, ownTexts, pixelsOf } from "../../scene/flow.ts";
import type { FlowScene } from "../../scene/scene.ts";
import { flatten } from "../../story/whole/source-block.ts";
import { readsFromRight } from "../../text/language.ts";
import { type Run, textOf } from "../../text/runs.ts";
import { shorten } from "../../text/words.ts";
import { onWhitePaper } from "../../theme/look.ts";
import { Scheme } from "../office/colours.ts";
import { addProperties, localeOf, type Office } from "../office/office.ts";
import { OfficePackage } from "../office/package.ts";
import { themeXml } from "../office/theme.ts";
import { typefacesOf } from "../pptx/fonts.ts";
import { Body } from "./body.ts";
import { Drawings } from "./drawings.ts";
import { addFonts } from "./fonts.ts";
import { Inline } from "./inline.ts";
import { listed } from "./numbering.ts";
import { stylesXml } from "./styles.ts";
import { FIELD_END, field, fieldStart, MAIN, paragraph, plainRun, TAB, twips, val, WORD } from "./xml.ts";

const MARGIN = 96;
const FOOTNOTES = "word/footnotes.xml";
/** More entries of contents than this get a page of their own. */
const FEW_ENTRIES = 12;

/** With `hasReferences`, inline citations are numbered anew and listed at the end. */
export async function writeDocx(given: FlowScene, hasReferences: boolean): Promise<Buffer> {
  const scene = { ...given, theme: onWhitePaper(given.theme) };
  const { flow, theme } = scene;
  const file = new OfficePackage();
  const office: Office = {
    scene,
    file,
    scheme: new Scheme(theme),
    typefaces: typefacesOf(theme, "theme"),
    locale: localeOf(scene.language),
  };
  const page = pixelsOf(flow.paper);
  const width = page.width - 2 * MARGIN;
  const [inline, drawings] = [new Inline(office, hasReferences), new Drawings(office)];
  const body = new Body(office, inline, drawings, width);
  const add = (name: string, path: string, xml: string): string =>
    file.addRelated(MAIN, name, path, `wordprocessingml.${name}`, xml);

  const footer = add(
    "footer",
    "word/footer1.xml",
    `<w:ftr ${WORD}>${paragraph("Footer", plainRun(shorten(scene.title, 90)) + TAB + field("PAGE", "2"))}</w:ftr>`,
  );
  const margins = `<w:pgMar w:top="1300" w:right="${twips(MARGIN)}" w:bottom="1400" w:left="${twips(MARGIN)}" w:header="700" w:footer="700" w:gutter="0"/>`;
  const paper = `<w:pgSz w:w="${twips(page.width)}" w:h="${twips(page.height)}"/>${margins}`;
  const cover = (await coverXml(flow, inline, drawings)) + paragraph("Gap", "", `<w:sectPr>${paper}</w:sectPr>`);
  const written = await body.blocks(flow.blocks);
  const text = readsFromRight(scene.language) ? written.replaceAll("<w:tblW ", "<w:bidiVisual/><w:tblW ") : written;
  const heading = (name: string): string => paragraph("Heading1", plainRun(name));
  const notes = flow.notes.map((runs, index) => ({ runs, id: index + 1 }));
  // A footnote with no mark in the text has no foot to stand at.
  const loose = notes.filter(({ id }) => !inline.marked.has(id));
  const footnotes = footnotesXml(
    notes.filter((note) => !loose.includes(note)),
    inline,
  );
  const ending = [
    loose.length ? heading(flow.words.notes) : "",
    ...loose.map(({ runs, id }) => paragraph("Bibliography", plainRun(`${id} `) + inline.runs(runs))),
  ];
  if (inline.cited.size) {
    const list = listed(body.numbering.idOf(1, 0), 0);
    const entries = [...inline.cited].map(([href, number]) =>
      paragraph("Bibliography", inline.bookmarked(`_reference-${number}`, inline.runs([{ text: href, href }])), list),
    );
    ending.push(heading(flow.words.references), entries.join(""));
  }
  file.addRelated(
    "",
    "officeDocument",
    MAIN,
    "wordprocessingml.document.main",
    `<w:document ${WORD}><w:body>${cover}${contentsXml(flow, inline)}${text}${ending.join("")}<w:sectPr><w:footerReference w:type="default" r:id="${footer}"/>${paper}</w:sectPr></w:body></w:document>`,
  );
  add("footnotes", FOOTNOTES, footnotes);
  add("styles", "word/styles.xml", stylesXml(office, twips(width)));
  add("numbering", "word/numbering.xml", body.numbering.toXml(theme.palettes.light.accentText));
  add(
    "settings",
    "word/settings.xml",
    `<w:settings ${WORD}><w:embedTrueTypeFonts/><w:footnotePr><w:footnote w:id="-1"/><w:footnote w:id="0"/></w:footnotePr><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>`,
  );
  file.addRelated(MAIN, "theme", "word/theme/theme1.xml", "theme", themeXml(office));
  const hasCode = flatten(flow.blocks).some(
    (block) => block.type === "code" || ownTexts(block).some((runs) => runs.some(({ code }) => code)),
  );
  await addFonts(office, hasCode);
  addProperties(office);
  return file.toBytes();
}

async function coverXml({ cover, paper }: Flow, inline: Inline, drawings: Drawings): Promise<string> {
  const { width } = pixelsOf(paper);
  const band = await drawings.picture(await drawings.drawn(cover.band, width), "", width, true);
  const logo =
    cover.logo && (await drawings.picture(cover.logo, "", Math.min(220, (44 * cover.logo.width) / cover.logo.height)));
  const size = textOf(cover.title).length > 70 ? 28 : undefined;
  return [
    paragraph("Gap", band, `<w:spacing w:after="${twips(Number(cover.band.style.height) - 30)}"/>`),
    logo && paragraph("Figure", logo),
    cover.label && paragraph("Label", plainRun(cover.label)),
    paragraph("Title", inline.bookmarked(cover.anchor, inline.runs(cover.title, { size }))),
    cover.subtitle.length && paragraph("Subtitle", inline.runs(cover.subtitle)),
    cover.byline && paragraph("Byline", plainRun(cover.byline)),
  ]
    .filter(Boolean)
    .join("");
}

/** Only a word processor knows where its pages break, so the entries are links, and get their numbers when it updates them. */
function contentsXml(flow: Flow, inline: Inline): string {
  const headings = contentsOf(flow);
  if (!headings.length) return "";
  const deepest = Math.max(...headings.map(({ level }) => level));
  const entries = headings.map(({ level, anchor, runs }, index) => {
    const link = inline.link(`#${anchor}`, plainRun(textOf(runs)));
    const start = index ? "" : fieldStart(`TOC \\o "1-${deepest}" \\h \\z`);
    return paragraph(`TOC${level}`, start + link + (index === headings.length - 1 ? FIELD_END : ""));
  });
  const gallery = `<w:sdtPr><w:docPartObj>${val("docPartGallery", "Table of Contents")}<w:docPartUnique/></w:docPartObj></w:sdtPr>`;
  const after =
    headings.length > FEW_ENTRIES
      ? paragraph("Gap", '<w:r><w:br w:type="page"/></w:r>')
      : paragraph("Gap", "", '<w:spacing w:after="300"/>');
  return `<w:sdt>${gallery}<w:sdtContent>${paragraph("TOCHeading", plainRun(flow.words.contents))}${entries.join("")}</w:sdtContent></w:sdt>${after}`;
}

function footnotesXml(notes: { runs: Run[]; id: number }[], inline: Inline): string {
  const lines = ["separator", "continuationSeparator"].map(
    (type, index) =>
      `<w:footnote w:type="${type}" w:id="${index - 1}">${paragraph("FootnoteText", `<w:r><w:${type}/></w:r>`)}</w:footnote>`,
  );
  const number = `<w:r><w:rPr>${val("rStyle", "FootnoteReference")}</w:rPr><w:footnoteRef/></w:r>${plainRun(" ")}`;
  const own = notes.map(
    ({ runs, id }) =>
      `<w:footnote w:id="${id}">${paragraph("FootnoteText", number + inline.runs(runs, {}, FOOTNOTES))}</w:footnote>`,
  );
  return `<w:footnotes ${WORD}>${[...lines, ...own].join("")}</w:footnotes>`;
}
