import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { slidesFormat } from "../../../scripts/kinds/slides/schema.ts";
import { walk } from "../../../scripts/scene/build.ts";
import { textsIn } from "../../../scripts/scene/spill.ts";
import { Typesetter } from "../../../scripts/scene/typesetter.ts";
import { textOf } from "../../../scripts/text/runs.ts";
import { writeHtmlDeck } from "../../../scripts/writers/html/deck.ts";
import { launch, open, slideFaults } from "../../support/browser.ts";
import { arbitraryDeck, faultsOf, squeezed, textsOf } from "../../support/slides.ts";
import { deckOf, examined, SEEDED, THEMES, workspace } from "../../support/workspace.ts";

const browser = await launch();
afterAll(() => browser.close());

describe.each(THEMES)("%s", (theme) => {
  const briefs = fc.sample(arbitraryDeck, {
    seed: Number(process.env.FIT_SEED ?? SEEDED.seed) + THEMES.indexOf(theme),
    numRuns: 14,
  });

  test("every layout either has a fit error, or has every word inside its box and none overlapping", async () => {
    const [fitted, refused, faults] = [new Set(), new Set(), []];
    for (const [run, text] of briefs.entries()) {
      const { scene, parts, findings, fit } = await examined(text, undefined, theme);
      expect(findings.filter(({ severity, rule }) => severity === "error" && rule !== "fit")).toEqual([]);
      expect(findings.filter(({ rule }) => rule === "fit").length).toBe(fit.cuts.length);
      const typesetter = new Typesetter(scene.theme, scene.language);
      for (const [index, { node, layout }] of scene.deck.pages.entries()) {
        const { unit } = parts[index];
        const isRefused = fit.cuts.some(({ page }) => page === unit.line);
        (isRefused ? refused : fitted).add(layout);
        if (isRefused) continue;
        const drawn = squeezed(textsOf(node).join(""));
        const lost = unit.values.filter(({ kind, written }) => kind === "text" && !drawn.includes(squeezed(written)));
        const own = [...faultsOf(await typesetter.place(node)), ...lost.map(({ path }) => `lost: ${path}`)];
        faults.push(...own.map((fault) => `run ${run}, ${layout}: ${fault}`));
      }
    }
    expect(faults).toEqual([]);
    expect([...fitted].sort()).toEqual(Object.keys(slidesFormat.page.types).sort());
    expect(refused.size).toBeGreaterThan(5);
  });

  test("slides with a banner and full lists fit, and lists side by side stand level", async () => {
    const { scene, fit } = await examined(readFileSync("tests/fixtures/dense-brief.md", "utf8"), undefined, theme);
    const typesetter = new Typesetter(scene.theme, scene.language);
    const slides = await Promise.all(scene.deck.pages.map(({ node }) => typesetter.place(node)));
    expect([fit.cuts, slides.flatMap((placed) => faultsOf(placed))]).toEqual([[], []]);
    const at = (slide, words) => textsIn(slides[slide - 1]).find(({ node }) => textOf(node.runs) === words);
    const [first, last, detail] = ["Beteiligte klären", "Der Preis", "31 Monate Rückfluss"].map((one) => at(1, one));
    expect(Math.abs(last.x - first.x)).toBeLessThan(3);
    expect([last.y > first.y, Math.abs(detail.y - last.y) < 30]).toEqual([true, true]);
    expect(Math.abs(at(5, "Machbarkeitsnachweis").y - at(5, "Zentrale Auswertung").y)).toBeLessThan(2);
  });

  test("Chromium agrees about a sample", async () => {
    const { write, path } = workspace();
    for (const text of briefs.slice(0, Number(process.env.FIT_SAMPLE ?? 2))) {
      const { scene, parts, fit } = await examined(text, undefined, theme);
      const pages = scene.deck.pages.filter(
        (_, index) => !fit.cuts.some(({ page }) => page === parts[index].unit.line),
      );
      write("deck.html", await writeHtmlDeck({ ...scene, deck: { ...scene.deck, pages } }));
      const { page } = await open(browser, path("deck.html"));
      const faults = await slideFaults(page, scene.deck.width);
      expect(faults.map((fault) => `${pages[Number.parseInt(fault.slice(6), 10) - 1].layout} ${fault}`)).toEqual([]);
      await page.close();
    }
  });
});

describe("the more a slide holds", () => {
  const SENTENCE = "The ferry leaves the pier on time in any weather at all, and is back by noon";
  const listOf = (count) => `Layout: bullets\nBullets:${`\n  - ${SENTENCE}`.repeat(count)}`;
  const sizeOf = async (count) => {
    const { scene } = await examined(deckOf(listOf(count)));
    return [...walk(scene.root)].find(({ origin }) => origin?.name === "Bullets[1]").style.size;
  };

  test("the smaller its type, down to 20 px", async () => {
    const sizes = await Promise.all([2, 7, 11, 15].map(sizeOf));
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
    expect([sizes[0] > 26, sizes[3]]).toEqual([true, 20]);
  });

  test.each([97, 110, 131, 240])("%i marks beside their number leave the type at its full size", async (count) => {
    const stat = `Slide-Title: The ferry is checked far more often now than it ever was before\nSection-Label: Checks\nHero-Stat-Box: {Number: "${count}", Label: checks, Sublabel: "${SENTENCE}. ${SENTENCE}."}`;
    const { scene } = await examined(deckOf(`Layout: stat-card-with-context\n${stat}`), undefined, "editorial");
    expect([...walk(scene.root)].find(({ role }) => role === "heading").style.size).toBeGreaterThan(40);
  });

  const long = (count) => Array(count).fill("the ferry sails on").join(" ");
  test.each([
    ["Bullets", "items", 12, 24, listOf],
    [
      "Rows",
      "items",
      13,
      22,
      (count) => `Layout: table\nColumns: [Pier, Boat]\nRows:${"\n  - [North, Gull]".repeat(count)}`,
    ],
    ["Code", "lines", 11, 30, (count) => `Layout: code\nCode: |${`\n  ${SENTENCE}`.repeat(count)}`],
    [
      "DOES-Box.Text",
      "words",
      14,
      600,
      (count) =>
        `Layout: is-does-means\nIS-Box: A ferry\nMEANS-Box: Time\nDOES-Box:\n  Text: ${long(150).split(" ").slice(0, count).join(" ")}`,
    ],
  ])(
    "and at last %s is an error whose advice is enough, and not far too much",
    async (field, noun, line, count, slideOf) => {
      const errorsAt = async (size) =>
        (await examined(deckOf(slideOf(size)))).findings.filter(({ rule }) => rule === "fit");
      const [error] = await errorsAt(count);
      const cut = Number(new RegExp(`^Cut (\\d+) of its ${count} ${noun}`).exec(error.fix)?.[1]);
      expect([error.severity, error.line, error.message.split(" ")[0]]).toEqual(["error", line, field]);
      expect(await errorsAt(count - cut)).toEqual([]);
      expect(await errorsAt(count - Math.floor(cut / 2))).toHaveLength(1);
    },
  );
});
