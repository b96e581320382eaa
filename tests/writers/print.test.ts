import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import jsQR from "jsqr";
import { afterAll, expect, test } from "vitest";
import { write } from "../../scripts/writers/writers.ts";
import { axeViolations, launch, open } from "../support/browser.ts";
import { posterOf, STORYBOARD } from "../support/posters.ts";
import { examinedFile, squeezed, textsOf } from "../support/slides.ts";
import { examined, seriesOf, THEMES, workspace } from "../support/workspace.ts";

const browser = await launch();
afterAll(() => browser.close());

const poppler = (...[program, ...args]) => execFileSync(program, args, { maxBuffer: 2 ** 27, stdio: "pipe" });

async function saved(scene, format, options = {}) {
  const folder = workspace();
  folder.write(`a.${format}`, (await write(scene, format, options))[0].bytes);
  return folder.path(`a.${format}`);
}

/** A page as poppler draws it. */
function pixels(path, page, dpi) {
  const bytes = poppler("pdftoppm", "-r", String(dpi), "-f", String(page), "-l", String(page), path);
  const [head, ...size] = /^P6\s(\d+) (\d+)\s255\s/.exec(bytes.toString("latin1", 0, 30));
  const [width, height] = size.map(Number);
  const rgb = bytes.subarray(head.length);
  const at = (...millimetres) => {
    const [x, y] = millimetres.map((side) => Math.floor((side * dpi) / 25.4));
    return `#${rgb.toString("hex", 3 * (y * width + x), 3 * (y * width + x + 1))}`;
  };
  return { width, height, rgb, at };
}

const boxesOf = (path) =>
  [...String(poppler("pdfinfo", "-box", "-f", "4", "-l", "4", path)).matchAll(/(Media|Bleed|Trim)Box: +(.*)/g)].map(
    ([, name, sides]) => `${name} ${sides.split(/ +/).map((side) => Math.round((side * 25.4) / 7.2) / 10)}`,
  );

test.each([
  ["A0", "841,1189"],
  ["A1", "594,841"],
  ["A2", "420,594"],
  ["A3", "297,420"],
])("the PDF is %s, a page a poster, with all its words as text in embedded fonts", async (posterSize, size) => {
  const { scene } = await examinedFile(STORYBOARD, undefined, { posterSize });
  const path = await saved(scene, "pdf");
  expect(boxesOf(path)).toEqual(["Media", "Bleed", "Trim"].map((name) => `${name} 0,0,${size}`));
  const pages = String(poppler("pdftotext", "-raw", path, "-"))
    .split("\f")
    .slice(0, -1)
    .map(squeezed);
  const missing = scene.deck.pages.flatMap(({ node }, index) =>
    textsOf(node).filter((text) => !pages[index].replace(/[[\]]/g, "").includes(squeezed(text).replace(/[[\]]/g, ""))),
  );
  expect([pages.length, missing]).toEqual([4, []]);
  const fonts = String(poppler("pdffonts", path)).trim().split("\n").slice(2);
  expect([fonts.length > 1, fonts.filter((line) => !/ yes +yes +yes /.test(line))]).toEqual([true, []]);
  expect(
    String(poppler("pdfimages", "-list", path))
      .trim()
      .split("\n"),
  ).toHaveLength(2);
});

test("with bleed, grounds and the motif run 3 mm past the cut, and marks stand outside them", async () => {
  const { scene } = await examinedFile(STORYBOARD, "editorial", { posterSize: "A3" });
  const path = await saved(scene, "pdf", { bleed: true });
  expect(boxesOf(path)).toEqual(["Media 0,0,321,444", "Bleed 9,9,312,435", "Trim 12,12,309,432"]);
  const { at } = pixels(path, 1, 254);
  const { dark, light } = scene.theme.palettes;
  const heroFoot =
    12 + (scene.deck.pages[0].node.children.slice(0, 2).reduce((sum, { style }) => sum + style.height, 0) * 297) / 1000;
  expect([at(9.1, 9.1), at(311.9, 434.9), at(9.1, 300), at(311.9, heroFoot - 20), at(7, 300), at(100, 437)]).toEqual(
    [dark.ground, dark.ground, light.ground, dark.brand, "#ffffff", "#ffffff"].map((colour) => colour.toLowerCase()),
  );
  const last = pixels(path, 4, 254);
  const isInked = (...points) => points.some((point) => last.at(...point) < "#c0");
  for (const [x, y] of [
    [12, 4],
    [309, 4],
    [12, 440],
    [309, 440],
  ])
    expect(isInked([x - 0.05, y], [x + 0.05, y])).toBe(true);
  for (const [x, y] of [
    [4, 12],
    [317, 12],
    [4, 432],
    [317, 432],
  ])
    expect(isInked([x, y - 0.05], [x, y + 0.05])).toBe(true);
});

test.each(THEMES)("in %s, the QR code on the drawn page gives the call's address", async (theme) => {
  const url = "https://example.org/alder/vote?who=Zo%C3%AB&when=2027-02#ballot";
  const call = `type: cta\nheadline: Vote for the sensors\ncta_text: Cast your vote\ncta_url: "${url}"`;
  const { scene } = await examined(seriesOf(posterOf("type: statement\nheadline: It is time", call)), undefined, theme);
  const { width, height, rgb } = pixels(await saved(scene, "pdf"), 1, 50);
  const rgba = Uint8ClampedArray.from({ length: width * height * 4 }, (_, at) =>
    at % 4 === 3 ? 255 : rgb[at - (at >> 2)],
  );
  expect(jsQR(rgba, width, height, { inversionAttempts: "dontInvert" })?.data).toBe(url);
});

test("the command line writes the PDF by default, and pictures with a manifest of the posters", () => {
  const { run } = workspace();
  expect(run(["render", STORYBOARD, "--out", ".", "--json"]).json.files[0].path).toMatch(
    /orchard-story-storyboard\.pdf$/,
  );
  const { files } = run(["render", STORYBOARD, "--out", ".", "--to", "png,svg", "--json"]).json;
  const { width, posters } = JSON.parse(readFileSync(files[4].path, "utf8"));
  expect([files.length, width, posters[1].file]).toEqual([10, 2000, "02-the-evidence.png"]);
});

test.each(THEMES)("in %s, the HTML page shows the series in any window, and axe finds no violation", async (theme) => {
  const { scene } = await examinedFile(STORYBOARD, theme);
  const { page } = await open(browser, await saved(scene, "html"));
  for (const width of [360, 1800]) {
    await page.setViewportSize({ width, height: 900 });
    await page.waitForFunction(() =>
      [...document.querySelectorAll(".poster")].every(
        (poster) => Math.abs(poster.getBoundingClientRect().width - poster.parentElement.clientWidth) < 1.5,
      ),
    );
    const tops = await page.$$eval("[data-poster]", (all) => all.map((one) => one.offsetTop));
    expect([new Set(tops).size, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
      width > 1000 ? 1 : 4,
      width,
    ]);
  }
  expect(await axeViolations(page)).toEqual([]);
  const printed = workspace().path("printed.pdf");
  await page.pdf({ path: printed, preferCSSPageSize: true });
  expect(String(poppler("pdfinfo", printed))).toMatch(/Pages: +4\n[\s\S]*Page size: +168[34]/);
  await page.close();
});
