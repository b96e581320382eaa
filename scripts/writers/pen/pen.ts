// A scene as a Pencil document: one frame for a long page, or one for each page of a deck.
import { posix } from "node:path";
import type { PictureFile } from "../../brief/pictures.ts";
import { balance } from "../../scene/balance.ts";
import { walk } from "../../scene/build.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import { FLUID_SPAN, sizeAt } from "../../scene/ranges.ts";
import type { Scene } from "../../scene/scene.ts";
import { shownChildren } from "../../scene/takumi.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import type { Output } from "../output.ts";
import type { PenDocument, PenNode, Sketch } from "./document.ts";
import { pieceOf } from "./frames.ts";
import { imageOf, type PenImage } from "./images.ts";
import { sized } from "./piece.ts";
import { Variables } from "./variables.ts";

const VERSION = "2.17";
const DESKTOP = FLUID_SPAN[1];
const PAGE_GAP = 120;

/** What a desktop shows, with each text at one size. */
function onDesktop<Node extends SceneNode>(node: Node): Node {
  if (node.type === "box") return { ...node, children: shownChildren(node, DESKTOP).map(onDesktop) };
  return node.style.size ? { ...node, style: { ...node.style, size: sizeAt(node.style.size, DESKTOP) } } : node;
}

function identified({ type, name, children, ...rest }: Sketch, nextId: () => string): PenNode {
  const properties = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
  const node = { type, id: nextId(), name, ...properties };
  return children ? { ...node, children: children.map((child) => identified(child, nextId)) } : node;
}

export async function penOf(scene: Scene): Promise<{ document: PenDocument; images: PenImage[] }> {
  const { deck, theme } = scene;
  const width = deck?.width ?? DESKTOP;
  const size = deck ? { width, height: deck.height } : { width };
  const pages = (deck?.pages ?? [{ node: scene.root, title: scene.title }]).map(({ node, title }) => ({
    title,
    node: onDesktop<BoxNode>({ ...node, style: { ...node.style, ...size } }),
  }));

  const units = walk(scene.root).filter((node): node is BoxNode => node.type === "box" && !!node.design);
  const urls = new Map<PictureFile, string>();
  const images = new Map<string, PenImage>();
  for (const node of [...pages.flatMap((page) => walk(page.node)), ...units.flatMap((unit) => walk(unit))]) {
    if (node.type !== "image" || urls.has(node.picture)) continue;
    const image = await imageOf(node.picture);
    urls.set(node.picture, image.url);
    images.set(image.url, image);
  }

  const typesetter = new Typesetter(theme, scene.language);
  const variables = new Variables(theme);
  const behind = variables.colour("ground", "light");
  const designs = units.length
    ? await (await import("./designed.ts")).designedFrames(units, { variables, urls, behind }, images, typesetter)
    : undefined;
  const children: PenNode[] = [];
  let count = 0;
  for (const [index, { node, title }] of pages.entries()) {
    const placed = await balance(await typesetter.place(node), typesetter);
    const sketch = sized(pieceOf(placed, { variables, urls, behind, designs }));
    const name = title || `Page ${index + 1}`;
    const place = { x: index * (width + PAGE_GAP), y: 0, ...size };
    children.push(identified({ ...sketch, name, ...place, clip: true }, () => `n${++count}`));
  }
  return { document: { version: VERSION, variables: variables.all, children }, images: [...images.values()] };
}

export async function writePen(scene: Scene): Promise<Output[]> {
  const { document, images } = await penOf(scene);
  return [
    { format: "pen", ending: ".pen", bytes: Buffer.from(`${JSON.stringify(document, null, 2)}\n`) },
    ...images.map(({ url, bytes }) => ({ format: "image", ending: "", sharedPath: posix.normalize(url), bytes })),
  ];
}
