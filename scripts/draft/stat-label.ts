import type { Figure } from "../figures/figure.ts";
import { isCurrency } from "../figures/units.ts";
import type { Sentence } from "../story/story.ts";
import { hasHan } from "../text/language.ts";
import { wordCount } from "../text/words.ts";
import { asTitle, leansBack, trimmed } from "./wording.ts";

interface Label {
  label: string;
  /** The number and the label say all that the clause does. */
  isComplete: boolean;
  /** It reads on from the number. */
  continues?: boolean;
}

const CLAUSE_END = /[;:()（）；：，。！!—]|,(?!\d)|\s[–-]\s|\.$/;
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

/** The label of a figure, given the next one in its sentence. */
export function labelOf(
  { text }: Sentence,
  figure: Figure,
  next: Figure | undefined,
  language: string,
): Label | undefined {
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
  const tail = text.slice(text.indexOf(after, figure.end) + after.length);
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
