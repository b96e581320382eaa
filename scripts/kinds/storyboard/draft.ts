// Posters from a story: the sections that a web page would have, shortened, and dealt out two to a poster.
import { isPresent } from "../../base/lists.ts";
import type { DraftedBrief } from "../../brief/write-brief.ts";
import type { Story } from "../../story/story.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { plainText } from "../../text/runs.ts";
import { displayLength } from "../../text/words.ts";
import type { DraftOptions } from "../kind.ts";
import { draftWeb } from "../web/draft.ts";
import type { Section } from "../web/schema.ts";
import { isWordy, shortened } from "../web/shorten.ts";
import { storyboardFormat } from "./schema.ts";

const USUAL_MOST = 4;
const LEAST_POSTERS = 3;
const MOST_ROUNDS = 4;

export async function draftStoryboard(story: Story, options: DraftOptions): Promise<DraftedBrief> {
  const wanted = Math.min(options.maxUnits ?? USUAL_MOST, story.words < 800 ? 3 : story.words <= 1500 ? 4 : 5);
  const overfull = new Set<string>();
  const keyOf = ({ type, headline }: Section): string => `${type} ${headline}`;
  for (let round = 0; ; round++) {
    const page = draftWeb(story, {
      ...options,
      maxUnits: 2 * wanted,
      holds({ data }) {
        const section = shortened(data as Section, story.language);
        const isFit = !overfull.has(keyOf(section)) && !isWordy(section);
        return isFit && options.holds({ heading: "Poster 1", data: { section_1: section } });
      },
    });
    const sections = page.units
      .filter(({ heading }) => heading.startsWith("Section"))
      .map(({ data }) => onPaper(shortened(data as Section, story.language)));
    const imprint = page.units.find(({ heading }) => heading === "Footer")?.data;
    const units = postersOf(sections, wanted, story.language);
    const { type, version } = storyboardFormat;
    const drafted: DraftedBrief = {
      front: {
        ...{ ...page.front, type, version, sections: undefined, provider: imprint?.provider },
        poster_size: options.front.poster_size ?? "A1",
        poster_count: units.length,
      },
      title: `Storyboard Brief: ${page.front.title}`,
      units,
    };
    const unfit = (await options.overfull(drafted)).map((index) => sections[index]).filter(isPresent);
    if (!unfit.length || round === MOST_ROUNDS) return drafted;
    for (const section of unfit) overfull.add(keyOf(section));
  }
}

/** Without links within the page, a call on the cover, or a motif that would be taken for a chart from afar. */
function onPaper(section: Section): Section {
  if (section.type === "feature-alternating" && !section.image)
    return onPaper({ ...section, type: "text-block", image_prompt: undefined });
  const isIdle = "cta_text" in section && (section.type === "hero" || section.cta_url?.startsWith("#"));
  return { ...section, section_theme: undefined, ...(isIdle && { cta_text: undefined, cta_url: undefined }) };
}

function postersOf(sections: Section[], wanted: number, language: string): DraftedBrief["units"] {
  const phrases = phrasesIn(language);
  const count = Math.min(sections.length, wanted, Math.max(LEAST_POSTERS, Math.ceil(sections.length / 2)));
  const labels: string[] = [];
  const rest = [...sections];
  // The cover and the close are the last to stand alone.
  const pairs = [0, count - 1, ...Array(count).keys()].filter((index, at, all) => all.indexOf(index) === at);
  return Array.from({ length: count }, (_, index) => {
    const own = rest.splice(0, pairs.indexOf(index) < sections.length - count ? 2 : 1);
    const isLast = index === count - 1 && index > 0;
    const names = [
      ...own.flatMap(({ type, section_label: name }) =>
        type !== "hero" && name && displayLength(name) <= 40 ? name : [],
      ),
      ...own.flatMap(({ arc_role: role }) => (role ? phrases[role] : [])),
      ...own.flatMap(({ type }) => (/^(?:stat-row|problem-statement|chart)$/.test(type) ? phrases.keyFigures : [])),
    ];
    const choices = index ? [...names, ...(isLast ? [phrases["call-to-action"]] : [])] : [phrases.hook];
    const label = choices.find((name) => !labels.includes(name)) ?? phrases.part.replace("{}", String(index + 1));
    labels.push(label);
    const held = own.map((section, place) => [
      `section_${place + 1}`,
      { ...section, section_label: section.section_label === label ? undefined : section.section_label },
    ]);
    return {
      heading: `Poster ${index + 1}: ${plainText(label)}`,
      data: {
        poster_label: label,
        sequence: `${index + 1}/${count}`,
        sections: own.length,
        ...Object.fromEntries(held),
      },
    };
  });
}
