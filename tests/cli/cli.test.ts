import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { briefOf, PNG, workspace } from "../support/workspace.ts";

const FERRY = readFileSync(packageFile("evals/stories/ferry-plan.md"), "utf8");
const BRIEF = "briefsmith/ferry/web-brief.md";

test("make writes a brief and a page beside the story, and says so in one line of JSON", () => {
  const { run, path } = workspace({ "ferry.md": FERRY });
  const { status, results } = run(["make", "ferry.md", "--as", "web", "--json"]);
  const files = [{ format: "html", path: path("briefsmith/ferry/ferry-web.html") }];
  expect([status, results]).toEqual([
    0,
    [{ ok: true, kind: "web", brief: path(BRIEF), pages: 10, integrity: "passed", files, findings: [] }],
  ]);
  expect(run(["check", BRIEF, "--strict", "--json"]).json.evidence).toContainEqual(
    expect.objectContaining({ claim: "18%", source: expect.objectContaining({ line: 14 }) }),
  );
});

test("the same input gives the same bytes", () => {
  const [first, second] = [0, 1].map(() =>
    workspace({ "ferry.md": FERRY })
      .run(["make", "ferry.md", "--to", "html,png,pdf", "--json"])
      .json.files.map((file) => readFileSync(file.path).toString("base64")),
  );
  expect(first.map((bytes, index) => bytes === second[index])).toEqual([true, true, true]);
});

test("an edited brief is replaced only with --force", () => {
  const { run, read, write } = workspace({ "ferry.md": FERRY });
  run(["draft", "ferry.md"]);
  expect(run(["draft", "ferry.md", "--theme", "signal"]).status).toBe(0);
  write(BRIEF, read(BRIEF).replace("letting the islands down", "failing"));
  expect(run(["make", "ferry.md", "--json"])).toMatchObject({
    status: 1,
    json: { ok: false, findings: [{ rule: "brief-edited" }] },
  });
  expect(read(BRIEF)).toContain("failing");
  expect([run(["draft", "ferry.md", "--force"]).status, read(BRIEF).includes("failing")]).toEqual([0, false]);
});

test("two stories of one name, and the user's own file, keep out of each other's way", () => {
  const { run, read, path } = workspace({
    "a/ferry.md": FERRY,
    "b/ferry.md": FERRY.replace("Three electric", "Four electric"),
    "out/ferry-web.html": "mine",
  });
  const pages = () =>
    run(["make", "a/ferry.md", "b/ferry.md", "--out", "out", "--json"]).results.map((result) => result.files[0].path);
  const expected = ["out/ferry-web-2.html", "out/ferry-web-3.html"].map(path);
  expect([pages(), pages(), read("out/ferry-web.html")]).toEqual([expected, expected, "mine"]);
});

test("a piped story is kept beside its brief", () => {
  const { run } = workspace();
  const { json } = run(["make", "-", "--json"], FERRY);
  expect(run(["check", json.brief, "--json"]).json.integrity).toBe("passed");
});

test("an invented figure fails check and render --strict; render draws it and says so last", () => {
  const { run, path } = workspace({
    "s.md": FERRY,
    "b.md": briefOf("type: hero\nheadline: 81% of sailings are late", "source_path: s.md"),
  });
  expect(run(["check", "b.md", "--json"])).toMatchObject({ status: 1, json: { ok: false, integrity: "failed" } });
  expect([run(["render", "b.md", "--strict"]).status, readdirSync(path())]).toEqual([1, ["b.md", "s.md"]]);
  const drawn = run(["render", "b.md"]);
  expect([drawn.status, drawn.stdout.trim().split("\n").at(-1)]).toEqual([
    0,
    expect.stringContaining("Drawn despite 1 error"),
  ]);
});

test("with no story integrity is not run, and --strict fails on that warning", () => {
  const { run } = workspace({ "b.md": briefOf("type: hero\nheadline: Ferries") });
  expect(run(["check", "b.md", "--json"])).toMatchObject({ status: 0, json: { integrity: "not-run" } });
  expect(run(["check", "b.md", "--strict"]).status).toBe(1);
});

const BAD = {
  "empty.md": "",
  "binary.md": PNG,
  "story.md": FERRY,
  "yaml.md": briefOf('type: hero\nheadline: "Open'),
  "type.md": briefOf("type: heroo\nheadline: A"),
  "js.md": briefOf("type: hero\nheadline: A").replace("---", "---js"),
  "image.md": briefOf("type: hero\nheadline: A\nimage: cut.png"),
  "cut.png": PNG.subarray(0, 45),
  "theme.json": '{\n"colors": {,}\n}',
};

test.each([
  [["make", "gone.md"], 2, /gone\.md:1: There is no such file\. Check/],
  [["make", "empty.md"], 2, /empty\.md:1: The file is empty\. Write/],
  [["analyze", "binary.md"], 2, /binary\.md:1: This is a PNG picture, not text\. Save/],
  [["check", "story.md"], 2, /story\.md:1: This is not a brief.*make/],
  [["make", "type.md"], 2, /This is a brief, not a story/],
  [["make", "story.md", "--out", "story.md/x"], 2, /cannot be written: a part of its path is a file.*--out/],
  [["make", "story.md", "--theme", "signl"], 2, /Did you mean "signal"/],
  [["make", "story.md", "--theme", "theme.json"], 2, /theme\.json:2: The theme is not valid JSON/],
  [["make", "story.md", "--to", "htm"], 2, /Did you mean "html"/],
  [["make", "story.md", "--as", "wep"], 2, /Did you mean "web"/],
  [["mke"], 2, /unknown command 'mke'.*make/],
  [["render", "yaml.md"], 1, /yaml\.md:11:11 error yaml-syntax: .* never closed\.\s+Close it/],
  [["render", "type.md"], 1, /type\.md:10:7 error unit-type: .*\s+Did you mean "hero"/],
  [["render", "js.md"], 1, /js\.md:1:1 error front-matter: .*never run/],
  [["render", "image.md"], 1, /image\.md:12:8 error image-corrupt: cut\.png .*\s+Export it again/],
])("%j exits %i with a message, and writes nothing", (args, exit, message) => {
  const { run, path } = workspace(BAD);
  const { status, stdout, stderr } = run(args);
  expect([status, stdout + stderr]).toEqual([exit, expect.stringMatching(message)]);
  expect(stdout + stderr).not.toMatch(/\n\s+at .*:\d+/);
  expect(readdirSync(path()).sort()).toEqual(Object.keys(BAD).sort());
  expect(run([...args, "--json"]).results).toMatchObject([
    { ok: false, e: expect.any(String), findings: expect.any(Array) },
  ]);
});

test("one bad input does not stop the next", () => {
  const { status, results } = workspace({ "ferry.md": FERRY }).run(["analyze", "gone.md", "ferry.md", "--json"]);
  expect([status, results.map((result) => result.ok)]).toEqual([2, [false, true]]);
  expect(results[1]).toMatchObject({ language: "en", arc: { type: expect.any(String) } });
  expect(results[1].facts).toContainEqual({
    line: 14,
    sentence: "Last winter, 18% of sailings left late or not at all.",
    figures: [{ text: "18%", value: 18, unit: "%", line: 14 }],
  });
});
