import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../../scripts/base/package-files.ts";
import { readBrief } from "../../../scripts/brief/read-brief.ts";
import { reportFormat } from "../../../scripts/kinds/report/schema.ts";
import { draft } from "../../../scripts/verbs/draft.ts";
import { workspace } from "../../support/workspace.ts";

const ANNUAL = readFileSync(packageFile("tests/fixtures/annual-report.md"), "utf8");

async function visualsOf(text, options = {}) {
  const { open } = workspace({ "r.md": text });
  const result = await draft(open("r.md"), { as: "report", ...options });
  expect([result.integrity, result.findings.filter(({ severity }) => severity === "error")]).toEqual(["passed", []]);
  return readBrief(open("briefsmith/r/report-brief.md"), [reportFormat]).units.map(({ data }) => data);
}

const table = (...rows) =>
  [rows[0], rows[0].replace(/[^|]+/g, "---"), ...rows.slice(1)].map((row) => `| ${row} |`).join("\n");
const under = (body, heading = "Results") =>
  `# Report\n\n## ${heading}\n\nThis is what we found in the year.\n\n${body}\n\n## End\n\nThat is all.`;
const gist = ({ type, chart_type, categories, series, unit, events, steps, stats }) =>
  [chart_type ?? type, categories, series?.map(({ values }) => values), unit, (events ?? steps ?? stats)?.length]
    .filter(Boolean)
    .join(" ");

describe.each([
  ["shares of a whole", "Rail carried 54% of it, road 29% and water 17%.", "doughnut Rail,Road,Water 54,29,17 %"],
  ["a total row", table("Site|Staff", "North|40", "South|25", "West|12", "Total|77"), "bar North,South,West 40,25,12"],
  [
    "a total by another name",
    table("Site|2023|2024", "North|40|44", "South|25|20", "West|12|15", "Group|77|79"),
    "bar North,South,West 40,25,12,44,20,15",
  ],
  [
    "the others, which are a part",
    table("Vendor|Share", "Alba|20%", "Brix|11%", "Cora|27%", "All others|42%"),
    "doughnut Alba,Brix,Cora,All others 20,11,27,42 %",
  ],
  [
    "unlike columns",
    table("Site|Cost (€)|Weight (kg)", "North|400|9", "South|250|7", "West|120|2"),
    "bar North,South,West 400,250,120 €",
  ],
  [
    "ids and years",
    table("ID|Ship|Year built|Berths", "1004|Alba|1962|80", "1117|Brix|2006|140", "1152|Cora|2011|95"),
    "bar Alba,Brix,Cora 80,140,95",
  ],
  [
    "a column of changes",
    table("Site|Plan (£m)|Actual (£m)|Variance (£m)", "North|4|6|+2", "South|3|-1|-4"),
    "bar North,South 4,3,6,-1 £m",
  ],
  [
    "a German statement",
    table(
      "Position (Mio. €)|2023|2024",
      "Fahrten|12,5|14,1",
      "Fracht|3,5|2,9",
      "**Erträge**|**16,0**|**17,0**",
      "Personal|−9,0|−9,4",
    ),
    "bar Fahrten,Fracht 12.5,3.5,14.1,2.9 Mio. €",
  ],
  [
    "dates in a list",
    "- **March 2021:** The keel is laid.\n- **June 2022:** The hull floats.\n- **May 2023:** The first crossing.",
    "timeline 3",
  ],
  [
    "dates in German prose",
    "Am 15. Januar 2024 begann der Bau der Halle. Am 30. Juni 2024 stand das Dach und die Wand. Die Halle wurde am 5. Dezember 2024 eröffnet.",
    "timeline 3",
  ],
  ["a chain of arrows", "The route: Farm → Mill → Bakery → Shop", "process 4"],
  ["chains that meet", "- Farm → Mill\n- Mill → Bakery\n- Mill → Brewery", "map"],
  [
    "headline figures",
    "- **4,380 crossings** in the year\n- **£2.1 million** of fares\n- **62%** of trips start before noon",
    "key-figures 3",
  ],
])("%s", (_name, body, expected) => {
  test("become the visual that suits them", async () =>
    expect((await visualsOf(under(body))).map(gist)).toEqual([expected]));
});

test.each([
  ["prose", "The crew was glad of the quiet, and so were the gulls. ".repeat(50)],
  ["rows with units of their own", table("Item|2023|2024", "Fares (€)|40|44", "Crew|25|20", "Fuel (t)|12|15")],
  ["rows of unlike things", table("Item|2023|2024", "Riders|48,000|51,000", "Crew|25|20", "Boats|2|3")],
  ["a register", table("Ship|Built|Hull no.", "Alba|1962|41", "Brix|2006|77", "Cora|2011|19")],
  ["values that hardly differ", table("Site|Uptime", "North|99.1%", "South|99.3%", "West|99.2%")],
  ["a change", "Waiting fell: 19 → 4 → 2 days."],
])("%s get no visual", async (_name, body) => expect(await visualsOf(under(body))).toEqual([]));

test("the annual report gets each chart in its form, and none for its tables of measures", async () => {
  const visuals = await visualsOf(ANNUAL);
  expect(visuals.map(({ section, type, chart_type }) => `${section}: ${chart_type ?? type}`)).toEqual([
    "The year in brief: key-figures",
    "Eight years of growth: line",
    "Milestones: timeline",
    "From fell to tap: process",
    "From fell to tap: doughnut",
    "Output through the year: heatmap",
    "Generating assets: bar",
    "Revenue: bar",
    "Costs and surplus: doughnut",
    "Costs and surplus: bar",
    "Investment: bar",
    "Securing water for the coast: radar",
  ]);
});

const sections = (count, headOf) =>
  `# Report\n\n${Array.from({ length: count }, (_, index) => `## Area ${index}\n\nSome words about it.\n\n${table(`Site|${headOf(index)}`, `North|${140 + index}`, `South|${25 + index}`, "West|12")}`).join("\n\n")}`;

test("density caps the count, and the visuals are spread through the text", async () => {
  const text = sections(
    40,
    (index) => `Staff of team ${String.fromCharCode(65 + (index % 26))}${"x".repeat(index / 26)}`,
  );
  const found = await Promise.all(
    ["none", "minimal", "balanced", "rich"].map((density) => visualsOf(text, { density })),
  );
  expect(found.map(({ length }) => length)).toEqual([0, 8, 15, 22]);
  const quarters = found[1].map(({ section }) => Math.floor(Number(section.slice(5)) / 10));
  expect(new Set(quarters).size).toBe(4);
});

test("sections that are built alike all get their chart, or none does", async () => {
  const text = sections(10, () => "Staff");
  expect([(await visualsOf(text)).length, (await visualsOf(text, { density: "minimal" })).length]).toEqual([10, 0]);
});

test("types can be allowed and excluded, and an unknown one is refused with the nearest", async () => {
  const names = async (options) =>
    new Set((await visualsOf(ANNUAL, options)).map(({ type, chart_type }) => chart_type ?? type));
  expect(await names({ types: ["timeline", "summary"] })).toEqual(new Set(["timeline", "summary"]));
  expect(await names({ exclude: ["chart", "process"] })).toEqual(new Set(["key-figures", "timeline"]));
  await expect(visualsOf(ANNUAL, { types: ["donut"] })).rejects.toThrow(/doughnut/);
});
