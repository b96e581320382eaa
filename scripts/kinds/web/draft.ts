import { best } from "../../base/lists.ts";
import { formatter } from "../../blocks/charts/plot.ts";
import type { DraftedBrief } from "../../brief/write-brief.ts";
import { closingOf } from "../../draft/closing.ts";
import { gatherIdeas } from "../../draft/ideas.ts";
import { openingOf } from "../../draft/opening.ts";
import { plan } from "../../draft/plan.ts";
import { isTimeLabel } from "../../draft/series.ts";
import { notesOf } from "../../draft/wording.ts";
import type { Written } from "../../draft/write-up.ts";
import type { Story } from "../../story/story.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { plainText } from "../../text/runs.ts";
import { displayLength, shorten } from "../../text/words.ts";
import type { DraftOptions } from "../kind.ts";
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
    plan(story, gatherIdeas(story, pictureAt), maxUnits - 2, taken, (written) => holds(sectionOf(written))).map(
      sectionOf,
    ),
    story.language,
  );

  const figures = body.findIndex(({ type }) => type === "stat-row" || type === "chart");
  const review = {
    text: figures < 0 ? phrases.reviewPoints : phrases.reviewFigures,
    url: `#section-${Math.max(0, figures) + 2}`,
  };
  const call = closing.call ?? (body.length ? review : undefined);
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
  const safe = (section: Section): Section => (holds(section) ? section : { ...section, subline: undefined });
  const sections = [safe({ ...hero, ...onward }), ...body, ...(closing.headline || body.length ? [safe(end)] : [])];

  const title = front.title ?? plainText(opening.headline);
  const name = front.customer ?? opening.name;
  const author = [story.meta.author, story.meta.authors].find((names) => names && /\p{Lu}|\p{Lo}/u.test(names));
  const footer = { company_name: name, provider: front.provider ?? author, date: dateOf(story) };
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

function dateOf({ meta, language }: Story): string | undefined {
  const day = new Date(`${/^\d{4}-\d\d-\d\d/.exec(meta.date ?? "")?.[0]}T00:00:00Z`);
  return Number.isNaN(day.getTime())
    ? undefined
    : day.toLocaleDateString(language, { dateStyle: "long", timeZone: "UTC" });
}

function sectionOf(written: Written): Section {
  return { ...blockOf(written), note: notesOf(written.shows) };
}

function blockOf({ material, label, role, headline = "", subline, body: paragraphs }: Written): Section {
  const labelled = { arc_role: role, section_label: label };
  const top = { ...labelled, headline, subline };
  const body = paragraphs.join("\n\n") || undefined;
  switch (material.type) {
    case "chart": {
      const { chartType, categories, series, unit } = material;
      return {
        type: "chart",
        ...top,
        chart_type: chartType,
        caption: material.caption === headline ? undefined : material.caption,
        unit,
        categories,
        series,
        highlight: namedIn(headline, material) ?? namedIn(plainText(body ?? ""), material),
        body,
      };
    }
    case "table":
      return { type: "table", ...top, columns: material.columns, rows: material.rows };
    case "stats":
      return {
        type: "stat-row",
        ...top,
        stats: material.stats.map((stat) =>
          stat.context?.includes(headline) && !/^(?:of|der|des) /.test(stat.label)
            ? { ...stat, context: undefined }
            : stat,
        ),
      };
    case "stat":
      return {
        type: "problem-statement",
        ...top,
        stat_number: material.stat.number,
        stat_label: material.stat.label,
        body,
      };
    case "cards":
      return {
        type: "feature-grid",
        ...top,
        cards: material.points.map((point) => ({
          card_headline: point.when ? `${point.title} (${point.when})` : point.title,
          card_body: point.body,
        })),
      };
    case "steps":
      return {
        type: "timeline",
        ...top,
        steps: material.points.map((point) => ({ label: point.title, description: point.body, duration: point.when })),
      };
    case "bullets":
      return { type: "bullets", ...top, bullets: material.bullets };
    case "comparison": {
      const [left, right] = material.sides;
      return {
        type: "comparison",
        ...top,
        left_headline: left?.label,
        left_bullets: left?.bullets ?? [],
        right_headline: right?.label,
        right_bullets: right?.bullets ?? [],
      };
    }
    case "quote":
      return {
        type: "testimonial",
        ...labelled,
        quote: material.quote,
        author_name: material.speaker,
        author_title: material.role,
      };
    case "image": {
      const picture = { image: material.path, image_alt: material.alt || plainText(headline) };
      return body ? { type: "feature-alternating", ...top, body, ...picture } : { type: "image", ...top, ...picture };
    }
    case "code":
      return { type: "code", ...top, code: material.code, code_language: material.language };
    case "prose":
      return body ? { type: "text-block", ...top, body } : { type: "statement", ...top };
  }
}

/** The categories that a text speaks of, by name or by value. */
function namedIn(
  headline: string,
  { categories, series }: Extract<Written["material"], { type: "chart" }>,
): string[] | undefined {
  const words = ` ${headline.toLowerCase().replace(/[^\p{L}\d.]+/gu, " ")} `;
  const values = series[0]?.values ?? [];
  // "Two routes bear most of the delays", above a ranking.
  const count = ["two", "three", "zwei", "drei"].findIndex((word) => words.includes(` ${word} `));
  const isRanked =
    values.every((value, index) => value <= (values[index - 1] ?? value)) && !categories.some(isTimeLabel);
  const leaders =
    count >= 0 && isRanked && /\b(?:most|more|largest|biggest|lead|meisten|größten)\b/.test(words)
      ? 2 + (count % 2)
      : 0;
  const named = leaders
    ? categories.slice(0, leaders)
    : categories.filter(
        (name, index) =>
          (name.length > 2 && words.includes(` ${name.toLowerCase()} `)) || words.includes(` ${values[index]} `),
      );
  return named.length &&
    named.length < categories.length &&
    series.length === 1 &&
    named.every((name) => !name.includes("\\"))
    ? named
    : undefined;
}

/** Gives a repeated block its other form, and a long light stretch a dark section, so that the page has rhythm. */
function vary(sections: Section[], language: string): Section[] {
  let [texts, bars, light] = [0, 0, 0];
  return sections.map((plain, index): Section => {
    const isDark = (section: Section | undefined): boolean =>
      section?.type === "stat-row" || section?.type === "testimonial";
    light = isDark(plain) ? 0 : light + 1;
    const turnsDark = light >= 3 && index < sections.length - 1 && !isDark(sections[index + 1]);
    if (turnsDark) light = 0;
    const section: Section = turnsDark ? { ...plain, section_theme: "dark" } : plain;
    if (section.type === "text-block" && section.body && texts++ % 3 === 1) {
      return {
        ...section,
        type: "feature-alternating",
        body: section.body,
        image_prompt: `An abstract illustration, without text, of: ${plainText(section.headline)}`,
      };
    }
    if (section.type !== "chart" || section.chart_type !== "bar" || bars++ % 2 === 0) return section;
    if (section.categories.length <= 6 && section.categories.every((name) => displayLength(name) <= 20))
      return { ...section, chart_type: "column" };
    return withLeadingValue(section, language);
  });
}

/** Sets a chart's largest value beside it. */
function withLeadingValue(section: Extract<Section, { type: "chart" }>, language: string): Section {
  const [{ values = [] } = {}, other] = section.series;
  const top = best(values.keys(), (index) => values[index] ?? 0) ?? 0;
  const isTelling = displayLength(section.categories[top] ?? "") >= 8;
  if (
    other ||
    !isTelling ||
    (section.unit && section.unit !== "%") ||
    section.highlight?.some((name) => name !== section.categories[top])
  )
    return section;
  return {
    ...section,
    stat_number: formatter(section.unit, language)(values[top]),
    stat_label: section.categories[top],
  };
}
