// What a person at a terminal gets.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { EXAMPLES } from "../../scripts/cli/examples.ts";
import { buildProgram } from "../../scripts/cli/program.ts";
import { Session } from "../../scripts/cli/session.ts";
import { briefOf, PNG, workspace } from "../support/workspace.ts";

const LAUNCHER = packageFile("scripts", "briefsmith.mjs");
const page = (headline, more = "") => briefOf(`type: hero\nheadline: ${headline}\n${more}`, "source_path: story.md");

/** Renders with a stand-in for the terminal or the viewer loaded first. */
function renderWith(standIn, ...flags) {
  const { path } = workspace({ "a $(b)-brief.md": page("We have news"), "stand-in.cjs": standIn });
  const args = ["--require", path("stand-in.cjs"), LAUNCHER, "render", "a $(b)-brief.md", ...flags];
  return {
    path,
    ...spawnSync(process.execPath, args, { cwd: path(), encoding: "utf8", env: { ...process.env, TERM: "xterm" } }),
  };
}

test("a finding shows its line, with a caret under the fault", () => {
  const { run } = workspace({
    "story.md": "# News\n\nWe grew by 12% in the year.\n",
    "brief.md": page("We have news", `subline: ${"And so on. ".repeat(12)}We grew by 47% in the year`),
  });
  const [, shown, caret] = /^ +12 \| (….*47%.*)\n +\| ( *\^)$/m.exec(run(["check", "brief.md"]).stdout);
  expect(shown.slice(caret.length - 1)).toBe("47% in the year");
});

test("a terminal sees each step, and a pipe none", () => {
  const { stderr } = renderWith('require("tty").isatty = () => true;');
  expect(stderr.split("\r\x1B[K")).toEqual(["", "Checking the brief…", "Drawing html…", ""]);
  expect(renderWith("").stderr).toBe("");
});

test("--open hands the file to the viewer as one argument, and says when there is no viewer", () => {
  const { stderr, status, path } = renderWith(
    `const cp = require("child_process"), { spawn } = cp;
cp.spawn = (program, args, options) => (console.error(JSON.stringify([args, !options.shell])), spawn("no-such-viewer"));`,
    "--open",
  );
  const [call, advice] = stderr.split("\n");
  expect([status, JSON.parse(call)]).toEqual([0, [[path("a-b-web.html")], true]]);
  expect(advice).toContain("is not installed, so open");
});

test("--watch draws again for a changed brief, outlives a broken one, and notices a picture that arrives", async () => {
  const { path, write, read } = workspace({ "our-brief.md": page("The first one stands") });
  const child = spawn(process.execPath, [LAUNCHER, "render", "our-brief.md", "--watch"], { cwd: path() });
  onTestFinished(() => child.kill());
  const round = async () => {
    while (!String(await once(child.stderr, "data")).includes("Watching"));
  };
  await round();
  for (const text of ["No brief at all", page("The second one stands", "image: late.png")]) {
    write("our-brief.md", text);
    await round();
  }
  expect(read("our-web.html")).toContain("The second one stands");
  expect(read("our-web.html")).not.toContain("image/png");
  write("late.png", PNG);
  await round();
  expect(read("our-web.html")).toContain("image/png");
});

test.each([
  [["rendr", "x"], "Did you mean render?"],
  [["make", "story.md", "--as", "slids"], 'Did you mean "slides"?'],
  [["make", "story.md", "--theme", "bordroom"], 'Did you mean "boardroom"?'],
])("%j gets a suggestion", (args, suggestion) => {
  expect(workspace({ "story.md": "# News\n\nWe have news.\n" }).run(args).stderr).toContain(suggestion);
});

test("each verb's help has examples, and they use flags that exist", () => {
  const program = buildProgram(new Session(false));
  for (const example of Object.values(EXAMPLES).flat()) {
    const [verb, ...words] = example.split(" -- ")[0].split(" ");
    const flags = program.commands.find((command) => command.name() === verb).options.map(({ long }) => long);
    expect([...flags, "--json", "--help"]).toEqual(
      expect.arrayContaining(words.filter((word) => word.startsWith("--"))),
    );
  }
  const bare = program.commands.map((command) => command.name()).filter((name) => !EXAMPLES[name]);
  expect(bare).toEqual(["mcp", "mcp-worker", "start"]);
  expect(workspace().run(["render", "--help"]).stdout).toContain(`Examples:\n  briefsmith ${EXAMPLES.render[0]}`);
});
