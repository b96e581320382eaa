import type { BoxNode, SceneNode } from "../scene/node.ts";
import { band } from "./band.ts";
import { cards, comparison } from "./cards.ts";
import { chart } from "./charts/chart.ts";
import type { Block, Part } from "./content.ts";
import { diagram } from "./diagram/diagram.ts";
import { code, image, table } from "./exhibits.ts";
import type { Context } from "./frame.ts";
import { type Digest, hero } from "./hero.ts";
import { actionRow, picture, smallPrint } from "./pieces.ts";
import { prompted } from "./prompted.ts";
import { bullets, feature, quote, statement, text } from "./prose.ts";
import { stat, stats } from "./stats.ts";
import { steps } from "./steps.ts";

type Composer<Type extends Block["type"]> = (context: Context, part: Part<Type>) => SceneNode;

const COMPOSERS: { [Type in Block["type"]]?: Composer<Type> } = {
  ...{ stat, stats, feature, cards, quote, comparison, steps, text, bullets, chart, table, image, code, statement },
  diagram,
  cta: statement,
};

/** A part as a band: its block, then whatever any unit may carry and the block did not place itself. */
export function composePart(context: Context, part: Part, digest: Digest): BoxNode {
  const { type } = part.block;
  if (type === "hero") return hero(context, part, digest);
  const placesActions = type === "cta" || type === "statement" || type === "feature";
  const placesPicture = type === "feature" || type === "image";
  const content = (COMPOSERS[type] as Composer<Block["type"]>)(
    context,
    placesActions ? part : { ...part, actions: [] },
  );
  return band(
    context,
    [
      content,
      part.picture && !placesPicture && prompted(part, picture(context, part.picture)),
      !placesActions && actionRow(context, part.actions),
      smallPrint(context, part),
    ],
    { surface: part.surface, room: [56, 104], role: "section", anchor: part.anchor },
  );
}
