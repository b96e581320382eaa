// The one translation of a scene's styles to CSS, shared by the browser's page and by Takumi, so that the two agree.
import type { Paint } from "../theme/palette.ts";
import type { FontRole } from "../theme/theme.ts";
import type { Fluid, Length, SceneNode, Side, Style, Track } from "./scene.ts";

export type Declarations = Record<string, string>;

/** How a target writes sizes, colours and fonts. */
export interface Dialect {
  size(value: Fluid): string;
  paint(name: Paint): string;
  font(role: FontRole): string;
}

const SIDES: Side[] = ["top", "right", "bottom", "left"];
const EDGES = {
  start: "flex-start",
  end: "flex-end",
  between: "space-between",
  center: "center",
  baseline: "baseline",
  stretch: "stretch",
};
const LINES = {
  balance: { "text-wrap": "balance" },
  none: { "white-space": "nowrap" },
  keep: { "white-space": "pre-wrap" },
};

export function declarations(type: SceneNode["type"], style: Style, dialect: Dialect): Declarations {
  if (style.hidden) return { display: "none" };
  const length = (value: Length): string => (typeof value === "string" ? value : dialect.size(value));
  const optional = (value: Length | undefined): string | undefined => (value === undefined ? undefined : length(value));
  const track = (one: Track): string =>
    one === "hug" ? "auto" : typeof one === "number" ? `minmax(0,${one}fr)` : length(one.width);
  const { columns, padding, place, border } = style;
  const isBox = type === "box";
  const [anchorX = 0, anchorY = 0] = place?.anchor ?? [];
  const all: Record<string, string | number | false | undefined> = {
    display: !isBox ? "block" : columns ? "grid" : "flex",
    "flex-direction": isBox && !columns && (style.direction ?? "column"),
    "flex-wrap": style.wraps && "wrap",
    "grid-template-columns": columns?.map(track).join(" "),
    "grid-column": style.span && `span ${style.span}`,
    "column-gap": optional(style.gap),
    "row-gap": optional(style.rowGap ?? style.gap),
    padding: padding && SIDES.map((side) => length(padding[side] ?? 0)).join(" "),
    "align-items": style.align && EDGES[style.align],
    "align-self": style.alignSelf && EDGES[style.alignSelf],
    "justify-content": style.justify && EDGES[style.justify],
    "flex-grow": style.grows && 1,
    "flex-shrink": style.rigid && "0",
    width: optional(style.width),
    height: optional(style.height),
    "max-width": optional(style.maxWidth),
    "min-height": optional(style.minHeight),
    "aspect-ratio": style.aspect?.toFixed(4),
    position: place ? "absolute" : "relative",
    ...Object.fromEntries(SIDES.map((side) => [side, optional(place?.[side])])),
    transform: (anchorX || anchorY) && `translate(${-100 * anchorX}%,${-100 * anchorY}%)`,
    "background-color": style.fill && dialect.paint(style.fill),
    "border-radius": style.radius && length(style.radius),
    [border?.sides === "all" ? "border" : `border-${border?.sides}`]:
      border && `${length(border.width)} solid ${dialect.paint(border.paint)}`,
    "object-fit": style.crop,
    "font-family": style.font && dialect.font(style.font),
    "font-size": optional(style.size),
    "font-weight": style.weight,
    "line-height": style.leading,
    "letter-spacing": style.tracking && `${style.tracking}em`,
    "text-transform": style.caps && "uppercase",
    "text-align": style.textAlign,
    "font-variant-numeric": style.tabular && "tabular-nums",
    color: style.color && dialect.paint(style.color),
    ...(style.lines && LINES[style.lines]),
  };
  return Object.fromEntries(Object.entries(all).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])));
}
