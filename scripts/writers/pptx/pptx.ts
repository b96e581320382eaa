import type { Deck, DeckScene } from "../../scene/scene.ts";
import { COVER_SURFACE } from "../../theme/theme.ts";
import { Canvas, type Workshop } from "./canvas.ts";
import { Scheme } from "./colours.ts";
import { type FontChoice, placeForOffice, typefacesOf } from "./fonts.ts";
import { Layouts, MASTER } from "./layouts.ts";
import { NOTES_MASTER, NOTES_PAGE, writeNotes, writeNotesMaster } from "./notes.ts";
import { OfficePackage } from "./package.ts";
import { storePictures } from "./picture.ts";
import { SlideShapes } from "./shapes.ts";
import { themeXml } from "./theme.ts";
import { DRAWING, emu, escapeXml, PRESENTATION, SCHEMAS, shapeTree } from "./xml.ts";

const MAIN = "ppt/presentation.xml";
const LOCALES: Record<string, string> = { en: "en-US", de: "de-DE", zh: "zh-CN" };
const TRANSITIONS: Record<Deck["transition"], string> = {
  fade: '<p:transition spd="fast"><p:fade/></p:transition>',
  slide: '<p:transition spd="fast"><p:push dir="l"/></p:transition>',
  none: "",
};

/** A PowerPoint file of placeholders, lists, tables, charts and attached connectors. No slide is a picture. */
export async function writePptx(scene: DeckScene, fonts?: FontChoice): Promise<Buffer> {
  const { deck, theme, language } = scene;
  const file = new OfficePackage();
  const typefaces = typefacesOf(theme, fonts);
  const [placed, pictures] = await Promise.all([placeForOffice(scene, typefaces), storePictures(file, scene)]);
  const locale = LOCALES[language] ?? [language, new Intl.Locale(language).maximize().region].filter(Boolean).join("-");
  const workshop: Workshop = { scene, file, scheme: new Scheme(theme), typefaces, pictures, locale };
  const layouts = new Layouts(workshop);
  // Those that a new slide will want are there even if no slide uses them yet.
  layouts.pathOf({ purpose: "cover", surface: COVER_SURFACE[theme.cover], hasBody: false });
  for (const hasBody of [true, false]) layouts.pathOf({ purpose: "content", surface: "light", hasBody });

  file.relate("", "officeDocument", MAIN);
  const masters = `<p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="${file.relate(MAIN, "slideMaster", MASTER)}"/></p:sldMasterIdLst>`;
  const slides = deck.pages.flatMap(({ purpose, notes }, index) => {
    const page = placed[index];
    if (!page) return [];
    const canvas = new Canvas(workshop, `ppt/slides/slide${index + 1}.xml`, page.surface);
    const { xml, slots } = new SlideShapes(canvas, page, purpose);
    canvas.relate("slideLayout", layouts.pathOf({ purpose, surface: page.surface, hasBody: slots.has("body") }));
    file.addXml(
      canvas.path,
      "presentationml.slide",
      `<p:sld ${PRESENTATION}><p:cSld>${shapeTree(xml)}</p:cSld><p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>${TRANSITIONS[deck.transition]}</p:sld>`,
    );
    if (notes.length) writeNotes(canvas, notes);
    return `<p:sldId id="${256 + index}" r:id="${file.relate(MAIN, "slide", canvas.path)}"/>`;
  });
  layouts.write();
  writeNotesMaster(workshop);
  const notesMaster = `<p:notesMasterIdLst><p:notesMasterId r:id="${file.relate(MAIN, "notesMaster", NOTES_MASTER)}"/></p:notesMasterIdLst>`;
  const sizes = `<p:sldSz cx="${emu(deck.width)}" cy="${emu(deck.height)}"/><p:notesSz cx="${emu(NOTES_PAGE.width)}" cy="${emu(NOTES_PAGE.height)}"/>`;
  file.addXml(
    MAIN,
    "presentationml.presentation.main",
    `<p:presentation ${PRESENTATION} autoCompressPictures="0">${masters}${notesMaster}<p:sldIdLst>${slides.join("")}</p:sldIdLst>${sizes}<p:defaultTextStyle>${layouts.otherStyle()}</p:defaultTextStyle></p:presentation>`,
  );
  writeSettings(workshop);
  return file.toBytes();
}

/** The small parts that PowerPoint always writes, and the document's properties. */
function writeSettings(workshop: Workshop): void {
  const { file, scene, locale } = workshop;
  const add = (from: string, relation: string, path: string, type: string, xml: string): void => {
    file.relate(from, relation, path);
    file.addXml(path, type, xml);
  };
  add(MAIN, "theme", "ppt/theme/theme1.xml", "theme", themeXml(workshop));
  add(MAIN, "presProps", "ppt/presProps.xml", "presentationml.presProps", `<p:presentationPr ${PRESENTATION}/>`);
  add(MAIN, "viewProps", "ppt/viewProps.xml", "presentationml.viewProps", `<p:viewPr ${PRESENTATION}/>`);
  add(
    MAIN,
    "tableStyles",
    "ppt/tableStyles.xml",
    "presentationml.tableStyles",
    `<a:tblStyleLst ${DRAWING} def="{5C22544A-7EE6-4342-B048-85BDC9FD1C3A}"/>`,
  );
  const facts = Object.entries({
    title: scene.title,
    description: scene.description,
    creator: scene.author,
    language: locale,
  })
    .map(([name, value]) => (value ? `<dc:${name}>${escapeXml(value)}</dc:${name}>` : ""))
    .join("");
  add(
    "",
    `${SCHEMAS}/package/2006/relationships/metadata/core-properties`,
    "docProps/core.xml",
    "application/vnd.openxmlformats-package.core-properties+xml",
    `<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">${facts}</cp:coreProperties>`,
  );
  add(
    "",
    "extended-properties",
    "docProps/app.xml",
    "extended-properties",
    `<Properties xmlns="${SCHEMAS}/officeDocument/2006/extended-properties"><Application>Briefsmith</Application><Slides>${scene.deck.pages.length}</Slides></Properties>`,
  );
}
