import { availableParallelism } from "node:os";
import { reportStep } from "../base/progress.ts";
import { rendererFor } from "../scene/renderer.ts";
import type { DeckScene, Page } from "../scene/scene.ts";
import { toTakumi } from "../scene/takumi.ts";
import { escapeHtml } from "../text/escape.ts";
import { slug } from "../text/words.ts";
import type { Output } from "./output.ts";

/** A folder of one picture a page, named by number and title, with a manifest of their order. A sheet is one file. */
export async function writePictures(
  scene: DeckScene,
  format: "png" | "svg",
  wantedScale: number = scene.deck.pictures.scale,
): Promise<Output[]> {
  const { width, height, pages } = scene.deck;
  const renderer = await rendererFor(scene);
  const scale = format === "png" ? wantedScale : 1;
  const size = { width: Math.round(width * scale), height: Math.round(height * scale), lang: scene.language };
  const digits = Math.max(2, String(pages.length).length);
  const entries = pages.map(({ title, layout, name: own = title }, index) => {
    const name = [
      String(index + 1).padStart(digits, "0"),
      slug(own).replace(/^(.{20,40})-.*/u, (whole, start) => (whole.length > 40 ? start : whole)),
    ];
    return { order: index + 1, title, layout, file: `${name.filter(Boolean).join("-")}.${format}` };
  });
  const draw = async ({ node, title }: Page, index: number): Promise<Output> => {
    const tree = toTakumi(node, scene, { width, purpose: "picture", isPage: true, density: scale });
    const bytes =
      format === "png"
        ? await renderer.render(tree, { ...size, format, devicePixelRatio: scale })
        : Buffer.from(
            (await renderer.renderSvg(tree, size)).replace(
              /<svg[^>]*>/,
              (tag) => `${tag}<title>${escapeHtml(title)}</title>`,
            ),
          );
    return { format, ending: `-${format}/${entries[index]?.file}`, bytes };
  };
  // No more at a time than there are processors: each needs a canvas, and fresh memory is slow to come by.
  const [pictures, queue] = [[] as Output[], pages.entries()];
  const work = async (): Promise<void> => {
    for (const [index, page] of queue) {
      reportStep(`Drawing picture ${index + 1} of ${pages.length}`);
      pictures[index] = await draw(page, index);
    }
  };
  await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
  if (scene.deck.sheet) return pictures.map((picture) => ({ ...picture, ending: `.${format}` }));
  const manifest = {
    title: scene.title,
    width: size.width,
    height: size.height,
    [scene.deck.pictures.of]: entries,
  };
  const bytes = Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`);
  return [...pictures, { format: "manifest", ending: `-${format}/manifest.json`, bytes }];
}
