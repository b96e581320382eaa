import { box } from "../../scene/build.ts";
import type { SceneNode } from "../../scene/node.ts";
import { chart } from "../charts/chart.ts";
import type { Block, Part } from "../content.ts";
import { diagram } from "../diagram/diagram.ts";
import { table } from "../exhibits.ts";
import type { PageContext } from "../frame.ts";
import { quote } from "../prose.ts";
import { fitted, image, listing } from "./exhibits.ts";
import { figure } from "./figure.ts";
import { figures } from "./figures.ts";
import { bullets, guessHeight, linesOf, references, runningText } from "./lists.ts";
import { columns, layers, options, points } from "./panels.ts";
import { sequence } from "./sequence.ts";

type Composer<Type extends Block["type"]> = (context: PageContext, part: Part<Type>) => SceneNode;

/** The page has drawn the heading, so a block that a web page shares must not. */
const headless =
  <Type extends Block["type"]>(compose: Composer<Type>): Composer<Type> =>
  (context, part) =>
    compose(context, { ...part, label: undefined, headline: undefined, subline: undefined });

const COMPOSERS: { [Type in Block["type"]]?: Composer<Type> } = {
  ...{ stat: figure, stats: figures, cards: points, columns, layers, options, steps: sequence },
  ...{ bullets, lines: runningText, references, image, code: listing },
  ...{ chart: headless(chart), table: headless(table), diagram: headless(diagram) },
  quote: headless((context, part) => box({ grows: true, justify: "center" }, [quote(context, part)])),
};

export const hasBody = ({ block }: Part): boolean => block.type in COMPOSERS;

const within = (context: PageContext, maxWidth: number, height: number = context.room.height): PageContext => ({
  ...context,
  frame: { ...context.frame, maxWidth },
  room: { ...context.room, height },
});

/** A part's block filling the room under its heading, with the words or the picture that stand with it. */
export function composeBody(context: PageContext, part: Part): SceneNode {
  const { type } = part.block;
  const { maxWidth, space } = context.frame;
  const compose = (own: PageContext): SceneNode | undefined =>
    (COMPOSERS[type] as Composer<Block["type"]> | undefined)?.(own, part);
  const split = (share: number): [number, number] => [
    Math.floor((maxWidth - 32) * share),
    Math.floor((maxWidth - 32) * (1 - share)),
  ];
  const beside = (widths: number[], children: (SceneNode | undefined)[]): SceneNode =>
    box({ columns: widths.map((width) => ({ width })), gap: 32, grows: true }, children);

  if (part.aside?.length) {
    const words = linesOf(context, part.aside);
    const isNarrow = part.block.type === "code" && part.block.code.text.split("\n").every((line) => line.length <= 44);
    const [left, right] = split(type === "image" && context.room.isDense ? 0.62 : 0.42);
    if (type === "image" || (isNarrow && !context.room.isDense))
      return beside([left, right], [box({ justify: "center" }, [words]), compose(within(context, right))]);
    const height = Math.max(60, context.room.height - guessHeight(context, part.aside) - 16);
    return box({ gap: space.s, grows: true }, [words, compose(within(context, maxWidth, height))]);
  }
  if (type === "image" || !(part.picture || part.wantsPicture)) return box({ grows: true }, [compose(context)]);
  const [left, right] = split(context.room.isDense ? 0.76 : 0.62);
  return beside([left, right], [compose(within(context, left)), fitted(context, part, right, context.room.height)]);
}
