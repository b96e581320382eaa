import { otherForm } from "../../draft/chart-fields.ts";
import { plainText } from "../../text/runs.ts";
import type { Section } from "./schema.ts";

/** Gives a repeated block its other form, and a long light stretch a dark section, so that the page has rhythm. */
export function vary(sections: Section[], language: string): Section[] {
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
    return otherForm(section, language);
  });
}
