import { box, pad, row, stack } from "../scene/build.ts";
import type { BoxNode, SceneNode, Style } from "../scene/node.ts";
import { scaled, sizeAt } from "../scene/ranges.ts";
import { band } from "./band.ts";
import type { Part, Stat } from "./content.ts";
import type { Copy } from "./copy.ts";
import type { Context } from "./frame.ts";
import { cornerMotif, signet } from "./motif.ts";
import { actionRow, beside, HAIRLINE, lengthOf, picture, smallPrint } from "./pieces.ts";
import { prompted } from "./prompted.ts";
import { set } from "./type.ts";

/** What the rest of the document offers a cover that has a column for it. */
export interface Digest {
  figures?: { headline?: Copy; stats: Stat[] };
  contents: { words: Copy; href: string }[];
  isFirst: boolean;
}

function title(context: Context, part: Part, factor: number, digest: Digest): SceneNode | undefined {
  const length = lengthOf(part.headline);
  const byLength = length <= 28 ? 1 : length <= 44 ? 0.88 : length <= 64 ? 0.74 : length <= 100 ? 0.62 : 0.5;
  const node = set(context, "cover", part.headline, {}, { role: digest.isFirst ? "title" : "heading" });
  if (!node) return undefined;
  // A phone's size moves less with the length: it is small already.
  const [small, large] = [0, Infinity].map((width) => sizeAt(node.style.size ?? 0, width)) as [number, number];
  node.style.size = [Math.max(31, small * (factor * byLength) ** 0.55), Math.max(44, large * factor * byLength)];
  return node;
}

function words(context: Context, part: Part, factor: number, digest: Digest, style: Style = {}): BoxNode {
  const { space } = context.frame;
  return box({ gap: space.l, ...style }, [
    stack(space.m, [
      set(context, "label", part.label),
      title(context, part, factor, digest),
      set(context, lengthOf(part.subline) > 260 ? "body" : "lead", part.subline, { color: "muted", maxWidth: 680 }),
    ]),
    actionRow(context, part.actions),
    smallPrint(context, part),
  ]);
}

function factColumn(context: Context, { figures, contents }: Digest): SceneNode {
  const stats = figures?.stats ?? [];
  const { frame, phrases } = context;
  const peers = {};
  const rows = stats.length
    ? stats.map((stat) =>
        box({ gap: 6 }, [
          set(context, "stat", stat.number, { size: [40, 56], color: "accentText" }, { peers }),
          set(context, "body", stat.label, { leading: 1.35 }),
        ]),
      )
    : contents.map(({ words, href }, index) =>
        row(
          { gap: frame.space.s, align: "baseline" },
          [
            set(context, "label", String(index + 1).padStart(2, "0"), { rigid: true, tabular: true }),
            set(context, "body", words, {
              weight: 500,
              leading: 1.3,
              size: contents.every((one) => lengthOf(one.words) <= 26) ? [19, 25] : [17, 19],
            }),
          ],
          { href },
        ),
      );
  const gap = stats.length ? frame.space.m : frame.space.s;
  const ruled = rows.map((one, index) =>
    index ? { ...one, style: { ...one.style, border: HAIRLINE, padding: { top: gap } } } : one,
  );
  const style: Style = {
    fill: "ground",
    padding: { top: 56, bottom: 56, left: 56 },
    gap,
    justify: "center",
    alignSelf: "stretch",
  };
  const content =
    rows.length < 2
      ? [signet(context, "80%")]
      : [
          figures
            ? set(context, "body", figures.headline, { color: "muted", size: 17, leading: 1.35 })
            : set(context, "label", phrases.contents, { color: "muted" }),
          ...ruled,
        ];
  // On a small screen the contents are in the menu already.
  return box(style, content, { surface: "dark", tablet: { padding: pad([24, 40]), hidden: !stats.length } });
}

/** The opening, in the theme's own cover. */
export function hero(context: Context, part: Part, digest: Digest): BoxNode {
  const { theme, frame } = context;
  const options = {
    surface: part.surface,
    room: [48, 88],
    role: "section",
    anchor: part.anchor,
    style: { minHeight: [440, 640] },
  } as const;
  if (part.picture) {
    // A cover's picture sets a mood, so it may be cropped to hold its own beside the headline.
    const whole = prompted(part, picture(context, part.picture));
    const cropped = { ...whole, style: { ...whole.style, aspect: 1.05, maxWidth: undefined }, tablet: { aspect: 1.5 } };
    return band(
      context,
      [
        beside(context, [6, 5], [words(context, part, 0.74, digest), cropped], {
          align: "center",
        }),
      ],
      options,
    );
  }
  if (theme.cover === "panel") {
    const text = { ...words(context, part, 0.86, digest, { padding: pad(72, 0) }), tablet: { padding: {} } };
    const columns = beside(context, [7, 4], [text, factColumn(context, digest)], { align: "center", grows: true });
    // The dark column runs on to the window's edge.
    const backdrop = box({ place: { top: 0, right: 0, bottom: 0 }, width: "31%", fill: "ground" }, [], {
      surface: "dark",
      tablet: { hidden: true },
    });
    const tablet = { padding: pad(options.room, frame.margin), minHeight: 0 };
    return band(context, [columns], { ...options, room: 0, backdrop: prompted(part, backdrop), tablet });
  }
  if (theme.cover === "flood") {
    const foot = row({ justify: "between", align: "end", gap: frame.space.xl }, [
      words(context, { ...part, label: undefined, headline: undefined }, 1, digest),
      { ...prompted(part, signet(context, theme.motif === "pulse" ? [150, 240] : 150)), phone: { hidden: true } },
    ]);
    return band(
      context,
      [stack(frame.space.m, [set(context, "label", part.label), title(context, part, 1.42, digest)]), foot],
      options,
    );
  }
  const text = {
    ...words(context, part, 1, digest, { maxWidth: 800 }),
    tablet: { maxWidth: "80%" },
    phone: { maxWidth: "100%" },
  } as const;
  const backdrop = prompted(part, cornerMotif(context, { place: { right: 0, bottom: 0 }, width: [210, 480] }));
  const padding = { ...pad(options.room, frame.margin), bottom: scaled(options.room, 3.7) };
  return band(context, [text], { ...options, backdrop, phone: { padding } });
}
