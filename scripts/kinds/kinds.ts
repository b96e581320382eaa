import { InputError } from "../base/finding.ts";
import { chooseFrom } from "../base/suggest.ts";
import { bigBlockFormat } from "./big-block/schema.ts";
import { cardParts } from "./carousel/parts.ts";
import { cardFields, carouselFormat } from "./carousel/schema.ts";
import { diagramParts } from "./diagram/parts.ts";
import { diagramFields, diagramFormat } from "./diagram/schema.ts";
import type { Kind } from "./kind.ts";
import { visualParts } from "./report/parts.ts";
import { reportFormat, visualFields } from "./report/schema.ts";
import { slideParts } from "./slides/parts.ts";
import { slideFields, slidesFormat } from "./slides/schema.ts";
import { posterParts } from "./storyboard/parts.ts";
import { bandFields, storyboardFormat } from "./storyboard/schema.ts";
import { draftWeb } from "./web/draft.ts";
import { layOutPage } from "./web/page.ts";
import { webParts } from "./web/parts.ts";
import { sectionFields, webFormat } from "./web/schema.ts";

export const KINDS: Kind[] = [
  {
    name: "web",
    format: webFormat,
    formats: ["html", "pen", "png", "pdf"],
    advisedCount: [6, 10],
    commonFields: () => sectionFields,
    draft: draftWeb,
    parts: webParts,
    layOut: layOutPage,
  },
  {
    name: "slides",
    format: slidesFormat,
    formats: ["html", "pptx", "pdf", "png", "svg"],
    advisedCount: [1, Infinity],
    commonFields: slideFields,
    draft: async (story, options) => (await import("./slides/draft.ts")).draftSlides(story, options),
    parts: slideParts,
    layOut: async (task) => (await import("./slides/deck.ts")).layOutDeck(task),
  },
  {
    name: "storyboard",
    format: storyboardFormat,
    formats: ["pdf", "pen", "png", "svg", "html"],
    advisedCount: [3, 5],
    commonFields: () => bandFields,
    draft: async (story, options) => (await import("./storyboard/draft.ts")).draftStoryboard(story, options),
    parts: posterParts,
    layOut: async (task) => (await import("./storyboard/series.ts")).layOutSeries(task),
  },
  {
    name: "big-block",
    format: bigBlockFormat,
    formats: ["excalidraw", "svg", "png", "pdf", "pptx"],
    advisedCount: [1, 40],
    commonFields: () => ({}),
    draft: async (story, options) => (await import("./big-block/draft.ts")).draftBigBlock(story, options),
    parts: () => [],
    layOut: async (task) => (await import("./big-block/lay-out.ts")).layOutBigBlock(task),
  },
  {
    name: "diagram",
    format: diagramFormat,
    formats: ["excalidraw", "svg", "png", "pdf"],
    advisedCount: [1, 1],
    commonFields: diagramFields,
    draft: async (story, options) => (await import("./diagram/draft.ts")).draftDiagram(story, options),
    parts: diagramParts,
    layOut: async (task) => (await import("./diagram/sheet.ts")).layOutSheet(task),
  },
  {
    name: "carousel",
    format: carouselFormat,
    formats: ["png", "pdf", "svg"],
    advisedCount: [3, 10],
    commonFields: () => cardFields,
    draft: async (story, options) => (await import("./carousel/draft.ts")).draftCarousel(story, options),
    parts: cardParts,
    layOut: async (task) => (await import("./carousel/lay-out.ts")).layOutCarousel(task),
  },
  {
    name: "report",
    skill: "enrich-report",
    showsSource: true,
    format: reportFormat,
    formats: ["html", "pdf", "docx"],
    advisedCount: [0, 22],
    commonFields: () => visualFields,
    draft: async (story, options) => (await import("./report/draft.ts")).draftReport(story, options),
    parts: visualParts,
    layOut: async (task) => (await import("./report/lay-out.ts")).layOutReport(task),
  },
];

export function requireKind(name: string): Kind {
  const kind = KINDS.find((one) => one.name === name.toLowerCase());
  if (!kind)
    throw new InputError(
      `There is no kind "${name}".`,
      chooseFrom(
        name,
        KINDS.map((one) => one.name),
      ),
    );
  return kind;
}
