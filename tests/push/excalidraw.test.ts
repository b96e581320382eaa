import { readdirSync, readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { withServer } from "../../scripts/push/connect.ts";
import { differences } from "../../scripts/push/excalidraw/compare.ts";
import { sendToExcalidraw } from "../../scripts/verbs/push-excalidraw.ts";
import { writeExcalidraw } from "../../scripts/writers/excalidraw/excalidraw.ts";
import { EXAMPLE, examinedFile } from "../support/slides.ts";
import { PNG, workspace } from "../support/workspace.ts";
import { realServer, unstamped } from "./excalidraw-server.ts";
import { faultyProxy } from "./faulty-proxy.ts";
import { standIn } from "./support.ts";

const box = { x: 0, y: 0, width: 120, height: 60 };
const MINE = [
  { ...box, id: "page", type: "rectangle", roundness: null, boundElements: [{ id: "words", type: "text" }] },
  { ...box, id: "words", type: "text", text: "My own\nwork", originalText: "My own work", containerId: "page" },
  { ...box, id: "bare", type: "arrow", endArrowhead: null, groupIds: ["mine"], customData: { mine: true } },
];
const FRAMED = [...MINE.map((one) => ({ ...one, frameId: "frame" })), { ...box, id: "frame", type: "frame" }];

const { scene: slides } = await examinedFile(EXAMPLE);
const flowchart = { ...slides, deck: { ...slides.deck, pages: [slides.deck.pages[11]] } };
const drawing = JSON.parse(await writeExcalidraw(flowchart));
drawing.elements.push({ ...box, id: "photo", type: "image", fileId: "png" });
drawing.files = {
  png: { id: "png", mimeType: "image/png", dataURL: `data:image/png;base64,${PNG.toString("base64")}` },
};

const server = await realServer();
let proxy: Awaited<ReturnType<typeof faultyProxy>>;
beforeAll(async () => {
  await server.start();
  proxy = await faultyProxy(server.command);
});
afterAll(async () => {
  await proxy?.stop();
  await server.stop();
});

async function pushed({ scene = drawing, faults = {}, replace = false, seconds = 60, words = proxy.command } = {}) {
  const { path } = workspace({ "flow.excalidraw": JSON.stringify(scene) });
  const called = proxy.breaking(faults);
  const result = await sendToExcalidraw(path("flow.excalidraw"), { app: "Excalidraw", words, seconds }, { replace });
  expect(called).not.toContain("export_to_excalidraw_url");
  return { ...result, called, canvas: unstamped(await server.elements()), folder: readdirSync(path()) };
}

const elementsIn = (path) => JSON.parse(readFileSync(path, "utf8")).elements;

test("an empty canvas gets the file's elements and pictures, after a snapshot", async () => {
  await server.draw([]);
  const first = await pushed();
  expect(first).toMatchObject({ found: 0, pushed: drawing.elements.length, replaced: 0, folder: ["flow.excalidraw"] });
  expect(first.canvas).toEqual(unstamped(drawing.elements));
  expect(first.canvas.filter(({ endBinding }) => endBinding).length).toBeGreaterThan(2);
  expect((await server.api("files")).files).toMatchObject(drawing.files);
  expect(first.called).toEqual(["query_elements", "snapshot_scene", "import_scene", "query_elements", "export_scene"]);
});

test("a replaced drawing is kept in a snapshot of its own, and in a file", async () => {
  await server.draw(FRAMED);
  const { e, replaced, canvas, snapshot, backup } = await pushed({ replace: true });
  expect([e, replaced, canvas]).toEqual([undefined, 4, unstamped(drawing.elements)]);
  expect(elementsIn(backup)).toMatchObject(FRAMED);
  expect((await pushed({ replace: true })).replaced).toBe(drawing.elements.length);
  expect((await server.api(`snapshots/${snapshot}`)).snapshot.elements).toMatchObject(FRAMED);
});

test.each([
  ["hold a frame", {}, "refused import_scene"],
  ["lose an element", {}, 'image "photo" is missing'],
  ["hang", { seconds: 2 }, "import_scene within 2 s. See that Excalidraw is running"],
  ["be interrupted", {}, "interrupted"],
  ["crash", {}, "ended during import_scene"],
])("when the import is made to %s, the snapshot is restored", async (does, options, complaint) => {
  await server.draw(MINE);
  const result = await pushed({ faults: { import_scene: does }, replace: true, ...options });
  expect([result.restored, result.pushed, result.canvas]).toEqual([true, 0, MINE]);
  expect(result.e).toContain(complaint);
  expect(result.e).toContain(`as it was at the snapshot "${result.snapshot}"`);
  expect(result.called.slice(-2)).toEqual(["restore_snapshot", "query_elements"]);
});

test("a picture that does not arrive leaves an empty canvas empty", async () => {
  await server.draw([]);
  const scene = { ...drawing, files: { other: { ...drawing.files.png, id: "other" } } };
  const { e, restored, canvas } = await pushed({ scene, faults: { import_scene: "lose the pictures" } });
  expect([e, restored, canvas]).toEqual([expect.stringContaining('picture "other" is missing'), true, []]);
});

test.each([
  ["export_scene", undefined],
  ["import_scene", true],
])("a canvas with a frame is not cleared when %s is refused", async (on, expected) => {
  await server.draw(FRAMED);
  const { e, restored, canvas } = await pushed({ faults: { [on]: "refuse" }, replace: true });
  expect([e, restored, canvas]).toEqual([expect.stringContaining(`refused ${on}`), expected, FRAMED]);
});

test("the server cannot restore a frame, so the rest is put back and the backup is named", async () => {
  await server.draw(FRAMED);
  const result = await pushed({ faults: { import_scene: "lose an element" }, replace: true });
  expect([result.restored, result.canvas]).toEqual([false, MINE.map((one) => ({ ...one, frameId: null }))]);
  expect(result.e).toMatch(/could not be fully restored: frame "frame" is missing/);
  expect(result.e).toContain(`safe in ${result.backup}`);
  expect(elementsIn(result.backup)).toMatchObject(FRAMED);
});

test("a restore that is not confirmed is not claimed", async () => {
  await server.draw(MINE);
  const faults = { import_scene: "crash", restore_snapshot: "crash" };
  const { e, restored } = await pushed({ faults, replace: true });
  expect([e, restored]).toEqual([expect.stringMatching(/may not be as it was.*during restore_snapshot/), false]);
});

test("the calls that are returned make the same canvas, and a backup", async () => {
  await server.draw(MINE);
  server.folder.write("flow.excalidraw", JSON.stringify(drawing));
  const launch = { app: "Excalidraw", words: [], seconds: 60 };
  const { calls } = await sendToExcalidraw(server.folder.path("flow.excalidraw"), launch, { replace: true });
  const replies = [];
  proxy.breaking({});
  await withServer({ ...launch, words: proxy.command }, async (connection) => {
    for (const call of calls) replies.push(await connection.call(call));
  });
  expect(unstamped(await server.elements())).toEqual(unstamped(drawing.elements));
  expect(replies[0]).toContain("(3 elements)");
  expect(replies.at(-1)).toContain(`Total elements: ${drawing.elements.length}`);
  expect(elementsIn(calls[1].arguments.filePath)).toHaveLength(3);
});

test.each([
  ["another app's server", () => standIn({ generation: "newest" }).command, 0, "it lacks query_elements"],
  ["a missing server", () => [server.folder.path("absent")], 0, "the program of Excalidraw's MCP server"],
  ["a scene that is too large", () => proxy.command, 10 * 2 ** 20, "larger than the 10 MB"],
])("%s changes nothing", async (_, command, padding, complaint) => {
  await server.draw(MINE);
  const scene = { ...drawing, source: "x".repeat(padding) };
  const { e, canvas } = await pushed({ scene, words: command(), replace: true });
  expect(canvas).toEqual(MINE);
  expect(e).toMatch(new RegExp(`${complaint}.*The canvas was not changed`));
});

test.each(["text", "x", "points", "endBinding", "boundElements", "containerId", "groupIds"])(
  "a read-back that lost %s differs",
  (field) => {
    const { elements } = drawing;
    const hit = elements.find((one) => one[field]);
    const found = elements.map((one) => ({ ...one, version: 7, ...(one === hit && { [field]: null }) }));
    expect(differences(elements, found)).toEqual([`${hit.type} "${hit.id}" differs in ${field}`]);
  },
);

test("so does one with an element more, or in another order", () => {
  expect(differences(MINE.slice(1), MINE)).toEqual(['rectangle "page" does not belong']);
  expect(differences(MINE, MINE.toReversed())).toEqual(["the stacking order differs"]);
});
