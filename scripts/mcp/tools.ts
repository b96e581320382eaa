// The verbs as tools. An argument is the command line's flag, with underscores.
import { readFileSync } from "node:fs";
import * as z from "zod";
import { InputError } from "../base/finding.ts";
import { requireKind } from "../kinds/kinds.ts";
import { analyze } from "../verbs/analyze.ts";
import { calls } from "../verbs/call.ts";
import { find } from "../verbs/find.ts";
import { type Input, openInput, openStoryInput } from "../verbs/input.ts";
import { analysisLines, briefLines, foundLines, reviewLines, themeLines } from "../verbs/lines.ts";
import { ARC, CHECK, DRAFT, kindName, PREVIEW, PUSH, RENDER } from "../verbs/options.ts";
import type { BriefResult, Failure } from "../verbs/result.ts";
import { review, reviewGuide } from "../verbs/review.ts";
import { DESIGN, guideTo } from "../verbs/schema.ts";
import { themes } from "../verbs/themes.ts";
import { marksSchema } from "../verbs/verdict.ts";
import { RESULTS } from "./results.ts";

export type Arguments = Record<string, unknown>;

export interface Answer {
  result: { ok: boolean; e?: string };
  /** What a model reads. */
  lines: string[];
  picture?: string;
}

export interface Tool {
  description: string;
  /** reads: writes nothing. adds: writes its own files, and never replaces what someone edited. edits: may change a brief. */
  effect: "reads" | "adds" | "edits";
  input: z.ZodObject;
  output: z.ZodObject;
  /** The arguments have passed `input`, and are as the caller wrote them. */
  run(given: Arguments): Answer | Promise<Answer>;
}

const path = z
  .string()
  .min(1)
  .regex(/^[^\r\n]+$/, "give a path, or put the text in `text`");
const text = z.string().describe("Its text, instead of a path");
const STORY = { story: path.describe("The path of a text, Word, PDF, PowerPoint or HTML file, or of a folder"), text };
const BRIEF = {
  brief: path.describe("The brief's path"),
  text,
  source: path.describe("The story, instead of the brief's source_path"),
  sourceText: z.string().describe("The story's text"),
};
const STRICT = { strict: RENDER.strict.describe("Draw nothing if there is any error; true by default") };

const snake = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const camel = (name: string): string => name.replace(/_([a-z])/g, (_, letter) => letter.toUpperCase());

const takes = (optional: z.ZodRawShape, required: z.ZodRawShape = {}): z.ZodObject =>
  z.strictObject({
    ...required,
    ...z.object(Object.fromEntries(Object.entries(optional).map(([name, schema]) => [snake(name), schema]))).partial()
      .shape,
  });

/** The one input, and the rest under the library's names. */
function split({ story, brief, text: own, source_text: sourceText, ...rest }: Arguments): [Input, Arguments] {
  const named = story ?? brief;
  if ((named === undefined) === (own === undefined))
    throw new InputError("The call needs one input.", "Give either its path, as `story` or `brief`, or its `text`.");
  const options = Object.fromEntries(Object.entries(rest).map(([name, value]) => [camel(name), value]));
  return [
    typeof own === "string" ? { text: own } : String(named),
    { ...options, ...(sourceText !== undefined && { source: { text: sourceText } }) },
  ];
}

async function onBrief(
  verb: keyof typeof calls,
  given: Arguments,
  defaults: Arguments = {},
): Promise<Answer & { result: BriefResult | Failure }> {
  const [input, options] = split(given);
  const result = await calls[verb](input, { ...defaults, ...options });
  return { result, lines: "kind" in result ? briefLines(result, verb) : [result.e] };
}

const guide = (kind: string, words: string): Answer => ({
  result: { ok: true, kind, guide: words, findings: [] } as Answer["result"],
  lines: [words],
});

export const TOOLS: Record<string, Tool> = {
  find: {
    description: "Lists the stories, tables of scores and briefs in a folder, best first.",
    ...{ effect: "reads", input: takes({ dir: path }), output: RESULTS.find },
    run({ dir = "." }) {
      const result = find(String(dir));
      return { result, lines: foundLines(result.found) };
    },
  },
  analyze: {
    description: "Gives a story's outline, language and arc, and its figures, quotations and links with their lines.",
    ...{ effect: "reads", input: takes({ ...STORY, ...ARC }), output: RESULTS.analyze },
    async run(given) {
      const [input, options] = split(given);
      const result = analyze(await openStoryInput(input), options);
      return { result, lines: analysisLines(result) };
    },
  },
  themes: {
    description: "Lists the themes, ranked for a story if one is given.",
    ...{ effect: "reads", input: takes(STORY), output: RESULTS.themes },
    async run(given) {
      const result = themes(Object.keys(given).length ? await openStoryInput(split(given)[0]) : undefined);
      return { result, lines: themeLines(result) };
    },
  },
  schema: {
    description:
      "Gives the fields of a kind of brief, or one block's with an example. Read it before writing a brief. `design` gives the markup of designed units.",
    ...{
      effect: "reads",
      input: takes({ block: z.string() }, { kind: z.enum([...kindName.options, DESIGN]) }),
      output: RESULTS.schema,
    },
    run: async ({ kind, block }) => guide(String(kind), await guideTo(String(kind), block as string | undefined)),
  },
  draft: {
    description:
      "Writes a grounded brief from the story's own sentences, to briefsmith/<story>/ beside it, and returns its text to improve on.",
    ...{ effect: "edits", input: takes({ ...STORY, ...DRAFT }), output: RESULTS.draft },
    async run(given) {
      const { result, lines } = await onBrief("draft", given);
      if (!("pages" in result && result.pages)) return { result, lines };
      const written = readFileSync(result.brief, "utf8");
      return { result: { ...result, text: written }, lines: [...lines, "", written] };
    },
  },
  check: {
    description:
      "Proves a brief's figures, quotations and links against its story, and measures its fit. Each finding has a line and a remedy. Only `fix` changes the file.",
    ...{ effect: "edits", input: takes({ ...BRIEF, ...CHECK }), output: RESULTS.check },
    async run(given) {
      const { result, lines } = await onBrief("check", given);
      return { result, lines: "text" in result && result.text ? [...lines, "", result.text] : lines };
    },
  },
  preview: {
    description:
      "Returns one picture of a brief to look at: all its pages, one slide, or several themes or looks side by side. It is also saved beside the brief.",
    ...{ effect: "adds", input: takes({ ...BRIEF, ...PREVIEW }), output: RESULTS.brief },
    async run(given) {
      const answer = await onBrief("preview", given);
      return { ...answer, picture: "files" in answer.result ? answer.result.files[0]?.path : undefined };
    },
  },
  render: {
    description:
      "Draws a brief into files beside it. Formats, the default first. web: html, pen, png, pdf. slides: html, pptx, pdf, png, svg. storyboard: pdf, pen, png, svg, html. big-block: excalidraw, svg, png, pdf, pptx. diagram: excalidraw, svg, png, pdf. carousel: png, pdf, svg. report: html, pdf, docx.",
    ...{ effect: "adds", input: takes({ ...BRIEF, ...RENDER, ...STRICT }), output: RESULTS.brief },
    run: (given) => onBrief("render", given, { strict: true }),
  },
  make: {
    description: "Drafts, checks and renders a story in one call. A brief that you write yourself reads better.",
    ...{ effect: "edits", input: takes({ ...STORY, ...DRAFT, ...RENDER, ...STRICT }), output: RESULTS.brief },
    run: (given) => onBrief("make", given, { strict: true }),
  },
  review: {
    description:
      "With `criteria`, gives what three reviewers mark for a kind. With a brief and their marks, scores them, gives the verdict and writes the review file.",
    ...{
      effect: "adds",
      input: takes({ criteria: kindName, brief: BRIEF.brief, ...marksSchema.shape }),
      output: RESULTS.review,
    },
    async run({ criteria, brief, ...marks }) {
      if (criteria) return guide(String(criteria), reviewGuide(requireKind(String(criteria))));
      if (!brief || !marks.perspectives)
        throw new InputError("There is nothing to score.", "Give `brief` and `perspectives`, or ask for `criteria`.");
      const result = await review(openInput(String(brief)), marksSchema.parse(marks));
      return { result, lines: reviewLines(result) };
    },
  },
  push: {
    description:
      "Writes a brief's .excalidraw or .pen file, and returns the calls that put it on that app's canvas. It sends nothing and starts nothing: make the calls with the app's own server.",
    ...{
      effect: "adds",
      input: takes({ ...BRIEF, ...PUSH, ...STRICT }, { to: z.enum(["excalidraw", "pencil"]) }),
      output: RESULTS.push,
    },
    async run(given) {
      const { result, lines } = await onBrief("push", given, { strict: true });
      const { instructions = [], calls: made = [] } = result as { instructions?: string[]; calls?: object[] };
      return { result, lines: [...lines, ...instructions, ...made.map((call) => JSON.stringify(call))] };
    },
  },
};
