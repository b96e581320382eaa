// The inputs of the benchmark, for Briefsmith and for Marp.
import { readFileSync } from "node:fs";
import { packageFile } from "../scripts/base/package-files.ts";
import { walk } from "../scripts/scene/build.ts";
import type { Page } from "../scripts/scene/scene.ts";
import { textOf } from "../scripts/text/runs.ts";
import { wordCount } from "../scripts/text/words.ts";

const WORDS = 2000;
const SLIDES = 15;
/** Those of the example's slides that repeat a layout or are nearly empty are left out. */
const LIGHT_SLIDES = /^## Slide (?:2|9|12|14|20|21|23|15):/;

/** The ferry story, with its chapters repeated under other figures until it is long enough. */
export function longStory(): string {
  const story = readFileSync(packageFile("evals", "stories", "ferry-plan.md"), "utf8");
  const chapters = story.split(/^(?=## )/m).slice(1, -1);
  let text = story;
  for (let index = 0; wordCount(text) < WORDS; index++) {
    const chapter = chapters[index % chapters.length] ?? "";
    text += `\n${chapter.replace(/^## /, `## Area ${index + 1}: `).replace(/\b\d\d\b/g, (digits) => String(10 + ((Number(digits) + index + 1) % 89)))}`;
  }
  return text;
}

/** Fifteen slides of the example, traced against its story: the eleven layouts, a chart, a table, a quotation and code. */
export function deckBrief(): string {
  const [front = "", ...slides] = readFileSync(
    packageFile("libraries", "examples", "presentation-brief.md"),
    "utf8",
  ).split(/^(?=## )/m);
  const kept = slides
    .filter((slide) => !LIGHT_SLIDES.test(slide))
    .map((slide, index) => slide.replace(/\d+/, String(index + 1)));
  if (kept.length !== SLIDES) throw new Error(`The benchmark's deck has ${kept.length} slides.`);
  const story = JSON.stringify(packageFile("libraries", "examples", "orchard-story.md"));
  return front.replace("orchard-story.md", story).replace(/^slides: \d+/m, `slides: ${SLIDES}`) + kept.join("");
}

/** The designed example, with slides repeated until there are as many as in the plain deck. */
export function designedBrief(): string {
  const [front = "", ...slides] = readFileSync(packageFile("libraries", "examples", "designed-brief.md"), "utf8").split(
    /^(?=## )/m,
  );
  const all = Array.from({ length: SLIDES }, (_, index) =>
    (slides[index] ?? slides[index - slides.length + 1] ?? "").replace(/\d+/, String(index + 1)),
  );
  return (
    front.replace("orchard-story.md", JSON.stringify(packageFile("libraries", "examples", "orchard-story.md"))) +
    all.join("")
  );
}

/** The same words as a Marp deck: each slide's title, its other texts as bullets, and its notes. */
export function marpDeck(pages: Page[]): string {
  const slides = pages.map(({ node, title, notes }) => {
    const texts = walk(node).flatMap((one) =>
      one.type === "text" && one.origin ? textOf(one.runs).replace(/\s+/g, " ") : [],
    );
    const spoken = notes.map(({ runs }) => textOf(runs)).join("\n");
    return [
      `# ${title}\n`,
      ...texts.filter((text) => text !== title).map((text) => `- ${text}`),
      spoken && `\n<!-- ${spoken} -->`,
    ].join("\n");
  });
  return `---\nmarp: true\n---\n\n${slides.join("\n\n---\n\n")}\n`;
}

/** The fictional annual report, over and over under other headings, until it has so many words. */
export function longReport(words: number): string {
  const [, top = "", body = ""] =
    /^([\s\S]*?)\n(## [\s\S]*)/.exec(readFileSync(packageFile("tests", "fixtures", "annual-report.md"), "utf8")) ?? [];
  const copies = Array.from({ length: Math.ceil(words / wordCount(body)) }, (_, copy) =>
    body.replace(/^#+ .*/gm, `$& ${copy + 1}`).replace(/\[\^\d/g, `$&-${copy}`),
  );
  let [text, count] = [`${top}\n`, 0];
  for (const chapter of copies.join("\n").split(/^(?=## )/m)) {
    if (count < words) text += chapter;
    count += wordCount(chapter);
  }
  // Its last chapter, which holds the footnotes, may have been left out.
  return text.replace(/\[\^\d-\d+\](?!:)/g, (mark) => (text.includes(`${mark}:`) ? mark : ""));
}
