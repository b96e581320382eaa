import { isTimeLabel } from "../../draft/series.ts";
import { notesOf } from "../../draft/wording.ts";
import type { Written } from "../../draft/write-up.ts";
import { plainText } from "../../text/runs.ts";
import type { Section } from "./schema.ts";

/** What was written up, under the web brief's field names. */
export function sectionOf(written: Written): Section {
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

/** With a space on both sides of each word, so that only whole words match. */
const spaced = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\d.]+/gu, " ")} `;

/** The categories that a text speaks of, by name or by value. */
function namedIn(
  headline: string,
  { categories, series }: Extract<Written["material"], { type: "chart" }>,
): string[] | undefined {
  const words = spaced(headline);
  const values = series[0]?.values ?? [];
  // "Two routes bear most of the delays", above a ranking.
  const count = ["two", "three", "zwei", "drei"].findIndex((word) => words.includes(` ${word} `));
  const isRanked =
    values.every((value, index) => value <= (values[index - 1] ?? value)) && !categories.some(isTimeLabel);
  const leaders =
    count >= 0 && isRanked && /\b(?:most|more|largest|biggest|lead|meisten|größten)\b/.test(words)
      ? 2 + (count % 2)
      : 0;
  const byName = categories.filter((name) => name.length > 2 && words.includes(spaced(name)));
  const byValue = categories.filter((_, index) => words.includes(` ${values[index]} `));
  const named = leaders ? categories.slice(0, leaders) : byName.length ? byName : byValue;
  return named.length &&
    named.length < categories.length &&
    series.length === 1 &&
    named.every((name) => !name.includes("\\"))
    ? named
    : undefined;
}
