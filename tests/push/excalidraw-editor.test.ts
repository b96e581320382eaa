// The example Big Block, from the command line to the real editor that the server serves.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { launch } from "../support/browser.ts";
import { READERS } from "../support/readers.ts";
import { workspace } from "../support/workspace.ts";
import { realServer, unstamped } from "./excalidraw-server.ts";

const BIG_BLOCK = packageFile("libraries", "examples", "big-block-brief.md");
const FONTS = join(READERS, "node_modules/@excalidraw/excalidraw/dist/prod/fonts");
const VIEWPORT = { width: 1600, height: 1200 };

const browser = await launch();
const server = await realServer();
afterAll(() => Promise.all([browser.close(), server.stop()]));

const space = workspace();
const push = (...words) => space.run(["push", BIG_BLOCK, "--to", "excalidraw", "--out", ".", ...words]);
const elementsOf = ({ files }) => JSON.parse(readFileSync(files[0].path, "utf8")).elements;

/** Opens the editor with the whole sheet in view. Its fonts, which it asks a CDN for, come from the package. */
async function openEditor(sheet) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.route("**/*", (route) => {
    const url = route.request().url();
    if (url.startsWith(`${server.url}/`)) return route.continue();
    const font = /\/prod\/fonts\/(.+\.woff2)$/.exec(url)?.[1];
    return font
      ? route.fulfill({ path: join(FONTS, font), headers: { "access-control-allow-origin": "*" } })
      : route.abort();
  });
  const loaded = page.waitForResponse(`${server.url}/api/files`);
  await page.goto(server.url);
  await Promise.all([loaded, page.getByText("Connected", { exact: true }).waitFor()]);
  const canvas = await page.locator("canvas.interactive").boundingBox();
  const margin = 90;
  const zoom = Math.min((VIEWPORT.width - 2 * margin) / sheet.width, (VIEWPORT.height - 3 * margin) / sheet.height);
  const view = await server.api("viewport", { zoom, offsetX: margin / zoom, offsetY: margin / zoom });
  expect(view.success).toBe(true);
  return {
    page,
    zoom,
    onScreen: (x, y) => [canvas.x + margin + x * zoom, canvas.y + margin + y * zoom],
    async elements() {
      await Promise.all([
        page.waitForResponse("**/api/elements/sync"),
        page.getByText("Sync to Backend").dispatchEvent("click"),
      ]);
      return server.elements();
    },
  };
}

function distanceToOutline([x, y], { x: left, y: top, width, height }) {
  return Math.abs(Math.max(left - x, x - left - width, top - y, y - top - height));
}

test("a pushed Big Block stays whole when a solution is dragged in the editor", async () => {
  const { status, json, stderr } = push("--json", "--", ...server.command);
  const sent = elementsOf(json);
  expect([json.e, status, stderr, json.pushed, json.replaced]).toEqual([undefined, 0, "", sent.length, 0]);
  expect(unstamped(await server.elements())).toEqual(unstamped(sent));

  const editor = await openEditor(sent[0]);
  const before = await editor.elements();
  const endsOn = (elements, { id }) =>
    elements.flatMap(({ x, y, points, startBinding, endBinding }) =>
      [startBinding?.elementId === id && points[0], endBinding?.elementId === id && points.at(-1)]
        .filter(Boolean)
        .map((point) => [x + point[0], y + point[1]]),
    );
  const block = before.reduce((best, one) => (endsOn(before, one).length > endsOn(before, best).length ? one : best));
  const inside = ({ x, y }) => x > block.x && x < block.x + block.width && y > block.y && y < block.y + block.height;
  const texts = before.filter((one) => one.type === "text" && inside(one));
  expect(Math.min(texts.length, endsOn(before, block).length)).toBeGreaterThan(1);

  const [x, y] = editor.onScreen(block.x + block.width / 2, block.y + block.height / 2);
  await editor.page.mouse.move(x, y);
  await editor.page.mouse.down();
  await editor.page.mouse.move(x + 40, y + 30, { steps: 3 });
  await editor.page.mouse.up();

  const after = await editor.elements();
  const now = ({ id }) => after.find((one) => one.id === id);
  const shift = [40, 30].map((pixels) => expect.closeTo(pixels / editor.zoom, -1));
  for (const one of [block, ...texts]) expect([now(one).x - one.x, now(one).y - one.y], one.id).toEqual(shift);
  expect(now(sent[0])).toMatchObject({ x: 0, y: 0 });
  const ends = endsOn(after, block);
  expect(ends).toHaveLength(endsOn(before, block).length);
  for (const end of ends) expect(distanceToOutline(end, now(block))).toBeLessThan(8);
  await editor.page.close();
});

test("a canvas with content is replaced only when told to", async () => {
  await server.start();
  const mine = ["a", "b"].map((id) => ({ id, type: "ellipse", x: 0, y: 0 }));
  await server.draw(mine);
  const { status, json } = push("--json", "--", ...server.command);
  expect([status, json.ok, json.found, json.snapshot]).toEqual([1, false, 2, undefined]);
  expect(json.e).toMatch(/already has 2 elements\. Push with --replace/);
  expect(unstamped(await server.elements())).toEqual(mine);

  const told = push("--replace", "--", ...server.command);
  expect([told.status, told.stdout]).toEqual([
    0,
    expect.stringMatching(/replace 2 elements, kept in the snapshot "before-/),
  ]);
  expect(unstamped(await server.elements())).toEqual(unstamped(elementsOf(json)));
});

test("with no server the calls are printed, and none of them clears the canvas", () => {
  const { status, stdout } = push();
  const calls = stdout.split("\n").flatMap((line) => (line.startsWith("{") ? JSON.parse(line) : []));
  expect([status, ...calls.map(({ tool }) => tool)]).toEqual([0, "snapshot_scene", "import_scene", "describe_scene"]);
  expect(calls[1].arguments.mode).toBe("merge");
  expect(stdout).toContain(`report ${elementsOf({ files: [{ path: calls[1].arguments.filePath }] }).length} elements`);
});
