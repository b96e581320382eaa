import type { Copy } from "../blocks/copy.ts";
import { CopyReader } from "../blocks/from-brief.ts";
import { box } from "../scene/build.ts";
import { keepRenderer } from "../scene/renderer.ts";
import type { Deck, Scene } from "../scene/scene.ts";
import type { Typesetter } from "../scene/typesetter.ts";
import type { LayOutTask } from "./kind.ts";

/** The scene of pages of fixed size, to be drawn by the renderer that measured them. */
export function deckScene(
  { brief, parts, theme }: Pick<LayOutTask, "brief" | "parts" | "theme">,
  title: Copy | undefined,
  deck: Deck,
  typesetter: Typesetter,
): Scene {
  const { front, format, language } = brief;
  const nodes = deck.pages.map(({ node }) => node);
  const scene: Scene = {
    title: title?.text ?? format.type,
    description: (new CopyReader(front, language).copy(front.data.subtitle) ?? parts[0]?.subline)?.text,
    author: front.data.provider,
    language,
    theme,
    root: box({}, nodes, { surface: "light" }),
    deck,
  };
  keepRenderer(scene, typesetter.renderer);
  return scene;
}
