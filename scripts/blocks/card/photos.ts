// Cards that are built around photographs.
import { box, type Child, row, stack } from "../../scene/build.ts";
import type { BoxNode } from "../../scene/node.ts";
import { set } from "../type.ts";
import type { Card, CardContext, Photo } from "./card.ts";
import { heading, iconDisc, marked, photo, pill } from "./pieces.ts";

const GAP = 16;

/** A picture with words under it, or beside it on a wide card. */
function above(context: CardContext, picture: BoxNode, words: Child): BoxNode {
  if (context.shape !== "wide") return box({ grows: true, gap: 40 }, [picture, words]);
  return box({ columns: [1, 1], gap: 72, grows: true }, [box({ justify: "center" }, [words]), picture]);
}

/** One fills the room, two share it, and of three the first is the large one. */
function mosaic(context: CardContext, photos: Photo[]): BoxNode {
  const [first, ...others] = photos.map((one, index) => photo(context, one, { minHeight: 0 }, index));
  const columns = others.length ? [others.length > 1 ? 1.7 : 1, 1] : [1];
  return box({ columns, gap: GAP, grows: true, minHeight: context.room.height * 0.38 }, [first, stack(GAP, others)]);
}

export const cover = (context: CardContext, card: Card): BoxNode =>
  above(context, mosaic(context, card.photos), heading(context, card, "statement"));

export const image = (context: CardContext, card: Card): BoxNode =>
  above(
    context,
    mosaic(context, card.photos),
    stack(14, [heading(context, card), card.block.type === "image" && set(context, "small", card.block.caption)], {
      rigid: true,
    }),
  );

/** Any other card that is given a photograph shows it above its own content. */
export const withPhoto = (context: CardContext, card: Card, content: BoxNode): BoxNode =>
  above(context, photo(context, card.photos[0] ?? {}), {
    ...content,
    style: { ...content.style, grows: false, rigid: true, width: "100%" },
  });

export function feature(context: CardContext, card: Card): BoxNode {
  const isWide = context.shape === "wide";
  const chips =
    card.chips.length > 0 &&
    row(
      { gap: 12, wraps: true, rigid: true },
      card.chips.map((words) => pill(context, words, false)),
    );
  const points = card.points.map(({ text, icon = "check" }) =>
    marked(context, iconDisc(context, icon), [set(context, "body", text, { size: 42, weight: 500, leading: 1.22 })], {
      gap: 20,
    }),
  );
  const head = heading(context, card, "headline", false);
  const words = box({ justify: "center", gap: 30 }, [
    isWide && head,
    set(context, "body", card.subline, { size: 42, color: "muted" }),
    stack(22, points),
    isWide && chips,
  ]);
  const pair = [photo(context, card.photos[0] ?? {}), words];
  if (!isWide && !card.subline && !points.length) return box({ grows: true, gap: 36 }, [head, pair[0], chips]);
  const isLeft = context.turn % 2 === 0;
  const beside = box(
    {
      columns: isLeft ? [5, 7] : [7, 5],
      gap: isWide ? 72 : 40,
      ...(isWide ? { grows: true } : { minHeight: context.room.height * 0.54 }),
    },
    isLeft ? pair : pair.toReversed(),
  );
  return isWide ? beside : box({ grows: true, justify: "center", gap: 36 }, [head, beside, chips]);
}
