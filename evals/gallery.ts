// npm run gallery: the README's picture, from the example story.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../scripts/base/package-files.ts";
import { readText } from "../scripts/base/read-text.ts";
import { writeWhole } from "../scripts/base/write-whole.ts";
import { bandsOf } from "../scripts/scene/build.ts";
import { draft } from "../scripts/verbs/draft.ts";
import { examine } from "../scripts/verbs/examine.ts";
import { writeContactSheet } from "../scripts/writers/contact-sheet.ts";

async function drawGallery(): Promise<void> {
  const out = mkdtempSync(join(tmpdir(), "briefsmith-gallery-"));
  const { brief } = await draft(readText(packageFile("evals", "stories", "ferry-plan.md")), { as: "web", out });
  const pages = await Promise.all(
    ["editorial", "signal", "boardroom"].map((theme) => examine(readText(brief), { theme })),
  );
  const tops = pages.map(({ scene }) => ({
    ...scene,
    root: { ...scene.root, children: bandsOf(scene.root).slice(0, 4) },
  }));
  writeWhole(packageFile("docs", "gallery.png"), await writeContactSheet(tops));
  rmSync(out, { recursive: true });
}

drawGallery();
