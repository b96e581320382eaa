import { expect, test } from "vitest";
import { STORIES } from "../../evals/fixtures.ts";
import { runTrials, shareOf } from "../../evals/grounding.ts";
import { evaluate } from "../../scripts/check/trace/formula.ts";
import { briefOf, examined } from "../support/workspace.ts";

// One fictional depot, told three times.
const STORY = {
  en: `The depot wastes 27% of its heat, or 12.3 million kWh a year. Each of the 3,480 repairs in 2026 cost about $1,250
in parts. One in four buses is older than thirty years. The trial cut the wait from 17 days to 6.
"We fixed the fault before anyone felt it," said the day mechanic. See https://example.org/depot.`,
  de: `Das Depot verschwendet 27 % seiner Wärme, also 12,3 Millionen kWh im Jahr. Jede der 3.480 Reparaturen im Jahr 2026 kostete etwa 1.250 $.
Jeder vierte Bus ist älter als dreißig Jahre. Der Versuch senkte die Wartezeit von 17 Tagen auf 6.
„Wir behoben den Fehler, bevor ihn jemand spürte“, sagte der Mechaniker. Siehe https://example.org/depot.`,
  zh: `车场浪费了27%的热量，即每年1230万千瓦时。2026年的3480次维修每次约花费1250美元。四分之一的公交车使用超过三十年。
试点把等待时间从17天缩短到6天。技工说：“我们在别人察觉之前就修好了故障。”详见 https://example.org/depot。`,
};
const derived = (value, from) => `${value}\nderived: [{value: ${value}, from: ${from}}]`;

const CLAIMS = {
  en: {
    clean: [
      "27 %",
      "27 percent",
      "12.3M kWh",
      "3,480 repairs",
      "1:4 buses",
      "25% of buses",
      "over 30 years",
      "about 12 million kWh",
      "nearly 3,500 repairs",
      "six days",
      "B2B, Step 3",
      derived("$4.4M", "3480 * 1250"),
      derived("65%", "(17 - 6) / 17"),
      "https://example.org/depot",
    ],
    error: [
      "72%",
      "3,408 repairs",
      "12.3 billion kWh",
      "17%",
      "€1,250",
      "6 weeks",
      "140 hours",
      "17 repairs",
      "more than 4,000 repairs",
      "12.3 million kWh a month",
      "65% faster",
      "in 2062",
      derived("$5.4M", "3480 * 1250"),
      derived("$4.2M", "3480 * 1200"),
      "https://example.org/depot-2026",
    ],
  },
  de: {
    clean: [
      "27 Prozent",
      "12,3 Mio. kWh",
      "3.480 Reparaturen",
      "25 % der Busse",
      "über 30 Jahre",
      "rund 12 Millionen kWh",
      "fast 3.500 Reparaturen",
      "sechs Tage",
      derived("4,4 Mio. $", "3480 * 1250"),
    ],
    error: [
      "72 %",
      "3.408 Reparaturen",
      "12,3 Mrd. kWh",
      "17 %",
      "1.250 €",
      "6 Wochen",
      "mehr als 4.000 Reparaturen",
      "65 % schneller",
    ],
  },
  zh: {
    clean: [
      "百分之二十七",
      "1230万",
      "3480次维修",
      "25%的公交车",
      "超过30年",
      "约1200万千瓦时",
      "近3500次维修",
      derived("435万美元", "3480 * 1250"),
    ],
    error: ["72%", "12.3亿千瓦时", "1250欧元", "6周", "超过4000次维修"],
  },
};

async function traced(section, language, story = STORY[language], front = "") {
  const { findings, tracing } = await examined(briefOf(section, `language: ${language}\n${front}`), story);
  const found = findings.filter((finding) => finding.layer === "integrity" || finding.severity === "error");
  return {
    verdict: ["error", "warning", "info"].find((severity) => found.some((one) => one.severity === severity)) ?? "clean",
    found,
    evidence: tracing.evidence,
  };
}
const saying = (words) => `type: hero\nheadline: Depot\nsubline: ${words}`;

const rows = Object.keys(STORY).flatMap((source) =>
  Object.entries(CLAIMS).flatMap(([language, verdicts]) =>
    Object.entries(verdicts).flatMap(([verdict, claims]) => claims.map((claim) => [source, language, claim, verdict])),
  ),
);
test.each(rows)("story in %s, brief in %s: %s is %s", async (source, language, claim, verdict) => {
  expect((await traced(saying(claim), language, STORY[source])).verdict).toBe(verdict);
});

test.each([
  ["en", "27% of drivers resigned"],
  ["de", "27 % der Fahrer kündigten"],
  ["zh", "27%的司机离职"],
])("%s: a figure about something else is a warning", async (language, claim) => {
  expect((await traced(saying(claim), language)).verdict).toBe("warning");
});

test.each([
  ["en", "en", "«We fixed the fault … felt it»", "clean"],
  ["en", "en", "We always fix faults first", "error"],
  ["en", "en", "We fixed the fault anyone felt", "error"],
  ["de", "de", "Wir behoben den Fehler, bevor ihn jemand spürte", "clean"],
  ["de", "de", "Wir beheben Fehler immer zuerst", "error"],
  ["zh", "zh", "「我们在别人察觉之前……修好了故障」", "clean"],
  ["zh", "zh", "我们总是最先修好故障", "error"],
  ["en", "de", "Wir behoben den Fehler, bevor ihn jemand spürte", "warning"],
])("story in %s, quotation in %s: %s is %s", async (source, language, quote, verdict) => {
  expect((await traced(`type: testimonial\nquote: ${quote}`, language, STORY[source])).verdict).toBe(verdict);
});

test("a finding names the nearest figure and its line, the true result, or how to derive", async () => {
  const first = async (claim) => (await traced(saying(claim), "en")).found[0];
  expect((await first("3,408 repairs")).fix).toMatch(/3,480, in line 1/);
  expect((await first("65% faster")).fix).toMatch(/derived: /);
  expect((await first(derived("$5.4M", "3480 * 1250"))).message).toMatch(/is 4,350,000/);
});

test("evidence gives the story's line and sentence", async () => {
  expect((await traced(saying("6 days"), "en")).evidence).toMatchObject([
    { claim: "6 days", status: "traced", source: { line: 2, sentence: "The trial cut the wait from 17 days to 6." } },
  ]);
});

test("what the user gave is info; own counts, the brief's date and contact details are no claims", async () => {
  expect((await traced(saying("Book a 45-minute call"), "en", STORY.en, "given: [45-minute call]")).verdict).toBe(
    "info",
  );
  const counted =
    "type: bullets\nheadline: 2 things changed by March 2027\nbullets: [Heat, Waits]\ncta: {text: Call us, url: https://other.example}";
  expect((await traced(counted, "en", STORY.en, "generated: 2027-03-01")).verdict).toBe("clean");
});

test("a figure from elsewhere in the story, put into a copied sentence, is an error; one from the same paragraph is only doubted", async () => {
  const story =
    "Last year, 16% of riders said that the bus was late. This year, that number is 7%.\n\nWe repainted 61% of the shelters.";
  const verdict = async (claim) => (await traced(saying(claim), "en", story)).verdict;
  expect([
    await verdict("Last year, 61% of riders said that the bus was late"),
    await verdict("7% of riders said that the bus was late"),
  ]).toEqual(["error", "warning"]);
});

test.each([
  ["en", "Of all trips, 62% of riders board before noon, 38% after noon.", "62% board before noon"],
  ["en", "The depot opened with 15 mechanics.", "We began with 15"],
  ["en", "The depot is busy.", "It grew from one year to the next"],
  ["en", "The depot closed for five years.", "Five years on, nobody misses the noise"],
  ["en", "Half of the buses ran 10,000 to 50,000 km.", "Buses with 10,000+ km"],
  ["en", "We used to load the data 6-8 times.", "8 runs to load the data"],
  ["en", "The depot is busy.", "See page 11"],
  ["en", "The tram takes 25 minutes, where the bus needs 40.", "The bus needs 40 minutes"],
  [
    "en",
    "In 2020 one pilot depot reported fewer errors.\n\nIt had a drop from 96 to 2.",
    "One pilot depot reported 96 errors",
  ],
  ["en", "Chart: 75.1% feel safe.\n\nOver 3/4 of all riders said they feel safe.", "75.1% of all riders feel safe"],
  ["en", "7.5% of buses are late.", "Our goal is below 7.5% of buses late"],
  ["zh", "车场累计维修1.5万次。", "1.5万次修理"],
  ["zh", "调度的等待时间<=5分钟。", "调度的等待时间小于5分钟"],
  ["zh", "调度的等待时间小于5分钟。", "调度的等待时间<=5分钟"],
  ["zh", "我们测试了车场的系统，结果很好。\n\n## Results\n\nStartup latency 12 s。", "启动延迟12秒"],
])("%s: of the story %s, it is no fault to say: %s", async (language, story, claim) => {
  expect((await traced(saying(claim), language, story)).found).toEqual([]);
});

test("named things can be counted, if one paragraph names them all", async () => {
  const verdict = async (names) =>
    (
      await traced(
        saying(`3 depots\nderived: [{value: 3, from: "count(${names})"}]`),
        "en",
        "Depots: Bonn, Ulm and Bad Ems.\n\nKiel has none.",
      )
    ).verdict;
  const lists = ["Bonn, Ulm, Bad Ems", "Bonn, Ulm", "Bonn, Ulm, Ulm", "Bonn, Ulm, Kiel", "Bonn, Ulm, Rom"];
  expect(await Promise.all(lists.map(verdict))).toEqual(["clean", "error", "error", "error", "error"]);
});

test("a figure in a value of several lines is reported on its own line", async () => {
  const { found } = await traced(saying("|\n  The depot is old.\n  It wastes 72% of its heat."), "en");
  expect(found[0].line - (await traced(saying("It wastes 72% of its heat."), "en")).found[0].line).toBe(2);
});

test("chart values are traced with their unit and their category", async () => {
  const story = "| Pier | Cost (€ million) |\n|--|--|\n| North | 4.2 |\n| South | 1.9 |";
  const verdict = async (unit, values) =>
    (
      await traced(
        `type: chart\nheadline: Piers\nchart_type: bar\nunit: ${unit}\ncategories: [North, South]\nseries:\n  - values: ${values}`,
        "en",
        story,
      )
    ).verdict;
  expect([
    await verdict("€M", "[4.2, 1.9]"),
    await verdict("€M", "[2.4, 1.9]"),
    await verdict("€bn", "[4.2, 1.9]"),
    await verdict("€M", "[1.9, 4.2]"),
  ]).toEqual(["clean", "error", "error", "warning"]);
});

test("a formula is parsed, never run", async () => {
  expect(evaluate("2 + 3 * (4 - 1) / -9", Number)).toBe(1);
  expect((await traced(saying(derived("5%", "(globalThis.hasRun = 17)")), "en")).found[0].message).toMatch(
    /is not a number/,
  );
  expect(globalThis.hasRun).toBeUndefined();
});

test("of planted faults 99% are errors, and of honest restatements at most 1%", () => {
  const outcomes = runTrials(STORIES);
  const [faults, honest] = [true, false].map((isFault) => outcomes.filter((outcome) => outcome.isFault === isFault));
  expect(Math.min(faults.length, honest.length)).toBeGreaterThan(100);
  expect(shareOf(faults, "error")).toBeGreaterThanOrEqual(0.99);
  expect(shareOf(honest, "error")).toBeLessThanOrEqual(0.01);
});

test.each([
  [
    "en",
    "In March 2026, 22 vendors put in 208 bids. Visits fell by 12%.",
    ["208 vendors", "Visits rose 12%", "Vendors bid in May 2026"],
    ["208 bids", "Visits dropped 12%", "Vendors bid in March 2026"],
  ],
  ["zh", "签约教师超过8万名，为100万学员服务。", ["平台有100万名教师"], ["平台有100万名学员"]],
])(
  "%s: a neighbour's label, the other direction or another month is a warning",
  async (language, story, wrong, right) => {
    const verdicts = (claims) =>
      Promise.all(claims.map(async (claim) => (await traced(saying(claim), language, story)).verdict));
    expect([await verdicts(wrong), await verdicts(right)]).toEqual([
      wrong.map(() => "warning"),
      right.map(() => "clean"),
    ]);
  },
);
