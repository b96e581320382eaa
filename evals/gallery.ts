// npm run gallery: the README's picture, from the example deck.
import { packageFile } from "../scripts/base/package-files.ts";
import { readText } from "../scripts/base/read-text.ts";
import { writeWhole } from "../scripts/base/write-whole.ts";
import { examine } from "../scripts/verbs/examine.ts";
import { writeContactSheet } from "../scripts/writers/contact-sheet.ts";

const LAYOUTS = ["title-slide", "chart", "layered-architecture"];

async function drawGallery(): Promise<void> {
  const brief = readText(packageFile("libraries", "examples", "presentation-brief.md"));
  const decks = await Promise.all(["editorial", "signal", "boardroom"].map((theme) => examine(brief, { theme })));
  const samples = decks.map(({ scene }) => ({
    ...scene,
    deck: scene.deck && { ...scene.deck, pages: scene.deck.pages.filter(({ layout }) => LAYOUTS.includes(layout)) },
  }));
  writeWhole(packageFile("docs", "gallery.png"), await writeContactSheet(samples));
}

drawGallery();
