import type { Deck, DeckScene } from "../../scene/scene.ts";
import { COVER_SURFACE } from "../../theme/theme.ts";
import { Scheme } from "../office/colours.ts";
import { addProperties, localeOf } from "../office/office.ts";
import { OfficePackage } from "../office/package.ts";
import { themeXml } from "../office/theme.ts";
import { DRAWING, emu, PRESENTATION, shapeTree } from "../office/xml.ts";
import { Canvas, type DeckFile } from "./canvas.ts";
import { type FontChoice, placeForOffice, typefacesOf, usualChoice } from "./fonts.ts";
import { Layouts, MASTER } from "./layouts.ts";
import { NOTES_MASTER, NOTES_PAGE, writeNotes, writeNotesMaster } from "./notes.ts";
import { storePictures } from "./picture.ts";
import { SlideShapes } from "./shapes.ts";

const MAIN = "ppt/presentation.xml";
const TRANSITIONS: Record<Deck["transition"], string> = {
  fade: '<p:transition spd="fast"><p:fade/></p:transition>',
  slide: '<p:transition spd="fast"><p:push dir="l"/></p:transition>',
  none: "",
};

/** A PowerPoint file of placeholders, lists, tables, charts and attached connectors. No slide is a picture. */
export async function writePptx(scene: DeckScene, fonts: FontChoice = usualChoice(scene.theme)): Promise<Buffer> {
  const { deck, theme, language } = scene;
  const file = new OfficePackage();
  const typefaces = typefacesOf(theme, fonts);
  const plain = deck.pages.flatMap(({ node }) => (node.design ? [] : node));
  const [placed, pictures] = await Promise.all([placeForOffice(scene, typefaces, plain), storePictures(file, scene)]);
  const locale = localeOf(language);
  const deckFile: DeckFile = { scene, file, scheme: new Scheme(theme), typefaces, pictures, locale };
  const designed =
    plain.length < deck.pages.length
      ? await (await import("./designed/slide.ts")).designedSlides(deckFile, fonts)
      : undefined;
  const layouts = new Layouts(deckFile);
  // Those that a new slide will want are there even if no slide uses them yet.
  layouts.pathOf({ purpose: "cover", surface: COVER_SURFACE[theme.cover], hasBody: false });
  for (const hasBody of [true, false]) layouts.pathOf({ purpose: "content", surface: "light", hasBody });

  file.relate("", "officeDocument", MAIN);
  const masters = `<p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="${file.relate(MAIN, "slideMaster", MASTER)}"/></p:sldMasterIdLst>`;
  const slides = deck.pages.map(({ node, purpose, notes }, index) => {
    const page = placed[plain.indexOf(node)];
    const canvas = new Canvas(deckFile, `ppt/slides/slide${index + 1}.xml`, page?.surface);
    const shapes = page && new SlideShapes(canvas, page, purpose);
    const content = shapes ? shapeTree(shapes.xml) : designed?.get(node)?.(canvas, index + 1);
    canvas.relate(
      "slideLayout",
      layouts.pathOf({ purpose, surface: canvas.surface, hasBody: !!shapes?.slots.has("body") }),
    );
    file.addXml(
      canvas.path,
      "presentationml.slide",
      `<p:sld ${PRESENTATION}><p:cSld>${content}</p:cSld><p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>${TRANSITIONS[deck.transition]}</p:sld>`,
    );
    if (notes.length) writeNotes(canvas, notes);
    return `<p:sldId id="${256 + index}" r:id="${file.relate(MAIN, "slide", canvas.path)}"/>`;
  });
  layouts.write();
  writeNotesMaster(deckFile);
  const notesMaster = `<p:notesMasterIdLst><p:notesMasterId r:id="${file.relate(MAIN, "notesMaster", NOTES_MASTER)}"/></p:notesMasterIdLst>`;
  const sizes = `<p:sldSz cx="${emu(deck.width)}" cy="${emu(deck.height)}"/><p:notesSz cx="${emu(NOTES_PAGE.width)}" cy="${emu(NOTES_PAGE.height)}"/>`;
  const embedded = fonts === "embed" ? await (await import("./embed-fonts.ts")).embedFonts(deckFile, MAIN) : "";
  file.addXml(
    MAIN,
    "presentationml.presentation.main",
    `<p:presentation ${PRESENTATION}${embedded && ' embedTrueTypeFonts="1"'} autoCompressPictures="0">${masters}${notesMaster}<p:sldIdLst>${slides.join("")}</p:sldIdLst>${sizes}${embedded}<p:defaultTextStyle>${layouts.otherStyle()}</p:defaultTextStyle></p:presentation>`,
  );
  writeSettings(deckFile);
  return file.toBytes();
}

/** The small parts that PowerPoint always writes, and the document's properties. */
function writeSettings(deckFile: DeckFile): void {
  const { file, scene } = deckFile;
  file.addRelated(MAIN, "theme", "ppt/theme/theme1.xml", "theme", themeXml(deckFile));
  file.addRelated(
    MAIN,
    "presProps",
    "ppt/presProps.xml",
    "presentationml.presProps",
    `<p:presentationPr ${PRESENTATION}/>`,
  );
  file.addRelated(MAIN, "viewProps", "ppt/viewProps.xml", "presentationml.viewProps", `<p:viewPr ${PRESENTATION}/>`);
  file.addRelated(
    MAIN,
    "tableStyles",
    "ppt/tableStyles.xml",
    "presentationml.tableStyles",
    `<a:tblStyleLst ${DRAWING} def="{5C22544A-7EE6-4342-B048-85BDC9FD1C3A}"/>`,
  );
  addProperties(deckFile, `<Slides>${scene.deck.pages.length}</Slides>`);
}
