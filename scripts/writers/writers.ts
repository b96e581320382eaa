import type { Scene } from "../scene/scene.ts";
import { writeHtml } from "./html/page.ts";
import { writePdf } from "./pdf.ts";
import { writePng } from "./png.ts";

export const WRITERS = { html: writeHtml, png: writePng, pdf: writePdf } satisfies Record<
  string,
  (scene: Scene) => Promise<Buffer>
>;

export type Format = keyof typeof WRITERS;
