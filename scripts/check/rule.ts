import type { Layer, Severity } from "../base/finding.ts";
import type { Part } from "../blocks/content.ts";
import type { Copy } from "../blocks/copy.ts";
import type { Brief, Problem, Value } from "../brief/brief.ts";
import type { PictureFault } from "../brief/pictures.ts";
import type { Kind, Laid } from "../kinds/kind.ts";
import type { Flaw, Passage } from "../scene/design.ts";
import type { Story } from "../story/story.ts";
import type { Theme } from "../theme/theme.ts";
import type { Tracing } from "./trace/evidence.ts";

/** All that a rule may look at. */
export interface Subject extends Laid {
  kind: Kind;
  brief: Brief;
  story?: Story;
  /** The brief names a story that lies outside the user's project. */
  isStoryOutside?: boolean;
  /** Why the brief's own choice of theme was not followed, if it was not. */
  themeProblem?: Problem;
  theme: Theme;
  pictureFaults: { at: Value; fault: PictureFault }[];
  parts: Part[];
  tracing?: Tracing;
  /** Of its designed units. */
  flaws: Flaw[];
  passages: Passage[];
}

export interface Rule {
  /** Stable: programs and users refer to it. */
  id: string;
  layer: Layer;
  severity: Severity;
  reason: string;
  /** Its error does not keep a brief from being drawn, since the picture is needed to mend it. */
  drawsAnyway?: boolean;
  /** The one kind that it is for, if it is not for all. Its examples are of that kind. */
  kind?: string;
  /**
   * The YAML of a section (several are split by a line of `~`), of the front matter, or a whole file.
   * The tests run both against a short story about a ferry.
   */
  example: { fails: string; passes: string; of?: "front matter" | "file" };
  check(subject: Subject): Iterable<Problem>;
}

export const rulesOf = (layer: Layer, rules: Omit<Rule, "layer">[]): Rule[] =>
  rules.map((rule) => ({ ...rule, layer }));

export const placeOf = (copy: Copy, part: Part): Problem["at"] => copy.origin ?? { line: part.unit.line, column: 1 };

/** Every value of the brief's units that is of one of these kinds. */
export const valuesOf = (brief: Brief, ...kinds: Value["kind"][]): Value[] =>
  brief.units.flatMap((unit) => unit.values.filter((value) => kinds.includes(value.kind)));

/** Each match of a pattern in the lines of the file that hold a value, with its place. */
export function* matchesIn(
  brief: Brief,
  value: Value,
  pattern: RegExp,
): Generator<{ text: string; line: number; column: number }> {
  for (let line = value.line; line <= value.endLine; line++) {
    const from = line === value.line ? value.column - 1 : 0;
    const words = (brief.lines[line - 1] ?? "").replace(
      /`[^`]*`|\]\([^)]*\)|(?:https?:|www\.)\S+|\S+@\S+/g,
      (skipped) => " ".repeat(skipped.length),
    );
    for (const match of words.slice(from).matchAll(pattern)) {
      if (value.written.includes(match[0].normalize("NFC")))
        yield { text: match[0], line, column: from + match.index + 1 };
    }
  }
}
