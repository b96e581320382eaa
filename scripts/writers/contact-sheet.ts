import type { Node } from "@takumi-rs/core";
import { groupBy, sum } from "../base/lists.ts";
import { bandsOf, box } from "../scene/build.ts";
import { FLUID_SPAN } from "../scene/ranges.ts";
import { measure, newRenderer } from "../scene/renderer.ts";
import type { DeckScene, Scene, SceneNode, TextNode } from "../scene/scene.ts";
import { toTakumi } from "../scene/takumi.ts";

const [PHONE, DESKTOP] = FLUID_SPAN;
const GAP = 24;
const COLUMN_HEIGHT = 1300;
const MAX_HEIGHT = 8000;
const BACKGROUND = "#55585e";

interface Column {
  scene: Scene;
  title: string;
  bands: SceneNode[];
  width: number;
  zoom: number;
}

const caption = (text: string): TextNode => ({
  type: "text",
  runs: [{ text }],
  floor: 0,
  style: { font: "body", size: 22, weight: 600, height: 30 },
});

/** A scene cut, between its sections, into columns of like height. */
async function columnsOf(scene: Scene, title: string, width: number, zoom: number, most: number): Promise<Column[]> {
  const bands = bandsOf(scene.root);
  const heights = (await measure(box({}, bands), scene, width)).children.map((band) => band.height);
  const whole = sum(heights);
  const count = Math.min(most, Math.ceil((whole * zoom) / COLUMN_HEIGHT));
  const columnOf = (band: SceneNode): number => {
    const index = bands.indexOf(band);
    return Math.floor((count * (sum(heights.slice(0, index)) + (heights[index] ?? 0) / 2)) / whole);
  };
  const fitted = Math.min(zoom, (MAX_HEIGHT * count) / whole);
  return [...groupBy(bands, columnOf).values()].map((part, index) => ({
    scene,
    title: index ? " " : title,
    bands: part,
    width,
    zoom: fitted,
  }));
}

/** Several themes side by side; or one, on a desktop and on a phone. */
export async function writeContactSheet(scenes: Scene[]): Promise<Buffer> {
  if (scenes.every((scene): scene is DeckScene => !!scene.deck)) return writeDeckSheet(scenes);
  const views = scenes.flatMap((scene) =>
    scenes.length === 1
      ? [columnsOf(scene, scene.theme.name, DESKTOP, 0.45, 3), columnsOf(scene, "phone", PHONE, 0.55, 3)]
      : [columnsOf(scene, scene.theme.name, DESKTOP, scenes.length > 3 ? 0.36 : 0.5, 1)],
  );
  const columns = (await Promise.all(views)).flat();
  const children = columns.map(({ scene, title, bands, width, zoom }): Node => {
    const name = toTakumi(caption(title), scene, { width, purpose: "picture" });
    const page = toTakumi(box({}, bands), scene, { width, zoom, purpose: "picture" });
    const style = { display: "flex", flexDirection: "column", gap: 10, width: Math.round(width * zoom) } as const;
    return { type: "container", style, children: [{ ...name, style: { ...name.style, color: "#ffffff" } }, page] };
  });
  const width = sum(columns.map((column) => Math.round(column.width * column.zoom) + GAP)) + GAP;
  const captions = columns.map(({ scene, title }) => ({ ...scene, root: box({}, [caption(title)]) }));
  const style = {
    display: "flex",
    alignItems: "flex-start",
    gap: GAP,
    padding: GAP,
    width,
    backgroundColor: BACKGROUND,
  } as const;
  return (await newRenderer([...scenes, ...captions])).render(
    { type: "container", style, children },
    { width, format: "png" },
  );
}

/** One deck in rows; or several, a column each, as far as their first slides go. */
async function writeDeckSheet(scenes: DeckScene[]): Promise<Buffer> {
  const { deck } = scenes[0] as DeckScene;
  const count = scenes.length > 1 ? Math.min(deck.pages.length, deck.paper ? 2 : 5) : deck.pages.length;
  const columns =
    scenes.length > 1
      ? scenes.length
      : deck.paper
        ? Math.min(count, 5)
        : Math.min(count, count > 18 ? 4 : 3, count === 4 ? 2 : 4);
  const rows = Math.ceil((count * scenes.length) / columns);
  const zoom = Math.min(
    count > 1 ? 0.5 : 1,
    (deck.sheet && columns > 1 ? 3000 : 2000) / columns / deck.width,
    MAX_HEIGHT / rows / deck.height,
  );
  const names =
    scenes.length > 1 ? scenes.map((scene) => ({ ...scene, root: box({}, [caption(scene.theme.name)]) })) : [];
  const cells = Array.from({ length: count }, (_, index) =>
    scenes.flatMap((scene) => {
      const page = scene.deck.pages[index]?.node;
      return page ? toTakumi(page, scene, { width: deck.width, purpose: "picture", isPage: true }) : [];
    }),
  );
  const heads = names.map((scene): Node => {
    const name = toTakumi(caption(scene.theme.name), scene, { width: deck.width, zoom: 1 / zoom, purpose: "picture" });
    return { ...name, style: { ...name.style, color: "#ffffff" } };
  });
  // Laid out at full size and drawn small, so that lines break where they do on the slides.
  const width = columns * (deck.width + GAP) + GAP;
  const style = {
    display: "grid",
    gridTemplateColumns: `repeat(${columns},${deck.width}px)`,
    gap: GAP,
    padding: GAP,
    width,
    backgroundColor: BACKGROUND,
  };
  return (await newRenderer([...scenes, ...names])).render(
    { type: "container", style, children: [...heads, ...cells.flat()] },
    { width: Math.round(width * zoom), devicePixelRatio: zoom, format: "png", lang: scenes[0]?.language },
  );
}
