// What a person, or a model without --json, reads.
import { isAbsolute, relative } from "node:path";
import type { Finding } from "../base/finding.ts";
import { requireKind } from "../kinds/kinds.ts";
import type { FoundFile } from "../story/find-files.ts";
import type { Analysis } from "./analyze.ts";
import { type BriefResult, plural } from "./result.ts";
import type { ReviewResult } from "./review.ts";
import type { ThemeList } from "./themes.ts";

function shown(path: string): string {
  const near = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return near.startsWith("..") ? path : near;
}

type Excerpt = (finding: Finding) => string[];

const findingLines = (findings: Finding[], excerpt?: Excerpt): string[] =>
  findings.map((finding) => {
    const { file, line, column, severity, rule, message, fix } = finding;
    const head = `${shown(file)}:${line}:${column} ${severity} ${rule}: ${message}`;
    return [head, fix, ...(excerpt?.(finding) ?? [])].join("\n    ");
  });

export function briefLines(result: BriefResult, verb: string, excerpt?: Excerpt): string[] {
  const count = (severity: Finding["severity"]): number =>
    result.findings.filter((finding) => finding.severity === severity).length;
  const traced = result.evidence?.filter((one) => one.status !== "untraced" && one.status !== "given").length;
  const given = result.evidence?.filter((one) => one.status === "given").length;
  const integrity = { passed: "passed", failed: "FAILED", "not-run": "not run" }[result.integrity];
  const summary = [
    `${result.solutions === undefined ? plural(result.pages, requireKind(result.kind).format.page.name) : plural(result.solutions, "solution")}, ${plural(count("error"), "error")}, ${plural(count("warning"), "warning")}.`,
    `Integrity ${integrity}${result.evidence?.length && (result.integrity !== "failed" || traced !== result.evidence.length) ? `: ${traced} of ${plural(result.evidence.length, "claim")} traced` : ""}${given ? `, ${given} given by the user` : ""}.`,
    result.fixed === undefined ? "" : `Fixed ${result.fixed}.`,
  ];
  const draws = verb !== "check" && verb !== "draft";
  return [
    ...findingLines(result.findings, excerpt),
    result.findings[0]?.rule === "brief-edited" ? "" : summary.join(" ").trim(),
    result.story ? `story  ${result.story}` : "",
    verb === "make" || verb === "draft" ? `brief  ${result.brief}` : "",
    ...result.files.map(({ format, path }) => `${format.padEnd(6)} ${path}`),
    draws && !result.ok ? "Nothing was drawn." : "",
    draws && result.ok && count("error")
      ? `Drawn despite ${plural(count("error"), "error")}: ${result.findings.some(({ rule }) => rule === "content-lost") ? "not all of the source is in it" : result.integrity === "failed" ? "the story does not bear out all that it says" : "not all of its markup reaches the reader"}. Do not send it on as it is.`
      : "",
  ].filter(Boolean);
}

export function analysisLines(analysis: Analysis): string[] {
  const { title, language, words, arc } = analysis;
  const part = (name: string, lines: string[]): string[] => (lines.length ? ["", name, ...lines] : []);
  const figure = ({ text, value, unit }: Analysis["facts"][number]["figures"][number]): string =>
    unit && /^[\d.,]+$|^\p{L}+$/u.test(text) && !/^calendar|^date|^x$/.test(unit)
      ? `${/\d/.test(text) ? value : text} ${unit}`
      : text;
  return [
    `${title ?? "(no title)"}: ${language}, ${words} words`,
    `Arc: ${arc.type}${arc.id ? ` (${arc.id}: ${arc.elements?.join(", ")})` : ""}, from the ${arc.decidedBy}. Roles: ${arc.roles.join(", ")}`,
    ...part(
      "Outline (line, heading, words)",
      analysis.outline.map(
        ({ line, depth, heading, words, role, holds }) =>
          `${line} ${"#".repeat(depth)}${depth ? " " : ""}${heading || "(opening)"}, ${words}${role ? `, ${role}` : ""}${holds ? `; ${holds.join("; ")}` : ""}`,
      ),
    ),
    ...part(
      "Figures",
      analysis.facts.map(({ line, sentence, figures }) => `${line} [${figures.map(figure).join("; ")}] ${sentence}`),
    ),
    ...part(
      "Quotations",
      analysis.quotations.map(
        ({ line, text, speaker, role }) =>
          `${line} "${text}" (${[speaker ?? "no speaker named", role].filter(Boolean).join(", ")})`,
      ),
    ),
    ...part(
      "Links",
      analysis.links.map(({ line, url }) => `${line} ${url}`),
    ),
    ...part(
      "Images",
      analysis.images.map(({ line, url, found }) => `${line} ${url}${found ? "" : " (not here)"}`),
    ),
    ...findingLines(analysis.findings),
  ];
}

export const foundLines = (files: FoundFile[]): string[] =>
  files.length
    ? files.map(
        ({ path, type, title, words, reason }) =>
          `${type}  ${shown(path)}  "${title}", ${words} words${reason ? `, ${reason}` : ""}`,
      )
    : ["No story or brief here. A story is a Markdown, text, Word, PDF or PowerPoint file."];

export const themeLines = ({ themes, findings }: ThemeList): string[] => [
  ...themes.map(
    ({ name, description, score, reasons }) =>
      `${name.padEnd(11)} ${score === undefined ? "" : `${score.toFixed(2)}  `}${description}${reasons?.length ? ` (${reasons.join("; ")})` : ""}`,
  ),
  ...findingLines(findings),
];

export function reviewLines({ verdict, round, score, perspectives, files, e }: ReviewResult): string[] {
  return [
    ...perspectives.flatMap(({ name, score: own, fixes }) => [
      `${name} ${own}`,
      ...fixes.map(({ rank, section, fix }) => `    ${rank}${section === undefined ? "" : ` (${section})`}: ${fix}`),
    ]),
    `Round ${round}: ${verdict}, ${score} overall.`,
    ...files.map(({ format, path }) => `${format} ${path}`),
    ...(e ? [e] : []),
  ];
}
