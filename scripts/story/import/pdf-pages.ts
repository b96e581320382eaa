// What each page of a PDF shows: pieces of lines, and pictures.
import { crc32, deflateSync } from "node:zlib";
import { InputError } from "../../base/finding.ts";
import { LIMITS } from "../../base/limits.ts";
import { openPdf, type Pdf } from "../../base/open-pdf.ts";
import { reportStep } from "../../base/progress.ts";
import { escaped, type ImportExtras } from "./converted.ts";

/** Words that follow each other with no gap. Lengths are points, from the page's top left; `y` is the baseline. */
export interface Segment {
  text: string;
  html: string;
  x: number;
  right: number;
  y: number;
  size: number;
  isBold: boolean;
  /** The bullet or number before it. */
  mark?: string;
}

export interface PdfPage {
  height: number;
  segments: Segment[];
  pictures: { y: number; path: string }[];
}

type Page = Awaited<ReturnType<Pdf["getPage"]>>;
type TextItems = Awaited<ReturnType<Page["getTextContent"]>>["items"];
type Pixels = { width: number; height: number; data?: Uint8Array };

const MARK = /^(?:[•◦▪▫■‣·●○–*\uE000-\uF8FF-]|\d{1,2}[.)])$/;
/** Smaller pictures, in points, are icons and ornaments. */
const LEAST_SIDE = 48;

function toPng({ width, height, data = new Uint8Array() }: Pixels): Buffer | undefined {
  const stride = data.length / height;
  const type = [undefined, 0, undefined, 2, 6][stride / width];
  if (type === undefined) return undefined;
  const rows = Buffer.alloc((stride + 1) * height);
  for (let row = 0; row < height; row++)
    rows.set(data.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1);
  const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const chunk = (name: string, ...parts: Buffer[]): Buffer => {
    const body = Buffer.concat([Buffer.from(name), ...parts]);
    return Buffer.concat([word(body.length - 4), body, word(crc32(body))]);
  };
  const head = chunk("IHDR", word(width), word(height), Buffer.from([8, type, 0, 0, 0]));
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    head,
    chunk("IDAT", deflateSync(rows, { level: 4 })),
    chunk("IEND"),
  ]);
}

async function picturesOn(page: Page, extras: ImportExtras): Promise<PdfPage["pictures"]> {
  const { OPS, Util } = await (await import("unpdf")).getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  const matrices: number[][] = [page.getViewport({ scale: 1 }).transform];
  const pictures: PdfPage["pictures"] = [];
  for (const [index, operator] of fnArray.entries()) {
    const [now = [], given] = [matrices.at(-1), argsArray[index]];
    if (operator === OPS.save) matrices.push(now);
    else if (operator === OPS.paintFormXObjectBegin) matrices.push(given[0] ? Util.transform(now, given[0]) : now);
    else if ((operator === OPS.restore || operator === OPS.paintFormXObjectEnd) && matrices.length > 1) matrices.pop();
    else if (operator === OPS.transform) matrices[matrices.length - 1] = Util.transform(now, given);
    const [a = 0, b = 0, c = 0, d = 0, , f = 0] = now;
    if (operator !== OPS.paintImageXObject || Math.min(Math.hypot(a, b), Math.hypot(c, d)) < LEAST_SIDE) continue;
    const pixels = await new Promise<Pixels | null>((done) =>
      (given[0].startsWith("g_") ? page.commonObjs : page.objs).get(given[0], done),
    );
    const png = pixels && toPng(pixels);
    if (png) pictures.push({ y: f + Math.min(0, d), path: extras.keep(png) });
    else extras.omit(`A picture on page ${page.pageNumber}`, "Save it from the PDF, and name it in the story.");
  }
  return pictures;
}

async function segmentsOn(page: Page, items: TextItems): Promise<Segment[]> {
  const view = page.getViewport({ scale: 1 });
  const links = (await page.getAnnotations()).filter(({ url }) => url);
  const segments: Segment[] = [];
  for (const item of items) {
    if (!("str" in item) || !item.str.trim()) continue;
    const [, , c, d, left, base] = item.transform;
    const [x = 0, y = 0] = view.convertToViewportPoint(left, base);
    const size = Math.round(Math.hypot(c, d) * 2) / 2;
    const font = page.commonObjs.has(item.fontName) ? String(page.commonObjs.get(item.fontName)?.name) : "";
    const isBold = /bold|black|heavy|semib|demi/i.test(font);
    const link = links.find(
      ({ rect: [x1, y1, x2, y2] }) =>
        Math.min(x2, left + item.width) - Math.max(x1, left) > Math.min(item.width, x2 - x1) / 2 &&
        base + size / 3 > y1 &&
        base + size / 3 < y2,
    );
    // A link may cover only some words of a piece; they are told by their share of its width.
    const [from = 0, to] = (link ? [link.rect[0], link.rect[2]] : []).map((side: number) =>
      wordEdge(item.str, (side - left) / item.width),
    );
    const linked = link
      ? `${escaped(item.str.slice(0, from))}<a href="${escaped(link.unsafeUrl ?? link.url)}">${escaped(item.str.slice(from, to) || "↗").replace(/ ?$/, "</a>$&")}${escaped(item.str.slice(to))}`
      : escaped(item.str);
    const html = isBold ? `<b>${linked}</b>` : /italic|oblique/i.test(font) ? `<i>${linked}</i>` : linked;
    const last = segments.at(-1);
    const gap = last && Math.abs(y - last.y) < 0.6 * Math.max(size, last.size) ? x - last.right : Number.NaN;
    if (last && !last.mark && MARK.test(last.text) && gap > 0.2 * size && gap < 4 * size)
      segments[segments.length - 1] = {
        text: item.str,
        html,
        x,
        right: x + item.width,
        y,
        size,
        isBold,
        mark: last.text,
      };
    else if (last && gap > -size && gap < Math.max(size, last.size) * 0.95) {
      const space = gap > 0.15 * size ? " " : "";
      // A raised digit must not become part of the number before it.
      const isRaised = size < last.size * 0.85 && y < last.y - 0.2 * last.size;
      Object.assign(last, {
        text: last.text + space + item.str,
        html: last.html + space + (isRaised ? `<sup>${html}</sup>` : html),
        right: x + item.width,
        isBold: last.isBold && isBold,
        size: Math.max(size, last.size),
      });
    } else {
      const mark = /^[•◦▪■‣●] /.exec(item.str)?.[0];
      segments.push({
        text: item.str.slice(mark?.length),
        html: html.replace(mark ?? "", ""),
        x,
        right: x + item.width,
        y,
        size,
        isBold,
        mark,
      });
    }
  }
  return segments;
}

/** The edge of a word that is nearest to a share of a text. */
function wordEdge(text: string, share: number): number {
  const edges = [
    0,
    ...[...text.matchAll(/(?<=[\p{L}\d])(?=[\s.,;:)]+(?:\s|$))|(?<=\s)(?=\S)/gu)].map(({ index }) => index),
    text.length,
  ];
  return edges.reduce((nearest, edge) =>
    Math.abs(edge - share * text.length) < Math.abs(nearest - share * text.length) ? edge : nearest,
  );
}

export async function pagesOf(bytes: Buffer, path: string, extras: ImportExtras): Promise<PdfPage[]> {
  const pdf = await openPdf(bytes).catch((error) => {
    throw error?.name === "PasswordException"
      ? new InputError("This PDF is locked with a password.", "Open it, save a copy without one, and name that.", path)
      : new InputError("This PDF is cut short or damaged.", "Export it again from its own program.", path);
  });
  try {
    if (pdf.numPages > LIMITS.pdfPages)
      throw new InputError(`This PDF has more than ${LIMITS.pdfPages} pages.`, "Split it into parts.", path);
    const pages: PdfPage[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      reportStep(`Reading page ${number} of ${pdf.numPages}`);
      const page = await pdf.getPage(number);
      const { items } = await page.getTextContent();
      // Looking for pictures also loads the fonts, whose names tell bold from plain.
      const pictures = items.length ? await picturesOn(page, extras) : [];
      pages.push({ height: page.getViewport({ scale: 1 }).height, pictures, segments: await segmentsOn(page, items) });
      page.cleanup();
    }
    return pages;
  } finally {
    await pdf.loadingTask.destroy();
  }
}
