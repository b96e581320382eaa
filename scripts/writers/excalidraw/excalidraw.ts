import type { DeckScene } from "../../scene/scene.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import { Board } from "./board.ts";
import { Labels } from "./labels.ts";

/** A sheet for print is 150 pixels to the inch on the canvas, which leaves the smallest shapes room for their labels. */
const PRINT_SCALE = 150 / 96;

/** One sheet as a scene that stays editable: labels are bound to shapes, and arrows at both their ends. */
export async function writeExcalidraw(scene: DeckScene): Promise<Buffer> {
  const { deck, theme, language, title } = scene;
  const scale = deck.paper ? PRINT_SCALE : 1;
  const [page, labels] = await Promise.all([
    deck.sheet ?? new Typesetter(theme, language).place(deck.pages[0]?.node ?? scene.root),
    Labels.of(scene, scale),
  ]);
  const { elements, files } = new Board(scene, labels, scale, page);
  const appState = { name: title, viewBackgroundColor: theme.palettes[page.surface].ground, gridSize: 20 };
  const file = { type: "excalidraw", version: 2, source: "briefsmith", elements: elements.all, appState, files };
  return Buffer.from(`${JSON.stringify(file)}\n`);
}
