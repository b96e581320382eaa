import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { imageSize } from "image-size";
import { expect, test } from "vitest";
import { newRenderer } from "../../../scripts/scene/renderer.ts";
import { render } from "../../../scripts/verbs/render.ts";
import { carouselOf, workspace } from "../../support/workspace.ts";

const poppler = (program, ...args) => execFileSync(program, args, { stdio: ["ignore", "pipe", "ignore"] });

/** The colours of a page as poppler draws it, 108 px wide. */
function pixelsOf(pdf, page) {
  const bytes = poppler("pdftoppm", "-f", `${page}`, "-l", `${page}`, "-scale-to-x", "108", "-scale-to-y", "135", pdf);
  const start = bytes.length - 108 * 135 * 3;
  return (x, y) => [...bytes.subarray(start + (y * 108 + x) * 3).subarray(0, 3)];
}
const nameOf = ([red, green, blue]) => (green > 90 ? "other" : red > 200 ? "red" : blue > 200 ? "blue" : "other");

/** Red on the left and blue on the right, as it is stored. */
async function photograph(orientation) {
  const half = (backgroundColor) => ({ type: "container", style: { width: 400, height: 100, backgroundColor } });
  const tree = { type: "container", style: { display: "flex" }, children: [half("#f00"), half("#00f")] };
  const jpeg = await (await newRenderer([])).render(tree, { width: 800, height: 100, format: "jpeg" });
  const exif = `ffe100224578696600004d4d002a000000080001011200030000000100${orientation}000000000000`;
  return Buffer.concat([jpeg.subarray(0, 2), Buffer.from(exif, "hex"), jpeg.subarray(2)]);
}

test("one brief gives numbered pictures at each exact size, a PDF with its text, and the three texts", async () => {
  const cards = [
    "type: hook\nheadline: Паром <b> & co",
    "type: number\nstat_number: 25 minutes\nstat_label: to cross\nnote: In calm water",
    "type: cover\nheadline: Meet the crew\nphotos: [{image_prompt: The skipper}, {image: gone.jpg, image_alt: The quay}]",
    "type: cta\nheadline: Sail with us\nalt: Follow the ferry",
  ];
  const caption = "\n## Caption\n```yaml\ntext: See **the** [plan](https://example.org/p).\nhashtags: [ferry]\n```\n";
  const { open, path, read } = workspace({
    "ferry-brief.md": carouselOf(cards, 'title: Ferry\nhandle: "@ferry"') + caption,
  });
  await render(open("ferry-brief.md"), { to: ["png", "svg", "pdf"], size: ["threads-4x5", "wide-16x9"] });
  for (const [size, width, height] of [
    ["threads-4x5", 1080, 1350],
    ["wide-16x9", 1920, 1080],
  ]) {
    for (const format of ["png", "svg"]) {
      const folder = `ferry-carousel-${size}-${format}`;
      const names = ["01-hook", "02-number", "03-cover", "04-cta"].map((name) => `${name}.${format}`);
      expect(readdirSync(path(folder))).toEqual([...names, "manifest.json"]);
      expect(imageSize(readFileSync(path(`${folder}/${names[0]}`)))).toMatchObject({ width, height });
    }
    const pages = String(poppler("pdftotext", path(`ferry-carousel-${size}.pdf`), "-")).split("\f");
    expect([pages.length - 1, pages[0].replace(/\s+/g, " ")]).toEqual([4, expect.stringContaining("Паром <b> & co")]);
  }
  expect(read("ferry-carousel-caption.txt").trim()).toBe("See the plan (https://example.org/p).\n\n#ferry");
  expect(read("ferry-carousel-alt-text.txt")).toMatch(
    /02-number\n25 minutes to cross\. In calm water\.\n.*04-cta\nFollow the ferry/s,
  );
  expect(read("ferry-carousel-notes.txt")).toMatch(/03-cover, photograph 1 .*The skipper\n.*2 .*The quay\n.*gone\.jpg/);
});

test("photographs are upright and keep their focus, and emoji are in colour, as poppler sees them", async () => {
  const image = (fields) => `type: image\nheadline: It sails\n${fields}`;
  const { open } = workspace({
    "plain.jpg": await photograph("01"),
    "turned.jpg": await photograph("06"),
    "b.md": carouselOf([
      image("image: turned.jpg"),
      image("image: plain.jpg\nfocus: left"),
      image("image: plain.jpg\nfocus: 100% 50%"),
      "type: emoji\nemoji: 🟩\nheadline: It sails",
    ]),
  });
  const [{ path }] = (await render(open("b.md"), { to: ["pdf"] })).files;
  const corners = (page) => {
    const at = pixelsOf(path, page);
    return [at(20, 25), at(88, 25), at(20, 95)].map(nameOf);
  };
  expect([1, 2, 3].map(corners)).toEqual([["red", "red", "blue"], Array(3).fill("red"), Array(3).fill("blue")]);
  const [red, green, blue] = pixelsOf(path, 4)(22, 58);
  expect(green - Math.max(red, blue)).toBeGreaterThan(40);
});

test("a missing picture and a URL are warnings, and a corrupt one an error, each at its line", async () => {
  const cards = ["gone.jpg", "https://example.org/a.jpg", "bad.jpg"].map(
    (file) => `type: image\nheadline: It sails\nimage: ${file}`,
  );
  const { run, read } = workspace({ "bad.jpg": (await photograph("01")).subarray(0, 300), "b.md": carouselOf(cards) });
  const found = run(["check", "b.md", "--json"]).json.findings.filter(({ rule }) =>
    /^image-(?:missing|corrupt)/.test(rule),
  );
  expect(found.map(({ severity, line, fix }) => [severity, read("b.md").split("\n")[line - 1], fix])).toEqual([
    ["warning", "image: gone.jpg", expect.any(String)],
    ["warning", "image: https://example.org/a.jpg", expect.stringMatching(/^Save/)],
    ["error", "image: bad.jpg", expect.any(String)],
  ]);
});
