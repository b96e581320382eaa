// Texts that stand one beneath the other become the paragraphs of one box, and a list's items real bullets.
import { largest, smallest } from "../../base/lists.ts";
import { around, bottomOf, type Rect, rightOf } from "../../scene/geometry.ts";
import type { BoxNode, TextNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import { inkOf } from "../../scene/spill.ts";
import type { Run } from "../../text/runs.ts";
import { centipoints, emu, escapeXml } from "../office/xml.ts";
import type { Canvas } from "./canvas.ts";

export interface Paragraph {
  text: Placed<TextNode>;
  /** Where its bullet starts, and where its words may reach. */
  left: number;
  right: number;
  bullet?: BoxNode["bullet"];
}

/** These have placeholders of their own. */
const standsAlone = ({ role }: TextNode): boolean =>
  role === "title" || role === "heading" || role === "subtitle" || role === "page-number";

export function textParagraph(placed: Placed): Paragraph[] {
  const { left = 0, right = 0, top = 0, bottom = 0 } = (placed.node.style.padding ?? {}) as Record<string, number>;
  const text = {
    ...(placed as Placed<TextNode>),
    x: placed.x + left,
    y: placed.y + top,
    width: placed.width - left - right,
    height: placed.height - top - bottom,
  };
  return [{ text, left: text.x, right: rightOf(text) }];
}

/** What a node holds as paragraphs, if it is nothing but texts and lists in one column. Rules between items are left out. */
export function paragraphsOf(placed: Placed): Paragraph[] | undefined {
  const { node, children } = placed;
  if (node.type === "text")
    return standsAlone(node) || node.style.place || node.style.fill ? undefined : textParagraph(placed);
  if (node.type !== "box" || node.chart || node.role === "table" || node.vertex || node.style.place || node.style.fill)
    return undefined;
  if (node.bullet) {
    const [paragraph] = textParagraph(children.at(-1) ?? placed);
    return (
      paragraph && [{ ...paragraph, left: children[0]?.x ?? placed.x, right: rightOf(placed), bullet: node.bullet }]
    );
  }
  const isRuledItem =
    node.role === "item" && children.length === 1 && children[0]?.node.type === "box" && !!children[0].node.bullet;
  return node.style.border && !isRuledItem ? undefined : stackedIn(children);
}

/** The paragraphs of these siblings, if they are all text and follow each other down the page. */
export function stackedIn(siblings: Placed[]): Paragraph[] | undefined {
  const all: Paragraph[] = [];
  for (const sibling of siblings) {
    const own = paragraphsOf(sibling);
    const [first] = own ?? [];
    const last = all.at(-1);
    if (!own || (first && last && !follows(last, first))) return undefined;
    all.push(...own);
  }
  return all;
}

export function follows(above: Paragraph, below: Paragraph): boolean {
  const gap = below.text.y - bottomOf(above.text);
  return gap > -2 && (below.bullet ? gap < 20 || !!above.bullet : gap < 30);
}

const sizeOf = ({ node }: Placed<TextNode>): number => node.style.size as number;
const pitchOf = (text: Placed<TextNode>): number => sizeOf(text) * (text.node.style.leading ?? 1.2);
export const linesIn = (text: Placed<TextNode>): number => Math.max(1, Math.round(text.height / pitchOf(text)));

/** CSS shares a line's spare height between its top and its foot; Office sets the baseline four fifths of the way down. */
const dropOf = (text: Placed<TextNode>): number => 0.3 * pitchOf(text) - 0.346 * sizeOf(text);

/** The box in which these paragraphs stand where they were measured. */
export function frameOf(paragraphs: Paragraph[]): Rect {
  const [first] = paragraphs;
  const whole = around(paragraphs.map(({ text, left, right }) => ({ ...text, x: left, width: right - left })));
  if (!first) return whole;
  const { node } = first.text;
  // Office has no balanced lines, but a narrower box breaks them in the same places.
  const isBalanced =
    paragraphs.length === 1 &&
    node.style.lines === "balance" &&
    linesIn(first.text) > 1 &&
    !node.style.textAlign &&
    !first.bullet;
  const width = isBalanced ? Math.min(whole.width, inkOf(first.text).width + sizeOf(first.text) * 0.3) : whole.width;
  // Readers kern a little differently, and a line that just fits here must not wrap there.
  const spare = paragraphs.some(({ bullet }) => bullet)
    ? 1
    : 2 + smallest(paragraphs.map(({ text }) => sizeOf(text))) * 0.15;
  const shift = node.style.textAlign === "right" ? spare : node.style.textAlign === "center" ? spare / 2 : 0;
  return {
    x: whole.x - shift,
    y: whole.y - dropOf(first.text),
    width: width + spare,
    height: whole.height + 2 + largest(paragraphs.map(({ text }) => sizeOf(text))) * 0.12,
  };
}

export function hyperlink(canvas: Canvas, href: string | undefined): string {
  if (!href || href.startsWith("#") || !URL.canParse(href)) return "";
  const keepsColour = `<a:extLst><a:ext uri="{A12FA001-AC4F-418D-AE19-62706E023703}"><ahyp:hlinkClr xmlns:ahyp="http://schemas.microsoft.com/office/drawing/2018/hyperlinkcolor" val="tx"/></a:ext></a:extLst>`;
  // A character that no address may hold makes PowerPoint ask for a repair.
  const address = new URL(href).href.replace(/[\s"<>\\^`{|}]|%(?![\da-f]{2})/gi, encodeURIComponent);
  return `<a:hlinkClick r:id="${canvas.relate("hyperlink", address)}">${keepsColour}</a:hlinkClick>`;
}

function runXml(canvas: Canvas, { node, surface }: Placed<TextNode>, run: Run, inherits: boolean): string {
  const { scheme, typefaces, locale } = canvas.deckFile;
  const { style } = node;
  const size = style.size as number;
  const color =
    run.tone ??
    (run.accent || run.cite ? "accentText" : run.bold && style.color === "muted" ? "ink" : (style.color ?? "ink"));
  const attributes = [
    `lang="${locale}"`,
    `sz="${centipoints(run.cite ? Math.min(size, 21) : run.code ? size * 0.9 : size)}"`,
    `b="${Number(!run.cite && (!!run.bold || (style.weight ?? 400) >= 600))}"`,
    run.italic && 'i="1"',
    run.underlined && 'u="sng"',
    style.caps && 'cap="all"',
    `spc="${centipoints(run.cite ? 0 : size * (style.tracking ?? 0))}"`,
    run.cite && 'baseline="30000"',
    (run.code || style.font === "mono") && 'noProof="1"',
  ];
  const family = style.font === "heading" ? "+mj" : "+mn";
  const font =
    run.code || style.font === "mono"
      ? `<a:latin typeface="${escapeXml(typefaces.mono)}" pitchFamily="49"/>`
      : (style.font === "heading") !== inherits
        ? `<a:latin typeface="${family}-lt"/><a:ea typeface="${family}-ea"/>`
        : "";
  const fill = inherits && color === "ink" && surface === canvas.surface ? "" : scheme.fill(color, surface);
  const properties = `<a:rPr ${attributes.filter(Boolean).join(" ")}>${fill}${font}${hyperlink(canvas, run.href)}</a:rPr>`;
  if (node.role === "page-number")
    return `<a:fld id="{B6F15528-21DE-4FAA-801E-634DDDAF4B2B}" type="slidenum">${properties}<a:t>${run.text}</a:t></a:fld>`;
  return `<a:r>${properties}<a:t>${escapeXml(run.cite ? `[${run.text}]` : run.text)}</a:t></a:r>`;
}

/** The runs of each paragraph of a text: one, or one a line for code. */
function runsByParagraph({ runs, style }: TextNode): Run[][] {
  const lines: Run[][] = [[]];
  for (const run of runs) {
    for (const [index, text] of (style.lines === "keep" ? run.text.split("\n") : [run.text]).entries()) {
      if (index) lines.push([]);
      const line = lines.at(-1) ?? [];
      const last = line.at(-1);
      if (last && !run.cite && JSON.stringify({ ...last, text }) === JSON.stringify({ ...run, text }))
        last.text += text;
      else if (text) line.push({ ...run, text });
    }
  }
  return lines;
}

/** `origin` is where the box's text area starts. A title `inherits` its font and colour from its layout. */
export function paragraphsXml(
  canvas: Canvas,
  paragraphs: Paragraph[],
  origin: number,
  inherits: boolean = false,
): string {
  const { scheme, locale } = canvas.deckFile;
  return paragraphs
    .flatMap(({ text, left, bullet }, index) => {
      const above = paragraphs[index - 1]?.text;
      const { style } = text.node;
      const before = above ? Math.max(0, text.y - dropOf(text) - bottomOf(above) + dropOf(above)) : 0;
      const align = { left: "l", center: "ctr", right: "r" }[style.textAlign ?? "left"];
      // Right to left, Office counts the margin from the right.
      const isTurned = style.reads === "rtl";
      const hanging = isTurned ? -1.4 * sizeOf(text) : left - text.x;
      const margin =
        isTurned && bullet ? -hanging * (bullet.level + 1) : align === "l" ? Math.max(0, text.x - origin) : 0;
      const mark = !bullet
        ? "<a:buNone/>"
        : `<a:buClr>${scheme.fill(bullet.level ? "muted" : "accentText", text.surface).replace(/<\/?a:solidFill>/g, "")}</a:buClr>${
            typeof bullet.mark === "number"
              ? `<a:buFont typeface="+mn-lt"/><a:buAutoNum type="arabicPeriod" startAt="${firstNumber(paragraphs, index)}"/>`
              : `<a:buFont typeface="Arial"/><a:buChar char="${bullet.mark}"/>`
          }`;
      return runsByParagraph(text.node).map((runs, line) => {
        const spacing = `<a:lnSpc><a:spcPct val="${Math.round(((style.leading ?? 1.2) / 1.2) * 100) * 1000}"/></a:lnSpc><a:spcBef><a:spcPts val="${centipoints(line ? 0 : before)}"/></a:spcBef>`;
        const properties = `<a:pPr marL="${emu(margin)}" lvl="${bullet?.level ?? 0}" indent="${emu(bullet ? hanging : 0)}" algn="${align}"${isTurned ? ' rtl="1"' : ""}>${spacing}${mark}</a:pPr>`;
        const end = `<a:endParaRPr lang="${locale}" sz="${centipoints(sizeOf(text))}"/>`;
        return `<a:p>${properties}${runs.map((run) => runXml(canvas, text, run, inherits)).join("")}${end}</a:p>`;
      });
    })
    .join("");
}

/** Office counts on from the number at which an unbroken run of items starts. */
function firstNumber(paragraphs: Paragraph[], index: number): number {
  const { level, mark } = paragraphs[index]?.bullet ?? { level: 0, mark: 1 };
  const before = paragraphs.findLastIndex(({ bullet }, at) => at < index && (bullet?.level ?? -1) <= level);
  const earlier = paragraphs[before]?.bullet;
  return earlier?.level === level && earlier.mark === Number(mark) - 1
    ? firstNumber(paragraphs, before)
    : Math.max(1, Number(mark));
}
