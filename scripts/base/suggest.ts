import { distance } from "fastest-levenshtein";

/** The names closest to a mistyped one, best first; none if nothing is close. */
export function nearest(word: string, names: Iterable<string>, count: number = 1): string[] {
  const typed = word.toLowerCase().slice(0, 60);
  const cost = (name: string): number => {
    const overlaps = Math.min(typed.length, name.length) > 3 && (name.includes(typed) || typed.includes(name));
    return Math.min(distance(typed, name), overlaps ? 2 + Math.abs(name.length - typed.length) / 100 : Infinity);
  };
  return [...names]
    .map((name) => ({ name, cost: cost(name) }))
    .filter((entry) => entry.cost <= Math.max(2.5, typed.length / 2.5))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, count)
    .map((entry) => entry.name);
}

const SYNONYMS = new Map(
  Object.entries({
    word: ["docx", "report"],
    powerpoint: ["pptx", "slides"],
    pptx: ["slides"],
    deck: ["slides"],
    presentation: ["slides"],
    poster: ["storyboard"],
    posters: ["storyboard"],
    page: ["web", "html"],
  }),
);

/** A remedy for a word that is not one of `names`. */
export function chooseFrom(word: string, names: readonly string[]): string {
  const [near] = [
    ...(SYNONYMS.get(word.toLowerCase()) ?? []).filter((name) => names.includes(name)),
    ...nearest(word, names),
  ];
  return `${near ? `Did you mean "${near}"? ` : ""}Use one of: ${names.join(", ")}.`;
}
