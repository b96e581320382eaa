// All that the server offers: tools, the field guides and examples as resources, and the skills as prompts.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import * as z from "zod";
import { packageFacts, packageFile } from "../base/package-files.ts";
import { KINDS } from "../kinds/kinds.ts";
import { reviewGuide } from "../verbs/review.ts";
import { fieldGuide } from "../verbs/schema.ts";
import { TOOLS } from "./tools.ts";

const INSTRUCTIONS =
  "Briefsmith turns a story into a web page, slides, posters, a Big Block, a diagram, a carousel or a report with charts. You write one Markdown brief; the tools prove it against the story and draw it. " +
  "The prompts hold the whole workflow. In short: analyze, schema, write the brief (or draft), check until clean, preview, render. " +
  "Where a message names a flag such as --score-scale, the argument is score_scale. Give absolute paths.";

const AS_TOOLS = `Use Briefsmith's tools for the commands below: \`briefsmith check <brief> --fix\` is the tool check with brief and fix, and a flag's dashes are underscores. The files that the steps link to follow at the end. If you cannot write files, pass the brief as \`text\` and the story as \`source\` or \`source_text\`, and give the user the brief's text too.`;

const read = (...path: string[]): string => readFileSync(packageFile(...path), "utf8");

export const greeting = (): {
  serverInfo: { name: string; version: string };
  capabilities: object;
  instructions: string;
} => ({
  serverInfo: packageFacts(),
  capabilities: { tools: {}, prompts: {}, resources: {} },
  instructions: INSTRUCTIONS,
});

export const RESOURCES = new Map<string, { name: string; text(): string }>(
  KINDS.flatMap((kind) => [
    [`briefsmith://guide/${kind.name}`, { name: `Field guide: ${kind.name}`, text: () => fieldGuide(kind) }],
    [
      `briefsmith://example/${kind.name}`,
      { name: `Example brief: ${kind.name}`, text: () => read("libraries", "examples", `${kind.format.type}.md`) },
    ],
    [`briefsmith://review/${kind.name}`, { name: `Review criteria: ${kind.name}`, text: () => reviewGuide(kind) }],
  ]),
);

export const skillNames = (): string[] =>
  readdirSync(packageFile("skills"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();

/** A skill with all that it links to, for a host that can read none of our files. */
export function promptOf(name: string, request: string | undefined): string {
  const body = read("skills", name, "SKILL.md")
    .replace(/^---\n.*?\n---\n+/s, "")
    .replace(/^Below, `briefsmith` stands for.*?\n\n/ms, `${AS_TOOLS}\n\n`);
  // A run takes one of two paths, and need not read the other's files.
  const other = /\bdesign\W{1,3}plain\b/i.test(request ?? "") ? /designed|art-direction/ : /plain/;
  const files = new Set([join("skills", name, "SKILL.md")]);
  for (const file of files)
    for (const [, target = ""] of read(file).matchAll(/\]\(([^)]+\.md)\)/g))
      if (!other.test(target)) files.add(join(dirname(file), target));
  const appendix = [...files].slice(1).map((file) => `<file name="${basename(file)}">\n${read(file)}</file>`);
  return [body, ...appendix, ...(request ? [`The user's request: ${request}`] : [])].join("\n\n");
}

function jsonSchemaOf(schema: z.ZodObject, io: "input" | "output"): object {
  // Without its $schema, a client reads it in whichever draft it knows; nothing here differs between them.
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io });
  return rest;
}

/** The answer to each request for a list. */
export function lists(): Record<string, Record<string, unknown>> {
  const tools = Object.entries(TOOLS).map(([name, { description, effect, input, output }]) => ({
    ...{ name, description, inputSchema: jsonSchemaOf(input, "input"), outputSchema: jsonSchemaOf(output, "output") },
    annotations: {
      readOnlyHint: effect === "reads",
      destructiveHint: effect === "edits",
      idempotentHint: true,
      openWorldHint: false,
    },
  }));
  const prompts = skillNames().map((name) => ({
    name,
    description: /^description: (.*)$/m.exec(read("skills", name, "SKILL.md"))?.[1],
    arguments: [{ name: "request", description: "The file and any wishes, such as design=plain", required: false }],
  }));
  const resources = [...RESOURCES].map(([uri, { name }]) => ({ uri, name, mimeType: "text/markdown" }));
  return {
    "tools/list": { tools },
    "prompts/list": { prompts },
    "resources/list": { resources },
    "resources/templates/list": { resourceTemplates: [] },
  };
}
