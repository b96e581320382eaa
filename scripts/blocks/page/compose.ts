import { box } from "../../scene/build.ts";
import type { SceneNode } from "../../scene/scene.ts";
import { chart } from "../charts/chart.ts";
import type { Block, Part } from "../content.ts";
import { diagram } from "../diagram/diagram.ts";
import { table } from "../exhibits.ts";
import type { PageContext } from "../frame.ts";
import { quote } from "../prose.ts";
import { fitted, image, listing } from "./exhibits.ts";
import { figure, figures } from "./figures.ts";
import { bullets, guessHeight, linesOf, references, runningText } from "./lists.ts";
import { columns, layers, options, points } from "./panels.ts";
import { sequence } from "./sequence.ts";

type Composer<Type extends Block["type"]> = (context: PageContext, part: Part<Type>) => SceneNode;

const COMPOSERS: { [Type in Block["type"]]?: Composer<Type> } = {
  ...{ stat: figure, stats: figures, cards: points, columns, layers, options, steps: sequence },
  ...{ bullets, lines: runningText, references, chart, table, diagram, image, code: listing },
  quote: (context, part) => box({ grows: true, justify: "center" }, [quote(context, part)]),
};

const within = (context: PageContext, maxWidth: number, height: number = context.room.height): PageContext => ({
  ...context,
  frame: { ...context.frame, maxWidth },
  room: { ...context.room, height },
});

/** A part's block filling the room under its heading, with the words or the picture that stand with it. */
export function composeBody(context: PageContext, whole: Part): SceneNode {
  const part = { ...whole, label: undefined, headline: undefined, subline: undefined };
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
