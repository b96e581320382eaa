// The timelines, processes, maps and summaries that a chapter has the words for.
import { isPresent, sum } from "../../base/lists.ts";
import { briefly, keyPoints } from "../../draft/brevity.ts";
import type { Point } from "../../draft/idea.ts";
import { leadInOf, type Place, paragraphOf } from "../../draft/ideas/place.ts";
import {
  chapterPoint,
  datedSentences,
  isDated,
  orderedSentences,
  pointOf,
  tellsOfOrder,
  WHEN,
} from "../../draft/points.ts";
import { asTitle, bareMarkup, headingWords, isQuotable, trimmed } from "../../draft/wording.ts";
import type { List, Passage, Sentence, Table } from "../../story/story.ts";
import { escapeMarkup, plainText } from "../../text/runs.ts";
import { capitalize, displayLength, wordCount } from "../../text/words.ts";
import type { Candidate } from "./candidate.ts";
import type { VisualFields } from "./schema.ts";

const ARROW = /\s*(?:→|⟶|➔|➜|⇒|-{1,2}>|=>)\s*/;
const MOST_EVENTS = 10;
const MOST_STEPS = 8;
const LONG_SECTION = 400;
/** A phase with its time in brackets: "Pilot (Q1–Q2 2026, $3M)". */
const TIMED = /^(.+?)\s*\(([^(),]*(?:(?:19|20)\d\d|Q[1-4])[^(),]*)(?:,[^()]*)?\)$/;

function at(place: Place, line: number, worth: number, fields: VisualFields): Candidate {
  const heading = place.story.chapters[place.chapter]?.heading;
  const caption = fields.type === "summary" || !heading ? undefined : headingWords(heading);
  return { fields: { ...fields, caption }, line, worth, chapter: place.chapter, build: fields.type };
}

function timeline(place: Place, points: Point[] | undefined, line: number, worth: number): Candidate[] {
  if (!points || points.length < 3 || points.length > MOST_EVENTS) return [];
  const events = points.map(({ when, title, body = "" }) => ({
    when: (when ?? title).replace(/, [$€£].*/, ""),
    label: trimmed(when ? title : (briefly(body, 24, place.language) ?? body)),
  }));
  return events.every(({ label }) => label) ? [at(place, line, worth, { type: "timeline", events })] : [];
}

const process = (place: Place, labels: string[], line: number, worth: number): Candidate[] =>
  labels.length >= 3 && labels.length <= MOST_STEPS
    ? [at(place, line, worth, { type: "process", steps: labels.map((label) => ({ label })) })]
    : [];

/** The names between arrows. Figures that change (19 → 4) are no chain. */
function chainIn({ text }: Sentence): string[] {
  const names = text.split(ARROW).map((name, index) => asTitle(index ? name : name.replace(/^.*[:：]\s*/, "")));
  const isName = (name: string): boolean => /^[^\d$€£]/.test(name) && wordCount(name) <= 6;
  return names.length > 1 && names.every(isName) ? names : [];
}

/** Several chains that meet are a map. */
function arrows(place: Place, sentences: Sentence[], line: number): Candidate[] {
  const chains = sentences.map(chainIn).filter((names) => names.length);
  const names = [...new Set(chains.flat())];
  const isMap = chains.length > 1 && names.length < chains.flat().length && names.length >= 4 && names.length <= 12;
  if (!isMap) return chains.slice(0, 1).flatMap((chain) => process(place, chain.map(escapeMarkup), line, 8.2));
  const node = (name: string): string => `n${names.indexOf(name) + 1}["${name.replaceAll('"', "'")}"]`;
  const diagram = ["flowchart LR", ...chains.map((chain) => `  ${chain.map(node).join(" --> ")}`)].join("\n");
  return [at(place, line, 8.2, { type: "map", diagram })];
}

function fromList(place: Place, list: List & Passage, index: number): Candidate[] {
  const points = list.items
    .map(({ sentences }) => pointOf(sentences))
    .map((point) => {
      const [, title, when] = TIMED.exec(point?.title ?? "") ?? [];
      return title && when ? { title, when } : point;
    });
  const led = points.every(isPresent) ? points : undefined;
  if (led?.every(isDated)) return timeline(place, led, list.line, 8);
  const firsts = list.items.flatMap(({ sentences }) => sentences.slice(0, 1));
  const mapped = arrows(place, firsts, list.line);
  const around = `${leadInOf(place, index)?.text} ${place.story.chapters[place.chapter]?.heading?.text}`;
  if (mapped.length || !list.ordered || !(tellsOfOrder(around) || /\b(?:procedure|workflow|Verfahren)\b/i.test(around)))
    return mapped;
  // Steps that would only be set again, word for word, are left to a rich report.
  const isNamed = led?.every(({ title, body }) => body && displayLength(title) <= 40);
  const labels = isNamed ? led?.map(({ title }) => title) : firsts.map((first) => asTitle(bareMarkup(first)));
  return labels?.every((label) => wordCount(label) <= 14) ? process(place, labels, list.line, isNamed ? 7.8 : 5.5) : [];
}

function fromTable(place: Place, { head, rows, line }: Table & Passage): Candidate[] {
  const isTime = (cell: Sentence | undefined): boolean => !!cell?.text && WHEN.exec(cell.text)?.[0] === cell.text;
  const columns = [...head.keys()];
  const dated = columns.find((column) => rows.every((cells) => isTime(cells[column])));
  const named = columns.find(
    (column) => column !== dated && rows.every((cells) => /^\p{L}{2}/u.test(cells[column]?.text ?? "")),
  );
  const isSchedule =
    /^(?:date|when|period|timing|deadline|quarter|datum|termin|zeit\w*|时间|日期)/i.test(
      head[dated ?? -1]?.text ?? "",
    ) || head.length === 2;
  if (dated === undefined || named === undefined || !isSchedule) return [];
  const points = rows.map((cells) => ({
    when: bareMarkup(cells[dated] as Sentence),
    title: bareMarkup(cells[named] as Sentence),
  }));
  return timeline(place, points, line, 7.2);
}

/** Sentences that each name one day, in the order of the calendar. */
function daysIn(sentences: Sentence[]): Point[] | undefined {
  const days = sentences.filter(isQuotable).flatMap((sentence) => {
    const [day] = sentence.figures.filter(({ date }) => date);
    return day?.date && wordCount(sentence.text) <= 32
      ? [
          {
            ...day.date,
            title: day.text,
            body: capitalize(bareMarkup(sentence, /^On [^,]*\d,(?: \d{4},)? /.exec(sentence.text)?.[0].length)),
          },
        ]
      : [];
  });
  let year = 0;
  const times = days.map((day) => {
    year = day.year ?? year;
    return year * 400 + day.month * 32 + day.day;
  });
  return times.every((time, index) => time > (times[index - 1] ?? 0)) ? days : undefined;
}

function fromProse(place: Place): Candidate[] {
  const sentences = place.passages.flatMap(paragraphOf);
  const dated = datedSentences(sentences);
  const days = place.passages.flatMap((passage) => timeline(place, daysIn(paragraphOf(passage)), passage.line, 7.2));
  const ordered = orderedSentences(sentences, place.language);
  const steps = ordered?.uses.map((sentence) => capitalize(briefly(bareMarkup(sentence), 22, place.language) ?? ""));
  return [
    ...(days.length ? days : timeline(place, dated?.points, dated?.uses.at(-1)?.line ?? 0, 7.2)),
    ...(steps?.every(Boolean) ? process(place, steps.map(trimmed), ordered?.uses.at(-1)?.line ?? 0, 7) : []),
  ];
}

/** A chapter whose parts each tell of a later year opens with them as a timeline; a long one may open with its gist. */
function fromChapter(place: Place, sumsUp: boolean): Candidate[] {
  const { story, chapter, language } = place;
  const own = story.chapters[chapter];
  if (!own?.heading) return [];
  const parts = story.chapters.filter(({ parent }) => parent === chapter);
  const years = parts
    .map(chapterPoint)
    .map((found) => ({ when: String(found?.year), title: found?.point.title ?? "" }));
  if (parts.length >= 3 && years.every(({ when }, index) => Number(when) > Number(years[index - 1]?.when ?? 0)))
    return timeline(place, years, own.line, 8).map((found) => ({
      ...found,
      fields: { ...found.fields, caption: `${years[0]?.when}–${years.at(-1)?.when}` },
    }));
  const all = [own, ...parts];
  if (!sumsUp || own.parent !== undefined || sum(all.map(({ words }) => words)) < LONG_SECTION) return [];
  const claims = (parts.length >= 3 ? parts : [{ passages: all.flatMap(({ passages }) => passages) }])
    .slice(0, 5)
    .flatMap(({ passages }) => keyPoints(passages.flatMap(paragraphOf), parts.length >= 3 ? 1 : 3, 20, language));
  const bullets = claims.map(({ text }) => text).filter((text) => plainText(text));
  return bullets.length >= 3 ? [at(place, own.line, 6.8, { type: "summary", bullets })] : [];
}

export const sequencesIn = (place: Place, sumsUp: boolean): Candidate[] => [
  ...place.passages.flatMap((passage, index) =>
    passage.kind === "list"
      ? fromList(place, passage, index)
      : passage.kind === "table"
        ? fromTable(place, passage)
        : passage.kind === "paragraph"
          ? arrows(place, passage.sentences, passage.line)
          : [],
  ),
  ...fromProse(place),
  ...fromChapter(place, sumsUp),
];
