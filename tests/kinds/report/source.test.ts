import fc from "fast-check";
import { expect, test } from "vitest";
import { lossesIn } from "../../../scripts/story/whole/lost.ts";
import { wholeOf } from "../../../scripts/story/whole/read-whole.ts";
import { flatten, textsOf } from "../../../scripts/story/whole/source-block.ts";
import { readBack } from "../../../scripts/writers/read-back.ts";
import { write } from "../../../scripts/writers/writers.ts";
import { examined, reportOf, SEEDED, storyOf } from "../../support/workspace.ts";

const within = (text) => `# Title\n\n## One\n\n${text}\n\n## Two\n\nThe end.`;
const shown = (text) =>
  flatten(wholeOf(storyOf(within(text))).blocks)
    .slice(2, -2)
    .flatMap(textsOf)
    .map((runs) => runs.map((run) => run.text).join(""))
    .filter(Boolean);

test.each([
  ["A Vec<String> and <name> stay", ["A Vec<String> and <name> stay"]],
  ["An open <script> or <textarea> or <!-- is text", ["An open <script> or <textarea> or <!-- is text"]],
  ["<b>Never closed\n\nNext", ["Never closed", "Next"]],
  ["Hello {{ name }}, you", ["Hello {{ name }}, you"]],
  ["| a | b |\n|---|---|\n| 1 | 2 | surplus |", ["a", "b", "1", "2 | surplus"]],
  ["<table><tr><td rowspan=2>x<td>y<tr><td>z</table>", ["x", "y", "z"]],
  [":::tip Mind the gap\nIt is **wide**.\n:::", ["Tip: Mind the gap It is wide."]],
  ['!!! note "Tides"\n    They turn.', ["Note: Tides They turn."]],
  ["**By:** Ann\n**Date:** May", ["By: Ann\nDate: May"]],
  ["<details><summary>More</summary>\n\n- [x] done\n\n</details>", ["More", "done"]],
  ["> We sail. — The skipper", ["We sail.", "— The skipper"]],
  ["Fact.<sup>[2](https://example.org)</sup> 4 m<sup>2</sup>", ["Fact.2 4 m²"]],
])("%j keeps its words", (text, words) => expect(shown(text)).toEqual(words));

test("what cannot be shown is a warning at its line, and blocks nothing", async () => {
  const lines = [
    "![A pier](gone.png)",
    '[the plan]({{ "/plan" | url }})',
    "[it](plan.md)",
    "```mermaid\nsankey-beta\n```",
    "<script>alert(1)</script>",
  ];
  const { findings, scene } = await examined(reportOf([]), within(lines.join("\n\n")));
  expect(findings.map(({ rule, severity, line }) => `${rule} ${severity} ${line}`)).toEqual([
    "source-image warning 5",
    "source-link warning 7",
    "source-link warning 9",
    "source-mermaid warning 12",
    "source-markup warning 15",
  ]);
  const [{ bytes }] = await write(scene, "html");
  expect((await readBack("html", bytes)).pages[0]).toMatch(/A pier\s+the plan\s+it\s+sankey-beta\s+Two/);
});

const whole = wholeOf(
  storyOf(
    "# Title\n\nFirst [words](https://example.org/a).\n\n| Pier | Yard |\n|---|---|\n| 41 | 25 |\n\nLast words here.",
  ),
);
const lost = (pages, links = ["https://example.org/a"]) =>
  lossesIn({ pages, links }, whole).map(({ what, words }) => `${what} ${words}`);

test("the reading back finds what is missing, out of order or unlinked, and allows for a page break", () => {
  expect(lost(["Title First words. Pier Yard 41 25 Last wo- footer 1", "rds here."])).toEqual([]);
  expect(lost(["Title First words. Pier Yard 41 Last words here."])).toEqual(["table cell 25"]);
  expect(lost(["Title Last words here. First words. Pier Yard 41 25"])).toEqual(["paragraph Last words here."]);
  expect(lost(["Title First words. Pier Yard 41 25 Last words", "Other things"])).toEqual([
    "paragraph Last words here.",
  ]);
  expect(lost(["Title First words. Pier Yard 41 25 Last words here."], [])).toEqual(["link https://example.org/a"]);
});

test("any mix of blocks comes out whole in each format", async () => {
  const words = (most) => fc.lorem({ maxCount: most, size: "max" });
  const block = fc.oneof(
    words(900),
    words(8).map((text) => `### ${text}`),
    words(60).map((text) => `> ${text}\n>\n> - ${text}`),
    fc
      .array(words(120), { minLength: 1, maxLength: 6 })
      .map((items) => items.map((text, index) => `${index % 2 ? "   -" : "1."} ${text}`).join("\n")),
    fc
      .array(words(12), { minLength: 1, maxLength: 90, size: "max" })
      .map((lines) => `\`\`\`js\n${lines.join("\n")}\n\`\`\``),
    fc
      .array(fc.tuple(words(5), words(500)), { minLength: 1, maxLength: 4 })
      .map((rows) => `| A | B | C |\n|-|-|-|\n${rows.map(([a, b]) => `| ${a} | ${b} | ${b} |`).join("\n")}`),
    words(40).map((text) => `${text}[^n] and [a link](https://example.org/${text.length}).`),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(block, { minLength: 6, maxLength: 12 }), async (blocks) => {
      const { scene, story } = await examined(reportOf([]), within(`${blocks.join("\n\n")}\n\n[^n]: A note.`));
      for (const format of ["html", "pdf", "docx"]) {
        const [{ bytes }] = await write(scene, format);
        expect([format, lossesIn(await readBack(format, bytes), wholeOf(story))]).toEqual([format, []]);
      }
    }),
    { ...SEEDED, numRuns: 3, endOnFailure: true },
  );
});

test("a table too wide for paper is cut into several, and no number breaks", async () => {
  const numbers = Array.from({ length: 18 }, (_, index) => `${index + 11}2,345`);
  const text = [numbers.map((_, index) => `Column ${index}`), numbers.map(() => "-"), numbers].map(
    (row) => `|${row.join("|")}|`,
  );
  const { scene, story } = await examined(reportOf([]), within(text.join("\n")));
  for (const format of ["pdf", "docx"]) {
    const reading = await readBack(format, (await write(scene, format))[0].bytes);
    expect([lossesIn(reading, wholeOf(story)), reading.pages.join().split("112,345").length - 1]).toEqual([[], 2]);
  }
});
