import type { Page } from "../../scene/scene.ts";
import { colourMap } from "../office/colours.ts";
import { themeXml } from "../office/theme.ts";
import { escapeXml, PRESENTATION, preset, shapeTree, transform } from "../office/xml.ts";
import { Canvas, type DeckFile } from "./canvas.ts";
import { hyperlink } from "./text.ts";

export const NOTES_MASTER = "ppt/notesMasters/notesMaster1.xml";
/** Letter paper, in pixels. */
export const NOTES_PAGE = { width: 720, height: 960 };

const shapes = (picture: string, words: string, paragraphs: string, indexes: [string, string]): string =>
  shapeTree(
    `<p:sp><p:nvSpPr><p:cNvPr id="2" name="Slide Image"/><p:cNvSpPr><a:spLocks noGrp="1" noRot="1" noChangeAspect="1"/></p:cNvSpPr><p:nvPr><p:ph type="sldImg"${indexes[0]}/></p:nvPr></p:nvSpPr><p:spPr>${picture}</p:spPr></p:sp>` +
      `<p:sp><p:nvSpPr><p:cNvPr id="3" name="Notes"/><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph type="body"${indexes[1]}/></p:nvPr></p:nvSpPr><p:spPr>${words}</p:spPr><p:txBody><a:bodyPr/><a:lstStyle/>${paragraphs}</p:txBody></p:sp>`,
  );

/** As in a file that PowerPoint wrote, the notes master has a theme part of its own. */
export function writeNotesMaster(deckFile: DeckFile): void {
  const { file, scene } = deckFile;
  const height = (576 * scene.deck.height) / scene.deck.width;
  const [picture = "", words = ""] = [
    { x: 72, y: 60, width: 576, height },
    { x: 72, y: height + 84, width: 576, height: 816 - height },
  ].map((rect) => transform(rect) + preset("rect"));
  const theme = "ppt/theme/theme2.xml";
  file.addXml(theme, "theme", themeXml(deckFile));
  file.relate(NOTES_MASTER, "theme", theme);
  const style =
    '<p:notesStyle><a:lvl1pPr><a:defRPr sz="1200"><a:solidFill><a:schemeClr val="tx1"/></a:solidFill><a:latin typeface="+mn-lt"/><a:ea typeface="+mn-ea"/></a:defRPr></a:lvl1pPr></p:notesStyle>';
  file.addXml(
    NOTES_MASTER,
    "presentationml.notesMaster",
    `<p:notesMaster ${PRESENTATION}><p:cSld>${shapes(picture, words, "<a:p/>", [' idx="2"', ' sz="quarter" idx="3"'])}</p:cSld><p:clrMap ${colourMap()}/>${style}</p:notesMaster>`,
  );
}

export function writeNotes(slide: Canvas, notes: Page["notes"]): void {
  const { file, locale } = slide.deckFile;
  const canvas = new Canvas(slide.deckFile, file.freePath("ppt/notesSlides/notesSlide", "xml"));
  canvas.relate("notesMaster", NOTES_MASTER);
  canvas.relate("slide", slide.path);
  slide.relate("notesSlide", canvas.path);
  const paragraphs = notes.map(({ form, runs }) => {
    const properties =
      form === "item"
        ? '<a:pPr marL="171450" indent="-171450"><a:buFont typeface="Arial"/><a:buChar char="•"/></a:pPr>'
        : '<a:pPr><a:spcBef><a:spcPts val="600"/></a:spcBef></a:pPr>';
    const words = runs.map(
      ({ text, bold, italic, cite, href }) =>
        `<a:r><a:rPr lang="${locale}" b="${Number(form === "heading" || !!bold)}" i="${Number(!!italic)}">${hyperlink(canvas, href)}</a:rPr><a:t>${escapeXml(cite ? `[${text}]` : text)}</a:t></a:r>`,
    );
    return `<a:p>${properties}${words.join("")}</a:p>`;
  });
  file.addXml(
    canvas.path,
    "presentationml.notesSlide",
    `<p:notes ${PRESENTATION}><p:cSld>${shapes("", "", paragraphs.join(""), ["", ' idx="1"'])}</p:cSld><p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr></p:notes>`,
  );
}
