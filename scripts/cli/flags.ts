// The flags that several verbs share.
import { type Command, InvalidArgumentError, Option } from "commander";
import { chooseFrom } from "../base/suggest.ts";
import { LOOK_CHOICES } from "../brief/shared-schema.ts";
import { CARD_SIZE_NAMES } from "../kinds/carousel/sizes.ts";
import { PAPER_SIZES } from "../kinds/paper.ts";
import { DENSITY_NAMES, REPORT_PAPER_NAMES, VISUAL_NAMES } from "../kinds/report/schema.ts";
import { ASPECTS } from "../kinds/slides/schema.ts";
import { TRANSITIONS } from "../scene/scene.ts";
import { type Scale, scaleIn } from "../story/portfolio/scoring.ts";
import { ACCENTS } from "../theme/look.ts";
import { choiceOf } from "../verbs/comparison.ts";

export const list = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean),
];

export const folders = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function sectionCount(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) < 3) throw new InvalidArgumentError("Give a whole number of 3 or more.");
  return Number(value);
}

function scale(value: string): number {
  if (!(Number(value) >= 0.25 && Number(value) <= 4)) throw new InvalidArgumentError("Give a number from 0.25 to 4.");
  return Number(value);
}

export const FLAGS = {
  source: ["--source <story>", "the story to trace against, instead of the brief's source_path"],
  theme: ["--theme <theme>", "a theme's name, or the path of a theme.md or design-variables.json"],
  allow: ["--allow <dir>", "a further folder from which a brief or a story may name pictures and stories"],
  open: ["--open", "open what was drawn"],
  out: ["--out <dir>", "the folder to write to"],
  to: ["--to <formats>", "html, pdf, png, svg, pptx, docx, pen or excalidraw, as the kind allows; split by commas"],
} as const;

export const aspectRatio = (): Option =>
  new Option("--aspect-ratio <ratio>", "the shape of a deck's slides").choices(ASPECTS);

function paperSize(value: string): string {
  const size = PAPER_SIZES.find((one) => one === value.toUpperCase());
  if (!size) throw new InvalidArgumentError(`Give one of ${PAPER_SIZES.join(", ")}.`);
  return size;
}

function reportPaper(value: string): string {
  const size = REPORT_PAPER_NAMES.find((one) => one.toLowerCase() === value.toLowerCase());
  if (!size) throw new InvalidArgumentError(`Give ${REPORT_PAPER_NAMES.join(" or ")}.`);
  return size;
}

function scoreScale(value: string): Scale {
  const range = scaleIn(value);
  if (!range) throw new InvalidArgumentError("Give its lowest and its highest score, such as 1-10 or 0-100.");
  return range;
}

const cardSizes = (value: string, earlier: string[] = []): string[] =>
  list(value.toLowerCase(), earlier).flatMap((wish) => {
    const sizes = CARD_SIZE_NAMES.filter((name) => wish === name || wish === "all");
    if (!sizes.length) throw new InvalidArgumentError(chooseFrom(wish, CARD_SIZE_NAMES));
    return sizes;
  });

export const withLook = (command: Command): Command =>
  command
    .option(...FLAGS.allow, folders)
    .option("--poster-size <size>", "the paper of a storyboard: A0, A1, A2 or A3", paperSize)
    .option("--canvas-size <size>", "the paper of a Big Block: A0, A1, A2 or A3", paperSize)
    .option("--paper <size>", "the paper of a report: A4 or Letter", reportPaper)
    .option("--size <sizes>", `a carousel's sizes, split by commas: ${CARD_SIZE_NAMES.join(", ")}`, cardSizes)
    .option("--typeface <name>", LOOK_CHOICES.typeface.join(", "), (wish) => choiceOf("typeface", wish))
    .option("--surface <name>", LOOK_CHOICES.surface.join(", "), (wish) => choiceOf("surface", wish))
    .option("--accent <colour>", `any colour, or ${Object.keys(ACCENTS).join(", ")}`)
    .option("--backdrop <name>", LOOK_CHOICES.backdrop.join(", "), (wish) => choiceOf("backdrop", wish));

export const withArc = (command: Command): Command =>
  command
    .option("--join", "take all the inputs as one story")
    .option("--arc-id <id>", "a named arc, such as corporate-visions")
    .option("--arc-type <type>", "why-change, problem-solution, journey, argument or report");

export const withDrafting = (command: Command): Command =>
  withArc(command)
    .option(
      "--as <kind>",
      "the kind of document: web, slides, storyboard, big-block, diagram, carousel or report",
      "web",
    )
    .option(...FLAGS.theme)
    .option(...FLAGS.out)
    .option("--title <text>", "the document's title")
    .option("--customer-name <name>", "who it is for")
    .option("--provider-name <name>", "who it is from")
    .option("--max-sections <n>", "at most this many sections (10)", sectionCount)
    .option("--max-slides <n>", "at most this many slides from prose (15)", sectionCount)
    .option("--max-posters <n>", "at most this many posters (4)", sectionCount)
    .option("--max-cards <n>", "at most this many cards (6 from a story, 10 from a post)", sectionCount)
    .option("--handle <handle>", "whom a carousel's readers should follow")
    .option("--url <address>", "the address on a carousel's cards")
    .option("--tag <text>", "the name of a carousel's series")
    .addOption(
      new Option("--density <level>", "how many visuals a report gets: 0, 8, 15 (the default) or 22 at most").choices(
        DENSITY_NAMES,
      ),
    )
    .option("--types <names>", `only these visuals: ${VISUAL_NAMES.join(", ")}`, list)
    .option("--exclude <names>", "none of these visuals", list)
    .option("--score-scale <range>", "the scale of a table's scores, such as 1-10, if it is not 1-5", scoreScale)
    .option("--outline", "the story is a deck already: keep its slides (guessed by default)")
    .option("--no-outline", "the story is prose, however it looks")
    .option("--force", "replace a brief that was edited");

export const withRendering = (command: Command): Command =>
  withLook(command)
    .option(...FLAGS.to, list)
    .option(...FLAGS.open)
    .option("--strict", "draw nothing if there is any error")
    .option("--audience", "leave out a deck's internal slides and all its notes")
    .option(
      "--scale <factor>",
      "the size of a PNG, where 1 is a slide 720 px high (1.25) or a poster 1000 px wide (2)",
      scale,
    )
    .option("--bleed", "give a poster's PDF 3 mm of bleed and crop marks")
    .option("--references", "in Word, make a report's inline citations numbered references")
    .addOption(aspectRatio())
    .addOption(new Option("--transition <name>", "how one slide follows another").choices(TRANSITIONS))
    .addOption(
      new Option(
        "--pptx-fonts <fonts>",
        "fonts that every machine has, the design's own, or those inside the file",
      ).choices(["office", "theme", "embed"]),
    );
