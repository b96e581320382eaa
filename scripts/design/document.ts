// A brief's designed units as one document, as a browser would have them, with the rules that style it.
import { append } from "../base/lists.ts";
import type { Brief, Unit } from "../brief/brief.ts";
import type { Fence } from "../brief/outline.ts";
import type { PictureFile } from "../brief/pictures.ts";
import { readSheet, type StyleRule } from "./css/read-sheet.ts";
import { type Child, copyOf, type Element, element, elementsIn, isElement, withChildren } from "./markup/elements.ts";
import { placeFields } from "./markup/fields.ts";
import { type FileReader, Files } from "./markup/files.ts";
import { iconSymbols } from "./markup/icons.ts";
import { readMarkup } from "./markup/read-markup.ts";
import type { Source } from "./markup/source.ts";
import { PastLimit, type Report } from "./report.ts";

export interface DesignDocument {
  html: Element;
  body: Element;
  /** Each designed unit's own element. */
  roots: Map<Unit, Element>;
  /** The `svg` elements that hold symbols for every unit. */
  symbols: Element[];
  rules: StyleRule[];
  pictures: ReadonlyMap<string, PictureFile>;
}

/** On a web page, these are bands of the page as a section is. */
const BANDS = /^(?:section|header|footer|nav|main|article|aside)$/;

export const reportLimit = (error: PastLimit, report: Report): void =>
  report(
    "markup-limit",
    error.at,
    error.message,
    "Simplify it, or split it over several units. Data marks belong in a data-block.",
  );

/** `flows`: the units are the sections of one long page. */
export async function readDocument(
  brief: Brief,
  flows: boolean,
  reader: FileReader,
  report: Report,
): Promise<DesignDocument> {
  const sourceOf = ({ lines, firstLine }: Fence): Source => ({ text: lines.join("\n"), line: firstLine });
  const sheets = brief.sheets.filter(({ language }) => language === "css").map(sourceOf);
  const files = new Files(reader, report);
  const guarded = async <Item>(read: () => Item[] | Promise<Item[]>): Promise<Item[]> => {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      reportLimit(error, report);
      return [];
    }
  };
  const read = (source: Source): Promise<Child[]> =>
    guarded(() => {
      const markup = readMarkup(source, report);
      append(sheets, markup.sheets);
      return markup.children;
    });
  const shared = async (language: Fence["language"], around: (text: string) => string): Promise<Child[]> => {
    const sources = brief.sheets.filter((fence) => fence.language === language).map(sourceOf);
    return (await Promise.all(sources.map((source) => read({ ...source, text: around(source.text) })))).flat();
  };
  const own = await shared("svg", (text) => `<svg>${text}</svg>`);
  const icons = iconSymbols(brief.file.text);
  const symbols = [...own, ...(icons ? await read({ text: icons, line: 1, isElsewhere: true }) : [])].filter(isElement);
  const everywhere = await shared("html", (text) => text);
  for (const inner of everywhere.filter(isElement).flatMap((one) => elementsIn(one))) inner.isShared = true;

  const roots = new Map<Unit, Element>();
  const pages = brief.units.filter(({ name }) => name === brief.format.page.name);
  const last = pages.findLast(({ markup }) => markup);
  const bands: Element[] = [];
  for (const unit of pages) {
    const at = { line: unit.markup?.firstLine ?? unit.line, column: 1 };
    const children = unit.markup ? await read(sourceOf(unit.markup)) : [];
    const [only, other] = children.filter((child) => isElement(child) || child.text.trim());
    const isWhole = only && !other && isElement(only) && (flows ? BANDS.test(only.tag) : only.tag === "section");
    const root = isWhole ? only : element("section", at, children);
    bands.push(root);
    if (!unit.markup) continue;
    if (!flows || unit === last) withChildren(root, [...root.children, ...everywhere.map(copyOf)]);
    placeFields(root, unit, brief, report);
    await guarded(() => files.readImages(root).then(() => []));
    roots.set(unit, root);
  }
  const start = { line: sheets[0]?.line ?? 1, column: 1 };
  const body = element("body", start, bands);
  const html = element("html", start, [element("head", start, symbols), body], { lang: brief.language });
  const rules = await guarded(() => [...sheets, ...files.sheets].flatMap((sheet) => readSheet(sheet, report)));
  await files.readBackgrounds([...rules, ...elementsIn(html)].flatMap(({ declarations }) => declarations));
  return { html, body, roots, symbols, rules, pictures: files.pictures };
}
