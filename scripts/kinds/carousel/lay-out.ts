import { isPresent, uniqueBy } from "../../base/lists.ts";
import type { Card } from "../../blocks/card/card.ts";
import { turnOf } from "../../blocks/content.ts";
import { CopyReader } from "../../blocks/from-brief.ts";
import { adviceOn } from "../../scene/cut.ts";
import type { Cut } from "../../scene/fit.ts";
import type { BoxNode } from "../../scene/node.ts";
import type { Page } from "../../scene/scene.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { deckScene } from "../deck-scene.ts";
import type { Laid, LayOutTask } from "../kind.ts";
import { fitCard } from "./fit-card.ts";
import { attachmentsOf } from "./hand-over.ts";
import { contactsOf } from "./parts.ts";
import type { CardFields, CarouselFields } from "./schema.ts";
import { CARD_FLOOR, CARD_SIZES, type CardSizeName } from "./sizes.ts";

export async function layOutCarousel({
  brief,
  parts,
  theme,
  pictures,
  overrides,
  designed,
  meanwhile,
}: LayOutTask): Promise<Laid> {
  const { language } = brief;
  const [front, cards] = [brief.front.data as CarouselFields, parts as Card[]];
  const words = new CopyReader(brief.front, language);
  const title = words.copy(front.title, "title") ?? cards[0]?.headline;
  const marks = {
    ...contactsOf(brief),
    logo: pictures.get(front.logo ?? ""),
    tag: words.copy(front.tag, "tag"),
    count: front.counter === "false" ? undefined : cards.length,
  };
  const typesetter = new Typesetter(theme, language);
  const names: CardSizeName[] = [...new Set(overrides.size ?? front.size ?? [])];

  const pending = (names.length ? names : (["threads-4x5"] as const)).map(async (name) => {
    const size = CARD_SIZES[name];
    const designs = designed?.(
      cards.map(({ unit }) => unit),
      { size, floor: CARD_FLOOR },
      typesetter,
    );
    const fitted = await Promise.all(
      cards.map(async (card, index): Promise<{ node: BoxNode; cut?: Cut }> => {
        if (card.unit.markup) return { node: (await designs)?.get(card.unit) as BoxNode };
        const context = { theme, language, phrases: phrasesIn(language), turn: turnOf(card, cards) };
        const { node, placed, spills } = await fitCard(context, card, index + 1, { ...marks, size }, typesetter);
        return { node, cut: adviceOn(placed, spills, card.unit.line) };
      }),
    );
    const pages = fitted.map(({ node }, index): Page => {
      const card = cards[index] as Card;
      const type = card.unit.markup ? "designed" : (card.unit.data as CardFields).type;
      return { node, title: card.headline?.text ?? type, name: type, layout: type, purpose: "content", notes: [] };
    });
    const deck = {
      width: size.width,
      height: size.height,
      pages,
      transition: "none" as const,
      pictures: { scale: 1, of: "cards" },
    };
    const cuts = fitted.map(({ cut }) => cut).filter(isPresent);
    return {
      name,
      pages,
      scene: deckScene({ brief, parts, theme }, title, deck, typesetter),
      cuts: cuts.map((cut) => ({ ...cut, edition: name })),
    };
  });
  const fitting = Promise.all(pending);
  await typesetter.started();
  meanwhile();
  const editions = await fitting;
  const [{ scene, pages }] = editions as [(typeof editions)[number]];
  const cuts = uniqueBy(
    editions.flatMap((edition) => edition.cuts),
    ({ page }) => page,
  );
  return {
    scene,
    editions,
    attachments: attachmentsOf(brief, cards, pages),
    fit: { overflows: [], lines: new Map(), cuts },
  };
}
