// From a brief's units to what the sheet shows. Tiers, stars and counts follow from the scores, whatever the brief says.
import { basename } from "node:path";
import { groupBy, isPresent, uniqueBy } from "../../base/lists.ts";
import type { Band, Enabler, SolutionBlock, SolutionMap, SolutionPath, Wave } from "../../blocks/big-block/content.ts";
import { filled, sheetWordsIn } from "../../blocks/big-block/words.ts";
import { ownWords } from "../../blocks/content.ts";
import type { Copy } from "../../blocks/copy.ts";
import { CopyReader } from "../../blocks/from-brief.ts";
import type { Brief, Path, Unit } from "../../brief/brief.ts";
import { scaleIn, TIERS, tierOf, WAVE_MONTHS, waveOf } from "../../story/portfolio/scoring.ts";
import { monthOf } from "../month.ts";
import type { SheetFields, SheetUnits } from "./schema.ts";
import { foundationNamed, isGap, isSameId, unitsOf } from "./units.ts";

const maps = new WeakMap<Brief, SolutionMap>();

export function solutionMapOf(brief: Brief): SolutionMap {
  const map = maps.get(brief) ?? new MapReader(brief).read();
  maps.set(brief, map);
  return map;
}

class MapReader {
  private readonly units: Unit<SheetUnits["block"]>[];
  private readonly blocks: SolutionBlock[];

  constructor(private readonly brief: Brief) {
    this.units = uniqueBy(unitsOf(brief, "block"), ({ data }) => data.block_id.toLowerCase()).sort(
      (a, b) => (b.data.br_score ?? 0) - (a.data.br_score ?? 0),
    );
    this.blocks = this.units.map((unit, index) => this.block(unit, index));
  }

  read(): SolutionMap {
    const { brief, blocks } = this;
    const front = brief.front.data as SheetFields;
    const words = sheetWordsIn(brief.language);
    const copy = (written: string | undefined, ...path: Path): Copy | undefined =>
      this.copy(brief.front, written, ...path);
    const source = front.source_path && basename(front.source_path.replaceAll("\\", "/"));
    return {
      title: copy(front.title, "title") ?? ownWords(this.decision() ?? words.title),
      subtitle: copy(front.subtitle, "subtitle"),
      customer: copy(front.customer, "customer"),
      formula: copy(front.scoring?.formula, "scoring", "formula"),
      convertedFrom: scaleIn(front.scoring?.source_scale ?? ""),
      imprint: [
        copy(front.provider, "provider"),
        copy(front.generated && monthOf(front.generated, brief.language), "generated"),
        source && ownWords(filled(words.source, source)),
      ].filter(isPresent),
      knowsPortfolio: this.units.some(({ data }) => data.portfolio_status || data.portfolio_ref),
      blocks,
      bands: this.bands(),
      paths: this.paths(),
      changes: unitsOf(brief, "process change").map((unit) =>
        this.enabler(unit, unit.data.spi_id, unit.data.linked_solutions, ({ spis }) =>
          spis?.some((id) => isSameId(id, unit.data.spi_id)),
        ),
      ),
      foundations: this.foundations(),
      waves: this.waves(),
    };
  }

  /** A title for a brief that has none. It is worked out, so it stays true. */
  private decision(): string | undefined {
    const words = sheetWordsIn(this.brief.language);
    const [first, ...others] = this.blocks.filter(({ wave }) => wave === 1);
    if (!first || first.shortName.text.length > 60) return undefined;
    return filled(words.buildFirst, first.shortName.text) + (others.length ? filled(words.andMore, others.length) : "");
  }

  private copy(unit: Unit, written: string | undefined, ...path: Path): Copy | undefined {
    return new CopyReader(unit, this.brief.language).copy(written, ...path);
  }

  /** A field, or its German twin in a German brief. */
  private translated(unit: Unit, fields: object, key: string, ...within: Path): Copy | undefined {
    const values = fields as Record<string, string | undefined>;
    const chosen = this.brief.language === "de" && values[`${key}_de`] ? `${key}_de` : key;
    return this.copy(unit, values[chosen], ...within, chosen);
  }

  private block(unit: Unit<SheetUnits["block"]>, index: number): SolutionBlock {
    const { data } = unit;
    const { br_score: score } = data;
    const name = this.translated(unit, data, "name") ?? ownWords(data.name);
    const planned = unitsOf(this.brief, "implementation roadmap")[0]?.data.waves?.find(({ blocks }) =>
      blocks?.some((id) => isSameId(id, data.block_id)),
    );
    const ranked = this.units.filter((one) => one.data.br_score !== undefined).length;
    return {
      id: data.block_id,
      mark: score === undefined ? `U${index - ranked + 1}` : `#${index + 1}`,
      name,
      shortName: this.copy(unit, data.name_short, "name_short") ?? name,
      score,
      tier: score === undefined ? undefined : tierOf(score),
      category: this.copy(unit, data.category, "category"),
      product: isGap(data) ? undefined : this.copy(unit, data.portfolio_ref, "portfolio_ref"),
      isGap: isGap(data),
      wave: data.wave ?? planned?.wave ?? (score === undefined ? undefined : waveOf(score, data.foundation_factor)),
      paths: [],
    };
  }

  /** The blocks that a unit names, and those that name it. */
  private linked(ids: string[] = [], names: (fields: SheetUnits["block"]) => boolean | undefined): SolutionBlock[] {
    return this.blocks.filter(
      ({ id }, index) => ids.some((one) => isSameId(one, id)) || names(this.units[index]?.data as SheetUnits["block"]),
    );
  }

  private bands(): Band[] {
    const words = sheetWordsIn(this.brief.language);
    const isGerman = this.brief.language === "de";
    const tiers = TIERS.map((tier): Band => {
      const unit = unitsOf(this.brief, "tier").find(({ data }) => data.tier_id === tier);
      const label = unit && this.translated(unit, unit.data, "tier_label");
      const isUntranslated = isGerman && label?.text === sheetWordsIn("en").tiers[tier - 1];
      const blocks = this.blocks.filter((block) => block.tier === tier);
      return { tier, label: label && !isUntranslated ? label : ownWords(words.tiers[tier - 1] ?? ""), blocks };
    });
    const unranked = this.blocks.filter(({ tier }) => !tier);
    return unranked.length ? [...tiers, { label: ownWords(words.unranked), blocks: unranked }] : tiers;
  }

  private paths(): SolutionPath[] {
    const mentions = [
      ...unitsOf(this.brief, "path connections").flatMap((unit) =>
        (unit.data.connections ?? []).map((path, index) => ({
          ...{ id: path.path_id, score: undefined, blocks: path.blocks ?? [] },
          name: this.copy(unit, path.path_name, "connections", index, "path_name"),
        })),
      ),
      ...this.units.flatMap((unit) =>
        (unit.data.paths ?? []).map((path, index) => ({
          ...{ id: path.path_id, score: path.path_score, blocks: [unit.data.block_id] },
          name: this.copy(unit, path.path_name, "paths", index, "path_name"),
        })),
      ),
    ];
    const paths = [...groupBy(mentions, ({ id }) => id.toLowerCase())]
      .map(([id, alike]) => {
        const scores = new Set(alike.flatMap(({ score }) => score ?? []));
        return {
          id,
          name: alike.find(({ name }) => name)?.name ?? ownWords(alike[0]?.id ?? id),
          // A path that is scored apart for each solution has no one score to show.
          score: scores.size === 1 ? [...scores][0] : undefined,
          blocks: this.linked(
            alike.flatMap(({ blocks }) => blocks),
            () => false,
          ),
        };
      })
      .filter(({ blocks }) => blocks.length)
      .sort((a, b) => Number(b.blocks.length > 1) - Number(a.blocks.length > 1) || (b.score ?? 0) - (a.score ?? 0))
      .map((path, index) => ({ ...path, index }));
    for (const path of paths) for (const block of path.blocks) block.paths.push(path);
    return paths;
  }

  private enabler(
    unit: Unit<SheetUnits["process change" | "foundation"]>,
    id: string,
    ids: string[] | undefined,
    names: (fields: SheetUnits["block"]) => boolean | undefined,
  ): Enabler {
    const name = this.translated(unit, unit.data, "name") ?? ownWords(unit.data.name);
    return {
      id,
      name,
      description: this.copy(unit, unit.data.description, "description"),
      blocks: this.linked(ids, names),
    };
  }

  private foundations(): Enabler[] {
    const written = [...new Set(this.units.flatMap(({ data }) => data.foundations ?? []))];
    const found = new Map(written.map((name) => [name, foundationNamed(this.brief, name)]));
    const listed = unitsOf(this.brief, "foundation").map((unit) => ({
      ...this.enabler(unit, unit.data.foundation_id, unit.data.dependent_solutions, ({ foundations }) =>
        foundations?.some((name) => found.get(name) === unit),
      ),
      maturity: this.copy(unit, unit.data.maturity_required, "maturity_required"),
    }));
    // One that only blocks name is still something that they need.
    const unlisted = written
      .filter((name) => !found.get(name))
      .map((name) => ({
        ...{ id: name, name: ownWords(name) },
        blocks: this.linked([], ({ foundations }) => foundations?.includes(name)),
      }));
    return [...listed, ...unlisted];
  }

  private waves(): Wave[] {
    const words = sheetWordsIn(this.brief.language);
    const [unit] = unitsOf(this.brief, "implementation roadmap");
    const stated = unit?.data.waves ?? [];
    const used = this.blocks.flatMap(({ wave }) => wave ?? []);
    const numbers = new Set([
      ...(stated.length ? stated.map(({ wave }) => wave) : used.length ? [1, 2, 3] : []),
      ...used,
    ]);
    return [...numbers]
      .sort((a, b) => a - b)
      .map((number) => {
        const index = stated.findIndex(({ wave }) => wave === number);
        const own = unit && stated[index];
        const blocks = this.blocks.filter(({ wave }) => wave === number);
        if (own)
          return {
            ...{ number, blocks, label: this.translated(unit, own, "label", "waves", index) },
            timeline: this.copy(unit, own.timeline?.replace(/(?<=\d)-(?=\d)/, "–"), "waves", index, "timeline"),
            description: this.copy(unit, own.description, "waves", index, "description"),
          };
        const [label, months] = [words.waves[number - 1], WAVE_MONTHS[number - 1]];
        return {
          number,
          blocks,
          label: label ? ownWords(label) : undefined,
          timeline: months && ownWords(filled(words.months, months.join("–"))),
        };
      });
  }
}
