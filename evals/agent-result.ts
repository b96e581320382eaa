import * as z from "zod";

const done = z.looseObject({
  ok: z.literal(true),
  kind: z.string(),
  brief: z.string().describe("An absolute path"),
  integrity: z.enum(["passed", "not-run"]).describe("A brief whose integrity failed is never ok"),
  pages: z.int().optional(),
  files: z.array(z.object({ format: z.string(), path: z.string() })).optional(),
  verdict: z.enum(["accept", "revise", "reject"]).optional(),
  score: z.number().optional(),
  round: z.int().optional(),
  fixes: z.array(z.looseObject({ rank: z.enum(["CRITICAL", "HIGH", "OPTIONAL"]), fix: z.string() })).optional(),
  pushed_to: z.enum(["pencil", "excalidraw"]).nullable().optional(),
  push_error: z.string().optional(),
});

const failed = z.looseObject({ ok: z.literal(false), e: z.string().min(1) });

/** The last line of every agent. */
export const agentResultSchema = (): object =>
  z.toJSONSchema(z.union([done, failed]).meta({ title: "An agent's last line" }));
