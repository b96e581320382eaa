import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { agentSet } from "../../evals/scoring/agent.ts";
import { casesOf } from "../../evals/scoring/cases.ts";
import { readOptions } from "../../evals/scoring/options.ts";
import { folderSet } from "../../evals/scoring/sets.ts";
import { packageFile } from "../../scripts/base/package-files.ts";
import { requireKind } from "../../scripts/kinds/kinds.ts";
import { workspace } from "../support/workspace.ts";

const CASES = casesOf([requireKind("diagram")]).slice(0, 1);
const STAND_IN = `"${process.execPath}" tests/evals/stand-in-agent.mjs`;
const GOOD = `${STAND_IN} evals/model-written/ferry-plan/diagram-brief.md`;

async function run(command, out = workspace(), ...flags) {
  const { agent } = readOptions(["--agent", command, ...flags], packageFile());
  const [result] = (await agentSet(agent, CASES, out.path())).results;
  return { result, seen: () => JSON.parse(out.read("briefsmith/ferry-plan/diagram-brief.log")) };
}

test("the agent gets its prompt on standard input, alone with the story, and its brief is scored and kept", async () => {
  const out = workspace();
  const { result, seen } = await run(`${GOOD} --tools 'Read Write' $HOME`, out);
  const { prompt, rest, files, folder } = seen();
  expect(prompt).toContain(packageFile("skills", "story-to-diagram", "SKILL.md"));
  expect(prompt).toMatch(/^source_path=ferry-plan\.md$[\s\S]*^interactive=false$/m);
  expect([rest, files, existsSync(folder)]).toEqual([["--tools", "Read Write", "$HOME"], ["ferry-plan.md"], false]);
  expect([result.trouble, result.marks.traced.value]).toEqual([undefined, 1]);
  expect((await folderSet("yours", CASES, out.path())).results[0].marks).toEqual(result.marks);
});

test("an agent that fails scores 0, and not what an earlier run left", async () => {
  const out = workspace();
  await run(GOOD, out);
  const { result } = await run(`${STAND_IN} fail`, out);
  expect([result.trouble, result.marks.schema.value]).toEqual(["The agent ended with 3. The brief is missing.", 0]);
});

test("an agent that hangs is ended", async () => {
  const { result, seen } = await run(`${STAND_IN} hang`, workspace(), "--timeout", "2");
  expect(result.trouble).toContain("was stopped after 2 s");
  expect(() => process.kill(seen().pid, 0)).toThrow();
});

test("a program that is not there scores 0", async () => {
  const { result } = await run("briefsmith-no-such-agent");
  expect([result.trouble, result.marks.schema.value]).toEqual([expect.stringMatching(/^The agent /), 0]);
});

test("--briefs is relative to the user's folder", () => {
  const home = workspace({ "mine/note.txt": "x" });
  expect(readOptions(["--briefs", "mine"], home.path()).briefs).toBe(home.path("mine"));
});

test.each([
  [["--briefs", "nowhere"], "There is no folder"],
  [["--agent", " "], "has no command"],
  [["--timeout", "soon"], "--timeout cannot be"],
  [["--kind", "wbe"], 'There is no kind "wbe"'],
  [["--brief"], "Usage:"],
])("%j is refused", (args, message) => {
  expect(() => readOptions(args, workspace().path())).toThrow(message);
});
