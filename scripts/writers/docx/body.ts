// Running text as Word's paragraphs.
import { COLUMN, type FlowBlock, type FlowVisual } from "../../scene/flow.ts";
import { isPulled, leadsOn } from "../../scene/flow-looks.ts";
import type { List } from "../../story/whole/source-block.ts";
import type { Office } from "../office/office.ts";
import type { Drawings } from "./drawings.ts";
import type { Inline } from "./inline.ts";
import { INDENT, levelAt, listed, Numbering } from "./numbering.ts";
import { tableXml, unbroken, wordingXml } from "./tables.ts";
import { field, paragraph, plainRun } from "./xml.ts";

/** What the blocks inside a list or a quotation take from it. */
interface Within {
  style?: string;
  /** How many lists hold them. */
  depth: number;
  /** The mark of the item that the first of them opens. */
  mark?: string;
}

const KEEP = "<w:keepNext/>";

export class Body {
  readonly numbering = new Numbering();

  /** `width` is the text's, in pixels. */
  constructor(
    private readonly office: Office,
    private readonly inline: Inline,
    private readonly drawings: Drawings,
    private readonly width: number,
  ) {}

  async blocks(blocks: FlowBlock[], within: Within = { depth: 0 }): Promise<string> {
    // Only a paragraph can bear an item's mark.
    let xml = within.mark && blocks[0]?.type !== "paragraph" ? paragraph(within.style, "", within.mark) : "";
    for (const [index, block] of blocks.entries()) {
      const next = blocks[index + 1];
      xml += await this.block(
        block,
        index ? { ...within, mark: undefined } : within,
        next?.type === "paragraph" && !!next.isSmall,
      );
    }
    return xml;
  }

  private async block(block: FlowBlock, within: Within, isCaptioned: boolean): Promise<string> {
    const { inline, width } = this;
    const { style, depth, mark } = within;
    switch (block.type) {
      case "heading":
        return paragraph(
          `Heading${Math.min(6, block.level)}`,
          inline.bookmarked(block.anchor, inline.runs(block.runs)),
        );
      case "paragraph": {
        const own = !block.isSmall ? style : style === "Quote" || style === "BlockText" ? "Speaker" : "Small";
        const keeps = leadsOn(block.runs) || (isCaptioned && style === "Quote");
        const indent = mark ?? (depth ? `<w:ind w:left="${INDENT * depth}"/>` : "");
        return paragraph(own, inline.runs(block.runs), (keeps ? KEEP : "") + indent);
      }
      case "rule":
        return paragraph("Rule", "");
      case "code":
        return paragraph("SourceCode", inline.runs(block.runs));
      case "quote":
        return this.blocks(block.blocks, {
          depth,
          style: block.isNote ? "Aside" : isPulled(block) ? "Quote" : "BlockText",
        });
      case "table":
        return tableXml(block, width, inline, this.office.scene.theme);
      case "picture": {
        const hasCaption = block.caption.length > 0;
        const picture = paragraph(
          "Figure",
          await this.drawings.picture(block.file, block.alt, width),
          hasCaption || isCaptioned ? KEEP : "",
        );
        return picture + (hasCaption ? paragraph("Small", inline.runs(block.caption)) : "");
      }
      case "list":
        return this.list(block, within);
      case "figure":
        return this.figure(block, isCaptioned);
    }
  }

  private async list({ start, items }: List<FlowBlock>, { style = "ListParagraph", depth }: Within): Promise<string> {
    const level = levelAt(depth);
    const own = this.numbering.idOf(start ?? "bullet", level);
    let xml = "";
    for (const { isDone, blocks } of items) {
      const id = isDone === undefined ? own : this.numbering.idOf(isDone ? "done" : "open", level);
      xml += await this.blocks(blocks, { style, depth: depth + 1, mark: listed(id, level) });
    }
    return xml;
  }

  private async figure(
    { label = "", caption, measure, note, node, alt, wording }: FlowVisual,
    isCaptioned: boolean,
  ): Promise<string> {
    const { inline, drawings, width } = this;
    // A field, so that Word counts on when a figure is added.
    const [, name = label, number] = /^(.*?)(\d+)$/.exec(label) ?? [];
    const head = [
      paragraph("Label", plainRun(name) + (number ? field("SEQ FlowVisual \\* ARABIC", number) : "")),
      caption.length ? paragraph("Caption", inline.runs(caption)) : "",
      measure ? paragraph("Small", plainRun(measure), KEEP) : "",
    ].join("");
    const foot = note.length ? paragraph("Small", inline.runs(note)) : "";
    if (wording?.form === "points")
      return (
        head + wording.items.map(({ text }) => paragraph("Aside", inline.runs(text), "<w:keepLines/>")).join("") + foot
      );
    if (wording) return head + wordingXml(wording, width, inline, this.office.scene.theme) + foot;
    const data = node.type === "box" && node.chart?.type !== "heatmap" ? node.chart : undefined;
    const drawn = data
      ? drawings.chart(data, alt, width)
      : await drawings.picture(await drawings.drawn(node, COLUMN), alt, width);
    return unbroken(head + paragraph("Figure", drawn, isCaptioned ? KEEP : "") + foot, width);
  }
}
