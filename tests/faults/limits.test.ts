import { spawnSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { HUGE_PICTURE, OVERSIZED } from "../../evals/oversized.ts";
import { packageFile } from "../../scripts/base/package-files.ts";
import { readFigures } from "../../scripts/figures/read-figures.ts";
import { workspace } from "../support/workspace.ts";

test.each(OVERSIZED)("$name is refused in words, within 200 MB of heap", ({ file, verb, content, size, says }) => {
  const { path } = workspace({ [file]: content(), "huge.png": HUGE_PICTURE });
  if (size) truncateSync(path(file), size);
  const args = ["--max-old-space-size=200", packageFile("scripts", "briefsmith.mjs"), verb, file, "--json"];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: path(), encoding: "utf8" });
  const [first] = JSON.parse(stdout).findings.filter(({ message }) => says.test(message));
  expect([status > 0, first], stdout.slice(0, 400)).toMatchObject([true, { file: path(file), severity: "error" }]);
});

test("a sentence may have more figures than a call may have arguments", () => {
  expect(readFigures("7; ".repeat(150_000), "en")).toHaveLength(150_000);
});
