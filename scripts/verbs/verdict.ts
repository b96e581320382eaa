// A reviewer's marks, and the arithmetic that makes a verdict of them.
import { readFileSync } from "node:fs";
import * as z from "zod";
import { once, sum } from "../base/lists.ts";
import { packageFile } from "../base/package-files.ts";

export const PEOPLE = ["designer", "audience", "presenter"] as const;
const POINTS = { pass: 100, warn: 60, fail: 0 };
const LIMITS = { accept: 85, secondRound: 70, reject: 50 };

type Person = (typeof PEOPLE)[number];

interface Criteria {
  /** Of each person's five criteria, in their order. */
  weights: number[];
  people: Record<Person, number>;
  kinds: Record<string, Record<Person, { who: string; criteria: string[] }>>;
}

export const criteria: () => Criteria = once(() =>
  JSON.parse(readFileSync(packageFile("libraries", "review-criteria.json"), "utf8")),
);

const anyCase = <const Word extends string>(words: readonly [Word, ...Word[]]): z.ZodType<Word> =>
  z.preprocess(
    (given) => words.find((word) => word.toLowerCase() === String(given).toLowerCase()) ?? given,
    z.enum(words),
  );

const perspective = z
  .object({
    name: anyCase(PEOPLE),
    marks: z.array(anyCase(["pass", "warn", "fail"])).length(5),
    fixes: z
      .array(
        z.object({
          rank: anyCase(["CRITICAL", "HIGH", "OPTIONAL"]),
          section: z.union([z.number(), z.string()]).optional(),
          fix: z.string().min(1),
        }),
      )
      .default([]),
  })
  .refine(({ marks, fixes }) => fixes.length || marks.every((mark) => mark === "pass"), {
    path: ["fixes"],
    error: "a warn or a fail needs a fix",
  });

/** Scores and a verdict in it are ignored, so that a review file can be read again. */
export const marksSchema = z.object({
  round: z.literal([1, 2]).default(1),
  perspectives: z
    .array(perspective)
    .refine(
      (all) => all.length === PEOPLE.length && PEOPLE.every((name) => all.some((one) => one.name === name)),
      `${PEOPLE.join(", ")} must each be there once`,
    ),
});

export type Marks = z.infer<typeof marksSchema>;

export interface Verdict {
  round: number;
  verdict: "accept" | "revise" | "reject";
  score: number;
  perspectives: (Marks["perspectives"][number] & { score: number })[];
}

const tenths = (value: number): number => Math.round(value * 10) / 10;

export function verdictOf({ round, perspectives }: Marks): Verdict {
  const { weights, people } = criteria();
  const scored = perspectives.map((one) => ({
    ...one,
    score: tenths(sum(one.marks.map((mark, index) => POINTS[mark] * (weights[index] ?? 0)))),
  }));
  const lowest = Math.min(...scored.map(({ score }) => score));
  const isCritical = scored.some(({ fixes }) => fixes.some(({ rank }) => rank === "CRITICAL"));
  const isAccepted = lowest >= LIMITS.accept || (round === 2 && lowest >= LIMITS.secondRound && !isCritical);
  return {
    round,
    verdict: isAccepted ? "accept" : lowest < LIMITS.reject ? "reject" : "revise",
    score: tenths(sum(scored.map(({ name, score }) => score * people[name]))),
    perspectives: scored,
  };
}
