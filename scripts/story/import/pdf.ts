// A PDF knows only where its letters are. Paragraphs, headings, lists and tables are told from that.
import { InputError } from "../../base/finding.ts";
import { best, groupBy, largest, smallest, sum } from "../../base/lists.ts";
import { type Converted, type ImportExtras, listOf, tableOf } from "./converted.ts";
import { type PdfPage, pagesOf, type Segment } from "./pdf-pages.ts";

/** Lines that belong together. `y` is the first one's baseline, and `last` the last. */
interface Block extends Segment {
  last: Segment;
  page: number;
}

/** Blocks side by side, or a picture. */
type Row = Block[] | string;

const ENDS = /[.!?:。！？：]["”’»)]?(?:\[?\d{1,3}\]?)?$/;
const HAN = /[\u3000-\u9FFF\uFF00-\uFFEF]/;
/** The share of a page's height, at its top and foot, in which running lines are looked for. */
const MARGIN = 0.11;

const commonest = <Item>(
  items: Item[],
  keyOf: (item: Item) => number,
  weigh: (item: Item) => number = () => 1,
): number => best(groupBy(items, keyOf), ([, alike]) => sum(alike.map(weigh)))?.[0] ?? 0;

/** Without page numbers, and without the lines that stand at the same height of most pages and repeat or are small. */
function withoutRunningLines(pages: PdfPage[], body: number): PdfPage[] {
  const edges = pages.flatMap(({ segments, height }, page) =>
    segments.filter(({ y }) => y < height * MARGIN || y > height * (1 - MARGIN)).map((segment) => ({ segment, page })),
  );
  const spread = (alike: typeof edges): number => new Set(alike.map(({ page }) => page)).size;
  const running = [...groupBy(edges, ({ segment }) => Math.round(segment.y / 2)).values()].flatMap((level) => {
    const repeats = [...groupBy(level, ({ segment }) => segment.text.replace(/\d+/g, "#")).values()].some(
      (alike) => spread(alike) >= Math.max(2, spread(level) * 0.4),
    );
    const isRunning =
      repeats && spread(level) >= pages.length * 0.4 && level.every(({ segment }) => segment.size <= body * 1.15);
    const isAlone = (page: number): boolean => level.filter((one) => one.page === page).length === 1;
    return level.filter(
      ({ segment, page }) =>
        isRunning ||
        (isAlone(page) && /^(?:(?:Page|Seite) )?[-– ]*\d{1,4}(?: ?(?:\/|of|von) ?\d+)?[-– ]*$/.test(segment.text)),
    );
  });
  const dropped = new Set(running.map(({ segment }) => segment));
  const uses = groupBy(
    pages.flatMap(({ pictures }) => pictures),
    ({ path }) => path,
  );
  return pages.map((page) => ({
    ...page,
    segments: page.segments.filter((segment) => !dropped.has(segment)),
    pictures: page.pictures.filter(({ path }) => (uses.get(path)?.length ?? 0) < 3),
  }));
}

/** Takes the footnotes off a page, where they would part a paragraph or a table, and ties them to their marks. */
function takeFootnotes({ segments, height }: PdfPage, page: number, joiner: Joiner): string {
  const marks = new Set(
    segments.flatMap(({ html }) => [...html.matchAll(/<sup>(\d{1,3})<\/sup>/g)].map(([, number]) => number)),
  );
  const numberOf = ({ text }: Segment): string | undefined =>
    [/^\d{1,3}(?=$| ?\p{L})/u.exec(text)?.[0]].find((number) => marks.has(number));
  const start = segments.findIndex(
    (one, index) =>
      numberOf(one) &&
      one.y > height * 0.6 &&
      segments.slice(index).every(({ y, size }) => y >= one.y - 2 && size <= (segments[index + 1] ?? one).size + 0.5) &&
      segments.slice(0, index).every(({ y }) => y < one.y - one.size),
  );
  const notes: [string, Block][] = [];
  for (const segment of start < 0 ? [] : segments.splice(start)) {
    const [number, open] = [numberOf(segment), notes.at(-1)?.[1]];
    if (number && notes.every(([other]) => other !== number))
      notes.push([number, { ...segment, html: segment.html.replace(number, ""), last: segment, page }]);
    else if (open) joiner.append(open, segment);
  }
  for (const segment of segments)
    for (const [number] of notes)
      segment.html = segment.html.replaceAll(
        `<sup>${number}</sup>`,
        `<note-mark name="${page}-${number}"></note-mark>`,
      );
  return notes.map(([number, { html }]) => `<note-text name="${page}-${number}">${html}</note-text>`).join("");
}

class Joiner {
  private readonly words: Set<string>;

  constructor(segments: Segment[]) {
    const inner = segments.map(({ text }) => text.toLowerCase().replace(/^\p{Ll}+|\p{L}+-$/gu, ""));
    this.words = new Set(inner.join(" ").match(/\p{L}+(?:-\p{L}+)?/gu));
  }

  /** A hyphen at a line's end goes, unless the text has that compound elsewhere, or both its halves as words. */
  append(block: Block, next: Segment): void {
    const [start, end] = [
      /(\p{L}+)[-\u00AD]$/u.exec(block.last.text)?.[1]?.toLowerCase(),
      /^\p{Ll}+/u.exec(next.text)?.[0],
    ];
    const has = (word: string): boolean => this.words.has(word);
    const isCompound =
      has(`${start}-${end}`) ||
      (!has(`${start}${end}`) && has(start ?? "") && (has(end ?? "") || (start?.length ?? 0) > 3));
    const isSuspended = /^(?:und|oder|and|or)$/.test(end ?? "");
    if (start && end && !isCompound && !isSuspended) block.html = block.html.replace(/[-\u00AD]((?:<\/\w+>)*)$/, "$1");
    const isTight =
      (/\S[-–—/]$/.test(block.last.text) && !isSuspended) ||
      (HAN.test(block.last.text.slice(-1)) && HAN.test(next.text.charAt(0)));
    block.html += (isTight ? "" : " ") + next.html;
    block.text += ` ${next.text}`;
    Object.assign(block, {
      last: "last" in next ? next.last : next,
      x: Math.min(block.x, next.x),
      right: Math.max(block.right, next.right),
      isBold: block.isBold && next.isBold,
    });
  }
}

function rowsOf({ segments, pictures }: PdfPage, page: number, joiner: Joiner, leading: number, body: number): Row[] {
  const rows: Block[][] = [];
  for (const [index, segment] of segments.entries()) {
    const row = rows.at(-1);
    const block = row?.at(-1);
    const drop = block ? segment.y - block.last.y : 0;
    const pitch = segment.size === body ? leading * 1.12 : segment.size * 1.55;
    const isUnder =
      block &&
      drop > segment.size * 0.7 &&
      drop <= pitch &&
      segment.x < block.right &&
      segment.right > block.x &&
      Math.abs(segment.size - block.size) <= 0.5;
    // A line that could have held the next word has ended its paragraph.
    const near = segments.slice(Math.max(0, index - 6), index + 6);
    const edge = largest(near.filter(({ x }) => Math.abs(x - segment.x) < 30).map(({ right }) => right));
    const firstWord =
      ((segment.right - segment.x) * ((/^\S{1,20}/.exec(segment.text)?.[0].length ?? 1) + 3)) / segment.text.length;
    // So has a short one that is indented, as an item is whose bullet was drawn, though it has no full stop.
    const isShortItem =
      block &&
      Math.abs(block.x - segment.x) < 1 &&
      near.some(
        ({ x, right }) =>
          segment.x - x > 8 && segment.x - x < 56 && block.last.right + firstWord < right - (right - x) / 4,
      );
    const hasEnded =
      block &&
      row?.length === 1 &&
      block.size <= body &&
      (isShortItem ||
        ((block.last.right + firstWord < edge || segment.x > block.last.x + segment.size * 0.8) &&
          (ENDS.test(block.last.text) || (block.isBold && !segment.isBold))));
    const startsRow = Math.abs((segments[index + 1]?.y ?? 0) - segment.y) < 1 && !segments[index + 1]?.mark;
    if (block && isUnder && !segment.mark && !hasEnded && !(startsRow && row?.length === 1))
      joiner.append(block, segment);
    else if (block && row?.length === 1 && /^\d+(?:\.\d+)*\.?$/.test(block.text) && !drop && block.size > body * 1.1)
      joiner.append(block, segment);
    else if (
      block &&
      segment.x > block.right &&
      segment.y > block.y - 3 * segment.size &&
      segment.y < block.last.y + 2 * segment.size &&
      block.text.length < 500
    )
      row?.push({ ...segment, last: segment, page });
    else rows.push([{ ...segment, last: segment, page }]);
  }
  const all: Row[] = rows;
  for (const { y, path } of pictures) {
    const at = all.findIndex((row) => typeof row !== "string" && (row[0]?.y ?? 0) > y);
    all.splice(at < 0 ? all.length : at, 0, path);
  }
  return all;
}

/** Each cell goes into the column that it overlaps most, as the fullest rows have them. A header that is repeated goes. */
function tableFrom(rows: Block[][]): string {
  const count = largest(rows.map(({ length }) => length));
  const full = rows.filter(({ length }) => length === count);
  const columns = Array.from({ length: count }, (_, index) => ({
    x: smallest(full.map((row) => row[index]?.x ?? 0)),
    right: largest(full.map((row) => row[index]?.right ?? 0)),
  }));
  const lines = rows.map((row) => {
    const cells = columns.map(() => "");
    for (const [index, { x, right, html, mark = "" }] of row.entries()) {
      const column =
        row.length === count
          ? index
          : (best(
              columns.keys(),
              (at) => Math.min(right, columns[at]?.right ?? 0) - Math.max(x, columns[at]?.x ?? 0),
            ) ?? 0);
      cells[column] += `${mark} ${html} `;
    }
    return cells;
  });
  return tableOf(lines.filter((cells, index) => !index || String(cells) !== String(lines[0])));
}

/** Rejoins the paragraphs that a page or a column has parted. */
function rejoined(rows: Row[], joiner: Joiner, body: number): Row[] {
  const kept: Row[] = [];
  for (const row of rows) {
    const [block, second] = typeof row === "string" ? [] : row;
    const open = kept.slice(-4).findLast((one) => typeof one !== "string" && (one[0]?.size ?? 0) >= body - 0.5) as
      | Block[]
      | undefined;
    const [before, other] = open ?? [];
    const isParted =
      before &&
      block &&
      (block.page > before.page || block.y < before.last.y) &&
      !other &&
      !second &&
      !block.mark &&
      block.size === before.size &&
      block.size <= body + 0.5;
    if (isParted && !ENDS.test(before.last.text) && before.text.length > 50) {
      joiner.append(before, block);
      before.page = block.page;
    } else kept.push(row);
  }
  return kept;
}

/** A list of contents names headings that are there anyway, and its page numbers would be taken for data. */
function withoutContents(rows: Row[]): Row[] {
  const textOf = (row: Row | undefined): string =>
    Array.isArray(row) ? row.map(({ text, mark = "" }) => `${mark} ${text}`).join(" ") : "";
  const nameOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}]+/gu, "");
  const lines = new Set(
    rows.flatMap((row) => (row.length === 1 || !/\d$/.test(textOf(row)) ? nameOf(textOf(row)) : [])),
  );
  const entries = rows.map(
    (row) =>
      /(?:\. ?){6}\s*\d+$/.test(textOf(row).slice(-40)) ||
      (row.length > 1 && / \d{1,4}$/.test(textOf(row)) && lines.has(nameOf(textOf(row)))),
  );
  const isListed = (index: number): boolean =>
    !!entries[index] && entries.slice(Math.max(0, index - 2), index + 3).filter(Boolean).length >= 3;
  const isItsTitle = (index: number): boolean =>
    !!entries[index + 1] && /^\s*(?:(?:table of )?contents|inhalt\w*|目录)$/i.test(textOf(rows[index]));
  return rows.filter((_, index) => !isListed(index) && !isItsTitle(index));
}

function htmlOf(rows: Row[], body: number): string {
  const alone = rows.flatMap((row) => (typeof row !== "string" && row.length === 1 ? row : []));
  const isLarge = ({ size, text }: Block): boolean =>
    size >= body * 1.12 && text.length <= 160 && /\p{L}/u.test(text) && !/[.,;]["”“]?$/.test(text);
  const sizes = [...new Set(alone.filter(isLarge).map(({ size }) => size))].sort((a, b) => b - a);
  // A size that only the first page has, under the title's, is that of a subtitle.
  const levels = sizes.filter(
    (size, index) =>
      !index ||
      rows.length < 12 ||
      alone.some((block) => block.size === size && block.page > (alone[0]?.page ?? 0)) ||
      alone.filter((block) => block.size === size).length > 1,
  );
  const margin = commonest(
    alone,
    ({ x }) => Math.round(x),
    ({ text }) => text.length,
  );
  const [table, items]: [Block[][], (Parameters<typeof listOf>[0][number] & { x: number })[]] = [[], []];
  let html = "";
  const flush = (): void => {
    const indents = [...new Set(items.map(({ x }) => Math.round(x / 8)))].sort((a, b) => a - b);
    html += listOf(items.splice(0).map((item) => ({ ...item, level: indents.indexOf(Math.round(item.x / 8)) })));
    html +=
      table.length > 1
        ? tableFrom(table.splice(0))
        : table
            .splice(0)
            .map((row) => `<p>${row.map((block) => `${block.mark ?? ""} ${block.html}`).join(" ")}</p>`)
            .join("");
  };
  for (const row of rows) {
    const [block, second] = typeof row === "string" ? [] : row;
    // A bullet may be drawn, not written; its text is then only indented.
    const isItem =
      block &&
      !second &&
      !isLarge(block) &&
      (block.mark ??
        (block.size === body && block.x > margin + 8 && block.x < margin + 56 && block.last.x === block.x));
    if (second ? items.length : isItem ? table.length : true) flush();
    if (!block) html += `<p><img src="${row}"></p>`;
    else if (second) table.push(row as Block[]);
    else if (isItem)
      items.push({ html: block.html, x: block.x, level: 0, start: Number.parseInt(block.mark ?? "", 10) || undefined });
    else {
      const isBoldLine = block.isBold && block.size >= body && block.text.length <= 80 && !ENDS.test(block.text);
      const level = Math.min(
        6,
        isLarge(block) ? levels.indexOf(block.size) + 1 : isBoldLine ? Math.max(2, levels.length + 1) : 0,
      );
      html += level ? `<h${level}>${block.mark ?? ""} ${block.html}</h${level}>` : `<p>${block.html}</p>`;
    }
  }
  flush();
  return html;
}

export async function fromPdf(bytes: Buffer, path: string, extras: ImportExtras): Promise<Converted> {
  const read = await pagesOf(bytes, path, extras);
  const all = read.flatMap(({ segments }) => segments);
  const letters = all.map(({ text }) => text).join("");
  const remedy = "Run text recognition (OCR) on it first, or name the file that it was made from.";
  if (letters.length < 8 * read.length)
    throw new InputError("This PDF is a scan: its pages are pictures, with no text.", remedy, path);
  if ((letters.match(/[\p{Cc}\p{Co}\uFFFD]/gu)?.length ?? 0) > letters.length / 5)
    throw new InputError(
      "This PDF's fonts do not say which letters they draw, so its text would be garbled.",
      remedy,
      path,
    );
  const blank = read.flatMap(({ segments }, index) => (segments.length ? [] : index + 1));
  if (blank.length)
    extras.omit(
      `What is on page ${blank.slice(0, 12).join(", ")}, which has no text,`,
      "If it is a scan, run text recognition (OCR) on it.",
    );

  const body = commonest(
    all,
    ({ size }) => size,
    ({ text }) => text.length ** 2,
  );
  const drops = all.flatMap(({ y, size }, index) =>
    size === body && all[index + 1]?.size === body ? (all[index + 1]?.y ?? 0) - y : [],
  );
  const leading =
    commonest(
      drops.filter((drop) => drop > body * 0.9 && drop < body * 2.4),
      (drop) => Math.round(drop * 2) / 2,
    ) || body * 1.3;
  const joiner = new Joiner(all);
  const pages = withoutRunningLines(read, body);
  const notes = pages.map((page, index) => takeFootnotes(page, index, joiner));
  const rows = pages.flatMap((page, index) => rowsOf(page, index, joiner, leading, body));
  return {
    html:
      htmlOf(rejoined(withoutContents(rows), joiner, body), body).replace(/<\/([bi])>( ?)<\1>/g, "$2") + notes.join(""),
  };
}
