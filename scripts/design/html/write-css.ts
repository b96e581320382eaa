// A brief's styles for a browser. Our cascade has matched the selectors, so each rule is written for a class of its own:
// it reaches just the elements that were measured with it, wherever a page's player puts them.
import { parse } from "postcss";
import type { PictureFile } from "../../brief/pictures.ts";
import type { Viewport } from "../css/cascade.ts";
import type { Declaration } from "../css/declarations.ts";
import { ALL_WIDTHS, holdsAt, type Widths } from "../css/media.ts";
import { rounded } from "../css/numbers.ts";
import type { StyleRule } from "../css/read-sheet.ts";
import { addressOf, allTokens, outsideStrings, tokensOf } from "../css/tokens.ts";
import type { Element } from "../markup/elements.ts";

export interface Medium {
  /** A page of fixed size, which is its units' window. */
  page?: Viewport;
  /** The root's font size, as CSS. */
  rem: string;
  /** The widths of window at which a web page was measured. */
  measured: number[];
  pictures: ReadonlyMap<string, PictureFile>;
}

export const dataUrl = ({ mime, bytes }: PictureFile): string => `data:${mime};base64,${bytes.toString("base64")}`;

function valueText(written: string, { page, rem, pictures }: Medium): string {
  let value = outsideStrings(written, (part) =>
    part.replace(
      /(?<![\w#.])(-?(?:\d+\.?\d*|\.\d+))(rem|[sdl]?vh|vw|vmin|vmax)\b/gi,
      (whole, count: string, unit: string) => {
        if (unit === "rem")
          return rem.endsWith("px") ? `${rounded(Number(count) * Number.parseFloat(rem))}px` : `calc(${count}*${rem})`;
        if (!page) return whole;
        const { width, height } = page;
        return `${rounded((Number(count) * ({ vw: width, vmin: Math.min(width, height), vmax: Math.max(width, height) }[unit] ?? height)) / 100)}px`;
      },
    ),
  );
  for (const token of /url\(/i.test(value) ? allTokens(tokensOf(value)) : []) {
    const address = addressOf(token);
    const picture = address === undefined ? undefined : pictures.get(address);
    if (address !== undefined && !address.startsWith("#"))
      value = value.replace(token.source, () => (picture ? `url(${dataUrl(picture)})` : "none"));
  }
  return value.replaceAll("<", "\\3c ");
}

export const declarationsText = (declarations: Declaration[], medium: Medium): string =>
  declarations
    .filter(({ isRefused }) => !isRefused)
    .map(
      ({ property, value, isImportant }) => `${property}:${valueText(value, medium)}${isImportant ? "!important" : ""}`,
    )
    .join(";");

export const mediaText = ([narrowest, widest]: Widths, css: string): string => {
  const terms = [narrowest > 0 && `(min-width:${narrowest}px)`, widest < Infinity && `(max-width:${widest}px)`].filter(
    Boolean,
  );
  return terms.length ? `@media ${terms.join(" and ")}{${css}}` : css;
};

/** The rules from the weakest to the strongest, and the classes that each element has for them. */
export function matchRules(
  rules: StyleRule[],
  elements: Element[],
  medium: Medium,
): { css: string[]; classes: Map<Element, string[]> } {
  const classes = new Map<Element, string[]>(elements.map((element) => [element, []]));
  const css = rules
    .flatMap((rule) => rule.selectors.map((selector) => ({ ...rule, selector })))
    .filter(({ widths }) => !medium.page || holdsAt(widths, medium.page.width))
    .sort((a, b) => a.selector.specificity - b.selector.specificity)
    .flatMap(({ selector, declarations, widths }, index) => {
      const matched = elements.filter((element) => selector.matches(element));
      const name = `_${index.toString(36)}`;
      for (const element of matched) classes.get(element)?.push(name);
      // Words that no measured window shows were never traced.
      const isProven = medium.page || medium.measured.some((width) => holdsAt(widths, width));
      const kept = declarations.filter(
        ({ property, value }) =>
          isProven ||
          !(/^(?:content$|counter-|list-style)/.test(property) || (property.startsWith("--") && /["']/.test(value))),
      );
      const text = `.${name}${selector.pseudo ? `::${selector.pseudo}` : ""}{${declarationsText(kept, medium)}}`;
      return matched.length ? mediaText(medium.page ? ALL_WIDTHS : widths, text) : [];
    });
  return { css, classes };
}

/** The page's own styles, kept from all inside a design but its blocks. */
export function keptOut(css: string): string {
  const sheet = parse(css, { map: false });
  sheet.walkRules((rule) => {
    if (rule.parent?.type === "atrule" && "name" in rule.parent && rule.parent.name === "keyframes") return;
    rule.selectors = rule.selectors.map((selector) =>
      selector.replace(/(::[\w-]+)?$/, ":where(:not([data-design] *),[data-drawn] *)$1"),
    );
  });
  return sheet.toString();
}
