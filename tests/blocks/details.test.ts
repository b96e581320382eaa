import { afterAll, expect, test } from "vitest";
import { derivePalettes } from "../../scripts/theme/palette.ts";
import { write } from "../../scripts/writers/writers.ts";
import { axeViolations, launch, layoutFaults, open } from "../support/browser.ts";
import { briefOf, deckOf, examined, THEMES, workspace } from "../support/workspace.ts";

const browser = await launch();
afterAll(() => browser.close());

async function shown(brief, theme?) {
  const scratch = workspace({
    "page.html": (await write((await examined(brief, undefined, theme)).scene, "html"))[0].bytes,
  });
  return (await open(browser, scratch.path("page.html"))).page;
}

test.each([{}, { text: "#000000" }, { background: "#101014" }])("text on a mid blue is white, with %j", (colours) => {
  const { accent, light } = derivePalettes({ accent: "#0078d4", ...colours });
  expect([accent.ink, light.onAccent]).toEqual(["#ffffff", "#ffffff"]);
});

test.each(THEMES)("a cover's highlight shows in %s", async (theme) => {
  for (const make of [
    (more) => deckOf(`Layout: title-slide\nTitle: The gulls are back${more}`),
    (more) => briefOf(`type: hero\nheadline: The gulls are back${more}`),
  ]) {
    const briefs = ["", "\nhighlight: gulls"].map(make);
    const pictures = await Promise.all(
      briefs.map(
        async (brief) => (await write((await examined(brief, undefined, theme)).scene, "png", { scale: 0.5 }))[0].bytes,
      ),
    );
    const lookOf = (page) =>
      page
        .getByText("gulls", { exact: true })
        .evaluate((words) =>
          [words, words.parentElement].map(
            (one) => getComputedStyle(one).color + getComputedStyle(one).textDecorationLine,
          ),
        );
    const [own, around] = await lookOf(await shown(briefs[1], theme));
    expect([pictures[0].equals(pictures[1]), own === around]).toEqual([false, false]);
  }
});

test("a name in the header stays on one line on a phone", async () => {
  const sections = ["hero", "statement", "statement"].map(
    (type, index) => `type: ${type}\nheadline: Pier ${"ABC"[index]} is open`,
  );
  const page = await shown(
    briefOf(sections).replace("\n## Section 1", "\n## Header\n```yaml\nlogo_text: Skerry Sound Ferry Company\n```\n$&"),
  );
  expect([await layoutFaults(page, 360), await axeViolations(page)]).toEqual([[], []]);
  expect((await page.locator("header").getByText("Skerry Sound").boundingBox()).height).toBeLessThan(30);
});

test("a body's lines that open with a dash are a list", async () => {
  const page = await shown(
    briefOf(
      "type: text-block\nheadline: Piers\nbody: |\n  We sail to:\n  - North Quay\n  - Mill Steps,\n    by the weir",
    ),
  );
  expect(await page.locator("main li").allInnerTexts()).toEqual([
    expect.stringMatching(/North Quay$/),
    expect.stringMatching(/Mill Steps, by the weir$/),
  ]);
});

const drafted = (table) => {
  const { run, read } = workspace({
    "ferry.md": `# The ferry\n\nThe ferry runs on time and carries more people each year.\n\n## What lies ahead\n\n${table}\n`,
  });
  run(["draft", "ferry.md"]);
  return read("briefsmith/ferry/web-brief.md");
};
const tableOf = (head, dates) =>
  [
    head,
    "--- | ---",
    ...dates.map((date, index) => `${["New pier", "Night service", "Ticket app", "Last boat"][index]} | ${date}`),
  ]
    .map((row) => `| ${row} |`)
    .join("\n");

test("a drafted timeline is in the order of its dates, and only of events", () => {
  const dates = ["March 2028", "Q4 2027", "2027-02-14", "Summer 2027"];
  expect(
    drafted(tableOf("Milestone | Date", dates)).match(/New pier|Night service|Ticket app|Last boat|type: timeline/g),
  ).toEqual(["type: timeline", "Ticket app", "Last boat", "Night service", "New pier"]);
  expect(drafted(tableOf("Risk | Review by", dates))).not.toContain("type: timeline");
});

test("a draft's closing has no button where the story has no address", () => {
  expect(drafted(tableOf("Milestone | Date", ["2027", "2028", "2029"])).split("type: cta")[1]).not.toMatch(
    /cta_(?:text|url)/,
  );
});
