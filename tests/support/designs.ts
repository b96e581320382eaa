import { examine } from "../../scripts/verbs/examine.ts";
import { workspace } from "./workspace.ts";

const fence = (language, text) => (text === undefined ? "" : `\`\`\`${language}\n${text}\n\`\`\`\n`);

const KINDS = {
  slides: ["presentation", "Slide"],
  web: ["web", "Section"],
  storyboard: ["storyboard", "Poster"],
  carousel: ["carousel", "Card"],
};

/** A brief of these units, each given as its markup, or as `{ yaml, html }`. */
export function designedOf(units, { kind = "slides", front = "", css, svg, html }: Record<string, string> = {}) {
  const [type, name] = KINDS[kind];
  const all = [units].flat().map((unit, index) => {
    const own = typeof unit === "string" ? { html: unit } : unit;
    return `## ${name} ${index + 1}\n${fence("yaml", own.yaml)}${fence("html", own.html)}`;
  });
  return `---\ntype: ${type}-brief\n${front}\n---\n# Brief\n${fence("css", css)}${fence("svg", svg)}${fence("html", html)}${all.join("")}`;
}

/** Fiction. */
export const FERRY = `# The ferry

The ferry makes 4,380 crossings a year, and 62% of trips start before noon, 38% after noon. A crossing took 40 minutes and now takes 25 minutes.
"I can hear the gulls again," said the skipper. See https://example.org/ferry. The line opened in 1987.

| Pier | Passengers |
| --- | --- |
| North Quay | 910 |
| Mill Steps | 455 |
| Old Harbour | 130 |
`;

/** Examines a designed brief against the story of the ferry. `found` has each finding as its rule and the text of its line. */
export async function checked(units, { files = {}, overrides = {}, ...options } = {}) {
  const text = designedOf(units, { ...options, front: `source_path: story.md\nlanguage: en\n${options.front ?? ""}` });
  const scratch = workspace({ "story.md": FERRY, "brief.md": text, ...files });
  const examined = await examine(scratch.open("brief.md"), overrides);
  const findings = examined.findings.filter(({ rule }) => !/-count$/.test(rule));
  const found = findings.map(({ rule, line }) => [rule, text.split("\n")[line - 1]]);
  return { ...examined, ...scratch, findings, found, rules: findings.map(({ rule }) => rule) };
}
