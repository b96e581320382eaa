// Reads an html or svg fence. What is unsafe or not in the table is reported and never reaches the tree.
import type * as Hast from "hast";
import { find, html, svg } from "property-information";
import rehypeParse from "rehype-parse";
import { unified } from "unified";
import type { Position } from "../../base/finding.ts";
import { once } from "../../base/lists.ts";
import { nearest } from "../../base/suggest.ts";
import { isRemote, isSafeUrl, isScriptUrl } from "../../text/links.ts";
import { shorten } from "../../text/words.ts";
import {
  ACTIVE_ELEMENTS,
  COMMON_ATTRIBUTES,
  ELEMENT_INSTEAD,
  HTML_ELEMENTS,
  IDLE_ATTRIBUTES,
  isPresentational,
  SILENT_ELEMENTS,
  SVG_ELEMENTS,
} from "../accepted/elements.ts";
import { readDeclarations } from "../css/read-sheet.ts";
import { MARKUP_LIMITS, PastLimit, type Report } from "../report.ts";
import { type Child, type Element, element, withChildren } from "./elements.ts";
import { presentationOf } from "./presentation.ts";
import { placeIn, type Source } from "./source.ts";

export interface Markup {
  children: Child[];
  /** The text of its `style` elements. */
  sheets: Source[];
}

const parser = once(() => unified().use(rehypeParse, { fragment: true }).freeze());

export function readMarkup(source: Source, report: Report): Markup {
  refuseIfHuge(source);
  const reader = new MarkupReader(source, report);
  return { children: reader.children(parser().parse(source.text), false, 0), sheets: reader.sheets };
}

const NEVER_OPEN = /^(?:br|hr|img|wbr|col|meta|link|input|p|li|dt|dd|td|th|tr)$/i;

/** The parser's time grows with the square of the nesting, so this is counted before it runs. */
function refuseIfHuge(source: Source): void {
  const { characters, nesting, elements } = MARKUP_LIMITS;
  const at = placeIn(source, { line: 1, column: 1 });
  if (source.text.length > characters) throw new PastLimit(`The markup has more than ${characters} characters.`, at);
  const open: string[] = [];
  let count = 0;
  for (const [, closes, name = "", rest = ""] of source.text.matchAll(/<(\/?)([a-z][\w:-]*)([^<>]*)/gi)) {
    const tag = name.toLowerCase();
    if (closes) open.length = open.includes(tag) ? open.lastIndexOf(tag) : open.length;
    else if (++count > elements) throw new PastLimit(`The markup has more than ${elements} elements.`, at);
    else if (!NEVER_OPEN.test(tag) && !(rest.endsWith("/") && !HTML_ELEMENTS.has(tag))) open.push(tag);
    if (open.length > nesting) throw new PastLimit(`The markup is nested more than ${nesting} deep.`, at);
  }
}

const textIn = (node: Hast.Element): string =>
  node.children.map((child) => (child.type === "text" ? child.value : "")).join("");

class MarkupReader {
  readonly sheets: Source[] = [];

  constructor(
    private readonly source: Source,
    private readonly report: Report,
  ) {}

  children(parent: Hast.Root | Hast.Element, isSvg: boolean, depth: number): Child[] {
    return parent.children.flatMap((node): Child[] => {
      const at = placeIn(this.source, node.position?.start ?? parent.position?.start);
      if (node.type === "text") return [{ text: node.value.replace(/[^\P{Cc}\t\n]/gu, ""), at }];
      return node.type === "element" ? this.element(node, isSvg || node.tagName === "svg", at, depth + 1) : [];
    });
  }

  private element(node: Hast.Element, isSvg: boolean, at: Position, depth: number): Child[] {
    const tag = node.tagName;
    if (depth > MARKUP_LIMITS.nesting)
      throw new PastLimit(`The markup is nested more than ${MARKUP_LIMITS.nesting} deep.`, at);
    if (tag === "style") {
      this.sheets.push({ ...this.source, text: textIn(node), line: at.line });
      return [];
    }
    if (ACTIVE_ELEMENTS.has(tag.toLowerCase()) || (tag === "meta" && "httpEquiv" in node.properties)) {
      const fix = tag === "link" ? "Put the styles in the css fence, and name a font that we have." : "Remove it.";
      this.report("markup-unsafe", at, `<${tag}> would run or load something, so it is left out.`, fix);
      return [];
    }
    if (SILENT_ELEMENTS.has(tag)) return [];
    const table = isSvg ? SVG_ELEMENTS : HTML_ELEMENTS;
    const made = { ...element(tag, at), isSvg };
    const isSafe = this.readAttributes(node, made, table.get(tag));
    if (!table.has(tag)) {
      const [near] = nearest(tag, table.keys());
      const fix = ELEMENT_INSTEAD.get(tag) ?? `Use <${near ?? (isSvg ? "g" : "div")}>`;
      if (isSafe)
        this.report("markup-unsupported", at, `<${shorten(tag, 40)}> is not drawn; its content is.`, `${fix}.`);
      return this.children(node, isSvg, depth);
    }
    const title = node.children.find((child) => child.type === "element" && child.tagName === "title");
    if (title?.type === "element" && !made.attributes.has("aria-label"))
      made.attributes.set("aria-label", textIn(title));
    return [withChildren(made, this.children(node, isSvg, depth))];
  }

  /** `own` is absent for an element that we do not draw. Returns whether nothing was unsafe. */
  private readAttributes(node: Hast.Element, made: Element, own: string[] | undefined): boolean {
    let isSafe = true;
    for (const [property, given] of Object.entries(node.properties)) {
      if (given === undefined || given === null) continue;
      const info = find(made.isSvg ? svg : html, property);
      const name = info.attribute === "xlink:href" ? "href" : info.attribute;
      const value = Array.isArray(given) ? given.join(" ") : typeof given === "boolean" ? "" : String(given);
      const at = this.placeOf(name, node) ?? made.at;
      const danger = dangerOf(made, name, value);
      if (danger) {
        isSafe = false;
        this.report("markup-unsafe", at, `${danger.what}, so it is left out.`, danger.fix);
      } else if (!own || IDLE_ATTRIBUTES.test(name)) continue;
      else if (name === "style")
        made.declarations = readDeclarations({ ...this.source, text: value, line: at.line }, this.report);
      else if (name === "href" && !made.isSvg && !isSafeUrl(value)) {
        const fix = "Give an https:, mailto: or tel: address, or the #id of a section.";
        if (value !== "#")
          this.report("markup-unsupported", at, `The link "${shorten(value, 60)}" leads nowhere.`, fix);
      } else if (own.includes(name) || COMMON_ATTRIBUTES.includes(name) || /^(?:aria|data)-[\w-]+$/.test(name))
        made.attributes.set(name, value);
      else if (made.isSvg && isPresentational(name)) {
        if (presentationOf(name, value, at, this.report)) made.attributes.set(name, value);
      } else {
        const [near] = nearest(name, [...own, ...COMMON_ATTRIBUTES]);
        const message = `The attribute "${shorten(name, 40)}" of <${made.tag}> is not drawn, and is left out.`;
        this.report("markup-unsupported", at, message, near ? `The nearest is "${near}".` : "Use CSS in its place.");
      }
    }
    return isSafe;
  }

  /** Where an attribute stands in a start tag that runs over several lines. */
  private placeOf(name: string, { position }: Hast.Element): Position | undefined {
    if (!position || position.start.line === position.end.line) return undefined;
    const rest = this.source.text.slice(position.start.offset, (position.start.offset ?? 0) + 2000);
    const tag = rest.slice(0, rest.indexOf(">"));
    const before = tag.slice(0, Math.max(0, tag.indexOf(`${name}=`))).split("\n");
    return before.length > 1
      ? placeIn(this.source, { line: position.start.line + before.length - 1, column: 1 })
      : undefined;
  }
}

function dangerOf({ tag, isSvg }: Element, name: string, value: string): { what: string; fix: string } | undefined {
  const shown = `"${shorten(value, 60)}"`;
  if (/^on/i.test(name)) return { what: `${name} is an event handler. Nothing in a brief is run`, fix: "Remove it." };
  if (name === "action" || name === "formaction")
    return { what: `The form would post to ${shown}`, fix: 'Use <a href="…"> to lead to the form.' };
  if (name === "href" && tag === "a")
    return isScriptUrl(value) ? { what: `The link ${shown} would run a script`, fix: "Remove it." } : undefined;
  const loads =
    name === "href"
      ? isSvg && !value.trim().startsWith("#")
      : /^(?:src|srcset|poster|background|ping)$/.test(name) && isRemote(value.trim()) && !/^data:image\//.test(value);
  const fix = "Save the file beside the brief, and show it with <img>.";
  return loads ? { what: `<${tag}> would load ${shown}. Nothing is ever fetched`, fix } : undefined;
}
