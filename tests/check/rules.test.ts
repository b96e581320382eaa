import { describe, expect, test } from "vitest";
import { RULES } from "../../scripts/check/run-rules.ts";
import { examine } from "../../scripts/verbs/examine.ts";
import { briefOf, carouselOf, deckOf, diagramOf, PNG, reportOf, seriesOf, workspace } from "../support/workspace.ts";

const STORY = `# The ferry

The ferry makes 4,380 crossings a year, and 62% of trips start before noon, 38% after noon. A crossing took 40 minutes and now takes 25 minutes.
"I can hear the gulls again," said the skipper. See https://example.org/ferry.

## Winter moorings

${"Boats lie behind the breakwater until spring, chained to granite rings. ".repeat(7)}`;

const { open, write } = workspace({
  "story.md": STORY,
  "ferry.png": PNG,
  "solutions.csv": "Name,Score\nElectric ferry,4.5\nLonger pier,3",
  "pale-theme.md": "## Color Palette\n- **Accent**: `#FFE45C`",
});

async function rulesMet(example, of, kind) {
  const front =
    of !== "front matter"
      ? "source_path: story.md"
      : example.startsWith("source_path")
        ? example
        : `source_path: story.md\n${example}`;
  const sections = of === "front matter" ? "type: statement\nheadline: The ferry runs on time" : example.split("\n~\n");
  write(
    "brief.md",
    of === "file"
      ? example
      : (
          { slides: deckOf, storyboard: seriesOf, diagram: diagramOf, carousel: carouselOf, report: reportOf }[kind] ??
          briefOf
        )(sections, front),
  );
  return (await examine(open("brief.md"), {})).findings.map((finding) => finding.rule);
}

describe.each(RULES)("$id", ({ id, example, kind }) => {
  test("finds its failing example", async () => expect(await rulesMet(example.fails, example.of, kind)).toContain(id));
  test("lets its passing example pass", async () =>
    expect(await rulesMet(example.passes, example.of, kind)).not.toContain(id));
});

test("ids are unique within a kind", () => {
  expect(new Set(RULES.map(({ id, kind }) => `${id} ${kind}`)).size).toBe(RULES.length);
});
