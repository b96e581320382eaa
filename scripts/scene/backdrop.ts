// Puts a theme's wash and backdrop behind each page or section, as a picture, which every format can hold.
import { type PictureFile, svgPicture } from "../brief/pictures.ts";
import type { Surface } from "../theme/palette.ts";
import type { Decor } from "../theme/theme.ts";
import { box, walk } from "./build.ts";
import type { BoxNode, ImageNode, TextNode } from "./node.ts";
import { newRenderer } from "./renderer.ts";
import type { Scene } from "./scene.ts";
import { toTakumi } from "./takumi.ts";
import { Typesetter } from "./typesetter.ts";

type Size = readonly [width: number, height: number];

/** A section of a web page has no size of its own; this is cropped to fill it. */
const SECTION: Size = [1280, 900];

const tile = (width: number, height: number, content: string): string =>
  `<pattern id="p" width="${width}" height="${height}" patternUnits="userSpaceOnUse">${content}</pattern><rect width="100%" height="100%" fill="url(#p)"/>`;

function specks(side: number, unit: number): string {
  let seed = 7;
  const next = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  return Array.from({ length: 1500 }, () => {
    const [x, y, size] = [next() * side, next() * side, unit * (0.7 + next() * 0.8)].map((value) => value.toFixed(1));
    return `M${x} ${y}h${size}v${size}h-${size}z`;
  }).join("");
}

/** `turn` moves the shapes, so that neighbours differ. */
function patternOf({ backdrop, paint }: Decor, [width, height]: Size, turn: number): string {
  const unit = Math.min(width, height) / 720;
  const [long, step] = [Math.max(width, height), Math.round(32 * unit)];
  const across = (share: number): number => width * (turn % 2 ? 1 - share : share);
  const blob = (x: number, y: number, size: number, angle: number): string =>
    `<path transform="translate(${across(x)} ${height * y}) rotate(${angle}) scale(${(long * size) / 100})" fill="${paint}" d="M72-62C97-37 108 2 92 36S34 98-8 96-88 62-97 18-76-68-40-88 47-87 72-62z"/>`;
  const glow = (x: number, y: number, size: number): string =>
    `<circle cx="${across(x)}" cy="${height * y}" r="${long * size}" fill="url(#g)"/>`;
  const fade = [1, 0.72, 0.32, 0.08, 0].map(
    (opacity, index) => `<stop offset="${index / 4}" stop-color="${paint}" stop-opacity="${opacity}"/>`,
  );
  switch (backdrop) {
    case "glow":
      return `<radialGradient id="g">${fade.join("")}</radialGradient>${glow(0.95, 0.04, 0.72)}${glow(0.02, 1, 0.45)}`;
    case "blobs":
      return blob(1, 0.06, 0.3, 20) + blob(-0.02, 0.97, 0.24, 140);
    case "dot-grid":
      return tile(step, step, `<circle cx="${step / 2}" cy="${step / 2}" r="${1.7 * unit}" fill="${paint}"/>`);
    case "lines":
      return tile(
        step,
        step,
        `<path d="M${-step} ${step}L${step} ${-step}M0 ${step}L${step} 0M0 ${2 * step}L${2 * step} 0" stroke="${paint}" stroke-width="${1.2 * unit}"/>`,
      );
    case "ruled-paper":
      return `${tile(width, Math.round(1.4 * step), `<rect width="${width}" height="${1.3 * unit}" fill="${paint}"/>`)}<rect x="${step}" width="${1.8 * unit}" height="100%" fill="${paint}"/>`;
    case "grain":
      return tile(5 * step, 5 * step, `<path d="${specks(5 * step, unit)}" fill="${paint}"/>`);
    default:
      return "";
  }
}

/** As outlines, so that it is never taken for text. */
async function numeral(scene: Scene, number: number, paint: string, [width, height]: Size): Promise<string> {
  const size = Math.min(0.8 * height, 0.66 * width);
  const style = {
    font: "heading",
    weight: scene.theme.headingWeight,
    size,
    leading: 0.9,
    tracking: -0.04,
    lines: "none",
  } as const;
  const text: TextNode = { type: "text", runs: [{ text: String(number).padStart(2, "0") }], floor: 0, style };
  const root = box(
    { width, height, align: "end", justify: "end", padding: { right: 0.03 * width, bottom: 0.09 * height } },
    [text],
  );
  const tree = toTakumi(root, scene, { width, purpose: "picture" });
  const svg = await (await newRenderer([{ ...scene, root }])).renderSvg(
    { ...tree, style: { ...tree.style, color: paint } },
    { width, height },
  );
  return svg.replace(/^[\s\S]*?<svg[^>]*>|<\/svg>\s*$/g, "");
}

async function pictureOf(scene: Scene, surface: Surface, size: Size, index: number): Promise<PictureFile | undefined> {
  const decor = scene.theme.decor?.[surface];
  if (!decor?.backdrop && !decor?.wash) return undefined;
  const stops = [scene.theme.palettes[surface].ground, decor.wash].map(
    (colour, offset) => `<stop offset="${offset}" stop-color="${colour}"/>`,
  );
  const wash = decor.wash
    ? `<linearGradient id="w" x2="0.7" y2="1">${stops.join("")}</linearGradient><rect width="100%" height="100%" fill="url(#w)"/>`
    : "";
  const drawn =
    decor.backdrop === "page-number"
      ? await numeral(scene, index + 1, decor.paint, size)
      : patternOf(decor, size, index);
  // One opacity for the whole, so that shapes which overlap are no stronger than one.
  return svgPicture(...size, `${wash}${drawn && `<g opacity="${decor.opacity.toFixed(3)}">${drawn}</g>`}`);
}

/** In place, after fitting, to which it makes no difference. */
export async function addBackdrops(scene: Scene): Promise<void> {
  const { deck, theme, language } = scene;
  if (!theme.decor) return;
  const sectionsOf = (node: BoxNode): BoxNode[] =>
    walk(node).filter((one): one is BoxNode => one.type === "box" && one.role === "section");
  const grounds = (
    deck?.pages.map(({ node }) => node) ?? [scene.root, ...(scene.flow ? [scene.flow.cover.page] : [])]
  ).flatMap((page) => (sectionsOf(page).length ? sectionsOf(page) : [page]));
  const known = new Map<string, PictureFile>();
  for (const [index, ground] of grounds.entries()) {
    if (ground.design) continue;
    const { width, height } = ground.style;
    const size: Size = typeof width === "number" && typeof height === "number" ? [width, height] : SECTION;
    const made = await pictureOf(scene, ground.surface ?? "light", size, index);
    if (!made) continue;
    const picture = known.get(made.bytes.toString()) ?? made;
    known.set(made.bytes.toString(), picture);
    const style = { place: { left: 0, top: 0 }, width: "100%", height: "100%", crop: "cover" } as const;
    ground.children.unshift({ type: "image", picture, style, decorative: true } satisfies ImageNode);
  }
  if (deck?.sheet) deck.sheet = await new Typesetter(theme, language).place(deck.sheet.node as BoxNode);
}
