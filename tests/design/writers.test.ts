// A designed brief in every format, read by programs that are not ours.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import jsQR from "jsqr";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { textsOf } from "../../scripts/scene/artwork.ts";
import { newRenderer } from "../../scripts/scene/renderer.ts";
import { write } from "../../scripts/writers/writers.ts";
import { axeViolations, launch, open } from "../support/browser.ts";
import { checked } from "../support/designs.ts";
import { all, convertToPdf, sdkErrors, textIn, unpacked, wordsByPage } from "../support/office.ts";
import { likeness, readByOpenPencil, strays } from "../support/pen.ts";
import { reader } from "../support/readers.ts";
import { examinedFile } from "../support/slides.ts";
import { workspace } from "../support/workspace.ts";

const scratch = workspace();
const browser = await launch();
afterAll(() => browser.close());

async function saved(scene, name, options = {}) {
  scratch.write(name, (await write(scene, name.split(".")[1], options))[0].bytes);
  return scratch.path(name);
}
const letters = (text) => text.replace(/[^\p{L}\d]/gu, "").toLowerCase();
const wordsOf = ({ design }) =>
  textsOf(design.views.at(-1).artwork.marks).flatMap(({ spans }) =>
    spans.flatMap(({ text }) => text.split(/\s+/).map(letters)),
  );
const pagesOf = (pdf, width) => {
  execFileSync("pdftoppm", ["-png", "-scale-to-x", String(width), "-scale-to-y", "-1", pdf, pdf]);
  return wordsByPage(pdf).map((_, index) => readFileSync(`${pdf}-${index + 1}.png`));
};

describe("the example deck", () => {
  let [scene, pictures, deck] = [];
  const slide = (number) => deck.tree(`ppt/slides/slide${number}.xml`);
  const expectAlike = async (others, least) => {
    expect(others).toHaveLength(9);
    for (const [index, other] of others.entries())
      expect(await likeness(pictures[index].bytes, other), `slide ${index + 1}`).toBeGreaterThan(least);
  };
  beforeAll(async () => {
    ({ scene } = await examinedFile(packageFile("libraries", "examples", "designed-brief.md")));
    pictures = await write(scene, "png", { scale: 1 });
    deck = unpacked(readFileSync(await saved(scene, "office.pptx")));
  });

  test("is, in the browser's player, what the PNG shows, and asks for nothing", async () => {
    const { page, requests } = await open(browser, await saved(scene, "deck.html"), {
      viewport: { width: 1280, height: 720 },
    });
    const shots = [];
    for (const _ of scene.deck.pages) {
      shots.push(await page.screenshot());
      await page.keyboard.press("ArrowRight");
    }
    await expectAlike(shots, 0.985);
    expect([requests, await axeViolations(page)]).toEqual([[], []]);
  });

  test("has every word as text in its PDF, which looks the same", async () => {
    const pdf = await saved(scene, "deck.pdf");
    for (const [index, words] of wordsByPage(pdf).entries()) {
      const found = letters(words.map(({ text }) => text).join(""));
      expect(wordsOf(scene.deck.pages[index].node).filter((word) => !found.includes(word))).toEqual([]);
    }
    await expectAlike(pagesOf(pdf, 1280), 0.985);
  });

  test("looks the same as SVG", async () => {
    const shots = [];
    for (const { bytes } of (await write(scene, "svg")).slice(0, -1)) {
      scratch.write("slide.svg", bytes);
      shots.push(
        await (
          await open(browser, scratch.path("slide.svg"), { viewport: { width: 1280, height: 720 } })
        ).page.screenshot(),
      );
    }
    await expectAlike(shots, 0.985);
  });

  test.each(["office", "theme", "embed"])("passes the Open XML SDK with %s fonts", async (pptxFonts) => {
    const path = await saved(scene, `${pptxFonts}.pptx`, { pptxFonts });
    const fonts = Object.keys(unpacked(readFileSync(path)).parts).filter((name) => name.startsWith("ppt/fonts/"));
    expect([sdkErrors(path), fonts.length > 0]).toEqual([[], pptxFonts === "embed"]);
  });

  test("has in PowerPoint a title placeholder on each slide, and no picture", () => {
    for (const [index, { title }] of scene.deck.pages.entries()) {
      const titles = all("p:sp", slide(index + 1)).filter((shape) =>
        /title/i.test(all("p:ph", shape)[0]?.attribs.type),
      );
      expect([titles.map((shape) => letters(textIn(shape))), all("p:pic", slide(index + 1))]).toEqual([
        [letters(title)],
        [],
      ]);
    }
  });

  test("has there a native chart, list and table, and a paragraph's runs in one box", () => {
    const list = all("p:sp", slide(4)).find((shape) => textIn(shape).includes("Growers guess"));
    expect(deck.related("ppt/slides/slide4.xml", "chart")).toHaveLength(1);
    expect(all("a:p", list).map((item) => [all("a:buChar", item).length, all("a:r", item).length])).toEqual([
      [1, 1],
      [1, 3],
      [1, 3],
    ]);
    expect(all("a:tr", slide(7)).map(textIn)).toEqual([
      "Way to buySensorsCost",
      "Hollows48£19,000",
      "Orchard140£46,000",
      "Orchard and fans£112,000",
    ]);
    expect(["a:gradFill", "a:custGeom", "p:grpSp"].map((name) => all(name, slide(1)).length > 0)).toEqual([
      true,
      true,
      true,
    ]);
    expect(all("a:outerShdw", slide(4))).toHaveLength(1);
  });

  test("is the same in LibreOffice, with no word on another", async () => {
    convertToPdf([scratch.path("office.pptx")]);
    await expectAlike(pagesOf(scratch.path("office.pdf"), 1280), 0.88);
    const middle = ({ yMin, yMax }) => (yMin + yMax) / 2;
    const isOn = (a, b) =>
      a !== b &&
      a.xMin < b.xMax - 2 &&
      b.xMin < a.xMax - 2 &&
      Math.abs(middle(a) - middle(b)) < Math.min(a.yMax - a.yMin, b.yMax - b.yMin) * 0.7;
    expect(
      wordsByPage(scratch.path("office.pdf")).flatMap((words) => words.filter((a) => words.some((b) => isOn(a, b)))),
    ).toEqual([]);
  });
});

const css = `body{margin:0}section{padding:6%;font-size:38px;background:linear-gradient(#fdf3e3,#dcebf7)}h1,h2{margin:0 0 20px}
.two{display:grid;grid-template-columns:1fr 1fr;gap:20px}.two>p{margin:0;padding:20px;border-radius:14px;background:#14324f;color:#fff}
figure{height:320px;margin:20px 0}@media (max-width:700px){section{font-size:20px}.two{grid-template-columns:1fr}}`;
const UNITS = [
  '<h1>The gulls are back</h1><div class="two"><p>North Quay</p><p>Old Harbour</p></div><p style="rotate:-4deg;opacity:.9">Slanted</p>',
  {
    yaml: "Blocks:\n  piers: {type: chart, chart_type: bar, categories: [North Quay, Mill Steps], series: [{values: [910, 455]}]}",
    html: '<h2>One pier leads</h2><figure data-block="piers"></figure><svg width="200" height="200"><circle cx="140" cy="100" r="50" fill="#d9822b"/><g opacity=".9"><text transform="rotate(-90)" x="-190" y="40">Upright</text></g></svg>',
  },
];
const isPen = new (reader("ajv/dist/2020"))({ strict: false }).compile(
  JSON.parse(readFileSync(packageFile("schemas", "pen.schema.json"), "utf8")),
);

describe.each(["slides", "web", "storyboard", "carousel"])("designed %s", (kind) => {
  let [scene, found, formats] = [];
  beforeAll(async () => {
    ({
      scene,
      found,
      kind: { formats },
    } = await checked(UNITS, { kind, css }));
  });

  test("have no finding, and come out in every format of the kind", async () => {
    expect(found).toEqual([]);
    for (const format of formats) expect((await write(scene, format))[0].bytes.length, format).toBeGreaterThan(1000);
  });

  test("keep turned words, and those of SVG and of a block, as text in the PDF", async () => {
    const text = execFileSync("pdftotext", ["-raw", await saved(scene, `${kind}.pdf`, { bleed: true }), "-"], {
      encoding: "utf8",
    });
    expect(["gulls", "slanted", "upright", "millsteps", "455"].filter((word) => !letters(text).includes(word))).toEqual(
      [],
    );
  });
});

describe.each(["web", "storyboard"])("designed %s", (kind) => {
  test("open in OpenPencil with their words as text, and look the same", async () => {
    const { scene } = await checked(UNITS, { kind, css });
    const [{ document, frames }] = await readByOpenPencil([scene], workspace().path(), 0.25);
    expect(isPen(JSON.parse(JSON.stringify(document))) || isPen.errors).toBe(true);
    const texts = frames.flatMap((frame) => frame.texts);
    expect(texts.map(({ text }) => text)).toEqual(
      expect.arrayContaining(["The gulls are back", "Slanted", "Upright", "Mill Steps"]),
    );
    expect(strays(texts.filter(({ text }) => !/Slanted|Upright/.test(text)))).toEqual([]);
    for (const { ours, theirs } of frames) expect(await likeness(ours, theirs)).toBeGreaterThan(0.95);
  });
});

test("a designed page keeps its media queries beside plain sections, and its block follows the window", async () => {
  const plain = { yaml: "type: statement\nheadline: The piers are open" };
  const { scene } = await checked([...UNITS, plain], { kind: "web", css });
  const { page, requests } = await open(browser, await saved(scene, "page.html"));
  const boxOf = (words) => page.getByText(words, { exact: true }).locator("visible=true").first().boundingBox();
  for (const width of [360, 500, 800, 1280, 1700]) {
    await page.setViewportSize({ width, height: 800 });
    const [left, right, value, figure] = [
      await boxOf("North Quay"),
      await boxOf("Old Harbour"),
      await boxOf("910"),
      await page.locator("figure").first().boundingBox(),
    ];
    expect([left.y === right.y, await page.evaluate(() => document.documentElement.scrollWidth)], `${width}`).toEqual([
      width > 700,
      width,
    ]);
    expect((value.x + value.width - figure.x) / figure.width, `${width}`).toSatisfy(
      (share) => share > 0.6 && share <= 1.001,
    );
  }
  expect([requests, await axeViolations(page)]).toEqual([[], []]);
});

test("turned words stay in a page's PDF, wherever their section falls", async () => {
  const sections = [500, 600, 1300, 5000, 400].map((height, index) => {
    const texts = [70, height / 2, height - 20].map(
      (y, at) =>
        `<g opacity=".9"><text transform="translate(90 ${y}) rotate(${at ? -90 : 20})">w${index}x${at}</text></g>`,
    );
    return `<svg width="300" height="${height}">${texts.join("")}</svg>`;
  });
  const { scene } = await checked(sections, { kind: "web" });
  const text = execFileSync("pdftotext", ["-raw", await saved(scene, "turned.pdf"), "-"], { encoding: "utf8" });
  expect(new Set(letters(text).match(/w\dx\d/g)).size).toBe(15);
});

test("lines of no length are dots in a PDF", async () => {
  const dots =
    '<svg width="900" height="400" stroke="#000" stroke-width="200" stroke-linecap="round"><path d="M150 200h0M400 200l0 0"/><line x1="700" x2="700" y1="200" y2="200"/></svg>';
  const { scene } = await checked(dots);
  const [{ bytes }] = await write(scene, "png");
  expect(await likeness(bytes, pagesOf(await saved(scene, "dots.pdf"), 640)[0])).toBeGreaterThan(0.99);
  expect(await likeness(bytes, (await write((await checked("<p></p>")).scene, "png"))[0].bytes)).toBeLessThan(0.92);
});

test("a call in a designed poster is a QR code that can be read", async () => {
  const yaml = "Blocks:\n  call: {type: cta, cta_text: Book a crossing, cta_url: https://example.org/ferry}";
  const { scene, found } = await checked(
    { yaml, html: '<h1>Book a crossing</h1><figure data-block="call" style="width:300px;height:300px"></figure>' },
    { kind: "storyboard" },
  );
  const size = { width: 1000, height: 1415 };
  const [{ bytes: src }] = await write(scene, "png", { scale: 1 });
  const pixels = await (await newRenderer([])).render({ type: "image", src, style: size }, { ...size, format: "raw" });
  expect([found, jsQR(new Uint8ClampedArray(pixels), size.width, size.height)?.data]).toEqual([
    [],
    "https://example.org/ferry",
  ]);
});

test("a designed card's alternative text has its words", async () => {
  const { scene, attachments } = await checked(UNITS, { kind: "carousel", css });
  expect(JSON.stringify([attachments, scene.attachments])).toContain("The gulls are back");
});
