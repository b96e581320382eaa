import { distance } from "fastest-levenshtein";
import type { Position } from "../../base/finding.ts";
import { best, once, uniqueBy } from "../../base/lists.ts";
import { splitLines } from "../../base/read-text.ts";
import { Memory } from "../../base/remember.ts";
import { type Brief, type Unit, type Value, valueAt } from "../../brief/brief.ts";
import { readFigures } from "../../figures/read-figures.ts";
import { bigBlockFormat } from "../../kinds/big-block/schema.ts";
import { reportFormat } from "../../kinds/report/schema.ts";
import type { Passage } from "../../scene/design.ts";
import type { Story } from "../../story/story.ts";
import { canonicalUrl, urlsIn } from "../../text/links.ts";
import { parseRuns, textOf } from "../../text/runs.ts";
import { quotationSpans, unquote } from "../../text/sentences.ts";
import { bareWords, shorten, wordCount } from "../../text/words.ts";
import { type Claim, claimsOf } from "./claims.ts";
import { checkDerivations } from "./derived.ts";
import { claimsOfPassage, isLegend, isOccasion, placeIn, standingAlone } from "./drawn.ts";
import { type Evidence, givenByUser, type Tracing, type Verdict } from "./evidence.ts";
import { Facts } from "./facts.ts";
import { LabelTracer } from "./labels.ts";
import { compareFigures, traceNumber } from "./numbers.ts";
import { QuoteFinder } from "./quotes.ts";
import { traceSolutions } from "./solutions.ts";

/** Fewer words in quotation marks are a term or a title, not something that someone said. */
const QUOTATION_WORDS = 4;

/** Looks up every number, quotation and link of a brief in one story. */
export class Tracer {
  readonly facts: Facts;
  private readonly verdicts = new Memory<Verdict>(1000, true);
  private finder?: QuoteFinder;
  private labelTracer?: LabelTracer;

  constructor(private readonly story: Story) {
    this.facts = new Facts(story);
  }

  get labels(): LabelTracer {
    this.labelTracer ??= new LabelTracer(this.story, this.facts);
    return this.labelTracer;
  }

  /** The words of a brief's fields. They are known before it is laid out. */
  trace(brief: Brief): Tracing {
    const { story } = this;
    const tracing: Tracing = { evidence: [], problems: [] };
    const judge = this.judgeOf(brief);
    const lines = once(() => splitLines(brief.file.text));
    for (const { at, verdict } of judge.derivations)
      if (verdict.problem) tracing.problems.push({ ...verdict.problem, at });
    for (const unit of brief.units) {
      for (const claim of claimsOf(unit, brief))
        record(tracing, "number", claim.figure.text, placeOf(claim, lines), judge.number(claim));
      for (const at of unit.values.filter(
        (value) => (value.kind === "text" || value.kind === "spoken") && !value.isPlaced,
      )) {
        const runs = parseRuns(at.written.replace(/\s+/g, " "));
        const text = textOf(runs.filter((run) => !run.code));
        for (const words of at.kind === "spoken" ? [] : at.key === "quote" ? [unquote(text)] : quotationsIn(text))
          record(tracing, "quotation", words, at, judge.quotation(words, speakerOf(unit, at, brief, story)));
        for (const url of new Set(runs.flatMap((run) => (run.href ? [run.href] : urlsIn(run.text)))))
          record(tracing, "link", url, at, judge.link(url));
      }
    }
    if (brief.format === bigBlockFormat) traceSolutions(brief, story, tracing);
    return tracing;
  }

  /** Adds all else that is drawn. */
  traceDrawn(brief: Brief, passages: Passage[], tracing: Tracing): void {
    if (!passages.length) return;
    const judge = this.judgeOf(brief);
    const addresses = [brief.front, ...brief.units].flatMap(({ values }) =>
      values.filter(({ key }) => /url$/.test(key)),
    );
    const isContact = (url: string): boolean =>
      /^(?:mailto|tel):/.test(url) || addresses.some(({ written }) => canonicalUrl(written) === canonicalUrl(url));
    for (const passage of passages) {
      const { text, form, label = "", column = "" } = passage;
      const claims = claimsOfPassage(passage, brief);
      for (const claim of claims) {
        if (isLegend(claim, passage, this.facts)) continue;
        const verdict = judge.number(claim);
        const isPaired =
          label && form !== "prose" && claims.length === 1 && verdict?.source && brief.language === this.story.language;
        const labels = { category: label, series: column, caption: "", value: 0, line: verdict?.source?.line ?? 0 };
        const objection = isPaired
          ? this.labels.objection(claim, { ...labels, isShared: passage.isShared })
          : undefined;
        const problem =
          objection?.hasRival &&
          ({ rule: "figure-mislabelled", message: objection.message, fix: objection.fix } as const);
        if (verdict?.status === "untraced" && isOccasion(claim, passage)) continue;
        record(
          tracing,
          "number",
          claim.figure.text,
          claim.at,
          problem ? { ...verdict, status: "untraced", problem } : verdict,
        );
      }
      const marked = quotationsIn(text);
      for (const words of form === "quotation" && !quotationSpans(text).length ? [unquote(text.trim())] : marked)
        record(tracing, "quotation", words, placeIn(passage, words), judge.quotation(words));
      const links = [...passage.links, ...urlsIn(text).map((href) => ({ href, at: placeIn(passage, href) }))];
      for (const { href, at } of uniqueBy(links, (link) => canonicalUrl(link.href)))
        if (!isContact(href)) record(tracing, "link", href, at, judge.link(href));
    }
  }

  private judgeOf(brief: Brief): Judge {
    const { story, facts } = this;
    const given = brief.front.data.given ?? [];
    const givenFigures = given.flatMap((words) => readFigures(words, brief.language));
    const derivations = checkDerivations(brief, facts, givenFigures);
    return {
      derivations,
      number: (claim) => {
        const derivation = derivations.find(
          ({ figure }) =>
            figure &&
            compareFigures(
              { ...claim, namedUnits: [figure.unit ?? ""] },
              { ...figure, unit: figure.unit ?? claim.figure.unit },
            ),
        );
        if (derivation?.verdict.status === "derived") return derivation.verdict;
        // A report's charts have a stricter rule of their own for their words.
        const comparesWords =
          brief.language === story.language && !(brief.format === reportFormat && claim.at.kind === "number");
        const verdict = this.verdicts.get(
          () => keyOf(claim, comparesWords),
          () => traceNumber(claim, facts, comparesWords),
        );
        if (!verdict.problem) return verdict;
        if (derivation) return { status: "untraced" };
        if (givenFigures.some((figure) => compareFigures(claim, figure))) return givenByUser(claim.figure.text);
        return claim.mayCountItems ? undefined : verdict;
      },
      quotation: (words, speaker) => {
        this.finder ??= new QuoteFinder(story);
        const verdict = this.finder.trace(words, brief.language, speaker);
        const isGiven = verdict.problem && given.some((one) => bareWords(one).includes(bareWords(words)));
        return isGiven ? givenByUser("This quotation") : verdict;
      },
      link: (url) => (url.startsWith("#") ? undefined : traceLink(url, story, given)),
    };
  }
}

/** The verdicts on one brief's claims. There is none on what turns out to be no claim. */
interface Judge {
  derivations: ReturnType<typeof checkDerivations>;
  number(claim: Claim): Verdict | undefined;
  quotation(words: string, speaker?: string): Verdict;
  link(url: string): Verdict | undefined;
}

function record(
  tracing: Tracing,
  type: Evidence["type"],
  claim: string,
  at: Position,
  verdict: Verdict | undefined,
): void {
  if (!verdict) return;
  const { status, source, problem } = verdict;
  tracing.evidence.push({ type, claim, line: at.line, column: at.column, status, source });
  if (problem) tracing.problems.push({ ...problem, at });
}

/** In a value of several lines, the line that has the figure. */
function placeOf({ at, figure }: Claim, all: () => string[]): Position {
  const lines = at.endLine > at.line ? all().slice(at.line - 1, at.endLine) : [];
  const index = lines.findIndex((line) => standingAlone(figure.text).test(line));
  return index > 0
    ? { line: at.line + index, column: 1 + (lines[index] ?? "").search(standingAlone(figure.text)) }
    : at;
}

const tracers = new WeakMap<Story, Tracer>();

export function tracerOf(story: Story): Tracer {
  const tracer = tracers.get(story) ?? new Tracer(story);
  tracers.set(story, tracer);
  return tracer;
}

/** All of a claim but its place. */
const keyOf = ({ at: { key, kind, written }, near, words, context, ...rest }: Claim, comparesWords: boolean): string =>
  JSON.stringify([key, kind, written, [...near], [...words], [...context()], rest, comparesWords]);

function quotationsIn(text: string): string[] {
  return quotationSpans(text)
    .map(([start, end]) => text.slice(start + 1, end - 1))
    .filter((words) => wordCount(words) >= QUOTATION_WORDS);
}

function speakerOf(unit: Unit, at: Value, brief: Brief, story: Story): string | undefined {
  const name =
    at.key === "quote" && brief.language === story.language ? valueAt(unit, "author_name")?.written : undefined;
  return brief.front.data.given?.some((words) => name && words.includes(name)) ? undefined : name;
}

function traceLink(url: string, story: Story, given: string[]): Verdict {
  const wanted = canonicalUrl(url);
  const link = story.links.find((one) =>
    [one.url, one.url.replace(/#.*/, "")].some((form) => canonicalUrl(form) === wanted),
  );
  if (link) {
    const sentence = story.sentences.find(
      (one) => one.runs.some((run) => run.href === link.url) || one.text.includes(link.url),
    );
    return { status: "traced", source: { line: link.line, sentence: shorten(sentence?.text ?? link.url, 400) } };
  }
  if (given.some((words) => words.includes(url.replace(/^(?:mailto|tel):/, "")))) return givenByUser(url);
  const near = best(story.links, (one) => -distance(one.url.slice(0, 300), url.slice(0, 300)));
  const fix = `${near ? `The nearest is ${near.url}, in line ${near.line}. ` : ""}Copy an address from the story, or list the user's own under \`given\`.`;
  return {
    status: "untraced",
    problem: { rule: "link-untraced", message: `The story has no link to ${shorten(url, 100)}.`, fix },
  };
}
