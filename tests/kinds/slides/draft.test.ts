import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { STORIES } from "../../../evals/fixtures.ts";
import { packageFile } from "../../../scripts/base/package-files.ts";
import { readText } from "../../../scripts/base/read-text.ts";
import { wordCount } from "../../../scripts/text/words.ts";
import { draft } from "../../../scripts/verbs/draft.ts";
import { examine } from "../../../scripts/verbs/examine.ts";
import { textsOf } from "../../support/slides.ts";
import { THEMES, workspace } from "../../support/workspace.ts";

async function drafted(story, options = {}) {
  const { open } = workspace({ "story.md": story });
  const result = await draft(open("story.md"), { as: "slides", ...options });
  const { scene, parts } = await examine(readText(result.brief), {});
  const pages = scene.deck.pages.map(({ title, layout, node, notes }) => ({
    ...{ title, layout, texts: textsOf(node) },
    notes: notes.map(({ runs }) => runs.map(({ text }) => text).join("")).join("\n"),
  }));
  return { result, parts, pages, rules: result.findings.map(({ rule }) => rule) };
}

describe("from prose", () => {
  test.each(STORIES)("story %# gives a traced deck of few words that fits in every theme", async (path) => {
    const { result, parts, pages } = await drafted(readFileSync(path, "utf8"));
    expect([result.ok, result.integrity, pages[0].layout, pages.length <= 15]).toEqual([
      true,
      "passed",
      "title-slide",
      true,
    ]);
    const bullets = parts.flatMap(({ block }) => block.bullets ?? block.prose?.bullets ?? []);
    expect(bullets.filter(({ text }) => wordCount(text) > 10)).toEqual([]);
    expect(pages.filter(({ notes }) => notes).length).toBeGreaterThan(pages.length / 2);
    for (const theme of THEMES) expect((await examine(readText(result.brief), { theme })).fit.cuts).toEqual([]);
  });

  test("a long item is cut to its main clause, and the notes have it whole", async () => {
    const items = [
      "The crew checked every lifejacket each morning, which takes longer in the winter than anyone would like to admit.",
      "The skipper logged each crossing by hand; the office copies the log into its own books at the end of the week.",
      "The cook served soup on every trip, although the galley is too small for more than a single pot at a time.",
    ];
    const { pages } = await drafted(
      `# The ferry\n\nThe ferry links the island to the town, and has done so for as long as anyone remembers.\n\n## The crew keeps the boat running\n\n${items.map((item) => `- ${item}`).join("\n")}\n\n## Outlook\n\nWe ask the board to keep the crew as it is.`,
    );
    const list = pages.find(({ layout }) => layout === "bullets");
    expect(list.texts).toEqual(
      expect.arrayContaining(["The crew checked every lifejacket each morning", "The cook served soup on every trip"]),
    );
    for (const item of items) expect(list.notes).toContain(item);
  });

  const chapter = (name, index) =>
    `### The ${name} yard repairs boats faster\n\nThe ${name} yard has learned a great deal about old hulls since it opened its doors. Its crew now finishes a refit well before the season starts, and owners come from far away to book it.\n\n| Job at ${name} | Days |\n| --- | --- |\n| Paint | ${index + 11} |\n| Weld | ${index + 31} |\n| Rig | ${index + 51} |\n`;
  const yards = "north south east west upper lower inner outer old new".split(" ").map(chapter);
  const LONG = `# The yards\n\nThe yards of the coast have changed more in the last years than in the century before.\n\n## Mainland\n\n${yards.slice(0, 5).join("\n")}\n## Islands\n\n${yards.slice(5).join("\n")}`;

  test("a long deck has dividers between its parts, within the limit", async () => {
    const { pages } = await drafted(LONG);
    expect([pages.length, pages.filter(({ layout }) => layout === "divider").map(({ title }) => title)]).toEqual([
      15,
      ["Mainland", "Islands"],
    ]);
    expect((await drafted(LONG, { maxSlides: 6 })).pages).toHaveLength(6);
  });

  test("Mermaid is drawn where it can be, and never put on a slide where it cannot; citations end in references", async () => {
    const story = (mermaid) =>
      `# The ferry\n\nThe ferry sails every day of the year in any weather.[1](https://example.org/a)\n\n## Power flows from the shore\n\nThe pier stores power between one crossing and the next.\n\n\`\`\`mermaid\n${mermaid}\n\`\`\`\n`;
    const [good, bad] = await Promise.all(
      ["graph LR\nGrid --> Pier", "sequenceDiagram\nGrid->>Pier: Go"].map((source) => drafted(story(source))),
    );
    expect(good.pages.map(({ layout }) => layout)).toEqual(["title-slide", "diagram", "closing-slide", "references"]);
    expect([bad.result.ok, JSON.stringify(bad.pages).includes("->>")]).toEqual([true, false]);
  });
});

describe("from a deck", () => {
  const MARP = readFileSync(packageFile("tests", "fixtures", "harbour-marp.md"), "utf8");

  test("Marp's slides, order, words and notes are kept; what does not fit or cannot be drawn is warned of", async () => {
    const { pages, result, rules } = await drafted(MARP);
    expect(pages.map(({ layout }) => layout).join(" ")).toBe(
      "title-slide bullets text two-columns-equal divider table code diagram statement quote bullets bullets closing-slide",
    );
    const kept = JSON.stringify(pages).toLowerCase();
    const words = MARP.split("_class: lead")[1]
      .replace(/\]\(.*\)|```\w+|graph LR|\w+(?=\[)/g, "")
      .toLowerCase()
      .match(/[a-z]{3,}/g);
    expect(words.filter((word) => !kept.includes(word))).toEqual([]);
    expect([pages[1].notes, pages[11].title]).toEqual([
      "Fuel cost £2.4 million. Pause here.",
      "Everything that the yard must do (continued)",
    ]);
    expect([result.ok, result.integrity, rules]).toEqual([
      true,
      "passed",
      expect.arrayContaining(["slide-split", "draft-omitted"]),
    ]);
  });

  test.each([
    [
      "Slidev",
      "---\ntheme: seriph\nlayout: cover\n---\n# A\n---\nlayout: two-cols\nclass: px\n---\n# B\n\n<v-clicks>\n\n- one\n\n</v-clicks>\n\n<!--\nsay\n-->\n---\n# C\n- two",
    ],
    ["reveal.js", "# A\n\n---\n\n# B\n\n- one\n\nNote: say\n\n---\n\n# C\n\n- two"],
    ["headings", "# A\n\n## B\n\n- one\n\nSpeaker notes: say\n\n## C\n\n- two"],
    ["numbered headings", "## Slide 1: A\n\n## Slide 2: B\n\n- one\n\n<!-- say -->\n\n## Slide 3 – C\n\n- two"],
    ["headingDivider", "---\nmarp: true\nheadingDivider: 1\n---\n# A\n# B\n- one\n<!-- say -->\n# C\n- two\n"],
  ])("an outline for %s", async (_, story) => {
    const { pages } = await drafted(story);
    expect(
      pages.map(({ title, texts, notes }) => [title, texts.filter((text) => /^[a-z]/.test(text)).join(), notes].join()),
    ).toEqual(["A,,", "B,one,say", "C,two,"]);
  });

  test("however many slides it has, they stay", async () => {
    const titles = Array.from({ length: 60 }, (_, index) => `Pier ${index + 1}`);
    const { pages } = await drafted(titles.map((title) => `# ${title}\n\n- Moor here\n`).join("\n---\n\n"));
    expect(pages.map(({ title }) => title)).toEqual(titles);
  });

  test.each([
    [
      "a table",
      `| Pier | Boat |\n| - | - |\n${Array.from({ length: 40 }, (_, index) => `| w${index}x | Gull |`).join("\n")}`,
    ],
    [
      "a listing",
      `\`\`\`js\n${Array.from({ length: 40 }, (_, index) => `moor("w${index}x", { at: "the long pier on the north side of the harbour" });`).join("\n")}\n\`\`\``,
    ],
    [
      "one paragraph",
      Array.from(
        { length: 40 },
        (_, index) => `The boat w${index}x leaves the pier on time in any weather at all, and is back by noon.`,
      ).join(" "),
    ],
    ["a nested list", Array.from({ length: 40 }, (_, index) => `${index % 4 ? "  " : ""}- w${index}x`).join("\n")],
  ])("%s that is too long goes on over more slides, whole and in order", async (_, content) => {
    const { pages, result, rules } = await drafted(
      `---\nmarp: true\n---\n# Start\n\n---\n\n# Long\n\n${content}\n\n---\n\n# End`,
    );
    expect(pages.flatMap(({ texts }) => texts.join(" ").match(/w\d+x/g) ?? [])).toEqual(
      Array.from({ length: 40 }, (_, index) => `w${index}x`),
    );
    expect([result.ok, rules.includes("slide-split")]).toEqual([true, true]);
  });

  test("a report with rules between its chapters is prose, unless the caller says otherwise", async () => {
    const story = readFileSync(STORIES[0], "utf8").replace(/^## /gm, "---\n\n## ");
    const [guessed, told] = await Promise.all([drafted(story), drafted(story, { outline: true })]);
    expect([guessed, told].map(({ pages }) => pages.some(({ notes }) => notes.includes("WHAT YOU SAY")))).toEqual([
      true,
      false,
    ]);
  });
});
