import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { FILE_START, type Finding, fileWarning, InputError, isError } from "../base/finding.ts";
import { reportStep } from "../base/progress.ts";
import { Project } from "../base/project.ts";
import { readText, splitLines, type TextFile } from "../base/read-text.ts";
import { writeWhole } from "../base/write-whole.ts";
import { loadPicture } from "../brief/pictures.ts";
import { readBrief } from "../brief/read-brief.ts";
import { settleNumbers } from "../brief/settle-numbers.ts";
import { isUneditedDraft, writeBrief } from "../brief/write-brief.ts";
import { tracerOf } from "../check/trace/trace.ts";
import type { Kind, Overrides } from "../kinds/kind.ts";
import { requireKind } from "../kinds/kinds.ts";
import type { Density } from "../kinds/report/schema.ts";
import { readMeta } from "../story/meta.ts";
import { isJson } from "../story/portfolio/json.ts";
import type { Scale } from "../story/portfolio/scoring.ts";
import type { Story } from "../story/story.ts";
import { findFrontMatter } from "../text/front-matter.ts";
import { decodedUrl } from "../text/links.ts";
import { slug } from "../text/words.ts";
import { DEFAULT_THEME, requireTheme, themeFiles } from "../theme/find-theme.ts";
import { LOOK_KEYS } from "../theme/look.ts";
import { type StoryOptions, storyFrom } from "./analyze.ts";
import { type Examination, examine, layOutBrief, summarize } from "./examine.ts";
import { STANDARD_INPUT } from "./input.ts";
import { freePath, keepStory, keptPath } from "./kept-story.ts";
import { stemOf } from "./outputs.ts";
import { formatsOf, type RenderOptions, renderExamined } from "./render.ts";
import { type BriefResult, outcome } from "./result.ts";

export interface DraftOptions extends StoryOptions, Overrides {
  as: string;
  theme?: string;
  out?: string;
  force?: boolean;
  title?: string;
  customerName?: string;
  providerName?: string;
  maxSections?: number;
  maxSlides?: number;
  maxPosters?: number;
  maxCards?: number;
  handle?: string;
  url?: string;
  tag?: string;
  /** Whether the story is a deck already; guessed where absent. */
  outline?: boolean;
  scoreScale?: Scale;
  density?: Density;
  types?: string[];
  exclude?: string[];
}

export async function draft(file: TextFile, options: DraftOptions): Promise<BriefResult> {
  const drafted = await writeDraft(file, options);
  if ("ok" in drafted) return drafted;
  return { ...outcome(drafted.findings.filter(isError)), ...(await summarize(drafted)), ...copyOf(file, drafted) };
}

export async function make(
  file: TextFile,
  options: DraftOptions & Pick<RenderOptions, "to" | "strict" | "pptxFonts" | "scale" | "bleed" | "references">,
): Promise<BriefResult> {
  formatsOf(requireKind(options.as), options.to);
  const drafted = await writeDraft(file, options);
  if ("ok" in drafted) return drafted;
  return { ...(await renderExamined(drafted, { ...options, out: undefined })), ...copyOf(file, drafted) };
}

const copyOf = ({ imported }: TextFile, { story }: Examination): Pick<BriefResult, "story"> =>
  imported ? { story: story?.path } : {};

const fromFolder = (folder: string, path: string): string => relative(folder, path).replaceAll("\\", "/");

async function writeDraft(file: TextFile, options: DraftOptions): Promise<Examination | BriefResult> {
  const kind = requireKind(options.as);
  reportStep("Drafting the brief");
  const read = storyFrom(file, options);
  if (kind.name !== "big-block" && isJson(file.path, file.text))
    throw new InputError(
      `This is JSON, not a story, so it makes no ${kind.name} brief.`,
      "For a value model, add --as big-block.",
      file.path,
    );
  const isPiped = file.path === STANDARD_INPUT;
  const stem = isPiped ? slug(read.title ?? "") || "story" : stemOf(file.path);
  const folder = options.out ? resolve(options.out) : resolve(dirname(file.path), "briefsmith", stem);
  // Evidence needs lines to point to, so a story that is no text file is kept as one, beside its brief.
  const storyPath = isPiped || file.imported ? keptPath(file, folder, stem) : file.path;
  const story = file.imported ? { ...read, path: storyPath } : read;
  const path = briefPath(folder, stem, kind, storyPath);
  if (file.imported) keepStory(file, storyPath);
  if (!options.force && existsSync(path) && !isUneditedDraft(readText(path).text)) return refusal(kind, path);
  const project = new Project([file.path, path], options.allow);

  const asFile = (text: string): TextFile => ({ path, text, encoding: "utf-8", hasMark: false });
  const front = {
    ...themeFields(options.theme ?? knownTheme(story, folder), folder),
    ...Object.fromEntries(LOOK_KEYS.map((key) => [key, options[key]])),
    title: options.title,
    customer: options.customerName,
    provider: options.providerName,
    generated: new Date().toISOString().slice(0, 10),
    source_path: fromFolder(folder, storyPath),
    ...("aspect_ratio" in kind.format.front.shape && {
      aspect_ratio: options.aspectRatio,
      transition: options.transition,
    }),
    ...("poster_size" in kind.format.front.shape && { poster_size: options.posterSize }),
    ...("canvas_size" in kind.format.front.shape && { canvas_size: options.canvasSize }),
    ...("paper" in kind.format.front.shape && { paper: options.paper }),
    ...("handle" in kind.format.front.shape && { handle: options.handle, url: options.url, tag: options.tag }),
  };
  const tracer = tracerOf(story);
  const drafted = await kind.draft(story, {
    front,
    maxUnits: kind.format.page.holder
      ? options.maxPosters
      : (options.maxCards ?? options.maxSlides ?? options.maxSections),
    isOutline: options.outline,
    scoreScale: options.scoreScale,
    ...{ size: options.size, density: options.density, types: options.types, exclude: options.exclude },
    async overfull(trial) {
      const { fit, parts } = await layOutBrief(readBrief(asFile(writeBrief(trial)), [kind.format]), {}, project);
      return fit.cuts.map(({ page }) => parts.findIndex(({ unit }) => unit.line === page));
    },
    pictureAt(url) {
      const found = resolve(dirname(story.path), decodedUrl(url));
      return "fault" in loadPicture(url, () => found, project) ? undefined : fromFolder(folder, found);
    },
    holds(unit) {
      const alone = {
        front: { type: kind.format.type, language: story.language },
        title: "",
        units: [unit],
      };
      const brief = readBrief(asFile(writeBrief(alone)), [kind.format]);
      settleNumbers(brief, () => story);
      const isRead =
        brief.units.some(({ name }) => name === kind.format.page.name) &&
        !brief.problems.some((problem) => problem.rule === "number-ambiguous");
      return isRead && tracer.trace(brief).evidence.every((one) => one.status !== "untraced");
    },
  });
  const text = writeBrief(drafted);
  const examined = await examine(asFile(text), {
    source: story,
    audience: options.audience,
    accent: options.accent,
    allow: options.allow,
    given: file.path,
  });
  for (const [index, { warning }] of drafted.units.entries()) {
    const line = examined.brief.headings[index]?.line ?? 1;
    if (warning) examined.findings.push(fileWarning(warning.rule, path, line, warning.message, warning.fix));
  }
  if (isPiped && !file.imported) keepStory(file, storyPath);
  writeWhole(path, text);
  return examined;
}

const knownTheme = ({ meta }: Story, folder: string): string =>
  (themeFiles(folder).has(meta.theme?.toLowerCase() ?? "") ? meta.theme : undefined) ?? DEFAULT_THEME;

function themeFields(wish: string, folder: string): Record<string, string> {
  const theme = requireTheme(wish, folder);
  return theme.isBuiltIn ? { theme: theme.name } : { theme: theme.name, theme_path: fromFolder(folder, theme.path) };
}

/** The usual name, unless another story's brief has it. */
function briefPath(folder: string, stem: string, { format }: Kind, storyPath: string): string {
  const isOurs = (path: string): boolean => {
    const named = readMeta(findFrontMatter(splitLines(readText(path).text)), path, []).source_path;
    const source = named && resolve(folder, named);
    return !source || source === storyPath || (!existsSync(source) && basename(source) === basename(storyPath));
  };
  const usual = join(folder, `${format.type}.md`);
  if (usual === storyPath)
    throw new InputError("The brief would replace the story.", "Choose another folder with --out.", usual);
  return !existsSync(usual) || isOurs(usual) ? usual : freePath(folder, stem, `-${format.type}.md`, isOurs);
}

function refusal(kind: Kind, path: string): BriefResult {
  const finding: Finding = {
    rule: "brief-edited",
    layer: "schema",
    severity: "error",
    file: path,
    ...FILE_START,
    message: "This brief was edited, so it is not replaced.",
    fix: "Run `briefsmith render` on it to keep the edits, or add --force to draft it again.",
  };
  return {
    ...outcome([finding]),
    kind: kind.name,
    brief: path,
    pages: 0,
    integrity: "not-run",
    files: [],
    findings: [finding],
  };
}
