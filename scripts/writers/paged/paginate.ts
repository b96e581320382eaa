// Shares pieces out among pages.
import { sum } from "../../base/lists.ts";
import type { Measurer } from "./measure.ts";
import { gapBetween, type PageItem } from "./piece.ts";

export interface Filled {
  pieces: PageItem[];
  /** The numbers of the footnotes at its foot. */
  notes: number[];
}

/** Above a page's footnotes. */
export const NOTES_GAP = 26;
/** A gap at a page's foot that nobody would notice, as a share of its height. */
const SLIGHT = 0.14;
/** A figure may be made this much smaller so that it still fits. */
const LEAST_SHARE = 0.86;

/** `notes` holds the pieces of the footnotes that stand at a page's foot. */
export class Paginator {
  private readonly pages: Filled[] = [{ pieces: [], notes: [] }];
  private readonly shown = new Set<number>();
  private used = 0;

  constructor(
    private readonly measurer: Measurer,
    private readonly height: number,
    private readonly notes: Map<number, PageItem>,
  ) {}

  async fill(pieces: PageItem[]): Promise<Filled[]> {
    await this.measurer.learn([...pieces, ...pieces.flatMap(({ head }) => head ?? []), ...this.notes.values()]);
    // The next piece is the last, so that taking one and putting one back are quick.
    const queue = pieces.toReversed();
    let floating: PageItem | undefined;
    const turn = (): void => {
      this.pages.push({ pieces: [], notes: [] });
      this.used = 0;
      if (floating) queue.push(floating);
      floating = undefined;
    };
    while (queue.length || floating) {
      const piece = queue.at(-1);
      const isFresh = !this.page.pieces.length;
      if (!piece || (!isFresh && (piece.opensPage || (floating && !piece.passes)))) {
        turn();
        continue;
      }
      if (isFresh && piece.head && this.measurer.heightOf(piece.head) < this.height / 3) this.put(piece.head);
      const isBound = isFresh || !!this.page.pieces.at(-1)?.keeps;
      const room = this.height - this.used - this.extra(piece);
      const own = this.measurer.heightOf(piece);
      if (own <= room && (isBound || !piece.keeps || this.chain(queue) <= this.height - this.used)) {
        this.put(piece);
        queue.pop();
        continue;
      }
      const smaller = await this.shrunk(piece, room, isFresh || (isBound && own > this.height / 2) ? 0 : LEAST_SHARE);
      const halves = smaller || own <= room ? undefined : await this.cut(piece, room, isFresh);
      if (smaller || halves || isFresh) {
        queue.pop();
        this.put(smaller ?? halves?.[0] ?? piece);
        if (halves?.[1].texts.some((runs) => runs.length)) queue.push(halves[1]);
        if (halves && queue.length) turn();
      } else if (piece.floats && !floating && !isBound && room > this.height * SLIGHT) floating = queue.pop();
      else turn();
    }
    return this.pages;
  }

  private get page(): Filled {
    return this.pages.at(-1) as Filled;
  }

  private newNotes({ texts }: PageItem): number[] {
    const numbers = texts.flatMap((runs) => runs.flatMap(({ footnote }) => footnote ?? []));
    return [...new Set(numbers)].filter((number) => this.notes.has(number) && !this.shown.has(number));
  }

  /** What a piece takes of a page beside its own height: the room above it, and its footnotes. */
  private extra(piece: PageItem, above: PageItem | undefined = this.page.pieces.at(-1)): number {
    const notes = this.newNotes(piece).map((number) => this.measurer.heightOf(this.notes.get(number) as PageItem));
    const foot = notes.length ? sum(notes) + (this.page.notes.length ? 0 : NOTES_GAP) : 0;
    return gapBetween(above, piece) + foot;
  }

  private put(piece: PageItem): void {
    this.used += this.extra(piece) + this.measurer.heightOf(piece);
    for (const number of this.newNotes(piece)) {
      this.shown.add(number);
      this.page.notes.push(number);
    }
    this.page.pieces.push(piece);
  }

  /** The least room for the next piece and those that it must share its page with. */
  private chain(queue: PageItem[]): number {
    let needed = 0;
    for (let index = queue.length - 1; index >= 0 && needed < this.height; index--) {
      const piece = queue[index] as PageItem;
      const own = this.measurer.heightOf(piece);
      const isCut = !piece.keeps && piece.line && own > 5 * piece.line;
      needed +=
        this.extra(piece, queue[index + 1]) + (isCut ? 4 * (piece.line ?? 0) : Math.min(own, this.height * 0.8));
      if (!piece.keeps) break;
    }
    return needed;
  }

  private async shrunk(piece: PageItem, room: number, least: number): Promise<PageItem | undefined> {
    const own = this.measurer.heightOf(piece);
    if (own <= room || room / own < least || (least && piece.keeps)) return undefined;
    // Its caption keeps its size, so the drawing gives up more than its share.
    for (const margin of [0.96, 0.8, 0.6]) {
      const smaller = piece.shrunk?.((room / own) * margin);
      if (!smaller) return undefined;
      await this.measurer.learn([smaller]);
      if (this.measurer.heightOf(smaller) <= room) return smaller;
      if (least) return undefined;
    }
    return undefined;
  }

  /** No line stands alone on either side of the cut. */
  private async cut(piece: PageItem, room: number, isFresh: boolean): Promise<[PageItem, PageItem] | undefined> {
    const own = this.measurer.heightOf(piece);
    const line = piece.line ?? (isFresh || own > this.height * 0.6 ? 20 : undefined);
    const limit = Math.min(room, own - 2 * (line ?? 0) + 1);
    return line && limit >= 2 * line + (Number.isFinite(own) ? (own + 1) % line : 0)
      ? this.measurer.cut(piece, limit)
      : undefined;
  }
}
