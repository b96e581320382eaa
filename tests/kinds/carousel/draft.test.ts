import { expect, test } from "vitest";
import { packageFile } from "../../../scripts/base/package-files.ts";
import { readText } from "../../../scripts/base/read-text.ts";
import { draft } from "../../../scripts/verbs/draft.ts";
import { examine } from "../../../scripts/verbs/examine.ts";
import { workspace } from "../../support/workspace.ts";

const cardsIn = async (path) =>
  (await examine(readText(path), {})).brief.units.filter(({ name }) => name === "card").map(({ data }) => data);

test("a post on standard input is kept whole, a line to a card", async () => {
  const post = [
    "I deleted half of our meetings. Nobody noticed.",
    "Shipping speed went up 40% in one quarter.",
    "We cut 14 meetings down to 6.",
    "Every meeting needs a question 🗓️",
    "What changed:",
    "✅ More focus",
    "❌ Less gossip",
    "Follow me for more. #work",
  ].join("\n");
  const { json } = workspace().run(["draft", "-", "--as", "carousel", "--handle", "@calm", "--json"], post);
  expect(json).toMatchObject({ ok: true, integrity: "passed" });
  expect(await cardsIn(json.brief)).toMatchObject([
    { type: "hook", headline: "I deleted half of our meetings", body: "Nobody noticed." },
    { type: "number", headline: "Shipping speed went up", stat_number: "40%", stat_label: "in one quarter" },
    { type: "body", highlight: ["14", "6"] },
    { type: "emoji", emoji: "🗓️" },
    { type: "points", pros: ["More focus"], cons: ["Less gossip"] },
    { type: "cta", headline: "Follow me for more" },
  ]);
});

test.each([
  ["ferry-plan.md", undefined, 6],
  ["waermenetz.md", 3, 3],
  ["tea-cooperative.md", 5, 5],
])("%s with at most %s cards gives %i, traced, short and of mixed types", async (name, maxCards, count) => {
  const options = { as: "carousel", maxCards, handle: "@x", out: workspace().path() };
  const { brief, integrity, findings } = await draft(readText(packageFile("evals/stories", name)), options);
  const types = (await cardsIn(brief)).map(({ type }) => type);
  expect([integrity, types.length, types[0], types.at(-1)]).toEqual(["passed", count, "hook", "cta"]);
  expect(new Set(types).size).toBeGreaterThanOrEqual(Math.min(count, 4));
  expect(findings.filter(({ rule }) => /^(?:fit|card-)/.test(rule))).toEqual([]);
});
