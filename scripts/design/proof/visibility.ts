// Whether a reader can see each piece of text: on the page, unclipped, uncovered, clear of other text, and in contrast.
import { best } from "../../base/lists.ts";
import type { Colour } from "../../scene/artwork.ts";
import type { FlawRule } from "../../scene/design.ts";
import { bottomOf, rightOf, touches } from "../../scene/geometry.ts";
import { apply, inverse, isUpright } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import { bareWords, shorten } from "../../text/words.ts";
import { contrast } from "../../theme/colour.ts";
import { CLEAR, over } from "../css/colours.ts";
import { closest } from "../markup/elements.ts";
import { overlapOf } from "../outlines.ts";
import { hasWords, type Ink } from "./inks.ts";
import { blended, colourOfFill, isClipped, paintedAt, treated } from "./painted.ts";
import type { Shown } from "./shown.ts";

export interface Fault {
  rule: FlawRule;
  ink: Ink;
  /** What is so of the words. */
  what: string;
  fix: string;
}

/** Under this, text cannot be told from its ground at all. */
const INVISIBLE = 1.5;
/** In pixels. Smaller letters are no more than dots. */
const SPECK = 2;
const MOST_COLUMNS = 16;

/** Columns of points across the letters, in the ink's own space. */
function samplesOf({ rect }: Ink): Point[][] {
  const count = Math.max(2, Math.min(MOST_COLUMNS, Math.ceil(rect.width / rect.height)));
  const inset = Math.min(rect.height * 0.25, rect.width / 4);
  return Array.from({ length: count }, (_, column) =>
    // Uneven steps, so that they do not fall in step with a pattern.
    [0.17, 0.53, 0.86].map(
      (share): Point => [
        rect.x + inset + ((rect.width - 2 * inset) * column) / (count - 1),
        rect.y + rect.height * share,
      ],
    ),
  );
}

function placementFault(
  ink: Ink,
  { artwork, painted, scrolling }: Shown,
  samples: Point[][],
): Omit<Fault, "ink" | "rule"> | undefined {
  const { bounds, leaf, rect, matrix } = ink;
  if (ink.size < SPECK) return { what: "is too small to be seen", fix: "Enlarge it or remove it." };
  const blurs = leaf.groups.flatMap(({ filters = [] }) =>
    filters.flatMap((one) => (one.name === "blur" ? one.amount : [])),
  );
  if (blurs.some((amount) => amount > ink.size / 8))
    return { what: "is blurred past reading", fix: "Remove the blur." };
  if (closest(ink.element, (element) => scrolling.has(element))) return undefined;
  const past = {
    left: -bounds.x,
    top: -bounds.y,
    right: rightOf(bounds) - artwork.width,
    bottom: bottomOf(bounds) - artwork.height,
  };
  const [edge, by = 0] = best(Object.entries(past), ([, length]) => length) ?? [];
  if (by > 1)
    return { what: `runs ${Math.ceil(by)} px past the ${edge} of the page`, fix: "Cut words, or give it room." };
  const slack = Math.min(1, rect.height / 10);
  const corners = [rect.x + slack, rightOf(rect) - slack].flatMap((x) =>
    [rect.y + slack, bottomOf(rect) - slack].map((y): Point => [x, y]),
  );
  if ([...corners, ...samples.flat()].some((point) => isClipped(leaf.groups, apply(matrix, point))))
    return ink.element.isSvg
      ? { what: "is cut off by the edge of its drawing", fix: "Move it inside the viewBox, or cut words." }
      : { what: "is cut off by the edge of a box around it", fix: "Enlarge that box, or cut words." };
  const { above } = painted.around(leaf.mark, bounds);
  if (!above.length) return undefined;
  const covered = samples.map(
    (column) => column.filter((point) => paintedAt(above, apply(matrix, point), CLEAR).alpha > 0.7).length,
  );
  const isThick = (one: (typeof above)[number]): boolean =>
    Math.min(one.bounds.width, one.bounds.height) > ink.size * 0.3;
  const isCovered = covered.some((count) => count === 3) || covered.filter(Boolean).length > covered.length / 2;
  const isSolid = above.some(
    (one) =>
      isThick(one) && !(one.mark.kind === "shape" && !one.mark.fill && (one.mark.stroke?.width ?? 0) < ink.size * 0.3),
  );
  return isCovered && isSolid
    ? { what: "is covered by something painted over it", fix: "Move one of them, or raise the text with z-index." }
    : undefined;
}

/** The contrast that most of the text has, and the ground on which it has it. */
function contrastOf(ink: Ink, { painted }: Shown, samples: Point[]): { ratio: number; ground: string } {
  const { lettering, leaf, matrix } = ink;
  const { beneath, above } = painted.around(leaf.mark, ink.bounds);
  const isEven = !beneath.length && !above.length && !lettering?.gradient && !leaf.groups.some(({ mask }) => mask);
  const known = new Map<string, number>();
  const all = samples.slice(0, isEven ? 1 : undefined).map((own) => {
    const point = apply(matrix, own);
    const [ground, veil] = [paintedAt(beneath, point, painted.ground), paintedAt(above, point, CLEAR)];
    const seen = (colour: Colour, on: Colour): Colour => blended(treated(colour, leaf.groups, point), on, leaf.groups);
    const ratioOf = (a: Colour, b: Colour): number => {
      const [first, second] = [over(veil, a).hex, over(veil, b).hex];
      if (!known.has(first + second)) known.set(first + second, contrast(first, second));
      return known.get(first + second) ?? 1;
    };
    const fill = lettering?.gradient ? colourOfFill(lettering.gradient, own) : (lettering?.colour ?? CLEAR);
    const rim = lettering?.outline && seen(lettering.outline.colour, ground);
    const ratios = [
      ratioOf(seen(fill, ground), ground),
      ...(rim ? [ratioOf(rim, ground), ratioOf(seen(fill, ground), rim)] : []),
    ];
    return { ratio: Math.max(...ratios), ground: ground.hex };
  });
  return (
    all.sort((a, b) => a.ratio - b.ratio)[Math.floor(all.length * 0.3)] ?? { ratio: 21, ground: painted.ground.hex }
  );
}

function collides(a: Ink, b: Ink): boolean {
  if (a.leaf === b.leaf && (a.line === b.line || !a.lettering)) return false;
  const least = Math.min(a.size, b.size);
  if (!touches(a.bounds, b.bounds, -least * 0.12)) return false;
  // The same words again, a little aside, are a shadow or an outline.
  if (
    a.text === b.text &&
    a.leaf !== b.leaf &&
    Math.hypot(a.bounds.x - b.bounds.x, a.bounds.y - b.bounds.y) < least * 0.15
  )
    return false;
  if (isUpright(a.matrix) && isUpright(b.matrix)) return overlapOf(a.bounds, b.bounds).width > least * 0.2;
  const back = inverse(b.matrix);
  return samplesOf(a)
    .flat()
    .some((point) => {
      const [x, y] = apply(back, apply(a.matrix, point));
      return x > b.rect.x && x < rightOf(b.rect) && y > b.rect.y && y < bottomOf(b.rect);
    });
}

export const quoted = ({ text, leaf: { mark } }: Ink): string =>
  `"${shorten((text.trim().length < 12 && mark.kind === "text" ? mark.spans.map((span) => span.text).join("") : text).replace(/\s+/g, " ").trim(), 40)}"`;

/** `body` is the least size of running text. Also gives the inks that are more than ornament. */
export function visibilityOf(all: Ink[], shown: Shown, body: number): { faults: Fault[]; read: Ink[] } {
  const faults: Fault[] = [];
  const read = all.filter((ink) => {
    if (!hasWords(ink.text)) return false;
    const samples = samplesOf(ink);
    const { ratio, ground } = ink.lettering ? contrastOf(ink, shown, samples.flat()) : { ratio: 21, ground: "" };
    const isEcho = (): boolean =>
      /^(?:0?\d|[IVX]+|\p{L})$/u.test(ink.text.trim()) ||
      all.some((other) => other.size < ink.size && bareWords(other.text).includes(bareWords(ink.text)));
    const isMuted = !!closest(ink.element, ({ attributes }) => attributes.get("aria-hidden") === "true");
    // A huge, pale numeral or word behind the content is a watermark. It is still traced.
    if (ink.size >= body * 4 && ratio < 3 && (isMuted || isEcho())) return false;
    const placement = placementFault(ink, shown, samples);
    const isLarge = ink.size >= 1.2 * Math.min(body, 20) || (ink.size >= 18.66 && (ink.lettering?.weight ?? 0) >= 700);
    const needed = isLarge ? 3 : 4.5;
    const what = `has a contrast of ${(Math.floor(ratio * 10) / 10).toFixed(1)}:1 on ${ground}`;
    if (placement) faults.push({ rule: "text-hidden", ink, ...placement });
    else if (ratio < needed - 0.005) {
      const fix = `Make it or its ground darker or lighter, to ${needed}:1.`;
      faults.push(
        ratio < INVISIBLE
          ? { rule: "text-hidden", ink, what: `${what}, and cannot be seen`, fix }
          : { rule: "text-faint", ink, what, fix },
      );
    }
    return ink.size >= SPECK;
  });
  const downward = read.toSorted((a, b) => a.bounds.y - b.bounds.y);
  for (const [place, ink] of downward.entries())
    for (let next = place + 1; (downward[next]?.bounds.y ?? Infinity) < bottomOf(ink.bounds); next++) {
      const other = downward[next] as Ink;
      if (!collides(ink, other)) continue;
      const [first, second] = other.at.line < ink.at.line ? [other, ink] : [ink, other];
      faults.push({
        rule: "text-hidden",
        ink: second,
        what: `runs into ${quoted(first)} of line ${first.at.line}`,
        fix: "Move one of them, or cut words.",
      });
      break;
    }
  return { faults, read };
}
