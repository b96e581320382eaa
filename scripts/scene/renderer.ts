// Takumi's renderers, each with the fonts that it needs, and measuring with them.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { FontDetails, MeasuredNode, Node, Renderer } from "@takumi-rs/core";
import { once } from "../base/lists.ts";
import { Memory } from "../base/remember.ts";
import type { PictureFile } from "../brief/pictures.ts";
import { type FontFace, italicName } from "../theme/fonts.ts";
import type { Theme } from "../theme/theme.ts";
import { fontUse } from "./font-use.ts";
import type { SceneNode } from "./node.ts";
import type { Scene } from "./scene.ts";
import { toTakumi } from "./takumi.ts";

export function fontDetails(face: FontFace): FontDetails {
  const details = { data: readFileSync(face.file), style: face.italic ? "italic" : "normal" };
  if (face.range)
    return { ...details, name: basename(face.file), subsetOf: face.italic ? italicName(face.family) : face.family };
  return { ...details, name: face.family, weight: face.weight[0] === face.weight[1] ? face.weight[0] : undefined };
}

const renderers = new WeakMap<SceneNode, Promise<Renderer>>();
const pageRenderers = new Memory<Promise<Renderer>>(4);
const measurements = new Memory<Promise<MeasuredNode>>(400);

/** Names a theme's fonts, if they are all ours. A user's font file may change. */
export function fontKey({ fonts }: Theme): string | undefined {
  const families = Object.values(fonts);
  return families.every((family) => family.faces()[0]?.range && !family.fallbacks)
    ? families.map(({ name }) => name).join()
    : undefined;
}

export function measureTree(
  renderer: Renderer,
  tree: Node,
  theme: Theme,
  options: { width: number; lang: string },
): Promise<MeasuredNode> {
  const keyOf = (): string | undefined => fontKey(theme) && JSON.stringify([options, tree]);
  return measurements.get(keyOf, () => renderer.measure(tree, options));
}

/** A renderer with these scenes' fonts and no others, so that what is drawn does not depend on earlier work. */
export const newRenderer = (scenes: Scene[]): Promise<Renderer> => rendererWith(facesOf(scenes));

const facesOf = (scenes: Scene[]): FontFace[] => [
  ...new Set(scenes.flatMap((scene) => [...fontUse(scene).faces.keys()])),
];

async function rendererWith(faces: FontFace[]): Promise<Renderer> {
  const { Renderer } = await import("@takumi-rs/core");
  const renderer = new Renderer();
  await Promise.all(faces.map((face, subsetRank) => renderer.registerFont({ ...fontDetails(face), subsetRank })));
  return renderer;
}

/** Lets a scene be drawn by the renderer that measured it, which has its fonts already. */
export const keepRenderer = (scene: Scene, renderer: Promise<Renderer>): void =>
  void renderers.set(scene.root, renderer);

export function rendererFor(scene: Scene): Promise<Renderer> {
  const faces = once(() => facesOf([scene]));
  const keyOf = (): string | undefined =>
    fontKey(scene.theme) &&
    faces()
      .map(({ file }) => file)
      .join();
  const renderer = renderers.get(scene.root) ?? pageRenderers.get(keyOf, () => rendererWith(faces()));
  renderers.set(scene.root, renderer);
  return renderer;
}

export async function measure(node: SceneNode, scene: Scene, width: number): Promise<MeasuredNode> {
  const tree = toTakumi(node, scene, { width, purpose: "measure" });
  return measureTree(await rendererFor(scene), { ...tree, style: { ...tree.style, width } }, scene.theme, {
    width,
    lang: scene.language,
  });
}

/** A picture drawn as a PNG, for a format that cannot hold it as it is. */
export async function asPng({ bytes, width, height }: PictureFile, zoom: number): Promise<Buffer> {
  const size = { width: Math.ceil(width * zoom), height: Math.ceil(height * zoom) };
  return (await newRenderer([])).render({ type: "image", src: bytes, style: size }, { ...size, format: "png" });
}
