import { isPresent, uniqueBy } from "../../base/lists.ts";
import { type Part, type Stat, turnOf } from "../../blocks/content.ts";
import type { Copy } from "../../blocks/copy.ts";
import type { Context } from "../../blocks/frame.ts";
import { CopyReader } from "../../blocks/from-brief.ts";
import { frameAt, SLIDE_FLOOR } from "../../blocks/page/measures.ts";
import { lengthOf, logoOf } from "../../blocks/pieces.ts";
import { set } from "../../blocks/type.ts";
import { row } from "../../scene/build.ts";
import { adviceOn } from "../../scene/cut.ts";
import type { Cut } from "../../scene/fit.ts";
import type { BoxNode } from "../../scene/node.ts";
import type { Page } from "../../scene/scene.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { displayLength } from "../../text/words.ts";
import { deckScene } from "../deck-scene.ts";
import type { Laid, LayOutTask } from "../kind.ts";
import { fitSlide } from "./fit-slide.ts";
import type { DeckFields, Slide } from "./schema.ts";
import type { SlideMaster } from "./slide.ts";

const HEIGHT = 720;
/** 1600 × 900 for a wide slide. */
const PICTURE_SCALE = 1.25;
const PURPOSES: Partial<Record<Part["block"]["type"], Page["purpose"]>> = {
  hero: "cover",
  cta: "closing",
  divider: "section",
  statement: "section",
};

export async function layOutDeck({
  brief,
  parts: all,
  theme,
  pictures,
  overrides,
  designed,
  meanwhile,
}: LayOutTask): Promise<Laid> {
  const { language } = brief;
  const front = brief.front.data as DeckFields;
  const parts = all.filter((part) => !(overrides.audience && part.isInternal));
  const words = new CopyReader(brief.front, language);
  const owner = words.copy(front.provider, "provider") ?? words.copy(front.customer, "customer");
  const parties = words.copy(
    [...new Set([front.provider, front.customer])].filter(Boolean).join(" · ") || undefined,
    "customer",
  );
  const title = words.copy(front.title, "title") ?? parts[0]?.headline;
  const [width, margin] = (overrides.aspectRatio ?? front.aspect_ratio) === "4:3" ? [960, 60] : [1280, 80];
  const logo = pictures.get(front.logo ?? "");
  const name = [owner, (front.title || parts[0]?.block.type === "hero") && title].find(
    (copy): copy is Copy => !!copy && lengthOf(copy) <= 90,
  );
  const master: SlideMaster = {
    ...{ width, margin, height: HEIGHT, logo },
    name: name && { ...name, runs: [{ text: name.text }] },
    hasLabels: parts.some((part) => part.label && !PURPOSES[part.block.type]),
  };
  const context: Context = {
    theme,
    language,
    phrases: phrasesIn(language),
    frame: frameAt(1, width),
    turn: 0,
    room: { height: HEIGHT, isDense: false },
  };
  const typesetter = new Typesetter(theme, language);
  const shown = parts.filter((part) => !part.isInternal);
  const digest = { figures: coverFigures(shown), contents: contentsOf(shown) };

  const designs = designed?.(
    parts.map(({ unit }) => unit),
    { size: { width, height: HEIGHT }, floor: SLIDE_FLOOR },
    typesetter,
  );
  const pending = parts.map(async (part, index): Promise<{ node: BoxNode; cut?: Cut }> => {
    if (part.unit.markup) return { node: (await designs)?.get(part.unit) as BoxNode };
    const turn = turnOf(part, parts);
    const named = part.label ? undefined : set(context, "label", parties, { size: 16 });
    const brand = (logo ?? named) && row({ gap: 16, align: "center" }, [logo && logoOf(logo, 40), named]);
    const setting = { width, margin, brand, number: turn + 1, ...digest };
    const { node, placed, spills } = await fitSlide({
      context: { ...context, turn, surface: part.surface },
      part,
      number: index + 1,
      master,
      setting,
      typesetter,
    });
    return { node, cut: adviceOn(placed, spills, part.unit.line) };
  });
  const fitting = Promise.all(pending);
  await typesetter.started();
  meanwhile();
  const fitted = await fitting;

  const pages = fitted.map(({ node }, index): Page => {
    const part = parts[index] as Part;
    return {
      node,
      title: part.headline?.text ?? "",
      layout: part.unit.markup ? "designed" : (part.unit.data as Slide).type,
      purpose: PURPOSES[part.block.type] ?? "content",
      notes: overrides.audience ? [] : (part.notes ?? []),
    };
  });
  const cuts = fitted.map(({ cut }) => cut).filter(isPresent);
  const transition = overrides.transition ?? front.transition ?? "fade";
  const scene = deckScene(
    { brief, parts, theme },
    title,
    { width, height: HEIGHT, pages, transition, pictures: { scale: PICTURE_SCALE, of: "slides" } },
    typesetter,
  );
  return { scene, fit: { overflows: [], lines: new Map(), cuts } };
}

/** Three figures whose labels say by themselves what they count. */
function coverFigures(parts: Part[]): Stat[] {
  const stats = parts.flatMap(({ block, note }) =>
    note ? [] : block.type === "stat" ? [block.stat] : block.type === "stats" ? block.stats.slice(0, 1) : [],
  );
  const telling = stats.filter(
    ({ number, label }) => lengthOf(number) <= 9 && lengthOf(label) >= 16 && lengthOf(label) <= 56,
  );
  return telling.length >= 3 ? uniqueBy(telling, ({ number }) => number.text).slice(0, 3) : [];
}

function contentsOf(parts: Part[]): string[] {
  const dividers = parts.filter(({ block }) => block.type === "divider").map(({ headline }) => headline?.text);
  const labels = parts
    .filter(({ block }) => block.type !== "hero" && block.type !== "cta")
    .map(({ label }) => label?.text);
  const lists = [labels, dividers].map((list) => [...new Set(list.filter(isPresent))]);
  return (
    lists.find((list) => list.length >= 3 && list.length <= 6 && list.every((words) => displayLength(words) <= 40)) ??
    []
  );
}
