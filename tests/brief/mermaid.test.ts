import { expect, test } from "vitest";
import { arrowsOf, readMermaid } from "../../scripts/brief/mermaid/mermaid.ts";
import { briefOf, deckOf, examined } from "../support/workspace.ts";

test.each([
  ["graph LR; A-->B-->C", ["A → B", "B → C"]],
  [
    'flowchart TD\n a["Ask (twice)"] -- then --> b{Sure?}\n b -->|"yes | no"| c([Go])',
    ["Ask (twice) → Sure? (then)", "Sure? → Go (yes | no)"],
  ],
  ["graph LR\n A & B --- C\n C <--> D\n C ~~~ A", ["A – C", "B – C", "C ↔ D"]],
  [
    "graph LR\n web-app -. maybe .-> db[(Data<br/>base)]:::hot\n classDef hot fill:#f00\n style db color:red",
    ["web-app → Data, base (maybe)"],
  ],
  [
    '%%{init: {"theme": "dark"}}%%\ngraph TB\n %% remark\n subgraph o [Outer]\n subgraph Inner\n 甲 ==> 乙\n end\n end',
    ["Outer · Inner: 甲, 乙", "甲 → 乙"],
  ],
  ['```mermaid\n---\ntitle: Flow\n---\nflowchart LR\n A@{ shape: diam, label: "R#amp;D?" } --> B\n```', ["R&D? → B"]],
  [
    "gantt\n a :one, 2027-01-30, 2d\n b :after one, 1w\n c :1M\n d :milestone, m, 2027-06-01, 0d\n e :2027-05-01, until m",
    [
      "a: 2027-01-30 – 2027-02-01",
      "b: 2027-02-01 – 2027-02-08",
      "c: 2027-02-08 – 2027-03-08",
      "d: 2027-06-01",
      "e: 2027-05-01 – 2027-06-01",
    ],
  ],
  [
    "gantt\n dateFormat DD.MM.YYYY\n excludes weekends\n Phase 1: Bau :crit, 07.01.2027, 3d",
    ["Phase 1: Bau: 2027-01-07 – 2027-01-12"],
  ],
  ["gantt\n dateFormat HH:mm\n Load : 09:30, 45m", ["Load: 09:30 – 10:15"]],
])("reads %s", (source, expected) => {
  expect(arrowsOf(readMermaid(source))).toEqual(expected);
});

test("keeps strokes and outlines", () => {
  const { edges, vertices } = readMermaid("graph LR\n A{a} -.-> B[(b)] ==> C((c)) --> D[[d]]");
  expect([edges.map(({ stroke }) => stroke), vertices.map(({ outline }) => outline)]).toEqual([
    ["dashed", "thick", "solid"],
    ["diamond", "cylinder", "stadium", "box"],
  ]);
});

test.each([
  ["sequenceDiagram\n  A->>B: Hi", 0, "opens no diagram"],
  ["graph LR\n  A --> B\n  B --> C[Open", 2, "never closed"],
  ["graph LR\n  A -->", 1, "leads nowhere"],
  ["graph LR\n  A => B", 1, '"=> B" cannot be read'],
  ["graph LR\n  subgraph S\n  A", 1, "subgraph is never closed"],
  ["gantt\n  a :2027-02-30, 1d", 1, "no date"],
  ["gantt\n  a :x, 2027-01-01, 1d\n  b :after y, 1d", 2, 'the id "y"'],
  ["gantt\n  a :x, after y, 1d\n  b :y, after x, 1d", 1, "waits for itself"],
])("%s is an error at its line", async (source, offset, message) => {
  const { findings, parts } = await examined(deckOf(`Layout: diagram\nDiagram: |\n  ${source}`));
  expect([parts, findings.filter(({ severity }) => severity === "error")]).toMatchObject([
    [],
    [{ rule: "diagram-syntax", line: 12 + offset, message: expect.stringContaining(message) }],
  ]);
});

test("a figure in a label is traced, at its own line", async () => {
  const { findings } = await examined(
    briefOf(
      "type: diagram\nheadline: It sails\ndiagram: |\n  graph LR\n  n7[Pier] -->|25 minutes| n8[Island]\n  n8 -->|35 minutes| n7",
    ),
    "A crossing from the pier takes 25 minutes.",
  );
  expect(findings.filter(({ severity }) => severity === "error")).toMatchObject([
    { rule: "figure-untraced", line: 15 },
  ]);
});
