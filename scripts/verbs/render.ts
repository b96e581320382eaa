import { resolve } from "node:path";
import { InputError, isError } from "../base/finding.ts";
import { reportStep } from "../base/progress.ts";
import type { TextFile } from "../base/read-text.ts";
import { chooseFrom } from "../base/suggest.ts";
import { stopsDrawing } from "../check/run-rules.ts";
import type { Kind, Overrides } from "../kinds/kind.ts";
import { KINDS } from "../kinds/kinds.ts";
import { bandsOf } from "../scene/build.ts";
import type { Scene } from "../scene/scene.ts";
import type { Story } from "../story/story.ts";
import type { Output } from "../writers/output.ts";
import { type WriterOptions, write } from "../writers/writers.ts";
import { type Comparison, variantsOf } from "./comparison.ts";
import { type Examination, examine, summarize } from "./examine.ts";
import { writeOutputs } from "./outputs.ts";
import { type BriefResult, outcome } from "./result.ts";

export interface RenderOptions extends Overrides, WriterOptions {
  to?: string[];
  theme?: string;
  out?: string;
  source?: string | Story;
  strict?: boolean;
}

export function formatsOf(kind: Kind, overrides: string[] | undefined): string[] {
  const formats = [...new Set(overrides?.length ? overrides.map((wish) => wish.toLowerCase()) : [kind.formats[0]])];
  const unknown = formats.find((format) => !kind.formats.includes(format));
  if (!unknown) return formats;
  const others = KINDS.filter((other) => other.formats.includes(unknown)).map(({ name }) => name);
  throw new InputError(
    `A ${kind.name} brief does not render to "${unknown}".`,
    chooseFrom(unknown, kind.formats) + (others.length ? ` For ${unknown}, draft it --as ${others.join(" or ")}.` : ""),
  );
}

export const render = async (file: TextFile, options: RenderOptions): Promise<BriefResult> =>
  renderExamined(await examine(file, options), options);

export async function renderExamined(examined: Examination, options: RenderOptions): Promise<BriefResult> {
  const formats = formatsOf(examined.kind, options.to);
  const verdict = outcome(examined.findings.filter(options.strict ? isError : stopsDrawing));
  if (verdict.ok) reportStep(`Drawing ${formats.join(", ")}`);
  // The audience's copy never replaces the presenter's.
  const {
    editions = [{ name: options.audience && examined.scene.deck ? "audience" : "", scene: examined.scene }],
    attachments = [],
  } = examined;
  const draw = async ({ name, scene }: (typeof editions)[number], format: string): Promise<Output[]> =>
    (await write(scene, format, options)).map((output) => ({
      ...output,
      ending: (name && `-${name}`) + output.ending,
    }));
  const [written, summary] = await Promise.all([
    Promise.all((verdict.ok ? editions : []).flatMap((edition) => formats.map((format) => draw(edition, format)))),
    summarize(examined),
  ]);
  const { scene, story } = examined;
  const losses = scene.flow && story ? await (await import("./verify.ts")).verify(story, written.flat()) : [];
  const result: BriefResult = {
    ...(verdict.ok && options.strict ? outcome(losses) : verdict),
    ...summary,
    ...(losses.length > 0 && { integrity: "failed", findings: [...summary.findings, ...losses] }),
  };
  if (!result.ok) return result;
  const texts = attachments.map(({ text, ...file }) => ({ ...file, bytes: Buffer.from(`${text}\n`) }));
  return {
    ...result,
    files: writeOutputs(examined, options.out && resolve(options.out), [...written.flat(), ...texts]),
  };
}

export interface PreviewOptions extends Overrides, Pick<RenderOptions, "out" | "source">, Comparison {
  slide?: number | number[];
}

/** One picture of the brief: as it is, or in several themes or looks side by side. */
export async function preview(file: TextFile, options: PreviewOptions): Promise<BriefResult> {
  const [own, ...rest] = variantsOf(options);
  const first = await examine(file, { ...options, ...own });
  const result = { ...outcome(first.findings.filter(stopsDrawing)), ...(await summarize(first)) };
  if (!result.ok) return result;
  const others = await Promise.all(
    rest.map((variant) => examine(file, { ...options, source: first.story, ...variant })),
  );
  reportStep("Drawing the preview");
  const { writeContactSheet } = await import("../writers/contact-sheet.ts");
  const marked = async ({ scene, findings, brief }: Examination): Promise<Scene> =>
    brief.units.some(({ markup }) => markup)
      ? (await import("../writers/finding-marks.ts")).withFindingsMarked(scene, findings, brief.file.path)
      : scene;
  const scenes = await Promise.all([first, ...others].map(async (examined) => paged(await marked(examined))));
  const bytes = await writeContactSheet(scenes.map((scene) => onlySlides(scene, [options.slide ?? []].flat())));
  return {
    ...result,
    files: writeOutputs(first, options.out && resolve(options.out), [{ format: "png", ending: "-preview.png", bytes }]),
  };
}

/** Running text is previewed as the pages of its PDF. */
export const paged = async ({ flow, ...scene }: Scene): Promise<Scene> =>
  flow ? (await import("../writers/paged/pages.ts")).toPages({ ...scene, flow }) : scene;

function onlySlides(scene: Scene, numbers: number[]): Scene {
  const { deck, root } = scene;
  const chosen = <Page>(all: Page[]): Page[] =>
    numbers.map((number) => {
      const page = all[number - 1];
      if (page) return page;
      throw new InputError(
        `There is no ${deck ? "slide" : "section"} ${number}.`,
        `Give a number from 1 to ${all.length}.`,
      );
    });
  if (!numbers.length) return scene;
  if (deck) return { ...scene, deck: { ...deck, pages: chosen(deck.pages) } };
  return { ...scene, root: { ...root, children: chosen(bandsOf(root).filter(({ role }) => role === "section")) } };
}
