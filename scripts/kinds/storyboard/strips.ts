// The strips above and below a poster's sections, which make the posters one series.
import type { Copy } from "../../blocks/copy.ts";
import type { Context } from "../../blocks/frame.ts";
import { lengthOf, logoOf } from "../../blocks/pieces.ts";
import { MARGIN, WIDTH } from "../../blocks/poster/band.ts";
import { set } from "../../blocks/type.ts";
import type { PictureFile } from "../../brief/pictures.ts";
import { box, pad, row, stack } from "../../scene/build.ts";
import type { BoxNode } from "../../scene/node.ts";
import { shortUrl } from "../../text/links.ts";
import type { Run } from "../../text/runs.ts";
import { citationsIn } from "../../text/runs.ts";

export function topStrip(context: Context, number: number, count: number, label: Copy | undefined): BoxNode {
  const radius = Math.min(4, context.theme.radius);
  const stations = Array.from({ length: count }, (_, index) =>
    box({ width: Math.min(38, 200 / count), height: 8, radius, fill: index + 1 === number ? "accent" : "quiet" }),
  );
  const words = row({ align: "center", gap: 22 }, [
    set(context, "stat", `${number}/${count}`, { size: 40, color: "accentText", rigid: true }, { role: "page-number" }),
    set(context, "title", label, { size: lengthOf(label) > 40 ? 20 : 28, lines: undefined }),
  ]);
  return row(
    {
      ...{ width: WIDTH, minHeight: 96, padding: { ...pad(16, MARGIN), top: 26 }, gap: 32, rigid: true },
      ...{ align: "center", justify: "between", fill: "ground", border: { sides: "bottom", width: 2, paint: "line" } },
    },
    [words, row({ gap: Math.min(6, 30 / count), rigid: true }, stations, { decorative: true })],
    { surface: "dark" },
  );
}

export interface Imprint {
  names?: Copy;
  date?: Copy;
  logo?: PictureFile;
}

/** Who and when, under what the poster's citation marks lead to. */
export function bottomStrip(context: Context, { names, date, logo }: Imprint, runs: Run[]): BoxNode {
  const citations = citationsIn(runs).flatMap(({ text, href }, index) => [
    { text: `${index ? " · " : ""}[${text}]\u00A0` },
    { text: shortUrl(href ?? ""), href },
  ]);
  const imprint = row({ justify: "between", align: "center", gap: 32 }, [
    row({ gap: 16, align: "center" }, [
      logo && logoOf(logo, 28),
      set(context, "small", names, { size: 16, color: "ink", weight: 500 }),
    ]),
    set(context, "small", date, { size: 16, textAlign: "right", rigid: true, maxWidth: "40%" }),
  ]);
  return box(
    {
      ...{ width: WIDTH, minHeight: 70, padding: { ...pad(16, MARGIN), bottom: 26 }, justify: "center", rigid: true },
      ...{ fill: "ground", border: { sides: "top", width: 2, paint: "line" } },
    },
    [stack(8, [citations.length > 0 && set(context, "small", { text: "", runs: citations }, { size: 13 }), imprint])],
    { surface: "dark" },
  );
}
