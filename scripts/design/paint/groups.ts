import { once } from "../../base/lists.ts";
import type { Colour, Fill, GroupMark, Mark, Outline } from "../../scene/artwork.ts";
import { boundsUnder, cornersOf, inverse, type Matrix } from "../../scene/matrix.ts";
import { boundsOf, holds, isInside, isSquare, pathOf, pathUnder, type Rounded } from "../outlines.ts";

export const solid = (colour: Colour): Fill | undefined => (colour.alpha ? { kind: "solid", colour } : undefined);

type Traits = Omit<GroupMark, "kind" | "marks">;

/** No group is made for a name alone, unless it has several marks to hold together. */
export function grouped(marks: Mark[], traits: Traits): Mark[] {
  const { name: _, ...effects } = traits;
  const matters = Object.values(effects).some((value) => value !== undefined);
  return marks.length && (matters || marks.length > 1) ? [{ kind: "group", marks, ...traits }] : marks;
}

export const outlineOf = (edge: Rounded, matrix: Matrix): Outline => ({ d: pathUnder(matrix, pathOf(edge)) });

/** Only what reaches past the edge is clipped, so that the rest stays plain shapes in an editor. */
export function clipped(marks: Mark[], edge: Rounded, matrix: Matrix): Mark[] {
  const [back, d, clip] = [inverse(matrix), once(() => pathOf(edge)), once(() => outlineOf(edge, matrix))];
  const isWithin = (mark: Mark): boolean => {
    const bounds = boundsUnder(back, boundsOf(mark));
    return holds(edge.rect, bounds) && (isSquare(edge) || cornersOf(bounds).every((corner) => isInside(d(), corner)));
  };
  const within = (all: Mark[]): Mark[] => {
    const result: Mark[] = [];
    let open: GroupMark | undefined;
    for (const mark of all) {
      const isPlain = mark.kind === "group" && !mark.filters && !mark.clip;
      if (isPlain || isWithin(mark)) {
        result.push(isPlain && !isWithin(mark) ? { ...mark, marks: within(mark.marks) } : mark);
        open = undefined;
        continue;
      }
      if (!open) {
        open = { kind: "group", marks: [], clip: clip() };
        result.push(open);
      }
      open.marks.push(mark);
    }
    return result;
  };
  return within(marks);
}
