// Each shorthand as the longhands that it sets. What it leaves out goes back to its initial value.
import { CORNERS, SIDES } from "../accepted/properties.ts";
import { fits } from "./fits.ts";
import { quantityOf } from "./numbers.ts";
import { sourceOf, splitAt, type Token } from "./tokens.ts";

type Values = (string | undefined)[];

export interface Shorthand {
  longhands: string[];
  /** A value for each longhand, or nothing if the tokens make no sense. */
  expand(tokens: Token[]): Values | undefined;
}

const sources = (tokens: Token[]): string[] => tokens.map(({ source }) => source);

function roundABox(tokens: Token[]): string[] | undefined {
  const [top, right = top, bottom = top, left = right] = sources(tokens);
  return top && right && bottom && left && tokens.length < 5 ? [top, right, bottom, left] : undefined;
}

const four = (pattern: string): Shorthand => ({
  longhands: SIDES.map((side) => pattern.replace("*", side)),
  expand: roundABox,
});

const pair = (...longhands: string[]): Shorthand => ({
  longhands,
  expand: (tokens) => (tokens.length < 3 ? [tokens[0]?.source, tokens.at(-1)?.source] : undefined),
});

const same = (...longhands: string[]): Shorthand => ({
  longhands,
  expand: (tokens) => longhands.map(() => sourceOf(tokens)),
});

/** Each token goes to the first longhand that is free and takes it. */
function sorted(longhands: string[], tokens: Token[]): Values | undefined {
  const values: Values = longhands.map(() => undefined);
  for (const token of tokens) {
    const index = longhands.findIndex((name, at) => values[at] === undefined && fits(name, token));
    if (index < 0) return undefined;
    values[index] = token.source;
  }
  return values;
}

const anyOrder = (...longhands: string[]): Shorthand => ({ longhands, expand: (tokens) => sorted(longhands, tokens) });

function border(...sides: string[]): Shorthand {
  const partsOf = (side: string): string[] => ["width", "style", "color"].map((part) => `border-${side}-${part}`);
  return {
    longhands: sides.flatMap(partsOf),
    expand(tokens) {
      const values = sorted(partsOf("top"), tokens);
      return values && sides.flatMap(() => values);
    },
  };
}

const gridLines = (...longhands: string[]): Shorthand => ({
  longhands,
  expand(tokens) {
    const values = splitAt(tokens, "slash").map(sourceOf);
    const half = longhands.length / 2;
    for (let index = values.length; index < longhands.length; index++) {
      const start = values[Math.max(0, index - half)] ?? "";
      values.push(/^[a-z][\w-]*$/.test(start) ? start : "auto");
    }
    return values.length === longhands.length ? values : undefined;
  },
});

function flex(tokens: Token[]): Values | undefined {
  if (sourceOf(tokens) === "none") return ["0", "0", "auto"];
  const numbers = tokens.filter(({ source }) => quantityOf(source)?.kind === "number").slice(0, 2);
  const rest = tokens.filter((token) => !numbers.includes(token));
  return rest.length < 2 ? [numbers[0]?.source ?? "1", numbers[1]?.source ?? "1", rest[0]?.source ?? "0%"] : undefined;
}

function font(tokens: Token[]): Values | undefined {
  const at = tokens.findIndex((token) => fits("font-size", token));
  const leads = tokens.slice(0, at).filter(({ text }) => text !== "normal");
  const manner = sorted(["font-style", "font-weight"], leads);
  const hasLeading = tokens[at + 1]?.kind === "slash";
  const family = sourceOf(tokens.slice(at + (hasLeading ? 3 : 1)));
  if (at < 0 || !manner || !family) return undefined;
  return [...manner, tokens[at]?.source, hasLeading ? tokens[at + 2]?.source : undefined, family];
}

const LAYER = ["image", "position", "size", "repeat", "origin", "clip"].map((part) => `background-${part}`);
const LAYER_INITIALS = ["none", "0% 0%", "auto", "repeat", "padding-box", "border-box"];

const MASK = ["image", "position", "size", "repeat"].map((part) => `mask-${part}`);

/** For a background or a mask. The colour comes last. */
function layered(longhands: string[], tokens: Token[]): Values | undefined {
  let colour: string | undefined;
  const layers: string[][] = [];
  for (const layer of splitAt(tokens, "comma")) {
    const parts: Token[][] = longhands.map(() => []);
    let isSize = false;
    for (const token of layer) {
      isSize = token.kind === "slash" || (isSize && fits("background-size", token));
      if (token.kind === "slash") continue;
      const index = isSize ? 2 : longhands.findIndex((name) => fits(name, token));
      if (index >= 0) parts[index]?.push(token);
      else if (longhands === LAYER && fits("background-color", token)) colour = token.source;
      else return undefined;
    }
    const boxes = parts[4] ?? [];
    if (boxes.length) parts.splice(4, 2, boxes.slice(0, 1), boxes.slice(-1));
    layers.push(parts.map((part, index) => sourceOf(part) || (LAYER_INITIALS[index] ?? "")));
  }
  return [...longhands.map((_, index) => layers.map((layer) => layer[index]).join(", ")), colour];
}

function radii(tokens: Token[]): Values | undefined {
  const [across, down = across] = splitAt(tokens, "slash").map(roundABox);
  return down && across?.map((radius, index) => (radius === down[index] ? radius : `${radius} ${down[index]}`));
}

function gridTemplate(tokens: Token[]): Values | undefined {
  const [rows = [], columns = []] = splitAt(tokens, "slash");
  const areas = rows.filter(({ kind }) => kind === "string");
  const sizes = areas.map((area) => {
    const next = rows[rows.indexOf(area) + 1];
    return next && next.kind !== "string" ? next.source : "auto";
  });
  return [
    areas.length ? sizes.join(" ") : sourceOf(rows),
    sourceOf(columns) || undefined,
    sourceOf(areas) || undefined,
  ];
}

function decoration(tokens: Token[]): Values | undefined {
  const lines = tokens.filter((token) => fits("text-decoration-line", token));
  const others = tokens.filter((token) => !lines.includes(token) && token.text !== "solid");
  const rest = sorted(["text-decoration-color", "text-decoration-thickness"], others);
  return rest && [sourceOf(lines) || undefined, ...rest];
}

// Designed units are laid out from left to right, so each logical side is a physical one.
const AXES = { inline: ["left", "right"], block: ["top", "bottom"] } as const;
const logical = Object.entries(AXES).flatMap(([axis, [start, end]]): [string, Shorthand][] => [
  ...["margin", "padding", "inset"].flatMap((name): [string, Shorthand][] => {
    const prefix = name === "inset" ? "" : `${name}-`;
    return [
      [`${name}-${axis}`, pair(prefix + start, prefix + end)],
      [`${name}-${axis}-start`, same(prefix + start)],
      [`${name}-${axis}-end`, same(prefix + end)],
    ];
  }),
  [`border-${axis}`, border(start, end)],
  [`border-${axis}-start`, border(start)],
  [`border-${axis}-end`, border(end)],
]);

export const SHORTHANDS: ReadonlyMap<string, Shorthand> = new Map([
  ...Object.entries<Shorthand>({
    margin: four("margin-*"),
    padding: four("padding-*"),
    inset: four("*"),
    overflow: pair("overflow-x", "overflow-y"),
    gap: pair("row-gap", "column-gap"),
    flex: { longhands: ["flex-grow", "flex-shrink", "flex-basis"], expand: flex },
    "flex-flow": anyOrder("flex-direction", "flex-wrap"),
    "place-items": pair("align-items", "justify-items"),
    "place-content": pair("align-content", "justify-content"),
    "place-self": pair("align-self", "justify-self"),
    "grid-template": {
      longhands: ["grid-template-rows", "grid-template-columns", "grid-template-areas"],
      expand: gridTemplate,
    },
    "grid-column": gridLines("grid-column-start", "grid-column-end"),
    "grid-row": gridLines("grid-row-start", "grid-row-end"),
    "grid-area": gridLines("grid-row-start", "grid-column-start", "grid-row-end", "grid-column-end"),
    "list-style": anyOrder("list-style-type", "list-style-position"),
    font: {
      longhands: [
        "font-style",
        "font-weight",
        "font-size",
        "line-height",
        "font-family",
        "font-variant-numeric",
        "font-variant-ligatures",
        "font-feature-settings",
      ],
      expand: font,
    },
    "text-decoration": {
      longhands: ["text-decoration-line", "text-decoration-color", "text-decoration-thickness"],
      expand: decoration,
    },
    "-webkit-text-stroke": anyOrder("-webkit-text-stroke-width", "-webkit-text-stroke-color"),
    background: { longhands: [...LAYER, "background-color"], expand: (tokens) => layered(LAYER, tokens) },
    border: border(...SIDES),
    ...Object.fromEntries(SIDES.map((side) => [`border-${side}`, border(side)])),
    "border-width": four("border-*-width"),
    "border-style": four("border-*-style"),
    "border-color": four("border-*-color"),
    "border-radius": { longhands: CORNERS.map((corner) => `border-${corner}-radius`), expand: radii },
    outline: anyOrder("outline-width", "outline-style", "outline-color"),
    mask: { longhands: MASK, expand: (tokens) => layered(MASK, tokens) },
    marker: same("marker-start", "marker-mid", "marker-end"),
  }),
  ...logical,
]);
