// Series that are told in words: in a sentence, in a picture's alt text, or one value to a list item.
import { largest, sum } from "../base/lists.ts";
import type { Figure } from "../figures/figure.ts";
import { isCurrency } from "../figures/units.ts";
import type { List, Sentence } from "../story/story.ts";
import { hasHan } from "../text/language.ts";
import { escapeMarkup } from "../text/runs.ts";
import { isClause } from "../text/verbs.ts";
import { displayLength, isTotal, wordCount } from "../text/words.ts";
import type { Series } from "./idea.ts";
import { asTitle, bareMarkup, leansBack, trimmed } from "./wording.ts";

interface Entry {
  label: string;
  figure: Figure;
}

const SEPARATOR = /[,;](?!\d)\s*(?:(?:and|und|while|sowie) )?|[，；、]|\s(?:and|und|sowie)\s(?=[^,;]*\d)/g;
const CHANGE =
  /\b(?:fewer|faster|slower|increase[ds]?|rose|fell|grew|growth|dropped|cut|reduction|up|down|weniger|schneller|stieg|sank)\b|[增降提减]/i;
export const isTimeLabel = (label: string): boolean =>
  /^(?:(?:FY|Q[1-4]|H[12]|[A-Z][a-zä]{2,8}\.?) ?)?(?:19|20)\d\d(?:[-/ ](?:Q[1-4]|\d\d)|年)?$|^(?:Q[1-4]|Jan|Feb|M[aä]r|Apr|Ma[iy]|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz])(?:\w{0,6})$|^(?:Week|Month|Year|Woche|Monat|Jahr) \d+$|^\d+月$/.test(
    label,
  );

/** The chart that suits some values, or nothing if they are no series. */
export function chartOf(categories: string[], series: Series["series"], unit: string | undefined): Series | undefined {
  const isDistinct = new Set(categories.map((name) => name.toLowerCase())).size === categories.length;
  if (!isDistinct || categories.some((name) => !name) || categories.length > 24) return undefined;
  const total = sum(series[0]?.values ?? []);
  const isOverTime = categories.every(isTimeLabel);
  const isWhole = unit === "%" && series.length === 1 && Math.abs(total - 100) <= 1.5;
  const isStacked =
    unit === "%" &&
    series.length > 1 &&
    categories.every((_, index) => Math.abs(sum(series.map(({ values }) => values[index] ?? 0)) - 100) <= 1.5);
  const chartType =
    isStacked && series.length <= 6
      ? "stacked"
      : isOverTime && series.length <= 4
        ? categories.length >= 6 || series.length > 2
          ? "line"
          : "column"
        : series.length > 3
          ? "heatmap"
          : isWhole && categories.length <= 4
            ? "doughnut"
            : "bar";
  return { chartType, categories, series, unit };
}

/** What follows or precedes the digits of like figures: "%", "$", "million m³". */
export function unitWords(figure: Figure): string | undefined {
  if (figure.unit === "%") return "%";
  return (
    figure.text
      .replace(/[\d.,'’\u00A0]*\d/, " ")
      .replace(/\s+/g, " ")
      .trim() || undefined
  );
}

function toSeries(entries: Entry[], least: number, text: (entry: Entry) => string = () => ""): Series | undefined {
  const [first] = entries;
  const isAlike = ({ figure }: Entry): boolean =>
    figure.unit === first?.figure.unit && figure.magnitude === first?.figure.magnitude && !figure.parts;
  if (!first || entries.length < least || !entries.every(isAlike)) return undefined;
  const sign = (entry: Entry): number => (/(?:^|[\s(])[−-]$/.test(text(entry).slice(0, entry.figure.start)) ? -1 : 1);
  const values = entries.map(
    (entry) => sign(entry) * Number((entry.figure.value / (entry.figure.magnitude ?? 1)).toPrecision(12)),
  );
  const unit = unitWords((entries.find(({ figure }) => !figure.spelled) ?? first).figure);
  return chartOf(
    entries.map(({ label }) => escapeMarkup(label)),
    [{ values }],
    first.figure.spelled && unit !== "%" ? undefined : unit,
  );
}

/** "43% in DC, 19% in Chicago and 7% in New York", or "North 38%, South 31%, East 22%". */
export function seriesInSentence(sentence: Sentence): Series | undefined {
  const { text, figures } = sentence;
  if (figures.length < 2 || text.length > 900) return undefined;
  const overYears = yearlySeries(sentence);
  if (overYears || figures.some((figure) => figure.kind === "year" && /^:/.test(text.slice(figure.end))))
    return overYears;
  const isAlt = sentence.origin === "picture";
  const opening = /^[^:：]*[:：]\s*/.exec(text)?.[0] ?? "";
  const from = figures.some((figure) => figure.kind === "quantity" && figure.start < opening.length)
    ? 0
    : opening.length;
  const cuts = [...text.matchAll(SEPARATOR)].filter(
    (match) => match.index > from && (!isAlt || /^[,;，]/.test(match[0])),
  );
  const pieces = [from, ...cuts.map((cut) => cut.index + cut[0].length)].map((start, index) => {
    const end = cuts[index]?.index ?? text.length;
    const inside = figures.filter(
      (figure) =>
        figure.kind === "quantity" && !/^an? /.test(figure.text) && figure.start >= start && figure.start < end,
    );
    const [figure] = inside;
    return (
      figure && {
        figure,
        count: inside.length,
        before: trimmed(text.slice(start, figure.boundStart ?? figure.start).replace(/[(（−-]$/, "")),
        after: trimmed(text.slice(figure.end, end).replace(/^[)）]/, "")),
      }
    );
  });
  const run = pieces.slice(pieces.findIndex(Boolean), pieces.findLastIndex(Boolean) + 1);
  const parts = run.filter((piece) => !!piece);
  if (parts.length < run.length || parts.length < (isAlt ? 2 : 3) || (!isAlt && parts.some((part) => part.count > 1)))
    return undefined;

  const isFigureFirst = parts
    .slice(1)
    .every((part) => /^(?:only|just|another|nur|weitere|the remaining)?$/i.test(part.before) && part.after);
  const labels =
    isAlt && isFigureFirst
      ? parts.map((part) => part.after)
      : parallelLabels(
          parts.map((part) => (isFigureFirst ? part.after : part.before)),
          isFigureFirst,
        );
  const isPlain = labels.every((label) => wordCount(label) <= (isAlt ? 14 : 7) && (isAlt || !CHANGE.test(label)));
  // Bare counts in prose are of different things: 12 boats, 40 staff, 3 piers.
  const isComparable = isAlt || !!parts[0]?.figure.unit || !isFigureFirst;
  return isPlain && isComparable
    ? captioned(
        toSeries(
          parts.map(({ figure }, index) => ({ figure, label: asTitle(labels[index] ?? "") })),
          2,
          () => text,
        ),
        isAlt ? "" : text.slice(0, parts[0]?.figure.start),
      )
    : undefined;
}

/** "Of all returns, 46% …" says what the shares are of. */
function captioned(series: Series | undefined, opening: string): Series | undefined {
  const whole = /^((?:Of|Among|Von|Unter) [^,]{3,60})[,:] $/.exec(opening)?.[1];
  return series && { ...series, caption: whole && escapeMarkup(whole) };
}

/** The first member of a series carries the sentence's subject and verb; the others show what its label is. */
function parallelLabels([first = "", ...others]: string[], isFigureFirst: boolean): string[] {
  if (hasHan(first))
    return [first, ...others].map((label) =>
      label.replace(/^.*?(?:其中|来自|用于)|(?:的)?(?:占比|占|为|达到?|是)$/g, ""),
    );
  const bare = (label: string): string => label.replace(/^(?:the|die|der|das|dem|den) /i, "");
  if (isFigureFirst) {
    const all = [first, ...others];
    if (all.every((label) => /^(?:were|are|was|is) /.test(label)))
      return all.map((label) => label.replace(/^\w+ (?:an? )?/, ""));
    if (all.every((label) => /^de[rs] \p{Lu}/u.test(label)))
      return all.map((label) => label.replace(/^des (\S+?)s\b.*|^der (\S+).*/, "$1$2"));
    const link = /^(?:in|on|at|for|from|by|to|with|auf|aus|für|an|mit|von|im|per) /.exec(others[0] ?? "")?.[0];
    if (!link || !others.every((label) => label.startsWith(link)) || !` ${first}`.includes(` ${link}`))
      return [first.replace(/^of (?:\w+ )?\w+s /, ""), ...others];
    return [first.slice(` ${first}`.lastIndexOf(` ${link}`)), ...others].map((label) => bare(label.slice(link.length)));
  }
  const TAIL =
    / (?:at|with|for|is|was|has|had|lost|loses|accounts? for|accounted for|makes? up|made up|provide[sd]?|carrie[sd]|brought|took|holds?|held|supplie[sd]|contribute[sd]?|the remaining|mit|bei|auf)$/;
  const rest = others.map((label) => bare(label.replace(/^(?:followed by|gefolgt von) /, "").replace(TAIL, "")));
  const names = first.match(/\p{Lu}[\p{L}-]*(?: \p{Lu}[\p{L}-]*)*/gu) ?? [];
  const isNamed = rest.every((label) => /^\p{Lu}\S*(?: \p{Lu}\S*)*$/u.test(label));
  const short = bare(first.replace(TAIL, ""));
  return [isNamed && names.length === 1 ? bare(names[0] ?? "") : wordCount(short) <= 3 ? short : "", ...rest];
}

/** "120 in 2022, 180 in 2023 and 260 in 2024". */
function yearlySeries({ figures, text }: Sentence): Series | undefined {
  const told = figures.filter((figure) => figure.kind === "year" || figure.kind === "quantity");
  const years = told.filter((figure) => figure.kind === "year");
  const amounts = told.filter((figure) => figure.kind === "quantity");
  if (years.length !== amounts.length || told.some((figure, index) => figure.kind === told[index - 1]?.kind))
    return undefined;
  const entries = amounts.map((figure, index) => ({ figure, label: String(years[index]?.value) }));
  return toSeries(
    entries.sort((a, b) => Number(a.label) - Number(b.label)),
    3,
    () => text,
  );
}

/** A list in which nearly every item gives one value of the same measure. */
export function seriesInList(list: List): Series | undefined {
  const read = list.items.flatMap(({ sentences: [sentence] }) => {
    const amounts = sentence?.figures.filter((one) => one.kind === "quantity") ?? [];
    const [figure] = amounts;
    if (!sentence || !figure || amounts.length > 1) return [];
    const before = sentence.text.slice(0, figure.boundStart ?? figure.start);
    const after = trimmed(sentence.text.slice(figure.end));
    const bold = sentence.runs.filter((run) => run.bold && !run.text.includes(figure.text));
    const isNamed = /[:：–—(-]\s*$/.test(before) && wordCount(after) <= 3;
    const label = isNamed
      ? before.replace(/\($/, "")
      : before.trim()
        ? ""
        : bold.length === 1
          ? bold[0]?.text
          : after.replace(/^of (?:all |the |our )?\w+s |^(?:der|aller) \S+ /, "");
    return label && displayLength(label) <= 64
      ? [{ figure, label: asTitle(label), isNamed, after, text: sentence.text }]
      : [];
  });
  const isMost = read.length >= list.items.length - 1 && read.length >= list.items.length * 0.75;
  const isOverTime = read.every(({ label }) => isTimeLabel(label));
  const unit = read[0]?.figure.unit;
  const isOneMeasure = read.every((entry) => entry.isNamed)
    ? isOverTime ||
      isCurrency(unit) ||
      (read.length >= 4 &&
        read.every(
          ({ figure, after }) =>
            !figure.unit && !after && figure.value * 25 >= largest(read.map((one) => one.figure.value)),
        )) ||
      (new Set(read.map(({ after }) => after)).size === 1 &&
        (unit !== "%" ? !!(unit ?? read[0]?.after) : sum(read.map(({ figure }) => figure.value)) <= 102))
    : unit === "%" && !read.some(({ text }) => CHANGE.test(text));
  const parts = read.filter(({ label }) => !isTotal(label));
  return isMost && isOneMeasure
    ? toSeries(parts, 3, (entry) => read.find((one) => one.figure === entry.figure)?.text ?? "")
    : undefined;
}

/** "43% of our staff work in DC", from a sentence that goes on to list the others. */
export function firstClauseOf(sentence: Sentence, language: string): string | undefined {
  const [first] = sentence.figures.filter((figure) => figure.kind === "quantity");
  const end = [...sentence.text.matchAll(SEPARATOR)].find((match) => first && match.index >= first.end)?.index;
  const words = end === undefined ? "" : asTitle(bareMarkup(sentence, 0, end));
  return isClause(words, language) && displayLength(words) <= 80 && !leansBack(words) && !/[:：]/.test(words)
    ? words
    : undefined;
}
