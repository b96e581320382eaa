import { describe, expect, test } from "vitest";
import { KINDS } from "../../scripts/kinds/kinds.ts";
import { reviewFile, reviewGuide } from "../../scripts/verbs/review.ts";
import { marksSchema, verdictOf } from "../../scripts/verbs/verdict.ts";
import { briefOf, workspace } from "../support/workspace.ts";

const MARKS = { p: "pass", w: "warn", f: "fail" };
const marked = (rows, round = 1, rank = "HIGH") => ({
  round,
  perspectives: ["designer", "audience", "presenter"].map((name, index) => ({
    name,
    marks: [...rows.split(" ")[index]].map((letter) => MARKS[letter]),
    fixes: [{ rank, fix: "Shorten it" }],
  })),
});
const spaceWith = (verdict, figure = "4,380") =>
  workspace({
    "story.md": "It makes 4,380 crossings.",
    "web-brief.md": briefOf(`type: statement\nheadline: The ferry makes ${figure} crossings`, "source_path: story.md"),
    "verdict.json":
      typeof verdict === "string" ? verdict : JSON.stringify({ brief: "web-brief.md", ...verdict }, null, 2),
  });

test.each([
  ["ppppp ppppp ppppp", 1, "HIGH", "accept", 100, [100, 100, 100]],
  ["wpppp ppwpw ppppp", 1, "HIGH", "accept", 91.6, [88, 88, 100]],
  ["pwwpp ppppp ppppp", 1, "HIGH", "revise", 95.2, [84, 100, 100]],
  ["fpppp ppppp ppppp", 2, "HIGH", "accept", 91, [70, 100, 100]],
  ["fpppp ppppp ppppp", 2, "CRITICAL", "revise", 91, [70, 100, 100]],
  ["fpppw ppppp ppppp", 2, "HIGH", "revise", 89.8, [66, 100, 100]],
  ["ppppp ffppp ppppp", 1, "HIGH", "revise", 80, [100, 50, 100]],
  ["ppppp ffppw ppppp", 2, "HIGH", "reject", 78.4, [100, 46, 100]],
])("%s in round %s with a %s fix is %s", (rows, round, rank, ...expected) => {
  const { verdict, score, perspectives } = verdictOf(marksSchema.parse(marked(rows, round, rank)));
  expect([verdict, score, perspectives.map((one) => one.score)]).toEqual(expected);
});

test.each(KINDS)("$name has fifteen criteria of its own, and its guide's verdict is valid", (kind) => {
  const guide = reviewGuide(kind);
  expect(guide.match(/^[1-5]\. \w/gm)).toHaveLength(15);
  expect(KINDS.filter((other) => reviewGuide(other).split("\n")[3] === guide.split("\n")[3])).toEqual([kind]);
  expect(marksSchema.safeParse(JSON.parse(guide.split("\n").at(-1))).success).toBe(true);
});

test("the review file is written beside the brief, with its own arithmetic, and can be scored again", () => {
  const { run, read } = spaceWith({ ...marked("pwwpp ppppp ppppp"), verdict: "accept", score: 100 });
  expect(run(["review", "verdict.json", "--json"]).json).toMatchObject({
    ok: true,
    verdict: "revise",
    integrity: "passed",
  });
  const written = read("web-brief.review.json");
  expect(JSON.parse(written)).toMatchObject({ brief: "web-brief.md", verdict: "revise", score: 95.2 });
  expect([run(["review", "web-brief.review.json"]).stdout, read("web-brief.review.json")]).toEqual([
    expect.stringContaining("Round 1: revise, 95.2"),
    written,
  ]);
});

test("a review that was stored with no `brief` in it finds the brief by its name", async () => {
  const { open, write } = spaceWith({});
  write("web-brief.review.json", JSON.stringify({ ...marked("ppppp ppppp ppppp"), verdict: "accept" }));
  expect((await reviewFile(open("web-brief.review.json"))).verdict).toBe("accept");
});

test("perfect marks do not make an invented figure ok", async () =>
  expect(await reviewFile(spaceWith(marked("ppppp ppppp ppppp"), "9,999").open("verdict.json"))).toMatchObject({
    ok: false,
    integrity: "failed",
  }));

describe("bad marks are named with their line", () => {
  const good = marked("ppppp ppppp ppppp");
  const withFirst = (change) => ({
    perspectives: [{ ...good.perspectives[0], ...change }, ...good.perspectives.slice(1)],
  });

  test.each([
    [
      withFirst({ marks: ["pass", "good", "pass", "pass", "pass"] }),
      8,
      /perspectives\[1\]\.marks\[2\].*"pass"\|"warn"\|"fail"/,
    ],
    [withFirst({ marks: ["pass"] }), 6, /marks.*5/],
    [withFirst({ marks: Array(5).fill("fail"), fixes: [] }), 13, /a warn or a fail needs a fix/],
    [withFirst({ name: "audience" }), 3, /must each be there once/],
    [{ round: 3, perspectives: good.perspectives }, 3, /round/],
    [{ ...good, brief: "gone.md" }, 2, /no brief at gone.md/],
    ['{\n"round": 1,,}', 2, /JSON is broken/],
  ])("case %#", async (verdict, line, message) => {
    const error = await Promise.resolve()
      .then(() => reviewFile(spaceWith(verdict).open("verdict.json")))
      .catch((thrown) => thrown);
    expect([error.line, error.message]).toEqual([line, expect.stringMatching(message)]);
  });
});
