// Which declaration wins on each element, and what it comes to.
import { groupBy, once } from "../../base/lists.ts";
import { nearest } from "../../base/suggest.ts";
import { isPresentational } from "../accepted/elements.ts";
import { PROPERTIES } from "../accepted/properties.ts";
import { classesOf, type Element, selectorTag } from "../markup/elements.ts";
import { presentationOf } from "../markup/presentation.ts";
import { MARKUP_LIMITS, type Report } from "../report.ts";
import { colourOf, cssColour } from "./colours.ts";
import { type Declaration, longhandsOf } from "./declarations.ts";
import { DEFAULT_STYLES } from "./defaults.ts";
import { holdsAt } from "./media.ts";
import { amountOf, inPixels, isRelative, quantityOf, type Units } from "./numbers.ts";
import { readSheet, type StyleRule } from "./read-sheet.ts";
import type { Selector } from "./selectors.ts";
import { Style } from "./style.ts";
import { tokensOf } from "./tokens.ts";

export interface Viewport {
  width: number;
  height: number;
}

interface Entry {
  selector: Selector;
  declarations: Declaration[];
  /** Higher wins. */
  rank: number;
  isDefault: boolean;
}

/** By pseudo-element; an element's own are under no name. */
type Matched = Map<string | undefined, Declaration[]>;

/** The width of a "0" and the height of an "x", in em. */
export type FontUnits = (style: Style) => { ch: number; ex: number };

const silent: Report = () => {};
const defaults = once(() => readSheet({ text: DEFAULT_STYLES, line: 1 }, silent));

const FONT_SIZES = new Map(
  Object.entries({ "x-small": 10, small: 13, medium: 16, large: 18, "x-large": 24, "xx-large": 32 }),
);
const KEPT_AS_WRITTEN = ["font-family", "content"];

export class Cascade {
  private readonly entries: Map<string, Entry[]>;
  private readonly matched = new WeakMap<Element, Matched>();
  private readonly alike = new Map<string, Matched>();
  private readonly styles = new WeakMap<Style, Map<Declaration[], Style>>();
  /** The root's font size, once the root is styled. */
  rem = 16;

  constructor(
    rules: StyleRule[],
    readonly viewport: Viewport,
    private readonly fontUnits: FontUnits,
    private readonly report: Report,
  ) {
    const entries = [...defaults(), ...rules].flatMap(({ selectors, declarations, widths }, order) => {
      const isDefault = order < defaults().length;
      return (holdsAt(widths, viewport.width) ? selectors : []).map((selector) => {
        const rank = selector.specificity * 10_000 + order;
        return { selector, declarations, rank, isDefault };
      });
    });
    this.entries = groupBy(entries, ({ selector }) => selector.key);
  }

  styleOf(element: Element, parent: Style): Style {
    const style = this.shared(this.declarationsOf(element).get(undefined) ?? [], parent, element.tag === "html");
    if (element.tag === "html") this.rem = style.fontSize;
    return style;
  }

  /** Of `::before` and its like, where a rule names it. */
  pseudoStyleOf(element: Element, own: Style, pseudo: string): Style | undefined {
    const declarations = this.declarationsOf(element).get(pseudo);
    return declarations && this.shared(declarations, own, false);
  }

  /** Elements with the same declarations and the same parent's style have one style, so that a hundred dots cost as one. */
  private shared(declarations: Declaration[], parent: Style, isRoot: boolean): Style {
    const known = this.styles.get(parent) ?? new Map<Declaration[], Style>();
    const style = known.get(declarations) ?? this.computed(declarations, parent, isRoot);
    this.styles.set(parent, known.set(declarations, style));
    return style;
  }

  /** From the weakest to the strongest, for the element and for each of its pseudo-elements. */
  private declarationsOf(element: Element): Matched {
    const known = this.matched.get(element);
    if (known) return known;
    const keys = ["*", selectorTag(element), ...classesOf(element).map((name) => `.${name}`)];
    const entries = [...new Set([...keys, `#${element.attributes.get("id")}`])]
      .flatMap((key) => this.entries.get(key) ?? [])
      .filter(({ selector }) => selector.matches(element))
      .sort((a, b) => a.rank - b.rank);
    const hints = hintsOf(element);
    // A variable that fails is reported on its own line.
    const isOwn = element.declarations.length > 0 || hints.some(([, value]) => value.includes("var("));
    const key = `${entries.map(({ rank, selector }) => rank + (selector.pseudo ?? ""))} ${hints.join("\n")}`;
    const result = (!isOwn && this.alike.get(key)) || ranked(element, entries, hints);
    if (!isOwn) this.alike.set(key, result);
    this.matched.set(element, result);
    return result;
  }

  private computed(declarations: Declaration[], parent: Style, isRoot: boolean): Style {
    const changed = variablesOf(declarations, parent);
    const variable = (name: string): string | undefined => changed.get(name) ?? parent.inherited.get(name);
    const written = new Map<string, string>();
    for (const declaration of declarations)
      for (const [name, value] of this.expanded(declaration, variable)) written.set(name, value);
    const own = new Map<string, string>();
    const set = (name: string, value: string): void =>
      void (PROPERTIES.get(name)?.inherits ? changed : own).set(name, value);
    const soFar = new Style(changed, parent.inherited);
    const unitsIn = (style: Style, value: string): Units => {
      const em = style.fontSize;
      const { ch = 0.5, ex = 0.5 } = /\d(?:ch|ex)/.test(value) ? this.fontUnits(style) : {};
      const [vw, vh] = [this.viewport.width / 100, this.viewport.height / 100];
      return { em, rem: isRoot ? em : this.rem, ch: ch * em, ex: ex * em, vw, vh };
    };
    // Lengths depend on the font, and colours on `color`.
    for (const name of new Set(["font-family", "font-weight", "font-size", "color", ...written.keys()])) {
      const value = written.get(name);
      const property = PROPERTIES.get(name);
      if (value === undefined || !property) continue;
      if (value === "inherit" || (value === "unset" && property.inherits)) set(name, parent.get(name));
      else if (value === "initial" || value === "unset") set(name, property.initial);
      else if (KEPT_AS_WRITTEN.includes(name)) set(name, value);
      else {
        const absolute = isRelative(value)
          ? inPixels(value, unitsIn(name === "font-size" ? parent : soFar, value))
          : value;
        set(name, settled(name, absolute, parent, soFar));
      }
    }
    return new Style(own, changed.size ? new Map([...parent.inherited, ...changed]) : parent.inherited);
  }

  private expanded(declaration: Declaration, variable: Lookup): [string, string][] {
    const { property, value, at } = declaration;
    if (property.startsWith("--") || declaration.isRefused) return [];
    const whole = substituted(value, variable);
    if (typeof whole !== "string") {
      const [near] = nearest(whole.missing, this.variableNames()).filter((name) => name !== whole.missing);
      const message = `The variable ${whole.missing} has no value here, so ${property} has none.`;
      this.report("markup-unsupported", at, message, near ? `Did you mean ${near}?` : "Set it on :root.");
    }
    const result = longhandsOf(property, typeof whole === "string" ? whole : "unset");
    if (Array.isArray(result)) return result;
    declaration.isRefused = true;
    this.report("markup-unsupported", at, result.message, result.fix);
    return [];
  }

  private variableNames(): string[] {
    const all = [...this.entries.values()].flat().flatMap(({ declarations }) => declarations);
    return all.map(({ property }) => property).filter((name) => name.startsWith("--"));
  }
}

/** The attributes that say what CSS would. */
function hintsOf({ tag, isSvg, attributes, parent }: Element): [name: string, value: string][] {
  const hasSize = /^(?:img|table|col|t[dh])$/.test(tag) || (tag === "svg" && !parent?.isSvg);
  const hints: [string, string][] = [];
  for (const [name, value] of attributes) {
    if (hasSize && (name === "width" || name === "height"))
      hints.push([name, /^[\d.]+$/.test(value) ? `${value}px` : value]);
    else if (isSvg && isPresentational(name)) hints.push([name, value]);
  }
  return hints;
}

function ranked({ at, declarations: inline }: Element, entries: Entry[], hints: [string, string][]): Matched {
  const byPseudo = groupBy(entries, ({ selector }) => selector.pseudo);
  if (!byPseudo.has(undefined)) byPseudo.set(undefined, []);
  const result: Matched = new Map();
  for (const [pseudo, found] of byPseudo) {
    const from = (isDefault: boolean): Declaration[] =>
      found.flatMap((entry) => (entry.isDefault === isDefault ? entry.declarations : []));
    const hinted = pseudo ? [] : hints.flatMap(([name, value]) => presentationOf(name, value, at, silent) ?? []);
    const all = [...from(true), ...hinted, ...from(false), ...(pseudo ? [] : inline)];
    result.set(pseudo, [...all.filter((one) => !one.isImportant), ...all.filter((one) => one.isImportant)]);
  }
  return result;
}

function settled(name: string, value: string, parent: Style, own: Style): string {
  if (name === "font-size") {
    const relative = value === "smaller" ? parent.fontSize / 1.2 : parent.fontSize * 1.2;
    return `${Math.min(5000, Math.max(0, FONT_SIZES.get(value) ?? amountOf(value, parent.fontSize) ?? relative))}px`;
  }
  if (name === "font-weight") {
    const outer = parent.amount(name) ?? 400;
    const [bolder, lighter] = [
      outer < 350 ? 400 : outer < 550 ? 700 : 900,
      outer < 550 ? 100 : outer < 750 ? 400 : 700,
    ];
    const weight = { normal: 400, bold: 700, bolder, lighter }[value] ?? amountOf(value) ?? 400;
    return String(Math.round(Math.max(1, Math.min(1000, weight))));
  }
  if (name === "color") return cssColour(colourOf(value, parent.colour("color")) ?? parent.colour("color"));
  if (name === "line-height" && value.includes("%")) return `${quantityOf(value, own.fontSize)?.value}px`;
  return value;
}

type Lookup = (name: string) => string | undefined;

function variablesOf(declarations: Declaration[], parent: Style): Map<string, string> {
  const written = new Map<string, string>();
  for (const { property, value } of declarations) if (property.startsWith("--")) written.set(property, value);
  const values = new Map<string, string>();
  const begun = new Set<string>();
  const lookUp = (name: string, depth: number = 0): string | undefined => {
    const value = written.get(name);
    if (value === undefined || value === "inherit") return parent.inherited.get(name);
    if (!begun.has(name) && depth < MARKUP_LIMITS.nesting) {
      begun.add(name);
      const whole = substituted(value, (inner) => lookUp(inner, depth + 1));
      if (typeof whole === "string") values.set(name, whole);
    }
    return values.get(name);
  };
  for (const name of written.keys()) lookUp(name);
  return values;
}

/** A value with its variables replaced, or the first of them that has no value. */
export function substituted(value: string, lookUp: Lookup): string | { missing: string } {
  let [done, rest] = ["", value];
  for (let at = rest.indexOf("var("); at >= 0; at = rest.indexOf("var(")) {
    const call = tokensOf(rest.slice(at))[0];
    const name = call?.args[0]?.text ?? "";
    const fallback = call?.args[1] && call.source.slice(call.source.indexOf(",") + 1, -1).trim();
    const found = lookUp(name) ?? (fallback === undefined ? { missing: name } : substituted(fallback, lookUp));
    if (typeof found !== "string") return found;
    done += rest.slice(0, at) + found;
    rest = rest.slice(at + (call?.source.length ?? 4));
    if (done.length > MARKUP_LIMITS.valueLength && !done.includes("data:")) return { missing: name };
    if (done.length > MARKUP_LIMITS.characters) return { missing: name };
  }
  return done + rest;
}
