import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { generatedFiles } from "../evals/generated-files.ts";
import { packageFile } from "../scripts/base/package-files.ts";
import { readText } from "../scripts/base/read-text.ts";
import { KINDS } from "../scripts/kinds/kinds.ts";
import { examine } from "../scripts/verbs/examine.ts";
import { fieldGuide } from "../scripts/verbs/schema.ts";
import { reader } from "./support/readers.ts";

const read = (path) => readFileSync(packageFile(path), "utf8");
const filesIn = (folder, ending) =>
  readdirSync(packageFile(folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

test.each(generatedFiles())("%s is what `npm run generate` writes", (path, text) => {
  expect(read(path)).toBe(text);
});

describe.each(KINDS)("$name", (kind) => {
  const { type, page, spell } = kind.format;

  // A poster's sections, and so their examples, are a web page's.
  test("the example brief has every type of its own, is traced, and is valid by the JSON Schema in ajv", async () => {
    const { brief, findings } = await examine(readText(packageFile(`libraries/examples/${type}.md`)), {});
    const heldBy = ({ line }) =>
      brief.units.filter(({ holder }) => holder === line).map(({ data }, index) => [`section_${index + 1}`, data]);
    const units = brief.units
      .filter((unit) => unit.name === page.name)
      .map((unit) => ({ ...unit.data, ...Object.fromEntries(heldBy(unit)) }));
    // Where a brief holds one unit, the other types have briefs of their own, which the kind's tests check.
    const folder = `libraries/examples/${kind.name}`;
    const apart = existsSync(packageFile(folder)) ? filesIn(folder, ".md").map((path) => basename(path, ".md")) : [];
    expect(new Set([...units.flatMap((unit) => unit.type ?? []), ...apart])).toEqual(
      new Set(page.holder ? [] : Object.keys(page.types)),
    );
    expect(findings.map((finding) => finding.rule)).toEqual(
      { web: ["section-count"], carousel: ["card-count"] }[kind.name] ?? [],
    );
    const validate = new (reader("ajv/dist/2020"))({ strict: false }).compile(
      JSON.parse(read(`schemas/${type}.schema.json`)),
    );
    const withUnits = (list) => validate({ front_matter: brief.front.data, [`${page.name}s`]: list });
    expect([withUnits(units), withUnits([{ type: "chart", headline: "No data" }])]).toEqual([true, false]);
  });

  test.each(Object.keys(page.types))("the field guide of %s has an example", (block) => {
    expect(fieldGuide(kind, block)).toContain(
      `\`\`\`yaml\n${page.holder ? "section_1:\n  " : ""}${spell("type")}: ${block}\n`,
    );
  });
});

test("the manifests agree with the package", () => {
  const facts = ["package.json", "plugin.json", ".claude-plugin/plugin.json"]
    .map((path) => JSON.parse(read(path)))
    .map(({ name, version, description }) => ({ name, version, description }));
  expect(facts.slice(1)).toEqual([facts[0], facts[0]]);
});

test("a stage imports only from the stages before it", () => {
  const stages = [
    "base",
    "text",
    "figures",
    "story",
    "brief",
    "theme",
    "scene",
    "design",
    "blocks",
    "draft",
    "kinds",
    "check",
    "writers",
    "push",
    "verbs",
    "mcp",
    "cli",
    "index.ts",
  ];
  const rank = (path) => stages.indexOf(relative("scripts", path).split(sep)[0]);
  const imports = filesIn("scripts", ".ts").flatMap((path) =>
    [...read(path).matchAll(/(?:from |import\()"(\.[^"]+\.ts)"/g)].map(([, target]) => [
      path,
      join(dirname(path), target),
    ]),
  );
  expect(imports.length).toBeGreaterThan(100);
  expect(
    imports.filter(
      ([from, to]) => rank(to) > rank(from) || (from.includes("writers") && /^scripts.(?:blocks|kinds)\b/.test(to)),
    ),
  ).toEqual([]);
});

test("no verb and no writer loads the code for designed units until a brief has one", () => {
  const entries = ["cli/program", "verbs/render", "verbs/schema", "mcp/tools"].concat(
    ["html/page", "html/deck", "html/series", "pptx/pptx", "pen/pen", "pdf", "print", "pictures"].map(
      (name) => `writers/${name}`,
    ),
  );
  const loaded = new Set(entries.map((name) => join("scripts", `${name}.ts`)));
  for (const path of loaded)
    for (const [, target] of read(path).matchAll(/^import (?!type )[^;]*? from "(\.[^"]+\.ts)"/gm))
      loaded.add(join(dirname(path), target));
  expect(loaded.size).toBeGreaterThan(200);
  expect([...loaded].filter((path) => /scripts.design\b|(?:pptx|pen|kinds).designed/.test(path))).toEqual([]);
});

test("no file imports itself by way of others, not even for a type", () => {
  const targetsOf = (path) =>
    [...read(path).matchAll(/(?:from |import\()"(\.[^"]+\.ts)"/g)].map(([, target]) => join(dirname(path), target));
  const cleared = new Set();
  const cycleFrom = (path, trail) => {
    if (trail.includes(path)) return [...trail.slice(trail.indexOf(path)), path];
    for (const target of cleared.has(path) ? [] : targetsOf(path)) {
      const cycle = cycleFrom(target, [...trail, path]);
      if (cycle) return cycle;
    }
    cleared.add(path);
  };
  const files = filesIn("scripts", ".ts");
  expect([files.map((path) => cycleFrom(path, [])).find(Boolean), cleared.size]).toEqual([undefined, files.length]);
});
