// Claims in text that is drawn but is no traced field: a designed unit's words, and what a kind borrows from elsewhere.
import type { Position } from "../../base/finding.ts";
import { once, uniqueBy } from "../../base/lists.ts";
import type { Brief } from "../../brief/brief.ts";
import { normalKey } from "../../brief/fields.ts";
import { isCurrency } from "../../figures/units.ts";
import { walk } from "../../scene/build.ts";
import type { Passage } from "../../scene/design.ts";
import type { Scene } from "../../scene/scene.ts";
import { plainText, textOf } from "../../text/runs.ts";
import { bareWords, keywords } from "../../text/words.ts";
import { type Claim, claimsIn } from "./claims.ts";
import type { Facts } from "./facts.ts";

/** Who, when and where: the user's own to state. */
const GIVEN =
  /^(?:customer|provider|handle|url|tag|generated|metadata|logo_text|company_name|copyright|date|emoji|code)$/;

/** The texts of a scene that came from the front matter or a heading, where no field's tracing has reached them. */
export function strayPassages({ front, units }: Brief, { root }: Scene): Passage[] {
  const texts = walk(root).filter((node) => node.type === "text");
  const values = units.flatMap((unit) => unit.values);
  const lines = new Set(values.map(({ line }) => line));
  const traced = once(() =>
    values.flatMap(({ kind, written }) => (kind === "text" ? bareWords(plainText(written)) : [])).join("\n"),
  );
  const drawn = once(() => texts.map(({ runs }) => bareWords(textOf(runs))).join(" "));
  const opening = front.values
    .filter(({ key, kind, path }) => (kind === "contact" || kind === "note") && path.length === 1 && !GIVEN.test(key))
    .filter(({ isPlaced, written }) => !isPlaced && drawn().includes(bareWords(plainText(written))))
    .map((at) => ({ at, text: plainText(at.written) }));
  const headings = texts.flatMap(({ origin, runs }) => {
    const isHeading =
      origin && !lines.has(origin.line) && units.some(({ line, title }) => title && line === origin.line);
    return isHeading && !GIVEN.test(normalKey(origin.name)) && !traced().includes(bareWords(textOf(runs)))
      ? { at: origin, text: textOf(runs) }
      : [];
  });
  const counts = [...new Set(units.map(({ name }) => name))].map(
    (name) => units.filter((unit) => unit.name === name).length,
  );
  return uniqueBy([...opening, ...headings], ({ at }) => at.line).map(({ at, text }) => ({
    ...{ text, counts, links: [], form: "prose", places: [{ offset: 0, at }] },
    dates: "all",
  }));
}

export const standingAlone = (words: string): RegExp =>
  new RegExp(`(?<![\\d.,])${words.slice(0, 40).replace(/[^\p{L}\d]/gu, ".")}(?![.,]?\\d)`, "u");

/** Where some words of a passage are written. */
export function placeIn({ text, places }: Passage, words: string): Position {
  const offset = Math.max(0, text.search(standingAlone(words)));
  const { line, column } = (places.findLast((place) => place.offset <= offset) ?? places[0])?.at ?? {
    line: 1,
    column: 1,
  };
  return { line, column };
}

export function claimsOfPassage(passage: Passage, brief: Brief): Claim[] {
  const { text, form, counts } = passage;
  // A group's subject is true of its "before" and its "after" alike.
  const { label = "", column = "" } = passage.isShared ? {} : passage;
  const key = form === "datum" ? "rows" : form === "figure" ? "number" : "text";
  const at = { line: 1, column: 1, endLine: 1, path: [], key, kind: "text" as const, written: text };
  const isStat = form === "figure" && !!label;
  // A figure that stands alone may leave its unit to a heading or an axis.
  const isDatum = form === "datum" || (form === "figure" && !label);
  return claimsIn(
    text.replace(/\s+/g, " ").trim(),
    {
      at,
      label: `${label} ${column}`.trim(),
      isStat,
      isDatum,
      counts: new Set(counts),
      context: once(() => keywords(passage.context ?? "")),
    },
    brief,
  ).map((claim) => ({ ...claim, at: { ...at, ...placeIn(passage, claim.figure.text) } }));
}

const KEY =
  /(?:^|[.;:·,，。；]\s*)(?:one|each|every|an?|the (?=full|whole)|1|eine?|jede[rs]?|每|一) ?([\p{L} -]{1,30}?) ?(=|≙|stands for|represents|steht für|entspricht|代表|表示|is|ist) ?(?:about |rund |约)?$/iu;
const SCALE = /\b(?:scale|axis|bars?|width|ring|circle|sums?|adds? up|skala|achse|balken|summe)\b|坐标|合计/i;

/** Whether a figure only tells how to read a picture: "One dot is 100 people", "per 100 users", "bars run from 0 to 100%". */
export function isLegend({ figure }: Claim, { text }: Passage, facts: Facts): boolean {
  if (figure.kind !== "quantity" || !/^(?:[0125]|2\.5)e/.test(figure.value.toExponential())) return false;
  const said = text.replace(/\s+/g, " ");
  const before = said.slice(0, Math.max(0, said.search(standingAlone(figure.text))));
  const [, mark, verb = ""] = KEY.exec(before) ?? [];
  // "Each repair is $100" is a claim: a mark is nothing that the story speaks of.
  if (mark)
    return (
      !/^(?:ist?|=)$/.test(verb) ||
      ((verb === "=" || !isCurrency(figure.unit)) && (figure.text === "1%" || !facts.mentions(keywords(mark))))
    );
  const isEnd = figure.value === 0 || (figure.value === 100 && figure.unit === "%");
  return (
    (isEnd && SCALE.test(said)) || (/^10{2,}$/.test(`${figure.value}`) && /(?:\b(?:per|pro|je) |每 ?)$/.test(before))
  );
}

const OCCASIONS =
  /©|\b(?:Q[1-4]|H[12]|FY|spring|summer|autumn|fall|winter|board|meeting|review|briefing|update|edition|conference|summit|copyright|frühjahr|sommer|herbst|stand)\b|sitzung|vorstand|tagung|ausgabe|会议|汇报|董事会|季度/i;
/** They make a date the time of something that is told. */
const TELLING =
  /\b(?:in|im|since|seit|by|bis|until|from|von|ab|before|after|founded|launched|gegründet)\s+(?:\S+\s+){0,2}$|[自从于到至]\s*$/i;

/** Whether a figure is the date of the meeting or the edition, which no story can know. */
export function isOccasion({ figure }: Claim, { text, dates }: Passage): boolean {
  if (!dates || (figure.kind !== "date" && figure.kind !== "year" && !/^(?:Q[1-4]|H[12]|FY\s?\d+)$/i.test(figure.text)))
    return false;
  if (dates === "all") return true;
  const segment =
    text
      .replace(/\s+/g, " ")
      .split(/[·|•—\n]| [–/-] /)
      .find((part) => part.includes(figure.text))
      ?.trim() ?? "";
  if (TELLING.test(segment.slice(0, segment.indexOf(figure.text))) || segment.length > 70) return false;
  return figure.kind !== "year" || !!figure.month || segment === figure.text || OCCASIONS.test(segment);
}
