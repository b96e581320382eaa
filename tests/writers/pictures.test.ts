import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { imageSize } from "image-size";
import { expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { readText } from "../../scripts/base/read-text.ts";
import { make } from "../../scripts/verbs/draft.ts";
import { preview, render } from "../../scripts/verbs/render.ts";
import { launch, open } from "../support/browser.ts";
import { unmatchedPixels } from "../support/likeness.ts";
import { briefOf, workspace } from "../support/workspace.ts";

const EXAMPLE = readText(packageFile("libraries/examples/web-brief.md"));
const poppler = (program, ...args) =>
  execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
const squeezed = (text) => text.normalize("NFKC").replace(/\s/g, "");

test("poppler finds every headline, the links and embedded fonts on A4 pages", async () => {
  const [{ path }] = (await render(EXAMPLE, { to: ["pdf"], out: workspace().path() })).files;
  const text = squeezed(poppler("pdftotext", "-raw", path, "-"));
  for (const [, headline] of EXAMPLE.text.matchAll(/^headline: (.*)/gm)) expect(text).toContain(squeezed(headline));
  expect(poppler("pdfinfo", path)).toMatch(/\(A4\)/);
  expect(poppler("pdfinfo", "-url", path)).toContain("https://example.org/alder/audit");
  expect(poppler("pdffonts", path)).toMatch(/Fraunces.* yes yes yes/);
});

test("a section taller than a page runs on, and loses no row", async () => {
  const rows = Array.from({ length: 60 }, (_, index) => `Pier${index}x`);
  const { open: file } = workspace({
    "b.md": briefOf([
      "type: hero\nheadline: Piers",
      `type: table\nheadline: All piers\ncolumns: [Name]\nrows:\n${rows.map((row) => `  - [${row}]`).join("\n")}`,
      "type: cta\nheadline: Last words",
    ]),
  });
  const text = poppler("pdftotext", (await render(file("b.md"), { to: ["pdf"] })).files[0].path, "-");
  expect([text.match(/Pier\d+x/g), text.includes("Last words")]).toEqual([rows, true]);
});

test("Chinese is real text in the PDF", async () => {
  const { files } = await make(readText(packageFile("evals/stories/tea-cooperative.md")), {
    as: "web",
    to: ["pdf"],
    out: workspace().path(),
  });
  expect(squeezed(poppler("pdftotext", files[0].path, "-"))).toContain("云岭茶社用冷链留住春茶的鲜味");
});

test("the PNG is the page as Chromium draws it", async () => {
  const { files } = await render(EXAMPLE, { to: ["html", "png"], theme: "boardroom", out: workspace().path() });
  const browser = await launch();
  const { page } = await open(browser, files[0].path);
  const pictures = [await page.screenshot({ fullPage: true }), readFileSync(files[1].path)];
  const difference = await page.evaluate(
    async (sources) => {
      const [a, b] = await Promise.all(
        sources.map(async (source) => {
          const image = Object.assign(new Image(), { src: `data:image/png;base64,${source}` });
          await image.decode();
          const context = new OffscreenCanvas(64, 400).getContext("2d");
          context.imageSmoothingQuality = "high";
          context.drawImage(image, 0, 0, 64, 400);
          return context.getImageData(0, 0, 64, 400).data;
        }),
      );
      return a.reduce((total, value, index) => total + Math.abs(value - b[index]), 0) / a.length;
    },
    pictures.map((picture) => picture.toString("base64")),
  );
  // At that scale text hardly counts, so the first screen is compared pixel by pixel, also with its text invisible.
  await page.addStyleTag({ content: "*{-webkit-text-fill-color:transparent}" });
  const blind = await page.screenshot();
  const [same, lettered] = await Promise.all(
    [pictures[0], blind].map(
      async (other) => (await unmatchedPixels(page, [other, pictures[1]], { width: 1280, height: 800, reach: 3 }))[0],
    ),
  );
  await browser.close();
  expect(same).toBeLessThan(lettered / 10);
  const [theirs, ours] = pictures.map((picture) => imageSize(picture));
  expect([ours.width, Math.abs(ours.height / theirs.height - 1) < 0.01]).toEqual([1280, true]);
  expect(difference).toBeLessThan(6);
});

test("preview puts each theme in a column of one sheet", async () => {
  const width = async (themes) =>
    imageSize(readFileSync((await preview(EXAMPLE, { themes, out: workspace().path() })).files[0].path)).width;
  expect([await width(["editorial", "signal"]), await width(["editorial", "signal", "boardroom"])]).toEqual([
    2 * 664 + 24,
    3 * 664 + 24,
  ]);
});
