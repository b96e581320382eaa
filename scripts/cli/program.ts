import { Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../base/finding.ts";
import { packageFacts, packageFile } from "../base/package-files.ts";
import type { TextFile } from "../base/read-text.ts";
import { requireKind } from "../kinds/kinds.ts";
import { PAPER_SIZES } from "../kinds/paper.ts";
import { ASPECTS } from "../kinds/slides/schema.ts";
import { TRANSITIONS } from "../scene/scene.ts";
import { type Scale, scaleIn } from "../story/portfolio/scoring.ts";
import { analyze } from "../verbs/analyze.ts";
import { check } from "../verbs/check.ts";
import { draft, make } from "../verbs/draft.ts";
import { find } from "../verbs/find.ts";
import { readInput } from "../verbs/input.ts";
import { analysisLines, briefLines, foundLines, reviewLines, themeLines } from "../verbs/lines.ts";
import { preview, render } from "../verbs/render.ts";
import type { BriefResult } from "../verbs/result.ts";
import { fieldGuide } from "../verbs/schema.ts";
import { themes } from "../verbs/themes.ts";
import { withPushing } from "./push-command.ts";
import type { Session } from "./session.ts";

const list = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean),
];

function sectionCount(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) < 3) throw new InvalidArgumentError("Give a whole number of 3 or more.");
  return Number(value);
}

function scale(value: string): number {
  if (!(Number(value) >= 0.25 && Number(value) <= 4)) throw new InvalidArgumentError("Give a number from 0.25 to 4.");
  return Number(value);
}

const FLAGS = {
  source: ["--source <story>", "the story to trace against, instead of the brief's source_path"],
  theme: ["--theme <theme>", "a theme's name, or the path of a theme.md or design-variables.json"],
  out: ["--out <dir>", "the folder to write to"],
  to: ["--to <formats>", "html, pdf, png, svg, pptx, pen or excalidraw, as the kind allows; split by commas"],
} as const;

const aspectRatio = (): Option => new Option("--aspect-ratio <ratio>", "the shape of a deck's slides").choices(ASPECTS);

function paperSize(value: string): string {
  const size = PAPER_SIZES.find((one) => one === value.toUpperCase());
  if (!size) throw new InvalidArgumentError(`Give one of ${PAPER_SIZES.join(", ")}.`);
  return size;
}

function scoreScale(value: string): Scale {
  const range = scaleIn(value);
  if (!range) throw new InvalidArgumentError("Give its lowest and its highest score, such as 1-10 or 0-100.");
  return range;
}

const withPaper = (command: Command): Command =>
  command
    .option("--poster-size <size>", "the paper of a storyboard: A0, A1, A2 or A3", paperSize)
    .option("--canvas-size <size>", "the paper of a Big Block: A0, A1, A2 or A3", paperSize);

const withArc = (command: Command): Command =>
  command
    .option("--arc-id <id>", "a named arc, such as corporate-visions")
    .option("--arc-type <type>", "why-change, problem-solution, journey, argument or report");

const withDrafting = (command: Command): Command =>
  withArc(command)
    .option("--as <kind>", "the kind of document: web, slides, storyboard, big-block or diagram", "web")
    .option(...FLAGS.theme)
    .option(...FLAGS.out)
    .option("--title <text>", "the document's title")
    .option("--customer-name <name>", "who it is for")
    .option("--provider-name <name>", "who it is from")
    .option("--max-sections <n>", "at most this many sections (10)", sectionCount)
    .option("--max-slides <n>", "at most this many slides from prose (15)", sectionCount)
    .option("--max-posters <n>", "at most this many posters (4)", sectionCount)
    .option("--score-scale <range>", "the scale of a table's scores, such as 1-10, if it is not 1-5", scoreScale)
    .option("--outline", "the story is a deck already: keep its slides (guessed by default)")
    .option("--no-outline", "the story is prose, however it looks")
    .option("--force", "replace a brief that was edited");

const withRendering = (command: Command): Command =>
  withPaper(command)
    .option(...FLAGS.to, list)
    .option("--strict", "draw nothing if there is any error")
    .option("--audience", "leave out a deck's internal slides and all its notes")
    .option(
      "--scale <factor>",
      "the size of a PNG, where 1 is a slide 720 px high (1.25) or a poster 1000 px wide (2)",
      scale,
    )
    .option("--bleed", "give a poster's PDF 3 mm of bleed and crop marks")
    .addOption(aspectRatio())
    .addOption(new Option("--transition <name>", "how one slide follows another").choices(TRANSITIONS))
    .addOption(
      new Option("--pptx-fonts <fonts>", "fonts that every machine has, or the theme's own").choices([
        "office",
        "theme",
      ]),
    );

export function buildProgram(session: Session): Command {
  const program = new Command("briefsmith")
    .description("Turns a story into a brief, proves the brief against the story, and renders it.")
    .version(packageFacts().version)
    .option("--json", "print one line of JSON for each input, and nothing else")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: () => {} })
    .addHelpText(
      "after",
      "\nExample:\n  briefsmith make my-story.md --as web --theme boardroom --to html,pdf\n\nAn input of - is standard input.",
    )
    .exitOverride();
  const verb = (usage: string, description: string): Command => program.command(usage).description(description);
  const forEach =
    <Options>(name: string, work: (file: TextFile, options: Options) => Promise<BriefResult>) =>
    async (inputs: string[], options: Options): Promise<void> => {
      for (const input of inputs)
        await session.run(
          async () => work(await readInput(input), options),
          (result) => briefLines(result, name),
        );
    };

  verb("find [dirs...]", "list the stories and briefs nearby, best first").action(async (folders: string[]) => {
    for (const folder of folders.length ? folders : ["."]) {
      await session.run(
        () => find(folder),
        ({ found }) => foundLines(found),
      );
    }
  });
  withArc(verb("analyze <stories...>", "show a story's outline, language, arc and facts, with their lines")).action(
    async (inputs: string[], options) => {
      for (const input of inputs)
        await session.run(async () => analyze(await readInput(input), options), analysisLines);
    },
  );
  withPaper(withDrafting(verb("draft <stories...>", "write a grounded brief, with no model"))).action(
    forEach("draft", draft),
  );
  withPaper(verb("check <briefs...>", "prove a brief against its story, and measure its fit"))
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
    .action(forEach("render", render));
  withRendering(withDrafting(verb("make <stories...>", "draft, check and render"))).action(forEach("make", make));
  withPaper(verb("preview <briefs...>", "draw one contact sheet to look at"))
    .option("--slide <n>", "only this slide, at full size", Number)
    .addOption(aspectRatio())
    .option("--themes <themes>", "compare these themes, or all", list)
    .option(...FLAGS.out)
    .option(...FLAGS.source)
    .action(forEach("preview", preview));
  withPushing(
    verb("push <briefs...>", "put a brief on the canvas in Excalidraw or Pencil, or print the calls"),
    session,
  )
    .option(...FLAGS.theme)
    .option(...FLAGS.out)
    .option(...FLAGS.source);
  verb("themes", "list the themes")
    .option("--for <story>", "rank them for this story")
    .action((options: { for?: string }) =>
      session.run(async () => themes(options.for ? await readInput(options.for) : undefined), themeLines),
    );
  verb("schema <kind> [block]", "print a kind's field guide, or one block's with an example").action(
    (kind: string, block?: string) =>
      session.run(
        () => ({ ok: true, kind, guide: fieldGuide(requireKind(kind), block), findings: [] }),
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
    (inputs: string[], options) => {
      process.chdir(process.env.INIT_CWD ?? ".");
      const example = packageFile("evals", "stories", "ferry-plan.md");
      return inputs.length
        ? forEach("make", make)(inputs, options)
        : forEach("make", make)([example], { out: "briefsmith/ferry-plan", ...options });
    },
  );
  return program;
}
