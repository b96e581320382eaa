const STOP_WORDS = new Set(
  `a about after again all almost also an and any are around as at be because been before being between both but by can
  could did do does each even every for from had has have he her here his how if in into is it its just last less many
  may me more most much my nearly new no not now of off on once one only or other our out over own per roughly same she
  should since so some still such than that the their them then there these they this those through to too total under
  until up us very was we were what when where which while who why will with would year years you your
  aber alle allem als also am an auch auf aus bei beim bereits bis da damit dann das dass dem den denn der des die dies
  diese diesem diesen dieser dieses doch durch ein eine einem einen einer eines er es etwa fast für gibt haben hat hatte
  hier ihr ihre ihren im in ist jahr jahre jahren jede jeden jeder jedes kann kein keine knapp können man mehr mit nach
  nicht noch nur ob oder ohne pro rund schon sehr sein seit sich sie sind so sowie über um und uns unser unsere unter
  vom von vor war waren was wenn werden wie wir wird wurde wurden zu zum zur zwischen`.split(/\s+/),
);

export const isStopWord = (word: string): boolean => STOP_WORDS.has(word.toLowerCase());

const HAN = /[\u3040-\u30FF\u4E00-\u9FFF]/g;

/** What a text is about: crude stems of its content words, and character pairs for Chinese. */
export function keywords(text: string): Set<string> {
  const found = new Set<string>();
  const lower = text.toLowerCase();
  for (const word of lower.replace(HAN, " ").match(/[a-zß-öø-ɏ\u0370-\u052F\u0590-\u0EFF\uAC00-\uD7AF]{2,}/g) ?? []) {
    if (!STOP_WORDS.has(word)) found.add(stem(word));
  }
  for (const run of lower.match(/[\u4E00-\u9FFF]{2,}/g) ?? []) {
    for (let index = 0; index < run.length - 1; index++) found.add(run.slice(index, index + 2));
  }
  return found;
}

export function stem(word: string): string {
  const bare = word.toLowerCase().replace(/(?<=.{3})(?:ies|ing|ed|es|en|er|e|s|y|n)$/, "");
  return bare.slice(0, 6);
}

export function sharedCount(a: Set<string>, b: Set<string>): number {
  if (b.size < a.size) return sharedCount(b, a);
  let count = 0;
  for (const word of a) if (b.has(word)) count++;
  return count;
}

/** Words, with two Chinese characters counted as one. */
export function wordCount(text: string): number {
  const han = text.match(HAN)?.length ?? 0;
  return Math.ceil(han / 2) + (text.replace(HAN, " ").match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0);
}

/** Length in Latin characters: a Chinese one is twice as wide. */
export const displayLength = (text: string): number =>
  text.length + (text.match(/[\u3000-\u9FFF\uFF00-\uFF60]/g)?.length ?? 0);

/** Most text is, and can then do without Unicode's classes, which are slow. */
export const isPlainLatin = (text: string): boolean => !/[^ -~\näöüÄÖÜß’‘“”„–—−€£→]/.test(text);

/** Letters and digits alone, for comparing wording whatever its case, spacing and punctuation. */
export const bareWords = (text: string): string =>
  isPlainLatin(text)
    ? text
        .toLowerCase()
        .replace(/['’‘]/g, "")
        .replace(/[^a-z\däöüß%$€£]+/g, " ")
        .trim()
    : text
        .normalize("NFKC")
        .toLowerCase()
        .replace(/['’‘\u00AD]/g, "")
        .replace(HAN, " $& ")
        .replace(/[^\p{L}\p{N}%$€£¥]+/gu, " ")
        .trim();

/** Raises the first letter, unless the word has a spelling of its own (iPhone, npm.org). */
export const capitalize = (text: string): string =>
  /^\p{Ll}[\p{Ll}’'*-]*(?:[\s,:;]|$)/u.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text;

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).trimEnd()}…` : text;

/** A file name or anchor from a title. */
export const slug = (text: string): string =>
  text
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");

/** With composed accents, and without control characters or a terminal's colour codes. */
export const printable = (text: string): string => text.normalize("NFC").replace(/[^\P{Cc}\n\t](?:\[[\d;]*m)?/gu, "");

/** Whether a label names a sum or a mean of its neighbours. */
export const isTotal = (label: string): boolean =>
  /^(?:(?:grand |sub)?total|sum|overall|all\b(?! other)|average|gesamt|summe|insgesamt|durchschnitt|合计|总计|平均)/i.test(
    label,
  );

/** What a file's name says, as a title. */
export const titleOfFile = (path: string): string =>
  capitalize(path.replace(/^.*[\\/]|\.\w+$/g, "").replace(/[-_]/g, " "));
