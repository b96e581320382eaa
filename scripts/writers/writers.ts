import type { DeckScene, FlowScene, Scene } from "../scene/scene.ts";
import type { Output } from "./output.ts";
import type { FontChoice } from "./pptx/fonts.ts";

export interface WriterOptions {
  pptxFonts?: FontChoice;
  /** Pixels of a PNG for each pixel of a slide. */
  scale?: number;
  /** Whether a PDF for print has bleed and crop marks. */
  bleed?: boolean;
  /** Whether Word gets inline citations as numbered references. */
  references?: boolean;
}

type Writer<Of> = (scene: Of, options: WriterOptions) => Promise<Buffer | Output[]>;

// Each is loaded only when it is asked for.
const FOR_PAGES: Record<string, Writer<Scene>> = {
  html: async (scene) => (await import("./html/page.ts")).writeHtml(scene),
  pen: async (scene) => (await import("./pen/pen.ts")).writePen(scene),
  png: async (scene) => (await import("./png.ts")).writePng(scene),
  pdf: async (scene) => (await import("./pdf.ts")).writePdf(scene),
};

const FOR_DECKS: Record<string, Writer<DeckScene>> = {
  html: async (scene) =>
    scene.deck.paper
      ? (await import("./html/series.ts")).writeHtmlSeries(scene, scene.deck.paper)
      : (await import("./html/deck.ts")).writeHtmlDeck(scene),
  pen: async (scene) => (await import("./pen/pen.ts")).writePen(scene),
  excalidraw: async (scene) => (await import("./excalidraw/excalidraw.ts")).writeExcalidraw(scene),
  pptx: async (scene, options) => (await import("./pptx/pptx.ts")).writePptx(scene, options.pptxFonts),
  pdf: async (scene, options) =>
    scene.deck.paper
      ? (await import("./print.ts")).writePrintPdf(scene, scene.deck.paper, !!options.bleed)
      : (await import("./pdf.ts")).writeDeckPdf(scene),
  png: async (scene, options) => (await import("./pictures.ts")).writePictures(scene, "png", options.scale),
  svg: async (scene) => (await import("./pictures.ts")).writePictures(scene, "svg"),
};

const FOR_FLOWS: Record<string, Writer<FlowScene>> = {
  html: async (scene) => (await import("./html/report.ts")).writeHtmlReport(scene),
  pdf: async (scene) =>
    (await import("./pdf.ts")).writeDeckPdf(await (await import("./paged/pages.ts")).toPages(scene)),
  docx: async (scene, options) => (await import("./docx/docx.ts")).writeDocx(scene, !!options.references),
};

export async function write(scene: Scene, format: string, options: WriterOptions = {}): Promise<Output[]> {
  const { deck, flow } = scene;
  const written = await (flow
    ? FOR_FLOWS[format]?.({ ...scene, flow }, options)
    : deck
      ? FOR_DECKS[format]?.({ ...scene, deck }, options)
      : FOR_PAGES[format]?.(scene, options));
  return Buffer.isBuffer(written) ? [{ format, ending: `.${format}`, bytes: written }] : (written ?? []);
}
