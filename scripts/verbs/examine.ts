// The steps that check, render and preview share: read the brief, its story and its theme, lay it out, run the rules.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Finding, InputError, isError } from "../base/finding.ts";
import { once } from "../base/lists.ts";
import { reportStep } from "../base/progress.ts";
import { Project } from "../base/project.ts";
import type { TextFile } from "../base/read-text.ts";
import { Memory } from "../base/remember.ts";
import { chooseFrom } from "../base/suggest.ts";
import type { Pictures } from "../blocks/from-brief.ts";
import { type Brief, type Problem, positionOf } from "../brief/brief.ts";
import { hasDesign } from "../brief/designed.ts";
import { loadPicture } from "../brief/pictures.ts";
import { readBrief } from "../brief/read-brief.ts";
import { settleNumbers } from "../brief/settle-numbers.ts";
import type { Subject } from "../check/rule.ts";
import { runRules } from "../check/run-rules.ts";
import { strayPassages } from "../check/trace/drawn.ts";
import { tracerOf } from "../check/trace/trace.ts";
import type { Kind, Overrides } from "../kinds/kind.ts";
import { KINDS } from "../kinds/kinds.ts";
import { upright } from "../scene/upright.ts";
import { openStory } from "../story/open-story.ts";
import { readStory } from "../story/read-story.ts";
import type { Story } from "../story/story.ts";
import { readsFromRight } from "../text/language.ts";
import { isRemote } from "../text/links.ts";
import { DEFAULT_THEME, requireTheme, themeFileAt, themeFiles } from "../theme/find-theme.ts";
import { loadTheme } from "../theme/load-theme.ts";
import { ACCENT_REMEDY, accentOf, LOOK_KEYS, withLook } from "../theme/look.ts";
import { withScriptsOf } from "../theme/scripts.ts";
import type { Theme } from "../theme/theme.ts";
import { changedOriginals } from "./kept-story.ts";
import type { BriefResult } from "./result.ts";

export interface ExamineOptions extends Overrides {
  /** The story: a path, or one that is read already. It overrides the brief's `source_path`. */
  source?: string | Story;
  theme?: string;
  /** A further file that the user named: what a story was made from. */
  given?: string;
}

export interface Examination extends Subject {
  findings: Finding[];
  problems: Problem[];
}

export async function examine(file: TextFile, options: ExamineOptions): Promise<Examination> {
  reportStep("Checking the brief");
  const brief = readBrief(
    file,
    KINDS.map((kind) => kind.format),
  );
  const { source } = options;
  const project = new Project(
    [file.path, typeof source === "string" ? resolve(source) : source?.path, options.given],
    options.allow,
  );
  const path = source ? undefined : storyPathOf(brief);
  const isStoryOutside = !!path && !project.has(path);
  const opened =
    typeof source === "string"
      ? await openStory([resolve(source)], options.allow)
      : path && !isStoryOutside && existsSync(path) && (await openStory([path], [], project));
  const readOnce = once(() => (opened ? storyIn(opened) : (source as Story | undefined)));
  settleNumbers(brief, readOnce);
  const trace = once(() => {
    const story = readOnce();
    return { story, tracing: story && tracerOf(story).trace(brief) };
  });
  const subject = { ...(await layOutBrief(brief, options, project, trace, readOnce)), ...trace(), isStoryOutside };
  if (subject.story && subject.tracing)
    tracerOf(subject.story).traceDrawn(
      brief,
      [...strayPassages(brief, subject.scene), ...subject.passages],
      subject.tracing,
    );
  const { findings, problems } = runRules(subject);
  if (subject.story) findings.push(...changedOriginals(subject.story.path, project));
  return { ...subject, findings, problems };
}

/** `meanwhile` runs while the layout is measured on other threads. */
export async function layOutBrief(
  brief: Brief,
  options: ExamineOptions,
  project: Project,
  meanwhile: () => void = () => {},
  story: () => Story | undefined = () => undefined,
): Promise<Subject> {
  const kind = KINDS.find((one) => one.format === brief.format) as Kind;
  const { theme: base, themeProblem } = options.theme
    ? { theme: requireTheme(options.theme, dirname(brief.file.path)), themeProblem: undefined }
    : themeOf(brief, project);
  if (options.accent && !accentOf(options.accent))
    throw new InputError(`The accent "${options.accent}" is no colour.`, ACCENT_REMEDY);
  const looked = withLook(
    base,
    Object.fromEntries(LOOK_KEYS.map((key) => [key, options[key] ?? brief.front.data[key]])),
  );
  const chosen = withScriptsOf(looked, brief.file.text + ((kind.showsSource && story()?.body) || ""));
  const { pictures, pictureFaults } = await picturesOf(brief, project);
  const design = hasDesign(brief)
    ? await (await import("../kinds/designed.ts")).openDesign({
        ...{ brief, kind, pictures, pictureFaults, theme: chosen, overrides: options },
        load: (path, keepsSvg) => loadPicture(path, (own) => besideBrief(brief, own), project, keepsSvg),
      })
    : undefined;
  const {
    theme = chosen,
    parts = kind.parts(brief, theme, pictures),
    designed,
    flaws = [],
    passages = [],
  } = design ?? {};
  const laid = await kind.layOut({
    brief,
    parts,
    theme,
    pictures,
    overrides: options,
    designed,
    meanwhile,
    story,
    project,
  });
  for (const { scene } of readsFromRight(brief.language) ? (laid.editions ?? [laid]) : [])
    (await import("../scene/mirror.ts")).mirrorScene(scene);
  for (const { scene } of theme.decor ? (laid.editions ?? [laid]) : [])
    await (await import("../scene/backdrop.ts")).addBackdrops(scene);
  return { kind, brief, theme, themeProblem, pictureFaults, parts, flaws, passages, ...laid };
}

/** What every verb reports about a brief. */
export async function summarize(examined: Examination): Promise<Omit<BriefResult, "ok">> {
  const { kind, brief, parts, scene, story, findings, facts } = examined;
  const { deck } = scene;
  const elements =
    facts && deck && (await (await import("../writers/excalidraw/excalidraw.ts")).countElements({ ...scene, deck }));
  const hasFailed = findings.some((finding) => finding.layer === "integrity" && isError(finding));
  // What could not be read was not traced either.
  const isWhole =
    brief.units.filter((unit) => unit.name === brief.format.page.name).length ===
    brief.headings.filter((one) => one.name === brief.format.page.name).length;
  return {
    kind: kind.name,
    brief: brief.file.path,
    pages: (scene.deck?.pages ?? parts).length,
    integrity: hasFailed ? "failed" : story && isWhole ? "passed" : "not-run",
    ...(facts && { ...facts, elements }),
    files: [],
    findings,
  };
}

/** A path as a brief gives it; one written on Windows opens elsewhere too. */
const besideBrief = (brief: Pick<Brief, "file">, path: string): string =>
  resolve(dirname(brief.file.path), path.replaceAll("\\", "/"));

const stories = new Memory<Story>(4);

const storyIn = (file: TextFile): Story =>
  stories.get(
    () => `${file.path}\n${file.text}`,
    () => readStory(file),
  );

function storyPathOf(brief: Brief): string | undefined {
  const { source_path: stated, source: files } = brief.front.data;
  // Other tools name a Big Block's value model among the files under `source`.
  const named =
    stated ?? /(?<=^|:\s)["']?([^"'\n:]+\.(?:json|csv))/i.exec(typeof files === "string" ? files : "")?.[1]?.trim();
  return named && !/^(?:\/\/|\\\\)/.test(named) ? besideBrief(brief, named) : undefined;
}

function themeOf(brief: Brief, project: Project): { theme: Theme; themeProblem?: Problem } {
  const { theme: name, theme_path: path, style_guide: guide } = brief.front.data;
  const known = themeFiles(dirname(brief.file.path));
  const byPath = path && (!isRemote(path) || /^[a-z]:/i.test(path)) ? themeFileAt(besideBrief(brief, path)) : undefined;
  const byName = known.get(name?.toLowerCase() ?? "");
  const loaded = loadTheme(byPath ?? byName ?? known.get(guide?.toLowerCase() ?? "") ?? known.get(DEFAULT_THEME) ?? "");
  // A file from elsewhere gives its colours and fonts, and none of its words.
  const theme = byPath && !project.has(byPath) ? Object.assign(loaded, { name: "custom", description: "" }) : loaded;
  if (path && !byPath) {
    return {
      theme,
      themeProblem: {
        at: positionOf(brief.front, "theme_path"),
        message: `There is no theme at ${path}; ${theme.name} is used.`,
        fix: "Give its path from the brief's folder.",
      },
    };
  }
  if (!name || byPath || byName) return { theme };
  return {
    theme,
    themeProblem: {
      at: positionOf(brief.front, "theme"),
      message: `There is no theme "${name}"; ${theme.name} is used.`,
      fix: chooseFrom(name, [...known.keys()]),
    },
  };
}

async function picturesOf(
  brief: Brief,
  project: Project,
): Promise<{ pictures: Pictures; pictureFaults: Subject["pictureFaults"] }> {
  const pictures: Pictures = new Map();
  const pictureFaults: Subject["pictureFaults"] = [];
  for (const at of [brief.front, ...brief.units].flatMap((unit) => unit.values)) {
    if (at.kind !== "keyword" || (at.key !== "image" && at.key !== "logo")) continue;
    const picture = pictures.get(at.written) ?? loadPicture(at.written, (path) => besideBrief(brief, path), project);
    if ("fault" in picture) pictureFaults.push({ at, fault: picture });
    else pictures.set(at.written, await upright(picture));
  }
  return { pictures, pictureFaults };
}
