import type { Node } from "@takumi-rs/core";
import { groupBy, sum } from "../base/lists.ts";
import { bandsOf, box } from "../scene/build.ts";
import type { SceneNode, TextNode } from "../scene/node.ts";
import { FLUID_SPAN } from "../scene/ranges.ts";
import { measure, newRenderer } from "../scene/renderer.ts";
import type { DeckScene, Scene } from "../scene/scene.ts";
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
  const bands = bandsOf((scenes[0] as Scene).root).length;
  const [zoom, most] = bands > 4 ? [0.45, 3] : bands > 1 ? [0.6, 2] : [1, 1];
  const views = scenes.flatMap((scene) =>
    scenes.length === 1
      ? [columnsOf(scene, "desktop", DESKTOP, zoom, most), columnsOf(scene, "phone", PHONE, Math.min(1, zoom + 0.1), 3)]
      : [columnsOf(scene, scene.theme.name, DESKTOP, Math.min(scenes.length > 3 ? 0.36 : 0.5, 3.2 / scenes.length), 1)],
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

/** One deck in rows; or several, a column each, as far as their first pages go. Many go on in further rows. */
async function writeDeckSheet(scenes: DeckScene[]): Promise<Buffer> {
  const { deck } = scenes[0] as DeckScene;
  const isCompared = scenes.length > 1;
  const isUpright = deck.height >= deck.width;
  const across = isUpright ? 5 : 4;
  const bands = Math.ceil(scenes.length / across);
  const count = isCompared
    ? Math.min(deck.pages.length, bands > 2 ? 1 : bands > 1 || isUpright || deck.paper ? 2 : 5)
    : deck.pages.length;
  const perRow = isUpright
    ? Math.ceil(count / Math.ceil(count / across))
    : Math.min(count, count > 18 ? 4 : 3, count === 4 ? 2 : 4);
  const columns = isCompared ? Math.ceil(scenes.length / bands) : perRow;
  const rows = isCompared ? bands * count : Math.ceil(count / columns);
  const widest = Math.max(...scenes.map((scene) => scene.deck.width));
  const zoom = Math.min(
    count > 4 || isCompared ? 0.5 : 1,
    (deck.sheet && columns > 1 ? 3000 : 2000) / columns / widest,
    MAX_HEIGHT / rows / deck.height,
  );
  const pagesOf = (scene: DeckScene): Node[] =>
    scene.deck.pages
      .slice(0, count)
      .map(({ node }) => toTakumi(node, scene, { width: deck.width, purpose: "picture", isPage: true }));
  const names = scenes.map((scene) => ({ ...scene, root: box({}, [caption(scene.theme.name)]) }));
  const columnOf = (scene: DeckScene): Node => {
    const name = toTakumi(caption(scene.theme.name), scene, {
      width: deck.width,
      zoom: 0.8 / zoom,
      purpose: "picture",
    });
    const children = [{ ...name, style: { ...name.style, color: "#ffffff" } }, ...pagesOf(scene)];
    return { type: "container", style: { display: "flex", flexDirection: "column", gap: GAP }, children };
  };
  // Laid out at full size and drawn small, so that lines break where they do on the pages.
  const width = columns * (widest + GAP) + GAP;
  const style = {
    display: "grid",
    gridTemplateColumns: `repeat(${columns},${widest}px)`,
    gap: GAP,
    padding: GAP,
    width,
    backgroundColor: BACKGROUND,
  };
  return (await newRenderer([...scenes, ...(isCompared ? names : [])])).render(
    { type: "container", style, children: isCompared ? scenes.map(columnOf) : scenes.flatMap(pagesOf) },
    { width: Math.round(width * zoom), devicePixelRatio: zoom, format: "png", lang: scenes[0]?.language },
  );
}
