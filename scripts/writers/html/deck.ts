import { largest, sum } from "../../base/lists.ts";
import type { DeckScene, Page } from "../../scene/scene.ts";
import { escapeHtml } from "../../text/escape.ts";
import { textOf } from "../../text/runs.ts";
import { displayLength } from "../../text/words.ts";
import { controls, type DeckWords, deckWordsIn } from "./deck-controls.ts";
import { playDeck } from "./deck-player.ts";
import { deckStyle } from "./deck-style.ts";
import { htmlDocument } from "./document.ts";
import { runMarkup, toMarkup } from "./markup.ts";
import { StyleSheet } from "./style-sheet.ts";

/** A deck in one file that asks the network for nothing. */
export function writeHtmlDeck(scene: DeckScene): Promise<Buffer> {
  const { deck } = scene;
  const styles = new StyleSheet(["desktop"]);
  const words = deckWordsIn(scene.language);
  const sheets = deck.pages.map(({ node, title, layout, notes }, index) => {
    const number = index + 1;
    // Only one slide shows at a time, so the page's own heading stands above them all.
    const traits = ` data-slide="${number}" data-layout="${layout}" role="group" aria-roledescription="slide" aria-label="${number} / ${deck.pages.length}"`;
    const markup = toMarkup(node, styles);
    const slide = node.design
      ? markup.replace(">", `${traits}>`)
      : markup.replace(/<(\/?)h1\b/g, "<$1h2").replace(' class="', `${traits} class="slide `);
    const pick = `<button type="button" class="pick" aria-label="${number}: ${escapeHtml(title)}"></button>`;
    return `<div class="sheet"><div class="stage">${slide}</div>${pick}<div class="notes" role="note" aria-label="${words["with-notes"]}" tabindex="0">${notesMarkup(notes, words)}</div></div>`;
  });
  const paper =
    deck.height + Math.ceil(largest([280, ...deck.pages.map(({ notes }) => heightOnPaper(notes, deck.width))]));
  const body = `<main>
<h1>${escapeHtml(scene.title)}</h1>
${sheets.join("\n")}
</main>
${controls(words, deck.pages.length)}
<script>(${playDeck})(${deck.width},${deck.height})</script>`;
  const notesPage = `<style id="notes-page" media="not all">@page{size:${deck.width}px ${paper}px}</style>\n`;
  return htmlDocument(scene, { css: styles.toCss(scene.theme, deckStyle(deck)), head: notesPage, body });
}

function notesMarkup(notes: Page["notes"], words: DeckWords): string {
  const entries = notes.map(({ form, runs }) => {
    const html = runs.map((run) => runMarkup(run, true, false)).join("");
    return form === "item" ? `<ul><li>${html}</li></ul>` : form === "heading" ? `<h3>${html}</h3>` : `<p>${html}</p>`;
  });
  return entries.join("").replaceAll("</ul><ul>", "") || `<p class="none">${words.noNotes}</p>`;
}

/** A generous guess, so that the longest notes still share a page with their slide. */
const heightOnPaper = (notes: Page["notes"], width: number): number =>
  70 + sum(notes.map(({ runs }) => 16 + 27 * Math.ceil((displayLength(textOf(runs)) * 11) / (width - 190))));
