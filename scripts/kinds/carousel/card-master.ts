// What every card has around its content: logo, tag and counter above, handle and address below.
import type { Card, CardContext } from "../../blocks/card/card.ts";
import type { Copy } from "../../blocks/copy.ts";
import { cornerMotif } from "../../blocks/motif.ts";
import { lengthOf, logoOf, sourceLine } from "../../blocks/pieces.ts";
import { set } from "../../blocks/type.ts";
import type { PictureFile } from "../../brief/pictures.ts";
import { box, icon, row, stack } from "../../scene/build.ts";
import type { BoxNode } from "../../scene/node.ts";
import type { CARD_SIZES, CardSizeName } from "./sizes.ts";

export interface CardMaster {
  size: (typeof CARD_SIZES)[CardSizeName];
  logo?: PictureFile;
  tag?: Copy;
  handle?: Copy;
  address?: Copy;
  /** How many cards there are; absent where they are not counted. */
  count?: number;
}

const [STRIP, GAP] = [52, 28];
/** How far the motif in the corner reaches up. */
const motifOn = (width: number, height: number): number => (width === height ? 270 : 400);

const hasMotif = ({ form, photos }: Card): boolean => (form === "hook" || form === "cta") && !photos.length;

/** The room between the strips, less what the motif and the small print take. */
export function roomOn(
  { size: { width, height, margins } }: CardMaster,
  card: Card,
): { width: number; height: number; reserved: number } {
  const reserved =
    hasMotif(card) && width <= height ? Math.max(0, motifOn(width, height) * 0.8 - margins.bottom - STRIP - GAP) : 0;
  const smallPrint = [card.note, card.sources[0]].filter(Boolean).length * 48;
  return {
    width: width - margins.left - margins.right,
    height: height - margins.top - margins.bottom - 2 * (STRIP + GAP) - reserved - smallPrint,
    reserved,
  };
}

export function cardPage(
  context: CardContext,
  card: Card,
  number: number,
  master: CardMaster,
  content: BoxNode,
  spare: number,
): BoxNode {
  const { size, logo, tag, handle, address, count } = master;
  const small = Math.max(28, context.frame.floor.smallest);
  const padded = (value: number): string => String(value).padStart(2, "0");
  const counter =
    count &&
    set(context, "small", `${padded(number)} / ${padded(count)}`, {
      size: small,
      lines: "none",
      rigid: true,
      tabular: true,
    });
  const top = row({ minHeight: STRIP, gap: 24, align: "center", rigid: true }, [
    logo && logoOf(logo, STRIP),
    box({ grows: true }, [set(context, "label", tag, { size: small - 2, color: "ink" })]),
    counter || undefined,
  ]);
  const isOpen = card.form !== "cta";
  const foot = row({ minHeight: STRIP, gap: 20, align: "center", rigid: true }, [
    isOpen && set(context, "small", handle, { size: small + 2, weight: 600, color: "ink" }),
    isOpen && number === 1 && icon("move-right", 52, { color: "accentText" }),
    isOpen &&
      !hasMotif(card) &&
      lengthOf(handle, address) <= 48 &&
      set(context, "small", address, { size: small, grows: true, textAlign: "right" }),
  ]);
  const smallPrint = stack(
    4,
    [card.note, sourceLine(context, card)].map((copy) => set(context, "small", copy, { size: small + 2 })),
    { rigid: true, padding: { right: hasMotif(card) ? 300 : 0 } },
  );
  const padding = { top: spare / 2, bottom: spare / 2 + roomOn(master, card).reserved };
  const side = size.width > size.height ? 560 : Math.max(motifOn(size.width, size.height), size.margins.bottom) + 40;
  return box(
    { width: size.width, height: size.height, padding: size.margins, gap: GAP, fill: "ground", rigid: true },
    [
      hasMotif(card) && cornerMotif(context, { place: { right: 0, bottom: 0 }, width: side, height: side }),
      top,
      // The inner box is what must hold the content; the outer one only keeps room free.
      box({ grows: true, height: 0, minHeight: 0, padding }, [
        box({ grows: true, height: 0, minHeight: 0 }, [box({ grows: true, rigid: true }, [content])], {
          role: "content",
        }),
      ]),
      smallPrint,
      foot,
    ],
    { surface: card.surface },
  );
}
