// A web section in the few words that are read at a glance.
import { briefly, firstSentences, unlinked, wordsIn } from "../../draft/brevity.ts";
import { trimmed } from "../../draft/wording.ts";
import type { Section } from "./schema.ts";

const MOST_WORDS = 50;

/** Whether its lists or its quotation, which are never cut short, leave it well over the limit. */
export function isWordy(section: Section): boolean {
  const { headline, subline, body, quote, bullets, left_bullets, right_bullets } = section as Record<string, unknown>;
  return (
    wordsIn([headline, subline, body, quote, bullets, left_bullets, right_bullets].flat().join(" ")) > MOST_WORDS * 1.2
  );
}

export function shortened(section: Section, language: string, most: number = MOST_WORDS): Section {
  const brief = (text: string | undefined, words: number): string | undefined =>
    briefly(text, Math.max(0, words), language);
  const subline = brief(section.subline, section.type === "hero" || section.type === "cta" ? 30 : 16);
  const left = most - wordsIn(section.headline) - wordsIn(subline) - wordsIn(section.section_label);
  const items = (all: string[], words: number): string[] =>
    all.map((item) => trimmed(brief(item, words / all.length) ?? brief(item, 16) ?? unlinked(item)));
  /** Details are kept for all points or for none, so that they stay alike. */
  const details = (titles: string[], all: (string | undefined)[]): (string | undefined)[] => {
    const short = all.map((text) => brief(text, (left - wordsIn(titles.join(" "))) / all.length + 2));
    return short.every((text, index) => text || !all[index]) ? short : [];
  };
  switch (section.type) {
    case "problem-statement":
      return { ...section, subline, body: brief(section.body, left - wordsIn(section.stat_label) - 1) };
    case "text-block":
    case "feature-alternating": {
      const body = firstSentences(section.body, left) ?? brief(section.body, left);
      return body ? { ...section, subline, body } : { ...section, subline, body: unlinked(section.body ?? "") };
    }
    case "chart": {
      const body = brief(section.body, 18);
      return { ...section, subline, body: /\d/.test(body ?? "") && section.categories.length < 7 ? body : undefined };
    }
    case "stat-row": {
      // A figure whose one word is true only with its small print keeps that.
      const stats = section.stats.map(({ label, context, ...stat }) => ({
        ...stat,
        label: unlinked(label),
        context: context && (wordsIn(label) < 2 || /^(?:of|der|des) /.test(label)) ? unlinked(context) : undefined,
      }));
      return { ...section, subline, stats };
    }
    case "feature-grid": {
      const { cards } = section;
      const bodies = details(
        cards.map((card) => card.card_headline),
        cards.map((card) => card.card_body),
      );
      return { ...section, subline, cards: cards.map((card, index) => ({ ...card, card_body: bodies[index] })) };
    }
    case "timeline": {
      const { steps } = section;
      const told = details(
        steps.map(({ label }) => label),
        steps.map(({ description }) => description),
      );
      // A date alone says nothing.
      const isDated = steps.every(({ label }) => /^\P{L}*$/u.test(label));
      const shorter = steps.map((step, index) => ({
        ...step,
        description: told[index] ?? (isDated ? (brief(step.description, 16) ?? step.description) : undefined),
      }));
      return { ...section, subline, steps: shorter };
    }
    case "bullets":
      return { ...section, subline, bullets: items(section.bullets, left) };
    case "comparison": {
      const [left_bullets, right_bullets] = [
        items(section.left_bullets, left / 2),
        items(section.right_bullets, left / 2),
      ];
      return { ...section, subline, left_bullets, right_bullets };
    }
    default:
      return { ...section, subline };
  }
}
