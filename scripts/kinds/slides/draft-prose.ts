// A deck from prose: a cover, one message a slide, dividers between the parts of a long one, a close and references.
import { groupBy, smallest } from "../../base/lists.ts";
import { briefly, firstSentences } from "../../draft/brevity.ts";
import { isCrowded, otherForm } from "../../draft/chart-fields.ts";
import { type Closing, closingOf } from "../../draft/closing.ts";
import type { Idea } from "../../draft/idea.ts";
import { gatherIdeas } from "../../draft/ideas/gather.ts";
import { authorOf, dateOf, openingOf } from "../../draft/opening.ts";
import { areaOf, plan } from "../../draft/plan.ts";
import { headingWords, markup, notesOf } from "../../draft/wording.ts";
import type { Written } from "../../draft/write-up.ts";
import { isReferences } from "../../story/back-matter.ts";
import { proseOf, type Story } from "../../story/story.ts";
import { shortUrl } from "../../text/links.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { parseRuns } from "../../text/runs.ts";
import { displayLength } from "../../text/words.ts";
import type { DraftOptions } from "../kind.ts";
import { slideOf, speakerNotes, withOneLeading } from "./draft-slide.ts";
import { type Drafted, unitOf } from "./split.ts";

export const MOST_SLIDES = 15;
/** From so many slides of content on, a deck is told in parts. */
const LONG = 11;
const LEAST_IN_PART = 3;

export function slidesFromProse(story: Story, limit: number, options: DraftOptions): Drafted[] {
  const holds = (slide: Drafted): boolean => options.holds(unitOf(slide, 0));
  const phrases = phrasesIn(story.language);
  const opening = openingOf(story);
  const framing = new Set(opening.shows);
  const last = closingOf(story, framing);
  // One more fact is no way to end a talk.
  const closing: Closing =
    !last.call && /\d/.test(last.headline ?? "") ? { subline: opening.headline, shows: [] } : last;
  for (const sentence of closing.shows) framing.add(sentence);
  const listed = story.chapters
    .filter(({ heading }) => isReferences(heading?.text ?? ""))
    .flatMap(({ passages }) => passages);
  const references = listed
    .flatMap((passage) =>
      passage.kind === "list" ? passage.items.map(({ sentences }) => sentences) : [proseOf(passage)],
    )
    .map((sentences) => sentences.map((sentence) => markup(sentence)).join(" "))
    .filter(Boolean);
  const hasSources =
    references.length > 0 || story.sentences.some(({ runs }) => runs.some((run) => run.cite && run.href));

  const ideas = gatherIdeas(story, options.pictureAt).map(asOverview);
  const verdicts = new Map<string, boolean>();
  const planned = (count: number): { chosen: Written[]; taken: typeof framing } => {
    const taken = new Set(framing);
    const isSound = (written: Written): boolean => {
      const key = `${ideas.indexOf(written.idea)} ${written.headline}`;
      verdicts.set(key, verdicts.get(key) ?? holds(slideOf(written, story, new Set(taken), 0)));
      return !!verdicts.get(key);
    };
    return { chosen: plan(story, ideas, count, taken, isSound, 0.4), taken };
  };
  const room = limit - 2 - Number(hasSources && limit > 5);
  let { chosen, taken } = planned(room);
  let parts = chosen.length >= LONG ? partsOf(chosen, story) : [];
  if (parts.length && chosen.length + parts.length > room) {
    ({ chosen, taken } = planned(room - parts.length));
    parts = partsOf(chosen, story).slice(0, room - chosen.length);
  }

  let [bars, texts, rows] = [0, 0, 0];
  const body = chosen.flatMap((written): Drafted[] => {
    const slide = slideOf(written, story, taken, written.material.type === "prose" ? texts++ : 0);
    if (slide.fields.type === "chart" && slide.fields.chart_type === "bar" && !isCrowded(slide.fields) && bars++ % 2)
      slide.fields = otherForm(slide.fields, story.language);
    const before = chosen[chosen.indexOf(written) - 1];
    if (written.material.type === "stats" && before?.material.type === "stats" && rows++ % 2 === 0)
      slide.fields = withOneLeading(slide);
    const part = parts.find(({ first }) => first === written);
    return part ? [part.divider, slide] : [slide];
  });
  const cover: Drafted = {
    title: opening.headline,
    fields: {
      type: "title-slide",
      highlight: opening.highlight ? [opening.highlight] : undefined,
      subtitle: briefly(opening.subline, 22, story.language) ?? firstSentences(opening.subline, 30),
      metadata: [options.front.provider ?? authorOf(story), dateOf(story)].filter(Boolean).join(" | ") || undefined,
      note: notesOf(opening.shows),
      speaker_notes: speakerNotes(opening.subline ? [opening.subline] : [], [], phrases),
    },
  };
  const url = closing.call?.url;
  const end: Drafted = {
    title: closing.headline ?? phrases.thanks,
    fields: {
      type: "closing-slide",
      subtitle: firstSentences(closing.subline, closing.shows.some(({ text }) => /[:：]$/.test(text)) ? 80 : 34),
      metadata: url && `[${shortUrl(url).replace(/^mailto:/, "")}](${url})`,
      note: notesOf(closing.shows),
      speaker_notes: speakerNotes(closing.subline && closing.headline ? [closing.subline] : [], [], phrases),
    },
  };
  const safe = (slide: Drafted): Drafted =>
    holds(slide) ? slide : { ...slide, fields: { type: slide.fields.type as "title-slide" } };
  const slides = [safe(cover), ...body, ...(body.length || closing.headline ? [safe(end)] : [])];
  const isCited = slides.some(({ fields }) =>
    parseRuns(JSON.stringify({ ...fields, speaker_notes: "" })).some((run) => run.cite && run.href),
  );
  const sources: Drafted = {
    title: phrases.references,
    fields: { type: "references", references: references.length ? references : undefined },
  };
  return (isCited || references.length) && slides.length < limit ? [...slides, sources] : slides;
}

/** Four or more chapters side by side are only named, which leaves their words to slides of their own. */
function asOverview(idea: Idea): Idea {
  const { material, uses } = idea;
  const isOverview =
    (material.type === "cards" || material.type === "steps") &&
    material.points.length > 3 &&
    uses[0]?.origin === "heading";
  return isOverview
    ? {
        ...idea,
        line: idea.line - 0.5,
        uses: [],
        material: { ...material, points: material.points.map((point) => ({ ...point, body: undefined })) },
      }
    : idea;
}

/** Two or three runs of whole chapters, as like in length as they can be, each named by its chapters. */
function partsOf(chosen: Written[], story: Story): { first: Written; divider: Drafted }[] {
  const areas = [...groupBy(chosen, ({ idea }) => story.chapters[areaOf(story, idea.chapter)]?.heading)].flatMap(
    ([heading, own]) => (heading && displayLength(heading.text) <= 70 ? [{ name: headingWords(heading), own }] : []),
  );
  const size = (from: number, to: number): number => areas.slice(from, to).flatMap(({ own }) => own).length;
  const cuts = [...areas.keys()].slice(1);
  const choices = [...cuts.map((cut) => [0, cut]), ...(areas.length === 3 ? [[0, 1, 2]] : [])];
  const least = (starts: number[]): number =>
    smallest(starts.map((start, index) => size(start, starts[index + 1] ?? areas.length)));
  const [starts = []] = choices
    .filter((one) => least(one) >= LEAST_IN_PART)
    .sort((a, b) => b.length - a.length || least(b) - least(a));
  const parts = starts.map((start, index) => areas.slice(start, starts[index + 1]));
  // No one chapter's heading speaks for several, and a deck's dividers are all named or all numbered.
  const isNamed = parts.every(
    (own) => own.length === 1 || displayLength(own.map(({ name }) => name).join(" · ")) <= 44,
  );
  return parts.map((own, index) => {
    const names = own.map((area) => area.name);
    const title = isNamed ? names.join(" · ") : phrasesIn(story.language).part.replace("{}", String(index + 1));
    return {
      first: own[0]?.own[0] as Written,
      divider: {
        title,
        fields: { type: "divider", subline: isNamed ? undefined : names.slice(0, 7).join(" · ") },
      },
    };
  });
}
