// A number may be in the story and still be the wrong one. The words around it tell.
import { best, sum } from "../../base/lists.ts";
import { MONTH } from "../../figures/patterns.ts";
import { hasHan } from "../../text/language.ts";
import { isStopWord, keywords, sharedCount, shorten } from "../../text/words.ts";
import type { Claim } from "./claims.ts";
import type { Verdict } from "./evidence.ts";
import type { Fact, Facts, Slot } from "./facts.ts";

export const doubtful = (source: Fact["source"], message: string, fix: string): Verdict => ({
  status: "doubtful",
  source,
  problem: { rule: "figure-doubtful", message, fix },
});

/** How much the words of a claim and of a fact have in common. */
export const kinship = (claim: Claim, fact: Fact): number =>
  3 * sharedCount(claim.near, fact.near) + sharedCount(claim.words, fact.inSentence);

/** What speaks against a claim whose value matches these facts, `fact` best. */
export function objectionTo(claim: Claim, fact: Fact, matches: Fact[], facts: Facts): Verdict | undefined {
  const { figure } = claim;
  const { source } = fact;
  // The story's own date is that of all its "now" and "on Saturday".
  const isOwnYear =
    figure.kind === "year" && matches.some(({ sentence, figure }) => sentence.origin === "meta" && figure.date);
  if (!claim.words.size || isOwnYear) return undefined;
  const matched = new Set(matches);
  const rivals = facts
    .sharing(claim.words)
    .filter((other) => other.figure.unit === figure.unit && other.figure.value !== figure.value && !matched.has(other))
    .filter(({ figure: other }) => (other.kind === "quantity") === (figure.kind === "quantity"))
    // "Over 3/4" and 75.1% are one fact.
    .filter(
      ({ figure: other }) =>
        !other.parts || !fact.sentence.figures.some(({ value }) => Math.abs(value - other.value) <= 1.5),
    );
  const rival = best(rivals, (other) => kinship(claim, other));
  // In "19 → 4 days" both figures have the same words.
  const isPair = (other: Fact): boolean =>
    claim.at.key.endsWith("number") && claim.company.includes(other.figure.value);
  const meant = claim.isDatum
    ? undefined
    : (copiedFrom(claim, matches, rivals) ?? (rival && isRetoldFrom(claim, rival, matches) ? rival : undefined));
  if (meant && !isPair(meant)) {
    const message = `The story says this of ${meant.figure.text} (line ${meant.source.line}); its ${fact.figure.text} in line ${source.line} is about something else.`;
    return {
      status: "untraced",
      problem: { rule: "figure-untraced", message, fix: `Write ${meant.figure.text}, or reword the claim.` },
    };
  }
  if (figure.kind !== "quantity") return undefined;
  // Notes speak of what the slide shows, and seldom name it again.
  const isSpoken = claim.at.kind === "spoken";
  if (rival && !isSpoken && !isPair(rival) && isSwappedWith(claim, rival, matches, fact)) {
    return doubtful(
      source,
      `These words go with ${rival.figure.text} in line ${rival.source.line} of the story, not with ${figure.text}.`,
      "Check which figure belongs to them.",
    );
  }
  const counted = rivals.find(
    (other) =>
      other.sentence === fact.sentence &&
      !isPair(other) &&
      matches.every((match) => countsTheOther(claim, other, match)),
  );
  if (counted && !isSpoken) {
    return doubtful(
      source,
      `In line ${source.line} of the story it is ${counted.figure.text} that counts this, not ${figure.text}.`,
      "Check which figure belongs to these words.",
    );
  }
  if (matches.every((match) => runsTheOtherWay(claim, match))) {
    return doubtful(
      source,
      `In line ${source.line} of the story ${figure.text} goes with a change in the other direction.`,
      "Check whether it rose or fell.",
    );
  }
  // "Within a month" goes with anything, and "the top three" counts what the page itself shows.
  if (figure.spelled && figure.unit !== "%" && (figure.unit || figure.value <= 4)) return undefined;
  if (matches.some((match) => isRelated(claim.words, match))) return undefined;
  const words = isSpoken ? new Set([...claim.words, ...claim.context()]) : wordsToGoBy(claim);
  const countsAlike = (match: Fact): boolean =>
    claim.words.size <= FEW_WORDS && !!figure.noun && figure.noun === match.figure.noun;
  if (matches.some((match) => isRelated(words, match) || isInOtherScript(claim, match) || countsAlike(match)))
    return undefined;
  const message = `${figure.text} is in the story, but seems to be about something else. Line ${source.line}: "${shorten(source.sentence, 120)}"`;
  return doubtful(source, message, "Say what the story counts, in some of its words.");
}

/** The figure that stands, in the story, between the very words that the claim has. */
function copiedFrom({ slot }: Claim, matches: Fact[], rivals: Fact[]): Fact | undefined {
  const perWord = hasHan(slot.flat().join("")) ? 2 : 1;
  const runs = (fact: Fact): number[] =>
    slot.map((words, side) => {
      const differs = words.findIndex((word, index) => word !== fact.slot[side]?.[index]);
      return (differs < 0 ? words.length : differs) / perWord;
    });
  const length = (fact: Fact): number => sum(runs(fact));
  const rival = best(rivals, length);
  if (!rival || length(rival) < 4 || matches.some((match) => length(match) > length(rival) - 3)) return undefined;
  // Within one paragraph later figures share the first one's words ("that number is now 7%"), so both sides must agree.
  const isBetween = runs(rival).every((run) => run >= 1) && length(rival) >= 5;
  return isBetween || matches.every((match) => match.sentence.group !== rival.sentence.group) ? rival : undefined;
}

/** The claim has nearly all its words from the rival's sentence, and few from any paragraph that has its value. */
function isRetoldFrom({ words, company }: Claim, rival: Fact, matches: Fact[]): boolean {
  const shared = sharedCount(words, rival.inSentence);
  const isApart = matches.every(
    (match) => match.sentence.group !== rival.sentence.group && sharedCount(words, match.inSentence) <= shared / 2,
  );
  return shared >= 3 && shared >= words.size * 0.8 && isApart && !company.includes(rival.figure.value);
}

/** The claim's label belongs to a neighbouring figure of the same list, table or paragraph. */
function isSwappedWith({ near, isDatum }: Claim, rival: Fact, matches: Fact[], fact: Fact): boolean {
  const isNeighbour =
    rival.sentence.group === fact.sentence.group || (isDatum && rival.sentence.chapter === fact.sentence.chapter);
  const fitsRival = near.size > 0 && sharedCount(near, rival.near) === near.size;
  // "Orchard, with 140 sensors" names its subject a clause away.
  const isNamed = (match: Fact): boolean =>
    isDatum && match.sentence !== rival.sentence && sharedCount(near, match.inSentence) === near.size;
  return (
    isNeighbour &&
    fitsRival &&
    !matches.some(isNamed) &&
    matches.every((match) => sharedCount(near, match.near) < near.size / (isDatum ? 1 : 2))
  );
}

/** What a figure counts: the first telling word after it. */
function nounOf([, after]: Slot): string | undefined {
  const words = hasHan(after[0] ?? "")
    ? after
        .join("")
        .replace(/^[个名位人家台次项条座所份的]/, "")
        .slice(0, 2)
    : after.slice(0, 2).join(" ");
  return [...keywords(words)][0];
}

/** "208 vendors", where the story has "22 vendors put in 208 bids". */
function countsTheOther(claim: Claim, other: Fact, match: Fact): boolean {
  const [own, theirs, meant] = [claim.slot, match.slot, other.slot].map(nounOf);
  if (claim.isDatum || !own || !theirs || theirs === own) return false;
  // "62% start early", where the story has "62% of trips start early".
  if (own !== meant && !hasHan(own) && match.near.has(own)) return false;
  const hasTheirs = hasHan(own) ? false : claim.near.has(theirs);
  return !hasTheirs && (hasHan(own) ? other.near.has(own) : !!meant && meant !== theirs && claim.near.has(meant));
}

const RISE =
  /\b(?:rose|risen|rises?|grew|grown|growth|increase[ds]?|climbed|stiegen?|gestiegen|wuchs|Anstieg)\b|增长|增加|上升|提升/i;
const FALL =
  /\b(?:fell|fallen|falls?|dropped|decrease[ds]?|declined?|shrank|sank|sanken|gesunken|fiel|Rückgang)\b|下降|减少|降低|下跌/i;

/** The claim speaks only of a rise and the story only of a fall, or the reverse. */
function runsTheOtherWay({ slot: [before, after] }: Claim, { sentence }: Fact): boolean {
  const said = [...before.slice(0, 5).reverse(), ...after.slice(0, 2)].join(hasHan(sentence.text) ? "" : " ");
  const [rises, falls] = [RISE, FALL].map((words) => words.test(said));
  return rises !== falls && RISE.test(sentence.text) === falls && FALL.test(sentence.text) === rises;
}

const FEW_WORDS = 2;
const MONTH_NAME = new RegExp(`^${MONTH}`, "i");

/** "We began with 15" does not say what it counts. Its page does. */
function wordsToGoBy({ words, context, slot: [, [next = ""]] }: Claim): Set<string> {
  const namesIt =
    /^(?:of|der|des|aller)$/.test(next) ||
    (!!next && !isStopWord(next) && !/^(?:später|later|ago|apart|today|heute|people|personen|menschen)$/.test(next));
  const isTime = MONTH_NAME.test(next) || /^\d{4}$/.test(next);
  return words.size <= FEW_WORDS && (!namesIt || isTime) ? new Set([...words, ...context()]) : words;
}

/** A Chinese story may give a metric its English name, and the brief translate it, or the reverse. */
function isInOtherScript({ near }: Claim, fact: Fact): boolean {
  const [own, theirs] = [near, fact.near].map((words) => new Set([...words].map(hasHan)));
  return own?.size === 1 && theirs?.size === 1 && own.has(true) !== theirs.has(true);
}

function isRelated(words: Set<string>, { surroundings }: Fact): boolean {
  // German builds compounds, so one stem inside another counts.
  const overlaps = (word: string): boolean =>
    word.length >= 3 &&
    [...surroundings].some((other) => other.length >= 3 && (other.startsWith(word) || word.startsWith(other)));
  return sharedCount(words, surroundings) > 0 || [...words].some(overlaps);
}
