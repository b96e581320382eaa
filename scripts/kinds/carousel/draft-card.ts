// A web section, shortened, under a card's field names.
import { wordsIn } from "../../draft/brevity.ts";
import type { Section } from "../web/schema.ts";
import type { CardFields } from "./schema.ts";

const MOST = { items: 5, stats: 3, categories: 6 };

/** Undefined for what a phone has no room for. */
export function cardOf(section: Section): CardFields | undefined {
  const { headline = "", subline, section_label: eyebrow, note, highlight } = section;
  const top = { headline, eyebrow, body: /[:：]$/.test(subline ?? "") ? undefined : subline, highlight, note };
  const list = (items: string[]): CardFields | undefined =>
    items.length <= MOST.items ? { type: "list", ...top, items } : undefined;
  switch (section.type) {
    case "hero":
      return { type: "hook", ...top };
    case "cta":
      return { type: "cta", ...top, cta_text: section.cta_url?.startsWith("#") ? undefined : section.cta_text };
    case "problem-statement": {
      const { stat_number, stat_label = "" } = section;
      // The headline has usually said what the figure and its label say.
      const isEcho = stat_number && headline.includes(stat_number) && wordsIn(stat_label) >= 4;
      return stat_number
        ? {
            type: "number",
            ...top,
            headline: isEcho ? undefined : headline,
            stat_number,
            stat_label,
            body: section.body,
          }
        : undefined;
    }
    case "stat-row": {
      // A figure that is true only with its small print has no place here.
      const stats = section.stats.filter(({ context }) => !context).map(({ number, label }) => ({ number, label }));
      return stats.length > 1 ? { type: "stats", ...top, stats: stats.slice(0, MOST.stats) } : undefined;
    }
    case "feature-grid":
      return list(
        section.cards.map(({ card_headline: title, card_body: body }) =>
          body ? `**${title.replaceAll("**", "")}:** ${body}` : title,
        ),
      );
    case "bullets":
      return list(section.bullets);
    case "timeline":
      return section.steps.length <= MOST.items ? { type: "process", ...top, steps: section.steps } : undefined;
    case "comparison": {
      const { left_headline: left_label, left_bullets, right_headline: right_label, right_bullets } = section;
      return { type: "comparison", ...top, left_label, left_bullets, right_label, right_bullets };
    }
    case "testimonial":
      return {
        type: "quote",
        quote: section.quote,
        author_name: section.author_name,
        author_title: section.author_title,
      };
    case "chart": {
      const { chart_type, categories, series, unit, caption } = section;
      const isUpright = chart_type === "column" && categories.some((name) => name.length > 6);
      return categories.length <= MOST.categories && series.length <= 2
        ? { type: "chart", ...top, chart_type: isUpright ? "bar" : chart_type, categories, series, unit, caption }
        : undefined;
    }
    case "feature-alternating":
    case "text-block":
    case "statement":
      return { type: "body", ...top, body: ("body" in section && section.body) || subline };
    default:
      return undefined;
  }
}
