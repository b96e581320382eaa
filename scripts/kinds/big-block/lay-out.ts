import { isShared, type SolutionMap } from "../../blocks/big-block/content.ts";
import { sheetOf } from "../../blocks/big-block/marks.ts";
import { positionOf } from "../../brief/brief.ts";
import { box } from "../../scene/build.ts";
import type { Cut } from "../../scene/fit.ts";
import type { Page } from "../../scene/scene.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import { withHues } from "../../theme/hues.ts";
import { isNight } from "../../theme/theme.ts";
import { deckScene } from "../deck-scene.ts";
import type { Laid, LayOutTask } from "../kind.ts";
import { PAPER, PAPER_SIZES, type PaperSize } from "../paper.ts";
import { pageOf, SheetFitter } from "./fit-sheet.ts";
import type { SheetFields } from "./schema.ts";
import { solutionMapOf } from "./solution-map.ts";

export async function layOutBigBlock({ brief, pictures, overrides, meanwhile, ...task }: LayOutTask): Promise<Laid> {
  const theme = withHues(task.theme);
  const size = overrides.canvasSize ?? (brief.front.data as SheetFields).canvas_size ?? "A1";
  const map = { ...solutionMapOf(brief), logo: pictures.get(brief.front.data.logo ?? "") };
  const typesetter = new Typesetter(theme, brief.language);
  const fitter = new SheetFitter(sheetOf(map, theme, brief.language), typesetter, meanwhile);
  const fitted = map.blocks.length ? await fitter.fit(size) : undefined;

  const at = positionOf(brief.front, "canvas_size");
  const larger = async (isWhole: boolean): Promise<PaperSize | undefined> => {
    for (const other of PAPER_SIZES.slice(0, PAPER_SIZES.indexOf(size)).reverse())
      if (await fitter.wouldFit(other, isWhole)) return other;
    return undefined;
  };
  const cutOf = async (): Promise<Cut> => {
    const would = await larger(false);
    const wide = would ? undefined : await fitter.unbreakable();
    if (!wide) return { page: 1, at, need: { of: "paper", size, would } };
    const count = Math.ceil(wide.word.length * (1 - wide.fits));
    return { page: 1, field: wide.field, at: wide.field, need: { of: "characters", count, words: wide.word } };
  };
  const cuts = fitted || !map.blocks.length ? [] : [await cutOf()];
  const descriptions = [...map.changes, ...map.foundations, ...map.waves].flatMap(
    ({ description }) => description ?? [],
  );
  const isCondensed = fitted && !fitted.form.descriptions && descriptions.length > 0;
  const condensed = isCondensed ? { at, size, count: descriptions.length, would: await larger(true) } : undefined;

  const [height, width] = PAPER[size];
  const node = fitted?.placed.node.type === "box" ? fitted.placed.node : box({ ...pageOf(size), fill: "ground" });
  const page: Page = {
    node,
    title: map.title.text,
    layout: "big-block",
    purpose: "content",
    notes: isCondensed ? notesOf(map) : [],
  };
  const deck = { ...pageOf(size), pages: [page], transition: "none" as const, paper: { name: size, width, height } };
  const sheet = fitted?.placed ?? (await typesetter.place(node));
  const scene = deckScene(
    { brief, parts: [], theme },
    map.title,
    { ...deck, sheet, pictures: { scale: 1, of: "sheets" } },
    typesetter,
  );
  const facts = {
    solutions: map.blocks.length,
    tiers: map.bands.filter(({ tier }) => tier).map(({ blocks }) => blocks.length),
    connections: map.paths.filter(isShared).length,
    color_mode: isNight(theme) ? ("dark" as const) : ("light" as const),
  };
  return { scene, fit: { overflows: [], lines: new Map(), cuts, condensed }, facts };
}

/** The descriptions that the sheet had no room for. */
function notesOf({ changes, foundations, waves }: SolutionMap): Page["notes"] {
  return [...changes, ...foundations, ...waves.map((wave) => ({ ...wave, name: wave.label }))].flatMap(
    ({ name, description }) =>
      description
        ? { form: "item" as const, runs: [{ text: `${name?.text ?? ""}: `, bold: true }, ...description.runs] }
        : [],
  );
}
