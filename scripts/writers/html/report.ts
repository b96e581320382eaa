// Running text as a page with its contents at its side.
import { contentsOf, type Flow, type FlowBlock, type FlowVisual } from "../../scene/flow.ts";
import { isPulled, isShortList, isTotalRow, lengthOf } from "../../scene/flow-looks.ts";
import { type FlowScene, withFlowText } from "../../scene/scene.ts";
import type { List, Table } from "../../story/whole/source-block.ts";
import { escapeHtml } from "../../text/escape.ts";
import { opensFromRight, readsFromRight } from "../../text/language.ts";
import { type Run, textOf } from "../../text/runs.ts";
import { htmlDocument } from "./document.ts";
import { attribute, runMarkup, toMarkup } from "./markup.ts";
import { REPORT_SCRIPT } from "./report-script.ts";
import { fromTheRight, reportStyle } from "./report-style.ts";
import { StyleSheet } from "./style-sheet.ts";

const classes = (...names: (string | false | undefined)[]): string =>
  attribute("class", names.filter(Boolean).join(" ") || undefined);

const directionOf = (runs: Run[]): string => attribute("dir", opensFromRight(runs[0]?.text ?? "") && "rtl");

export function writeHtmlReport(scene: FlowScene): Promise<Buffer> {
  const { flow } = scene;
  const sheet = new StyleSheet();
  const text = new ReportMarkup(flow, sheet);
  const [first] = flow.blocks;
  const lead =
    first?.type === "paragraph" && !first.isSmall && lengthOf(first.runs) > 80 && lengthOf(first.runs) < 520 && first;
  const blocks = flow.blocks.map((block) =>
    block === lead ? `<p class="lead">${text.runs(lead.runs)}</p>` : text.block(block),
  );
  const entries = contentsOf(flow).map(
    ({ level, anchor, runs }) =>
      `<li${classes(level > 1 && "inner")}><a href="#${escapeHtml(anchor)}">${escapeHtml(textOf(runs))}</a></li>`,
  );
  const [name, list] = [escapeHtml(flow.words.contents), `<ol>${entries.join("")}</ol>`];
  const contents = `<nav class="contents" aria-label="${name}"><span class="label">${name}</span>${list}</nav>
<nav class="folded" aria-label="${name}"><details class="contents"><summary>${name}</summary>${list}</details></nav>\n`;
  const body = `<header${attribute("id", flow.cover.anchor)}>${toMarkup(flow.cover.screen, sheet)}</header>
<div${classes("sheet", entries.length > 0 && "with-contents")}>
${entries.length ? contents : ""}<main class="text">
${blocks.join("\n")}
${text.notes()}</main>
</div>
<div id="_tip" aria-hidden="true" hidden></div>
<script>${REPORT_SCRIPT}</script>`;
  return htmlDocument(withFlowText(scene), {
    css: sheet.toCss(
      scene.theme,
      readsFromRight(scene.language) ? fromTheRight(reportStyle(scene.theme)) : reportStyle(scene.theme),
    ),
    body,
  });
}

class ReportMarkup {
  private readonly marked = new Set<number>();
  private scrollers = 0;

  constructor(
    private readonly flow: Flow,
    private readonly sheet: StyleSheet,
  ) {}

  runs(runs: Run[]): string {
    return runs
      .map((run) => (run.footnote ? this.mark(run.footnote) : runMarkup(run, true, false).replaceAll("\n", "<br>")))
      .join("");
  }

  block(block: FlowBlock): string {
    switch (block.type) {
      case "heading": {
        const tag = `h${Math.min(6, block.level + 1)}`;
        return `<${tag}${attribute("id", block.anchor)}${directionOf(block.runs)}>${this.runs(block.runs)}</${tag}>`;
      }
      case "paragraph":
        return `<p${classes(block.isSmall && "small", block.isStandIn && "absent")}${directionOf(block.runs)}>${this.runs(block.runs)}</p>`;
      case "quote": {
        const inner = block.blocks.map((one) => this.block(one)).join("");
        return block.isNote
          ? `<div class="aside">${inner}</div>`
          : `<blockquote${classes("quote", isPulled(block) && "pulled")}>${inner}</blockquote>`;
      }
      case "code":
        return `<pre class="dark"${this.scroller("code")}><code>${block.runs.map((run) => runMarkup(run, false, false)).join("")}</code></pre>`;
      case "picture": {
        const { mime, bytes, width, height } = block.file;
        const caption = block.caption.length
          ? `<figcaption class="small">${this.runs(block.caption)}</figcaption>`
          : "";
        return `<figure class="picture"><img${attribute("alt", block.alt)} width="${Math.round(width)}" height="${Math.round(height)}" src="data:${mime};base64,${bytes.toString("base64")}">${caption}</figure>`;
      }
      case "list":
        return this.list(block);
      case "table":
        return this.table(block);
      case "figure":
        return this.figure(block);
      case "rule":
        return "<hr>";
    }
  }

  notes(): string {
    const { notes, words } = this.flow;
    const items = notes.map((runs, index) => {
      const back = this.marked.has(index + 1)
        ? ` <a class="back" href="#_mark-${index + 1}">${escapeHtml(words.back)}</a>`
        : "";
      return `<li id="_note-${index + 1}">${this.runs(runs)}${back}</li>`;
    });
    return items.length
      ? `<section class="notes"><h2>${escapeHtml(words.notes)}</h2><ol class="list">${items.join("")}</ol></section>\n`
      : "";
  }

  private mark(number: number): string {
    const id = this.marked.has(number) ? "" : ` id="_mark-${number}"`;
    this.marked.add(number);
    return `<sup><a${id} href="#_note-${number}" role="doc-noteref">${number}</a></sup>`;
  }

  /** What scrolls by itself must be reachable by keyboard. */
  private scroller(name: "table" | "code"): string {
    return ` tabindex="0" role="group" aria-label="${escapeHtml(this.flow.words[name])} ${++this.scrollers}"`;
  }

  private list(list: List<FlowBlock>): string {
    const items = list.items.map(({ isDone, blocks }) => {
      const content = blocks.map((block) => this.block(block)).join("");
      if (isDone === undefined) return `<li>${content}</li>`;
      const name = blocks[0]?.type === "paragraph" ? textOf(blocks[0].runs) : "";
      return `<li class="task"><input type="checkbox" disabled${isDone ? " checked" : ""}${attribute("aria-label", name)}>${content}</li>`;
    });
    return list.start === undefined
      ? `<ul${classes("list", isShortList(list) && "short")}>${items.join("")}</ul>`
      : `<ol class="list" start="${list.start}">${items.join("")}</ol>`;
  }

  private table(table: Table): string {
    const { head, rows, alignments } = table;
    const looks = alignments.map((alignment, column) =>
      rows.some((row) => lengthOf(row[column] ?? []) > 28)
        ? classes("wordy")
        : classes(alignment !== "left" && alignment),
    );
    const cells = (row: Run[][], scope: "col" | "row"): string =>
      row
        .map((runs, column) =>
          runs.length && (scope === "col" || (!column && head.length && row.length > 1))
            ? `<th scope="${scope}"${looks[column]}>${this.runs(runs)}</th>`
            : `<td${looks[column]}>${this.runs(runs)}</td>`,
        )
        .join("");
    const body = rows.map(
      (row, index) => `<tr${classes(isTotalRow(table, index) && "total")}>${cells(row, "row")}</tr>`,
    );
    return `<div${classes("table", alignments.length > 6 && "dense")}${this.scroller("table")}><table>${head.length ? `<thead><tr>${cells(head, "col")}</tr></thead>` : ""}<tbody>${body.join("\n")}</tbody></table></div>`;
  }

  private figure({ node, label = "", caption, measure, note, data, wording }: FlowVisual): string {
    const [head = [], ...rows] = (data ?? []).map((cells) => cells.map((text): Run[] => (text ? [{ text }] : [])));
    const alignments = head.map((_, column) => (column ? ("right" as const) : ("left" as const)));
    const pieces = [
      `<figcaption><span class="label">${escapeHtml(label)}</span> ${this.runs(caption)}${measure ? ` <span class="small">${escapeHtml(measure)}</span>` : ""}</figcaption>`,
      `<div class="drawn">${toMarkup(node, this.sheet)}</div>`,
      note.length && `<p class="small">${this.runs(note)}</p>`,
      data &&
        `<details class="data"><summary>${escapeHtml(this.flow.words.data)}</summary>${this.table({ type: "table", head, rows, alignments })}</details>`,
    ];
    return `<figure${classes("figure", wording && wording.form !== "dates" && "plain")}>${pieces.filter(Boolean).join("")}</figure>`;
  }
}
