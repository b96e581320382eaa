// The documents are written by outside programs: pandoc, Chromium and Marp's own markup.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import { check, draft, make } from "../../scripts/index.ts";
import { openStory } from "../../scripts/story/open-story.ts";
import { launch } from "../support/browser.ts";
import { reader } from "../support/readers.ts";
import { PNG, workspace } from "../support/workspace.ts";

const browser = await launch();
afterAll(() => browser.close());

const SENTENCE =
  "The night ferry carried 41,200 people in its first year, which is more than the harbour board had hoped for, and it did so without a single missed crossing in the winter.";

const REPORT = `# The night ferry

${SENTENCE}

## What changed

Read [the timetable](https://example.org/times) first.

- Boats leave on the hour
- Bicycles travel free

| Route | Trips |
| --- | --- |
| North | 1,200 |
| South | 860 |

![The quay](quay.png)
`;

const DECK = [
  ["Boats run late", "- Nine crossings a night\n- Two new berths", "Mention the storm."],
  ["The quay today", "![](quay.png)", "Point at the ramp."],
];

function converted(name, markdown, ...flags) {
  const space = workspace({ "in.md": markdown, "quay.png": PNG });
  execFileSync("pandoc", ["in.md", "-o", name, ...flags], { cwd: space.path(), stdio: "ignore" });
  return space;
}

async function printed(html, options = {}) {
  const page = await browser.newPage();
  await page.setContent(html);
  const bytes = await page.pdf({ format: "A5", margin: { top: 70, bottom: 70, left: 50, right: 50 }, ...options });
  await page.close();
  return bytes;
}

const htmlOf = (markdown) => execFileSync("pandoc", [], { input: markdown, encoding: "utf8" });
const textAt = async (path) => (await openStory([path])).text.replace(/ +/g, " ");

function expectStructure(text) {
  expect(text).toContain(`# The night ferry\n\n${SENTENCE}\n\n## What changed\n`);
  expect(text).toContain("[the timetable](https://example.org/times)");
  expect(text).toMatch(/- Boats leave on the hour\n+- Bicycles travel free/);
  expect(text).toContain("| North | 1,200 |\n| South | 860 |");
}

test("a Word file keeps its structure, and is saved beside the brief as what the evidence points to", async () => {
  const { path, read } = converted("ferry.docx", REPORT);
  const { brief, integrity } = await make(path("ferry.docx"));
  const kept = read("briefsmith/ferry/ferry.md");
  expectStructure(kept.replace(/ +/g, " "));
  expect(kept).toContain(`![The quay](pictures/${readdirSync(path("briefsmith/ferry/pictures"))[0]})`);
  const { source } = (await check(brief)).evidence.find(({ claim }) => claim.includes("41,200"));
  expect([integrity, kept.split("\n")[source.line - 1]]).toEqual(["passed", SENTENCE]);
});

test("a Word file's cover becomes front matter, and a listing keeps its lines", async () => {
  const front = "---\ntitle: Ferries\nsubtitle: Boats & berths\ndate: 2027-03-04\n---\n\n# Ferries\n\n## Stock\n\n";
  const text = await textAt(converted("in.docx", `${front}\`\`\`\nSELECT boats\nFROM quay\n\`\`\`\n`).path("in.docx"));
  expect(text).toContain("subtitle: Boats & berths\ndate: 2027-03-04\n");
  expect(text).toContain("---\n\n# Ferries\n\n## Stock\n\n```\nSELECT boats\nFROM quay\n```");
});

test("a document that has changed is a warning, until it is read again under the edited brief", async () => {
  const { path, read, write } = converted("ferry.docx", REPORT);
  const { brief, story } = await draft(path("ferry.docx"));
  const edited = read("briefsmith/ferry/web-brief.md").concat("\nMine.\n");
  write("briefsmith/ferry/web-brief.md", edited);
  const rules = async () =>
    (await check(brief)).findings.map(({ rule }) => rule).filter((rule) => /changed|untraced/.test(rule));
  expect([story, await rules()]).toEqual([path("briefsmith/ferry/ferry.md"), []]);
  write("ferry.docx", readFileSync(converted("new.docx", REPORT.replace("41,200", "14,200")).path("new.docx")));
  expect(await rules()).toEqual(["story-changed"]);
  await draft(path("ferry.docx"));
  expect([read("briefsmith/ferry/web-brief.md"), new Set(await rules())]).toEqual([
    edited,
    new Set(["figure-untraced"]),
  ]);
});

test("Markdown that was saved and then edited is not replaced by a new reading", async () => {
  const { path, read, write } = converted("ferry.docx", REPORT);
  await draft(path("ferry.docx"));
  const edited = `${read("briefsmith/ferry/ferry.md")}\nMy own words.\n`;
  write("briefsmith/ferry/ferry.md", edited);
  await draft(path("ferry.docx"), { as: "slides" });
  expect(read("briefsmith/ferry/ferry.md")).toBe(edited);
});

test("a web page gives its article without what surrounds it", async () => {
  const { path } = workspace({
    "quay.png": PNG,
    "page.html": `<!doctype html><html><body><nav><a href="/">Furniture</a></nav><div><article>${htmlOf(REPORT)}</article></div><footer>Furniture</footer><script>Furniture</script></body></html>`,
  });
  const text = await textAt(path("page.html"));
  expectStructure(text);
  expect([text.includes("Furniture"), text.includes("](pictures/")]).toEqual([false, true]);
});

test("an article keeps words whose class only sounds like furniture", async () => {
  const own = '<p class="market-share">Our share is 41%.</p><p class="commentary">That is a record.</p>';
  const furniture =
    '<div class="share-bar"><a href="https://example.org">Furniture</a></div><div id="comments">Furniture</div>';
  const html = `<html><body><article><h1>Ferries</h1><p>${SENTENCE}</p>${own}${furniture}</article></body></html>`;
  const text = await textAt(workspace({ "page.html": html }).path("page.html"));
  expect(text).toContain("Our share is 41%.\n\nThat is a record.");
  expect(text).not.toContain("Furniture");
});

test("--join refuses standard input, rather than leave the other files out", () => {
  const { status, stderr } = workspace({ "story.md": SENTENCE }).run(["analyze", "-", "story.md", "--join"], SENTENCE);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--join cannot take standard input")]);
});

test("a PDF has its paragraphs rejoined, also across pages, and its running header left out", async () => {
  const long = Array.from({ length: 40 }, () => SENTENCE).join(" ");
  const html = htmlOf(`${REPORT.replace(/!.*/, "")}\n${long}`);
  const bytes = await printed(`<style>td,th{padding:2px 30px}</style>${html}`, {
    displayHeaderFooter: true,
    headerTemplate: '<p style="font-size:11px;margin-left:50px">Running header</p>',
    footerTemplate: '<p style="font-size:11px;margin-left:50px">Page <span class="pageNumber"></span></p>',
  });
  const text = await textAt(workspace({ "ferry.pdf": bytes }).path("ferry.pdf"));
  expectStructure(text);
  expect(text).toContain(long);
  expect(text).not.toMatch(/Running header|Page \d/);
});

describe("a deck keeps its slides, order, words, pictures and notes", () => {
  const forPandoc = DECK.map(([title, body, notes]) => `## ${title}\n\n${body}\n\n::: notes\n${notes}\n:::\n`).join(
    "\n",
  );
  const byMarp = () => {
    const slides = DECK.map(([title, body, notes]) => `## ${title}\n\n${body}\n\n<!-- ${notes} -->\n`);
    const space = workspace({ "in.md": slides.join("\n---\n\n"), "quay.png": PNG });
    const args = [reader.resolve("@marp-team/marp-cli/marp-cli.js"), "--no-stdin", "in.md", "-o", "deck.html"];
    execFileSync(process.execPath, args, { cwd: space.path(), stdio: "ignore" });
    return space.path("deck.html");
  };
  test.each([
    ["PowerPoint", () => converted("deck.pptx", forPandoc).path("deck.pptx")],
    ["reveal.js", () => converted("deck.html", forPandoc, "-s", "-t", "revealjs").path("deck.html")],
    ["Marp", byMarp],
  ])("from %s", async (_, pathOf) => {
    const { brief, pages } = await draft(pathOf(), { as: "slides" });
    const [, first, second] = (await textAt(brief)).split(/^## Slide/m);
    expect(pages).toBe(2);
    expect(first).toMatch(/Boats run late.*Nine crossings a night.*Two new berths.*Mention the storm/s);
    expect(second).toMatch(/The quay today.*pictures\/\w+\.png.*Point at the ramp/s);
  });
});

test("a folder is one story in the order of its names, and so are files that are joined", async () => {
  const { path, run, write } = converted("2 ferry.docx", REPORT);
  write("parts/10-outlook.txt", "A second boat follows in spring.");
  write("parts/9-costs.md", "# What it cost\n\nIt cost little.[^1]\n\n[^1]: By the books.\n\n## Fuel\n\nLittle.");
  expect((await textAt(path("parts"))).match(/^#.*/gm)).toEqual(["## What it cost", "### Fuel", "## Outlook"]);
  const { results } = run(["analyze", "parts/9-costs.md", "2 ferry.docx", "--join", "--json"]);
  expect(results.map(({ outline }) => outline.map(({ heading }) => heading))).toEqual([
    ["What it cost", "Fuel", "The night ferry", "What changed"],
  ]);
});

/** Only the signature and a stream's name, which is all that is looked at. */
const compound = (stream) => Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(stream, "utf16le")]);

async function locked() {
  const plain = (await printed("<p>Words</p>")).toString("latin1");
  const lock = `/Encrypt<</Filter/Standard/V 1/R 2/P -4/O(${"o".repeat(32)})/U(${"u".repeat(32)})>>/ID[(a)(a)]/Root`;
  return Buffer.from(plain.replace("/Root", lock), "latin1");
}

test.each([
  [
    "scan.pdf",
    () => printed(`<img width=400 src="data:image/png;base64,${PNG.toString("base64")}">`),
    /is a scan.*OCR/,
  ],
  ["locked.pdf", locked, /locked with a password\. Open it, save a copy/],
  ["cut.pdf", async () => (await printed("<p>Words</p>")).subarray(0, 300), /cut short or damaged/],
  ["locked.docx", () => compound("EncryptedPackage"), /locked with a password/],
  ["old.doc", () => compound("WordDocument"), /old Word \(\.doc\)\. Open it, and save it as \.docx/],
  ["sheet.xlsx", () => zipSync({ "xl/workbook.xml": Buffer.from("<a/>") }), /Excel workbook\. Save its sheet as \.csv/],
  ["app.html", () => "<html><body><div></div><script>draw()</script></body></html>", /no text of its own/],
])("%s is refused with what it is and what to do", async (name, bytesOf, message) => {
  const { e } = await draft(workspace({ [name]: await bytesOf() }).path(name));
  expect(e).toContain(`${name}:1: `);
  expect(e).toMatch(message);
});
