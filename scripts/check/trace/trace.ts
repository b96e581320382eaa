import { distance } from "fastest-levenshtein";
import { best } from "../../base/lists.ts";
import { Memory } from "../../base/remember.ts";
import { type Brief, type Unit, type Value, valueAt } from "../../brief/brief.ts";
import { readFigures } from "../../figures/read-figures.ts";
import { bigBlockFormat } from "../../kinds/big-block/schema.ts";
import { reportFormat } from "../../kinds/report/schema.ts";
import type { Story } from "../../story/story.ts";
import { canonicalUrl, urlsIn } from "../../text/links.ts";
import { parseRuns, textOf } from "../../text/runs.ts";
import { quotationSpans, unquote } from "../../text/sentences.ts";
import { bareWords, shorten, wordCount } from "../../text/words.ts";
import { type Claim, claimsOf } from "./claims.ts";
import { checkDerivations } from "./derived.ts";
import { type Evidence, givenByUser, type Tracing, type Verdict } from "./evidence.ts";
import { Facts } from "./facts.ts";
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

  constructor(private readonly story: Story) {
    this.facts = new Facts(story);
  }

  trace(brief: Brief): Tracing {
    const { story, facts } = this;
    const tracing: Tracing = { evidence: [], problems: [] };
    const record = (type: Evidence["type"], claim: string, at: Value, { status, source, problem }: Verdict): void => {
      tracing.evidence.push({ type, claim, line: at.line, column: at.column, status, source });
      if (problem) tracing.problems.push({ ...problem, at });
    };
    const given = brief.front.data.given ?? [];
    const givenFigures = given.flatMap((words) => readFigures(words, brief.language));
    const derivations = checkDerivations(brief, facts, givenFigures);
    for (const { at, verdict } of derivations) if (verdict.problem) tracing.problems.push({ ...verdict.problem, at });

    const numberVerdict = (claim: Claim): Verdict | undefined => {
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
    };

    for (const unit of brief.units) {
      for (const claim of claimsOf(unit, brief)) {
        const verdict = numberVerdict(claim);
        if (verdict) record("number", claim.figure.text, claim.at, verdict);
      }
      for (const at of unit.values.filter((value) => value.kind === "text" || value.kind === "spoken")) {
        const runs = parseRuns(at.written.replace(/\s+/g, " "));
        for (const words of quotationsIn(at, textOf(runs.filter((run) => !run.code)))) {
          this.finder ??= new QuoteFinder(story);
          const verdict = this.finder.trace(words, brief.language, speakerOf(unit, at, brief, story));
          const isGiven = verdict.problem && given.some((one) => bareWords(one).includes(bareWords(words)));
          record("quotation", words, at, isGiven ? givenByUser("This quotation") : verdict);
        }
        for (const url of new Set(runs.flatMap((run) => (run.href ? [run.href] : urlsIn(run.text))))) {
          if (!url.startsWith("#")) record("link", url, at, traceLink(url, story, given));
        }
      }
    }
    if (brief.format === bigBlockFormat) traceSolutions(brief, story, tracing);
    return tracing;
  }
}

const tracers = new WeakMap<Story, Tracer>();

export function tracerOf(story: Story): Tracer {
  const tracer = tracers.get(story) ?? new Tracer(story);
  tracers.set(story, tracer);
  return tracer;
}

/** All of a claim but its place. */
const keyOf = ({ at: { key, kind, written }, near, words, ...rest }: Claim, comparesWords: boolean): string =>
  JSON.stringify([key, kind, written, [...near], [...words], rest, comparesWords]);

function quotationsIn(at: Value, text: string): string[] {
  if (at.kind === "spoken") return [];
  if (at.key === "quote") return [unquote(text)];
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
