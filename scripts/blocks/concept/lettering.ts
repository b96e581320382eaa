// Sets a concept's words, and says how much room they need.
import { largest, sum } from "../../base/lists.ts";
import type { Style, TextNode } from "../../scene/node.ts";
import type { Ruler } from "../../scene/ruler.ts";
import { hasHan } from "../../text/language.ts";
import { withUnitsTied } from "../../text/typography.ts";
import type { Theme } from "../../theme/theme.ts";
import type { Copy } from "../copy.ts";
import type { Size } from "../diagram/grid.ts";
import type { ShapeContent } from "./concept.ts";

const VOICES = ["title", "label", "detail"] as const;
type Voice = (typeof VOICES)[number];

export const SMALLEST = 15;
/** Between a frame and what it holds. Lines turn 36 px from a shape, and so never run along a frame. */
export const FRAME_INSET = 24;
/** The share of a shape that Excalidraw gives to its label. */
const SHARES: Record<string, number> = { diamond: 0.5, ellipse: Math.SQRT1_2 };

/** Each copy in each voice, as nodes that a ruler can know again. */
export class Voices {
  private readonly known = new Map<Copy, Record<Voice, TextNode>>();

  constructor(
    private readonly theme: Theme,
    readonly isSketched: boolean,
  ) {}

  all(copies: Copy[]): TextNode[] {
    return copies.flatMap((copy) => VOICES.map((voice) => this.set(copy, voice, SMALLEST)));
  }

  set(copy: Copy, voice: Voice, size: number, style: Style = {}): TextNode {
    const nodes = this.known.get(copy) ?? {
      title: this.node(copy, { font: "heading", weight: this.theme.headingWeight, leading: 1.16, tracking: -0.01 }),
      label: this.node(copy, { font: "body", weight: 600, leading: 1.22 }),
      detail: this.node(copy, { font: "body", weight: 400, leading: 1.3 }),
    };
    this.known.set(copy, nodes);
    return { ...nodes[voice], style: { ...nodes[voice].style, size, ...style } };
  }

  private node({ runs, text, origin }: Copy, look: Style): TextNode {
    // The hand-drawn font has one weight, and a faked bold smears it.
    const own = withUnitsTied(runs).map((run) => (this.isSketched ? { ...run, bold: false } : run));
    const hand = this.isSketched && { weight: 400, tracking: 0, leading: 1.25 };
    const han = hasHan(text) && { leading: 1.36, tracking: 0 };
    return { type: "text", runs: own, origin, floor: SMALLEST, style: { color: "ink", ...look, ...hand, ...han } };
  }
}

export class Lettering {
  readonly small: number;

  /** `em` is the size of a label, and the unit of all spacing. Labels wrap at `measure` of it. */
  constructor(
    private readonly voices: Voices,
    private readonly ruler: Ruler,
    readonly em: number,
    readonly measure: number,
  ) {
    this.small = Math.max(SMALLEST, Math.round(em * 0.74));
  }

  /** The least size of a card's shape. */
  sizeOf(card: ShapeContent, measure: number = this.measure): Size {
    const share = SHARES[card.outline ?? ""] ?? 1;
    const widest = measure * this.em * (card.outline === "diamond" ? 0.55 : share) * Math.sqrt(card.scale ?? 1);
    const words = this.extentOf(card, widest);
    const [x, y] = this.insetOf(card);
    const width = (Math.max(words.width, card.role === "bare" ? 0 : 2 * this.em) + 2 * x) / share;
    const height = (words.height + 2 * y) / share;
    // A diamond or an ellipse is neither flat nor upright.
    return share < 1 ? { width: Math.max(width, height), height: Math.max(height, width * 0.56) } : { width, height };
  }

  /** The room that a card's words take when they wrap at a width. */
  extentOf(card: ShapeContent, widest: number): Size {
    const texts = this.textsOf(card);
    // What one long word makes wider, the other lines may use too.
    const room = largest([widest, ...texts.map((text) => this.ruler.size(text, 0).width)]);
    const sizes = texts.map((text) => this.balanced(text, room));
    return {
      width: largest([0, ...sizes.map(({ width }) => width)]),
      height: sum(sizes.map(({ height }) => height)) + this.lineGap * Math.max(0, sizes.length - 1),
    };
  }

  /** A card's texts in a shape of this width, each as narrow as its lines allow. */
  wordsIn(card: ShapeContent, width: number): TextNode[] {
    const room = width * (SHARES[card.outline ?? ""] ?? 1) - 2 * this.insetOf(card)[0];
    return this.textsOf(card).map((text) => withStyle(text, { width: this.balanced(text, room + 0.5).width }));
  }

  linkLabel(copy: Copy): Size & { text: TextNode } {
    const text = this.voices.set(copy, "detail", this.small, { textAlign: "center" });
    const { width, height } = this.balanced(text, 7 * this.small);
    return { text: withStyle(text, { width }), width: width + 12, height: Math.ceil(height) + 6 };
  }

  get lineGap(): number {
    return Math.round(this.em * 0.2);
  }

  insetOf({ role, outline, isStressed }: ShapeContent): [x: number, y: number] {
    const { em } = this;
    if (role === "frame") return [FRAME_INSET, Math.round(0.7 * em)];
    if (outline === "diamond") return [8, 7];
    if (outline === "ellipse") return [0.45 * em, 0.45 * em];
    if (role === "bare") return isStressed ? [0.7 * em, 0.5 * em] : [0.5 * em, 0.3 * em];
    return [(outline === "stadium" ? 1.1 : 0.8) * em, (outline === "cylinder" ? 1.25 : 0.75) * em];
  }

  private textsOf({ when, label, detail, scale = 1, align, role }: ShapeContent): TextNode[] {
    const textAlign = align ?? (role === "frame" ? "left" : "center");
    const aside = (copy: Copy | undefined): TextNode[] =>
      copy ? [this.voices.set(copy, "detail", this.small, { textAlign, color: "muted" })] : [];
    const size = Math.max(SMALLEST, Math.round(this.em * scale));
    const main = label
      ? [
          this.voices.set(
            label,
            scale > 1 ? "title" : role === "bare" && scale < 1 && !detail ? "detail" : "label",
            size,
            { textAlign },
          ),
        ]
      : [];
    return [...aside(when), ...main, ...aside(detail)];
  }

  /** The narrowest box in which a text has no more lines than it has in `room`. */
  private balanced(text: TextNode, room: number): Size {
    const whole = this.ruler.size(text, room);
    let [tooNarrow, enough] = [whole.height > 1.5 * (text.style.size as number) ? 0 : whole.width, whole.width];
    while (enough - tooNarrow > 4) {
      const middle = (tooNarrow + enough) / 2;
      if (this.ruler.size(text, middle).height > whole.height) tooNarrow = middle;
      else enough = middle;
    }
    return { width: Math.ceil(this.ruler.size(text, enough).width), height: whole.height };
  }
}

export const withStyle = (text: TextNode, style: Style): TextNode => ({ ...text, style: { ...text.style, ...style } });

export const largestOf = (sizes: Size[]): Size => ({
  width: largest([0, ...sizes.map(({ width }) => width)]),
  height: largest([0, ...sizes.map(({ height }) => height)]),
});
