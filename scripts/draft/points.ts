// Parallel points and sequences: list items, paragraphs with a bold lead, dated sentences, and sibling chapters.
import { best } from "../base/lists.ts";
import { MONTH, monthNumber } from "../figures/patterns.ts";
import { type Chapter, proseOf, type Sentence } from "../story/story.ts";
import { hasHan } from "../text/language.ts";
import { capitalize, displayLength, keywords, sharedCount, wordCount } from "../text/words.ts";
import { bestClaim } from "./claims.ts";
import type { Point } from "./idea.ts";
import {
  afterEnumerator,
  asTitle,
  bareMarkup,
  headingWords,
  isQuotable,
  joinSentences,
  leansBack,
  markup,
  opening,
  trimmed,
} from "./wording.ts";

const BODY_WORDS = 34;
const PERIOD = "(?:Months?|Weeks?|Days?|Years?|Monate?|Wochen?|Tage?|Jahre?)";
const YEAR = String.raw`(?:19|20)\d\d`;

/** A point or a stretch of time, at the start of a text. */
export const WHEN = new RegExp(
  String.raw`^(?:${PERIOD} \d+(?:\s?(?:[-–]|to|bis)\s?\d+)?|(?:(?:\d\d?\.? )?${MONTH}(?:\s?(?:[-–]|to|bis)\s?${MONTH})?(?: \d\d?,| of)? |(?:Q[1-4]|H[12]|[Ss]pring|[Ss]ummer|[Aa]utumn|[Ff]all|[Ww]inter|[Ee]arly|[Ll]ate|Frühjahr|Sommer|Herbst|Anfang|Mitte|Ende) )?${YEAR}(?:-\d\d-\d\d|\s?[-–]\s?${YEAR}| ?年(?: ?的?\d\d? ?月)?)?(?!\d|[,.]\d)|\d\d?:\d\d\b|Q[1-4]\b|${MONTH}(?: \d\d?)?(?=$|[:,–—]| [–—-])|第?\d+(?:[-–至到]\d+)?(?:个月|周))`,
);
const DAY_OR_MONTH = new RegExp(String.raw`^(?:\d\d?\.? )?${MONTH}`);
const THEN = /^(?:previously|in the past|before,|until now|we used to|bisher|früher|先前|过去|以前|此前)/i;
const NOW = /^(?:now|today|heute|jetzt|现在|如今|引入)/i;
const TIME_LEAD = /^(?:In|By|From|Since|On|Im Jahr|Im|Ab|Seit|Bis|Am|在|从|到)\s?/;
const ORDINAL_LEAD =
  /^(?:first(?:ly)?|second(?:ly)?|third(?:ly)?|fourth(?:ly)?|erstens|zweitens|drittens|viertens|then|next|after that|finally|lastly|zuerst|zunächst|dann|danach|anschließend|schließlich|zuletzt)\b|^(?:首先|然后|其次|接着|随后|最后)/i;

export const tellsOfOrder = (text: string): boolean =>
  /\b(?:steps?|stages?|phases?|process|plan|roadmap|timeline|schedule|rollout|milestones?|how (?:it works|to|we)|order|Schritte?n?|Stufen|Phasen|Ablauf|\w*plan|Vorgehen|Etappen)\b|步|阶段|流程|计划/i.test(
    text,
  );

export const isBeforeAndAfter = (first: string, second: string): boolean =>
  (/\b(?:before|today|old|current(?:ly)?|without|until now|vorher|heute|bisher|alte?[nrs]?|ohne)\b|之前|过去|现状|改造前/i.test(
    first,
  ) &&
    /\b(?:after|tomorrow|new|future|proposed|with|now|nachher|morgen|künftig|neue?[nrs]?|mit)\b|之后|现在|未来|改造后/i.test(
      second,
    )) ||
  (/\b(?:pros|advantages|strengths|vorteile|stärken)\b|优点/i.test(first) &&
    /\b(?:cons|disadvantages|drawbacks|weaknesses|nachteile|schwächen)\b|缺点/i.test(second));

/** The point that an item or paragraph makes, if it opens with words of its own: in bold, or before a colon. */
export function pointOf(sentences: Sentence[], boldOnly: boolean = false): Point | undefined {
  const [first, ...others] = sentences;
  if (!first || first.hasGap) return undefined;
  const boldEnd = first.runs.findIndex((run) => !run.bold);
  const bold = first.runs
    .slice(0, boldEnd < 0 ? undefined : boldEnd)
    .map((run) => run.text)
    .join("").length;
  const plain = boldOnly ? 0 : (/^[^:：.!?]{2,60}?(?=: |：| [–—] )/.exec(first.text)?.[0].length ?? 0);
  const end = bold || plain;
  const title = asTitle(bareMarkup(first, afterEnumerator(first.text), end));
  if (!end || !title || displayLength(title) > 90 || (!bold && wordCount(title) > 8)) return undefined;

  const aside = /^\s*[(（]([^)）]+)[)）]/.exec(first.text.slice(end));
  const when = aside?.[1] && WHEN.test(capitalize(aside[1])) ? capitalize(aside[1]) : undefined;
  const from = end + (when ? (aside?.[0].length ?? 0) : 0);
  const gap = /^[\s:：,，.。–—-]*/.exec(first.text.slice(from))?.[0] ?? "";
  const remainder = first.text.slice(from + gap.length);
  // "**Sensors** listen at night" is one sentence, and is kept as one.
  const runsOn = remainder && !WHEN.test(title) && !/[:：.。–—，-]/.test(gap + first.text.charAt(from - 1));
  // Under a title that names a gain, how things used to be is not the point.
  const present = THEN.test(remainder || (others[0]?.text ?? "")) ? others.findIndex((one) => NOW.test(one.text)) : -1;
  if (present >= 0 && !runsOn) {
    const body = joinSentences(opening(others.slice(present), BODY_WORDS).map((one) => markup(one)));
    if (body) return withTime({ title, body, when });
  }
  const lead = runsOn ? bareMarkup(first, afterEnumerator(first.text)) : capitalize(markup(first, from + gap.length));
  const more = opening(
    others,
    lead ? (BODY_WORDS - wordCount(first.text)) / 1.5 + (hasHan(lead) ? 16 : 0) : BODY_WORDS + (hasHan(title) ? 14 : 0),
  );
  return withTime({
    title,
    body: joinSentences([lead, ...more.map((one) => markup(one))].filter(Boolean)) || undefined,
    when,
  });
}

/** Moves a date out of a title: "Listen (Months 1–3)", "2019 – Launch". */
function withTime(point: Point): Point {
  const [, name, bracketed = ""] = /^(.+?)\s*[(（]([^)）]+)[)）]$/.exec(point.title) ?? [];
  if (name && WHEN.test(capitalize(bracketed))) return { ...point, title: name, when: capitalize(bracketed) };
  const when = WHEN.exec(point.title)?.[0];
  const rest = point.title.slice(when?.length);
  return when && /^\s*[:：,–—-]\s*\S/.test(rest) ? { ...point, title: asTitle(rest), when } : point;
}

export const isDated = (point: Point): boolean => !!point.when || WHEN.test(point.title);

/** An item of a numbered list as a step. */
export function stepOf(sentences: Sentence[], language: string): Point | undefined {
  const [first, ...others] = sentences;
  if (!first || first.hasGap) return undefined;
  const body = (rest: Sentence[]): string | undefined =>
    joinSentences(opening(rest, BODY_WORDS).map((one) => markup(one))) || undefined;
  if (wordCount(first.text) <= 20)
    return pointOf(sentences) ?? withTime({ title: asTitle(bareMarkup(first)), body: body(others) });
  const claim = bestClaim([first], language);
  return (
    pointOf(sentences) ??
    (claim && !claim.isWhole
      ? { title: claim.text, body: body(others) }
      : { title: asTitle(bareMarkup(first)), body: body(others) })
  );
}

const SEASONS = [
  /^(?:early|Anfang|H1)/i,
  /^(?:spring|Frühjahr)/i,
  /^(?:summer|Sommer|Mitte|H2)/i,
  /^(?:autumn|fall|Herbst)/i,
  /^(?:winter|late|Ende)/i,
];

/** When a dated point begins, as a number that orders it; nothing if it names no year. */
function timeOf({ when, title }: Point): number | undefined {
  const text = WHEN.exec(when ?? title)?.[0] ?? "";
  const year = new RegExp(YEAR).exec(text)?.[0];
  const rest = text.replace(new RegExp(YEAR, "g"), "");
  const [, isoMonth, isoDay] = /^-(\d\d)-(\d\d)/.exec(rest) ?? [];
  const named = isoMonth ?? new RegExp(MONTH).exec(rest)?.[0] ?? /(\d\d?) ?月/.exec(rest)?.[1];
  const quarter = /Q(\d)/.exec(rest)?.[1];
  const month = named
    ? monthNumber(named)
    : quarter
      ? Number(quarter) * 3 - 2
      : [1, 3, 7, 9, 12][SEASONS.findIndex((season) => season.test(rest))];
  const day = isoDay ?? (named && !rest.includes("月") ? /\d\d?/.exec(rest)?.[0] : undefined);
  return year ? (Number(year) * 13 + (month ?? 0)) * 32 + Number(day ?? 0) : undefined;
}

/** Where all have a date with its year. */
export const inOrderOfDates = (points: Point[]): Point[] =>
  points.every((point) => timeOf(point)) ? points.toSorted((a, b) => (timeOf(a) ?? 0) - (timeOf(b) ?? 0)) : points;

/** Sentences that each open with a later date, as the stations of a timeline. */
export function datedSentences(sentences: Sentence[]): { points: Point[]; uses: Sentence[] } | undefined {
  let year = 0;
  const dated = sentences.filter(isQuotable).flatMap((sentence) => {
    const lead = TIME_LEAD.exec(sentence.text)?.[0] ?? "";
    const rest = sentence.text.slice(lead.length);
    const when = WHEN.exec(rest)?.[0] ?? (lead ? DAY_OR_MONTH.exec(rest)?.[0] : undefined);
    if (!when || wordCount(sentence.text) > 45) return [];
    // A month without a year is in the year last named.
    year = Number(new RegExp(YEAR).exec(when)?.[0] ?? year);
    const month = monthNumber(new RegExp(MONTH).exec(when)?.[0] ?? "");
    return year || month ? [{ sentence, time: year * 12 + month, when: capitalize(when.replace(" of ", " ")) }] : [];
  });
  const onward = dated.filter((one, index) => index === 0 || one.time > (dated[index - 1]?.time ?? 0));
  if (onward.length < 3 || onward.length < dated.length - 1) return undefined;
  const chosen = onward.length > 6 ? [...onward.slice(0, 5), ...onward.slice(-1)] : onward;
  return {
    points: chosen.map(({ sentence, when }) => ({ title: when, body: markup(sentence) })),
    uses: chosen.map(({ sentence }) => sentence),
  };
}

/** "First … Then … Finally …" as steps. */
export function orderedSentences(
  sentences: Sentence[],
  language: string,
): { points: Point[]; uses: Sentence[] } | undefined {
  const uses = sentences.filter(
    (sentence) => ORDINAL_LEAD.test(sentence.text) && isQuotable(sentence) && wordCount(sentence.text) <= 40,
  );
  if (uses.length < 3 || uses.length > 6 || !/^(?:first|erstens|zuerst|zunächst|首先)/i.test(uses[0]?.text ?? ""))
    return undefined;
  const isTerse = uses.every((sentence) => wordCount(sentence.text) <= 15);
  const points = uses.map((sentence) => {
    const lead = ORDINAL_LEAD.exec(sentence.text)?.[0] ?? "";
    // A German sentence does not stand without its first word.
    const from =
      language === "de" ? 0 : lead.length + (/^[,，]?\s?/.exec(sentence.text.slice(lead.length))?.[0].length ?? 0);
    return isTerse
      ? { title: asTitle(bareMarkup(sentence, from)) }
      : { title: lead, body: capitalize(markup(sentence, from)) };
  });
  return { points, uses };
}

/** A chapter in a card: its heading, and the sentence that best bears it out. */
export function chapterPoint({
  heading,
  passages,
}: Chapter): { point: Point; uses: Sentence[]; year?: number } | undefined {
  if (!heading) return undefined;
  const topic = keywords(heading.text);
  const sentences = passages.filter((passage) => passage.kind === "paragraph").flatMap(proseOf);
  const fitness = (sentence: Sentence): number =>
    sharedCount(topic, keywords(sentence.text)) * 0.6 +
    (sentence === sentences[0] ? 2 : 0) -
    (leansBack(sentence.text) ? 3 : 0) -
    Math.max(0, wordCount(sentence.text) - 24) / 7 -
    (wordCount(sentence.text) < 8 ? 2 : 0);
  const said = best(
    sentences.filter((sentence) => isQuotable(sentence) && wordCount(sentence.text) <= 60),
    fitness,
  );
  const point = withTime({ title: trimmed(headingWords(heading)), body: said && markup(said) });
  const year = [heading, sentences[0]]
    .flatMap((one) => one?.figures ?? [])
    .find((figure) => figure.kind === "year")?.value;
  return point.title ? { point, uses: said ? [heading, said] : [heading], year } : undefined;
}
