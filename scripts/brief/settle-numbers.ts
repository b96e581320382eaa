import { isSameValue } from "../figures/figure.ts";
import type { Story } from "../story/story.ts";
import { usesDecimalComma } from "../text/language.ts";
import type { Brief, Path } from "./brief.ts";

/** Gives each chart value that reads two ways (2.660) the reading that the story has, or reports it. */
export function settleNumbers(brief: Brief, storyOf: () => Story | undefined): void {
  const inStory = (value: number): boolean =>
    !!storyOf()?.sentences.some(({ figures }) =>
      figures.some((figure) =>
        [1, figure.magnitude ?? 1].some((factor) => isSameValue(figure.value / factor, Math.abs(value))),
      ),
    );
  for (const unit of brief.units) {
    for (const at of unit.values) {
      const mark = at.key === "values" && /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/.exec(at.written)?.[1];
      if (!mark || (mark === "." && !usesDecimalComma(brief.language))) continue;
      const readings = [Number(at.written.replace(mark, "")), Number(at.written.replace(mark, "."))];
      const [settled, rival] = readings.filter(inStory);
      if (settled === undefined || rival !== undefined) {
        const message = `${at.written} could be ${readings.join(" or ")}, and ${storyOf() ? "the story does not settle it" : "there is no story to settle it"}.`;
        const fix = `Write ${readings[0]}, or ${readings[1]?.toFixed(4)} for the decimal.`;
        brief.problems.push({ rule: "number-ambiguous", at, message, fix });
        continue;
      }
      assign(unit.data, at.path, settled);
      if (settled === Number(at.written)) continue;
      const isThere = brief.lines[at.line - 1]?.startsWith(at.written, at.column - 1);
      const edits = isThere
        ? [{ line: at.line, column: at.column, length: at.written.length, text: String(settled) }]
        : [];
      brief.problems.push({
        rule: "number-form",
        at,
        message: `${at.written} is read as ${settled}, as in the story.`,
        fix: `Write ${settled}.`,
        edits,
      });
    }
  }
}

function assign(data: unknown, [step = "", ...rest]: Path, value: number): void {
  const holder = data as Record<string | number, unknown>;
  if (rest.length) assign(holder[step], rest, value);
  else holder[step] = value;
}
