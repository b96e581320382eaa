import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../scripts/base/package-files.ts";
import * as library from "../scripts/index.ts";
import { KINDS } from "../scripts/kinds/kinds.ts";
import { CHECK, DRAFT, RENDER } from "../scripts/verbs/options.ts";
import { briefOf, workspace } from "./support/workspace.ts";

const STORY = readFileSync(packageFile("evals", "stories", "ferry-plan.md"), "utf8");

/** A project of someone else's, with this package installed. */
function project(files) {
  const space = workspace(files);
  mkdirSync(space.path("node_modules"));
  symlinkSync(packageFile(), space.path("node_modules/briefsmith"), "junction");
  const node = (...args) => spawnSync(process.execPath, args, { cwd: space.path(), encoding: "utf8" });
  return { ...space, node };
}

test("another project imports the four verbs, and they print nothing", () => {
  const { node, path } = project({
    "ferry.md": STORY,
    "use.mjs": `import * as all from "briefsmith";
      const { ok, files } = await all.make("ferry.md", { as: "diagram", to: ["svg"] });
      console.log(JSON.stringify([Object.keys(all), ok, files]));`,
  });
  const { stdout, stderr } = node("use.mjs");
  expect([JSON.parse(stdout), stderr]).toEqual([
    [["check", "draft", "make", "render"], true, [{ format: "svg", path: path("briefsmith/ferry/ferry-diagram.svg") }]],
    "",
  ]);
});

test("its types accept right use and refuse wrong use, with no other package", () => {
  const { node } = project({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, module: "nodenext", noEmit: true, types: [] },
      include: ["*.mts"],
    }),
    "use.mts": `import { check, make, type Finding } from "briefsmith";
      const made = await make({ text: "x" }, { as: "slides", to: ["pptx"] });
      if (made.ok) console.log(made.files[0]?.path.length);
      const findings: Finding[] = (await check("brief.md", { source: "story.md" })).findings;
      await make("story.md", { as: "slide" });`,
  });
  const { stdout } = node(packageFile("node_modules", "typescript", "bin", "tsc"), "--pretty", "false");
  expect(stdout.match(/^\S+\(\d+/gm)).toEqual(["use.mts(5"]);
});

test("its types name every kind, format and option", () => {
  const types = readFileSync(packageFile("scripts", "library.d.mts"), "utf8");
  const words = [
    ...KINDS.flatMap(({ name, formats }) => [name, ...formats].map((one) => `"${one}"`)),
    ...Object.keys({ ...DRAFT, ...CHECK, ...RENDER }).map((name) => ` ${name}?:`),
  ];
  expect(words.filter((word) => !types.includes(word))).toEqual([]);
});

test("a story, a brief and a source may be text", async () => {
  const { path } = workspace();
  const drafted = await library.draft(STORY, { out: path() });
  expect(await library.check(drafted.brief)).toMatchObject({ ok: true, integrity: "passed" });
  const brief = briefOf("type: statement\nheadline: The ferry makes 12 crossings");
  const [right, wrong] = ["12", "13"].map((figure) =>
    library.render(brief, {
      source: { text: `The ferry makes ${figure} crossings.` },
      strict: true,
      out: path("page"),
    }),
  );
  expect([(await right).files[0].format, (await wrong).ok]).toEqual(["html", false]);
});

test.each([
  ["gone.md", {}, /gone\.md:1: There is no such file/],
  [7, {}, /give a path, several, or \{ text \}/],
  [{ text: " " }, {}, /empty/],
  [STORY, { them: "signal" }, /no option "them"; did you mean "theme"/],
  [STORY, { as: "slide" }, /as: .*"slides"/],
])("bad input is a result, not an exception, case %#", async (input, options, e) =>
  expect(await library.make(input, options)).toMatchObject({ ok: false, e: expect.stringMatching(e) }),
);
