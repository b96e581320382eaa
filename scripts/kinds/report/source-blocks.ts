// The source's own blocks, made ready to draw. Whatever cannot be is shown as words, and nothing stops the export.
import { dirname, resolve } from "node:path";
import { type Finding, fileWarning } from "../../base/finding.ts";
import type { Project } from "../../base/project.ts";
import { ownWords, type Part } from "../../blocks/content.ts";
import type { Context } from "../../blocks/frame.ts";
import { CopyReader } from "../../blocks/from-brief.ts";
import { MermaidError } from "../../brief/mermaid/diagram.ts";
import { readMermaid } from "../../brief/mermaid/mermaid.ts";
import { readPie } from "../../brief/mermaid/pie.ts";
import { loadPicture, type PictureFault, type PictureFile, pictureOf } from "../../brief/pictures.ts";
import type { FlowBlock } from "../../scene/flow.ts";
import { upright } from "../../scene/upright.ts";
import type { Story } from "../../story/story.ts";
import type { SourceBlock } from "../../story/whole/source-block.ts";
import { highlight } from "../../text/highlight.ts";
import { decodedUrl, embeddedPicture, hostOf, isSafeUrl } from "../../text/links.ts";
import { escapeMarkup, type Run } from "../../text/runs.ts";
import { shorten } from "../../text/words.ts";
import { figureOf } from "./figures.ts";

type Source = Pick<Story, "path" | "pictures">;

const FAULTS = {
  remote: "is not fetched",
  missing: "is missing",
  outside: "lies outside the project, and is not read",
};

/** A picture that a story names: beside it, as a site's root path would lie beside it, or written into it. */
function pictureIn({ path: storyPath, pictures }: Source, url: string, project: Project): PictureFile | PictureFault {
  const bytes = pictures?.get(url) ?? embeddedPicture(url);
  if (bytes) return pictureOf(bytes);
  const path = decodedUrl(url.replace(/[?#].*/, "")).replaceAll("\\", "/");
  const found = loadPicture(url, () => resolve(dirname(storyPath), path.replace(/^\//, "")), project);
  return "fault" in found && path.startsWith("/") && project.has(path) ? loadPicture(url, () => path, project) : found;
}

export class SourceBlocks {
  readonly findings: Finding[] = [];

  constructor(
    private readonly context: Context,
    private readonly source: Source,
    private readonly project: Project,
  ) {}

  async all(blocks: SourceBlock[]): Promise<FlowBlock[]> {
    const ready: FlowBlock[] = [];
    for (const block of blocks) ready.push(await this.one(block));
    return ready;
  }

  async one(block: SourceBlock): Promise<FlowBlock> {
    switch (block.type) {
      case "quote":
        return { ...block, blocks: await this.all(block.blocks) };
      case "list": {
        const items = [];
        for (const item of block.items) items.push({ ...item, blocks: await this.all(item.blocks) });
        return { ...block, items };
      }
      case "picture":
        return this.picture(block);
      case "code":
        return (
          (block.language === "mermaid" && this.mermaid(block)) || {
            type: "code",
            runs: highlight(block.code, block.language),
          }
        );
      case "heading":
        return { ...block, level: Math.max(1, block.level) };
      default:
        return block;
    }
  }

  private async picture({ url, alt, caption, line }: SourceBlock & { type: "picture" }): Promise<FlowBlock> {
    const found = pictureIn(this.source, url, this.project);
    if (!("fault" in found)) return { type: "picture", file: await upright(found), alt, caption };
    const cause = found.fault === "corrupt" ? `cannot be read: ${found.cause}` : FAULTS[found.fault];
    const message = `The picture ${shorten(url, 60)} ${cause}. ${alt ? "Its alt text" : "A note"} stands for it.`;
    this.findings.push(
      fileWarning(
        "source-image",
        this.source.path,
        line,
        message,
        "To show it, its author saves it beside the report, under that name.",
      ),
    );
    const link: Run[] = isSafeUrl(url) && /^http/.test(url) ? [{ text: hostOf(url), href: url }] : [];
    const pieces = [alt ? [{ text: alt }] : [], caption, link].filter((runs) => runs.length);
    const runs = [{ text: this.context.phrases.noPicture }, ...pieces.flatMap((piece) => [{ text: " · " }, ...piece])];
    return { type: "paragraph", isSmall: true, isStandIn: true, runs };
  }

  private mermaid({ code, line }: SourceBlock & { type: "code" }): FlowBlock | undefined {
    const unit = { name: "diagram", line, data: {}, values: [] };
    const reader = new CopyReader(unit, this.context.language);
    const drawn = (block: Part["block"], title?: string): FlowBlock =>
      figureOf(
        this.context,
        { unit, anchor: "", surface: "light", sources: [], actions: [], block },
        title ? ownWords(title) : undefined,
      );
    const pie = readPie(code);
    if (pie) {
      const fields = {
        categories: pie.names.map(escapeMarkup),
        series: [{ values: pie.values }],
        unit: pie.title?.includes("%") ? "%" : undefined,
      };
      return drawn(reader.shared({ type: "chart", chart_type: "doughnut", ...fields }), pie.title);
    }
    const diagram = readMermaid(code);
    if (!(diagram instanceof MermaidError)) return drawn(reader.diagram({ diagram: code }));
    const message = `${diagram.message} It is shown as code.`;
    this.findings.push(
      fileWarning(
        "source-mermaid",
        this.source.path,
        line + diagram.line + 1,
        message,
        "If it should be drawn, write it as a flowchart, a gantt or a pie.",
      ),
    );
    return undefined;
  }
}
