// The tree that markup is read into. It holds only what we accept.
import type { Position } from "../../base/finding.ts";
import type { Declaration } from "../css/declarations.ts";

export interface Element {
  tag: string;
  isSvg: boolean;
  attributes: Map<string, string>;
  /** From its `style` attribute. */
  declarations: Declaration[];
  children: Child[];
  parent?: Element;
  at: Position;
  /** It draws what the unit does not say itself, such as the page's number. */
  isGiven?: boolean;
  /** It is an SVG file's root, and selectors take it for the `img` that named the file. */
  isFile?: boolean;
  /** It is on every page. */
  isShared?: boolean;
}

export interface Words {
  text: string;
  parent?: Element;
  at: Position;
}

export type Child = Element | Words;

export const isElement = (child: Child): child is Element => "tag" in child;

export function element(
  tag: string,
  at: Position,
  children: Child[] = [],
  attributes: Record<string, string> = {},
): Element {
  const made: Element = {
    ...{ tag, at, isSvg: false, declarations: [], children: [] },
    attributes: new Map(Object.entries(attributes)),
  };
  return withChildren(made, children);
}

export function withChildren(parent: Element, children: Child[]): Element {
  parent.children = children;
  for (const child of children) child.parent = parent;
  return parent;
}

export const copyOf = <Node extends Child>(node: Node): Node =>
  (isElement(node)
    ? withChildren({ ...node, attributes: new Map(node.attributes) }, node.children.map(copyOf))
    : { ...node }) as Node;

/** The element and all inside it, in the markup's order. */
export function elementsIn(root: Element, all: Element[] = []): Element[] {
  all.push(root);
  for (const child of root.children) if (isElement(child)) elementsIn(child, all);
  return all;
}

export const textOf = (node: Child): string =>
  isElement(node) ? (node.tag === "br" ? " " : node.children.map(textOf).join("")) : node.text;

export function closest(start: Element | undefined, test: (element: Element) => boolean): Element | undefined {
  let found = start;
  while (found && !test(found)) found = found.parent;
  return found;
}

export const selectorTag = ({ tag, isFile }: Element): string => (isFile ? "img" : tag.toLowerCase());

export const classesOf = ({ attributes }: Element): string[] => attributes.get("class")?.match(/\S+/g) ?? [];

/** What an editor's list of layers calls it. */
export const nameOf = (named: Element): string => named.attributes.get("id") ?? classesOf(named)[0] ?? named.tag;
