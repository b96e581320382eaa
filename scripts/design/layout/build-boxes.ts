// From styled elements to boxes.
import type { Position } from "../../base/finding.ts";
import type { Style } from "../css/style.ts";
import { splitAt, tokensOf } from "../css/tokens.ts";
import { letteringOf } from "../lettering.ts";
import { type Child, closest, type Element, elementsIn, isElement } from "../markup/elements.ts";
import { FigureBuilder } from "../svg/figure.ts";
import {
  allInlines,
  type Box,
  type Bullet,
  type Inline,
  type InlineText,
  isLifted,
  newBox,
  textsIn,
  type Unseen,
} from "./box.ts";
import { counterText } from "./counters.ts";
import { aloneInLine, paragraphOf, strutOf } from "./paragraph.ts";
import type { Setting } from "./setting.ts";
import { tableOf, withTables } from "./tables.ts";

type Item = Box | Inline;
const isBox = (item: Item): item is Box => !("kind" in item);

const QUOTES = new Map(Object.entries({ de: "„“", fr: "«»" }));

/** The engine takes a float's margins out of the width that its words need, so a box around it floats in its place. */
function floated(box: Box): Box {
  const { style, element, content } = box;
  if (style.isSet("width") || content) return box;
  const around = style.forAnonymous("flow-root").with({ float: style.get("float"), clear: style.get("clear") });
  return newBox(element, around, {
    isAnonymous: true,
    children: [{ ...box, style: style.with({ float: "none", clear: "none" }) }],
  });
}

export class BoxBuilder {
  /** Text that `display: none` keeps from the reader. */
  readonly unseen: Unseen[] = [];
  private readonly figures: FigureBuilder;

  constructor(private readonly setting: Setting) {
    this.figures = new FigureBuilder(setting, (element) => this.noteUnseen(element));
  }

  /** The box of a unit's own element. */
  root(element: Element, style: Style): Box {
    const [box] = this.items(element, style, 2, true).filter(isBox);
    return box ?? newBox(element, style);
  }

  private noteUnseen(hidden: Element): void {
    for (const element of elementsIn(hidden))
      for (const child of element.children)
        if (!isElement(child) && child.text.trim()) this.unseen.push({ text: child.text, at: child.at, element });
  }

  private items(element: Element, style: Style, depth: number, isItem: boolean, pseudo?: string): Item[] {
    const { counters, cascade } = this.setting;
    const display = style.get("display");
    if (display === "none") {
      if (!pseudo) this.noteUnseen(element);
      return [];
    }
    counters.enter(style, depth);
    const stated = Number.parseInt(element.attributes.get(element.tag === "ol" ? "start" : "value") ?? "", 10);
    if (!pseudo && Math.abs(stated) < 1e6) counters.set("list-item", element.tag === "ol" ? stated - 1 : stated, depth);
    if (!pseudo && (element.tag === "br" || element.tag === "wbr"))
      return [
        this.text(
          element.tag === "br" ? "\n" : "\u200B",
          element.at,
          element,
          element.tag === "br" ? style.with({ "white-space": "pre" }) : style,
        ),
      ];
    const isBlock = isItem || isLifted(style) || !display.startsWith("inline");
    const content = pseudo ? undefined : this.contentOf(element, style);
    const box = newBox(element, style, { content, isAnonymous: !!pseudo });
    const isFloat = style.isSet("float") && !isItem && !isLifted(style);
    const whole = (made: Box): Item[] => [
      isFloat ? { kind: "box", box: floated(made) } : isBlock ? made : this.atom(made),
    ];
    if (content) return whole(box);

    const holdsItems = display === "contents" ? isItem : /flex|grid/.test(display);
    const bullet = display === "list-item" ? this.bulletOf(element, style) : undefined;
    const generated = (name: string): Item[] => {
      const own = cascade.pseudoStyleOf(element, style, name);
      const hasContent = own && !/^(?:normal|none)$/.test(own.get("content"));
      return hasContent ? this.items(element, own, depth + 1, holdsItems, name) : [];
    };
    const ofChild = (child: Child): Item[] =>
      isElement(child)
        ? this.items(child, cascade.styleOf(child, style), depth + 1, holdsItems)
        : this.lines(child.text, child.at, element, style);
    const items = pseudo
      ? this.generated(element, style)
      : [...generated("before"), ...element.children.flatMap(ofChild), ...generated("after")];
    counters.leave(depth);

    if (display === "contents") return items;
    if (display === "inline" && !isBlock && !isFloat) {
      const lifted = items.filter(isBox).filter((inner) => isLifted(inner.style));
      const children = items.filter((item): item is Inline => !isBox(item));
      const anchored = style.isSet("position") ? lifted : [];
      if (lifted.length + children.length === items.length)
        return [
          { kind: "element", element, style, children, anchored, ...strutOf(style, this.setting.fonts) },
          ...(anchored.length ? [] : lifted),
        ];
      return [{ ...box, children: this.grouped(items, box) }];
    }
    const isInside = bullet && style.get("list-style-position") === "inside";
    if (isInside) items.unshift(this.inLine(bullet, element, style));
    if (bullet && !(isInside && bullet.span.text)) box.bullet = { ...bullet, isInside };
    box.children = this.grouped(pseudo ? items : this.withInitial(items, element, style), box);
    if (!holdsItems && !/^table(?!-c)/.test(display)) box.children = withTables(box, cascade);
    return whole(display === "table" ? tableOf(box, cascade) : box);
  }

  /** As with a float, the engine takes its side margins out of its width, so an inline element around it has them. */
  private atom(box: Box): Inline {
    const { style, element, content } = box;
    const sides = ["margin-left", "margin-right"].filter((name) => style.amount(name, 0));
    if (content || style.isSet("width") || !sides.length) return { kind: "box", box };
    const around = style
      .forAnonymous("inline")
      .with({ ...Object.fromEntries(sides.map((name) => [name, style.get(name)])), "line-height": "0" });
    const inner = { ...box, style: style.with({ "margin-left": "0", "margin-right": "0" }) };
    return {
      kind: "element",
      element,
      style: around,
      children: [{ kind: "box", box: inner }],
      anchored: [],
      ...strutOf(around, this.setting.fonts),
    };
  }

  /** An item's mark as the start of its text. A sign is painted by the item, and only needs room. */
  private inLine({ span }: Bullet, element: Element, style: Style): Inline {
    if (span.text) return { ...this.text("", element.at, element, style, true), span };
    const room = style.forAnonymous("inline-block").with({ width: `${style.fontSize * 1.35}px` });
    return { kind: "box", box: newBox(element, room, { isAnonymous: true }) };
  }

  /** Sets `::first-letter` apart. */
  private withInitial(items: Item[], element: Element, outer: Style): Item[] {
    const style = this.setting.cascade.pseudoStyleOf(element, outer, "first-letter");
    const inlines = style ? allInlines(items.filter((item): item is Inline => !isBox(item))) : [];
    const first = inlines.find((inline): inline is InlineText => inline.kind === "text" && !!inline.span.text.trim());
    const letter = first && /^\s*\p{P}*[^\s\p{P}]\p{M}*\p{P}*/u.exec(first.span.text)?.[0];
    if (!style || !first || !letter) return items;
    first.span.text = first.span.text.slice(letter.length);
    const children = [this.text(letter.trim(), first.span.at, first.element, style)];
    const box = newBox(element, style.with({ display: "block" }), { isAnonymous: true });
    const own: Inline = style.isSet("float")
      ? { kind: "box", box: floated({ ...box, children: this.grouped(children, box) }) }
      : { kind: "element", element, style, children, anchored: [], ...strutOf(style, this.setting.fonts) };
    return [own, ...items];
  }

  private contentOf(element: Element, style: Style): Box["content"] {
    if (element.tag === "svg") return { figure: this.figures.build(element, style) };
    const block = element.attributes.get("data-block");
    if (block !== undefined) return { block };
    const picture = element.tag === "img" && this.setting.picture(element.attributes.get("src") ?? "");
    return picture ? { picture } : undefined;
  }

  /** Runs of inline things become paragraphs between the boxes. */
  private grouped(items: Item[], parent: Box): Box[] {
    const boxes: Box[] = [];
    let inlines: Inline[] = [];
    let lifted: Box[] = [];
    const close = (): void => {
      const style = parent.style.forAnonymous("block");
      const paragraph = paragraphOf(inlines, style, this.setting.fonts);
      if (paragraph)
        boxes.push(
          ...(aloneInLine(paragraph, parent) ?? [newBox(parent.element, style, { paragraph, isAnonymous: true })]),
        );
      boxes.push(...lifted);
      [inlines, lifted] = [[], []];
    };
    for (const item of items) {
      if (!isBox(item)) inlines.push(item);
      else if (isLifted(item.style) && inlines.some((one) => one.kind !== "text" || one.span.text.trim())) {
        if (item.style.get("display").startsWith("inline")) item.follows = textsIn(inlines).map(({ span }) => span);
        lifted.push(item);
      } else {
        close();
        boxes.push(item);
      }
    }
    close();
    const float = items.find((item) => !isBox(item) && item.kind === "box" && item.box.style.isSet("float"));
    if (float && "box" in float && boxes.filter(({ style }) => !isLifted(style)).length > 1) {
      const message = "A float is drawn only beside the text of its own paragraph.";
      this.setting.report("markup-unsupported", float.box.element.at, message, "Use display: flex on its parent.");
    }
    return boxes;
  }

  /** One for each line of the markup, so that a finding names the right one. */
  private lines(text: string, at: Position, element: Element, style: Style): InlineText[] {
    return text
      .split(/(?<=\n)/)
      .map((part, index) => this.text(part, index ? { line: at.line + index, column: 1 } : at, element, style));
  }

  private text(text: string, at: Position, element: Element, style: Style, isGiven?: boolean): InlineText {
    const href = closest(element, ({ tag }) => tag === "a")?.attributes.get("href");
    const span = { text, at, href, lettering: letteringOf(style, this.setting.fonts) };
    return { kind: "text", span, style, element, leading: 0, isGiven: isGiven ?? !!element.isGiven };
  }

  private generated(element: Element, style: Style): InlineText[] {
    const { counters, language } = this.setting;
    const quotes = QUOTES.get(language.slice(0, 2)) ?? "“”";
    // What follows a slash is for screen readers.
    return (splitAt(tokensOf(style.get("content")), "slash")[0] ?? []).map(({ kind, text, args }) => {
      const say = (words: string = "", isGiven: boolean = false): InlineText =>
        this.text(words, element.at, element, style, isGiven);
      const [name = "", , type] = args.map((argument) => argument.text);
      if (kind === "string") return say(text);
      if (text === "attr") return say(element.attributes.get(name));
      if (text !== "counter") return say(quotes[["open-quote", "close-quote"].indexOf(text)]);
      const counter = counters.named(name);
      return say(counterText(counter?.value ?? 0, type), counter?.isOrdinal ?? true);
    });
  }

  private bulletOf(element: Element, style: Style): Bullet | undefined {
    const own = this.setting.cascade.pseudoStyleOf(element, style, "marker") ?? style;
    const number = this.setting.counters.named("list-item")?.value ?? 1;
    const [type] = tokensOf(style.get("list-style-type"));
    const lettering = letteringOf(own, this.setting.fonts);
    const made = (name: string, text: string): Bullet => ({
      ...{ type: name, number, width: 0, span: { text, at: element.at, lettering } },
      family: this.setting.fonts.drawing([...text][0] ?? " ", lettering).family,
    });
    if (own.isSet("content"))
      return made(
        "string",
        this.generated(element, own)
          .map(({ span }) => span.text)
          .join(""),
      );
    if (!type || type.source === "none") return undefined;
    if (type.kind === "string") return made("string", type.text);
    if (SIGNS.has(type.text)) return made(type.text, "");
    return made(type.text, counterText(number, type.text) + (type.text === "cjk-decimal" ? "、" : ". "));
  }
}

export const SIGNS = new Map(Object.entries({ disc: "•", circle: "◦", square: "▪" }));
