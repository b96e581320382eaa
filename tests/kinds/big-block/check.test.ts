import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../../scripts/base/package-files.ts";
import { readText } from "../../../scripts/base/read-text.ts";
import { walk } from "../../../scripts/scene/build.ts";
import { textOf } from "../../../scripts/text/runs.ts";
import { check } from "../../../scripts/verbs/check.ts";
import { examine } from "../../../scripts/verbs/examine.ts";
import { BIG_BLOCK, rulesOf } from "../../support/big-blocks.ts";
import { workspace } from "../../support/workspace.ts";

const example = readText(BIG_BLOCK);
const edited = (from, to) => {
  expect(example.text).toMatch(from);
  return examine({ ...example, text: example.text.replace(from, to) }, {});
};
const wordsOn = ({ scene }) => walk(scene.root).flatMap((node) => (node.type === "text" ? textOf(node.runs) : []));

test("every score of the example has its line in the value model", async () => {
  const { evidence } = await check(example, {});
  const model = readFileSync(packageFile("libraries", "examples", "orchard-value-model.json"), "utf8").split("\n");
  expect(evidence).toHaveLength(9);
  for (const { claim, source } of evidence) expect(model[source.line - 1]).toContain(`"ranking_value": ${claim}`);
});

test.each([
  ["a changed score", "br_score: 4.7", "br_score: 4.8", "score-untraced"],
  ["a score that is taken away", "br_score: 4.7\n", "", "score-untraced"],
  [
    "another solution's name",
    "name: Frost sensors in every hollow",
    "name: Camera grading in the packhouse",
    "score-untraced",
  ],
  ["a gap that is hidden", "portfolio_status: gap", "portfolio_status: mapped", "entry-untraced"],
  ["a product that is made up", "portfolio_ref: field-link", "portfolio_ref: frost-master", "entry-untraced"],
  ["a changed factor", "foundation_factor: 0.85", "foundation_factor: 1", "entry-untraced"],
  ["a changed path score", "path_score: 4.8", "path_score: 4.2", "entry-untraced"],
  ["a connection that is made up", "blocks: [st-001, st-004]", "blocks: [st-001, st-004, st-009]", "entry-untraced"],
  [
    "a process change for another solution",
    "linked_solutions: [st-007]",
    "linked_solutions: [st-008]",
    "entry-untraced",
  ],
  ["a figure in a description", "A rota replaces", "A rota of 14 people replaces", "figure-untraced"],
  ["a dropped solution", /### Block 4.1.*?```\n\n(?=## Process)/s, "", "entry-missing"],
  ["an id that leads nowhere", "spis: [spi-002]", "spis: [spi-020]", "id-unknown"],
  ["a score off the scale", "br_score: 4.7", "br_score: 47", "score-range"],
])("%s is an error", async (_, from, to, rule) => {
  const { findings } = await edited(from, to);
  expect(findings.filter(({ severity }) => severity === "error").map((one) => one.rule)).toContain(rule);
});

test("stale counts and stars are drawn right, and --fix writes them so", async () => {
  const text = example.text
    .replace("br_stars: 5", "br_stars: 2")
    .replace("solution_count: 3", "solution_count: 7")
    .replace("avg_ranking: 3.36", "avg_ranking: 4.9")
    .replace("portfolio_gaps: 2", "portfolio_gaps: 0")
    .replace("spi_count: 5", "spi_count: 6");
  const stale = await examine({ ...example, text }, {});
  expect(rulesOf(stale)).toEqual(Array(5).fill("total-stale"));
  expect(wordsOn(stale)).toEqual(wordsOn(await examine(example, {})));
  const { open, read } = workspace({ "brief.md": text });
  expect((await check(open("brief.md"), { fix: true })).fixed).toBe(5);
  expect(read("brief.md")).toBe(example.text);
});

describe("scores for a prose story", () => {
  const STORY = "The portal scored 4.5 in the workshop. A new store was discussed too, at a cost of 3 million.";
  const brief = (front) =>
    `---\ntype: big-block-brief\nsource_path: story.md\n${front}\n---\n${[
      ["portal", 4.5],
      ["store", 3],
    ]
      .map(
        ([name, score]) =>
          `### Block 1.1: x\n\`\`\`yaml\nblock_id: ${name}\nname: ${name}\nbr_score: ${score}\n\`\`\`\n`,
      )
      .join("")}`;
  const checked = (front) => check(workspace({ "story.md": STORY, "brief.md": brief(front) }).open("brief.md"), {});

  test("are errors unless the story states them", async () => {
    const { integrity, evidence } = await checked("");
    expect([integrity, evidence.map(({ status }) => status)]).toEqual(["failed", ["traced", "untraced"]]);
  });

  test("pass once the user has given that score for that solution", async () => {
    const [right, wrong] = await Promise.all([
      checked('given: ["Store: 3"]'),
      checked('given: ["Store: 4", "Portal: 3"]'),
    ]);
    expect([right.integrity, rulesOf(right), wrong.integrity]).toEqual(["passed", ["figure-given"], "failed"]);
  });
});

test("a brief from another tool opens unchanged, in German, and finds its value model under `source`", async () => {
  const chain = { linked_chains: ["path-001"], foundation_dependencies: [] };
  const model = {
    solution_templates: [
      {
        st_id: "st-001",
        name: "Landstrom",
        ranking_value: 4.4,
        ...chain,
        foundation_dependencies: ["grid-connection"],
      },
      {
        st_id: "st-002",
        name: "Fahrplan",
        ranking_value: 2.8,
        ...chain,
        portfolio_mapping: { product_slug: "planer" },
      },
    ],
    value_chains: [{ chain_id: "path-001", name: "Diesel", chain_score: 4.5 }],
    solution_process_improvements: [{ spi_id: "spi-001", name: "Crew Training", st_ref: "st-001" }],
  };
  const text = readFileSync(packageFile("tests", "fixtures", "foreign-big-block-brief.md"), "utf8");
  const examined = await examine(
    workspace({ "brief.md": text, "tips-value-model.json": JSON.stringify(model) }).open("brief.md"),
    {},
  );
  expect([examined.findings, !!examined.story]).toEqual([[], true]);
  expect(wordsOn(examined)).toEqual(
    expect.arrayContaining([
      "4,4",
      "Mittlere Wirkung",
      "Portfoliolücke",
      "Schulung der Besatzung",
      "Netzanschluss",
      "Nötig für #1\u00A0Landstrom",
      "Sofort",
      "0–6 Monate",
      "Welle 3",
    ]),
  );
});
