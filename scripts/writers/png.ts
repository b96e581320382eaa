import type { Node } from "@takumi-rs/core";
import { box } from "../scene/build.ts";
import { FLUID_SPAN } from "../scene/ranges.ts";
import type { Scene, TextNode } from "../scene/scene.ts";
import { measure, newRenderer, rendererFor, toTakumi } from "../scene/takumi.ts";

const WIDTH = FLUID_SPAN[1];
// Past this, image viewers and the renderer's canvas give up.
const MAX_HEIGHT = 16_000;

const drawn = (scene: Scene, zoom: number): Node => {
  const tree = toTakumi(scene.root, scene, { width: WIDTH, zoom, purpose: "picture" });
  return { ...tree, style: { ...tree.style, width: Math.round(WIDTH * zoom), flexShrink: 0 } };
};

/** The whole page as one picture, as a desktop shows it. */
export async function writePng(scene: Scene): Promise<Buffer> {
  const zoom = Math.min(1, MAX_HEIGHT / (await measure(scene.root, scene, WIDTH)).height);
  return (await rendererFor(scene)).render(drawn(scene, zoom), {
    width: Math.round(WIDTH * zoom),
    format: "png",
    lang: scene.language,
  });
}

const caption = (text: string): TextNode => ({
  type: "text",
  runs: [{ text }],
  floor: 0,
  style: { font: "body", size: 22, weight: 600 },
});

/** Several scenes side by side, each under its theme's name. One scene alone is cut into columns, to be seen at a glance. */
export async function writeContactSheet(scenes: Scene[]): Promise<Buffer> {
  const [gap, zoom] = [24, scenes.length > 3 ? 0.36 : 0.5];
  const width = Math.round(WIDTH * zoom);
  const columns: Node[] = [];
  for (const scene of scenes) {
    const height = (await measure(scene.root, scene, WIDTH)).height * zoom;
    const cuts = scenes.length === 1 ? Math.min(4, Math.ceil(height / 1300)) : 1;
    for (let cut = 0; cut < cuts; cut++) {
      const name = toTakumi(caption(cut ? " " : scene.theme.name), scene, { width: WIDTH, purpose: "picture" });
      const page = drawn(scene, zoom);
      const window = {
        display: "flex",
        flexDirection: "column",
        overflow: "hidden",
        height: Math.min(MAX_HEIGHT, height / cuts),
      } as const;
      const shifted = { ...page, style: { ...page.style, marginTop: (-cut * height) / cuts } };
      columns.push({
        type: "container",
        style: { display: "flex", flexDirection: "column", gap: 10, width },
        children: [
          { ...name, style: { ...name.style, height: 28, color: "#ffffff" } },
          { type: "container", style: window, children: [shifted] },
        ],
      });
    }
  }
  const captions = scenes.map((scene) => ({ ...scene, root: box({}, [caption(scene.theme.name)]) }));
  const sheetWidth = columns.length * (width + gap) + gap;
  const style = {
    display: "flex",
    alignItems: "flex-start",
    gap,
    padding: gap,
    width: sheetWidth,
    backgroundColor: "#55585e",
  } as const;
  return (await newRenderer([...scenes, ...captions])).render(
    { type: "container", style, children: columns },
    { width: sheetWidth, format: "png" },
  );
}
