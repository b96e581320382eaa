import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz, PARSERS } from "../../evals/fuzzing.ts";
import { briefOf, SEEDED } from "../support/workspace.ts";

test.each(Object.keys(PARSERS))("no damaged input crashes the parser of %s", (name) => {
  const { crashes, refused } = fuzz(PARSERS[name], 300, SEEDED.seed);
  expect(crashes).toEqual([]);
  expect(refused).toBeLessThan(300);
});

test("a crash would be noticed", () => {
  expect(fuzz({ inputs: PARSERS.formulas.inputs, parse: JSON.parse }, 20, SEEDED.seed).crashes).not.toEqual([]);
});

test("many spaces between a quoted value and stray words do not hang the reader", () => {
  const text = briefOf(`type: hero\nheadline: "News"${" ".repeat(120)}more`);
  expect(fuzz({ ...PARSERS.brief, inputs: fc.constant(text) }, 1, SEEDED.seed).crashes).toEqual([]);
});
