import { differenceCiede2000, filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from "culori";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readText } from "../../../scripts/base/read-text.ts";
import { bottomOf, segmentsOf, touches } from "../../../scripts/scene/geometry.ts";
import { inkOf, spillsOf, textsIn } from "../../../scripts/scene/spill.ts";
import { walkPlaced } from "../../../scripts/scene/typesetter.ts";
import { textOf } from "../../../scripts/text/runs.ts";
import { contrast } from "../../../scripts/theme/colour.ts";
import { HUES } from "../../../scripts/theme/hues.ts";
import { examine } from "../../../scripts/verbs/examine.ts";
import { BIG_BLOCK, dataOf, drafted, draftedModel, rulesOf } from "../../support/big-blocks.ts";
import { SEEDED, THEMES } from "../../support/workspace.ts";

const plain = ({ node }) => textOf(node.runs).replaceAll("\u00A0", " ");
const linesOn = (sheet) => walkPlaced(sheet).filter(({ node }) => node.connector);

/** What the sheet promises, checked on the measured page. */
function expectSound(examined) {
  const { scene, findings } = examined;
  const { sheet } = scene.deck;
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(spillsOf(sheet)).toEqual([]);
  const all = walkPlaced(sheet);
  const texts = textsIn(sheet);
  const blocks = dataOf(examined, "block").map(({ block_id: id, name }) => {
    const block = all.find(({ node }) => node.vertex?.id === id);
    expect(textsIn(block).map(plain)).toContain(name);
    return block;
  });
  expect(blocks.filter((one, index) => blocks.slice(0, index).some((other) => touches(one, other)))).toEqual([]);
  const words = texts.map(plain).join("\n");
  expect(
    [...dataOf(examined, "process change"), ...dataOf(examined, "foundation")].filter(
      ({ name }) => !words.includes(name),
    ),
  ).toEqual([]);
  // 9 pt is 12 px, and 12 pt is 16 px.
  expect(
    texts
      .filter(({ node }) => node.style.size < (/^(?:name|description)$/.test(node.origin?.name) ? 16 : 12))
      .map(plain),
  ).toEqual([]);
  for (const line of linesOn(sheet)) {
    const { connector, canvas } = line.node;
    const scale = line.width / canvas[0];
    const pieces = segmentsOf(connector.points.map(([x, y]) => [line.x + x * scale, line.y + y * scale]));
    const [own] = textsIn(all.find(({ node }) => node.labels === connector.id));
    const inTheWay = [...blocks, ...texts.filter((text) => text !== own).map(inkOf)];
    expect(
      inTheWay.filter((rect) => pieces.some((piece) => touches(piece, rect, -2))),
      connector.id,
    ).toEqual([]);
  }
}

const SHAPES = {
  one: { solutions: 1 },
  nine: { solutions: 9, chains: 6, changes: 5, links: 2 },
  fifteen: { solutions: 15, chains: 12, changes: 20, lowest: 3.1 },
  forty: { solutions: 40, chains: 12, changes: 20 },
};

describe.each(Object.entries(SHAPES))("%s on A1", (_, shape) => {
  test.each(["en", "de"])("is whole and clear in %s, in every theme", async (language) => {
    const { examined } = await draftedModel({ ...shape, language });
    for (const theme of THEMES) expectSound(await examined(undefined, { theme }));
  });
});

test("any model of up to 40 solutions is whole and clear", () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        solutions: fc.oneof(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 2, max: 40 })),
        chains: fc.integer({ min: 0, max: 12 }),
        changes: fc.integer({ min: 0, max: 20 }),
        lowest: fc.constantFrom(1, 2.2, 3.1, 4.2),
        links: fc.integer({ min: 1, max: 3 }),
      }),
      async (shape) => expectSound(await (await draftedModel(shape)).examined()),
    ),
    { ...SEEDED, numRuns: 20 },
  ));

test("few paths are lines, many are only marks, and each block carries the letters of its paths", async () => {
  const few = (await examine(readText(BIG_BLOCK), {})).scene.deck.sheet;
  expect(
    linesOn(few)
      .map(({ node }) => node.connector.id)
      .sort(),
  ).toEqual(
    [
      "001-st-001-st-002",
      "001-st-002-st-003",
      "002-st-001-st-004",
      "003-st-002-st-005",
      "004-st-004-st-007",
      "004-st-007-st-009",
      "005-st-006-st-008",
    ].map((id) => `vc-${id}`),
  );
  const many = await (await draftedModel(SHAPES.fifteen)).examined();
  const all = walkPlaced(many.scene.deck.sheet);
  const lettersIn = (group) =>
    textsIn(all.find(({ node }) => node.group === group))
      .map(plain)
      .filter((text) => /^[A-Z]$/.test(text));
  expect(linesOn(many.scene.deck.sheet)).toEqual([]);
  for (const { block_id: id, paths } of dataOf(many, "block"))
    expect(lettersIn(id).sort()).toEqual(paths.flatMap(({ path_id }) => lettersIn(`path-${path_id}`)).sort());
});

test("an empty tier is a thin strip, and a block lies in the band of its score", async () => {
  const { scene } = await (await drafted("t.csv", "Name,Score\nTop,4\nLow,1.99\nOpen,")).examined();
  const place = (id) => walkPlaced(scene.deck.sheet).find(({ node }) => node.vertex?.id === id);
  const bands = ["tier-1", "tier-2", "tier-3", "tier-4", "unranked"];
  const bandOf = (id) =>
    bands.find((band) => place(band).y <= place(id).y && bottomOf(place(id)) <= bottomOf(place(band)));
  expect(["top", "low", "open"].map(bandOf)).toEqual(["tier-1", "tier-4", "unranked"]);
  expect(place("tier-2").height).toBeLessThan(place("tier-1").height / 3);
});

test.each(["A0", "A2", "A3"])("the example fits %s", async (canvasSize) =>
  expectSound(await examine(readText(BIG_BLOCK), { canvasSize })),
);

test("nine long names with their lists fit A3", async () =>
  expectSound(await (await draftedModel(SHAPES.nine, { canvasSize: "A3" })).examined()));

test("what does not fit names the smallest size that does", async () => {
  const { examined } = await draftedModel(SHAPES.forty);
  const [finding] = (await examined(undefined, { canvasSize: "A3" })).findings;
  expect([finding.rule, finding.severity, finding.fix]).toEqual([
    "fit",
    "error",
    expect.stringContaining("They fit A1"),
  ]);
  expect(rulesOf(await examined(undefined, { canvasSize: "A2" }))).toEqual(["fit"]);
});

test("a word that no sheet could hold is named", async () => {
  const { result } = await drafted("t.csv", `Name,Score\n${"x".repeat(900)},4`);
  expect(result.findings).toMatchObject([{ rule: "fit", message: expect.stringContaining("in name is too wide") }]);
});

test.each(THEMES)("all text has contrast in %s", async (theme) => {
  const { scene } = await (await draftedModel({ solutions: 15, chains: 12, changes: 3 })).examined(undefined, {
    theme,
  });
  const faint = (placed, ground) => {
    const { node, surface, children } = placed;
    const palette = scene.theme.palettes[surface];
    if (node.type === "text") return contrast(palette[node.style.color], ground) < 4.5 ? [plain(placed)] : [];
    return children.flatMap((child) => faint(child, palette[node.style.fill] ?? ground));
  };
  expect(faint(scene.deck.sheet)).toEqual([]);
});

test.each([filterDeficiencyProt, filterDeficiencyDeuter, filterDeficiencyTrit])(
  "the paths' colours stay apart in colour blindness %#",
  (filter) => {
    const seen = HUES.map((hue) => filter(1)(hue));
    const distances = seen.flatMap((one, index) =>
      seen.slice(0, index).map((other) => differenceCiede2000()(one, other)),
    );
    expect(Math.min(...distances)).toBeGreaterThan(9);
  },
);
