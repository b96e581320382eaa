import type { Finding } from "../base/finding.ts";
import { uniqueBy } from "../base/lists.ts";
import type { Problem } from "../brief/brief.ts";
import type { Rule, Subject } from "./rule.ts";
import { bigBlockRules } from "./rules/big-block.ts";
import { carouselRules } from "./rules/carousel.ts";
import { conceptRules } from "./rules/concept.ts";
import { deckRules } from "./rules/deck.ts";
import { designRules } from "./rules/design.ts";
import { germanRules } from "./rules/german.ts";
import { integrityRules } from "./rules/integrity.ts";
import { messageRules } from "./rules/message.ts";
import { printRules } from "./rules/print.ts";
import { readingRules } from "./rules/reading.ts";
import { reportRules } from "./rules/report.ts";
import { schemaRules } from "./rules/schema.ts";
import { visualRules } from "./rules/visual.ts";

export const RULES: Rule[] = [
  ...readingRules,
  ...schemaRules,
  ...messageRules,
  ...germanRules,
  ...visualRules,
  ...designRules,
  ...deckRules,
  ...printRules,
  ...bigBlockRules,
  ...conceptRules,
  ...carouselRules,
  ...reportRules,
  ...integrityRules,
];

/** Every rule's findings in the order of the file, and the problems behind them. */
export function runRules(subject: Subject): { findings: Finding[]; problems: Problem[] } {
  const found = RULES.filter(({ kind = subject.kind.name }) => kind === subject.kind.name).flatMap((rule) =>
    [...rule.check(subject)].map((problem) => ({ rule, problem })),
  );
  const findings = found
    .map(
      ({ rule: { id, layer, severity }, problem: { at, message, fix } }): Finding => ({
        rule: id,
        layer,
        severity,
        file: subject.brief.file.path,
        line: at.line,
        column: at.column,
        message,
        fix,
      }),
    )
    .sort((a, b) => a.line - b.line || a.column - b.column);
  const ofOtherFiles = [
    ...(subject.story?.findings ?? []),
    ...(subject.sourceFindings ?? []),
    ...subject.theme.findings,
  ];
  return {
    findings: uniqueBy([...findings, ...ofOtherFiles], (finding) => JSON.stringify(finding)),
    problems: found.map(({ problem }) => problem),
  };
}

/** Whether a finding means that the brief cannot be drawn whole. */
export const stopsDrawing = ({ severity, layer, rule }: Finding): boolean =>
  severity === "error" &&
  (layer === "schema" || layer === "visual") &&
  !RULES.find(({ id }) => id === rule)?.drawsAnyway;
