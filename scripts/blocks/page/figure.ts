// One figure on a page of fixed size: beside its context, or beside a drawing of itself.
import { largest } from "../../base/lists.ts";
import { box, icon, pad, row } from "../../scene/build.ts";
import { guessLines, guessWidth } from "../../scene/estimate-text.ts";
import type { SceneNode, Style } from "../../scene/node.ts";
import { sizeAt } from "../../scene/ranges.ts";
import type { Part, Stat } from "../content.ts";
import type { Copy } from "../copy.ts";
import type { PageContext } from "../frame.ts";
import { bulletList, group, lengthOf } from "../pieces.ts";
import { changeOf, countOf, drawnNumber, marks, shareOf, unitChart } from "../stats.ts";
import { set } from "../type.ts";

/** The largest size, up to `most`, at which all these numbers fit a width. */
export const sizeFor = (stats: Stat[], width: number, most: number): number =>
  Math.min(most, (width * 100) / largest(stats.map(({ number }) => guessWidth(number.text, 92))));

/** A share or a count as marks that fill a room as nearly as whole rows can. */
export function marksIn(context: PageContext, stat: Stat, width: number, height: number): SceneNode | undefined {
  const share = shareOf(stat, context.language);
  const count = share?.[1] ?? countOf(stat);
  if (!count) return undefined;
  const sideAt = (columns: number): number => Math.min(width / columns, height / Math.ceil(count / columns), 84);
  const evenness = (columns: number): number => (count % columns ? 0.86 : 1);
  const options = count === 100 ? [10, 20, 25] : Array.from({ length: Math.min(count, 40) }, (_, index) => index + 1);
  const [columns = 1] = options.sort((a, b) => sideAt(b) * evenness(b) - sideAt(a) * evenness(a) || b - a);
  const maxWidth = Math.floor(sideAt(columns) * (columns - 0.2));
  const drawn = share ? unitChart(context, share, columns, maxWidth) : marks(context, count, count, columns, maxWidth);
  // With only a limit, the drawing would claim the height that it has at full width.
  return { ...drawn, style: { ...drawn.style, width: maxWidth } };
}

export function figure(context: PageContext, part: Part<"stat">): SceneNode {
  const { theme, frame, room } = context;
  const { stat, prose, title, impact } = part.block;
  const hasContext = !!title || prose.bullets.length + prose.paragraphs.length > 0;
  // A figure that has no context and cannot be drawn takes the whole page.
  const isAlone =
    !hasContext && !changeOf(stat, context.language) && !shareOf(stat, context.language) && !countOf(stat);
  const width =
    frame.maxWidth *
    (hasContext
      ? room.isDense
        ? 0.33
        : 0.44
      : isAlone
        ? 0.95
        : room.isPortrait && changeOf(stat, context.language)
          ? 0.68
          : 0.54);
  const height = room.height - (impact ? 64 : 0);
  const labelSize = lengthOf(stat.label) > 60 || room.isDense ? 19 : lengthOf(stat.label) > 24 ? 23 : 28;
  const contextSize = isAlone && !room.isDense ? 21 : 18;
  const heightOf = (copy: Copy | undefined, size: number): number =>
    copy ? guessLines(copy.text, size, width) * size * 1.4 + 8 : 0;
  const left = height - heightOf(stat.label, labelSize) - heightOf(stat.context, contextSize) - 16;
  const drawn =
    hasContext &&
    !room.isDense &&
    left > 170 &&
    (changeOf(stat, context.language) ? drawnNumber(context, stat) : marksIn(context, stat, width, left * 0.34));
  const tallest = Math.max(48, left * (drawn ? 0.52 : stat.icon ? 0.66 : 0.84));
  const size = sizeFor([stat], width, Math.min(tallest, hasContext ? 136 : isAlone ? 220 : 168));
  const told = box({ gap: frame.space.xs, justify: "center" }, [
    stat.icon && !drawn && !room.isDense && icon(stat.icon, 34),
    set(context, "figure", stat.number, { size, color: "accentText", padding: { bottom: 4 } }),
    set(context, "lead", stat.label, { weight: 600, leading: 1.22, size: labelSize, lines: "balance" }),
    set(context, "body", stat.context, { color: "muted", size: contextSize }),
    drawn && box({ padding: { top: frame.space.s } }, [drawn]),
  ]);
  const bar: Style = { border: { sides: "left", width: 3, paint: "accent" }, padding: { ...pad(2, 0), left: 14 } };
  const verdict = impact && box(bar, [set(context, "body", impact, { weight: 600 })]);

  const isSparse = lengthOf(...prose.bullets) <= 190;
  const list = bulletList(context, prose.bullets, {
    fills: prose.bullets.length,
    size: isSparse && !room.isDense ? 21 : 19,
  });
  const style: Style = { justify: "center", gap: 8 };
  const story = [
    set(context, "title", title, {}, { role: "subheading" }),
    ...prose.paragraphs.map((words) => set(context, "body", words, { size: 20 })),
    list,
  ];
  const ruled: Style = {
    ...style,
    border: { sides: "left", width: 1, paint: "line" },
    padding: { top: title ? 14 : 0, left: frame.space.l },
  };
  const beside = !hasContext
    ? drawnBeside(context, stat, frame.maxWidth - width - sizeAt(frame.space.l, Infinity), height)
    : theme.grouping === "rules"
      ? box(ruled, story)
      : group(context, story, { style });
  const columns = box({ columns: [{ width }, 1], gap: isAlone ? 0 : frame.space.l, grows: true }, [told, beside]);
  return box({ gap: room.isDense ? 12 : 20, grows: true }, [columns, verdict]);
}

/** A change as two labelled columns; a share or a count as marks. */
export function drawnBeside(context: PageContext, stat: Stat, width: number, height: number): SceneNode {
  const change = changeOf(stat, context.language);
  if (change) {
    const top = Math.max(change[0].value, change[1].value) || 1;
    const columns = change.map(({ text, value }, index) =>
      box({ gap: 8, width: width * 0.36 }, [
        set(context, "title", text, { textAlign: "center", color: index ? "accentText" : "muted", lines: "none" }),
        box({
          height: Math.max(1, ((height - 64) * value) / top),
          fill: index ? "accent" : "quiet",
          radius: Math.min(8, context.theme.radius),
        }),
      ]),
    );
    return row({ justify: "end", align: "end", gap: 20, padding: { bottom: 10 } }, columns, { decorative: true });
  }
  const drawn = marksIn(context, stat, width, Math.min(340, height - 16));
  return box({ justify: "center", align: "end" }, [drawn]);
}
