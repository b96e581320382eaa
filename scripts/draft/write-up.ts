// Gives an idea its headline, label and body, from sentences that no other unit has taken.
import { best } from "../base/lists.ts";
import { elementOfHeading, roleOfHeading } from "../story/arc.ts";
import type { Chapter, Role, Sentence, Story } from "../story/story.ts";
import { phrasesIn } from "../text/phrases.ts";
import { isClause } from "../text/verbs.ts";
import { bareWords, displayLength, keywords, sharedCount, wordCount } from "../text/words.ts";
import { bestClaim, type Claim } from "./claims.ts";
import type { Idea, Material } from "./idea.ts";
import { asTitle, headingWords, isQuotable, joinSentences, leansBack, markup, opening } from "./wording.ts";

export interface Written {
  idea: Idea;
  material: Material;
  label?: string;
  role?: Role;
  headline?: string;
  subline?: string;
  /** Paragraphs. */
  body: string[];
  /** Every sentence that it shows. */
  shows: Sentence[];
  /** How far its headline falls short of a short claim that stands alone; 0 if it does not. */
  weakness: number;
}

const BODY_WORDS: Partial<Record<Material["type"], number>> = { prose: 72, stat: 60, chart: 42, image: 55 };
const GOOD_CLAIM = 5;

export function writeUp(idea: Idea, story: Story, taken: Set<Sentence>): Written | undefined {
  const { material } = idea;
  const lineage = lineageOf(story, idea.chapter);
  const free = idea.about.filter((sentence) => !taken.has(sentence));
  const claim = material.type === "quote" ? undefined : headlineFor(idea, story, lineage, free, taken);
  if (!claim && material.type !== "quote") return undefined;

  const shown = new Set([
    ...(material.type === "stat" && !material.saysAll ? [] : idea.uses),
    ...(claim?.sentence && (claim.isWhole || material.type !== "prose") ? [claim.sentence] : []),
  ]);
  // Someone's own words deserve a unit of their own.
  for (const { speaker, sentences } of story.quotations)
    for (const sentence of speaker ? sentences : []) shown.add(sentence);
  const said = bodyFor(idea, claim, free, shown);
  if (
    material.type === "prose" &&
    (!said.length
      ? !claim?.isWhole ||
        wordCount(claim.text) < 7 ||
        claim.score < GOOD_CLAIM + 0.5 ||
        claim.sentence.origin === "heading"
      : wordCount(said.map((one) => one.text).join(" ")) < Math.min(22, story.words / 25))
  )
    return undefined;
  const isExplained =
    material.type !== "stat" ||
    material.saysAll ||
    idea.uses.some((one) => said.includes(one) || one === claim?.sentence);
  const isSound =
    !claim ||
    claim.sentence.origin === "heading" ||
    claim.score >= (material.type === "prose" || material.type === "stat" ? 2.5 : -Infinity);
  const saysItTwice =
    material.type === "stat" &&
    bareWords(claim?.text ?? "").endsWith(bareWords(material.stat.label)) &&
    wordCount(material.stat.label) > 3;
  if (!isExplained || !isSound || saysItTwice) return undefined;
  const body = [...new Set(said.map((sentence) => sentence.group))].map((group) =>
    joinSentences(said.filter((one) => one.group === group).map((one) => markup(one))),
  );
  const leadIn = leadInFor(idea, claim, free);
  return {
    idea,
    material: withCaption(idea, claim),
    ...labelFor(idea, story, lineage, claim?.text),
    headline: claim?.text,
    subline: joinSentences(leadIn.map((one) => markup(one))).replace(/[^:：]$/, "$& …") || undefined,
    body,
    shows: [...idea.uses, ...said, ...leadIn, ...(claim ? [claim.sentence] : [])],
    weakness: claim ? Math.max(0, GOOD_CLAIM - claim.score) : 0,
  };
}

/** A series from a sentence is only names and values; the sentence says what they measure. */
function withCaption({ material, uses: [sentence, other] }: Idea, claim: Claim | undefined): Material {
  const isBare =
    material.type === "chart" &&
    !material.caption &&
    sentence?.origin === "prose" &&
    !other &&
    sentence !== claim?.sentence;
  return isBare && wordCount(sentence.text) <= 40 ? { ...material, caption: markup(sentence) } : material;
}

/** The words that a list needs before it, unless the headline is those words. */
function leadInFor({ material, leadIn, about }: Idea, claim: Claim | undefined, free: Sentence[]): Sentence[] {
  const isNeeded =
    material.type === "bullets" || material.type === "stats" || material.type === "cards" || material.type === "steps";
  if (
    !isNeeded ||
    !leadIn ||
    leadIn === claim?.sentence ||
    !free.includes(leadIn) ||
    leadIn.hasGap ||
    (material.type === "stats" && leadIn.figures.some((one) => one.value > 12))
  )
    return [];
  const before = about[about.indexOf(leadIn) - 1];
  if (!leansBack(leadIn.text) || before === claim?.sentence) return [leadIn];
  return before && free.includes(before) ? [before, leadIn] : [];
}

/** A chapter, then those that hold it. */
function lineageOf(story: Story, index: number | undefined): Chapter[] {
  const chapter = index === undefined ? undefined : story.chapters[index];
  return chapter ? [chapter, ...lineageOf(story, chapter.parent)] : [];
}

function headlineFor(
  idea: Idea,
  story: Story,
  lineage: Chapter[],
  free: Sentence[],
  taken: Set<Sentence>,
): Claim | undefined {
  const { material, uses } = idea;
  const { language } = story;
  const heading = lineage[0]?.heading;
  const values = material.type === "chart" ? material.series.flatMap((one) => one.values) : [];
  const topic = `${material.type === "chart" ? material.categories.join(" ") : material.type === "prose" ? "" : uses.map((one) => one.text).join(" ")} ${heading?.text ?? ""}`;
  const bonus = ({ sentence, text }: Claim): number => {
    const bearsOut = sentence.figures.some(
      (figure) => text.includes(figure.text) && values.some((value) => Math.abs(value - figure.value) < 1),
    );
    const opensParagraph = story.sentences[story.sentences.indexOf(sentence) - 1]?.group !== sentence.group;
    // A headline that repeats the one figure beneath it says less than one that says what it means.
    const repeats = (material.type === "stat" || material.type === "stats") && uses.includes(sentence);
    const isLeadIn = sentence === idea.leadIn;
    // Beside figures of its own, a headline's other figures are one thing too many.
    const distracts =
      !isLeadIn &&
      !uses.includes(sentence) &&
      (material.type === "stat" || material.type === "stats") &&
      /\b\d/.test(text);
    // What follows a table or a list has often moved on to something else.
    const strays =
      !bearsOut &&
      material.type !== "prose" &&
      material.type !== "stat" &&
      uses[0]?.origin !== "picture" &&
      sentence.line > (uses.at(-1)?.line ?? Infinity) &&
      sharedCount(keywords(text), keywords(topic)) === 0;
    return (
      (bearsOut ? 1.2 : 0) -
      (strays ? 4 : 0) +
      (opensParagraph ? (material.type === "prose" ? 1.8 : 1.1) : 0) +
      (!isLeadIn ? 0 : /[:：]$/.test(sentence.text) ? 0.8 : -9) -
      (!repeats ? 0 : material.type === "stat" && material.saysAll ? 3.5 : 1) -
      (distracts ? 2.6 : 0)
    );
  };
  const ownItems =
    material.type === "chart" || material.type === "stats"
      ? uses.filter((one) => one.origin === "prose" && !free.includes(one))
      : [];
  const claims = [
    bestClaim(free, language, topic, bonus),
    bestClaim(ownItems.slice(0, 4), language, topic, (one) => bonus(one) - (one.sentence === ownItems[0] ? 3.5 : 5)),
  ];
  if (idea.firstClause && uses[0])
    claims.push({ text: idea.firstClause, sentence: uses[0], score: 5.5, isWhole: false });

  if (heading && !taken.has(heading)) {
    const whole = headingWords(heading);
    const element = elementOfHeading(whole, story.arc);
    const [, before, after] = /^([^:：]{2,34})[:：]\s*(.+)$/.exec(whole) ?? [];
    const text =
      before && after && (element || (isClause(after, language) && wordCount(after) >= 5)) ? asTitle(after) : whole;
    const says =
      wordCount(text) >= 4 &&
      !/(?:方案|实践|收获|策略|背景|介绍|架构|过程|计划)$/.test(text) &&
      isClause(text, language) &&
      !/^(?:how|why|what|where|who|wie|warum|was|wo|the \w+ (?:we|they|you|that|who)) /i.test(text);
    const score =
      (says ? 7.5 : wordCount(text) >= 5 ? (/[“„"]/.test(text) ? 7 : 4.6) : wordCount(text) === 4 ? 3.2 : 1) -
      (idea.isWholeChapter || says ? 0 : 1) -
      Math.max(0, displayLength(text) - 70) / 10;
    if (text && !(element?.isJargon && text === whole)) claims.push({ text, sentence: heading, score, isWhole: true });
  }
  const chosen = best(
    claims.filter((claim) => !!claim),
    (claim) => claim.score,
  );
  const fallback =
    material.type === "stats"
      ? phrasesIn(language).keyFigures
      : material.type === "chart"
        ? (material.caption ?? material.series[0]?.name)
        : undefined;
  const sentence = uses[0] ?? (material.type === "diagram" ? heading : undefined);
  if (chosen && (chosen.score > 1 || !fallback)) return chosen;
  const last =
    fallback ??
    (material.type === "prose"
      ? undefined
      : story.title && lineage.map((one) => one.heading && headingWords(one.heading)).find(Boolean));
  return last && sentence ? { text: last, sentence, score: 1, isWhole: false } : undefined;
}

/** Sentences that read on from the headline: an unbroken run, never one that leans on words left out. */
function bodyFor(
  { material, uses, about }: Idea,
  claim: Claim | undefined,
  free: Sentence[],
  shown: Set<Sentence>,
): Sentence[] {
  const words = BODY_WORDS[material.type];
  if (!words) return [];
  const runs: Sentence[][] = [[]];
  for (const sentence of about) {
    const isHeadline = sentence === claim?.sentence;
    const isFree = free.includes(sentence) && !shown.has(sentence) && !isHeadline && isQuotable(sentence);
    const follows = runs.at(-1)?.length || about[about.indexOf(sentence) - 1] === claim?.sentence;
    if (isFree && (follows || !leansBack(sentence.text))) runs.at(-1)?.push(sentence);
    else runs.push([]);
  }
  const after = claim && about[about.indexOf(claim.sentence) + 1];
  // Under a headline from the middle of a text, earlier sentences would read as if they came after it.
  const place = claim ? about.indexOf(claim.sentence) : -1;
  const leadsUp = (run: Sentence[]): boolean =>
    run.at(-1) === about[place - 1] && run[0] === about.find((one) => one.group === claim?.sentence.group);
  const ordered =
    material.type === "prose" ? runs.filter((run) => run[0] && (about.indexOf(run[0]) > place || leadsUp(run))) : runs;
  const anchored =
    material.type === "stat"
      ? runs.map((run) => run.slice(Math.max(0, run.findIndex((one) => uses.includes(one)) - 1)))
      : ordered;
  const value = (run: Sentence[]): number =>
    Math.min(45, wordCount(run.map((one) => one.text).join(" "))) +
    (run[0] === after ? 25 : 0) +
    (run.some((one) => uses.includes(one)) ? 100 : 0);
  return (
    best(
      anchored.map((run) => opening(run, words)).filter((run) => run.length),
      value,
    ) ?? []
  );
}

/** The arc's element, else the nearest short heading, else the role. */
function labelFor(
  idea: Idea,
  story: Story,
  lineage: Chapter[],
  headline: string | undefined,
): Pick<Written, "label" | "role"> {
  const phrases = phrasesIn(story.language);
  const headings = lineage.flatMap(({ heading }) => (heading ? [headingWords(heading)] : []));
  const element = headings.map((heading) => elementOfHeading(heading, story.arc)).find(Boolean);
  if (element) return { label: element.isJargon ? phrases[element.role] : element.name, role: element.role };
  const role = headings.map(roleOfHeading).find(Boolean);
  const repeats = (words: string): boolean =>
    bareWords(words) === bareWords(headline ?? "") ||
    (headings.includes(headline ?? "") && !!headline?.startsWith(words));
  const short = headings
    .map((heading) => heading.split(displayLength(heading) > 34 ? /[:：]| [–—-] / : /[:：]/)[0] ?? "")
    .find((words) => displayLength(words) <= 34 && !/[?？!！]$/.test(words) && !repeats(words));
  const isFigures = idea.material.type === "stats" && headline !== phrases.keyFigures;
  return {
    label:
      short ??
      (role && (!headline || wordCount(headline) > 2) ? phrases[role] : isFigures ? phrases.keyFigures : undefined),
    role,
  };
}
