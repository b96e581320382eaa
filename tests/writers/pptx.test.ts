import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { write as writeAs } from "../../scripts/writers/writers.ts";
import { all, convertToPdf, sdkErrors, textIn, thumbnails, unpacked, wordsByPage } from "../support/office.ts";
import { arbitraryDeck, DIAGRAMS, EXAMPLE, examinedFile, textsOf } from "../support/slides.ts";
import { deckOf, examined, SEEDED, THEMES, workspace } from "../support/workspace.ts";

const { write, path } = workspace({
  "brand.md":
    "## Color Palette\n- **Accent**: `#00796B`\n\n## Typography\n- **Headers**: DM Sans Bold (700)\n- **Body**: DM Sans",
});
const bytesOf = async (subject, format = "pptx", options = {}) =>
  (await writeAs((await subject).scene, format, options))[0].bytes;
const errorsOf = async (subject) => {
  write("checked.pptx", await bytesOf(subject));
  return sdkErrors(path("checked.pptx"));
};
const CHARTS = readFileSync(packageFile("tests", "fixtures", "charts-brief.md"), "utf8")
  .replace("web-brief", "presentation-brief")
  .split(/^(?=## )/m)
  .filter((unit, index) => !index || unit.includes("type: chart"))
  .join("")
  .replaceAll("## Section", "## Slide");

describe("Microsoft's Open XML SDK", () => {
  test.each(THEMES)("finds no error in any layout or diagram in %s", async (theme) => {
    expect([await errorsOf(examinedFile(EXAMPLE, theme)), await errorsOf(examinedFile(DIAGRAMS, theme))]).toEqual([
      [],
      [],
    ]);
  });

  test("finds none in any type of chart, nor in a chart's workbook", async () => {
    const { parts } = unpacked(await bytesOf(examined(CHARTS)));
    write("data.xlsx", parts["ppt/embeddings/data1.xlsx"]);
    expect([await errorsOf(examined(CHARTS)), sdkErrors(path("data.xlsx"))]).toEqual([[], []]);
  });

  test("finds none in seeded decks", async () => {
    for (const text of fc.sample(arbitraryDeck, { ...SEEDED, numRuns: 3 }))
      expect(await errorsOf(examined(text))).toEqual([]);
  });

  test("finds none where every text holds markup, emoji and control characters, and the words stay", async () => {
    const words = '"R&D <b> \\"x\\" 🚢 \\u0007\\u000B\\uFFFF\\uD800]]>"';
    const slides = [
      `Layout: bullets\nSlide-Title: ${words}\nBullets: [${words}, "[a](https://example.org/?a=1&b={2}|%)"]\nSpeaker-Notes: ${words}\nSource: ${words}`,
      `Layout: table\nColumns: [${words}, ""]\nRows: [[${words}, ""], ["", x]]`,
      `Layout: chart\nChart-Type: bar\nUnit: '<&"'\nCategories: [${words}, =1+1]\nSeries: [{Name: ${words}, Values: [1, null]}]`,
      `Layout: code\nCode: ${words}`,
      'Layout: diagram\nDiagram: |\n  graph LR\n  A["R&D <x> #quot; 🚢"] -->|<&>| B',
    ];
    const subject = examined(deckOf(slides, `title: ${words}\nprovider: ${words}`));
    expect(await errorsOf(subject)).toEqual([]);
    const { tree } = unpacked(await bytesOf(subject));
    expect(textIn(all("p:ph", tree("ppt/slides/slide1.xml"))[0].parent.parent.parent)).toBe('R&D <b> "x" 🚢 ]]>');
  });

  test("does find a fault that is planted", async () => {
    const { parts, text } = unpacked(await bytesOf(examined(deckOf("Layout: statement"))));
    write(
      "broken.pptx",
      zipSync({
        ...parts,
        "ppt/slides/slide1.xml": strToU8(text("ppt/slides/slide1.xml").replace("<a:r>", "<a:pPr/><a:r>")),
      }),
    );
    expect(sdkErrors(path("broken.pptx"))).toHaveLength(1);
  });
});

describe("what can be edited", async () => {
  const { scene } = await examinedFile(EXAMPLE);
  const file = unpacked(await bytesOf({ scene }));
  const pathOf = (layout) => `ppt/slides/slide${scene.deck.pages.findIndex((page) => page.layout === layout) + 1}.xml`;
  const paths = scene.deck.pages.map((_, index) => `ppt/slides/slide${index + 1}.xml`);
  const placeholders = (part) =>
    all("p:sp", file.tree(part)).flatMap((shape) => all("p:ph", shape).map(({ attribs }) => ({ ...attribs, shape })));

  test("each slide has its title in a placeholder, and each placeholder is on its layout", () => {
    const titles = paths.map((part) =>
      textIn(placeholders(part).find(({ type }) => /^(?:title|ctrTitle)$/.test(type)).shape),
    );
    expect(titles).toEqual(scene.deck.pages.map(({ title }) => title));
    const keys = (part) => placeholders(part).map(({ type, idx }) => `${type} ${idx}`);
    for (const part of paths)
      expect(keys(file.related(part, "slideLayout")[0])).toEqual(expect.arrayContaining(keys(part)));
  });

  test("a list is the body placeholder, with real bullets at their levels", () => {
    const paragraphsOf = (layout) => all("a:p", placeholders(pathOf(layout)).find(({ type }) => !type).shape);
    expect(paragraphsOf("bullets").map((one) => [all("a:buChar", one).length, textIn(one).slice(0, 5)])).toEqual([
      [1, "Keep "],
      [1, "Light"],
      [1, "Put t"],
    ]);
    expect(
      paragraphsOf("text").map((one) => all("a:buChar", one).length && Number(all("a:pPr", one)[0].attribs.lvl) + 1),
    ).toEqual([0, 1, 2, 1, 0, 0]);
  });

  test("a table is a table", () => {
    const rows = all("a:tr", file.tree(pathOf("table"))).map((row) => all("a:tc", row).map(textIn));
    expect([rows.length, rows[0], rows[4]]).toEqual([
      5,
      ["Block", "Blossom lost", "Trees"],
      ["Hill Top", "6%", "1,400"],
    ]);
  });

  test("a chart is a chart, with its data in a workbook", () => {
    const [chart] = file.related(pathOf("chart"), "chart");
    const book = unpacked(file.parts[file.related(chart, "package")[0]]);
    expect(all("c:v", all("c:val", file.tree(chart))[0]).map(({ children }) => children[0].data)).toEqual([
      "41",
      "33",
      "17",
      "6",
    ]);
    expect([book.text("xl/worksheets/sheet1.xml"), book.text("xl/sharedStrings.xml")]).toEqual([
      expect.stringContaining('<c r="B2"><v>41</v>'),
      expect.stringContaining("Low Meadow"),
    ]);
  });

  test("each connector is attached, and ends on the sides that it names", async () => {
    const diagrams = unpacked(await bytesOf(examinedFile(DIAGRAMS)));
    const boundsOf = (shape) => {
      const [{ x, y }, { cx, cy }] = ["a:off", "a:ext"].map((name) => all(name, all("a:xfrm", shape)[0])[0].attribs);
      return { x: +x + cx / 2, y: +y + cy / 2, rx: cx / 2, ry: cy / 2, ...all("a:xfrm", shape)[0].attribs };
    };
    let count = 0;
    for (let number = 1; number <= 8; number++) {
      const slide = diagrams.tree(`ppt/slides/slide${number}.xml`);
      for (const connector of all("p:cxnSp", slide)) {
        const own = boundsOf(connector);
        for (const [name, sign] of [
          ["a:stCxn", -1],
          ["a:endCxn", 1],
        ]) {
          const { id, idx } = all(name, connector)[0].attribs;
          const box = boundsOf(all("p:sp", slide).find((shape) => all("p:cNvPr", shape)[0].attribs.id === id));
          const [dx, dy] = [sign * own.rx * (own.flipH ? -1 : 1), sign * own.ry * (own.flipV ? -1 : 1)];
          const end = own.rot ? [own.x - dy, own.y + dx] : [own.x + dx, own.y + dy];
          const site = [box.x + [0, -box.rx, 0, box.rx][idx], box.y + [-box.ry, 0, box.ry, 0][idx]];
          expect(Math.hypot(end[0] - site[0], end[1] - site[1]) / 9525).toBeLessThan(3);
        }
        count++;
      }
    }
    expect(count).toBe(46);
  });

  test("notes, links, alt text, language and slide numbers are there, and only the picture is a picture", () => {
    const stat = pathOf("stat-card-with-context");
    expect(textIn(file.tree(file.related(stat, "notesSlide")[0]))).toContain("WHAT YOU SAY[Key point]: Frost took 23%");
    expect(file.related(stat, "hyperlink")).toEqual(["https://example.org/alder/audit"]);
    expect(all("a:fld", file.tree(stat)).map((field) => [field.attribs.type, textIn(field)])).toEqual([
      ["slidenum", "2"],
    ]);
    expect(
      paths.flatMap((part) => all("p:pic", file.tree(part)).map((one) => all("p:cNvPr", one)[0].attribs.descr)),
    ).toEqual(["A slope of trees, with cold air pooled at its foot"]);
    expect(new Set(paths.flatMap((part) => all("a:rPr", file.tree(part)).map(({ attribs }) => attribs.lang)))).toEqual(
      new Set(["en-US"]),
    );
  });

  test("only the theme names colours, and fonts other than that of code and bullets", () => {
    const others = Object.keys(file.parts)
      .filter((part) => /^ppt\/(?!theme).*\.xml$/.test(part))
      .map(file.text)
      .join("");
    expect([
      others.includes("srgbClr"),
      new Set([...others.matchAll(/<a:latin typeface="([^"]*)/g)].map(([, name]) => name)),
    ]).toEqual([false, new Set(["+mj-lt", "+mn-lt", "Courier New"])]);
    expect(file.text("ppt/theme/theme1.xml")).toContain('<a:accent1><a:srgbClr val="B93A14"/>');
  });

  test.each([
    ["editorial", undefined, ["Georgia", "Arial"]],
    ["editorial", "theme", ["Fraunces", "Inter"]],
    [path("brand.md"), undefined, ["DM Sans", "DM Sans"]],
    [path("brand.md"), "office", ["Arial", "Arial"]],
  ])("the fonts of theme %# are in the master", async (theme, pptxFonts, names) => {
    const { tree } = unpacked(
      await bytesOf(examined(deckOf("Layout: statement"), undefined, theme), "pptx", { pptxFonts }),
    );
    expect(all("a:latin", tree("ppt/theme/theme1.xml")).map(({ attribs }) => attribs.typeface)).toEqual(names);
  });

  test("the same deck gives the same bytes", async () => {
    expect((await bytesOf(examinedFile(EXAMPLE))).equals(await bytesOf({ scene }))).toBe(true);
  });
});

describe("LibreOffice, which lacks our fonts", () => {
  const scenes = {};
  beforeAll(async () => {
    for (const theme of THEMES) {
      scenes[theme] = (await examinedFile(EXAMPLE, theme)).scene;
      write(`${theme}.pptx`, await bytesOf({ scene: scenes[theme] }));
      write(`${theme}-own.pdf`, await bytesOf({ scene: scenes[theme] }, "pdf"));
    }
    const { parts, text } = unpacked(readFileSync(path("editorial.pptx")));
    write(
      "restyled.pptx",
      zipSync({
        ...parts,
        "ppt/theme/theme1.xml": strToU8(
          text("ppt/theme/theme1.xml").replace('accent1><a:srgbClr val="B93A14"', 'accent1><a:srgbClr val="FFFFFF"'),
        ),
      }),
    );
    convertToPdf([...THEMES, "restyled"].map((name) => path(`${name}.pptx`)));
  }, 300_000);
  const difference = (a, b) => a.reduce((total, grey, index) => total + Math.abs(grey - b[index]), 0) / a.length / 255;

  test.each(THEMES)("draws each slide of %s much as we do", (theme) => {
    const [theirs, ours] = [thumbnails(path(`${theme}.pdf`)), thumbnails(path(`${theme}-own.pdf`))];
    expect(theirs).toHaveLength(scenes[theme].deck.pages.length);
    expect(theirs.flatMap((page, index) => (difference(page, ours[index]) > 0.04 ? index + 1 : []))).toEqual([]);
  });

  test.each(THEMES)("sets every word of %s whole, on its slide, and clear of the others", (theme) => {
    const faults = wordsByPage(path(`${theme}.pdf`)).flatMap((words, index) => {
      const set = words.map(({ text }) => text.toLowerCase()).join(" ");
      const wanted = textsOf(scenes[theme].deck.pages[index].node)
        .join(" ")
        .toLowerCase()
        .match(/[a-z]{3,}/g);
      const core = ({ yMin, yMax }) => [yMin * 0.7 + yMax * 0.3, yMin * 0.3 + yMax * 0.7];
      const overlap = (a, b) =>
        a !== b && a.xMin < b.xMax - 2 && b.xMin < a.xMax - 2 && core(a)[0] < core(b)[1] && core(b)[0] < core(a)[1];
      const wrong = words.filter(
        (word) => word.xMax > 930 || word.yMax > 535 || words.some((other) => overlap(word, other)),
      );
      return [...wanted.filter((word) => !set.includes(word)), ...wrong.map(({ text }) => text)].map(
        (word) => `${index + 1}: ${word}`,
      );
    });
    expect(faults).toEqual([]);
  });

  test("restyles the deck when the master's accent is changed", () => {
    const divider = scenes.editorial.deck.pages.findIndex(({ layout }) => layout === "divider");
    const [before, after] = ["editorial", "restyled"].map((name) => thumbnails(path(`${name}.pdf`))[divider][0]);
    expect([before < 110, after]).toEqual([true, 255]);
  });
});
