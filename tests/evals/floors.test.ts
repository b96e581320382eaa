import { expect, test } from "vitest";
import { STORIES } from "../../evals/fixtures.ts";
import { casesOf, refusalCasesOf } from "../../evals/scoring/cases.ts";
import { failuresOf, floorsAt, readFloors, shortfalls } from "../../evals/scoring/floors.ts";
import { galleryPage } from "../../evals/scoring/gallery-page.ts";
import { failed, SCORE_NAMES } from "../../evals/scoring/score-brief.ts";
import { draftSet, folderSet, modelWrittenSet, refusalsOf } from "../../evals/scoring/sets.ts";
import { briefsTable } from "../../evals/scoring/table.ts";
import { packageFile } from "../../scripts/base/package-files.ts";
import { KINDS, requireKind } from "../../scripts/kinds/kinds.ts";
import { workspace } from "../support/workspace.ts";

const drafted = await draftSet(casesOf(KINDS), workspace().path());
const written = await modelWrittenSet(casesOf(KINDS));
const refusals = await refusalsOf(refusalCasesOf(KINDS), workspace().path());

test("no score is below its floor, and every score has one", () => {
  expect(failuresOf([drafted, written], refusals, readFloors())).toEqual([]);
  expect(new Set(drafted.results.map(({ kind }) => kind))).toEqual(new Set(KINDS));
});

test("the deliberately bad briefs fail every score, also with the unreadable one left out", async () => {
  const { results } = await folderSet("bad", casesOf([requireKind("web")]), packageFile("evals", "bad-briefs"));
  const readable = results.filter(({ scene }) => scene);
  expect([results.length, readable.length]).toEqual([4, 3]);
  expect(failuresOf([{ name: "bad", results: readable }], [], readFloors())).toEqual(
    SCORE_NAMES.map((name) => expect.stringMatching(`^bad, web: ${name} is 0\\.\\d\\d, below its floor`)),
  );
});

test("one lost brief, or a kind without a floor, is a failure", () => {
  const [first, ...rest] = drafted.results;
  const floors = floorsAt(drafted);
  expect(shortfalls(drafted, floors)).toEqual([]);
  expect(shortfalls({ name: "draft", results: [failed(first, "Lost."), ...rest] }, floors)).toHaveLength(6);
  expect(shortfalls(drafted, { ...floors, web: undefined })).toEqual([expect.stringContaining("there is no floor")]);
});

test("prose is refused as a Big Block, and a draft in place of a refusal is a failure", async () => {
  expect(refusals.map(({ reason }) => reason)).toEqual(STORIES.map(() => expect.stringContaining("cannot be drafted")));
  expect(briefsTable([drafted], refusals)).toMatch(/big-block +\| ferry-plan .*refused, as it must be/);
  const accepted = await refusalsOf(casesOf([requireKind("big-block")]).slice(0, 1), workspace().path());
  expect(failuresOf([], accepted, {})).toEqual([expect.stringContaining("was not refused")]);
});

test("the gallery has a picture for each brief, and escapes what comes from one", () => {
  const markup = '<script>alert("x")</script>';
  const [first] = drafted.results;
  const marks = { ...first.marks, fit: { value: 0, faults: [markup] } };
  const odd = { name: "yours", results: [{ ...first, stem: markup, trouble: markup, marks }] };
  const page = galleryPage([drafted, odd], [{ ...refusals[0], reason: markup }], [markup]);
  expect(page.match(/<img /g)).toHaveLength(drafted.results.length + 1);
  expect(page).not.toContain("<script");
  expect(page).toContain("<li>fit: &lt;script&gt;");
});
