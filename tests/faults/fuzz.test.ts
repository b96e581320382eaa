import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzDesigns } from "../../evals/fuzz-designs.ts";
import { fuzz, PARSERS } from "../../evals/fuzzing.ts";
import { toHex } from "../../scripts/theme/colour.ts";
import { briefOf, SEEDED } from "../support/workspace.ts";

test.each(Object.keys(PARSERS))("no damaged input crashes the parser of %s", (name) => {
  const { crashes, refused } = fuzz(PARSERS[name], 300, SEEDED.seed);
  expect(crashes).toEqual([]);
  expect(refused).toBeLessThan(300);
});

test("no damaged or made-up designed unit crashes the layout or a writer", async () => {
  const { crashes, refused } = await fuzzDesigns(120, SEEDED.seed);
  expect([crashes, refused < 60]).toEqual([[], true]);
});

test("a crash would be noticed", () => {
  expect(fuzz({ inputs: PARSERS.formulas.inputs, parse: JSON.parse }, 20, SEEDED.seed).crashes).not.toEqual([]);
});

test.each([
  ["brief", briefOf(`type: hero\nheadline: "News"${" ".repeat(120)}more`)],
  ["mermaid", `flowchart LR\n  A@{${'"x'.repeat(120)}`],
])("a pattern of the %s parser that can match in many ways does not hang it", (name, text) => {
  expect(fuzz({ ...PARSERS[name], inputs: fc.constant(text) }, 1, SEEDED.seed).crashes).toEqual([]);
});

test("a colour with a unit that none has is no colour", () => expect(toHex("rgb(0px 0 0)")).toBeUndefined());
