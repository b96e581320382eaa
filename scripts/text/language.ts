const COMMON_WORDS: Record<string, string> = {
  en: "the and of to is that for with are this we it our have from by not be you they were has at its than",
  de: "der die das und ist nicht mit von den für auf wir ein eine sich im dem auch werden zu sind bei nach wird aus sie",
  fr: "le les et est une dans pour que qui pas sur nous avec sont au ce",
  es: "el los las y una para por con es se más como pero sus",
  it: "il gli che di una per con sono della non è anche nel",
  nl: "het een van en niet met voor zijn op dat wij ook naar",
  pt: "uma não para são da em mais dos foi",
};
const WORD_SETS = Object.entries(COMMON_WORDS).map(([code, words]) => [code, new Set(words.split(" "))] as const);

const SCRIPTS: [code: string, letters: RegExp][] = [
  ["ja", /[\u3040-\u30FF]/g],
  ["ko", /[\uAC00-\uD7AF]/g],
  ["zh", /[\u4E00-\u9FFF]/g],
  ["ru", /[\u0400-\u04FF]/g],
  ["el", /[\u0370-\u03FF]/g],
  ["ar", /[\u0600-\u06FF]/g],
  ["he", /[\u0590-\u05FF]/g],
  ["th", /[\u0E00-\u0E7F]/g],
  ["hi", /[\u0900-\u097F]/g],
];

/** The language of a text, or undefined where it gives fewer than `evidence` clues. */
export function detectLanguage(text: string, evidence: number = 1): string | undefined {
  const sample = text.slice(0, 20_000).toLowerCase();
  const words = sample.match(/[a-zà-ÿß]+/g) ?? [];
  const script = SCRIPTS.find(([, letters]) => (sample.match(letters)?.length ?? 0) > Math.max(1, words.length));
  if (script) return script[0];
  const [first, second] = WORD_SETS.map(([code, set]) => ({
    code,
    hits: words.filter((word) => set.has(word)).length,
  })).sort((a, b) => b.hits - a.hits);
  return first && second && first.hits - second.hits >= evidence ? first.code : undefined;
}

const NAMES: Record<string, string> = { english: "en", german: "de", deutsch: "de", chinese: "zh", 中文: "zh" };

/** "de" from "de-CH", "DE_de" or "German"; undefined for what is no language tag. */
export function languageCode(tag: string | undefined): string | undefined {
  const lower = tag?.trim().toLowerCase() ?? "";
  return Object.hasOwn(NAMES, lower) ? NAMES[lower] : /^([a-z]{2,3})(?:[-_][a-z0-9]+)*$/.exec(lower)?.[1];
}

export const usesDecimalComma = (language: string): boolean =>
  ["de", "fr", "es", "it", "nl", "pt", "ru", "el", "pl", "cs", "da", "sv", "fi", "tr"].includes(language);

export const hasHan = (text: string): boolean => /[\u3040-\u30FF\u4E00-\u9FFF]/.test(text);

export const readsFromRight = (language: string): boolean => /^(?:ar|he|fa|ur|yi)$/.test(language);

export const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]/;

/** Whether a text's first letter is Arabic or Hebrew. */
export const opensFromRight = (text: string): boolean =>
  RIGHT_TO_LEFT.test(text) && RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? "");

/** Scripts whose letters join or stack, so that they need taller lines and bear no tracking. */
export const SHAPED = /[\u0590-\u0EFF]/;
