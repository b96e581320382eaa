import { describe, expect, test } from "vitest";
import { packageFile } from "../../../scripts/base/package-files.ts";
import { readText } from "../../../scripts/base/read-text.ts";
import { walk } from "../../../scripts/scene/build.ts";
import { Typesetter, walkPlaced } from "../../../scripts/scene/typesetter.ts";
import { textOf } from "../../../scripts/text/runs.ts";
import { examine } from "../../../scripts/verbs/examine.ts";
import { carouselOf, examined } from "../../support/workspace.ts";

const EXAMPLE = readText(packageFile("libraries/examples/carousel-brief.md"));
const textsOn = (node) => walk(node).filter(({ type }) => type === "text");
const wordsOf = ({ runs }) => textOf(runs).replace(/\s/g, " ");
const placedPages = async ({ scene }) => {
  const typesetter = new Typesetter(scene.theme, "en");
  return Promise.all(scene.deck.pages.map(async ({ node }) => walkPlaced(await typesetter.place(node))));
};
const cardsOf = async (cards, front = "") => (await examined(carouselOf(cards, front))).scene.deck.pages;

describe.each([
  ["threads-4x5", "editorial", 1080, 1350, [60, 60, 60]],
  ["linkedin-square", "signal", 1080, 1080, [50, 60, 50]],
  ["tiktok-9x16", "boardroom", 1080, 1920, [240, 160, 480]],
  ["story-9x16", "signal", 1080, 1920, [250, 60, 340]],
  ["wide-16x9", "editorial", 1920, 1080, [60, 60, 60]],
])("%s in %s", (size, theme, width, height, [top, right, bottom]) => {
  test("holds every type, in type that a phone can show, clear of the edges", async () => {
    const result = await examine(EXAMPLE, { size: [size], theme });
    expect(result.findings.map(({ rule }) => rule)).toEqual(["card-count"]);
    expect(result.scene.deck).toMatchObject({ width, height });
    const texts = (await placedPages(result)).flat().filter(({ node }) => node.type === "text");
    const isOut = (text) =>
      text.x < 60 || text.y < top || text.x + text.width > width - right + 1 || text.y + text.height > height - bottom;
    expect(texts.length).toBeGreaterThan(150);
    expect(texts.filter((text) => isOut(text) || text.node.style.size < 24).map(({ node }) => wordsOf(node))).toEqual(
      [],
    );
  });
});

test("a hook keeps its author's lines, and a boxed word takes its full stop along", async () => {
  const [{ node }] = await cardsOf(
    "type: hook\nheadline: |\n  It is\n  never late.\nhighlight: [late]\nhighlight_style: box",
  );
  const lines = textsOn(node).filter(({ origin }) => origin);
  expect(lines.map(wordsOf)).toEqual(["It is", "never late."]);
  expect(lines[1].runs.filter(({ boxed }) => boxed).map(({ text }) => text)).toEqual(["late."]);
});

test("tag, counter, handle and address come from the front matter", async () => {
  const cards = ["hook", "body", "cta"].map((type) => `type: ${type}\nheadline: It sails`);
  const front = 'tag: Log\nhandle: "@ferry"\nurl: https://www.example.org/';
  const shown = async (more) => (await cardsOf(cards, front + more)).map(({ node }) => textsOn(node).map(wordsOf));
  expect(await shown("")).toEqual([
    ["Log", "01 / 03", "It sails", "@ferry"],
    ["Log", "02 / 03", "It sails", "@ferry", "example.org"],
    ["Log", "03 / 03", "It sails", "@ferry", "example.org"],
  ]);
  expect((await shown("\ncounter: false"))[0]).toEqual(["Log", "It sails", "@ferry"]);
});

test("features alternate the side of their photograph", async () => {
  const pages = await placedPages(
    await examined(carouselOf(Array(3).fill("type: feature\nheadline: It sails\nbody: Daily."))),
  );
  expect(pages.map((page) => page.find(({ node }) => node.type === "image").x < 200)).toEqual([true, false, true]);
});

test("steps, and figures in Chinese, are set alike whatever their words", async () => {
  const [steps, stats] = await cardsOf([
    "type: process\nheadline: It sails\nsteps: [{label: Go}, {label: Go on for a good deal longer than the other step does}]",
    "type: stats\nheadline: 茶\nstats: [{number: 4%, label: 损耗}, {number: 36元, label: 增收}]",
  ]);
  const looks = ({ node }, pattern) =>
    textsOn(node)
      .filter((text) => pattern.test(wordsOf(text)))
      .map(({ style }) => [style.font, style.weight]);
  for (const [first, second] of [looks(steps, /^Go/), looks(stats, /^(?:4%|36.?元)$/)]) expect(first).toEqual(second);
  expect(looks(stats, /^4%$/)).toHaveLength(1);
});

test("what does not fit is an error that names its size and says how much to cut", async () => {
  const items = "  - A rather long item that goes on and on for a while\n".repeat(14);
  const { findings } = await examined(
    carouselOf(`type: list\nheadline: It sails\nitems:\n${items}`, "size: [wide-16x9]"),
  );
  const [fit] = findings.filter(({ rule }) => rule === "fit");
  expect(fit).toMatchObject({ severity: "error", message: expect.stringContaining("wide-16x9") });
  expect(fit.message).not.toContain("too wide");
});

test("a glyph that we lack is a finding; emoji and Cyrillic are not, and a key cap is no figure", async () => {
  const { findings } = await examined(carouselOf("type: hook\nheadline: Паром 👩🏽‍💻 🇩🇪 1️⃣ ሰ"), "A ferry sails.");
  expect(findings.filter(({ rule }) => /glyph|figure/.test(rule)).map(({ message }) => message)).toEqual([
    "No font of the theme has ሰ.",
  ]);
});

test("a numbered list is set as large as the same list with ticks", async () => {
  const items = "headline: Two rules\nitems:\n- Every crossing starts on the full hour of the day\n- Bicycles go first";
  const [numbered, ticked] = (await cardsOf([`type: list\n${items}`, `type: checklist\n${items}`])).map(
    ({ node }) => textsOn(node).find((text) => wordsOf(text) === "Bicycles go first").style.size,
  );
  expect(numbered).toBe(ticked);
});
