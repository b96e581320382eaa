import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../../scripts/base/package-files.ts";
import { readText } from "../../../scripts/base/read-text.ts";
import { draft } from "../../../scripts/verbs/draft.ts";
import { examine } from "../../../scripts/verbs/examine.ts";
import { workspace } from "../../support/workspace.ts";

async function drafted(story, name = "story.md") {
  const result = await draft(workspace({ [name]: story }).open(name), { as: "diagram" });
  const { concept } = (await examine(readText(result.brief), {})).parts[0].block;
  return { ...result, type: concept.type, labels: concept.nodes.map(({ label }) => label.text) };
}

const TITLE = "# The ferry runs on time\n\n";
const STEPS = "## How to board, step by step\n\n1. Buy a ticket.\n2. Wait at the gate.\n3. Walk up the ramp.\n\n";
const fenced = (code) => `\`\`\`mermaid\n${code}\n\`\`\`\n\n`;

test.each([
  ["ferry-plan.md", "timeline"],
  ["waermenetz.md", "timeline"],
  ["tea-cooperative.md", "flow"],
  ["night-library.txt", "flow"],
])("%s gives a %s with no finding", async (name, type) => {
  const story = readFileSync(packageFile("evals/stories", name), "utf8");
  expect(await drafted(story, name)).toMatchObject({ type, integrity: "passed", findings: [] });
});

test.each([
  ["graph LR\nPier --> Island", "flow"],
  ["graph LR\nsubgraph Pier\nIsland\nend", "containment"],
  ["mindmap\n  Pier\n    Island", "mind-map"],
  ["timeline\n  Dawn : Pier\n  Noon : Island", "timeline"],
])("Mermaid comes before steps: %j", async (code, type) => {
  expect(await drafted(TITLE + STEPS + fenced(code))).toMatchObject({ type, labels: ["Pier", "Island"], findings: [] });
});

test("Mermaid that cannot be drawn gives way to the steps, with a warning", async () => {
  expect(await drafted(TITLE + fenced("sequenceDiagram\nA->>B: Hi") + STEPS)).toMatchObject({
    ok: true,
    labels: ["Buy a ticket", "Wait at the gate", "Walk up the ramp"],
    findings: [{ rule: "draft-omitted", severity: "warning", message: expect.stringContaining("line 3 of the story") }],
  });
});

test("of a long outline, the longest chapters are kept in their order", async () => {
  const names = "Hull Deck Crew Fuel Tides Fog Fares Cargo Piers Winter Repairs".split(" ");
  const chapters = names.map((name, index) => `## ${name}\n\n${"Boats lie at the quay. ".repeat(index + 1)}\n\n`);
  const { type, labels, findings } = await drafted(TITLE + chapters.join(""));
  expect([type, labels.slice(1), findings]).toEqual(["mind-map", names.slice(3), []]);
});

test("plain prose gives call-outs, and one word still gives a diagram", async () => {
  const orchard = await drafted(readFileSync(packageFile("libraries/examples/orchard-story.md"), "utf8"));
  expect([orchard.type, orchard.labels.length > 2, orchard.findings]).toEqual(["call-outs", true, []]);
  expect(await drafted("Ferries")).toMatchObject({ ok: true, pages: 1 });
});

test("make writes each format as one file, with the same bytes each time", () => {
  const { run } = workspace({ "ferry.md": TITLE + STEPS });
  const made = (out) =>
    run(["make", "ferry.md", "--as", "diagram", "--to", "excalidraw,svg,png,pdf", "--out", out, "--json"]);
  const [first, second] = ["a", "b"].map((out) => made(out).json.files.map(({ path }) => readFileSync(path, "latin1")));
  expect(first.map((bytes) => /excalidraw|<svg|PNG|%PDF/.exec(bytes.slice(0, 30))?.[0])).toEqual([
    "excalidraw",
    "<svg",
    "PNG",
    "%PDF",
  ]);
  expect(first.map((bytes, index) => bytes === second[index])).toEqual([true, true, true, true]);
});
