import { type Declarations, type Dialect, declarations } from "../../scene/css.ts";
import { FLUID_SPAN, NARROWEST, RANGES, type Range, styleIn } from "../../scene/ranges.ts";
import type { Fluid, SceneNode } from "../../scene/scene.ts";
import { fontStack } from "../../theme/fonts.ts";
import type { Theme } from "../../theme/theme.ts";

const rem = (pixels: number): string => `${Number((pixels / 16).toFixed(4))}rem`;

function size(value: Fluid): string {
  if (typeof value === "number") return value ? rem(value) : "0";
  const [low, high] = value;
  if (low === high) return rem(low);
  const slope = (high - low) / (FLUID_SPAN[1] - FLUID_SPAN[0]);
  const line = `${rem(low - slope * FLUID_SPAN[0])} + ${Number((slope * 100).toFixed(4))}vw`;
  return `clamp(${rem(Math.min(low, high))},${line},${rem(Math.max(low, high))})`;
}

/** Sizes in rem, so that a reader's own font size counts; colours and fonts as variables, so that they are easy to edit. */
export const BROWSER: Dialect = { size, paint: (name) => `var(--${name})`, font: (role) => `var(--font-${role})` };

const below = (pixels: number): string => `(max-width:${pixels / 16 - 0.001}em)`;
const from = (pixels: number): string => `(min-width:${pixels / 16}em)`;
const QUERIES: Record<Range, string> = {
  phone: below(NARROWEST.tablet),
  tablet: `${from(NARROWEST.tablet)} and ${below(NARROWEST.desktop)}`,
  desktop: from(NARROWEST.desktop),
};

// Past 1440 px the whole page grows with the window, so that a wide screen shows the same composition.
const BASE = `*{box-sizing:border-box;margin:0;padding:0;min-width:0}
html{font-size:max(100%,min(1.1111vw,125%));-webkit-text-size-adjust:100%;text-size-adjust:100%}
body{background:var(--ground);color:var(--ink);font-family:var(--font-body);overflow-wrap:break-word;font-synthesis:style;-webkit-font-smoothing:antialiased}
body *{position:relative}svg *,strong,em,code,wbr{position:static}
p,li{text-wrap:pretty}ul,ol{list-style:none}th{text-align:left;font-weight:inherit}
a{color:inherit;text-decoration-color:var(--accentText);text-decoration-thickness:1px;text-underline-offset:.2em}
a[class]{text-decoration:none}a:not(.button):hover{text-decoration:underline}
:focus-visible{outline:2px solid var(--ink);outline-offset:3px}
strong{font-weight:650;color:var(--ink)}:is(h1,h2,h3,.button) strong{font-weight:inherit;color:inherit}
code{font-family:var(--font-mono);font-size:max(.9em,.8125rem)}pre code{font:inherit}
sup{font:500 .8125rem/0 var(--font-body);letter-spacing:0;color:var(--accentText)}sup a{text-decoration:none}
.lit{color:var(--accentText)}.tie{white-space:nowrap}.words{word-break:keep-all}.clause{display:inline-block}
summary{cursor:pointer;list-style:none}summary::-webkit-details-marker{display:none}
header{z-index:1}details:not([open])>nav{display:none}details>nav{box-shadow:0 .75rem 2rem #0003}
::selection{background:var(--accent);color:var(--onAccent)}
@media (prefers-reduced-motion:no-preference){html{scroll-behavior:smooth}
.button,.button svg{transition:translate .2s ease}.button:hover{translate:0 -2px}.button:hover svg{translate:3px 0}
h1{animation:settle .6s ease-out}@keyframes settle{from{translate:0 .5rem}}}
@page{margin:0}
@media print{html{font-size:75%}*{print-color-adjust:exact;-webkit-print-color-adjust:exact;animation:none!important}
header nav,header details,header .button{display:none!important}body>div,main{display:block!important}
section,footer,li,tr,figure{break-inside:avoid}h2,h3{break-after:avoid}
.button[href^=http]{flex-wrap:wrap}.button[href^=http]::after{content:attr(href);flex-basis:100%;font-size:.8125rem}}`;

const body = (css: Declarations): string =>
  Object.entries(css)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}:${value}`)
    .join(";");

/** One class for each distinct style of the scene. */
export class StyleSheet {
  private readonly classes = new Map<string, string>();
  private readonly rules: Record<Range | "all", string[]> = { all: [], phone: [], tablet: [], desktop: [] };

  classOf(node: SceneNode): string {
    const inRanges = RANGES.map((range) => {
      const { position, ...css } = declarations(node.type, styleIn(node, range), BROWSER);
      return position === "absolute" ? { ...css, position } : css;
    });
    const key = JSON.stringify(inRanges);
    const known = this.classes.get(key);
    if (known) return known;
    const name = `s${this.classes.size.toString(36)}`;
    this.classes.set(key, name);
    const shared = Object.entries(inRanges[0] ?? {}).filter(([property, value]) =>
      inRanges.every((css) => css[property] === value),
    );
    this.add("all", name, Object.fromEntries(shared));
    RANGES.forEach((range, index) => {
      this.add(
        range,
        name,
        Object.fromEntries(
          Object.entries(inRanges[index] ?? {}).filter(([property]) => !shared.some(([one]) => one === property)),
        ),
      );
    });
    return name;
  }

  toCss(theme: Theme): string {
    const fonts = Object.entries(theme.fonts).map(
      ([role, family]) => `--font-${role}:${fontStack(family)},${family.generic}`,
    );
    const surfaces = Object.entries(theme.palettes).map(
      ([surface, palette]) =>
        `${surface === "light" ? ":root," : ""}.${surface}{${Object.entries(palette)
          .map(([name, hex]) => `--${name}:${hex}`)
          .join(";")}}`,
    );
    const ranges = RANGES.map((range) => `@media ${QUERIES[range]}{${this.rules[range].join("\n")}}`);
    return [`:root{${fonts.join(";")}}`, ...surfaces, BASE, ...this.rules.all, ...ranges].join("\n");
  }

  private add(range: Range | "all", name: string, css: Declarations): void {
    if (Object.keys(css).length) this.rules[range].push(`.${name}{${body(css)}}`);
  }
}
