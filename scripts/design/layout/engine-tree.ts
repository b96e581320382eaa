// Boxes as nodes for Takumi, with nothing left for it to cascade, and nothing but what decides sizes.
import type { MeasuredNode, Node } from "@takumi-rs/core";
import type { Lettering } from "../../scene/artwork.ts";
import { SIDES } from "../accepted/properties.ts";
import { amountOf, rounded } from "../css/numbers.ts";
import type { Style } from "../css/style.ts";
import { splitAt, type Token, tokensOf } from "../css/tokens.ts";
import { engineStack } from "../fonts.ts";
import { viewBoxOf } from "../svg/viewport.ts";
import {
  type Box,
  bordersOf,
  type Inline,
  type InlineText,
  isLifted,
  isTransformed,
  type Strut,
  textsIn,
} from "./box.ts";
import { isTable, rowsOf } from "./tables.ts";

export type EngineStyle = Record<string, string | number>;

const camel = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

const LENGTHS = [
  ...["width", "height", "min-width", "min-height", "max-width", "max-height", "flex-basis", "row-gap", "column-gap"],
  ...SIDES.flatMap((side) => [`margin-${side}`, `padding-${side}`]),
];
const KEYWORDS = (
  "flex-direction flex-wrap justify-content align-content align-items justify-items align-self justify-self float " +
  "clear table-layout"
).split(" ");
const TRACKS = ["grid-template-columns", "grid-template-rows", "grid-auto-columns", "grid-auto-rows"];
const GRID_LINES = ["grid-column-start", "grid-column-end", "grid-row-start", "grid-row-end"];

/** The engine cannot work these out, so they are worked out from the last measurement. */
export const needsBasis = (style: Style): boolean =>
  [...style.own.values()].some((value) => value.includes("%") && /\b(?:min|max|clamp)\(/.test(value));

function lengthOf(value: string, basis: number): string {
  const [fixed, share] = [amountOf(value, 0), amountOf(value, 100)];
  if (fixed === undefined || share === undefined) return value;
  if (!value.includes("%") || /\b(?:min|max|clamp)\(/.test(value)) return `${rounded(amountOf(value, basis) ?? 0)}px`;
  const percent = `${rounded(share - fixed)}%`;
  return fixed ? `calc(${percent} ${fixed < 0 ? "-" : "+"} ${rounded(Math.abs(fixed))}px)` : percent;
}

function tracksOf(tokens: Token[], basis: number): string {
  const track = ({ text, args, source }: Token): string => {
    if (text !== "repeat" && text !== "minmax") return lengthOf(source, basis);
    const [first = [], rest = []] = splitAt(args, "comma");
    return `${text}(${text === "repeat" ? first[0]?.text : tracksOf(first, basis)}, ${tracksOf(rest, basis)})`;
  };
  return tokens.map(track).join(" ");
}

export const fontStyle = (lettering: Lettering, zoom: number = 1): EngineStyle => ({
  fontFamily: engineStack(lettering.families, lettering.isItalic),
  fontSize: `${rounded(lettering.size * zoom)}px`,
  fontWeight: lettering.weight,
  fontStyle: lettering.isItalic ? "italic" : "normal",
  fontSynthesis: "none",
  letterSpacing: `${rounded(lettering.tracking * zoom)}px`,
  wordSpacing: `${rounded(lettering.wordSpacing * zoom)}px`,
  fontFeatureSettings: lettering.features || "normal",
});

const strutStyle = ({ lettering, leading }: Strut): EngineStyle => ({
  ...fontStyle(lettering),
  lineHeight: `${rounded(leading)}px`,
});

const areasOf = (style: Style): string[][] =>
  tokensOf(style.get("grid-template-areas")).flatMap(({ kind, text }) =>
    kind === "string" ? [text.toLowerCase().trim().split(/\s+/)] : [],
  );

/** The number of the line at one side of a named area. The engine knows no names. */
function areaLine(area: string, side: string, parent: Style): string | undefined {
  const places = areasOf(parent).flatMap((names, row) =>
    names.flatMap((name, column) => (name === area ? (side.includes("row") ? row : column) : [])),
  );
  return places.length ? String(side.endsWith("start") ? Math.min(...places) + 1 : Math.max(...places) + 2) : undefined;
}

function boxStyle(box: Box, parent: Style | undefined): EngineStyle {
  const { style, basis } = box;
  const css: EngineStyle = { boxSizing: style.get("box-sizing") };
  const has = (name: string): boolean => style.own.has(name) && style.isSet(name);
  for (const name of LENGTHS.filter(has)) css[camel(name)] = lengthOf(style.get(name), basis);
  for (const name of KEYWORDS.filter(has)) css[camel(name)] = style.get(name);
  for (const name of TRACKS.filter(has)) css[camel(name)] = tracksOf(tokensOf(style.get(name)), basis);
  for (const name of ["flex-grow", "flex-shrink"].filter(has)) css[camel(name)] = Math.max(0, style.amount(name) ?? 0);
  for (const name of GRID_LINES.filter(has)) {
    const written = style.get(name).replace(/calc\(.*\)/, (sum) => String(Math.round(amountOf(sum) ?? 1)));
    const line = (parent && areaLine(written, name, parent)) ?? written;
    if (/^(?:span |-)?[1-9]\d{0,2}$/.test(line)) css[camel(name)] = line;
  }
  if (has("grid-auto-flow")) css.gridAutoFlow = style.get("grid-auto-flow");
  const areas = areasOf(style);
  if (areas.length) css.gridTemplateColumns ??= `repeat(${areas[0]?.length}, ${css.gridAutoColumns ?? "auto"})`;
  if (has("order")) css.order = Math.round(style.amount("order") ?? 0);
  if (css.height === "fit-content") css.height = "max-content";
  const [across, down = 1] = tokensOf(style.get("aspect-ratio")).flatMap(({ source }) => amountOf(source) ?? []);
  if (across && across > 0 && down > 0) css.aspectRatio = across / down;
  // The engine has no borders of half a pixel.
  for (const [index, width] of bordersOf(box).entries())
    if (box.cell?.lines)
      css[camel(`padding-${SIDES[index]}`)] = `${width + (style.edges("padding", basis)[index] ?? 0)}px`;
    else if (width) css[camel(`border-${SIDES[index]}`)] = `${width}px solid #000`;
  if (/hidden|auto/.test(style.get("overflow-x") + style.get("overflow-y"))) css.overflow = "hidden";
  const position = style.get("position");
  css.position = isLifted(style)
    ? "absolute"
    : position !== "static" || isTransformed(style) || has("filter")
      ? "relative"
      : "static";
  if (isLifted(style) || position === "relative")
    for (const side of SIDES.filter(has)) css[side] = lengthOf(style.get(side), basis);
  return css;
}

/** What a picture, a drawing or a block measures where the styles leave it open. */
function naturalSize({ content, style }: Box, css: EngineStyle, parent: Style | undefined): EngineStyle {
  const [hasWidth, hasHeight] = [css.width !== undefined, css.height !== undefined];
  const isItem = /flex|grid/.test(parent?.get("display") ?? "") && !isLifted(style);
  if (!content || (hasWidth && hasHeight)) return {};
  if ("block" in content) {
    const isSpanned = isLifted(style) && css.top !== undefined && css.bottom !== undefined;
    const grows = Number(css.flexGrow) > 0;
    const width: EngineStyle =
      !hasWidth &&
      isItem &&
      !grows &&
      parent?.get("display").endsWith("flex") &&
      parent.get("flex-direction").startsWith("row")
        ? { flexGrow: 1 }
        : {};
    return { ...width, ...(!hasHeight && !css.aspectRatio && !isSpanned && { minHeight: css.minHeight ?? "auto" }) };
  }
  const natural = "picture" in content ? content.picture : viewBoxOf(content.figure.element);
  if (!natural) return { width: css.width ?? "300px", height: css.height ?? "150px" };
  const aspectRatio = css.aspectRatio ?? natural.width / natural.height;
  if (hasWidth || hasHeight) return { aspectRatio, ...(!hasWidth && !isItem && { width: "fit-content" }) };
  return { aspectRatio, width: "picture" in content ? `${natural.width}px` : "100%" };
}

/** The engine may wrap a cell's content in a box of its own. With two of these, the content is never an only child. */
const END_OF_CELL: Node = { type: "container", style: { position: "absolute", display: "block" } };

export function insideCell(measured: MeasuredNode): MeasuredNode[] {
  const [only, other] = measured.children;
  return only && !other ? insideCell(only) : measured.children.slice(0, -2);
}

/** The height of a block's box where nothing else gives it one. */
const BLOCK_HEIGHT = 360;

export function engineNode(box: Box, parent?: Style): Node {
  const css = boxStyle(box, parent);
  Object.assign(css, naturalSize(box, css, parent));
  const display = box.style.get("display").replace("inline-", "");
  const container = (style: EngineStyle, children: Node[] = []): Node => ({ type: "container", style, children });
  if (box.paragraph?.size)
    return container({ width: box.paragraph.size.across, height: box.paragraph.size.along, flexShrink: 0 });
  if (box.paragraph) return paragraphNode(box);
  if (box.content) {
    const isOpen = "block" in box.content && css.minHeight === "auto";
    const filler = isOpen ? [container({ height: BLOCK_HEIGHT, maxHeight: "100%" })] : [];
    return container({ ...css, display: "block", ...(isOpen && { minHeight: 0 }) }, filler);
  }
  if (isTable(box)) {
    const [across = 0, down = across] = tokensOf(box.style.get("border-spacing")).map(
      ({ source }) => amountOf(source) ?? 0,
    );
    const borderSpacing = box.style.get("border-collapse") === "collapse" ? "0px" : `${across}px ${down}px`;
    const rows = rowsOf(box).map((row) =>
      container(
        { display: "table-row" },
        row.children.map((cell) => engineNode(cell)),
      ),
    );
    return container({ ...css, display: "table", borderSpacing }, rows);
  }
  const children = box.children.map((child) => engineNode(child, box.style));
  if (box.cell) {
    const { rowSpan, columnSpan } = box.cell;
    const align = box.style.get("vertical-align");
    const verticalAlign = /^(?:top|middle|bottom)$/.test(align) ? align : "baseline";
    const { height, ...rest } = css;
    const style = {
      ...rest,
      display: "table-cell",
      verticalAlign,
      ...(height !== undefined && height !== "max-content" && { minHeight: height }),
    };
    return {
      ...container(style, [...children, END_OF_CELL, END_OF_CELL]),
      tagName: "td",
      attributes: { colspan: String(columnSpan), rowspan: String(rowSpan) },
    };
  }
  if (box.style.isSet("writing-mode")) {
    const isAlong = display === "flex" && box.style.get("flex-direction") === "row";
    const size = { width: css.width ?? "max-content", ...(!isAlong && { alignItems: css.alignItems ?? "flex-start" }) };
    return container({ ...css, ...size, display: "flex", flexDirection: isAlong ? "column" : "row-reverse" }, children);
  }
  return container({ ...css, display: /^(?:flex|grid|flow-root)$/.test(display) ? display : "block" }, children);
}

function wrapping(style: Style): EngineStyle {
  const space = style.get("text-wrap") === "nowrap" ? "nowrap" : style.get("white-space");
  return {
    whiteSpace: space === "pre-line" ? "pre-wrap" : space,
    wordBreak: style.get("word-break"),
    overflowWrap: style.get("overflow-wrap"),
  };
}

export function paragraphNode(box: Box, more: EngineStyle = {}): Node {
  const { style, paragraph } = box;
  const texts = textsIn(paragraph?.inlines ?? []).filter(({ span }) => span.text);
  const tied = style.get("text-wrap") === "pretty" ? texts.at(-1) : undefined;
  const inlineNode = (inline: Inline): Node[] => {
    if (inline.kind === "text") return inline.span.text ? [textNode(inline, inline === tied)] : [];
    const own = inline.kind === "box" ? inline.box.style : inline.style;
    const align = own.get("vertical-align");
    const verticalAlign = lengthOf(align, 0);
    if (inline.kind === "box") {
      // A lifted box inside it would make the engine drop the line. Its inside is laid out by itself later.
      const inFlow = (outer: Box): Box => ({
        ...outer,
        children: outer.children.filter(({ style }) => !isLifted(style)).map(inFlow),
      });
      const atom = inFlow(inline.box);
      const node = engineNode(atom);
      const display = `${own.isSet("float") ? "" : "inline-"}${/flex|grid/.exec(own.get("display"))?.[0] ?? "block"}`;
      // The engine finds an inline block's baseline only in text that stands directly in it.
      const [only, other] = atom.children;
      const lines =
        display === "inline-block" && !other && only?.paragraph && !only.paragraph.size
          ? paragraphNode(only)
          : undefined;
      return [{ ...node, ...lines, style: { ...lines?.style, ...node.style, display, verticalAlign } } as Node];
    }
    const css: EngineStyle = { display: "inline", verticalAlign, ...strutStyle(inline) };
    for (const side of ["left", "right"]) {
      const room = (own.amount(`padding-${side}`, 0) ?? 0) + own.lineWidth(`border-${side}`);
      if (room) css[camel(`padding-${side}`)] = `${room}px`;
      if (own.amount(`margin-${side}`, 0)) css[camel(`margin-${side}`)] = `${own.amount(`margin-${side}`, 0)}px`;
    }
    return [{ type: "container", style: css, children: inline.children.flatMap(inlineNode) }];
  };
  const css = {
    ...{ display: "block", ...(paragraph && strutStyle(paragraph)), ...wrapping(style) },
    ...{
      textAlign: alignOf(box).replace("justify", "left"),
      textIndent: lengthOf(style.get("text-indent"), 0),
      ...more,
    },
  };
  return { type: "container", style: css, children: paragraph?.inlines.flatMap(inlineNode) ?? [] } as Node;
}

function textNode({ span, style, leading }: InlineText, isTied: boolean): Node {
  // `pretty` keeps a short last word from standing alone.
  const text = isTied ? span.text.replace(/(?<=\S+ \S+) (?=\S{1,12}$)/, "\u00A0") : span.text;
  const css = { display: "inline", ...strutStyle({ lettering: span.lettering, leading }), ...wrapping(style) };
  return { type: "text", text, style: css } as Node;
}

export function alignOf({ style, element }: Box): "left" | "center" | "right" | "justify" {
  const align = style.inherited.get("text-align") ?? (element.tag === "th" ? "center" : "left");
  return align === "center" || align === "justify" ? align : /^(?:right|end)$/.test(align) ? "right" : "left";
}
