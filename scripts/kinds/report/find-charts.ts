// The charts and the key figures that a chapter has the numbers for.
import { largest, smallest, sum } from "../../base/lists.ts";
import { chartFields } from "../../draft/chart-fields.ts";
import { bestClaim } from "../../draft/claims.ts";
import type { Idea, Series } from "../../draft/idea.ts";
import { passageIdeas } from "../../draft/ideas/exhibits.ts";
import { figureIdeas } from "../../draft/ideas/figures.ts";
import { listIdeas } from "../../draft/ideas/lists.ts";
import type { Place } from "../../draft/ideas/place.ts";
import { isTimeLabel } from "../../draft/series.ts";
import { chartFromTable, GENERIC } from "../../draft/table-chart.ts";
import { asTitle, bareMarkup, headingWords, leansBack } from "../../draft/wording.ts";
import type { Passage, Table } from "../../story/story.ts";
import { hasPhrases, phrasesIn } from "../../text/phrases.ts";
import { escapeMarkup, plainText } from "../../text/runs.ts";
import { displayLength, keywords, sharedCount, wordCount } from "../../text/words.ts";
import type { Candidate } from "./candidate.ts";

const MOST_BARS = 16;
const NAME = /^(?:name|item|title|description|bezeichnung)$/i;
const CAPTION = /^(?:Table|Tabelle|Tab\.|表) ?[\d.]*[:：.–—-]? ?/;

const topicOf = ({ story, chapter }: Place): string => {
  const heading = story.chapters[chapter]?.heading;
  return heading ? headingWords(heading) : "";
};

/** Few shares of one whole are a ring; many are easier to compare as bars. */
function shaped(chart: Series): Series {
  const values = chart.series[0]?.values ?? [];
  const isWhole = chart.unit === "%" && chart.series.length === 1 && Math.abs(sum(values) - 100) <= 1.5;
  const isRanked = values.every((value, index) => value <= (values[index - 1] ?? value));
  return isWhole && chart.chartType === "bar" && values.length <= 6 && isRanked && smallest(values) >= 3
    ? { ...chart, chartType: "doughnut" }
    : chart;
}

/** Nothing where a chart would show no more than the words do. */
function chartAt(
  place: Place,
  found: Series,
  worth: number,
  line: number,
  build: string,
  caption: string | undefined,
): Candidate[] {
  const chart = shaped(found);
  const values = chart.series.flatMap((one) => one.values);
  const isFlat = largest(values) - smallest(values) <= 0.04 * Math.abs(largest(values));
  const isCrowded = chart.chartType === "bar" && (chart.categories.length > MOST_BARS || values.length > 2 * MOST_BARS);
  if (values.length < 3 || isFlat || isCrowded) return [];
  const { body, ...fields } = chartFields(chart, "", undefined);
  const named = chart.categories.every(isTimeLabel)
    ? undefined
    : chartFields(chart, plainText(caption ?? ""), undefined).highlight;
  const unit = chart.unit?.replace(
    /^([$£€]) (?:(b)illion|(m)illion|([kmMB]|bn))$/,
    (_, sign, billion, million, short) => sign + (billion ? "bn" : (million ?? short)),
  );
  const size = Math.min(0.8, (values.length - 3) * 0.15);
  return [
    {
      fields: { type: "chart", ...fields, caption, unit, highlight: named },
      line,
      chapter: place.chapter,
      worth: worth + size,
      build,
    },
  ];
}

/** What a table's chart measures, in the table's own words. */
function measuredIn(place: Place, { series, categories, subject }: Series & { subject: string }): string | undefined {
  const topic = topicOf(place);
  const names = series.map(
    ({ name = "" }) =>
      name
        .split(": ")
        .at(-1)
        ?.replace(/(?:FY ?)?(?:19|20)\d\d/, "")
        .trim() ?? "",
  );
  const telling = [...new Set(names)].filter((name) => name && !GENERIC.test(name));
  const isEnglish = place.language === "en";
  const lower = (name: string): string =>
    isEnglish ? name.replace(/\b\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase()) : name;
  const measure =
    telling.length === 1
      ? telling[0]
      : telling.length === 2 && isEnglish
        ? `${telling[0]} and ${lower(telling[1] ?? "")}`
        : undefined;
  if (categories.every(isTimeLabel))
    return [measure ?? topic, `${categories[0]}–${categories.at(-1)}`].filter(Boolean).join(", ");
  const what = measure ?? (wordCount(topic) <= 2 ? topic : "");
  if (!what) return topic || undefined;
  if (!subject || NAME.test(subject)) return measure && topic ? `${topic}: ${lower(measure)}` : what;
  return sharedCount(keywords(what), keywords(subject)) || !hasPhrases(place.language)
    ? what
    : phrasesIn(place.language).by.replace(/\{\}(.*)\{\}/, (_, link) => what + link + lower(subject));
}

function tableCharts(place: Place, table: Table & Passage, before: Passage | undefined): Candidate[] {
  const [first, second] = before?.kind === "paragraph" ? before.sentences : [];
  const isCaption =
    first && !second && wordCount(first.text) <= 16 && (CAPTION.test(first.text) || !/[.:。：]$/.test(first.text));
  const stated = isCaption ? asTitle(first.text.replace(CAPTION, "")) : undefined;
  const chart = chartFromTable(table, { topic: `${topicOf(place)} ${first?.text ?? ""} .`, caption: stated });
  if (!chart) return [];
  const { series, categories } = chart;
  const plotted = (series.length * categories.length) / (table.rows.length * Math.max(1, table.head.length - 1));
  const build = table.head.map(({ text }) => text).join("|");
  const named = series.map((one) => ({ ...one, name: one.name?.split(": ").at(-1) }));
  const caption = stated ? escapeMarkup(stated) : measuredIn(place, chart);
  return chartAt(
    place,
    { ...chart, series: named },
    plotted < 0.2 ? 6.2 : plotted < 0.5 ? 7.6 : 8.4,
    table.line,
    build,
    caption,
  );
}

/** A sentence about the chart that says little else, or else what its chapter is about. */
function captionFor(place: Place, { about, uses, material, firstClause }: Idea): string | undefined {
  if (material.type !== "chart") return undefined;
  const isOwn = uses[0]?.origin !== "picture";
  const claim = isOwn ? undefined : bestClaim(about.slice(0, 2), place.language, material.categories.join(" "));
  const lead =
    uses[0] && about[0]?.runs.every(({ bold, text }) => bold || !text.trim()) && about[0].group === uses[0].group
      ? asTitle(bareMarkup(about[0]))
      : undefined;
  // A figure in a caption that the chart does not show would puzzle.
  const isPlain = (text: string): boolean =>
    displayLength(text) <= 90 &&
    !leansBack(text) &&
    (text.match(/\d+(?:[.,]\d+)?(?=\s?%)/g) ?? []).every((digits) =>
      material.series[0]?.values.includes(Number(digits.replace(",", "."))),
    );
  return [
    material.caption,
    lead,
    claim?.text,
    material.categories.some(isTimeLabel) ? undefined : firstClause,
    topicOf(place),
  ].find((text) => text && isPlain(text));
}

function fromIdea(place: Place, idea: Idea, passage?: Passage): Candidate[] {
  const { material, worth, uses } = idea;
  const line = passage?.line ?? uses.at(-1)?.line ?? idea.line;
  if (material.type === "chart") {
    // A picture that is there shows its own data.
    if (passage?.kind === "picture" && place.pictureAt(passage.url)) return [];
    // Long names from a sentence are seldom parallel.
    const isWordy = passage?.kind === "paragraph" && material.categories.some((name) => wordCount(name) > 4);
    return chartAt(
      place,
      material,
      passage?.kind === "picture" ? 8.8 : worth - (isWordy ? 2.5 : 0.6),
      line,
      `${passage?.kind} ${material.categories}`,
      captionFor(place, idea),
    );
  }
  if (material.type !== "stats") return [];
  // A card has no room for a sentence, and a label that needs one would mislead.
  const stats = material.stats
    .filter(({ label, context }) => !context && displayLength(plainText(label)) <= 80)
    .map(({ number, label }) => ({ number, label }));
  const fields = { type: "key-figures", stats } as const;
  return stats.length >= 3 ? [{ fields, line, chapter: place.chapter, worth, build: `figures ${passage?.kind}` }] : [];
}

export function numbersIn(place: Place): Candidate[] {
  const found = place.passages.flatMap((passage, index) => {
    if (passage.kind === "table") return tableCharts(place, passage, place.passages[index - 1]);
    const ideas = passage.kind === "list" ? listIdeas(place, passage, index) : passageIdeas(place, passage, index);
    return ideas.flatMap((idea) => fromIdea(place, idea, passage));
  });
  return [...found, ...figureIdeas(place).flatMap((idea) => fromIdea(place, { ...idea, worth: 6.8 }))];
}
