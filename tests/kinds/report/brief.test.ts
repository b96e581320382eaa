import { expect, test } from "vitest";
import { textOf } from "../../../scripts/text/runs.ts";
import { examined, reportOf } from "../../support/workspace.ts";

const region = (name, [staff, boats]) =>
  `## ${name}\n\n### Results\n\nThe year went well.\n\n| Site | Staff | Boats |\n|---|---|---|\n| Pier | ${staff} | 4 |\n| Yard | 25 | ${boats} |`;
const SOURCE = `# Fleet\n\nIt sails daily.\n\n${region("North", [40, 7])}\n\n${region("South", [31, -2])}\n\nFares brought 54% of income, freight 29% and tours 17%.`;
const summary = (place) => `type: summary\nbullets: [It sails]\n${place}`;
const rulesOf = async (visual, source = SOURCE) =>
  (await examined(reportOf(visual), source)).findings.map(({ rule }) => rule);

async function wordsBefore(place, source) {
  const { scene, findings } = await examined(reportOf(summary(place)), source);
  const { blocks } = scene.flow;
  const index = blocks.findIndex(({ type }) => type === "figure");
  const heading = blocks.slice(0, index).findLast(({ level }) => level === 1);
  return [findings.map(({ rule }) => rule), textOf(heading.runs), textOf(blocks[index - 1].runs)];
}

test.each([
  ["as it is", SOURCE],
  ["with a chapter before it", SOURCE.replace("## North", "## East\n\n### Results\n\nThe year went well.\n\n## North")],
  ["rewrapped and with new emphasis", SOURCE.replaceAll("year went well", "**year**\nwent well")],
  ["with numbered headings", SOURCE.replace("## South", "## 2. South").replace("## North", "## 1. North")],
])("a place holds in the source %s", async (_name, source) => {
  const [rules, heading, words] = await wordsBefore("section: South > Results\nafter: the year went", source);
  expect([rules, heading.slice(-5), words]).toEqual([[], "South", "The year went well."]);
});

test("words that stand once outlast their heading; a place that is gone is an error that names the nearest", async () => {
  expect((await wordsBefore("section: Income\nafter: Fares brought", SOURCE))[0]).toEqual([]);
  const { findings } = await examined(reportOf(summary("after: Fares earned most income")), SOURCE);
  expect(findings).toMatchObject([
    { rule: "place-gone", severity: "error", line: 12, fix: expect.stringContaining("Fares brought") },
  ]);
  expect(await rulesOf(summary("section: North\nafter: Fares brought"))).toEqual(["place-gone"]);
});

const chart = (section, name, values, categories = "Pier, Yard") =>
  `type: chart\nchart_type: bar\nsection: ${section} > Results\nafter: Site Staff\ncategories: [${categories}]\nseries:\n  - name: ${name}\n    values: [${values}]`;
const shares = (values) => `${chart("South", "Income", values, "Fares, Freight, Tours")}\nunit: "%"`;

test.each([
  ["its rows", chart("North", "Staff", "40, 25"), false],
  ["its sentence", shares("54, 29, 17"), false],
  ["a loss", chart("South", "Boats", "4, -2"), false],
  ["rows swapped", chart("North", "Staff", "25, 40"), true],
  ["another column", chart("North", "Staff", "4, 7"), true],
  ["a table that is built alike", chart("North", "Staff", "31, 25"), true],
  ["a loss as a gain", chart("South", "Boats", "4, 2"), true],
  ["clauses swapped", shares("54, 17, 29"), true],
  ["names that the source does not have", chart("North", "Staff", "40, 25", "Paris, Rome"), true],
])("a chart with values from %s", async (_name, visual, isWrong) => {
  expect((await rulesOf(visual)).includes("chart-mislabelled")).toBe(isWrong);
});
