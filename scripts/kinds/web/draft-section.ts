import { chartFields } from "../../draft/chart-fields.ts";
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
    case "chart":
      return { type: "chart", ...top, ...chartFields(material, headline, body) };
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
    case "diagram":
      return { type: "diagram", ...top, diagram: material.diagram };
    case "prose":
      return body ? { type: "text-block", ...top, body } : { type: "statement", ...top };
  }
}
