import { COLUMN } from "../../scene/flow.ts";
import type { Theme } from "../../theme/theme.ts";

const GROUPINGS: Record<Theme["grouping"], string> = {
  rules: `.figure{border-top:1px solid var(--ink);padding-top:.875rem}
.table thead tr>*{border-bottom:1px solid var(--ink);color:var(--muted)}.table :is(th,td):first-child{padding-left:0}.table :is(th,td):last-child{padding-right:0}
.text>h2{padding-top:1.25rem;position:relative}.text>h2::before{content:"";position:absolute;top:0;left:0;width:2.5rem;height:3px;background:var(--accent)}`,
  cards: `.figure{border-top:1px solid var(--line);padding-top:1.125rem}
.text .table{--under:var(--panel);border-radius:min(1rem,var(--radius));padding:.25rem .5rem}.table thead th{color:var(--accentText)}.table tbody tr:last-child>*{border:0}`,
  panels: `.figure{border-top:3px solid var(--accent);padding-top:.875rem}
.table thead tr>*{background:var(--ink);color:var(--ground)}.table thead :is(strong,a){color:inherit}.table tbody tr:nth-child(even){background:var(--panel)}
.text>h2{padding-bottom:.5rem;border-bottom:1px solid var(--line)}`,
};

/** The style of a report's own text. Its figures and its cover bring theirs. */
export const reportStyle = ({ grouping, radius, headingWeight }: Theme): string => `:root{--radius:${radius}px}
html{scroll-padding-top:4.5rem}
:is(.drawn,header) *{position:relative}:is(.drawn,header) :is(svg *,strong,em,code,wbr){position:static}
.sheet{padding:0 1.375rem 6rem}
.text{max-width:${COLUMN / 16}rem;margin:0 auto;padding-top:clamp(2.25rem,6vw,4.5rem);font-size:clamp(1.0625rem,.98rem + .3vw,1.1875rem);line-height:1.65}
.text:lang(zh){line-height:1.9}
.text p,.text li{text-wrap:pretty}
:is(.text,.quote,.aside)>*+*{margin-top:1.05em}
.text>.lead{font-size:1.14em;line-height:1.55}:lang(zh)>.lead{line-height:1.8}
.text :is(h2,h3,h4,h5,h6){font-family:var(--font-heading);font-weight:${headingWeight};line-height:1.2;letter-spacing:-.012em;text-wrap:balance}
.text :is(h2,h3,h4,h5,h6):lang(zh){font-weight:700;line-height:1.4;letter-spacing:0}
.text h2{font-size:clamp(1.75rem,1.4rem + 1.4vw,2.5rem);margin-top:1.9em}.text h3{font-size:clamp(1.3125rem,1.2rem + .5vw,1.625rem);margin-top:1.8em}
.text :is(h4,h5,h6){font-size:1.05em;margin-top:1.7em;font-weight:${Math.max(600, headingWeight)}}
.text>:is(h2,h3,h4,h5,h6)+*{margin-top:.9rem}.text>h2+h3{margin-top:1.5rem}.text>:first-child{margin-top:0}
.list{padding-left:1.5em}ul.list{list-style:disc}ol.list{list-style:decimal;padding-left:1.9em}.list ul.list{list-style:circle}
.list>li{padding-left:.25em}.list>li+li,.list>li>*+*{margin-top:.45em}.list>li::marker{color:var(--accentText);font-weight:600}
.list.short{columns:11rem;column-gap:2rem}.list.short>li{margin:0 0 .2em;break-inside:avoid}
.list>.task{list-style:none;position:relative}.task>input{position:absolute;left:-1.3em;top:.42em;width:.85em;height:.85em;font:inherit;accent-color:var(--accent)}
.small{font-size:.9375rem;line-height:1.5;color:var(--muted)}
.text>.table+.small{margin-top:-1rem}.text>.figure+.small,.text>.picture+.small{margin-top:-1.5rem}.text>.small+.small{margin-top:.25rem}.text>.small+p:not(.small){margin-top:1.6em}
.text .small.absent{margin-top:1.6rem}
.text .quote{margin:1.8em 0;padding-left:1.4rem;border-left:3px solid var(--accent)}
.quote.pulled>p:not(.small){font:${Math.min(600, headingWeight)} 1.22em/1.42 var(--font-heading)}.quote>.small{margin-top:.6rem}
.text .aside{margin:1.6em 0;padding:1.1rem 1.4rem;background:var(--panel);border-radius:var(--radius)}
.text hr{border:0;border-top:1px solid var(--line);margin:2.5rem 0}
.text :not(pre)>code{background:var(--panel);padding:.1em .3em;border-radius:4px;overflow-wrap:anywhere}
.text pre{margin:1.6rem 0;padding:1.25rem 1.4rem;border-radius:var(--radius);background:var(--ground);color:var(--ink);font:.9375rem/1.6 var(--font-mono);overflow-x:auto}
.text code{font-variant-ligatures:none}
.shifted{font:inherit;font-size:max(.75em,.8125rem);line-height:0;color:inherit}
.text .table{margin:1.75rem 0;overflow-x:auto;--under:var(--ground);background:linear-gradient(var(--under) 0 0) right/2rem 100% no-repeat local,linear-gradient(to left,#8887,#8880) right/1.25rem 100% no-repeat scroll var(--under)}
.table table{width:100%;border-collapse:collapse;font-size:1rem;line-height:1.4;overflow-wrap:normal}.table.dense table{font-size:.875rem}
.table :is(th,td){padding:.6rem .75rem;border-bottom:1px solid var(--line);vertical-align:top}.table.dense :is(th,td){padding:.5rem}
.table thead th{font-size:.875rem;font-weight:600;vertical-align:bottom}.table tbody th{font-weight:500}
.table .right{text-align:right;font-variant-numeric:tabular-nums}.table td.right{white-space:nowrap}.table .center{text-align:center}.table .wordy{min-width:11rem}
.table .total>*{font-weight:650;border-top:1px solid var(--ink)}
.text :is(.figure,.picture){margin:2.5rem 0}.text>:is(h2,h3)+.figure{margin-top:1.5rem}
.figure>figcaption{margin-bottom:1.375rem;font-size:1.125rem;line-height:1.35;font-weight:600}
.figure.plain{border:0;padding:0}.figure.plain>figcaption{margin-bottom:.75rem}
.label{display:block;margin-bottom:.25rem;font:600 .8125rem/1.4 var(--font-label);letter-spacing:.08em;text-transform:uppercase;color:var(--accentText)}
.figure>figcaption .small{display:block;font-weight:400}.figure>.small,.picture>figcaption{margin-top:.75rem}
.picture img{display:block;max-width:100%;max-height:44rem;width:auto;height:auto;border-radius:var(--radius)}
.data{margin-top:.875rem}.data summary{width:fit-content;cursor:pointer;font-size:.875rem;color:var(--muted)}.text .data .table{margin:.5rem 0}
[data-tip]{border-radius:4px}[data-tip]:hover{background-image:linear-gradient(#8882,#8882)}
#_tip{position:fixed;z-index:3;max-width:min(20rem,90vw);padding:.4rem .7rem;border-radius:6px;background:var(--ink);color:var(--ground);font-size:.9375rem;line-height:1.35;pointer-events:none}
.text .notes{margin-top:4rem;padding-top:1.25rem;border-top:1px solid var(--line);font-size:.9375rem;line-height:1.5}
.text .notes h2{margin:0 0 .75rem;font-size:1.25rem}.notes li:target{background:var(--panel)}.back{font-size:.8125rem;color:var(--muted)}
.contents ol a{display:block;padding:.375rem 0 .375rem 1rem;border-left:2px solid var(--line);font-size:.9375rem;line-height:1.35;color:var(--ink);text-decoration:none}
.contents ol .inner a{padding-left:1.875rem;font-size:.875rem;color:var(--muted)}
.contents ol li a[aria-current]{border-color:var(--accent);color:var(--accentText)}
nav.contents{display:none}
.folded{position:sticky;top:0;z-index:2;margin:0 -1.375rem;background:var(--ground);border-bottom:1px solid var(--line)}
details.contents summary{padding:.8rem 1.375rem;font-weight:600;cursor:pointer}details.contents ol{max-height:70vh;overflow-y:auto;padding:0 1.375rem 1rem}
@media (max-width:30em){.table table{font-size:.875rem}.table :is(th,td){padding:.5rem}.table .wordy{min-width:8rem}}
@media (min-width:67.5em){html{scroll-padding-top:2rem}
.sheet.with-contents{display:grid;grid-template-columns:15rem ${COLUMN / 16}rem;gap:3.75rem;justify-content:center;align-items:start}.with-contents .text{margin:0}
.folded{display:none}nav.contents{display:block;position:sticky;top:0;max-height:100vh;overflow-y:auto;padding:4.75rem .5rem 2rem .25rem;scrollbar-width:thin}nav .label{margin-bottom:.875rem}}
${GROUPINGS[grouping]}
@media (prefers-reduced-motion:no-preference){html{scroll-behavior:smooth}}
@media print{*{print-color-adjust:exact;-webkit-print-color-adjust:exact}.folded,.contents,.data,.back{display:none!important}.sheet{display:block!important}
.text{font-size:11pt;margin:0 auto!important}figure,tr{break-inside:avoid}h2,h3,h4{break-after:avoid}.text .table{overflow:visible}.text pre{white-space:pre-wrap}}`;

/** The same style for a language that is read from the right. */
export const fromTheRight = (css: string): string =>
  `${css.replace(/(?<![.\w])(?:left|right)\b/g, (side) => (side === "left" ? "right" : "left"))}
.text th{text-align:start}.text pre{direction:ltr}.text :is(h2,h3,h4,.label){letter-spacing:0;line-height:1.4}`;
