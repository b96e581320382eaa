// Numbers in words: English, German and Chinese.

const numbered = (words: string, first: number, stride: number = 1): [string, number][] =>
  words.split(" ").map((word, index) => [word, first + index * stride]);

const ENGLISH = new Map([
  ...numbered(
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen",
    0,
  ),
  ...numbered("twenty thirty forty fifty sixty seventy eighty ninety", 20, 10),
]);
const GERMAN = new Map([
  ...numbered(
    "null ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn",
    0,
  ),
  ...numbered("zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig", 20, 10),
]);
const CHINESE = new Map([...numbered("零 一 二 三 四 五 六 七 八 九", 0), ["两", 2]]);
const MULTIPLIERS = new Map(
  Object.entries({
    ...{ dozen: 12, hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9, hundert: 100, tausend: 1e3 },
    ...{ 十: 10, 百: 100, 千: 1e3, 万: 1e4, 亿: 1e8 },
  }),
);

const anyOf = (words: Iterable<string>): string => [...words].sort((a, b) => b.length - a.length).join("|");
const EN = `(?:${anyOf(ENGLISH.keys())})`;
const LINK = `(?:(?<=hundred|thousand|illion),? (?:and )?|(?<=ty)[ -](?=(?:one|two|three|four|five|six|seven|eight|nine)\\b))`;
const EN_BIG = "(?:dozen|hundred|thousand|million|billion)";
const DE = `(?:${anyOf(GERMAN.keys())}|hundert|tausend)`;

// Compiling these is a good part of a run, so each list of words stands in them as seldom as it can.
export const SPELLED: Record<string, string> = {
  en: `\\b(?=[a-z])(?!and )(?:${LINK}?(?:a(?= [dhtmb])|${EN})(?: ${EN_BIG})*)+(?<!\\ba)(?=\\b|fold)`,
  de: `(?<![A-Za-zÀ-ÿ])${DE}(?:(?:und)?${DE})*(?:(?<=ein)(?:e[mnrs]?|s))?(?=fach|mal\\b|[a-zäöü]+ige|[^A-Za-zÀ-ÿ]|$)`,
  zh: "(?<![数几上第周期\\d零一二两三四五六七八九十百千万亿])[一二两三四五六七八九十][零一二两三四五六七八九十百千万亿]{0,14}(?:点[零一二三四五六七八九]{1,3}(?=[万亿倍个米吨公元]))?",
};

const TOKEN = new RegExp(anyOf([...ENGLISH.keys(), ...GERMAN.keys(), ...CHINESE.keys(), ...MULTIPLIERS.keys()]), "g");

/** The value of a number in words, or in digits. */
export function spelledValue(words: string): number {
  if (/^[\d.]+$/.test(words)) return Number(words);
  const [whole = "", fraction = ""] = words.toLowerCase().split("点");
  let total = 0;
  let group = 0;
  let small = 0;
  for (const token of whole.match(TOKEN) ?? []) {
    const factor = MULTIPLIERS.get(token);
    if (factor === undefined) small += ENGLISH.get(token) ?? GERMAN.get(token) ?? CHINESE.get(token) ?? 0;
    else if (factor < 1000 || token === "千") [group, small] = [group + (small || 1) * factor, 0];
    else [total, group, small] = [total + (group + small || 1) * factor, 0, 0];
  }
  const decimals = [...fraction].map((digit) => CHINESE.get(digit)).join("");
  return total + group + small + Number(`0.${decimals}`);
}

/** The denominators of "a third", "ein Drittel" and "jeder dritte". */
export const DENOMINATORS = new Map([
  ...numbered("half third quarter fifth sixth seventh eighth ninth tenth", 2),
  ...numbered("hälfte drittel viertel fünftel sechstel siebtel achtel neuntel zehntel", 2),
  ...numbered("zweite dritte vierte fünfte sechste siebte achte neunte zehnte", 2),
  ["fourth", 4],
]);
