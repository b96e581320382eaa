// Selectors: which elements they match, and how they rank.
import { compile, type Options } from "css-select";
import { isTraversal, type Selector as Part, parse, SelectorType, stringify } from "css-what";
import type { Position } from "../../base/finding.ts";
import { largest } from "../../base/lists.ts";
import { nearest } from "../../base/suggest.ts";
import { shorten } from "../../text/words.ts";
import { PSEUDO_CLASSES, PSEUDO_ELEMENTS } from "../accepted/properties.ts";
import { type Child, type Element, isElement, selectorTag, textOf } from "../markup/elements.ts";
import type { Report } from "../report.ts";

export interface Selector {
  /** Without its pseudo-element. */
  parts: Part[];
  pseudo?: string;
  specificity: number;
  /** A tag, .class or #id that the element must have, or "*". */
  key: string;
  matches(element: Element): boolean;
}

const OPTIONS: Options<Child, Element> = {
  relativeSelector: false,
  adapter: {
    isTag: isElement,
    getAttributeValue: (element, name) => element.attributes.get(name),
    hasAttrib: (element, name) => element.attributes.has(name),
    getChildren: (node) => (isElement(node) ? node.children : []),
    getName: selectorTag,
    getParent: (node) => node.parent ?? null,
    getSiblings: (node) => node.parent?.children ?? [node],
    getText: textOf,
    removeSubsets: (nodes) => nodes,
  },
};

/** States that no picture is in. What holds only then could not be proven, so it is left out. */
const NEVER = /^(?:hover|active|focus|focus-visible|focus-within|visited|target|selection|-webkit-scrollbar.*)$/;
const MOST_PARTS = 60;

/** The value of a `.class` or an `#id`. */
const shortValue = (part: Part, name: "class" | "id"): string | undefined =>
  part.type === SelectorType.Attribute && part.name === name && part.ignoreCase === "quirks" ? part.value : undefined;

const allParts = (parts: Part[]): Part[] =>
  parts.flatMap((part) =>
    part.type === SelectorType.Pseudo && Array.isArray(part.data) ? [part, ...part.data.flatMap(allParts)] : part,
  );

export function specificityOf(parts: Part[]): number {
  let total = 0;
  for (const part of parts) {
    if (part.type === SelectorType.Pseudo && Array.isArray(part.data))
      total += part.name === "where" ? 0 : largest(part.data.map(specificityOf));
    else if (shortValue(part, "id")) total += 10_000;
    else if (part.type === SelectorType.Attribute || part.type === SelectorType.Pseudo) total += 100;
    else if (part.type === SelectorType.Tag) total += 1;
  }
  return total;
}

function keyOf(parts: Part[]): string {
  const last = parts.slice(parts.findLastIndex(isTraversal) + 1);
  for (const part of last) {
    const [id, name] = [shortValue(part, "id"), shortValue(part, "class")];
    if (id || name) return id ? `#${id}` : `.${name}`;
  }
  return last.find((part) => part.type === SelectorType.Tag)?.name.toLowerCase() ?? "*";
}

function unnested(list: string, outer: Selector[]): string {
  const parent = `:is(${stringify(outer.map(({ parts }) => parts))})`;
  return list
    .split(/,(?![^()]*\))/)
    .map((one) => (one.includes("&") ? one.replaceAll("&", parent) : `${parent} ${one}`))
    .join();
}

/** `outer` holds the selectors of the rule that this one is nested in. */
export function readSelectors(list: string, outer: Selector[] | undefined, at: Position, report: Report): Selector[] {
  const refuse = (fix: string): [] => {
    report("markup-unsupported", at, `The selector "${shorten(list, 60)}" is not read, so its rule is left out.`, fix);
    return [];
  };
  if (outer?.length === 0) return [];
  try {
    return parse(outer ? unnested(list, outer) : list).flatMap((written): Selector[] => {
      const last = written.at(-1);
      const pseudo = last?.type === SelectorType.PseudoElement ? last.name : undefined;
      const parts = pseudo ? written.slice(0, -1) : written;
      const end = parts.at(-1);
      if (!end || isTraversal(end)) parts.push({ type: SelectorType.Universal, namespace: null });
      const all = allParts(parts);
      const states = all.flatMap((part) => (part.type.startsWith("pseudo") && "name" in part ? part.name : []));
      if ([...states, pseudo ?? ""].some((name) => NEVER.test(name))) return [];
      if (pseudo && !PSEUDO_ELEMENTS.includes(pseudo))
        return refuse(`Use ::${PSEUDO_ELEMENTS.join(", ::")} or a <span>.`);
      const odd = states.find((name) => !PSEUDO_CLASSES.includes(name));
      if (odd) return refuse(`Use ${nearest(odd, PSEUDO_CLASSES).map((name) => `:${name}`)[0] ?? "a class"}.`);
      if (all.length > MOST_PARTS || all.some((part) => part.type === SelectorType.Parent))
        return refuse("Use a class.");
      const matches = compile<Child, Element>([structuredClone(parts)], OPTIONS);
      return [{ parts, pseudo, specificity: specificityOf(parts), key: keyOf(parts), matches }];
    });
  } catch {
    return refuse("Check its brackets and signs.");
  }
}
