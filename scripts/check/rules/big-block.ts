// The rules about Big Blocks.
import { groupBy } from "../../base/lists.ts";
import { nearest } from "../../base/suggest.ts";
import { totalsOf } from "../../blocks/big-block/content.ts";
import { type Brief, type Path, type Problem, positionOf, type Unit, type Value, valueAt } from "../../brief/brief.ts";
import { foundationNamed, isGap, isSameId, unitsOf } from "../../kinds/big-block/units.ts";
import { starsOf, tierOf } from "../../story/portfolio/scoring.ts";
import { matchesIn, type Rule, rulesOf } from "../rule.ts";
import { traced } from "./integrity.ts";

const unit = (heading: string, ...fields: string[]): string =>
  `## ${heading}\n\`\`\`yaml\n${fields.join("\n")}\n\`\`\`\n`;
const block = (id: string, name: string, ...fields: string[]): string =>
  unit(`Block 1.1: ${name}`, `block_id: ${id}`, `name: ${name}`, ...fields);
const ferry = (...fields: string[]): string => block("ferry", "Electric ferry", ...fields);
const FERRY = ferry("br_score: 4.5");
const PIER = block("pier", "Longer pier", "br_score: 3");
const sheet = (units: string, front: string = ""): string =>
  `---\ntype: big-block-brief\nsource_path: solutions.csv\n${front}\n---\n${units}`;
const example = (fails: string, passes: string = FERRY + PIER): Rule["example"] => ({
  of: "file",
  fails: sheet(fails),
  passes: sheet(passes),
});
const change = (id: string): string =>
  unit("SPI-1: Train", "spi_id: train", "name: Train the crew", `linked_solutions: [${id}]`);
const crowded = (size: string): string =>
  sheet(
    FERRY +
      Array.from({ length: 14 }, (_, index) =>
        unit("SPI-1", `spi_id: s${index}`, "name: Train", `description: ${"The crew learns to charge it. ".repeat(9)}`),
      ).join(""),
    `canvas_size: ${size}`,
  );

const REFERENCES: Record<string, "block_id" | "spi_id"> = {
  linked_solutions: "block_id",
  dependent_solutions: "block_id",
  blocks: "block_id",
  spis: "spi_id",
};

const valuesAt = (brief: Brief, key: string): Value[] =>
  brief.units.flatMap(({ values }) => values.filter((value) => value.key === key));

/** A number that can be worked out, and is written otherwise. */
function* stale(brief: Brief, owner: Unit | undefined, path: Path, right: number | undefined): Generator<Problem> {
  const at = owner && valueAt(owner, ...path);
  if (!at || right === undefined) return;
  const decimals = /[.,](\d+)/.exec(at.written)?.[1]?.length ?? 2;
  if (Math.abs(Number(at.written.replace(",", ".")) - right) <= Math.max(0.0051, 0.51 * 10 ** -decimals)) return;
  const edits = [...matchesIn(brief, at, /\d+(?:[.,]\d+)?/g)]
    .slice(0, 1)
    .map((found) => ({ ...found, length: found.text.length, text: String(right) }));
  yield {
    at,
    message: `${at.key} says ${at.written}, but the blocks give ${right}, which is what is drawn.`,
    fix: `Write ${right}; \`check --fix\` does.`,
    edits,
  };
}

const rules: Rule[] = [
  ...rulesOf("schema", [
    {
      id: "id-duplicate",
      severity: "error",
      reason: "An id names one block, process change or foundation.",
      example: example(FERRY + block("ferry", "Longer pier", "br_score: 3")),
      *check({ brief }) {
        for (const key of ["block_id", "spi_id", "foundation_id"])
          for (const [first, ...others] of groupBy(valuesAt(brief, key), ({ written }) =>
            written.toLowerCase(),
          ).values())
            for (const at of others)
              yield {
                at,
                message: `The ${key} ${at.written} is taken by line ${first?.line}.`,
                fix: "Give each its own.",
              };
      },
    },
    {
      id: "id-unknown",
      severity: "error",
      reason: "Every id that is referred to is there.",
      example: example(FERRY + change("fery"), FERRY + change("ferry")),
      *check({ brief }) {
        // A unit that could not be read may be the very one that is meant.
        if (brief.problems.some(({ rule }) => /^(?:field-(?:missing|invalid)|yaml-syntax|unit-block)$/.test(rule)))
          return;
        for (const [key, target] of Object.entries(REFERENCES)) {
          const ids = valuesAt(brief, target).map(({ written }) => written);
          for (const at of valuesAt(brief, key).filter(({ written }) => !ids.some((id) => isSameId(id, written)))) {
            const [near] = nearest(at.written, ids);
            yield {
              at,
              message: `${key} names ${at.written}, but no ${target} is that.`,
              fix: `${near ? `Did you mean ${near}? ` : ""}Correct it, or remove it.`,
            };
          }
        }
      },
    },
    {
      id: "score-range",
      severity: "error",
      reason: "A score is from 1 to 5, a foundation factor from 0 to 1, and a wave a whole number.",
      example: example(ferry("br_score: 8")),
      *check({ brief }) {
        for (const [key, low, high] of [
          ["br_score", 1, 5],
          ["foundation_factor", 0, 1],
          ["wave", 1, 9],
        ] as const) {
          for (const at of valuesAt(brief, key)) {
            const value = Number(at.written.replace(",", "."));
            if (value >= low && value <= high && (key !== "wave" || Number.isInteger(value))) continue;
            const fix =
              key === "br_score"
                ? "Correct it. To convert another scale, draft again with --score-scale."
                : "Correct it.";
            yield { at, message: `${key} is ${at.written}, outside its scale of ${low} to ${high}.`, fix };
          }
        }
      },
    },
    {
      id: "total-stale",
      severity: "warning",
      reason: "Stars, counts and the average follow from the scores, and are drawn so. `--fix` sets them.",
      example: example(ferry("br_score: 4.5", "br_stars: 3"), ferry("br_score: 4.5", "br_stars: 5")),
      *check({ brief }) {
        const blocks = unitsOf(brief, "block");
        const scores = blocks.map(({ data }) => ({ score: data.br_score, isGap: isGap(data) }));
        const { ranked, average, gaps } = totalsOf(scores);
        const named = (name: string): Unit | undefined => brief.units.find((one) => one.name === name);
        for (const one of blocks)
          yield* stale(brief, one, ["br_stars"], one.data.br_score && starsOf(one.data.br_score));
        if (brief.units.length < brief.headings.length) return;
        for (const [key, right] of Object.entries({
          solutions_ranked: ranked,
          avg_ranking: average,
          portfolio_gaps: gaps,
        }))
          yield* stale(brief, brief.front, ["scoring", key], right);
        for (const one of unitsOf(brief, "tier"))
          yield* stale(
            brief,
            one,
            ["solution_count"],
            scores.filter(({ score }) => score && tierOf(score) === one.data.tier_id).length,
          );
        yield* stale(brief, named("process changes (spis)"), ["spi_count"], unitsOf(brief, "process change").length);
        yield* stale(
          brief,
          named("foundation requirements"),
          ["foundation_count"],
          unitsOf(brief, "foundation").length,
        );
      },
    },
    {
      id: "block-misplaced",
      severity: "warning",
      reason: "A block is drawn in the tier of its score and in its own `wave`, wherever else it is listed.",
      example: example(unit("Tier 2", "tier_id: 2") + FERRY, unit("Tier 1", "tier_id: 1") + FERRY),
      *check({ brief }) {
        const [roadmap] = unitsOf(brief, "implementation roadmap");
        for (const one of unitsOf(brief, "block")) {
          const { br_score: score, block_id: id, wave } = one.data;
          const tier = unitsOf(brief, "tier").findLast(({ line }) => line < one.line)?.data.tier_id;
          if (tier && score && score >= 1 && score <= 5 && tierOf(score) !== tier)
            yield {
              at: positionOf(one, "br_score"),
              message: `${score} is drawn in tier ${tierOf(score)}, not in tier ${tier}.`,
              fix: "Move the block there.",
            };
          const listed = roadmap?.data.waves?.find(
            (other) => other.wave !== wave && other.blocks?.some((name) => isSameId(name, id)),
          );
          if (wave && listed)
            yield {
              at: positionOf(one, "wave"),
              message: `${id} is drawn in wave ${wave}, though the roadmap lists it in wave ${listed.wave}.`,
              fix: "Make the two agree.",
            };
        }
      },
    },
    {
      id: "foundation-unknown",
      severity: "warning",
      reason: "A block names a foundation in whole or in part. One that is not listed is drawn by that name alone.",
      example: example(
        ferry("foundations: [Shore power]"),
        ferry("foundations: [Shore power]") +
          unit("Foundation 1", "foundation_id: f1", "name: Shore power at both piers"),
      ),
      *check({ brief }) {
        for (const at of valuesAt(brief, "foundations").filter(({ written }) => !foundationNamed(brief, written)))
          yield {
            at,
            message: `No foundation is called "${at.written}".`,
            fix: "Correct the name, or add a `### Foundation N` for it.",
          };
      },
    },
  ]),
  ...rulesOf("visual", [
    {
      id: "sheet-condensed",
      severity: "warning",
      reason: "Descriptions give way before a sheet fails to fit. PowerPoint keeps them in its notes.",
      example: { of: "file", fails: crowded("A3"), passes: crowded("A1") },
      *check({ fit: { condensed } }) {
        if (!condensed) return;
        const { at, count, size, would } = condensed;
        yield {
          at,
          message: `${size} has no room for the descriptions, so all ${count} are left off the sheet.`,
          fix: would ? `They fit ${would}. Or shorten them.` : "Shorten them, or remove them.",
        };
      },
    },
  ]),
  ...rulesOf("integrity", [
    traced(
      "score-untraced",
      "error",
      "A score is the source's, or one that the user agreed to under `given`.",
      example(ferry("br_score: 4.8") + PIER),
    ),
    traced(
      "entry-untraced",
      "error",
      "Solutions, gaps, factors, paths, process changes and foundations are as the value model or the table has them.",
      example(FERRY + PIER + block("tunnel", "A tunnel")),
    ),
    traced(
      "entry-missing",
      "error",
      "Nothing that the source lists is dropped, unless `transformation_notes` names it.",
      example(FERRY),
    ),
    traced(
      "wave-differs",
      "warning",
      "A wave is the source's own, or follows from the score and the foundation factor.",
      example(ferry("br_score: 4.5", "wave: 3") + PIER),
    ),
  ]),
];

export const bigBlockRules: Rule[] = rules.map((rule) => ({ ...rule, kind: "big-block" }));
