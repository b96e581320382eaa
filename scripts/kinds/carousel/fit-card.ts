// Finds the largest type in which a card holds its content.
import type { Card, CardContext } from "../../blocks/card/card.ts";
import { cardFrame, composeCard } from "../../blocks/card/compose.ts";
import { isDrawn } from "../../blocks/card/figures.ts";
import type { Context } from "../../blocks/frame.ts";
import { magnify } from "../../scene/magnify.ts";
import type { BoxNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import { type Spill, settle, spillsOf } from "../../scene/spill.ts";
import type { Typesetter } from "../../scene/typesetter.ts";
import { type CardMaster, cardPage, roomOn } from "./card-master.ts";

const ZOOMS = [1.4, 1.28, 1.17, 1.08, 1, 0.93, 0.86, 0.79, 0.72, 0.65, 0.58, 0.5];
/** A hook may be as large as it can; the others stay near one size, so that they look like a set. */
const LARGEST: Partial<Record<Card["form"], number>> = { hook: 1.4, exhibit: 1.28, image: 1.08 };
const USUAL_LARGEST = 1.17;
/** Large type is only for content that leaves this share of its room free. */
const SPARE = 0.1;

export interface FittedCard {
  node: BoxNode;
  placed: Placed;
  /** Empty where it fits. */
  spills: Spill[];
}

export async function fitCard(
  base: Omit<Context, "frame">,
  card: Card,
  number: number,
  master: CardMaster,
  typesetter: Typesetter,
): Promise<FittedCard> {
  const { width, height } = master.size;
  const shape = width > height ? "wide" : width === height ? "square" : "tall";
  // A wide card is shown no wider than a narrow one.
  const least = shape === "wide" ? { body: 42, smallest: 30 } : { body: 36, smallest: 24 };
  const room = roomOn(master, card);
  const at = (zoom: number): CardContext => ({
    ...{ ...base, shape, surface: card.surface, frame: cardFrame(zoom, room.width, least) },
    room: { height: room.height / zoom, isDense: false },
  });
  const zooms = ZOOMS.filter((zoom) => zoom <= (isDrawn(card) ? 1 : (LARGEST[card.form] ?? USUAL_LARGEST)));
  const attempt = async (index: number): Promise<FittedCard> => {
    const zoom = zooms[index] ?? 1;
    const content = magnify(composeCard(at(zoom), card), zoom);
    const spare = zoom > 0.9 && card.form !== "exhibit" && !card.photos.length ? SPARE * room.height : 0;
    const node = cardPage(at(1), card, number, master, content, spare);
    // A figure gives way by itself; other words that are too wide make the whole card smaller.
    const isFigure = card.form === "number" || card.form === "stats" || card.form === "exhibit";
    const [isLast, isRigid] = [index === zooms.length - 1, !isFigure && index < zooms.length - 1];
    if (!isRigid) return { node, ...(await settle(node, typesetter, isLast ? 1 : 0)) };
    const placed = await typesetter.place(node);
    return { node, placed, spills: spillsOf(placed) };
  };
  let [low, high] = [0, zooms.length - 1];
  let fitted: FittedCard | undefined;
  // Most cards fit at once; the others are found by halves.
  for (let index = 0; low <= high; index = (low + high) >> 1) {
    const tried = await attempt(index);
    if (!tried.spills.length) [fitted, high] = [tried, index - 1];
    else [fitted, low] = [fitted && !fitted.spills.length ? fitted : tried, index + 1];
  }
  return fitted as FittedCard;
}
