import { best } from "../base/lists.ts";
import { type Chapter, proseOf, type Sentence, type Story } from "../story/story.ts";
import { hostOf } from "../text/links.ts";
import { phrasesIn } from "../text/phrases.ts";
import { opensWithVerb } from "../text/verbs.ts";
import { displayLength, wordCount } from "../text/words.ts";
import { bestClaim } from "./claims.ts";
import { isContent, paragraphOf } from "./ideas/place.ts";
import { asTitle, headingWords, isQuotable, joinSentences, leansBack, markup, opening } from "./wording.ts";

export interface Closing {
  /** Absent where the story does not end on anything that can be shown. */
  headline?: string;
  subline?: string;
  call?: { text: string; url?: string };
  shows: Sentence[];
}

const ASK =
  /\b(?:we (?:ask|recommend|propose|invite|urge|request|hope|look forward)|please|join|subscribe|sign up|get in touch|contact|write to|email us|reach out|approve|register|if you(?:'d|’d)?|wir (?:bitten|empfehlen|laden|schlagen|freuen)|bitte|lädt|kommt|meldet|melden Sie|schreiben Sie|schreibt|mitmachen|beteiligen|beschließen)\b|希望|欢迎|加入|联系|建议|请/i;

/** How the story ends: on what it asks of its reader if it asks anything, else on its last claim. */
export function closingOf(story: Story, taken: Set<Sentence>): Closing {
  const { language } = story;
  const chapter = story.chapters.findLast(
    (one) => isContent(story, one) && one.passages.some((passage) => paragraphOf(passage).length),
  );
  const request = chapter && requestIn(chapter);
  if (request) return request;
  // A signature or an address has no sentences.
  const paragraphs = chapter?.passages.map(paragraphOf).filter((one) => one.some(isQuotable)) ?? [];
  const tail = paragraphs
    .slice(-2)
    .flat()
    .filter((sentence) => !taken.has(sentence));
  const isAsk = (sentence: Sentence): boolean =>
    ASK.test(sentence.text) || (language === "en" && !!opensWithVerb(sentence.text, language) && !!linkOf(sentence));
  const lateness = (sentence: Sentence): number => (tail.indexOf(sentence) + 1) / tail.length;
  const isLast = (sentence: Sentence): boolean => sentence.group === tail.at(-1)?.group;
  const claim = bestClaim(
    tail.slice(-8),
    language,
    story.title,
    ({ sentence }) => (isAsk(sentence) ? 2.5 : isLast(sentence) ? 0 : -3) + 1.5 * lateness(sentence),
  );
  const heading =
    chapter?.heading && wordCount(chapter.heading.text) >= 4 && !taken.has(chapter.heading)
      ? chapter.heading
      : undefined;
  const prefersHeading = heading && (!claim || claim.score < 5);

  const rest = tail.filter((sentence) => isQuotable(sentence) && (prefersHeading || sentence !== claim?.sentence));
  const follows = (sentence: Sentence): boolean =>
    !prefersHeading && tail[tail.indexOf(sentence) - 1] === claim?.sentence;
  const place = claim && !prefersHeading ? tail.indexOf(claim.sentence) : -1;
  const start = best(
    rest.filter(
      (sentence) =>
        follows(sentence) || (!leansBack(sentence.text) && (isAsk(sentence) || tail.indexOf(sentence) > place)),
    ),
    (sentence) =>
      (isAsk(sentence) ? 3 : 0) +
      lateness(sentence) +
      (follows(sentence) ? 2 : 0) -
      Math.max(0, wordCount(sentence.text) - 36) / 6,
  );
  const run = start ? tail.slice(tail.indexOf(start)).filter((one) => one.group === start.group) : [];
  const end = run.findIndex((sentence) => !rest.includes(sentence));
  const said = opening(end < 0 ? run : run.slice(0, end), 40);

  const link = [...tail.filter(isAsk), ...tail.slice(-3)].map(linkOf).find(Boolean);
  const phrases = phrasesIn(language);
  const words = link && asTitle(link.text);
  const visit = link && phrases.visit.replace("{}", hostOf(link.url));
  const text =
    words && displayLength(words) <= 50 && wordCount(words) > 1 && opensWithVerb(words, language)
      ? words
      : link && !/^http/.test(link.url)
        ? phrases.getInTouch
        : visit && displayLength(visit) <= 40
          ? visit
          : phrases.learnMore;
  return {
    headline: prefersHeading ? headingWords(heading) : claim?.text,
    subline: joinSentences(said.map((sentence) => markup(sentence))) || undefined,
    call: link && { text, url: link.url },
    shows: [...said, ...(prefersHeading ? [heading] : claim ? [claim.sentence] : [])],
  };
}

/** A story that ends on "The board is asked to:" and a list ends on that list. */
function requestIn({ heading, passages }: Chapter): Closing | undefined {
  const [lead, list] = [paragraphOf(passages.at(-2)).at(-1), passages.at(-1)];
  const items = list?.kind === "list" ? proseOf(list) : [];
  const isOneSentence =
    lead && /[:：]$/.test(lead.text) && items.length > 0 && items.every(({ text }) => /^\p{Ll}/u.test(text));
  if (!heading || !isOneSentence || !/\b(?:ask\w*|recommend|request\w*|bitten|gebeten|empfehlen)\b/i.test(lead.text))
    return undefined;
  const subline = [lead, ...items]
    .map(
      (sentence, index) =>
        markup(sentence) +
        (index && /\w$(?<!\b(?:and|or|und))/.test(sentence.text) ? (index < items.length ? ";" : ".") : ""),
    )
    .join(" ");
  return wordCount(subline) <= 80
    ? { headline: headingWords(heading), subline, shows: [heading, lead, ...items] }
    : undefined;
}

function linkOf({ runs }: Sentence): { text: string; url: string } | undefined {
  const run = runs.findLast((one) => one.href && !one.cite);
  return run?.href ? { text: run.text, url: run.href } : undefined;
}
