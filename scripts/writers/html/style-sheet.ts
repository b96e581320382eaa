import { type Declarations, type Dialect, declarations } from "../../scene/css.ts";
import type { Design, Fluid, SceneNode } from "../../scene/node.ts";
import { FLUID_SPAN, NARROWEST, RANGES, type Range, styleIn } from "../../scene/ranges.ts";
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

const BASE = `*{box-sizing:border-box;margin:0;padding:0;min-width:0}
html{-webkit-text-size-adjust:100%;text-size-adjust:100%}
body{background:var(--ground);color:var(--ink);font-family:var(--font-body);overflow-wrap:break-word;font-synthesis:style;-webkit-font-smoothing:antialiased}
ul,ol{list-style:none}th{text-align:left;font-weight:inherit}
a{color:inherit;text-decoration-color:var(--accentText);text-decoration-thickness:1px;text-underline-offset:.2em}
a[class]{text-decoration:none}a:not(.button):hover{text-decoration:underline}
:focus-visible{outline:2px solid var(--ink);outline-offset:3px}
strong{font-weight:650;color:var(--ink)}:is(h1,h2,h3,.button) strong{font-weight:inherit;color:inherit}
code{font-family:var(--font-mono);font-size:max(.9em,.8125rem)}pre code{font:inherit}
sup{font:500 .8125rem/0 var(--font-body);letter-spacing:0;color:var(--accentText)}sup a{text-decoration:none}
.lit{color:var(--accentText)}.tie{white-space:nowrap}.words{word-break:keep-all}.clause{display:inline-block}
::selection{background:var(--accent);color:var(--onAccent)}`;

const body = (css: Declarations): string =>
  Object.entries(css)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}:${value}`)
    .join(";");

/** One class for each distinct style of the scene. */
export class StyleSheet {
  /** Set once a designed unit is written. Any one has the styles of all. */
  design?: Design;
  private readonly classes = new Map<string, string>();
  private readonly rules: Record<Range | "all", string[]> = { all: [], phone: [], tablet: [], desktop: [] };

  constructor(private readonly ranges: readonly Range[] = RANGES) {}

  classOf(node: SceneNode): string {
    const inRanges = this.ranges.map((range) => {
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
    this.ranges.forEach((range, index) => {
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

  /** `own` is the style of the page around the scene. */
  toCss(theme: Theme, own: string): string {
    const fonts = Object.entries(theme.fonts).map(
      ([role, family]) => `--font-${role}:${fontStack(family)},${family.generic}`,
    );
    const surfaces = Object.entries(theme.palettes).map(
      ([surface, palette]) =>
        `${surface === "light" ? ":root," : ""}.${surface}{${Object.entries(palette)
          .map(([name, hex]) => `--${name}:${hex}`)
          .join(";")}}`,
    );
    const ranges = this.ranges.map((range) => `@media ${QUERIES[range]}{${this.rules[range].join("\n")}}`);
    const css = [`:root{${fonts.join(";")}}`, ...surfaces, BASE, own, ...this.rules.all, ...ranges].join("\n");
    return this.design?.css(css) ?? css;
  }

  private add(range: Range | "all", name: string, css: Declarations): void {
    if (Object.keys(css).length) this.rules[range].push(`.${name}{${body(css)}}`);
  }
}
