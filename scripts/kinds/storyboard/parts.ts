// From a storyboard's sections, which are a web page's, to what a page of fixed size draws.
import type { Block, Line, Part, Prose } from "../../blocks/content.ts";
import type { Pictures } from "../../blocks/from-brief.ts";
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
    return {
      ...part,
      block: onPaper(part.block),
      actions: drawn,
      notes: part.actions.slice(drawn.length).map(({ text }) => ({ form: "item", runs: text.runs })),
      wantsPicture: !part.picture && (part.block.type === "feature" || part.block.type === "image"),
    };
  });
}

const linesOf = ({ paragraphs, bullets }: Prose): Line[] => [
  ...paragraphs.map((copy): Line => ({ form: "paragraph", level: 0, copy })),
  ...bullets.map((copy): Line => ({ form: "item", level: 0, copy })),
];

function onPaper(block: Block): Block {
  if (block.type === "comparison") return { type: "columns", sides: block.sides };
  if (block.type !== "text" && block.type !== "feature") return block;
  const { paragraphs, bullets } = block.prose;
  if (paragraphs.length) return { type: "lines", lines: linesOf(block.prose) };
  return bullets.length ? { type: "bullets", bullets } : { type: "statement" };
}
