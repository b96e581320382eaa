// The faults are put into the process's own file calls; no disk is really filled.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { briefOf, workspace } from "../support/workspace.ts";

const LAUNCHER = packageFile("scripts", "briefsmith.mjs");
const page = (headline) => briefOf(`type: hero\nheadline: ${headline}`);

const halfWay = (then) => `const fs = require("fs"), write = fs.writeFileSync;
fs.writeFileSync = (path, content, options) => {
  if (!/\\.html\\b/.test(path)) return write(path, content, options);
  write(path, content.slice(0, content.length / 2), options);
  ${then}
};`;

function interrupted(then) {
  const space = workspace({ "our-brief.md": page("The old one stands"), "fault.cjs": halfWay(then) });
  space.run(["render", "our-brief.md"]);
  const old = space.read("our-web.html");
  space.write("our-brief.md", page("The new one stands"));
  const args = ["--require", space.path("fault.cjs"), LAUNCHER, "render", "our-brief.md"];
  const ended = spawnSync(process.execPath, args, { cwd: space.path(), encoding: "utf8" });
  expect(space.read("our-web.html")).toBe(old);
  return { ...space, ended, scraps: () => readdirSync(space.path()).filter((name) => name.endsWith(".tmp")) };
}

test("a run that is killed in mid-write leaves the old file, and the next one tidies up", () => {
  const { run, read, scraps } = interrupted('process.kill(process.pid, "SIGKILL");');
  expect(scraps()).toHaveLength(1);
  run(["render", "our-brief.md"]);
  expect([read("our-web.html").includes("The new one stands"), scraps()]).toEqual([true, []]);
});

test("a full disk leaves the old file, and says so", () => {
  const { ended, scraps } = interrupted('throw Object.assign(new Error(), { code: "ENOSPC" });');
  expect([ended.status, scraps()]).toEqual([2, []]);
  expect(ended.stderr).toMatch(/our-web.html:1: .*the disk is full/);
});

test("two runs at once on one folder leave what one run leaves", async () => {
  const story = readFileSync(packageFile("evals", "stories", "ferry-plan.md"));
  const [alone, raced] = [workspace({ "story.md": story }), workspace({ "story.md": story })];
  const make = ({ path }) =>
    once(
      spawn(process.execPath, [LAUNCHER, "make", "story.md", "--out", "."], { cwd: path(), stdio: "ignore" }),
      "exit",
    );
  expect((await Promise.all([alone, raced, raced].map(make))).map(([code]) => code)).toEqual([0, 0, 0]);
  const contents = ({ path, read }) => readdirSync(path()).map((name) => [name, read(name)]);
  expect(contents(raced)).toEqual(contents(alone));
});
