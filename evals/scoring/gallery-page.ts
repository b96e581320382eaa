// One page with the scores, and every result's picture beside the other sets'.
import { groupBy } from "../../scripts/base/lists.ts";
import { escapeHtml } from "../../scripts/text/escape.ts";
import { MEASURES, type Result, SCORE_NAMES } from "./score-brief.ts";
import type { BriefSet, Refusal } from "./sets.ts";
import { meanRows, shown } from "./table.ts";

const STYLE = `
body{margin:0 auto;padding:32px 24px;max-width:1400px;font:15px/1.45 system-ui,sans-serif;color:#1c2128;background:#f5f5f2}
h1{margin:0}h2{margin:48px 0 0;padding-top:16px;border-top:2px solid}h3{margin:28px 0 8px}h4{margin:0 0 8px}
a{color:#14549c}nav a{margin-right:16px}
.row{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,380px),1fr));gap:16px}
.card{padding:16px;border:1px solid #d9d9d3;border-radius:8px;background:#fff;overflow:auto;overflow-wrap:anywhere}
table{width:100%;border-collapse:collapse;font-variant-numeric:tabular-nums;overflow-wrap:normal}
th,td{padding:3px 6px;text-align:center;white-space:nowrap}th{font-size:13px}
th[scope=row]{text-align:left}tbody+tbody,thead+tbody{border-top:1px solid #d9d9d3}
dl{margin:0}dt{font-weight:600}dd{margin:0 0 12px}
img{display:block;width:100%;max-height:520px;margin-top:10px;object-fit:contain;background:#55585e}
details{margin-top:10px}summary{cursor:pointer}
.fair{background:#fdf0c8}.poor{background:#fad9d4}.none{color:#666}p.poor,ul.poor{padding:8px 28px}`;

export const pictureName = (set: string, { kind, stem }: Result): string => `pictures/${set}-${stem}-${kind.name}.png`;

const each = <Item>(items: Iterable<Item>, markup: (item: Item) => string): string => [...items].map(markup).join("");
const list = (items: string[]): string => each(items, (item) => `<li>${escapeHtml(item)}</li>`);
const SCORE_HEADS = each(SCORE_NAMES, (name) => `<th>${name}</th>`);

function cell(score: number | null): string {
  const grade = score === null ? "none" : score < 0.6 ? "poor" : score < 0.9 ? "fair" : "good";
  return `<td class="${grade}">${shown(score)}</td>`;
}

function summary(sets: BriefSet[]): string {
  const bodies = each(groupBy(meanRows(sets), ({ kind }) => kind).values(), (rows) => {
    const lines = each(rows, ({ kind, set, means }) => {
      const scores = each(SCORE_NAMES, (name) => cell(means[name]));
      return `<tr><th scope="row">${kind}</th><th scope="row">${escapeHtml(set)}</th>${scores}</tr>`;
    });
    return `<tbody>${lines}</tbody>`;
  });
  const meanings = each(SCORE_NAMES, (name) => `<dt>${name}</dt><dd>${escapeHtml(MEASURES[name].meaning)}</dd>`);
  return `<div class="row"><div class="card"><table><thead><tr><td></td><td></td>${SCORE_HEADS}</tr></thead>${bodies}</table></div>
<div class="card"><dl>${meanings}</dl><p>The scores do not measure whether a brief persuades, whether its words without
figures are true to the story, or whether it looks good. Judge that from the pictures.</p></div></div>`;
}

function card(set: string, result: Result): string {
  const { marks, trouble, scene, kind, stem } = result;
  const picture = escapeHtml(encodeURI(pictureName(set, result)));
  const alt = escapeHtml(`${stem} as ${kind.name}, ${set}`);
  const faults = SCORE_NAMES.flatMap((name) => marks[name].faults.map((fault) => `${name}: ${fault}`));
  return [
    `<article class="card"><h4>${escapeHtml(set)}</h4>`,
    `<table><tr>${SCORE_HEADS}</tr><tr>${each(SCORE_NAMES, (name) => cell(marks[name].value))}</tr></table>`,
    trouble ? `<p class="poor">${escapeHtml(trouble)}</p>` : "",
    scene ? `<a href="${picture}"><img src="${picture}" alt="${alt}"></a>` : "",
    faults.length
      ? `<details><summary>What cost points (${faults.length})</summary><ul>${list(faults)}</ul></details>`
      : "",
    "</article>\n",
  ].join("");
}

function refusalNote({ stem, reason }: Refusal): string {
  const verdict = reason ? `Refused, as it must be. ${escapeHtml(reason)}` : "Drafted, although it is prose.";
  return `<p class="card${reason ? "" : " poor"}"><b>${escapeHtml(stem)}</b><br>${verdict}</p>`;
}

export function galleryPage(sets: BriefSet[], refusals: Refusal[], failures: string[]): string {
  const entries = sets.flatMap(({ name, results }) => results.map((result) => ({ set: name, result })));
  const kinds = groupBy(entries, ({ result }) => result.kind.name);
  const sections = each(kinds, ([kind, ofKind]) => {
    const stories = each(
      groupBy(ofKind, ({ result }) => result.stem),
      ([stem, row]) =>
        `<h3>${escapeHtml(stem)}</h3><div class="row">${each(row, ({ set, result }) => card(set, result))}</div>`,
    );
    const refused = each(
      refusals.filter((refusal) => refusal.kind.name === kind),
      refusalNote,
    );
    return `<h2 id="${kind}">${kind}</h2>${stories}${refused && `<h3>Prose, given to draft</h3>${refused}`}`;
  });
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<title>Briefsmith evals</title><style>${STYLE}</style></head><body><main>
<h1>Briefsmith evals</h1>
<p>Mean scores from 0 to 1; n/a is not applicable. <b>draft</b> is written by code, <b>model-written</b> by a model from the skills alone.</p>
${failures.length ? `<ul class="poor">${list(failures)}</ul>` : "<p>No score is below its floor.</p>"}
<nav><p>${each(kinds.keys(), (kind) => `<a href="#${kind}">${kind}</a>`)}</p></nav>
${summary(sets)}${sections}</main></body></html>
`;
}
