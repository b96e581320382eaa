import { readFileSync } from "node:fs";
import { basename } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../../scripts/base/package-files.ts";
import { walk } from "../../../scripts/scene/build.ts";
import { Typesetter } from "../../../scripts/scene/typesetter.ts";
import { draft } from "../../../scripts/verbs/draft.ts";
import { arbitrarySeries, posterOf } from "../../support/posters.ts";
import { examinedFile, faultsOf, squeezed, textsOf } from "../../support/slides.ts";
import { examined, SEEDED, seriesOf, THEMES, workspace } from "../../support/workspace.ts";

const PLAIN = "type: statement\nheadline: The ferry runs on time";
const errorsOf = async (poster, story?) =>
  (await examined(seriesOf(poster), story)).findings
    .filter(({ severity }) => severity === "error")
    .map(({ rule, line }) => `${rule} ${line}`);
const heightsOf = async (poster) =>
  (await examined(seriesOf(poster))).scene.deck.pages[0].node.children.slice(1, -1).map(({ style }) => style.height);

test.each([
  ["poster_label: Empty", "field-missing 8"],
  ["section_1: words", "field-invalid 10"],
  [posterOf("type: heroo"), "unit-type 11"],
  [posterOf(PLAIN, "type: bullets\nheadline: No list"), "field-missing 13"],
  [posterOf(PLAIN, PLAIN, PLAIN, PLAIN), "field-invalid 19"],
])("what cannot be drawn is an error at its own line: %#", async (poster, error) => {
  expect(await errorsOf(poster)).toEqual([error]);
});

test("a figure inside a section is traced, and a wished height is no claim", async () => {
  const stat = (number) =>
    posterOf(
      `type: problem-statement\nheight_percent: 77\nheadline: It sails often\nstat_number: ${number}\nstat_label: crossings`,
    );
  const story = "# Ferry\n\nThe ferry makes 4,380 crossings a year.";
  expect([await errorsOf(stat('"4,380"'), story), await errorsOf(stat('"4,830"'), story)]).toEqual([
    [],
    ["figure-untraced 14"],
  ]);
});

test("heights are wishes, and fit comes first", async () => {
  const [upper, lower] = await heightsOf(`height_allocation: [60, 40]\n${posterOf(PLAIN, PLAIN)}`);
  expect(upper / (upper + lower)).toBeCloseTo(0.6, 2);
  const list = `type: bullets\nheadline: It has many stops\nheight_percent: 20\nbullets:${"\n  - The ferry calls here on each of its crossings, in any weather".repeat(8)}`;
  const [first, second] = await heightsOf(posterOf(`${PLAIN}\nheight_percent: 80`, list));
  expect(second).toBeGreaterThan(first * 0.6);
});

test("too many words are an error that names the poster and the field, and cutting as told mends it", async () => {
  const body = (count) =>
    seriesOf([
      posterOf(PLAIN),
      posterOf(PLAIN, `type: text-block\nheadline: It sails\nbody: ${Array(count).fill("onward").join(" ")}`),
    ]);
  const [finding] = (await examined(body(1500))).findings.filter(({ rule }) => rule === "fit");
  expect(finding.message).toMatch(/^body does not fit: poster 2 is/);
  expect((await examined(body(1500 - Number(/Cut (\d+)/.exec(finding.fix)[1])))).fit.cuts).toEqual([]);
});

test("the strips carry sequence, label, names, month and citations, and --fix mends the sequence", async () => {
  const cited = posterOf(`${PLAIN}\nsubline: Daily.[1](https://example.org/log)\ncta: Ask the skipper`);
  const text = seriesOf(
    [posterOf(PLAIN), `poster_label: Der Plan\nsequence: "7/9"\n${cited}`],
    "language: de\ncustomer: Insel\nprovider: Werft\ngenerated: 2026-03-09",
  );
  const { node, notes } = (await examined(text)).scene.deck.pages[1];
  expect([node.children[0], node.children.at(-1)].map(textsOf)).toEqual([
    ["2/2", "Der Plan"],
    ["[1]\u00A0example.org/log", "Insel · Werft", "März 2026"],
  ]);
  expect([textsOf(node).join().includes("skipper"), notes[0].runs[0].text]).toEqual([false, "Ask the skipper"]);
  const { run, read } = workspace({ "a-brief.md": text });
  run(["check", "a-brief.md", "--fix"]);
  expect(read("a-brief.md")).toBe(text.replace("7/9", "2/2"));
});

test.each(THEMES)(
  "in %s, a poster has a fit error, or is filled, with every word in its box and above the floors",
  async (theme) => {
    const [faults, fitted] = [[], new Set()];
    let refused = 0;
    const seed = Number(process.env.FIT_SEED ?? SEEDED.seed) + THEMES.indexOf(theme);
    for (const text of fc.sample(arbitrarySeries, { seed, numRuns: 5 })) {
      const { scene, parts, fit, findings, brief } = await examined(text, undefined, theme);
      expect(findings.filter(({ severity, rule }) => severity === "error" && rule !== "fit")).toEqual([]);
      const typesetter = new Typesetter(scene.theme, scene.language);
      for (const [index, { node, layout }] of scene.deck.pages.entries()) {
        const units = parts.map(({ unit }) => unit).filter(({ holder }) => holder === brief.headings[index].line);
        if (units.some(({ line }) => fit.cuts.some(({ page }) => page === line))) {
          refused++;
          continue;
        }
        for (const { data } of units) fitted.add(data.type);
        const placed = await typesetter.place(node);
        const foot = placed.children.at(-1);
        const drawn = squeezed(textsOf(node).join(""));
        const lost = units
          .flatMap(({ values }) => values)
          .filter(
            ({ kind, key, written }) => kind === "text" && key !== "cta_text" && !drawn.includes(squeezed(written)),
          );
        const points =
          (1683.8 / 1000) *
          Math.min(
            ...[...walk(node)].flatMap(({ origin, style }) => (/body|bullets/.test(origin?.name) ? style.size : 99)),
          );
        const own = [...faultsOf(placed, 14 / 1.6838), ...lost.map(({ path }) => `lost: ${path}`)];
        if (points < 24) own.push(`${points} pt`);
        if (foot.y + foot.height !== scene.deck.height) own.push("not filled");
        faults.push(...own.map((fault) => `${layout}: ${fault}`));
      }
    }
    expect([faults, fitted.size, refused < 12]).toEqual([[], 17, true]);
  },
);

describe("a draft", () => {
  const FERRY = readFileSync(packageFile("evals", "stories", "ferry-plan.md"), "utf8");
  const drafted = async (story, options = {}) => {
    const result = await draft(workspace({ "story.md": story }).open("story.md"), { as: "storyboard", ...options });
    return { result, ...(await examinedFile(result.brief)) };
  };

  test("is a traced series from hero to call, under distinct labels, that breaks no print rule", async () => {
    const { result, parts, scene } = await drafted(FERRY, { posterSize: "A0" });
    expect([result.ok, result.integrity, scene.deck.paper.name]).toEqual([true, "passed", "A0"]);
    expect([parts[0].block.type, parts.at(-1).block.type]).toEqual(["hero", "cta"]);
    expect(new Set(scene.deck.pages.map(({ title }) => title)).size).toBe(result.pages);
    expect(result.findings.filter(({ rule }) => rule.startsWith("poster-"))).toEqual([]);
  });

  test("has as many posters as the story's length asks, within the limit", async () => {
    const long = `${FERRY}\n## The log\n\n${"The crew wrote down the wind and the tide after each crossing. ".repeat(130)}`;
    const counts = [
      await drafted(long),
      await drafted(long, { maxPosters: 5 }),
      await drafted(long, { maxPosters: 3 }),
    ];
    expect(counts.map(({ result }) => result.pages)).toEqual([4, 5, 3]);
  });

  test("of one sentence is not padded", async () => {
    const { result } = await drafted("The ferry sails every day of the year.");
    expect([result.ok, result.pages]).toEqual([true, 1]);
  });
});

test("a .pen file is written anew until a designer has edited it, and is then left alone", () => {
  const { run, write, read } = workspace({ "a-brief.md": seriesOf(posterOf(PLAIN)) });
  const rendered = (theme) =>
    basename(run(["render", "a-brief.md", "--to", "pen", "--theme", theme, "--json"]).json.files[0].path);
  const before = [rendered("signal"), rendered("boardroom")];
  write("a-storyboard.pen", "my own work");
  expect([...before, rendered("signal"), rendered("boardroom"), read("a-storyboard.pen")]).toEqual([
    ...["a-storyboard.pen", "a-storyboard.pen", "a-storyboard-2.pen", "a-storyboard-2.pen"],
    "my own work",
  ]);
});

test("a title that mixes Chinese and Latin is set as large as a cover's should be", async () => {
  const { scene } = await examined(
    seriesOf(posterOf("type: hero\nheadline: FERRY基于Harbour的渡轮RoRo航线实践", PLAIN), "language: zh"),
  );
  expect([...walk(scene.root)].find(({ role }) => role === "title").style.size).toBeGreaterThan(95);
});
