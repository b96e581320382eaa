import { expect, test } from "vitest";
import { findFiles } from "../../scripts/story/find-files.ts";
import { readStory } from "../../scripts/story/read-story.ts";
import { lineAt } from "../../scripts/story/story.ts";
import { briefOf, storyOf, workspace } from "../support/workspace.ts";

const texts = (story) => story.sentences.map((sentence) => sentence.text);

test.each([
  ["YAML", "---\ntitle: Ferries\n---\nIt sails."],
  ["YAML after a blank line", "\n---\ntitle: Ferries\n---\nIt sails."],
  ["YAML whose quoted value goes on at the margin", '---\nexcerpt: "one\ntwo"\ntitle: Ferries\n---\nIt sails.'],
  ["TOML", '+++\ntitle = "Ferries"\n+++\nIt sails.'],
  ["a heading", "# Ferries\n\nIt sails."],
  ["a heading under a kicker", "PRESS RELEASE\n\n# Ferries\n\nIt sails."],
  ["a short first line", "Ferries\n\nIt sails."],
])("the title comes from %s", (_, text) => {
  expect(storyOf(text)).toMatchObject({ title: "Ferries", findings: [] });
});

test("broken front matter is a warning with its line, and the rest is still read", () => {
  const story = storyOf("---\nauthor: Ada\ntitle: Part 1: Ferries\n---\nIt sails.");
  expect(story.findings).toMatchObject([{ rule: "story-front-matter", line: 3 }]);
  expect(story.title).toBe("Part 1: Ferries");
});

test("front matter in JavaScript is never run", () => {
  const story = storyOf("---js\n{ title: (globalThis.hasRun = true) }\n---\nIt sails.");
  expect(globalThis.hasRun).toBeUndefined();
  expect([texts(story), story.findings[0].message]).toEqual([["It sails."], expect.stringContaining("never run")]);
});

test("template tags and embeds are gone, code keeps its braces, and lines keep their numbers", () => {
  const story = storyOf(
    [
      '{% include hero.html\n  image="a.png" %}',
      'See [the plan]({{< ref "/plan.md" >}}) and [news]({{ "/news/" | url }}).',
      '<iframe src="https://example.org/v"></iframe>',
      "<script>track()</script>",
      "{% comment %}Secret{% endcomment %}",
      "Write `{{ name }}` for Bürger*innen and Nutzer*innen.",
      "<Chart data={rows} />",
      "It has 5 decks.",
    ].join("\n\n"),
  );
  expect(texts(story)).toEqual([
    "See the plan and news.",
    "Write {{ name }} for Bürger*innen and Nutzer*innen.",
    "It has 5 decks.",
  ]);
  expect([story.links, story.sentences[2].line]).toEqual([[], 16]);
});

test("a figure in a wrapped paragraph has its own line", () => {
  const [, sentence] = storyOf("It sails. The boat that we\nbought carries\n240 people.").sentences;
  expect(lineAt(sentence, sentence.figures[0].start)).toBe(3);
});

test("an HTML table is a table, and its heading lends its unit", () => {
  const story = storyOf(
    "<table>\n<tr><th>Pier</th><th>Cost (€ million)</th></tr>\n\n    <tr><td>North</td><td>4.2</td></tr>\n</table>",
  );
  const [cell] = story.chapters[0].passages[0].rows[0].slice(1);
  expect(cell).toMatchObject({
    line: 4,
    labels: "North, Cost (€ million)",
    figures: [{ value: 4.2 }, { value: 4.2e6, unit: "EUR" }],
  });
});

test.each([
  ["> We sail in any weather now.\n>\n> — Ada Brook, skipper", "We sail in any weather now.", "Ada Brook", "Skipper"],
  ['"We sail in any weather now," said Ada Brook, the skipper.', "We sail in any weather now,", "Ada Brook", "Skipper"],
  [
    '"We sail in any weather," says Ada Brook. "It is a joy."',
    "We sail in any weather. It is a joy.",
    "Ada Brook",
    undefined,
  ],
  [
    "<p>„Wir fahren bei jedem Wetter hinaus.“</p>\n<p>Ada Bach – Kapitänin</p>",
    "Wir fahren bei jedem Wetter hinaus.",
    "Ada Bach",
    "Kapitänin",
  ],
  [
    '{{< quote author="Ada Brook" role="Skipper" >}}\nWe sail in any weather now.\n{{< /quote >}}',
    "We sail in any weather now.",
    "Ada Brook",
    "Skipper",
  ],
  ["船长林海表示：“现在什么天气都能出海了。”", "现在什么天气都能出海了。", "船长林海", undefined],
])("a quotation and its speaker: %s", (text, words, speaker, role) => {
  expect(storyOf(text).quotations.map((one) => [one.text, one.speaker, one.role])).toEqual([[words, speaker, role]]);
});

test("links come from references, footnotes, HTML and bare addresses; one that runs code is a warning", () => {
  const story = storyOf(
    'A [b][r] c.[^1] <a href="https://c.example">d</a> https://d.example [e](javascript:x)\n\n[r]: https://a.example\n[^1]: [n](https://b.example)',
  );
  expect(story.links.map((link) => link.url).sort()).toEqual(
    ["a", "b", "c", "d"].map((host) => `https://${host}.example`),
  );
  expect(story.findings).toMatchObject([{ rule: "unsafe-link", line: 1 }]);
});

test("sentences do not end at abbreviations or German ordinals", () => {
  expect(texts(storyOf("Am 3. Mai kam z.B. Dr. Bach mit ca. 40 Leuten. Die 19. Wahl war das."))).toHaveLength(2);
});

test("the arc comes from an id argument, the story's id, a type argument, then the content", () => {
  const body = "## The problem\n\nIt leaks.\n\n## Our solution\n\nWe mend it.\n\n## Results\n\nIt is dry.";
  const arc = (front, wishes) => readStory({ path: "s.md", text: front + body }, wishes).arc.type;
  const stated = "---\narc_id: trend-panorama\n---\n";
  expect([
    arc(stated, { arcId: "company-credo" }),
    arc(stated, { arcType: "report" }),
    arc("", { arcType: "report" }),
    arc("", {}),
  ]).toEqual(["argument", "journey", "report", "problem-solution"]);
});

test("find puts insight summaries and stories with an arc first, and housekeeping last", () => {
  const words = "The ferry sails. ".repeat(20);
  const { path } = workspace({
    "README.md": words,
    "a.txt": words,
    "deep/insight-summary.md": words,
    "b.md": `---\narc_id: company-credo\n---\n${words}`,
    "web-brief.md": briefOf("type: hero"),
    "node_modules/x.md": words,
    "tiny.md": "Hi",
  });
  expect(findFiles(path()).map((file) => file.path)).toEqual(
    ["deep/insight-summary.md", "b.md", "a.txt", "web-brief.md", "README.md"].map(path),
  );
});

test("a bold Chinese lead is a sentence of its own where a space stands for its line break", () => {
  const { sentences } = storyOf("**夜间渡轮为什么准时出发** 船员提前到达码头。");
  expect(sentences.map(({ text }) => text)).toEqual(["夜间渡轮为什么准时出发", "船员提前到达码头。"]);
});
