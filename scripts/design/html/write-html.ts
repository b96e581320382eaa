import type { Rect } from "../../scene/geometry.ts";
import { IDENTITY, scaleOf } from "../../scene/matrix.ts";
import type { BoxNode } from "../../scene/node.ts";
import { escapeHtml } from "../../text/escape.ts";
import { type FontFamily, fontStack } from "../../theme/fonts.ts";
import { PSEUDO_ELEMENTS } from "../accepted/properties.ts";
import type { Cascade } from "../css/cascade.ts";
import type { Widths } from "../css/media.ts";
import { Style } from "../css/style.ts";
import { matrixText } from "../draw/svg-layer.ts";
import type { Fonts } from "../fonts.ts";
import type { Counters } from "../layout/counters.ts";
import { type Child, classesOf, type Element, elementsIn, isElement } from "../markup/elements.ts";
import type { Task } from "../task.ts";
import { type Fitting, pageRules } from "../view.ts";
import { dataUrl, declarationsText, keptOut, type Medium, matchRules, mediaText } from "./write-css.ts";

/** The content box of a `data-block`, and what is drawn in it. */
export interface Hole {
  rect: Rect;
  node?: BoxNode;
  drawing?: Element;
}

export interface DesignedPage {
  root: Element;
  fitting?: Fitting;
  counters?: Counters;
  views: { window: number; holes: Map<Element, Hole> }[];
}

const VOID = /^(?:br|hr|img|wbr|col)$/;
/** A page's player finds its own parts by these. */
const OURS = /^data-(?:design|drawn|slide|poster|layout|does|tip|file)$/;

const forced = (rules: Record<string, string>): string =>
  Object.entries(rules)
    .map((pair) => `${pair.join(":")}!important`)
    .join(";");

export class HtmlWriter {
  private readonly medium: Medium;
  private readonly rules: string[];
  private readonly classes: Map<Element, string[]>;
  private readonly stacks = new Map<string, string>();
  /** For each unit, the ids that an earlier one has too. */
  private readonly renamed = new Map<Element, Map<string, string>>();
  private readonly ids = new Set<string>();

  constructor(
    private readonly task: Pick<Task, "document" | "rules" | "sheet" | "theme">,
    private readonly cascades: Cascade[],
    private readonly fonts: Fonts,
    private readonly roots: Element[],
  ) {
    const { document, rules, sheet } = task;
    const rem = new Set(cascades.map((cascade) => cascade.rem)).size > 1 ? "var(--rem)" : `${cascades[0]?.rem}px`;
    this.medium = {
      page: sheet.size,
      rem,
      measured: cascades.map(({ viewport }) => viewport.width),
      pictures: document.pictures,
    };
    ({ css: this.rules, classes: this.classes } = matchRules(rules, elementsIn(document.html), this.medium));
    this.noteFonts(document.html, new Style());
    for (const [index, root] of [...document.symbols, ...roots].entries()) {
      const own = elementsIn(root).flatMap(({ attributes }) => attributes.get("id") ?? []);
      this.renamed.set(root, new Map(own.filter((id) => this.ids.has(id)).map((id) => [id, `${id}-${index}`])));
      for (const id of own) this.ids.add(id);
    }
  }

  /** A font's name may stand for another font here, so each element that names one is told which. */
  private noteFonts(element: Element, parent: Style): void {
    const cascade = this.cascades.at(-1) as Cascade;
    const style = cascade.styleOf(element, parent);
    for (const pseudo of [undefined, ...PSEUDO_ELEMENTS]) {
      const own = pseudo ? cascade.pseudoStyleOf(element, style, pseudo) : style;
      if (!own || own.get("font-family") === (pseudo ? style : parent).get("font-family")) continue;
      const families = this.fonts.familiesOf(own.get("font-family"));
      const rule = `${pseudo ? `::${pseudo}` : ""}{font-family:${families.map(({ name }) => `"${name.replace(/["\\<]/g, "")}"`)},${families[0].generic}!important}`;
      if (!this.stacks.has(rule)) this.stacks.set(rule, `_font${this.stacks.size}`);
      this.classes.get(element)?.push(this.stacks.get(rule) ?? "");
    }
    for (const child of element.children) if (isElement(child)) this.noteFonts(child, style);
  }

  private rangeOf(index: number): Widths {
    const { measured } = this.medium;
    return [index ? (measured[index] ?? 0) : 0, (measured[index + 1] ?? Infinity) - 0.02];
  }

  css(own: string): string {
    const { page, measured, rem } = this.medium;
    const stack = (family: FontFamily): string => `${fontStack(family)},${family.generic}`;
    const fonts = Object.entries(this.task.theme.fonts).map(([role, family]) => `--font-${role}:${stack(family)}`);
    const bare = {
      display: "flow-root",
      margin: "0",
      padding: "0",
      border: "0",
      width: "auto",
      height: "auto",
      "min-height": "0",
      "max-width": "none",
      overflow: "visible",
      position: "relative",
      transform: "none",
    };
    const {
      margin: _,
      padding: __,
      width: ___,
      "max-width": ____,
      ...band
    } = { ...bare, position: "static", "margin-block": "0", "padding-block": "0" };
    return [
      keptOut(own),
      "[data-design=page]{all:initial;visibility:inherit;display:block;position:relative;overflow:clip;text-rendering:geometricPrecision;font-synthesis:style;text-spacing-trim:space-all;-webkit-text-size-adjust:100%;print-color-adjust:exact}".replace(
        "[data-design=page]",
        ":where([data-design=page])",
      ),
      page ? `[data-design=page]{width:${page.width}px;height:${page.height}px}` : "",
      `[data-design=html]{${forced(bare)}}[data-design=body]{${forced(page ? bare : band)}}`,
      // They are drawn only where they are used, which may be on another slide than the hidden one that holds them.
      "[data-design] :is(marker,pattern,clipPath,mask){visibility:visible}",
      `[data-drawn]{all:initial;visibility:inherit;display:block;position:relative;text-rendering:inherit;overflow-wrap:break-word;font-synthesis:style;${fonts.join(";")};font-family:var(--font-body)}`,
      "[data-drawn]>*{position:absolute!important;left:50%!important;top:0!important;translate:-50% 0;transform-origin:50% 0}:where([data-drawn] [class^=s]){position:relative}",
      ...(page
        ? []
        : measured.map((width, index) =>
            mediaText(
              this.rangeOf(index),
              `[data-drawn]:not([data-drawn="${width}"]){display:none}${rem.endsWith("px") ? "" : `[data-design]{--rem:${this.cascades[index]?.rem}px}`}`,
            ),
          )),
      ...this.rules,
      ...[...this.stacks].map(([rule, name]) => `.${name}${rule}`),
    ].join("\n");
  }

  markup(page: DesignedPage, anchor: string | undefined, block: (node: BoxNode) => string): string {
    const { html, body, symbols } = this.task.document;
    const { root, fitting, counters } = page;
    const classesFor = (element: Element): string => (this.classes.get(element) ?? []).join(" ");
    const seeds = counters?.all.map(({ name, value }) => `${name} ${value}`).join(" ");
    const scaled =
      fitting && fitting.matrix !== IDENTITY
        ? `width:${fitting.size.width}px;transform-origin:0 0;transform:${matrixText(fitting.matrix)}`
        : undefined;
    const shared = root === this.roots[0] ? symbols.map((one) => this.element(one, one, page, block)).join("") : "";
    const id = anchor && !this.ids.has(anchor) ? ` id="${anchor}"` : "";
    const inner = `<div data-design="body" class="${classesFor(body)}"${seeds ? ` style="counter-reset:${escapeHtml(seeds)};counter-increment:none"` : ""}>${this.element(root, root, page, block)}</div>`;
    const held =
      shared && `<div aria-hidden="true" style="position:absolute;width:0;height:0;overflow:hidden">${shared}</div>`;
    const whole = `<div data-design="html" class="${classesFor(html)}">${held}${inner}</div>`;
    return `<div${id} data-design="page">${scaled ? `<div style="${scaled}">${whole}</div>` : whole}</div>\n`;
  }

  private element(
    node: Child,
    root: Element,
    page: DesignedPage,
    block: (node: BoxNode) => string,
    extra: string = "",
  ): string {
    if (!isElement(node)) return escapeHtml(node.text);
    const { tag } = node;
    const renamed = this.renamed.get(root);
    const own = (id: string): string => renamed?.get(id) ?? id;
    const attributes = new Map([...node.attributes].filter(([name]) => !OURS.test(name)));
    const picture = this.medium.pictures.get(attributes.get("src") ?? "");
    if (tag === "img" && !picture) return "";
    const style = [
      declarationsText(node.declarations, this.medium),
      node === root && page.fitting && forced(pageRules(page.fitting.size)),
      extra,
    ];
    const changes = {
      src: picture && dataUrl(picture),
      id: attributes.has("id") ? own(attributes.get("id") ?? "") : undefined,
      class: [...classesOf(node).filter((name) => !name.startsWith("_")), ...(this.classes.get(node) ?? [])].join(" "),
      style: style.filter(Boolean).join(";"),
    };
    for (const [name, value] of Object.entries(changes))
      if (value) attributes.set(name, value);
      else attributes.delete(name);
    const written = [...attributes].map(([name, value]) => {
      const local =
        name === "href" && node.isSvg
          ? `#${own(value.trim().slice(1))}`
          : value.replace(/(?<=url\(["']?#)[^"')]+/g, own);
      return ` ${name}="${escapeHtml(local)}"`;
    });
    const isHole = node.attributes.has("data-block") && !node.isSvg;
    const content = isHole
      ? this.holes(node, page, block)
      : node.children.map((child) => this.element(child, root, page, block)).join("");
    // The parser drops a line break that opens a listing.
    return `<${tag}${written.join("")}>${tag === "pre" && content.startsWith("\n") ? "\n" : ""}${VOID.test(tag) ? "" : `${content}</${tag}>`}`;
  }

  private holes(host: Element, page: DesignedPage, block: (node: BoxNode) => string): string {
    const zoom = scaleOf(page.fitting?.matrix ?? IDENTITY);
    return page.views
      .map(({ window, holes }) => {
        const { rect, node, drawing } = holes.get(host) ?? {};
        const size = `width:${rect?.width}px;height:${rect?.height}px`;
        // A block is composed at the page's scale.
        const composed =
          node &&
          (zoom === 1
            ? block(node)
            : `<div style="width:${node.style.width}px;height:${node.style.height}px;scale:${1 / zoom}">${block({ ...node, style: { ...node.style, place: undefined } })}</div>`);
        const content = drawing
          ? this.element(drawing, page.root, page, block, `${size};color:var(--accent)`)
          : composed;
        return rect ? `<div data-drawn="${window}" style="height:${rect.height}px">${content ?? ""}</div>` : "";
      })
      .join("");
  }
}
