// Reads a tips-value-model.json of any generation. Any list but that of the solutions may be missing.
import { type Finding, fileWarning, InputError } from "../../base/finding.ts";
import { isPresent, uniqueBy } from "../../base/lists.ts";
import { capitalize } from "../../text/words.ts";
import type { Json } from "./json.ts";
import { type Entry, Faults, type Portfolio, type Prerequisite, type Solution } from "./portfolio.ts";
import type { Scale } from "./scoring.ts";

const SOLUTION_ID = ["st_id", "id"];
const CHAIN_ID = ["chain_id", "path_id", "id"];
const FOUNDATION_ID = ["candidate_ref", "id"];

const listAt = (holder: Json | undefined, ...keys: string[]): Json[] => {
  const found = holder?.get(...keys);
  return !found || found.type === "null" ? [] : found.type === "array" ? found.items : [found];
};

/** A reference is an id, or an object that holds one. */
const idOf = (reference: Json, keys: string[]): string | undefined => reference.text ?? reference.get(...keys)?.text;

const idsAt = (holder: Json, idKeys: string[], ...keys: string[]): string[] =>
  listAt(holder, ...keys)
    .map((one) => idOf(one, idKeys))
    .filter(isPresent);

function numberOf(value: Json | undefined): number | undefined {
  const number = Number(value?.text?.replace(",", "."));
  return Number.isFinite(number) ? number : undefined;
}

export function readValueModel(root: Json, path: string, scale: Scale | undefined): Portfolio {
  const templates = root.get("solution_templates");
  if (!templates?.items.length) {
    const keys = root.entries.slice(0, 6).map(([key]) => key);
    const problem = templates
      ? "The value model has no solutions: solution_templates is not a list of them."
      : `This JSON is not a value model: it has no solution_templates${keys.length ? `, only ${keys.join(", ")}` : ""}.`;
    const remedy = "Give a tips-value-model.json with solutions, or a table of names and scores.";
    throw new InputError(problem, remedy, path, (templates ?? root).line);
  }
  return new ModelReader(root, templates.items, path, scale).read();
}

class ModelReader {
  private readonly faults: Faults;
  private readonly findings: Finding[] = [];
  private readonly chains: (Entry & { json: Json; members: string[] })[];
  private readonly gaps: string[];
  private readonly knowsPortfolio: boolean;

  constructor(
    private readonly root: Json,
    private readonly templates: Json[],
    private readonly path: string,
    private readonly scale: Scale | undefined,
  ) {
    this.faults = new Faults(path);
    const chains = listAt(root, "value_chains");
    this.chains = (chains.length ? chains : listAt(root, "paths")).map((json, index) => ({
      ...this.entry(json, CHAIN_ID, `path-${index + 1}`),
      json,
      members: idsAt(json, SOLUTION_ID, "solution_templates"),
    }));
    this.gaps = idsAt(root, SOLUTION_ID, "portfolio_gaps");
    this.knowsPortfolio = !!root.get("portfolio_gaps") || templates.some((one) => one.get("portfolio_mapping"));
  }

  read(): Portfolio {
    const { faults, findings, scale } = this;
    const solutions = this.templates.map((json, index) => this.solution(json, index));
    const changes = this.changes(solutions);
    for (const entries of [solutions, this.chains, changes]) faults.duplicates(entries, "id");
    faults.raise();
    return { solutions, changes, foundations: this.foundations(solutions), scale, findings };
  }

  private entry(json: Json, keys: string[], fallback: string): Entry {
    const id = json.get(...keys);
    return {
      id: id?.text ?? fallback,
      name: json.get("name", "title")?.text ?? id?.text ?? fallback,
      line: (id ?? json).line,
    };
  }

  private solution(json: Json, index: number): Solution {
    const entry = this.entry(json, SOLUTION_ID, `st-${index + 1}`);
    const place = `solution_templates[${index}]`;
    if (!json.get("name", "title")?.text) this.faults.add(json.line, `${place} has no name.`, "Give it one.");
    const owner = `"${entry.name}" (${place})`;
    const stated = (key: string): number | undefined => {
      const value = json.get(key);
      if (!value || value.type === "null" || numberOf(value) !== undefined) return numberOf(value);
      return this.faults.add(value.line, `The ${key} of ${owner} is no number.`, "Write a number, or null for none.");
    };
    const [ranking, factor] = [stated("ranking_value"), stated("foundation_factor")];
    if (factor !== undefined && !(factor >= 0 && factor <= 1))
      this.faults.add(
        json.get("foundation_factor")?.line ?? 1,
        `The foundation_factor of ${owner} is ${factor}.`,
        "Give one from 0 to 1.",
      );
    const mapping = json.get("portfolio_mapping");
    const product = mapping?.text ?? mapping?.get("product_slug")?.text ?? mapping?.get("feature_slug")?.text;
    const isGap = this.gaps.includes(entry.id) || !product;
    const wave = numberOf(json.get("wave"));
    return {
      ...entry,
      shortName: json.get("name_short", "short_name")?.text,
      score:
        ranking === undefined
          ? undefined
          : this.faults.score(ranking, this.scale, owner, json.get("ranking_value")?.line ?? 1),
      scoreLine: json.get("ranking_value")?.line,
      category: json.get("category")?.text,
      product: isGap ? undefined : product,
      status: this.knowsPortfolio ? (isGap ? "gap" : "mapped") : undefined,
      factor,
      wave: wave && Number.isInteger(wave) && wave > 0 ? wave : undefined,
      paths: this.pathsOf(json, entry.id),
    };
  }

  /** A link counts whichever side states it. */
  private pathsOf(json: Json, solution: string): Solution["paths"] {
    const linked = idsAt(json, CHAIN_ID, "linked_chains", "linked_paths");
    const listing = this.chains.filter(({ members }) => members.includes(solution)).map(({ id }) => id);
    const scores = json.get("chain_scores", "path_scores");
    return [...new Set([...linked, ...listing])].map((id) => {
      const chain = this.chains.find((one) => one.id === id);
      const own =
        scores?.get(id.toLowerCase()) ??
        scores?.items.find((one) => one.get(...CHAIN_ID)?.text === id)?.get("chain_score", "path_score", "score") ??
        (scores?.items.length === linked.length ? scores.items[linked.indexOf(id)] : undefined);
      return {
        id,
        name: chain?.name ?? id,
        score: numberOf(chain?.json.get("chain_score", "path_score")) ?? numberOf(own),
      };
    });
  }

  private changes(solutions: Solution[]): Prerequisite[] {
    return listAt(this.root, "solution_process_improvements").map((json, index) => {
      const entry = this.entry(json, ["spi_id", "id"], `spi-${index + 1}`);
      const named = idsAt(json, SOLUTION_ID, "st_ref", "st_refs", "linked_solutions");
      const known = named.filter((id) => solutions.some((one) => one.id === id));
      for (const id of named.filter((one) => !known.includes(one))) {
        const message = `"${entry.name}" is for ${id}, which is no solution of this model, so that link is left out.`;
        this.findings.push(fileWarning("draft-omitted", this.path, entry.line, message, "Correct its st_ref."));
      }
      return { ...entry, description: json.get("description")?.text, solutions: known };
    });
  }

  /** A solution that does not say what it depends on needs what its chains require. */
  private foundations(solutions: Solution[]): Prerequisite[] {
    const required = (ids: string[]): Json[] =>
      this.chains.filter(({ id }) => ids.includes(id)).flatMap(({ json }) => listAt(json, "foundation_requirements"));
    const needs = this.templates.map((json, index) =>
      json.get("foundation_dependencies")
        ? listAt(json, "foundation_dependencies")
        : required(solutions[index]?.paths.map(({ id }) => id) ?? []),
    );
    const referenceOf = (json: Json): string | undefined => idOf(json, [...FOUNDATION_ID, "name"]);
    const all = [...required(this.chains.map(({ id }) => id)), ...needs.flat()];
    return uniqueBy(all, referenceOf).flatMap((json) => {
      const id = referenceOf(json);
      if (!id) return [];
      const named = all.find((one) => referenceOf(one) === id && one.get("name")?.text);
      return {
        id,
        name: named?.get("name")?.text ?? capitalize(id.replace(/[-_]+/g, " ")),
        line: json.line,
        solutions: solutions
          .filter((_, index) => needs[index]?.some((one) => referenceOf(one) === id))
          .map((one) => one.id),
      };
    });
  }
}
