import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { connect } from "../support/mcp.ts";
import { workspace } from "../support/workspace.ts";

/** A copy of the package that has its dependencies, and has never been started. */
function unbuilt() {
  const space = workspace();
  for (const name of ["scripts", "libraries", "schemas", "skills", "package.json"])
    cpSync(packageFile(name), space.path(name), { recursive: true });
  symlinkSync(packageFile("node_modules"), space.path("node_modules"), "junction");
  return space;
}

test("three first starts at once bundle once, past a lock that a dead process left; a warm start is silent", async () => {
  const { path } = unbuilt();
  mkdirSync(path(".cache"));
  const dead = await promisify(execFile)(process.execPath, ["-p", "process.pid"]);
  writeFileSync(path(".cache/lock"), dead.stdout);
  const start = () => promisify(execFile)(process.execPath, [path("scripts/briefsmith.mjs"), "themes", "--json"]);
  const runs = await Promise.all([start(), start(), start()]);
  expect(runs.map(({ stdout }) => JSON.parse(stdout).themes.length)).toEqual([3, 3, 3]);
  expect(runs.map(({ stderr }) => stderr).join("")).toBe("briefsmith: bundling the source, once\n");
  expect((await start()).stderr).toBe("");
});

test("while a first start is held up, the server answers its handshake and its lists, and calls wait", async () => {
  const { path, write } = unbuilt();
  write(".cache/lock", String(process.pid));
  const { client, tools, result, faults } = await connect({ cwd: path(), launcher: path("scripts/briefsmith.mjs") });
  const waiting = result("themes");
  expect([tools.length, (await client.listPrompts()).prompts.length]).toEqual([11, readdirSync(path("skills")).length]);
  expect(readdirSync(path(".cache")).filter((name) => name.startsWith("build-"))).toEqual([]);
  rmSync(path(".cache/lock"));
  expect([(await waiting).themes.length, (await client.listTools()).tools, faults]).toEqual([3, tools, []]);
  await client.close();
});

test("a package that cannot keep its bundle keeps it in the user's cache", async () => {
  const { path, write } = unbuilt();
  // A file in the folder's place stops even root, whom permissions would not.
  write(".cache", "");
  const env = { ...process.env, BRIEFSMITH_CACHE: workspace().path() };
  const start = () =>
    promisify(execFile)(process.execPath, [path("scripts/briefsmith.mjs"), "themes", "--json"], { env });
  expect(JSON.parse((await start()).stdout).themes[0].path.startsWith(path())).toBe(true);
  expect([(await start()).stderr, readdirSync(env.BRIEFSMITH_CACHE).length]).toEqual(["", 1]);
});
