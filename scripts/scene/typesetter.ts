import type { Node as EngineNode, MeasuredNode, Renderer } from "@takumi-rs/core";
import { Memory } from "../base/remember.ts";
import type { FontFace } from "../theme/fonts.ts";
import type { Surface } from "../theme/palette.ts";
import type { Theme } from "../theme/theme.ts";
import { fontUse } from "./font-use.ts";
import type { BoxNode, SceneNode } from "./node.ts";
import type { Placed } from "./placed.ts";
import { FLUID_SPAN } from "./ranges.ts";
import { fontDetails, fontKey, measureTree, newRenderer } from "./renderer.ts";
import { toTakumi } from "./takumi.ts";

export function walkPlaced(placed: Placed, all: Placed[] = []): Placed[] {
  all.push(placed);
  for (const child of placed.children) walkPlaced(child, all);
  return all;
}

interface Engine {
  renderer: Promise<Renderer>;
  fonts: Map<FontFace, Promise<unknown>>;
}

const engines = new Memory<Engine>(4);

/** Lays out pages of fixed size, loading each font when a page first needs it. */
export class Typesetter {
  readonly renderer: Promise<Renderer>;
  private readonly fonts: Engine["fonts"];

  constructor(
    private readonly theme: Theme,
    private readonly language: string,
  ) {
    const engine = engines.get(
      () => fontKey(theme),
      () => ({ renderer: newRenderer([]), fonts: new Map() }),
    );
    [this.renderer, this.fonts] = [engine.renderer, engine.fonts];
  }

  /** Resolves once work that was asked for is with the engine's own threads. */
  async started(): Promise<void> {
    await this.renderer;
    await new Promise(setImmediate);
  }

  async place(page: BoxNode): Promise<Placed> {
    const { theme } = this;
    const tree = toTakumi(page, { theme }, { width: FLUID_SPAN[1], purpose: "measure", isPage: true });
    return join(page, await this.measure(tree, [...fontUse({ root: page, theme }).faces.keys()]), "light");
  }

  async measure(tree: EngineNode, faces: FontFace[]): Promise<MeasuredNode> {
    const renderer = await this.renderer;
    for (const face of faces) if (!this.fonts.has(face)) this.fonts.set(face, renderer.registerFont(fontDetails(face)));
    await Promise.all(faces.map((face) => this.fonts.get(face)));
    return measureTree(renderer, tree, this.theme, { width: FLUID_SPAN[1], lang: this.language });
  }
}

function join(node: SceneNode, measured: MeasuredNode, inherited: Surface): Placed {
  const surface = (node.type === "box" && node.surface) || inherited;
  const { width, height, runs, transform } = measured;
  const children = (node.type === "box" ? node.children : []).flatMap((child, index) => {
    const box = measured.children[index];
    return box ? [join(child, box, surface)] : [];
  });
  return { node, surface, x: transform[4], y: transform[5], width, height, runs, children };
}
