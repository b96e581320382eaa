import { expect, test } from "vitest";
import { timeSpans } from "../../scripts/blocks/steps.ts";
import { walk } from "../../scripts/scene/build.ts";
import { textOf } from "../../scripts/text/runs.ts";
import { briefOf, examined } from "../support/workspace.ts";

const nodesOf = async (sections, theme?) => [...walk((await examined(briefOf(sections), undefined, theme)).scene.root)];
const marksIn = (shape) => shape.d.split("M").length - 1;

test.each([
  [
    ["Months 1–3", "Months 4–9"],
    [
      [1, 4],
      [4, 10],
    ],
  ],
  [
    ["2 weeks", "6 weeks"],
    [
      [0, 2],
      [2, 8],
    ],
  ],
  [["2 weeks", "6 months"], undefined],
  [["Months 1–3", undefined], undefined],
])("durations %j become time bars only where they share a scale", (durations, spans) => {
  expect(timeSpans(durations)).toEqual(spans);
});

test.each([
  ["23%", "of water is lost", [23, 77]],
  ["1:5", "mains are old", [1, 4]],
  ["26", "labs", [26, 0]],
  ["35%", "less fuel", undefined],
  ["112%", "of the target", undefined],
])("%s %s is drawn as %j marks", async (number, label, marks) => {
  const nodes = await nodesOf(`type: problem-statement\nheadline: H\nstat_number: "${number}"\nstat_label: ${label}`);
  expect(nodes.find((node) => node.type === "drawing")?.shapes.map(marksIn)).toEqual(marks);
});

test("bars start at zero, and only the highlighted one has the accent", async () => {
  const nodes = await nodesOf(
    "type: chart\nheadline: H\nchart_type: bar\ncategories: [A, B]\nseries:\n  - values: [80, 60]\nhighlight: B",
  );
  const bars = nodes.filter((node) => node.type === "box" && ["accent", "quiet"].includes(node.style.fill));
  expect(bars.map(({ style }) => [style.width, style.fill])).toEqual([
    ["100%", "quiet"],
    ["75%", "accent"],
  ]);
});

test("a cover borrows figures only with the headline that explains them", async () => {
  const stats = `type: stat-row\nheadline: Those who left say why\nstats:\n${[23, 20, 10].map((share) => `  - {number: ${share}%, label: gave this reason}`).join("\n")}`;
  const cover = (
    await nodesOf(["type: hero\nheadline: Survey", "type: statement\nheadline: S", stats], "boardroom")
  ).find((node) => node.anchor === "section-1");
  const words = [...walk(cover)].filter((node) => node.type === "text").map((node) => textOf(node.runs));
  expect(words.slice(0, 3)).toEqual(["Survey", "Those who left say why", "23%"]);
});

test("a headline's last word does not stand alone, and a number keeps its unit", async () => {
  const nodes = await nodesOf("type: statement\nheadline: Heat costs 28 % less than gas");
  const { runs } = nodes.find((node) => node.role === "heading");
  expect(runs.map((run) => (run.tie ? "~" : run.text)).join("")).toBe("Heat costs 28~% less than~gas");
});
