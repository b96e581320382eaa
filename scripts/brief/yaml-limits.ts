// Keeps a few lines of YAML from becoming millions of things to draw.
import { type Document, isAlias, isCollection, isNode, visit } from "yaml";
import { LIMITS } from "../base/limits.ts";

export interface Excess {
  offset: number;
  message: string;
  fix: string;
}

const tooDeep = (offset: number): Excess => ({
  offset,
  message: `The YAML is nested more than ${LIMITS.nesting} deep.`,
  fix: "Flatten it.",
});

/** What the parser should not even start on. */
export function excessOfText(text: string): Excess | undefined {
  const opened = new RegExp(`(?:[[{]\\s*|[-?] +){${LIMITS.nesting}}`).exec(text);
  return opened ? tooDeep(opened.index) : undefined;
}

export function excessOf(document: Document): Excess | undefined {
  let [aliases, excess] = [0, undefined as Excess | undefined];
  visit(document, (_, node, path) => {
    const offset = (isNode(node) && node.range?.[0]) || 0;
    // A mapping counts twice on the path: as itself and as its pair.
    if (path.length > 2 * LIMITS.nesting) excess = tooDeep(offset);
    else if (isAlias(node) && ++aliases > LIMITS.aliases)
      excess = { offset, message: `The YAML has more than ${LIMITS.aliases} aliases.`, fix: "Write the values out." };
    else if (isCollection(node) && node.items.length > LIMITS.items)
      excess = { offset, message: `This has more than ${LIMITS.items} items.`, fix: "Split it over several units." };
    return excess && visit.BREAK;
  });
  return excess;
}
