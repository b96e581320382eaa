// What a Big Block says for itself. A language that is not here gets the English words.

/** For one, and for any other number. */
type Counted = [one: string, other: string];

const ENGLISH = {
  title: "What to build first",
  tier: "Tier {}",
  tiers: ["Mission Critical", "High Impact", "Moderate Impact", "Low Priority"],
  ranges: ["4.0 and above", "3.0 to 3.99", "2.0 to 2.99", "below 2.0"],
  unranked: "Unranked",
  noScore: "no score yet",
  noSolutions: "no solutions",
  solutions: ["1 solution", "{} solutions"] as Counted,
  paths: ["1 path", "{} paths"] as Counted,
  wave: "Wave {}",
  waves: ["Quick Wins", "Strategic Build", "Future Positioning"],
  months: "{} months",
  gap: "Portfolio gap",
  ranked: ["solution ranked", "solutions ranked"] as Counted,
  average: "average relevance",
  gaps: ["portfolio gap", "portfolio gaps"] as Counted,
  critical: ["1 solution is mission critical", "{} solutions are mission critical"] as Counted,
  noneCritical: "No solution is mission critical",
  first: ["; 1 is in the first wave.", "; {} are in the first wave."] as Counted,
  stop: ".",
  scoring: "Scoring: {}",
  relevance: "Business relevance, from 1 to 5",
  converted: "converted from {}",
  pathsTitle: "Paths",
  changes: "Process changes",
  foundations: "Foundations",
  roadmap: "Roadmap",
  serves: "For {}",
  neededBy: "Needed by {}",
  maturity: "Maturity: {}",
  emptyWave: "Nothing is planned for this wave.",
  keyMark: "Place by score",
  keyGap: "No product covers it yet",
  keyProduct: "Portfolio product",
  keyPath: "A path that solutions share",
  keyOwnPath: "A path of one solution",
  source: "Source: {}",
};

export type SheetWords = typeof ENGLISH;

const GERMAN: SheetWords = {
  title: "Was zuerst gebaut wird",
  tier: "Stufe {}",
  tiers: ["Geschäftskritisch", "Hohe Wirkung", "Mittlere Wirkung", "Niedrige Priorität"],
  ranges: ["ab 4,0", "3,0 bis 3,99", "2,0 bis 2,99", "unter 2,0"],
  unranked: "Nicht bewertet",
  noScore: "ohne Bewertung",
  noSolutions: "keine Lösungen",
  solutions: ["1 Lösung", "{} Lösungen"],
  paths: ["1 Pfad", "{} Pfade"],
  wave: "Welle {}",
  waves: ["Schnelle Erfolge", "Strategischer Aufbau", "Zukunftspositionierung"],
  months: "{} Monate",
  gap: "Portfoliolücke",
  ranked: ["Lösung bewertet", "Lösungen bewertet"],
  average: "mittlere Relevanz",
  gaps: ["Portfoliolücke", "Portfoliolücken"],
  critical: ["1 Lösung ist geschäftskritisch", "{} Lösungen sind geschäftskritisch"],
  noneCritical: "Keine Lösung ist geschäftskritisch",
  first: ["; 1 gehört zur ersten Welle.", "; {} gehören zur ersten Welle."],
  stop: ".",
  scoring: "Bewertung: {}",
  relevance: "Geschäftsrelevanz von 1 bis 5",
  converted: "umgerechnet von {}",
  pathsTitle: "Pfade",
  changes: "Prozessänderungen",
  foundations: "Fundamente",
  roadmap: "Fahrplan",
  serves: "Für {}",
  neededBy: "Nötig für {}",
  maturity: "Reifegrad: {}",
  emptyWave: "Für diese Welle ist nichts geplant.",
  keyMark: "Platz nach Bewertung",
  keyGap: "Noch kein passendes Produkt",
  keyProduct: "Produkt im Portfolio",
  keyPath: "Pfad, den Lösungen teilen",
  keyOwnPath: "Pfad einer einzelnen Lösung",
  source: "Quelle: {}",
};

export const sheetWordsIn = (language: string): SheetWords => (language === "de" ? GERMAN : ENGLISH);

export const filled = (phrase: string, value: string | number): string => phrase.replace("{}", () => String(value));

export const counted = ([one, other]: Counted, count: number): string => filled(count === 1 ? one : other, count);
