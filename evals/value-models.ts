// Fictional value models of any size, for the tests and the benchmark.

const SUBJECTS = {
  en: [
    "Cold-store climate",
    "Harvest crew",
    "Frost warning",
    "Irrigation",
    "Grading line",
    "Supplier contract",
    "Fleet route",
    "Pest scouting",
  ],
  de: [
    "Kühlhausklima",
    "Erntemannschaft",
    "Frostwarnung",
    "Bewässerung",
    "Sortieranlage",
    "Lieferantenvertrag",
    "Tourenplanung",
    "Schädlingskontrolle",
  ],
};
const SOLUTIONS = {
  en: [
    "{} forecasting and control platform",
    "{} analytics for every orchard site",
    "Automated {} reporting service",
    "Shared {} planning workbench",
    "{} monitoring with live alerts",
  ],
  de: [
    "{}: Prognose- und Steuerungsplattform",
    "{}: Auswertung für alle Betriebsstätten",
    "Automatisierte Berichterstattung zur {}",
    "Gemeinsamer Planungsarbeitsplatz {}",
    "{}: Überwachung mit Echtzeitmeldungen",
  ],
};
const WORDS = {
  en: {
    causes: ["Late frosts", "Labour shortage", "Energy prices", "Buyers’ audits"],
    effects: ["earlier warnings", "less manual work", "steadier supply"],
    changes: ["Name an owner for {} data", "Train the shift leads in {} review", "Make {} part of the weekly plan"],
    description:
      "Those who run the site agree on who decides, what is recorded and how often it is reviewed, before the solution goes live.",
    foundations: [
      "Site-wide sensor network",
      "Shared data platform",
      "Analytics skills",
      "Secure remote access",
      "Clean master data",
      "Change budget",
    ],
  },
  de: {
    causes: ["Spätfröste", "Fachkräftemangel", "Energiepreise", "Prüfungen der Abnehmer"],
    effects: ["frühere Warnungen", "weniger Handarbeit", "verlässlichere Lieferung"],
    changes: [
      "Datenverantwortung für {} festlegen",
      "Schichtleitungen in {} schulen",
      "{} in die Wochenplanung aufnehmen",
    ],
    description:
      "Die Betriebsleitung legt vor der Einführung fest, wer entscheidet, was erfasst wird und wie oft die Ergebnisse geprüft werden.",
    foundations: [
      "Flächendeckendes Sensornetz",
      "Gemeinsame Datenplattform",
      "Analysekompetenz",
      "Sicherer Fernzugriff",
      "Gepflegte Stammdaten",
      "Veränderungsbudget",
    ],
  },
};

export interface ModelShape {
  solutions: number;
  chains?: number;
  changes?: number;
  /** Scores run evenly from 4.85 down to this. */
  lowest?: number;
  /** How many chains a solution has at most. */
  links?: number;
  language?: "en" | "de";
}

const pick = (list: string[], index: number): string => list[index % list.length] ?? "";
const numbered = (prefix: string, index: number): string => `${prefix}-${String(index + 1).padStart(3, "0")}`;
const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index));

export function valueModel({
  solutions,
  chains = 0,
  changes = 0,
  lowest = 1.4,
  links = 3,
  language = "en",
}: ModelShape): object {
  const words = WORDS[language];
  const about = (phrase: string, index: number): string => {
    const subject = pick(SUBJECTS[language], index);
    return phrase.replace("{}", language === "en" && !phrase.startsWith("{") ? subject.toLowerCase() : subject);
  };
  return {
    project_language: language,
    solution_templates: times(solutions, (index) => ({
      st_id: numbered("st", index),
      name: about(pick(SOLUTIONS[language], index), index),
      category: pick(["software", "hybrid", "service", "infrastructure"], index),
      ranking_value: Number((4.85 - ((4.85 - lowest) * index) / Math.max(1, solutions - 1)).toFixed(2)),
      foundation_factor: [1, 0.95, 0.9, 1, 0.85][index % 5],
      linked_chains: times(chains && 1 + ((index + 1) % links), (link) => numbered("vc", (index + link * 5) % chains)),
      foundation_dependencies: times(chains && index % 3, (need) =>
        numbered("base", (index + need) % Math.min(6, chains)),
      ),
      portfolio_mapping:
        index % 4 === 1 ? null : { product_slug: pick(["orchard-insight", "field-link", "packhouse-suite"], index) },
    })),
    value_chains: times(chains, (index) => ({
      chain_id: numbered("vc", index),
      name: `${pick(words.causes, index)} → ${pick(words.effects, index)}`,
      chain_score: Number((4.8 - index * 0.15).toFixed(2)),
      foundation_requirements: [{ candidate_ref: numbered("base", index % 6), name: pick(words.foundations, index) }],
    })),
    solution_process_improvements: times(changes, (index) => ({
      spi_id: numbered("spi", index),
      name: about(pick(words.changes, index), index),
      description: words.description,
      st_ref: numbered("st", index % solutions),
    })),
  };
}
