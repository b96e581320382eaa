// Reads a stylesheet into rules. What is unsafe or not in the table is reported and left out.
import { type ChildNode, CssSyntaxError, parse, type Root } from "postcss";
import type { Position } from "../../base/finding.ts";
import { shorten } from "../../text/words.ts";
import { placeIn, type Source } from "../markup/source.ts";
import { MARKUP_LIMITS, PastLimit, type Report } from "../report.ts";
import { type Declaration, readDeclaration } from "./declarations.ts";
import { ALL_WIDTHS, readMedia, type Widths, within } from "./media.ts";
import { readSelectors, type Selector } from "./selectors.ts";

export interface StyleRule {
  selectors: Selector[];
  declarations: Declaration[];
  widths: Widths;
}

function parsed(source: Source, report: Report): Root | undefined {
  if (source.text.length > MARKUP_LIMITS.characters)
    throw new PastLimit(`The CSS has more than ${MARKUP_LIMITS.characters} characters.`, placeIn(source));
  try {
    // With no `map: false`, postcss would open the file that a source map comment names.
    return parse(source.text, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const at = placeIn(source, { line: error.line ?? 1, column: error.column ?? 1 });
    const fix = "Check its brackets, quotes and semicolons.";
    report("markup-unreadable", at, `The CSS cannot be read: ${shorten(error.reason, 80)}.`, fix);
    return undefined;
  }
}

function declarationsIn(nodes: ChildNode[], source: Source, report: Report): Declaration[] {
  return nodes.flatMap((node) => {
    if (node.type !== "decl") return [];
    const at = placeIn(source, node.source?.start);
    const value = node.value.replace(/\/\*.*?\*\//gs, " ").trim();
    return readDeclaration({ property: node.prop, value, isImportant: !!node.important, at }, report) ?? [];
  });
}

/** Of a `style` attribute. */
export const readDeclarations = (source: Source, report: Report): Declaration[] =>
  declarationsIn(parsed(source, report)?.nodes ?? [], source, report);

export function readSheet(source: Source, report: Report): StyleRule[] {
  const rules: StyleRule[] = [];
  const read = (nodes: ChildNode[], widths: Widths, outer: Selector[] | undefined, depth: number): void => {
    const declarations = outer ? declarationsIn(nodes, source, report) : [];
    if (outer?.length && declarations.length) rules.push({ selectors: outer, declarations, widths });
    for (const node of nodes) {
      const at = placeIn(source, node.source?.start);
      if (depth > MARKUP_LIMITS.brackets || rules.length > MARKUP_LIMITS.rules)
        throw new PastLimit(`The CSS has more than ${MARKUP_LIMITS.rules} rules, or is nested too deeply.`, at);
      if (node.type === "rule") read(node.nodes, widths, readSelectors(node.selector, outer, at, report), depth + 1);
      if (node.type !== "atrule") continue;
      const inner =
        node.name === "media" ? readMedia(node.params, at, report) : refuse(node.name, node.toString(), at, report);
      for (const range of inner) read(node.nodes ?? [], within(widths, range), outer, depth + 1);
    }
  };
  read(parsed(source, report)?.nodes ?? [], ALL_WIDTHS, undefined, 0);
  return rules;
}

const INSTEAD: Record<string, string> = {
  keyframes: "Give each element the look that it should end with.",
  "font-face": "Name a font that we have, or put the font's file beside the theme.",
  container: "Use @media with a width.",
};

function refuse(name: string, text: string, at: Position, report: Report): [] {
  if (name.toLowerCase() === "import" || /url\(\s*["']?(?:https?:)?\/\//i.test(text)) {
    const fix = "Put the styles in the css fence, and name a font that we have.";
    report("markup-unsafe", at, `@${name} would load a file. Nothing is ever fetched, so it is left out.`, fix);
  } else if (name !== "page" && name !== "charset") {
    const fix = Object.hasOwn(INSTEAD, name) ? INSTEAD[name] : undefined;
    const message = `@${shorten(name, 30)} is not drawn, and is left out.`;
    report(
      "markup-unsupported",
      at,
      message,
      fix ?? "Write its rules plainly. @media with a width is the one that is read.",
    );
  }
  return [];
}
