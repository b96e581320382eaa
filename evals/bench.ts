// npm run bench [name …]: whole processes, side by side with Marp CLI on the same words, or with another job of our own.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../scripts/base/package-files.ts";
import { readText } from "../scripts/base/read-text.ts";
import { draft } from "../scripts/verbs/draft.ts";
import { examine } from "../scripts/verbs/examine.ts";
import { findChromium, installReaders, reader } from "../tests/support/readers.ts";
import { tenfoldJobs } from "./bench-growth.ts";
import { deckBrief, designedBrief, longReport, longStory, marpDeck } from "./bench-inputs.ts";
import { memoryReport, warmServer } from "./bench-mcp.ts";
import { HUGE_PICTURE, OVERSIZED } from "./oversized.ts";
import { valueModel } from "./value-models.ts";

interface Race {
  name: string;
  ours: string[];
  /** The script to beat, with its arguments. */
  rival: string[];
  /** The most that ours may take, as a share of the rival's time. */
  target: number;
  megabytes: number;
  runs: number;
}

const LAUNCHER = packageFile("scripts", "briefsmith.mjs");

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? 0;

type Row = Record<string, string | number>;

const isWanted = (name: string): boolean => process.argv.slice(2).every((word) => name.includes(word));

const rowOf = (own: number, theirs: number, target: number, isSmall: boolean = true): Row => ({
  ms: Math.round(own),
  "rival ms": Math.round(theirs),
  share: Number((own / theirs).toFixed(2)),
  target,
  met: own / theirs <= target && isSmall ? "yes" : "NO",
});

async function racesIn(folder: string): Promise<Race[]> {
  const [story, brief, deck] = ["story.md", "presentation-brief.md", "marp.md"].map((name) => join(folder, name)) as [
    string,
    string,
    string,
  ];
  writeFileSync(story, longStory());
  writeFileSync(brief, deckBrief());
  writeFileSync(deck, marpDeck((await examine(readText(brief), {})).scene.deck?.pages ?? []));
  const designed = join(folder, "designed-brief.md");
  writeFileSync(designed, designedBrief());
  const marp = reader.resolve("@marp-team/marp-cli/marp-cli.js");
  const posters = packageFile("libraries", "examples", "storyboard-brief.md");
  const web = { rival: [marp, story, "-o", join(folder, "marp.html")], megabytes: 250, runs: 11 };
  const slides = (format: string, target: number, ...flags: string[]): Race => ({
    name: `slides ${format}`,
    ours: ["render", brief, "--to", format],
    rival: [marp, deck, ...flags, "-o", join(folder, `marp.${format}`)],
    ...{ target, megabytes: 400, runs: format === "html" ? 11 : 5 },
  });
  await draft(readText(story), { as: "web", out: folder });
  const model = join(folder, "model.json");
  writeFileSync(model, JSON.stringify(valueModel({ solutions: 40, chains: 12, changes: 20 }), null, 2));
  const { brief: sheet } = await draft(readText(model), { as: "big-block", out: folder });
  const cards = join(folder, "carousel-brief.md");
  const example = readText(packageFile("libraries", "examples", "carousel-brief.md")).text.split(/^(?=## )/m);
  writeFileSync(cards, [...example.slice(0, 10), ...example.slice(-2)].join(""));
  copyFileSync(packageFile("libraries", "examples", "orchard.svg"), join(folder, "orchard.svg"));
  const bigBlock = (format: string): Race => ({
    name: `big-block ${format}`,
    ours: ["render", sheet, "--to", format],
    rival: [LAUNCHER, "render", brief, "--to", "png"],
    ...{ target: 1, megabytes: 400, runs: 11 },
  });
  const [report, tome] = [10_000, 100_000].map((words) => {
    const path = join(folder, `report-${words}.md`);
    writeFileSync(path, longReport(words));
    return path;
  }) as [string, string];
  const making = (source: string, format: string): string[] => ["make", source, "--as", "report", "--to", format];
  const tenfold = (format: string): Race => ({
    ...{ name: `report tenfold ${format}`, ours: making(tome, format), rival: [LAUNCHER, ...making(report, format)] },
    ...{ target: 12, megabytes: 1024, runs: 3 },
  });
  return [
    { ...web, name: "web make", ours: ["make", story, "--as", "web", "--out", folder], target: 1 },
    { ...web, name: "web check", ours: ["check", join(folder, "web-brief.md")], target: 0.5 },
    slides("html", 0.6),
    slides("png", 0.15, "--images", "png"),
    slides("pdf", 0.45, "--pdf"),
    slides("pptx", 0.12, "--pptx"),
    ...[["check"], ...["png", "pdf", "pptx"].map((format) => ["render", "--to", format])].map((job) => ({
      ...{ name: `designed ${job.at(-1)}`, ours: [...job, designed], rival: [LAUNCHER, ...job, brief] },
      ...{ target: 1.5, megabytes: 400, runs: 11 },
    })),
    {
      name: "posters pdf",
      ours: ["render", posters, "--out", folder],
      rival: [LAUNCHER, "render", brief, "--to", "pdf"],
      ...{ target: 1, megabytes: 400, runs: 11 },
    },
    bigBlock("excalidraw"),
    bigBlock("png"),
    {
      name: "carousel png",
      ours: ["render", cards, "--source", packageFile("libraries", "examples", "orchard-story.md")],
      rival: [LAUNCHER, "render", brief, "--to", "png"],
      ...{ target: 1.5, megabytes: 400, runs: 11 },
    },
    {
      ...{ name: "report html", ours: making(report, "html"), rival: [marp, report, "-o", join(folder, "marp.html")] },
      ...{ target: 1.5, megabytes: 400, runs: 11 },
    },
    ...["html", "pdf", "docx"].map(tenfold),
    ...tenfoldJobs(folder).map(({ name, small, large }) => ({
      ...{ name: `growth ${name}`, ours: large, rival: [LAUNCHER, ...small] },
      ...{ target: 12, megabytes: 1024, runs: 1 },
    })),
  ];
}

async function bench(): Promise<void> {
  await installReaders();
  const folder = mkdtempSync(join(tmpdir(), "briefsmith-bench-"));
  const probe = join(folder, "probe.cjs");
  writeFileSync(
    probe,
    'process.on("exit", () => require("fs").writeSync(2, "\\nmaxRSS " + process.resourceUsage().maxRSS));',
  );
  const env = {
    ...process.env,
    CHROME_PATH: findChromium(),
    ...(process.getuid?.() === 0 && { CHROME_NO_SANDBOX: "1" }),
  };
  const run = (args: string[], isRefused: boolean = false): { time: number; megabytes: number } => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ["--require", probe, ...args], {
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
      env,
    });
    if ((status !== 0) !== isRefused) throw new Error(`${args.join(" ")} failed: ${stderr}`);
    return { time: performance.now() - start, megabytes: Number(/maxRSS (\d+)/.exec(stderr)?.[1]) / 1024 };
  };
  const wanted = (await racesIn(folder)).filter(({ name }) => isWanted(name));
  const rows: (readonly [string, Row])[] = wanted.map(({ name, ours, rival, target, megabytes, runs }) => {
    // The two take turns, so that a busy moment hits both alike. The first round only warms the caches.
    const rounds = Array.from({ length: runs + 1 }, () => ({
      theirs: run(rival),
      own: run([LAUNCHER, ...ours]),
    })).slice(1);
    const [own, theirs] = [
      median(rounds.map((round) => round.own.time)),
      median(rounds.map((round) => round.theirs.time)),
    ];
    const peak = Math.max(...rounds.map((round) => round.own.megabytes));
    const growth = peak / Math.max(...rounds.map((round) => round.theirs.megabytes));
    const row = rowOf(own, theirs, target, peak < megabytes && growth <= 12);
    return [name, { ...row, "peak MB": Math.round(peak), "of rival's": Number(growth.toFixed(1)) }];
  });
  for (const [kind, brief] of Object.entries({ web: "web-brief.md", slides: "presentation-brief.md" })) {
    if (!isWanted(`mcp check ${kind}`)) continue;
    const path = join(folder, brief);
    const server = await warmServer(path);
    const rounds: [number, number][] = [];
    for (let round = 0; round < 21; round++) rounds.push([await server.check(), run([LAUNCHER, "check", path]).time]);
    await server.close();
    rows.push([
      `mcp check ${kind}`,
      rowOf(median(rounds.map(([own]) => own)), median(rounds.map(([, theirs]) => theirs)), 0.1),
    ]);
  }
  writeFileSync(join(folder, "huge.png"), HUGE_PICTURE);
  for (const { name, file, verb, content, size } of OVERSIZED.filter((one) => isWanted(`refusal ${one.name}`))) {
    const path = join(folder, `oversized-${file}`);
    writeFileSync(path, content());
    if (size) truncateSync(path, size);
    const { time, megabytes } = run([LAUNCHER, verb, path], true);
    rows.push([`refusal of ${name}`, { ...rowOf(time, 2000, 1), "peak MB": Math.round(megabytes) }]);
  }
  if (isWanted("mcp memory")) console.log(await memoryReport(folder));
  rmSync(folder, { recursive: true });
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; medians`);
  console.table(Object.fromEntries(rows));
  process.exitCode = rows.some(([, row]) => row.met === "NO") ? 1 : 0;
}

bench();
