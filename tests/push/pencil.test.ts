import { describe, expect, test } from "vitest";
import { withServer } from "../../scripts/push/connect.ts";
import { activePath } from "../../scripts/push/pencil/open-document.ts";
import { imageFrom } from "../../scripts/push/pencil/operations.ts";
import { Progress, pencilCalls, pushToPencil } from "../../scripts/push/pencil/pencil.ts";
import { Canvas } from "./stand-in-canvas.mjs";
import { ACTIVE, documentOf, GENERATIONS, HOSTILE, isRunning, nodesIn, standIn, treeOf } from "./support.ts";

const designOf = (document) => ({ document, penFile: "/briefs/page.pen" });

async function pushed(setUp, document = documentOf(), options = {}) {
  const { command, state } = standIn(setUp);
  const progress = new Progress(designOf(document));
  const error = await withServer({ app: "Pencil", words: command, seconds: 60 }, (server) =>
    pushToPencil(designOf(document), server, options, progress),
  ).catch((thrown) => thrown.message);
  expect(isRunning(state().pid)).toBe(false);
  return { ...state(), progress, error };
}

const MINE = {
  variables: {
    "--ink": { type: "color", value: "#ff0000" },
    "--ink-2": { type: "color", value: [{ value: "#1a1a1a", theme: { mode: "dark" } }] },
    "--paper": { type: "color", value: "#FAFAFA" },
    brand: { type: "number", value: 4 },
  },
  children: [
    { type: "frame", id: "mine", name: "Mine", x: 500, y: 40, width: "fit_content", fill: "$--ink" },
    { type: "frame", id: "also", name: "First", x: -300, y: -60, width: 100 },
  ],
};

describe.each(GENERATIONS)("the %s generation", (generation) => {
  test("arrives at our tree, having first asked what is open, and generates nothing", async () => {
    const { error, children, variables, images, calls } = await pushed({ generation });
    expect(error).toBeUndefined();
    expect(treeOf(children)).toEqual(treeOf(documentOf().children));
    expect([variables, images]).toEqual([documentOf().variables, []]);
    expect(calls[0].tool).toMatch(/^get_\w+_state$/);
  });

  test("takes any text, name and prompt as data", async () => {
    const document = documentOf(HOSTILE, HOSTILE.join(""));
    document.variables["--font"].value = HOSTILE.join("");
    const { error, children, variables, images } = await pushed({ generation }, document, { generateImages: true });
    expect(error).toBeUndefined();
    expect([treeOf(children), variables]).toEqual([treeOf(document.children), document.variables]);
    expect(images).toEqual([{ name: "Image", prompt: HOSTILE.join("") }]);
  });

  test("leaves the user's frames and variables as they are, and adds to their right", async () => {
    const { children, variables, progress } = await pushed({ generation, ...MINE }, documentOf(["$--ink"]));
    const ours = documentOf().variables;
    expect(children.slice(0, 2)).toEqual(MINE.children);
    expect(children.slice(2).map(({ x, y }) => `${x} ${y}`)).toEqual(["1600 -60", "2500 -60"]);
    expect(variables).toEqual({ ...MINE.variables, "--ink-3": ours["--ink"], "--font": ours["--font"] });
    expect(progress.renamedVariables).toEqual({ "--ink": "--ink-3" });
    expect(children[3].children[0]).toMatchObject({ content: "$--ink", name: "$--ink", fill: "$--ink-3" });

    const again = await pushed({ generation, children, variables });
    expect([again.error, again.variables, again.children.length]).toEqual([undefined, variables, 6]);
  });

  test("changes nothing in a document other than the one asked for", async () => {
    const { error, calls } = await pushed({ generation }, undefined, { document: "/designs/wanted.pen" });
    expect([error, calls.length]).toEqual([expect.stringContaining(`is ${ACTIVE}, not /designs/wanted.pen`), 1]);
  });

  test("stops when the user turns to another document", async () => {
    const { error, children, progress } = await pushed({ generation, fault: { on: "bs1 ?=", does: "switch" } });
    expect(error).toContain("no longer the active document");
    expect([nodesIn(children).length, progress.placed[0].nodes]).toEqual([25, 25]);
  });
});

test.each([
  ["nothing open", { generation: "oldest", active: null }],
  ["no tool that reads", { generation: "oldest", without: ["get_editor_state", "get_variables", "snapshot_layout"] }],
  ["no set_variables", { generation: "middle", without: ["set_variables"] }],
  ["lasting bindings and no ids", { generation: "middle", keepsBindings: true }],
  ["Generate's other order", { generation: "newest", generatesByIdFirst: true }],
])("a server with %s gets the whole design", async (_, setUp) => {
  const { error, children, variables, images } = await pushed(setUp, undefined, { generateImages: true });
  expect([error, variables, images.length]).toEqual([undefined, documentOf().variables, 1]);
  expect(treeOf(children)).toEqual(treeOf(documentOf().children));
});

test("variables that cannot be read are not overwritten", async () => {
  const { error, variables } = await pushed({ generation: "middle", without: ["get_variables"], ...MINE });
  expect([error, Object.keys(variables).length]).toEqual([undefined, 7]);
  expect(variables).toMatchObject(MINE.variables);
});

test.each([
  [{ generation: "unknown" }, 'and found "paint"', 0],
  [{ generation: "newest", active: null }, "Cannot tell which document is open", 0],
  [{ generation: "middle", without: ["get_editor_state"] }, "Cannot tell which document is open", 0],
  [{ generation: "middle", without: ["snapshot_layout"] }, "Cannot tell where the canvas is free", 0],
  [{ generation: "oldest", hidesIds: true }, "Cannot find the ids", 25],
  [{ generation: "oldest", fault: { on: "batch_design", nth: 2, does: "grumble" } }, "refused batch_design", 25],
])("%j stops the push", async (setUp, complaint, nodes) => {
  const { error, children, progress } = await pushed(setUp);
  expect(error).toContain(complaint);
  expect([nodesIn(children).length, progress.placed[0].nodes]).toEqual([nodes, nodes]);
});

test("the printed calls are those that are made", async () => {
  const options = { document: ACTIVE, generateImages: true };
  const printed = await pencilCalls(designOf(documentOf(HOSTILE)), options);
  const { calls } = await pushed({ generation: "newest", ...MINE }, documentOf(HOSTILE), options);
  expect(printed.slice(1)).toEqual(calls.filter((call) => call.tool === "execute"));
});

test.each([
  ["Active document: /a/my page.pen (unsaved)\nOpen: /a/b.pen", "/a/my page.pen"],
  ["Open: `/a/b.pen`\n## Active editor\n\n- /C:/x/c.pen", "/C:/x/c.pen"],
  ["- /a/active.pen\n- /a/b.pen (active)", "/a/b.pen"],
  ['{"documents":[{"path":"/a/b.pen","active":false},{"path":"/a/c.pen","active":true}]}', "/a/c.pen"],
  ['{"filePath":"C:\\\\x\\\\c.pen"}', "C:\\x\\c.pen"],
  ["Open: /a/b.pen\nOpen: /a/c.pen", undefined],
  ["No active editor.\n- /a/b.pen", undefined],
  ['{"activeFile":null,"recent":["/a/b.pen"]}', undefined],
])("the active document in %j", (reply, path) => {
  expect(activePath(reply)).toBe(path);
});

test("a picture is found from the document that it is pushed into", () => {
  const urls = [ACTIVE, "pencil-new.pen"].map((target) => imageFrom("/briefs/page.pen", target, "./images/a.png"));
  expect(urls).toEqual(["../briefs/images/a.png", expect.stringMatching(/^(?:\w:)?\/briefs\/images\/a\.png$/)]);
});

test.each([
  'a=I(document, {"type":"frame"})',
  'a=I(document, {"type":"image","x":0,"y":0})',
  'a=I(document, {"type":"frame","x":0,"y":0,"alignItems":"stretch"})',
  'a=I(document, {"type":"frame","x":0,"y":0,"width":"50%"})',
  'a=I(document, {"type":"frame","x":0,"y":0,"fill":"$--unset"})',
  'a=I(earlier, {"type":"frame"})',
  'D("mine")',
  Array(26).fill('a=I(document, {"type":"frame","x":0,"y":0})').join("\n"),
])("the stand-in refuses bad operations (%#)", (source) => {
  expect(() => new Canvas({}).runLines(source, ["I", "G"])).toThrow();
});
