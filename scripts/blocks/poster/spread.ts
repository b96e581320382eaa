// The opening, a statement or the close of a poster: a headline as large as its band allows, with a motif or a picture.
import { box, row, stack } from "../../scene/build.ts";
import { guessLines } from "../../scene/estimate-text.ts";
import type { Part } from "../content.ts";
import type { PageContext } from "../frame.ts";
import { cornerMotif, signet } from "../motif.ts";
import { headline, type Spread } from "../page/cover.ts";
import { fitted } from "../page/exhibits.ts";
import { lengthOf, picture } from "../pieces.ts";
import { prompted } from "../prompted.ts";
import { set } from "../type.ts";
import { call } from "./call.ts";

const GAP = 26;

/** `title` is the size of the poster's other headlines, which this one is never under. */
export function spread(context: PageContext, part: Part, title: number, height: number): Spread {
  const { theme, frame, room } = context;
  const isHero = part.block.type === "hero";
  const scale = Math.min(1, title / 52);
  const isTall = height > 800;
  const [action] = part.actions;
  const isPlain = !part.picture && !room.isDense;
  const corner = isHero && isPlain && theme.motif !== "pulse" && height > 300 ? cornerSize(part, height) : 0;
  const isBeside = !!part.picture && !isTall;
  const width = frame.maxWidth * (isBeside ? 0.56 : 1);
  const narrow = isBeside || isTall ? width : width - (corner ? corner * 0.86 - 64 : 230);

  const size = (isTall ? 34 : lengthOf(part.subline) > 160 ? 25 : 27) * scale;
  const subline = set(context, "lead", part.subline, { size, color: "muted", maxWidth: narrow, lines: "balance" });
  const side = room.isDense ? 130 : isTall ? 280 : 190;
  const below =
    (part.subline ? guessLines(part.subline.text, size * 0.92, narrow) * size * 1.34 + GAP : 0) +
    (action ? (action.href ? side : 90) + GAP : 0);
  const left = height - Math.max(below, !isPlain ? 0 : corner ? 40 : 130) - (part.label ? 44 : 0);
  const most = (isHero ? 124 : 100) * (isTall ? 1.2 : scale);
  const words = headline(
    context,
    part,
    width,
    most,
    Math.min(height * (isTall ? 0.48 : part.subline ? 0.7 : 0.86), left) * scale,
  );
  if (words)
    words.style.size = Math.max(words.style.size as number, Math.round(title * (isHero && !isBeside ? 1.2 : 1)));

  const isMarked = isPlain && !corner;
  const markWidth = (theme.motif === "pulse" ? 200 : 130) * (isTall ? 2.6 : 1);
  const foot = action ? call(context, action, side) : subline;
  const top = stack(18, [set(context, "label", part.label, { size: 18 }), words, action && subline]);
  const filler = part.picture
    ? fitted(context, part, width, Math.max(80, left - height * 0.5))
    : isMarked && prompted(part, signet(context, markWidth));
  const text = box(
    { grows: true, justify: corner ? "start" : "between", gap: GAP },
    isTall
      ? [top, filler && box({ align: "center" }, [filler]), foot]
      : [top, row({ justify: "between", align: "end", gap: 30 }, [foot ?? box({}), !isBeside && filler])],
  );
  if (part.picture && isBeside) {
    // Here a picture sets a mood, so it is cropped to hold its own beside the headline.
    const style = {
      width: frame.maxWidth - width - 32,
      height: height - 1,
      crop: "cover",
      radius: theme.radius,
    } as const;
    const cropped = prompted(part, { ...picture(context, part.picture), style });
    return { content: box({ columns: [{ width }, 1], gap: 32, grows: true }, [text, cropped]) };
  }
  return {
    content: text,
    backdrop: corner > 0 && prompted(part, cornerMotif(context, { place: { right: 0, bottom: 0 }, width: corner })),
  };
}

const cornerSize = (part: Part, height: number): number =>
  height > 800 ? 640 : Math.min(lengthOf(part.headline) > 36 ? 330 : 400, height * 0.66);
