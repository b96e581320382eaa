import { once } from "../../base/lists.ts";
import { type Brief, type Unit, type Value, valueAt } from "../../brief/brief.ts";
import { readMermaid } from "../../brief/mermaid/mermaid.ts";
import type { Figure } from "../../figures/figure.ts";
import { readFigures } from "../../figures/read-figures.ts";
import { scaleNamedIn, unitsNamedIn } from "../../figures/units.ts";
import { parseRuns, plainText } from "../../text/runs.ts";
import { splitSentences } from "../../text/sentences.ts";
import { keywords } from "../../text/words.ts";
import { isSameDate } from "./compare.ts";
import { clauseAround, type Slot, slotOf, withoutFigures } from "./facts.ts";

/** A number that a reader of the brief would see, with the words that say what it is about. */
export interface Claim {
  figure: Figure;
  at: Value;
  near: Set<string>;
  words: Set<string>;
  /** Those of its whole slide or section, which say what a figure with few of its own is about. */
  context(): Set<string>;
  slot: Slot;
  /** The values of the figures that stand with it. */
  company: number[];
  /** Units that its label or heading names. */
  namedUnits: string[];
  /** A chart value or a table cell, which may leave its unit and magnitude to a heading. */
  isDatum: boolean;
  /** It equals the number of the unit's own items. */
  mayCountItems: boolean;
}

/** What only counts the points of a speech: "2. ", or "1）" within a sentence. */
const ENUMERATORS = /^\s*(?:\d\d?[.)]|[-*•]) |(?<=^|[：:；;。]\s?)\d[)）]/gm;

/** On a Big Block these name its own bands and waves: "Tier 1/2", "Wellen 1 und 2". */
const TIER_NAMES =
  /(?<=\b(?:tiers?|stufen?|waves?|wellen?)[- ])\d(?:(?:[/–-]|, | (?:and|or|to|und|oder|bis) )\d)*(?![\d%]|[.,]\d)/gi;

const textAt = (unit: Unit, ...path: Value["path"]): string => plainText(valueAt(unit, ...path)?.written ?? "");

export function claimsOf(unit: Unit, brief: Brief): Claim[] {
  const counts = itemCounts(unit.data);
  const context = once(() => {
    const markup = unit.markup?.lines.join(" ").replace(/<[^<>]*>/g, " ") ?? "";
    return keywords(
      [markup, ...unit.values.flatMap(({ kind, written }) => (kind === "text" ? written : []))].join(" "),
    );
  });
  return unit.values.flatMap((at) => {
    if (at.isPlaced) return [];
    if (at.kind === "number") return chartClaim(unit, at, brief.language);
    // The number of a step only counts it.
    const isOrdinal = at.key === "number" && /^step_/.test(String(at.path[0])) && /^\d\d?\.?$/.test(at.written);
    if ((at.kind !== "text" && at.kind !== "spoken") || isOrdinal) return [];
    const label = labelOf(unit, at);
    const written =
      at.kind === "spoken"
        ? at.written.replace(ENUMERATORS, "")
        : brief.format.series
          ? at.written.replace(TIER_NAMES, "")
          : at.written;
    const shown = parseRuns(
      written
        .replace(/(?<![.!?:;,])\n(?=\s*\n|\s*[[>\p{Lu}])/gu, at.kind === "spoken" ? ". " : " ")
        .replace(/\s+/g, " "),
    )
      .map((run) => (run.cite ? " " : run.text))
      .join("");
    const isStat = /number$/.test(at.key) || at.key === "of";
    const isDatum = at.key === "rows" || at.key === "categories";
    return claimsIn(shown, { at, label, isStat, isDatum, counts, context }, brief);
  });
}

export interface Standing extends Pick<Claim, "at" | "isDatum" | "context"> {
  /** The words that stand with it and say what it is. */
  label: string;
  isStat: boolean;
  /** How many items its unit has. */
  counts: ReadonlySet<number>;
}

export function claimsIn(
  shown: string,
  { at, label, isStat, isDatum, counts, context }: Standing,
  brief: Brief,
): Claim[] {
  const today = once(() => readFigures(brief.front.data.generated ?? "", brief.language)[0]);
  // A stat is read with its label, which may hold its unit; the label's own figures are claims of the label.
  const sentences = isStat ? [`${shown} ${label}`] : splitSentences(shown.replace(/^\s*\d\d?[.)）:]\s/, ""));
  return sentences.flatMap((sentence) => {
    const figures = readFigures(sentence, brief.language);
    const rest = `${withoutFigures(sentence, figures)} ${label}`;
    return figures
      .filter(
        (figure) =>
          figure.kind !== "label" &&
          !(isStat && figure.start >= shown.length) &&
          !(/^(?:date|year)$/.test(figure.kind) && isOwnDate(figure, today())),
      )
      .map((figure) => ({
        figure: isDatum ? scaledBy(label, figure, brief.language) : figure,
        at,
        near: keywords(`${clauseAround(sentence, figure)} ${isStat ? "" : label}`),
        words: keywords(rest),
        context,
        slot: slotOf(sentence, figure),
        company: figures.map(({ value }) => value),
        namedUnits: unitsNamedIn(rest),
        isDatum,
        mayCountItems: !isStat && !isDatum && !figure.unit && counts.has(figure.value),
      }));
  });
}

/** The words that stand with a value and say what it is. */
function labelOf(unit: Unit, { key, path }: Value): string {
  if (key === "stat_number") return textAt(unit, "stat_label");
  if (key === "number" || key === "of") return textAt(unit, ...path.slice(0, -1), "label");
  const [, row = 0, column = 0] = path;
  return key === "rows" ? `${column ? textAt(unit, "rows", row, 0) : ""} ${textAt(unit, "columns", column)}` : "";
}

function scaledBy(heading: string, figure: Figure, language: string): Figure {
  const bracketed = /[(（][^)）]+[)）]\s*$/.exec(heading)?.[0];
  if (!bracketed || figure.unit || figure.magnitude || figure.kind !== "quantity") return figure;
  const { unit, factor } = scaleNamedIn(bracketed, language);
  return { ...figure, unit, value: figure.value * factor, step: figure.step * factor };
}

function chartClaim(unit: Unit, at: Value, language: string): Claim[] {
  const [, series = 0, , index = 0] = at.path;
  const data = unit.data as { series?: { values: (number | null)[] }[] };
  const value = data.series?.[Number(series)]?.values[Number(index)];
  if (typeof value !== "number") return [];
  const unitWords = textAt(unit, "unit");
  const { unit: measure, factor } = scaleNamedIn(unitWords.replace(/\s(?:an?|per|pro|je)\s.*/, ""), language);
  const step = 10 ** -(String(value).split(".")[1]?.length ?? 0) * factor;
  const text = `${at.written}${unitWords === "%" ? "" : " "}${unitWords}`.trim();
  const figure: Figure = {
    kind: "quantity",
    text,
    start: 0,
    end: 0,
    value: Math.abs(value) * factor,
    step,
    unit: measure,
  };
  const [category, name] = [textAt(unit, "categories", index), textAt(unit, "series", series, "name")];
  const near = keywords(`${category} ${(data.series?.length ?? 0) > 1 ? name : ""}`);
  const words = near.size ? keywords(`${category} ${name} ${textAt(unit, "caption")}`) : near;
  return [
    {
      figure,
      at,
      near,
      words,
      context: () => words,
      slot: [[], []],
      company: [],
      namedUnits: [],
      isDatum: true,
      mayCountItems: false,
    },
  ];
}

function itemCounts(data: unknown): Set<number> {
  const entries = Object.entries(Object(data));
  const lists = entries.flatMap(([key, value]) =>
    key === "derived"
      ? []
      : [value, ...Object.values(key.endsWith("_box") || key.endsWith("_column") ? Object(value) : {})],
  );
  const diagram = "diagram" in Object(data) ? readMermaid(String(Object(data).diagram)) : undefined;
  return new Set(
    [
      ...[...lists, ...Object.values(diagram ?? {})].flatMap((list) => (Array.isArray(list) ? list.length : [])),
      entries.filter(([key]) => /_\d$/.test(key)).length,
    ].filter(Boolean),
  );
}

function isOwnDate(figure: Figure, today: Figure | undefined): boolean {
  if (!today?.date) return false;
  return figure.kind === "year"
    ? figure.value === today.date.year && figure.month === today.date.month
    : isSameDate(figure, today);
}
