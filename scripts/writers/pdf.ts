import type { Node } from "@takumi-rs/core";
import { once, sum } from "../base/lists.ts";
import { balance } from "../scene/balance.ts";
import { bandsOf, box, isHanDisplay, walk } from "../scene/build.ts";
import { viewAt } from "../scene/design.ts";
import { fontUse } from "../scene/font-use.ts";
import type { BoxNode, Design, SceneNode } from "../scene/node.ts";
import type { Placed } from "../scene/placed.ts";
import { NARROWEST } from "../scene/ranges.ts";
import { fontDetails, measure } from "../scene/renderer.ts";
import type { DeckScene, Scene } from "../scene/scene.ts";
import { toTakumi } from "../scene/takumi.ts";
import { Typesetter } from "../scene/typesetter.ts";
import { sliceRuns } from "../text/runs.ts";

const A4 = { width: 793.7, height: 1122.5 };
const WIDTH = NARROWEST.desktop;
const ZOOM = A4.width / WIDTH;
const PAGE_HEIGHT = A4.height / ZOOM;
/** The least room above and below a section; what a page has left over is shared out again. */
const TIGHT = 44;

/** A4 pages of whole sections, each page filled to its foot. A section taller than a page runs on. */
export async function writePdf(scene: Scene): Promise<Buffer> {
  const bands = bandsOf(scene.root).map(forPaper);
  const heights = (await measure(box({}, bands), scene, WIDTH)).children.map((band) => band.height);
  let sheets = 0;
  const pages = paginate(heights, bands).map(([start, end], index): Node => {
    const needed = sum(heights.slice(start, end));
    const page = toTakumi(box({ fill: "ground" }, bands.slice(start, end), { surface: "light" }), scene, {
      width: WIDTH,
      zoom: ZOOM,
      purpose: "pdf",
      top: sheets * A4.height,
    });
    sheets += Math.ceil(needed / PAGE_HEIGHT);
    const size = needed <= PAGE_HEIGHT ? { height: A4.height - 0.05 } : {};
    return { ...page, style: { ...page.style, ...size, width: A4.width, ...(index > 0 && { breakBefore: "page" }) } };
  });
  return toPdf(scene, pages, A4);
}

/** One page a slide, with a bookmark for each. */
export async function writeDeckPdf(scene: DeckScene): Promise<Buffer> {
  const { width, height } = scene.deck;
  const pages = (await pagesForPdf(scene)).map((node, index): Node => {
    const page = toTakumi(node, scene, { width, purpose: "pdf", isPage: true, top: index * height });
    return { ...page, style: { ...page.style, overflow: "hidden", ...(index > 0 && { breakBefore: "page" }) } };
  });
  return toPdf(scene, pages, { width, height });
}

export function pagesForPdf(scene: DeckScene): Promise<SceneNode[]> {
  const typesetter = once(() => new Typesetter(scene.theme, scene.language));
  const nodes = scene.deck.pages.map(async ({ node }) =>
    !node.design && walk(node).some(isHanDisplay)
      ? withLinesSet(await balance(await typesetter().place(node), typesetter()))
      : node,
  );
  return Promise.all(nodes);
}

/** Chinese headlines with their line ends written in. The invisible marks that steer them would keep a search from finding words. */
function withLinesSet({ node, children, runs }: Placed): SceneNode {
  if (node.type === "box") return { ...node, children: children.map(withLinesSet) };
  if (node.type !== "text" || !isHanDisplay(node) || node.runs.some(({ cite }) => cite)) return node;
  let offset = 0;
  const starts = runs.flatMap(({ text, y }, index) => {
    const start = offset;
    offset += text.replaceAll("\u200B", "").length;
    return index && y - (runs[index - 1]?.y ?? 0) > (node.style.size as number) * 0.6 ? start : [];
  });
  const lines = [0, ...starts].map((start, index) => sliceRuns(node.runs, start, starts[index]));
  return {
    ...node,
    style: { ...node.style, lines: "keep" },
    runs: lines.flatMap((line, index) => (index ? [{ text: "\n" }, ...line] : line)),
  };
}

export async function toPdf(scene: Scene, pages: Node[], size: typeof A4): Promise<Buffer> {
  const { render } = await import("takumi-pdf");
  const bytes = await render(
    { type: "container", style: { display: "block" }, children: pages } as Parameters<typeof render>[0],
    {
      size,
      margin: 0,
      fonts: [...fontUse(scene).faces.keys()].map(fontDetails),
      lang: scene.language,
      outline: true,
      uncoveredText: "placeholder",
      metadata: {
        title: scene.title,
        description: scene.description,
        authors: scene.author ? [scene.author] : undefined,
        creator: "Briefsmith",
      },
    },
  );
  return Buffer.from(bytes);
}

/** Paper has no use for a menu, and its sections give up room so that more share a page. */
function forPaper(node: SceneNode): SceneNode {
  if (node.type !== "box") return node;
  if (node.design) return { ...node, design: onPaper(node.design) };
  const children = node.children.filter((child) => child.role !== "menu" && child.role !== "navigation").map(forPaper);
  const room = node.style.padding?.top ? TIGHT : 0;
  const style: BoxNode["style"] =
    node.role === "section"
      ? { ...node.style, grows: true, padding: { ...node.style.padding, top: room, bottom: room } }
      : node.style;
  return { ...node, style, children };
}

/** A designed section is printed as a desktop shows it, smaller if it then fits a page, and in the middle of its room. */
function onPaper(design: Design): Design {
  const { window, artwork } = viewAt(design.views, Infinity);
  const [across, down] = [WIDTH / artwork.width, (PAGE_HEIGHT - 2) / artwork.height];
  const scale = down > across * 0.6 ? Math.min(across, down) : across;
  const style = {
    display: "flex",
    flexGrow: 1,
    alignItems: "center",
    justifyContent: "center",
    backgroundColor: artwork.ground,
  } as const;
  return {
    ...design,
    draw: (view, block) => ({
      type: "container",
      style,
      children: [design.draw({ ...view, width: window, zoom: (view.zoom ?? 1) * scale }, block)],
    }),
  };
}

/** The breaks that leave the pages most evenly filled. The header and the footer never stand alone. */
function paginate(heights: number[], bands: SceneNode[]): [start: number, end: number][] {
  const plans: { cost: number; pages: [number, number][] }[] = [{ cost: 0, pages: [] }];
  for (let end = 1; end <= heights.length; end++) {
    let cheapest = { cost: Infinity, pages: [] as [number, number][] };
    for (let start = end - 1; start >= 0; start--) {
      const sections = bands.slice(start, end).filter((band) => band.role === "section").length;
      const spare = PAGE_HEIGHT - sum(heights.slice(start, end));
      if (spare < 0 && sections > 1) break;
      const cost =
        (plans[start]?.cost ?? 0) + (sections && spare >= 0 ? spare ** 2 : PAGE_HEIGHT ** 2 * (sections ? 1 : 4));
      if (cost < cheapest.cost) cheapest = { cost, pages: [...(plans[start]?.pages ?? []), [start, end]] };
    }
    plans.push(cheapest);
  }
  return plans.at(-1)?.pages ?? [];
}
