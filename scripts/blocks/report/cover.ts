// A report's cover on paper.
import type { PictureFile } from "../../brief/pictures.ts";
import { box, pad, row, stack } from "../../scene/build.ts";
import { guessLines, guessWordWidth } from "../../scene/estimate-text.ts";
import type { BoxNode, SceneNode } from "../../scene/node.ts";
import { COVER_SURFACE } from "../../theme/theme.ts";
import type { Part } from "../content.ts";
import type { Context } from "../frame.ts";
import { cornerMotif } from "../motif.ts";
import { lengthOf, logoOf } from "../pieces.ts";
import { set } from "../type.ts";

const MARGIN = 84;
const TITLE_SIZES = [84, 72, 62, 54, 46, 38, 30, 24];

const motif = (context: Context, side: number): SceneNode =>
  cornerMotif(context, { place: { right: 0, bottom: 0 }, width: side, height: side });

/** The cover's colours and motif, for a format that sets the words itself. */
export const coverBand = (context: Context, width: number, height: number): BoxNode =>
  box({ width, height, fill: "ground", rigid: true }, [motif(context, height * 0.96)], {
    surface: context.theme.cover === "flood" ? "accent" : "dark",
  });

export function coverPage(
  context: Context,
  { label, headline, subline, note }: Part,
  { width, height }: { width: number; height: number },
  logo: PictureFile | undefined,
): BoxNode {
  const { cover } = context.theme;
  const [room, text] = [width - 2 * MARGIN, headline?.text ?? ""];
  const size =
    TITLE_SIZES.find((one) => guessWordWidth(text, one) <= room && guessLines(text, one, room) * one <= 330) ?? 20;
  const isPanel = cover === "panel";
  const words = stack(26, [
    set(context, "label", label, { size: 14 }),
    set(context, "cover", headline, { size }, { role: "title", level: 1 }),
    set(context, "lead", subline, { size: lengthOf(subline) > 180 ? 16 : 21, color: "muted", maxWidth: 540 }),
    set(context, "small", note, { size: 15, weight: 600, color: "ink", padding: { top: 8 } }),
  ]);
  const foot = isPanel ? coverBand(context, width, height * 0.32) : motif(context, 470);
  return box(
    { width, height, fill: "ground", padding: pad(MARGIN), gap: 36, rigid: true },
    [
      { ...foot, style: { ...foot.style, place: { right: 0, bottom: 0 } } },
      row({ height: 44 }, [logo && logoOf(logo, 44)]),
      words,
    ],
    { surface: COVER_SURFACE[cover] },
  );
}
