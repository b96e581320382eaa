// An SVG element with its style, each `use` replaced by what it uses, and what it refers to looked up.
import { nearest } from "../../base/suggest.ts";
import { shorten } from "../../text/words.ts";
import { Style } from "../css/style.ts";
import { addressOf, tokensOf } from "../css/tokens.ts";
import type { Setting } from "../layout/setting.ts";
import { type Element, isElement } from "../markup/elements.ts";
import { ICON_PREFIX, iconIds } from "../markup/icons.ts";
import { MARKUP_LIMITS, PastLimit } from "../report.ts";
import { type Label, labelOf } from "./label.ts";

export interface SvgNode {
  element: Element;
  style: Style;
  children: SvgNode[];
  label?: Label;
  /** What its properties name with url(#…), by property. */
  references?: Map<string, SvgNode>;
}

const DEFINITIONS = /^(?:defs|symbol|linearGradient|radialGradient|pattern|clipPath|mask|marker|filter)$/;
const REFERRING: [property: string, tags: RegExp][] = [
  ["fill", /Gradient$|^pattern$/],
  ["stroke", /Gradient$|^pattern$/],
  ["clip-path", /^clipPath$/],
  ["mask-image", /^mask$/],
  ["filter", /^filter$/],
  ...["start", "mid", "end"].map((end): [string, RegExp] => [`marker-${end}`, /^marker$/]),
];

export function labelsIn(figure: SvgNode, all: Label[] = []): Label[] {
  if (figure.label) all.push(figure.label);
  for (const child of figure.children) labelsIn(child, all);
  return all;
}

export class FigureBuilder {
  private count = 0;
  private labels = 0;
  private readonly built = new Map<Element, { figure: SvgNode; size: number }>();
  private readonly open = new Set<Element>();
  private readonly definitions = new Map<Element, SvgNode>();

  constructor(
    private readonly setting: Setting,
    private readonly onHidden: (element: Element) => void,
  ) {}

  /** A symbol that is used again in the same style is the same figure, unless it has words. */
  build(element: Element, style: Style): SvgNode {
    const known = this.built.get(element);
    if (known?.figure.style === style && this.count + known.size <= MARKUP_LIMITS.elements) {
      this.count += known.size;
      return known.figure;
    }
    const [before, labels] = [this.count, this.labels];
    const figure = this.anew(element, style);
    if (labels === this.labels) this.built.set(element, { figure, size: this.count - before });
    return figure;
  }

  private anew(element: Element, style: Style): SvgNode {
    if (element.tag === "text") this.labels++;
    if (++this.count > MARKUP_LIMITS.elements || this.open.size > MARKUP_LIMITS.nesting * 2)
      throw new PastLimit(
        `With its symbols, the unit draws more than ${MARKUP_LIMITS.elements} elements, or is nested too deeply.`,
        element.at,
      );
    const figure: SvgNode = { element, style, children: [] };
    this.open.add(element);
    if (element.tag === "text") figure.label = labelOf(element, style, this.setting, this.onHidden);
    else {
      const target = element.attributes.get("href");
      const used = target === undefined ? undefined : this.lookUp(target, element, /./);
      const own = element.children.filter(isElement).filter(({ tag }) => !DEFINITIONS.test(tag));
      // A gradient with no stops has those of the one that it names.
      const shown = element.tag === "use" ? [used] : own.length || !used ? own : used.children.filter(isElement);
      for (const child of shown) {
        if (!child || this.open.has(child)) continue;
        const childStyle = this.setting.cascade.styleOf(child, style);
        if (childStyle.get("display") === "none" && child.tag !== "symbol") this.onHidden(child);
        else figure.children.push(this.build(child, childStyle));
      }
    }
    for (const [property, tags] of REFERRING) {
      const value = style.get(property);
      const target = value.startsWith("url(")
        ? this.lookUp(addressOf(tokensOf(value)[0]) ?? "", element, tags)
        : undefined;
      if (target && !this.open.has(target))
        figure.references = (figure.references ?? new Map()).set(property, this.definition(target));
    }
    this.open.delete(element);
    return figure;
  }

  private lookUp(address: string, from: Element, tags: RegExp): Element | undefined {
    const { ids, report } = this.setting;
    const found = ids.get(address.trim().slice(1));
    if (found?.isSvg && tags.test(found.tag)) return found;
    const [near] = nearest(address.slice(1), address.startsWith(`#${ICON_PREFIX}`) ? iconIds() : ids.keys()).filter(
      (id) => `#${id}` !== address,
    );
    const fix = near
      ? `Did you mean "#${near}"?`
      : "Define it in this unit, or in the svg fence before the first unit.";
    report("markup-reference", from.at, `Nothing that fits here has the id "${shorten(address, 40)}".`, fix);
    return undefined;
  }

  /** A definition has the styles of where it stands, not of where it is used. */
  private definition(element: Element): SvgNode {
    const styleAt = (inner: Element | undefined): Style =>
      inner ? this.setting.cascade.styleOf(inner, styleAt(inner.parent)) : new Style();
    let figure = this.definitions.get(element);
    if (!figure) {
      figure = this.build(element, styleAt(element));
      for (const text of labelsIn(figure)) {
        const message = `Text inside <${element.tag}> cannot be proven, and is left out.`;
        this.setting.report("markup-unsupported", text.element.at, message, "Draw it as <text> of its own.");
      }
      this.definitions.set(element, figure);
    }
    if (element.tag === "mask" || element.tag === "marker") this.count += element.children.length;
    return figure;
  }
}
