import type * as Markdown from "mdast";
import { type Finding, fileWarning } from "../base/finding.ts";
import { scaleNamedIn } from "../figures/units.ts";
import { isSafeUrl, isScriptUrl, urlsIn } from "../text/links.ts";
import type { Run } from "../text/runs.ts";
import { type InlineContext, toRuns } from "./inline.ts";
import { makePhrase, makeSentences, type Setting } from "./make-sentences.ts";
import { lineOf, withoutHtml, wordsOf } from "./markdown.ts";
import type { List, Passage, Sentence, Story } from "./story.ts";

const CALL_OUT = /^\s*(?:\[!\w+\]|(?:note|tip|warning|update|important|tl;dr|hinweis|achtung|tipp)\s*[:：]|注意|提示)/i;

/** Turns Markdown blocks into passages, and collects every sentence and link on the way. */
export class PassageReader {
  readonly sentences: Sentence[] = [];
  readonly links: Story["links"] = [];
  chapter = 0;
  private group = 0;
  private pictures: Markdown.Image[] = [];
  private readonly scales = new Map<string, ReturnType<typeof scaleNamedIn>>();
  private readonly footnotes = new Map<string, Run>();

  constructor(
    blocks: Markdown.RootContent[],
    private readonly language: string,
    private readonly path: string,
    private readonly findings: Finding[],
  ) {
    blocks
      .filter((node) => node.type === "footnoteDefinition")
      .forEach((node, index) => {
        const href = this.firstLink(node);
        const note = wordsOf(node).replace(/\s+/g, " ").trim();
        this.footnotes.set(
          node.identifier,
          href ? { text: String(index + 1), href, cite: true } : { text: "", note, cite: true },
        );
      });
  }

  read(node: Markdown.RootContent): Passage[] {
    const passages = this.passagesOf(node);
    const pictures = this.pictures.splice(0).map((picture): Passage => {
      const line = lineOf(picture);
      if (picture.title && !picture.alt?.includes(picture.title)) this.words(picture.title, line, "picture");
      return { kind: "picture", line, url: picture.url, alt: this.words(picture.alt ?? "", line, "picture") };
    });
    return [...pictures, ...passages];
  }

  phrase(
    node: Markdown.Heading | Markdown.TableCell,
    origin: Sentence["origin"],
    line: number = lineOf(node),
  ): Sentence {
    return this.keep(makePhrase(this.runs(node.children, line), this.setting(line, origin)));
  }

  words(text: string, line: number, origin: Sentence["origin"]): Sentence {
    this.group++;
    return this.keep(makePhrase([{ text }], this.setting(line, origin)));
  }

  /** Words that the story has, but not in any chapter's text. */
  aside(nodes: Markdown.RootContent[]): void {
    this.prose(nodes, "footnote");
  }

  private passagesOf(node: Markdown.RootContent): Passage[] {
    const line = lineOf(node);
    switch (node.type) {
      case "paragraph": {
        const sentences = this.prose([node]);
        return sentences.length ? [{ kind: "paragraph", line, sentences }] : [];
      }
      case "list":
        return [{ kind: "list", line, ordered: !!node.ordered, items: this.items(node) }];
      case "blockquote": {
        const isProse = node.children.every((child) => child.type === "paragraph" || child.type === "html");
        if (isProse && !CALL_OUT.test(wordsOf(node)))
          return [{ kind: "quote", line, sentences: this.prose(node.children) }];
        const first = node.children[0]?.type === "paragraph" ? node.children[0].children[0] : undefined;
        if (first?.type === "text") first.value = first.value.replace(/^\[!\w+\]/, "");
        return withoutHtml(node.children).flatMap((child) => this.passagesOf(child));
      }
      case "table":
        return this.table(node);
      case "code":
        for (const [index, text] of node.value.split("\n").entries()) this.words(text, line + index + 1, "code");
        return [{ kind: "code", line, code: node.value, language: node.lang ?? undefined }];
      case "footnoteDefinition":
        this.prose(node.children, "footnote");
        return [];
      default:
        return [];
    }
  }

  private prose(nodes: Markdown.RootContent[], origin: Sentence["origin"] = "prose"): Sentence[] {
    this.group++;
    return withoutHtml(nodes).flatMap((node) => {
      if (node.type === "list") return node.children.flatMap((item) => this.prose(item.children, origin));
      if (node.type === "blockquote") return this.prose(node.children, origin);
      if (node.type !== "paragraph" && node.type !== "heading") {
        this.passagesOf(node);
        return [];
      }
      const line = lineOf(node);
      return makeSentences(this.runs(node.children, line), this.setting(line, origin)).map((one) => this.keep(one));
    });
  }

  private items(list: Markdown.List): List["items"] {
    return list.children
      .map((item) => ({
        sentences: this.prose(item.children.filter((child) => child.type !== "list")),
        nested: this.prose(item.children.filter((child) => child.type === "list")),
      }))
      .filter((item) => item.sentences.length);
  }

  private table(node: Markdown.Table): Passage[] {
    const width = node.children[0]?.children.length ?? 0;
    const cells = node.children.map((row) => {
      this.group++;
      const read = row.children.map((cell) => this.phrase(cell, "cell", cell.position ? lineOf(cell) : lineOf(row)));
      while (read.length < width) read.push(makePhrase([], this.setting(lineOf(row), "cell")));
      return read.slice(0, width);
    });
    const [head, ...rows] = cells.filter((row, index) => index === 0 || row.some((cell) => cell.text));
    for (const row of rows) {
      const words = row
        .flatMap(({ text, figures }) => (figures.some(({ kind }) => kind === "quantity") ? [] : text))
        .join(" ");
      row.forEach((cell, column) => {
        cell.row = words;
        const [rowLabel = "", columnLabel = ""] = [column ? row[0]?.text : "", head?.[column]?.text];
        cell.labels = [rowLabel, columnLabel].filter(Boolean).join(", ");
        const hasUnit = (label: string): boolean => /[(（[%€$£]/.test(label);
        // The corner may give the unit of the whole table.
        this.lendScale(
          cell,
          [columnLabel, rowLabel, column ? (head?.[0]?.text ?? "") : ""].find(hasUnit) ?? columnLabel,
        );
      });
    }
    return head && rows.length ? [{ kind: "table", line: lineOf(node), head, rows }] : [];
  }

  /** Under "Cost (€ million)" a bare 4.2 also says €4.2 million. */
  private lendScale(cell: Sentence, label: string): void {
    const { unit, factor } = this.scales.get(label) ?? scaleNamedIn(label, this.language);
    this.scales.set(label, { unit, factor });
    const [figure] = cell.figures;
    if (!figure || figure.unit || figure.kind !== "quantity" || (!unit && factor === 1)) return;
    const scale = figure.magnitude ? 1 : factor;
    const value = Number((figure.value * scale).toPrecision(14));
    cell.figures.push({ ...figure, unit, value, step: figure.step * scale, otherValue: undefined });
  }

  private runs(nodes: Markdown.PhrasingContent[], line: number): Run[] {
    const context: InlineContext = {
      footnotes: this.footnotes,
      onPicture: (picture) => void this.pictures.push(picture),
      onLink: (url, text, linesBefore) => {
        if (isSafeUrl(url)) this.links.push({ url, text, line: line + linesBefore });
        if (!isScriptUrl(url)) return;
        const message = "A link that would run code is dropped; its words stay.";
        this.findings.push(fileWarning("unsafe-link", this.path, line + linesBefore, message, "Use an https address."));
      },
    };
    return toRuns(nodes, context);
  }

  private firstLink(node: Markdown.Nodes): string | undefined {
    if (node.type === "link") return isSafeUrl(node.url) ? node.url : undefined;
    return "children" in node ? node.children.map((child) => this.firstLink(child)).find(Boolean) : undefined;
  }

  private setting(line: number, origin: Sentence["origin"]): Setting {
    return { line, origin, chapter: this.chapter, group: this.group, language: this.language };
  }

  private keep(sentence: Sentence): Sentence {
    if (sentence.text) this.sentences.push(sentence);
    if (!sentence.runs.some((run) => run.href)) {
      for (const url of urlsIn(sentence.text)) this.links.push({ url, text: url, line: sentence.line });
    }
    return sentence;
  }
}
