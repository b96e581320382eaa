// Claims in text that is drawn but is no traced field: a designed unit's words, and what a kind borrows from elsewhere.
import type { Position } from "../../base/finding.ts";
import { once, uniqueBy } from "../../base/lists.ts";
import type { Brief } from "../../brief/brief.ts";
import { normalKey } from "../../brief/fields.ts";
import { walk } from "../../scene/build.ts";
import type { Passage } from "../../scene/design.ts";
import type { Scene } from "../../scene/scene.ts";
import { plainText, textOf } from "../../text/runs.ts";
import { bareWords } from "../../text/words.ts";
import { type Claim, claimsIn } from "./claims.ts";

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

/** Where some words of a passage are written. */
export function placeIn({ text, places }: Passage, words: string): Position {
  const escaped = words.slice(0, 40).replace(/[^\p{L}\d]/gu, ".");
  const offset = Math.max(
    0,
    text.search(new RegExp(`(?<![\\d.,])${escaped}(?![.,]?\\d)`, "u")),
    text.includes(words) ? 0 : -1,
  );
  const { line, column } = (places.findLast((place) => place.offset <= offset) ?? places[0])?.at ?? {
    line: 1,
    column: 1,
  };
  return { line, column };
}

export function claimsOfPassage(passage: Passage, brief: Brief): Claim[] {
  const { text, form, label = "", column = "", counts } = passage;
  const key = form === "datum" ? "rows" : form === "figure" ? "number" : "text";
  const at = { line: 1, column: 1, endLine: 1, path: [], key, kind: "text" as const, written: text };
  const isStat = form === "figure" && !!label;
  // A figure that stands alone may leave its unit to a heading or an axis.
  const isDatum = form === "datum" || (form === "figure" && !label);
  return claimsIn(
    text.replace(/\s+/g, " ").trim(),
    { at, label: `${label} ${column}`.trim(), isStat, isDatum, counts: new Set(counts) },
    brief,
  ).map((claim) => ({ ...claim, at: { ...at, ...placeIn(passage, claim.figure.text) } }));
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
