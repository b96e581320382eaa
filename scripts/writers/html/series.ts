import type { Paper } from "../../scene/node.ts";
import type { DeckScene } from "../../scene/scene.ts";
import { escapeHtml } from "../../text/escape.ts";
import { htmlDocument } from "./document.ts";
import { runMarkup, toMarkup } from "./markup.ts";
import { StyleSheet } from "./style-sheet.ts";

/** Posters side by side as on a wall, each above its presenter's prompts. They print at their true size. */
export function writeHtmlSeries(scene: DeckScene, paper: Paper): Promise<Buffer> {
  const { width, height, pages } = scene.deck;
  const styles = new StyleSheet(["desktop"]);
  const posters = pages.map(({ node, title, notes }, index) => {
    const markup = node.design ? toMarkup(node, styles) : toMarkup(node, styles).replace(/<(\/?)h1\b/g, "<$1h2");
    const prompts = notes.map(({ runs }) => `<li>${runs.map((run) => runMarkup(run, true, false)).join("")}</li>`);
    const name = `${index + 1} / ${pages.length}: ${escapeHtml(title)}`;
    return `<article data-poster="${index + 1}" aria-label="${name}"><div class="paper"><div class="poster">${markup}</div></div>${prompts.length ? `<ul class="prompts">${prompts.join("")}</ul>` : ""}</article>`;
  });
  const css = `body{background:#3a3d43;color:#fff;text-rendering:geometricPrecision}
main{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,380px),1fr));gap:32px;padding:clamp(12px,3vw,40px)}
main>h1{grid-column:1/-1;font:600 22px/1.3 system-ui,sans-serif}
article{max-width:${width}px}
.paper{aspect-ratio:${width}/${height};overflow:hidden;position:relative;box-shadow:0 6px 24px #0006}
.poster{position:absolute;color:var(--ink);transform-origin:0 0;transform:scale(var(--scale,.38))}
:where(.poster [class^=s]){position:relative}.poster .clause{display:inline}.poster h2 .short wbr{display:none}.poster sup{font-size:14px}
.prompts{font:17px/1.5 system-ui,sans-serif;list-style:disc;padding:12px 0 0 1.2em}.prompts *{color:inherit}
@page{size:${paper.width}mm ${paper.height}mm;margin:0}
@media print{main{display:block;padding:0}main>h1,.prompts{display:none}article{max-width:none}article+article{break-before:page}
.paper{width:${paper.width}mm;height:${paper.height - 0.3}mm;box-shadow:none;print-color-adjust:exact}.poster{transform:scale(${(paper.width * 96) / 25.4 / width})}}`;
  const body = `<main>
<h1>${escapeHtml(scene.title)}</h1>
${posters.join("\n")}
</main>
<script>for(const paper of document.querySelectorAll("[data-poster]>.paper"))new ResizeObserver(()=>paper.style.setProperty("--scale",paper.getBoundingClientRect().width/${width})).observe(paper)</script>`;
  return htmlDocument(scene, { css: styles.toCss(scene.theme, css), body });
}
