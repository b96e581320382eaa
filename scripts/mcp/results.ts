// The shapes of the tools' results, which are those of `--json`. A failure has only `ok`, `e` and `findings`.
import * as z from "zod";

const [words, number] = [z.string(), z.number()];
const records = z.array(z.looseObject({}));

const finding = z.looseObject({
  rule: words,
  layer: z.enum(["schema", "message", "visual", "integrity"]),
  severity: z.enum(["error", "warning", "info"]),
  ...{ file: words, line: number, column: number, message: words, fix: words },
});

const brief = {
  ...{ kind: words, brief: words, pages: number },
  integrity: z.enum(["passed", "failed", "not-run"]),
  files: z.array(z.looseObject({ format: words, path: words })),
};

const resultOf = (own: z.ZodRawShape): z.ZodObject =>
  z.looseObject({ ok: z.boolean(), e: words.optional(), findings: z.array(finding), ...z.object(own).partial().shape });

export const RESULTS = {
  brief: resultOf(brief),
  draft: resultOf({ ...brief, text: words }),
  check: resultOf({ ...brief, evidence: records, fixed: number, text: words }),
  push: resultOf({ ...brief, calls: records, instructions: z.array(words) }),
  review: resultOf({
    ...brief,
    verdict: z.enum(["accept", "revise", "reject"]),
    score: number,
    perspectives: records,
    guide: words,
  }),
  find: resultOf({ found: z.array(z.looseObject({ path: words, type: words, title: words })) }),
  analyze: resultOf({
    title: words,
    language: words,
    words: number,
    arc: z.looseObject({}),
    outline: records,
    facts: records,
    quotations: records,
    links: records,
  }),
  themes: resultOf({ themes: z.array(z.looseObject({ name: words, description: words })) }),
  schema: resultOf({ kind: words, guide: words }),
};
