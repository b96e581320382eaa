// Proves a Big Block against its source: the same solutions, with the same scores, gaps and links.
import type { Position } from "../../base/finding.ts";
import { isPresent } from "../../base/lists.ts";
import type { Enabler, SolutionBlock, SolutionMap } from "../../blocks/big-block/content.ts";
import { type Brief, positionOf, type Unit } from "../../brief/brief.ts";
import { readFigures } from "../../figures/read-figures.ts";
import type { SheetFields, SheetUnits } from "../../kinds/big-block/schema.ts";
import { solutionMapOf } from "../../kinds/big-block/solution-map.ts";
import { isSameId, unitsOf } from "../../kinds/big-block/units.ts";
import type { Entry, Portfolio, Prerequisite, Solution } from "../../story/portfolio/portfolio.ts";
import { readPortfolio } from "../../story/portfolio/read-portfolio.ts";
import { onFivePoints, type Scale, scaleIn, tierOf, waveOf } from "../../story/portfolio/scoring.ts";
import type { Story } from "../../story/story.ts";
import { plainText } from "../../text/runs.ts";
import { bareWords } from "../../text/words.ts";
import { givenByUser, type TraceRule, type Tracing } from "./evidence.ts";

type BlockUnit = Unit<SheetUnits["block"]>;

const bare = (written: string): string => bareWords(plainText(written));

const mentions = (text: string, names: (string | undefined)[]): boolean =>
  names.some((name) => name && bare(name) && ` ${bareWords(text)} `.includes(` ${bare(name)} `));

/** The name decides before the id does, so that a score cannot move to another name. */
const counterpart = <One extends Pick<Entry, "id" | "name">>(
  all: One[],
  id: string,
  name: string = "",
): One | undefined => {
  const same = all.find((one) => one.id === id && one.name === name);
  if (same) return same;
  const wanted = bare(name);
  const named = all.filter((one) => bareWords(one.name) === wanted);
  return (named.length ? named : all).find((one) => isSameId(one.id, id)) ?? named[0];
};

/** The same, or rounded to the decimals written without changing its tier. */
function agrees(written: number, stated: number): boolean {
  const decimals = String(written).split(".")[1]?.length ?? 0;
  const step = 10 ** -Math.max(1, decimals);
  return (
    Math.abs(written - stated) <= (decimals > 1 ? step * 0.99 : step / 2) + 1e-9 && tierOf(written) === tierOf(stated)
  );
}

export function traceSolutions(brief: Brief, story: Story, tracing: Tracing): void {
  const scale = scaleIn((brief.front.data as SheetFields).scoring?.source_scale ?? "");
  const portfolio = readPortfolio(story, scale);
  const tracer = new SolutionTracer(brief, story, tracing, scale);
  if (portfolio) tracer.against(portfolio);
  else for (const unit of unitsOf(brief, "block")) tracer.inProse(unit);
}

class SolutionTracer {
  private readonly map: SolutionMap;
  private readonly given: string[];

  constructor(
    private readonly brief: Brief,
    private readonly story: Story,
    private readonly tracing: Tracing,
    private readonly scale: Scale | undefined,
  ) {
    this.map = solutionMapOf(brief);
    this.given = brief.front.data.given ?? [];
  }

  against(portfolio: Portfolio): void {
    const units = unitsOf(this.brief, "block");
    const sources = new Map<SolutionBlock, Solution>();
    for (const unit of units) {
      const { block_id: id, name } = unit.data;
      const [block, source] = [
        this.map.blocks.find((one) => one.id === id),
        counterpart(portfolio.solutions, id, name),
      ];
      if (block && source && ![...sources.values()].includes(source)) {
        sources.set(block, source);
        this.compare(unit, block, source);
      } else if (this.isGiven(name, id)) this.inProse(unit);
      else
        this.invented(positionOf(unit, "name"), `"${name}" is ${source ? "here twice" : "no solution of the source"}.`);
    }
    // One that could not be read may be the very one that seems to be missing.
    const isWhole = this.brief.units.length >= this.brief.headings.length;
    if (isWhole) this.missing(portfolio.solutions, [...sources.values()], "solution");
    const lists = [
      ["process change", this.map.changes, portfolio.changes],
      ["foundation", this.map.foundations, portfolio.foundations],
    ] as const;
    for (const [noun, drawn, stated] of lists) {
      const found = unitsOf(this.brief, noun).map((unit, index) =>
        this.prerequisite(unit, drawn[index] as Enabler, stated, sources),
      );
      if (isWhole)
        this.missing(
          stated.filter(({ solutions }) => solutions.length),
          found,
          noun,
        );
    }
  }

  /** A score stands in a sentence that names its solution, or the user has agreed to it. */
  inProse(unit: BlockUnit): void {
    const { br_score: score, name, name_short: short, name_de: german } = unit.data;
    if (score === undefined) return;
    const isIt = (value: number): boolean => agrees(score, onFivePoints(value, this.scale));
    const sentence = this.story.sentences.find(
      ({ text, labels, figures }) =>
        figures.some(({ value, unit: measure }) => !measure && isIt(value)) &&
        mentions(`${text} ${labels ?? ""}`, [name, short, german]),
    );
    if (sentence) this.borneOut(unit, score, sentence.line, sentence.text);
    else this.unproven(unit, `The story gives "${name}" no score of ${score}.`, "");
  }

  private compare(unit: BlockUnit, block: SolutionBlock, source: Solution): void {
    const { name, br_score: score, foundation_factor: factor, paths = [] } = unit.data;
    const there = `line ${source.line} of the source`;
    if (score !== undefined && source.score !== undefined && agrees(score, source.score))
      this.borneOut(unit, score, source.scoreLine ?? source.line, `${source.name}: ${source.score}`);
    else if (score !== source.score)
      this.unproven(
        unit,
        `"${name}" has ${score ?? "no score"} here, and ${source.score ?? "none"} in ${there}.`,
        source.score ? `Write ${source.score}. ` : "Remove it. ",
      );
    const differs = (at: Position, here: string, instead: string): void => {
      if (!this.isGiven(name, block.id)) this.invented(at, `"${name}" ${here} here, but ${instead} in ${there}.`);
    };
    if ((factor ?? source.factor ?? 1) !== (source.factor ?? 1))
      differs(positionOf(unit, "foundation_factor"), `has the factor ${factor}`, String(source.factor ?? "none"));
    if (block.isGap !== (source.status === "gap"))
      differs(
        positionOf(unit, "portfolio_status"),
        block.isGap ? "is a portfolio gap" : "is no gap",
        block.isGap ? "is none" : "is one",
      );
    else if (
      block.product &&
      !(source.product && mentions(block.product.text, [source.product])) &&
      !mentions(this.story.body, [block.product.text])
    )
      differs(positionOf(unit, "portfolio_ref"), `has the product ${block.product.text}`, source.product ?? "none");
    const own = block.paths.map((path) => counterpart(source.paths, path.id, path.name.text));
    for (const path of block.paths.filter((_, index) => !own[index]))
      differs(positionOf(unit, "paths"), `is on the path ${path.id}`, "is not");
    for (const path of source.paths.filter((one) => !own.includes(one)))
      differs(positionOf(unit, "paths"), `is not on the path ${path.id}`, "is");
    for (const [index, { path_id: id, path_name: pathName, path_score: written }] of paths.entries()) {
      const stated = counterpart(source.paths, id, pathName);
      if (stated && written !== undefined && !(stated.score !== undefined && agrees(written, stated.score)))
        differs(
          positionOf(unit, "paths", index, "path_score"),
          `has ${written} for ${id}`,
          String(stated.score ?? "no score"),
        );
    }
    const wave = source.wave ?? (score === undefined ? block.wave : waveOf(score, source.factor));
    if (block.wave !== wave && !this.isGiven(name, block.id))
      this.report(
        "wave-differs",
        positionOf(unit, "wave"),
        `"${name}" is in wave ${block.wave}; ${source.wave ? there : "its score and foundation factor"} would put it in wave ${wave}.`,
        `Write ${wave}, or list the user's decision under \`given\`: "${name}: wave ${block.wave}".`,
      );
  }

  private prerequisite(
    unit: Unit<SheetUnits["process change" | "foundation"]>,
    { id, blocks }: Enabler,
    stated: Prerequisite[],
    sources: Map<SolutionBlock, Solution>,
  ): Prerequisite | undefined {
    const { name } = unit.data;
    const source =
      counterpart(stated, id, name) ?? stated.find((one) => mentions(name, [one.name]) || mentions(one.name, [name]));
    if (this.isGiven(name, id)) return source;
    const at = positionOf(unit, "name");
    // A table's own prose may name what its columns do not.
    if (!source && !mentions(this.story.body, [name])) this.invented(at, `The source has no ${unit.name} "${name}".`);
    for (const [block, solution] of source ? sources : []) {
      const isLinked = blocks.includes(block);
      if (isLinked !== source?.solutions.includes(solution.id))
        this.invented(
          at,
          `"${name}" is ${isLinked ? "" : "not "}linked to ${block.id} here, unlike in line ${source?.line} of the source.`,
        );
    }
    return source;
  }

  private missing(stated: Entry[], found: (Entry | undefined)[], noun: string): void {
    const { front } = this.brief;
    for (const { id, name, line } of stated.filter((one) => !found.includes(one))) {
      if (mentions(front.data.transformation_notes ?? "", [name, id])) continue;
      const fix = `Add it${noun === "solution" ? ", under Unranked if it has no score" : ""}, or name it in transformation_notes as left out.`;
      this.report(
        "entry-missing",
        positionOf(front, "source_path"),
        `The ${noun} "${name}" of the source's line ${line} is not here.`,
        fix,
      );
    }
  }

  private isGiven(...names: string[]): boolean {
    return this.given.some((words) => mentions(words, names));
  }

  private borneOut(unit: BlockUnit, score: number, line: number, sentence: string): void {
    const { line: own, column } = positionOf(unit, "br_score");
    this.tracing.evidence.push({
      type: "number",
      claim: String(score),
      line: own,
      column,
      status: this.scale ? "derived" : "traced",
      source: { line, sentence },
    });
  }

  private unproven(unit: BlockUnit, message: string, remedy: string): void {
    const { name, name_short: short, block_id: id, br_score: score } = unit.data;
    const at = positionOf(unit, "br_score");
    const isGiven = this.given.some(
      (words) =>
        mentions(words, [name, short, id].filter(isPresent)) &&
        [this.brief.language, "en"].some((language) =>
          readFigures(words, language).some(({ value }) => value === score),
        ),
    );
    const { line, column } = at;
    this.tracing.evidence.push({
      type: "number",
      claim: String(score ?? "no score"),
      line,
      column,
      status: isGiven ? "given" : "untraced",
    });
    const problem = isGiven
      ? givenByUser(`The score ${score} of "${name}"`).problem
      : {
          rule: "score-untraced" as const,
          message,
          fix: `${remedy}If the user has agreed to this score, list it under \`given\` as "${name}: ${score ?? "…"}".`,
        };
    if (problem) this.tracing.problems.push({ ...problem, at });
  }

  private invented(at: Position, message: string): void {
    this.report(
      "entry-untraced",
      at,
      message,
      "Follow the source. A change that the user asked for goes under `given`, with its name.",
    );
  }

  private report(rule: TraceRule, at: Position, message: string, fix: string): void {
    this.tracing.problems.push({ rule, at, message, fix });
  }
}
