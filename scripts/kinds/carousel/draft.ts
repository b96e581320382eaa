// Cards from a post, line by line; or from a story, the sections that a web page would have, shortened.
import { isPresent } from "../../base/lists.ts";
import type { DraftedBrief } from "../../brief/write-brief.ts";
import { briefly, wordsIn } from "../../draft/brevity.ts";
import { openingOf } from "../../draft/opening.ts";
import type { Story } from "../../story/story.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { plainText } from "../../text/runs.ts";
import { shorten } from "../../text/words.ts";
import type { DraftOptions } from "../kind.ts";
import { draftWeb } from "../web/draft.ts";
import type { Section } from "../web/schema.ts";
import { shortened } from "../web/shorten.ts";
import { cardOf } from "./draft-card.ts";
import { postOf } from "./draft-post.ts";
import { type CardFields, carouselFormat } from "./schema.ts";
import { MOST_CARDS, MOST_WORDS, wordsOnCard } from "./words.ts";

const USUAL_CARDS = 6;
const MOST_ROUNDS = 4;
/** A hook and a call are read in a glance. */
const FRAME_WORDS = 16;

export async function draftCarousel(story: Story, options: DraftOptions): Promise<DraftedBrief> {
  const { language } = story;
  const handle = options.front.handle ?? story.meta.handle;
  const follow = handle ? phrasesIn(language).follow : phrasesIn(language).passItOn;
  const briefOf = (cards: CardFields[], caption: Record<string, unknown>): DraftedBrief => {
    const title = options.front.title ?? plainText(cards[0]?.headline ?? "");
    const { type, version } = carouselFormat;
    return {
      front: {
        type,
        version,
        language,
        ...options.front,
        title,
        handle,
        size: options.size,
        cards: cards.length,
      },
      title: `Carousel Brief: ${title}`,
      units: [
        ...cards.map((data, index) => ({
          heading: `Card ${index + 1}: ${shorten(plainText(data.headline ?? data.type).replace(/\s+/g, " "), 80)}`,
          data,
        })),
        { heading: "Caption", data: caption },
      ],
    };
  };

  const post = postOf(story, options.maxUnits ?? MOST_CARDS);
  if (post) {
    const call: CardFields = { type: "cta", ...post.call, headline: post.call?.headline ?? follow };
    const text = story.body.trim().replace(/^#+ /gm, "");
    return briefOf([...post.cards, call], { text });
  }

  const overfull = new Set<string>();
  const keyOf = (card: CardFields): string => JSON.stringify(card);
  const cardFor = (section: Section): CardFields | undefined => {
    const card = cardOf(shortened(section, language, MOST_WORDS - 6));
    if (card?.type !== "hook" && card?.type !== "cta") return card;
    return { ...card, body: briefly(card.body, FRAME_WORDS, language) };
  };
  for (let round = 0; ; round++) {
    const page = draftWeb(story, {
      ...options,
      maxUnits: Math.min(MOST_CARDS, options.maxUnits ?? USUAL_CARDS),
      holds({ data }) {
        const card = cardFor(data as Section);
        const isFit = card && !overfull.has(keyOf(card)) && wordsOnCard(card) <= MOST_WORDS;
        return !!isFit && options.holds({ heading: "Card 1", data: card });
      },
    });
    const sections = page.units
      .filter(({ heading }) => heading.startsWith("Section"))
      .map(({ data }) => data as Section);
    const cards = sections.map(cardFor).filter(isPresent);
    const [hook, closing] = [cards[0], cards.at(-1)?.type === "cta" ? cards.pop() : undefined];
    const isOwn = closing?.headline && closing.headline !== hook?.headline && wordsIn(closing.headline) <= FRAME_WORDS;
    const stated = closing?.type === "cta" ? closing.cta_text : undefined;
    cards.push(
      isOwn
        ? { ...closing, type: "cta", headline: closing.headline ?? follow, cta_text: stated ?? follow }
        : { type: "cta", headline: follow, cta_text: stated },
    );
    const { headline, subline } = openingOf(story);
    const drafted = briefOf(cards, { text: [headline, subline].filter(Boolean).join("\n\n") });
    const unfit = (await options.overfull(drafted)).map((index) => cards[index]).filter(isPresent);
    if (!unfit.length || round === MOST_ROUNDS) return drafted;
    for (const card of unfit) overfull.add(keyOf(card));
  }
}
