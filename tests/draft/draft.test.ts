import { readFileSync } from "node:fs";
import { basename } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { STORIES } from "../../evals/fixtures.ts";
import { readBrief } from "../../scripts/brief/read-brief.ts";
import { claimsIn } from "../../scripts/draft/claims.ts";
import { seriesInSentence } from "../../scripts/draft/series.ts";
import { statsIn } from "../../scripts/draft/stats.ts";
import { webFormat } from "../../scripts/kinds/web/schema.ts";
import { bareWords } from "../../scripts/text/words.ts";
import { draft } from "../../scripts/verbs/draft.ts";
import { PNG, SEEDED, storyOf, workspace } from "../support/workspace.ts";

async function drafted(text, name = "story.md", files = {}) {
  const { open, path } = workspace({ [name]: text, ...files });
  const result = await draft(open(name), { as: "web", out: path() });
  const sections = readBrief(open("web-brief.md"), [webFormat])
    .units.filter((unit) => unit.name === "section")
    .map((unit) => unit.data);
  return { result, sections, of: (type) => sections.find((section) => section.type === type) };
}
const sentenceOf = (text, language = "en") => storyOf(`---\nlanguage: ${language}\n---\n${text}`).sentences[0];

const BLOCKS = {
  "ferry-plan.md": ["problem-statement", "chart", "stat-row", "testimonial", "feature-grid", "timeline"],
  "waermenetz.md": ["problem-statement", "chart", "stat-row", "testimonial", "comparison", "timeline"],
  "tea-cooperative.md": ["problem-statement", "chart", "stat-row", "testimonial", "timeline"],
  "night-library.txt": ["timeline", "testimonial", "text-block"],
};

test.each(STORIES.map((path) => [basename(path), readFileSync(path, "utf8")]))(
  "%s gives a clean, varied brief in its own words",
  async (name, text) => {
    const { result, sections } = await drafted(text, name);
    expect(result).toMatchObject({ ok: true, integrity: "passed", findings: [] });
    expect(sections.map((section) => section.type)).toEqual(expect.arrayContaining(BLOCKS[name]));
    expect([sections[0].type, sections.at(-1).type]).toEqual(["hero", "cta"]);
    const words = bareWords(
      storyOf(text, name)
        .sentences.map((sentence) => sentence.text)
        .join(" "),
    );
    for (const { headline = "" } of sections) expect(words).toContain(bareWords(headline));
  },
);

test("a story without figures gets no stats, and a short one is not padded", async () => {
  const plain = await drafted(
    readFileSync(
      STORIES.find((path) => path.endsWith(".txt")),
      "utf8",
    ),
    "a.txt",
  );
  expect(plain.sections.filter((section) => section.stats || section.stat_number || section.series)).toEqual([]);
  expect((await drafted("The pier is open again.")).sections).toMatchObject([
    { type: "hero", headline: "The pier is open again" },
  ]);
});

test.each([
  ["en", "We signed 116 agreements with partners.", "116", "agreements signed with partners"],
  ["en", "More than 700 people came to the pier.", "700+", "people came to the pier"],
  ["en", "Last winter, 18% of sailings left late.", "18%", "of sailings left late last winter"],
  ["en", "640 tonnes of sand were moved.", "640", "tonnes of sand were moved"],
  ["en", "The pilot cut the wait from 19 days to 4.", "19 → 4 days", "Wait"],
  ["en", "Revenue: $4.2 million", "$4.2M", "Revenue"],
  ["de", "Das Netz ist auf 26 Orte gewachsen.", "26", "Orte"],
  ["de", "71 Prozent der Haushalte heizen mit Gas.", "71 %", "der Haushalte heizen mit Gas"],
  ["zh", "签约农户超过8万名。", "8万+", "签约农户"],
  ["zh", "我们将把300家供应商接入平台。", "300家", "供应商"],
])("%s stat: %s", (language, text, number, label) => {
  expect(statsIn(sentenceOf(text, language), language)[0]).toMatchObject({ number, label });
});

test.each([
  "People like to say that 90% of kettles fail.",
  "One firm promised to cut 40% of costs.",
  "Migration 0412 starts at once.",
  "We ran it 6-8 times.",
  "If 30% of riders leave, we close.",
])("no stat: %s", (text) => {
  expect(statsIn(sentenceOf(text), "en")).toEqual([]);
});

test.each([
  [
    "However, the old pier held, although the waves broke over it.",
    ["The old pier held", "The old pier held, although the waves broke over it"],
  ],
  ["If the pier fails, we close.", ["If the pier fails, we close"]],
  ["The reason is simple: boats age.", ["The reason is simple: boats age"]],
  ["We saved £2m (unaudited).", ["We saved £2m (unaudited)"]],
  ["The table below shows the costs.", []],
])("headlines are sentences or main clauses: %s", (text, claims) => {
  expect(claimsIn(sentenceOf(text), "en").map((claim) => claim.text)).toEqual(claims);
});

test.each([
  ["en", "43% of staff work in Leeds, 19% in York, and eight percent in Hull.", ["Leeds", "York", "Hull"], [43, 19, 8]],
  [
    "en",
    "Of all returns, 46% were too small, 32% were too large and 22% were faulty.",
    ["Too small", "Too large", "Faulty"],
    [46, 32, 22],
  ],
  ["en", "Sales were 120 in 2022, 180 in 2023 and 260 in 2024.", ["2022", "2023", "2024"], [120, 180, 260]],
  ["en", "![Chart: 66.9% walk, 33.1% cycle](a.png)", ["Walk", "Cycle"], [66.9, 33.1]],
  ["zh", "其中线上占47%，门店占35%，批发占18%。", ["线上", "门店", "批发"], [47, 35, 18]],
])("%s series: %s", (language, text, categories, values) => {
  expect(seriesInSentence(sentenceOf(text, language))).toMatchObject({ categories, series: [{ values }] });
});

test("unlike things are no series", () => {
  expect(seriesInSentence(sentenceOf("We have 12 boats, 40 staff and 3 piers."))).toBeUndefined();
});

const around = (middle) =>
  `# The pier reopens\n\nThe town has its old pier back again at last.\n\n## Work\n\nThe works went better than planned.\n\n${middle}\n\n## End\n\nWe hope that you will visit us soon.`;

test("a chart leaves out the total, and reads a loss in brackets", async () => {
  const { of } = await drafted(
    around("| Site | Change |\n|--|--|\n| North | 16% |\n| South | (4%) |\n| East | 7% |\n| Total | 9% |"),
  );
  expect(of("chart")).toMatchObject({ categories: ["North", "South", "East"], series: [{ values: [16, -4, 7] }] });
});

test("rows of unlike measures stay a table", async () => {
  const { of } = await drafted(
    around("| Measure | Q2 | Q3 |\n|--|--|--|\n| Debt (£m) | 41 | 44 |\n| Debtor days | 44 | 51 |\n| Staff | 9 | 12 |"),
  );
  expect([of("chart"), of("table").rows.length]).toEqual([undefined, 3]);
});

test("times and months in order become a timeline", async () => {
  const labels = async (text) => (await drafted(around(text))).of("timeline").steps.map((step) => step.label);
  expect(
    await labels("- **09:02** Work starts.\n- **09:40** The crane arrives.\n- **11:15** The deck is down."),
  ).toEqual(["09:02", "09:40", "11:15"]);
  expect(
    await labels("In March 2024 we drove the piles. In May we laid the deck. By August the rails were up."),
  ).toEqual(["March 2024", "May", "August"]);
});

test("a footnote's caveat follows its figure", async () => {
  const { sections } = await drafted(around("38% of visitors came by boat this year.[^1]\n\n[^1]: Unaudited."));
  expect(sections.find((section) => section.stat_number === "38%").note).toBe("Unaudited.");
});

test("a card under a gain says how things are now, not how they were", async () => {
  const item = (name) => `- **${name} is faster.** Previously it took all day. Now it is done by noon.`;
  expect(
    (await drafted(around(["Loading", "Boarding", "Mooring"].map(item).join("\n")))).of("feature-grid").cards[0]
      .card_body,
  ).toBe("Now it is done by noon.");
});

test("a picture is used only if it is there", async () => {
  const images = async (files) =>
    (await drafted(around("![The pier](pier%20a.png)"), "story.md", files)).sections.flatMap(
      (section) => section.image ?? [],
    );
  expect([await images({ "pier a.png": PNG }), await images({})]).toEqual([["pier a.png"], []]);
});

test("whatever a story holds, its draft passes check", async () => {
  const blocks = STORIES.flatMap((path) =>
    readFileSync(path, "utf8")
      .replace(/^(---|\+\+\+)[\s\S]*?\1/, "")
      .split(/\n\n/),
  ).filter((block) => block.trim());
  const odd = [
    '# "Odd": 5 *stars*, 2.660 & <b>',
    "- 1,5\n- null\n- [a](javascript:x)",
    "| a |\n|--|\n| 1.250 |",
    "```\n## Section 9\n```",
    '> 10% said "no" twice',
    "{{ count }} people came.",
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...blocks) }, fc.constantFrom(...odd)), {
        minLength: 2,
        maxLength: 14,
      }),
      async (parts) => {
        const { result } = await drafted(`${parts.join("\n\n")}\n\nThe end is near.`);
        expect(result.findings.filter((finding) => finding.severity === "error")).toEqual([]);
      },
    ),
    { ...SEEDED, numRuns: 120 },
  );
});

test("a figure's label keeps the whole of a list", () => {
  const [sentence] = storyOf("£18.9 million invested in pipes, works and generation.").sentences;
  expect(statsIn(sentence, "en")[0].label).toBe("invested in pipes, works and generation");
});
