// npm run gallery: the README's picture, from the designed briefs that models wrote.
import type { Node } from "@takumi-rs/core";
import { packageFile } from "../scripts/base/package-files.ts";
import { readText } from "../scripts/base/read-text.ts";
import { writeWhole } from "../scripts/base/write-whole.ts";
import { newRenderer } from "../scripts/scene/renderer.ts";
import { examine } from "../scripts/verbs/examine.ts";
import { write } from "../scripts/writers/writers.ts";

const [WIDTH, GAP] = [1600, 12];

/** Pages by their numbers, each cut to this width for a height of 1. */
async function samples(story: string, kind: string, numbers: number[], aspect: number): Promise<Node[]> {
  const brief = readText(packageFile("evals", "model-written", story, `designed-${kind}-brief.md`));
  const pictures = await write((await examine(brief, { allow: [packageFile("evals")] })).scene, "png", { scale: 0.6 });
  const style = { flexGrow: aspect, width: 0, height: "100%", objectFit: "cover", objectPosition: "top" } as const;
  return numbers.map((number) => ({ type: "image", src: pictures[number - 1]?.bytes ?? "", style }));
}

const row = (height: number, children: Node[]): Node => ({
  type: "container",
  style: { display: "flex", gap: GAP, height },
  children,
});

async function drawGallery(): Promise<void> {
  const slides = await samples("ferry-plan", "presentation", [1, 6, 10], 16 / 9);
  const upright = [
    ...(await samples("waermenetz", "web", [1], 0.8)),
    ...(await samples("night-library", "storyboard", [2, 3], Math.SQRT1_2)),
    ...(await samples("tea-cooperative", "carousel", [1, 3], 0.8)),
  ];
  const style = {
    display: "flex",
    flexDirection: "column",
    gap: GAP,
    padding: GAP,
    width: WIDTH,
    backgroundColor: "#55585e",
  } as const;
  const sheet: Node = { type: "container", style, children: [row(291, slides), row(401, upright)] };
  writeWhole(
    packageFile("docs", "gallery.png"),
    await (await newRenderer([])).render(sheet, { width: WIDTH, format: "png" }),
  );
}

drawGallery();
