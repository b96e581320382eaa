import type { Deck } from "../../scene/scene.ts";

const MOVES: Record<Deck["transition"], string> = {
  fade: `.audience:not(.overview) .sheet:not(.current) .stage{opacity:0}
.moving.audience:not(.overview) .stage{transition:opacity 0s .35s,visibility 0s .35s}
.moving.audience:not(.overview) .current .stage{transition:opacity .35s ease;z-index:1}`,
  slide: `.audience:not(.overview) .stage{translate:100vw 0}
.audience:not(.overview) .past .stage{translate:-100vw 0}
.audience:not(.overview) .current .stage{translate:0 0}
.moving.audience:not(.overview) .stage{transition:translate .45s ease,visibility .45s}`,
  none: "",
};

/** Slides keep the size at which they were measured, and are scaled as a whole. Without the script they are a plain list. */
export const deckStyle = ({ width, height, transition }: Deck): string => `html{font-size:16px}
body{background:#101114;color:#f2f3f5;text-rendering:geometricPrecision}
:where(.sheet,.slide,.slide [class^=s]){position:relative}
.slide{color:var(--ink);overflow:hidden}.slide .clause{display:inline}.slide h2 .short wbr{display:none}.slide sup{font-size:14px}
main>h1{position:absolute;clip-path:inset(50%);width:1px;height:1px;overflow:hidden}
.sheet{width:${width}px;margin:24px auto}
.notes,nav,dialog{font:400 18px/1.5 system-ui,sans-serif;text-rendering:auto}
.notes{padding:20px max(28px,50% - 480px);background:#1b1d22;color:#f2f3f5}
.notes>*+*{margin-top:.5em}.notes h3{font-size:13px;letter-spacing:.08em;color:#b4bac4}.notes>*+h3{margin-top:1.4em}
.notes ul{list-style:disc;padding-left:1.2em}.notes :is(strong,sup){color:inherit}.notes .none{color:#b4bac4}
nav,.pick,.clock{display:none}
button{font:inherit;color:inherit;background:none;border:0;border-radius:8px;cursor:pointer}
:is(nav,dialog,.notes,.pick):focus-visible,:is(nav,dialog) :focus-visible{outline:2px solid #fff;outline-offset:-2px}
dialog{position:fixed;margin:auto;padding:28px 32px;border:0;border-radius:14px;background:#1b1d22;color:#f2f3f5}
dialog::backdrop{background:#000a}dialog dl{display:grid;grid-template-columns:auto auto;gap:10px 28px;margin:16px 0 20px}
kbd{font:600 14px/1 system-ui,sans-serif;padding:4px 8px;border-radius:5px;background:#343841}
dialog button,.clock button{padding:6px 14px;background:#343841;font-size:15px}
@media screen{
.playing:not(.overview){position:fixed;inset:0;overflow:hidden;touch-action:pinch-zoom}
.playing .stage{width:calc(${width}px*var(--scale));height:calc(${height}px*var(--scale));overflow:hidden}
.playing [data-slide]{transform:scale(var(--scale));transform-origin:0 0}
.playing .notes{display:none}
.playing:not(.overview) .stage{position:fixed;inset:0;margin:auto;visibility:hidden}
.playing:not(.overview) .current .stage{visibility:visible}
.with-notes.audience:not(.overview) .stage{bottom:32%}
:is(.with-notes,.presenter):not(.overview) .current .notes{display:block;position:fixed;inset:68% 0 0;overflow:auto;touch-action:auto;padding-bottom:64px}
.presenter:not(.overview) .current .stage{inset:2vw auto auto 2vw}
.presenter:not(.overview) .next .stage{--scale:var(--next-scale);visibility:visible;inset:2vw auto auto 62vw}
.presenter:not(.overview) .current .notes{inset:calc(3vw + ${height}px*var(--next-scale)) 2vw 2vw 62vw;padding:20px;border-radius:8px;font-size:20px}
.presenter:not(.overview) .clock{display:flex;position:fixed;left:2vw;bottom:calc(2vw + 52px);gap:20px;align-items:center}
[role=timer]{font-size:48px;font-weight:600;line-height:1;font-variant-numeric:tabular-nums}
.overview main{display:flex;flex-wrap:wrap;gap:24px;padding:24px 0 80px 24px}
.overview .sheet{width:auto;margin:0;outline:1px solid #343841}.overview .current{outline:3px solid #fff;outline-offset:4px}
.overview .pick{display:block;position:absolute;inset:0;width:100%}
.playing nav{display:block;position:relative;z-index:2}
progress{position:fixed;inset:auto 0 0;width:100%;height:4px;appearance:none;border:0;background:#8884}
progress::-webkit-progress-bar{background:none}progress::-webkit-progress-value{background:var(--accent)}progress::-moz-progress-bar{background:var(--accent)}
.buttons{position:fixed;bottom:16px;left:50%;translate:-50% 0;display:flex;align-items:center;padding:3px;border-radius:12px;background:#1b1d22;opacity:0;white-space:nowrap;font-size:15px}
.awake .buttons,.buttons:is(:hover,:focus-within),.presenter .buttons{opacity:1}
.presenter .buttons{left:2vw;bottom:2vw;translate:none}.presenter :is([data-does=presenter],[data-does=with-notes]){display:none}
.buttons button{width:38px;height:38px;padding:9px}.buttons button:is(:hover,[aria-pressed=true]){background:#343841}
.buttons svg{display:block;fill:none;stroke:currentColor;stroke-width:2;stroke-linecap:round;stroke-linejoin:round}
output{padding:0 6px;font-variant-numeric:tabular-nums}}
@media screen and (prefers-reduced-motion:no-preference){${MOVES[transition]}}
@page{size:${width}px ${height}px;margin:0}
@media print{*{print-color-adjust:exact;-webkit-print-color-adjust:exact}body{background:none}dialog{display:none}
.sheet{margin:0;break-inside:avoid}.sheet+.sheet{break-before:page}.notes{display:none}
:is(.with-notes,.presenter) .notes{display:block;padding:32px 80px 0;background:none;color:#111}.notes :is(h3,.none){color:#555}}`;
