// Finds headlines: whole sentences of the story, or main clauses that stand as sentences. Nothing is ever cut off.
import { best } from "../base/lists.ts";
import type { Sentence } from "../story/story.ts";
import { hasHan } from "../text/language.ts";
import { quotationSpans } from "../text/sentences.ts";
import { isClause } from "../text/verbs.ts";
import { displayLength, keywords, sharedCount, wordCount } from "../text/words.ts";
import { asTitle, bareMarkup, isChatter, leansBack } from "./wording.ts";

export interface Claim {
  text: string;
  sentence: Sentence;
  score: number;
  /** False for a clause, whose sentence says more. */
  isWhole: boolean;
}

interface Grammar {
  /** An opening that only ties the sentence to the one before. */
  connective: RegExp;
  /** An opening clause that the main clause is true without. */
  preamble?: RegExp;
  /** What comes before a new main clause within a sentence. */
  freshStart?: RegExp;
  /** Where a main clause may end. */
  boundary: RegExp;
  /** A piece that cannot stand alone. */
  dependent: RegExp;
}

const GRAMMARS: Record<string, Grammar> = {
  en: {
    freshStart:
      /(?<!\b(?:myth|claim|idea|hope|fear|goal|aim|question|said|says|example|plan)\b[^.]*)[:;] (?=(?:the|we|our|\p{Lu}\w+) )|(?<=\b(?:result|finding|lesson|truth|news|aspect|problem|fact)\b[^,.]{0,40}) is that |(?<!^(?:If|When|Unless|Had)\b.*|\b(?:would|could|said|says|that|hope)\b.*), and (?=(?!\w+(?:ed|ing)\b|to |in |on |for |of |an? |then )(?:\S+ ){1,3}(?:is|are|was|were|ha[sd]|have|\w+ed) )/gu,
    connective:
      /^(?:(?:however|also|meanwhile|likewise|finally|unfortunately|fortunately|in addition|additionally|of note|next|again|overall|still|moreover|furthermore|indeed|in fact|in short|of course|as a result|as a whole|first|second|third|then|lastly|importantly|naturally),|and|but|yet) /i,
    preamble:
      /^(?:(?:while|although|though|despite|because|just as|as part of|thanks to|in addition to|having|for [^,]+ to|in order to) [^,]{3,110}, (?=we|our|the|it|they|there|\d|\p{Lu})|(?:we(?:'re|’re| are) (?:pleased|happy|proud|glad) to (?:see|report|say|announce)|we (?:found|learned|saw|know)|it turns out|the (?:data|survey|results?) shows?) that )/iu,
    boundary:
      /;| [—–] | -- |—|: |, (?=(?:which|though|although|with|so|while|as|up from|down from|including|such as|especially|from|most of|and (?:we|I|he|she|when|it|the|they|our|this|that|there|a|an|one|its|their)|[a-z]+ing|now|compared|or \d)\b)| (?=because |so that )/g,
    dependent:
      /^(?:if|when|whenever|unless|while|although|though|because|since|as|once|after|before|until|whether|not only|to|having|despite|by \w+ing|what|how|where|which|who)\b(?![^,]*, .* .* )|\b(?:the|a|an|of|to|in|on|for|with|that|is|are|was|were|so|such|both|either|including|these|this|like|follows|things?|reasons?|ways?|simple|clear|idea)$|\bnot only\b(?!.*\bbut\b)/i,
  },
  de: {
    connective: /^(?:doch|aber|und|denn) (?=\S+ )/i,
    boundary:
      /;| [—–] |: |, (?=(?:denn|sodass|so dass|wobei|weil|zum Beispiel|z\. ?B\.|etwa|unter anderem|also|darunter|vor allem|und|das sind|um (?!zu)|wie dieser?)\s)/g,
    dependent:
      /^(?:wenn|falls|weil|da|obwohl|als|um|damit|ob|während|nachdem|bevor|seit(?:dem)? (?:wir|sie|er))\b(?![^,]*, .* .* )|\b(?:es|darum|daran|darauf|darin|dazu|so|dann|sein|ist|sind|war|einerseits)$|\bnicht nur\b(?!.*\bsondern\b)|\b(?:zwar|einerseits)\b|, (?:die|der|das|in der|in dem) \S+$/i,
  },
  zh: {
    freshStart: /(?<!(?:如果|若|虽然|只要)[^。]*)，(?=我们|希望|欢迎)/g,
    connective: /^(?:另外|此外|同时|并且|而且|而|但是?|最后|现在|目前|其次|首先|总之|于是)，?/,
    preamble: /^(?:为了|对于|随着|得益于|由于)[^，]{2,30}，(?=我们|[A-Z])/,
    boundary: /[，；：]/g,
    dependent:
      /(?:^|，)(?:为了|如果|若|虽然|由于|因为|除了|不仅|不但|随着|对于|从|在|当|以|不论|无论|只要|只有|尽管|通过|得益于|相比|比如|包括|也就是|把|将|并综合)[^，]*$|(?:时|后|前|中|而言|来说|来讲|的话|上|下|以来|之初|出发|问题|是|优势|两点|几点|此时|如此|另外|同时)$|，[^，]{0,5}$|虽然(?!.*但)/,
  },
};
const PLAIN: Grammar = { connective: /^$/, boundary: /;| [—–] /g, dependent: /^$/ };
/** Brackets that a claim is as true without: an abbreviation, or last year's figure. Others may hold a caveat. */
const ASIDE =
  /\s*\((?:[A-Z][A-Za-z]*[A-Z]s?|(?:up|down) from [^()]*|(?:see|e\.g\.|i\.e\.|z\. ?B\.|which|including) [^()]*)\)/g;
const APPOSITION = /, (?:an?|the|our|which|who) [^,]{3,70}, (?=(?:is|are|was|were|ha[sd]|have|will|\w+ed|\w+s) )/;
const POINTS_BACK =
  /\b(?:these|those|that (?:number|to|by|figure)|this(?! (?:year|month|week))|here|however|dies\w*|hier|außerdem|dagegen|allerdings|jedoch)\b|^.{0,30}\bthem\b|^\S+ (?:\S+ ){1,3}[a-zäöü]+te (?:es|er|sie) |这|此|其中|以上|上述/i;
const MOVEMENT =
  /\b(?:gr[eo]w\w*|r[io]se\w*|f[ae]ll\w*|cut|doubl\w+|halv\w+|sav\w+|reduc\w+|improv\w+|increas\w+|dropp?\w*|los[et]s?|more|fewer|less|most|never|only|result\w*|needs?|must|stieg\w*|sank\w*|gewachsen|spar\w+|senk\w+|mehr|weniger|nur|braucht)\b|提升|降低|增长|减少|简化|实现|缩短|解决|难以|无法/i;

/** The ways in which a sentence could be a headline. */
export function claimsIn(sentence: Sentence, language: string): Claim[] {
  const { text } = sentence;
  if (sentence.hasGap || text.length > 500) return [];
  const quoted = quotationSpans(text);
  const grammar = GRAMMARS[hasHan(text) ? "zh" : language] ?? PLAIN;
  const first = /^\s*\d\d?[.)）]\s*/.exec(text)?.[0].length ?? grammar.connective.exec(text)?.[0].length ?? 0;
  const preamble = grammar.preamble?.exec(text.slice(first))?.[0].length;
  const fresh = grammar.freshStart
    ? [...text.matchAll(grammar.freshStart)].map((match) => match.index + match[0].length)
    : [];
  const starts = [first, ...(preamble ? [first + preamble] : []), ...fresh];
  const cuts = [...text.matchAll(grammar.boundary)]
    .map((match) => match.index)
    .filter((index) => isOutsideBrackets(text, index));

  return starts.flatMap((start) =>
    [...cuts.filter((cut) => cut > start), text.length].flatMap((end) => {
      const piece = text.slice(start, end);
      const words = asTitle(
        bareMarkup(sentence, start, end)
          .replace(ASIDE, "")
          .replace(piece.length > 70 && language === "en" ? APPOSITION : /^$/, " ")
          .replace(/[!！]+$/, ""),
      );
      const touchesQuote = quoted.some(([from, to]) => from <= end + 2 && to > start);
      if (
        touchesQuote ||
        (/:.*:/.test(text) && !/[.!?]$/.test(text)) ||
        isChatter({ text: piece }) ||
        /https?:|@/.test(piece)
      )
        return [];
      const isWhole = start === first && end === text.length;
      const endsSentence = end === text.length && /[.!?。！？]$/.test(text);
      const isSentence = isWhole && endsSentence;
      const length = displayLength(words);
      if (
        length > 104 ||
        wordCount(words) < 4 ||
        (!isSentence &&
          (!isClause(lastClause(words), language) ||
            grammar.dependent.test(endsSentence && !hasHan(text) ? `${words}.` : words)))
      )
        return [];
      const figures = sentence.figures.filter(
        (figure) => figure.start >= start && figure.end <= end && figure.kind === "quantity",
      );
      const score =
        5 -
        (length <= 70 ? 0 : 1.2 + (length - 70) / 10) -
        (length < 22 ? 1.5 : 0) -
        (leansBack(words) || leansBack(piece) ? 3.5 : 0) -
        (POINTS_BACK.test(words.slice(3)) ? 3 : 0) -
        (/[?？]$/.test(words) ? 1.5 : 0) -
        (isWhole ? 0 : 0.7) +
        (figures.length === 1 || figures.length === 2 ? 1 : 0) +
        (sentence.runs.some((run) => run.bold && piece.includes(run.text.slice(-6))) ? 1 : 0) +
        (MOVEMENT.test(words) ? 0.8 : 0);
      return [{ text: words, sentence, score, isWhole }];
    }),
  );
}

// In "To save money, the council" the verb is not the main clause's.
const lastClause = (words: string): string =>
  /^(?:to|by|after|when|if|while|as|since|because|um|wenn|da) /i.test(words)
    ? words.slice(words.indexOf(",") + 1)
    : words;

const isOutsideBrackets = (text: string, index: number): boolean => !/[(（][^)）]*$/.test(text.slice(0, index));

/** The best claim among some sentences, favouring the earlier ones and those that share a topic's words. */
export function bestClaim(
  sentences: Sentence[],
  language: string,
  topic: string = "",
  bonus: (claim: Claim) => number = () => 0,
): Claim | undefined {
  const words = keywords(topic);
  const claims = sentences.slice(0, 40).flatMap((sentence, index) =>
    claimsIn(sentence, language).map((claim) => ({
      ...claim,
      score:
        claim.score +
        Math.min(1.2, 0.4 * sharedCount(keywords(claim.text), words)) -
        Math.min(1.5, index * 0.15) +
        bonus(claim),
    })),
  );
  return best(claims, (claim) => claim.score);
}
