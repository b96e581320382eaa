import { existsSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { contoursOf } from "../../scripts/scene/contours.ts";
import { boxed } from "../../scripts/writers/pen/curves.ts";
import { outlined } from "../../scripts/writers/pen/outline.ts";
import { penOf } from "../../scripts/writers/pen/pen.ts";
import { write } from "../../scripts/writers/writers.ts";
import { nodesOf } from "../support/pen.ts";
import { reader } from "../support/readers.ts";
import { EXAMPLE, examinedFile } from "../support/slides.ts";
import { briefOf, deckOf, examined, PNG, THEMES, workspace } from "../support/workspace.ts";

const WEB = packageFile("libraries", "examples", "web-brief.md");
const validate = new (reader("ajv/dist/2020"))({ strict: false }).compile(
  JSON.parse(readFileSync(packageFile("schemas", "pen.schema.json"), "utf8")),
);
const documentOf = async (brief, theme?) => (await penOf((await examined(brief, undefined, theme)).scene)).document;

describe.each([
  ["a web page", WEB, "boardroom"],
  ["a deck", EXAMPLE, "editorial"],
])("%s", (_, path, theme) => {
  let [scene, document, nodes] = [];
  beforeAll(async () => {
    ({ scene } = await examinedFile(path, theme));
    ({ document } = await penOf(scene));
    nodes = nodesOf(document);
  });

  test("is valid by the schema, with ids of its own", () => {
    expect([validate(document), validate.errors]).toEqual([true, null]);
    expect(new Set(nodes.map((node) => node.id)).size).toBe(nodes.length);
  });

  test("takes every colour and font from a variable of that type", () => {
    const typeOf = (reference) => reference.startsWith("$") && document.variables[reference.slice(1)]?.type;
    const colours = nodes.map((node) => node.fill).filter((fill) => typeof fill === "string");
    expect(new Set(colours.map(typeOf))).toEqual(new Set(["color"]));
    expect(new Set(nodes.flatMap((node) => node.fontFamily ?? []).map(typeOf))).toEqual(new Set(["string"]));
    expect(document.variables).toMatchObject({
      "--background": { value: scene.theme.palettes.light.ground },
      "--surface-dark-text": { value: scene.theme.palettes.dark.ink },
      "--font-primary": { value: scene.theme.fonts.heading.name },
    });
  });

  test("has a named frame for each page, side by side", () => {
    const pages = scene.deck?.pages ?? [scene];
    expect(document.children.map(({ name, x, y, width }) => [name, x, y, width])).toEqual(
      pages.map(({ title }, index) => [title, index * 1400, 0, 1280]),
    );
  });

  test("keeps texts in auto-layout, wraps the long ones, and lets no frame collapse", () => {
    const free = nodes.filter((node) => node.layout === "none").flatMap((node) => node.children ?? []);
    expect(free.filter((node) => node.type === "text" || node.width === "fill_container")).toEqual([]);
    expect(nodes.filter((node) => node.content?.length > 70 && node.textGrowth !== "fixed-width")).toEqual([]);
    const collapses = (node, side) =>
      node[side] === undefined && node.children?.every((child) => child[side] === "fill_container");
    expect(nodes.filter((node) => collapses(node, "width") || collapses(node, "height"))).toEqual([]);
  });

  test("is the same bytes each time", async () => {
    const [again] = await write((await examinedFile(path, theme)).scene, "pen");
    expect(again.bytes.toString()).toBe(`${JSON.stringify(document, null, 2)}\n`);
  });
});

test("the schema refuses a literal colour, a percentage and a text that names a variable", async () => {
  const document = await documentOf(briefOf("type: hero\nheadline: Ferries"));
  const verdicts = [{}, { fill: "#000000" }, { width: "50%" }, { content: "$--accent" }].map((change) => {
    const copy = structuredClone(document);
    Object.assign(
      nodesOf(copy).find((node) => node.type === "text"),
      change,
    );
    return validate(copy);
  });
  expect(verdicts).toEqual([true, false, false, false]);
});

test.each(THEMES)("in %s, the motif that stands for a picture carries its prompt", async (theme) => {
  const prompts = async (brief) => nodesOf(await documentOf(brief, theme)).flatMap((node) => node.metadata ?? []);
  const expected = (...all) => all.map((prompt) => ({ type: "image-prompt", prompt }));
  const sections = [
    "type: hero\nheadline: Ferries\nimage_prompt: A harbour",
    `type: text-block\nheadline: Quiet\nbody: They hum.\nimage_prompt: 'A "quiet" ferry'`,
  ];
  expect(await prompts(briefOf(sections))).toEqual(expected("A harbour", 'A "quiet" ferry'));
  const slide = "Layout: bullets\nSlide-Title: Quiet\nBullets: [They hum, They glide]\nImage-Prompt: A ferry";
  expect(await prompts(deckOf(slide))).toEqual(expected("A ferry"));
});

test("pictures are written beside the file, and two documents can share them", () => {
  const brief = briefOf("type: hero\nheadline: Ferries\nimage: dot.png\nimage_alt: A dot\nimage_prompt: A harbour");
  const { run, read, path } = workspace({ "one.md": brief, "two.md": brief, "dot.png": PNG });
  const { results } = run(["render", "one.md", "two.md", "--to", "pen", "--out", "out", "--json"]);
  expect(results.map(({ files }) => files[0].path)).toEqual([path("out/one-web.pen"), path("out/two-web.pen")]);
  const frame = nodesOf(JSON.parse(read("out/two-web.pen"))).find((node) => node.fill?.type === "image");
  expect(frame).toMatchObject({ name: "Image: A dot", metadata: { prompt: "A harbour" } });
  expect(existsSync(path(`out/${frame.fill.url}`))).toBe(true);
});

describe("paths", () => {
  const boxOf = (contours) => {
    const { x, y, width, height } = boxed(contours);
    return [x, y, width, height].map((value) => Math.round(value * 10) / 10);
  };

  test("a curve's box reaches to its extremes, not to its handles", () => {
    expect(boxOf(contoursOf("M10 10C10 50 50 50 50 10z"))).toEqual([10, 10, 40, 30]);
  });

  test("a stroke becomes an outline with round ends, one for each dash", () => {
    const line = contoursOf("M10 10h100");
    expect(boxOf(outlined(line, 4))).toEqual([8, 8, 104, 4]);
    expect(outlined(line, 4, [12, 9])).toHaveLength(5);
  });
});
