// How a designed brief is read: its fences, fields, blocks, variables and limits.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { BUNDLED_METRICS } from "../../scripts/design/font-metrics.ts";
import { DESIGN_FONTS } from "../../scripts/design/fonts.ts";
import { leavesOf, textsOf } from "../../scripts/scene/artwork.ts";
import { openFont } from "../../scripts/theme/fonts.ts";
import { write } from "../../scripts/writers/writers.ts";
import { checked, designedOf, FERRY } from "../support/designs.ts";
import { textsOf as blockTexts, EXAMPLE, examinedFile } from "../support/slides.ts";
import { deckOf, examined, PNG, workspace } from "../support/workspace.ts";

const css = "section{padding:60px;font-size:28px}figure{height:400px;margin:0}";
const marksOf = ({ scene }, page = 0) => textsOf(scene.deck.pages[page].node.design.views[0].artwork.marks);
const said = (result, page = 0) =>
  marksOf(result, page)
    .filter(({ role }) => role !== "bullet")
    .map(({ spans }) => spans.map(({ text }) => text).join(""));
const CHART = "Layout: chart, Chart-Type: bar, Categories: [North Quay, Mill Steps], Series: [{Values: [910, 455]}]";

describe("a unit with an html fence", () => {
  test("needs no yaml, and its first heading is its title", async () => {
    const result = await checked("<p>Ferry</p><h2>The gulls <em>are back</em></h2><h1>Piers</h1>", { css });
    expect([result.found, result.scene.deck.pages[0].title]).toEqual([[], "The gulls are back"]);
  });

  test("stands among plain units, which are drawn as they are without it", async () => {
    const plain = { yaml: "Layout: bullets\nSlide-Title: The gulls are back\nBullets: [Piers, Boats]" };
    const first = async (second, options) =>
      (await write((await checked([plain, second], options)).scene, "png", { scale: 0.5 }))[0].bytes;
    const beside = await first("<h2>Piers</h2>", { css: "*{color:red;margin:9px}section,p,h2,li{font-size:40px}" });
    expect(beside.equals(await first(plain, {}))).toBe(true);
  });

  test("is commentary in a unit that has a layout, as are the fences before it", async () => {
    const yaml = "Layout: bullets\nSlide-Title: The gulls are back\nBullets: [Piers, Boats]";
    const result = await checked(
      { yaml, html: "<script>a()</script><p>73%</p>" },
      { css: "p{colour:red", html: "<iframe>" },
    );
    expect([result.found, result.scene.deck.pages[0].node.design]).toEqual([[], undefined]);
  });

  test("gets what the html fence before the first unit holds, with its number", async () => {
    const html =
      '<footer><span data-field="title"></span>, <span data-field="page"></span> of <span data-field="pages"></span></footer>';
    const result = await checked(["<h2>Gulls</h2>", "<h2>Piers</h2>"], { css, html, front: "title: The ferry" });
    expect([result.found, said(result, 1)]).toEqual([[], ["Piers", "The ferry, 2 of 2"]]);
  });
});

describe("data-field", () => {
  const yaml =
    "Layout: bullets\nSlide-Title: The gulls are back\nSubline: '**62%** start before noon'\nBullets: [Piers, Boats]";

  test("places a title, a text with its emphasis, and a list", async () => {
    const result = await checked(
      { yaml, html: '<h2 data-field="Slide-Title"></h2><p data-field="subline"></p><ul data-field="Bullets"></ul>' },
      { css },
    );
    expect([result.found, said(result)]).toEqual([
      [],
      ["The gulls are back", "62% start before noon", "Piers", "Boats"],
    ]);
    expect(marksOf(result)[1].spans.map(({ lettering }) => lettering.weight)).toEqual([700, 400]);
  });

  test("reaches one item; a field that is neither placed nor said is reported", async () => {
    const result = await checked(
      { yaml, html: '<h2>The gulls are back</h2><p data-field="Bullets.2"></p><p>Piers</p>' },
      { css },
    );
    expect([result.found, said(result)[1]]).toEqual([
      [["field-unplaced", "Subline: '**62%** start before noon'"]],
      "Boats",
    ]);
  });

  test("with a misspelt name, names the nearest", async () => {
    const { findings } = await checked(
      { yaml: "Subline: Gulls", html: '<h2>Gulls</h2><p data-field="Sublime"></p>' },
      { css },
    );
    expect(findings.map(({ rule, fix }) => [rule, fix])).toEqual([["markup-reference", 'Did you mean "Subline"?']]);
  });

  test("gives a typed unit's heading as its title, with its highlight, and a value in the language's form", async () => {
    const brief = deckOf(
      "Layout: chart\nChart-Type: bar\nHighlight: Kessel\nCategories: [Nord]\nSeries: [{Values: [1340.5]}]",
      "language: de\ntitle: Wärme",
    );
    const html = '```html\n<h2 data-field="title"></h2><p data-field="Series.1.Values.1"></p>\n```\n';
    const result = await examined(brief.replace(": Title", ": Der Kessel geht") + html);
    expect([said(result), marksOf(result)[0].spans.map(({ lettering }) => lettering.isItalic)]).toEqual([
      ["Der Kessel geht", "1.340,5"],
      [false, true, false],
    ]);
  });

  test("places a picture", async () => {
    const unit = { yaml: "Image: a.png", html: '<h2>Gulls</h2><img data-field="Image" alt="A gull" width="90">' };
    const { found, scene } = await checked(unit, { css, files: { "a.png": PNG } });
    expect([found, `${(await write(scene, "html"))[0].bytes}`.includes(PNG.toString("base64"))]).toEqual([[], true]);
  });
});

describe("data-block", () => {
  const withBlock = (block, figure = '<figure data-block="b"></figure>', options = {}) =>
    checked({ yaml: `Blocks:\n  b: {${block}}`, html: `<h2>Piers</h2>\n${figure}` }, { css, ...options });

  test.each(["width:1100px;height:160px", "width:300px;height:480px", "width:420px;height:260px"])(
    "fills a box of %s",
    async (style) => {
      const { found, scene } = await withBlock(CHART, `<figure data-block="b" style="${style}"></figure>`);
      expect([found, blockTexts(scene.deck.pages[0].node)]).toEqual([
        [],
        expect.arrayContaining(["North Quay", "910"]),
      ]);
    },
  );

  test.each(["web", "storyboard", "carousel"])("works in %s", async (kind) => {
    const { found, scene } = await withBlock(CHART, undefined, {
      kind,
      css: "figure{height:400px;margin:0}h2{font-size:40px}",
    });
    expect([found, blockTexts(scene.root)]).toEqual([[], expect.arrayContaining(["Mill Steps", "455"])]);
  });

  test("with no name is the unit's own block", async () => {
    const yaml = `Slide-Title: Piers\n${CHART.replaceAll(/, (?=\w[\w-]+:)/g, "\n")}`;
    const { found, scene } = await checked(
      { yaml, html: '<h2 data-field="title"></h2><figure data-block></figure>' },
      { css },
    );
    expect([found, blockTexts(scene.deck.pages[0].node)]).toEqual([[], expect.arrayContaining(["910"])]);
  });

  test("has its values traced", async () => {
    expect((await withBlock(CHART.replace("455", "731"))).found).toEqual([
      ["figure-untraced", expect.stringContaining("731")],
    ]);
  });

  test("reports a box that is too small, a name that is unknown and a block that is not placed", async () => {
    expect((await withBlock(CHART, '<figure data-block="b" style="height:12px"></figure>')).rules).toContain(
      "text-hidden",
    );
    expect((await withBlock(CHART, '<figure data-block="c"></figure>')).rules).toEqual([
      "field-unplaced",
      "markup-reference",
    ]);
  });

  test("counts out a symbol", async () => {
    const svg = '<symbol id="boat" viewBox="0 0 9 9"><path d="M0 4H9L7 8H2Z"/></symbol>';
    const { found, scene } = await withBlock(
      "Layout: count, Symbol: boat, Number: 25, Of: 40, Label: minutes",
      undefined,
      { svg },
    );
    expect([found, `${(await write(scene, "html"))[0].bytes}`.match(/href="#[\w-]*boat"/g).length]).toEqual([[], 40]);
  });
});

test("an icon needs no definition, and a misspelt one is named", async () => {
  const icon = (name) => checked(`<h2>Boats</h2><svg width="90" height="90"><use href="#lucide-${name}"/></svg>`);
  const { found, scene } = await icon("ship");
  expect([
    found,
    leavesOf(scene.deck.pages[0].node.design.views[0].artwork.marks).some(({ stroke }) => stroke),
  ]).toEqual([[], true]);
  expect((await icon("shipp")).findings.map(({ fix }) => fix)).toEqual(['Did you mean "#lucide-ship"?']);
});

describe("the theme's variables", () => {
  const html = '<h2 style="color:var(--accent)">Gulls</h2>';
  const letteringOf = (result) => marksOf(result)[0].spans[0].lettering;

  test("can be read", async () => {
    const result = await checked(html, { front: "theme: boardroom" });
    expect(letteringOf(result).colour.hex).toBe(result.scene.theme.palettes.light.accent);
  });

  test("hold a user's own dark colour and font", async () => {
    const files = {
      "brand.md":
        "## Color Palette\n- **Primary**: `#3B0A45`\n- **Accent**: `#E4007C`\n## Typography\n- **Body**: Nunito",
    };
    const result = await checked('<p style="color:var(--ground-dark);font-size:30px">Gulls</p>', {
      files,
      front: "theme_path: brand.md",
    });
    expect([result.found, letteringOf(result).colour.hex, letteringOf(result).families[0].name]).toEqual([
      [],
      "#3b0a45",
      "Nunito",
    ]);
  });

  test("can be set, for blocks and plain units too", async () => {
    const result = await checked(html, { css: ":root{--accent:#0a5c36;--font-heading:Oswald}" });
    const { palettes, fonts } = result.scene.theme;
    expect([
      letteringOf(result).colour.hex,
      palettes.light.accent,
      letteringOf(result).families[0].name,
      fonts.heading.name,
    ]).toEqual(["#0a5c36", "#0a5c36", "Oswald", "Oswald"]);
  });

  test("yield to a theme that the caller names", async () => {
    const result = await checked(html, { css: ":root{--accent:#0a5c36}", overrides: { theme: "boardroom" } });
    expect(letteringOf(result).colour.hex).toBe(
      (await examinedFile(EXAMPLE, "boardroom")).scene.theme.palettes.light.accent,
    );
  });
});

describe("what is outside the table is a finding with its line and the nearest that is accepted", () => {
  test.each([
    ["p{colr:red}", '"color"'],
    ["p{display:flexx}", '"flex"'],
    ["p{column-count:2}", "grid"],
    ["p{background:linar-gradient(red,blue)}", "linear-gradient"],
    ["p{grid-template-columns:none 1fr}", "<track>"],
    ["p{font-family:Helvetika Nouveau}", "Inter"],
  ])("%s", async (rule, near) => {
    const { found, findings } = await checked("<h2>Gulls</h2><p>Piers</p>", { css: `${css}\n${rule}` });
    expect([found.map(([, line]) => line), findings[0].fix]).toEqual([[rule], expect.stringContaining(near)]);
  });

  test("an unknown element keeps its words", async () => {
    const result = await checked("<h2>Gulls</h2>\n<spam>Piers</spam>", { css });
    expect([result.found, result.findings[0].fix, said(result)]).toEqual([
      [["markup-unsupported", "<spam>Piers</spam>"]],
      expect.stringContaining("span"),
      ["Gulls", "Piers"],
    ]);
  });
});

describe("markup past a limit is refused", () => {
  const doubling = Array.from(
    { length: 20 },
    (_, at) => `<g id="a${at + 1}"><use href="#a${at}"/><use href="#a${at}"/></g>`,
  );
  test.each([
    ["nesting", "<div>".repeat(5000), {}],
    ["elements", "<i></i>".repeat(21_000), {}],
    [
      "symbols that double",
      '<svg><use href="#a20"/></svg>',
      { svg: `<rect id="a0" width="1" height="1"/>${doubling.join("")}` },
    ],
    ["a section's height", '<div style="height:1e7px"></div>', { kind: "web" }],
  ])("%s", async (_, markup, options) => expect((await checked(markup, options)).rules).toEqual(["markup-limit"]));
});

test("a web page with nothing on it, and text in two directions, are drawn", async () => {
  for (const markup of ["<div></div>", "<p>7 <b>ש 7</b> a ש 7 a</p>"]) {
    const { scene, rules } = await checked(markup, { kind: "web" });
    expect([rules.includes("markup-unreadable"), (await write(scene, "png")).length]).toEqual([false, 1]);
  }
});

describe("on the command line", () => {
  const brief = designedOf("<h2>73% start before noon</h2>", { css, front: "source_path: story.md" });

  test("a designed unit with findings is drawn, unless --strict is given", () => {
    const { run } = workspace({ "story.md": FERRY, "brief.md": brief });
    const [strict, usual] = [["--strict"], []].map((flags) =>
      run(["render", "brief.md", "--to", "png", "--json", ...flags]),
    );
    expect([strict.status, strict.json.files, usual.json.files.length > 0]).toEqual([1, [], true]);
  });

  test("markup is found however the brief is saved or given", () => {
    const saved = {
      "wide.md": Buffer.from(`\uFEFF${brief}`, "utf16le"),
      "tildes.md": brief.replaceAll("```", "~~~").replace("~html", "~ HTML"),
    };
    const { run } = workspace({ "story.md": FERRY, ...saved });
    const results = [...Object.keys(saved), "-"].map(
      (name) => run(["check", name, "--source", "story.md", "--json"], brief).json,
    );
    expect(results.map(({ integrity }) => integrity)).toEqual(["failed", "failed", "failed"]);
  });

  test("preview shows one section of a page at full size", () => {
    const sections = [300, 500].map((height) => `<section style="height:${height}px"></section>`);
    const { run } = workspace({ "brief.md": designedOf(sections, { kind: "web" }) });
    const heightOf = (number) =>
      readFileSync(run(["preview", "brief.md", "--slide", number, "--json"]).json.files[0].path).readUInt32BE(20);
    expect(heightOf("2") - heightOf("1")).toBe(200);
    expect(run(["preview", "brief.md", "--slide", "3"]).stderr).toContain("no section 3");
  });

  test("preview marks a finding, and render does not", () => {
    const pictures = (story) => {
      const { run } = workspace({ "story.md": story, "brief.md": brief });
      return [["preview"], ["render", "--to", "png"]].map((verb) =>
        readFileSync(run([...verb, "brief.md", "--json"]).json.files[0].path),
      );
    };
    const [faulty, sound] = [pictures(FERRY), pictures(FERRY.replace("62%", "73%"))];
    expect(faulty.map((bytes, index) => bytes.equals(sound[index]))).toEqual([false, true]);
  });
});

test("the example has no finding", async () => {
  expect((await examinedFile(packageFile("libraries", "examples", "designed-brief.md"))).findings).toEqual([]);
});

test("a plain brief is no designed one", async () => {
  expect((await examined(deckOf("Layout: title-slide"))).scene.deck.pages[0].node.design).toBeUndefined();
});

test.each(DESIGN_FONTS)("the measures that we keep of $name are its file's", (family) => {
  const font = openFont(family.faces()[0].file);
  const { ascent, descent } = BUNDLED_METRICS.get(family.name);
  expect([ascent, descent]).toEqual(
    [font.ascent, -font.descent].map((units) => expect.closeTo(units / font.unitsPerEm, 3)),
  );
});
