// From a storyboard's sections, which are a web page's, to what a page of fixed size draws.
import type { Block, Part } from "../../blocks/content.ts";
import type { Pictures } from "../../blocks/from-brief.ts";
import { proseLines } from "../../blocks/page/lists.ts";
import { lengthOf } from "../../blocks/pieces.ts";
import type { Brief } from "../../brief/brief.ts";
import type { Theme } from "../../theme/theme.ts";
import { webParts } from "../web/parts.ts";
import type { Band } from "./schema.ts";

export function posterParts(brief: Brief, theme: Theme, pictures: Pictures): Part[] {
  return webParts(brief, theme, pictures).map((part) => {
    const fields = part.unit.data as Band;
    const isCall = fields.type === "cta";
    // Paper leads nowhere but to an address. Any other call is the presenter's prompt.
    const [first] = part.actions.map((call) => ({ ...call, href: call.href?.startsWith("#") ? undefined : call.href }));
    const drawn = first && (isCall || ("cta_url" in fields && first.href)) ? [first] : [];
    const remarks = part.block.type === "chart" ? part.block.paragraphs : undefined;
    return {
      ...part,
      block: onPaper(part.block),
      aside: remarks && proseLines({ paragraphs: remarks, bullets: [] }),
      actions: drawn,
      notes: part.actions.slice(drawn.length).map(({ text }) => ({ form: "item", runs: text.runs })),
      wantsPicture: !part.picture && (part.block.type === "feature" || part.block.type === "image"),
    };
  });
}

export function onPaper(block: Block): Block {
  // A poster is too narrow for sentences beside a chart, so they stand above it.
  if (block.type === "chart") return { ...block, paragraphs: [] };
  if (block.type === "stat") {
    const { stat, prose } = block;
    const [only, ...others] = prose.paragraphs;
    // One short remark would float in its column; under the figure it leaves that to the figure's drawing.
    const isRemark = !stat.context && !others.length && !prose.bullets.length && lengthOf(only) <= 130;
    return isRemark ? { ...block, stat: { ...stat, context: only }, prose: { paragraphs: [], bullets: [] } } : block;
  }
  if (block.type === "comparison") return { type: "columns", sides: block.sides };
  if (block.type !== "text" && block.type !== "feature") return block;
  const { paragraphs, bullets } = block.prose;
  if (paragraphs.length) return { type: "lines", lines: proseLines(block.prose) };
  return bullets.length ? { type: "bullets", bullets } : { type: "statement" };
}
