import { describe, expect, test } from "vitest";
import { packageFile } from "../../../scripts/base/package-files.ts";
import { readText } from "../../../scripts/base/read-text.ts";
import { examine } from "../../../scripts/verbs/examine.ts";
import { diagramOf, examined } from "../../support/workspace.ts";
import { briefWith, TYPES } from "./support.ts";

const errorsOf = async (text, story?) =>
  (await examined(text, story)).findings.filter(({ severity }) => severity === "error");
const conceptOf = async (text) => (await examined(text)).parts[0].block.concept;
const written = (yaml, type = "flow") => diagramOf(`type: ${type}\nheadline: The ferry runs on time\n${yaml}`);
const mermaid = (type, text) => written(`diagram: |\n${text.replace(/^/gm, "  ")}`, type);
const lineOf = (text, words) => text.split("\n").findLastIndex((line) => line.includes(words)) + 1;
const family = ({ nodes }) => nodes.map(({ label, parent }) => `${parent ?? ""}>${label.text}`);

test.each(TYPES.filter((type) => type !== "flow"))("the example of %s is traced and has no finding", async (type) => {
  const { findings, parts } = await examine(readText(packageFile(`libraries/examples/diagram/${type}.md`)), {});
  expect([findings, parts[0].block.concept.type]).toEqual([[], type]);
});

describe("bad input is named with its place", () => {
  const NODES = "nodes:\n  - id: pier\n    label: Pier\n  - id: island\n    label: Island";
  test.each([
    ["id-duplicate", written(`${NODES}\n  - id: pier\n    label: Quay`), "id: pier", /"pier" is already .* line 13/],
    [
      "id-duplicate",
      written("nodes:\n  - label: A\n  - label: A\nedges:\n  - {from: A, to: A}"),
      "from: A",
      /lines 13 and 14/,
    ],
    ["id-unknown", written(`${NODES}\nedges:\n  - from: pier\n    to: iland`), "iland", /Did you mean "island"/],
    ["id-unknown", written(`${NODES}\n    parent: sea`), "sea", /no node with the id "sea"/],
    ["parent-loop", written(`${NODES}\n    parent: island`), "parent:", /own ancestor/],
    ["diagram-count", diagramOf([`type: flow\n${NODES}`, `type: flow\n${NODES}`]), "## Diagram 2", /one diagram/],
    ["diagram-content", written("subline: Daily"), "## Diagram 1", /no nodes/],
    ["field-invalid", written(`nodes:${"\n  - label: A".repeat(41)}`), undefined, /40 at most/],
    ["diagram-syntax", mermaid("flow", "sequenceDiagram\nA->>B: Hi"), "sequenceDiagram", /`mindmap` or `timeline`/],
    ["diagram-syntax", mermaid("timeline", "gantt\nSail :2027-01-04, 3d"), "gantt", /gantt chart is no/],
    ["diagram-syntax", mermaid("mind-map", "mindmap\n  Sea\n    Tide\n  Land"), "Land", /one centre/],
    ["diagram-syntax", mermaid("timeline", "timeline\n  : Launch"), "Launch", /no period/],
  ])("%s, case %#", async (rule, text, place, words) => {
    const [first] = await errorsOf(text);
    expect(first).toMatchObject({ rule, line: place ? lineOf(text, place) : 13 });
    expect(`${first.message} ${first.fix}`).toMatch(words);
  });

  test.each([
    written("nodes:\n  - label: Crossings\n    detail: 4,830 a year"),
    written('nodes:\n  - label: A\nedges:\n  - {from: A, to: A, label: "4,830 crossings"}'),
    mermaid("mind-map", "mindmap\n  Ferry\n    4,830 crossings"),
    mermaid("timeline", "timeline\n  Today : Sailing\n  Soon : 4,830 crossings"),
  ])("a figure that is not in the story, case %#", async (text) => {
    expect(await errorsOf(text, "The ferry makes 4,380 crossings a year.")).toMatchObject([
      { rule: "figure-untraced", line: lineOf(text, "4,830") },
    ]);
  });
});

describe("Mermaid", () => {
  test("subgraphs nest under their own names", async () => {
    const text = "graph LR\nsubgraph sea[Sea]\nsubgraph bay[Bay]\na[Ferry<br>electric]\nend\nend\nb[Pier] --> sea";
    const concept = await conceptOf(mermaid("containment", text));
    expect(family(concept)).toEqual([">Sea", "sea>Bay", "bay>Ferry", ">Pier"]);
    expect([concept.nodes[2].detail.text, concept.links]).toMatchObject(["electric", [{ from: "b", to: "sea" }]]);
  });

  test("a mind map is read by its indents, without shapes, icons or classes", async () => {
    const text =
      "mindmap\n  root((Ferry))\n    a[Crew]:::big\n    ::icon(fa fa-user)\n      Cook\n    Fuel (mostly) diesel\n      Cook";
    expect(family(await conceptOf(mermaid("mind-map", text)))).toEqual([
      ...[">Ferry", "Ferry>Crew", "Crew>Cook"],
      ...["Ferry>Fuel (mostly) diesel", "Fuel (mostly) diesel>Cook"],
    ]);
  });

  test("a timeline keeps its title, sections and every event", async () => {
    const text = "timeline\n  title The day\n  section Morning\n  06:30 : Load : Fuel\n    : Cast off\n  Noon";
    const [{ subline, block }] = (await examined(mermaid("timeline", text))).parts;
    expect([subline.text, block.concept.type]).toEqual(["The day", "timeline"]);
    expect(block.concept.nodes.map(({ when, label, detail }) => [when?.text, label.text, detail?.text])).toEqual([
      ["06:30", "Load", "Fuel · Cast off · Morning"],
      ["Noon", "Morning", undefined],
    ]);
  });
});

describe("nodes and edges", () => {
  const nodes = ["A", "B", "C"].map((label) => ({ label }));
  const edgesOf = (...pairs) => pairs.map(([from, to]) => ({ from, to }));

  test("a flow with no edges is a chain that stresses its end, unless highlight names a node", async () => {
    expect(await conceptOf(briefWith("flow", { nodes }))).toMatchObject({
      links: edgesOf("AB", "BC"),
      stressed: ["C"],
    });
    expect((await conceptOf(briefWith("flow", { nodes, highlight: ["b"] }))).stressed).toEqual(["B"]);
  });

  test("edges make a hierarchy if they are a tree, and otherwise a flow that loses none", async () => {
    expect(family(await conceptOf(briefWith("hierarchy", { nodes, edges: edgesOf("AB", "BC") })))).toEqual([
      ">A",
      "A>B",
      "B>C",
    ]);
    const edges = edgesOf("AB", "BC", "AC");
    expect(await conceptOf(briefWith("hierarchy", { nodes, edges }))).toMatchObject({ type: "flow", links: edges });
  });

  test("two nodes may say the same", async () => {
    const { parts, findings } = await examined(briefWith("comparison", { nodes: [...nodes, ...nodes] }));
    expect(new Set(parts[0].block.concept.nodes.map(({ id }) => id)).size).toBe(6);
    expect(findings.map(({ rule }) => rule)).toEqual(["source-missing"]);
  });
});
