// Figures as stats: the number, and words from its own sentence that say what was counted.
import { best } from "../base/lists.ts";
import type { Figure } from "../figures/figure.ts";
import { formatNumber } from "../figures/numerals.ts";
import { isCurrency } from "../figures/units.ts";
import type { Sentence } from "../story/story.ts";
import { hasHan } from "../text/language.ts";
import { escapeMarkup, sliceRuns } from "../text/runs.ts";
import { quotationSpans } from "../text/sentences.ts";
import { isClause } from "../text/verbs.ts";
import { capitalize, wordCount } from "../text/words.ts";
import type { DraftStat } from "./idea.ts";
import { asTitle, bareMarkup, isChatter, leansBack, trimmed } from "./wording.ts";

export interface FoundStat extends DraftStat {
  sentence: Sentence;
  figure: Figure;
  strength: number;
  /** It needs its sentence to be understood. */
  isVague: boolean;
  /** Its sentence would only repeat it. */
  saysAll: boolean;
}

interface Label {
  label: string;
  /** The number and the label say all that the clause does. */
  isComplete: boolean;
  /** It reads on from the number. */
  continues?: boolean;
}

const CLAUSE_END = /[;:()（）；：，。！!—]|,(?!\d)|\s[–-]\s|\.$/;
const NOT_A_RESULT =
  /(?:\b(?:from|last|past|next|first|previous|year's|year’s|than|instead of|compared (?:to|with)|against|version|page|von|letzten|nächsten|ersten|statt|gegenüber|vor|seit)|从|由)\s?$/i;
const HEDGED =
  /\b(?:not|never|no|if|unless|would|could|might|hopes?|sometimes|suppose|nicht|kein\w*|wenn|falls|würden?|könnten?)\b|n[’']t\b|如果|若/i;
/** What someone claims, promises or hopes is not the story's own finding. */
const REPORTED =
  /\b(?:(?:like to|people|some|they|critics|often) (?:say|claim|think|believe)|it is said|myth|promised|supposed|feared|assum\w+|hope[sd]?|angeblich|versprach\w*|befürchte\w+)\b|原本|希望|据说|号称/i;
const PHRASE_END = /\s(?=(?:and|but|or|that|which|who|when|while|because|than|as|so|compared|from one of)\b)/;
const NOUN_END =
  /\s(?=(?:and|but|or|that|which|who|when|while|because|than|as|so|in|on|at|for|with|by|from|to|during|since|over|across|between|through|into|after|before|it|we|they|is|are|was|were|has|have|had|will|said|compared|[a-z]{3,}ing)\b)/;
const PREPOSITION = /\s(?=(?:in|on|at|for|with|by|from|to|during|since|over|through|like|who|that|which)\s)/g;
const EN_SUBJECT =
  /^(.{3,60}?) (?:(?:has|have|had) )?(?:now )?(?:is|are|was|were|reached|totall?ed|hit|averaged|stands? at|stood at|came to|makes? up|made up|(?:rose|risen|fell|fallen|grew|grown|dropped|climbed|increased|decreased|declined|improved|jumped|shrank)(?: from .{1,30})? to)(?: now| just| only)?$/;
const DE_SUBJECT =
  /^(?:Der|Die|Das|Unsere?) ((?:\p{Ll}+ )?\p{Lu}\S+(?: (?:der|des|pro|je) \S+)?) (?:beträgt|betrug|betragen|(?:liegt|lag|liegen|lagen) (?:\S+ )?bei|(?:stieg|sank|fiel|wuchs)(?:en)?(?: .{1,40})? auf)$/u;
const DE_NOUNS =
  /^(?:(?:der|des|aller|unserer|unseres|seiner|ihrer) )?(?:\p{Ll}+e[mnrs]? ){0,2}\p{Lu}[\p{L}*-]+(?: (?:pro|je|im|am|in|der|des|für|an|aus) (?:(?:der|dem|den|die) )?(?:\p{Ll}+e[mnrs]? )?\p{Lu}[\p{L}*-]+)?/u;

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
      (figure.spelled && !figure.parts && figure.unit === "x") ||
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
        strength: strength - (isVague ? 1.5 : 0),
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

function labelOf({ text }: Sentence, figure: Figure, next: Figure | undefined, language: string): Label | undefined {
  const head = text.slice(0, figure.boundStart ?? figure.start);
  const before = (head.split(CLAUSE_END).at(-1) ?? "").replace(/^\s*(?:and|but|und)\s/i, "").trim();
  const after = (text.slice(figure.end).split(CLAUSE_END)[0] ?? "").replace(/^\+/, "").trim();
  const named = /^([^:：.]{2,60})[:：]\s*$/.exec(head)?.[1];
  if (named && wordCount(after) <= 4)
    return { label: asTitle(after ? `${named} (${after})` : named), isComplete: true };
  if (hasHan(text)) return chineseLabel(before, after, !figure.unit);

  const [, when, opener = head] = /^((?:Last|This|In|By|Since) [\w ]{3,20}), (.*)$/.exec(head) ?? [];
  const opensSentence = /^(?:the remaining|the|only|just|all|a total of|in all,?|today,?|nur|insgesamt|ganze)?$/i.test(
    opener.trim(),
  );
  const tail = text.slice(figure.end + after.length);
  // A comma does not end what was counted where a list or a dependent clause goes on.
  const goesOn =
    language === "de"
      ? /^\s?, (?:dass|ob|die|der|das|wie|\S+ zu)\b/.test(tail)
      : /^\s?, [^,]{1,40}, (?:and|or) |^\s?, \w+ (?:and|or) /.test(tail);
  if (opensSentence && after) {
    const whole = goesOn ? trimmed(text.slice(figure.end)) : after;
    const label = language === "en" && !/\b(?:that|not|no|if)\b|n[’']t/.test(whole) ? limited(whole, 18) : whole;
    if (wordCount(label) <= 20)
      return {
        label: when ? `${label} ${when.charAt(0).toLowerCase()}${when.slice(1)}` : label,
        continues: true,
        isComplete: true,
      };
  }
  const priced = /^((?:The|Our|Each|An?) [\w -]{3,40}?) (?:will )?costs?$/.exec(before)?.[1];
  if (priced && isCurrency(figure.unit) && !after)
    return { label: `is the cost of ${priced.charAt(0).toLowerCase()}${priced.slice(1)}`, isComplete: false };
  const subject = (language === "de" ? DE_SUBJECT : EN_SUBJECT).exec(before)?.[1];
  const isPlainSubject =
    subject &&
    !leansBack(subject) &&
    !/^(?:we|there|I|you)\b|\b(?:that|which|who)\b/i.test(subject) &&
    wordCount(subject) <= 8;
  if (isPlainSubject && (figure.unit || !figure.noun) && !/^(?:of|der|des|more|less|higher|lower) /.test(after))
    return { label: asTitle(subject.replace(/^(?:the|our) /i, "")), isComplete: false };

  const isCounted =
    figure.noun ||
    (figure.unit && /^(?:of|der|des|aller|unserer|more|fewer|less|faster|increase|growth|weniger|mehr)\b/.test(after));
  const measured = /\b(?:an?|the) ((?:[a-z-]+ ){0,4}[a-z-]+) of$/.exec(before)?.[1];
  if (measured && !figure.noun && !isCounted && wordCount(measured) > 1)
    return { label: measured, isComplete: wordCount(measured) > 2 };
  const reach =
    next && next.start - figure.end < after.length && wordCount(after) > 7
      ? text.slice(figure.end, next.boundStart ?? next.start).trim()
      : after;
  const isShort = reach === after && wordCount(after) <= 8 && !PHRASE_END.test(after) && limited(after, 8) === after;
  const phrase =
    language === "de"
      ? DE_NOUNS.exec(reach)?.[0]
      : language !== "en"
        ? undefined
        : isShort
          ? after
          : reach.split(NOUN_END)[0];
  if (isCounted && phrase && wordCount(phrase) <= 8) {
    const deed = /^We (?:have |also |now )*(\w+ed(?: (?:and|or) \w+ed)?|built|sold|won|wrote|made|held)$/
      .exec(before)?.[1]
      ?.replace("wrote", "written");
    const [, noun = phrase, rest = ""] = /^(.+?)( (?:for|with|in|on|to|at|from) .+)$/.exec(phrase) ?? [];
    if (deed && figure.noun && phrase === after && !/ (?:our|the|this|last|an?) /.test(noun))
      return { label: `${noun} ${deed}${rest}`, isComplete: true };
    return {
      label: phrase,
      isComplete: /^(?:We (?:now )?have|There are|Wir haben|Es gibt)$/.test(before) && phrase === after,
    };
  }
  return undefined;
}

/** A phrase of at most so many words, ended before a preposition and never on a small word. */
function limited(phrase: string, most: number): string {
  const cuts = [...phrase.matchAll(PREPOSITION)].map((match) => match.index);
  const whole = /\b(?:following|these|this|that|the|a|an|of|to|in|at|for|with|by|from|and)$|\bthe following\b/.test(
    phrase,
  )
    ? []
    : [phrase.length];
  const end = [...cuts, ...whole].findLast((cut) => wordCount(phrase.slice(0, cut)) <= most);
  return end === undefined ? (whole.length ? phrase : "") : phrase.slice(0, end);
}

function chineseLabel(before: string, after: string, isCount: boolean): Label | undefined {
  const rest = after.replace(/^[多余]?[个名位人家台次项条座所份节种类款套张辆户件篇场]?(?:以上|左右)?/, "");
  const subject = before
    .replace(
      /(?:已经?|也|则|均)?(?:从.*)?(?:达到了?|高达|达|为|是|有|共|约|(?:提升|提高|增长|增加|降低|下降|减少|缩短|降|升)[到至])$/,
      "",
    )
    .replace(/了$/, "");
  if (!rest) return subject.length >= 2 && subject.length <= 18 ? { label: subject, isComplete: true } : undefined;
  if (!before) return rest.length <= 22 ? { label: rest.replace(/^的/, ""), isComplete: true } : undefined;
  const [word, suffix] = new Intl.Segmenter("zh", { granularity: "word" }).segment(rest.replace(/^的/, ""));
  const isNoun =
    isCount && word && word.segment.length >= 2 && !/^(?:成为|提供|参与|进行|完成|使用)/.test(word.segment);
  return isNoun
    ? {
        label:
          (/(?:全球|全国|每[年月日天])$/.exec(before)?.[0] ?? "") +
          word.segment +
          (/^[商者员人店站厂师生户]$/.exec(suffix?.segment ?? "")?.[0] ?? ""),
        isComplete: true,
      }
    : undefined;
}

/** The figure in its shortest honest form: 43%, 700+, $4.2M. */
function numberOf(figure: Figure, text: string, language: string): string {
  let written = figure.text;
  if (figure.parts) return capitalize(written.replace(/(?:r?ds?|ths?)$(?<=\d\D+)/, ""));
  if (figure.spelled)
    written = formatNumber(figure.value, language) + (figure.unit ? ` ${/\S+$/.exec(written)?.[0]}` : "");
  if (figure.spelled && language === "zh") written = figure.unit === "%" ? `${figure.value}%` : figure.text;
  written = written
    .replace(/\s?(?:percent|per cent|Prozent)$/i, language === "de" ? " %" : "%")
    .replace(/ Million(?:en)?\b/, " Mio.")
    .replace(/ Milliarden?\b/, " Mrd.")
    .replace(/ million\b/, "M")
    .replace(/ billion\b/, "bn")
    .replace(/ Euro$/, " €")
    .replace(/[多余]/, "");
  const measure =
    language === "zh" && !figure.unit
      ? (/^[多余]?([个名位人家台次项条座所份节种款套辆户件])/.exec(text.slice(figure.end))?.[1] ?? "")
      : "";
  const sign = /(?:^|\s)([+−-])$/.exec(text.slice(0, figure.start))?.[1] ?? "";
  const said = text.slice(figure.boundStart ?? figure.start, figure.start);
  const isSpan =
    /^(?:over|über|within|binnen) $/i.test(said) && /^(?:hour|day|week|month|year)$/.test(figure.unit ?? "");
  if (!figure.bound || isSpan || written.includes("+")) return sign + written + measure;
  if (figure.bound === "more") return /[\d%万亿M]$/.test(written) ? `${written}+` : `>${written}`;
  return (
    (figure.bound === "less"
      ? /up to|at most|bis zu|höchstens|maximal|more than|最多/i.test(said)
        ? "≤"
        : "<"
      : "~") +
    written +
    measure
  );
}
