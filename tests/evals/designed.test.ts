import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { examinedFile } from "../support/slides.ts";
import { workspace } from "../support/workspace.ts";

const BRIEFS = readdirSync(packageFile("evals", "model-written"), { recursive: true }).filter((name) =>
  /designed.*-brief\.md$/.test(name),
);
const pathOf = (name) => packageFile("evals", "model-written", name);

test.each(BRIEFS)("%s passes check --strict", (name) => {
  const { status, json } = workspace().run([
    "check",
    pathOf(name),
    "--strict",
    "--json",
    "--allow",
    packageFile("evals"),
  ]);
  expect([status, json.integrity, json.findings]).toEqual([0, "passed", []]);
});

test("they are of all four kinds and three languages, and each unit is designed", async () => {
  const all = await Promise.all(
    BRIEFS.map((name) => examinedFile(pathOf(name), undefined, { allow: [packageFile("evals")] })),
  );
  const each = (of) => [...new Set(all.flatMap(of))].sort();
  expect([
    each(({ kind }) => kind.name),
    each(({ brief }) => brief.language),
    each(({ parts }) => parts.map(({ block }) => block.type)),
  ]).toEqual([["carousel", "slides", "storyboard", "web"], ["de", "en", "zh"], ["designed"]]);
});
