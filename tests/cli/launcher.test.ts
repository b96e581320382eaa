import { execFile } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { workspace } from "../support/workspace.ts";

test("three first starts at once bundle once, past a lock that a dead process left; a warm start is silent", async () => {
  const { path } = workspace();
  for (const name of ["scripts", "libraries", "package.json"])
    cpSync(packageFile(name), path(name), { recursive: true });
  symlinkSync(packageFile("node_modules"), path("node_modules"), "junction");
  mkdirSync(path(".cache"));
  const dead = await promisify(execFile)(process.execPath, ["-p", "process.pid"]);
  writeFileSync(path(".cache/lock"), dead.stdout);
  const start = () => promisify(execFile)(process.execPath, [path("scripts/briefsmith.mjs"), "themes", "--json"]);
  const runs = await Promise.all([start(), start(), start()]);
  expect(runs.map(({ stdout }) => JSON.parse(stdout).themes.length)).toEqual([3, 3, 3]);
  expect(runs.map(({ stderr }) => stderr).join("")).toBe("briefsmith: bundling the source, once\n");
  expect((await start()).stderr).toBe("");
});
