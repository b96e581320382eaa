// The text of one block as runs. Only what is named here has any effect, so nothing of the source's own markup survives.
import { append } from "../../base/lists.ts";
import { isSafeUrl, isScriptUrl, linkTarget } from "../../text/links.ts";
import type { Run } from "../../text/runs.ts";
import { typeset } from "../../text/typography.ts";
import { shorten } from "../../text/words.ts";
import { BLOCK_TAGS, type Element, EMBEDS, type HtmlNode, isElement } from "../html.ts";
import { withLinks } from "../tree.ts";
import type { Warn } from "./to-html.ts";

const STYLES: [tags: RegExp, style: Partial<Run>][] = [
  [/^(?:b|strong|mark)$/, { bold: true }],
  [/^(?:i|em|cite|var)$/, { italic: true }],
  [/^(?:code|kbd|samp|tt)$/, { code: true }],
  [/^(?:s|del|strike)$/, { struck: true }],
  [/^sup$/, { shift: "up" }],
  [/^sub$/, { shift: "down" }],
];
const BETWEEN_HAN = /(?<=[\u3000-\u9FFF\uFF00-\uFFEF])[ \t]*\n\s*(?=[\u3000-\u9FFF\uFF00-\uFFEF])/g;

export class InlineReader {
  /** Where in the source the reading is. */
  line = 1;
  /** The footnotes that were referred to, by their names, with their numbers. */
  readonly marks = new Map<string, number>();

  constructor(
    /** Without one, quotation marks and dashes stay as they are typed. */
    private readonly language: string | undefined,
    private readonly warn: Warn,
  ) {}

  /** Follows the marks that say where blocks start. */
  pass(node: HtmlNode): void {
    if (node.type === "comment" && /^@\d+$/.test(node.data)) this.line = Number(node.data.slice(1));
  }

  leaveOut({ name, attribs }: Element): Run[] {
    this.warn("source-markup", this.line, `The <${name}> element is left out.`, "Say in words what it shows.");
    const address = attribs.src ?? attribs.data ?? "";
    return name !== "script" && /^https?:/.test(address) && isSafeUrl(address)
      ? [{ text: address, href: address }]
      : [];
  }

  /** `onPicture` is given each picture, with the runs before it. Without it, a picture is its alt text. */
  runs(nodes: HtmlNode[], onPicture?: (picture: Element, before: Run[], href?: string) => void): Run[] {
    const runs: Run[] = [];
    const visit = (node: HtmlNode, style: Partial<Run>): void => {
      this.pass(node);
      if (node.type === "text") append(runs, this.text(node.data, style));
      if (!isElement(node)) return;
      const { name, attribs } = node;
      const from = runs.length;
      if (EMBEDS.has(name)) runs.push(...this.leaveOut(node));
      else if (name === "br") runs.push({ text: "\n" });
      else if (name === "note-mark") runs.push(this.mark(attribs.name ?? ""));
      else if (name === "img" && onPicture) onPicture(node, tidied(runs.splice(0)), style.href);
      else if (name === "img") {
        runs.push({ ...style, text: attribs.alt ?? "" });
        this.warn(
          "source-image",
          this.line,
          "A picture here is shown as its alt text.",
          "Give it a paragraph of its own.",
        );
      } else {
        const own = name === "a" ? this.link(attribs.href) : STYLES.find(([tags]) => tags.test(name))?.[1];
        for (const child of node.children) visit(child, { ...style, ...own });
        if (BLOCK_TAGS.has(name)) runs.push({ text: "\n" });
        const mark = own?.href && runs.length === from + 1 && /^\[?(\d{1,3})\]?$/.exec(runs[from]?.text ?? "")?.[1];
        if (mark && runs.slice(0, from).some(({ text }) => text.trim()))
          runs[from] = { text: mark, href: own.href, cite: true };
      }
    };
    for (const node of nodes) visit(node, {});
    return tidied(runs);
  }

  private mark(name: string): Run {
    const footnote = this.marks.get(name) ?? this.marks.size + 1;
    this.marks.set(name, footnote);
    return { text: String(footnote), cite: true, footnote };
  }

  private link(written: string | undefined): Partial<Run> {
    // An empty address is what a template tag leaves behind, and has had its warning.
    if (!written) return {};
    const href = written.startsWith("#") ? written : linkTarget(written.trim().replaceAll(" ", "%20"), []);
    if (!href && !isScriptUrl(written))
      this.warn(
        "source-link",
        this.line,
        `The link to ${shorten(written, 60)} would lead nowhere once the report is sent, and is shown as its text.`,
        "Write its whole address.",
      );
    return { href };
  }

  private text(written: string, style: Partial<Run>): Run[] {
    this.line += written.trim() ? written.split("\n").length - 1 : 0;
    const text = written
      .replace(BETWEEN_HAN, "")
      .replace(/[ \t\n\r]+/g, " ")
      .replace(/\p{Cc}|\u00AD/gu, "");
    if (style.code) return [{ ...style, text }];
    if (style.shift === "up" && !style.href && /^[23]$/.test(text))
      return [{ ...style, shift: undefined, text: text === "2" ? "²" : "³" }];
    const pieces =
      style.href || !/:\/\/|www\.|@/.test(text) ? [{ type: "text" as const, value: text }] : withLinks(text);
    const set = (words: string): string => (this.language ? typeset(words, this.language) : words);
    return pieces.map((piece) =>
      piece.type === "link"
        ? { ...style, href: piece.url, text: (piece.children[0] as { value: string }).value }
        : { ...style, text: set("value" in piece ? piece.value.replaceAll("\\*", "*") : "") },
    );
  }
}

/** Without spaces at the ends, beside a line break or before a citation mark, and with none doubled. */
function tidied(runs: Run[]): Run[] {
  const kept: Run[] = [];
  const trimEnd = (spaces: RegExp): void => {
    for (let last = kept.at(-1); last && spaces.test(last.text); last = kept.at(-1)) {
      last.text = last.text.replace(spaces, "");
      if (!last.text) kept.pop();
    }
  };
  for (const run of runs) {
    if (run.cite || run.text === "\n") trimEnd(/ $/);
    const before = kept.at(-1)?.text ?? "\n";
    const text =
      before === "\n" ? run.text.replace(/^[ \n]/, "") : before.endsWith(" ") ? run.text.replace(/^ /, "") : run.text;
    if (text) kept.push({ ...run, text });
  }
  trimEnd(/[ \n]$/);
  return kept;
}
