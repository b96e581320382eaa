// Each verb on an input, and on ten times as much.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deckBrief, longReport } from "./bench-inputs.ts";

const figures = (words: number): string =>
  Array.from({ length: words }, (_, at) => {
    const figure = [`${(at * 7919) % 100_003}`, `${at % 97}.${at % 10}%`, `€${at % 991} million`][at % 3];
    return figure + (at % 100 === 99 ? ".\n\n" : at % 10 === 9 ? ". " : ", ");
  }).join("");

const STORIES: Record<string, (words: number) => string> = {
  report: longReport,
  "one line": (words) =>
    longReport(words)
      .replace(/^(?:[|#`>-]|\w+: ).*/gm, "")
      .replace(/\s+/g, " ")
      .trim(),
  figures: (words) => `# Figures\n\nThe count rose to 12 in the year.\n\n${figures(words)}`,
};

function jobsIn(folder: string, times: number): Map<string, string[]> {
  const jobs = new Map<string, string[]>();
  for (const [shape, textOf] of Object.entries(STORIES)) {
    const own = join(folder, `${shape} ${times}`);
    const [story, brief] = [join(own, "story.md"), join(own, "briefsmith", "story", "web-brief.md")];
    mkdirSync(own);
    writeFileSync(story, textOf(5000 * times));
    jobs.set(`${shape}: find`, ["find", own]);
    jobs.set(`${shape}: analyze`, ["analyze", story]);
    jobs.set(`${shape}: themes`, ["themes", "--for", story]);
    jobs.set(`${shape}: draft`, ["draft", story]);
    for (const verb of ["check", "render", "preview"]) jobs.set(`${shape}: ${verb}`, [verb, brief]);
    jobs.set(`${shape}: push`, ["push", brief, "--to", "pencil"]);
    for (const kind of ["slides", "report"]) jobs.set(`${shape}: make ${kind}`, ["make", story, "--as", kind]);
  }
  const [front, ...slides] = deckBrief().split(/^(?=## Slide)/m);
  const deck = join(folder, `deck-${times}.md`);
  const repeated = Array.from({ length: times }, () => slides).flat();
  writeFileSync(deck, front + repeated.map((slide, at) => slide.replace(/\d+/, `${at + 1}`)).join(""));
  jobs.set("deck: render", ["render", deck, "--to", "html,pptx,pdf"]);
  jobs.set("deck: preview", ["preview", deck]);
  return jobs;
}

export function tenfoldJobs(folder: string): { name: string; small: string[]; large: string[] }[] {
  const large = jobsIn(folder, 10);
  return [...jobsIn(folder, 1)].map(([name, small]) => ({ name, small, large: large.get(name) ?? [] }));
}
