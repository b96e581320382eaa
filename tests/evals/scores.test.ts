// Each test spoils a good brief in one way, and sees the one score fall that should.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { briefIn, casesOf } from "../../evals/scoring/cases.ts";
import { CROWDING_RULES } from "../../evals/scoring/measures/fit.ts";
import { byScore, SCORE_NAMES, scoreBrief } from "../../evals/scoring/score-brief.ts";
import { packageFile } from "../../scripts/base/package-files.ts";
import { RULES } from "../../scripts/check/run-rules.ts";
import { KINDS } from "../../scripts/kinds/kinds.ts";
import { briefOf, deckOf, diagramOf, PNG, workspace } from "../support/workspace.ts";

const caseOf = (name, stem = "ferry-plan") => casesOf(KINDS).find((one) => one.kind.name === name && one.stem === stem);
async function scoresOf(text, task = caseOf("web")) {
  const { marks } = await scoreBrief(task, workspace(text === undefined ? {} : { "b.md": text }).path("b.md"));
  return byScore((name) => marks[name].value);
}
const lowered = (before, after) => SCORE_NAMES.filter((name) => after[name] < before[name]);
const modelWritten = (task) => readFileSync(briefIn(packageFile("evals", "model-written"), task), "utf8");

describe("a web brief", () => {
  const good = modelWritten(caseOf("web"));
  const CLAIM = "headline: The two outer routes bear most of the delays";
  const wrong = good.replace('"18%"', '"81%"');
  const chart = good.split(/^(?=## )/m).find((section) => section.includes(CLAIM));

  test.each([
    ["an unknown field", "schema", good.replace(CLAIM, `${CLAIM}\nsparkle: much`)],
    ["an invented figure", "traced", good.replace("9,200", "7,300")],
    ["an invented address", "traced", good.replace(/cta_url: .*/, "cta_url: https://example.org/other")],
    ["a long headline", "fit", good.replace(CLAIM, `${CLAIM}, in winter as in summer and by day as by night`)],
    ["a topic for a headline", "headlines", good.replace(CLAIM, "headline: Overview")],
    ["a long topic", "headlines", good.replace(CLAIM, "headline: An overview of the situation on the outer routes")],
    ["a repeated headline", "headlines", good.replace(CLAIM, "headline: The old fleet is letting the islands down")],
  ])("with %s loses only in %s", async (_, name, text) => {
    expect(lowered(await scoresOf(good), await scoresOf(text))).toEqual([name]);
  });

  test("gains nothing by calling an invented figure given", async () => {
    const { traced } = await scoresOf(wrong.replace("language: en", 'language: en\ngiven: ["81%"]'));
    expect(traced).toBeLessThan(1);
    expect(traced).toBe((await scoresOf(wrong)).traced);
  });

  test("loses a chapter's share of coverage, whatever its notes say", async () => {
    const cut = good
      .replace(chart, "")
      .replace("language: en", "language: en\ntransformation_notes: Where the delays fall");
    expect((await scoresOf(good)).coverage).toBe(1);
    expect((await scoresOf(cut)).coverage).toBeCloseTo(6 / 7);
  });

  test("of words alone has little variety, whatever its blocks are called", async () => {
    const sections = ["text-block\nbody: Boats", "bullets\nbullets: [Boats]", "statement", "text-block\nbody: Piers"];
    const text = briefOf(sections.map((type) => `headline: The boats are old\ntype: ${type}`));
    expect((await scoresOf(text)).variety).toBe(1 / 4);
  });

  test("earns nothing by saying nothing", async () => {
    const scores = await scoresOf(briefOf("type: hero\nheadline: Things will get better"));
    expect(scores).toMatchObject({ traced: 0, coverage: 0, variety: 0 });
  });

  test.each([
    ["missing", undefined],
    ["empty", ""],
    ["binary", PNG],
    ["no brief", "Sorry, I cannot do that."],
    ["broken YAML", good.replace(CLAIM, "headline: [")],
    ["of another kind", modelWritten(caseOf("diagram"))],
  ])("that is %s scores 0 throughout", async (_, text) => {
    expect(await scoresOf(text)).toEqual(byScore(() => 0));
  });
});

test("a slide that would be clipped makes fit 0", async () => {
  const bullets = "\n  - The boats are old and the piers are older still".repeat(60);
  const deck = deckOf(`Layout: bullets\nSlide-Title: The boats are old\nBullets:${bullets}`);
  expect(await scoresOf(deck, caseOf("slides"))).toMatchObject({ fit: 0, headlines: 1 });
});

test("a Big Block loses in traced for a changed score, and in coverage for a dropped solution", async () => {
  const task = caseOf("big-block", "digitalplan");
  const good = modelWritten(task);
  const dropped = good.replace(/### .*Datenraum[\s\S]*?\n```\n/, "");
  expect((await scoresOf(good.replace("br_score: 4.56", "br_score: 4.9"), task)).traced).toBeLessThan(1);
  expect((await scoresOf(dropped, task)).coverage).toBeCloseTo(6 / 7);
});

test("what does not apply has no score, also where the brief is missing", async () => {
  const plain = diagramOf(
    "type: flow\nheadline: New boats end the delays\nnodes:\n  - label: Charge\n  - label: Launch",
  );
  const never = { coverage: null, variety: null };
  expect(await scoresOf(plain, caseOf("diagram"))).toEqual({ schema: 1, traced: null, fit: 1, headlines: 1, ...never });
  expect(await scoresOf(undefined, caseOf("diagram"))).toEqual({
    schema: 0,
    traced: 0,
    fit: 0,
    headlines: 0,
    ...never,
  });
});

test("fit counts rules that exist", () => {
  expect(RULES.map(({ id }) => id)).toEqual(expect.arrayContaining(CROWDING_RULES));
});
