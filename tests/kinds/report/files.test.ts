// The annual report in each format, as outside readers see it. pandoc also reads the source, so that our own reading is not the measure.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { packageFile } from "../../../scripts/base/package-files.ts";
import { make } from "../../../scripts/verbs/draft.ts";
import { render } from "../../../scripts/verbs/render.ts";
import { axeViolations, launch, layoutFaults, open as openPage } from "../../support/browser.ts";
import { all, convertToPdf, sdkErrors, unpacked } from "../../support/office.ts";
import { PNG, workspace } from "../../support/workspace.ts";

const HOSTILE = `<img src=x onerror="alert(1)"> [run](javascript:alert(1)) \`</script><w:p>&amp;\` <a href="https://example.org/raw" onclick="alert(1)">raw</a>`;
const SOURCE = readFileSync(packageFile("tests/fixtures/annual-report.md"), "utf8").replace(
  "## Principal risks",
  `![A dot](dot.png)\n\n${HOSTILE}\n\n$&`,
);
const { open, path, read } = workspace({ "annual.md": SOURCE, "dot.png": PNG });
const run = (program, ...args) =>
  execFileSync(program, args, { encoding: "utf8", maxBuffer: 1e8, stdio: ["ignore", "pipe", "ignore"] });
const letters = (text) => text.normalize("NFKC").replace(/[^\p{L}\p{N}]+/gu, "");

/** The headings, paragraphs and cells of a file, its links, and its elements by type. Footnotes are set aside. */
function byPandoc(file, format) {
  const found = { texts: [], links: [], notes: [], types: {} };
  const wordsIn = (node) => {
    if (Array.isArray(node)) return node.map(wordsIn).join("");
    if (!node?.t) return "";
    found.types[node.t] = (found.types[node.t] ?? 0) + 1;
    if (node.t === "Link") found.links.push(node.c[2][0]);
    if (node.t === "Str" || node.t === "Code") return node.t === "Str" ? node.c : node.c[1];
    const from = found.texts.length;
    const words = wordsIn(node.c);
    if (node.t === "Note") found.notes.push(found.texts.splice(from).join(""));
    if (/^(?:Para|Plain|Header)$/.test(node.t)) found.texts.push(...words.split("\0").map(letters).filter(Boolean));
    // A mark parts its paragraph, as each format draws it in its own way.
    return /^(?:Note|Image)$/.test(node.t) || (node.t === "Link" && /^\[?\d\]?$/.test(words)) ? "\0" : words;
  };
  wordsIn(JSON.parse(run("pandoc", "-f", format, "-t", "json", file)).blocks);
  return found;
}

function missingFrom(text, wanted) {
  let at = 0;
  return wanted.filter((words) => {
    const found = text.indexOf(words, at);
    if (found >= 0) at = found + words.length;
    return found < 0;
  });
}

const source = byPandoc(path("annual.md"), "gfm+footnotes+yaml_metadata_block");
const webLinks = (links) => [...new Set(links.filter((link) => /^http/.test(link) && !link.endsWith("raw")))];
const result = await make(open("annual.md"), { as: "report", to: ["html", "pdf", "docx"], out: path(), strict: true });

test("the source is untouched, and our own reading back finds nothing lost", () => {
  expect([result.ok, result.integrity, read("annual.md") === SOURCE]).toEqual([true, "passed", true]);
  expect([source.texts.length > 700, source.notes.length, webLinks(source.links).length > 5]).toEqual([true, 4, true]);
});

describe("in Chromium", async () => {
  const browser = await launch();
  const { page, requests } = await openPage(browser, path("annual-report.html"));
  afterAll(() => browser.close());

  test("all of it is there in order, it asks for nothing, and none of the source's markup is", async () => {
    const text = letters((await page.innerText("header")) + (await page.innerText("main")));
    expect(missingFrom(text, [...source.texts, ...source.notes])).toEqual([]);
    expect(webLinks(await page.$$eval("main a", (links) => links.map(({ href }) => href)))).toEqual(
      expect.arrayContaining(webLinks(source.links)),
    );
    const counts = await Promise.all(
      ["[onerror],[onclick],[href^=javascript]", "script", "img[alt='A dot']", "pre span"].map((selector) =>
        page.locator(selector).count(),
      ),
    );
    expect([requests, counts.slice(0, 3), counts[3] > 5]).toEqual([[], [0, 1, 1], true]);
  });

  test("the contents follow the reader, and charts answer the pointer and the keyboard", async () => {
    await page.click("nav.contents >> text=Financial review");
    await page.waitForSelector("[aria-current] >> text=/Financial review|Revenue/");
    const bar = page.locator("[data-tip^=Electricity]").first();
    await bar.hover();
    expect(await page.innerText("#_tip")).toBe("Electricity: 2023 £16.9m, 2024 £15.6m");
    await page.mouse.move(0, 0);
    await page.locator("[data-tip^='2020']:visible").focus();
    expect(await page.innerText("#_tip")).toBe("2020: 55,070");
    await page.click("figure:has([data-tip^='2020']) summary");
    expect(await page.innerText("details[open] table")).toMatch(/2020\s+55,070/);
  });

  test("on a phone the contents fold away and a wide table scrolls by itself", async () => {
    await page.setViewportSize({ width: 360, height: 800 });
    await page.click("details.contents summary");
    await page.click("details.contents >> text=Treatment works");
    const table = await page.$eval(".table.dense", (one) => one.scrollWidth > one.clientWidth);
    expect([await page.isVisible("nav.contents"), await page.isVisible("details.contents a"), table]).toEqual([
      false,
      false,
      true,
    ]);
  });

  test.each(["editorial", "signal", "boardroom"])("in %s it fits each width, and axe finds nothing", async (theme) => {
    const [{ path: file }] = (await render(open("report-brief.md"), { theme, out: path(theme) })).files;
    const { page: own } = await openPage(browser, file);
    expect(await axeViolations(own)).toEqual([]);
    // What scrolls by itself, or is folded away, may lie outside the window.
    await own.addStyleTag({ content: ".table>*,pre>*,details>:not(summary){display:none}" });
    const faults = [];
    for (const width of [360, 720, 1080, 1920]) faults.push(...(await layoutFaults(own, width, { within: "main" })));
    expect(faults).toEqual([]);
  });
});

describe("as PDF, in poppler", () => {
  const pagesOf = (...flags) =>
    run("pdftotext", ...flags, path("annual-report.pdf"), "-")
      .split("\f")
      .slice(0, -1);
  const headings = [...SOURCE.matchAll(/^#{2,3} (.*)/gm)].map(([, words]) => words);

  test("all of it is there in order, with its links, and no chart is a picture", () => {
    // The page's own area leaves the running footer out.
    const pages = pagesOf("-raw", "-x", "0", "-y", "0", "-W", "600", "-H", "785").map(letters);
    const text = source.notes.reduce((rest, note, index) => rest.replace(index + 1 + note, ""), pages.join(""));
    expect(
      missingFrom(
        text,
        source.texts.flatMap((words) => words.split(/(?<=tCO)2/)),
      ),
    ).toEqual([]);
    expect(missingFrom(pages.join(""), source.notes)).toEqual([]);
    expect(run("pdfinfo", "-url", path("annual-report.pdf")).split(/\s+/)).toEqual(
      expect.arrayContaining(webLinks(source.links)),
    );
    expect(run("pdfimages", "-list", path("annual-report.pdf")).match(/^ *\d+ +\d+ image /gm)).toHaveLength(1);
  });

  test("contents, bookmarks and footers say where each heading is, and none ends a page", () => {
    const pages = pagesOf("-layout").map((text) =>
      text
        .split("\n")
        .map((line) => line.trim())
        .filter(Boolean),
    );
    const bookmarks = run("pdftohtml", "-xml", "-i", "-stdout", path("annual-report.pdf"));
    for (const heading of headings) {
      const number = Number(
        pages[1]
          .find((line) => line.startsWith(`${heading}  `))
          .split(" ")
          .at(-1),
      );
      expect([heading, pages[number - 1].slice(0, -2).includes(heading)]).toEqual([heading, true]);
      expect(pages[number - 1].at(-1)).toMatch(new RegExp(`^Annual Report 2024 .* ${number}$`));
      expect(bookmarks).toContain(`<item page="${number}">${heading}</item>`);
    }
  });

  test("a heading and its few words stand on the page of their table", () => {
    const pages = pagesOf("-layout").slice(2);
    for (const [heading, cell] of [
      ["Treatment works\n", "High Tarn"],
      ["Generating assets\n", "Asset ID"],
    ])
      expect(pages.find((text) => text.includes(cell))).toContain(heading);
  });

  test("a long table repeats its header, a footnote stands on its mark's page, and italics are true", () => {
    const pages = pagesOf("-layout");
    const appendix = pages.filter((text) => /(?:Upper Dale|Mere Valley|Saltmarsh Coast) +[\d,]+ +\d+$/m.test(text));
    expect([appendix.length > 1, appendix.every((text) => /District +Region +Connections/.test(text))]).toEqual([
      true,
      true,
    ]);
    expect(pages.find((text) => text.includes("2,149"))).toContain("Leakage is estimated from night flows");
    expect(run("pdffonts", path("annual-report.pdf"))).toContain("Italic");
  });

  test("Letter is 8.5 by 11 inches", async () => {
    const short = workspace({ "a.md": "# Title\n\nOne line." });
    const { files } = await make(short.open("a.md"), { as: "report", to: ["pdf"], paper: "Letter" });
    expect(run("pdfinfo", files[0].path)).toMatch(/Pages: +2\n[\s\S]*612 x 792/);
  });
});

describe("as Word", () => {
  test("pandoc finds all of it in order, as headings, lists, tables, footnotes and links", () => {
    const word = byPandoc(path("annual-report.docx"), "docx");
    expect([missingFrom(word.texts.join(""), source.texts.slice(1)), word.notes]).toEqual([[], source.notes]);
    expect(word.links).toEqual(expect.arrayContaining(webLinks(source.links)));
    expect([word.types.Header, word.types.OrderedList, word.types.BulletList]).toEqual([
      source.types.Header - 1,
      source.types.OrderedList,
      source.types.BulletList,
    ]);
  });

  test("its charts are Word's own, with alt text, and its contents are a field", () => {
    const { tree, related, text } = unpacked(readFileSync(path("annual-report.docx")));
    const charts = all("wp:docPr", tree("word/document.xml")).filter(({ attribs }) => attribs.name.startsWith("chart"));
    expect([related("word/document.xml", "chart").length, charts.length]).toEqual([8, 8]);
    expect(charts[0].attribs.descr).toMatch(/^Members, 2017–2024\. .*2020: 55,070/);
    expect(text("word/document.xml")).toContain('TOC \\o "1-2"');
  });

  test("with references, each cited address is listed once; the SDK finds no error, and LibreOffice sets it in the theme's fonts", async () => {
    const [{ path: file }] = (
      await render(open("report-brief.md"), { to: ["docx"], references: true, out: path("word") })
    ).files;
    expect([sdkErrors(path("annual-report.docx")), sdkErrors(file)]).toEqual([[], []]);
    convertToPdf([file]);
    const pdf = file.replace(/docx$/, "pdf");
    const list = run("pdftotext", "-layout", pdf, "-")
      .split("References")
      .at(-1)
      .match(/\d\. +https:\S+/g);
    const cited = [...SOURCE.matchAll(/\[\d\]\((.*?)\)/g)].map(([, url], index) => `${index + 1}. ${url}`);
    expect(list.map((line) => line.replace(/ +/, " "))).toEqual(cited);
    expect(run("pdffonts", pdf)).toMatch(/Fraunces[\s\S]*Inter/);
  });
});
