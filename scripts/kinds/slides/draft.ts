import type { DraftedBrief } from "../../brief/write-brief.ts";
import { slidesIn } from "../../story/deck-source.ts";
import type { Story } from "../../story/story.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { plainText } from "../../text/runs.ts";
import type { DraftOptions } from "../kind.ts";
import { keptSlides } from "./draft-outline.ts";
import { MOST_SLIDES, slidesFromProse } from "./draft-prose.ts";
import { slidesFormat } from "./schema.ts";
import { continued, type Drafted, halve, unitOf } from "./split.ts";

/** Eight halvings part any slide into pieces that fit. */
const MOST_ROUNDS = 8;

export async function draftSlides(story: Story, options: DraftOptions): Promise<DraftedBrief> {
  const source = options.isOutline === false ? undefined : slidesIn(story.body, story.meta, options.isOutline);
  const briefOf = (slides: Drafted[]): DraftedBrief => {
    const title = options.front.title ?? plainText(story.title ?? slides[0]?.title ?? "");
    const { type, version } = slidesFormat;
    const aspect = source && /^4[:/]3$/.test(story.meta.size ?? story.meta.aspectratio ?? "") ? "4:3" : undefined;
    const front = { type, version, language: story.language, ...options.front, title };
    return {
      front: {
        ...front,
        aspect_ratio: options.front.aspect_ratio ?? aspect,
        arc_type: story.arc.type,
        arc_id: story.arc.id,
        slides: slides.length,
      },
      title: `Presentation Brief: ${title}`,
      units: slides.map(unitOf),
    };
  };
  const fitted = async (slides: Drafted[], round: number = 0): Promise<Drafted[]> => {
    const overfull = round < MOST_ROUNDS ? (await options.overfull(briefOf(slides))).map((index) => slides[index]) : [];
    const split = slides.flatMap((slide) => {
      const [first, second] = (overfull.includes(slide) && halve(slide.fields, story.language)) || [];
      return first && second
        ? [{ ...slide, fields: first }, continued(slide, second, phrasesIn(story.language))]
        : [slide];
    });
    return split.length > slides.length ? fitted(split, round + 1) : slides;
  };
  if (source) return briefOf(await fitted(keptSlides(source, story, options)));

  // Splitting adds slides, so fewer ideas are chosen until the deck is short enough.
  const most = options.maxUnits ?? MOST_SLIDES;
  for (let limit = most; ; limit--) {
    const slides = await fitted(slidesFromProse(story, limit, options));
    if (slides.length <= most || limit <= 3) return briefOf(slides.map((slide) => ({ ...slide, warning: undefined })));
  }
}
