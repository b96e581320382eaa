import { describe, expect, test } from "vitest";
import { onFivePoints, starsOf, tierOf, toHundredths, waveOf } from "../../../scripts/story/portfolio/scoring.ts";
import { dataOf, drafted, rulesOf } from "../../support/big-blocks.ts";
import { workspace } from "../../support/workspace.ts";

const blocksOf = async (...args) => dataOf(await (await drafted(...args)).examined(), "block");
const scoresOf = async (...args) => (await blocksOf(...args)).map(({ name, br_score }) => [name, br_score]);

describe("scoring", () => {
  test.each([
    [4, 1, 1, 4, 1],
    [4.5, 0.95, 1, 5, 1],
    [4.49, 0.94, 1, 4, 2],
    [5, 0.9, 1, 5, 2],
    [5, 0.89, 1, 5, 3],
    [3.99, undefined, 2, 4, 2],
    [3, 1, 2, 3, 2],
    [2.99, 1, 3, 3, 3],
    [2, 1, 3, 2, 3],
    [1.99, 1, 4, 2, 3],
  ])("%s with the factor %s is tier %s, %s stars, wave %s", (score, factor, ...expected) =>
    expect([tierOf(score), starsOf(score), waveOf(score, factor)]).toEqual(expected),
  );

  test("another scale keeps its ends, and rounding never lifts a score into the next tier", () => {
    expect([1, 10, 7].map((value) => onFivePoints(value, [1, 10]))).toEqual([1, 5, 3.67]);
    expect([onFivePoints(75, [0, 100]), onFivePoints(74.9, [0, 100]), toHundredths(3.999)]).toEqual([4, 3.99, 3.99]);
  });
});

describe("a value model", () => {
  const NEW = {
    project_language: "de",
    solution_templates: [
      {
        st_id: "st-2",
        name: "Lager",
        ranking_value: 3.2,
        linked_chains: ["vc-1"],
        foundation_dependencies: [],
        portfolio_mapping: null,
      },
      {
        st_id: "st-1",
        name: "Portal",
        ranking_value: 4.333,
        foundation_factor: 0.95,
        linked_chains: ["vc-1", "vc-2"],
        foundation_dependencies: ["f/netz"],
        portfolio_mapping: { product_slug: "kern", feature_slug: "web" },
      },
      {
        st_id: "st-3",
        name: "Später",
        ranking_value: null,
        foundation_dependencies: [],
        portfolio_mapping: { product_slug: "kern" },
      },
    ],
    value_chains: [
      {
        chain_id: "vc-1",
        name: "Tempo",
        chain_score: 4.5,
        foundation_requirements: [{ candidate_ref: "f/netz", name: "Netz" }],
      },
      { chain_id: "vc-2", name: "Kosten" },
    ],
    solution_process_improvements: [
      { spi_id: "spi-1", name: "Schulung", description: "Alle 12 Teams", st_ref: "st-1" },
    ],
    portfolio_gaps: [{ st_id: "st-3" }],
    other: { keys: ["are", "many"] },
  };

  test("becomes a brief that is traced, with its unranked solution, its gaps and its one shared path", async () => {
    const { result, examined } = await drafted("model.json", NEW);
    expect(result).toMatchObject({
      ok: true,
      integrity: "passed",
      findings: [],
      solutions: 3,
      tiers: [1, 1, 0, 0],
      connections: 1,
      color_mode: "light",
    });
    const brief = await examined();
    expect(dataOf(brief, "block")).toMatchObject([
      {
        block_id: "st-1",
        br_score: 4.333,
        br_stars: 4,
        portfolio_ref: "kern",
        portfolio_status: "mapped",
        wave: 1,
        spis: ["spi-1"],
        foundations: ["Netz"],
      },
      {
        block_id: "st-2",
        portfolio_status: "gap",
        wave: 2,
        paths: [{ path_id: "vc-1", path_name: "Tempo", path_score: 4.5 }],
      },
      { block_id: "st-3", portfolio_status: "gap" },
    ]);
    expect(dataOf(brief, "path connections")).toEqual([
      { connections: [{ path_id: "vc-1", path_name: "Tempo", blocks: ["st-1", "st-2"] }] },
    ]);
    expect(brief.brief.front.data).toMatchObject({
      language: "de",
      scoring: { solutions_ranked: 2, avg_ranking: 3.77, portfolio_gaps: 2 },
    });
    expect(brief.brief.file.text).toMatch(/^## Unranked\n\n### Block U.1: Später/m);
  });

  test("of the older shape has paths that list their solutions, and foundations through them", async () => {
    const { examined } = await drafted("model.json", {
      solution_templates: [
        { id: "a", name: "Portal", ranking_value: 4, linked_paths: ["p1"], chain_scores: { p1: 4.2 } },
        { id: "b", name: "Store", ranking_value: "2.5" },
      ],
      paths: [
        {
          path_id: "p1",
          name: "Speed",
          solution_templates: ["b"],
          foundation_requirements: [{ candidate_ref: "net", name: "Network" }],
        },
      ],
    });
    const brief = await examined();
    expect(dataOf(brief, "block").map(({ paths, portfolio_status }) => [paths, portfolio_status])).toEqual([
      [[{ path_id: "p1", path_name: "Speed", path_score: 4.2 }], undefined],
      [[{ path_id: "p1", path_name: "Speed" }], undefined],
    ]);
    expect([dataOf(brief, "foundation")[0].dependent_solutions, rulesOf(brief)]).toEqual([["a", "b"], []]);
  });

  test("keeps a process change whose solution is not there, and says so", async () => {
    const { result, examined } = await drafted("model.json", {
      ...NEW,
      solution_process_improvements: [{ spi_id: "s", name: "Schulung", st_ref: "st-9" }],
    });
    expect([result.ok, rulesOf(result), dataOf(await examined(), "process change").length]).toEqual([
      true,
      ["draft-omitted"],
      1,
    ]);
  });
});

describe("a table", () => {
  const EXPECTED = [
    ["Portal, new", 4.5],
    ["Store", 2],
    ["Later", undefined],
  ];

  test.each([
    ["plain.csv", 'Name,Score\nStore,2\n"Portal, new",4.5\nLater,\n'],
    [
      "excel.csv",
      "\uFEFFsep=;\r\nPlan 2027;;\r\n\r\nNr.;LÖSUNG;Bewertung\r\n1;Store;2\r\n;;\r\n2;Portal, new;4,5\r\n3;Later;offen\r\n;Summe;6,5\r\n",
    ],
    ["tabs.tsv", "Initiative\tOwner\tBusiness relevance\nStore\tIT\t2\nPortal, new\tIT\t4.5\nLater\tIT\tn/a\n"],
    [
      "story.md",
      "# Plan\n\nWords.\n\n| Year | Cost |\n|-|-|\n| 2027 | 9 |\n\n| Solution | BR score |\n|-|-|\n| Store | 2 |\n| **Portal, new** | 4.5 |\n| Later | – |\n",
    ],
    ["pasted.csv", '```csv\nID,Name,Score\nb,Store,２\na,"Portal, new",4.5E+00\nc,Later,\nTotal,,6.5\n```\n'],
    ["piped.txt", "Name;Score\nStore;2\nPortal, new;4.5\nLater;\n"],
  ])("%s gives the same solutions", async (name, content) => expect(await scoresOf(name, content)).toEqual(EXPECTED));

  test("takes its further columns, and its own waves", async () => {
    const table =
      "Maßnahme;Punkte;Kategorie;Produkt;Welle;Pfade;Voraussetzungen;Prozessänderung\nPortal;5;Software;Kern;3;Tempo, Kosten;Netz;Schulung\nLager;3;;;;Tempo;Netz;\n";
    const { result, examined } = await drafted("plan.csv", table);
    const brief = await examined();
    expect([result.connections, result.findings, brief.brief.language]).toEqual([1, [], "de"]);
    expect(dataOf(brief, "block")).toMatchObject([
      { category: "Software", portfolio_ref: "Kern", wave: 3, spis: ["schulung"] },
      { portfolio_status: "gap", wave: 2, foundations: ["Netz"] },
    ]);
  });

  test.each([
    ["Score", "10", "4", { scoreScale: [1, 10] }, 2.33],
    ["Score (1-10)", "10", "4", {}, 2.33],
    ["Score", "10/10", "4/10", {}, 2.33],
    ["Score", "100", "40", { scoreScale: [0, 100] }, 2.6],
    ["Score", "★★★★★", "★★☆☆☆", {}, 2],
  ])(
    "converts %s with %s once the scale is stated, and proves the result",
    async (head, top, low, options, converted) => {
      const { result, examined } = await drafted("t.csv", `Name,${head}\nA,${top}\nB,${low}`, options);
      expect([result.integrity, dataOf(await examined(), "block").map(({ br_score }) => br_score)]).toEqual([
        "passed",
        [5, converted],
      ]);
    },
  );
});

describe("bad input is named with its place", () => {
  const model = (...solutions) =>
    `{"solution_templates": [\n${solutions.map((one) => JSON.stringify(one)).join(",\n")}\n]}`;
  const one = { st_id: "a", name: "Portal", ranking_value: 4 };

  test.each([
    ["a.json", '{"name": "x", "version": 1}', 1, /not a value model: it has no solution_templates, only name, version/],
    ["a.json", "[1, 2]", 1, /not a value model/],
    ["a.json", '{\n"solution_templates": []}', 2, /has no solutions/],
    ["a.json", '{\n"solution_templates": [\n{"a" 1}]}', 3, /broken in column 6: colon expected/],
    ["a.json", `{"a":${"[".repeat(50_000)}`, 1, /nested more than/],
    [
      "a.json",
      model(one, { ...one, st_id: "b", ranking_value: 7 }),
      3,
      /"Portal" \(solution_templates\[1\]\) is 7, outside the scale of 1 to 5.*--score-scale 1-10/,
    ],
    [
      "a.json",
      model(one, { ...one, st_id: "b", ranking_value: "high" }),
      3,
      /ranking_value of "Portal".* is no number/,
    ],
    ["a.json", model(one, { ...one, name: "Store" }), 3, /"Store" has the id a, which "Portal" in line 2 has already/],
    ["a.json", model({ st_id: "a" }), 2, /solution_templates\[0\] has no name/],
    ["a.csv", "Name,Score\nA,4\nB,80\nC,90", 3, /"B" is 80.*Line 4.*--score-scale 0-100/],
    ["a.csv", "Name,Score\nA,4,5", 2, /3 cells for 2 columns.*decimal point/],
    ["a.csv", "Name,Score\nA,high", 2, /score of "A" cannot be "high"/],
    ["a.csv", "ID,Name,Score\nx,A,4\nx,B,3", 3, /"B" has the id x/],
    ["a.csv", 'Name,Score\n"A,4\nB,3', 2, /never closed/],
    ["a.csv", "Name,Priority\nA,1", 1, /columns Name, Priority.*highest score is the best/],
    [
      "a.md",
      "# Plan\n\nWe should build a portal, and later a store.",
      1,
      /cannot be drafted from prose.*story-to-big-block/,
    ],
  ])("%s, case %#", async (name, content, line, message) => {
    const error = await drafted(name, content).catch((thrown) => thrown);
    expect([error.file?.endsWith(name), error.line, error.message]).toEqual([
      true,
      line,
      expect.stringMatching(message),
    ]);
  });
});

test("a value model is no story for another kind", () =>
  expect(drafted("model.json", { solution_templates: [] }, { as: "web" })).rejects.toThrow("add --as big-block"));

test("the command line converts, renders every format, and reports the sheet's counts", () => {
  const { run, read } = workspace({ "plan.csv": "Name,Score\nPortal,9\nStore,4" });
  expect(run(["make", "plan.csv", "--as", "big-block"]).status).toBe(2);
  const flags = [
    "--score-scale",
    "1-10",
    "--canvas-size",
    "a3",
    "--theme",
    "signal",
    "--to",
    "excalidraw,svg,png",
    "--json",
  ];
  const { json } = run(["make", "plan.csv", "--as", "big-block", ...flags]);
  const { elements } = JSON.parse(read("briefsmith/plan/plan-big-block.excalidraw"));
  expect(json).toMatchObject({
    ok: true,
    kind: "big-block",
    pages: 1,
    solutions: 2,
    tiers: [1, 0, 1, 0],
    connections: 0,
    elements: elements.length,
    color_mode: "dark",
  });
  expect(json.files.map(({ path }) => path.split(/[\\/]/).at(-1))).toEqual(
    ["excalidraw", "svg", "png"].map((format) => `plan-big-block.${format}`),
  );
  expect(read("briefsmith/plan/big-block-brief.md")).toContain("canvas_size: A3");
});
