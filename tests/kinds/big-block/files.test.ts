import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { readText } from "../../../scripts/base/read-text.ts";
import { render } from "../../../scripts/verbs/render.ts";
import { BIG_BLOCK, drafted, draftedModel } from "../../support/big-blocks.ts";
import { launch } from "../../support/browser.ts";
import { excalidrawIn, sceneFaults } from "../../support/excalidraw.ts";
import { all, convertToPdf, sdkErrors, textIn, unpacked, wordsByPage } from "../../support/office.ts";
import { workspace } from "../../support/workspace.ts";

const example = readText(BIG_BLOCK);
const fileOf = async (brief, format, options = {}) =>
  (await render(brief, { to: [format], out: workspace().path(), ...options })).files[0].path;
const sceneOf = async (brief, options?) => JSON.parse(readFileSync(await fileOf(brief, "excalidraw", options), "utf8"));

describe("in Excalidraw", async () => {
  const browser = await launch();
  const draw = await excalidrawIn(browser);
  afterAll(() => browser.close());

  test.each([
    ["editorial", { solutions: 9, chains: 6, changes: 5, links: 2 }],
    ["signal", { solutions: 15, chains: 12, changes: 20, lowest: 3.1, language: "de" }],
    ["boardroom", { solutions: 40, chains: 12, changes: 20 }],
  ])("its own renderer keeps all text in its shapes: %s", async (theme, shape) => {
    const scene = await sceneOf((await draftedModel(shape)).file, { theme });
    const { inks, fonts } = await draw(scene, 800);
    expect([fonts.includes("Nunito"), inks.length > shape.solutions * 7, sceneFaults(scene, inks)]).toEqual([
      true,
      true,
      [],
    ]);
  });

  test("the measuring would notice a line that was not wrapped", async () => {
    const scene = await sceneOf(example);
    const wrapped = scene.elements.find(({ text }) => text?.includes("Wind machines that") && text.includes("\n"));
    wrapped.text = wrapped.originalText;
    expect(sceneFaults(scene, (await draw(scene, 400)).inks)).toContain(`leaves its shape: ${wrapped.text}`);
  });

  test("a block is one group with all that it says, apart from its tier's, and arrows bind to it", async () => {
    const { elements } = await sceneOf(example);
    const wordsIn = (group) =>
      elements.filter(({ groupIds, text }) => text && groupIds.includes(group)).map((one) => one.originalText);
    const block = elements.find(({ id }) => id === "st-002");
    expect(block.groupIds).toEqual(["group-st-002"]);
    expect(wordsIn("group-st-002")).toEqual([
      "#2",
      "Software",
      "4.4",
      "Night alerts for the duty crew",
      "Portfolio gap",
      "Wave 1",
      "A",
      "C",
      "2 paths",
    ]);
    expect(block.boundElements.map(({ type }) => type)).toEqual(["arrow", "arrow", "arrow"]);
    for (const group of ["tier-1", "banner", "paths", "process-changes", "foundations", "roadmap", "legend"])
      expect(wordsIn(`group-${group}`), group).not.toEqual([]);
  });

  test("the same brief gives the same bytes, and another solution changes no other's ids or seeds", async () => {
    expect(await sceneOf(example)).toEqual(await sceneOf(example));
    const seeds = async (rows) =>
      (await sceneOf((await drafted("t.csv", `Name,Score\n${rows}Store,3`)).file)).elements
        .filter(({ groupIds }) => groupIds.includes("group-store"))
        .map(({ id, seed }) => `${id} ${seed}`);
    const alone = await seeds("");
    expect([alone.length > 8, await seeds("Portal,5\n")]).toEqual([true, alone]);
  });

  test("a file that someone has rearranged is not overwritten", async () => {
    const out = workspace().path();
    const first = await fileOf(example, "excalidraw", { out });
    writeFileSync(first, "edited");
    expect([await fileOf(example, "excalidraw", { out }), readFileSync(first, "utf8")]).toEqual([
      first.replace(".excalidraw", "-2.excalidraw"),
      "edited",
    ]);
  });
});

test("the PDF has the true size of its paper, and its words", async () => {
  const path = await fileOf(example, "pdf", { canvasSize: "A2" });
  expect(execFileSync("pdfinfo", [path], { encoding: "utf8", stdio: "pipe" })).toMatch(
    /Pages: +1\n[\s\S]*Page size: +168[34]\.\d+ x 119[01]\.\d+/,
  );
  expect(wordsByPage(path)[0].map(({ text }) => text)).toEqual(expect.arrayContaining(["packhouse", "4.7", "Roadmap"]));
});

test("PowerPoint gets one slide of grouped shapes and attached connectors, which the SDK and LibreOffice accept", async () => {
  const path = await fileOf(example, "pptx");
  const { parts, tree } = unpacked(readFileSync(path));
  const slide = tree("ppt/slides/slide1.xml");
  expect(Object.keys(parts).filter((name) => /slides\/slide|media/.test(name))).toEqual(["ppt/slides/slide1.xml"]);
  expect([all("a:stCxn", slide).length, all("a:endCxn", slide).length]).toEqual([7, 7]);
  const block = all("p:grpSp", slide).find((group) => all("p:cNvPr", group)[0].attribs.name === "st-002");
  expect(textIn(block)).toMatch(/#2.*4\.4.*Night alerts.*Portfolio gap/);
  expect(sdkErrors(path)).toEqual([]);
  convertToPdf([path]);
  expect(
    wordsByPage(path.replace(/pptx$/, "pdf")).map((words) => words.some(({ text }) => text === "packhouse")),
  ).toEqual([true]);
});
