import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { push } from "../../scripts/verbs/push.ts";
import { STORYBOARD } from "../support/posters.ts";
import { briefOf, deckOf, workspace } from "../support/workspace.ts";
import { Canvas } from "./stand-in-canvas.mjs";
import { ACTIVE, GENERATIONS, isRunning, nodesIn, standIn, treeOf } from "./support.ts";

const EXAMPLE = packageFile("libraries", "examples", "web-brief.md");
const WORDS = 'Say "hi"}); SetVariables({}, true); // it\'s fine';
const SMALL = briefOf([
  `type: hero\nheadline: ${JSON.stringify(WORDS)}\nimage_prompt: A ferry at dawn`,
  ...Array(8).fill("type: text-block\nheadline: The ferry runs on time\nbody: It leaves every hour."),
]);

const penPath = (result) => result.files.find(({ path }) => path.endsWith(".pen")).path;
const penOf = (result) => JSON.parse(readFileSync(penPath(result), "utf8"));

function pushed(setUp, flags = ["--json"], words = []) {
  const space = workspace({ "web-brief.md": SMALL });
  const { command, state } = standIn({ generation: "newest", ...setUp }, space);
  const run = space.run(["push", "web-brief.md", "--to", "pencil", ...flags, "--", ...command, ...words]);
  expect(isRunning(state().pid)).toBe(false);
  expect(run.stderr).toBe("");
  return { ...run, ...state() };
}

/** A tree whose pictures are named by where they are, seen from the document that holds it. */
const located = (nodes, file) =>
  JSON.parse(JSON.stringify(treeOf(nodes)), (_, value) =>
    value?.type === "image" ? { ...value, url: resolve(dirname(file), value.url) } : value,
  );

test.each([...GENERATIONS.map((generation) => ["page", generation]), ["storyboard", "newest"]])(
  "the example %s arrives as its .pen file has it, in the %s generation",
  (kind, generation) => {
    const space = workspace();
    const active = space.path("designs/mine.pen");
    const { command, state } = standIn({ generation, active }, space);
    const flags = ["--to", "pencil", "--out", "out", "--document", "designs/mine.pen", "--json"];
    const { status, json } = space.run(["push", kind === "page" ? EXAMPLE : STORYBOARD, ...flags, "--", ...command]);
    expect([json.e, status, json.document, json.imagesRequested]).toEqual([undefined, 0, active, 0]);
    const { children, variables } = penOf(json);
    expect(located(state().children, active)).toEqual(located(children, penPath(json)));
    expect([state().variables, state().images]).toEqual([variables, []]);
    const totals = children.map((frame) => [frame.name, nodesIn([frame]).length]);
    expect(json.placed).toEqual(totals.map(([name, total]) => ({ name, nodes: total, total })));
  },
);

test("images are asked for on request, and the server's words reach it as typed", () => {
  const words = ["$HOME; echo *", "--timeout", "--"];
  const run = pushed({}, ["--generate-images"], words);
  expect([run.status, run.words]).toEqual([0, words]);
  expect(run.images.map(({ prompt }) => prompt)).toEqual([expect.stringContaining("A ferry at dawn")]);
  expect(run.stdout).toMatch(/Placed in \/designs\/my work\.pen: .*\nAsked for 1 image\./);
});

test("with no server the calls are printed, and they rebuild the file", () => {
  const { run } = workspace({ "web-brief.md": SMALL });
  const { status, json } = run(["push", "web-brief.md", "--to", "pencil", "--json"]);
  const canvas = new Canvas({});
  for (const call of json.calls.slice(1)) canvas.runScript(call.arguments.input);
  expect([status, treeOf(canvas.state.children)]).toEqual([0, treeOf(penOf(json).children)]);
  const lines = run(["push", "web-brief.md", "--to", "pencil"]).stdout.split("\n");
  expect(lines.filter((line) => line.startsWith("{")).map((line) => JSON.parse(line))).toEqual(json.calls);
});

const SECOND_BATCH = "bs26 = ";
const PARTLY = `Placed in ${ACTIVE}: ".*" \\(25 of \\d+ nodes\\)\\. The variables were set\\.`;

const midway = (does) => ({ fault: { on: SECOND_BATCH, does } });

function expectFailure(result, { children, pid }, complaint) {
  expect([result.ok, result.e]).toEqual([false, expect.stringMatching(new RegExp(complaint))]);
  expect([existsSync(penPath(result)), result.e.includes(penPath(result))]).toEqual([true, true]);
  expect([result.placed[0].nodes, isRunning(pid)]).toEqual([nodesIn(children).length, false]);
}

test.concurrent.each([
  ["hangs", midway("hang"), { timeout: 4 }, `execute within 4 s.*${PARTLY}`],
  ["is unknown", { generation: "unknown" }, {}, 'found "paint"\\. Nothing was placed'],
  ["refuses", midway("refuse"), {}, `execute: "Error: out of memory"\\. ${PARTLY} The whole`],
  ["crashes", midway("crash"), {}, `ended .*the editor is gone"\\. ${PARTLY} The last call`],
  ["makes no images", { fault: { on: "Generate", does: "refuse" } }, { generateImages: true }, "Only images are"],
])("a server that %s is ended, and the error says what was placed", async (_, setUp, options, complaint) => {
  const space = workspace({ "web-brief.md": SMALL });
  const { command, state } = standIn({ generation: "newest", ...setUp }, space);
  const result = await push(space.open("web-brief.md"), { to: "pencil", server: command, timeout: 60, ...options });
  expectFailure(result, state(), complaint);
});

test("an interrupted push says what was placed", () => {
  const run = pushed(midway("interrupt"));
  expectFailure(run.json, run, `interrupted\\. ${PARTLY}`);
});

test("a server that never answers and will not end is killed", () => {
  const run = pushed({ isStubborn: true, fault: { on: "initialize", does: "hang" } }, ["--json", "--timeout", "0.2"]);
  expect(run.status).toBe(1);
  expectFailure(run.json, run, "the handshake within 0.2 s.*Nothing was placed");
});

test("a missing server leaves the file", () => {
  const { run, path } = workspace({ "web-brief.md": SMALL });
  const { status, stdout, stderr } = run(["push", "web-brief.md", "--to", "pencil", "--", path("absent")]);
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toMatch(/no such program.*Nothing was placed\. The whole design is in .*\.pen/);
  expect(readdirSync(path()).filter((name) => name.endsWith(".pen"))).toHaveLength(1);
});

test.each([
  [["deck.md", "--to", "pencil"], "A slides brief cannot go to Pencil"],
  [["web-brief.md", "--to", "excalidraw"], "A web brief cannot go to Excalidraw"],
  [["web-brief.md", "--to", "pencil", "--replace"], "--replace is for --to excalidraw"],
  [["web-brief.md", "--to", "excalidraw", "--document", "a.pen"], "--document is for --to pencil"],
  [["web-brief.md", "--to", "excalidraw", "--generate-images"], "--generate-images is for --to pencil"],
  [["web-brief.md"], "--to <app>"],
  [["web-brief.md", "--to", "pencil", "--timeout", "soon"], "number of seconds"],
  [["web-brief.md", "--to", "pencil", "--"], "No server command"],
  [["--to", "pencil", "--", "server"], "No brief"],
])("push %j is wrong usage", (words, complaint) => {
  const deck = deckOf("Layout: statement\nSlide-Title: The ferry runs on time");
  const { status, stderr } = workspace({ "web-brief.md": SMALL, "deck.md": deck }).run(["push", ...words]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(complaint)]);
});
