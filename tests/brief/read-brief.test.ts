import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { readBrief } from "../../scripts/brief/read-brief.ts";
import { writeBrief } from "../../scripts/brief/write-brief.ts";
import { webFormat } from "../../scripts/kinds/web/schema.ts";
import { escapeMarkup, parseRuns, plainText } from "../../scripts/text/runs.ts";
import { check } from "../../scripts/verbs/check.ts";
import { briefOf, examined, SEEDED, workspace } from "../support/workspace.ts";

const read = (text) => readBrief({ path: "b.md", text, encoding: "utf-8", hasMark: false }, [webFormat]);
const AS_WRITTEN = [
  "64.000",
  "1:5",
  "007",
  "No",
  "null",
  "Lead with: cost",
  "Rank #1 in town",
  "#1 in town",
  "**Fewer** digs",
  "[Study](https://example.org/?a=1&b=2) agrees",
  "<b>&amp;</b>",
  "> 50% of them",
  "*so* & more",
  '"Yes," she said',
  "C:\\new",
  "It ends:",
];
const bullets = (items) =>
  briefOf(`type: bullets\nheadline: Part 1: Safety\nbullets:\n${items.map((item) => `  - ${item}`).join("\n")}`);

test("text is kept as written", () => {
  expect(read(bullets(AS_WRITTEN)).units[0].data).toMatchObject({ headline: "Part 1: Safety", bullets: AS_WRITTEN });
});

test("after --fix, another YAML reader reads the same", async () => {
  const { open, read: text } = workspace({ "b.md": bullets(AS_WRITTEN) });
  await check(open("b.md"), { fix: true });
  expect(parse(text("b.md").split("```")[1].slice(4), { version: "1.1" })).toMatchObject({
    headline: "Part 1: Safety",
    bullets: AS_WRITTEN,
  });
});

test("--fix changes nothing but what it mends, in any encoding", async () => {
  const brief = (count, number, headline) =>
    Buffer.from(
      `\uFEFF---\r\ntype: web-brief\r\nlanguage: de\r\nsections: ${count} # so viele\r\n---\r\nProsa  fuer uns \r\n## Section ${number}: X\n~~~yml\r\nType:   hero\r\nheadline: ${headline}\r\n~~~\r\n## Notes\r\n`,
      "utf16le",
    );
  const { open, path } = workspace({ "b.md": brief(4, 2, "Teil 1: Loesung fuer 1.5 % aktuell") });
  expect((await check(open("b.md"), { fix: true })).fixed).toBe(6);
  expect(process.getBuiltinModule("node:fs").readFileSync(path("b.md"))).toEqual(
    brief(1, 1, '"Teil 1: Lösung für 1,5 % aktuell"'),
  );
});

test("keys match in any case; # is a comment after keywords and quotes; null is absent only where it may be", () => {
  const { units, problems } = read(
    briefOf('Layout: Hero # first\n# a remark\nHEADLINE: "null" # why\nCta-Text: null\nsubline: a\n  wrapped line'),
  );
  expect([units[0].data, problems]).toEqual([{ type: "hero", headline: "null", subline: "a wrapped line" }, []]);
});

test("a comma inside a number does not split a bracketed list", () => {
  const { units } = read(
    briefOf(
      "type: table\nheadline: H\ncolumns: [A, B]\nrows:\n  - [North, 1,850]\nderived: [{value: 4,9 Mio. €, from: 7 * 7}]",
    ),
  );
  expect(units[0].data).toMatchObject({ rows: [["North", "1,850"]], derived: [{ value: "4,9 Mio. €" }] });
});

test("one broken section is reported at its line, and the others are still read", () => {
  const { units, problems } = read(
    briefOf(["type: hero\nheadline: A\n  subline: B", "type: carousel", "type: cta\nheadline: C\nsublime: D"]),
  );
  expect(units).toHaveLength(1);
  expect(problems.map(({ rule, at }) => [rule, at.line])).toEqual([
    ["yaml-syntax", 11],
    ["unit-type", 17],
    ["field-unknown", 24],
  ]);
  expect(problems[2].fix).toBe("Did you mean subline?");
});

test("a German chart value that reads two ways is settled by the story, or is an error", async () => {
  const brief = briefOf(
    "type: chart\nheadline: H\nchart_type: bar\ncategories: [Lecks]\nseries:\n  - values: [2.660]",
    "language: de",
  );
  const value = async (story) => (await examined(brief, story)).parts[0].block.chart.series[0].values[0];
  expect([
    await value("Die Stadt und das Netz haben 2.660 Lecks."),
    await value("Die Stadt und das Netz haben 2,66 Lecks."),
  ]).toEqual([2660, 2.66]);
  expect((await examined(brief)).findings).toContainEqual(
    expect.objectContaining({ rule: "number-ambiguous", severity: "error", line: 15 }),
  );
});

test("text holds a little markup, and all else is text", () => {
  expect(
    parseRuns("**a** *b* `c` [d](https://x.example)<sup>[1](https://y.example)</sup> <i>e</i> f*g*h"),
  ).toMatchObject([
    { text: "a", bold: true },
    {},
    { text: "b", italic: true },
    {},
    { text: "c", code: true },
    {},
    { text: "d", href: "https://x.example" },
    { text: "1", cite: true, href: "https://y.example" },
    { text: " <i>e</i> f*g*h" },
  ]);
});

test("any text that a draft writes is read back unchanged, with no warning", () => {
  const pieces = fc.array(fc.constantFrom(..."ab1ä中 :#*`[]()\"'-|>&!{},.%".split(""), ": ", " #", "null", "No"), {
    minLength: 1,
    maxLength: 12,
  });
  fc.assert(
    fc.property(pieces, (parts) => {
      const text = parts.join("").trim() || "a";
      const data = {
        type: "table",
        headline: escapeMarkup(text),
        columns: [escapeMarkup(text), "b"],
        rows: [["c", escapeMarkup(text)]],
      };
      const { units, problems } = read(
        writeBrief({ front: { type: "web-brief" }, title: "T", units: [{ heading: "Section 1", data }] }),
      );
      expect([units[0]?.data, problems, plainText(data.headline)]).toEqual([data, [], text]);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test("hand edits: star bullets, a value on its own line, an alias, a section in a comment", () => {
  const text = briefOf(
    "type: text-block\nheadline: &same Part 1: Safety\nsubline: *same\nbody:\n  Result: it works\n  well\nbullets:\n  * one\n  * two",
  );
  const { units } = read(`${text}\n<!--\n## Section 2\n\`\`\`yaml\ntype: cta\nheadline: Secret\n\`\`\`\n-->\n`);
  expect(units.map((unit) => unit.data)).toEqual([
    {
      type: "text-block",
      headline: "Part 1: Safety",
      subline: "Part 1: Safety",
      body: "Result: it works well",
      bullets: ["one", "two"],
    },
  ]);
});

test("a CTA summary is read without a word", () => {
  const summary =
    "## CTA Summary\n```yaml\ncta_proposals:\n  - text: Book a call\n    supporting_sections: [1, 2]\nprimary_cta: Book a call\nconversion_goal: demo\n```";
  expect(read(briefOf("type: hero\nheadline: A") + summary)).toMatchObject({
    problems: [],
    units: [{}, { name: "cta summary" }],
  });
});
