import { groupBy } from "../../base/lists.ts";
import type { Element, HtmlNode } from "../html.ts";
import { type Converted, escaped, type ImportExtras, listOf, type Slide, tableOf } from "./converted.ts";
import { all, childrenOf, type OfficeFile, textIn } from "./office.ts";
import { inReadingOrder } from "./reading-order.ts";

const MAIN = "ppt/presentation.xml";
/** In square EMU: a third of a slide. */
const BACKDROP = 2.6e13;
const MOST_ORDERED = 120;

const placeholderOf = (shape: Element): string | undefined => {
  const [mark] = all("p:ph", childrenOf(shape)[0]);
  return mark && (mark.attribs.type ?? "body");
};

const isTitle = (shape: Element): boolean => /^(?:title|ctrTitle)$/.test(placeholderOf(shape) ?? "");

/** The same for the same words at the same height. */
const markOf = (shape: Element): string =>
  `${textIn(shape)} ${Math.round(Number(all("a:off", shape)[0]?.attribs.y) / 1e5)}`;

export function fromPptx(file: OfficeFile, extras: ImportExtras): Converted {
  const [tree, relations] = [file.tree(MAIN), file.relations(MAIN)];
  const paths = all("p:sldId", tree).flatMap(({ attribs }) => relations.get(attribs["r:id"])?.target ?? []);
  const { cx = 0, cy = 1 } = all("p:sldSz", tree)[0]?.attribs ?? {};
  const marks = paths.flatMap((path) => [
    ...new Set(
      all("p:sp", file.tree(path))
        .filter((shape) => !placeholderOf(shape) && textIn(shape).trim())
        .map(markOf),
    ),
  ]);
  const running = new Set(
    [...groupBy(marks, (mark) => mark)].flatMap(([mark, uses]) =>
      uses.length >= Math.max(4, paths.length * 0.6) ? mark : [],
    ),
  );
  return {
    slides: paths.map((path, index) => new SlideReader(file, path, index + 1, extras).read(running)),
    meta: { size: Number(cx) / Number(cy) < 1.5 ? "4:3" : undefined },
  };
}

class SlideReader {
  private readonly relations: ReturnType<OfficeFile["relations"]>;

  constructor(
    private readonly file: OfficeFile,
    private readonly path: string,
    private readonly number: number,
    private readonly extras: ImportExtras,
  ) {
    this.relations = file.relations(path);
  }

  /** `running` are the texts that stand on most slides, as a footer does. */
  read(running: Set<string>): Slide {
    const tree = this.file.tree(this.path);
    const shapes = this.inOrder(all("p:spTree", tree)[0]).filter((shape) => !running.has(markOf(shape)));
    const { html: diagram, boxes } = this.diagram(shapes, tree);
    // Many decks have no placeholders; their largest short text is then the title.
    const sizeOf = (shape: Element): number =>
      Math.max(0, ...all("a:rPr", shape).map(({ attribs }) => Number(attribs.sz) || 0));
    const [largest] = shapes
      .filter((shape) => shape.name === "p:sp" && /\p{L}{3}/u.test(textIn(shape)) && textIn(shape).length < 140)
      .sort((a, b) => sizeOf(b) - sizeOf(a));
    const title =
      shapes.find((shape) => isTitle(shape) && textIn(shape).trim()) ??
      (largest && sizeOf(largest) >= 2000 ? largest : undefined);
    const heading = title
      ? all("a:p", title)
          .map((one) => this.inline(one))
          .join(" ")
      : "";
    const page = [...this.relations.values()].find(({ type }) => type === "notesSlide");
    const spoken = all("p:sp", this.file.tree(page?.target)).filter((shape) => placeholderOf(shape) === "body");
    return {
      html:
        (heading && `<h${this.number > 1 ? 2 : 1}>${heading}</h${this.number > 1 ? 2 : 1}>`) +
        shapes.map((shape) => (shape === title || boxes.has(shape) ? "" : this.shape(shape))).join("") +
        diagram,
      notes: all("a:p", spoken)
        .map((one) => all("a:t", one).map(textIn).join(""))
        .join("\n"),
    };
  }

  /** Placeholders that have no place of their own come first. Cards help to tell what belongs together; a backdrop would not. */
  private inOrder(group: Element | undefined): Element[] {
    // A date that was typed on the cover is content; elsewhere it is a running footer.
    const isCover = childrenOf(group).some((shape) => placeholderOf(shape) === "ctrTitle");
    const shapes = childrenOf(group)
      .flatMap((shape) => (shape.name === "mc:AlternateContent" ? childrenOf(childrenOf(shape).at(-1)) : shape))
      .filter(
        (shape) =>
          /^p:(?:sp|pic|grpSp|graphicFrame)$/.test(shape.name) &&
          !/^(?:sldNum|ftr|hdr)$/.test(placeholderOf(shape) ?? "") &&
          (placeholderOf(shape) !== "dt" || (isCover && !all("a:fld", shape).length)),
      )
      .map((shape) => {
        const [corner] = all("a:off", shape);
        const { cx, cy } = childrenOf(corner?.parent as Element, "a:ext")[0]?.attribs ?? {};
        return {
          shape,
          x: Number(corner?.attribs.x),
          y: Number(corner?.attribs.y),
          width: Number(cx),
          height: Number(cy),
        };
      })
      .filter(({ shape, width, height }) => shape.name !== "p:sp" || textIn(shape).trim() || width * height < BACKDROP);
    const placed = shapes.filter(({ x, y, width, height }) => !Number.isNaN(x + y + width + height));
    const ordered = [
      ...shapes.filter((one) => !placed.includes(one)),
      ...(placed.length <= MOST_ORDERED ? inReadingOrder(placed) : placed),
    ];
    return ordered.flatMap(({ shape }) => (shape.name === "p:grpSp" ? this.inOrder(shape) : shape));
  }

  /** The shapes that connectors join, as Mermaid. */
  private diagram(shapes: Element[], tree: HtmlNode[]): { html: string; boxes: Set<Element | undefined> } {
    const byId = new Map(
      shapes.filter((shape) => textIn(shape).trim()).map((shape) => [all("p:cNvPr", shape)[0]?.attribs.id, shape]),
    );
    const boxes = new Set<Element | undefined>();
    const lines = all("p:cxnSp", tree).flatMap((line) => {
      const ids = ["a:stCxn", "a:endCxn"].map((name) => all(name, line)[0]?.attribs.id);
      if (!ids.every((id) => id && byId.has(id))) return [];
      const [from, to] = ids.map((id) => {
        boxes.add(byId.get(id));
        return `n${Number(id)}["${all("a:p", byId.get(id)).map(textIn).join("<br>").replaceAll('"', "'")}"]`;
      });
      const [back, on] = ["a:headEnd", "a:tailEnd"].map(
        (name) => (all(name, line)[0]?.attribs.type ?? "none") !== "none",
      );
      return back && !on ? `${to} --> ${from}` : `${from} ${back ? "<-->" : on ? "-->" : "---"} ${to}`;
    });
    const code = escaped(["flowchart LR", ...lines].join("\n  "));
    return { boxes, html: lines.length ? `<pre><code class="language-mermaid">${code}</code></pre>` : "" };
  }

  private targetOf(element: Element | undefined, attribute: string): string | undefined {
    return this.relations.get(element?.attribs[attribute])?.target;
  }

  private shape(shape: Element): string {
    if (shape.name === "p:sp") return this.text(shape);
    const [table, chart, diagram] = ["a:tbl", "c:chart", "dgm:relIds"].map((name) => all(name, shape)[0]);
    if (table)
      return tableOf(
        all("a:tr", table).map((row) =>
          all("a:tc", row).map((cell) =>
            all("a:p", cell)
              .map((one) => this.inline(one))
              .join(" "),
          ),
        ),
      );
    if (chart) return this.file.chart(this.targetOf(chart, "r:id"));
    if (diagram) {
      const texts = all("a:p", this.file.tree(this.targetOf(diagram, "r:dm"))).map((one) =>
        escaped(textIn(one).trim()),
      );
      return listOf(texts.filter(Boolean).map((html) => ({ html, level: 0 })));
    }
    const bytes = this.file.parts[this.targetOf(all("a:blip", shape)[0], "r:embed") ?? ""];
    if (bytes)
      return `<p><img src="${this.extras.keep(bytes)}" alt="${escaped(all("p:cNvPr", shape)[0]?.attribs.descr ?? "")}"></p>`;
    this.extras.omit(`An embedded or linked object on slide ${this.number}`, "Put a picture of it on the slide.");
    return "";
  }

  /** A body placeholder has bullets unless it says otherwise; any other text only where it says so. */
  private text(shape: Element): string {
    const isBody = placeholderOf(shape) === "body";
    const paragraphs = all("a:p", shape).filter((one) => textIn(one).trim());
    const items: Parameters<typeof listOf>[0] = [];
    let html = "";
    for (const paragraph of paragraphs) {
      const [look] = childrenOf(paragraph, "a:pPr");
      const [none, mark, count] = ["a:buNone", "a:buChar", "a:buAutoNum"].map((name) => childrenOf(look, name)[0]);
      const start = count && (Number(count.attribs.startAt) || 1);
      if (count || mark || (isBody && !none && paragraphs.length > 1))
        items.push({ html: this.inline(paragraph), level: Number(look?.attribs.lvl) || 0, start });
      else html += `${listOf(items.splice(0))}<p>${this.inline(paragraph)}</p>`;
    }
    return html + listOf(items);
  }

  private inline(paragraph: Element): string {
    const pieces = childrenOf(paragraph).map((run) => {
      if (run.name === "a:br") return " ";
      const [look] = childrenOf(run, "a:rPr");
      const href = this.targetOf(all("a:hlinkClick", look)[0], "r:id");
      let html = escaped(all("a:t", run).map(textIn).join(""));
      if (look?.attribs.b === "1") html = `<b>${html}</b>`;
      if (look?.attribs.i === "1") html = `<i>${html}</i>`;
      return href ? `<a href="${escaped(href)}">${html}</a>` : html;
    });
    return pieces.join("");
  }
}
