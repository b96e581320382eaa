import { distance } from "fastest-levenshtein";
import { best } from "../../base/lists.ts";
import { type Figure, isSameValue } from "../../figures/figure.ts";
import { convert } from "../../figures/units.ts";
import { keywords, sharedCount, shorten, stem } from "../../text/words.ts";
import type { Claim } from "./claims.ts";
import { isSameDate, type Likeness, likeness } from "./compare.ts";
import { doubtful, kinship, objectionTo } from "./context.ts";
import type { Verdict } from "./evidence.ts";
import type { Fact, Facts } from "./facts.ts";

const TIME = /^(?:minute|hour|day|week|month|year)$/;
const AIMS = "goal target proposal proposed Ziel Vorschlag 目标 建议";
const DERIVE =
  "If you worked it out, add `derived: [{value: …, from: …}]` with the arithmetic; if the user gave it, list it under `given`.";

/** How a claim stands to another figure, units and all. */
export function compareFigures(
  claim: Pick<Claim, "figure" | "namedUnits" | "isDatum">,
  other: Figure,
  fact?: Fact,
): Likeness | undefined {
  const { figure } = claim;
  if (figure.kind === "name" || other.kind === "name")
    return figure.text.replace(/^v/, "") === other.text.replace(/^v/, "") ? "exact" : undefined;
  if (figure.kind === "date") return isSameDate(figure, other) ? "exact" : undefined;
  if (other.kind === "date") return figure.kind === "year" && figure.value === other.value ? "exact" : undefined;
  if (figure.per && other.per && figure.per !== other.per) return undefined;
  const isYear = figure.kind === "year" || other.kind === "year";
  const mayRound =
    !isYear ||
    (figure.kind === "year" && !!figure.bound && other.kind !== "year") ||
    (other.kind === "year" && !!other.noun && !!figure.bound);

  const converted =
    figure.unit && other.unit && figure.unit !== other.unit
      ? convert(other.value, other.unit, figure.unit)
      : other.value;
  if (converted === undefined) return undefined;
  const isShortened =
    claim.isDatum && other.magnitude && !figure.unit && isSameValue(figure.value * other.magnitude, converted);
  const like = isShortened
    ? "exact"
    : likeness(figure, converted, { step: (other.step * converted) / (other.value || 1), bound: other.bound });
  // Six weeks may be "about 40 days", but are not "40 days".
  if (!like || (like === "rounded" && (!mayRound || (converted !== other.value && !figure.bound)))) return undefined;
  if (figure.unit && !other.unit) return fact?.borrows(figure.unit) ? like : undefined;
  // "8 times" counts runs, or whatever was done.
  if (!figure.unit && other.unit && figure.noun && !/(?:times|mal|次)$/i.test(other.text))
    return claim.namedUnits.includes(other.unit) ? like : undefined;
  return like;
}

/** Looks a number up in the story. Words are compared only where brief and story share a language. */
export function traceNumber(claim: Claim, facts: Facts, comparesWords: boolean): Verdict {
  const { figure } = claim;
  const matchesFor = (reading: Figure): { fact: Fact; like: Likeness }[] => {
    const read = { ...claim, figure: reading };
    const found: { fact: Fact; like: Likeness }[] = [];
    for (const fact of facts.byValue.around(reading)) {
      const like = compareFigures(read, fact.figure, fact);
      if (like) found.push({ fact, like });
    }
    return found;
  };
  const matches = matchesFor(figure);
  const match = best(
    matches,
    ({ fact, like }) =>
      kinship(claim, fact) +
      (like === "exact" ? 2.5 : 0) +
      Number(fact.figure.unit === figure.unit) -
      Number(fact.sentence.origin === "meta") / 2,
  );
  if (!match)
    return (
      partsOf(claim, facts) ?? nameOf(claim, facts) ?? otherReading(claim, facts, matchesFor) ?? untraced(claim, facts)
    );

  const { fact, like } = match;
  const { source } = fact;
  const objection = comparesWords
    ? objectionTo(
        claim,
        fact,
        matches.map((one) => one.fact),
        facts,
      )
    : undefined;
  if (objection) return objection;
  const monthOf = ({ month, date }: Figure): number | undefined => month ?? date?.month;
  if (figure.month && matches.every((one) => (monthOf(one.fact.figure) ?? figure.month) !== figure.month)) {
    return doubtful(source, `Line ${source.line} of the story has this year with another month.`, "Check the month.");
  }
  const isOverstated =
    (figure.bound === "more" || figure.bound === "less") &&
    !TIME.test(figure.unit ?? "") &&
    // A target is set against today's figure.
    !sharedCount(claim.context(), keywords(AIMS)) &&
    matches.every((one) => one.like === "exact" && !one.fact.figure.bound) &&
    !matches.some((one) => one.fact.figure.isRangeEnd);
  if (isOverstated)
    return doubtful(
      source,
      `The story has exactly ${fact.figure.text} (line ${source.line}), not ${figure.bound}.`,
      "Give it as the story does.",
    );
  if (
    !figure.unit &&
    !claim.isDatum &&
    !claim.namedUnits.includes("%") &&
    matches.every((one) => one.fact.figure.unit === "%")
  ) {
    return doubtful(
      source,
      `In line ${source.line} of the story this is a share: ${fact.figure.text}.`,
      "Give its unit.",
    );
  }
  return { status: like === "exact" ? "traced" : "rounded", source };
}

/** "3 of 4" may also be two counts from one sentence. */
function partsOf({ figure }: Claim, facts: Facts): Verdict | undefined {
  const [part, whole] = figure.parts ?? [];
  const fact = facts.all.find(
    (one) => one.figure.value === part && one.sentence.figures.some((other) => other.value === whole),
  );
  return fact && { status: "traced", source: fact.source };
}

/** "742" beside "FNS" is the story's "FNS-742". */
function nameOf({ figure, words }: Claim, facts: Facts): Verdict | undefined {
  if (!/^\d{2,}$/.test(figure.text)) return undefined;
  const name = new RegExp(`\\b([A-Za-z]{2,})-?${figure.text}\\b`);
  const sentence = facts.story.sentences.find(({ text }) => words.has(stem(name.exec(text)?.[1] ?? "")));
  return sentence && { status: "traced", source: { line: sentence.line, sentence: shorten(sentence.text, 400) } };
}

function otherReading(
  { figure }: Claim,
  facts: Facts,
  matchesFor: (reading: Figure) => { fact: Fact; like: Likeness }[],
): Verdict | undefined {
  const here =
    figure.otherValue && !/000/.test(figure.text)
      ? matchesFor({ ...figure, value: figure.otherValue }).find((one) => one.like === "exact")?.fact
      : undefined;
  const fact =
    here ??
    facts.all.find(
      ({ figure: other }) =>
        other.otherValue === figure.value &&
        other.unit === figure.unit &&
        !other.magnitude &&
        other.value < figure.value,
    );
  if (!fact) return undefined;
  const message = `${figure.text} matches ${fact.figure.text} (line ${fact.source.line}) only if one of them is read in another language's number form.`;
  return doubtful(fact.source, message, "Write it in the form of the brief's language.");
}

function untraced(claim: Claim, facts: Facts): Verdict {
  const { figure } = claim;
  const digits = (one: Figure): string => (one.spelled ? String(one.value) : one.text.replace(/\D/g, ""));
  const sorted = (text: string): string => [...text].sort().join("");
  const closeness = (fact: Fact): number => {
    const [mine, theirs] = [digits(figure), digits(fact.figure)];
    const alike =
      mine === theirs
        ? 9
        : sorted(mine) === sorted(theirs)
          ? 8
          : distance(mine, theirs) === 1 && mine.length > 2
            ? 4
            : 0;
    const ratio = Math.min(figure.value, fact.figure.value) / (Math.max(figure.value, fact.figure.value) || 1);
    return (
      alike +
      3 * Number(figure.unit === fact.figure.unit && figure.kind === fact.figure.kind) +
      2 * ratio +
      Math.min(10, kinship(claim, fact))
    );
  };
  const near = best(facts.all, closeness);
  const hint = near
    ? `The nearest figure is ${near.figure.text}, in line ${near.source.line}: "${shorten(near.source.sentence, 120)}" `
    : "";
  const hasOtherUnit =
    near &&
    isSameValue(near.figure.value, figure.value) &&
    (near.figure.unit !== figure.unit || near.figure.per !== figure.per);
  const bound = { more: "More than ", less: "Less than ", about: "About ", nearly: "Nearly ", none: "" };
  const said = `${bound[figure.bound ?? "none"]}${figure.text}`;
  const message = hasOtherUnit
    ? `${said} is not in the story: the number is there, with another unit.`
    : `${said} is not in the story.`;

  // Small numbers in words, and names, are often no claim at all; they are errors only where the story says otherwise.
  const sameThing = ({ figure: other }: Fact): boolean =>
    figure.kind === "name"
      ? other.kind === "name" && /^\D{2,}/.exec(other.text)?.[0] === (/^\D{2,}/.exec(figure.text)?.[0] ?? null)
      : !!figure.noun && stem(other.noun ?? "") === stem(figure.noun) && other.kind === "quantity";
  const isLoose =
    figure.kind === "name" ||
    (figure.spelled && (figure.unit ? figure.unit === "x" || figure.value === 1 : figure.value <= 12));
  const isContradicted = facts.all.some(
    (fact) =>
      sameThing(fact) &&
      (figure.kind === "name" || sharedCount(claim.words, fact.inSentence) >= Math.max(1, claim.words.size * 0.6)),
  );
  return {
    status: "untraced",
    problem: { rule: isLoose && !isContradicted ? "figure-doubtful" : "figure-untraced", message, fix: hint + DERIVE },
  };
}
