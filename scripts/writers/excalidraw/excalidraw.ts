import type { BoxNode } from "../../scene/node.ts";
import type { DeckScene } from "../../scene/scene.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import { Board } from "./board.ts";
import { Labels } from "./labels.ts";

/** A sheet for print is 150 pixels to the inch on the canvas, which leaves the smallest shapes room for their labels. */
const PRINT_SCALE = 150 / 96;

const boards = new WeakMap<BoxNode, Promise<Board>>();

function boardOf(scene: DeckScene): Promise<Board> {
  const { deck, theme, language, root } = scene;
  const scale = deck.paper ? PRINT_SCALE : 1;
  const board =
    boards.get(root) ??
    Promise.all([
      deck.sheet ?? new Typesetter(theme, language).place(deck.pages[0]?.node ?? root),
      Labels.of(scene, scale),
    ]).then(([page, labels]) => new Board(scene, labels, scale, page));
  boards.set(root, board);
  return board;
}

export const countElements = async (scene: DeckScene): Promise<number> => (await boardOf(scene)).elements.all.length;

/** One sheet as a scene that stays editable: labels are bound to shapes, and arrows at both their ends. */
export async function writeExcalidraw(scene: DeckScene): Promise<Buffer> {
  const { elements, files } = await boardOf(scene);
  const appState = { name: scene.title, viewBackgroundColor: elements.all[0]?.backgroundColor, gridSize: 20 };
  const file = { type: "excalidraw", version: 2, source: "briefsmith", elements: elements.all, appState, files };
  return Buffer.from(`${JSON.stringify(file)}\n`);
}
