// A chart under the field names that every kind of brief has for it.
import type * as z from "zod";
import { best } from "../base/lists.ts";
import { formatter } from "../blocks/charts/plot.ts";
import type { sharedBlocks } from "../brief/shared-schema.ts";
import { plainText } from "../text/runs.ts";
import { displayLength } from "../text/words.ts";
import type { Series } from "./idea.ts";
import { isTimeLabel } from "./series.ts";

type ChartFields = z.infer<z.ZodObject<typeof sharedBlocks.chart>> & { highlight?: string[] };

export function chartFields(material: Series, headline: string, body: string | undefined): ChartFields {
  const { chartType, categories, series, unit } = material;
  return {
    chart_type: chartType,
    caption: material.caption === headline ? undefined : material.caption,
    unit,
    categories,
    series,
    highlight: namedIn(headline, material) ?? namedIn(plainText(body ?? ""), material),
    body,
  };
}

/** A bar chart in its other form: upright where its names are short, else with its largest value beside it. */
export function otherForm<Fields extends ChartFields>(section: Fields, language: string): Fields {
  if (section.categories.length <= 6 && section.categories.every((name) => displayLength(name) <= 20))
    return { ...section, chart_type: "column" };
  const [{ values = [] } = {}, other] = section.series;
  const top = best(values.keys(), (index) => values[index] ?? 0) ?? 0;
  const isTelling = displayLength(section.categories[top] ?? "") >= 8;
  if (
    other ||
    !isTelling ||
    (section.unit && section.unit !== "%") ||
    section.highlight?.some((name) => name !== section.categories[top])
  )
    return section;
  return {
    ...section,
    stat_number: formatter(section.unit, language)(values[top]),
    stat_label: section.categories[top],
  };
}

/** With a space on both sides of each word, so that only whole words match. */
const spaced = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\d.]+/gu, " ")} `;

/** The categories that a text speaks of, by name or by value. */
function namedIn(headline: string, { categories, series }: Series): string[] | undefined {
  const words = spaced(headline);
  const values = series[0]?.values ?? [];
  // "Two routes bear most of the delays", above a ranking.
  const count = ["two", "three", "zwei", "drei"].findIndex((word) => words.includes(` ${word} `));
  const isRanked =
    values.every((value, index) => value <= (values[index - 1] ?? value)) && !categories.some(isTimeLabel);
  const leaders =
    count >= 0 && isRanked && /\b(?:most|more|largest|biggest|lead|meisten|größten)\b/.test(words)
      ? 2 + (count % 2)
      : 0;
  const byName = categories.filter((name) => name.length > 2 && words.includes(spaced(name)));
  const byValue = categories.filter((_, index) => words.includes(` ${values[index]} `));
  const named = leaders ? categories.slice(0, leaders) : byName.length ? byName : byValue;
  return named.length &&
    named.length < categories.length &&
    series.length === 1 &&
    named.every((name) => !name.includes("\\"))
    ? named
    : undefined;
}

/** Whether a chart's names need all the width of a slide. */
export const isCrowded = ({ categories }: Pick<Series, "categories">): boolean =>
  categories.length > 6 && categories.some((name) => displayLength(name) > 26);
