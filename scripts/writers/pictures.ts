import type { DeckScene } from "../scene/scene.ts";
import { rendererFor, toTakumi } from "../scene/takumi.ts";
import { slug } from "../text/words.ts";
import { escapeHtml } from "./html/markup.ts";
import type { Output } from "./writers.ts";

/** 1920 × 1080 for a wide slide. */
const PNG_SCALE = 1.5;

/** A folder of one picture a page, named by number and title, with a manifest of their order. */
export async function writePictures(scene: DeckScene, format: "png" | "svg"): Promise<Output[]> {
  const { width, height, pages } = scene.deck;
  const renderer = await rendererFor(scene);
  const scale = format === "png" ? PNG_SCALE : 1;
  const size = { width: width * scale, height: height * scale, lang: scene.language };
  const digits = Math.max(2, String(pages.length).length);
  const entries = pages.map(({ title, layout }, index) => {
    const name = [
      String(index + 1).padStart(digits, "0"),
      slug(title).replace(/^(.{20,40})-.*/u, (whole, start) => (whole.length > 40 ? start : whole)),
    ];
    return { order: index + 1, title, layout, file: `${name.filter(Boolean).join("-")}.${format}` };
  });
  const pictures = pages.map(async ({ node, title }, index): Promise<Output> => {
    const tree = toTakumi(node, scene, { width, purpose: "picture", isPage: true });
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
  });
  const manifest = { title: scene.title, width: size.width, height: size.height, slides: entries };
  const bytes = Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`);
  return [...(await Promise.all(pictures)), { format: "manifest", ending: `-${format}/manifest.json`, bytes }];
}
