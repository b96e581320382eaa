import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { readText } from "../../scripts/base/read-text.ts";
import { readStory } from "../../scripts/story/read-story.ts";
import { examine } from "../../scripts/verbs/examine.ts";

const home = inject("scratch");

/** A scratch folder that holds these files. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(home, "w"));
  const path = (name = "") => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const run = (args, input?) => {
    const options = { cwd: folder, encoding: "utf8" as const, input };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [packageFile("scripts", "briefsmith.mjs"), ...args],
      options,
    );
    const results = args.includes("--json")
      ? stdout
          .trimEnd()
          .split("\n")
          .map((line) => JSON.parse(line))
      : [];
    return { status, stdout, stderr, results, json: results[0] };
  };
  return { path, write, run, read: (name) => readFileSync(path(name), "utf8"), open: (name) => readText(path(name)) };
}

export const storyOf = (text, path = "story.md") => readStory({ path, text });

/** A brief of these sections, each given as YAML. Its first section's first field is in line 10, plus the lines of `front`. */
export const briefOf = (sections, front = "") =>
  `---\ntype: web-brief\n${front}\n---\n\n# Brief\n${[sections]
    .flat()
    .map((yaml, index) => `\n## Section ${index + 1}: Title\n\`\`\`yaml\n${yaml}\n\`\`\`\n`)
    .join("")}`;

/** The same for slides. */
export const deckOf = (slides, front = "") =>
  briefOf(slides, front)
    .replace("web-brief", "presentation-brief")
    .replace(/^## Section/gm, "## Slide");

/** The same for posters. */
export const seriesOf = (posters, front = "") =>
  briefOf(posters, front)
    .replace("web-brief", "storyboard-brief")
    .replace(/^## Section/gm, "## Poster");

/** The same for a diagram. */
export const diagramOf = (diagrams, front = "") =>
  briefOf(diagrams, front)
    .replace("web-brief", "diagram-brief")
    .replace(/^## Section/gm, "## Diagram");

/** The same for a carousel. */
export const carouselOf = (cards, front = "") =>
  briefOf(cards, front)
    .replace("web-brief", "carousel-brief")
    .replace(/^## Section/gm, "## Card");

/** The same for a report. */
export const reportOf = (visuals, front = "") =>
  briefOf(visuals, front)
    .replace("web-brief", "report-brief")
    .replace(/^## Section/gm, "## Visual");

export const examined = (text, story?, theme?, overrides = {}) =>
  examine(
    { path: join(home, "web-brief.md"), text, encoding: "utf-8", hasMark: false },
    { source: story && storyOf(story), theme, ...overrides },
  );

export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==",
  "base64",
);

export const THEMES = ["editorial", "signal", "boardroom"];
export const SEEDED = { seed: 20_270_304, numRuns: 200 };
