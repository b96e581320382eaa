import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { packageFile } from "../../scripts/base/package-files.ts";

const SKILLS = readdirSync(packageFile("skills"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
const words = z.string().min(10);
const shape = z.strictObject({
  skill_name: z.string(),
  evals: z.array(
    z.strictObject({
      id: z.int(),
      prompt: words,
      should_trigger: z.boolean(),
      expected_output: words,
      files: z.array(z.string()),
      assertions: z.array(words).min(1),
    }),
  ),
});

describe.each(SKILLS)("the evals of %s", (skill) => {
  const read = () => shape.parse(JSON.parse(readFileSync(packageFile("skills", skill, "evals", "evals.json"), "utf8")));

  test("have requests that should and should not start it, each with an id of its own", () => {
    const { skill_name, evals } = read();
    expect(skill_name).toBe(skill);
    expect(new Set(evals.map(({ id }) => id)).size).toBe(evals.length);
    for (const verdict of [true, false])
      expect(evals.filter(({ should_trigger }) => should_trigger === verdict).length).toBeGreaterThanOrEqual(3);
  });

  test("list each file that a request names, and each exists", () => {
    for (const { prompt, files } of read().evals) {
      expect(files.filter((file) => !existsSync(packageFile(file)))).toEqual([]);
      expect(files.map((file) => basename(file))).toEqual(
        expect.arrayContaining(prompt.match(/[\w-]+\.(?:md|txt|csv|json)/g) ?? []),
      );
    }
  });

  test("have a near miss that belongs to another skill", () => {
    const others = read().evals.flatMap(
      ({ should_trigger, expected_output }) =>
        (!should_trigger && /^(\S+) starts instead/.exec(expected_output)?.[1]) || [],
    );
    expect(others).not.toEqual([]);
    expect(SKILLS.filter((one) => one !== skill)).toEqual(expect.arrayContaining(others));
  });
});
