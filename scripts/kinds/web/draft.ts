import type { DraftedBrief } from "../../brief/write-brief.ts";
import { closingOf } from "../../draft/closing.ts";
import { gatherIdeas } from "../../draft/ideas/gather.ts";
import { authorOf, dateOf, openingOf } from "../../draft/opening.ts";
import { plan } from "../../draft/plan.ts";
import { notesOf } from "../../draft/wording.ts";
import type { Story } from "../../story/story.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { plainText } from "../../text/runs.ts";
import { shorten } from "../../text/words.ts";
import type { DraftOptions } from "../kind.ts";
import { sectionOf } from "./draft-section.ts";
import { vary } from "./rhythm.ts";
import { type Section, webFormat } from "./schema.ts";

const MOST_SECTIONS = 10;

export function draftWeb(
  story: Story,
  { front, maxUnits = MOST_SECTIONS, pictureAt, holds }: DraftOptions,
): DraftedBrief {
  const phrases = phrasesIn(story.language);
  const opening = openingOf(story);
  const taken = new Set(opening.shows);
  const closing = closingOf(story, taken);
  for (const sentence of closing.shows) taken.add(sentence);
  const body = vary(
    plan(story, gatherIdeas(story, pictureAt), maxUnits - 2, taken, (written) =>
      holds({ heading: "Section 1", data: sectionOf(written) }),
    ).map(sectionOf),
    story.language,
  );

  const { call } = closing;
  const hero: Section = {
    type: "hero",
    arc_role: "hook",
    headline: opening.headline,
    highlight: opening.highlight ? [opening.highlight] : undefined,
    subline: opening.subline,
    note: notesOf(opening.shows),
  };
  const onward = closing.call
    ? { cta_text: closing.call.text, cta_url: closing.call.url }
    : body.length
      ? { cta_text: phrases.readOn, cta_url: "#section-2" }
      : {};
  const end: Section = {
    type: "cta",
    arc_role: "call-to-action",
    headline: closing.headline ?? opening.headline,
    subline: closing.subline,
    note: notesOf(closing.shows),
    cta_text: call?.text,
    cta_url: call?.url,
  };
  const safe = (section: Section): Section =>
    holds({ heading: "Section 1", data: section }) ? section : { ...section, subline: undefined };
  const sections = [safe({ ...hero, ...onward }), ...body, ...(closing.headline || body.length ? [safe(end)] : [])];

  const title = front.title ?? plainText(opening.headline);
  const name = front.customer ?? opening.name;
  const footer = { company_name: name, provider: front.provider ?? authorOf(story), date: dateOf(story) };
  return {
    front: {
      type: webFormat.type,
      version: webFormat.version,
      language: story.language,
      ...front,
      title,
      arc_type: story.arc.type,
      arc_id: story.arc.id,
      sections: sections.length,
    },
    title: `Web Narrative Brief: ${title}`,
    units: [
      ...(name ? [{ heading: "Header", data: { logo_text: name } }] : []),
      ...sections.map((data, index) => ({
        heading: `Section ${index + 1}: ${shorten(plainText(nameOf(data)).replace(/\s+/g, " "), 160)}`,
        data,
      })),
      ...(Object.values(footer).some(Boolean) ? [{ heading: "Footer", data: footer }] : []),
    ],
  };
}

const nameOf = (section: Section): string =>
  section.headline ??
  ("author_name" in section ? section.author_name : undefined) ??
  section.section_label ??
  section.type;
