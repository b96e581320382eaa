// A Big Block from a value model or a table. Nothing is ranked here: the scores are the source's.
import { InputError } from "../../base/finding.ts";
import { groupBy } from "../../base/lists.ts";
import { totalsOf } from "../../blocks/big-block/content.ts";
import { filled, sheetWordsIn } from "../../blocks/big-block/words.ts";
import type { DraftedBrief } from "../../brief/write-brief.ts";
import type { Portfolio, Prerequisite, Solution } from "../../story/portfolio/portfolio.ts";
import { readPortfolio } from "../../story/portfolio/read-portfolio.ts";
import { starsOf, TIERS, tierOf, WAVE_MONTHS, waveOf } from "../../story/portfolio/scoring.ts";
import { tablesOf } from "../../story/portfolio/solution-table.ts";
import type { Story } from "../../story/story.ts";
import { escapeMarkup } from "../../text/runs.ts";
import type { DraftOptions } from "../kind.ts";
import { bigBlockFormat } from "./schema.ts";

type Units = DraftedBrief["units"];

const [ENGLISH, GERMAN] = [sheetWordsIn("en"), sheetWordsIn("de")];

const oneLine = (text: string): string => text.replace(/\s+/g, " ");
const asText = (text: string | undefined): string | undefined => text && escapeMarkup(oneLine(text));

export function draftBigBlock(story: Story, options: DraftOptions): DraftedBrief {
  const portfolio = readPortfolio(story, options.scoreScale);
  if (!portfolio) throw refusal(story);
  story.findings.push(...portfolio.findings);
  const solutions = portfolio.solutions.toSorted((a, b) => (b.score ?? 0) - (a.score ?? 0));
  const language = options.front.language ?? story.language;
  const { ranked, average, gaps } = totalsOf(
    solutions.map(({ score, status }) => ({ score, isGap: status === "gap" })),
  );
  const title = options.front.title ?? asText(story.title);
  const { type, version } = bigBlockFormat;
  return {
    front: {
      ...{ type, version, ...options.front, language, title },
      customer: options.front.customer ?? asText(story.meta.customer),
      provider: options.front.provider ?? asText(story.meta.provider),
      canvas_size: options.front.canvas_size ?? "A1",
      scoring: {
        source_scale: portfolio.scale?.join("-"),
        ...{ solutions_ranked: ranked, avg_ranking: average },
        portfolio_gaps: solutions.some(({ status }) => status) ? gaps : undefined,
      },
    },
    title: `Big Block Brief: ${oneLine(title ?? sheetWordsIn(language).title)}`,
    units: [
      ...tiers(solutions, portfolio, language),
      ...prerequisites(solutions, portfolio),
      ...connections(solutions),
      ...roadmap(solutions, language),
    ],
  };
}

function refusal(story: Story): InputError {
  const [[head = []] = []] = tablesOf(story);
  const skill = "Or ask your agent for story-to-big-block, which proposes scores for you to agree to.";
  if (!head.length)
    return new InputError(
      "A Big Block cannot be drafted from prose: there are no solutions with scores here, and none are made up.",
      `Give a tips-value-model.json, or a table with the columns Name and Score. ${skill}`,
      story.path,
    );
  return new InputError(
    `A Big Block cannot be drafted: no table has rows with both a name and a score. The first has the columns ${head.map(({ text }) => text).join(", ")}.`,
    `Call one column Name (or Lösung) and one Score (or Bewertung), where the highest score is the best. ${skill}`,
    story.path,
    head[0]?.line,
  );
}

const waveFor = ({ wave, score, factor }: Solution): number | undefined =>
  wave ?? (score === undefined ? undefined : waveOf(score, factor));

function tiers(solutions: Solution[], { changes, foundations }: Portfolio, language: string): Units {
  const blocks = (prefix: string | number, own: Solution[]): Units =>
    own.map((solution, index) => {
      const { id, name, score, status, paths } = solution;
      const needed = (all: Prerequisite[], key: "id" | "name"): string[] | undefined =>
        all.length ? all.filter((one) => one.solutions.includes(id)).map((one) => oneLine(one[key])) : undefined;
      const data = {
        ...{ block_id: id, name: asText(name), name_short: asText(solution.shortName) },
        ...{ br_score: score, br_stars: score && starsOf(score), category: asText(solution.category) },
        ...{ portfolio_ref: status && (asText(solution.product) ?? null), portfolio_status: status },
        foundation_factor: solution.factor,
        paths: paths.length
          ? paths.map((path) => ({ path_id: path.id, path_name: asText(path.name), path_score: path.score }))
          : undefined,
        ...{ wave: waveFor(solution), spis: needed(changes, "id"), foundations: needed(foundations, "name") },
      };
      return { heading: `Block ${prefix}.${index + 1}: ${oneLine(name)}`, depth: 3, data };
    });
  const unranked = solutions.filter(({ score }) => score === undefined);
  return [
    ...TIERS.flatMap((tier): Units => {
      const own = solutions.filter(({ score }) => score !== undefined && tierOf(score) === tier);
      const data = {
        ...{ tier_id: tier, tier_label: ENGLISH.tiers[tier - 1] },
        ...{ tier_label_de: language === "de" ? GERMAN.tiers[tier - 1] : undefined, solution_count: own.length },
      };
      return [{ heading: `Tier ${tier}: ${ENGLISH.tiers[tier - 1]}`, data }, ...blocks(tier, own)];
    }),
    ...(unranked.length ? [{ heading: "Unranked", data: {} }, ...blocks("U", unranked)] : []),
  ];
}

function prerequisites(solutions: Solution[], { changes, foundations }: Portfolio): Units {
  const place = (one: Prerequisite): number => solutions.findIndex(({ id }) => one.solutions.includes(id)) >>> 0;
  const section = (heading: string, data: Record<string, number>, units: Units): Units =>
    units.length ? [{ heading, data }, ...units.map((unit) => ({ ...unit, depth: 3 }))] : [];
  return [
    ...section(
      "Process Changes (SPIs)",
      { spi_count: changes.length },
      changes
        .toSorted((a, b) => place(a) - place(b))
        .map(({ id, name, solutions: linked, description }, index) => ({
          heading: `SPI-${String(index + 1).padStart(3, "0")}: ${oneLine(name)}`,
          data: { spi_id: id, name: asText(name), linked_solutions: linked, description: asText(description) },
        })),
    ),
    ...section(
      "Foundation Requirements",
      { foundation_count: foundations.length },
      foundations
        .toSorted((a, b) => b.solutions.length - a.solutions.length)
        .map(({ id, name, solutions: dependent }, index) => ({
          heading: `Foundation ${index + 1}: ${oneLine(name)}`,
          data: { foundation_id: id, name: asText(name), dependent_solutions: dependent },
        })),
    ),
  ];
}

function connections(solutions: Solution[]): Units {
  const mentions = solutions.flatMap(({ id, paths }) => paths.map((path) => ({ ...path, solution: id })));
  const shared = [...groupBy(mentions, ({ id }) => id)]
    .filter(([, alike]) => alike.length > 1)
    .map(([id, alike]) => ({
      path_id: id,
      path_name: asText(alike[0]?.name),
      blocks: alike.map(({ solution }) => solution),
    }));
  return shared.length ? [{ heading: "Path Connections", data: { connections: shared } }] : [];
}

function roadmap(solutions: Solution[], language: string): Units {
  const used = solutions.flatMap((solution) => waveFor(solution) ?? []);
  // Waves of the source's own have months that we do not know.
  const isOwn = used.some((wave) => wave > WAVE_MONTHS.length);
  const waves = [...new Set([...(isOwn ? [] : [1, 2, 3]), ...used])]
    .sort((a, b) => a - b)
    .map((wave) => ({
      wave,
      ...(!isOwn && {
        label: ENGLISH.waves[wave - 1],
        label_de: language === "de" ? GERMAN.waves[wave - 1] : undefined,
        timeline: filled(sheetWordsIn(language).months, WAVE_MONTHS[wave - 1]?.join("–") ?? ""),
      }),
      blocks: solutions.filter((solution) => waveFor(solution) === wave).map(({ id }) => id),
    }));
  return used.length ? [{ heading: "Implementation Roadmap", data: { waves } }] : [];
}
