// What a unit says, in passages for the tracer, each figure with the label that the markup pairs it with.
import { groupBy } from "../../base/lists.ts";
import type { Passage } from "../../scene/design.ts";
import { hasHan } from "../../text/language.ts";
import { quotationSpans } from "../../text/sentences.ts";
import { displayLength } from "../../text/words.ts";
import { classesOf, closest, type Element, elementsIn, isElement, textOf } from "../markup/elements.ts";
import { blankGivens } from "./givens.ts";
import { hasWords } from "./inks.ts";
import { valueText } from "./proportion.ts";
import { type Reading, readingsOf } from "./readings.ts";
import type { Shown, UnitFacts } from "./shown.ts";

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** A figure and little else: "41%", "$4.9 million", "about 120". */
const isFigure = (text: string): boolean =>
  /\d/.test(text) &&
  displayLength(oneLine(text)) <= 22 &&
  (text.match(/\p{L}/gu)?.length ?? 0) <=
    (hasHan(text) ? 3 : /^\W*\d|\d\W*$/.test(text.trim()) && !/\p{L}\d|\d\p{L}{3}/u.test(text) ? 7 : 2);

const LONGEST_LABEL = 140;
/** A label that says when, and leaves what to its group's heading. */
const ONLY_WHEN =
  /^(?:(?:this|last|next|the) (?:year|month|quarter|week)(?: before)?|before|after|then|now|today|(?:dieses|letztes|im) (?:vor)?jahr|vorjahr|vorher|nachher|früher|heute|[今去明]年|之[前后]|现在)$/i;

class Pairing {
  private readonly within = new Map<Element, Reading[]>();

  constructor(
    readings: Reading[],
    private readonly root: Element,
  ) {
    for (const reading of readings.filter(({ text }) => hasWords(text)))
      for (let element: Element | undefined = reading.element; element; element = element.parent) {
        const known = this.within.get(element);
        if (known) known.push(reading);
        else this.within.set(element, [reading]);
      }
  }

  private wordsIn(element: Element | undefined): string {
    return oneLine(((element && this.within.get(element)) ?? []).map(({ text }) => text).join(" "));
  }

  /** For a figure, or for a mark, which has no words of its own. */
  labelOf(start: Element, own?: Reading): Pick<Passage, "label" | "column" | "isShared"> {
    const cell = closest(start, ({ tag }) => tag === "td" || tag === "th" || tag === "dd" || tag === "dt");
    const siblings = cell?.parent?.children.filter(isElement) ?? [];
    const isAlone = cell && (this.within.get(cell) ?? []).every(({ text }) => isFigure(text));
    if (isAlone && cell.tag.startsWith("d"))
      return { label: this.wordsIn(siblings[siblings.indexOf(cell) + (cell.tag === "dd" ? -1 : 1)]) };
    if (isAlone) {
      const table = closest(cell, ({ tag }) => tag === "table");
      const head =
        table &&
        elementsIn(table)
          .find(({ tag }) => tag === "tr")
          ?.children.filter(isElement);
      const isHeaded = head?.length === siblings.length && head.at(-1)?.tag === "th" && !head.includes(cell);
      const names = siblings.map((one) => this.wordsIn(one)).filter((words) => words && !isFigure(words));
      const first = siblings[0] === cell ? "" : this.wordsIn(siblings[0]);
      return {
        label: (siblings[0]?.tag === "th" || !names.length ? first : names.slice(0, 2).join(" ")) || undefined,
        column: isHeaded ? this.wordsIn(head[siblings.indexOf(cell)]) : undefined,
      };
    }
    const others = (element: Element): Reading[] =>
      (this.within.get(element) ?? []).filter((reading) => reading !== own);
    const holder = closest(
      start,
      (element) => others(element).some(({ text }) => !isFigure(text)) || element === this.root,
    );
    const beside = holder && holder !== this.root ? others(holder) : [];
    const words = beside.filter(({ text }) => !isFigure(text));
    if (beside.length - words.length > (own ? 0 : 1) || words.length > 3)
      return { label: own && this.inTurn(holder, own) };
    const label = oneLine(words.map(({ text }) => text).join(" "));
    if (holder && ONLY_WHEN.test(label)) return { label: this.subjectOf(holder), isShared: true };
    return { label: (label.length > LONGEST_LABEL ? oneLine(words[0]?.text ?? "") : label) || undefined };
  }

  /** What a group of marks is about: the one text of the nearest group around it that is neither a figure nor a time. */
  private subjectOf(inner: Element): string | undefined {
    const subjects = (element: Element): string[] =>
      (this.within.get(element) ?? [])
        .map(({ text }) => oneLine(text))
        .filter((text) => !isFigure(text) && !ONLY_WHEN.test(text));
    const group = closest(inner, (element) => subjects(element).length > 0);
    const [only, other] = group && group !== this.root ? subjects(group) : [];
    return other ? undefined : only;
  }

  /** Where labels and figures alternate in one element, as in a grid. */
  private inTurn(holder: Element | undefined, own: Reading): string | undefined {
    const all = (holder && holder !== this.root && this.within.get(holder)) || [];
    const offset = Number(isFigure(all[1]?.text ?? ""));
    if (all.length % 2 || !all.every(({ text }, index) => isFigure(text) === (index % 2 === offset))) return undefined;
    return oneLine(all[all.indexOf(own) + (offset ? -1 : 1)]?.text ?? "");
  }
}

/** A figure with its label in one paragraph is read as two. */
function apart(reading: Reading): { figure: string; label: string } | undefined {
  const parts = reading.parts.filter(({ text }) => hasWords(text));
  const figures = parts.filter(({ text }) => isFigure(text));
  const [figure] = figures;
  if (!figure || figures.length > 1 || parts.length < 2 || (figure !== parts[0] && figure !== parts.at(-1)))
    return undefined;
  const label = oneLine(parts.flatMap((part) => (part === figure ? [] : part.text)).join(" "));
  return /\d/.test(label) || label.length > LONGEST_LABEL ? undefined : { figure: figure.text, label };
}

function itemCounts(root: Element): number[] {
  const all = elementsIn(root);
  const kinds = [all, ...all.map(({ children }) => children.filter(isElement))].flatMap((items) => [
    ...groupBy(items, (item) => `${item.tag} ${classesOf(item)[0]}`).values(),
    ...groupBy(items, ({ tag }) => tag).values(),
  ]);
  return [
    ...new Set(
      kinds
        .filter((alike) => alike.length <= 12 && alike.every((item) => hasWords(textOf(item))))
        .map(({ length }) => length),
    ),
  ];
}

const OPENS = /[“„«「][^“”„«»「」]*$/;

/** A quotation that is set line by line, each in an element of its own, is one passage. */
function withQuotationsWhole(passages: Passage[]): Passage[] {
  const whole: Passage[] = [];
  for (let index = 0; index < passages.length; index++) {
    const first = passages[index] as Passage;
    const rest =
      OPENS.test(first.text) && !quotationSpans(first.text).length ? passages.slice(index + 1, index + 8) : [];
    const joined = rest.slice(0, rest.findIndex(({ text }) => /[”“»」]/.test(text)) + 1);
    index += joined.length;
    for (const { text, places, links } of joined) {
      first.places.push(...places.map(({ offset, at }) => ({ at, offset: offset + first.text.length + 1 })));
      Object.assign(first, { form: "prose", text: `${first.text} ${text}`, links: first.links.concat(links) });
    }
    whole.push(first);
  }
  return whole;
}

export function passagesOf(shown: Shown, facts: UnitFacts): Passage[] {
  const { root, number, pages } = facts;
  const readings = readingsOf(shown);
  const before = new Pairing(readings, root);
  blankGivens(readings, (reading) => isFigure(reading.text) && !!before.labelOf(reading.element, reading).label, facts);
  const [pairing, counts] = [new Pairing(readings, root), itemCounts(root)];
  const context = readings.map(({ text }) => text).join(" ");
  const quoted = new Set<Element>();
  const said = readings.map((reading): Passage => {
    const { text, places, links, element } = reading;
    const inside = (tags: RegExp): Element | undefined => closest(element, ({ tag }) => tags.test(tag));
    const isImprint =
      number === 1 ||
      number === pages ||
      inside(/^(?:footer|address)$/) ||
      closest(element, ({ isShared }) => !!isShared);
    const common = {
      text,
      places,
      links,
      counts,
      context,
      dates: isImprint && !inside(/^(?:h[12]|td|li)$/) ? ("bare" as const) : undefined,
    };
    const quotation = hasWords(text) && !inside(/^(?:cite|footer|figcaption|small)$/) && inside(/^blockquote$/);
    const isFirst = quotation && !quoted.has(quotation);
    if (quotation) quoted.add(quotation);
    if (isFirst && !elementsIn(element).some(({ tag }) => tag === "cite" || tag === "small"))
      return { ...common, form: "quotation" };
    if (isFigure(text))
      return { ...common, form: inside(/^t[dh]$/) ? "datum" : "figure", ...pairing.labelOf(element, reading) };
    const pair = apart(reading);
    return pair && text.includes(pair.figure) && !/[“”„"]|https?:|www\./.test(text)
      ? {
          ...common,
          form: "figure",
          text: pair.figure,
          label: pair.label,
          places: places
            .filter(({ offset }) => offset <= text.indexOf(pair.figure))
            .slice(-1)
            .map(({ at }) => ({ at, offset: 0 })),
        }
      : { ...common, form: "prose" };
  });
  const values = shown.record.sized.flatMap(({ element }): Passage[] => {
    const text = valueText(element, facts.language);
    const stated = element.attributes.get("data-label");
    const { label, isShared } = stated ? { label: stated, isShared: false } : pairing.labelOf(element);
    return text && Number(text) !== 0
      ? [
          {
            text,
            label,
            isShared,
            context,
            form: "datum",
            places: [{ offset: 0, at: element.at }],
            links: [],
            counts: [],
          },
        ]
      : [];
  });
  const bare = elementsIn(root).flatMap(({ tag, attributes, at, ...rest }): Passage[] => {
    const href = tag === "a" ? attributes.get("href") : undefined;
    const isSeen =
      said.some(({ links }) => links.some((link) => link.href === href)) ||
      closest(rest.parent, (outer) => outer.tag === "address");
    return href && !isSeen ? [{ text: "", form: "prose", places: [], links: [{ href, at }], counts: [] }] : [];
  });
  return [...withQuotationsWhole(said), ...values, ...bare];
}
