// Each entry of the table, drawn by us and by Chromium from the same source.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { examine } from "../../scripts/verbs/examine.ts";
import { write } from "../../scripts/writers/writers.ts";
import { launch, open } from "../support/browser.ts";
import { designedOf } from "../support/designs.ts";
import { unmatchedPixels } from "../support/likeness.ts";
import { workspace } from "../support/workspace.ts";
import { FIXTURES, SHARED, SHEET } from "./fixtures.ts";

const TILE = { width: 160, height: 120 };
const PER_SLIDE = 48;
/** A word has several hundred. */
const ALLOWED = 30;

const sections = Array.from({ length: Math.ceil(FIXTURES.length / PER_SLIDE) }, (_, slide) => {
  const tiles = FIXTURES.slice(slide * PER_SLIDE, (slide + 1) * PER_SLIDE).map(
    ({ html }, index) =>
      `<div class="tile" style="left:${(index % 8) * TILE.width}px;top:${Math.floor(index / 8) * TILE.height}px">${html}</div>`,
  );
  return `<section class="slide">${slide ? "" : SHARED}\n${tiles.join("\n")}</section>`;
});

const scratch = workspace({ "brief.md": designedOf(sections, { css: SHEET }) });
const counts = { png: [], html: [], blind: [] };
const browser = await launch();
const findings = [];

beforeAll(async () => {
  const examined = await examine(scratch.open("brief.md"), {});
  findings.push(...examined.findings);
  const pictures = await write(examined.scene, "png", { scale: 1 });
  const [{ bytes }] = await write(examined.scene, "html");
  scratch.write("ours.html", bytes);
  // Chromium gets the source as it was written, with the same font files.
  const fonts = bytes
    .toString()
    .match(/@font-face\{[^}]*\}/g)
    .join("");
  scratch.write(
    "source.html",
    `<!doctype html><html lang="en"><meta charset="utf-8"><style>${fonts}${SHEET}</style>${sections.join("")}`,
  );
  const shots = async (name, selector, css = "") => {
    const { page } = await open(browser, scratch.path(name), {
      viewport: { width: 1280, height: 720 },
      javaScriptEnabled: name !== "ours.html",
    });
    if (css) await page.addStyleTag({ content: css });
    const all = [];
    for (const slide of await page.locator(selector).all()) all.push(await slide.screenshot());
    await page.close();
    return all;
  };
  const theirs = await shots("source.html", "section.slide");
  const unlettered =
    "*,::before,::after,::marker{-webkit-text-fill-color:#0000!important;-webkit-text-stroke-width:0!important;text-shadow:none!important}text,tspan{fill:none!important}[style*='clip:text']{background:none!important}";
  const others = {
    png: pictures.map((picture) => picture.bytes),
    html: await shots("ours.html", "[data-slide]"),
    blind: await shots("source.html", "section.slide", unlettered),
  };
  const judge = await browser.newPage();
  for (const [index, picture] of theirs.entries()) {
    for (const [name, own] of Object.entries(others))
      counts[name].push(...(await unmatchedPixels(judge, [picture, own[index]], TILE)));
  }
}, 300_000);
afterAll(() => browser.close());

const failing = (all, isWrong) =>
  FIXTURES.flatMap(({ entry }, index) => (isWrong(all[index]) ? `${index} ${entry} (${all[index]})` : []));

describe("every entry of the table", () => {
  test("is accepted", () =>
    expect(
      findings
        .filter(({ rule }) => /^(?:markup|font|glyph|image)-/.test(rule))
        .map(({ line, message }) => `${line} ${message}`),
    ).toEqual([]));
  test("is drawn as Chromium draws it", () => expect(failing(counts.png, (count) => !(count <= ALLOWED))).toEqual([]));
  test("looks the same in the HTML that we write", () =>
    expect(failing(counts.html, (count) => !(count <= ALLOWED))).toEqual([]));
  test("would fail if its text were invisible", () =>
    expect(failing(counts.blind, (count) => !(count > ALLOWED))).toEqual([]));
});
