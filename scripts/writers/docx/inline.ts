// Runs of text, with the links, bookmarks, footnotes and references that they lead to.
import { RIGHT_TO_LEFT } from "../../text/language.ts";
import type { Run } from "../../text/runs.ts";
import type { Office } from "../office/office.ts";
import { colour, MAIN, plainRun, val } from "./xml.ts";

export class Inline {
  /** The addresses that are cited, each with its number. */
  readonly cited = new Map<string, number>();
  /** The footnotes that have been referred to. */
  readonly marked = new Set<number>();
  private readonly names = new Map<string, string>();
  private bookmarks = 0;

  constructor(
    private readonly office: Office,
    private readonly hasReferences: boolean,
  ) {}

  /** `part` holds the links' addresses. `more` are properties for every run, from the colour on. */
  runs(runs: Run[], more: { bold?: boolean; paint?: string; size?: number } = {}, part: string = MAIN): string {
    return runs
      .map((run) => {
        if (run.footnote) return this.mark(run.footnote, part);
        const number = run.cite && run.href && this.hasReferences ? this.numberOf(run.href) : undefined;
        const paint = run.tone ? this.office.scene.theme.palettes.light[run.tone] : run.href ? undefined : more.paint;
        const style = run.cite ? "FootnoteReference" : run.href ? "Hyperlink" : run.code && "VerbatimChar";
        const properties = [
          style && val("rStyle", style),
          (run.bold || more.bold) && "<w:b/><w:bCs/>",
          run.italic && "<w:i/>",
          run.struck && "<w:strike/>",
          paint && colour(paint),
          more.size && val("sz", more.size * 2),
          run.shift && val("vertAlign", run.shift === "up" ? "superscript" : "subscript"),
          RIGHT_TO_LEFT.test(run.text) && "<w:rtl/>",
        ];
        const xml = plainRun(run.cite ? `[${number ?? run.text}]` : run.text, properties.filter(Boolean).join(""));
        return run.href ? this.link(number ? `#_reference-${number}` : run.href, xml, part) : xml;
      })
      .join("");
  }

  link(href: string, content: string, part: string = MAIN): string {
    const target = href.startsWith("#")
      ? `w:anchor="${this.nameOf(href.slice(1))}"`
      : `r:id="${this.office.file.relate(part, "hyperlink", URL.parse(href) ? href.replace(/[\s"<>^`{|}\\]/g, encodeURIComponent) : encodeURI(href))}"`;
    return `<w:hyperlink ${target}>${content}</w:hyperlink>`;
  }

  bookmarked(anchor: string | undefined, content: string): string {
    if (!anchor) return content;
    const id = ++this.bookmarks;
    return `<w:bookmarkStart w:id="${id}" w:name="${this.nameOf(anchor)}"/>${content}<w:bookmarkEnd w:id="${id}"/>`;
  }

  /** Word's names are short and plain. It keeps those of links when it makes the contents anew, unless they start with _Toc. */
  private nameOf(anchor: string): string {
    const name = this.names.get(anchor) ?? `_Ref${100_000 + this.names.size}`;
    this.names.set(anchor, name);
    return name;
  }

  private numberOf(href: string): number {
    const number = this.cited.get(href) ?? this.cited.size + 1;
    this.cited.set(href, number);
    return number;
  }

  /** Word has one mark for each footnote. A second, or one inside a footnote, only repeats its number. */
  private mark(number: number, part: string): string {
    const style = val("rStyle", "FootnoteReference");
    if (this.marked.has(number) || part !== MAIN) return plainRun(String(number), style);
    this.marked.add(number);
    return `<w:r><w:rPr>${style}</w:rPr><w:footnoteReference w:id="${number}"/></w:r>`;
  }
}
