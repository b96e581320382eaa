import { Command } from "commander";
import { InputError } from "../base/finding.ts";
import { packageFacts, packageFile } from "../base/package-files.ts";
import type { TextFile } from "../base/read-text.ts";
import { requireKind } from "../kinds/kinds.ts";
import { analyze } from "../verbs/analyze.ts";
import { check } from "../verbs/check.ts";
import { draft, make } from "../verbs/draft.ts";
import { find } from "../verbs/find.ts";
import { readInput, readStoryInput } from "../verbs/input.ts";
import { analysisLines, briefLines, foundLines, reviewLines, themeLines } from "../verbs/lines.ts";
import { preview, type RenderOptions, render } from "../verbs/render.ts";
import type { BriefResult } from "../verbs/result.ts";
import { guideTo } from "../verbs/schema.ts";
import { themes } from "../verbs/themes.ts";
import { EXAMPLES } from "./examples.ts";
import { excerpts } from "./excerpt.ts";
import { aspectRatio, FLAGS, folders, list, withArc, withDrafting, withLook, withRendering } from "./flags.ts";
import { withPushing } from "./push-command.ts";
import type { Session } from "./session.ts";

export function buildProgram(session: Session): Command {
  const program = new Command("briefsmith")
    .description("Turns a story into a brief, proves the brief against the story, and renders it.")
    .version(packageFacts().version)
    .option("--json", "print one line of JSON for each input, and nothing else")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  const verb = (usage: string, description: string): Command => program.command(usage).description(description);
  const forEach =
    <Options>(name: string, work: (file: TextFile, options: Options) => Promise<BriefResult>) =>
    async (inputs: string[], options: Options): Promise<void> => {
      for (const input of inputs)
        await session.run(
          async () => work(await readInput(input), options),
          (result) => briefLines(result, name, excerpts()),
        );
    };

  const opened = new Set<string>();
  const opening =
    <Options>(work: (file: TextFile, options: Options) => Promise<BriefResult>) =>
    async (file: TextFile, options: Options & { open?: boolean }): Promise<BriefResult> => {
      const result = await work(file, options);
      if (!options.open || !result.files.length || opened.has(file.path)) return result;
      opened.add(file.path);
      await (await import("./open.ts")).openFiles(result.files);
      return result;
    };
  const rendering = forEach("render", opening(render));

  /** With --join, all the inputs are one story. */
  const forEachStory =
    <Options, Result extends { ok: boolean }>(
      work: (file: TextFile, options: Options) => Result | Promise<Result>,
      lines: (result: Result) => string[],
    ) =>
    async (inputs: string[], options: Options & { join?: boolean; allow?: string[] }): Promise<void> => {
      for (const names of options.join ? [inputs] : inputs.map((input) => [input]))
        await session.run(async () => work(await readStoryInput(names, options.allow), options), lines);
    };
  const making = forEachStory(opening(make), (result) => briefLines(result, "make", excerpts()));

  verb("find [dirs...]", "list the stories and briefs nearby, best first").action(async (folders: string[]) => {
    for (const folder of folders.length ? folders : ["."]) {
      await session.run(
        () => find(folder),
        ({ found }) => foundLines(found),
      );
    }
  });
  withArc(verb("analyze <stories...>", "show a story's outline, language, arc and facts, with their lines")).action(
    forEachStory(analyze, analysisLines),
  );
  withLook(withDrafting(verb("draft <stories...>", "write a grounded brief, with no model"))).action(
    forEachStory(draft, (result) => briefLines(result, "draft", excerpts())),
  );
  withLook(verb("check <briefs...>", "prove a brief against its story, and measure its fit"))
    .option(...FLAGS.source)
    .option(...FLAGS.theme)
    .addOption(aspectRatio())
    .option("--strict", "fail on warnings too")
    .option("--fix", "mend what has only one right answer")
    .action(forEach("check", check));
  withRendering(verb("render <briefs...>", "draw a brief"))
    .option(...FLAGS.theme)
    .option(...FLAGS.out)
    .option(...FLAGS.source)
    .option("--watch", "draw again whenever the brief, its story, its theme or a picture changes")
    .action(async (inputs: string[], options: RenderOptions & { watch?: boolean }) => {
      if (!options.watch) return rendering(inputs, options);
      if (inputs.includes("-")) throw new InputError("--watch needs a file to watch.", "Name the brief instead of -.");
      await (await import("./watch.ts")).watch(() => rendering(inputs, options));
    });
  withRendering(withDrafting(verb("make <stories...>", "draft, check and render"))).action(making);
  withLook(verb("preview <briefs...>", "draw one contact sheet to look at"))
    .option("--slide <n>", "only these slides, sections or cards, large: 3 or 1,2,7,12", (all) => list(all).map(Number))
    .addOption(aspectRatio())
    .option("--themes <themes>", "compare these themes, or all", list)
    .option("--typefaces <names>", "compare these typefaces, or all", list)
    .option("--surfaces <names>", "compare these surfaces, or all", list)
    .option("--accents <colours>", "compare these accents, or all", list)
    .option("--backdrops <names>", "compare these backdrops, or all", list)
    .option(...FLAGS.out)
    .option(...FLAGS.source)
    .option(...FLAGS.open)
    .action(forEach("preview", opening(preview)));
  withPushing(
    verb("push <briefs...>", "put a brief on the canvas in Excalidraw or Pencil, or print the calls"),
    session,
  )
    .option(...FLAGS.theme)
    .option(...FLAGS.out)
    .option(...FLAGS.allow, folders)
    .option(...FLAGS.source);
  verb("themes", "list the themes")
    .option("--for <story>", "rank them for this story")
    .action((options: { for?: string }) =>
      session.run(async () => themes(options.for ? await readStoryInput([options.for]) : undefined), themeLines),
    );
  verb(
    "schema <kind> [block]",
    "print a kind's field guide, one block's with an example, or for `design` what markup may use",
  ).action((kind: string, block?: string) =>
    session.run(
      async () => ({ ok: true, kind, guide: await guideTo(kind, block), findings: [] }),
      ({ guide }) => [guide],
    ),
  );

  verb("review [verdicts...]", "score a reviewer's marks, and write the review beside its brief")
    .option("--brief <brief>", "the brief, if the verdict names none")
    .option("--criteria <kind>", "print a kind's criteria, and the shape of a verdict")
    .action(async (inputs: string[], options: { brief?: string; criteria?: string }) => {
      const { reviewFile, reviewGuide } = await import("../verbs/review.ts");
      const { criteria: kind } = options;
      if (kind)
        return session.run(
          () => ({ ok: true, kind, guide: reviewGuide(requireKind(kind)), findings: [] }),
          ({ guide }) => [guide],
        );
      if (!inputs.length)
        throw new InputError("No verdict is named.", "`briefsmith review --criteria <kind>` shows how to write one.");
      for (const input of inputs)
        await session.run(async () => reviewFile(await readInput(input), options.brief), reviewLines);
    });
  verb("mcp", "serve the verbs over the Model Context Protocol, on standard input and output").action(async () =>
    (await import("../mcp/server.ts")).serve(),
  );
  program.command("mcp-worker", { hidden: true }).action(async () => (await import("../mcp/worker.ts")).work());

  // `npm start`: npm runs it in the package's folder, and says in INIT_CWD where the user is.
  withRendering(withDrafting(program.command("start [stories...]", { hidden: true }))).action(
    async (inputs: string[], options) => {
      process.chdir(process.env.INIT_CWD ?? ".");
      const example = packageFile("evals", "stories", "ferry-plan.md");
      await (inputs.length ? making(inputs, options) : making([example], { out: "briefsmith/ferry-plan", ...options }));
      const designed = packageFile("libraries", "examples", "designed-brief.md");
      if (!inputs.length)
        await rendering([designed], {
          out: options.out ?? "briefsmith/designed",
          to: ["html", "pptx"],
          open: options.open,
        });
    },
  );
  for (const command of [program, ...program.commands]) {
    const examples = EXAMPLES[command.name()]?.map((example) => `  briefsmith ${example}`);
    if (examples) command.addHelpText("after", ["", "Examples:", ...examples].join("\n"));
  }
  return program.addHelpText(
    "after",
    "\nA story is Markdown, text, Word, PDF, PowerPoint, HTML or a folder of them. An input of - is standard input.",
  );
}
