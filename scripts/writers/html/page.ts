import type { Scene } from "../../scene/scene.ts";
import { htmlDocument } from "./document.ts";
import { toMarkup } from "./markup.ts";
import { StyleSheet } from "./style-sheet.ts";

// Past 1440 px the whole page grows with the window, so that a wide screen shows the same composition.
const GROWING = "html{font-size:max(100%,min(1.1111vw,125%))}";
const PAGE_STYLE = `body *{position:relative}svg *,strong,em,code,wbr{position:static}
p,li{text-wrap:pretty}
summary{cursor:pointer;list-style:none}summary::-webkit-details-marker{display:none}
header{z-index:1}details:not([open])>nav{display:none}details>nav{box-shadow:0 .75rem 2rem #0003}
@media (prefers-reduced-motion:no-preference){html{scroll-behavior:smooth}
.button,.button svg{transition:translate .2s ease}.button:hover{translate:0 -2px}.button:hover svg{translate:3px 0}
h1{animation:settle .6s ease-out}@keyframes settle{from{translate:0 .5rem}}}
@page{margin:0}
@media print{html{font-size:75%}*{print-color-adjust:exact;-webkit-print-color-adjust:exact;animation:none!important}
header nav,header details,header .button{display:none!important}body>div,main{display:block!important}
section,footer,li,tr,figure{break-inside:avoid}h2,h3{break-after:avoid}
.button[href^=http]{flex-wrap:wrap}.button[href^=http]::after{content:attr(href);flex-basis:100%;font-size:.8125rem}}`;

/** A page in one file that asks the network for nothing and has no script. */
export function writeHtml(scene: Scene): Promise<Buffer> {
  const sheet = new StyleSheet();
  const body = toMarkup(scene.root, sheet);
  return htmlDocument(scene, {
    css: sheet.toCss(scene.theme, sheet.design ? `${PAGE_STYLE}html{font-size:16px}` : `${GROWING}\n${PAGE_STYLE}`),
    body,
  });
}
