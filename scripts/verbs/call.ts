// The verbs as programs call them: options are checked, and nothing is thrown.
import * as z from "zod";
import { InputError } from "../base/finding.ts";
import type { TextFile } from "../base/read-text.ts";
import { nearest } from "../base/suggest.ts";
import { type Path, pathName } from "../brief/brief.ts";
import { readStory } from "../story/read-story.ts";
import type { Story } from "../story/story.ts";
import { check } from "./check.ts";
import { draft, make } from "./draft.ts";
import { type Input, openInput, openStoryInput } from "./input.ts";
import { CHECK, DRAFT, PREVIEW, PUSH, RENDER } from "./options.ts";
import { push } from "./push.ts";
import { preview, render } from "./render.ts";
import { type Failure, failureOf } from "./result.ts";

const input = z.union([z.string().min(1), z.strictObject({ text: z.string() })], "give a path, or { text }");
const storyInput = z.union([input, z.array(z.string().min(1)).min(1)], "give a path, several, or { text }");

/** Throws for what a schema refuses, with the nearest name for a key that it does not know. */
export function checked<Schema extends z.ZodType>(schema: Schema, given: unknown): z.output<Schema> {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const known = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  const problems = result.error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map(
          (key) => `There is no option "${key}"${nearest(key, known).map((near) => `; did you mean "${near}"`)}.`,
        )
      : `${pathName(issue.path as Path) || "The input"}: ${issue.message}.`,
  );
  throw new InputError(problems.join(" "), known.length ? `The options are ${known.join(", ")}.` : "");
}

export async function settled<Result>(work: () => Result | Promise<Result>): Promise<Result | Failure> {
  try {
    return await work();
  } catch (error) {
    return failureOf(error);
  }
}

type Options<Shape extends z.ZodRawShape> = Omit<Partial<z.output<z.ZodObject<Shape>>>, "source"> & { source?: Story };

/** A verb that takes a `source` works on a brief, and any other on a story. */
function verb<Shape extends z.ZodRawShape, Result>(
  shape: Shape,
  run: (file: TextFile, options: Options<Shape>) => Promise<Result>,
): (given: unknown, options?: unknown) => Promise<Result | Failure> {
  const schema = z.strictObject(shape).partial();
  return (given, options = {}) =>
    settled(async () => {
      const { source: named, ...known } = checked(schema, options) as { source?: Input; allow?: string[] };
      const file =
        "source" in shape
          ? openInput(checked(input, given))
          : await openStoryInput(checked(storyInput, given), known.allow);
      return run(file, {
        ...known,
        source: named && readStory(await openStoryInput(named, known.allow)),
      } as Options<Shape>);
    });
}

export const calls = {
  draft: verb(DRAFT, (file, { as = "web", ...options }) => draft(file, { as, ...options })),
  make: verb({ ...DRAFT, ...RENDER }, (file, { as = "web", ...options }) => make(file, { as, ...options })),
  check: verb({ ...CHECK, source: input }, (file, options) => check(file, { ...options, returnsText: true })),
  render: verb({ ...RENDER, source: input }, render),
  preview: verb({ ...PREVIEW, source: input }, preview),
  // With no server, it only returns the calls.
  push: verb(
    { ...PUSH, source: input, to: z.enum(["excalidraw", "pencil"]) },
    (file, { to = "excalidraw", ...options }) => push(file, { ...options, to, server: [], timeout: 0 }),
  ),
};
