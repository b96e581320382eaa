// A lifted inline box without insets stays where it would have stood in its line. The engine puts it under the paragraph.
import { baselineIn } from "../font-metrics.ts";
import type { Box } from "./box.ts";

const isFree = ({ style }: Box, sides: string[]): boolean => sides.every((side) => !style.isSet(side));
const [ACROSS, DOWN] = [
  ["left", "right"],
  ["top", "bottom"],
];

export const needsLine = (box: Box): boolean => !!box.follows && (isFree(box, ACROSS) || isFree(box, DOWN));

/** By its margins, for the next pass. */
export function moveIntoLines({ children }: Box): void {
  for (const [index, box] of children.entries()) {
    const before = needsLine(box) ? children.slice(0, index).findLast(({ paragraph }) => paragraph) : undefined;
    const last = before?.paragraph?.pieces.findLast(({ span }) => box.follows?.includes(span));
    if (!before?.paragraph || !last) continue;
    const { leading, lettering } = before.paragraph;
    const [top = 0, , , left = 0] = box.style.edges("margin", box.basis);
    const y = last.baseline - baselineIn(leading, lettering.size, lettering.families[0]);
    box.style = box.style.with({
      ...(isFree(box, ACROSS) && { "margin-left": `${last.x + last.width + 2 * left - box.rect.x}px` }),
      ...(isFree(box, DOWN) && { "margin-top": `${y + 2 * top - box.rect.y}px` }),
    });
  }
}
