// What a table's columns are called in English and German. The first pattern that any heading matches wins.

const NAMES = {
  id: [/^(?:(?:st|block|solution|lösungs?) ?)?id$|^(?:nr|no|key|code|kennung)$/],
  shortName: [/^(?:short ?name|name short|short|kurzname|kurzbezeichnung|kürzel)$/],
  factor: [/^(?:foundation|fundament|grundlagen?)? ?(?:factor|faktor)$/],
  score: [
    /^(?:br|br (?:score|wert)|business relevan(?:ce|z)(?: score)?|geschäftsrelevanz|ranking value)$/,
    /^(?:(?:total|overall|weighted|final) score|gesamt(?:score|bewertung|punktzahl|wert))$/,
    /^(?:score|scoring|rating|relevance|points|bewertung|relevanz|punkte|punktzahl|punktwert|nutzwert|stars|sterne)$/,
    /(?:score|rating|bewertung|relevan(?:ce|z))$|^(?:business )?(?:value|impact)$|^(?:wert|nutzen|wirkung)$/,
  ],
  name: [
    /^(?:solutions?(?: name| template)?|lösung(?:en|sname|sbaustein)?|loesung|name)$/,
    /^(?:initiative|measure|project|use case|title|option|ma(?:ß|ss)nahme|vorhaben|projekt|anwendungsfall|titel|bezeichnung|baustein)(?:s|n|e| ?name)?$/,
  ],
  category: [/^(?:category|type|kind|area|kategorie|typ|art|bereich)$/],
  status: [/^portfolio ?status$/],
  isGap: [/^(?:portfolio ?)?(?:gap|lücke)$/],
  product: [/^(?:portfolio(?: ref)?|(?:portfolio ?)?produ[ck]t|offering|angebot)$/],
  wave: [/^(?:wave|phase|welle)$/],
  paths: [/^(?:(?:linked |shared )?(?:paths?|(?:value )?chains?)|pfade?|wirkungspfade?|wert(?:schöpfungs)?ketten?)$/],
  foundations: [
    /^(?:foundations?|depends on|dependencies|prerequisites?|fundamente?|grundlagen?|voraussetzung(?:en)?|abhängigkeit(?:en)?)$/,
  ],
  changes: [/^(?:process changes?|spis?|prozess(?:änderung|anpassung)(?:en)?)$/],
};

export type Column = keyof typeof NAMES;

/** Without what is in brackets, a scale or a unit. */
const bare = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[([].*?[)\]]|\d+\s*(?:to|bis)\s*\d+/g, " ")
    .replace(/[^\p{L}]+/gu, " ")
    .trim();

/** The index of each column that is known by its heading. */
export function columnsOf(headings: string[]): Partial<Record<Column, number>> {
  const words = headings.map(bare);
  const columns: Partial<Record<Column, number>> = {};
  for (const [column, patterns] of Object.entries(NAMES)) {
    const taken = Object.values(columns);
    columns[column as Column] = patterns
      .map((pattern) => words.findIndex((heading, index) => !taken.includes(index) && pattern.test(heading)))
      .find((index) => index >= 0);
  }
  return columns;
}

export function isHeader(headings: string[]): boolean {
  const { name, score } = columnsOf(headings);
  return name !== undefined && score !== undefined;
}
