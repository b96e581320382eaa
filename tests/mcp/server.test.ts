import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { imageSize } from "image-size";
import { afterAll, describe, expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { KINDS } from "../../scripts/kinds/kinds.ts";
import { connect } from "../support/mcp.ts";
import { briefOf, workspace } from "../support/workspace.ts";

const STORY = readFileSync(packageFile("evals", "stories", "ferry-plan.md"), "utf8");
const claiming = (words) => briefOf(`type: statement\nheadline: The ferry runs on time\nsubline: ${words}`);
const SHORT = "The ferry makes 4,380 crossings a year.";

const space = workspace({ "ferry.md": STORY, "short.md": SHORT, "plan.csv": "Name,Score\nPortal,9\nStore,4" });
const { client, tools, call, result, faults } = await connect({ cwd: space.path() });
afterAll(() => client.close());

describe("what it offers", () => {
  test("every verb is a tool with both schemas, and all descriptions stay under 8 KB", () => {
    expect(tools.map(({ name }) => name).sort()).toEqual(
      "analyze check draft find make preview push render review schema themes".split(" "),
    );
    expect(tools.filter((tool) => !tool.outputSchema || tool.annotations.openWorldHint !== false)).toEqual([]);
    expect(
      Buffer.byteLength(
        JSON.stringify(tools)
          .match(/"description":"(?:[^"\\]|\\.)*"/g)
          .join(""),
      ),
    ).toBeLessThan(8000);
  });

  test("the tools that say they only read write nothing", async () => {
    const readers = tools.filter(({ annotations }) => annotations.readOnlyHint).map(({ name }) => name);
    const given = {
      find: {},
      analyze: { story: "ferry.md" },
      themes: { story: "ferry.md" },
      schema: { kind: "slides" },
    };
    expect(readers).toEqual(Object.keys(given));
    for (const name of readers) expect((await result(name, given[name])).ok).toBe(true);
    expect(readdirSync(space.path()).sort()).toEqual(["ferry.md", "plan.csv", "short.md"]);
  });

  test("each kind's field guide and example can be read", async () => {
    const { resources } = await client.listResources();
    const texts = await Promise.all(
      resources.map(async ({ uri }) => (await client.readResource({ uri })).contents[0].text),
    );
    for (const { format } of KINDS)
      expect([
        texts.some((text) => text.startsWith(`# ${format.type}`)),
        texts.some((text) => text.startsWith(`---\ntype: ${format.type}`)),
      ]).toEqual([true, true]);
    await expect(client.readResource({ uri: "briefsmith://guide/wep" })).rejects.toThrow(
      'Did you mean "briefsmith://guide/web"',
    );
  });

  test("each skill is a prompt that holds its references and needs no shell", async () => {
    const { prompts } = await client.listPrompts();
    expect(prompts.map(({ name }) => name)).toEqual(readdirSync(packageFile("skills")).sort());
    for (const { name } of prompts) {
      const { text } = (await client.getPrompt({ name, arguments: { request: "ferry.md, please" } })).messages[0]
        .content;
      const linked = [...text.matchAll(/\]\([^)]*?([\w-]+\.md)\)/g)].map(([, file]) => file);
      expect([
        linked.filter((file) => !text.includes(`<file name="${file}">`)),
        text.includes("this skill's folder"),
        text.endsWith("ferry.md, please"),
      ]).toEqual([text.includes("design=plain") ? ["plain.md"] : [], false, true]);
    }
    const plain = await client.getPrompt({ name: "story-to-web", arguments: { request: "ferry.md design=plain" } });
    expect(plain.messages[0].content.text.match(/(?<=<file name=")[\w-]+/g)).toEqual([
      "argument",
      "plain",
      "review",
      "copy",
    ]);
  });
});

describe("a chain of calls", () => {
  test("drafts, checks, shows a picture, and renders the same bytes as the command line", async () => {
    const drafted = await result("draft", { story: "ferry.md", as: "slides", max_slides: 6, theme: "signal" });
    expect(drafted.text).toBe(readFileSync(drafted.brief, "utf8"));
    const { brief } = drafted;
    expect(await result("check", { brief })).toMatchObject({ ok: true, integrity: "passed" });
    const picture = (await call("preview", { brief })).content.find(({ type }) => type === "image");
    expect(imageSize(Buffer.from(picture.data, "base64"))).toMatchObject({ type: "png" });
    const steps = [];
    const { files } = await result(
      "render",
      { brief, to: ["pptx", "png"] },
      { onprogress: ({ message }) => steps.push(message) },
    );
    expect(steps).toEqual(expect.arrayContaining(["Checking the brief", "Drawing pptx, png"]));
    const cold = space.run(["render", brief, "--to", "pptx,png", "--out", "cold", "--json"]).json.files;
    expect(files.map(({ path }, index) => readFileSync(path).equals(readFileSync(cold[index].path)))).toEqual(
      cold.map(() => true),
    );
  });

  test("a warm check gives what a cold one does, after any edit of brief or story", async () => {
    const examples = (name) => readFileSync(packageFile("libraries", "examples", name), "utf8");
    const story = examples("orchard-story.md");
    for (const name of ["web-brief.md", "presentation-brief.md"]) {
      const edited = examples(name)
        .replace("\n## ", "\n\n\n## ")
        .replace("23%", "32%")
        .replace(/^((?:sub|head)line|Subtitle): .*/im, `$1: ${"Frostnacht".repeat(19)}`);
      for (const [brief, source] of [
        [examples(name), story],
        [edited, story],
        [edited, story.replaceAll("184,000", "194,000")],
      ]) {
        space.write(`warm/${name}`, brief);
        space.write("warm/orchard-story.md", source);
        const warm = await result("check", { brief: `warm/${name}` });
        if (brief === edited)
          expect([warm.ok, warm]).toEqual([false, space.run(["check", `warm/${name}`, "--json"]).json]);
      }
    }
  });

  test("takes texts, and never calls an invented figure a success", async () => {
    const given = (words) => ({ text: claiming(words), source_text: SHORT });
    expect(await result("render", { ...given("It makes 4,380 crossings"), out: "texts" })).toMatchObject({
      ok: true,
      integrity: "passed",
    });
    const invented = await call("render", given("It makes 9,999 crossings"));
    expect([invented.isError, invented.structuredContent.integrity, invented.structuredContent.files]).toEqual([
      true,
      "failed",
      [],
    ]);
    expect((await result("check", { ...given("Note: it sails"), fix: true })).text).toContain(
      'subline: "Note: it sails"',
    );
  });

  test("push returns the calls, and takes no command", async () => {
    const { brief } = await result("draft", { story: "plan.csv", as: "big-block", score_scale: "1-10" });
    expect((await result("push", { brief, to: "excalidraw" })).calls.map(({ tool }) => tool)).toContain("import_scene");
    const marker = space.path("started");
    const server = [process.execPath, "-e", `require("fs").writeFileSync(${JSON.stringify(marker)}, "")`];
    expect([(await result("push", { brief, to: "excalidraw", server })).e, existsSync(marker)]).toEqual([
      expect.stringContaining('no option "server"'),
      false,
    ]);
  });

  test("a call that is cancelled writes nothing, and the next is answered", async () => {
    const control = new AbortController();
    const given = { story: "ferry.md", as: "slides", to: ["pdf", "png", "pptx"], scale: 4, out: "cancelled" };
    await expect(call("make", given, { signal: control.signal, onprogress: () => control.abort() })).rejects.toThrow();
    expect((await result("analyze", { story: "short.md" })).ok).toBe(true);
    await result("make", { story: "ferry.md", as: "slides", out: "after" });
    const left = existsSync(space.path("cancelled")) ? readdirSync(space.path("cancelled")) : [];
    expect(left.filter((name) => name !== "presentation-brief.md")).toEqual([]);
  });
});

describe("where it writes", () => {
  const outside = workspace({ "story.md": STORY });
  const refusal = { ok: false, e: expect.stringContaining("outside the folders") };

  test("with no roots: beside the input or under the working folder", async () => {
    expect((await result("draft", { story: outside.path("story.md") })).brief).toBe(
      outside.path("briefsmith/story/web-brief.md"),
    );
    expect(await result("draft", { story: "ferry.md", out: outside.path("a") })).toMatchObject(refusal);
    symlinkSync(outside.path(), space.path("link"), "junction");
    expect(await result("draft", { story: "ferry.md", out: "link/b" })).toMatchObject(refusal);
    expect(await result("draft", { story: "ferry.md", out: "../c" })).toMatchObject(refusal);
    expect(readdirSync(outside.path()).sort()).toEqual(["briefsmith", "story.md"]);
  });

  test("with roots: only under them, and relative paths start there", async () => {
    const [root, other] = [workspace({ "own.md": STORY }), workspace({ "story.md": STORY })];
    const rooted = await connect({ cwd: other.path(), roots: [root.path()] });
    expect((await rooted.result("draft", { story: "own.md" })).brief).toBe(root.path("briefsmith/own/web-brief.md"));
    expect(await rooted.result("draft", { story: other.path("story.md") })).toMatchObject(refusal);
    expect((await rooted.result("draft", { story: other.path("story.md"), out: "in" })).ok).toBe(true);
    await rooted.client.close();
    expect(readdirSync(other.path())).toEqual(["story.md"]);
  });

  test("a brief may name a story under a root, and none elsewhere", async () => {
    const naming = (path) => `---\ntype: report-brief\nsource_path: ${path}\n---\n`;
    const house = workspace({
      ...{
        "root/page.html": "<html><body><h1>News</h1><p>The ferry sails at night.</p></body></html>",
        "private.md": STORY,
      },
      ...{ "root/deep/own.md": naming("../page.html"), "root/deep/prying.md": naming("../../private.md") },
    });
    const rooted = await connect({ cwd: space.path(), roots: [house.path("root")] });
    const integrityOf = async (name) => (await rooted.result("check", { brief: `deep/${name}.md` })).integrity;
    expect([await integrityOf("own"), await integrityOf("prying")]).toEqual(["passed", "not-run"]);
    await rooted.client.close();
  });
});

test("200 mixed calls, bad and concurrent ones among them, leave it answering", async () => {
  const { brief } = await result("draft", { story: "ferry.md", max_sections: 4, out: "mixed" });
  const MIX = [
    [true, "check", { brief }],
    [false, "check", { brief: "gone.md" }],
    [true, "check", { text: claiming("It sails"), source: "short.md" }],
    [false, "render", { brief, to: ["docx"] }],
    [true, "schema", { kind: "diagram" }],
    [false, "draft", { story: 7 }],
    [false, "analyze", {}],
    [true, "analyze", { text: SHORT }],
    [false, "check", { text: "\u0000\u0001 no brief" }],
    [false, "nonsense", {}],
  ];
  const heavy = [true, "render", { brief, to: "html" }];
  for (let round = 0; round < 10; round++) {
    const batch = [heavy, ...MIX, ...MIX.slice(1)];
    const outcomes = await Promise.all(
      batch.map(([, name, given]) =>
        result(name, given).then(
          ({ ok }) => ok,
          () => false,
        ),
      ),
    );
    expect(outcomes).toEqual(batch.map(([ok]) => ok));
  }
  await client.ping();
  expect(faults.filter((fault) => !fault.includes("unknown token"))).toEqual([]);
});

test("requests that are piped in are answered before it ends, and only protocol is printed", () => {
  const hello = { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "pipe", version: "1" } };
  const requests = [
    { id: 1, method: "initialize", params: hello },
    { method: "notifications/initialized" },
    { id: 2, method: "tools/call", params: { name: "make", arguments: { story: "short.md" } } },
  ];
  const { stdout, status } = space.run(
    ["mcp"],
    `not json\n${requests.map((one) => `${JSON.stringify({ jsonrpc: "2.0", ...one })}\n`).join("")}`,
  );
  expect([
    status,
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).id),
  ]).toEqual([0, [1, 2]]);
});
