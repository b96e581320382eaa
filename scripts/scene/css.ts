// The one translation of a scene's styles to CSS, shared by the browser's page and by Takumi, so that the two agree.
import type { Paint } from "../theme/palette.ts";
import type { FontRole } from "../theme/theme.ts";
import type { Fluid, Length, SceneNode, Side, Style, Track } from "./node.ts";

/** Under names in camel case. */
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
const BORDERS = { all: "border", top: "borderTop", right: "borderRight", bottom: "borderBottom", left: "borderLeft" };
const WHITE_SPACE = { balance: undefined, none: "nowrap", keep: "pre-wrap" };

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
    flexDirection: isBox && !columns && (style.direction ?? "column"),
    flexWrap: style.wraps && "wrap",
    gridTemplateColumns: columns?.map(track).join(" "),
    gridColumn: style.span && `span ${style.span}`,
    columnGap: optional(style.gap),
    rowGap: optional(style.rowGap ?? style.gap),
    padding: padding && SIDES.map((side) => length(padding[side] ?? 0)).join(" "),
    alignItems: style.align && EDGES[style.align],
    alignSelf: style.alignSelf && EDGES[style.alignSelf],
    justifyContent: style.justify && EDGES[style.justify],
    flexGrow: Number(style.grows ?? 0),
    flexShrink: style.rigid && "0",
    width: optional(style.width),
    height: optional(style.height),
    maxWidth: optional(style.maxWidth),
    minHeight: optional(style.minHeight),
    aspectRatio: style.aspect?.toFixed(4),
    position: place ? "absolute" : "relative",
    top: optional(place?.top),
    right: optional(place?.right),
    bottom: optional(place?.bottom),
    left: optional(place?.left),
    transform: (anchorX || anchorY) && `translate(${-100 * anchorX}%,${-100 * anchorY}%)`,
    backgroundColor: style.fill && dialect.paint(style.fill),
    borderRadius: style.radius && length(style.radius),
    objectFit: style.crop,
    objectPosition: style.focus?.map((share) => `${100 * share}%`).join(" "),
    fontFamily: style.font && dialect.font(style.font),
    fontSize: optional(style.size),
    fontWeight: style.weight,
    lineHeight: style.leading,
    letterSpacing: style.tracking && `${style.tracking}em`,
    textTransform: style.caps && "uppercase",
    direction: style.reads,
    textAlign: style.textAlign,
    fontVariantNumeric: style.tabular && "tabular-nums",
    color: style.color && dialect.paint(style.color),
    textWrap: style.lines === "balance" && "balance",
    whiteSpace: style.lines && WHITE_SPACE[style.lines],
  };
  if (border)
    all[BORDERS[border.sides]] =
      `${length(border.width)} ${border.isDashed ? "dashed" : "solid"} ${dialect.paint(border.paint)}`;
  const css: Declarations = {};
  for (const name in all) if (all[name]) css[name] = String(all[name]);
  return css;
}
