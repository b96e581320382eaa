import type { BoxNode } from "../../scene/node.ts";
import type { Frame } from "../frame.ts";
import type { Card, CardContext, CardForm } from "./card.ts";
import { exhibit, number, stats } from "./figures.ts";
import { comparison, list, points, process } from "./lists.ts";
import { cover, feature, image, withPhoto } from "./photos.ts";
import { body, call, emoji, hook, quote } from "./statements.ts";

const COMPOSERS: Record<CardForm, (context: CardContext, card: Card) => BoxNode> = {
  ...{ hook, body, emoji, quote, cta: call, stats, number, exhibit, cover, image, feature },
  ...{ list, checklist: list, bullets: list, points, process, comparison },
};
const OWN_PHOTOS: CardForm[] = ["cover", "image", "feature"];

/** The measures for content that fills a width once it is magnified by `zoom`, with no type under `least` then. */
export function cardFrame(zoom: number, width: number, least: Frame["floor"]): Frame {
  return {
    type: {
      cover: 132,
      statement: 94,
      headline: 76,
      title: 48,
      lead: 48,
      body: 42,
      small: 30,
      label: 28,
      figure: 340,
      stat: 120,
    },
    floor: { body: least.body / zoom, smallest: least.smallest / zoom },
    space: { xs: 8, s: 16, m: 24, l: 40, xl: 56, xxl: 80 },
    margin: 0,
    maxWidth: width / zoom,
  };
}

export function composeCard(context: CardContext, card: Card): BoxNode {
  const compose = COMPOSERS[card.form];
  if (!card.photos.length || OWN_PHOTOS.includes(card.form)) return compose(context, card);
  const { frame, room, shape } = context;
  const rest: CardContext =
    shape === "wide"
      ? { ...context, shape: "square", frame: { ...frame, maxWidth: frame.maxWidth / 2 - 36 } }
      : { ...context, room: { ...room, height: room.height * 0.64 } };
  return withPhoto(context, card, compose(rest, card));
}
