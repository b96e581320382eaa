import { execFileSync } from "node:child_process";
import { afterAll, describe, expect, test } from "vitest";
import { write as writeAs } from "../../scripts/writers/writers.ts";
import { axeViolations, launch, open, slideFaults } from "../support/browser.ts";
import { DIAGRAMS, EXAMPLE, examinedFile } from "../support/slides.ts";
import { deckOf, examined, THEMES, workspace } from "../support/workspace.ts";

const browser = await launch();
afterAll(() => browser.close());
const { write, path } = workspace();
let files = 0;

async function opened(subject, options = {}) {
  const name = `deck-${files++}.html`;
  write(name, (await writeAs((await subject).scene, "html"))[0].bytes);
  return open(browser, path(name), options);
}
const example = examinedFile(EXAMPLE);
const COUNT = (await example).parts.length;
const shown = (page) =>
  page.locator("section.slide:visible").evaluateAll((all) => all.map((one) => Number(one.dataset.slide)));

describe.each(THEMES)("%s", (theme) => {
  test.each([EXAMPLE, DIAGRAMS])("every slide of %# fits, and axe finds nothing on any", async (brief) => {
    const { page, requests } = await opened(examinedFile(brief, theme));
    expect(await slideFaults(page)).toEqual([]);
    // Without the player's class all slides show at once.
    await page.evaluate(() => {
      document.body.className = "";
      for (const slide of document.querySelectorAll(".slide")) slide.inert = false;
    });
    expect([await axeViolations(page), requests]).toEqual([[], []]);
  });
});

test.each(["", "s", "o", "?"])("axe finds nothing after the key '%s'", async (key) => {
  const { page } = await opened(example);
  await page.keyboard.press("ArrowRight");
  await page.mouse.move(9, 9);
  if (key) await page.keyboard.press(key);
  expect(await axeViolations(page)).toEqual([]);
});

test("the keys turn slides, and the address and the progress bar follow", async () => {
  const { page } = await opened(example);
  const seen = [];
  for (const key of "ArrowLeft ArrowRight Space PageDown ArrowDown ArrowUp PageUp Shift+Space End ArrowRight ArrowLeft Home".split(
    " ",
  )) {
    await page.keyboard.press(key);
    const [number] = await shown(page);
    expect([new URL(page.url()).hash, await page.locator("progress").evaluate((bar) => bar.value)]).toEqual([
      `#${number}`,
      number,
    ]);
    seen.push(number);
  }
  expect(seen).toEqual([1, 2, 3, 4, 5, 4, 3, 2, COUNT, COUNT, COUNT - 1, 1]);
  await page.goto(page.url().replace("#1", "#7"));
  await page.reload();
  expect(await shown(page)).toEqual([7]);
});

test("a click, the wheel and a swipe turn one slide each", async () => {
  const { page } = await opened(example, { hasTouch: true });
  const session = await page.context().newCDPSession(page);
  const swipe = async (from, to) => {
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: from, y: 300 }] });
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: to, y: 300 }] });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  for (const [act, number] of [
    [() => page.mouse.click(1200, 100), 2],
    [() => page.mouse.wheel(0, 120), 3],
    [() => swipe(800, 400), 4],
    [() => swipe(400, 800), 3],
    [() => page.mouse.click(20, 100), 2],
  ]) {
    await act();
    await expect.poll(() => shown(page), { timeout: 10_000 }).toEqual([number]);
  }
});

test.each([
  ["16:9", 1920, 1080, [0, 0, 1920, 1080]],
  ["16:9", 1024, 768, [0, 96, 1024, 576]],
  ["16:9", 400, 825, [0, 300, 400, 225]],
  ["4:3", 1024, 768, [0, 0, 1024, 768]],
  ["4:3", 1600, 900, [200, 0, 1200, 900]],
])("a %s deck fills a window of %i by %i", async (aspectRatio, width, height, expected) => {
  const { page } = await opened(examined(deckOf("Layout: statement"), undefined, undefined, { aspectRatio }), {
    viewport: { width, height },
  });
  expect(Object.values(await page.locator(".slide").boundingBox()).map(Math.round)).toEqual(expected);
});

test("O shows every slide and a click picks one, ? lists the keys, F fills the screen", async () => {
  const { page } = await opened(example);
  await page.keyboard.press("o");
  expect(await shown(page)).toHaveLength(COUNT);
  await page.getByRole("button", { name: "5: The trial bought time" }).click();
  expect(await shown(page)).toEqual([5]);
  await page.keyboard.press("?");
  expect(await page.getByRole("dialog").innerText()).toContain("Presenter window");
  await page.keyboard.press("Escape");
  await page.keyboard.press("f");
  await expect.poll(() => page.evaluate(() => !!document.fullscreenElement), { timeout: 10_000 }).toBe(true);
});

test("S shows the notes in their two parts", async () => {
  const { page } = await opened(example);
  expect(await page.locator(".notes:visible").count()).toBe(0);
  await page.keyboard.press("S");
  expect(await page.locator(".notes:visible h3").allInnerTexts()).toEqual(["WHAT YOU SAY", "WHAT YOU NEED TO KNOW"]);
});

test("the presenter window has notes, the next slide and a timer, and both windows turn together", async () => {
  const { page } = await opened(example);
  const [presenter] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("p")]);
  await presenter.waitForSelector(".presenter");
  expect(presenter.url()).toMatch(/^file:/);
  await presenter.keyboard.press("ArrowRight");
  await expect.poll(() => shown(page), { timeout: 10_000 }).toEqual([2]);
  expect([await shown(presenter), await presenter.locator(".notes:visible").innerText()]).toEqual([
    [2, 3],
    expect.stringContaining("Frost took 23%"),
  ]);
  await page.keyboard.press("End");
  await expect.poll(() => shown(presenter), { timeout: 10_000 }).toEqual([COUNT]);
  await expect.poll(() => presenter.getByRole("timer").innerText(), { timeout: 10_000 }).not.toBe("00:00");
  expect(await axeViolations(presenter)).toEqual([]);
});

test.each([
  ["fade", "no-preference", "opacity"],
  ["slide", "no-preference", "translate"],
  ["none", "no-preference", undefined],
  ["slide", "reduce", undefined],
])("the transition %s, with %s for motion, moves %s", async (transition, reducedMotion, moved) => {
  const { page } = await opened(
    examined(deckOf(["Layout: statement", "Layout: divider"], `transition: ${transition}`)),
    { reducedMotion },
  );
  await page.waitForSelector(".moving");
  const moving = await page.evaluate(() => {
    dispatchEvent(new KeyboardEvent("keydown", { key: "End" }));
    return document
      .querySelector(".current .stage")
      .getAnimations()
      .map((animation) => animation.transitionProperty);
  });
  expect(moving.find((property) => property !== "visibility")).toBe(moved);
});

test("printing gives one slide a page, with its notes when they are shown", async () => {
  const notes = `Speaker-Notes: |${"\n  - The ferry leaves the pier on time in any weather at all.".repeat(30)}\n  - The last note.`;
  const { page } = await opened(
    examined(deckOf([`Layout: statement\nSlide-Title: First\n${notes}`, "Layout: divider\nSlide-Title: Second"])),
  );
  const printed = async () => {
    write("printed.pdf", await page.pdf({ preferCSSPageSize: true }));
    return execFileSync("pdftotext", [path("printed.pdf"), "-"], { encoding: "utf8" })
      .split("\f")
      .slice(0, -1);
  };
  const holds = (pages) => pages.map((text) => text.match(/First|Second|The last note/g).join());
  expect(holds(await printed())).toEqual(["First", "Second"]);
  await page.keyboard.press("s");
  expect(holds(await printed())).toEqual(["First,The last note", "Second"]);
});

test("without the script the slides are a list", async () => {
  const { page } = await opened(example, { javaScriptEnabled: false });
  expect(await page.locator("section.slide[data-slide]:visible").count()).toBe(COUNT);
});

test("markup in titles, notes, diagrams and code stays text", async () => {
  const words = `</script><img src=x onerror="window.ran=1"> & <h1>`;
  const slides = [
    `Layout: code\nSlide-Title: '${words}'\nCode-Language: html\nCode: '${words}'\nSpeaker-Notes: '${words}'`,
    `Layout: diagram\nDiagram: |\n  graph LR\n  A["${words.replaceAll('"', "#quot;")}"] --> B\n  click A call ran()`,
  ];
  const { page, requests } = await opened(examined(deckOf(slides, `title: '${words}'`)));
  const texts = await Promise.all(
    [".slide h2", "pre", ".notes", "[data-slide='2'] p"].map((selector) =>
      page.locator(selector).first().textContent(),
    ),
  );
  expect([texts, await page.evaluate(() => [globalThis.ran, document.images.length]), requests]).toEqual([
    Array(4).fill(words),
    [undefined, 0],
    [],
  ]);
});
