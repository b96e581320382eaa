// Proves one designed unit in all its views.
import { groupBy, uniqueBy } from "../../base/lists.ts";
import type { Passage, Spot } from "../../scene/design.ts";
import { around } from "../../scene/geometry.ts";
import { shorten } from "../../text/words.ts";
import { closest } from "../markup/elements.ts";
import { boundsOf } from "../outlines.ts";
import type { PaintRecord } from "../paint/record.ts";
import { hasWords, inksOf } from "./inks.ts";
import { passagesOf } from "./passages.ts";
import { proveProportions } from "./proportion.ts";
import type { Shown, UnitFacts } from "./shown.ts";
import { sizeFaults } from "./sizes.ts";
import { quoted, visibilityOf } from "./visibility.ts";

export interface Proof {
  passages: Passage[];
  /** For each view. */
  spots: Spot[][];
  /** All its words, those of its blocks too. */
  said: string;
}

export function prove(views: Shown[], facts: UnitFacts): Proof {
  const { sheet, language, report } = facts;
  const inks = views.map(inksOf);
  const faults = views.flatMap((shown, index) => {
    const { faults: hidden, read } = visibilityOf(inks[index] ?? [], shown, sheet.floor.body);
    return [...hidden, ...sizeFaults(read, sheet)].map((fault) => ({ ...fault, window: shown.window }));
  });
  // One finding for each kind of fault on a line, told of the widest window that has it.
  for (const alike of groupBy(faults, ({ rule, ink, fix }) => `${rule} ${ink.at.line} ${fix}`).values()) {
    const widest = alike.filter(({ window }) => window === alike.at(-1)?.window);
    const [first] = widest;
    if (!first) continue;
    const more = new Set(widest.map(({ ink }) => ink.leaf)).size - 1;
    const where =
      new Set(alike.map(({ window }) => window)).size < views.length ? ` in a window of ${first.window} px` : "";
    // What is on every page may be at fault on one.
    const page = closest(first.ink.element, ({ isShared }) => !!isShared) ? ` (page ${facts.number})` : "";
    report(
      first.rule,
      first.ink.at,
      `${quoted(first.ink)} ${first.what}${where}${page}${more ? `; so with ${more} more on this line` : ""}.`,
      first.fix,
    );
  }
  const keyOf = ({ at, text }: PaintRecord["unseen"][number]): string => `${at.line} ${text.trim()}`;
  const unseen = views.map(({ record }) => new Set(record.unseen.map(keyOf)));
  const lost = (views[0]?.record.unseen ?? []).filter(
    (one) =>
      hasWords(one.text) &&
      unseen.every((keys) => keys.has(keyOf(one))) &&
      !closest(one.element, ({ isShared, isGiven }) => !!(isShared || isGiven)),
  );
  for (const { at, text } of uniqueBy(lost, (one) => one.at.line))
    report(
      "text-hidden",
      at,
      `"${shorten(text.replace(/\s+/g, " ").trim(), 40)}" is never shown.`,
      "Show it or remove it. What is only said belongs in the notes.",
    );
  const reported = new Set<number>();
  for (const { record } of views.toReversed()) {
    const earlier = new Set(reported);
    proveProportions(record.sized, language, (rule, at, message, fix) => {
      reported.add(at.line);
      if (!earlier.has(at.line)) report(rule, at, message, fix);
    });
  }
  const passages = views.toReversed().flatMap((shown) => passagesOf(shown, facts));
  return {
    passages: uniqueBy(passages, ({ text, places, links }) =>
      JSON.stringify([text.replace(/\s+/g, ""), places[0]?.at, links[0]]),
    ),
    spots: views.map(({ record }, index) => [
      ...(inks[index] ?? []).map(({ at, bounds, text }) => ({ line: at.line, area: bounds, text })),
      ...record.sized.flatMap(({ element, marks }) =>
        marks.length && element.attributes.has("data-value")
          ? {
              line: element.at.line,
              area: around(marks.map(boundsOf)),
              text: `mark for ${element.attributes.get("data-value")}`,
            }
          : [],
      ),
    ]),
    said: inks
      .flat()
      .map(({ text }) => text)
      .join(" "),
  };
}
