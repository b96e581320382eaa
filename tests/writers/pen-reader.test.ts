import { beforeAll, describe, expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { shownChildren } from "../../scripts/scene/takumi.ts";
import { likeness, readByOpenPencil, strays, undrawn } from "../support/pen.ts";
import { STORYBOARD } from "../support/posters.ts";
import { EXAMPLE, examinedFile } from "../support/slides.ts";
import { briefOf, examined, workspace } from "../support/workspace.ts";

const AWKWARD = briefOf(
  [
    "type: hero\nheadline: 渡轮让港口的时刻表更可靠，乘客不再等待\nsubline: $--accent",
    `type: stat-row\nheadline: Überfahrt\nstats:\n  - {number: $40, label: 电动化}\n  - {number: "$7<sup>[4](https://example.org/a)</sup>", label: Größe}`,
  ],
  "language: zh",
);
const SCALE = 0.25;
const CASES = {
  "the example page": () => examinedFile(packageFile("libraries", "examples", "web-brief.md"), "editorial"),
  "the example deck": () => examinedFile(EXAMPLE, "signal"),
  "Chinese, and dollars": () => examined(AWKWARD, undefined, "boardroom"),
  "the example posters": () => examinedFile(STORYBOARD, "editorial"),
};

const letters = (text) => text.replace(/\[\d+\]|[\s\u00AD\u200B]/g, "").toUpperCase();
const shown = (node) => [node, ...shownChildren(node, 1280).flatMap(shown)];
const wordsOf = ({ runs }) => runs.map((run) => (run.cite ? "" : run.text)).join("");

let [scenes, read] = [];
beforeAll(async () => {
  scenes = await Promise.all(Object.values(CASES).map(async (examine) => (await examine()).scene));
  read = await readByOpenPencil(scenes, workspace().path(), SCALE);
});

describe.each(Object.keys(CASES).map((name, index) => [name, index]))("OpenPencil on %s", (_, index) => {
  const pages = () => (scenes[index].deck?.pages.map(({ node }) => node) ?? [scenes[index].root]).map(shown);

  test("has every text, in order", () => {
    expect(read[index].frames.map(({ texts }) => texts.map(({ text }) => letters(text)))).toEqual(
      pages().map((nodes) => nodes.filter((node) => node.type === "text").map((node) => letters(wordsOf(node)))),
    );
  });

  test("sets each text inside its frames", () => {
    expect(read[index].frames.flatMap(({ texts }) => strays(texts))).toEqual([]);
  });

  test("draws each text", async () => {
    expect((await Promise.all(read[index].frames.map((frame) => undrawn(frame, SCALE)))).flat()).toEqual([]);
  });

  test("draws what our PNG shows", async () => {
    for (const [page, { ours, theirs }] of read[index].frames.entries()) {
      // The reader paints an image fill black.
      const hasImage = pages()[page].some((node) => node.type === "image");
      const least = !hasImage ? 0.9 : scenes[index].deck ? 0.65 : 0.85;
      expect(await likeness(ours, theirs), `frame ${page + 1}`).toBeGreaterThan(least);
    }
  });
});

test("a text that starts with a dollar stays text", () => {
  const texts = read[2].frames[0].texts.map(({ text }) => text);
  expect(texts).toEqual(expect.arrayContaining(["\u200B$--accent", "\u200B$40"]));
});

test("the comparison tells one slide from another", async () => {
  const { frames } = read[1];
  expect(await likeness(frames[2].ours, frames[4].theirs)).toBeLessThan(0.9);
});
