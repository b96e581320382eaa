import { statSync } from "node:fs";
import { basename } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { STORIES } from "../../evals/fixtures.ts";
import { packageFile } from "../../scripts/base/package-files.ts";
import { readText } from "../../scripts/base/read-text.ts";
import { make } from "../../scripts/verbs/draft.ts";
import { render } from "../../scripts/verbs/render.ts";
import { axeViolations, launch, layoutFaults, open } from "../support/browser.ts";
import { briefOf, THEMES, workspace } from "../support/workspace.ts";

const BRIEFS = [packageFile("libraries/examples/web-brief.md"), packageFile("tests/fixtures/charts-brief.md")];
// Both sides of each breakpoint, and the ends.
const WIDTHS = [360, 500, 719, 720, 1079, 1080, 1440, 1920];

const browser = await launch();
afterAll(() => browser.close());

async function pageOf(path, theme?, options?) {
  const settings = { as: "web", theme, out: workspace().path() };
  const { files } = await (STORIES.includes(path) ? make : render)(readText(path), settings);
  return { ...(await open(browser, files[0].path, options)), bytes: statSync(files[0].path).size };
}
const pageFrom = (sections, options?) =>
  pageOf(workspace({ "b.md": briefOf(sections) }).path("b.md"), undefined, options);

describe.each(THEMES)("in %s", (theme) => {
  // The briefs have every block; the stories add real words, for which one theme each is enough.
  const stories = STORIES.filter((_, index) => THEMES[index % THEMES.length] === theme);
  test.each([...BRIEFS, ...stories].map((path) => [basename(path), path]))(
    "%s fits, is accessible and asks for nothing",
    async (name, path) => {
      const { page, requests, bytes } = await pageOf(path, theme);
      const faults = [];
      for (const width of WIDTHS) {
        faults.push(...(await layoutFaults(page, width)));
        if (width === 360 || width === 1440) faults.push(...(await axeViolations(page)));
      }
      expect([faults, requests]).toEqual([[], []]);
      if (name !== "tea-cooperative.md") expect(bytes).toBeLessThan(400_000);
      await page.close();
    },
  );
});

test("the layout probe does find faults", async () => {
  const { page } = await pageFrom("type: hero\nheadline: A long headline that must wrap\nsubline: Words");
  await page.addStyleTag({ content: "h1{white-space:nowrap!important;margin-bottom:-60px!important}" });
  expect((await layoutFaults(page, 360)).join()).toMatch(/scrolls sideways.*outside its box.*overlap/);
});

test("a user's pale theme is accessible too", async () => {
  const theme = workspace({
    "t.md": "## Colors\n- Accent: #FFE45C\n- Background: #EEF3E8\n- Text Muted: #AAB0A5",
  }).path("t.md");
  expect(await axeViolations((await pageOf(BRIEFS[0], theme)).page)).toEqual([]);
});

test("with scripts off the page has its structure, and every link leads somewhere", async () => {
  const { page } = await pageOf(BRIEFS[0], "editorial", { javaScriptEnabled: false });
  const count = (selector) => page.locator(selector).count();
  expect(
    await Promise.all(
      ["h1", "main > section", "script", "table th[scope=col]", "figure blockquote", "ol > li", "header a.button"].map(
        count,
      ),
    ),
  ).toEqual([1, 19, 0, 3, 2, 3, 1]);
  expect(await page.locator("sup a").getAttribute("href")).toBe("https://example.org/alder/audit");
  expect(await page.locator('meta[property="og:title"]').getAttribute("content")).toBe(await page.title());
  for (const link of await page.locator("a").all()) {
    const href = await link.getAttribute("href");
    expect(href.startsWith("https://") || (await count(href)) === 1, href).toBe(true);
  }
  await page.setViewportSize({ width: 360, height: 700 });
  await page.locator("summary").click();
  expect(await page.locator("details a").first().isVisible()).toBe(true);
});

test("a call with no address is words at the end, and leads there from the top", async () => {
  const { page } = await pageFrom([
    "type: hero\nheadline: A\ncta_text: Call us",
    "type: cta\nheadline: B\ncta_text: Call us\ncta_url: javascript:alert(1)",
  ]);
  expect(await page.$$eval("a", (links) => links.map((link) => link.getAttribute("href")))).toEqual([
    "#section-2",
    "#section-2",
  ]);
  expect(await page.locator("#section-2").innerText()).toContain("Call us");
});

test("markup stays text in every field", async () => {
  const hostile = `</style></title><img src=x onerror="hasRun=1"> & <script>hasRun=1</script>`;
  const quoted = JSON.stringify(hostile);
  const { page, requests } = await pageFrom([
    `type: hero\nheadline: ${quoted}\nsubline: "[Go](javascript:hasRun=1)"`,
    `type: chart\nsection_label: ${quoted}\nheadline: H\nchart_type: bar\nunit: ${quoted}\ncategories: [${quoted}]\nseries:\n  - values: [1]`,
    `type: code\nheadline: H\ncode_language: ${quoted}\ncode: ${quoted}\nsource: '[a](https://example.org/"onclick="hasRun=1)'`,
  ]);
  expect([
    await page.evaluate("globalThis.hasRun"),
    await page.locator("img, script, [onclick], [href^=javascript]").count(),
    requests,
  ]).toEqual([undefined, 0, []]);
  expect([await page.title(), await page.locator("h1").textContent(), await page.locator("pre").textContent()]).toEqual(
    [hostile, hostile, hostile],
  );
});

test("motion stops for those who ask, and print drops the navigation", async () => {
  const { page } = await pageOf(BRIEFS[0]);
  const animation = () => page.$eval("h1", (heading) => getComputedStyle(heading).animationName);
  expect(await animation()).toBe("none");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect([await animation(), await page.locator("header > div > div nav").first().isVisible()]).toEqual([
    "settle",
    true,
  ]);
  await page.emulateMedia({ media: "print" });
  expect(await page.locator("header nav:visible").count()).toBe(0);
});

test("Chinese is drawn in the embedded fonts alone", async () => {
  const { page } = await pageOf(
    STORIES.find((path) => path.includes("tea")),
    "signal",
  );
  const session = await page.context().newCDPSession(page);
  const { root } = await session.send("DOM.getDocument");
  await session.send("CSS.enable");
  const { nodeId } = await session.send("DOM.querySelector", { nodeId: root.nodeId, selector: "h1" });
  const { fonts } = await session.send("CSS.getPlatformFontsForNode", { nodeId });
  expect([...new Set(fonts.map((font) => font.isCustomFont))]).toEqual([true]);
});
