import { readFigures } from "../figures/read-figures.ts";
import { hasHan } from "../text/language.ts";
import { type Run, sliceRuns, textOf } from "../text/runs.ts";
import { type Span, sentenceSpans } from "../text/sentences.ts";
import { GAP } from "./clean-source.ts";
import type { Sentence } from "./story.ts";

export type Setting = Pick<Sentence, "line" | "origin" | "chapter" | "group"> & { language: string };

/** The sentences of a paragraph. */
export function makeSentences(source: Run[], setting: Setting): Sentence[] {
  const { runs, wraps } = collapseSpace(source);
  const text = textOf(runs);
  let passed = 0;
  return spansOf(runs, text, wraps).map((span) => {
    while ((wraps[passed] ?? Infinity) <= span[0]) passed++;
    let inside = passed;
    while ((wraps[inside] ?? Infinity) < span[1]) inside++;
    return sentenceOf(
      sliceRuns(runs, ...span),
      wraps.slice(passed, inside).map((wrap) => wrap - span[0]),
      {
        ...setting,
        line: setting.line + passed,
      },
    );
  });
}

/** A heading, a cell or a caption: one piece, however it is punctuated. */
export function makePhrase(source: Run[], setting: Setting): Sentence {
  const { runs } = collapseSpace(source);
  const text = textOf(runs);
  return sentenceOf(sliceRuns(runs, text.length - text.trimStart().length, text.trimEnd().length), [], setting);
}

// A bold line at the top of a paragraph is a sentence of its own, though it has no full stop.
function spansOf(runs: Run[], text: string, wraps: number[]): Span[] {
  const lead = runs[0]?.bold ? runs[0].text.length : 0;
  // Chinese has no spaces, so one after many bold words is a line break that a conversion has joined.
  const breakAt =
    lead > 8 && text.charAt(lead) === " " && hasHan(text.slice(0, lead)) && hasHan(text.charAt(lead + 1))
      ? lead + 1
      : (wraps[0] ?? 0);
  if (!lead || breakAt < lead || breakAt > lead + 1 || /^\p{Ll}/u.test(text.charAt(breakAt)))
    return sentenceSpans(text);
  return [
    [0, lead],
    ...sentenceSpans(text.slice(breakAt)).map(([start, end]): Span => [start + breakAt, end + breakAt]),
  ];
}

function sentenceOf(runs: Run[], wraps: number[], { language, ...place }: Setting): Sentence {
  const hasGap = runs.some((run) => run.text.includes(GAP));
  const clean = hasGap ? runs.map((run) => ({ ...run, text: run.text.replaceAll(GAP, "") })) : runs;
  const text = textOf(clean);
  return { ...place, text, runs: clean, wraps, hasGap, figures: readFigures(text, language) };
}

/** Makes each stretch of white space one space (none between Chinese lines), noting where lines began. */
function collapseSpace(source: Run[]): { runs: Run[]; wraps: number[] } {
  const wraps: number[] = [];
  let length = 0;
  let last = " ";
  const runs = source.map((run) => {
    if (run.cite) return run;
    const printable = run.text.replace(/[^\P{Cc}\n\t]|[\u200B\u00AD]/gu, "");
    let removed = 0;
    const text = printable.replace(/\s+/g, (space, at: number) => {
      const before = printable.charAt(at - 1) || last;
      const breaks = space === " " ? 0 : space.split("\n").length - 1;
      const isSilent = before === " " || (breaks > 0 && /[\u3000-\u9FFF\uFF00-\uFFEF]/.test(before));
      const groupsDigits = /^[\u00A0\u202F\u2009]$/.test(space) && /^\d.\d{3}/.test(printable.slice(at - 1, at + 4));
      const kept = groupsDigits ? "\u00A0" : isSilent ? "" : " ";
      for (let count = 0; count < breaks; count++) wraps.push(length + at - removed + kept.length);
      removed += space.length - kept.length;
      return kept;
    });
    last = text.at(-1) ?? last;
    length += text.length;
    return { ...run, text };
  });
  return { runs: runs.filter((run) => run.text || run.note), wraps };
}
