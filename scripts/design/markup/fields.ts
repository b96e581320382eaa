// Puts a unit's fields where its markup asks for them with `data-field`.
import { groupBy } from "../../base/lists.ts";
import { nearest } from "../../base/suggest.ts";
import type { Brief, Unit, Value } from "../../brief/brief.ts";
import { normalKey } from "../../brief/fields.ts";
import { formatNumber } from "../../figures/numerals.ts";
import { accented, parseRuns } from "../../text/runs.ts";
import { typeset } from "../../text/typography.ts";
import { shorten } from "../../text/words.ts";
import type { Report } from "../report.ts";
import { type Child, type Element, element, elementsIn, withChildren } from "./elements.ts";

/** Ours to fill in, once the order of the pages is known. */
export const COUNTED = ["page", "pages"];
const TITLES = ["title", "slide_title", "headline"];

/** A unit's values by their names: `quadrant_1.label`, `bullets.2`, and on a poster `section_1.headline`. */
export function fieldsOf(unit: Unit, { units }: Brief): [name: string, value: Value][] {
  const sections = units.filter(({ name, holder }) => holder === unit.line && name !== "block");
  return [unit, ...sections].flatMap(({ values }, index) =>
    values.map((value): [string, Value] => {
      const steps = value.path.map((step) => (typeof step === "number" ? step + 1 : normalKey(step)));
      return [[...(index ? [`section_${index}`] : []), ...steps].join("."), value];
    }),
  );
}

export function placeFields(root: Element, unit: Unit, brief: Brief, report: Report): void {
  const [own, front] = [fieldsOf(unit, brief), fieldsOf(brief.front, brief)];
  const { aliases } = brief.format.page;
  // The heading of a unit with a type is its title. That of any other may only be a name, such as "Cover".
  const hasType = own.some(([key]) => key === "type");
  const stressed = own.flatMap(([key, { written }]) => (/^highlight\b(?!_)/.test(key) ? written : []));
  for (const host of elementsIn(root)) {
    const written = host.attributes.get("data-field");
    if (written === undefined) continue;
    const [first = "", ...rest] = written
      .split(/[.[\]]+/)
      .filter(Boolean)
      .map(normalKey);
    const name = [Object.hasOwn(aliases, first) ? aliases[first] : first, ...rest].join(".");
    host.isGiven = COUNTED.includes(name);
    if (host.isGiven) continue;
    const under = (fields: typeof own, wanted: string): Value[] => {
      const exact = fields.filter(([key]) => key === wanted);
      return (exact.length ? exact : fields.filter(([key]) => key.startsWith(`${wanted}.`))).map(([, value]) => value);
    };
    const isTitle = TITLES.includes(name);
    // On every page, "title" is the document's.
    const sources = [
      host.isShared && isTitle ? under(front, name) : [],
      under(own, name),
      ...(isTitle ? TITLES.map((key) => under(own, key)) : []),
    ];
    const heading: Value[] =
      isTitle && unit.title
        ? [{ line: unit.line, column: 1, endLine: unit.line, path: [], key: name, kind: "text", written: unit.title }]
        : [];
    const values = [
      ...sources,
      name === "title" && !hasType ? under(front, name) : [],
      heading,
      under(front, name),
    ].find((found) => found.length);
    if (values) fill(host, values, brief.language, isTitle && !host.isShared ? stressed : []);
    else if (!host.isShared) {
      const names = own.map(([key]) => key);
      const [near] = nearest(name, [...names, ...COUNTED]);
      const fix = near
        ? `Did you mean "${brief.format.spell(near)}"?`
        : "Add it to the unit's yaml fence, or write the words here.";
      report("markup-reference", host.at, `The ${unit.name} has no field "${shorten(written, 40)}".`, fix);
    }
  }
}

function fill(host: Element, all: Value[], language: string, stressed: string[]): void {
  if (host.tag === "img") return void host.attributes.set("src", all[0]?.written ?? "");
  const values = all.length > 1 ? all.filter(({ kind }) => kind !== "keyword" && kind !== "note") : all;
  for (const value of values) value.isPlaced = value.kind !== "number" && value.key !== "quote";
  host.isGiven = values.every(
    ({ kind, key }) => key === "generated" || kind === "code" || (kind === "contact" && !/title$/.test(key)),
  );
  const pieces = values.flatMap((value) =>
    (value.kind === "code" ? [value.written] : value.written.split(/\n\s*\n/)).map((text) => ({ text, value })),
  );
  const inline = ({ text, value }: (typeof pieces)[number]): Child[] => {
    const at = { line: value.line, column: value.column };
    if (value.kind === "code") return [{ text, at }];
    if (value.kind === "number" && /^-?\d+(?:\.\d+)?$/.test(text))
      return [{ text: formatNumber(Number(text), language, text.split(".")[1]?.length), at }];
    const runs = accented(parseRuns(text.replace(/\s*\n\s*/g, " ")), stressed);
    return runs.map(({ text: words, bold, italic, accent, code, href, cite }) => {
      const wrap = (inner: Child, tag: string | false | undefined, attributes?: Record<string, string>): Child =>
        tag && !host.isSvg ? element(tag, at, [inner], attributes) : inner;
      const plain = { text: cite ? `[${words}]` : code ? words : typeset(words, language), at };
      return wrap(
        wrap(wrap(wrap(wrap(plain, code && "code"), (italic || accent) && "em"), bold && "strong"), href && "a", {
          href: href ?? "",
        }),
        cite && "sup",
      );
    });
  };
  const joined = (some: typeof pieces, gap: () => Child): Child[] =>
    some.flatMap((piece, index) => [...(index ? [gap()] : []), ...inline(piece)]);
  const items = [
    ...groupBy(pieces, ({ value }) =>
      value.path.slice(0, value.path.findIndex((step) => typeof step === "number") + 1).join(),
    ).values(),
  ];
  const space = (): Child => ({ text: " ", at: host.at });
  if (/^[ou]l$/.test(host.tag))
    withChildren(
      host,
      items.map((item) => element("li", host.at, joined(item, space))),
    );
  else if (pieces.length > 1 && /^(?:div|section|article|aside|blockquote)$/.test(host.tag))
    withChildren(
      host,
      pieces.map((piece) => element("p", host.at, inline(piece))),
    );
  else withChildren(host, joined(pieces, host.isSvg ? space : () => element("br", host.at)));
  for (const inner of elementsIn(host)) inner.isGiven = host.isGiven;
}
