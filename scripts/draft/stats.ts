// Which figures can stand as stats, and how strong each is.
import { best } from "../base/lists.ts";
import type { Figure } from "../figures/figure.ts";
import { isCurrency } from "../figures/units.ts";
import type { Sentence } from "../story/story.ts";
import { hasHan } from "../text/language.ts";
import { escapeMarkup, sliceRuns } from "../text/runs.ts";
import { quotationSpans } from "../text/sentences.ts";
import { isClause } from "../text/verbs.ts";
import { capitalize, wordCount } from "../text/words.ts";
import type { DraftStat } from "./idea.ts";
import { labelOf } from "./stat-label.ts";
import { numberOf } from "./stat-number.ts";
import { asTitle, bareMarkup, isChatter, leansBack } from "./wording.ts";

export interface FoundStat extends DraftStat {
  sentence: Sentence;
  figure: Figure;
  strength: number;
  /** It needs its sentence to be understood. */
  isVague: boolean;
  /** Its sentence would only repeat it. */
  saysAll: boolean;
}

const NOT_A_RESULT =
  /(?:\b(?:from|last|past|next|first|previous|year's|year’s|than|instead of|compared (?:to|with)|against|version|page|von|letzten|nächsten|ersten|statt|gegenüber|vor|seit)|从|由)\s?$/i;
const HEDGED =
  /\b(?:not|never|no|if|unless|would|could|might|hopes?|sometimes|suppose|nicht|kein\w*|wenn|falls|würden?|könnten?)\b|n[’']t\b|如果|若/i;
/** What someone claims, promises or hopes is not the story's own finding. */
const REPORTED =
  /\b(?:(?:like to|people|some|they|critics|often) (?:say|claim|think|believe)|it is said|myth|promised|supposed|feared|assum\w+|hope[sd]?|angeblich|versprach\w*|befürchte\w+)\b|原本|希望|据说|号称/i;

/** The figures of a sentence that can stand as stats. */
export function statsIn(sentence: Sentence, language: string): FoundStat[] {
  const { text, figures } = sentence;
  if (sentence.hasGap || REPORTED.test(text) || /[?？]$/.test(text) || text.length > 400) return [];
  const change = changeIn(sentence, language);
  if (change) return [change];
  const quoted = quotationSpans(text);
  return figures.flatMap((figure, index) => {
    const before = text.slice(0, figure.boundStart ?? figure.start);
    const isRange =
      /^\s?(?:[-–/]|to|bis)\s?[$€£]?\d/.test(text.slice(figure.end)) ||
      (/\d\S*\s?(?:[-–/]|to|bis)\s?$/.test(before) && !/\b(?:from|von) /.test(before));
    const isAside =
      /[(（][^)）]*$/.test(before) || quoted.some(([start, end]) => figure.start > start && figure.start < end);
    // "Migration 0412" and "Postgres 15" are names.
    const isName =
      !figure.unit &&
      (/^0\d/.test(figure.text) ||
        (language === "en" &&
          !figure.noun?.endsWith("s") &&
          /\b[A-Z][a-z]{3,} $/.test(before) &&
          !/^(?:Only|Just|Some) $/.test(before)));
    const isModifier =
      isName ||
      /\d-\p{L}/u.test(text.slice(figure.start, figure.end + 2)) ||
      /^(?:st|nd|rd|th|er\b|\. )/.test(text.slice(figure.end));
    if (
      figure.kind !== "quantity" ||
      isRange ||
      isAside ||
      isModifier ||
      NOT_A_RESULT.test(before) ||
      (figure.spelled && !figure.parts && (figure.unit === "x" || figure.value === 1)) ||
      /halv|halb|半/.test(figure.text)
    )
      return [];
    const found = labelOf(sentence, figure, figures[index + 1], language);
    if (!found?.label || (HEDGED.test(before) && !found.isComplete)) return [];
    const isBold = sliceRuns(sentence.runs, figure.start, figure.end)[0]?.bold;
    const isMeasure = figure.unit === "%" || isCurrency(figure.unit);
    const strength =
      (isBold ? 2 : 0) +
      (isMeasure ? 1.6 : 0) +
      (figure.magnitude ? 1.2 : 0) +
      Math.min(1.5, Math.log10(figure.value + 1) / 2) +
      (found.isComplete ? 1.4 : 0) +
      (figure === figures[0] ? 0.5 : 0) -
      (figure.spelled && !isMeasure ? 1.2 : 0) -
      (figure.value < 10 && !figure.unit ? 0.8 : 0) -
      (leansBack(text) ? 1 : 0);
    const isTellable =
      wordCount(text) <= 40 && !isChatter(sentence) && !/[:：]$|\bthat (?:number|figure|share)\b/.test(text);
    const context = found.isComplete || !isTellable ? undefined : capitalize(bareMarkup(sentence, 0, undefined, true));
    // "Of respondents" says whose share it is, but not what they did.
    const isVague = /^(?:of|der|des|aller) /.test(found.label) && !found.isComplete && !isClause(found.label, language);
    if (!found.isComplete && !context && (isVague || wordCount(found.label) < 3)) return [];
    const cites = found.isComplete
      ? sentence.runs
          .filter((run) => run.cite && run.href)
          .map((run) => `[${run.text}](${run.href})`)
          .join("")
      : "";
    // A unit in words opens the label, so that the number can be large.
    const written = numberOf(figure, text, language);
    const [, number = written, unit = ""] = (found.continues && /^(\S+) (\p{L}{5,})$/u.exec(written)) || [];
    const saysAll = isChatter(sentence) || (found.isComplete && wordCount(text) <= wordCount(found.label) + 4);
    return [
      {
        number,
        label: escapeMarkup(`${unit} ${found.label}`.trim()) + cites,
        saysAll,
        context,
        sentence,
        figure,
        isVague,
        strength: strength - (isVague || (figure.unit === "%" && wordCount(found.label) < 2) ? 1.5 : 0),
      },
    ];
  });
}

export const strongestStat = (sentences: Sentence[], language: string): FoundStat | undefined =>
  best(
    sentences.flatMap((sentence) => statsIn(sentence, language)),
    (stat) => stat.strength,
  );

const CHANGED: [subject: RegExp, link: RegExp][] = [
  [
    /\b(?:cut|cuts|reduced?|lowered|raised|increased|shortened|brought|lifted|(?:reduction|rise|drop|increase|fall) in) (?:the |our |its |their )?([^,.;:]{3,50}?) (?:down |up )?from $/,
    / to /,
  ],
  [
    /(?:^|[,;:] )(?:[Tt]he |[Oo]ur )?([^,.;:]{3,50}?) (?:has |have )?(?:fell|fallen|rose|risen|grew|grown|dropped|climbed|went|increased|decreased|shrank|improved|jumped) from $/,
    / to /,
  ],
  [/^(?:Der|Die|Das|Unsere?) ([^,.;:]{3,50}?) (?:sank|stieg|fiel|wuchs)(?:en)? von $/, / auf /],
  [/(?:^|，)([^，。]{2,14}?)[从由]$/, /[到至]/],
];

/** "Cut the search from 19 days to 4" as 19 → 4 days. */
function changeIn(sentence: Sentence, language: string): FoundStat | undefined {
  const { text } = sentence;
  const amounts = sentence.figures.filter((figure) => figure.kind === "quantity");
  const [from, to] = amounts;
  if (
    !from ||
    !to ||
    from.unit !== to.unit ||
    from.bound ||
    to.bound ||
    from.spelled ||
    to.spelled ||
    to.start - from.end > 30
  )
    return undefined;
  const before = text.slice(0, from.start);
  const subject = CHANGED.map(
    ([words, link]) => link.test(text.slice(from.end, to.start)) && words.exec(before)?.[1],
  ).find(Boolean);
  const goesOn = /^[^.]{0,24}(?:and|und|then|to|auf) [^.]{0,12}\d/.test(text.slice(to.end));
  if (!subject || leansBack(subject) || /^(?:we|it|I)\b/i.test(subject) || HEDGED.test(before) || goesOn)
    return undefined;
  const [first, second] = [from, to].map((figure) => numberOf(figure, text, language)) as [string, string];
  const unit = /\s?\p{L}+$/u.exec(first)?.[0] ?? "";
  const isWordy = unit.startsWith(" ") && from.magnitude === to.magnitude;
  const number = isWordy
    ? `${first.slice(0, -unit.length)} → ${/\d$/.test(second) ? second + unit : second}`
    : `${first} → ${second}`;
  const label = escapeMarkup(
    asTitle(from.noun && !subject.includes(from.noun) && !hasHan(text) ? `${subject} (${from.noun})` : subject),
  );
  const context = wordCount(text) <= 40 && wordCount(text) > wordCount(label) + 8 ? bareMarkup(sentence) : undefined;
  return { number, label, context, sentence, figure: to, isVague: false, saysAll: !context, strength: 4 };
}

/** "Last year, 16% said X. This year, that number has fallen to 7%." */
export function changeAcross(first: Sentence, second: Sentence, language: string): FoundStat | undefined {
  const [then] = statsIn(first, language);
  const now = second.figures.find((figure) => figure.kind === "quantity");
  const isSequel =
    now &&
    /\b(?:that|this|the) (?:number|figure|share) (?:has |have )?(?:\w+ to|is(?: now)?|stands at) $/.test(
      second.text.slice(0, now.start),
    );
  if (!then?.saysAll || !isSequel || now.unit !== then.figure.unit || now.bound) return undefined;
  const label = then.label.replace(/ (?:last \w+|in \d{4})$/, "");
  return {
    ...then,
    number: `${then.number} → ${numberOf(now, second.text, language)}`,
    label,
    saysAll: false,
    strength: 5,
  };
}
