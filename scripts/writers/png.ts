import { FLUID_SPAN } from "../scene/ranges.ts";
import { measure, rendererFor } from "../scene/renderer.ts";
import type { Scene } from "../scene/scene.ts";
import { toTakumi } from "../scene/takumi.ts";

const WIDTH = FLUID_SPAN[1];
// Past this, image viewers and the renderer's canvas give up.
const MAX_HEIGHT = 16_000;

/** The whole page as one picture, as a desktop shows it. */
export async function writePng(scene: Scene): Promise<Buffer> {
  const zoom = Math.min(1, MAX_HEIGHT / (await measure(scene.root, scene, WIDTH)).height);
  const tree = toTakumi(scene.root, scene, { width: WIDTH, zoom, purpose: "picture" });
  const width = Math.max(1, Math.round(WIDTH * zoom));
  return (await rendererFor(scene)).render(
    { ...tree, style: { ...tree.style, width } },
    { width, format: "png", lang: scene.language },
  );
}
