import {
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  filterGrayscale,
  wcagContrast,
} from "culori";
import { afterAll, describe, expect, test } from "vitest";
import { copiesOf } from "../../../scripts/blocks/concept/concept.ts";
import { write } from "../../../scripts/writers/writers.ts";
import { launch } from "../../support/browser.ts";
import { excalidrawIn, sceneFaults } from "../../support/excalidraw.ts";
import { examined, THEMES } from "../../support/workspace.ts";
import { briefWith, exampleOf, sampleOf, sheetFaults, TANGLES, TYPES } from "./support.ts";

const STYLES = ["hand-drawn", "clean"];
const fileOf = async (scene) => JSON.parse((await write(scene, "excalidraw"))[0].bytes.toString());
const boardOf = async (text, theme?) => fileOf((await examined(text, undefined, theme)).scene);

describe("on our page and in Excalidraw's renderer, all words are there, inside their shapes and clear of lines", async () => {
  const browser = await launch();
  const draw = await excalidrawIn(browser);

  afterAll(() => browser.close());

  const cases = [
    ...TYPES.flatMap((type, turn) =>
      [1, 9, 25].map((count, step) => {
        const [language, style] = [["en", "de", "zh"][(turn + step) % 3], STYLES[(turn + step) % 2]];
        return [`${type} of ${count}, ${language}, ${style}`, sampleOf(type, count, language, style), THEMES[turn % 3]];
      }),
    ),
    ...Object.entries(TANGLES).map(([name, inStyle], turn) => [name, inStyle(STYLES[turn % 2]), THEMES[turn % 3]]),
  ];
  test.each(cases)("%s", async (_, text, theme) => {
    const { scene, parts, findings } = await examined(text, undefined, theme);
    expect(findings.filter(({ severity, rule }) => severity === "error" || rule === "diagram-form")).toEqual([]);
    expect(sheetFaults(scene)).toEqual([]);
    const file = await fileOf(scene);
    expect(sceneFaults(file, (await draw(file, 300)).inks)).toEqual([]);
    const [{ headline, block }] = parts;
    const said = [headline, ...copiesOf(block.concept)].map((copy) => copy.text);
    expect(file.elements.flatMap(({ originalText }) => originalText ?? []).sort()).toEqual(said.sort());
    expect(file.elements.filter(({ type }) => type === "line")).toEqual([]);
  });
});

describe("the Excalidraw file", () => {
  test("binds a label to the shape that is seen, an edge's label to its arrow, and groups what a frame holds", async () => {
    const { elements } = await boardOf(TANGLES.nested("hand-drawn"));
    const named = (words) => elements.find(({ originalText }) => originalText === words);
    expect(named("Web shop")).toMatchObject({ containerId: "web", groupIds: ["group-front", "group-cloud"] });
    expect(named("Harbour cloud").groupIds).toEqual(["group-cloud"]);
    expect(elements.find(({ id }) => id === named("pays").containerId)).toMatchObject({
      startBinding: { elementId: "back" },
      endBinding: { elementId: "bank" },
    });
  });

  test("keeps ids and seeds when a node is added", async () => {
    const seedsOf = async (...labels) =>
      (await boardOf(briefWith("mind-map", { nodes: labels.map((label) => ({ label })) }))).elements.map(
        ({ id, seed }) => `${id} ${seed}`,
      );
    expect(await seedsOf("Ferry", "Tide", "Crew", "Fuel")).toEqual(
      expect.arrayContaining(await seedsOf("Ferry", "Crew", "Fuel")),
    );
  });

  test("is hand-drawn unless the brief asks for clean", async () => {
    const lookOf = async (text) => {
      const { elements } = await boardOf(text);
      return [
        elements.find(({ id }) => id === "heat").roughness,
        elements.find(({ type }) => type === "text").fontFamily,
      ];
    };
    expect(await lookOf(exampleOf("flow").replace(/^style.*\n/m, ""))).toEqual([1, 5]);
    expect(await lookOf(exampleOf("flow", "clean"))).toEqual([0, 6]);
  });
});

describe.each(THEMES)("in %s, with each colour deficiency and in grey", (theme) => {
  const eyes = [filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1), filterGrayscale(1)];
  const worst = (a, b) => Math.min(...eyes.map((seen) => wcagContrast(seen(a), seen(b))));

  test.each([
    ["hierarchy", "Low-Meadow"],
    ["comparison", "after"],
    ["containment", "hollows"],
  ])("what a %s stresses stands out, and its words and lines can be seen", async (type, stressed) => {
    const { elements } = await boardOf(exampleOf(type, "clean"), theme);
    const filled = elements.filter(({ backgroundColor }) => backgroundColor !== "transparent");
    const point = filled.find(({ id }) => id === stressed);
    for (const other of filled.filter((one) => one !== point)) {
      expect(worst(point.strokeColor, other.backgroundColor), other.id).toBeGreaterThanOrEqual(2.5);
      expect(point.strokeWidth).toBeGreaterThan(other.strokeWidth * 1.5);
    }
    for (const { id, type: kind, x, y, strokeColor } of elements.filter((one) => /text|arrow/.test(one.type))) {
      const isUnder = (shape) => x > shape.x && x < shape.x + shape.width && y > shape.y && y < shape.y + shape.height;
      const { backgroundColor } = kind === "arrow" ? filled[0] : filled.findLast(isUnder);
      expect(wcagContrast(strokeColor, backgroundColor), id).toBeGreaterThanOrEqual(4.5);
      expect(worst(strokeColor, backgroundColor), id).toBeGreaterThanOrEqual(4);
    }
  });
});
