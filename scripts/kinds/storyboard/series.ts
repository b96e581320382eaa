import { isPresent } from "../../base/lists.ts";
import { ownWords, turnOf } from "../../blocks/content.ts";
import { CopyReader } from "../../blocks/from-brief.ts";
import { posterContext, WIDTH } from "../../blocks/poster/band.ts";
import type { Unit } from "../../brief/brief.ts";
import { box } from "../../scene/build.ts";
import { adviceOn } from "../../scene/cut.ts";
import type { Cut } from "../../scene/fit.ts";
import type { Placed } from "../../scene/placed.ts";
import type { Page } from "../../scene/scene.ts";
import { settle } from "../../scene/spill.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { parseRuns } from "../../text/runs.ts";
import { deckScene } from "../deck-scene.ts";
import type { Laid, LayOutTask } from "../kind.ts";
import { monthOf } from "../month.ts";
import { PAPER } from "../paper.ts";
import { fitPoster } from "./fit-poster.ts";
import type { Band, Poster, SeriesFields } from "./schema.ts";
import { bottomStrip, type Imprint, topStrip } from "./strips.ts";

/** 24 pt and 14 pt on A1. */
const PRINT_FLOOR = { body: 14.25, smallest: 8.3 };

export async function layOutSeries({
  brief,
  parts,
  theme,
  pictures,
  overrides,
  designed,
  meanwhile,
}: LayOutTask): Promise<Laid> {
  const { language } = brief;
  const front = brief.front.data as SeriesFields;
  const size = overrides.posterSize ?? front.poster_size ?? "A1";
  const [paperWidth, paperHeight] = PAPER[size];
  const height = Math.ceil((WIDTH * paperHeight) / paperWidth);
  const words = new CopyReader(brief.front, language);
  const title = words.copy(front.title, "title") ?? parts[0]?.headline;
  const parties = [...new Set([front.customer, front.provider])].filter(Boolean).join(" · ");
  const imprint: Imprint = {
    names:
      words.copy(parties || undefined, front.customer ? "customer" : "provider") ?? (title && ownWords(title.text)),
    date: words.copy(front.generated && monthOf(front.generated, language), "generated"),
    logo: pictures.get(front.logo ?? ""),
  };
  const base = posterContext({ theme, language, phrases: phrasesIn(language), turn: 0 }, 1, height, false);
  const typesetter = new Typesetter(theme, language);
  const posters = brief.units.filter((unit): unit is Unit<Poster> => unit.name === "poster");

  const designs = designed?.(posters, { size: { width: WIDTH, height }, floor: PRINT_FLOOR }, typesetter);
  const pending = posters.map(async (unit, index): Promise<{ page: Page; cuts: Cut[]; bands: Placed[] }> => {
    const drawn = unit.markup && (await designs)?.get(unit);
    if (drawn) {
      const title = parts.find((part) => part.unit === unit)?.headline?.text ?? "";
      return { page: { node: drawn, title, layout: "designed", purpose: "content", notes: [] }, cuts: [], bands: [] };
    }
    const own = parts.filter((part) => part.unit.holder === unit.line);
    const label = new CopyReader(unit, language).copy(unit.data.poster_label ?? unit.title, "poster_label");
    const runs = own
      .flatMap((part) => part.unit.values)
      .flatMap(({ kind, key, written }) => (kind === "text" && key !== "source" ? parseRuns(written) : []));
    const [top, bottom] = [topStrip(base, index + 1, posters.length, label), bottomStrip(base, imprint, runs)];
    const strips = await Promise.all([top, bottom].map((strip) => settle(strip, typesetter, 1)));
    const [above = 0, below = 0] = strips.map(({ placed }) => Math.ceil(placed.height));
    [top.style.height, bottom.style.height] = [above, below];
    const sections = own.map((part, place) => ({
      // The strip has said it already.
      part: part.label?.text.toLowerCase() === label?.text.toLowerCase() ? { ...part, label: undefined } : part,
      context: { ...base, turn: turnOf(part, parts), surface: part.surface },
      wish: Math.max(
        0,
        Number.parseFloat((part.unit.data as Band).height_percent ?? unit.data.height_allocation?.[place] ?? ""),
      ),
    }));
    const bands = await fitPoster({ sections, height: height - above - below, typesetter });
    const node = box(
      { width: WIDTH, height, fill: "ground", rigid: true },
      [top, ...bands.map((one) => one.node), bottom],
      {
        surface: "dark",
      },
    );
    const cuts = [
      ...bands.map(({ placed, spills }, place) => adviceOn(placed, spills, own[place]?.unit.line ?? unit.line)),
      ...strips.map(({ placed, spills }) => adviceOn(placed, spills, own[0]?.unit.line ?? unit.line)),
    ];
    const page: Page = {
      node,
      title: label?.text ?? own[0]?.headline?.text ?? "",
      layout: own.map((part) => (part.unit.data as Band).type).join(" "),
      purpose: "content",
      notes: overrides.audience ? [] : own.flatMap((part) => part.notes ?? []),
    };
    return { page, cuts: cuts.filter(isPresent), bands: bands.map(({ placed }) => placed) };
  });
  const fitting = Promise.all(pending);
  await typesetter.started();
  meanwhile();
  const fitted = await fitting;

  const pages = fitted.map(({ page }) => page);
  const paper = { name: size, width: paperWidth, height: paperHeight };
  const scene = deckScene(
    { brief, parts, theme },
    title,
    { width: WIDTH, height, pages, transition: "none", paper, pictures: { scale: 2, of: "posters" } },
    typesetter,
  );
  const [cuts, placed] = [fitted.flatMap((one) => one.cuts), fitted.flatMap((one) => one.bands)];
  return { scene, fit: { overflows: [], lines: new Map(), cuts, placed } };
}
