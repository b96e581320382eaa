import type { Story } from "../story/story.ts";
import { keywords, sharedCount } from "../text/words.ts";
import type { Theme } from "./theme.ts";

const WEIGHTS = { brand: 0.3, tone: 0.3, industry: 0.2, arc: 0.2 };

export interface RankedTheme {
  theme: Theme;
  /** From 0 to 1. */
  score: number;
  reasons: string[];
}

/** Themes for a story, best first. */
export function rankThemes(themes: Theme[], story: Story): RankedTheme[] {
  const text = story.sentences.map((sentence) => sentence.text).join(" ");
  const subject = keywords(`${text} ${story.meta.industry ?? ""}`);
  const names = keywords([story.title, story.meta.customer, story.meta.provider, story.meta.theme].join(" "));
  const tones = tonesOf(story, text);
  return themes
    .map((theme) => {
      const tone = theme.suits.tone.find((word) => tones.has(word));
      const topics = theme.suits.industries.filter((word) => sharedCount(keywords(word), subject) > 0);
      const arcRank = theme.suits.arcs.indexOf(story.arc.type);
      const isNamed = sharedCount(keywords(theme.name), names) > 0;
      const marks = {
        brand: theme.isBuiltIn ? Number(story.meta.theme === theme.name) : isNamed ? 1 : 0.7,
        tone: tone ? (tones.get(tone) ?? 0) : theme.suits.tone.length ? 0 : 0.6,
        industry: theme.suits.industries.length ? Math.min(1, topics.length / 5) : 0.6,
        arc: theme.suits.arcs.length ? (arcRank < 0 ? 0 : 1 - arcRank * 0.25) : 0.6,
      };
      const score = Object.entries(WEIGHTS).reduce(
        (total, [key, weight]) => total + weight * marks[key as keyof typeof marks],
        0,
      );
      const reasons = [
        !theme.isBuiltIn && (isNamed ? "the story names this brand" : "your own theme"),
        tone && marks.tone >= 0.5 && `${tone} in tone`,
        topics.length > 1 && `topics: ${topics.slice(0, 3).join(", ")}`,
        arcRank >= 0 && `suits the ${story.arc.type} arc`,
      ].filter((reason) => typeof reason === "string");
      return { theme, score: Math.round(score * 100) / 100, reasons };
    })
    .sort((a, b) => b.score - a.score);
}

/** How strongly the story has each tone, from 0 to 1. */
function tonesOf(story: Story, text: string): Map<string, number> {
  const per100Words = (count: number): number => (100 * count) / story.words;
  const figures = per100Words(story.sentences.flatMap((sentence) => sentence.figures).length);
  const jargon = per100Words(
    text.match(/\b[A-Za-z]+[a-z\d][A-Z]\w*|\b[A-Z]\d+\w*|\b(?:API|SDK|IDE|CLI)s?\b/g)?.length ?? 0,
  );
  const voices =
    story.quotations.length / 4 +
    per100Words(text.match(/\b(?:people|community|we|wir|menschen)\b/gi)?.length ?? 0) / 6;
  return new Map([
    ["analytical", Math.min(1, figures / 6)],
    ["technical", Math.min(1, jargon / 2)],
    ["human", Math.min(1, voices)],
  ]);
}
