// Sides in columns of one width, with their points level with each other.
import { largest, sum } from "../../base/lists.ts";
import { type Concept, childrenOf } from "./concept.ts";
import { cardOf, type Form, tileAt } from "./figure.ts";
import { largestOf } from "./lettering.ts";
import { labelRoom, routed } from "./routing.ts";

export function comparisonForms(concept: Concept): Form[] {
  const columns = childrenOf(concept).map((side) => {
    const look = { groups: [side.id], outline: "box" as const };
    const isTinted = concept.stressed.includes(side.id);
    return [
      cardOf(concept, side, { ...look, role: "head", scale: 1.25 }),
      ...childrenOf(concept, side.id).map((point) => cardOf(concept, point, { ...look, isTinted, scale: 0.92 })),
    ];
  });
  const rowCount = largest(columns.map((cards) => cards.length));
  const formWith = (air: number): Form => ({
    merit: 1 / air,
    plan(lettering) {
      const { em, measure } = lettering;
      const room = concept.links.length ? Math.max(3 * em, labelRoom(concept.links, lettering).width) : 1.3 * em;
      const [gap, rowGap] = [room * air, 0.55 * em * air ** 2];
      const rows = Array.from({ length: rowCount }, (_, row) =>
        largestOf(columns.flatMap((cards) => cards[row] ?? []).map((card) => lettering.sizeOf(card, measure * 1.3))),
      );
      const topOf = (row: number): number => sum(rows.slice(0, row).map(({ height }) => height + rowGap));
      return {
        width: (largestOf(rows).width + gap) * columns.length - gap,
        height: topOf(rowCount) - rowGap,
        figureIn(whole) {
          const width = (whole + gap) / columns.length - gap;
          const tiles = columns.flatMap((cards, column) =>
            cards.map((card, row) => {
              const height = rows[row]?.height ?? 0;
              return tileAt(card, [column * (width + gap) + width / 2, topOf(row) + height / 2], { width, height });
            }),
          );
          return routed(tiles, concept.links, lettering, true);
        },
      };
    },
  });
  return (concept.links.length ? [1, 2.2] : [1]).map(formWith);
}
