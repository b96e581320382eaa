import { isPresent } from "../../base/lists.ts";
import { composePart } from "../../blocks/compose.ts";
import { type Action, ownWords, type Part } from "../../blocks/content.ts";
import type { Context, Frame } from "../../blocks/frame.ts";
import { CopyReader } from "../../blocks/from-brief.ts";
import type { Digest } from "../../blocks/hero.ts";
import { lengthOf } from "../../blocks/pieces.ts";
import type { Unit } from "../../brief/brief.ts";
import { box } from "../../scene/build.ts";
import { fitText, startMeasuring } from "../../scene/fit.ts";
import type { BoxNode } from "../../scene/node.ts";
import type { Scene } from "../../scene/scene.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import { linkTarget } from "../../text/links.ts";
import { phrasesIn } from "../../text/phrases.ts";
import type { Laid, LayOutTask } from "../kind.ts";
import { contentsOf, footer, header } from "./chrome.ts";
import type { Footer, Header } from "./schema.ts";

const WEB_FRAME: Frame = {
  type: {
    cover: [48, 104],
    statement: [32, 60],
    headline: [29, 48],
    title: [21, 25],
    lead: [18, 23],
    body: [17, 19],
    small: 14,
    label: [13, 14],
    figure: [96, 190],
    stat: [50, 72],
  },
  floor: { body: 17, smallest: 13 },
  space: { xs: [6, 8], s: [12, 16], m: [18, 24], l: [26, 40], xl: [32, 56], xxl: [40, 80] },
  margin: [22, 80],
  maxWidth: 1120,
};

export async function layOutPage(task: LayOutTask): Promise<Laid> {
  const { designed, parts, theme, brief } = task;
  const designs = await designed?.(
    parts.map(({ unit }) => unit),
    { floor: WEB_FRAME.floor },
    new Typesetter(theme, brief.language),
  );
  const scene = webScene(task, designs);
  const { layouts } = await startMeasuring(scene);
  task.meanwhile();
  return { scene, fit: await fitText(scene, await layouts) };
}

function webScene({ brief, parts, theme, pictures }: LayOutTask, designs: Map<Unit, BoxNode> | undefined): Scene {
  const { language, front } = brief;
  const context: Context = { theme, frame: WEB_FRAME, language, phrases: phrasesIn(language), turn: 0 };
  const links = contentsOf(parts);
  const digest = { figures: coverFigures(parts), contents: links.slice(0, 7) };
  const isArt = (part: Part): boolean => part.block.type === "feature" || part.block.type === "image";
  const sections = parts.map((part, index) => {
    const turn = parts
      .slice(0, index)
      .filter((other) => other.block.type === part.block.type || (isArt(other) && isArt(part))).length;
    return designs?.get(part.unit) ?? composePart({ ...context, turn }, part, { ...digest, isFirst: turn === 0 });
  });
  const main = box({}, sections, { role: "main" });

  const unitOf = <T>(name: string): Unit<Partial<T>> =>
    (brief.units.find((unit) => unit.name === name) as Unit<T> | undefined) ?? { name, line: 1, data: {}, values: [] };
  const [top, bottom] = [unitOf<Header>("header"), unitOf<Footer>("footer")];
  const [topWords, bottomWords, frontWords] = [top, bottom, front].map((unit) => new CopyReader(unit, language)) as [
    CopyReader,
    CopyReader,
    CopyReader,
  ];
  const owner = frontWords.copy(front.data.customer, "customer") ?? frontWords.copy(front.data.provider, "provider");
  const name = topWords.copy(top.data.logo_text, "logo_text") ?? owner;
  const notes = (["copyright", "provider", "date"] as const)
    .map((key) => bottomWords.copy(bottom.data[key], key))
    .filter(isPresent);
  // A designed page brings its own head and foot, unless the brief asks for ours.
  const isOurs = (edge: Part | undefined, unit: Unit): boolean => !edge?.unit.markup || brief.units.includes(unit);
  const hero = parts.find((part) => part.block.type === "hero");
  return {
    title: frontWords.copy(front.data.title)?.text ?? (hero ?? parts[0])?.headline?.text ?? brief.format.type,
    description: (
      frontWords.copy(front.data.subtitle) ??
      hero?.subline ??
      frontWords.copy(front.data.governing_thought)
    )?.text,
    author: front.data.provider,
    language,
    theme,
    root: box(
      { fill: "ground" },
      [
        isOurs(parts[0], top) &&
          header(context, parts[0], {
            name,
            logo: pictures.get(front.data.logo ?? ""),
            links,
            call: headerCall(top, topWords, parts),
          }),
        main,
        isOurs(parts.at(-1), bottom) &&
          footer(context, main, bottomWords.copy(bottom.data.company_name, "company_name") ?? owner, notes),
      ],
      { surface: "light" },
    ),
  };
}

/** The header repeats the closing call, unless it has words of its own. */
function headerCall({ data }: Unit<Header>, reader: CopyReader, parts: Part[]): Action | undefined {
  const closing = parts.findLast((part) => part.block.type === "cta");
  const [last] = closing?.actions ?? [];
  const text = reader.copy(data.cta_text, "cta_text") ?? last?.text;
  const isSame = text?.text === last?.text.text;
  const href =
    linkTarget(
      data.cta_url,
      parts.map((part) => part.anchor),
    ) ??
    (isSame ? last?.href : undefined) ??
    `#${(closing ?? parts.at(-1))?.anchor}`;
  return text && { text, href, type: "commit" };
}

/** One row of figures for a cover, under its own headline so that they keep their meaning; not if it comes next anyway. */
function coverFigures(parts: Part[]): Digest["figures"] {
  for (const { block, headline, note } of parts.slice(2)) {
    const stats =
      block.type === "stats" && !note ? block.stats.filter((stat) => lengthOf(stat.label) <= 70 && !stat.context) : [];
    if (stats.length >= 3) return { headline: headline && ownWords(headline.text), stats: stats.slice(0, 3) };
  }
  return undefined;
}
