// What the skills, the agents and the docs say must be so.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../scripts/base/package-files.ts";
import { buildProgram } from "../scripts/cli/program.ts";
import { Session } from "../scripts/cli/session.ts";
import { THEME_VARIABLES } from "../scripts/design/accepted/properties.ts";
import { KINDS } from "../scripts/kinds/kinds.ts";
import { designGuide } from "../scripts/verbs/design-guide.ts";
import { reviewGuide } from "../scripts/verbs/review.ts";
import { fieldGuide } from "../scripts/verbs/schema.ts";
import { reader } from "./support/readers.ts";
import { examined, workspace } from "./support/workspace.ts";

const read = (path) => readFileSync(packageFile(path), "utf8");
const filesIn = (folder, pattern = /\.md$/) =>
  readdirSync(packageFile(folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
const frontOf = (path) => parse(read(path).split("---\n")[1]);
const fencesOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, "gms"))].map(([, body]) => body);

const SKILLS = readdirSync(packageFile("skills"));
const AGENTS = filesIn("agents");
const MANUALS = ["README.md", ...filesIn("docs"), ...filesIn("skills"), ...filesIn("libraries/references"), ...AGENTS];

const program = buildProgram(new Session(false));
const flagsOf = (command) => [...command.options, ...program.options].map(({ long }) => long).concat("--help");
const code = (...folders) =>
  folders
    .flatMap((folder) => filesIn(folder, /\.(?:m?ts|mjs|json)$/))
    .map(read)
    .join("\n");
const WORDS = new Set(`${code("scripts", "evals", "schemas", "libraries")}`.toLowerCase().match(/\w[\w-]*/g));
/** A skill's arguments are its own to define. */
const ARGUMENTS = SKILLS.flatMap((name) => [...read(`skills/${name}/SKILL.md`).matchAll(/^\| ([^|]+)\|/gm)]).flatMap(
  ([, cell]) => cell.match(/\w+/g),
);
/** Names that belong to other programs. */
const FOREIGN = ["google_fonts_import", "export_to_excalidraw_url", "express_server_url", "excalidraw_export_dir"];

/** The eval runner has flags of its own, and Pencil's variables look like flags. */
const isOtherFlag = (flag, path) => /(?:evals|pencil|push)\.md$/.test(path) && WORDS.has(flag.replace(/^--|-\d$/g, ""));

/** All that a manual names in code type and that does not exist. */
function untruths(text, path = "README.md") {
  const spans = [...text.replace(/^(`{3,}).*?^\1$/gms, "").matchAll(/`([^`]+)`/g)].map(([, span]) =>
    span.replace(/\s+/g, " "),
  );
  const lines = [...spans, ...fencesOf(text, "sh").flatMap((body) => body.split("\n"))];
  const faults = [];
  for (const line of lines) {
    const [, verb, rest = ""] =
      /^(?:npx )?(?:briefsmith|node \S*briefsmith\.mjs"?) ([a-z]+)(.*)/.exec(line) ??
      /^npm (start) --(.*)/.exec(line) ??
      [];
    const command = program.commands.find((one) => one.name() === (verb ?? line.split(" ")[0]));
    if (verb && !command) faults.push(`verb ${verb}`);
    const flags =
      (verb ? rest : command || line.startsWith("--") ? line : "").split(" -- ")[0].match(/(?<![\w-])--[a-z][\w-]*/g) ??
      [];
    const known = command ? flagsOf(command) : program.commands.flatMap(flagsOf);
    faults.push(
      ...flags
        .filter(
          (flag) =>
            !known.includes(flag) && !FOREIGN.includes(flag) && !(flag in THEME_VARIABLES) && !isOtherFlag(flag, path),
        )
        .map((flag) => `flag ${flag}`),
    );
    const kind = /(?:--as|--criteria|^briefsmith schema) ([a-z-]+)/.exec(line)?.[1];
    if (kind && kind !== "design" && !KINDS.some(({ name }) => name === kind)) faults.push(`kind ${kind}`);
    const script = /^npm run ([\w:-]+)/.exec(line)?.[1];
    if (script && !JSON.parse(read("package.json")).scripts[script]) faults.push(`script ${script}`);
  }
  for (const span of spans) {
    const field = /^([A-Za-z]+(?:_[a-z\d]+)+|[A-Z][a-z]+(?:-[A-Z][a-z]+)+)(?:$|[:=])/.exec(span)?.[1].toLowerCase();
    if (
      field &&
      ![field, field.replaceAll("-", "_")].some(
        (name) => WORDS.has(name) || ARGUMENTS.includes(name) || FOREIGN.includes(name),
      )
    )
      faults.push(`field ${field}`);
    const file = span.replace(/^\$\{CLAUDE_PLUGIN_ROOT\}\//, "");
    const isOurs =
      /^[\w./-]+\/[\w.-]*$/.test(file) &&
      [".", "scripts"].some(
        (top) => existsSync(packageFile(top, file.split("/")[0])) && !/^(?:briefsmith\/|\.|evals\/results)/.test(file),
      );
    if (isOurs && ![".", "scripts"].some((top) => existsSync(packageFile(top, file)))) faults.push(`file ${file}`);
  }
  const targets = [...text.replace(/`[^`]*`/g, "").matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) =>
    join(dirname(path), target),
  );
  return [...faults, ...targets.filter((target) => !existsSync(packageFile(target))).map((target) => `link ${target}`)];
}

test.each(MANUALS)("every command, flag, field and file in %s exists", (path) =>
  expect(untruths(read(path), path)).toEqual([]),
);

test("each kind of untruth would be noticed", () => {
  const text =
    "`briefsmith paint x`, `briefsmith check x --to pdf`, `--colour`, `draft --as poem`, `npm run nothing`, `hero_size: 3`, `scripts/gone.ts`, [a](gone.md)";
  expect(untruths(text).map((fault) => fault.split(" ")[0])).toEqual([
    "verb",
    "flag",
    "flag",
    "kind",
    "script",
    "field",
    "file",
    "link",
  ]);
});

const BUDGETS = { slides: 22_078, web: 20_651, storyboard: 20_596, carousel: 9878 };

describe.each(SKILLS)("the skill %s", (name) => {
  const path = `skills/${name}/SKILL.md`;
  const kind = KINDS.find((one) => name.endsWith(`-${one.name}`));
  const budget = BUDGETS[kind?.name] ?? 16_000;

  test("is named as its folder, and says briefly when to use it", () => {
    const { name: own, description } = frontOf(path);
    expect([own, description.length <= 1024, description.startsWith("Use when")]).toEqual([name, true, true]);
  });

  /** The skill and all that it links to, at any depth, but for the files of the other path. */
  function filesOn(other) {
    const files = new Set([join(path)]);
    for (const file of files)
      for (const [, target] of read(file).matchAll(/\]\(([^)]+\.md)\)/g))
        if (!other.test(target)) files.add(join(dirname(file), target));
    return [...files];
  }
  const bytesOf = (files, guide) => {
    const criteria = files.some((file) => basename(file) === "review.md") ? reviewGuide(kind) : "";
    return Buffer.byteLength([...files.map(read), guide, criteria].join(""));
  };

  test("links to each of its files", () =>
    expect(filesOn(/^$/)).toEqual(expect.arrayContaining(filesIn(`skills/${name}`))));

  test(`reads ${budget} bytes at most in a plain run, with the field guide and the criteria`, () =>
    expect(bytesOf(filesOn(/designed|art-direction/), fieldGuide(kind))).toBeLessThanOrEqual(budget));

  if (read(path).includes("art-direction.md"))
    test("reads 32 KB at most in a designed run, even with the whole table of properties", () =>
      expect(bytesOf(filesOn(/plain/), designGuide("all"))).toBeLessThanOrEqual(32_000));

  if (!name.startsWith("render-"))
    test("has examples that pass check", async () => {
      const story =
        kind.name === "report" ? "# The ferry\n\n62% of trips start before noon, and 38% after noon." : undefined;
      const examples = filesIn(`skills/${name}`).flatMap((file) => read(file).split("````")[1] ?? []);
      expect(examples.length).toBeGreaterThan(0);
      for (const example of examples) {
        const { findings, parts, facts } = await examined(example.replace("markdown\n", ""), story);
        const faults = findings.filter(
          ({ severity, rule }) => severity === "error" || /^(?:field|markup|text)-/.test(rule),
        );
        expect([facts?.solutions ?? parts.length, faults]).toEqual([1, []]);
      }
    });
});

test("no manual has an example of a brief that is not checked here", () => {
  const unchecked = MANUALS.filter((path) => /^```ya?ml/m.test(read(path).replace(/^````.*?^````$/ms, "")));
  expect(unchecked).toEqual([]);
});

describe("the agents", () => {
  const isValid = new (reader("ajv/dist/2020"))({ strict: false }).compile(
    JSON.parse(read("schemas/agent-result.schema.json")),
  );

  test("are a writer for each kind, four renderers and the reviewer", () => {
    const names = [
      ...KINDS.map(({ name }) => `story-to-${name}`),
      "web",
      "storyboard",
      "slides",
      "big-block",
      "brief-review-assessor",
    ];
    expect(AGENTS.map((path) => [basename(path, ".md"), frontOf(path).name])).toEqual(
      names.sort().map((name) => [name, name]),
    );
  });

  test.each(AGENTS)(
    "%s shows a success and a failure that meet the schema, which a failed integrity does not",
    (path) => {
      const [done, failed] = fencesOf(read(path), "json")[0]
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line));
      expect([done.ok, failed.ok, isValid(done), isValid(failed), isValid({ ...done, integrity: "failed" })]).toEqual([
        true,
        false,
        true,
        true,
        false,
      ]);
    },
  );

  test("the docs' chain runs as written, and stops at an invented figure", () => {
    const page = read("docs/agents.md");
    const space = workspace({
      "ferry.md": read("evals/stories/ferry-plan.md"),
      "verdict.json": fencesOf(page, "json")[0],
    });
    const commands = fencesOf(page, "sh")[0]
      .trim()
      .split("\n")
      .map((line) => line.split(" ").slice(1));
    const results = commands.map((words) => space.run(words).json);
    expect(results.map((result) => result.ok && isValid(result))).toEqual(commands.map(() => true));
    expect([results[3].verdict, results[4].files.map(({ path }) => existsSync(path))]).toEqual([
      "accept",
      [true, true],
    ]);

    const brief = "briefsmith/ferry/presentation-brief.md";
    space.write(brief, space.read(brief).replace(/^Subtitle: .*/m, "Subtitle: It saves 987,654 litres"));
    const stopped = [1, 3, 4].map((step) => space.run(commands[step]).json);
    expect(stopped.map((result) => [result.ok, result.integrity, isValid(result)])).toEqual(
      Array(3).fill([false, "failed", true]),
    );
  });
});
