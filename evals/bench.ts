// npm run bench: whole processes, side by side with Marp CLI on the same 2,000-word story.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../scripts/base/package-files.ts";
import { wordCount } from "../scripts/text/words.ts";
import { installReaders, reader } from "../tests/support/readers.ts";

const RUNS = 11;
const WORDS = 2000;
const MAX_MEGABYTES = 250;

/** The ferry story, with its chapters repeated under other figures until it is long enough. */
function longStory(): string {
  const story = readFileSync(packageFile("evals", "stories", "ferry-plan.md"), "utf8");
  const chapters = story.split(/^(?=## )/m).slice(1, -1);
  let text = story;
  for (let index = 0; wordCount(text) < WORDS; index++) {
    const chapter = chapters[index % chapters.length] ?? "";
    text += `\n${chapter.replace(/^## /, `## Area ${index + 1}: `).replace(/\b\d\d\b/g, (digits) => String(10 + ((Number(digits) + index + 1) % 89)))}`;
  }
  return text;
}

installReaders();
const folder = mkdtempSync(join(tmpdir(), "briefsmith-bench-"));
const [story, probe] = [join(folder, "story.md"), join(folder, "probe.cjs")];
writeFileSync(story, longStory());
writeFileSync(
  probe,
  'process.on("exit", () => require("fs").writeSync(2, "\\nmaxRSS " + process.resourceUsage().maxRSS));',
);
const briefsmith = packageFile("scripts", "briefsmith.mjs");
const jobs = [
  {
    name: "Marp CLI",
    args: [reader.resolve("@marp-team/marp-cli/marp-cli.js"), story, "-o", join(folder, "marp.html")],
    target: undefined,
  },
  { name: "make --as web", args: [briefsmith, "make", story, "--as", "web", "--out", folder], target: 1 },
  { name: "check", args: [briefsmith, "check", join(folder, "web-brief.md")], target: 0.5 },
].map((job) => ({ ...job, times: [] as number[], megabytes: 0 }));

// The jobs take turns, so that a busy moment hits all alike. The first round only warms the disk cache.
for (let round = 0; round <= RUNS; round++) {
  for (const job of jobs) {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ["--require", probe, ...job.args], {
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(`${job.name} failed: ${stderr}`);
    if (round) job.times.push(performance.now() - start);
    job.megabytes = Math.max(job.megabytes, Number(/maxRSS (\d+)/.exec(stderr)?.[1]) / 1024);
  }
}
rmSync(folder, { recursive: true });

const median = (times: number[] = []): number => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? 0;
const rows = jobs.map(({ name, times, megabytes, target }) => {
  const share = median(times) / median(jobs[0]?.times);
  const met = target === undefined ? "" : share <= target && megabytes < MAX_MEGABYTES ? "yes" : "NO";
  return [
    name,
    {
      "median ms": Math.round(median(times)),
      "of Marp": Number(share.toFixed(2)),
      target: target ?? "",
      "peak MB": Math.round(megabytes),
      met,
    },
  ] as const;
});
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${RUNS} runs each`);
console.table(Object.fromEntries(rows));
process.exitCode = rows.some(([, row]) => row.met === "NO") ? 1 : 0;
