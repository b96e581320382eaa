import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { imageSize } from "image-size";
import { describe, expect, test } from "vitest";
import { walk } from "../../../scripts/scene/build.ts";
import { all, textIn, unpacked } from "../../support/office.ts";
import { EXAMPLE, textsOf } from "../../support/slides.ts";
import { deckOf, examined, workspace } from "../../support/workspace.ts";

const STORY = "# Ferry\n\nThe ferry makes 4,380 crossings a year. See https://example.org/a and https://example.org/b.";
const drawn = async (slide, front?) => textsOf((await examined(deckOf(slide, front))).scene.deck.pages[0].node);
const errorsOf = async (slide) =>
  (await examined(deckOf(slide), STORY)).findings
    .filter(({ severity }) => severity === "error")
    .map(({ rule }) => rule);

describe("fields as other tools write them", () => {
  test.each([
    ["Layout: statement", ["Title"]],
    ["layout: Statement\nSlide-Title: Part 1: Safety #1", ["Part 1: Safety #1"]],
    ["Layout: statement\nBottom-Banner: Note: 64.000 is kept", ["Note: 64.000 is kept"]],
    ["Layout: statement\nBottom-Banner:\n  Text: As fields", ["As fields"]],
    [
      "Layout: four-quadrants\nQ2: {Label: Second, Bullets: [b]}\nQ1:\n  Label: First\n  Number: 1.50",
      ["1.50", "First", "Second", "b"],
    ],
    [
      "Layout: process-flow\nDiagram: |\n  graph LR\n  P1[Plan] --> image\nDetail-Grid:\n  P1:\n    - Lead with: ROI\n  image: [Rank 1]",
      ["Plan", "Lead with: ROI", "Rank 1"],
    ],
    ["Layout: text\nText: |\n  1. One\n  1. Two\n\n  \\- No item", ["1.", "One", "2.", "Two", "- No item"]],
  ])("%s", async (slide, texts) => {
    expect(
      (await drawn(slide)).filter((text, index, list) => texts.includes(text) && list.indexOf(text) === index),
    ).toEqual(texts);
  });

  test("the boxes of is-does-means are labelled in the brief's language", async () => {
    const texts = await drawn(
      "Layout: is-does-means\nIS-Box: a\nDOES-Box: {Text: b}\nMEANS-Box: {Label: Nutzen, Text: c}",
      "language: de",
    );
    expect(texts.slice(1, 7)).toEqual(["IST", "a", "MACHT", "b", "Nutzen", "c"]);
  });
});

test.each([
  [
    "a heading that is drawn",
    deckOf("Layout: statement").replace("Title", "It makes 4,830 crossings"),
    ["figure-untraced"],
  ],
  ["notes", deckOf("Layout: statement\nSpeaker-Notes: It makes 4,830 crossings"), ["figure-untraced"]],
  ["a link in the notes", deckOf("Layout: statement\nSpeaker-Notes: See https://example.org/c"), ["link-untraced"]],
  ["running text", deckOf("Layout: text\nText: |\n  7. It makes 4,830 crossings"), ["figure-untraced"]],
])("an invented claim in %s is an error", async (_, text, rules) => {
  expect(
    (await examined(text, STORY)).findings.filter(({ severity }) => severity === "error").map(({ rule }) => rule),
  ).toEqual(rules);
});

test.each([
  'Layout: statement\nSpeaker-Notes: |\n  >> WHAT YOU SAY\n  [Opening]: "Let me tell you about our ferry."\n  7. It makes 4,380 crossings',
  'Layout: timeline-steps\nSlide-Title: Two steps are enough\nStep-1: {Number: "1", Label: Ask}\nStep-2: {Number: "2", Label: Sail}',
])("a presenter's own words and the numbers of steps are no claims: %#", async (slide) => {
  expect(await errorsOf(slide)).toEqual([]);
});

test("the references list the citations that an audience sees, by number, and then linked sources", async () => {
  const slides = [
    'Layout: statement\nSubline: Late.<sup>[2](https://example.org/b)</sup> Early.[1](https://example.org/a)\nSource: "[Audit](https://example.org/a)"',
    "Layout: statement\nSubline: Secret.[3](https://example.org/c)\nBottom-Banner: INTERNAL",
    'Layout: statement\nSource: "[Census](https://example.org/d)"',
    "Layout: references\nReferences: [A book]",
  ];
  const { scene } = await examined(deckOf(slides));
  expect(textsOf(scene.deck.pages[3].node).slice(1, -1)).toEqual([
    "1.",
    "Audit: example.org/a",
    "2.",
    "example.org/b",
    "Census: example.org/d",
    "A book",
  ]);
});

test("code is highlighted, and letter for letter", async () => {
  const code = 'if x: # why\n    say("<hi>", 3)';
  const runsOf = async (language) =>
    [
      ...walk(
        (await examined(deckOf(`Layout: code\nCode-Language: ${language}\nCode: ${JSON.stringify(code)}`))).scene.root,
      ),
    ].find(({ role }) => role === "code").runs;
  const runs = await runsOf("py");
  expect(runs.map(({ text }) => text).join("")).toBe(code);
  expect(["if", "# why", '"<hi>"'].map((text) => runs.find((run) => run.text === text).tone)).toEqual([
    "accentText",
    "muted",
    "literal",
  ]);
  expect(await runsOf("../../evil")).toEqual([{ text: code }]);
});

test("--audience leaves internal slides and all notes out of every format, and the presenter's copy alone", () => {
  const slides = [
    "Layout: statement\nSlide-Title: Open\nSpeaker-Notes: Whisper\nCta: Nudge them\nBottom-Banner: Internal costs fell",
    "Layout: statement\nSlide-Title: Hidden\nBottom-Banner: INTERN – Vorbereitung",
    "Layout: statement\nSlide-Title: Last",
  ];
  const { run, path, read } = workspace({ "a-brief.md": deckOf(slides) });
  const [whole, shown] = [[], ["--audience"]].map(
    (flags) => run(["render", "a-brief.md", "--to", "html,pptx,pdf,svg", "--json", ...flags]).json,
  );
  expect([whole.pages, shown.pages]).toEqual([3, 2]);
  const wordsIn = (name) => {
    const file = unpacked(readFileSync(path(`${name}.pptx`)));
    const pptx = Object.keys(file.parts)
      .filter((part) => part.endsWith(".xml"))
      .map((part) => textIn(all("a:p", file.tree(part))));
    const pdf = execFileSync("pdftotext", [path(`${name}.pdf`), "-"], { encoding: "utf8" });
    return [read(`${name}.html`), pptx.join(), pdf, read(`${name}-svg/manifest.json`)].map((text) =>
      [...new Set(text.match(/Hidden|Whisper|Nudge|Open/g))].sort().join(),
    );
  };
  expect(wordsIn("a-slides")).toEqual([
    "Hidden,Nudge,Open,Whisper",
    "Hidden,Nudge,Open,Whisper",
    "Hidden,Open",
    "Hidden,Open",
  ]);
  expect(wordsIn("a-slides-audience")).toEqual(["Open", "Open", "Open", "Open"]);
});

test("pictures are named by number and title, and those of a deck that shrank are removed, but none of the user's", () => {
  const titled = (...titles) => deckOf(titles.map((title) => `Layout: statement\nSlide-Title: ${title}`));
  const { run, path, read, write } = workspace({
    "a-brief.md": titled("Two districts lose more", "渡轮 / ../准点", "Größe?"),
  });
  run(["render", "a-brief.md", "--to", "png,svg"]);
  expect(JSON.parse(read("a-slides-png/manifest.json")).slides).toEqual([
    { order: 1, title: "Two districts lose more", layout: "statement", file: "01-two-districts-lose-more.png" },
    { order: 2, title: "渡轮 / ../准点", layout: "statement", file: "02-渡轮-准点.png" },
    { order: 3, title: "Größe?", layout: "statement", file: "03-größe.png" },
  ]);
  expect(
    ["png/03-größe.png", "svg/03-größe.svg"].map((name) => imageSize(readFileSync(path(`a-slides-${name}`)))),
  ).toMatchObject([
    { width: 1600, height: 900 },
    { width: 1280, height: 720 },
  ]);
  write("a-slides-png/09-mine.png", "mine");
  write("a-brief.md", titled("Only"));
  run(["render", "a-brief.md", "--to", "png", "--scale", "2"]);
  expect([readdirSync(path("a-slides-png")).sort(), existsSync(path("a-slides-svg/03-größe.svg"))]).toEqual([
    ["01-only.png", "09-mine.png", "manifest.json"],
    true,
  ]);
  expect(imageSize(readFileSync(path("a-slides-png/01-only.png"))).width).toBe(2560);
});

test("the PDF is vector, with a page and a bookmark for each slide, selectable text and links", () => {
  const { run, path } = workspace();
  const [{ path: pdf }] = run(["render", EXAMPLE, "--to", "pdf", "--out", path(), "--json"]).json.files;
  const poppler = (program, ...args) => execFileSync(program, args, { encoding: "utf8", cwd: path() });
  const titles = [...readFileSync(EXAMPLE, "utf8").matchAll(/^## Slide \d+: (.*)/gm)].map(([, title]) =>
    title.toLowerCase(),
  );
  const xml = poppler("pdftohtml", "-xml", "-i", "-stdout", pdf);
  expect(
    [...xml.matchAll(/<item page="(\d+)">(.*)</g)].map(
      ([, page, title]) => `${page} ${title.replace(/\s/g, " ").toLowerCase()}`,
    ),
  ).toEqual(titles.map((title, index) => `${index + 1} ${title}`));
  expect(poppler("pdfinfo", pdf)).toMatch(new RegExp(`Pages: +${titles.length}\\n[^]*960 x 540`));
  expect([poppler("pdfinfo", "-url", pdf), poppler("pdftotext", pdf, "-")]).toEqual([
    expect.stringContaining("https://example.org/alder/audit"),
    expect.stringContaining("Hollow sensors"),
  ]);
  expect(poppler("pdfimages", "-list", pdf).trim().split("\n")).toHaveLength(2);
});

test("a slide that does not fit stops the render, and nothing is written", () => {
  const { run, path } = workspace({
    "a-brief.md": deckOf(
      `Layout: bullets\nBullets:${"\n  - The ferry leaves the pier on time in any weather at all, and is back by noon".repeat(30)}`,
    ),
  });
  const { status, json } = run(["render", "a-brief.md", "--to", "pptx", "--json"]);
  expect([status, json.e, readdirSync(path())]).toEqual([
    1,
    expect.stringContaining("a-brief.md:12: Bullets does not fit"),
    ["a-brief.md"],
  ]);
});

test("four quadrants are two by two, also the second time, and Highlight picks the stressed one", async () => {
  const quadrants = `Layout: four-quadrants\nHighlight: d${[..."abcd"].map((name, index) => `\nQ${index + 1}: {Label: ${name}, Sublabel: More words}`).join("")}`;
  const { scene, findings } = await examined(deckOf([quadrants, quadrants]), undefined, "signal");
  const { style, children } = [...walk(scene.deck.pages[1].node)].find(({ role }) => role === "list");
  expect([style.columns, children.map(({ surface }) => !!surface)]).toEqual([
    [1, 1],
    [false, false, false, true],
  ]);
  expect(findings.map(({ rule }) => rule)).not.toContain("highlight-absent");
});

test("Highlight picks a diagram's stressed box", async () => {
  const { scene } = await examined(
    deckOf("Layout: diagram\nHighlight: Pier\nDiagram: |\n  graph LR\n  a --> b[Pier] --> c"),
  );
  expect([...walk(scene.root)].filter(({ surface }) => surface === "accent").flatMap(textsOf)).toEqual(["Pier"]);
});

test.each([
  ["数十条航线，", "当作一条来管理"],
  ["我们的渡轮", "每天从北码头", "准时开往小岛"],
])("a Chinese title breaks between its clauses or words, and can be searched for in the PDF: %s", (...lines) => {
  const { run, path } = workspace({
    "a-brief.md": deckOf(`Layout: title-slide\nTitle: ${lines.join("")}`, "language: zh"),
  });
  run(["render", "a-brief.md", "--to", "pdf", "--aspect-ratio", "4:3"]);
  expect(
    execFileSync("pdftotext", [path("a-slides.pdf"), "-"], { encoding: "utf8" })
      .trim()
      .split(/\n+/),
  ).toEqual(lines);
});

test("preview draws one slide at full size, and says which there are", () => {
  const { run } = workspace({ "a-brief.md": deckOf(["Layout: statement", "Layout: divider"]) });
  const [one, none] = ["2", "3"].map((number) => run(["preview", "a-brief.md", "--slide", number, "--json"]));
  expect([imageSize(readFileSync(one.json.files[0].path)).width > 1280, none.status, none.json.e]).toEqual([
    true,
    2,
    expect.stringContaining("from 1 to 2"),
  ]);
});

test("a title that is taken from the heading has composed accents and no terminal codes", async () => {
  const brief = deckOf("Layout: statement").replace(
    /## Slide 1.*/,
    "## Slide 1: Die Fa\u0308hre \u001B[1mfährt\u001B[0m",
  );
  expect((await examined(brief.replace(/Slide-Title:.*/, ""))).scene.deck.pages[0].title).toBe("Die Fähre fährt");
});
